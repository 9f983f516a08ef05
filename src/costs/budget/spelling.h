// Sums of money in Spanish words, as a budget's last line has them.
#pragma once

#include "ledger/unit.h"

// «OCHENTA Y TRES MIL OCHOCIENTOS SIETE CON 82/100 SOLES». Empty beyond 10¹⁵.
Str amount_in_words(Arena *arena, double amount, const Currency *currency);
