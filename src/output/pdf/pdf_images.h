// Decodes PNG images and checks JPEG ones, and embeds them.
#pragma once

#include "output/pdf/pdf_objects.h"
#include "typeset/layout/picture.h"

// NULL after reporting that the image is damaged.
HPDF_Dict pdf_embed_picture(PdfFile *file, const Picture *picture, Diagnostics *diagnostics);
