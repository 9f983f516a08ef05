// The iteration at one instant: Newton steps, with reviews of status between them.
#include "hydraulics/network/internal.h"

enum {
    // As EPANET does by default, switches are reviewed every other iteration at first, and then
    // only on convergence.
    REVIEW_EVERY = 2,
    LAST_EARLY_REVIEW = 10,
    // From here on, statuses change only on convergence, and then only one at a time.
    CAUTIOUS_FROM = 40,
    ONE_AT_A_TIME_FROM = 100,
    // From here on they do not change, which tells a cycle of statuses from a divergence.
    FROZEN_FROM = 400,
    MOST_ITERATIONS = 500,
    STEPS_BEFORE_DAMPING = 15,
    WORST_LISTED = 5,
};
#define DAMPED_SHARE 0.6

// Also leaves in `outflow` what each node takes. Returns the worst error of continuity.
static double measure_outflows(NetSolver *solver) {
    double *outflow = solver->outflow, worst = 0;
    memset(outflow, 0, solver->node_count * sizeof *outflow);
    for (size_t k = 0; k < solver->link_count; k++) {
        outflow[solver->branches[k].from] -= solver->flow[k];
        outflow[solver->branches[k].to] += solver->flow[k];
    }
    double *error = solver->imbalance;
    for (size_t i = 0; i < solver->node_count; i++)
        error[i] = outflow[i] - solver->demand[i];
    VEC_EACH (i, solver->outlets)
        error[solver->outlets.items[i].node] -= solver->outlets.items[i].flow;
    VEC_EACH (i, solver->sources)
        error[solver->sources.items[i]] = 0;
    VEC_EACH (i, solver->islands)
        error[solver->islands.items[i]] = 0;
    // Behind a valve that cannot meet a demand there is no balance to find.
    VEC_EACH (i, solver->regulators) {
        const Branch *valve = &solver->branches[solver->regulators.items[i]];
        int node = solver->adrift[valve->to] ? valve->to : valve->from;
        bool worsening = (error[node] < 0) == (solver->head[node] < 0);
        if (solver->adrift[node] && has_absurd_head(solver, node) && worsening)
            error[node] = 0;
    }
    double total = 0; // a NaN would slip through the comparisons, but not through a sum
    for (size_t i = 0; i < solver->node_count; i++) {
        outflow[i] -= error[i];
        worst = fabs(error[i]) > worst ? fabs(error[i]) : worst;
        total += error[i];
    }
    return isfinite(total) ? worst : INFINITY;
}

static bool has_converged(NetSolver *solver, Residuals residuals) {
    solver->state.head_residual = residuals.head;
    solver->state.flow_residual = residuals.flow;
    if (residuals.head > NET_HEAD_TOLERANCE || residuals.flow > NET_FLOW_TOLERANCE)
        return false;
    solver->state.flow_residual = measure_outflows(solver);
    return solver->state.flow_residual <= NET_FLOW_TOLERANCE;
}

static bool review_all(NetSolver *solver) {
    if (solver->iteration >= ONE_AT_A_TIME_FROM)
        return review_regulators(solver, 1) || review_switches(solver, 1) ||
               apply_pressure_controls(solver);
    bool regulators = review_regulators(solver, SIZE_MAX);
    bool switches = review_switches(solver, SIZE_MAX);
    // A control's order stays, so it must not act on pressures that a change of status will undo.
    return regulators || switches || apply_pressure_controls(solver);
}

// `stalled` counts the steps since the last review of everything.
static void review_early(NetSolver *solver, int stalled) {
    int iteration = solver->iteration;
    bool stuck = stalled % (2 * STEPS_BEFORE_DAMPING) == 0 && iteration < FROZEN_FROM;
    if (iteration < CAUTIOUS_FROM || stuck)
        review_regulators(solver, SIZE_MAX);
    if ((iteration <= LAST_EARLY_REVIEW && stalled % REVIEW_EVERY == 0) || stuck)
        review_switches(solver, SIZE_MAX);
}

static void note_unsettled(NetSolver *solver) {
    for (int k = 0; k < (int)solver->link_count; k++)
        if (solver->operations[k].last_change >= (ONE_AT_A_TIME_FROM + FROZEN_FROM) / 2)
            note_problem(solver, NET_UNSETTLED, k);
}

static double misfit_with_ends(const NetSolver *solver, int k) {
    const Branch *branch = &solver->branches[k];
    double ends = fmax(fabs(solver->imbalance[branch->from]), fabs(solver->imbalance[branch->to]));
    return fmax(link_misfit(solver, k), ends / NET_FLOW_TOLERANCE);
}

static void note_diverged(NetSolver *solver) {
    note_problem(solver, NET_DIVERGED, NET_NONE);
    measure_outflows(solver);
    for (int n = 0; n < WORST_LISTED; n++) {
        int worst = NET_NONE;
        double most = n == 0 ? -1 : 1;
        for (int k = 0; k < (int)solver->link_count; k++)
            if (!solver->listed[NET_DIVERGED][k] && misfit_with_ends(solver, k) > most) {
                most = misfit_with_ends(solver, k);
                worst = k;
            }
        note_problem(solver, NET_DIVERGED, worst);
    }
    note_unsettled(solver);
}

static void begin(NetSolver *solver) {
    solver->iteration = 0;
    solver->state.valid = true;
    VEC_EACH (i, solver->regulators)
        solver->operations[solver->regulators.items[i]].last_change = 0;
    if (solver->state.iterations > ONE_AT_A_TIME_FROM)
        for (size_t k = 0; k < solver->link_count; k++)
            solver->operations[k].last_change = 0;
    VEC_EACH (i, solver->pumps) {
        Operation *operation = &solver->operations[solver->pumps.items[i]];
        if (operation->pump->kind == PUMP_BY_POWER && operation->hold == HOLD_PUMP_HEAD) {
            operation->hold = HOLD_NONE;
            solver->roles_stale = true;
        }
    }
}

bool balance_network(NetSolver *solver) {
    begin(solver);
    for (int stalled = 0;; stalled++) {
        solver->state.iterations = solver->iteration;
        if (has_converged(solver, linearise(solver)) && stalled > 0) {
            if (solver->iteration >= FROZEN_FROM) {
                note_problem(solver, NET_UNSETTLED, NET_NONE);
                note_unsettled(solver);
                return false;
            }
            if (!review_all(solver))
                return true;
            stalled = -1;
            continue;
        }
        if (solver->iteration == MOST_ITERATIONS || !sparse_solve(&solver->system))
            break;
        take_step(solver, stalled >= STEPS_BEFORE_DAMPING && stalled % 2 ? DAMPED_SHARE : 1);
        solver->iteration++;
        solver->iterations++;
        review_early(solver, stalled + 1);
    }
    note_diverged(solver);
    return false;
}
