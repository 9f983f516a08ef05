// [STATUS], [CONTROLS] and [RULES].
#include "design/inp/reader.h"

#include "base/number.h"

// A rule compares values to within this, in the file's units.
#define RULE_TOLERANCE 1e-3

// In the order of NetStatus.
static const char *const STATES[] = {INP_OPEN, INP_CLOSED, "ACTIVE|ACTIV|ATIV", NULL};

static NetLink *link_at(const InpReader *reader, int link) {
    return &reader->network->links.items[link];
}

// Reads the word at `at` as a status or a setting for `link`. False when there is none to apply.
static bool read_action(InpReader *reader, int link, size_t at, NetAction *action) {
    if (link == NET_NONE)
        return false;
    const NetLink *target = link_at(reader, link);
    *action = (NetAction){.link = link, .has_setting = inp_is_number(reader, at)};
    if (target->check_valve || (target->kind == NET_GPV && action->has_setting)) {
        diag_error(reader->diagnostics, inp_span(reader, at),
                   target->check_valve
                       ? "la tubería «%.*s» tiene válvula de retención, y no admite "
                         "órdenes"
                       : "la válvula «%.*s» solo admite OPEN o CLOSED",
                   SV(target->id));
        return false;
    }
    if (action->has_setting) {
        InpSign sign = network_is_valve(target->kind) ? ANY_SIGN : NOT_NEGATIVE;
        action->setting =
            inp_number(reader, at, "la consigna", sign) * inp_setting_unit(reader, target->kind);
        return true;
    }
    int state = inp_choice(reader, at, STATES, "el estado");
    action->status = state == NET_NONE ? NET_OPEN : (NetStatus)state;
    if (action->status == NET_ACTIVE &&
        (!network_is_valve(target->kind) || target->kind == NET_GPV))
        action->status = NET_OPEN;
    return state != NET_NONE;
}

static void set_initial_status(InpReader *reader, int index, size_t at) {
    NetAction action;
    if (!read_action(reader, index, at, &action))
        return;
    NetLink *link = link_at(reader, index);
    if (!action.has_setting) {
        link->status = action.status;
        if (link->kind == NET_PUMP)
            link->setting = action.status == NET_OPEN ? 1 : 0;
    } else if (link->kind != NET_PIPE) {
        link->setting = action.setting;
        link->status = link->kind != NET_PUMP ? NET_ACTIVE
                       : action.setting > 0   ? NET_OPEN
                                              : NET_CLOSED;
    }
}

static bool is_between(Str id, Str first, Str last) {
    double value = 0, low = 0, high = 0;
    if (number_parse(first, &low) && number_parse(last, &high))
        return number_parse(id, &value) && value >= low && value <= high;
    return str_compare(first, id) <= 0 && str_compare(id, last) <= 0;
}

// «link status», or «first last status» for a range of ids.
void inp_status(InpReader *reader) {
    if (reader->words.count < 3) {
        set_initial_status(reader, inp_link(reader, 0), 1);
        return;
    }
    VEC_EACH (k, reader->network->links) {
        const NetLink *link = link_at(reader, (int)k);
        if (!link->check_valve && is_between(link->id, inp_word(reader, 0), inp_word(reader, 1)))
            set_initial_status(reader, (int)k, 2);
    }
}

static bool take_disabled(InpReader *reader) {
    bool disabled = inp_is(reader, reader->words.count - 1, "DISABLED");
    reader->words.count -= disabled;
    return disabled;
}

// LINK id status IF NODE id ABOVE|BELOW value; LINK id status AT TIME|CLOCKTIME time
void inp_control(InpReader *reader) {
    static const char *const SIDES[] = {"BELOW", "ABOVE", NULL};
    bool disabled = take_disabled(reader);
    NetControl control = {.node = NET_NONE};
    if (!read_action(reader, inp_link(reader, 1), 2, &control.action))
        return;
    if (inp_is(reader, 4, "TIME|CLOCKTIME")) {
        control.trigger = inp_is(reader, 4, "TIME") ? NET_AT_TIME : NET_AT_CLOCK_TIME;
        control.time = inp_time(reader, 5);
        if (control.trigger == NET_AT_CLOCK_TIME)
            control.time %= NET_DAY;
    } else {
        control.node = inp_node(reader, 5);
        if (control.node == NET_NONE)
            return;
        bool pressure = reader->network->nodes.items[control.node].kind == NET_JUNCTION;
        control.trigger =
            inp_choice(reader, 6, SIDES, "la condición") ? NET_IF_ABOVE : NET_IF_BELOW;
        control.level = inp_number(reader, 7, pressure ? "la presión" : "el nivel", ANY_SIGN) *
                        (pressure ? reader->units.pressure : reader->units.length);
    }
    if (!disabled)
        VEC_PUSH(reader->arena, reader->network->controls, control);
}

typedef struct {
    const char *const *names;
    const NetVariable *variables;
} Attributes;

static Attributes attributes_of(bool node, bool link) {
    static const char *const OF_NODES[] = {"DEMAND",   "HEAD|GRADE", "LEVEL", "PRESSURE",
                                           "FILLTIME", "DRAINTIME",  NULL};
    static const NetVariable NODE_VARIABLES[] = {NET_NODE_DEMAND,   NET_NODE_HEAD,
                                                 NET_NODE_PRESSURE, NET_NODE_PRESSURE,
                                                 NET_FILL_TIME,     NET_DRAIN_TIME};
    static const char *const OF_LINKS[] = {"FLOW", "STATUS", "SETTING", NULL};
    static const NetVariable LINK_VARIABLES[] = {NET_LINK_FLOW, NET_LINK_STATUS, NET_LINK_SETTING};
    static const char *const OF_SYSTEM[] = {"DEMAND", "TIME", "CLOCKTIME", NULL};
    static const NetVariable SYSTEM_VARIABLES[] = {NET_SYSTEM_DEMAND, NET_TIME, NET_CLOCK_TIME};
    return node   ? (Attributes){OF_NODES, NODE_VARIABLES}
           : link ? (Attributes){OF_LINKS, LINK_VARIABLES}
                  : (Attributes){OF_SYSTEM, SYSTEM_VARIABLES};
}

// `at` is the attribute's word.
static double premise_unit(const InpReader *reader, const NetPremise *premise, size_t at) {
    switch (premise->variable) {
    case NET_NODE_DEMAND:
    case NET_LINK_FLOW:
    case NET_SYSTEM_DEMAND:
        return reader->units.flow;
    case NET_NODE_HEAD:
    case NET_NODE_PRESSURE:
        return inp_is(reader, at, "PRESSURE") ? reader->units.pressure : reader->units.length;
    case NET_LINK_SETTING:
        return inp_setting_unit(reader, link_at(reader, premise->element)->kind);
    case NET_FILL_TIME:
    case NET_DRAIN_TIME:
        return NET_HOUR;
    case NET_LINK_STATUS:
    case NET_TIME:
    case NET_CLOCK_TIME:
        break;
    }
    return 1;
}

static void read_comparison(InpReader *reader, NetPremise *premise, size_t at) {
    static const char *const SIGNS[] = {"<>|NOT", "<=", ">=", "=|IS", "<|BELOW", ">|ABOVE", NULL};
    static const NetRelation RELATIONS[] = {NET_UNEQUAL, NET_AT_MOST, NET_AT_LEAST,
                                            NET_EQUAL,   NET_LESS,    NET_GREATER};
    int sign = inp_choice(reader, at + 1, SIGNS, "la comparación");
    if (sign == NET_NONE)
        return;
    premise->relation = RELATIONS[sign];
    if (premise->variable == NET_TIME || premise->variable == NET_CLOCK_TIME) {
        premise->value = (double)inp_time(reader, at + 2);
    } else if (premise->variable == NET_LINK_STATUS) {
        int state = inp_choice(reader, at + 2, STATES, "el estado");
        premise->status = state == NET_NONE ? NET_OPEN : (NetStatus)state;
    } else {
        double unit = premise_unit(reader, premise, at);
        bool in_hours = premise->variable == NET_FILL_TIME || premise->variable == NET_DRAIN_TIME;
        premise->value = inp_number(reader, at + 2, "el valor", ANY_SIGN) * unit;
        premise->tolerance = RULE_TOLERANCE * (in_hours ? 1 : unit);
    }
}

// IF|AND|OR object [id] attribute relation value
static void read_premise(InpReader *reader, NetRule *rule) {
    enum { NODE, LINK, SYSTEM };
    static const char *const OBJECTS[] = {"NODE|JUNC|RESER|TANK", "LINK|PIPE|PUMP|VALVE",
                                          "SYSTEM|SYST", NULL};
    int object = inp_choice(reader, 1, OBJECTS, "el elemento");
    if (object == NET_NONE)
        return;
    NetPremise premise = {.alternative = inp_is(reader, 0, "OR")};
    if (object != SYSTEM)
        premise.element = object == NODE ? inp_node(reader, 2) : inp_link(reader, 2);
    size_t at = object == SYSTEM ? 2 : 3;
    Attributes attributes = attributes_of(object == NODE, object == LINK);
    int attribute = inp_choice(reader, at, attributes.names, "la magnitud");
    if (attribute == NET_NONE || premise.element == NET_NONE)
        return;
    premise.variable = attributes.variables[attribute];
    read_comparison(reader, &premise, at);
    VEC_PUSH(reader->arena, rule->premises, premise);
}

// THEN|ELSE|AND object id STATUS|SETTING IS value
static void read_rule_action(InpReader *reader, NetActions *actions) {
    NetAction action;
    if (read_action(reader, inp_link(reader, 2), 5, &action))
        VEC_PUSH(reader->arena, *actions, action);
}

void inp_settle_rule(InpReader *reader) {
    if (reader->rule_part == RULE_NAMED || reader->rule_part == RULE_IF)
        diag_error(reader->diagnostics, reader->rule_span, "a esta regla le falta su %s",
                   reader->rule_part == RULE_NAMED ? "condición, IF" : "acción, THEN");
    reader->rule_part = RULE_NONE;
}

// The part of a rule that the line belongs to; RULE_NONE when it is out of place.
static RulePart part_of_line(const InpReader *reader) {
    RulePart now = reader->rule_part;
    if (inp_is(reader, 0, "IF"))
        return now == RULE_NAMED ? RULE_IF : RULE_NONE;
    if (inp_is(reader, 0, "OR"))
        return now == RULE_IF ? RULE_IF : RULE_NONE;
    if (inp_is(reader, 0, "AND"))
        return now == RULE_IF || now == RULE_THEN || now == RULE_ELSE ? now : RULE_NONE;
    if (inp_is(reader, 0, "THEN"))
        return now == RULE_IF ? RULE_THEN : RULE_NONE;
    if (inp_is(reader, 0, "ELSE"))
        return now == RULE_THEN ? RULE_ELSE : RULE_NONE;
    return inp_is(reader, 0, "PRIO|DISABLED") && now >= RULE_THEN ? RULE_CLOSED : RULE_NONE;
}

void inp_rule(InpReader *reader) {
    if (inp_is(reader, 0, "RULE")) {
        inp_settle_rule(reader);
        VEC_PUSH(reader->arena, reader->network->rules, (NetRule){inp_word(reader, 1)});
        reader->rule_part = RULE_NAMED;
        reader->rule_span = inp_span(reader, 1);
        return;
    }
    RulePart part = part_of_line(reader);
    if (part == RULE_NONE) {
        diag_error(reader->diagnostics, inp_span(reader, 0), "«%.*s» no puede ir aquí",
                   SV(inp_word(reader, 0)));
        diag_hint(reader->diagnostics, "una regla lleva, en este orden, RULE, IF (con AND y OR), "
                                       "THEN (con AND), y a voluntad ELSE y PRIORITY");
        return;
    }
    NetRule *rule = &VEC_LAST(reader->network->rules);
    reader->rule_part = part;
    if (part == RULE_IF)
        read_premise(reader, rule);
    else if (part != RULE_CLOSED)
        read_rule_action(reader, part == RULE_THEN ? &rule->then : &rule->otherwise);
    else if (inp_is(reader, 0, "PRIO"))
        rule->priority = inp_number(reader, 1, "la prioridad", ANY_SIGN);
    else
        rule->then.count = rule->otherwise.count = 0;
}
