// The linear system of one iteration: a weighted graph Laplacian, with some nodes tied to ground.
// Branches and chains, which are most of a real network, are eliminated directly; what remains is
// ordered by AMD and factorised by LDL.
#pragma once

#include "base/network_model.h"

typedef struct SparsePlan SparsePlan;

typedef struct {
    // Node i's weight to ground is weights[i]; link k adds its weight to weights[slots[k]].
    double *weights;
    const int *slots;
    double *values; // by node: the right-hand side, and then the solution
    SparsePlan *plan;
} SparseSystem;

// Only junctions are unknowns; the solution is 0 at other nodes. `plan` is NULL when the factor
// would be too large to hold.
SparseSystem sparse_create(Arena *arena, const Network *network);
void sparse_clear(SparseSystem *system);
// Uses up the weights. False when the matrix is singular.
bool sparse_solve(SparseSystem *system);
