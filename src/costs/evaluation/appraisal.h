// The evaluation while it is being worked out. Private to src/costs.
#pragma once

#include "costs/model/model.h"

// Year 0 is that of the investment. An entry that does not apply is NULL.
typedef struct {
    const Scope *scope;
    Ref people, households;
    Ref share;                   // of the demand that the new works serve
    Ref consumption, production; // of the whole system, as flows
    Ref volume;                  // consumed in the year
    Ref operation, replacement;
    Ref discount;
} AppraisalYear;

typedef struct {
    Arena *arena;
    Ledger *ledger;
    const Section *keys;
    const Scope *scope;
    const Works *works;
    const Costing *costing;      // NULL when the project has no budget
    const char *money, *monthly; // the project's currency, and that per month
    Ref rate, investment;
    AppraisalYear *years;
    size_t last;           // the number of the last year
    AppraisalYear horizon; // the design's, at which its consumptions were worked out
    VEC(PeriodicReplacement) replacements;
    Ref existing_operation; // a year's cost of the system that is already there, or NULL
    Ref net_value;          // NULL when there are no benefits
} Appraisal;

static inline Label money_label(const Appraisal *appraisal, const char *label, const char *symbol) {
    return (Label){label, symbol, appraisal->money, DECIMALS(2)};
}

void add_operation(Appraisal *appraisal);  // operation.c: each year's operation and replacements
void add_cash_flow(Appraisal *appraisal);  // cash_flow.c: the project's flow and its indicators
void add_typed_flow(Appraisal *appraisal); // the same for the engineer's own flow
void add_tariff(Appraisal *appraisal);     // tariff.c
