// Replacing a value: one mechanism for `adoptado`, --fijar, a batch's rows and an audit's reruns.
#pragma once

#include "ledger/ledger.h"

// Called by ledger_add. An input becomes another input; a calculated value becomes an adoption,
// with a check that warns when it lies on the unsafe side.
void apply_override(Entry *entry);

// Once the ledger is whole: reports each override whose id never turned up, and warns of each
// value fixed from outside the project whose change an adoption keeps from reaching the design.
void review_overrides(const Ledger *ledger);

// Reports at `span` that `id` does not exist, with the nearest one as a hint.
void report_unknown_id(const Ledger *ledger, Diagnostics *diagnostics, Str id, Span span);

// For each entry, by index, whether it follows from `origin`. The chain goes through an adoption
// only if `past_adoptions`; the adopted entry itself is marked either way.
const bool *mark_dependents(const Ledger *ledger, Ref origin, bool past_adoptions);
// The same value of the chosen candidate, whose adoption holds for `entry` too; or NULL.
Ref candidate_twin(Ref entry);
// What an entry was calculated from; for an adoption, what the value that it replaces was.
Refs operands_of(Ref entry);
