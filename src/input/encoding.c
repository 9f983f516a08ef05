#include "input/encoding.h"

#include "input/bounds.h"
#include "platform/code_page.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { SNIFFED_BYTES = 512, END_OF_DOS_FILE = 0x1A };

static size_t utf8_length(Str text, size_t offset) {
    if ((uint8_t)text.data[offset] < 0x80)
        return 1;
    if ((uint8_t)text.data[offset] < 0xC0 || offset + 1 == text.size ||
        ((uint8_t)text.data[offset + 1] & 0xC0) != 0x80)
        return 0; // as nearly every letter of a code page is, found without a call
    utf8proc_int32_t character = 0;
    utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)text.data + offset,
                                             (utf8proc_ssize_t)(text.size - offset), &character);
    return size > 0 ? (size_t)size : 0;
}

static bool is_utf8(Str text) {
    for (size_t offset = 0, size = 0; offset < text.size; offset += size)
        if ((size = utf8_length(text, offset)) == 0)
            return false;
    return true;
}

// Excel also saves «CSV (MS-DOS)» and «CSV (Macintosh)». Either is taken only if it makes two
// different Spanish letters inside words, and Windows-1252 makes none.
static CodePage code_page(Str bytes) {
    static const char *const LETTERS[] = {
        [CODE_PAGE_WINDOWS] = "\xE1\xE9\xED\xF3\xFA\xF1\xC1\xC9\xCD\xD3\xDA\xD1",
        [CODE_PAGE_DOS] = "\xA0\x82\xA1\xA2\xA3\xA4", // á é í ó ú ñ
        [CODE_PAGE_MACINTOSH] = "\x87\x8E\x92\x97\x9C\x96",
    };
    bool in_word[UINT8_MAX + 1] = {0};
    for (size_t i = 1; i + 1 < bytes.size; i++)
        if ((uint8_t)bytes.data[i] >= 0x80 && isalpha((uint8_t)bytes.data[i - 1]) &&
            isalpha((uint8_t)bytes.data[i + 1]))
            in_word[(uint8_t)bytes.data[i]] = true;
    for (size_t page = 0; page < COUNT_OF(LETTERS); page++) {
        size_t letters = 0;
        for (const char *letter = LETTERS[page]; *letter; letter++)
            letters += in_word[(uint8_t)*letter];
        if (letters >= (page == CODE_PAGE_WINDOWS ? 1 : 2))
            return (CodePage)page;
    }
    return CODE_PAGE_WINDOWS;
}

static bool is_mostly_utf8(Str line) {
    size_t good = 0, bad = 0;
    for (size_t offset = 0; offset < line.size;) {
        size_t size = utf8_length(line, offset);
        good += size > 1;
        bad += size == 0;
        offset += size > 0 ? size : 1;
    }
    return good > 0 && good >= bad;
}

// Line by line, because rows pasted from two programs leave two encodings in one file.
static bool decode_legacy(Arena *arena, Str bytes, Str *text) {
    Str characters[UINT8_MAX + 1] = {{0}};
    CodePage page = code_page(bytes);
    char *decoded = NEW_ARRAY(arena, char, bytes.size *MOST_UTF8_PER_BYTE + 1), *out = decoded;
    for (size_t start = 0, end = 0; start < bytes.size; start = end) {
        while (end < bytes.size && bytes.data[end] != '\n' && bytes.data[end] != '\r')
            end++;
        Str line = str_slice(bytes, start, ++end);
        bool utf8 = is_mostly_utf8(line);
        for (size_t offset = 0; offset < line.size;) {
            uint8_t byte = (uint8_t)line.data[offset];
            size_t size = utf8 || byte < 0x80 ? utf8_length(line, offset) : 0;
            if (size == 0 && characters[byte].size == 0 &&
                !code_page_decode(arena, page, str_slice(line, offset, offset + 1),
                                  &characters[byte]))
                return false;
            Str character = size > 0 ? (Str){line.data + offset, size} : characters[byte];
            for (size_t i = 0; i < character.size; i++)
                *out++ = character.data[i];
            offset += size > 0 ? size : 1;
        }
    }
    *text = (Str){decoded, (size_t)(out - decoded)};
    return true;
}

// Without a mark, UTF-16 shows in the zero that goes with each Latin letter.
static bool is_utf16(Str bytes, CodePage *flavour) {
    *flavour = str_starts_with(bytes, S("\xFE\xFF")) ? CODE_PAGE_UTF16_BIG : CODE_PAGE_UTF16_LITTLE;
    if (*flavour == CODE_PAGE_UTF16_BIG || str_starts_with(bytes, S("\xFF\xFE")))
        return true;
    size_t zeros[2] = {0}, sniffed = str_slice(bytes, 0, SNIFFED_BYTES).size;
    for (size_t i = 0; i < sniffed; i++)
        zeros[i % 2] += bytes.data[i] == '\0';
    if (zeros[1] > sniffed / 4 && zeros[0] <= zeros[1] / 8)
        return true;
    *flavour = CODE_PAGE_UTF16_BIG;
    return zeros[0] > sniffed / 4 && zeros[1] <= zeros[0] / 8;
}

// A text that decoding made is `ours`, and is changed where it lies.
static Str unify_line_ends(Arena *arena, Str text, bool ours) {
    if (text.size == 0 || !memchr(text.data, '\r', text.size))
        return text;
    char *unified = ours ? (char *)text.data : NEW_ARRAY(arena, char, text.size + 1);
    size_t size = 0;
    for (size_t i = 0; i < text.size; i++) {
        if (text.data[i] != '\r')
            unified[size++] = text.data[i];
        else if (i + 1 == text.size || text.data[i + 1] != '\n')
            unified[size++] = '\n';
    }
    unified[size] = '\0';
    return (Str){unified, size};
}

// The combining accents, U+0300 to U+036F, start with these two bytes.
static bool has_loose_accent(Str text) {
    return text.size > 0 &&
           (memchr(text.data, 0xCC, text.size) || memchr(text.data, 0xCD, text.size));
}

// Composing sorts each run of accents in quadratic time, so it goes a short piece at a time.
Str text_compose(Arena *arena, Str text) {
    enum { PIECE = 64, LONGEST_PIECE = 128 };
    if (!has_loose_accent(text))
        return text;
    Buffer out = {arena};
    for (size_t start = 0, end = 0; start < text.size; start = end) {
        while (end < text.size && end - start < LONGEST_PIECE &&
               (end - start < PIECE || has_loose_accent(str_slice(text, end, end + 1))))
            str_next_char(text, &end);
        Str piece = str_slice(text, start, end);
        utf8proc_uint8_t *mapped = NULL;
        utf8proc_ssize_t size = -1;
        if (has_loose_accent(piece))
            size = utf8proc_map((const utf8proc_uint8_t *)piece.data, (utf8proc_ssize_t)piece.size,
                                &mapped, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
        buffer_add(&out, size < 0 ? piece : (Str){(const char *)mapped, (size_t)size});
        free(mapped);
    }
    return buffer_str(&out);
}

bool text_decode(Arena *arena, Str bytes, Str *text) {
    CodePage flavour;
    bool wide = is_utf16(bytes, &flavour);
    if (wide && !code_page_decode(arena, flavour, bytes, &bytes))
        return false;
    while (str_starts_with(bytes, S("\xEF\xBB\xBF")))
        bytes = str_skip(bytes, 3);
    if (bytes.size > 0 && bytes.data[bytes.size - 1] == END_OF_DOS_FILE)
        bytes.size--;
    if (bytes.size > 0 && memchr(bytes.data, '\0', bytes.size))
        return false;
    bool legacy = !is_utf8(bytes);
    if (legacy && !decode_legacy(arena, bytes, &bytes))
        return false;
    bytes = unify_line_ends(arena, bytes, wide || legacy);
    *text = bytes.size > 0 ? text_compose(arena, bytes) : S("");
    return true;
}

// It counts before decoding, which may triple the size, and so passes over UTF-16's zeros.
static size_t count_lines(Str bytes) {
    size_t lines = 0;
    char last = '\n';
    for (size_t i = 0; i < bytes.size && lines <= MOST_TEXT_LINES; i++) {
        char byte = bytes.data[i];
        lines += byte != '\0' && (last == '\n' || (last == '\r' && byte != '\n'));
        last = byte != '\0' ? byte : last;
    }
    return lines;
}

const Source *source_decode(Diagnostics *diagnostics, Str name, Str bytes, Span span) {
    if (count_lines(bytes) > MOST_TEXT_LINES) {
        diag_error(diagnostics, span, "«%.*s» tiene más de %d líneas, que es el límite", SV(name),
                   MOST_TEXT_LINES);
        diag_code(diagnostics, DIAG_UNREADABLE_FILE);
        return NULL;
    }
    Str text = {0};
    if (!text_decode(diagnostics->arena, bytes, &text)) {
        diag_error(diagnostics, span, "«%.*s» no es un archivo de texto, o está dañado", SV(name));
        diag_code(diagnostics, DIAG_UNREADABLE_FILE);
        diag_hint(diagnostics, "guárdelo como texto con codificación UTF-8");
        return NULL;
    }
    return source_create(diagnostics->arena, name, text);
}
