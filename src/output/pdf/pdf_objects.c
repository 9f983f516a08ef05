#include "output/pdf/pdf_objects.h"

// In bytes of UTF-16: far more than a title needs, and within libharu's limit on strings.
enum { LONGEST_TEXT = 4000 };

PdfFile *pdf_open(Arena *arena) {
    PdfFile *file = NEW(arena, PdfFile);
    *file = (PdfFile){arena, HPDF_New(NULL, NULL), .packed = {arena}};
    if (!file->document || deflateInit(&file->deflater, Z_BEST_SPEED) != Z_OK) {
        HPDF_Free(file->document);
        return NULL;
    }
    // Soft masks need 1.4, and libharu has no call that sets the version.
    file->document->pdf_version = HPDF_VER_16;
    return file;
}

Str pdf_save(PdfFile *file, Arena *arena) {
    if (HPDF_GetError(file->document) != HPDF_OK || HPDF_SaveToStream(file->document) != HPDF_OK)
        return (Str){0};
    HPDF_UINT32 size = HPDF_GetStreamSize(file->document);
    HPDF_BYTE *bytes = NEW_ARRAY(arena, HPDF_BYTE, size);
    HPDF_ResetStream(file->document);
    HPDF_ReadFromStream(file->document, bytes, &size);
    return (Str){(const char *)bytes, size};
}

void pdf_close(PdfFile *file) {
    deflateEnd(&file->deflater);
    HPDF_Free(file->document);
}

HPDF_Dict pdf_dict(PdfFile *file) {
    return HPDF_Dict_New(file->document->mmgr);
}

HPDF_Dict pdf_object(PdfFile *file, const char *type) {
    HPDF_Dict object = pdf_dict(file);
    HPDF_Xref_Add(file->document->xref, object);
    if (type)
        HPDF_Dict_AddName(object, "Type", type);
    return object;
}

HPDF_Array pdf_array(PdfFile *file) {
    return HPDF_Array_New(file->document->mmgr);
}

HPDF_Array pdf_integers(PdfFile *file, const int *values, size_t count) {
    HPDF_Array array = pdf_array(file);
    for (size_t i = 0; i < count; i++)
        HPDF_Array_AddNumber(array, values[i]);
    return array;
}

static void add_utf16(Buffer *text, uint32_t unit) {
    buffer_add_byte(text, (char)(unit >> 8));
    buffer_add_byte(text, (char)unit);
}

// As UTF-16 in a binary string, since libharu's own encoder loses what lies beyond U+FFFF.
void *pdf_text(PdfFile *file, Str text) {
    Buffer units = {file->arena};
    add_utf16(&units, 0xFEFF);
    for (size_t offset = 0; offset < text.size && units.size < LONGEST_TEXT;) {
        uint32_t character = str_next_char(text, &offset);
        if (character > 0xFFFF)
            add_utf16(&units, 0xD800 + ((character - 0x10000) >> 10));
        add_utf16(&units, character > 0xFFFF                     ? 0xDC00 + (character & 0x3FF)
                          : character < ' ' || character == 0xA0 ? ' '
                                                                 : character);
    }
    return HPDF_Binary_New(file->document->mmgr, (HPDF_BYTE *)units.data, (HPDF_UINT)units.size);
}

void *pdf_ascii(PdfFile *file, const char *text) {
    return HPDF_String_New(file->document->mmgr, text, NULL);
}

// libharu drops the Filter entry of a stream that it did not compress itself, so these add it as
// the dictionary is written.
static HPDF_STATUS write_deflate_filter(HPDF_Dict stream, HPDF_Stream output) {
    (void)stream;
    return HPDF_Stream_WriteStr(output, "/Filter /FlateDecode\n");
}

static HPDF_STATUS write_jpeg_filter(HPDF_Dict stream, HPDF_Stream output) {
    (void)stream;
    return HPDF_Stream_WriteStr(output, "/Filter /DCTDecode\n");
}

static HPDF_Dict fill_stream(HPDF_Dict stream, Str bytes, HPDF_Dict_OnWriteFunc filter) {
    if (stream && bytes.size) {
        HPDF_Stream_Write(stream->stream, (const HPDF_BYTE *)bytes.data, (HPDF_UINT)bytes.size);
        stream->write_fn = filter;
    }
    return stream;
}

// The result holds until the next call.
static Str deflated(PdfFile *file, Str bytes) {
    char chunk[1 << 14];
    z_stream *deflater = &file->deflater;
    deflateReset(deflater);
    deflater->next_in = (Bytef *)bytes.data;
    deflater->avail_in = (uInt)bytes.size;
    file->packed.size = 0;
    for (int status = Z_OK; status == Z_OK;) {
        deflater->next_out = (Bytef *)chunk;
        deflater->avail_out = sizeof chunk;
        status = deflate(deflater, Z_FINISH);
        buffer_add(&file->packed, (Str){chunk, sizeof chunk - deflater->avail_out});
    }
    return buffer_str(&file->packed);
}

static HPDF_Dict new_stream(PdfFile *file) {
    return HPDF_DictStream_New(file->document->mmgr, file->document->xref);
}

HPDF_Dict pdf_deflated_stream(PdfFile *file, Str bytes) {
    return fill_stream(new_stream(file), deflated(file, bytes), write_deflate_filter);
}

HPDF_Dict pdf_jpeg_stream(PdfFile *file, Str bytes) {
    return fill_stream(new_stream(file), bytes, write_jpeg_filter);
}

HPDF_Dict pdf_plain_stream(PdfFile *file, Str bytes) {
    return fill_stream(new_stream(file), bytes, NULL);
}

void pdf_set_contents(PdfFile *file, HPDF_Page page, Str operators, HPDF_Dict resources) {
    fill_stream(((HPDF_PageAttr)page->attr)->contents, deflated(file, operators),
                write_deflate_filter);
    HPDF_Dict_Add(page, "Resources", resources);
}

HPDF_Dict pdf_catalog(PdfFile *file) {
    return file->document->catalog;
}

void pdf_set_property(PdfFile *file, const char *name, Str text) {
    if (text.size && file->document->info)
        HPDF_Dict_Add(file->document->info, name, pdf_text(file, text));
}

// SetXYZ refuses the zoom of 0 that means «leave it as it is», so that is put in afterwards.
HPDF_Destination pdf_destination(HPDF_Page page, double top) {
    enum { ZOOM_ITEM = 4 };
    HPDF_Destination destination = HPDF_Page_CreateDestination(page);
    if (HPDF_Destination_SetXYZ(destination, 0, (HPDF_REAL)top, 1) == HPDF_OK)
        HPDF_Real_SetValue(HPDF_Array_GetItem(destination, ZOOM_ITEM, HPDF_OCLASS_REAL), 0);
    return destination;
}
