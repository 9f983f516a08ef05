// Where a Spanish word may be divided.
#pragma once

#include "typeset/text/setter.h"

// Bit n is set when a hyphen may go before byte n of `word`, which may have punctuation around
// it. Acronyms, short words and anything with digits are left whole.
uint64_t syllable_breaks(Setter *setter, Str word);
