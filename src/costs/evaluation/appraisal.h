// The evaluation while it is being worked out. Private to evaluation.c and its parts.
#pragma once

#include "input/section/section.h"
#include "ledger/show.h"
#include "ledger/table.h"

// Year 0 is that of the investment. An entry that does not apply is NULL.
typedef struct {
    const Scope *scope;
    Ref people, households;
    Ref share;                   // of the demand that the new works serve
    Ref consumption, production; // of the whole system, as flows
    Ref operation, replacement;
    Ref discount;
} AppraisalYear;

typedef struct {
    Str name;
    Ref cost, life;
} Replacement;

typedef struct {
    Arena *arena;
    Ledger *ledger;
    const Section *keys;
    const Scope *scope;
    const char *money, *monthly; // the project's currency, and that per month
    Ref rate, investment;
    AppraisalYear *years;
    size_t last;           // the number of the last year
    AppraisalYear horizon; // the design's, at which stations and chlorine were worked out
    VEC(Replacement) replacements;
} Appraisal;

Label money_label(const Appraisal *appraisal, const char *label, const char *symbol);

void add_operation(Appraisal *appraisal);  // operation.c: each year's operation and replacements
void add_cash_flow(Appraisal *appraisal);  // cash_flow.c: the project's flow and its indicators
void add_typed_flow(Appraisal *appraisal); // the same for the engineer's own flow
void add_tariff(Appraisal *appraisal);     // tariff.c
