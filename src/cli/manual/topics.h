// The pages of `caudal ayuda`, and the reference that holds them all.
#pragma once

#include "cli/manual/manual.h"

void write_overview(Manual *manual);
// A command, a general topic, a section, a type of component, a norm or a key. Reports an unknown
// one.
void write_topic(Manual *manual, Str name);
void write_reference(Manual *manual);
