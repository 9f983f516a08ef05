// A writer of JSON text. Start with `Json json = {{arena}}`.
//
// `key` is a member's name inside an object, and NULL inside an array or at the top.
#pragma once

#include "base/str.h"

typedef struct {
    Buffer text;
    size_t depth;
    size_t flat_from; // the depth from which all is on one line, or 0
    bool separate;    // the next item follows another
} Json;

typedef enum { JSON_SPREAD, JSON_FLAT } JsonLayout;

void json_object(Json *json, const char *key, JsonLayout layout);
void json_array(Json *json, const char *key, JsonLayout layout);
void json_end_object(Json *json);
void json_end_array(Json *json);
// A member whose name is users' text. Its value follows, with a NULL key.
void json_key(Json *json, Str key);

void json_text(Json *json, const char *key, Str text);
void json_number(Json *json, const char *key, double value); // null when it is not finite
void json_flag(Json *json, const char *key, bool flag);
void json_null(Json *json, const char *key);
Str json_finish(Json *json); // with a final line end
