// Who is to be served: what design/population works out, and the demand starts from.
#pragma once

#include "design/component.h"

// The people of one year.
typedef struct {
    int year; // from 0 when the project states no calendar year
    Ref calendar;
    Ref total;
    Refs groups;   // in the order of Population.group_names
    Ref dwellings; // NULL when the project counts none
} Headcount;

struct Population {
    Strs group_names;       // empty when all users are alike
    Ref first_year, period; // of the design
    Headcount present, horizon;
    // The allowance with which its sources were found to limit it, which the demand then keeps; or
    // NULL.
    Ref allowance;
    VEC(Headcount) years; // from the first year of service to the horizon
};
