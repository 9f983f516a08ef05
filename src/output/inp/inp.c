#include "output/inp/inp.h"

#include "base/number.h"

#include <math.h>

enum { LONGEST_ID = 31, ROOM_FOR_SUFFIX = 8, LONGEST_TITLE = 79, FACTORS_IN_A_LINE = 6 };
#define LITRES 1000.0

typedef struct {
    Arena *arena;
    const Network *network;
    Buffer text;
    Str *nodes, *links, *patterns, *curves; // the ids as written
} Writer;

// At most `limit` bytes of whole characters, with `filler` for those that the format reserves.
static Str plain_text(Arena *arena, Str text, size_t limit, char filler) {
    Buffer plain = {arena};
    for (size_t at = 0; at < text.size;) {
        uint32_t character = str_next_char(text, &at);
        bool reserved = character <= ' ' || character == ';' || character == '"' ||
                        character == '[' || character == '*';
        size_t before = plain.size;
        buffer_add_char(&plain, reserved ? (uint32_t)filler : character);
        if (plain.size > limit)
            return str_slice(buffer_str(&plain), 0, before);
    }
    return buffer_str(&plain);
}

// `first` is the id of the first of `count` elements that lie `stride` bytes apart.
static Str *mend_ids(Arena *arena, const Str *first, size_t count, size_t stride) {
    Str *ids = NEW_ARRAY(arena, Str, count);
    Map taken = {0};
    size_t serial = 1;
    for (size_t i = 0; i < count; i++) {
        Str id = *(const Str *)((const char *)first + i * stride);
        ids[i] = plain_text(arena, id, LONGEST_ID, '_');
        while (ids[i].size == 0 || map_get(&taken, ids[i]))
            ids[i] =
                str_format(arena, "%.*s~%zu",
                           SV(plain_text(arena, id, LONGEST_ID - ROOM_FOR_SUFFIX, '_')), ++serial);
        map_put_index(arena, &taken, ids[i], i);
    }
    return ids;
}
#define MEND_IDS(arena, vec)                                                                       \
    mend_ids(arena, (vec).count ? &(vec).items->id : NULL, (vec).count, sizeof *(vec).items)

static void word(Writer *writer, Str text) {
    buffer_format(&writer->text, " %-11.*s", SV(text));
}

static void number(Writer *writer, double value) {
    buffer_format(&writer->text, " %-11.10g", value == 0 ? 0 : value);
}

static void end_line(Writer *writer) {
    while (writer->text.size > 0 && writer->text.data[writer->text.size - 1] == ' ')
        writer->text.size--;
    buffer_add(&writer->text, S("\r\n"));
}

static void section(Writer *writer, const char *name, const char *columns) {
    buffer_format(&writer->text, "\r\n[%s]\r\n", name);
    if (!columns)
        return;
    size_t start = writer->text.size;
    for (Str rest = str_from(columns); rest.size > 0;)
        word(writer, str_cut(&rest, ' '));
    writer->text.data[start] = ';';
    end_line(writer);
}

static void write_title(Writer *writer) {
    buffer_add(&writer->text, S("; Generado por caudal\r\n[TITLE]\r\n"));
    VEC_EACH (i, writer->network->title) {
        buffer_add(&writer->text,
                   plain_text(writer->arena, writer->network->title.items[i], LONGEST_TITLE, ' '));
        end_line(writer);
    }
}

static void write_tank(Writer *writer, const NetTank *tank) {
    const double sizes[] = {tank->level, tank->min_level, tank->max_level, tank->diameter,
                            tank->min_volume};
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        number(writer, sizes[i]);
    if (tank->volume_curve != NET_NONE)
        word(writer, writer->curves[tank->volume_curve]);
    if (tank->overflows)
        word(writer, tank->volume_curve == NET_NONE ? S("* YES") : S("YES"));
}

static void write_nodes(Writer *writer, NetNodeKind kind) {
    VEC_EACH (i, writer->network->nodes) {
        const NetNode *node = &writer->network->nodes.items[i];
        if (node->kind != kind)
            continue;
        word(writer, writer->nodes[i]);
        number(writer, node->elevation);
        if (node->head_pattern != NET_NONE)
            word(writer, writer->patterns[node->head_pattern]);
        if (kind == NET_TANK)
            write_tank(writer, &node->tank);
        end_line(writer);
    }
}

static double setting_in_file(NetLinkKind kind, double setting) {
    return kind == NET_FCV ? setting * LITRES : setting;
}

static void write_pipe(Writer *writer, const NetLink *pipe) {
    NetLaw law = writer->network->friction.law;
    number(writer, pipe->length);
    number(writer, pipe->diameter * MILLIMETRES_PER_METRE);
    // EPANET refuses a roughness of 0.
    number(writer, law == NET_SWAMEE_JAIN || law == NET_COLEBROOK
                       ? fmax(pipe->roughness * MILLIMETRES_PER_METRE, 1e-6)
                       : pipe->roughness);
    number(writer, pipe->minor_loss);
    word(writer, pipe->check_valve            ? S("CV")
                 : pipe->status == NET_CLOSED ? S("Closed")
                                              : S("Open"));
}

static void write_pump(Writer *writer, const NetLink *pump) {
    if (pump->curve == NET_NONE)
        buffer_format(&writer->text, " POWER %.10g", pump->power / 1000);
    else
        buffer_format(&writer->text, " HEAD %.*s", SV(writer->curves[pump->curve]));
    if (pump->setting != 1 && pump->setting > 0)
        buffer_format(&writer->text, " SPEED %.10g", pump->setting);
    if (pump->speed_pattern != NET_NONE)
        buffer_format(&writer->text, " PATTERN %.*s", SV(writer->patterns[pump->speed_pattern]));
}

static void write_valve(Writer *writer, const NetLink *valve) {
    static const char *const TYPES[] = {"PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"};
    number(writer, valve->diameter * MILLIMETRES_PER_METRE);
    word(writer, str_from(TYPES[valve->kind - NET_PRV]));
    if (valve->kind == NET_GPV)
        word(writer, writer->curves[valve->curve]);
    else
        number(writer, setting_in_file(valve->kind, valve->setting));
    number(writer, valve->minor_loss);
    if (valve->kind == NET_PCV && valve->curve != NET_NONE)
        word(writer, writer->curves[valve->curve]);
}

static void write_links(Writer *writer, NetLinkKind first, NetLinkKind last,
                        void (*write)(Writer *, const NetLink *)) {
    VEC_EACH (k, writer->network->links) {
        const NetLink *link = &writer->network->links.items[k];
        if (link->kind < first || link->kind > last)
            continue;
        word(writer, writer->links[k]);
        word(writer, writer->nodes[link->from]);
        word(writer, writer->nodes[link->to]);
        write(writer, link);
        end_line(writer);
    }
}

static void write_outflows(Writer *writer) {
    const Network *network = writer->network;
    section(writer, "DEMANDS", "Nudo Demanda Patron");
    VEC_EACH (i, network->demands) {
        const NetDemand *demand = &network->demands.items[i];
        if (demand->flow == 0)
            continue;
        word(writer, writer->nodes[demand->node]);
        number(writer, demand->flow * LITRES);
        if (demand->pattern != NET_NONE)
            word(writer, writer->patterns[demand->pattern]);
        end_line(writer);
    }
    section(writer, "EMITTERS", "Nudo Coeficiente");
    VEC_EACH (i, network->nodes)
        if (network->nodes.items[i].emitter > 0) {
            word(writer, writer->nodes[i]);
            number(writer, network->nodes.items[i].emitter * LITRES);
            end_line(writer);
        }
}

// EPANET 2.2 does not know this section, so it is left out when it would be empty.
static void write_leaks(Writer *writer) {
    const double square_millimetres_in_100_m = 1e8;
    bool started = false;
    VEC_EACH (k, writer->network->links) {
        const NetLink *pipe = &writer->network->links.items[k];
        if (pipe->leak_area == 0 && pipe->leak_expansion == 0)
            continue;
        if (!started)
            section(writer, "LEAKAGE", "Tramo Area Expansion");
        started = true;
        word(writer, writer->links[k]);
        number(writer, pipe->leak_area * square_millimetres_in_100_m);
        number(writer, pipe->leak_expansion * square_millimetres_in_100_m);
        end_line(writer);
    }
}

static const char *const STATUS_WORDS[] = {
    [NET_OPEN] = "OPEN", [NET_CLOSED] = "CLOSED", [NET_ACTIVE] = "ACTIVE"};

static void write_statuses(Writer *writer) {
    section(writer, "STATUS", "Tramo Estado");
    VEC_EACH (k, writer->network->links) {
        const NetLink *link = &writer->network->links.items[k];
        NetStatus status = link->kind == NET_PUMP && link->setting <= 0 ? NET_CLOSED : link->status;
        bool usual = status == (network_is_valve(link->kind) ? NET_ACTIVE : NET_OPEN);
        if (link->kind != NET_PIPE && !usual)
            buffer_format(&writer->text, " %-11.*s %s\r\n", SV(writer->links[k]),
                          STATUS_WORDS[status]);
    }
}

static void write_patterns(Writer *writer) {
    section(writer, "PATTERNS", "ID Factores");
    VEC_EACH (i, writer->network->patterns) {
        Doubles factors = writer->network->patterns.items[i].factors;
        for (size_t at = 0; at == 0 || at < factors.count; at += FACTORS_IN_A_LINE) {
            word(writer, writer->patterns[i]);
            for (size_t j = at; j < at + FACTORS_IN_A_LINE && j < factors.count; j++)
                number(writer, factors.items[j]);
            if (factors.count == 0)
                number(writer, 1);
            end_line(writer);
        }
    }
}

static void write_curves(Writer *writer) {
    section(writer, "CURVES", "ID X Y");
    VEC_EACH (i, writer->network->curves) {
        const NetCurve *curve = &writer->network->curves.items[i];
        for (size_t j = 0; curve->kind != NET_CURVE_UNUSED && j < curve->points.count; j++) {
            word(writer, writer->curves[i]);
            number(writer, curve->points.items[j].x * (curve->kind == NET_CURVE_HEAD ? LITRES : 1));
            number(writer, curve->points.items[j].y);
            end_line(writer);
        }
    }
}

static Str action_value(const Writer *writer, const NetAction *action) {
    NetLinkKind kind = writer->network->links.items[action->link].kind;
    return action->has_setting
               ? str_format(writer->arena, "%.10g", setting_in_file(kind, action->setting))
               : str_from(STATUS_WORDS[action->status]);
}

static void write_control(Writer *writer, const NetControl *control) {
    buffer_format(&writer->text, "LINK %.*s %.*s ", SV(writer->links[control->action.link]),
                  SV(action_value(writer, &control->action)));
    if (control->trigger == NET_IF_BELOW || control->trigger == NET_IF_ABOVE)
        buffer_format(&writer->text, "IF NODE %.*s %s %.10g\r\n", SV(writer->nodes[control->node]),
                      control->trigger == NET_IF_BELOW ? "BELOW" : "ABOVE", control->level);
    else
        buffer_format(&writer->text, "AT %s %.*s\r\n",
                      control->trigger == NET_AT_TIME ? "TIME" : "CLOCKTIME",
                      SV(network_time_text(writer->arena, control->time)));
}

static Str premise_value(const Writer *writer, const NetPremise *premise, double scale) {
    if (premise->variable == NET_LINK_STATUS)
        return str_from(STATUS_WORDS[premise->status]);
    if (premise->variable == NET_TIME || premise->variable == NET_CLOCK_TIME)
        return network_time_text(writer->arena, (long)premise->value);
    if (premise->variable == NET_LINK_SETTING)
        scale = setting_in_file(writer->network->links.items[premise->element].kind, 1);
    return str_format(writer->arena, "%.10g", premise->value * scale);
}

static void write_premise(Writer *writer, const NetPremise *premise, bool first) {
    static const char *const SIGNS[] = {"=", "<>", "<", "<=", ">", ">="};
    static const struct {
        const char *object, *attribute;
        double scale;
    } WORDS[] = {
        [NET_NODE_DEMAND] = {"NODE", "DEMAND", LITRES},
        [NET_NODE_HEAD] = {"NODE", "HEAD", 1},
        [NET_NODE_PRESSURE] = {"NODE", "PRESSURE", 1},
        [NET_FILL_TIME] = {"NODE", "FILLTIME", 1.0 / NET_HOUR},
        [NET_DRAIN_TIME] = {"NODE", "DRAINTIME", 1.0 / NET_HOUR},
        [NET_LINK_FLOW] = {"LINK", "FLOW", LITRES},
        [NET_LINK_STATUS] = {"LINK", "STATUS"},
        [NET_LINK_SETTING] = {"LINK", "SETTING"},
        [NET_SYSTEM_DEMAND] = {"SYSTEM", "DEMAND", LITRES},
        [NET_TIME] = {"SYSTEM", "TIME"},
        [NET_CLOCK_TIME] = {"SYSTEM", "CLOCKTIME"},
    };
    NetVariable variable = premise->variable;
    Str id = variable < NET_LINK_FLOW       ? writer->nodes[premise->element]
             : variable < NET_SYSTEM_DEMAND ? writer->links[premise->element]
                                            : S("");
    buffer_format(&writer->text, "%s %s %.*s %s %s %.*s\r\n",
                  first                  ? "IF"
                  : premise->alternative ? "OR"
                                         : "AND",
                  WORDS[variable].object, SV(id), WORDS[variable].attribute,
                  SIGNS[premise->relation],
                  SV(premise_value(writer, premise, WORDS[variable].scale)));
}

static void write_actions(Writer *writer, const char *keyword, NetActions actions) {
    VEC_EACH (i, actions)
        buffer_format(&writer->text, "%s LINK %.*s %s IS %.*s\r\n", i == 0 ? keyword : "AND",
                      SV(writer->links[actions.items[i].link]),
                      actions.items[i].has_setting ? "SETTING" : "STATUS",
                      SV(action_value(writer, &actions.items[i])));
}

static void write_rules(Writer *writer) {
    section(writer, "RULES", NULL);
    const Str *ids = MEND_IDS(writer->arena, writer->network->rules);
    VEC_EACH (i, writer->network->rules) {
        const NetRule *rule = &writer->network->rules.items[i];
        if (rule->then.count == 0)
            continue;
        buffer_format(&writer->text, "RULE %.*s\r\n", SV(ids[i]));
        VEC_EACH (j, rule->premises)
            write_premise(writer, &rule->premises.items[j], j == 0);
        write_actions(writer, "THEN", rule->then);
        write_actions(writer, "ELSE", rule->otherwise);
        buffer_format(&writer->text, "PRIORITY %.10g\r\n\r\n", rule->priority);
    }
}

static void write_times(Writer *writer) {
    const NetTimes *times = &writer->network->times;
    const struct {
        const char *name;
        long seconds;
    } lines[] = {
        {"Duration", times->duration},           {"Hydraulic Timestep", times->step},
        {"Rule Timestep", times->rule_step},     {"Pattern Timestep", times->pattern_step},
        {"Pattern Start", times->pattern_start}, {"Report Timestep", times->report_step},
        {"Report Start", times->report_start},   {"Start ClockTime", times->clock_start},
    };
    section(writer, "TIMES", NULL);
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        buffer_format(&writer->text, " %-19s %.*s\r\n", lines[i].name,
                      SV(network_time_text(writer->arena, lines[i].seconds)));
}

// A demand with no pattern takes the default one, so that must name none.
static Str unused_pattern_id(const Writer *writer) {
    Map taken = {0};
    VEC_EACH (i, writer->network->patterns)
        map_put_index(writer->arena, &taken, writer->patterns[i], i);
    Str id = S("1");
    for (size_t serial = 2; map_get(&taken, id); serial++)
        id = str_format(writer->arena, "%zu", serial);
    return id;
}

static void write_options(Writer *writer) {
    static const char *const LAWS[] = {[NET_HAZEN_WILLIAMS] = "H-W",
                                       [NET_SWAMEE_JAIN] = "D-W",
                                       [NET_COLEBROOK] = "D-W",
                                       [NET_MANNING] = "C-M"};
    const Network *network = writer->network;
    section(writer, "OPTIONS", NULL);
    buffer_format(&writer->text,
                  " Units               LPS\r\n Headloss            %s\r\n"
                  " Viscosity           %.10g\r\n Trials              200\r\n"
                  " Accuracy            0.00001\r\n Unbalanced          Stop\r\n"
                  " Pattern             %.*s\r\n Demand Multiplier   %.10g\r\n"
                  " Emitter Exponent    %.10g\r\n",
                  LAWS[network->friction.law],
                  network->friction.viscosity / network_empty().friction.viscosity,
                  SV(unused_pattern_id(writer)), network->demand_factor, network->emitter_exponent);
    if (!network->emitter_backflow)
        buffer_add(&writer->text, S(" Backflow Allowed    NO\r\n"));
    if (network->pressure_driven)
        buffer_format(&writer->text,
                      " Demand Model        PDA\r\n Minimum Pressure    %.10g\r\n"
                      " Required Pressure   %.10g\r\n Pressure Exponent   %.10g\r\n",
                      network->least_pressure, network->full_pressure, network->pressure_exponent);
}

static void write_place(Writer *writer, Str id, NetPoint place) {
    word(writer, id);
    buffer_format(&writer->text, " %-14.13g %.13g\r\n", place.x, place.y);
}

static void write_map(Writer *writer) {
    const Network *network = writer->network;
    section(writer, "COORDINATES", "Nudo X Y");
    VEC_EACH (i, network->nodes)
        if (network->nodes.items[i].placed)
            write_place(writer, writer->nodes[i], network->nodes.items[i].place);
    section(writer, "VERTICES", "Tramo X Y");
    VEC_EACH (k, network->links)
        VEC_EACH (j, network->links.items[k].vertices)
            write_place(writer, writer->links[k], network->links.items[k].vertices.items[j]);
}

Str inp_write(Arena *arena, const Network *network) {
    Writer *writer = &(Writer){arena,
                               network,
                               {arena},
                               MEND_IDS(arena, network->nodes),
                               MEND_IDS(arena, network->links),
                               MEND_IDS(arena, network->patterns),
                               MEND_IDS(arena, network->curves)};
    write_title(writer);
    section(writer, "JUNCTIONS", "ID Cota");
    write_nodes(writer, NET_JUNCTION);
    section(writer, "RESERVOIRS", "ID Nivel Patron");
    write_nodes(writer, NET_RESERVOIR);
    section(writer, "TANKS", "ID Cota Inicial Minimo Maximo Diametro VolumenMin Curva");
    write_nodes(writer, NET_TANK);
    section(writer, "PIPES", "ID Desde Hasta Longitud Diametro Rugosidad K Estado");
    write_links(writer, NET_PIPE, NET_PIPE, write_pipe);
    section(writer, "PUMPS", "ID Desde Hasta Datos");
    write_links(writer, NET_PUMP, NET_PUMP, write_pump);
    section(writer, "VALVES", "ID Desde Hasta Diametro Tipo Consigna K");
    write_links(writer, NET_PRV, NET_PCV, write_valve);
    write_outflows(writer);
    write_leaks(writer);
    write_statuses(writer);
    write_patterns(writer);
    write_curves(writer);
    section(writer, "CONTROLS", NULL);
    VEC_EACH (i, network->controls)
        write_control(writer, &network->controls.items[i]);
    write_rules(writer);
    write_times(writer);
    write_options(writer);
    write_map(writer);
    section(writer, "END", NULL);
    return buffer_str(&writer->text);
}
