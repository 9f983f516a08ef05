// Which nodes the open links join to a source, and the part that each link plays as a result.
#include "hydraulics/network/internal.h"

// Only flow forced through closed links takes a head this far from the ground, in m.
#define ABSURD_PRESSURE 1e4

// Each role is a bit in a set of those that a search may cross.
enum {
    BY_LAW = 1 << ROLE_PLAIN | 1 << ROLE_LAW | 1 << ROLE_STARTING,
    NOT_CLOSED = BY_LAW | 1 << ROLE_FIXES_FLOW | 1 << ROLE_FIXES_HEAD,
    ANY_ROLE = NOT_CLOSED | 1 << ROLE_CLOSED,
};

// Clears `unreached` outwards from the `count` nodes in the queue. Returns the nodes reached.
static size_t spread(NetSolver *solver, size_t count, unsigned roles, bool *unreached) {
    for (size_t next = 0; next < count; next++) {
        int node = solver->queue[next];
        for (int at = solver->first_incident[node]; at < solver->first_incident[node + 1]; at++) {
            int k = solver->incident[at];
            int other = solver->branches[k].from + solver->branches[k].to - node;
            if (unreached[other] && roles >> solver->roles[k] & 1) {
                unreached[other] = false;
                solver->queue[count++] = other;
            }
        }
    }
    return count;
}

static size_t queue_sources(NetSolver *solver, bool *unreached) {
    memset(unreached, true, solver->node_count);
    VEC_EACH (i, solver->sources) {
        solver->queue[i] = solver->sources.items[i];
        unreached[solver->queue[i]] = false;
    }
    return solver->sources.count;
}

void zones_create(NetSolver *solver) {
    int *first = solver->first_incident = NEW_ARRAY(solver->arena, int, solver->node_count + 2);
    solver->incident = NEW_ARRAY(solver->arena, int, 2 * solver->link_count);
    for (size_t k = 0; k < solver->link_count; k++) {
        first[solver->branches[k].from + 2]++;
        first[solver->branches[k].to + 2]++;
    }
    for (size_t i = 2; i < solver->node_count + 2; i++)
        first[i] += first[i - 1];
    for (size_t k = 0; k < solver->link_count; k++) {
        solver->incident[first[solver->branches[k].from + 1]++] = (int)k;
        solver->incident[first[solver->branches[k].to + 1]++] = (int)k;
    }
    spread(solver, queue_sources(solver, solver->adrift), ANY_ROLE, solver->adrift);
    for (size_t i = 0; i < solver->node_count; i++)
        if (solver->adrift[i])
            VEC_PUSH(solver->arena, solver->islands, (int)i);
}

static Role role_of(const NetSolver *solver, int k) {
    const Operation *operation = &solver->operations[k];
    if (is_closed(operation))
        return ROLE_CLOSED;
    if (operation->status != NET_ACTIVE)
        return ROLE_LAW;
    NetLinkKind kind = link_at(solver, k)->kind;
    if (kind == NET_PRV || kind == NET_PSV)
        return ROLE_FIXES_HEAD;
    return kind == NET_FCV ? ROLE_FIXES_FLOW : ROLE_LAW;
}

// A pump starts where its curve meets the present heads, when that is a sensible place.
static double starting_flow(const NetSolver *solver, int k) {
    const Operation *operation = &solver->operations[k];
    const Branch *branch = &solver->branches[k];
    double typical = operation->setting * operation->pump->typical_flow;
    if (solver->iterations == 0)
        return typical;
    double flow = pump_flow(operation->pump, operation->setting,
                            solver->head[branch->to] - solver->head[branch->from]);
    return fmin(fmax(flow, typical / 4), typical * 1.5);
}

static void change_role(NetSolver *solver, int k, Role role) {
    if (solver->roles[k] == ROLE_CLOSED || role == ROLE_CLOSED) {
        bool starts_pump = role != ROLE_CLOSED && solver->operations[k].pump;
        solver->flow[k] = starts_pump ? starting_flow(solver, k) : 0;
        if (role == ROLE_LAW && link_at(solver, k)->kind == NET_PIPE)
            role = ROLE_STARTING;
    }
    solver->roles[k] = (uint8_t)role;
}

static void find_adrift(NetSolver *solver) {
    size_t count = queue_sources(solver, solver->adrift);
    VEC_EACH (i, solver->regulators) {
        int k = solver->regulators.items[i], node = regulated_node(link_at(solver, k));
        if (solver->roles[k] == ROLE_FIXES_HEAD && solver->adrift[node]) {
            solver->adrift[node] = false;
            solver->queue[count++] = node;
        }
    }
    solver->any_adrift = spread(solver, count, BY_LAW, solver->adrift) < solver->node_count;
}

// Nothing drives a flow round a zone that has just been cut off, and it would die away slowly.
static void choose_path(NetSolver *solver, int k) {
    bool adrift = solver->adrift[solver->branches[k].from];
    if (solver->roles[k] == ROLE_PLAIN && adrift) {
        solver->roles[k] = ROLE_LAW;
        solver->flow[k] = 0;
    } else if (solver->roles[k] == ROLE_LAW && !adrift && link_at(solver, k)->kind == NET_PIPE &&
               solver->network->friction.law == NET_HAZEN_WILLIAMS) {
        solver->roles[k] = ROLE_PLAIN;
    }
}

void assign_roles(NetSolver *solver) {
    bool changed = solver->iterations == 0;
    for (int k = 0; k < (int)solver->link_count; k++) {
        Role role = role_of(solver, k), old = solver->roles[k];
        if (role != (BY_LAW >> old & 1 ? ROLE_LAW : old)) {
            change_role(solver, k, role);
            changed = true;
        }
    }
    if (changed)
        find_adrift(solver);
    solver->unusual.count = 0;
    for (int k = 0; k < (int)solver->link_count; k++) {
        choose_path(solver, k);
        if (solver->roles[k] != ROLE_PLAIN)
            VEC_PUSH(solver->arena, solver->unusual, k);
    }
    solver->roles_stale = false;
}

bool has_absurd_head(const NetSolver *solver, int node) {
    return fabs(solver->head[node] - solver->elevation[node]) > ABSURD_PRESSURE;
}

static bool is_starved(const NetSolver *solver, int node) {
    // An inflow may leave by an emitter, but nothing meets a demand that is cut off.
    return (solver->demand[node] > 0 && solver->supply[node] == NET_CUT_OFF) ||
           (solver->demand[node] != 0 && has_absurd_head(solver, node));
}

void classify_supply(NetSolver *solver) {
    for (size_t i = 0; i < solver->node_count; i++)
        solver->supply[i] = NET_SUPPLIED;
    if (!solver->any_adrift)
        return;
    bool *unreached = solver->unreached;
    spread(solver, queue_sources(solver, unreached), NOT_CLOSED, unreached);
    size_t count = 0;
    for (int i = 0; i < (int)solver->node_count; i++) {
        solver->supply[i] = unreached[i] ? NET_CUT_OFF : NET_SUPPLIED;
        unreached[i] = !((unreached[i] || solver->adrift[i]) && is_starved(solver, i));
        if (!unreached[i])
            solver->queue[count++] = i;
    }
    count = spread(solver, count, BY_LAW, unreached);
    for (size_t i = 0; i < count; i++)
        solver->supply[solver->queue[i]] = NET_STARVED;
}
