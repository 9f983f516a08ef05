// Outflows that depend on pressure. One that reaches a bound is held there, out of the equations,
// until the pressure calls it back: an active-set method, with no penalty terms to tune.
#include "hydraulics/network/internal.h"

#define CRACK_DISCHARGE_COEFFICIENT 0.6
#define LEAST_OUTLET_GRADIENT 1e-3
#define STARTING_PRESSURE 10.0

static void add_outlet(NetSolver *solver, size_t node, double coefficient, double exponent,
                       double least) {
    if (coefficient > 0)
        VEC_PUSH(solver->arena, solver->outlets,
                 (Outlet){.node = (int)node,
                          .base = node_at(solver, (int)node)->elevation,
                          .coefficient = coefficient,
                          .exponent = exponent,
                          .least = least,
                          .most = INFINITY,
                          .flow = coefficient * pow(STARTING_PRESSURE, exponent)});
}

// A pipe's cracks are shared between those of its ends that are junctions.
static void add_leaks(NetSolver *solver, size_t node) {
    double area = 0, expansion = 0;
    for (int at = solver->first_incident[node]; at < solver->first_incident[node + 1]; at++) {
        const NetLink *pipe = link_at(solver, solver->incident[at]);
        if (pipe->leak_area == 0 && pipe->leak_expansion == 0)
            continue;
        bool shared = node_at(solver, pipe->from)->kind == node_at(solver, pipe->to)->kind;
        area += pipe->leak_area * pipe->length / (shared ? 2 : 1);
        expansion += pipe->leak_expansion * pipe->length / (shared ? 2 : 1);
    }
    double orifice = CRACK_DISCHARGE_COEFFICIENT * sqrt(2 * solver->network->friction.gravity);
    add_outlet(solver, node, orifice * area, 0.5, 0);
    add_outlet(solver, node, orifice * expansion, 1.5, 0);
}

void outlets_create(NetSolver *solver) {
    const Network *network = solver->network;
    solver->outlets.count = 0;
    VEC_EACH (i, network->nodes) {
        const NetNode *node = &network->nodes.items[i];
        if (node->kind != NET_JUNCTION)
            continue;
        add_outlet(solver, i, node->emitter, network->emitter_exponent,
                   network->emitter_backflow ? -INFINITY : 0);
        add_leaks(solver, i);
        if (network->pressure_driven)
            VEC_PUSH(solver->arena, solver->outlets,
                     (Outlet){.node = (int)i,
                              .is_demand = true,
                              .base = node->elevation + network->least_pressure,
                              .exponent = network->pressure_exponent});
    }
}

void outlets_take_demands(NetSolver *solver) {
    const Network *network = solver->network;
    double full = pow(network->full_pressure - network->least_pressure, network->pressure_exponent);
    VEC_EACH (i, solver->outlets) {
        Outlet *outlet = &solver->outlets.items[i];
        if (!outlet->is_demand)
            continue;
        double served = outlet->most > 0 ? outlet->flow / outlet->most : 1;
        outlet->most = fmax(solver->demand[outlet->node], 0);
        outlet->coefficient = outlet->most / full;
        outlet->flow = served * outlet->most;
        solver->demand[outlet->node] -= outlet->most;
    }
}

static double signed_power(double x, double exponent) {
    double size = fabs(x);
    return copysign(exponent == 0.5 ? sqrt(size) : exponent == 2 ? x * x : pow(size, exponent), x);
}

static double within_bounds(const Outlet *outlet, double flow) {
    return flow < outlet->least ? outlet->least : flow > outlet->most ? outlet->most : flow;
}

// Newton's method is sure on a convex law: the pressure against the flow, for exponents up to 1.
static void linearise_by_flow(Outlet *outlet, double pressure, double wanted) {
    // At no flow the tangent would pin the node's head, so it starts again part of the way up.
    double flow = outlet->flow == 0 ? wanted / 2 : outlet->flow;
    double needed = signed_power(flow / outlet->coefficient, 1 / outlet->exponent);
    double gradient = flow == 0 ? 0 : needed / (outlet->exponent * flow);
    outlet->conductance = 1 / fmax(gradient, LEAST_OUTLET_GRADIENT);
    outlet->excess = flow - outlet->flow + (pressure - needed) * outlet->conductance;
}

static void linearise_by_pressure(Outlet *outlet, double pressure, double wanted) {
    bool free = pressure != 0 && wanted > outlet->least && wanted < outlet->most;
    outlet->conductance = free ? outlet->exponent * wanted / pressure : 0;
    outlet->excess = wanted - outlet->flow;
}

// Returns how far the flow is from what the pressure gives.
static double linearise_outlet(Outlet *outlet, double pressure) {
    outlet->conductance = outlet->excess = 0;
    if (outlet->coefficient == 0)
        return 0;
    double wanted =
        within_bounds(outlet, outlet->coefficient * signed_power(pressure, outlet->exponent));
    if (wanted == outlet->flow && (wanted == outlet->least || wanted == outlet->most))
        return 0;
    if (outlet->exponent > 1 && !outlet->is_demand)
        linearise_by_pressure(outlet, pressure, wanted);
    else
        linearise_by_flow(outlet, pressure, wanted);
    return fabs(wanted - outlet->flow);
}

void outlets_linearise(NetSolver *solver, Residuals *residuals) {
    VEC_EACH (i, solver->outlets) {
        Outlet *outlet = &solver->outlets.items[i];
        double misfit = linearise_outlet(outlet, solver->head[outlet->node] - outlet->base);
        if (misfit > residuals->flow)
            residuals->flow = misfit;
        solver->system.weights[outlet->node] += outlet->conductance;
        solver->system.values[outlet->node] -= outlet->flow + outlet->excess;
    }
}

void outlets_step(NetSolver *solver, double share) {
    VEC_EACH (i, solver->outlets) {
        Outlet *outlet = &solver->outlets.items[i];
        double change = outlet->excess + outlet->conductance * solver->system.values[outlet->node];
        outlet->flow = within_bounds(outlet, outlet->flow + share * change);
    }
}
