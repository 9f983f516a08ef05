// The simple units from which all others are built. Private to unit.c.
#pragma once

#include "ledger/unit.h"

#define PASCALS_PER_METRE_OF_WATER 9806.65

typedef struct {
    const char *name;      // its usual spelling
    const char *spellings; // others, in lower case with no accents, spaces or dots
    double factor;
    Dim dim;
    const char *singular; // where it differs: after «1», or in a denominator
} SimpleUnit;

// Both end with {0}.
extern const SimpleUnit SIMPLE_UNITS[];
// Abbreviations of whole units, and what they stand for.
extern const char *const UNIT_ABBREVIATIONS[][2];
