// The loadings that a network must bear, and the head that they need at its inlet.
#include "components/network/state.h"

#include "design/pipes/run.h"
#include "design/pumps/pumps.h"
#include "hydraulics/roots.h"

#include <math.h>

// The search for the inlet's head goes this far either side of the ground, in m.
#define SEARCH_RANGE 1000.0
#define HEAD_PRECISION 1e-3
// Keeps rounding from leaving the critical node a hair under its pressure.
#define HEAD_ALLOWANCE 1e-6

FORMULA(FIRE_DEMAND_FACTOR) = {
    .title = "Fracción de la demanda máxima horaria que coincide con el incendio",
    .equation = "F_i = Q_md / Q_mh",
    .symbols = {{"F_i", "fracción de la demanda máxima horaria", ""},
                {"Q_md", "caudal máximo diario", "l/s"},
                {"Q_mh", "caudal máximo horario", "l/s"}},
    .source = "incendio en el día de máximo consumo",
    .example = "Q_md = 1.5 l/s, Q_mh = 2.5 l/s: 0.600",
};

FORMULA(FLOW_WITH_FIRE) = {
    .title = "Caudal de la red durante un incendio",
    .equation = "Q_t = F_i * Q + Q_i",
    .symbols = {{"Q_t", "caudal durante el incendio", "l/s"},
                {"F_i", "fracción de la demanda máxima horaria", ""},
                {"Q", "caudal de diseño", "l/s"},
                {"Q_i", "caudal de incendio", "l/s"}},
    .source = "continuidad",
    .example = "F_i = 0.6, Q = 10 l/s, Q_i = 15 l/s: 21.00 l/s",
};

FORMULA(HEAD_NEEDED) = {
    .title = "Cota piezométrica necesaria en la entrada",
    .equation = "H_n = z_c + P_mín + h_c",
    .symbols = {{"H_n", "cota piezométrica necesaria en la entrada", "m"},
                {"z_c", "cota del nudo crítico", "m"},
                {"P_mín", "presión mínima", "mca"},
                {"h_c", "pérdida de carga entre la entrada y el nudo crítico", "m"}},
    .source = "Bernoulli",
    .example = "z_c = 43 m, P_mín = 5 mca, h_c = 3.46 m: 51.46 m",
    .safe = SAFE_ABOVE,
    .decimals = DECIMALS(2),
};

static Ref plan_fires(Distribution *net) {
    const Section *keys = subsection(net->keys, "incendio");
    const Scope *scope = section_scope(keys);
    const Load *load = &net->component->load;
    Ref flow = need(keys, "caudal"), least = input(keys, "presion_minima_admisible");
    Ref factor = load->peak_hour
                     ? apply(scope, "factor", &FIRE_DEMAND_FACTOR, load->peak_day, load->peak_hour)
                     : constant(scope, "factor", (Label){FIRE_DEMAND_FACTOR.title, "F_i", ""}, "1",
                                "sin la sección «demanda», se toma toda");
    Refs names = input_list(keys, "nudos");
    if (names.count == 0)
        need(keys, "nudos");
    Map seen = {0};
    VEC_EACH (i, names) {
        Str name = names.items[i]->text;
        int node = node_named(net, name, names.items[i]->span);
        if (node == NET_NONE || map_get(&seen, name))
            continue;
        map_put(net->arena, &seen, name, names.items[i]);
        net->junctions[node].served |= !isnan(net->junctions[node].ground);
        Str title = str_format(net->arena, "Incendio en %.*s", SV(name));
        VEC_PUSH(net->arena, net->scenarios,
                 (Scenario){value_of(factor), node, value_of(flow),
                            least ? least : net->pressure.low, title,
                            scope_keyed(scope, name, title)});
    }
    return apply(scope, "caudal_total", &FLOW_WITH_FIRE, factor, net->flow, flow);
}

static void prepare_solver(Distribution *net) {
    Network *loaded = &net->loaded;
    size_t nodes = net->model.nodes.count;
    *loaded = net->model;
    loaded->demand_factor = 1;
    loaded->nodes.items = arena_copy(net->arena, loaded->nodes.items, nodes, sizeof(NetNode));
    loaded->demands.items = NEW_ARRAY(net->arena, NetDemand, nodes);
    loaded->demands.count = loaded->demands.capacity = nodes;
    if (!net->imported)
        loaded->nodes.items[net->inlet].kind = NET_RESERVOIR;
    net->solver = network_solver(net->arena, loaded);
}

void plan_scenarios(Distribution *net) {
    bool as_in_file = net->imported && !net->component->load.peak_hour;
    Str title = as_in_file ? S("Instante inicial del modelo") : S("Hora de máximo consumo");
    VEC_PUSH(net->arena, net->scenarios,
             (Scenario){1, NET_NONE, 0, net->pressure.low, title, net->scope});
    note_text(net->scope, "escenario", "Escenario de diseño", title);
    note_trait(net->scope, "en_hora_maxima", !as_in_file);
    net->still = (Scenario){.fire_node = NET_NONE, .title = S("Sin consumo")};
    net->component->flow = net->component->draw = net->flow;
    if (given(net->keys, "incendio"))
        net->component->draw = aggregate(net->scope, "caudal_entrada",
                                         (Label){"Mayor caudal en la entrada", "Q_e", "l/s"},
                                         FN_MAX, REFS(net->flow, plan_fires(net)));
    prepare_solver(net);
}

const NetState *solve_scenario(Distribution *net, const Scenario *scenario, double head) {
    Network *loaded = &net->loaded;
    VEC_EACH (i, loaded->demands)
        loaded->demands.items[i] =
            (NetDemand){(int)i, NET_NONE,
                        scenario->factor * net->junctions[i].demand +
                            ((int)i == scenario->fire_node ? scenario->fire_flow : 0)};
    if (net->inlet != NET_NONE && isnan(head)) {
        loaded->nodes.items[net->inlet] = net->model.nodes.items[net->inlet];
    } else if (net->inlet != NET_NONE) {
        NetNode *inlet = &loaded->nodes.items[net->inlet];
        *inlet = network_node(inlet->id, NET_RESERVOIR, head);
    }
    return network_solve(net->solver);
}

// NULL after reporting a failure.
static const NetState *solve_or_report(Distribution *net, const Scenario *scenario, double head) {
    const NetState *state = solve_scenario(net, scenario, head);
    Str context = scenario == peak_of(net)
                      ? S("")
                      : str_format(net->arena, "en el escenario «%.*s», ", SV(scenario->title));
    return network_diagnose(net->solver, context, false, net->diagnostics) ? state : NULL;
}

double ample_head(const Distribution *net) {
    double highest = -INFINITY;
    VEC_EACH (i, net->model.nodes)
        highest = fmax(highest, net->junctions[i].ground);
    return (isfinite(highest) ? highest : 0) +
           (net->pressure.low ? value_of(net->pressure.low) : 0);
}

// By how much the critical node exceeds its least pressure. −∞ when there is no solution.
static double margin_at(Distribution *net, const Scenario *scenario, double head, int *critical) {
    const NetState *state = solve_scenario(net, scenario, head);
    *critical = state->valid ? extreme_node(net, state, -1) : NET_NONE;
    return *critical == NET_NONE
               ? -INFINITY
               : pressure_at(net, state, *critical) - value_of(scenario->least_pressure);
}

typedef struct {
    Distribution *net;
    const Scenario *scenario;
} HeadSearch;

static double spare_pressure(const void *context, double head) {
    const HeadSearch *search = context;
    int critical = NET_NONE;
    return margin_at(search->net, search->scenario, head, &critical);
}

// With valves or other sources, pressures do not follow the inlet metre for metre, and may not
// follow it at all: then it is NaN.
static double least_head(Distribution *net, const Scenario *scenario, int *critical) {
    double start = ample_head(net);
    if (is_rigid(net))
        return start - margin_at(net, scenario, start, critical) + HEAD_ALLOWANCE;
    double low = start - SEARCH_RANGE, high = start + SEARCH_RANGE;
    if (margin_at(net, scenario, high, critical) < 0 ||
        margin_at(net, scenario, low, critical) >= 0)
        return NAN;
    HeadSearch search = {net, scenario};
    high = root_narrow(spare_pressure, &search, (Bracket){low, high}, HEAD_PRECISION).positive;
    return margin_at(net, scenario, high, critical) < 10 * HEAD_PRECISION ? high : NAN;
}

static Ref head_needed(Distribution *net, const Scenario *scenario, const char *name) {
    int node = NET_NONE;
    double head = scenario->least_pressure ? least_head(net, scenario, &node) : NAN;
    if (!isfinite(head))
        return NULL;
    Ref level = node_level(net, node);
    note_text(scenario->scope, "nudo_determinante", "Nudo que fija la carga",
              net->model.nodes.items[node].id);
    Ref loss =
        from_solver(net, scenario->scope, "perdida_critica",
                    (Label){"Pérdida de carga hasta el nudo crítico", "h_c", "m", DECIMALS(2)},
                    head - value_of(level) - value_of(scenario->least_pressure));
    Label label = {0};
    if (net->scenarios.count > 1)
        label = scenario == peak_of(net)
                    ? (Label){"Cota piezométrica necesaria sin incendio", "H_mh"}
                    : (Label){"Cota piezométrica necesaria con el incendio", "H_i"};
    return apply_as(scenario->scope, name, label, &HEAD_NEEDED,
                    REFS(level, scenario->least_pressure, loss));
}

void find_required_head(Distribution *net) {
    if (net->inlet == NET_NONE ||
        (is_rigid(net) && !solve_or_report(net, peak_of(net), ample_head(net))))
        return;
    bool alone = net->scenarios.count == 1;
    Refs heads = {0};
    VEC_EACH (i, net->scenarios) {
        Ref head = head_needed(net, &net->scenarios.items[i],
                               i > 0 || alone ? "carga_necesaria" : "carga_hora_maxima");
        if (head)
            VEC_PUSH(net->arena, heads, head);
    }
    Label label = {HEAD_NEEDED.title, "H_n", "m", DECIMALS(2), .safe = SAFE_ABOVE};
    if (heads.count > 0)
        net->component->required_head =
            alone ? heads.items[0] : aggregate(net->scope, "carga_necesaria", label, FN_MAX, heads);
}

static const Label INLET_HEAD = {"Cota piezométrica en la entrada", "H_e", "m", DECIMALS(2),
                                 .safe = SAFE_BELOW};
static const Label STATIC_HEAD = {"Nivel estático en la entrada", "H_0", "m", DECIMALS(2),
                                  .safe = SAFE_ABOVE};

// The highest level that bears on the inlet: that of the last chamber or tank upstream, or
// the head that the pumps' control holds at their discharge.
static Ref static_level(const Distribution *net) {
    for (const Component *feeder = upstream_of(net->component); feeder;
         feeder = upstream_of(feeder)) {
        const DesignedLine *line = designed_line(feeder);
        if (!line)
            return feeder->high_level ? feeder->high_level : feeder->low_level;
        if (line->pumps)
            return line->pumps->discharge_head;
        if (line->reaches.count > 1 &&
            VEC_LAST(line->reaches).static_head < line->reaches.items[0].static_head)
            return solved(
                net->scope, "nivel_camara",
                (Label){"Nivel de la última cámara rompepresión", "z_c", "m", DECIMALS(2)},
                VEC_LAST(line->reaches).static_head, "perfil de la línea", REFS(line->flow), 0);
    }
    return NULL;
}

// NULL leaves a file's sources as they are.
static Ref head_at_inlet(Distribution *net) {
    const Component *feeder = upstream_of(net->component);
    Ref offered = !feeder ? NULL : feeder->outlet_head ? feeder->outlet_head : feeder->low_level;
    if (given(net->keys, "carga_entrada"))
        return offered ? cannot(net->scope, "sobra «carga_entrada»: la carga la da «%.*s»",
                                SV(feeder->name))
                       : input(net->keys, "carga_entrada");
    if (!feeder && !net->imported)
        offered = net->component->required_head;
    if (offered)
        return same_as(net->scope, "carga_entrada", INLET_HEAD, offered);
    if (net->imported && !feeder)
        return NULL;
    Ref unknown = cannot(net->scope, "no se sabe con qué carga llega el agua a «%.*s»",
                         SV(net->component->name));
    diag_hint(net->diagnostics, "%s, o escriba su «carga_entrada»",
              feeder ? "dé la cota de lo que la alimenta"
                     : "dé su «presion_minima_admisible» o una «norma»");
    return unknown;
}

bool solve_as_fed(Distribution *net) {
    net->inlet_head = head_at_inlet(net);
    if (net->inlet_head && net->inlet_head->failed)
        return false;
    VEC_EACH (i, net->scenarios) {
        Scenario *scenario = &net->scenarios.items[i];
        const NetState *state = solve_or_report(net, scenario, value_of(net->inlet_head));
        if (!state)
            return false;
        scenario->state = network_state_copy(net->arena, &net->loaded, state);
        if (i == 0)
            check_warnings(net->scope, net->solver);
    }
    if (net->inlet_head) {
        Ref level = static_level(net);
        net->static_head =
            same_as(net->scope, "nivel_estatico", STATIC_HEAD, level ? level : net->inlet_head);
    }
    if (!net->inlet_head && !net->pressure.high)
        return true;
    const NetState *still = solve_scenario(net, &net->still, value_of(net->static_head));
    if (still->valid)
        net->still.state = network_state_copy(net->arena, &net->loaded, still);
    return true;
}
