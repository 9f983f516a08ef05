// Heads and flows in a pipe network, at one instant or over a period, by the global gradient
// method (Todini and Pilati, 1988). docs/networks.md has the methods and conventions.
#pragma once

#include "base/network_model.h"

// A solution leaves no link further than this from its law, and no junction from continuity.
#define NET_HEAD_TOLERANCE 1e-4 // m
#define NET_FLOW_TOLERANCE 1e-6 // m³/s

typedef enum {
    // These void the result.
    NET_DIVERGED,   // the links furthest from their laws
    NET_UNSETTLED,  // the links that keep opening and closing
    NET_UNSUPPLIED, // junctions
    NET_TOO_LONG,   // more than NET_MOST_STEPS; no elements
    NET_TOO_DENSE,  // the factor of its matrix would not fit; no elements
    // These do not.
    NET_NEGATIVE_PRESSURE, // junctions with demand
    NET_SHORT_OF_PRESSURE, // junctions that get part of a pressure-driven demand
    NET_PUMP_STALLED,      // it cannot give the head
    NET_PUMP_RUNAWAY,      // beyond the end of its curve
    NET_VALVE_SHORT,       // a flow control valve that does not reach its setting
    NET_PROBLEM_KINDS,
} NetProblemKind;

typedef struct {
    size_t steps; // how many it arose in; 0 when it never did
    long first_time;
    VEC(int) elements; // all that it ever touched, in the order found
} NetProblem;

typedef struct NetSolver NetSolver;

// The network must outlive the solver, and keep its elements and their ends.
NetSolver *network_solver(Arena *arena, const Network *network);
// Solves time 0 afresh, with the sizes, levels and demands that the network has now. The state is
// the solver's, and changes when it moves on.
const NetState *network_solve(NetSolver *solver);
// Whether the period is within the limits on steps. If not, it says so.
bool network_period_fits(const Network *network, Diagnostics *diagnostics);
// Goes on from the last solution to the next report time. NULL when the period is over, or when
// it cannot go on.
const NetState *network_solve_next(NetSolver *solver);

// What has arisen since network_solve, indexed by NetProblemKind.
const NetProblem *network_problems(const NetSolver *solver);
// One that has arisen, in Spanish, with its elements and its time.
Str network_problem_text(const NetSolver *solver, NetProblemKind kind);
// Reports all that have. `context` starts each message, and may be empty.
// Returns false when one of them voids the result.
bool network_diagnose(const NetSolver *solver, Str context, bool with_warnings,
                      Diagnostics *diagnostics);
// The solutions since network_solve.
size_t network_step_count(const NetSolver *solver);

// A copy that stays as it is.
const NetState *network_state_copy(Arena *arena, const Network *network, const NetState *state);
