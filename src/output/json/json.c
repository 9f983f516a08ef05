#include "output/json/json.h"

#include "base/number.h"

#include <math.h>

static void add_quoted(Buffer *out, Str text) {
    buffer_add_byte(out, '"');
    size_t plain = 0;
    for (size_t offset = 0; offset < text.size;) {
        size_t start = offset;
        uint32_t c = str_next_char(text, &offset);
        if (c >= ' ' && c != '"' && c != '\\' && c != 0xFFFD)
            continue;
        buffer_add(out, str_slice(text, plain, start));
        plain = offset;
        if (c == '"' || c == '\\')
            buffer_format(out, "\\%c", (char)c);
        else
            buffer_format(out, "\\u%04x", c);
    }
    buffer_add(out, str_skip(text, plain));
    buffer_add_byte(out, '"');
}

static void break_line(Json *json) {
    buffer_add_byte(&json->text, '\n');
    for (size_t i = 0; i < json->depth; i++)
        buffer_add_byte(&json->text, ' ');
}

static void start_item(Json *json) {
    bool after_key = str_ends_with(buffer_str(&json->text), S(": "));
    if (json->separate)
        buffer_add(&json->text, json->flat_from ? S(", ") : S(","));
    if (!json->flat_from && json->depth > 0 && !after_key)
        break_line(json);
}

void json_key(Json *json, Str key) {
    start_item(json);
    add_quoted(&json->text, key);
    buffer_add(&json->text, S(": "));
    json->separate = false;
}

static void start_value(Json *json, const char *key) {
    if (key)
        json_key(json, str_from(key));
    else
        start_item(json);
    json->separate = true;
}

static void open_with(Json *json, const char *key, JsonLayout layout, char bracket) {
    start_value(json, key);
    buffer_add_byte(&json->text, bracket);
    json->depth++;
    json->separate = false;
    if (layout == JSON_FLAT && !json->flat_from)
        json->flat_from = json->depth;
}

static void close_with(Json *json, char bracket) {
    json->depth--;
    if (!json->flat_from && json->separate)
        break_line(json);
    if (json->flat_from > json->depth)
        json->flat_from = 0;
    buffer_add_byte(&json->text, bracket);
    json->separate = true;
}

void json_object(Json *json, const char *key, JsonLayout layout) {
    open_with(json, key, layout, '{');
}

void json_array(Json *json, const char *key, JsonLayout layout) {
    open_with(json, key, layout, '[');
}

void json_end_object(Json *json) {
    close_with(json, '}');
}

void json_end_array(Json *json) {
    close_with(json, ']');
}

void json_text(Json *json, const char *key, Str text) {
    start_value(json, key);
    add_quoted(&json->text, text);
}

void json_number(Json *json, const char *key, double value) {
    start_value(json, key);
    buffer_add(&json->text, isfinite(value) ? number_exact(json->text.arena, value) : S("null"));
}

void json_flag(Json *json, const char *key, bool flag) {
    start_value(json, key);
    buffer_add(&json->text, flag ? S("true") : S("false"));
}

Str json_finish(Json *json) {
    buffer_add_byte(&json->text, '\n');
    return buffer_str(&json->text);
}

void json_null(Json *json, const char *key) {
    json_number(json, key, NAN);
}
