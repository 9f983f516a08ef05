// Diameters for the pipes that have none: start from the smallest allowed, enlarge what breaks a
// limit, and then take back what turns out not to be needed. It gives a sound design, not
// necessarily the cheapest.
#include "components/network/state.h"

#include "hydraulics/network/laws.h"

#include <math.h>

enum { MOST_ROUNDS = 2000, MOST_TRIMMED = 300 };
// The cost of a laid pipe grows about as its diameter to this power.
#define COST_EXPONENT 1.5
// Of the head to spare, the network takes this share when a line upstream must be sized too.
#define SHARE_BESIDE_A_LINE 0.5

typedef struct {
    int link;
    const PipeSeries *series;
    size_t least, now; // places in the series
} FreePipe;

typedef struct {
    Distribution *net;
    VEC(FreePipe) pipes;
    FreePipe **by_link;
    double head;     // at the inlet; NaN when it is free
    double gradient; // the limit that stands in for it then
} Sizing;

static NetLink *link_of(const Sizing *sizing, const FreePipe *pipe) {
    return &sizing->net->model.links.items[pipe->link];
}

static void set_size(const Sizing *sizing, FreePipe *pipe, size_t place) {
    pipe->now = place;
    link_of(sizing, pipe)->diameter = pipe->series->sizes.items[place]->bore;
}

static bool can_grow(const FreePipe *pipe) {
    return pipe && pipe->now + 1 < pipe->series->sizes.count;
}

static double loss_in(const Sizing *sizing, const NetLink *link, double flow) {
    return fabs(pipe_loss(&sizing->net->model.friction, link, flow).loss);
}

static bool is_strained(const Sizing *sizing, const FreePipe *pipe, const NetState *state) {
    const NetLink *link = link_of(sizing, pipe);
    double flow = state->flow[pipe->link];
    return network_velocity(link, flow) > value_of(sizing->net->velocity.high) ||
           (isnan(sizing->head) && loss_in(sizing, link, flow) > sizing->gradient * link->length);
}

static const NetState *solve(const Sizing *sizing, const Scenario *scenario) {
    Distribution *net = sizing->net;
    return solve_scenario(net, scenario, isnan(sizing->head) ? ample_head(net) : sizing->head);
}

// The velocity limits are the peak hour's. With a free head, a fire may lose more, but not without
// limit, or its tower would be absurd.
static bool relieve_strain(Sizing *sizing, bool act) {
    enum { FIRE_GRADIENT_TIMES = 3 };
    bool found = false;
    VEC_EACH (s, sizing->net->scenarios) {
        if (s > 0 && !isnan(sizing->head))
            break;
        const NetState *state = solve(sizing, &sizing->net->scenarios.items[s]);
        VEC_EACH (i, sizing->pipes) {
            FreePipe *pipe = &sizing->pipes.items[i];
            const NetLink *link = link_of(sizing, pipe);
            bool strained = s == 0 ? is_strained(sizing, pipe, state)
                                   : loss_in(sizing, link, state->flow[pipe->link]) >
                                         FIRE_GRADIENT_TIMES * sizing->gradient * link->length;
            found |= strained && can_grow(pipe);
            if (strained && can_grow(pipe) && act)
                set_size(sizing, pipe, pipe->now + 1);
        }
    }
    return found;
}

// The link that brings `node` the most water; NET_NONE at the inlet.
static int main_feeder(const Distribution *net, const NetState *state, int node) {
    int found = NET_NONE;
    double most = 0;
    VEC_EACH (i, net->junctions[node].links) {
        int k = net->junctions[node].links.items[i];
        double inflow = net->model.links.items[k].to == node ? state->flow[k] : -state->flow[k];
        if (inflow > most) {
            most = inflow;
            found = k;
        }
    }
    return found;
}

// Head gained by the next size, for each unit of cost.
static double worth_of_growing(const Sizing *sizing, const FreePipe *pipe, double flow) {
    const NetLink *link = link_of(sizing, pipe);
    NetLink larger = *link;
    larger.diameter = pipe->series->sizes.items[pipe->now + 1]->bore;
    double cost =
        link->length * (pow(larger.diameter, COST_EXPONENT) - pow(link->diameter, COST_EXPONENT));
    return (loss_in(sizing, link, flow) - loss_in(sizing, &larger, flow)) / cost;
}

// The best pipe to enlarge on the way to `node`; NULL when no pipe there could make up `deficit`.
static FreePipe *best_on_path(const Sizing *sizing, const NetState *state, int node,
                              double deficit) {
    const Distribution *net = sizing->net;
    FreePipe *best = NULL;
    double most = 0, recoverable = 0;
    for (size_t steps = 0; steps < net->model.links.count && node != net->inlet; steps++) {
        int k = main_feeder(net, state, node);
        if (k == NET_NONE)
            break;
        const NetLink *link = &net->model.links.items[k];
        FreePipe *pipe = sizing->by_link[k];
        node = link->from + link->to - node;
        if (!can_grow(pipe))
            continue;
        recoverable += loss_in(sizing, link, state->flow[k]);
        if (worth_of_growing(sizing, pipe, state->flow[k]) > most) {
            most = worth_of_growing(sizing, pipe, state->flow[k]);
            best = pipe;
        }
    }
    return recoverable > deficit ? best : NULL;
}

// Solving a large network after each change would take too long, so half of the deficit is made up
// at once, as if the flows stayed as they are.
static void grow_path(const Sizing *sizing, const NetState *state, int node, double deficit) {
    double enough = sizing->pipes.count > MOST_TRIMMED ? deficit / 2 : deficit;
    for (FreePipe *pipe = NULL;
         deficit >= enough && (pipe = best_on_path(sizing, state, node, deficit));) {
        double flow = state->flow[pipe->link],
               before = loss_in(sizing, link_of(sizing, pipe), flow);
        set_size(sizing, pipe, pipe->now + 1);
        deficit -= before - loss_in(sizing, link_of(sizing, pipe), flow);
    }
}

// Whether some node lacks a pressure that larger pipes could give it. A node that stands too high
// for any diameter is left to the checks.
static bool relieve_pressure(Sizing *sizing, bool act) {
    Distribution *net = sizing->net;
    for (size_t s = 0; !isnan(sizing->head) && s < net->scenarios.count; s++) {
        const Scenario *scenario = &net->scenarios.items[s];
        const NetState *state = solve(sizing, scenario);
        int node = NET_NONE;
        double worst = 0;
        for (int i = (int)net->model.nodes.count; state->valid && i-- > 0;) {
            double deficit = value_of(scenario->least_pressure) - pressure_at(net, state, i);
            if (deficit > worst && best_on_path(sizing, state, i, deficit)) {
                node = i;
                worst = deficit;
            }
        }
        if (node != NET_NONE && act)
            grow_path(sizing, state, node, worst);
        if (node != NET_NONE)
            return true;
    }
    return false;
}

static void trim(Sizing *sizing) {
    for (bool trimmed = sizing->pipes.count <= MOST_TRIMMED; trimmed;) {
        trimmed = false;
        for (size_t i = sizing->pipes.count; i-- > 0;) {
            FreePipe *pipe = &sizing->pipes.items[i];
            if (pipe->now == pipe->least)
                continue;
            set_size(sizing, pipe, pipe->now - 1);
            if (relieve_strain(sizing, false) || relieve_pressure(sizing, false))
                set_size(sizing, pipe, pipe->now + 1);
            else
                trimmed = true;
        }
    }
}

// The head that the inlet is sure of, or NaN where it is yet to be chosen, as under a tower.
static double head_on_offer(const Distribution *net) {
    const Component *feeder = upstream_of(net->component);
    if (!net->pressure.low || !feeder)
        return net->pressure.low ? peek_number(net->keys, "carga_entrada") : NAN;
    const Component *origin = feeder;
    while (is_gravity_run(origin) && upstream_of(origin))
        origin = upstream_of(origin);
    double level = value_of(origin->low_level), floor = ample_head(net), lowest = INFINITY;
    if (origin == feeder || !(level > floor))
        return level;
    VEC_EACH (i, net->model.nodes)
        lowest = fmin(lowest, net->junctions[i].ground);
    // A chamber on the line would keep the static pressure within its limit.
    double ceiling = lowest + value_of(net->pressure.high);
    return floor + SHARE_BESIDE_A_LINE * ((ceiling > floor ? fmin(level, ceiling) : level) - floor);
}

static bool start_pipe(Sizing *sizing, int k) {
    Distribution *net = sizing->net;
    const NetLink *link = &net->model.links.items[k];
    FreePipe pipe = {k, series_of_link(net, k)};
    if (!pipe.series || pipe.series->sizes.count == 0) {
        diag_error(net->diagnostics, link->span, "falta el diámetro del tramo «%.*s»",
                   SV(link->id));
        diag_hint(net->diagnostics, "escríbalo, o indique la «serie» de la que debe elegirse");
        return false;
    }
    double least = value_of(net->diameter.low);
    while (can_grow(&pipe) && pipe.series->sizes.items[pipe.now]->nominal < least &&
           !same_nominal(pipe.series->sizes.items[pipe.now]->nominal, least))
        pipe.least = ++pipe.now;
    const PipeSize *size = pipe.series->sizes.items[pipe.now];
    VEC_PUSH(net->arena, sizing->pipes, pipe);
    return set_pipe_size(net, k, size->nominal, size->unit, link->span) != NULL;
}

static void adopt_size(const Sizing *sizing, const FreePipe *pipe, Ref gradient) {
    Distribution *net = sizing->net;
    const PipeSize *size = pipe->series->sizes.items[pipe->now];
    double nominal = size->nominal;
    Span span = link_of(sizing, pipe)->span;
    if (net->live) {
        Label label = {"Diámetro elegido", "DN", str_cstr(net->arena, size->unit->text),
                       .safe = SAFE_ABOVE};
        Ref choice = chosen(link_scope(net, pipe->link), "diametro", label, nominal, size->label,
                            "menor diámetro de la serie con que la red cumple sus límites",
                            REFS(net->flow, net->diameter.low, net->velocity.high,
                                 gradient ? gradient : net->pressure.low));
        nominal = value_of(choice);
        span = choice->origin == ORIGIN_ADOPTED ? choice->span : span;
    }
    set_pipe_size(net, pipe->link, nominal, size->unit, span);
}

void size_pipes(Distribution *net) {
    Sizing sizing = {net, .by_link = NEW_ARRAY(net->arena, FreePipe *, net->model.links.count)};
    bool sound = true;
    VEC_EACH (k, net->model.links)
        if (net->stretches[k].to_size)
            sound &= start_pipe(&sizing, (int)k);
    if (!sound || sizing.pipes.count == 0)
        return;
    VEC_EACH (i, sizing.pipes)
        sizing.by_link[sizing.pipes.items[i].link] = &sizing.pipes.items[i];
    sizing.head = head_on_offer(net);
    // A head that leaves the highest node dry is no guide to any diameter.
    if (!(sizing.head > ample_head(net)))
        sizing.head = NAN;
    Ref gradient = isnan(sizing.head) ? input(net->keys, "perdida_unitaria_maxima") : NULL;
    sizing.gradient = value_of(gradient);
    for (size_t round = 0; round < MOST_ROUNDS + sizing.pipes.count; round++)
        if (ledger_cancelled(net->scope->ledger) ||
            (!relieve_strain(&sizing, true) && !relieve_pressure(&sizing, true)))
            break;
    trim(&sizing);
    note_count(net->scope, "tramos_dimensionados", "Tramos con diámetro calculado",
               sizing.pipes.count);
    if (!gradient)
        solved(
            net->scope, "carga_dimensionado",
            (Label){"Cota piezométrica con que se eligen los diámetros", "H_d", "m", DECIMALS(2)},
            sizing.head, "carga disponible aguas arriba", REFS(net->pressure.low), 0);
    VEC_EACH (i, sizing.pipes)
        adopt_size(&sizing, &sizing.pipes.items[i], gradient);
}
