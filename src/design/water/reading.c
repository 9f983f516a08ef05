#include "design/water/reading.h"

#include "base/words.h"
#include "design/water/parameters.h"
#include "ledger/show.h"

FORMULA(ION_OF_NITROGEN) = {
    .title = "Concentración del ion",
    .equation = "C = f * C_N",
    .symbols = {{"C", "concentración del ion", "mg/l"},
                {"f", "masa del ion por unidad de nitrógeno", ""},
                {"C_N", "concentración, como nitrógeno", "mg/l"}},
    .source = "masas molares",
    .example = "f = 4.427, C_N = 11.3 mg/l: 50.0 mg/l",
};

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
    const char *sign; // «<» or «>» before a number that is only a bound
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
    Str bound = {0};
    if (field.sign) {
        Str shown = show_quantity(scope->ledger, quantity.value, quantity.unit, quantity.decimals);
        bound = str_format(scope->arena, "%s\u00a0%.*s", field.sign, SV(shown));
    }
    return ledger_add(scope, str_format(scope->arena, "%s%s", field.column, suffix),
                      (Entry){.label = scope->title,
                              .value = quantity.value,
                              .unit = quantity.unit,
                              .text = bound,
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

static LabReading with_text(LabReading reading, const Unit *unit) {
    Arena *arena = reading.high->scope->arena;
    Str low = number_of(reading.low, unit), high = number_of(reading.high, unit);
    if (reading.kind != READING_MEASURED)
        reading.text =
            str_format(arena, "%s\u00a0%.*s", reading.kind == READING_UNDER ? "<" : ">", SV(high));
    else
        reading.text = reading.low == reading.high
                           ? high
                           : str_format(arena, "%.*s a %.*s", SV(low), SV(high));
    return reading;
}

static LabReading read_numbers(Field field, Str text) {
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        Str sign = str_from(SIGNS[i].sign);
        if (!str_starts_with(text, sign))
            continue;
        field.sign = SIGNS[i].kind == READING_UNDER ? "<" : ">";
        Ref bound = enter_number(field, "", str_skip(text, sign.size));
        return (LabReading){SIGNS[i].kind, bound, bound};
    }
    Str joint = S(" a ");
    size_t at = str_find(text, joint);
    if (at == STR_NOT_FOUND) {
        Ref value = enter_number(field, "", text);
        return (LabReading){READING_MEASURED, value, value};
    }
    Ref low = enter_number(field, "_minimo", str_slice(text, 0, at));
    Ref high = enter_number(field, "", str_skip(text, at + joint.size));
    if (value_of(low) > value_of(high))
        diag_error(field.scope->diagnostics, input_span(field.row, field.column),
                   "el intervalo «%.*s» debe ir de menor a mayor", SV(text));
    return (LabReading){READING_MEASURED, low, high};
}

LabReading read_result(const Section *row, const char *column, const Scope *scope,
                       const Unit *unit) {
    Str text = str_trim(peek_text(row, column));
    Str word = str_format(scope->arena, "|%.*s|", SV(parameter_key(scope->arena, text)));
    if (str_is(text, "+"))
        word = S("|positivo|");
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (str_find(str_from(WORDS[i].spellings), word) != STR_NOT_FOUND)
            return (LabReading){WORDS[i].kind, .text = str_from(WORDS[i].text)};
    LabReading reading = read_numbers((Field){row, column, scope, unit}, text);
    return is_known(reading.low) && is_known(reading.high) ? with_text(reading, unit)
                                                           : (LabReading){READING_NONE};
}

static Ref ion_of(Ref nitrogen, const char *column, const char *suffix, Ref per_nitrogen) {
    const Scope *scope = nitrogen->scope;
    return apply_as(scope, str_format(scope->arena, "%s_ion%s", column, suffix).data,
                    (Label){str_cstr(scope->arena, scope->title)}, &ION_OF_NITROGEN,
                    REFS(per_nitrogen, nitrogen));
}

LabReading as_ion(LabReading reading, const char *column, Ref per_nitrogen, const Unit *unit) {
    if (!reading.high)
        return reading;
    Ref high = ion_of(reading.high, column, "", per_nitrogen);
    Ref low =
        reading.low == reading.high ? high : ion_of(reading.low, column, "_minimo", per_nitrogen);
    return with_text((LabReading){reading.kind, low, high}, unit);
}
