// The stages of a distribution network.
#include "components/network/state.h"

#include <math.h>

static bool is_sound(const Distribution *net, size_t errors_before) {
    return net->diagnostics->errors == errors_before;
}

// The network's own limits stand in for the norm's, one end at a time.
static Limits limits_of(const Distribution *net, const char *id, const char *low,
                        const char *high) {
    Limits own = {input(net->keys, low), high ? input(net->keys, high) : NULL};
    if (own.low && (own.high || !high))
        return own;
    Limits norm = norm_range(net->component->design->norm, id);
    return (Limits){own.low ? own.low : norm.low, own.high ? own.high : norm.high};
}

// With no floor under them, sizing would end at half an inch and at no pressure.
static void assume_limits_for_sizing(Distribution *net) {
    static const char REASON[] = "mínimo para elegir los diámetros, a falta de uno en la norma";
    bool sized = false;
    VEC_EACH (k, net->model.links)
        sized |= net->stretches[k].to_size;
    if (sized && !net->pressure.low)
        net->pressure.low = estimated(
            constant(net->scope, "presion_minima_admisible",
                     (Label){"Presión mínima de servicio", "P_mín", "mca"}, "10 mca", REASON));
    if (sized && !net->diameter.low)
        net->diameter.low = estimated(constant(
            net->scope, "diametro_minimo", (Label){"Diámetro mínimo", "DN_mín"}, "1\"", REASON));
}

static void lay_out(Component *component) {
    Design *design = component->design;
    Distribution *net = component->state = NEW(design->arena, Distribution);
    *net = (Distribution){component, component->keys, component->scope, design->arena,
                          design->diagnostics};
    size_t errors = net->diagnostics->errors;

    net->pressure =
        limits_of(net, "red.presion", "presion_minima_admisible", "presion_maxima_admisible");
    net->velocity =
        limits_of(net, "red.velocidad", "velocidad_minima_admisible", "velocidad_maxima_admisible");
    net->diameter = limits_of(net, "red.diametro", "diametro_minimo", NULL);
    (given(net->keys, "modelo") ? import_model : read_layout)(net);
    if (is_sound(net, errors))
        assume_limits_for_sizing(net);
    if (is_sound(net, errors) && net->inlet != NET_NONE &&
        !isnan(net->junctions[net->inlet].ground))
        component->ground = component->inlet_level = node_level(net, net->inlet);
}

static void share_flows(Component *component) {
    Distribution *net = component->state;
    size_t errors = net->diagnostics->errors;
    share_demand(net);
    if (is_sound(net, errors))
        plan_scenarios(net);
}

static void find_heads(Component *component) {
    Distribution *net = component->state;
    size_t errors = net->diagnostics->errors;
    size_pipes(net);
    if (!is_sound(net, errors))
        return;
    settle_groups(net);
    enter_inputs(net);
    find_required_head(net);
}

static void keep_design(Distribution *net) {
    Network *model = arena_copy(net->arena, &net->model, 1, sizeof net->model);
    const NetState *state = peak_of(net)->state;
    if (net->inlet_head) {
        model->nodes.items =
            arena_copy(net->arena, model->nodes.items, model->nodes.count, sizeof(NetNode));
        NetNode *inlet = &model->nodes.items[net->inlet];
        inlet->kind = NET_RESERVOIR;
        inlet->elevation = value_of(net->inlet_head);
        inlet->head_pattern = NET_NONE;
    }
    net->designed = (DesignedNetwork){
        model, net->inlet, net->inlet == NET_NONE ? NAN : net->junctions[net->inlet].ground, state,
        extreme_node(net, state, -1)};
}

// It waits for the lines upstream, which are designed from the head that it asked for.
static void review(Component *component) {
    Distribution *net = component->state;
    if (!solve_as_fed(net))
        return;
    use_topic(net->scope, "redes");
    keep_design(net);
    enter_results(net);
    check_network(net);
    tabulate_network(net);
    tabulate_hardy_cross(net);
    simulate_period(net);
    draw_network(net);
}

static void declare_works(Component *component) {
    declare_network_works(component->state);
}

static const TapsOffer TAPS = {.locate = locate_at_node};

static const Icon ICON = {{{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                           {PEN_LINE, 2, {{-4, -3}, {-4, 3}}},
                           {PEN_LINE, 2, {{5, -3}, {5, 3}}},
                           {PEN_BODY, 5, {{-7, 2.5}, {-1, 2.5}, {-1, 6}, {-4, 9}, {-7, 6}}},
                           {PEN_BODY, 5, {{2, 2.5}, {8, 2.5}, {8, 6}, {5, 9}, {2, 6}}},
                           {PEN_BODY, 5, {{-7, -9}, {-1, -9}, {-1, -5.5}, {-4, -2.5}, {-7, -5.5}}},
                           {PEN_BODY, 5, {{2, -9}, {8, -9}, {8, -5.5}, {5, -2.5}, {2, -5.5}}}}};

const ComponentType NETWORK_TYPE = {
    .name = "red",
    .label = "Red de distribución",
    .noun = {"red de distribución", "redes de distribución", .feminine = true},
    .help = "Red ramificada o con circuitos, descrita con tablas de nudos y tramos o con un modelo "
            "de EPANET.",
    .keys = NETWORK_KEYS,
    .synonyms = "distribución",
    .icon = &ICON,
    .key_figures = {{"longitud_total", "L = "}, {"caudal", "Q = "}},
    .taps = &TAPS,
    .model = &NETWORK_MODEL,
    .stages = {[STAGE_LEVELS] = lay_out,
               [STAGE_FLOWS] = share_flows,
               [STAGE_HEADS] = find_heads,
               [STAGE_REVIEW] = review,
               [STAGE_WORKS] = declare_works},
};
