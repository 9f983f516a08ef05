// A YAML file as a tree in which every part knows its place.
#pragma once

#include "base/diag.h"

typedef enum { NODE_EMPTY, NODE_SCALAR, NODE_LIST, NODE_MAP } NodeKind;

typedef struct Node {
    NodeKind kind;
    Str text; // of a scalar
    Span span;
    Str key; // under which it stands in a map, as typed
    Span key_span;
    VEC(const struct Node *) children;
    bool among_commas; // it starts like «1.250», in a file whose quantities have decimal commas
} Node;

// NULL after reporting why it cannot be read.
const Node *yaml_read(Arena *arena, Diagnostics *diagnostics, const Source *source);
// The child of a map, whatever the case and accents of its key. NULL when absent, or `map` is.
const Node *node_get(Arena *arena, const Node *map, const char *key);
// The form in which keys are compared: «Horas Bombeo» and «horas-bombeo» give «horas_bombeo», and
// both «año» and «anio» give «ano».
Str key_form(Arena *arena, Str key);
// Where to point at a node as a whole: at its key, if it has one.
Span node_place(const Node *node);
