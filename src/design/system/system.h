// The graph of «sistema»: reading its components, joining and ordering them, running the stages.
#pragma once

#include "design/component.h"

// To be deleted: use design/registry.h.
extern const ComponentType *const COMPONENT_TYPES[];
const ComponentType *component_type(Str name); // NULL when unknown

// Fills `design->components`, and reports what is wrong with their keys and links. `reserved`
// are the names of the project's sections, which no component may take.
void system_read(Design *design, const Node *system, Strs reserved);
// Runs every stage, and stops after one that reports an error. It publishes the table «sistema»:
// a row for each component, with its scope, and the columns id, nombre, tipo, desde and hasta.
void system_design(Design *design);
