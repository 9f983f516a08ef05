// Reads norms' files and a project's criteria, which are sections like any other.
#pragma once

#include "input/norms/norm_file.h"

// What a norm file, or the project's «criterios:», may say of one id.
extern const Key CRITERION_KEYS[];

// `name` is a built-in norm or a path; empty for none. `criteria` is the project's own
// «criterios:» (or NULL), whose values and limits replace the norm's.
const Norm *norm_load(Ledger *ledger, Files *files, Str name, Span span, const Node *criteria);

// Lays the norm called `name`, and its bases, over `norm`.
void norm_file_read(Ledger *ledger, Files *files, Str name, Span span, NormFile *norm);
