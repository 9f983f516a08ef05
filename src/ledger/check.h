// Checks: an entry against a limit and its source. A failed check never stops a report.
#pragma once

#include "ledger/ledger.h"

typedef enum { VERDICT_PASS, VERDICT_WARNING, VERDICT_FAIL, VERDICT_NOT_MADE } Verdict;

// A value this share beyond a limit is on it: the rest is the noise of unit conversions.
#define LIMIT_TOLERANCE 1e-9

// Either may be NULL. Both ends are allowed values.
typedef struct {
    Ref low, high;
} Limits;

struct Check {
    Str id;    // that of `value`, unless `name` is set
    Str title; // by default the label of `value`
    Ref value; // NULL in a check that is no comparison
    Limits limits;
    Verdict verdict;
    Str message; // a whole Spanish sentence
    Str source;
    const Scope *scope;
    const char *name;   // in the scope; a second check of one entry needs it
    const char *advice; // a sentence on what to do, added to the message when it does not pass
    bool soft;          // outside the limits is a warning, not a failure
};

// Compares `value` with `limits`, and fills in what `draft` leaves out. With no limit at all, the
// check is listed as not made. With no `value`, give `name`, `title`, `verdict` and `message`.
const Check *check(const Scope *scope, Check draft);
const Check *check_within(const Scope *scope, Ref value, Limits limits);
const Check *warn_outside(const Scope *scope, Ref value, Limits limits);
// The bare comparison, which records nothing: for candidates.
bool is_within(Ref value, Limits limits);

const Check *ledger_check(const Ledger *ledger, Str id); // NULL when absent
size_t count_checks(const Ledger *ledger, Verdict verdict);
const char *verdict_id(Verdict verdict);    // cumple, advertencia, no_cumple, no_verificado
const char *verdict_label(Verdict verdict); // Cumple, Advertencia, No cumple, No verificado
Str show_limits(const Check *check);        // «0.6 a 2 m/s», «≤ 150 mca»
