#include "base/str.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

Str str_copy(Arena *arena, Str s) {
    return (Str){str_cstr(arena, s), s.size};
}

const char *str_cstr(Arena *arena, Str s) {
    char *copy = NEW_ARRAY(arena, char, s.size + 1);
    if (s.size > 0)
        memcpy(copy, s.data, s.size);
    return copy;
}

Str str_vformat(Arena *arena, const char *format, va_list arguments) {
    char first_try[256];
    va_list again;
    va_copy(again, arguments);
    int written = vsnprintf(first_try, sizeof first_try, format, arguments);
    size_t size = written < 0 ? 0 : (size_t)written;
    char *text = NEW_ARRAY(arena, char, size + 1);
    if (size < sizeof first_try)
        memcpy(text, first_try, size);
    else
        vsnprintf(text, size + 1, format, again);
    va_end(again);
    return (Str){text, size};
}

Str str_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Str text = str_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

int str_compare(Str a, Str b) {
    size_t shared = a.size < b.size ? a.size : b.size;
    int order = shared > 0 ? memcmp(a.data, b.data, shared) : 0;
    return order != 0 ? order : (a.size > b.size) - (a.size < b.size);
}

bool str_ends_with(Str s, Str suffix) {
    return s.size >= suffix.size && str_equal(str_skip(s, s.size - suffix.size), suffix);
}

size_t str_find(Str s, Str needle) {
    if (needle.size == 0)
        return 0;
    for (size_t i = 0; i + needle.size <= s.size; i++)
        if (s.data[i] == needle.data[0] && memcmp(s.data + i, needle.data, needle.size) == 0)
            return i;
    return STR_NOT_FOUND;
}

size_t str_find_last(Str s, char byte) {
    for (size_t i = s.size; i-- > 0;)
        if (s.data[i] == byte)
            return i;
    return STR_NOT_FOUND;
}

static bool is_blank(char byte) {
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

Str str_trim(Str s) {
    const Str no_break = S("\u00a0");
    while (s.size > 0 && (is_blank(s.data[0]) || str_starts_with(s, no_break)))
        s = str_skip(s, is_blank(s.data[0]) ? 1 : no_break.size);
    while (s.size > 0 && (is_blank(s.data[s.size - 1]) || str_ends_with(s, no_break)))
        s.size -= is_blank(s.data[s.size - 1]) ? 1 : no_break.size;
    return s;
}

Str str_cut(Str *rest, char separator) {
    const char *at = rest->size > 0 ? memchr(rest->data, separator, rest->size) : NULL;
    Str head = str_slice(*rest, 0, at ? (size_t)(at - rest->data) : rest->size);
    *rest = str_skip(*rest, head.size + 1);
    return head;
}

Strs str_split(Arena *arena, Str s, char separator) {
    Strs parts = {0};
    for (bool more = true; more;) {
        size_t before = s.size;
        Str part = str_cut(&s, separator);
        more = part.size < before;
        VEC_PUSH(arena, parts, part);
    }
    return parts;
}

Str str_join(Arena *arena, Strs parts, Str separator) {
    Buffer text = {arena};
    VEC_EACH (i, parts) {
        if (i > 0)
            buffer_add(&text, separator);
        buffer_add(&text, parts.items[i]);
    }
    return buffer_str(&text);
}

uint32_t str_next_char(Str s, size_t *offset) {
    const uint8_t *bytes = (const uint8_t *)s.data + *offset;
    if (bytes[0] < 0x80) {
        ++*offset;
        return bytes[0];
    }
    utf8proc_int32_t character = 0;
    utf8proc_ssize_t size =
        utf8proc_iterate(bytes, (utf8proc_ssize_t)(s.size - *offset), &character);
    *offset += size > 0 ? (size_t)size : 1;
    return size > 0 ? (uint32_t)character : 0xFFFD;
}

size_t str_char_count(Str s) {
    size_t count = 0;
    for (size_t offset = 0; offset < s.size; count++)
        str_next_char(s, &offset);
    return count;
}

void buffer_add(Buffer *buffer, Str s) {
    if (s.size == 0)
        return;
    if (!buffer->data || buffer->size + s.size >= buffer->capacity) {
        buffer->capacity = 2 * (buffer->size + s.size) + 16;
        char *grown = NEW_ARRAY(buffer->arena, char, buffer->capacity);
        if (buffer->data)
            memcpy(grown, buffer->data, buffer->size);
        buffer->data = grown;
    }
    memcpy(buffer->data + buffer->size, s.data, s.size);
    buffer->size += s.size;
}

void buffer_add_byte(Buffer *buffer, char byte) {
    buffer_add(buffer, (Str){&byte, 1});
}

void buffer_add_char(Buffer *buffer, uint32_t character) {
    utf8proc_uint8_t bytes[4];
    utf8proc_ssize_t size = utf8proc_encode_char((utf8proc_int32_t)character, bytes);
    buffer_add(buffer, (Str){(const char *)bytes, (size_t)size});
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    char first_try[256];
    va_list arguments;
    va_start(arguments, format);
    int written = vsnprintf(first_try, sizeof first_try, format, arguments);
    va_end(arguments);
    if (written >= 0 && (size_t)written < sizeof first_try) {
        buffer_add(buffer, (Str){first_try, (size_t)written});
        return;
    }
    va_start(arguments, format);
    buffer_add(buffer, str_vformat(buffer->arena, format, arguments));
    va_end(arguments);
}

Str buffer_str(const Buffer *buffer) {
    return buffer->data ? (Str){buffer->data, buffer->size} : S("");
}
