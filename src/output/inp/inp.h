// Writes a network as an EPANET input file, in litres per second and metres.
#pragma once

#include "base/network_model.h"

// An id that EPANET would refuse (too long, repeated, or with spaces, quotes or «;») is mended.
// Colebrook's law is written as Darcy-Weisbach, and any Hazen-Williams as EPANET's own.
Str inp_write(Arena *arena, const Network *network);
