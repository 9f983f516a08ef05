#include "design/water/reading.h"

#include "base/words.h"
#include "design/water/parameters.h"
#include "ledger/show.h"

static const struct {
    const char *spellings; // as `parameter_key` gives them
    ReadingKind kind;
    const char *text;
} WORDS[] = {
    {"|ld|l_d|lod|ldm|lc|lcm|nd|n_d|no_detectado|no_detectable|", READING_UNDETECTED,
     "No detectado"},
    {"|negativo|negativa|neg|ausente|ausencia|", READING_UNDETECTED, "Ausente"},
    {"|positivo|positiva|pos|presente|presencia|dnpc|incontable|", READING_PRESENT, "Presente"},
    {"||na|n_a|s_d|sin_dato|no_analizado|", READING_NONE, ""},
};

static const struct {
    const char *sign;
    ReadingKind kind;
} SIGNS[] = {{"<=", READING_UNDER}, {"<", READING_UNDER}, {"≤", READING_UNDER},
             {">=", READING_OVER},  {">", READING_OVER},  {"≥", READING_OVER}};

typedef struct {
    const Section *row;
    const char *column;
    const Scope *scope;
    const Unit *unit;
} Field;

static Ref enter_number(Field field, const char *suffix, Str text) {
    const Scope *scope = field.scope;
    Span span = input_span(field.row, field.column);
    Quantity quantity;
    QuantityRule rule = {field.unit, field.unit};
    if (!quantity_read(scope->ledger->units, str_trim(text), rule, &quantity, NULL, span) ||
        quantity.value < 0) {
        diag_error(scope->diagnostics, span, "no se entiende el resultado «%.*s»",
                   SV(peek_text(field.row, field.column)));
        diag_hint(scope->diagnostics, "escriba un número sin separador de miles, «<0.005», «<ld», "
                                      "«positivo», «negativo» o «6.5 a 7.2»");
        return failed_entry(scope);
    }
    return ledger_add(scope, str_format(scope->arena, "%s%s", field.column, suffix),
                      (Entry){.label = scope->title,
                              .value = quantity.value,
                              .unit = quantity.unit,
                              .decimals = DECIMALS(quantity.decimals),
                              .origin = ORIGIN_INPUT,
                              .span = span,
                              .assumed = input_assumed(field.row, field.column)});
}

static Str number_of(Ref entry, const Unit *unit) {
    return is_known(entry)
               ? show_number(entry->scope->ledger, entry->value, unit, shown_decimals(entry, unit))
               : S("");
}

static Reading read_numbers(Field field, Str text) {
    Arena *arena = field.scope->arena;
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        Str sign = str_from(SIGNS[i].sign);
        if (!str_starts_with(text, sign))
            continue;
        Ref bound = enter_number(field, "", str_skip(text, sign.size));
        return (Reading){SIGNS[i].kind, bound, bound,
                         str_format(arena, "%s\u00a0%.*s",
                                    SIGNS[i].kind == READING_UNDER ? "<" : ">",
                                    SV(number_of(bound, field.unit)))};
    }
    Str joint = S(" a ");
    size_t at = str_find(text, joint);
    if (at == STR_NOT_FOUND) {
        Ref value = enter_number(field, "", text);
        return (Reading){READING_MEASURED, value, value, number_of(value, field.unit)};
    }
    Ref low = enter_number(field, "_minimo", str_slice(text, 0, at));
    Ref high = enter_number(field, "", str_skip(text, at + joint.size));
    if (value_of(low) > value_of(high))
        diag_error(field.scope->diagnostics, input_span(field.row, field.column),
                   "el intervalo «%.*s» debe ir de menor a mayor", SV(text));
    return (Reading){READING_MEASURED, low, high,
                     str_format(arena, "%.*s a %.*s", SV(number_of(low, field.unit)),
                                SV(number_of(high, field.unit)))};
}

Reading read_result(const Section *row, const char *column, const Scope *scope, const Unit *unit) {
    Str text = str_trim(peek_text(row, column));
    Str word = str_format(scope->arena, "|%.*s|", SV(parameter_key(scope->arena, text)));
    if (str_is(text, "+"))
        word = S("|positivo|");
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (str_find(str_from(WORDS[i].spellings), word) != STR_NOT_FOUND)
            return (Reading){WORDS[i].kind, .text = str_from(WORDS[i].text)};
    Reading reading = read_numbers((Field){row, column, scope, unit}, text);
    return is_known(reading.low) && is_known(reading.high) ? reading : (Reading){READING_NONE};
}
