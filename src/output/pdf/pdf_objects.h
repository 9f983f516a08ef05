// Building PDF objects through libharu. Everything that reaches past its public calls is here.
//
// libharu keeps the file's structure: pages, objects, outlines and the cross-reference table. It
// does not get to load fonts, which takes it 12 to 18 ms a face, nor to write page contents, which
// takes it three times as long as pdf_content.c.
#pragma once

#include "base/str.h"

#include <hpdf.h>
#include <zlib.h>

typedef struct {
    Arena *arena;
    HPDF_Doc document;
    z_stream deflater; // one for all streams: setting it up costs more than a page
    Buffer packed;
} PdfFile;

// Freed by pdf_close. NULL when there is no memory.
PdfFile *pdf_open(Arena *arena);
// The finished file, in `arena`; empty if libharu met an error.
Str pdf_save(PdfFile *file, Arena *arena);
void pdf_close(PdfFile *file);

HPDF_Dict pdf_dict(PdfFile *file);                     // to go inside one other object
HPDF_Dict pdf_object(PdfFile *file, const char *type); // that many may point at; `type` may be NULL
HPDF_Array pdf_array(PdfFile *file);
HPDF_Array pdf_integers(PdfFile *file, const int *values, size_t count);
void *pdf_text(PdfFile *file, Str text);
void *pdf_ascii(PdfFile *file, const char *text);

HPDF_Dict pdf_deflated_stream(PdfFile *file, Str bytes);
HPDF_Dict pdf_jpeg_stream(PdfFile *file, Str bytes);
HPDF_Dict pdf_plain_stream(PdfFile *file, Str bytes);
void pdf_set_contents(PdfFile *file, HPDF_Page page, Str operators, HPDF_Dict resources);

HPDF_Dict pdf_catalog(PdfFile *file);
void pdf_set_property(PdfFile *file, const char *name, Str text);
// A view of `page` from `top` down, at whatever zoom the reader has.
HPDF_Destination pdf_destination(HPDF_Page page, double top);
