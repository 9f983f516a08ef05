#include "design/water/analysis.h"

#include "base/words.h"
#include "design/water/parameters.h"
#include "design/water/reading.h"

#include <string.h>

#define WHO_GUIDELINES "OMS, Guías para la calidad del agua de consumo humano"

// A count «under 2.2» in 100 ml is how the tube methods report that none was found.
#define MOST_UNDETECTED_COUNT (2.2 / 1e-4)

const Key ANALYSIS_COLUMNS[] = {
    {"parametro", KEY_TEXT, "Parámetro", .aliases = "ensayo|determinacion", .required = true,
     .example = "Arsénico", .help = "Lo que se midió, como lo nombra el laboratorio."},
    {"unidad", KEY_TEXT, "Unidad", .aliases = "unidades", .example = "mg/l", .basic = true,
     .help = "Unidad de los resultados; si falta, la habitual del parámetro."},
    {"resultado", KEY_TEXT, "Resultado", .has_numbers = true, .aliases = "valor|agua cruda|cruda",
     .example = "<0.005", .basic = true,
     .help = "Resultado en el agua de la fuente: un número, «<0.005», «<ld», «positivo» o «6.5 a "
             "7.2»."},
    {"tratada", KEY_TEXT, "Agua tratada", .has_numbers = true, .example = "1.6",
     .help = "Resultado después del tratamiento, si lo hay."},
    {0},
};

typedef enum { MEETS, NOT_RECOMMENDED, EXCEEDS, UNPROVEN, NO_LIMIT } Standing;

static const struct {
    const char *label;
    Verdict verdict;
} STANDINGS[] = {{"Cumple", VERDICT_PASS},
                 {"Fuera de lo recomendado", VERDICT_WARNING},
                 {"No cumple", VERDICT_FAIL},
                 {"No concluyente", VERDICT_WARNING},
                 {"Sin límite", VERDICT_NOT_MADE}};

typedef struct {
    Parameter parameter;
    const Scope *scope;
    const Unit *unit;
    LabReading raw, treated;
    Limits required, recommended;
    bool as_nitrogen; // the laboratory's figure was, and has been converted
    Standing standing;
    Ref guideline; // the WHO's, where it stands in for the norm's limit; else NULL
} Result;

typedef struct {
    const Design *design;
    const Scope *scope;
    bool has_treated; // the water is treated, and some of the results are of what comes out
    VEC(Result) results;
} Analysis;

static Limits limits_of(const Analysis *analysis, const char *group, const char *id) {
    return norm_range(analysis->design->norm,
                      str_format(analysis->scope->arena, "%s.%s", group, id).data);
}

static bool is_bounded(Limits limits) {
    return limits.low || limits.high;
}

static Ref any_limit(const Result *result) {
    const Ref all[] = {result->required.high, result->required.low, result->recommended.high,
                       result->recommended.low};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (all[i])
            return all[i];
    return NULL;
}

// NULL after reporting a unit that cannot be compared with the limit.
static const Unit *unit_of_row(const Section *row, const Result *result) {
    Units *units = result->scope->ledger->units;
    Str typed = str_trim(peek_text(row, "unidad"));
    Ref limit = any_limit(result);
    const Unit *usual =
        limit && !result->parameter.unit ? limit->unit : unit_of(units, result->parameter.unit);
    bool unitless = (limit || result->parameter.unit) && !usual->text.size;
    if (!typed.size || unitless)
        return usual;
    const Unit *unit = unit_parse(units, unit_without_species(result->scope->arena, typed), NULL);
    if (!limit)
        return unit ? unit : unit_of(units, "");
    if (unit && dim_equal(unit->dim, limit->unit->dim))
        return unit;
    diag_error(result->scope->diagnostics, input_span(row, "unidad"),
               "«%.*s» no se puede comparar con el límite de la norma, que está en %.*s", SV(typed),
               SV(limit->unit->text));
    diag_hint(result->scope->diagnostics, "exprese el resultado en %.*s", SV(limit->unit->text));
    return NULL;
}

static bool breaks(LabReading reading, Limits limits) {
    switch (reading.kind) {
    case READING_MEASURED:
        return !is_within(reading.low, limits) || !is_within(reading.high, limits);
    case READING_UNDER:
        return value_of(reading.high) <= value_of(limits.low);
    case READING_OVER:
        return value_of(reading.high) >= value_of(limits.high);
    case READING_UNDETECTED:
        return value_of(limits.low) > 0;
    case READING_PRESENT:
        return value_of(limits.high) == 0;
    case READING_NONE:
        break;
    }
    return false;
}

// A detection limit above the norm's proves nothing, and neither does a bare «positive».
static bool leaves_doubt(const Result *result, LabReading reading, Limits limits) {
    if (reading.kind == READING_UNDER && result->parameter.microbial &&
        value_of(reading.high) <= MOST_UNDETECTED_COUNT * (1 + LIMIT_TOLERANCE))
        return false;
    if (reading.kind == READING_UNDER)
        return limits.low || !is_within(reading.high, limits);
    return (reading.kind == READING_OVER || reading.kind == READING_PRESENT) && limits.high;
}

static LabReading governing(const Result *result) {
    return result->treated.kind != READING_NONE ? result->treated : result->raw;
}

static bool only_raw(const Analysis *analysis, const Result *result) {
    return analysis->has_treated && result->treated.kind == READING_NONE;
}

static bool is_found(const Result *result) {
    LabReading reading = governing(result);
    if (reading.kind == READING_UNDER)
        return result->parameter.microbial &&
               value_of(reading.high) > MOST_UNDETECTED_COUNT * (1 + LIMIT_TOLERANCE);
    return reading.kind == READING_PRESENT || value_of(reading.high) > 0;
}

static Standing standing_of(const Analysis *analysis, const Result *result) {
    LabReading reading = governing(result);
    if (!any_limit(result))
        return NO_LIMIT;
    if (breaks(reading, result->required))
        return only_raw(analysis, result) ? UNPROVEN : EXCEEDS;
    if (leaves_doubt(result, reading, result->required))
        return UNPROVEN;
    return breaks(reading, result->recommended) ? NOT_RECOMMENDED : MEETS;
}

static Str limits_text(const Result *result, Limits limits) {
    const Ledger *ledger = result->scope->ledger;
    Str ends[2] = {0};
    const Ref bounds[] = {limits.low, limits.high};
    for (size_t i = 0; i < COUNT_OF(bounds); i++)
        if (bounds[i])
            ends[i] = show_number(ledger, bounds[i]->value, result->unit,
                                  decimals_needed(bounds[i]->value / result->unit->factor, 6));
    if (limits.low && limits.high)
        return str_format(ledger->arena, "%.*s a %.*s", SV(ends[0]), SV(ends[1]));
    return limits.low ? str_format(ledger->arena, "≥\u00a0%.*s", SV(ends[0])) : ends[1];
}

static Str with_unit(const Result *result, Str number) {
    return str_format(result->scope->arena, "%.*s%s%.*s", SV(number),
                      result->unit->text.size ? "\u00a0" : "", SV(result->unit->text));
}

static const char *advice_on(const Analysis *analysis, const Result *result) {
    switch (result->standing) {
    case NOT_RECOMMENDED:
        return is_bounded(result->required)
                   ? "Es el valor recomendado; el admisible sí se cumple."
                   : "Es un valor recomendado; la norma no fija un límite obligatorio.";
    case UNPROVEN:
        return only_raw(analysis, result) && breaks(result->raw, result->required)
                   ? "El resultado es del agua cruda: falta medirlo en la tratada."
                   : "El resultado no demuestra que se cumpla: debe repetirse con un método que lo "
                     "cuantifique.";
    case EXCEEDS:
    case MEETS:
    case NO_LIMIT:
        break;
    }
    return NULL;
}

static void check_result(const Analysis *analysis, const Result *result) {
    Arena *arena = result->scope->arena;
    LabReading reading = governing(result);
    bool by_advice = result->standing == NOT_RECOMMENDED || !is_bounded(result->required);
    Check draft = {.name = "resultado",
                   .title = result->scope->title,
                   .limits = by_advice ? result->recommended : result->required,
                   .verdict = STANDINGS[result->standing].verdict,
                   .soft = result->standing != EXCEEDS,
                   .advice = advice_on(analysis, result)};
    bool proven_under = reading.kind == READING_UNDER && result->standing == MEETS &&
                        reading.high->text.size > 0 && is_within(reading.high, draft.limits);
    if (reading.kind == READING_MEASURED || proven_under) {
        draft.value = is_within(reading.low, draft.limits) ? reading.high : reading.low;
    } else {
        Str found =
            reading.high ? with_unit(result, reading.text) : lower_first(arena, reading.text);
        Str limit = with_unit(result, limits_text(result, draft.limits));
        draft.message = str_format(arena, "%.*s: %.*s, frente a un límite de %.*s.",
                                   SV(draft.title), SV(found), SV(limit));
    }
    check(result->scope, draft);
}

// It stands in for a norm's limit, and like a second-hand one is listed as «por verificar».
static Ref guideline_of(const Result *result) {
    const Scope *scope = result->scope;
    Quantity read = {0};
    quantity_read(scope->ledger->units, str_from(result->parameter.guideline), (QuantityRule){0},
                  &read, scope->diagnostics, scope->span);
    return ledger_add(scope, S("valor_guia"),
                      (Entry){.label = S("Valor guía de la OMS"),
                              .value = read.value,
                              .unit = read.unit,
                              .decimals = DECIMALS(read.decimals),
                              .origin = ORIGIN_NORM,
                              .source = S(WHO_GUIDELINES)});
}

static LabReading read_column(const Section *row, const char *column, const Result *result) {
    LabReading reading = read_result(row, column, result->scope, result->unit);
    if (!result->as_nitrogen)
        return reading;
    Ref factor = constant(result->scope, "factor_nitrogeno",
                          (Label){"Masa del ion por unidad de nitrógeno", "f", "", DECIMALS(3)},
                          result->parameter.per_nitrogen, "masas molares");
    return as_ion(reading, column, factor, result->unit);
}

// A name that nobody lists must not let a poison or a germ pass as «no limit». `named` has the
// parameters that some row stands for already.
static Parameter identify(const Analysis *analysis, const Section *row, Map *named) {
    Arena *arena = analysis->scope->arena;
    Diagnostics *diagnostics = analysis->scope->diagnostics;
    Str name = peek_text(row, "parametro");
    Parameter own = find_parameter(arena, analysis->design->norm, name);
    if (!own.unlisted || is_bounded(limits_of(analysis, "agua", own.id)) ||
        is_bounded(limits_of(analysis, "agua_recomendada", own.id)))
        return own;
    const Parameter *within = parameter_within(arena, name);
    const Parameter *like = within ? within : parameter_like(arena, name);
    if (!like || map_get(named, str_from(like->id)))
        return own;
    if (within) {
        map_put(arena, named, str_from(like->id), row);
        diag_warning(diagnostics, input_span(row, "parametro"),
                     "«%.*s» se juzga con los límites de «%s»", SV(name), like->id);
        diag_hint(diagnostics, "si es ese parámetro, llámelo así; si no, dele otro nombre");
        return *like;
    }
    diag_warning(diagnostics, input_span(row, "parametro"),
                 "no se conoce el parámetro «%.*s», y queda sin límite", SV(name));
    diag_hint(diagnostics, "¿quiso decir «%s»?", like->id);
    own.toxic = true;
    return own;
}

static void read_row(Analysis *analysis, const Section *row, Map *named, Map *seen) {
    Arena *arena = analysis->scope->arena;
    Str name = peek_text(row, "parametro");
    Result result = {identify(analysis, row, named)};
    Str id = str_from(result.parameter.id);
    if (!id.size || map_get(seen, id)) {
        diag_error(analysis->scope->diagnostics, input_span(row, "parametro"),
                   "el parámetro «%.*s» está repetido o no tiene nombre", SV(name));
        diag_hint(analysis->scope->diagnostics,
                  "con varias muestras, escriba su intervalo en una fila, como «6.5 a 7.2»");
        return;
    }
    map_put(arena, seen, id, row);
    result.as_nitrogen =
        result.parameter.ion &&
        (speaks_of_nitrogen(arena, name) || speaks_of_nitrogen(arena, peek_text(row, "unidad")));
    result.scope = scope_keyed(analysis->scope, id,
                               result.as_nitrogen ? str_from(result.parameter.ion) : name);
    result.required = limits_of(analysis, "agua", id.data);
    result.recommended = limits_of(analysis, "agua_recomendada", id.data);
    if (!is_bounded(result.required) && result.parameter.guideline)
        result.required.high = result.guideline = guideline_of(&result);
    result.unit = unit_of_row(row, &result);
    if (!result.unit)
        return;
    result.raw = read_column(row, "resultado", &result);
    result.treated = read_column(row, "tratada", &result);
    analysis->has_treated |= result.treated.kind != READING_NONE;
    if (governing(&result).kind != READING_NONE)
        VEC_PUSH(arena, analysis->results, result);
}

static bool is_unconfirmed(Ref limit) {
    return limit && (limit->assumed || (limit->origin == ORIGIN_NORM && !limit->verified));
}

static bool are_unconfirmed(Limits limits) {
    return is_unconfirmed(limits.low) || is_unconfirmed(limits.high);
}

static Str marked_limits(const Result *result, Limits limits) {
    Str text = limits_text(result, limits);
    bool guideline = limits.high && limits.high == result->guideline;
    return str_format(result->scope->arena, "%.*s%s%s", SV(text),
                      are_unconfirmed(limits) ? "*" : "", guideline ? " (OMS)" : "");
}

static Str table_notes(const Analysis *analysis) {
    static const char *const NOTES[] = {
        "* Límite supuesto o por verificar.",
        "Donde la norma aplicada no da un límite se usa el valor guía de la OMS.",
        "Los resultados que el laboratorio da como nitrógeno se expresan aquí como ion, igual que "
        "sus límites.",
        "«No detectado» se da por bueno si el límite de detección, que no consta, es menor que el "
        "admisible."};
    bool applies[COUNT_OF(NOTES)] = {0};
    VEC_EACH (i, analysis->results) {
        const Result *result = &analysis->results.items[i];
        applies[0] |= are_unconfirmed(result->required) || are_unconfirmed(result->recommended);
        applies[1] |= result->guideline != NULL;
        applies[2] |= result->as_nitrogen;
        applies[3] |= governing(result).kind == READING_UNDETECTED && result->required.high &&
                      !result->parameter.microbial;
    }
    Strs notes = {0};
    for (size_t i = 0; i < COUNT_OF(NOTES); i++)
        if (applies[i])
            VEC_PUSH(analysis->scope->arena, notes, str_from(NOTES[i]));
    return str_join(analysis->scope->arena, notes, S(" "));
}

static void tabulate(const Analysis *analysis, Str source) {
    const ColumnSpec columns[] = {{"parametro", "Parámetro"},
                                  {"unidad", "Unidad"},
                                  {"resultado", analysis->has_treated ? "Agua cruda" : "Resultado"},
                                  {"tratada", "Agua tratada"},
                                  {"recomendado", "Recomendado"},
                                  {"admisible", "Admisible"},
                                  {"estado", "Estado"},
                                  {0}};
    Table *table = table_create(analysis->scope, "resultados",
                                "Calidad del agua frente a sus límites", columns);
    table->source = source;
    table->note = table_notes(analysis);
    VEC_EACH (i, analysis->results) {
        const Result *result = &analysis->results.items[i];
        table_row(table, result->scope)->style =
            result->standing == EXCEEDS ? ROW_FLAGGED : ROW_PLAIN;
        put_text(table, result->scope->title);
        put_text(table, result->unit->text);
        put_text(table, result->raw.text);
        put_text(table, result->treated.text);
        put_text(table, marked_limits(result, result->recommended));
        put_text(table, marked_limits(result, result->required));
        put_text(table, str_from(STANDINGS[result->standing].label));
        note_trait(result->scope, "no_concluyente", result->standing == UNPROVEN);
    }
}

// The name within a sentence: «arsénico», but «pH» and «E. coli».
static Str running_name(const Result *result) {
    Str name = result->scope->title;
    return result->parameter.microbial && strcmp(result->parameter.id, "escherichia_coli") == 0
               ? name
               : lower_first(result->scope->arena, name);
}

// One row for each remedy, with the parameters that call for it. Returns them all.
static Strs tabulate_remedies(const Analysis *analysis) {
    static const ColumnSpec COLUMNS[] = {
        {"parametros", "Parámetros"}, {"tratamiento", "Tratamiento que corresponde"}, {0}};
    Arena *arena = analysis->scope->arena;
    Strs remedies = {0}, all = {0};
    Map names = {0};
    VEC_EACH (i, analysis->results) {
        const Result *result = &analysis->results.items[i];
        Str remedy = str_from(result->parameter.remedy);
        if (result->standing != EXCEEDS || !remedy.size)
            continue;
        if (!map_get(&names, remedy)) {
            map_put(arena, &names, remedy, NEW(arena, Strs));
            VEC_PUSH(arena, remedies, remedy);
        }
        Strs *list = map_get(&names, remedy);
        VEC_PUSH(arena, *list, list->count ? running_name(result) : result->scope->title);
        VEC_PUSH(arena, all, running_name(result));
    }
    Table *table = remedies.count ? table_create(analysis->scope, "tratamientos",
                                                 "Tratamiento que requiere el agua", COLUMNS)
                                  : NULL;
    VEC_EACH (i, remedies) {
        table_row(table, NULL);
        put_text(table, spanish_list(arena, *(Strs *)map_get(&names, remedies.items[i]), "y"));
        put_text(table, upper_first(arena, remedies.items[i]));
    }
    return all;
}

// The text entry `name`, which lists the parameters of one standing; NULL when there are none.
static Ref list_of(const Analysis *analysis, Standing standing, const char *name,
                   const char *label) {
    Strs names = {0};
    VEC_EACH (i, analysis->results)
        if (analysis->results.items[i].standing == standing)
            VEC_PUSH(analysis->scope->arena, names, running_name(&analysis->results.items[i]));
    return names.count ? note_text(analysis->scope, name, label,
                                   spanish_list(analysis->scope->arena, names, "y"))
                       : NULL;
}

// Total coliforms speak for the faecal ones only when there are none, or too many.
static bool tests_for_faeces(const Result *result) {
    if (!result->parameter.microbial)
        return false;
    return result->parameter.guideline || result->standing == EXCEEDS || !is_found(result);
}

static void conclude(const Analysis *analysis) {
    const Scope *scope = analysis->scope;
    Ref exceeded = list_of(analysis, EXCEEDS, "no_cumplen", "Parámetros que no cumplen");
    Ref unproven =
        list_of(analysis, UNPROVEN, "no_concluyentes", "Parámetros sin resultado concluyente");
    list_of(analysis, NOT_RECOMMENDED, "no_recomendados", "Parámetros fuera de lo recomendado");
    list_of(analysis, NO_LIMIT, "sin_limite", "Parámetros sin límite");
    Strs untreatable = tabulate_remedies(analysis);
    bool microbes_tested = false, unjudged = false, germs = false, unconfirmed = false;
    VEC_EACH (i, analysis->results) {
        const Result *result = &analysis->results.items[i];
        microbes_tested |= tests_for_faeces(result);
        unconfirmed |= are_unconfirmed(result->required);
        germs |= result->parameter.microbial && result->standing == EXCEEDS;
        unjudged |= (result->parameter.microbial || result->parameter.toxic) &&
                    result->standing == NO_LIMIT && is_found(result);
    }
    note_flag(scope, "con_bacteriologia", "El análisis incluye bacteriología", microbes_tested);
    note_flag(scope, "con_microbios", "El agua no cumple en bacteriología", germs);
    note_flag(scope, "con_limites_por_verificar", "Hay límites supuestos o por verificar",
              unconfirmed);
    note_flag(scope, "con_tratada", "Hay resultados del agua tratada", analysis->has_treated);
    const char *verdict = untreatable.count                          ? "tratamiento"
                          : exceeded                                 ? "desinfeccion"
                          : unproven || unjudged || !microbes_tested ? "no_concluyente"
                                                                     : "cumple";
    note_text(scope, "dictamen", "Dictamen sobre el agua", str_from(verdict));
    if (!microbes_tested)
        check(scope,
              (Check){.name = "bacteriologia",
                      .title = S("Calidad bacteriológica"),
                      .verdict = VERDICT_NOT_MADE,
                      .message = S("El análisis no incluye coliformes fecales ni E. coli.")});
}

void judge_analysis(const Design *design, const Section *keys) {
    Analysis analysis = {design, section_scope(keys)};
    Sections rows = input_rows(keys, "analisis");
    Map named = {0}, seen = {0};
    VEC_EACH (i, rows) {
        Str name = peek_text(rows.items[i], "parametro");
        map_put(design->arena, &named,
                str_from(find_parameter(design->arena, design->norm, name).id), rows.items[i]);
    }
    VEC_EACH (i, rows)
        read_row(&analysis, rows.items[i], &named, &seen);
    if (design->diagnostics->errors)
        return;
    if (!analysis.results.count) {
        diag_error(design->diagnostics, input_span(keys, "analisis"),
                   "el análisis no tiene ningún resultado");
        diag_hint(design->diagnostics,
                  "póngalos en una columna «resultado», o en «agua cruda» y «agua tratada»");
        return;
    }
    VEC_EACH (i, analysis.results) {
        Result *result = &analysis.results.items[i];
        result->standing = standing_of(&analysis, result);
        if (result->standing != NO_LIMIT)
            check_result(&analysis, result);
    }
    tabulate(&analysis, input_source(keys, "analisis"));
    conclude(&analysis);
}
