// Rules: actions on compound conditions, tested at every rule step between two solutions.
#include "hydraulics/network/internal.h"

// The seconds since the last test, both ends included.
typedef struct {
    long first, last;
} Interval;

static bool time_holds(const NetSolver *solver, const NetPremise *premise, Interval interval) {
    if (premise->variable == NET_CLOCK_TIME) {
        interval.first = (interval.first + solver->network->times.clock_start) % NET_DAY;
        interval.last = (interval.last + solver->network->times.clock_start) % NET_DAY;
    }
    long time = (long)premise->value;
    bool from_first = time >= interval.first, to_last = time <= interval.last;
    bool within = interval.last < interval.first ? from_first || to_last : from_first && to_last;
    const bool holds[] = {
        [NET_EQUAL] = within,
        [NET_UNEQUAL] = !within,
        [NET_LESS] =
            interval
                .last<time, [NET_AT_MOST] = interval.last <= time, [NET_GREATER] = interval.last>
                    time,
        [NET_AT_LEAST] = interval.last >= time,
    };
    return holds[premise->relation];
}

// EPANET's tolerance widens the strict comparisons and narrows the others. Models are tuned to it.
static bool value_holds(const NetPremise *premise, double value) {
    double over = value - premise->value, tolerance = premise->tolerance;
    const bool holds[] = {
        [NET_EQUAL] = fabs(over) <= tolerance, [NET_UNEQUAL] = fabs(over) >= tolerance,
        [NET_LESS] = over <= tolerance,        [NET_AT_MOST] = over <= -tolerance,
        [NET_GREATER] = over >= -tolerance,    [NET_AT_LEAST] = over >= tolerance,
    };
    return holds[premise->relation];
}

// NaN, which satisfies no relation, for a tank that is not heading that way.
static double time_to_limit(const NetSolver *solver, int node, bool filling) {
    double inflow = solver->outflow[node];
    if (solver->tank_of[node] == NET_NONE || (filling ? inflow : -inflow) <= NO_FLOW)
        return NAN;
    const SolverTank *tank = &solver->tanks.items[solver->tank_of[node]];
    return ((filling ? tank->max_volume : tank->min_volume) - tank->volume) / inflow;
}

static NetStatus status_now(const NetSolver *solver, int link) {
    const Operation *operation = &solver->operations[link];
    return is_closed(operation) ? NET_CLOSED : operation->status;
}

static double setting_now(const NetSolver *solver, int link) {
    const Operation *operation = &solver->operations[link];
    return operation->pump || operation->order == NET_ACTIVE ? operation->setting : NAN;
}

static bool premise_holds(const NetSolver *solver, const NetPremise *premise, Interval interval) {
    int at = premise->element;
    switch (premise->variable) {
    case NET_NODE_DEMAND:
        return value_holds(premise, solver->outflow[at]);
    case NET_NODE_HEAD:
        return value_holds(premise, solver->head[at]);
    case NET_NODE_PRESSURE:
        return value_holds(premise, solver->head[at] - node_at(solver, at)->elevation);
    case NET_FILL_TIME:
    case NET_DRAIN_TIME:
        return value_holds(premise, time_to_limit(solver, at, premise->variable == NET_FILL_TIME));
    case NET_LINK_FLOW:
        return value_holds(premise, fabs(solver->flow[at]));
    case NET_LINK_STATUS:
        return premise->relation ==
               (status_now(solver, at) == premise->status ? NET_EQUAL : NET_UNEQUAL);
    case NET_LINK_SETTING:
        return value_holds(premise, setting_now(solver, at));
    case NET_SYSTEM_DEMAND:
        return value_holds(premise, solver->system_demand);
    case NET_TIME:
    case NET_CLOCK_TIME:
        break;
    }
    return time_holds(solver, premise, interval);
}

static bool rule_holds(const NetSolver *solver, const NetRule *rule, Interval interval) {
    bool holds = true;
    VEC_EACH (i, rule->premises) {
        const NetPremise *premise = &rule->premises.items[i];
        if (!holds && !premise->alternative)
            return false;
        if (!holds || !premise->alternative)
            holds = premise_holds(solver, premise, interval);
    }
    return holds;
}

// Of several actions on one link, the first of the highest priority stands.
static void propose(NetSolver *solver, NetAction action, double priority) {
    size_t *place = &solver->proposal_of[action.link];
    if (*place == 0) {
        VEC_PUSH(solver->arena, solver->proposals, (Proposal){action, priority});
        *place = solver->proposals.count;
    } else if (priority > solver->proposals.items[*place - 1].priority) {
        solver->proposals.items[*place - 1] = (Proposal){action, priority};
    }
}

// A rule opens only what is closed, and closes only what is not: opening leaves a regulating valve
// regulating, and a running pump at its speed.
static bool carry_out(NetSolver *solver, const NetAction *action) {
    Operation *operation = &solver->operations[action->link];
    bool acts = action->has_setting
                    ? action_matters(solver, action)
                    : action->status == (is_closed(operation) ? NET_OPEN : NET_CLOSED);
    if (acts)
        apply_action(solver, action);
    return acts;
}

static bool test_rules(NetSolver *solver, Interval interval) {
    solver->proposals.count = 0;
    VEC_EACH (i, solver->network->rules) {
        const NetRule *rule = &solver->network->rules.items[i];
        NetActions actions = rule_holds(solver, rule, interval) ? rule->then : rule->otherwise;
        VEC_EACH (j, actions)
            propose(solver, actions.items[j], rule->priority);
    }
    bool acted = false;
    VEC_EACH (i, solver->proposals) {
        const NetAction *action = &solver->proposals.items[i].action;
        solver->proposal_of[action->link] = 0;
        acted |= carry_out(solver, action);
    }
    return acted;
}

long advance_under_rules(NetSolver *solver, long step) {
    long start = solver->state.time, now = start, rule_step = solver->network->times.rule_step;
    while (now < start + step) {
        long next = (now / rule_step + 1) * rule_step;
        Interval interval = {now + 1, next < start + step ? next : start + step};
        tanks_advance(solver, interval.last - now);
        now = interval.last;
        if (test_rules(solver, interval))
            break;
    }
    return now - start;
}
