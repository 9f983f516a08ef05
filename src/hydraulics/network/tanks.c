// The water in tanks, carried from one solution to the next at a constant inflow.
#include "hydraulics/network/internal.h"

#include "base/number.h"

static double floor_area(const NetTank *tank) {
    return PI * tank->diameter * tank->diameter / 4;
}

double tank_volume(const NetSolver *solver, int node, double level) {
    const NetTank *tank = &node_at(solver, node)->tank;
    if (tank->volume_curve != NET_NONE)
        return curve_y_at(&solver->network->curves.items[tank->volume_curve], level);
    return floor_area(tank) * level;
}

static double tank_level(const NetSolver *solver, const SolverTank *state) {
    const NetTank *tank = &node_at(solver, state->node)->tank;
    if (tank->volume_curve != NET_NONE)
        return curve_x_at(&solver->network->curves.items[tank->volume_curve], state->volume);
    return state->volume / floor_area(tank);
}

void tanks_reset(NetSolver *solver) {
    solver->tanks.count = 0;
    VEC_EACH (i, solver->sources) {
        int index = solver->sources.items[i];
        const NetNode *node = node_at(solver, index);
        const NetTank *tank = &node->tank;
        solver->head[index] = node->elevation + (node->kind == NET_TANK ? tank->level : 0);
        // A tank with no diameter keeps its level, as a reservoir does.
        if (node->kind != NET_TANK || (tank->diameter == 0 && tank->volume_curve == NET_NONE))
            continue;
        solver->tank_of[index] = (int)solver->tanks.count;
        VEC_PUSH(solver->arena, solver->tanks,
                 (SolverTank){index, tank_volume(solver, index, tank->level),
                              tank_volume(solver, index, tank->min_level),
                              tank_volume(solver, index, tank->max_level)});
    }
}

// Times are whole seconds, so a tank within a second of a limit is at it.
void tanks_advance(NetSolver *solver, long seconds) {
    VEC_EACH (i, solver->tanks) {
        SolverTank *tank = &solver->tanks.items[i];
        double inflow = solver->outflow[tank->node];
        tank->volume += inflow * (double)seconds;
        if (tank->volume + inflow >= tank->max_volume)
            tank->volume = tank->max_volume;
        else if (tank->volume + inflow <= tank->min_volume)
            tank->volume = tank->min_volume;
        solver->head[tank->node] =
            node_at(solver, tank->node)->elevation + tank_level(solver, tank);
    }
}

long tank_time_to(const NetSolver *solver, const SolverTank *tank, double volume, long step) {
    double inflow = solver->outflow[tank->node];
    if (fabs(inflow) <= NO_FLOW)
        return step;
    double seconds = round((volume - tank->volume) / inflow);
    return seconds > 0 && seconds < (double)step ? (long)seconds : step;
}
