// Help on keys, from their tables.
#pragma once

#include "api/manual/manual.h"
#include "design/component.h"
#include "input/keys/rule.h"

// Without those that every component has, which are described once, under «sistema».
Keys own_keys(Arena *arena, const Key *keys);
// A key's `help`, or failing that its label.
Str key_description(Arena *arena, const Key *key);
// What it takes, in sentences: its kind, range, default and an example.
Str key_facts(Arena *arena, const Key *key, bool column);

// A table of `keys`, and then those of the sections and tables among them.
void write_keys(Manual *manual, Str path, const Key *keys, bool columns);
void write_key(Manual *manual, Str path, const Key *key);
void write_component(Manual *manual, const ComponentType *type);

typedef struct {
    Str path; // «poblacion.crecimiento.tasa», or «tanque.material» for a type of component
    const Key *key;
} KeyPath;

typedef VEC(KeyPath) KeyPaths;
// Every key of the project and of the types of component.
KeyPaths every_key(Arena *arena, const Registry *registry);
