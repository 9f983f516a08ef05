// UTF-8 strings that carry their length, and a buffer to build them in.
#pragma once

#include "base/vec.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

// A view of bytes that someone else owns; not NUL-terminated. A zeroed Str is empty.
typedef struct {
    const char *data;
    size_t size;
} Str;

typedef VEC(Str) Strs;

#define S(literal) ((Str){"" literal, sizeof(literal) - 1})
// The arguments for printf's "%.*s".
#define SV(s) (int)(s).size, ((s).data ? (s).data : "")
#define STR_NOT_FOUND SIZE_MAX

// NULL gives the empty string.
static inline Str str_from(const char *text) {
    return text ? (Str){text, strlen(text)} : S("");
}

// Both ends are clamped to the size.
static inline Str str_slice(Str s, size_t start, size_t end) {
    if (!s.data)
        return S("");
    end = end < s.size ? end : s.size;
    start = start < end ? start : end;
    return (Str){s.data + start, end - start};
}

static inline Str str_skip(Str s, size_t count) {
    return str_slice(s, count, s.size);
}

static inline bool str_equal(Str a, Str b) {
    return a.size == b.size && (a.size == 0 || memcmp(a.data, b.data, a.size) == 0);
}

static inline bool str_is(Str s, const char *text) {
    return str_equal(s, str_from(text));
}

static inline bool str_starts_with(Str s, Str prefix) {
    return str_equal(str_slice(s, 0, prefix.size), prefix);
}

Str str_copy(Arena *arena, Str s);
const char *str_cstr(Arena *arena, Str s);
// The results of these two are also NUL-terminated.
Str str_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
Str str_vformat(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

int str_compare(Str a, Str b);
bool str_ends_with(Str s, Str suffix);
size_t str_find(Str s, Str needle);
size_t str_find_last(Str s, char byte);

Str str_trim(Str s); // of ASCII white space and no-break spaces
// Returns what precedes the first `separator` (or everything), and leaves `*rest` after it.
Str str_cut(Str *rest, char separator);
Strs str_split(Arena *arena, Str s, char separator);
Str str_join(Arena *arena, Strs parts, Str separator);

// Decodes the character at `*offset` and steps over it. A bad byte gives U+FFFD.
uint32_t str_next_char(Str s, size_t *offset);
size_t str_char_count(Str s);

// Start with `Buffer text = {arena}`.
typedef struct {
    Arena *arena;
    char *data;
    size_t size, capacity;
} Buffer;

void buffer_add(Buffer *buffer, Str s);
void buffer_add_byte(Buffer *buffer, char byte);
void buffer_add_char(Buffer *buffer, uint32_t character);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);
Str buffer_str(const Buffer *buffer);
