// The tables of nodes, pipes, sizes and scenarios.
#include "components/network/state.h"

#include "base/words.h"

#include <math.h>
#include <stdlib.h>

// A report of a large network shows this many of the worst nodes and pipes.
enum { WORST_SHOWN = 12 };

// The entry where there is one, and else the bulk number.
static void put_either(Table *table, Ref entry, double value) {
    if (entry)
        put_entry(table, entry);
    else
        put_number(table, value);
}

static Table *solution_table(const Distribution *net, const char *name, const char *title,
                             const ColumnSpec *columns) {
    Table *table = table_create(net->scope, name, title, columns);
    table->method = S("método del gradiente");
    VEC_PUSH(net->arena, table->operands, net->flow);
    if (net->inlet_head)
        VEC_PUSH(net->arena, table->operands, net->inlet_head);
    return table;
}

static const ColumnSpec NODE_COLUMNS[] = {
    {"nudo", "Nudo"},
    {"tipo", "Tipo"},
    {"cota", "Cota", "m", DECIMALS(2)},
    {"demanda", "Demanda", "l/s", DECIMALS(3)},
    {"carga", "Cota piezométrica", "m", DECIMALS(2)},
    {"presion", "De servicio", "mca", DECIMALS(2), "Presión"},
    {"presion_con_carga_necesaria", "Con la carga necesaria", "mca", DECIMALS(2), "Presión"},
    {"presion_incendio", "Con incendio", "mca", DECIMALS(2), "Presión"},
    {"presion_estatica", "Estática", "mca", DECIMALS(2), "Presión"},
    {"balance", "Desajuste de caudal", "l/s", DECIMALS(3)},
    {0},
};

static double least_fire_pressure(const Distribution *net, int node) {
    double least = NAN;
    for (size_t s = 1; s < net->scenarios.count; s++)
        least = fmin(least, pressure_at(net, net->scenarios.items[s].state, node));
    return least;
}

bool node_is_outside(const Distribution *net, int node) {
    return net->junctions[node].served &&
           (pressure_at(net, peak_of(net)->state, node) < value_of(net->pressure.low) ||
            pressure_at(net, net->still.state, node) > value_of(net->pressure.high) ||
            (net->scenarios.count > 1 &&
             least_fire_pressure(net, node) < value_of(net->scenarios.items[1].least_pressure)));
}

static void add_node_row(Distribution *net, Table *table, int i) {
    const NetState *state = peak_of(net)->state;
    const NetNode *node = &net->model.nodes.items[i];
    const Junction *junction = &net->junctions[i];
    bool spare = fabs(value_of(net->inlet_head) - value_of(net->component->required_head)) > 0.005;
    table_row(table, net->live ? junction->scope : NULL)->style =
        node_is_outside(net, i) ? ROW_FLAGGED : ROW_PLAIN;
    put_text(table, node->id);
    if (node->kind == NET_JUNCTION)
        put_entry(table, NULL);
    else
        put_text(table, upper_first(net->arena, str_from(network_node_noun(node->kind))));
    put_either(table, junction->level, junction->ground);
    bool as_asked = fabs(state->outflow[i] - junction->demand) <= NET_FLOW_TOLERANCE;
    if (net->imported && !as_asked)
        put_number(table, state->outflow[i]);
    else
        put_either(table, junction->demand_entry, junction->demand);
    put_either(table, junction->head, state->supply[i] == NET_SUPPLIED ? state->head[i] : NAN);
    put_either(table, junction->pressure, pressure_at(net, state, i));
    put_entry(table, spare ? junction->pressure_at_needed_head : NULL);
    put_number(table, least_fire_pressure(net, i));
    put_number(table, pressure_at(net, net->still.state, i));
    put_entry(table, junction->balance);
}

static const ColumnSpec PIPE_COLUMNS[] = {
    {"tramo", "Tramo"},
    {"desde", "Desde"},
    {"hasta", "Hasta"},
    {"longitud", "Longitud", "m", DECIMALS(2)},
    {"diametro", "Nominal", .group = "Diámetro"},
    {"interior", "Interior", "mm", DECIMALS(2), "Diámetro"},
    {"caudal", "Caudal", "l/s", DECIMALS(3)},
    {"velocidad", "Velocidad", "m/s", DECIMALS(2)},
    {"perdida", "Pérdida", "m", DECIMALS(3)},
    {"estado", "Estado"},
    {"desajuste", "Desajuste de carga", "m", DECIMALS(3)},
    {0},
};

static double head_drop(const NetState *state, const NetLink *link) {
    bool known =
        state->supply[link->from] == NET_SUPPLIED && state->supply[link->to] == NET_SUPPLIED;
    return known ? state->head[link->from] - state->head[link->to] : NAN;
}

static void start_link_row(const Distribution *net, Table *table, int k, bool flagged) {
    const NetLink *link = &net->model.links.items[k];
    table_row(table, net->live ? net->stretches[k].scope : NULL)->style =
        flagged ? ROW_FLAGGED : ROW_PLAIN;
    put_text(table, link->id);
    put_text(table, net->model.nodes.items[link->from].id);
    put_text(table, net->model.nodes.items[link->to].id);
}

static void add_pipe_row(Distribution *net, Table *table, int k) {
    const NetState *state = peak_of(net)->state;
    const NetLink *link = &net->model.links.items[k];
    const Stretch *stretch = &net->stretches[k];
    double velocity = network_velocity(link, state->flow[k]);
    bool closed = state->status[k] == NET_CLOSED;
    start_link_row(net, table, k, velocity > value_of(net->velocity.high));
    put_either(table, stretch->length, link->length);
    if (stretch->group->pipe)
        put_text(table, stretch->group->label);
    else
        put_entry(table, NULL);
    put_either(table, net->live ? stretch->group->bore : NULL, link->diameter);
    put_either(table, stretch->flow, state->flow[k]);
    put_either(table, stretch->velocity, velocity);
    put_either(table, stretch->loss, closed ? NAN : head_drop(state, link));
    if (closed)
        put_text(table, S("Cerrada"));
    else
        put_entry(table, NULL);
    put_entry(table, stretch->misfit);
}

static void add_device_row(Distribution *net, Table **table, int k) {
    static const ColumnSpec COLUMNS[] = {
        {"tramo", "Elemento"},
        {"desde", "Desde"},
        {"hasta", "Hasta"},
        {"tipo", "Tipo"},
        {"estado", "Estado"},
        {"caudal", "Caudal", "l/s", DECIMALS(2)},
        {"altura", "Altura", "m", DECIMALS(2)},
        {"perdida", "Pérdida", "m", DECIMALS(2)},
        {0},
    };
    static const char *const STATES[][2] = {[NET_OPEN] = {"Abierta", "En marcha"},
                                            [NET_CLOSED] = {"Cerrada", "Parada"},
                                            [NET_ACTIVE] = {"Regulando", "En marcha"}};
    const NetState *state = peak_of(net)->state;
    const NetLink *link = &net->model.links.items[k];
    bool pump = link->kind == NET_PUMP;
    double drop = state->status[k] == NET_CLOSED ? NAN : head_drop(state, link);
    if (!*table)
        *table = solution_table(net, "equipos", "Bombas y válvulas", COLUMNS);
    start_link_row(net, *table, k, false);
    put_text(*table, upper_first(net->arena, str_from(network_link_noun(link->kind))));
    put_text(*table, str_from(STATES[state->status[k]][pump]));
    put_either(*table, net->stretches[k].flow, state->flow[k]);
    put_number(*table, pump ? -drop : NAN);
    put_number(*table, pump ? NAN : drop);
}

typedef struct {
    double badness;
    int index;
} Ranked;

static int worst_first(const void *left, const void *right) {
    const Ranked *a = left, *b = right;
    return a->badness != b->badness ? (a->badness < b->badness ? 1 : -1) : a->index - b->index;
}

static void add_worst(Distribution *net, Table *table, Ranked *ranked, size_t count,
                      void (*add_row)(Distribution *, Table *, int)) {
    qsort(ranked, count, sizeof *ranked, worst_first);
    for (size_t i = 0; i < count && i < WORST_SHOWN; i++)
        add_row(net, table, ranked[i].index);
}

static void tabulate_worst(Distribution *net) {
    const NetState *state = peak_of(net)->state;
    Ranked *ranked = NEW_ARRAY(net->arena, Ranked, net->model.nodes.count + net->model.links.count);
    size_t count = 0;
    for (int i = 0; i < (int)net->model.nodes.count; i++)
        if (net->junctions[i].served && isfinite(pressure_at(net, state, i)))
            ranked[count++] = (Ranked){-pressure_at(net, state, i), i};
    add_worst(net, solution_table(net, "nudos_criticos", "Nudos de menor presión", NODE_COLUMNS),
              ranked, count, add_node_row);
    count = 0;
    VEC_EACH (k, net->model.links)
        if (net->model.links.items[k].kind == NET_PIPE)
            ranked[count++] =
                (Ranked){network_velocity(&net->model.links.items[k], state->flow[k]), (int)k};
    add_worst(net,
              solution_table(net, "tramos_criticos", "Tramos de mayor velocidad", PIPE_COLUMNS),
              ranked, count, add_pipe_row);
}

Ref length_of_links(const Distribution *net, const Scope *scope, const char *name, Label label,
                    Indexes links) {
    Refs terms = {0};
    double total = 0;
    VEC_EACH (i, links) {
        total += net->model.links.items[links.items[i]].length;
        if (net->live)
            VEC_PUSH(net->arena, terms, net->stretches[links.items[i]].length);
    }
    return net->live ? aggregate(scope, name, label, FN_SUM, terms)
                     : solved(scope, name, label, total, "suma de la tabla", terms, 0);
}

static void tabulate_sizes(Distribution *net) {
    static const ColumnSpec COLUMNS[] = {{"diametro", "Diámetro"},
                                         {"serie", "Tubería"},
                                         {"interior", "Diámetro interior", "mm", DECIMALS(2)},
                                         {"tramos", "Tramos", "", DECIMALS(0)},
                                         {"longitud", "Longitud", "m", DECIMALS(2)},
                                         {0}};
    Table *table =
        table_create(net->scope, "diametros", "Tubería de la red, por diámetro", COLUMNS);
    Label label = {"Longitud de tubería", "L", "m", DECIMALS(2)};
    Refs lengths = {0};
    size_t pipes = 0;
    VEC_EACH (i, net->groups) {
        const PipeGroup *group = net->groups.items[i];
        Ref length = length_of_links(net, group->scope, "longitud_total", label, group->links);
        VEC_PUSH(net->arena, lengths, length);
        pipes += group->links.count;
        table_row(table, group->scope);
        put_text(table, group->label);
        put_entry(table, group->pipe ? group->pipe->series_entry : NULL);
        put_entry(table, group->pipe ? group->bore : NULL);
        put_number(table, (double)group->links.count);
        put_entry(table, length);
    }
    label.label = "Longitud de la red";
    table_row(table, NULL)->style = ROW_TOTAL;
    put_text(table, S("Total"));
    put_entry(table, NULL);
    put_entry(table, NULL);
    put_entry(table, note_count(net->scope, "numero_tramos", "Tramos de tubería", pipes));
    put_entry(table, aggregate(net->scope, "longitud_total", label, FN_SUM, lengths));
}

static void add_scenario_row(const Distribution *net, Table *table, const Scenario *scenario) {
    const NetState *state = scenario->state;
    int low = extreme_node(net, state, -1), high = extreme_node(net, state, 1);
    int fast = extreme_pipe(net, state, 1);
    if (low == NET_NONE)
        return;
    table_row(table, scenario->scope)->style =
        pressure_at(net, state, low) < value_of(scenario->least_pressure) ? ROW_FLAGGED : ROW_PLAIN;
    put_text(table, scenario->title);
    put_number(table, scenario->factor * value_of(net->flow) + scenario->fire_flow);
    put_number(table, net->inlet_head ? state->head[net->inlet] : NAN);
    put_number(table, pressure_at(net, state, low));
    put_text(table, net->model.nodes.items[low].id);
    put_number(table, pressure_at(net, state, high));
    put_text(table, net->model.nodes.items[high].id);
    put_number(table, fast == NET_NONE
                          ? NAN
                          : network_velocity(&net->model.links.items[fast], state->flow[fast]));
}

static void tabulate_scenarios(const Distribution *net) {
    static const ColumnSpec COLUMNS[] = {
        {"escenario", "Escenario"},
        {"caudal", "Caudal", "l/s", DECIMALS(2)},
        {"carga_entrada", "Cota en la entrada", "m", DECIMALS(2)},
        {"presion_minima", "Valor", "mca", DECIMALS(2), "Menor presión"},
        {"nudo_menor", "Nudo", .group = "Menor presión"},
        {"presion_maxima", "Valor", "mca", DECIMALS(2), "Mayor presión"},
        {"nudo_mayor", "Nudo", .group = "Mayor presión"},
        {"velocidad_mayor", "Mayor velocidad", "m/s", DECIMALS(2)},
        {0},
    };
    Table *table = solution_table(net, "escenarios", "Resultados de cada escenario", COLUMNS);
    VEC_EACH (i, net->scenarios)
        add_scenario_row(net, table, &net->scenarios.items[i]);
    if (net->still.state)
        add_scenario_row(net, table, &net->still);
    note_trait(net->scope, "con_escenario_sin_consumo", net->still.state != NULL);
}

static void note_shape(const Distribution *net) {
    static const char *const LAWS[] = {[NET_HAZEN_WILLIAMS] = "Hazen-Williams",
                                       [NET_SWAMEE_JAIN] = "Darcy-Weisbach y Swamee-Jain",
                                       [NET_COLEBROOK] = "Darcy-Weisbach y Colebrook-White",
                                       [NET_MANNING] = "Manning"};
    size_t nodes = net->model.nodes.count;
    note_count(net->scope, "numero_nudos", "Nudos", nodes);
    if (!net->imported)
        note_count(net->scope, "numero_circuitos", "Circuitos", net->model.links.count + 1 - nodes);
    note_text(net->scope, "ley_friccion", "Fórmula de pérdidas",
              str_from(LAWS[net->model.friction.law]));
    if (net->inlet != NET_NONE)
        note_text(net->scope, "nudo_entrada", "Nudo de entrada",
                  net->model.nodes.items[net->inlet].id);
}

void tabulate_network(Distribution *net) {
    note_shape(net);
    tabulate_sizes(net);
    tabulate_scenarios(net);
    Table *nodes = solution_table(net, "nudos", "Resultados en los nudos", NODE_COLUMNS);
    Table *pipes = solution_table(net, "tramos", "Resultados en los tramos", PIPE_COLUMNS);
    Table *devices = NULL;
    if (net->imported)
        nodes->note =
            S("En un embalse o un tanque, la demanda es lo que entra; si es negativa, sale.");
    pipes->note = S("Un caudal negativo corre del nudo final al inicial.");
    VEC_EACH (i, net->model.nodes)
        add_node_row(net, nodes, (int)i);
    VEC_EACH (k, net->model.links)
        if (net->model.links.items[k].kind == NET_PIPE)
            add_pipe_row(net, pipes, (int)k);
        else
            add_device_row(net, &devices, (int)k);
    if (!net->live)
        tabulate_worst(net);
}
