// Pipes, pumps and valves.
#include "design/inp/reader.h"

#include "hydraulics/network/laws.h"

// What EPANET takes when a pipe's line stops short, in the file's units.
#define DEFAULT_LENGTH 330.0
#define DEFAULT_DIAMETER 10.0
#define DEFAULT_HAZEN_WILLIAMS 130.0

// NULL when the id is taken. One with a wrong end is still added, so that it can be referred to.
static NetLink *add_link(InpReader *reader, NetLinkKind kind) {
    Network *network = reader->network;
    int from = inp_node(reader, 1), to = inp_node(reader, 2);
    NetLink link = network_link(inp_word(reader, 0), kind, from, to);
    link.span = inp_span(reader, 0);
    if (from == to && from != NET_NONE)
        diag_error(reader->diagnostics, inp_span(reader, 2),
                   "el tramo «%.*s» empieza y termina en el mismo nudo", SV(link.id));
    size_t other = map_get_index(&reader->links, link.id);
    if (other != MAP_ABSENT) {
        diag_error(reader->diagnostics, link.span, "ya hay un tramo «%.*s», en la línea %zu",
                   SV(link.id), span_position(network->links.items[other].span).line);
        return NULL;
    }
    map_put_index(reader->arena, &reader->links, link.id, network->links.count);
    VEC_PUSH(reader->arena, network->links, link);
    return &VEC_LAST(network->links);
}

static void read_roughness(InpReader *reader, NetLink *pipe) {
    NetLaw law = reader->network->friction.law;
    double given =
        law == NET_HAZEN_WILLIAMS
            ? inp_optional(reader, 5, "la rugosidad", POSITIVE, DEFAULT_HAZEN_WILLIAMS)
            : inp_number(reader, 5, "la rugosidad", law == NET_MANNING ? POSITIVE : NOT_NEGATIVE);
    pipe->roughness = given * reader->units.roughness;
}

void inp_pipe(InpReader *reader) {
    static const char *const STATES[] = {INP_OPEN, INP_CLOSED, "CV|VR|RETEN", NULL};
    NetLink *pipe = add_link(reader, NET_PIPE);
    if (!pipe)
        return;
    const InpUnits *units = &reader->units;
    if (reader->words.count >= 3 && reader->words.count < 6)
        diag_warning(reader->diagnostics, pipe->span,
                     "a la tubería «%.*s» le faltan datos: se toman los que supone EPANET",
                     SV(pipe->id));
    pipe->length = inp_optional(reader, 3, "la longitud", POSITIVE, DEFAULT_LENGTH) * units->length;
    pipe->diameter =
        inp_optional(reader, 4, "el diámetro", POSITIVE, DEFAULT_DIAMETER) * units->diameter;
    read_roughness(reader, pipe);
    size_t at = 6;
    if (reader->words.count > at + 1 || inp_is_number(reader, at))
        pipe->minor_loss = inp_number(reader, at++, "el coeficiente de pérdidas", NOT_NEGATIVE);
    int state = at < reader->words.count ? inp_choice(reader, at, STATES, "el estado") : 0;
    pipe->status = state == 1 ? NET_CLOSED : NET_OPEN;
    pipe->check_valve = state == 2;
}

static void read_pump_property(InpReader *reader, NetLink *pump, size_t at) {
    enum { HEAD, POWER, SPEED, PATTERN };
    static const char *const PROPERTIES[] = {"HEAD", "POWER", "SPEED|SPEE", "PATTERN|PATT", NULL};
    int property = inp_choice(reader, at, PROPERTIES, "un dato de la bomba");
    if (property == HEAD)
        pump->curve = inp_curve(reader, at + 1, NET_CURVE_HEAD);
    else if (property == POWER)
        pump->power = inp_number(reader, at + 1, "la potencia", POSITIVE) * reader->units.power;
    else if (property == SPEED)
        pump->setting = inp_number(reader, at + 1, "la velocidad", NOT_NEGATIVE);
    else if (property == PATTERN)
        pump->speed_pattern = inp_pattern(reader, at + 1);
}

// EPANET 1 gave a power, or «head flow», or «shutoff head flow head flow», with no keywords.
static void read_bare_pump(InpReader *reader, NetLink *pump) {
    if (reader->words.count == 4) {
        pump->power = inp_number(reader, 3, "la potencia", POSITIVE) * reader->units.power;
        return;
    }
    NetCurve curve = {pump->id, pump->span, NET_CURVE_HEAD};
    size_t at = 3, pairs = reader->words.count > 5 ? 2 : 1;
    double length = reader->units.length;
    if (pairs == 2)
        VEC_PUSH(reader->arena, curve.points,
                 (NetPoint){0, inp_number(reader, at++, "la altura", POSITIVE) * length});
    for (; pairs > 0; pairs--, at += 2) {
        double head = inp_number(reader, at, "la altura", NOT_NEGATIVE) * length;
        double flow = inp_number(reader, at + 1, "el caudal", POSITIVE) * reader->units.flow;
        VEC_PUSH(reader->arena, curve.points, (NetPoint){flow, head});
    }
    pump->curve = (int)reader->network->curves.count;
    VEC_PUSH(reader->arena, reader->network->curves, curve);
}

void inp_pump(InpReader *reader) {
    size_t errors = reader->diagnostics->errors;
    NetLink *pump = add_link(reader, NET_PUMP);
    if (!pump)
        return;
    if (inp_is_number(reader, 3))
        read_bare_pump(reader, pump);
    else
        for (size_t at = 3; at + 1 < reader->words.count; at += 2)
            read_pump_property(reader, pump, at);
    if (pump->power > 0)
        pump->curve = NET_NONE;
    PumpLaw law;
    if (reader->diagnostics->errors > errors || pump_law(reader->network, pump, &law))
        return;
    if (pump->curve == NET_NONE) {
        diag_error(reader->diagnostics, pump->span, "la bomba «%.*s» no tiene curva ni potencia",
                   SV(pump->id));
        diag_hint(reader->diagnostics, "añada «HEAD» y una curva, o «POWER» y una potencia");
        return;
    }
    diag_error(reader->diagnostics, reader->network->curves.items[pump->curve].span,
               "la curva de la bomba «%.*s» no es válida", SV(pump->id));
    diag_hint(reader->diagnostics, "la altura debe bajar de cada punto al siguiente");
}

double inp_setting_unit(const InpReader *reader, NetLinkKind kind) {
    if (kind == NET_PRV || kind == NET_PSV || kind == NET_PBV)
        return reader->units.pressure;
    return kind == NET_FCV ? reader->units.flow : 1;
}

static void read_loss_curve(InpReader *reader, NetLink *valve) {
    size_t errors = reader->diagnostics->errors;
    valve->status = NET_OPEN;
    valve->curve = inp_curve(reader, 5, NET_CURVE_HEAD);
    if (reader->diagnostics->errors == errors &&
        (valve->curve == NET_NONE || reader->network->curves.items[valve->curve].points.count < 2))
        diag_error(reader->diagnostics, inp_span(reader, 5),
                   "la válvula «%.*s» necesita una curva de pérdidas de dos puntos o más",
                   SV(valve->id));
}

void inp_valve(InpReader *reader) {
    static const char *const TYPES[] = {"PRV|VRP", "PSV|VSP", "PBV", "FCV",
                                        "TCV",     "GPV|VPG", "PCV", NULL};
    int type = inp_choice(reader, 4, TYPES, "el tipo de válvula");
    NetLink *valve = add_link(reader, type == NET_NONE ? NET_TCV : (NetLinkKind)(NET_PRV + type));
    if (!valve || type == NET_NONE)
        return;
    valve->diameter = inp_number(reader, 3, "el diámetro", POSITIVE) * reader->units.diameter;
    valve->minor_loss = inp_optional(reader, 6, "el coeficiente de pérdidas", NOT_NEGATIVE, 0);
    if (valve->kind == NET_GPV)
        read_loss_curve(reader, valve);
    else
        valve->setting = inp_optional(reader, 5, "la consigna", ANY_SIGN, 0) *
                         inp_setting_unit(reader, valve->kind);
    if (valve->kind == NET_PCV)
        valve->curve = inp_curve(reader, 7, NET_CURVE_OPENING);
}

// A head can be fixed only once.
void inp_settle_valves(InpReader *reader) {
    const Network *network = reader->network;
    const NetLink **fixed_by = NEW_ARRAY(reader->arena, const NetLink *, network->nodes.count);
    VEC_EACH (k, network->links) {
        const NetLink *valve = &network->links.items[k];
        int at = valve->kind == NET_PRV   ? valve->to
                 : valve->kind == NET_PSV ? valve->from
                                          : NET_NONE;
        if (at == NET_NONE)
            continue;
        const NetNode *node = &network->nodes.items[at];
        if (node->kind != NET_JUNCTION)
            diag_error(reader->diagnostics, valve->span,
                       "la válvula «%.*s» no puede regular la presión del %s «%.*s»", SV(valve->id),
                       network_node_noun(node->kind), SV(node->id));
        else if (fixed_by[at])
            diag_error(reader->diagnostics, valve->span,
                       "las válvulas «%.*s» y «%.*s» regulan la presión del mismo nudo, «%.*s»",
                       SV(fixed_by[at]->id), SV(valve->id), SV(node->id));
        if (node->kind != NET_JUNCTION || fixed_by[at])
            diag_hint(reader->diagnostics, "sepárelos con una tubería corta");
        fixed_by[at] = valve;
    }
}

// The file has mm², and mm² per metre of pressure, in 100 of its units of length.
void inp_leakage(InpReader *reader) {
    int link = inp_link(reader, 0);
    double unit = 1e-6 / (100 * reader->units.length);
    double area = inp_number(reader, 1, "el área de fuga", NOT_NEGATIVE) * unit;
    double expansion = inp_number(reader, 2, "la expansión de la fuga", NOT_NEGATIVE) * unit;
    if (link == NET_NONE || reader->network->links.items[link].kind != NET_PIPE)
        return;
    reader->network->links.items[link].leak_area = area;
    reader->network->links.items[link].leak_expansion = expansion;
}

void inp_vertex(InpReader *reader) {
    size_t link = map_get_index(&reader->links, inp_word(reader, 0));
    NetPoint place;
    if (link != MAP_ABSENT && inp_place(reader, &place))
        VEC_PUSH(reader->arena, reader->network->links.items[link].vertices, place);
}
