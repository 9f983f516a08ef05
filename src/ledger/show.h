// Entries as text, rounded for display only.
#pragma once

#include "ledger/ledger.h"

// The decimals that `entry` is shown with in `unit`: its own if it has them, an input's as they
// were typed, and otherwise two, or enough for three significant digits.
int shown_decimals(Ref entry, const Unit *unit);
// The same inside an equation, where a reader must be able to redo the arithmetic.
int operand_decimals(Ref entry, const Unit *unit);

// A value in SI as a number in `unit`, without the unit; and with it, after a no-break space.
Str show_number(const Ledger *ledger, double value, const Unit *unit, int decimals);
Str show_quantity(const Ledger *ledger, double value, const Unit *unit, int decimals);
// «1.22 m/s», or the text of an entry that has one. NUL-terminated, for "%s" in messages.
const char *show(Ref entry);

// «Velocidad (DN 160)»: the label, with the title of its key.
Str full_label(Ref entry);
// The same, with the part of its component: «Succión: longitud».
Str qualified_label(Ref entry);
// Where it came from, in a few Spanish words: «proyecto.yaml:12», «valor por omisión», a citation.
// It says «supuesto» or «por verificar» where that applies.
Str show_origin(Ref entry);
const char *origin_name(Origin origin); // as in resultados.json: «dato», «formula», «adoptado»…
