// The component «linea_conduccion»: its flow, its levels and its zones.
#include "components/gravity_line/gravity.h"

#include "components/break_chamber/chamber.h"
#include "design/line/model.h"
#include "design/line/review.h"
#include "design/line/works.h"

// A smaller fall cannot spare the usual pressure at its end.
static const double AMPLE_FALL = 10;

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"tuberia", KEY_SECTION, "Tubería", .keys = GRAVITY_PIPE_KEYS, .example = "{serie: PVC SDR 26}",
     .basic = true, .help = "Sin «diametro», se elige el menor que permite el desnivel."},
    {"caudal", KEY_QUANTITY, "Caudal de diseño", "Q", "l/s", "> 0 l/s .. 50 m³/s",
     .calculable = true, .example = "1.16 l/s",
     .help = "Por omisión, el máximo diario si llega a un tanque, y si no, el máximo horario."},
    {"cota_inicial", KEY_QUANTITY, "Nivel del agua al inicio", "z_0", "m", "-500 m .. 7000 m",
     .calculable = true, .example = "2845 m",
     .help = "Por omisión, el nivel más bajo del componente anterior, o el inicio del perfil."},
    {"cota_llegada", KEY_QUANTITY, "Cota de llegada", "z_d", "m", "-500 m .. 7000 m",
     .calculable = true, .example = "2622.5 m",
     .help = "Por omisión, la que pide el componente siguiente, o el final del perfil."},
    {"presion_llegada", KEY_QUANTITY, "Presión mínima de llegada", "p_d", "mca", "0 mca .. 500 mca",
     .calculable = true, .example = "5 mca",
     .help =
         "La que debe sobrar al final y en cada cámara; por omisión, 2 mca en una descarga libre."},
    {"combinar_diametros", KEY_FLAG, "Se combinan dos diámetros", .example = "no",
     .applies = "!tuberia.diametro, !tuberia.interior",
     .help = "Para gastar todo el desnivel; por omisión sí, salvo hacia una red o una bomba."},
    {"perdida_unitaria_maxima", KEY_QUANTITY, "Pérdida unitaria máxima", "J_máx", "m/km",
     "0.1 m/km .. 1000 m/km", .fallback = "10 m/km", .assumed = true,
     .help = "Con ella se elige el diámetro cuando no hay un desnivel dado, como bajo una torre."},
    {"camaras", KEY_SECTION, "Cámaras rompepresión", .keys = CHAMBER_KEYS,
     .help = "Dónde van las cámaras que limitan la presión."},
    {"", KEY_INCLUDE, .keys = LINE_KEYS},
    {0},
};

FORMULA(FALL) = {
    .title = "Carga disponible",
    .equation = "H_d = z_0 - z_d",
    .symbols = {{"H_d", "carga disponible", "m"},
                {"z_0", "nivel al inicio", "m"},
                {"z_d", "cota de llegada", "m"}},
    .source = "diferencia de cotas",
    .example = "z_0 = 2845 m, z_d = 2795 m: 50 m",
    .topic = "conduccion_por_gravedad",
    .safe = SAFE_BELOW,
};

FORMULA(FALL_LESS_PRESSURE) = {
    .title = "Carga disponible",
    .equation = "H_d = z_0 - z_d - p_d",
    .symbols = {{"H_d", "carga disponible", "m"},
                {"z_0", "nivel al inicio", "m"},
                {"z_d", "cota de llegada", "m"},
                {"p_d", "presión mínima de llegada", "m"}},
    .source = "diferencia de cotas",
    .example = "z_0 = 2845 m, z_d = 2795 m, p_d = 2 m: 48 m",
    .topic = "conduccion_por_gravedad",
    .safe = SAFE_BELOW,
};

static void set_flow(Component *component) {
    const Component *next = downstream_of(component);
    Ref flow = input(component->keys, "caudal");
    Ref wanted = takes_pressure(next) ? next->draw
                 : next               ? component->load.peak_day
                                      : component->load.peak_hour;
    if (flow && wanted)
        check(component->scope,
              (Check){.value = flow,
                      .limits.low = wanted,
                      .advice = "Con ese caudal, la línea no cubre la demanda que sirve."});
    if (!flow && wanted)
        flow = same_as(component->scope, "caudal",
                       (Label){"Caudal de diseño", "Q", "l/s", .safe = SAFE_ABOVE}, wanted);
    if (!(value_of(flow) > 0)) {
        cannot(component->scope, "no se conoce el caudal de «%.*s»", SV(component->name));
        diag_hint(component->design->diagnostics,
                  "añada al proyecto «poblacion» y «demanda», o dé aquí su «caudal»");
    }
    component->flow = component->draw = flow;
}

// A tank may still be waiting for this line to know its tower, until `last_chance`.
static Ref start_level(const Line *line, bool last_chance) {
    const Component *before = upstream_of(line->component);
    if (is_pipe_run(before)) {
        Label joint = {"Cota piezométrica al inicio", "z_0", "m", .safe = SAFE_BELOW};
        return before->outlet_head
                   ? same_as(line->scope, "cota_inicial", joint, before->outlet_head)
                   : NULL;
    }
    Ref typed = input(line->keys, "cota_inicial"), offered = before ? before->low_level : NULL;
    bool waiting = stores_water(before) && !last_chance;
    if (!typed && !offered && !waiting && line->route.surveyed)
        offered = route_end_level(&line->route, line->scope, true);
    Label label = {"Nivel del agua al inicio", "z_0", "m", .safe = SAFE_BELOW};
    return typed || !offered ? typed : same_as(line->scope, "cota_inicial", label, offered);
}

static Ref delivery_level(const Line *line) {
    const Component *next = downstream_of(line->component);
    Ref typed = input(line->keys, "cota_llegada");
    Ref offered = !next ? NULL : next->required_head ? next->required_head : next->inlet_level;
    if (!typed && !offered && line->route.surveyed)
        offered = route_end_level(&line->route, line->scope, false);
    Label label = {takes_pressure(next) ? "Cota piezométrica necesaria al final"
                                        : "Cota de llegada",
                   "z_d", "m", .safe = SAFE_ABOVE};
    return typed || !offered ? typed : same_as(line->scope, "cota_llegada", label, offered);
}

static Ref level_at_rest(const Line *line, Ref start) {
    const Component *before = upstream_of(line->component);
    if (is_pipe_run(before))
        return before->run ? before->run->level_at_rest : NULL;
    return before && value_of(before->high_level) > value_of(start) ? before->high_level : start;
}

static void level_route(Line *line, Ref start, Ref end) {
    const Component *before = upstream_of(line->component), *next = downstream_of(line->component);
    route_level(&line->route, value_of(before && before->ground ? before->ground : start),
                value_of(next && next->ground ? next->ground : end));
}

static Zone whole_line(Gravity *gravity) {
    Line *line = &gravity->line;
    Zone zone = {.from = route_start(&line->route), .to = route_end(&line->route)};
    zone.start = start_level(line, false);
    zone.end = delivery_level(line);
    zone.pressure = input(line->keys, "presion_llegada");
    if (!zone.pressure && !gravity->feeds_head &&
        value_of(zone.start) - value_of(zone.end) >= AMPLE_FALL)
        zone.pressure =
            constant(line->scope, "presion_llegada",
                     (Label){"Presión mínima de llegada", "p_d", "mca"}, "2 mca", "práctica usual");
    level_route(line, zone.start, zone.end);
    return zone;
}

static void find_available(Zone *zone) {
    if (!zone->start || !zone->end || zone->available)
        return;
    zone->available = zone->pressure
                          ? apply(zone->scope, "carga_disponible", &FALL_LESS_PRESSURE, zone->start,
                                  zone->end, zone->pressure)
                          : apply(zone->scope, "carga_disponible", &FALL, zone->start, zone->end);
}

static Str end_name(const Gravity *gravity, size_t index) {
    const Component *component = gravity->line.component;
    if (index > 0 && index < gravity->zones.count)
        return str_format(component->design->arena, "CRP-%zu", index);
    return index == 0 ? S("inicio") : S("final");
}

static void open_zones(Gravity *gravity) {
    const Line *line = &gravity->line;
    Arena *arena = line->scope->arena;
    const Scope *group = scope_child(line->scope, S("zona"), S("Zonas de presión"));
    Label label = {"Longitud de la zona", "L", "m"};
    VEC_EACH (i, gravity->zones) {
        Zone *zone = &gravity->zones.items[i];
        Str title = str_format(arena, "%.*s a %.*s", SV(end_name(gravity, i)),
                               SV(end_name(gravity, i + 1)));
        zone->scope = scope_keyed(group, str_format(arena, "%zu", i + 1), title);
        zone->length = gravity->zones.count == 1
                           ? same_as(zone->scope, "longitud", label, line->route.pipe_length)
                           : solved(zone->scope, "longitud", label,
                                    route_along(&line->route, zone->to) -
                                        route_along(&line->route, zone->from),
                                    "medida sobre el perfil",
                                    REFS(line->route.pipe_length, zone->start, zone->end), 0);
        find_available(zone);
    }
    structure_set(line->component, &BREAK_CHAMBER_STRUCTURE)->count =
        note_count(line->scope, "numero_camaras", "Cámaras rompepresión", gravity->zones.count - 1);
}

static Ref head_needed(const Gravity *gravity) {
    const Scope *scope = gravity->line.scope;
    const Zone *first = gravity->zones.items;
    Label label = {"Nivel necesario al inicio", "z_r", "m", .safe = SAFE_ABOVE};
    if (!gravity->continues)
        return sum_of(scope, "cota_requerida", label, first->end, first->pressure, first->loss);
    Ref for_end = sum_of(scope, "cota_para_llegar",
                         ((Label){"Cota piezométrica inicial con que llega el agua", "z_l", "m"}),
                         first->end, first->pressure, first->loss);
    label.label = "Cota piezométrica necesaria al inicio";
    return aggregate(scope, "cota_requerida", label, FN_MAX,
                     REFS(for_end, head_over_profile(gravity)));
}

static void size_line(Component *component) {
    Gravity *gravity = component->state = NEW(component->design->arena, Gravity);
    Line *line = &gravity->line;
    size_t errors = component->design->diagnostics->errors;
    if (!line_open(line, component, "conduccion.velocidad"))
        return;
    gravity->feeds_head = takes_pressure(downstream_of(component));
    gravity->continues = is_pipe_run(upstream_of(component));
    if (gravity->continues)
        component->ground = route_end_level(&line->route, line->scope, true);
    Zone whole = whole_line(gravity);
    VEC_PUSH(line->scope->arena, gravity->zones, whole);
    place_chambers(gravity, level_at_rest(line, whole.start));
    if (errors != component->design->diagnostics->errors)
        return;
    open_zones(gravity);
    if (size_zones(gravity) && whole.end)
        component->required_head = head_needed(gravity);
}

static void design(Component *component) {
    Gravity *gravity = component->state;
    Zone *first = gravity->zones.items;
    if (!first->start)
        first->start = start_level(&gravity->line, true);
    find_available(first);
    level_route(&gravity->line, first->start, VEC_LAST(gravity->zones).end);
    follow_heads(gravity, level_at_rest(&gravity->line, first->start));
}

static void review(Component *component) {
    Gravity *gravity = component->state;
    line_review_hydraulics(&gravity->line);
    line_review_works(&gravity->line);
}

static void declare(Component *component) {
    const Gravity *gravity = component->state;
    line_works(&gravity->line);
}

static bool locate(Component *component, const Structure *structure, StructureSite *site) {
    const Gravity *gravity = component->state;
    return line_locate(&gravity->line, structure, site);
}

static const RunOffer RUN = {.locate = locate};

static const Icon ICON = {
    {{PEN_EARTH, 4, {{-8, -8}, {8, -8}, {8, -6}, {-8, 3}}},
     {PEN_PIPE, 6, {{-9.5, 0}, {-9.5, 5.5}, {-7, 5.5}, {8, -3}, {8, 0}, {10, 0}}}}};

const ComponentType GRAVITY_LINE_TYPE = {
    .name = "linea_conduccion",
    .label = "Línea de conducción",
    .noun = {"línea por gravedad", "líneas por gravedad", .feminine = true},
    .help = "Tubería que lleva el agua por gravedad, de una fuente o un tanque a otro, a una red o "
            "a otra línea.",
    .keys = KEYS,
    .synonyms = "conducción|aducción",
    .icon = &ICON,
    .key_figures = {{"caudal", "Q = "}, {"longitud", "L = "}},
    .run = &RUN,
    .model = &LINE_MODEL,
    .stages = {[STAGE_LEVELS] = check_joint,
               [STAGE_FLOWS] = set_flow,
               [STAGE_HEADS] = size_line,
               [STAGE_DESIGN] = design,
               [STAGE_REVIEW] = review,
               [STAGE_WORKS] = declare},
};
