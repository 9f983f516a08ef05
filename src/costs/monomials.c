#include "costs/monomials.h"

#include <stdlib.h>

// An index under this share would hardly move K, and is absorbed by an akin one.
static const double NEGLIGIBLE_SHARE = 0.005;

typedef VEC(IndexShare *) Shares;

IndexShare *surviving_index(IndexShare *index) {
    while (index->into)
        index = index->into;
    return index;
}

static int largest_first(const void *first, const void *second) {
    const IndexShare *a = *(IndexShare *const *)first, *b = *(IndexShare *const *)second;
    if (a->share != b->share)
        return a->share > b->share ? -1 : 1;
    return a < b ? -1 : a > b; // both are in the caller's array
}

static int affinity(const IndexShare *index, const IndexShare *other) {
    return (other->alone ? 0 : 2) + (other->family == index->family);
}

// Into the most akin of the first `count` of `sorted`, and the largest of those.
static void absorb(IndexShare *index, Shares sorted, size_t count) {
    IndexShare *best = sorted.items[0];
    for (size_t i = 1; i < count; i++)
        if (!sorted.items[i]->into && affinity(index, sorted.items[i]) > affinity(index, best))
            best = sorted.items[i];
    index->into = best;
    best->share += index->share;
}

static Shares significant_indices(Arena *arena, IndexShare *indices, size_t count) {
    Shares sorted = {0};
    for (size_t i = 0; i < count; i++)
        if (indices[i].into)
            surviving_index(&indices[i])->share += indices[i].share;
        else
            VEC_PUSH(arena, sorted, &indices[i]);
    if (sorted.count == 0)
        return sorted;
    qsort(sorted.items, sorted.count, sizeof *sorted.items, largest_first);
    size_t kept = 1;
    while (kept < sorted.count && sorted.items[kept]->share >= NEGLIGIBLE_SHARE)
        kept++;
    for (; sorted.count > kept; sorted.count--)
        absorb(VEC_LAST(sorted), sorted, kept);
    qsort(sorted.items, sorted.count, sizeof *sorted.items, largest_first);
    for (; sorted.count > 1 && sorted.items[0]->share < LEAST_COEFFICIENT; sorted.count--)
        absorb(VEC_LAST(sorted), sorted, 1);
    return sorted;
}

// The fewest indices from `start` on that reach the least coefficient; none if three do not.
static Monomial next_monomial(Shares sorted, size_t start) {
    Monomial monomial = {0};
    double share = 0;
    while (share < LEAST_COEFFICIENT) {
        if (monomial.count == MOST_MONOMIAL_INDICES || start == sorted.count)
            return (Monomial){0};
        share += sorted.items[start]->share;
        monomial.members[monomial.count++] = sorted.items[start++];
    }
    return monomial;
}

static Monomial *monomial_with_room(Monomials *monomials, const IndexShare *index) {
    Monomial *best = NULL;
    for (size_t i = monomials->count; i-- > 0;) {
        Monomial *monomial = &monomials->items[i];
        if (monomial->count == MOST_MONOMIAL_INDICES || monomial->members[0]->alone)
            continue;
        if (!best || affinity(index, monomial->members[0]) > affinity(index, best->members[0]))
            best = monomial;
    }
    return best;
}

Monomials group_indices(Arena *arena, IndexShare *indices, size_t count) {
    Shares sorted = significant_indices(arena, indices, count);
    Monomials monomials = {0};
    size_t placed = 0;
    while (monomials.count < MOST_MONOMIALS) {
        Monomial monomial = next_monomial(sorted, placed);
        if (monomial.count == 0)
            break;
        monomials.items[monomials.count++] = monomial;
        placed += monomial.count;
    }
    for (; placed < sorted.count; placed++) {
        IndexShare *index = sorted.items[placed];
        Monomial *monomial = monomial_with_room(&monomials, index);
        if (monomial)
            monomial->members[monomial->count++] = index;
        else
            absorb(index, sorted, placed);
    }
    return monomials;
}
