// Reads an EPANET input file, with the units, defaults and conventions of EPANET 2.3.
#pragma once

#include "base/network_model.h"

// NULL after reporting every error. The network's ids point into the source's text.
Network *inp_read(Arena *arena, Diagnostics *diagnostics, const Source *source);
