// What a design asks to be built, and what it will consume. The costs know no more of its
// components than this.
#pragma once

#include "ledger/ledger.h"

typedef struct {
    const char *kind;   // names its take-off rules, in templates/partidas/
    const Scope *about; // the entries that the rules read. Its top scope is the budget's chapter
    // What a typed budget is held against; NULL where the work has none.
    Ref pipe_length, motor_power;
} Work;

// Something that is bought every year to run the works: energy, chlorine, sand.
typedef struct {
    const char *name;           // «cloro», for the ids of its costs
    const char *label, *symbol; // of its yearly cost
    const char *price_key;      // the key of «evaluacion» that prices it by default; or NULL
    bool by_place;              // the report says where each part of it is used
    bool for_all_water;         // it follows all the water served, not just the project's part
} Consumable;

typedef struct {
    const Consumable *consumable;
    const Scope *about;
    Ref use;   // at the design horizon: an amount per year, or that of one year
    Ref price; // NULL leaves it to `price_key`
} Consumption;

// Start with `Works works = {ledger}`.
typedef struct {
    Ledger *ledger;
    VEC(Work) list;
    VEC(Consumption) consumptions;
    VEC(const Scope *) expected; // the components that do not exist yet: each should have items
    Refs standing_supplies;      // the average flow of each source that is already in service
} Works;

// Both also add a row to the table «obras», a consumption as the kind «consumo_NAME».
void works_add(Works *works, Work work);
void works_consume(Works *works, Consumption consumption);
