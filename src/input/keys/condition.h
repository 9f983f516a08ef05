// When a key applies: Key.applies as data, and as a Spanish sentence.
#pragma once

#include "input/keys/rule.h"

typedef enum { KEY_IS_GIVEN, KEY_IS_ABSENT, KEY_IS_ONE_OF, KEY_IS_NONE_OF } KeyTestKind;

typedef struct {
    KeyTestKind kind;
    Str path;          // of the key that is tested, as its own description gives it
    Strs values;       // choices, «sí» or «no», or whole numbers
    bool from_project; // `route` starts at the top of the project, and not of the table in hand
    Keys route;        // the sections and tables down to that key, and the key
} KeyTest;

typedef VEC(KeyTest) KeyTests;       // any one of them is enough
typedef VEC(KeyTests) KeyConditions; // all must hold

// Where a key is declared.
typedef struct {
    const Key *top;     // the table in hand
    Str prefix;         // its path: «sistema.bomba», or empty
    const Key *project; // the keys at the top of a project; may be NULL if no test starts with «/»
    Keys route;         // the sections and tables from `top` down to the key, and the key
} KeySite;

bool key_has_rows(const Key *key);
// «sistema.red.tramos[].longitud»: «[]» stands for any row.
Str key_path(Arena *arena, Str prefix, Keys route);
// What a choice is called on a form; its own name if the key gives no label.
Str key_choice_label(Arena *arena, const Key *key, Str choice);

// The conditions of the site's key. One that names no key or choice is a fault of the program: it
// is reported, and left out.
KeyConditions key_conditions(Diagnostics *diagnostics, const KeySite *site);
// «Se usa si se indica «Perfil» y no se indica «Modelo de EPANET».», or empty for none.
Str key_conditions_sentence(Arena *arena, KeyConditions conditions);
