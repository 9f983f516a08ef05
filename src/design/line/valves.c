#include "design/line/valves.h"

#include "design/line/extremes.h"
#include "design/line/pieces.h"
#include "design/line/pressures.h"
#include "design/unused.h"

#include <math.h>

// A chamber vents the pipe and can be emptied, so it needs no valve this close to it.
static const double NEAR_CHAMBER = 5;

const Key VALVE_KEYS[] = {
    {"desnivel_minimo", KEY_QUANTITY, "Desnivel mínimo de un punto alto o bajo", "Δz", "m",
     "0.01 m .. 50 m", .fallback = "0.50 m", .applies = "../perfil, !aire or !purga",
     .help = "Las ondulaciones menores se absorben en la zanja y no llevan válvula."},
    {"separacion_maxima", KEY_QUANTITY, "Separación máxima entre salidas de aire", "L_a", "m",
     "50 m .. 50 km", .fallback = "2000 m", .applies = "../perfil, !aire",
     .help = "En tramos más largos se intercalan válvulas de aire."},
    {"aire", KEY_QUANTITY, "Progresiva de una válvula de aire", "x", "progresiva", .many = true,
     .example = "[0+366.34, 0+581.62]", .help = "Ubicaciones dadas, en lugar de las del perfil."},
    {"purga", KEY_QUANTITY, "Progresiva de una válvula de purga", "x", "progresiva", .many = true,
     .example = "[0+153.33]", .help = "Ubicaciones dadas, en lugar de las del perfil."},
    {"diametro_aire", KEY_QUANTITY, "Diámetro de las válvulas de aire", "DN", "mm", "5 mm .. 1 m",
     .example = "1\"", .help = "Por omisión, la cuarta parte del de la línea, y al menos 1/2\"."},
    {"diametro_purga", KEY_QUANTITY, "Diámetro de las válvulas de purga", "DN", "mm", "5 mm .. 2 m",
     .example = "2\"", .help = "Por omisión, el de la línea hasta 4\"; en las mayores, la mitad."},
    {"pendiente_subida", KEY_QUANTITY, "Pendiente mínima de subida", "S_s", "mm/m",
     "0 mm/m .. 100 mm/m", .example = "2 mm/m", .applies = "../perfil",
     .help = "Para que el aire llegue a las válvulas."},
    {"pendiente_bajada", KEY_QUANTITY, "Pendiente mínima de bajada", "S_b", "mm/m",
     "0 mm/m .. 100 mm/m", .example = "4 mm/m", .applies = "../perfil",
     .help = "Para que el aire llegue a las válvulas."},
    {0},
};

typedef struct {
    double chainage;
    bool air;
} Valve;

typedef VEC(Valve) Valves; // by chainage

static void add_valve(Arena *arena, Valves *valves, double chainage, bool air) {
    Valve valve = {chainage, air};
    VEC_PUSH(arena, *valves, valve);
    size_t place = valves->count - 1;
    for (; place && valves->items[place - 1].chainage > chainage; place--)
        valves->items[place] = valves->items[place - 1];
    valves->items[place] = valve;
}

static void add_unless_chamber(const Line *line, Valves *valves, Doubles chainages, bool air) {
    VEC_EACH (i, chainages) {
        bool served = false;
        VEC_EACH (j, line->designed.reaches) {
            const LineReach *reach = &line->designed.reaches.items[j];
            served |= reach->chamber && fabs(reach->to - chainages.items[i]) < NEAR_CHAMBER;
        }
        if (!served)
            add_valve(line->scope->arena, valves, chainages.items[i], air);
    }
}

// Returns how many it adds between the ends, the chambers and the air valves that there are.
static size_t fill_long_runs(const Line *line, Valves *valves, double spacing) {
    Arena *arena = line->scope->arena;
    Valves vents = {0};
    VEC_EACH (i, *valves)
        if (valves->items[i].air)
            add_valve(arena, &vents, valves->items[i].chainage, true);
    VEC_EACH (i, line->designed.reaches)
        if (line->designed.reaches.items[i].chamber)
            add_valve(arena, &vents, line->designed.reaches.items[i].to, true);
    add_valve(arena, &vents, route_end(&line->route), true);
    size_t before = valves->count;
    double from = route_start(&line->route);
    VEC_EACH (i, vents) {
        double run = vents.items[i].chainage - from, parts = ceil(run / spacing);
        for (int part = 1; part < parts; part++)
            add_valve(arena, valves, from + run * part / parts, true);
        from = vents.items[i].chainage;
    }
    return valves->count - before;
}

static void add_typed(const Line *line, Valves *valves, const char *key, bool air) {
    Refs places = input_list(subsection(line->keys, "valvulas"), key);
    VEC_EACH (i, places) {
        double chainage = value_of(places.items[i]);
        if (chainage >= route_start(&line->route) && chainage <= route_end(&line->route))
            add_valve(line->scope->arena, valves, chainage, air);
        else if (is_known(places.items[i]))
            diag_error(line->scope->diagnostics, places.items[i]->span,
                       "la progresiva %s queda fuera de la línea, que termina en %.*s",
                       show(places.items[i]),
                       SV(show_chainage(line->scope, route_end(&line->route))));
    }
}

// Valves of a kind share a size: enough air for the widest pipe, and no washout wider than its own.
static Ref governing_size(const Line *line, Valves valves, bool air) {
    Ref size = NULL;
    VEC_EACH (i, valves) {
        Ref own = point_at(line, valves.items[i].chainage).pipe->nominal;
        if (valves.items[i].air == air &&
            (!size || (air ? value_of(own) > value_of(size) : value_of(own) < value_of(size))))
            size = own;
    }
    return size ? size : line->designed.pipe->nominal;
}

static Ref enter_size(const Line *line, Valves valves, const char *key, const char *name,
                      bool air) {
    static const double SIZES[] = {0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 10, 12};
    const Section *keys = subsection(line->keys, "valvulas");
    Ref nominal = governing_size(line, valves, air), size = input(keys, key);
    Label label = {air ? "Diámetro de las válvulas de aire" : "Diámetro de las válvulas de purga",
                   "DN"};
    double inches = value_of(nominal) / METRES_PER_INCH,
           wanted = air ? inches / 4 : fmax(4, inches / 2);
    if (size || (!air && inches < 4.5)) {
        size = size ? size : nominal;
        return chosen(line->scope, name, label, value_of(size),
                      nominal_label(line->scope->arena, value_of(size), size->unit),
                      size == nominal ? "igual al de la línea" : "dato del proyecto", REFS(size));
    }
    size_t index = 0;
    while (index + 1 < COUNT_OF(SIZES) && SIZES[index] < wanted - 1e-6)
        index++;
    label.unit = "pulg";
    return chosen(
        line->scope, name, label, SIZES[index] * METRES_PER_INCH,
        nominal_label(line->scope->arena, SIZES[index] * METRES_PER_INCH,
                      unit_of(line->scope->ledger->units, "pulg")),
        air ? "tamaño comercial que cubre la cuarta parte del diámetro de la línea"
            : "tamaño comercial que cubre la mitad del diámetro de la línea, y al menos 4\"",
        REFS(nominal));
}

static void publish(Line *line, Valves valves) {
    static const ColumnSpec COLUMNS[] = {{"valvula", "Válvula"},
                                         {"clase", "Tipo"},
                                         {"progresiva", "Progresiva", "progresiva", DECIMALS(2)},
                                         {"cota", "Cota del terreno", "m", DECIMALS(2)},
                                         {0}};
    Table *table =
        table_create(line->scope, "ubicacion_de_valvulas", "Válvulas de aire y de purga", COLUMNS);
    table->method = S("puntos altos y bajos del perfil");
    VEC_EACH (i, valves) {
        const Valve *valve = &valves.items[i];
        const StructureKind *kind = valve->air ? &AIR_VALVE_STRUCTURE : &WASHOUT_STRUCTURE;
        if (valve->air)
            VEC_PUSH(line->scope->arena, line->designed.air_valves, valve->chainage);
        table_row(table, NULL);
        put_text(table, structure_place(line->component, kind, valve->chainage)->name);
        put_text(table, valve->air ? S("Aire") : S("Purga"));
        put_number(table, valve->chainage);
        put_number(table, line->route.surveyed ? route_ground(&line->route, valve->chainage) : NAN);
    }
    StructureSet *air = structure_set(line->component, &AIR_VALVE_STRUCTURE);
    air->count = note_count(line->scope, "valvulas_aire", "Válvulas de aire", air->list.count);
    if (value_of(air->count) > 0)
        air->size = enter_size(line, valves, "diametro_aire", "diametro_valvulas_aire", true);
    StructureSet *washouts = structure_set(line->component, &WASHOUT_STRUCTURE);
    washouts->count =
        note_count(line->scope, "valvulas_purga", "Válvulas de purga", washouts->list.count);
    if (value_of(washouts->count) > 0)
        washouts->size =
            enter_size(line, valves, "diametro_purga", "diametro_valvulas_purga", false);
}

static void check_slopes(const Line *line, const Section *keys) {
    Ref rising = input(keys, "pendiente_subida"), falling = input(keys, "pendiente_bajada");
    if (!rising && !falling)
        return;
    const Route *route = &line->route;
    double flat = 0, first = NAN;
    for (size_t i = 1; i < route->count; i++) {
        double run = route->chainage[i] - route->chainage[i - 1];
        double slope = (route->ground[i] - route->ground[i - 1]) / run;
        if (fabs(slope) < value_of(slope < 0 ? falling : rising)) {
            flat += run;
            first = isnan(first) ? route->chainage[i - 1] : first;
        }
    }
    Ref length = solved(line->scope, "longitud_sin_pendiente",
                        (Label){"Longitud con menos de la pendiente mínima", "L", "m", DECIMALS(0)},
                        flat, "suma de los tramos del perfil", REFS(rising, falling), 0);
    Str message =
        flat > 0 ? str_format(line->scope->arena,
                              "El terreno tiene menos de la pendiente mínima en %s; el "
                              "primer tramo empieza en %.*s. Allí debe darla el fondo de la zanja.",
                              show(length), SV(show_chainage(line->scope, first)))
                 : S("El terreno tiene la pendiente mínima en todo el perfil.");
    check(line->scope, (Check){.name = "pendiente",
                               .title = S("Pendiente mínima"),
                               .verdict = flat > 0 ? VERDICT_WARNING : VERDICT_PASS,
                               .message = message,
                               .source = S("Criterio del proyecto")});
}

void place_valves(Line *line) {
    const Section *keys = subsection(line->keys, "valvulas");
    Valves valves = {0};
    add_typed(line, &valves, "aire", true);
    add_typed(line, &valves, "purga", false);
    if (line->route.surveyed) {
        LineExtremes found = line_extremes(line, value_of(input(keys, "desnivel_minimo")));
        if (!given(keys, "purga"))
            add_unless_chamber(line, &valves, found.lows, false);
        if (!given(keys, "aire")) {
            add_unless_chamber(line, &valves, found.highs, true);
            note_count(line->scope, "valvulas_intercaladas", "Válvulas de aire en tramos largos",
                       fill_long_runs(line, &valves, value_of(input(keys, "separacion_maxima"))));
        }
        check_slopes(line, keys);
    } else {
        warn_unused(keys, "desnivel_minimo|separacion_maxima|pendiente_subida|pendiente_bajada",
                    "la línea no tiene «perfil»");
    }
    if (line->route.surveyed || valves.count)
        publish(line, valves);
}

static void declare(const StructureSet *set) {
    if (!set->size)
        return;
    const char *group = set->kind == &AIR_VALVE_STRUCTURE ? "valvulas_aire" : "valvulas_purga";
    Scope *scope = piece_scope(set->host->scope, group, 1, str_from(set->kind->label), set->count);
    same_as(scope, "diametro_nominal", (Label){0}, set->size);
    declare_work(set->host, (Work){"valvula", scope});
}

const StructureKind AIR_VALVE_STRUCTURE = {
    .name = "valvula_aire",
    .label = "Válvula de aire",
    .noun = {"válvula de aire", "válvulas de aire", .feminine = true},
    .tag = "VA",
    .on_profile = true,
    .profile_mark = PROFILE_AIR_VALVE,
    .on_plan = true,
    .plan_mark = PLAN_AIR_VALVE,
    .declare = declare,
};

const StructureKind WASHOUT_STRUCTURE = {
    .name = "valvula_purga",
    .label = "Válvula de purga",
    .noun = {"válvula de purga", "válvulas de purga", .feminine = true},
    .tag = "VP",
    .on_profile = true,
    .profile_mark = PROFILE_WASHOUT,
    .on_plan = true,
    .plan_mark = PLAN_WASHOUT,
    .declare = declare,
};
