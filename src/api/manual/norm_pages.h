// Help on norms, from their files.
#pragma once

#include "api/manual/manual.h"

Strs known_norms(CaudalSession *session);

void write_norms(Manual *manual);
void write_norm(Manual *manual, Str name);
// Every id that a norm gives or a key asks for.
void write_criteria(Manual *manual);
