// Help on the names that a project may take from the catalogues.
#pragma once

#include "api/manual/manual.h"

void write_catalogues(Manual *manual);
