// platform/code_page.h through iconv.
#include "platform/code_page.h"

#include <iconv.h>

static const char *const NAMES[] = {
    [CODE_PAGE_WINDOWS] = "WINDOWS-1252", [CODE_PAGE_DOS] = "CP850",
    [CODE_PAGE_MACINTOSH] = "MACINTOSH",  [CODE_PAGE_UTF16_LITTLE] = "UTF-16LE",
    [CODE_PAGE_UTF16_BIG] = "UTF-16BE",
};

bool code_page_decode(Arena *arena, CodePage page, Str bytes, Str *text) {
    iconv_t converter = iconv_open("UTF-8", NAMES[page]);
    if ((intptr_t)converter == -1)
        return false;
    size_t left = bytes.size, room = bytes.size * MOST_UTF8_PER_BYTE;
    char *start = NEW_ARRAY(arena, char, room + 1), *out = start, *in = (char *)bytes.data;
    bool whole = iconv(converter, &in, &left, &out, &room) != (size_t)-1;
    iconv_close(converter);
    *text = (Str){start, (size_t)(out - start)};
    return whole;
}
