#include "output/text/network_summary.h"

#include "base/number.h"
#include "base/words.h"

#include <math.h>

// `sign` is +1 to keep the greatest and -1 to keep the least.
static inline void keep(Extreme *extreme, int sign, double value, size_t element, long time) {
    if (!extreme->found || sign * value > sign * extreme->value)
        *extreme = (Extreme){true, value, element, time};
}

void network_summary_add(NetworkSummary *summary, const NetState *state) {
    const Network *network = summary->network;
    double demand = 0;
    VEC_EACH (i, network->nodes) {
        const NetNode *node = &network->nodes.items[i];
        if (state->outflow[i] <= 0 || node->kind != NET_JUNCTION ||
            state->supply[i] != NET_SUPPLIED)
            continue;
        demand += state->outflow[i];
        keep(&summary->least_pressure, -1, state->head[i] - node->elevation, i, state->time);
        keep(&summary->most_pressure, 1, state->head[i] - node->elevation, i, state->time);
    }
    VEC_EACH (k, network->links) {
        const NetLink *link = &network->links.items[k];
        if (link->kind == NET_PIPE)
            keep(&summary->most_velocity, 1, network_velocity(link, state->flow[k]), k,
                 state->time);
    }
    keep(&summary->most_demand, 1, demand, 0, state->time);
    summary->head_residual = fmax(summary->head_residual, state->head_residual);
    summary->flow_residual = fmax(summary->flow_residual, state->flow_residual);
    summary->times++;
}

static Str fixed(const Buffer *out, double value, int decimals) {
    return number_fixed(out->arena, value, decimals, (NumberStyle){.ungrouped = true});
}

static void write_elements(const Network *network, Buffer *out) {
    enum { PIPES = NET_TANK + 1, PUMPS, VALVES, KINDS };
    static const char *const NOUNS[KINDS] = {"nudo",    "embalse", "tanque",
                                             "tubería", "bomba",   "válvula"};
    size_t counts[KINDS] = {0};
    double length = 0;
    VEC_EACH (i, network->nodes)
        counts[network->nodes.items[i].kind]++;
    VEC_EACH (k, network->links) {
        const NetLink *link = &network->links.items[k];
        counts[link->kind == NET_PIPE ? PIPES : link->kind == NET_PUMP ? PUMPS : VALVES]++;
        length += link->length;
    }
    Strs parts = {0};
    for (int kind = 0; kind < KINDS; kind++)
        if (counts[kind] > 0)
            VEC_PUSH(out->arena, parts,
                     str_format(out->arena, "%zu %s%s", counts[kind], NOUNS[kind],
                                counts[kind] > 1 ? "s" : ""));
    buffer_format(out, "Red de %.*s km: %.*s.\n", SV(fixed(out, length / 1000, 2)),
                  SV(spanish_list(out->arena, parts, "y")));
}

static void write_extreme(const NetworkSummary *summary, Buffer *out, const char *label,
                          Extreme extreme, const char *unit, Str place) {
    buffer_format(out, "  %s %9.*s %s%.*s", label, SV(fixed(out, extreme.value, 2)), unit,
                  SV(place));
    if (summary->times > 1)
        buffer_format(out, ", a las %.*s", SV(network_time_text(out->arena, extreme.time)));
    buffer_add_byte(out, '\n');
}

static Str at_node(const NetworkSummary *summary, Arena *arena, Extreme extreme) {
    return str_format(arena, " en el nudo «%.*s»",
                      SV(summary->network->nodes.items[extreme.element].id));
}

static void write_extremes(const NetworkSummary *summary, Buffer *out) {
    Extreme demand = summary->most_demand, velocity = summary->most_velocity;
    demand.value *= 1000;
    write_extreme(summary, out, summary->times > 1 ? "Consumo máximo  " : "Consumo         ",
                  demand, "l/s", S(""));
    if (summary->least_pressure.found) {
        write_extreme(summary, out, "Presión mínima  ", summary->least_pressure, "mca",
                      at_node(summary, out->arena, summary->least_pressure));
        write_extreme(summary, out, "Presión máxima  ", summary->most_pressure, "mca",
                      at_node(summary, out->arena, summary->most_pressure));
    }
    if (velocity.found)
        write_extreme(summary, out, "Velocidad máxima", velocity, "m/s",
                      str_format(out->arena, " en la tubería «%.*s»",
                                 SV(summary->network->links.items[velocity.element].id)));
}

void network_summary_write(const NetworkSummary *summary, size_t steps, Buffer *out) {
    const Network *network = summary->network;
    write_elements(network, out);
    if (steps > 1)
        buffer_format(out, "Periodo de %.*s h, resuelto en %zu pasos.\n",
                      SV(network_time_text(out->arena, network->times.duration)), steps);
    else if (network->times.duration > 0)
        buffer_format(out, "Instante inicial; --periodo simula las %.*s h del modelo.\n",
                      SV(network_time_text(out->arena, network->times.duration)));
    write_extremes(summary, out);
    buffer_format(out,
                  "Las presiones son las de los nudos con consumo. El cálculo converge: los "
                  "mayores\ndesajustes son de %.*s mm de carga y %.*s l/s de caudal.\n",
                  SV(fixed(out, summary->head_residual * 1000, 3)),
                  SV(fixed(out, summary->flow_residual * 1000, 4)));
}
