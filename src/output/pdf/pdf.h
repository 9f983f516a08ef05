// A document as the bytes of a PDF file.
#pragma once

#include "document/document.h"
#include "typeset/fonts/fonts.h"

#define PDF_ATTACHMENT_NAME "proyecto.zip"

// Typesets `document`. `attachment`, unless it is empty, is embedded as PDF_ATTACHMENT_NAME.
// Returns the empty string after reporting an error: a bad image, an unknown label, too many
// pages. A character that no face has is a warning.
Str pdf_render(Arena *arena, const Document *document, const Fonts *fonts, Str attachment,
               Diagnostics *diagnostics);
