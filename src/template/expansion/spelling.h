// A name that is missing makes a condition false, so a misspelt one would pass in silence. This
// tells the names that a project merely lacks from those that no project can have.
#pragma once

#include "template/expansion/expansion.h"

// Whether some project could have `name` under the id `owner`.
bool name_is_possible(const Ledger *ledger, Str owner, Str name);

// datum_member(), noting a member that is missing and impossible. `span` is where it was written.
Datum member_of(Expansion *expansion, Datum owner, Str name, Span span);
// Call it when the expansion had no errors, since an error would name the same word again.
void warn_of_misspellings(Expansion *expansion);
