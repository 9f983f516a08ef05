// The words that engineers use for each type of component, and the titles made from them.
#pragma once

#include "design/component.h"

// The type that a word stands for, as «reservorio» does for «tanque»; NULL if none.
const ComponentType *component_type_meant(Arena *arena, Str word);
// The title of a component that shares its type with others and has no «nombre»: «pozo_norte»
// gives «Pozo norte», and «l1» gives «Línea de impulsión (l1)». `id` is as it was typed.
Str title_from_id(Arena *arena, const ComponentType *type, Str id);
