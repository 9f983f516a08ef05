// When valves, pumps and the links of full or empty tanks open and close. The conditions are
// those of the EPANET 2.2 manual, chapter 13.
#include "hydraulics/network/internal.h"

// A link's ends and flow, as the conditions read them.
typedef struct {
    double upstream, downstream, flow;
    double open_loss; // of a valve that is fully open
} Reading;

static Reading read_link(const NetSolver *solver, int k) {
    const Branch *branch = &solver->branches[k];
    double flow = solver->flow[k];
    return (Reading){solver->head[branch->from], solver->head[branch->to], flow,
                     branch->local * flow * flow};
}

static bool above(double a, double b) {
    return a > b + STATUS_HEAD_MARGIN;
}

static bool backwards(Reading now) {
    return now.flow < -STATUS_FLOW_MARGIN;
}

static NetStatus reducing_status(NetStatus status, Reading now, double target) {
    if (status != NET_CLOSED && backwards(now))
        return NET_CLOSED;
    switch (status) {
    case NET_ACTIVE:
        return above(target, now.upstream - now.open_loss) ? NET_OPEN : NET_ACTIVE;
    case NET_OPEN:
        return above(now.downstream, target) ? NET_ACTIVE : NET_OPEN;
    case NET_CLOSED:
        break;
    }
    if (above(now.upstream, target) && above(target, now.downstream))
        return NET_ACTIVE;
    return above(target, now.upstream) && above(now.upstream, now.downstream) ? NET_OPEN
                                                                              : NET_CLOSED;
}

static NetStatus sustaining_status(NetStatus status, Reading now, double target) {
    if (status != NET_CLOSED && backwards(now))
        return NET_CLOSED;
    switch (status) {
    case NET_ACTIVE:
        return above(now.downstream + now.open_loss, target) ? NET_OPEN : NET_ACTIVE;
    case NET_OPEN:
        return above(target, now.upstream) ? NET_ACTIVE : NET_OPEN;
    case NET_CLOSED:
        break;
    }
    if (!above(now.upstream, now.downstream))
        return NET_CLOSED;
    if (above(now.downstream, target))
        return NET_OPEN;
    return above(now.upstream, target) ? NET_ACTIVE : NET_CLOSED;
}

static NetStatus flow_control_status(NetStatus status, Reading now, double setting) {
    if (above(now.downstream, now.upstream) || backwards(now))
        return NET_OPEN;
    if (status == NET_ACTIVE)
        return above(now.open_loss, now.upstream - now.downstream) ? NET_OPEN : NET_ACTIVE;
    return now.flow >= setting ? NET_ACTIVE : NET_OPEN;
}

static NetStatus check_valve_status(NetStatus status, Reading now) {
    if (above(now.downstream, now.upstream) || backwards(now))
        return NET_CLOSED;
    return above(now.upstream, now.downstream) ? NET_OPEN : status;
}

// Whether the tank at one end, being full or empty, refuses what the link would do.
static bool tank_refuses(const NetSolver *solver, int k, bool at_start) {
    const NetLink *link = link_at(solver, k);
    int index = at_start ? link->from : link->to;
    if (solver->tank_of[index] == NET_NONE)
        return false;
    const NetNode *node = node_at(solver, index);
    double level = solver->head[index] - node->elevation;
    bool full = !node->tank.overflows && !above(node->tank.max_level, level);
    bool empty = !above(level, node->tank.min_level);
    if (link->kind == NET_PUMP)
        return at_start ? empty : full;
    Reading out = read_link(solver, k);
    if (!at_start)
        out = (Reading){out.downstream, out.upstream, -out.flow};
    Reading in = {out.downstream, out.upstream, -out.flow};
    NetStatus now = solver->operations[k].hold == HOLD_TANK ? NET_CLOSED : NET_OPEN;
    return (full && check_valve_status(now, out) == NET_CLOSED) ||
           (empty && check_valve_status(now, in) == NET_CLOSED);
}

static bool pump_stalls(const Operation *operation, Reading now) {
    double shutoff = operation->setting * operation->setting * operation->pump->shutoff;
    if (operation->pump->kind == PUMP_BY_POWER)
        return operation->hold == HOLD_PUMP_HEAD || fabs(now.flow) < NO_FLOW;
    return above(now.downstream - now.upstream, shutoff);
}

static Hold hold_of(const NetSolver *solver, int k) {
    const Operation *operation = &solver->operations[k];
    if (tank_refuses(solver, k, true) || tank_refuses(solver, k, false))
        return HOLD_TANK;
    if (operation->pump && operation->hold != HOLD_TANK &&
        pump_stalls(operation, read_link(solver, k)))
        return HOLD_PUMP_HEAD;
    return HOLD_NONE;
}

static bool change_status(NetSolver *solver, int k, NetStatus status, Hold hold) {
    Operation *operation = &solver->operations[k];
    if (operation->status == status && operation->hold == hold)
        return false;
    operation->status = status;
    operation->hold = hold;
    operation->last_change = solver->iteration;
    solver->roles_stale = true;
    return true;
}

// One link at a time starts from a different one each time, to break out of a cycle.
static int in_turn(const NetSolver *solver, NetIndexes links, size_t i) {
    return links.items[(i + (size_t)solver->iteration) % links.count];
}

bool review_regulators(NetSolver *solver, size_t most) {
    size_t changed = 0;
    for (size_t i = 0; i < solver->regulators.count && changed < most; i++) {
        int k = in_turn(solver, solver->regulators, i);
        const Operation *operation = &solver->operations[k];
        if (operation->order != NET_ACTIVE)
            continue;
        NetStatus status =
            (link_at(solver, k)->kind == NET_PRV ? reducing_status : sustaining_status)(
                operation->status, read_link(solver, k), regulated_head(solver, k));
        changed += change_status(solver, k, status, operation->hold);
    }
    return changed > 0;
}

bool review_switches(NetSolver *solver, size_t most) {
    size_t changed = 0;
    for (size_t i = 0; i < solver->switches.count && changed < most; i++) {
        int k = in_turn(solver, solver->switches, i);
        const Operation *operation = &solver->operations[k];
        const NetLink *link = link_at(solver, k);
        NetStatus status = operation->status;
        if (operation->order == NET_CLOSED)
            continue;
        if (link->check_valve)
            status = check_valve_status(status, read_link(solver, k));
        else if (link->kind == NET_FCV && operation->order == NET_ACTIVE)
            status = flow_control_status(status, read_link(solver, k), operation->setting);
        Hold hold = status == NET_CLOSED ? HOLD_NONE : hold_of(solver, k);
        changed += change_status(solver, k, status, hold);
    }
    return changed > 0;
}

// Opening a pump also puts it at full speed.
static Operation ordered(const NetSolver *solver, const NetAction *action) {
    Operation result = solver->operations[action->link];
    NetLinkKind kind = link_at(solver, action->link)->kind;
    if (!action->has_setting) {
        result.order = action->status;
        if (kind == NET_PUMP)
            result.setting = action->status == NET_OPEN ? 1 : 0;
    } else if (network_is_valve(kind)) {
        result.order = NET_ACTIVE;
        result.setting = action->setting;
    } else {
        result.order = action->setting > 0 ? NET_OPEN : NET_CLOSED;
        result.setting = kind == NET_PUMP ? action->setting : 0;
    }
    return result;
}

bool action_matters(const NetSolver *solver, const NetAction *action) {
    const Operation *now = &solver->operations[action->link];
    Operation next = ordered(solver, action);
    return next.order != now->order || (next.order != NET_CLOSED && next.setting != now->setting);
}

void apply_action(NetSolver *solver, const NetAction *action) {
    if (!action_matters(solver, action))
        return;
    Operation *operation = &solver->operations[action->link];
    *operation = ordered(solver, action);
    operation->last_change = solver->iteration;
    change_status(solver, action->link, operation->order, HOLD_NONE);
}
