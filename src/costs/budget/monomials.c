#include "costs/budget/monomials.h"

#include <stdlib.h>
#include <string.h>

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

static bool same_family(const IndexShare *a, const IndexShare *b) {
    return a->family.size > 0 && str_equal(a->family, b->family);
}

static int affinity(const IndexShare *index, const IndexShare *other) {
    return (other->alone ? 0 : 4) + 2 * same_family(index, other) + (other->group == index->group);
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

// Moves the index at `from` forward to `to`, keeping the order of the rest.
static void bring_forward(Shares sorted, size_t from, size_t to) {
    IndexShare *moved = sorted.items[from];
    memmove(sorted.items + to + 1, sorted.items + to, (from - to) * sizeof moved);
    sorted.items[to] = moved;
}

// The index at `start` with the fewest later ones, of its family if `akin`, that reach the least
// coefficient; they are brought forward. None if three do not reach it.
static Monomial next_monomial(Shares sorted, size_t start, bool akin) {
    Monomial monomial = {0};
    size_t places[MOST_MONOMIAL_INDICES];
    double share = 0;
    for (size_t i = start; share < LEAST_COEFFICIENT; i++) {
        if (monomial.count == MOST_MONOMIAL_INDICES || i == sorted.count)
            return (Monomial){0};
        if (akin && i > start && !same_family(sorted.items[start], sorted.items[i]))
            continue;
        share += sorted.items[i]->share;
        places[monomial.count] = i;
        monomial.members[monomial.count++] = sorted.items[i];
    }
    for (size_t i = 0; i < monomial.count; i++)
        bring_forward(sorted, places[i], start + i);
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

// These go on from the first `placed` of `sorted`, and return how many are placed then.
static size_t form_monomials(Monomials *monomials, Shares sorted, size_t placed, bool akin) {
    while (monomials->count < MOST_MONOMIALS) {
        Monomial monomial = next_monomial(sorted, placed, akin);
        if (monomial.count == 0)
            break;
        monomials->items[monomials->count++] = monomial;
        placed += monomial.count;
    }
    return placed;
}

static size_t join_families(Monomials *monomials, Shares sorted, size_t placed) {
    for (size_t i = placed; i < sorted.count; i++) {
        Monomial *monomial = monomial_with_room(monomials, sorted.items[i]);
        if (monomial && same_family(monomial->members[0], sorted.items[i])) {
            monomial->members[monomial->count++] = sorted.items[i];
            bring_forward(sorted, i, placed++);
        }
    }
    return placed;
}

static void place_the_rest(Monomials *monomials, Shares sorted, size_t placed) {
    for (; placed < sorted.count; placed++) {
        IndexShare *index = sorted.items[placed];
        Monomial *monomial = monomial_with_room(monomials, index);
        if (monomial)
            monomial->members[monomial->count++] = index;
        else
            absorb(index, sorted, placed);
    }
}

Monomials group_indices(Arena *arena, IndexShare *indices, size_t count) {
    Shares sorted = significant_indices(arena, indices, count);
    Monomials monomials = {0};
    size_t placed = form_monomials(&monomials, sorted, 0, true);
    placed = join_families(&monomials, sorted, placed);
    place_the_rest(&monomials, sorted, form_monomials(&monomials, sorted, placed, false));
    return monomials;
}
