#include "costs/budget/agreement.h"

#include "base/words.h"
#include "costs/model/names.h"

#include <math.h>

// A typed budget also holds service pipes and waste, which the design does not list.
static const double LENGTH_TOLERANCE = 0.25;

static void warn(const Costing *costing, const char *name, Str title, Str message,
                 const char *advice) {
    check(costing->scope, (Check){.name = name,
                                  .title = title,
                                  .verdict = VERDICT_WARNING,
                                  .message = message,
                                  .advice = advice,
                                  .source = S("Coherencia del presupuesto")});
}

static Str quoted(Arena *arena, Str text) {
    return str_format(arena, "«%.*s»", SV(text));
}

// No more than `most` names: the last then stands for the rest, as «otros 4 recursos».
static Strs shortened(Arena *arena, Strs names, size_t most, const char *others,
                      const char *things) {
    if (names.count <= most)
        return names;
    names.items[most - 1] = str_format(arena, "%s %zu %s", others, names.count - most + 1, things);
    names.count = most;
    return names;
}

void check_prices(const Costing *costing) {
    enum { MOST_NAMED = 3 };
    Arena *arena = costing->arena;
    Strs names = {0};
    VEC_EACH (i, costing->twice_priced)
        VEC_PUSH(arena, names, quoted(arena, costing->twice_priced.items[i]));
    if (names.count == 0)
        return;
    Str list = spanish_list(arena, shortened(arena, names, MOST_NAMED, "otros", "recursos"), "y");
    warn(costing, "precios_unicos", S("Un solo precio por recurso"),
         str_format(arena, "Hay más de un precio para %.*s.", SV(list)), NULL);
}

// Other programs round in other places, so a few cents say nothing. The cell is a text, whose
// «1.250» may be thousands.
static bool differs_from_typed(const Costing *costing, const Item *item) {
    static const double SLACK = 0.005, CENTS = 0.05;
    Quantity typed;
    Str text = item->row && !item->heading ? peek_text(item->row, "parcial") : S("");
    if (text.size == 0 ||
        !quantity_read(costing->ledger->units, text, (QuantityRule){0}, &typed, NULL, item->span))
        return false;
    double number = typed.value / typed.unit->factor, own = item->partial->value;
    double slack = CENTS + SLACK * own + pow(10, -typed.decimals);
    bool as_thousands = typed.decimals == 3 && fabs(number * 1000 - own) <= slack + 1;
    return fabs(number - own) > slack && !as_thousands;
}

void compare_typed_partials(const Costing *costing) {
    const Item *first = NULL;
    size_t count = 0;
    VEC_EACH (i, costing->items)
        if (differs_from_typed(costing, costing->items.items[i]) && count++ == 0)
            first = costing->items.items[i];
    if (!first)
        return;
    diag_warning(costing->diagnostics, input_span(first->row, "parcial"),
                 "no se usa este parcial: la cantidad por el precio da %s", show(first->partial));
    if (count > 1)
        diag_hint(costing->diagnostics, "el parcial escrito difiere en %zu partidas", count);
}

static bool is_missing(const Costing *costing, const Scope *component) {
    if (map_get(&costing->measured_components, component->prefix))
        return false;
    VEC_EACH (i, costing->works->expected)
        if (str_equal(costing->works->expected.items[i]->prefix, component->prefix))
            return true;
    return false;
}

// Those of a component that is missing altogether go without saying.
static Strs unmeasured_works(const Costing *costing) {
    enum { MOST_NAMED = 5 };
    Arena *arena = costing->arena;
    Strs names = {0};
    VEC_EACH (i, costing->unmeasured) {
        const Scope *work = costing->unmeasured.items[i], *component = scope_top(work);
        if (is_missing(costing, component))
            continue;
        VEC_PUSH(arena, names,
                 work == component ? str_format(arena, "parte de «%.*s»", SV(component->title))
                                   : str_format(arena, "«%.*s» de «%.*s»", SV(work->title),
                                                SV(component->title)));
    }
    return shortened(arena, names, MOST_NAMED, "otras", "obras");
}

void check_coverage(Costing *costing) {
    Arena *arena = costing->arena;
    Strs missing = {0}, works = unmeasured_works(costing);
    VEC_EACH (i, costing->works->expected)
        if (is_missing(costing, costing->works->expected.items[i]))
            VEC_PUSH(arena, missing, quoted(arena, costing->works->expected.items[i]->title));
    const char *advice =
        missing.count > 0
            ? "Dé sus dimensiones (el diámetro y la profundidad de un pozo, el volumen de un "
              "depósito), "
              "indique que ya existe o presupuéstela con partidas propias."
            : "Ninguna regla de metrado le es aplicable: dé los datos que piden sus reglas, o "
              "agregue una en la carpeta «partidas».";
    VEC_EACH (i, works)
        VEC_PUSH(arena, missing, works.items[i]);
    if (missing.count == 0)
        return;
    costing->incomplete = true;
    Str list = spanish_list(arena, missing, "ni");
    warn(costing, "obras_sin_metrar", S("Obras nuevas en el presupuesto"),
         str_format(
             arena,
             "El presupuesto no incluye %.*s, porque el proyecto no da con qué medir la obra.",
             SV(list)),
         advice);
}

static Refs designed_motors(const Costing *costing) {
    Refs powers = {0};
    VEC_EACH (i, costing->works->list)
        if (is_known(costing->works->list.items[i].motor_power))
            VEC_PUSH(costing->arena, powers, costing->works->list.items[i].motor_power);
    return powers;
}

static double designed_pipe_length(const Costing *costing) {
    double length = 0;
    VEC_EACH (i, costing->works->list)
        if (is_known(costing->works->list.items[i].pipe_length))
            length += costing->works->list.items[i].pipe_length->value;
    return length;
}

// By its first word after the usual verbs: «Suministro e instalación de tubería» is a pipe, and
// «Prueba de tubería» is not.
static bool is_about(Arena *arena, const Item *item, const char *nouns) {
    static const char *const OPENINGS[] = {"suministro_", "instalacion_", "colocacion_", "montaje_",
                                           "y_",          "e_",           "de_"};
    Str words = slug(arena, item->description);
    for (size_t i = 0; i < COUNT_OF(OPENINGS);)
        if (str_starts_with(words, str_from(OPENINGS[i]))) {
            words = str_skip(words, str_from(OPENINGS[i]).size);
            i = 0;
        } else {
            i++;
        }
    for (Str rest = str_from(nouns); !item->heading && rest.size > 0;)
        if (str_starts_with(words, str_cut(&rest, '|')))
            return true;
    return false;
}

// The plain number before «HP»; NaN when there is none, or it is a fraction.
static double stated_horsepower(Arena *arena, Str description) {
    Str text = plain_name(arena, description);
    size_t end = str_find(text, S("hp"));
    if (end == STR_NOT_FOUND)
        return NAN;
    text = str_trim(str_slice(text, 0, end));
    size_t space = str_find_last(text, ' ');
    double power = NAN;
    return number_parse(str_skip(text, space == STR_NOT_FOUND ? 0 : space + 1), &power) ? power
                                                                                        : NAN;
}

static void check_power(const Costing *costing) {
    Arena *arena = costing->arena;
    Refs motors = designed_motors(costing);
    const Item *other = NULL;
    bool matched = false;
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        if (!is_about(arena, item, "bomba|electrobomba|motobomba|motor|equipo_de_bombeo"))
            continue;
        double power = stated_horsepower(arena, item->description);
        VEC_EACH (j, motors)
            matched |= fabs(power - value_in(motors.items[j], "HP")) < 0.01;
        other = other || isnan(power) ? other : item;
    }
    if (!other || matched || motors.count == 0)
        return;
    Strs powers = {0};
    VEC_EACH (i, motors)
        VEC_PUSH(arena, powers, str_from(show(motors.items[i])));
    Str list = spanish_list(arena, powers, "y");
    warn(costing, "potencia_presupuestada", S("Potencia de la bomba presupuestada"),
         str_format(arena, "El presupuesto lleva «%.*s» (partida %.*s), y el diseño pide %.*s.",
                    SV(other->description), SV(other->code), SV(list)),
         "Debe corregirse uno de los dos.");
}

static void check_length(const Costing *costing) {
    Arena *arena = costing->arena;
    double design = designed_pipe_length(costing), budget = 0;
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        if (!is_about(arena, item, "tuberia|tubo"))
            continue;
        if (!str_is(unit_identity(arena, item->unit), "m"))
            return; // some of it is bought by the piece
        budget += item->quantity->value;
    }
    if (!(design > 0 && budget > 0) || fabs(budget - design) <= LENGTH_TOLERANCE * design)
        return;
    const Unit *metre = unit_of(costing->ledger->units, "m");
    Str budgeted = show_quantity(costing->ledger, budget, metre, 0),
        needed = show_quantity(costing->ledger, design, metre, 0);
    warn(costing, "tuberia_presupuestada", S("Longitud de la tubería presupuestada"),
         str_format(
             arena,
             "Las partidas de tubería suman %.*s, y las líneas y redes nuevas del diseño, %.*s.",
             SV(budgeted), SV(needed)),
         "La diferencia debe explicarse o corregirse.");
}

void check_against_design(const Costing *costing) {
    check_power(costing);
    check_length(costing);
}
