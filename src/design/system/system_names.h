// The words that engineers use for each type of component, and the titles made from them.
#pragma once

#include "design/component.h"

// The type that a word stands for, as «reservorio» does for «tanque»; NULL if none.
const ComponentType *component_type_meant(Arena *arena, const Registry *registry, Str word);
// The title of a component that shares its type with others and has no «nombre»: «pozo_norte»
// gives «Pozo norte», and «l1» gives «Línea de impulsión (l1)». `id` is as it was typed, and
// `label` is the type's in this study.
Str title_from_id(Arena *arena, const ComponentType *type, const char *label, Str id);

// The names that no component of this project file may take. A stored project's names always win:
// a top-level key that the program gains is reserved only in a file that gives it.
Strs reserved_names(Arena *arena, const Node *project);
