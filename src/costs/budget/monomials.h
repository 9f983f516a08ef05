// Groups price indices into the monomials of a price formula, within its rules.
#pragma once

#include "base/str.h"

enum { MOST_MONOMIALS = 8, MOST_MONOMIAL_INDICES = 3 };
static const double LEAST_COEFFICIENT = 0.05;

typedef struct IndexShare {
    double share;            // of the whole; it grows with those that it absorbs
    int group;               // of its resources
    bool alone;              // labour and overhead keep their monomials to themselves
    Str family;              // akin indices have the same; may be empty
    struct IndexShare *into; // the index that absorbed it, if any; may be set beforehand
} IndexShare;

typedef struct {
    IndexShare *members[MOST_MONOMIAL_INDICES];
    size_t count;
} Monomial;

typedef struct {
    Monomial items[MOST_MONOMIALS];
    size_t count;
} Monomials;

// The shares must add up to 1. Afterwards each index is in one monomial, or `into` one that is.
Monomials group_indices(Arena *arena, IndexShare *indices, size_t count);
IndexShare *surviving_index(IndexShare *index);
