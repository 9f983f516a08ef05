// The linear equations of one iteration. The unknowns are corrections to the heads, not the heads
// themselves, so that rounding errors shrink with the residuals.
#include "hydraulics/network/internal.h"

#include "base/number.h"

// The gradient never goes below these, in m per m³/s. They bound the matrix's condition number
// and do not move the solution. A zone adrift hangs from closed links alone, and needs more.
#define LEAST_GRADIENT 1e-6
#define LEAST_GRADIENT_ADRIFT 1e-2
// What ties a node to the head that a valve gives it, in m³/s per m.
#define REGULATOR_CONDUCTANCE 1e9
#define STARTING_VELOCITY 0.3
#define LARGEST_GAIN 1e3
enum { STEPS_BEFORE_EXTRAPOLATING = 6 };

static inline double larger(double a, double b) {
    return a > b ? a : b;
}

int regulated_node(const NetLink *valve) {
    return valve->kind == NET_PRV ? valve->to : valve->from;
}

double regulated_head(const NetSolver *solver, int link) {
    return node_at(solver, regulated_node(link_at(solver, link)))->elevation +
           solver->operations[link].setting;
}

static NetLoss loss_by_law(const NetSolver *solver, int k, double flow) {
    const NetLink *link = link_at(solver, k);
    const Operation *operation = &solver->operations[k];
    if (link->kind == NET_PIPE)
        return pipe_loss_with(&solver->network->friction, link, solver->branches[k].resistance,
                              solver->branches[k].local, flow);
    if (link->kind == NET_PUMP)
        return pump_loss(operation->pump, operation->setting, flow);
    return valve_loss(solver->network, link, operation->order == NET_ACTIVE, operation->setting,
                      flow);
}

// A line through the origin has no preferred direction, so it leaves no flow circling in a loop.
static NetLoss starting_loss(const NetSolver *solver, int k) {
    double diameter = link_at(solver, k)->diameter;
    double typical = STARTING_VELOCITY * PI * diameter * diameter / 4;
    double gradient = loss_by_law(solver, k, typical).loss / typical;
    return (NetLoss){gradient * solver->flow[k], gradient};
}

static void set_law(NetSolver *solver, int k, NetLoss law, Residuals *residuals) {
    const Branch *branch = &solver->branches[k];
    bool adrift = solver->adrift[branch->from];
    double misfit = solver->head[branch->from] - solver->head[branch->to] - law.loss;
    solver->conductance[k] =
        1 / larger(law.gradient, adrift ? LEAST_GRADIENT_ADRIFT : LEAST_GRADIENT);
    solver->excess[k] = misfit * solver->conductance[k];
    residuals->head = larger(residuals->head, fabs(misfit));
    if (!adrift)
        residuals->flow = larger(residuals->flow, fabs(solver->excess[k]));
}

static void set_flow(NetSolver *solver, int k, double flow, Residuals *residuals) {
    const Branch *branch = &solver->branches[k];
    double leak = CLOSED_CONDUCTANCE * (solver->head[branch->from] - solver->head[branch->to]);
    solver->conductance[k] = CLOSED_CONDUCTANCE;
    solver->excess[k] = flow + leak - solver->flow[k];
    residuals->flow = larger(residuals->flow, fabs(solver->excess[k]));
}

static void set_head(NetSolver *solver, int k, Residuals *residuals) {
    int node = regulated_node(link_at(solver, k));
    double misfit = regulated_head(solver, k) - solver->head[node];
    solver->conductance[k] = CLOSED_CONDUCTANCE;
    solver->excess[k] = 0;
    solver->system.weights[node] += REGULATOR_CONDUCTANCE;
    solver->system.values[node] += REGULATOR_CONDUCTANCE * misfit;
    residuals->head = larger(residuals->head, fabs(misfit));
}

static void linearise_unusual(NetSolver *solver, int k, Residuals *residuals) {
    switch ((Role)solver->roles[k]) {
    case ROLE_PLAIN:
    case ROLE_LAW:
        set_law(solver, k, loss_by_law(solver, k, solver->flow[k]), residuals);
        break;
    case ROLE_STARTING:
        set_law(solver, k, starting_loss(solver, k), residuals);
        residuals->head = INFINITY;
        break;
    case ROLE_CLOSED:
        set_flow(solver, k, 0, residuals);
        break;
    case ROLE_FIXES_FLOW:
        set_flow(solver, k, solver->operations[k].setting, residuals);
        break;
    case ROLE_FIXES_HEAD:
        set_head(solver, k, residuals);
        break;
    }
}

// set_law for Hazen-Williams pipes, written out: a run spends most of its time here.
static Residuals linearise_plain(NetSolver *solver) {
    const double *restrict head = solver->head, *restrict flow = solver->flow;
    double *restrict conductance = solver->conductance, *restrict excess = solver->excess;
    double exponent = solver->network->friction.flow_exponent, worst_head = 0, worst_flow = 0;
    for (size_t k = 0; k < solver->link_count; k++) {
        if (solver->roles[k] != ROLE_PLAIN)
            continue;
        const Branch *branch = &solver->branches[k];
        double size = larger(fabs(flow[k]), NET_CREEPING_FLOW), local = branch->local * size;
        double secant = branch->resistance * power_of(&solver->power, size);
        double misfit = head[branch->from] - head[branch->to] - (secant + local) * flow[k];
        conductance[k] = 1 / larger(exponent * secant + 2 * local, LEAST_GRADIENT);
        excess[k] = misfit * conductance[k];
        worst_head = larger(worst_head, fabs(misfit));
        worst_flow = larger(worst_flow, fabs(excess[k]));
    }
    return (Residuals){worst_head, worst_flow};
}

static void assemble(NetSolver *solver) {
    double *restrict weights = solver->system.weights, *restrict values = solver->system.values;
    for (size_t i = 0; i < solver->node_count; i++)
        values[i] -= solver->demand[i];
    for (size_t k = 0; k < solver->link_count; k++) {
        double flow = solver->flow[k] + solver->excess[k];
        weights[solver->system.slots[k]] += solver->conductance[k];
        values[solver->branches[k].from] -= flow;
        values[solver->branches[k].to] += flow;
    }
    VEC_EACH (i, solver->islands) {
        int node = solver->islands.items[i];
        weights[node] += CLOSED_CONDUCTANCE;
        values[node] -=
            CLOSED_CONDUCTANCE * (solver->head[node] - node_at(solver, node)->elevation);
    }
}

Residuals linearise(NetSolver *solver) {
    if (solver->roles_stale)
        assign_roles(solver);
    sparse_clear(&solver->system);
    Residuals residuals = linearise_plain(solver);
    VEC_EACH (i, solver->unusual)
        linearise_unusual(solver, solver->unusual.items[i], &residuals);
    outlets_linearise(solver, &residuals);
    assemble(solver);
    return residuals;
}

double link_misfit(const NetSolver *solver, int link) {
    double flow = fabs(solver->excess[link]);
    bool by_law = solver->roles[link] == ROLE_PLAIN || solver->roles[link] == ROLE_LAW;
    double head = by_law ? flow / solver->conductance[link] : 0;
    return isnan(flow) ? INFINITY : fmax(flow / NET_FLOW_TOLERANCE, head / NET_HEAD_TOLERANCE);
}

// In a loop a valve's flow comes back to it, and its corrections shrink slowly or not at all. The
// secant through the last two tells how many of them remain.
static double extrapolated(const Operation *operation, double flow, double correction) {
    double slope = (correction - operation->last_correction) / (flow - operation->last_flow);
    double gain = slope < -1 / LARGEST_GAIN ? -1 / slope : LARGEST_GAIN;
    double limit = fmax(fabs(correction), fabs(flow) + STATUS_FLOW_MARGIN);
    return fmax(-limit, fmin(gain * correction, limit));
}

// A regulating valve passes what its node took from the tie. The other end learns of it in the
// next iteration, which keeps the matrix symmetric.
static void step_regulator(NetSolver *solver, int k, double share) {
    const NetLink *valve = link_at(solver, k);
    int node = regulated_node(valve);
    double misfit = regulated_head(solver, k) - solver->head[node];
    double taken = REGULATOR_CONDUCTANCE * (misfit - solver->system.values[node]);
    double flow = solver->flow[k], correction = valve->kind == NET_PRV ? taken : -taken;
    Operation *operation = &solver->operations[k];
    bool slow = !solver->adrift[valve->from] && !solver->adrift[valve->to] &&
                solver->iteration - operation->last_change >= STEPS_BEFORE_EXTRAPOLATING &&
                solver->iteration % 3 == 0 && fabs(correction) > NET_FLOW_TOLERANCE / 2 &&
                fabs(correction) > fabs(operation->last_correction) / 2;
    solver->flow[k] += slow ? extrapolated(operation, flow, correction) : share * correction;
    operation->last_flow = flow;
    operation->last_correction = correction;
}

static void step_unusual(NetSolver *solver, int k, double share) {
    if (solver->roles[k] == ROLE_FIXES_HEAD)
        step_regulator(solver, k, share);
    if (solver->roles[k] == ROLE_STARTING) {
        solver->roles[k] = ROLE_LAW;
        solver->roles_stale = true;
    }
}

void take_step(NetSolver *solver, double share) {
    const double *restrict change = solver->system.values;
    double *restrict flow = solver->flow;
    for (size_t k = 0; k < solver->link_count; k++) {
        const Branch *branch = &solver->branches[k];
        flow[k] += share * (solver->excess[k] +
                            solver->conductance[k] * (change[branch->from] - change[branch->to]));
    }
    VEC_EACH (i, solver->unusual)
        step_unusual(solver, solver->unusual.items[i], share);
    outlets_step(solver, share);
    for (size_t i = 0; i < solver->node_count; i++)
        solver->head[i] += change[i];
}
