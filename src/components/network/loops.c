// The Hardy Cross table of a small looped network, and its flows beside the solver's.
#include "components/network/state.h"

#include "hydraulics/network/hardy_cross.h"

#include <math.h>

// More than this would not be worked by hand, nor read.
enum { MOST_LOOPS = 6, MOST_LINKS = 40, FIRST_SHOWN = 2 };
#define LAST_CORRECTION 5e-7 // m³/s: it no longer shows with three decimals

static void add_loop(const Distribution *net, Table *table, const HardyCross *cross, size_t at,
                     size_t index) {
    const CrossIteration *now = &cross->iterations.items[at];
    const double *next = at + 1 < cross->iterations.count ? now[1].flow : cross->flow;
    Loop loop = cross->loops.items[index];
    table_row(table, NULL)->style = ROW_HEADING;
    put_text(table, cross->loops.count == 1
                        ? str_format(net->arena, "Iteración %zu", at + 1)
                        : str_format(net->arena, "Iteración %zu, circuito %zu", at + 1, index + 1));
    double closure = 0, weight = 0;
    VEC_EACH (j, loop) {
        int k = loop.items[j].link, sign = loop.items[j].sign;
        double ratio = now->flow[k] == 0 ? 0 : now->loss[k] / now->flow[k];
        closure += sign * now->loss[k];
        weight += ratio;
        table_row(table, NULL);
        put_text(table, net->model.links.items[k].id);
        put_number(table, sign * now->flow[k]);
        put_number(table, sign * now->loss[k]);
        put_number(table, ratio);
        put_number(table, sign * (next[k] - now->flow[k]));
        put_number(table, sign * next[k]);
    }
    table_row(table, NULL)->style = ROW_TOTAL;
    put_text(table, S("Suma y corrección"));
    put_number(table, NAN);
    put_number(table, closure);
    put_number(table, weight);
    put_number(table, now->correction[index]);
}

static void tabulate_iterations(const Distribution *net, const HardyCross *cross) {
    static const ColumnSpec COLUMNS[] = {{"tramo", "Tramo"},
                                         {"caudal", "Q", "l/s", DECIMALS(3)},
                                         {"perdida", "h", "m", DECIMALS(3)},
                                         {"cociente", "h/Q", "m·s/l", DECIMALS(3)},
                                         {"correccion", "ΔQ", "l/s", DECIMALS(3)},
                                         {"corregido", "Q corregido", "l/s", DECIMALS(3)},
                                         {0}};
    Table *table = table_create(net->scope, "hardy_cross", "Iteraciones de Hardy Cross", COLUMNS);
    table->method = S("método de Hardy Cross");
    VEC_PUSH(net->arena, table->operands, net->flow);
    table->note = cross->loops.count == 1
                      ? S("Los signos siguen el sentido en que se recorre el circuito.")
                      : S("Los signos siguen el sentido en que se recorre cada circuito. Un tramo "
                          "común a dos circuitos recibe las dos correcciones.");
    VEC_EACH (at, cross->iterations)
        for (size_t i = 0; i < cross->loops.count; i++)
            if (at < FIRST_SHOWN || at + 1 == cross->iterations.count)
                add_loop(net, table, cross, at, i);
}

static void tabulate_agreement(const Distribution *net, const HardyCross *cross) {
    static const ColumnSpec COLUMNS[] = {{"tramo", "Tramo"},
                                         {"hardy_cross", "Hardy Cross", "l/s", DECIMALS(3)},
                                         {"gradiente", "Gradiente", "l/s", DECIMALS(3)},
                                         {"diferencia", "Diferencia", "l/s", DECIMALS(3)},
                                         {0}};
    Table *table = table_create(net->scope, "comparacion", "Caudales por los dos métodos", COLUMNS);
    table->method = S("método de Hardy Cross");
    double most = 0;
    VEC_EACH (k, net->model.links) {
        double difference = cross->flow[k] - peak_of(net)->state->flow[k];
        most = fmax(most, fabs(difference));
        table_row(table, NULL);
        put_text(table, net->model.links.items[k].id);
        put_number(table, cross->flow[k]);
        put_entry(table, net->stretches[k].flow);
        put_number(table, difference);
    }
    solved(net->scope, "diferencia_hardy_cross",
           (Label){"Mayor diferencia entre los dos métodos", "ΔQ", "l/s", DECIMALS(3)}, most,
           "método de Hardy Cross", REFS(net->flow), 0);
}

void tabulate_hardy_cross(Distribution *net) {
    size_t nodes = net->model.nodes.count, links = net->model.links.count;
    if (!is_rigid(net) || links > MOST_LINKS || links < nodes || links + 1 - nodes > MOST_LOOPS)
        return;
    double *demand = NEW_ARRAY(net->arena, double, nodes);
    for (size_t i = 0; i < nodes; i++)
        demand[i] = net->junctions[i].demand;
    HardyCross cross = hardy_cross(net->arena, &net->model, net->inlet, demand, LAST_CORRECTION);
    if (!cross.converged || cross.loops.count == 0)
        return;
    use_topic(net->scope, "hardy_cross");
    note_count(net->scope, "iteraciones_hardy_cross", "Iteraciones de Hardy Cross",
               cross.iterations.count);
    constant(net->scope, "exponente_hardy_cross", (Label){"Exponente de la pérdida", "n", ""},
             str_format(net->arena, "%g", cross.exponent).data, "el de la fórmula de pérdidas");
    tabulate_iterations(net, &cross);
    tabulate_agreement(net, &cross);
}
