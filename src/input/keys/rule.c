#include "input/keys/rule.h"

#include "base/number.h"
#include "base/words.h"
#include "input/date.h"
#include "input/yaml/node.h"

#include <math.h>

static const double BOUND_SLACK = 1e-12; // for what a change of units rounds
static const double WHOLE_SLACK = 1e-9;
static const double LARGEST_WHOLE = 1e9;
static const double THOUSAND = 1000;

static void flatten(Arena *arena, const Key *keys, Keys *flat) {
    for (const Key *key = keys; key && key->name; key++) {
        if (key->kind == KEY_INCLUDE)
            flatten(arena, key->keys, flat);
        else
            VEC_PUSH(arena, *flat, key);
    }
}

Keys keys_flatten(Arena *arena, const Key *keys) {
    Keys flat = {0};
    flatten(arena, keys, &flat);
    return flat;
}

bool key_is_number(const Key *key) {
    return key->kind == KEY_QUANTITY || key->kind == KEY_WHOLE;
}

static Bound read_bound(Units *units, const Rule *rule, Str text) {
    text = str_trim(text);
    Bound bound = {.open = str_starts_with(text, S(">")) || str_starts_with(text, S("<"))};
    bound.text = str_trim(str_skip(text, bound.open));
    QuantityRule how = {rule->unit, rule->unit ? rule->unit : unit_of(units, ""), MARK_POINT};
    Quantity quantity = {0};
    bound.present =
        bound.text.size > 0 && quantity_read(units, bound.text, how, &quantity, NULL, (Span){0});
    bound.value = quantity.value;
    return bound;
}

Rules rules_create(Units *units, const Key *keys) {
    Arena *arena = units->arena;
    Keys flat = keys_flatten(arena, keys);
    Rules rules = {NEW_ARRAY(arena, Rule, flat.count), flat.count, flat.count};
    VEC_EACH (i, flat) {
        const Key *key = flat.items[i];
        Rule *rule = &rules.items[i];
        *rule = (Rule){key, str_from(key->name), key_form(arena, str_from(key->name))};
        if (key->unit || key->kind == KEY_WHOLE)
            rule->unit = unit_of(units, key->unit);
        if (key->choices)
            rule->choices = str_split(arena, str_from(key->choices), '|');
        Str range = str_from(key->range);
        size_t dots = str_find(range, S(".."));
        rule->low = read_bound(units, rule, str_slice(range, 0, dots));
        if (dots != STR_NOT_FOUND)
            rule->high = read_bound(units, rule, str_skip(range, dots + 2));
    }
    return rules;
}

size_t rules_find(Arena *arena, Rules rules, Str typed) {
    Str form = key_form(arena, typed);
    VEC_EACH (i, rules)
        if (str_equal(rules.items[i].form, form))
            return i;
    return MAP_ABSENT;
}

Strs rules_names(Arena *arena, Rules rules) {
    Strs names = {0};
    VEC_EACH (i, rules)
        VEC_PUSH(arena, names, rules.items[i].name);
    return names;
}

bool take_assumed(Arena *arena, Str *text) {
    static const char *const MARKS[] = {"(supuesto)", "(supuesta)", "(supuestos)", "(supuestas)"};
    size_t open = str_ends_with(*text, S(")")) ? str_find_last(*text, '(') : STR_NOT_FOUND;
    for (size_t i = 0; open != STR_NOT_FOUND && i < COUNT_OF(MARKS); i++) {
        if (fold_equal(arena, str_skip(*text, open), str_from(MARKS[i]))) {
            *text = str_trim(str_slice(*text, 0, open));
            return true;
        }
    }
    return false;
}

bool mark_rewrite(Arena *arena, Reading reading, Str *text) {
    MarkForm form = mark_form(*text);
    bool point = form == FORM_EITHER_POINT;
    if (!point && form != FORM_EITHER_COMMA)
        return true;
    if (reading.mark == MARK_BY_FORM)
        return !(point && reading.doubtful_point);
    Str after = *text, before = str_cut(&after, point ? '.' : ',');
    bool decimal = point == (reading.mark == MARK_POINT);
    *text = str_format(arena, "%.*s%s%.*s", SV(before), decimal ? "." : "", SV(after));
    return true;
}

bool rule_counts_things(const Rule *rule) {
    Dim people = {.power = {[DIM_PEOPLE] = 1}};
    bool few = rule->high.present && rule->high.value < THOUSAND; // as the people of a dwelling
    return rule->key->kind == KEY_WHOLE ||
           (rule->unit && dim_equal(rule->unit->dim, people) && !few);
}

static bool refuse_mark(Diagnostics *diagnostics, Str text, Span span, bool point, bool counts) {
    Str after = text, before = str_cut(&after, point ? '.' : ',');
    diag_error(diagnostics, span, "no se sabe si %s de «%.*s» separa miles o decimales",
               point ? "el punto" : "la coma", SV(text));
    diag_code(diagnostics, DIAG_BAD_NUMBER);
    diag_hint(diagnostics, "escriba «%.*s%.*s» si son miles%s", SV(before), SV(after),
              counts ? "" : ", o añada un cero a los decimales");
    return false;
}

static bool settle_words(Arena *arena, Span span, Reading reading, Scalar *scalar) {
    size_t joint = str_find(scalar->text, S(" a "));
    Str ends[] = {str_slice(scalar->text, 0, joint), str_skip(scalar->text, joint)};
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        if (!mark_rewrite(arena, reading, &ends[i]))
            return refuse_mark(reading.diagnostics, str_skip(ends[i], i * S(" a ").size), span,
                               true, false);
    scalar->text = str_format(arena, "%.*s%.*s", SV(ends[0]), SV(ends[1]));
    return true;
}

static bool settle_mark(const Rule *rule, Str text, Span span, Reading *reading) {
    bool counts = rule_counts_things(rule);
    if (reading->mark == MARK_BY_FORM && counts)
        reading->mark = mark_of_count(text);
    MarkForm form = reading->mark == MARK_BY_FORM ? mark_form(text) : FORM_NO_MARK;
    bool point = form == FORM_EITHER_POINT;
    if (!(point && reading->doubtful_point) && !(counts && (point || form == FORM_EITHER_COMMA)))
        return true;
    return refuse_mark(reading->diagnostics, text, span, point, counts);
}

// Whoever writes 0.7 for an efficiency means 70 %, and should not be told to add a «%».
static void hint_at_percentage(Units *units, const Rule *rule, Str text, Diagnostics *diagnostics) {
    Quantity bare = {0};
    if (rule->unit && str_is(rule->unit->text, "%") &&
        quantity_read(units, text, (QuantityRule){0}, &bare, NULL, (Span){0}) &&
        bare.unit->text.size == 0 && bare.value > 0 && bare.value <= 1)
        diag_hint(diagnostics, "escriba «%g %%» si es una fracción, o «%.*s %%»", bare.value * 100,
                  SV(text));
}

static bool beyond(Bound bound, double value, double side) {
    double excess = (value - bound.value) * side, slack = fabs(bound.value) * BOUND_SLACK;
    return bound.present && (bound.open ? excess >= -slack : excess > slack);
}

static bool check_range(const Rule *rule, double value, Str text, Span span,
                        Diagnostics *diagnostics) {
    bool low = beyond(rule->low, value, -1);
    if (!low && !beyond(rule->high, value, 1))
        return true;
    Bound bound = low ? rule->low : rule->high;
    const char *relation = low ? (bound.open ? "debe ser mayor que" : "no puede ser menor que")
                               : (bound.open ? "debe ser menor que" : "no puede ser mayor que");
    diag_error(diagnostics, span, "«%.*s» no es un valor razonable: «%.*s» %s %.*s", SV(text),
               SV(rule->name), relation, SV(bound.text));
    diag_code(diagnostics, DIAG_OUT_OF_RANGE);
    if (rule->key->example)
        diag_hint(diagnostics, "revise el número y su unidad; un valor usual es «%s»",
                  rule->key->example);
    else
        diag_hint(diagnostics, "revise el número y su unidad");
    return false;
}

static bool read_number(Units *units, const Rule *rule, Str text, Span span, Reading reading,
                        Scalar *scalar) {
    bool whole = rule->key->kind == KEY_WHOLE;
    if (!settle_mark(rule, text, span, &reading))
        return false;
    const Unit *bare = reading.bare;
    if (!bare && (whole || !rule->unit))
        bare = whole ? rule->unit : unit_of(units, "");
    QuantityRule how = {rule->unit, bare, reading.mark, rule->name, str_from(rule->key->example)};
    Quantity quantity = {0};
    if (!quantity_read(units, text, how, &quantity, reading.diagnostics, span)) {
        hint_at_percentage(units, rule, text, reading.diagnostics);
        return false;
    }
    scalar->number = quantity.value;
    scalar->unit = quantity.unit;
    scalar->decimals = whole ? 0 : quantity.decimals;
    double count = whole ? quantity.value / rule->unit->factor : 0;
    if (fabs(count - round(count)) > WHOLE_SLACK || fabs(count) > LARGEST_WHOLE) {
        diag_error(reading.diagnostics, span, "«%.*s» espera un número entero%s, y dice «%.*s»",
                   SV(rule->name), fabs(count) > LARGEST_WHOLE ? " más pequeño" : "", SV(text));
        diag_code(reading.diagnostics, DIAG_BAD_NUMBER);
        return false;
    }
    return check_range(rule, quantity.value, text, span, reading.diagnostics);
}

static bool read_choice(Arena *arena, const Rule *rule, Span span, Diagnostics *diagnostics,
                        Scalar *scalar) {
    Str form = key_form(arena, scalar->text);
    VEC_EACH (i, rule->choices) {
        if (str_equal(form, key_form(arena, rule->choices.items[i]))) {
            scalar->number = (double)i;
            scalar->text = rule->choices.items[i];
            return true;
        }
    }
    diag_error(diagnostics, span, "«%.*s» no es una opción de «%.*s»", SV(scalar->text),
               SV(rule->name));
    diag_code(diagnostics, DIAG_UNKNOWN_CHOICE);
    diag_suggest(diagnostics, scalar->text, rule->choices);
    return false;
}

static bool read_flag(Arena *arena, const Rule *rule, Span span, Diagnostics *diagnostics,
                      Scalar *scalar) {
    static const char *const WORDS[][2] = {
        {"no", "si"}, {"false", "true"}, {"falso", "verdadero"}, {"0", "1"}, {"n", "s"}, {"-", "x"},
    };
    Str word = fold(arena, scalar->text);
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        if (str_is(word, WORDS[i][0]) || str_is(word, WORDS[i][1])) {
            scalar->number = str_is(word, WORDS[i][1]);
            scalar->text = str_is(word, WORDS[i][1]) ? S("sí") : S("no");
            return true;
        }
    }
    diag_error(diagnostics, span, "«%.*s» espera «sí» o «no», y dice «%.*s»", SV(rule->name),
               SV(scalar->text));
    diag_code(diagnostics, DIAG_BAD_VALUE);
    return false;
}

static bool read_date(Arena *arena, Span span, Diagnostics *diagnostics, Scalar *scalar) {
    Date date = {0};
    if (date_parse(arena, scalar->text, &date)) {
        scalar->text = date_text(arena, date);
        return true;
    }
    diag_error(diagnostics, span, "«%.*s» no es una fecha", SV(scalar->text));
    diag_code(diagnostics, DIAG_BAD_VALUE);
    diag_hint(diagnostics, "escriba día, mes y año de cuatro cifras, como «21/12/2026», o bien "
                           "«2026-12-21»");
    return false;
}

bool scalar_read(Units *units, const Rule *rule, Str text, Span span, Reading reading,
                 Scalar *scalar) {
    Arena *arena = units->arena;
    text = str_trim(text);
    bool prose = reading.in_table && rule->key->kind == KEY_TEXT;
    bool assumed = !prose && take_assumed(arena, &text);
    *scalar = (Scalar){.number = NAN, .text = text, .assumed = assumed};
    switch (rule->key->kind) {
    case KEY_QUANTITY:
    case KEY_WHOLE:
        return read_number(units, rule, text, span, reading, scalar);
    case KEY_CHOICE:
        return read_choice(arena, rule, span, reading.diagnostics, scalar);
    case KEY_FLAG:
        return read_flag(arena, rule, span, reading.diagnostics, scalar);
    case KEY_DATE:
        return read_date(arena, span, reading.diagnostics, scalar);
    case KEY_TEXT:
        return !rule->key->has_numbers || settle_words(arena, span, reading, scalar);
    case KEY_FILE:
    case KEY_SECTION:
    case KEY_TABLE:
    case KEY_NODE:
    case KEY_INCLUDE:
        break;
    }
    return true;
}
