// The plan of a network, and for a large one how its pressures are spread.
#include "components/network/state.h"

#include "ledger/figure.h"

#include <math.h>

enum { MOST_BANDS = 12 };

static Str shown(const Distribution *net, double value, const char *unit, int decimals) {
    const Ledger *ledger = net->scope->ledger;
    return isfinite(value) ? show_quantity(ledger, value, unit_of(ledger->units, unit), decimals)
                           : S("");
}

static void draw_node(const Distribution *net, PlanFigure *plan, int i, bool located,
                      bool washout) {
    const NetNode *node = &net->model.nodes.items[i];
    PlanNodeKind kind = node->kind == NET_TANK                           ? PLAN_TANK
                        : node->kind == NET_RESERVOIR || i == net->inlet ? PLAN_SOURCE
                        : washout                                        ? PLAN_WASHOUT
                                                                         : PLAN_JUNCTION;
    const Structure *structure = structure_drawn_at(structures_in(net->component), node->id);
    plan_node(plan,
              (PlanNode){.name = structure ? str_format(net->arena, "%.*s, %.*s", SV(node->id),
                                                        SV(structure->name))
                                           : node->id,
                         .kind = structure ? structure->kind->plan_mark : kind,
                         .east = located ? node->place.x : NAN,
                         .north = located ? node->place.y : NAN,
                         .detail = shown(net, pressure_at(net, peak_of(net)->state, i), "mca", 2),
                         .flagged = i == net->designed.critical || node_is_outside(net, i)});
}

static void draw_link(const Distribution *net, PlanFigure *plan, int k, bool located) {
    const NetLink *link = &net->model.links.items[k];
    const PipeGroup *group = net->stretches[k].group;
    double flow = peak_of(net)->state->flow[k];
    size_t bends = located ? link->vertices.count : 0;
    double *east = NEW_ARRAY(net->arena, double, bends),
           *north = NEW_ARRAY(net->arena, double, bends);
    for (size_t i = 0; i < bends; i++) {
        east[i] = link->vertices.items[i].x;
        north[i] = link->vertices.items[i].y;
    }
    Str detail = shown(net, fabs(flow), "l/s", 2);
    if (group)
        detail = str_format(net->arena, "%.*s; %.*s", SV(group->label), SV(detail));
    plan_link(plan,
              (PlanLink){(size_t)link->from, (size_t)link->to, link->id, detail,
                         fabs(flow) > NET_FLOW_TOLERANCE ? flow : 0, link->diameter, link->length,
                         link->kind == NET_PIPE   ? PLAN_PIPE
                         : link->kind == NET_PUMP ? PLAN_PUMP_LINK
                                                  : PLAN_VALVE_LINK,
                         .east = east, .north = north, .bends = bends});
}

static void draw_plan(const Distribution *net) {
    PlanFigure *plan =
        plan_figure(net->scope, "planta", "Planta de la red, con presiones y caudales");
    bool located = true, outside = false;
    VEC_EACH (i, net->model.nodes) {
        located &= net->model.nodes.items[i].placed;
        outside |= node_is_outside(net, (int)i);
    }
    // A file's coordinates may be in any unit, or only a sketch.
    plan->surveyed = located && !net->imported;
    plan->figure->on_sheet = located;
    plan->key = S("Nudos: presión de servicio. Tramos: diámetro y caudal.");
    plan->flag = outside ? S("Nudo crítico, o fuera de los límites de presión") : S("Nudo crítico");
    bool *washout = NEW_ARRAY(net->arena, bool, net->model.nodes.count);
    Indexes washouts = washout_nodes(net);
    VEC_EACH (i, washouts)
        washout[washouts.items[i]] = true;
    VEC_EACH (i, net->model.nodes)
        draw_node(net, plan, (int)i, located, washout[i]);
    VEC_EACH (k, net->model.links)
        draw_link(net, plan, (int)k, located);
}

// The narrowest of 1, 2, 5, 10, 20… that covers `range` in few enough bands.
static double band_width(double range) {
    static const double STEPS[] = {2, 2.5, 2};
    double width = 1;
    for (size_t i = 0; range / width > MOST_BANDS - 1; i++)
        width *= STEPS[i % COUNT_OF(STEPS)];
    return width;
}

static void draw_pressure_bands(const Distribution *net) {
    const NetState *state = peak_of(net)->state;
    double least = pressure_at(net, state, net->designed.critical);
    double most = pressure_at(net, state, extreme_node(net, state, 1));
    double width = band_width(most - least), start = floor(least / width) * width;
    size_t bands = (size_t)((most - start) / width) + 1;
    double *counts = NEW_ARRAY(net->arena, double, bands);
    for (int i = 0; i < (int)net->model.nodes.count; i++)
        if (net->junctions[i].served && isfinite(pressure_at(net, state, i)))
            counts[(size_t)(fmax(pressure_at(net, state, i) - start, 0) / width)]++;
    Strs names = {0};
    for (size_t i = 0; i < bands; i++)
        VEC_PUSH(net->arena, names,
                 str_format(net->arena, "%.0f a %.0f", start + (double)i * width,
                            start + (double)(i + 1) * width));
    Chart *chart = chart_create(net->scope, "presiones", "Nudos en cada intervalo de presión",
                                (ChartAxis){"Presión de servicio (mca)", .kind = AXIS_CATEGORIES},
                                (ChartAxis){"Nudos"});
    chart_categories(chart, names);
    chart_arrays(chart, NULL, counts, bands, (Series){"", SERIES_BARS, .values = true});
}

void draw_network(Distribution *net) {
    draw_plan(net);
    if (!net->live && net->designed.critical != NET_NONE)
        draw_pressure_bands(net);
}
