// Simple controls: one action on one condition.
#include "hydraulics/network/internal.h"

static bool watches_node(const NetControl *control) {
    return control->trigger == NET_IF_BELOW || control->trigger == NET_IF_ABOVE;
}

static bool watches_junction(const NetSolver *solver, const NetControl *control) {
    return watches_node(control) && node_at(solver, control->node)->kind == NET_JUNCTION;
}

static const SolverTank *watched_tank(const NetSolver *solver, const NetControl *control) {
    int tank = solver->tank_of[control->node];
    return tank == NET_NONE ? NULL : &solver->tanks.items[tank];
}

// A tank counts as there when it is within a second's flow of the level.
static bool level_reached(const NetSolver *solver, const NetControl *control) {
    const SolverTank *tank = watched_tank(solver, control);
    int node = control->node;
    double over = solver->head[node] - node_at(solver, node)->elevation - control->level;
    double margin = STATUS_HEAD_MARGIN;
    if (tank) {
        over = tank->volume - tank_volume(solver, node, control->level);
        margin = fabs(solver->outflow[node]);
    }
    return control->trigger == NET_IF_BELOW ? over <= margin : over >= -margin;
}

// The seconds until a timed control next acts; negative when it never will.
static long time_until(const NetSolver *solver, const NetControl *control) {
    if (control->trigger == NET_AT_TIME)
        return control->time - solver->state.time;
    long clock = (solver->state.time + solver->network->times.clock_start) % NET_DAY;
    return (control->time - clock + NET_DAY) % NET_DAY;
}

void apply_timed_and_level_controls(NetSolver *solver) {
    VEC_EACH (i, solver->network->controls) {
        const NetControl *control = &solver->network->controls.items[i];
        if (watches_junction(solver, control))
            continue;
        if (watches_node(control) ? level_reached(solver, control)
                                  : time_until(solver, control) == 0)
            apply_action(solver, &control->action);
    }
}

bool apply_pressure_controls(NetSolver *solver) {
    bool changed = false;
    VEC_EACH (i, solver->network->controls) {
        const NetControl *control = &solver->network->controls.items[i];
        if (watches_junction(solver, control) && level_reached(solver, control) &&
            action_matters(solver, &control->action)) {
            apply_action(solver, &control->action);
            changed = true;
        }
    }
    return changed;
}

static long time_to_control(const NetSolver *solver, const NetControl *control, long step) {
    if (!watches_node(control)) {
        long seconds = time_until(solver, control);
        return seconds > 0 && seconds < step ? seconds : step;
    }
    const SolverTank *tank = watched_tank(solver, control);
    if (!tank || (solver->outflow[tank->node] > 0) != (control->trigger == NET_IF_ABOVE))
        return step;
    return tank_time_to(solver, tank, tank_volume(solver, tank->node, control->level), step);
}

long time_to_next_control(const NetSolver *solver, long step) {
    VEC_EACH (i, solver->network->controls) {
        const NetControl *control = &solver->network->controls.items[i];
        const Operation *operation = &solver->operations[control->action.link];
        // EPANET also stops for a link that has left its order by itself. Where the steps fall
        // moves the levels, so we stop there too.
        if (operation->hold != HOLD_NONE || operation->status != operation->order ||
            action_matters(solver, &control->action))
            step = time_to_control(solver, control, step);
    }
    return step;
}
