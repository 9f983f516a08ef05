// Patterns, curves, nodes and what is drawn at them.
#include "design/inp/reader.h"

#include <math.h>

void inp_pattern_line(InpReader *reader) {
    Network *network = reader->network;
    Str id = inp_word(reader, 0);
    size_t index = map_get_index(&reader->patterns, id);
    if (index == MAP_ABSENT) {
        index = network->patterns.count;
        map_put_index(reader->arena, &reader->patterns, id, index);
        VEC_PUSH(reader->arena, network->patterns, (NetPattern){id});
    }
    for (size_t at = 1; at < reader->words.count; at++)
        VEC_PUSH(reader->arena, network->patterns.items[index].factors,
                 inp_number(reader, at, "el factor", ANY_SIGN));
}

// The default pattern need not exist: EPANET writes «Pattern 1» into every file.
void inp_settle_patterns(InpReader *reader) {
    size_t index = map_get_index(&reader->patterns, reader->options.default_pattern);
    reader->default_pattern = index == MAP_ABSENT ? NET_NONE : (int)index;
}

void inp_curve_line(InpReader *reader) {
    Network *network = reader->network;
    Str id = inp_word(reader, 0);
    size_t index = map_get_index(&reader->curves, id);
    if (index == MAP_ABSENT) {
        index = network->curves.count;
        map_put_index(reader->arena, &reader->curves, id, index);
        VEC_PUSH(reader->arena, network->curves, (NetCurve){id, inp_span(reader, 0)});
    }
    double x = inp_number(reader, 1, "el valor X", ANY_SIGN);
    double y = inp_number(reader, 2, "el valor Y", ANY_SIGN);
    VEC_PUSH(reader->arena, network->curves.items[index].points, (NetPoint){x, y});
}

// NULL when the id is taken.
static NetNode *add_node(InpReader *reader, NetNodeKind kind, double elevation) {
    Network *network = reader->network;
    NetNode node = network_node(inp_word(reader, 0), kind, elevation * reader->units.length);
    node.span = inp_span(reader, 0);
    size_t other = map_get_index(&reader->nodes, node.id);
    if (other != MAP_ABSENT) {
        diag_error(reader->diagnostics, node.span, "ya hay un nudo «%.*s», en la línea %zu",
                   SV(node.id), span_position(network->nodes.items[other].span).line);
        return NULL;
    }
    map_put_index(reader->arena, &reader->nodes, node.id, network->nodes.count);
    VEC_PUSH(reader->arena, network->nodes, node);
    return &VEC_LAST(network->nodes);
}

static NetDemand read_demand(InpReader *reader, int node, size_t at) {
    double flow = inp_optional(reader, at, "la demanda", ANY_SIGN, 0) * reader->units.flow;
    int pattern = inp_pattern(reader, at + 1);
    return (NetDemand){node, pattern == NET_NONE ? reader->default_pattern : pattern, flow};
}

// Junctions are read first, so junction i's own demand is demand i.
void inp_junction(InpReader *reader) {
    Network *network = reader->network;
    if (add_node(reader, NET_JUNCTION, inp_optional(reader, 1, "la cota", ANY_SIGN, 0)))
        VEC_PUSH(reader->arena, network->demands,
                 read_demand(reader, (int)network->nodes.count - 1, 2));
}

static void check_volume_curve(InpReader *reader, const NetNode *node) {
    const NetCurve *curve = &reader->network->curves.items[node->tank.volume_curve];
    bool rising = curve->points.count > 1;
    for (size_t i = 1; i < curve->points.count; i++)
        rising &= curve->points.items[i].y >= curve->points.items[i - 1].y;
    if (!rising || node->tank.min_level < curve->points.items[0].x ||
        node->tank.max_level > VEC_LAST(curve->points).x)
        diag_error(reader->diagnostics, inp_span(reader, 7),
                   "la curva «%.*s» debe dar un volumen creciente para todos los niveles del "
                   "tanque «%.*s»",
                   SV(curve->id), SV(node->id));
}

static void read_tank(InpReader *reader, NetNode *node) {
    double length = reader->units.length;
    size_t errors = reader->diagnostics->errors;
    NetTank *tank = &node->tank;
    tank->level = inp_number(reader, 2, "el nivel inicial", NOT_NEGATIVE) * length;
    tank->min_level = inp_number(reader, 3, "el nivel mínimo", NOT_NEGATIVE) * length;
    tank->max_level = inp_number(reader, 4, "el nivel máximo", NOT_NEGATIVE) * length;
    tank->diameter = inp_number(reader, 5, "el diámetro", NOT_NEGATIVE) * length;
    tank->min_volume =
        inp_optional(reader, 6, "el volumen mínimo", NOT_NEGATIVE, 0) * pow(length, 3);
    tank->volume_curve = inp_curve(reader, 7, NET_CURVE_VOLUME);
    tank->overflows = inp_is(reader, 8, INP_YES);
    if (reader->diagnostics->errors > errors)
        return;
    if (tank->level < tank->min_level || tank->level > tank->max_level)
        diag_error(reader->diagnostics, inp_span(reader, 2),
                   "el nivel inicial del tanque «%.*s» debe estar entre el mínimo y el máximo",
                   SV(node->id));
    if (tank->volume_curve != NET_NONE)
        check_volume_curve(reader, node);
}

// In either section, a short line is a reservoir and a long one a tank.
void inp_storage(InpReader *reader) {
    bool is_tank = reader->words.count > 3;
    double level = inp_number(reader, 1, is_tank ? "la cota" : "el nivel del agua", ANY_SIGN);
    NetNode *node = add_node(reader, is_tank ? NET_TANK : NET_RESERVOIR, level);
    if (node && is_tank)
        read_tank(reader, node);
    else if (node)
        node->head_pattern = inp_pattern(reader, 2);
}

// NET_NONE also for a tank or a reservoir, where EPANET ignores demands and emitters.
static int read_junction(InpReader *reader) {
    int node = inp_node(reader, 0);
    return node != NET_NONE && reader->network->nodes.items[node].kind == NET_JUNCTION ? node
                                                                                       : NET_NONE;
}

// A junction's first line here replaces its demand in [JUNCTIONS]; further lines add to it.
void inp_demand(InpReader *reader) {
    Network *network = reader->network;
    if (inp_is(reader, 0, "MULT") && !map_get(&reader->nodes, inp_word(reader, 0))) {
        network->demand_factor = inp_number(reader, 1, "el factor de demanda", POSITIVE);
        return;
    }
    int node = read_junction(reader);
    if (node == NET_NONE)
        return;
    if (!reader->demand_replaced)
        reader->demand_replaced = NEW_ARRAY(reader->arena, bool, network->nodes.count);
    if (reader->demand_replaced[node])
        VEC_PUSH(reader->arena, network->demands, read_demand(reader, node, 1));
    else
        network->demands.items[node] = read_demand(reader, node, 1);
    reader->demand_replaced[node] = true;
}

void inp_emitter(InpReader *reader) {
    int node = read_junction(reader);
    double coefficient = inp_number(reader, 1, "el coeficiente del emisor", NOT_NEGATIVE);
    if (node != NET_NONE)
        reader->network->nodes.items[node].emitter =
            coefficient * reader->units.flow /
            pow(reader->units.emitter_pressure, reader->network->emitter_exponent);
}

// The map does not bear on hydraulics, so a line that is wrong is only passed over.
void inp_coordinates(InpReader *reader) {
    size_t index = map_get_index(&reader->nodes, inp_word(reader, 0));
    if (index == MAP_ABSENT)
        return;
    NetNode *node = &reader->network->nodes.items[index];
    node->placed = inp_place(reader, &node->place);
}
