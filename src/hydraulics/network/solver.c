// Sets the solver up, and carries it through time.
#include "hydraulics/network/internal.h"

static void allocate(NetSolver *solver) {
    Arena *arena = solver->arena;
    size_t nodes = solver->node_count, links = solver->link_count;
    solver->head = NEW_ARRAY(arena, double, nodes);
    solver->demand = NEW_ARRAY(arena, double, nodes);
    solver->outflow = NEW_ARRAY(arena, double, nodes);
    solver->imbalance = NEW_ARRAY(arena, double, nodes);
    solver->elevation = NEW_ARRAY(arena, double, nodes);
    solver->adrift = NEW_ARRAY(arena, bool, nodes);
    solver->unreached = NEW_ARRAY(arena, bool, nodes);
    solver->supply = NEW_ARRAY(arena, NetSupply, nodes);
    solver->tank_of = NEW_ARRAY(arena, int, nodes);
    solver->queue = NEW_ARRAY(arena, int, nodes);
    solver->branches = NEW_ARRAY(arena, Branch, links);
    solver->operations = NEW_ARRAY(arena, Operation, links);
    solver->roles = NEW_ARRAY(arena, uint8_t, links);
    solver->flow = NEW_ARRAY(arena, double, links);
    solver->conductance = NEW_ARRAY(arena, double, links);
    solver->excess = NEW_ARRAY(arena, double, links);
    solver->reported_flow = NEW_ARRAY(arena, double, links);
    solver->reported_status = NEW_ARRAY(arena, NetStatus, links);
    solver->proposal_of = NEW_ARRAY(arena, size_t, links);
    solver->factors = NEW_ARRAY(arena, double, solver->network->patterns.count);
    for (int kind = 0; kind < NET_PROBLEM_KINDS; kind++)
        solver->listed[kind] = NEW_ARRAY(arena, bool, nodes > links ? nodes : links);
}

static void enlist_link(NetSolver *solver, int k) {
    const NetLink *link = link_at(solver, k);
    solver->branches[k] = (Branch){link->from, link->to};
    if (link->kind == NET_PRV || link->kind == NET_PSV)
        VEC_PUSH(solver->arena, solver->regulators, k);
    if (link->kind == NET_PUMP) {
        PumpLaw *law = NEW(solver->arena, PumpLaw);
        pump_law(solver->network, link, law);
        solver->operations[k].pump = law;
        VEC_PUSH(solver->arena, solver->pumps, k);
    }
    if (link->kind == NET_PUMP || link->kind == NET_FCV || link->check_valve ||
        node_at(solver, link->from)->kind == NET_TANK ||
        node_at(solver, link->to)->kind == NET_TANK)
        VEC_PUSH(solver->arena, solver->switches, k);
}

NetSolver *network_solver(Arena *arena, const Network *network) {
    NetSolver *solver = NEW(arena, NetSolver);
    solver->arena = arena;
    solver->network = network;
    solver->node_count = network->nodes.count;
    solver->link_count = network->links.count;
    allocate(solver);
    for (int i = 0; i < (int)solver->node_count; i++) {
        solver->tank_of[i] = NET_NONE;
        if (node_at(solver, i)->kind != NET_JUNCTION)
            VEC_PUSH(arena, solver->sources, i);
    }
    for (int k = 0; k < (int)solver->link_count; k++)
        enlist_link(solver, k);
    zones_create(solver);
    solver->system = sparse_create(arena, network);
    power_table_fill(&solver->power, network->friction.flow_exponent - 1);
    return solver;
}

static void reset_link(NetSolver *solver, int k) {
    const NetFriction *friction = &solver->network->friction;
    const NetLink *link = link_at(solver, k);
    if (link->kind == NET_PIPE)
        solver->branches[k].resistance = pipe_resistance(friction, link);
    if (link->kind != NET_PUMP)
        solver->branches[k].local = local_resistance(friction, link->minor_loss, link->diameter);
    NetStatus order = link->kind == NET_PUMP && link->setting <= 0 ? NET_CLOSED : link->status;
    solver->operations[k] = (Operation){.order = order,
                                        .status = order,
                                        .setting = link->setting,
                                        .pump = solver->operations[k].pump};
    solver->roles[k] = ROLE_CLOSED;
    solver->flow[k] = 0;
}

static void reset(NetSolver *solver) {
    solver->state = (NetState){.head = solver->head,
                               .outflow = solver->outflow,
                               .supply = solver->supply,
                               .flow = solver->reported_flow,
                               .status = solver->reported_status};
    for (int i = 0; i < (int)solver->node_count; i++) {
        solver->head[i] = solver->elevation[i] = node_at(solver, i)->elevation;
        solver->outflow[i] = 0;
    }
    for (int k = 0; k < (int)solver->link_count; k++)
        reset_link(solver, k);
    tanks_reset(solver);
    outlets_create(solver);
    problems_reset(solver);
    solver->pattern_period = -1;
    solver->steps = solver->iterations = 0;
    solver->roles_stale = true;
    solver->stopped = false;
}

static double factor_of(const NetSolver *solver, int pattern) {
    return pattern == NET_NONE ? 1 : solver->factors[pattern];
}

static void set_demands(NetSolver *solver) {
    const Network *network = solver->network;
    memset(solver->demand, 0, solver->node_count * sizeof(double));
    solver->system_demand = 0;
    VEC_EACH (i, network->demands) {
        const NetDemand *demand = &network->demands.items[i];
        double flow = demand->flow * factor_of(solver, demand->pattern) * network->demand_factor;
        solver->demand[demand->node] += flow;
        solver->system_demand += flow > 0 ? flow : 0;
    }
    outlets_take_demands(solver);
}

static void follow_patterns(NetSolver *solver) {
    const Network *network = solver->network;
    long period = (solver->state.time + network->times.pattern_start) / network->times.pattern_step;
    if (period != solver->pattern_period) {
        solver->pattern_period = period;
        VEC_EACH (i, network->patterns) {
            Doubles factors = network->patterns.items[i].factors;
            solver->factors[i] = factors.count ? factors.items[(size_t)period % factors.count] : 1;
        }
        set_demands(solver);
    }
    VEC_EACH (i, solver->sources) {
        const NetNode *node = node_at(solver, solver->sources.items[i]);
        if (node->head_pattern != NET_NONE)
            solver->head[solver->sources.items[i]] =
                node->elevation * factor_of(solver, node->head_pattern);
    }
    VEC_EACH (i, solver->pumps) {
        int k = solver->pumps.items[i], pattern = link_at(solver, k)->speed_pattern;
        if (pattern != NET_NONE)
            apply_action(solver, &(NetAction){k, NET_OPEN, true, factor_of(solver, pattern)});
    }
}

// What seeps through a closed link is a device of the method: it fills no tank.
static void discount_closed_links(NetSolver *solver) {
    VEC_EACH (i, solver->unusual) {
        int k = solver->unusual.items[i];
        const NetLink *link = link_at(solver, k);
        if (solver->roles[k] != ROLE_CLOSED)
            continue;
        if (node_at(solver, link->from)->kind != NET_JUNCTION)
            solver->outflow[link->from] += solver->flow[k];
        if (node_at(solver, link->to)->kind != NET_JUNCTION)
            solver->outflow[link->to] -= solver->flow[k];
    }
}

static void solve_instant(NetSolver *solver) {
    solver->steps++;
    if (!solver->system.plan || solver->steps > NET_MOST_STEPS + 1) {
        note_problem(solver, solver->system.plan ? NET_TOO_LONG : NET_TOO_DENSE, NET_NONE);
        solver->stopped = true;
        return;
    }
    follow_patterns(solver);
    apply_timed_and_level_controls(solver);
    solver->state.converged = balance_network(solver);
    solver->stopped = !solver->state.converged;
    if (solver->stopped)
        return;
    discount_closed_links(solver);
    classify_supply(solver);
    find_problems(solver);
}

static const NetState *report(NetSolver *solver) {
    for (size_t k = 0; k < solver->link_count; k++) {
        const Operation *operation = &solver->operations[k];
        solver->reported_status[k] = is_closed(operation) ? NET_CLOSED : operation->status;
        solver->reported_flow[k] = is_closed(operation) ? 0 : solver->flow[k];
    }
    return &solver->state;
}

const NetState *network_solve(NetSolver *solver) {
    reset(solver);
    solve_instant(solver);
    return report(solver);
}

static long sooner(long step, long other) {
    return other > 0 && other < step ? other : step;
}

static long until_multiple(long time, long period) {
    return period - time % period;
}

static long until_report(const NetTimes *times, long now) {
    if (now < times->report_start)
        return times->report_start - now;
    return until_multiple(now - times->report_start, times->report_step);
}

static long next_step(const NetSolver *solver) {
    const NetTimes *times = &solver->network->times;
    long now = solver->state.time, step = sooner(times->step, times->duration - now);
    step = sooner(step, until_multiple(now + times->pattern_start, times->pattern_step));
    step = sooner(step, until_multiple(now, times->report_step));
    step = sooner(step, until_report(times, now));
    VEC_EACH (i, solver->tanks) {
        const SolverTank *tank = &solver->tanks.items[i];
        double limit = solver->outflow[tank->node] > 0 ? tank->max_volume : tank->min_volume;
        step = tank_time_to(solver, tank, limit, step);
    }
    return time_to_next_control(solver, step);
}

bool network_period_fits(const Network *network, Diagnostics *diagnostics) {
    const NetTimes *times = &network->times;
    long steps = times->duration / times->step;
    long tests = network->rules.count > 0 ? times->duration / times->rule_step : 0;
    bool too_long = steps > NET_MOST_STEPS;
    double work = (double)steps * (double)network->links.count;
    if (too_long || tests > NET_MOST_RULE_CHECKS)
        diag_error(diagnostics, times->span, "el periodo tiene %ld pasos%s, y el límite es de %d",
                   too_long ? steps : tests, too_long ? "" : " de reglas",
                   too_long ? NET_MOST_STEPS : NET_MOST_RULE_CHECKS);
    else if (work > NET_MOST_LINK_STEPS)
        diag_error(diagnostics, times->span,
                   "el periodo tiene %ld pasos de %zu tramos, y el límite de su producto es de %d",
                   steps, network->links.count, NET_MOST_LINK_STEPS);
    else
        return true;
    diag_hint(diagnostics, "acorte la duración, o alargue el paso de cálculo");
    return false;
}

const NetState *network_solve_next(NetSolver *solver) {
    const NetTimes *times = &solver->network->times;
    long due = solver->state.time + until_report(times, solver->state.time);
    while (!solver->stopped && solver->state.time < times->duration) {
        long step = next_step(solver);
        if (solver->network->rules.count > 0)
            step = advance_under_rules(solver, step);
        else
            tanks_advance(solver, step);
        solver->state.time += step;
        solve_instant(solver);
        if (!solver->stopped && solver->state.time == due)
            return report(solver);
    }
    return NULL;
}

size_t network_step_count(const NetSolver *solver) {
    return solver->steps;
}

const NetState *network_state_copy(Arena *arena, const Network *network, const NetState *state) {
    size_t nodes = network->nodes.count, links = network->links.count;
    NetState *copy = arena_copy(arena, state, 1, sizeof *state);
    copy->head = arena_copy(arena, state->head, nodes, sizeof(double));
    copy->outflow = arena_copy(arena, state->outflow, nodes, sizeof(double));
    copy->supply = arena_copy(arena, state->supply, nodes, sizeof(NetSupply));
    copy->flow = arena_copy(arena, state->flow, links, sizeof(double));
    copy->status = arena_copy(arena, state->status, links, sizeof(NetStatus));
    return copy;
}
