// Pressures, velocities and diameters against their limits. Each check is of the worst element,
// and names the others that fail.
#include "components/network/state.h"

#include "base/words.h"
#include "ledger/check.h"

#include <math.h>

enum { MOST_NAMED = 6 };

// The elements outside a limit.
typedef struct {
    Strs names;
    size_t count;
} Offenders;

static void add_offender(const Distribution *net, Offenders *offenders, Str id) {
    if (++offenders->count <= MOST_NAMED)
        VEC_PUSH(net->arena, offenders->names, id);
}

// «Ocurre en los nudos N2, N3 y 4 más. REMEDY»
static const char *advice_for(const Distribution *net, Offenders offenders, const char *noun,
                              const char *remedy) {
    if (offenders.count == 0)
        return remedy;
    if (offenders.count > MOST_NAMED)
        VEC_PUSH(net->arena, offenders.names,
                 str_format(net->arena, "%zu más", offenders.count - MOST_NAMED));
    return str_format(net->arena, "Ocurre en %s %s%s %.*s. %s", offenders.count > 1 ? "los" : "el",
                      noun, offenders.count > 1 ? "s" : "",
                      SV(spanish_list(net->arena, offenders.names, "y")), remedy)
        .data;
}

// `sign` is −1 for a lower limit and +1 for an upper one.
static bool breaks(double value, Ref limit, int sign) {
    return sign * (value - value_of(limit)) > 1e-9;
}

static Limits limit_on(int sign, Ref limit) {
    return (Limits){sign < 0 ? limit : NULL, sign < 0 ? NULL : limit};
}

static Offenders nodes_outside(const Distribution *net, const NetState *state, Ref limit,
                               int sign) {
    Offenders offenders = {0};
    VEC_EACH (i, net->model.nodes)
        if (net->junctions[i].served && breaks(pressure_at(net, state, (int)i), limit, sign))
            add_offender(net, &offenders, net->model.nodes.items[i].id);
    return offenders;
}

static void check_least_pressure(Distribution *net, const Scenario *scenario) {
    int node = extreme_node(net, scenario->state, -1);
    if (node == NET_NONE)
        return;
    bool peak = scenario == peak_of(net);
    Label label = {peak ? "Menor presión de servicio" : "Menor presión durante el incendio", "P",
                   "mca", DECIMALS(2), .safe = SAFE_BELOW};
    Refs pressures = {0};
    for (size_t i = 0; peak && net->live && i < net->model.nodes.count; i++)
        if (net->junctions[i].served)
            VEC_PUSH(net->arena, pressures, net->junctions[i].pressure);
    Ref least = pressures.count > 0
                    ? aggregate(scenario->scope, "presion_minima", label, FN_MIN, pressures)
                    : from_solver(net, scenario->scope, "presion_minima", label,
                                  pressure_at(net, scenario->state, node));
    if (peak)
        net->least_pressure = least;
    note_text(scenario->scope, "nudo_critico", "Nudo crítico", net->model.nodes.items[node].id);
    Offenders low = nodes_outside(net, scenario->state, scenario->least_pressure, -1);
    check(
        scenario->scope,
        (Check){.value = least,
                .title = peak ? S("")
                              : str_format(net->arena, "Menor presión con un incendio en %.*s",
                                           SV(net->model.nodes.items[scenario->fire_node].id)),
                .limits = {scenario->least_pressure},
                .advice = advice_for(net, low, "nudo",
                                     "Hace falta más carga en la entrada, o diámetros mayores.")});
}

static void check_static_pressure(Distribution *net) {
    const NetState *state = net->still.state ? net->still.state : peak_of(net)->state;
    int node = extreme_node(net, state, 1);
    if (node == NET_NONE)
        return;
    Label label = {net->still.state ? "Mayor presión estática" : "Mayor presión de servicio", "P_0",
                   "mca", DECIMALS(2), .safe = SAFE_ABOVE};
    Ref most =
        net->static_head && is_rigid(net)
            ? apply_as(net->scope, "presion_maxima", label, &NODE_PRESSURE,
                       REFS(net->static_head, node_level(net, node)))
            : from_solver(net, net->scope, "presion_maxima", label, pressure_at(net, state, node));
    note_text(net->scope, "nudo_presion_maxima", "Nudo de mayor presión",
              net->model.nodes.items[node].id);
    check(net->scope, (Check){.value = most,
                              .limits = {NULL, net->pressure.high},
                              .advice = advice_for(
                                  net, nodes_outside(net, state, net->pressure.high, 1), "nudo",
                                  "Hace falta una válvula reductora o una cámara "
                                  "rompepresión.")});
}

// Of the pipe that comes nearest to its rating, or goes furthest past it.
static void check_pipe_class(Distribution *net) {
    const NetState *state = net->still.state ? net->still.state : peak_of(net)->state;
    Offenders over = {0};
    Ref rating = NULL;
    double borne = 0;
    VEC_EACH (k, net->model.links) {
        const NetLink *link = &net->model.links.items[k];
        const PipeGroup *group = net->stretches[k].group;
        Ref own = group && group->pipe ? group->pipe->rating : NULL;
        double pressure =
            fmax(pressure_at(net, state, link->from), pressure_at(net, state, link->to));
        if (breaks(pressure, own, 1))
            add_offender(net, &over, link->id);
        if (own && isfinite(pressure) &&
            (!rating || pressure / value_of(own) > borne / value_of(rating))) {
            rating = own;
            borne = pressure;
        }
    }
    if (!rating)
        return;
    Label label = {"Presión en la tubería más exigida", "P_t", "mca", DECIMALS(2),
                   .safe = SAFE_ABOVE};
    check(
        net->scope,
        (Check){.value = from_solver(net, net->scope, "presion_tuberia", label, borne),
                .limits = {NULL, rating},
                .advice = advice_for(net, over, "tramo", "Hace falta una serie más resistente.")});
}

static void check_velocity(Distribution *net, int sign) {
    const NetState *state = peak_of(net)->state;
    int worst = extreme_pipe(net, state, sign);
    if (worst == NET_NONE)
        return;
    Ref limit = sign < 0 ? net->velocity.low : net->velocity.high;
    Offenders outside = {0};
    Refs velocities = {0};
    VEC_EACH (k, net->model.links) {
        const NetLink *link = &net->model.links.items[k];
        if (link->kind == NET_PIPE && state->status[k] != NET_CLOSED &&
            breaks(network_velocity(link, state->flow[k]), limit, sign))
            add_offender(net, &outside, link->id);
        if (net->stretches[k].velocity)
            VEC_PUSH(net->arena, velocities, net->stretches[k].velocity);
    }
    const NetLink *link = &net->model.links.items[worst];
    const char *name = sign < 0 ? "velocidad_menor" : "velocidad_mayor";
    Label label = {sign < 0 ? "Menor velocidad en la red" : "Mayor velocidad en la red", "V", "m/s",
                   DECIMALS(2)};
    Ref value =
        net->live
            ? aggregate(net->scope, name, label, sign < 0 ? FN_MIN : FN_MAX, velocities)
            : from_solver(net, net->scope, name, label, network_velocity(link, state->flow[worst]));
    note_text(net->scope, sign < 0 ? "tramo_mas_lento" : "tramo_mas_rapido",
              sign < 0 ? "Tramo de menor velocidad" : "Tramo de mayor velocidad", link->id);
    if (limit || sign > 0)
        check(net->scope,
              (Check){.value = value,
                      .limits = limit_on(sign, limit),
                      .soft = sign < 0,
                      .advice = advice_for(net, outside, "tramo",
                                           sign < 0 ? "Puede depositarse sedimento, que se retira "
                                                      "con válvulas de purga."
                                                    : "Hace falta un diámetro mayor.")});
}

static void check_diameter(Distribution *net) {
    Ref limit = net->diameter.low, least = NULL;
    Offenders small = {0};
    VEC_EACH (k, net->model.links) {
        const PipeGroup *group = net->stretches[k].group;
        if (!limit || !group)
            continue;
        double nominal = value_of(group->nominal);
        if (nominal < value_of(limit) && !same_nominal(nominal, value_of(limit)))
            add_offender(net, &small, net->model.links.items[k].id);
        if (!least || nominal < value_of(least))
            least = group->nominal;
    }
    if (least)
        check(net->scope,
              (Check){.value = same_as(net->scope, "diametro_menor",
                                       (Label){"Menor diámetro de la red", "DN"}, least),
                      .limits = {limit},
                      .advice = advice_for(net, small, "tramo",
                                           "Debe aumentarse, o justificarse ante quien revise el "
                                           "proyecto.")});
}

void check_warnings(const Scope *scope, const NetSolver *solver) {
    static const char *const NAMES[NET_PROBLEM_KINDS][2] = {
        [NET_NEGATIVE_PRESSURE] = {"presion_negativa", "Presiones negativas"},
        [NET_SHORT_OF_PRESSURE] = {"demanda_atendida", "Demanda atendida"},
        [NET_PUMP_STALLED] = {"bombas_detenidas", "Bombas sin carga suficiente"},
        [NET_PUMP_RUNAWAY] = {"bombas_fuera_de_curva", "Bombas fuera de su curva"},
        [NET_VALVE_SHORT] = {"valvulas_limitadoras", "Válvulas limitadoras de caudal"},
    };
    for (NetProblemKind kind = NET_NEGATIVE_PRESSURE; kind < NET_PROBLEM_KINDS; kind++)
        if (network_problems(solver)[kind].steps > 0)
            check(scope,
                  (Check){.name = NAMES[kind][0],
                          .title = str_from(NAMES[kind][1]),
                          .verdict = kind == NET_NEGATIVE_PRESSURE ? VERDICT_FAIL : VERDICT_WARNING,
                          .message = str_format(
                              scope->arena, "%.*s.",
                              SV(upper_first(scope->arena, network_problem_text(solver, kind))))});
}

void check_network(Distribution *net) {
    VEC_EACH (i, net->scenarios)
        check_least_pressure(net, &net->scenarios.items[i]);
    check_static_pressure(net);
    check_pipe_class(net);
    check_velocity(net, 1);
    check_velocity(net, -1);
    check_diameter(net);
}
