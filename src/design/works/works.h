// What a design asks to be built, and what it will consume. The costs know no more of its
// components than this.
#pragma once

#include "design/works/consumables.h"
#include "ledger/ledger.h"

typedef struct {
    const char *kind; // names its take-off rules, in any partidas/*.yaml
    // A component's scope, or that of a part or a structure under it. The rules look for their data
    // from here outwards, and the top scope is the budget's chapter.
    const Scope *about;
    // What a typed budget is held against; NULL where the work has none.
    Ref pipe_length, motor_power;
    bool structure; // it only stands on its component, which is still to be measured itself
} Work;

typedef struct {
    const Consumable *consumable;
    const Scope *about;
    Ref use;   // at the design horizon: an amount per unit of time, or that of one year. Any unit
    Ref price; // NULL leaves it to the section «evaluacion»
} Consumption;

// Start with `Works works = {ledger}`.
typedef struct {
    Ledger *ledger;
    VEC(Work) list;
    VEC(Consumption) consumptions;
    VEC(const Scope *) expected; // the components that do not exist yet: each should have items
    Refs standing_supplies;      // the average flow of each source that is already in service
    Table *table;                // «obras», which only shows them
} Works;

// Both also add a row to the table «obras», a consumption as the kind «consumo_NAME».
void works_add(Works *works, Work work);
void works_consume(Works *works, Consumption consumption);
