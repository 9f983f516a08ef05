// Text in the encodings that the system knows, to UTF-8.
#pragma once

#include "base/str.h"

typedef enum {
    CODE_PAGE_WINDOWS, // Windows-1252
    CODE_PAGE_DOS,     // 850
    CODE_PAGE_MACINTOSH,
    CODE_PAGE_UTF16_LITTLE,
    CODE_PAGE_UTF16_BIG,
} CodePage;

enum { MOST_UTF8_PER_BYTE = 3 };

// `*text` is new memory, followed by a NUL. False when `bytes` are not valid in that encoding.
bool code_page_decode(Arena *arena, CodePage page, Str bytes, Str *text);
