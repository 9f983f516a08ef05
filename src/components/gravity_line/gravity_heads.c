// What each zone of a gravity line leaves of its fall, and the checks that follow from that.
#include "components/gravity_line/gravity.h"

#include "base/words.h"
#include "design/line/pressures.h"

#include <math.h>

// Friction falls as this power of the bore, in Hazen-Williams and very nearly in Darcy-Weisbach.
static const double BORE_EXPONENT = 4.87;

FORMULA(EXACT_BORE) = {
    .title = "Diámetro teórico",
    .equation = "D_t = D * (J_e * L / H_d)^(1 / 4.87)",
    .symbols = {{"D_t", "diámetro interior que gastaría toda la carga", "mm"},
                {"D", "diámetro interior del tubo", "mm"},
                {"J_e", "su pérdida total por metro", "m/m"},
                {"L", "longitud de la zona", "m"},
                {"H_d", "carga disponible", "m"}},
    .source = "la pérdida varía con la potencia 4.87 del diámetro",
    .example = "D = 25.4 mm, J_e = 0.15161 m/m, L = 653 m, H_d = 45 m: 29.9 mm",
    .decimals = DECIMALS(1),
};

FORMULA(HEAD_LEFT) = {
    .title = "Cota piezométrica a la llegada",
    .equation = "z_p = z_0 - h",
    .symbols = {{"z_p", "cota piezométrica a la llegada", "m"},
                {"z_0", "nivel al inicio", "m"},
                {"h", "pérdida de carga", "m"}},
    .source = "Bernoulli",
    .example = "z_0 = 2845 m, h = 6.8 m: 2838.2 m",
    .safe = SAFE_BELOW,
};

FORMULA(PRESSURE_LEFT) = {
    .title = "Presión a la llegada",
    .equation = "p = z_p - z_d",
    .symbols = {{"p", "presión a la llegada", "mca"},
                {"z_p", "cota piezométrica a la llegada", "m"},
                {"z_d", "cota de llegada", "m"}},
    .source = "Bernoulli",
    .example = "z_p = 2838.2 m, z_d = 2795 m: 43.2 mca",
    .safe = SAFE_BELOW,
};

FORMULA(PRESSURE_AT_REST) = {
    .title = "Presión estática máxima",
    .equation = "p_máx = z_e - z",
    .symbols = {{"p_máx", "presión con la línea cerrada", "mca"},
                {"z_e", "nivel estático", "m"},
                {"z", "cota del eje", "m"}},
    .source = "hidrostática",
    .example = "z_e = 2845 m, z = 2794 m: 51 mca",
    .safe = SAFE_ABOVE,
};

// The first size of the pipe's series with that bore; with no series, the first usual size in
// inches. Empty when the series has none.
static Str size_with_bore(const Pipe *pipe, double bore) {
    static const double INCHES[] = {0.5, 0.75, 1,  1.25, 1.5, 2,  2.5, 3, 4,
                                    6,   8,    10, 12,   14,  16, 20,  24};
    for (size_t i = 0; pipe->series && i < pipe->series->sizes.count; i++) {
        const PipeSize *size = pipe->series->sizes.items[i];
        if (size->bore >= bore && size->nominal > value_of(pipe->nominal))
            return size->label;
    }
    for (size_t i = 0; !pipe->series && i < COUNT_OF(INCHES); i++)
        if (INCHES[i] * METRES_PER_INCH >= bore)
            return nominal_label(pipe->scope->arena, INCHES[i] * METRES_PER_INCH,
                                 unit_of(pipe->scope->ledger->units, "pulg"));
    return S("");
}

static const char *advice_for(const Line *line, const Zone *zone) {
    if (!(value_of(zone->available) > 0))
        return "No hay desnivel que gastar: ningún diámetro sirve, y el agua debe bombearse.";
    const PipeFlow *state = &zone->large->main.state;
    double spent = head_spent(line, zone, zone->large);
    if (!(spent > 1))
        return "Hace falta más longitud del diámetro mayor.";
    Refs grounds = REFS(zone->available, zone->loss);
    Ref capacity =
        solved(zone->scope, "capacidad", (Label){"Caudal que puede conducir", "Q_c", "l/s"},
               value_of(state->flow) / pow(spent, 1 / state->exponent),
               "el que gasta justo la carga disponible", grounds, 0);
    Ref bore = solved(zone->scope, "diametro_necesario",
                      (Label){"Diámetro interior necesario", "D", "mm", DECIMALS(1)},
                      value_of(state->pipe->bore) * pow(spent, 1 / BORE_EXPONENT),
                      "el que gasta justo la carga disponible", grounds, 0);
    Arena *arena = zone->scope->arena;
    Str size = size_with_bore(state->pipe, value_of(bore));
    return str_format(arena,
                      "Con %.*s la línea solo conduce %s de los %s de diseño. Hace falta un "
                      "diámetro interior de "
                      "%s o más%s%.*s.",
                      SV(state->pipe->label), show(capacity), show(state->flow), show(bore),
                      size.size ? ", como el de " : "", SV(size))
        .data;
}

// Returns the grade line at the zone's end.
static Ref check_arrival(const Gravity *gravity, Zone *zone) {
    const Line *line = &gravity->line;
    Ref head = zone->start
                   ? apply(zone->scope, "cota_piezometrica", &HEAD_LEFT, zone->start, zone->loss)
                   : NULL;
    if (!head || !zone->end) {
        check(line->scope, (Check){.name = "presion_final",
                                   .title = S("Presión a la llegada"),
                                   .verdict = VERDICT_NOT_MADE,
                                   .message = str_format(
                                       line->scope->arena,
                                       "No se verifica que el agua llegue, porque falta la cota de "
                                       "un extremo. La línea necesita %s de desnivel.",
                                       show(zone->loss))});
        return head;
    }
    if (value_of(zone->available) > 0)
        zone->exact_bore =
            apply(zone->scope, "diametro_teorico", &EXACT_BORE, zone->large->main.state.pipe->bore,
                  zone->large->gradient, zone->length, zone->available);
    bool last = zone == &VEC_LAST(gravity->zones);
    Label label = {last && gravity->feeds_head ? "Carga que sobra a la llegada" : NULL};
    Ref pressure =
        apply_as(zone->scope, "presion_final", label, &PRESSURE_LEFT, REFS(head, zone->end));
    zone->pressure_left = pressure;
    Limits limits = {zone->pressure ? zone->pressure
                                    : constant(line->scope, "presion_nula",
                                               (Label){"Presión nula", .unit = "mca"}, "0 mca",
                                               "el agua debe llegar")};
    check(zone->scope,
          (Check){.value = pressure,
                  .limits = limits,
                  .title = gravity->zones.count == 1 ? pressure->label : S(""),
                  .advice = is_within(pressure, limits) ? NULL : advice_for(line, zone)});
    return head;
}

// An adopted loss of the zone stretches or shrinks those of its reaches.
static void lay_zone(const Gravity *gravity, const Zone *zone, double rest, LineReaches *reaches) {
    const Line *line = &gravity->line;
    size_t first = reaches->count;
    double lost = -lay_reaches(line, zone->large, zone->from, zone->split, 0, reaches);
    if (zone->small)
        lost = -lay_reaches(line, zone->small, zone->split, zone->to, -lost, reaches);
    double scale = lost > 0 ? value_of(zone->loss) / lost : 1;
    for (size_t i = first; i < reaches->count; i++) {
        LineReach *reach = &reaches->items[i];
        reach->loss *= scale;
        reach->head_from = value_of(zone->start) + scale * reach->head_from;
        reach->head_to = reach->head_from - reach->loss;
        reach->static_head = rest;
        reach->wave_speed = usual_wave_speed(reach->pipe);
        reach->chamber = i + 1 == reaches->count && zone != &VEC_LAST(gravity->zones);
    }
}

static void tabulate_zones(const Gravity *gravity) {
    static const ColumnSpec COLUMNS[] = {
        {"zona", "Zona"},
        {"longitud", "Longitud", "m", DECIMALS(2)},
        {"inicio", "Inicio", "m", DECIMALS(2), "Cota"},
        {"llegada", "Llegada", "m", DECIMALS(2), "Cota"},
        {"diametro_teorico", "Teórico", "mm", DECIMALS(1), "Diámetro"},
        {"tuberia", "Adoptado", .group = "Diámetro"},
        {"perdida", "Pérdida", "m", DECIMALS(2)},
        {"presion_final", "Presión de llegada", "mca", DECIMALS(2)},
        {0}};
    Arena *arena = gravity->line.scope->arena;
    Table *table = table_create(gravity->line.scope, "zonas", "Zonas de presión", COLUMNS);
    VEC_EACH (i, gravity->zones) {
        const Zone *zone = &gravity->zones.items[i];
        Str size = zone->large->main.state.pipe->label;
        table_row(table, zone->scope);
        put_text(table, upper_first(arena, zone->scope->title));
        put_entry(table, zone->length);
        put_entry(table, zone->start);
        put_entry(table, zone->end);
        put_entry(table, zone->exact_bore);
        put_text(table, zone->small ? str_format(arena, "%.*s y %.*s", SV(size),
                                                 SV(zone->small->main.state.pipe->label))
                                    : size);
        put_entry(table, zone->loss);
        put_entry(table, zone->pressure_left);
    }
}

static void tabulate_reaches(const Line *line) {
    static const ColumnSpec COLUMNS[] = {{"desde", "Desde", "progresiva", DECIMALS(2)},
                                         {"hasta", "Hasta", "progresiva", DECIMALS(2)},
                                         {"serie", "Tubería"},
                                         {"diametro", "Diámetro"},
                                         {"longitud", "Longitud", "m", DECIMALS(2)},
                                         {"velocidad", "Velocidad", "m/s", DECIMALS(2)},
                                         {"perdida", "Pérdida", "m", DECIMALS(2)},
                                         {"final", "Termina en"},
                                         {"tubo", "Tubería y diámetro"},
                                         {0}};
    Table *table = table_create(line->scope, "tuberias", "Tubería de cada tramo", COLUMNS);
    table->method = S("reparto de cada zona entre sus diámetros");
    size_t chambers = 0;
    VEC_EACH (i, line->designed.reaches) {
        const LineReach *reach = &line->designed.reaches.items[i];
        table_row(table, NULL);
        put_number(table, reach->from);
        put_number(table, reach->to);
        put_text(table, upper_first(line->scope->arena, reach->pipe->series_name));
        put_text(table, reach->pipe->label);
        put_number(table, reach->length);
        put_number(table, reach->velocity);
        put_number(table, reach->loss);
        put_text(table,
                 reach->chamber ? str_format(line->scope->arena, "CRP-%zu", ++chambers) : S(""));
        put_text(table, str_format(line->scope->arena, "%.*s de %.*s", SV(reach->pipe->series_name),
                                   SV(reach->pipe->label)));
    }
}

static void check_velocities(const Gravity *gravity) {
    const Line *line = &gravity->line;
    Refs velocities = {0};
    bool mixed = false;
    VEC_EACH (i, gravity->zones) {
        const Zone *zone = &gravity->zones.items[i];
        VEC_PUSH(line->scope->arena, velocities, zone->large->main.state.velocity);
        VEC_PUSH(line->scope->arena, velocities,
                 zone->small ? zone->small->main.state.velocity : NULL);
        mixed |= zone->small || zone->large != &gravity->chosen;
    }
    note_flag(line->scope, "varios_diametros", "Lleva varios diámetros", mixed);
    if (!mixed) {
        check_velocity(line, line->designed.velocity, true);
        return;
    }
    check_velocity(line,
                   aggregate(line->scope, "velocidad_menor",
                             (Label){"Velocidad en el tubo más ancho", "V"}, FN_MIN, velocities),
                   true);
    check_velocity(line,
                   aggregate(line->scope, "velocidad_mayor",
                             (Label){"Velocidad en el tubo más angosto", "V"}, FN_MAX, velocities),
                   true);
}

static void check_drop(const Gravity *gravity) {
    const Line *line = &gravity->line;
    double drop = 0;
    VEC_EACH (i, line->points)
        drop = fmax(drop, line->points.items[i].static_head - line->points.items[i].ground);
    Ref largest =
        solved(line->scope, "desnivel_mayor",
               (Label){"Mayor desnivel bajo una superficie libre", "Δz", "m"}, drop,
               "nivel estático menos el terreno, punto por punto", REFS(gravity->drop_limit), 0);
    check(line->scope, (Check){.value = largest,
                               .limits.high = gravity->drop_limit,
                               .soft = true,
                               .advice = "Allí solo la clase de la tubería limita la presión."});
}

static void check_at_rest(const Gravity *gravity, Ref top) {
    const Line *line = &gravity->line;
    const LinePoint *point = critical_point(line->points, NAN);
    if (!top || !VEC_LAST(gravity->zones).end) {
        check(
            line->scope,
            (Check){
                .name = "resistencia",
                .title = S("Presión estática máxima"),
                .verdict = VERDICT_NOT_MADE,
                .message = S(
                    "No se verifica la clase de la tubería, porque falta la cota de un extremo.")});
        return;
    }
    Ref level = top;
    VEC_EACH (i, gravity->zones)
        if (i > 0 && value_of(gravity->zones.items[i].start) == point->static_head)
            level = gravity->zones.items[i].start;
    solved(line->scope, "progresiva_critica",
           (Label){"Progresiva del punto más exigido", "x", "progresiva"}, point->chainage,
           "punto del perfil", (Refs){0}, 0);
    Ref axis = solved(line->scope, "cota_eje_critica",
                      (Label){"Cota del eje en el punto más exigido", "z", "m"}, point->axis,
                      "terreno menos la profundidad del eje", (Refs){0}, 0);
    check_class(line, apply(line->scope, "presion_maxima", &PRESSURE_AT_REST, level, axis),
                point->pipe);
    if (gravity->drop_limit)
        check_drop(gravity);
}

void follow_heads(Gravity *gravity, Ref top) {
    Line *line = &gravity->line;
    const Zone *last = &VEC_LAST(gravity->zones);
    LineReaches reaches = {0};
    Refs losses = {0};
    VEC_EACH (i, gravity->zones) {
        Zone *zone = &gravity->zones.items[i];
        line->component->outlet_head = check_arrival(gravity, zone);
        lay_zone(gravity, zone, value_of(i == 0 ? top : zone->start), &reaches);
        VEC_PUSH(line->scope->arena, losses, zone->loss);
    }
    line->lost = aggregate(line->scope, "perdida_total",
                           (Label){"Pérdida de carga total", "h", "m"}, FN_SUM, losses);
    line_settle(line, &gravity->chosen, reaches);
    line->static_level = gravity->zones.count == 1 ? top : NULL;
    line->designed.level_at_rest = gravity->zones.count == 1 ? top : last->start;
    line->designed.delivery_level = last->end;
    line->designed.arrival_pressure = last->pressure;
    check_velocities(gravity);
    check_at_rest(gravity, top);
    tabulate_zones(gravity);
    tabulate_reaches(line);
}
