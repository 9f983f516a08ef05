#include "ledger/unit.h"

#include "base/words.h"
#include "ledger/unit_table.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_UNIT = 48 };

static const Dim LENGTH = {{1}}, PRESSURE = {{-1, 1, -2}}, MONEY = {.power[DIM_MONEY] = 1};
static const char *const POWERS[] = {"", "", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

bool dim_equal(Dim a, Dim b) {
    return memcmp(a.power, b.power, sizeof a.power) == 0;
}

bool dim_is_none(Dim dim) {
    return dim_equal(dim, (Dim){{0}});
}

Dim dim_combine(Dim a, Dim b, int power_of_b) {
    for (int i = 0; i < DIM_COUNT; i++)
        a.power[i] += b.power[i] * power_of_b;
    return a;
}

static bool is_listed(Str word, const char *spellings) {
    for (Str rest = str_from(spellings); rest.size > 0;)
        if (str_equal(str_cut(&rest, '|'), word))
            return true;
    return false;
}

// The exact spelling wins, since case tells «ms» from «mS»; then case and accents are forgiven.
static const SimpleUnit *find_simple(Arena *arena, Str name) {
    for (const SimpleUnit *unit = SIMPLE_UNITS; unit->name; unit++)
        if (str_is(name, unit->name))
            return unit;
    Str folded = fold(arena, name);
    for (const SimpleUnit *unit = SIMPLE_UNITS; unit->name; unit++)
        if (is_listed(folded, unit->spellings) || is_listed(name, unit->spellings))
            return unit;
    for (const SimpleUnit *unit = SIMPLE_UNITS; unit->name; unit++)
        if (str_equal(folded, fold(arena, str_from(unit->name))))
            return unit;
    return NULL;
}

typedef struct {
    Units *units;
    Unit unit;
    Buffer above, below;
    Str problem;
} Builder;

static void spell(Builder *builder, Str multiple, const char *name, int power) {
    Buffer *side = power > 0 ? &builder->above : &builder->below;
    const char *joint = power < 0 ? "/" : side->size > 0 ? "·" : "";
    buffer_format(side, "%s%.*s%s%s%s", joint, SV(multiple), multiple.size > 0 ? " " : "", name,
                  POWERS[abs(power)]);
}

static bool add_currency(Builder *builder, const Currency *currency, int power) {
    const ExchangeRate *rate = exchange_rate(builder->units, currency);
    const Currency *own = project_currency(builder->units);
    if (currency != own && !rate) {
        builder->problem = str_format(
            builder->units->arena,
            "la moneda del proyecto es %s, y «proyecto.tipo_cambio» no dice cuánto vale 1 %s",
            own->code, currency->code);
        return false;
    }
    builder->unit.currency = currency;
    builder->unit.factor *= pow(currency == own ? 1 : rate->value, power);
    builder->unit.dim = dim_combine(builder->unit.dim, MONEY, power);
    spell(builder, S(""), currency->code, power);
    return true;
}

// Takes «²», «3» or «^2» off the end of `*name`.
static int take_power(Arena *arena, Str *name) {
    for (int power = 2; power < (int)COUNT_OF(POWERS); power++) {
        Str endings[] = {str_from(POWERS[power]), str_format(arena, "^%d", power),
                         str_format(arena, "%d", power)};
        for (size_t i = 0; i < COUNT_OF(endings); i++)
            if (name->size > endings[i].size && str_ends_with(*name, endings[i])) {
                name->size -= endings[i].size;
                return power;
            }
    }
    return 1;
}

// factor = [multiple] name [power], as in «100 ml» and «cm²»
static bool add_factor(Builder *builder, Str name, int sign) {
    Arena *arena = builder->units->arena;
    if (str_is(name, "1") && sign > 0)
        return true;
    Str multiple = str_starts_with(name, S("100")) && sign < 0 ? S("100") : S("");
    name = str_skip(name, multiple.size);
    const SimpleUnit *simple = find_simple(arena, name);
    int power = simple ? sign : sign * take_power(arena, &name);
    simple = simple ? simple : find_simple(arena, name);
    if (!simple) {
        const Currency *currency = currency_by_sign(builder->units, name);
        return currency && multiple.size == 0 && add_currency(builder, currency, power);
    }
    builder->unit.factor *= pow(simple->factor, power) / (multiple.size > 0 ? 100 : 1);
    builder->unit.dim = dim_combine(builder->unit.dim, simple->dim, power);
    spell(builder, multiple, sign < 0 && simple->singular ? simple->singular : simple->name, power);
    return true;
}

// All that follows the first "/" divides: engineers write both l/hab/d and l/hab·d.
static bool add_factors(Builder *builder, Str text) {
    if (find_simple(builder->units->arena, text))
        return add_factor(builder, text, 1);
    int sign = 1;
    size_t start = 0;
    for (size_t i = 0; i <= text.size; i++) {
        if (i < text.size && !strchr("/*-", text.data[i]))
            continue;
        if (!add_factor(builder, str_slice(text, start, i), sign))
            return false;
        sign = i < text.size && text.data[i] == '/' ? -1 : sign;
        start = i + 1;
    }
    return true;
}

// Drops spaces, dots and parentheses, spells each product sign "*", and expands abbreviations.
static Str normalised(Arena *arena, Str text) {
    Buffer plain = {arena};
    for (size_t offset = 0; offset < text.size;) {
        uint32_t c = str_next_char(text, &offset);
        if (c != ' ' && c != 0xA0 && c != '.' && c != '(' && c != ')')
            buffer_add_char(&plain, c == 0xB7 || c == 0xD7 || c == 0x22C5 ? '*' : c);
    }
    Str folded = fold(arena, buffer_str(&plain));
    for (size_t i = 0; UNIT_ABBREVIATIONS[i][0]; i++)
        if (str_is(folded, UNIT_ABBREVIATIONS[i][0]))
            return str_from(UNIT_ABBREVIATIONS[i][1]);
    return buffer_str(&plain);
}

static const Unit *build(Builder *builder, Str text) {
    Arena *arena = builder->units->arena;
    Str plain = normalised(arena, text);
    if (text.size > LONGEST_UNIT || (text.size > 0 && !add_factors(builder, plain)))
        return NULL;
    Unit *unit = arena_copy(arena, &builder->unit, 1, sizeof *unit);
    Str above =
        builder->above.size == 0 && builder->below.size > 0 ? S("1") : buffer_str(&builder->above);
    unit->text = str_format(arena, "%.*s%.*s", SV(above), SV(builder->below));
    unit->head = str_is(unit->text, "mca");
    unit->chainage = str_is(unit->text, "progresiva");
    if (unit->chainage)
        unit->text = S("m");
    return unit;
}

const Unit *unit_parse(Units *units, Str text, Str *problem) {
    text = str_trim(text);
    const Unit *unit = map_get(&units->known, text);
    if (unit)
        return unit;
    Builder builder = {units, {.factor = 1}, {units->arena}, {units->arena}};
    unit = build(&builder, text);
    if (unit)
        map_put(units->arena, &units->known, str_copy(units->arena, text), unit);
    else if (problem && builder.problem.size > 0)
        *problem = builder.problem;
    else if (problem)
        *problem = str_format(units->arena, "no se conoce la unidad «%.*s»", SV(text));
    return unit;
}

const Unit *unit_of(Units *units, const char *text) {
    const Unit *unit = unit_parse(units, str_from(text), NULL);
    if (!unit) {
        fprintf(stderr, "caudal: error interno: no se conoce la unidad «%s»\n", text);
        abort();
    }
    return unit;
}

const Unit *unit_in_currency(Units *units, const char *text, const Currency *currency) {
    const char *sign = text && currency ? strstr(text, "¤") : NULL;
    if (!sign || currency == project_currency(units))
        return unit_of(units, text);
    Str spelled = str_format(units->arena, "%.*s%s%s", (int)(sign - text), text, currency->code,
                             sign + strlen("¤"));
    return unit_of(units, spelled.data);
}

const Unit *unit_for_dim(Units *units, Dim dim) {
    static const char *const USUAL[] = {"", "m³/s", "Pa", "N", "W", "J"};
    for (size_t i = 0; i < COUNT_OF(USUAL); i++)
        if (dim_equal(unit_of(units, USUAL[i])->dim, dim))
            return unit_of(units, USUAL[i]);
    const char *names[] = {"m", "kg", "s", "hab", project_currency(units)->code, "°C", "A"};
    Builder builder = {units, {.factor = 1}, {units->arena}, {units->arena}};
    const int most = (int)COUNT_OF(POWERS) - 1;
    for (int i = 0; i < DIM_COUNT; i++)
        for (int left = dim.power[i], step = 0; left != 0; left -= step) {
            step = left > most ? most : left < -most ? -most : left;
            spell(&builder, S(""), names[i], step);
        }
    Unit *unit = NEW(units->arena, Unit);
    Str above = builder.above.size > 0 ? buffer_str(&builder.above) : S("1");
    *unit = (Unit){str_format(units->arena, "%.*s%.*s", SV(above), SV(builder.below)), dim, 1,
                   dim.power[DIM_MONEY] ? project_currency(units) : NULL};
    return unit;
}

static const Unit *recast(Units *units, const Unit *given, Dim dim, double factor) {
    Unit *unit = NEW(units->arena, Unit);
    *unit = (Unit){given->text, dim, given->factor * factor, .head = dim_equal(dim, LENGTH)};
    return unit;
}

const Unit *unit_adapt(Units *units, const Unit *given, const Unit *wanted) {
    if (dim_equal(given->dim, wanted->dim))
        return given;
    if (wanted->head && dim_equal(given->dim, PRESSURE))
        return recast(units, given, LENGTH, 1 / PASCALS_PER_METRE_OF_WATER);
    if (given->head && dim_equal(wanted->dim, PRESSURE))
        return recast(units, given, PRESSURE, PASCALS_PER_METRE_OF_WATER);
    if (str_is(given->text, "h/d") && str_is(wanted->text, "h"))
        return wanted;
    return NULL;
}

const Unit *unit_for_showing(Units *units, const Unit *given, const Unit *wanted) {
    bool length = dim_equal(wanted->dim, LENGTH);
    return unit_adapt(units, given, length ? unit_of(units, "mca") : wanted);
}

Str unit_kind(Units *units, const Unit *unit) {
    static const char *const KINDS[][2] = {
        {"m", "una longitud"},
        {"m²", "un área"},
        {"m³", "un volumen"},
        {"l/s", "un caudal"},
        {"s", "un tiempo"},
        {"m/s", "una velocidad"},
        {"Pa", "una presión"},
        {"W", "una potencia"},
        {"J", "una energía"},
        {"N", "una fuerza"},
        {"kg", "una masa"},
        {"kg/m³", "una densidad o una concentración"},
        {"hab", "un número de habitantes"},
        {"l/hab/d", "un consumo por habitante"},
        {"¤", "un importe"},
        {"¤/m", "un precio por metro"},
        {"¤/kWh", "un precio de la energía"},
        {"°C", "una temperatura"},
        {"rpm", "una velocidad de giro"},
        {"V", "una tensión eléctrica"},
    };
    if (dim_is_none(unit->dim))
        return str_is(unit->text, "%")   ? S("un porcentaje")
               : str_is(unit->text, "°") ? S("un ángulo")
                                         : S("un número sin unidad");
    if (unit->head || unit->chainage)
        return unit->head ? S("una presión") : S("una progresiva");
    for (size_t i = 0; i < COUNT_OF(KINDS); i++)
        if (dim_equal(unit->dim, unit_of(units, KINDS[i][0])->dim))
            return str_from(KINDS[i][1]);
    return str_format(units->arena, "una magnitud en %.*s", SV(unit->text));
}

Str unit_singular(const Unit *unit) {
    for (const SimpleUnit *simple = SIMPLE_UNITS; simple->name; simple++)
        if (simple->singular && str_is(unit->text, simple->name))
            return str_is(unit->text, "días") ? S("día") : str_from(simple->singular);
    return unit->text;
}

double in_unit(double value, const Unit *unit) {
    double number = value / unit->factor;
    double tidy = round(number * 1e8) / 1e8;
    return unit->factor != 1 && fabs(tidy - number) <= 4 * DBL_EPSILON * fabs(number) ? tidy
                                                                                      : number;
}
