#include "study/reruns.h"

#include "ledger/check.h"
#include "ledger/figure.h"
#include "ledger/show.h"

#include <math.h>

// The results that are kept of a rerun, as named under «evaluacion».
typedef enum { INVESTMENT, YEARLY_COST, PRESENT_COST, NET_VALUE, RETURN, TARIFF, RESULTS } Result;

static const ColumnSpec RESULT_COLUMNS[RESULTS] = {
    {"inversion", "Inversión", "¤", DECIMALS(0)},
    {"costo_anual", "Costo anual", "¤", DECIMALS(0)},
    {"costo_actual", "Costo actual", "¤", DECIMALS(0)},
    {"van", "VAN", "¤", DECIMALS(0)},
    {"tir", "TIR", "%", DECIMALS(2)},
    {"tarifa", "Tarifa", "¤/mes", DECIMALS(2)},
};

typedef struct {
    double values[RESULTS]; // NaN where it has none
    size_t failures;
    Str problem; // why it could not be calculated
} Outcome;

static Ref result_of(const Ledger *ledger, Result result) {
    return ledger_find(ledger,
                       str_format(ledger->arena, "evaluacion.%s", RESULT_COLUMNS[result].name));
}

static Str first_error(Arena *arena, const Diagnostics *diagnostics) {
    VEC_EACH (i, diagnostics->list) {
        const Diagnostic *diagnostic = &diagnostics->list.items[i];
        Str place = span_place(arena, diagnostic->span);
        if (diagnostic->severity == SEVERITY_ERROR)
            return str_format(arena, "%.*s%s%.*s%s%.*s%s", SV(place), place.size > 0 ? ": " : "",
                              SV(diagnostic->message), diagnostic->hint.size > 0 ? " (" : "",
                              SV(diagnostic->hint), diagnostic->hint.size > 0 ? ")" : "");
    }
    return S("");
}

// What a rerun read is part of what the study rests on, and so of its fingerprint.
static void adopt_files(const Study *study, const Study *rerun, Str folder) {
    VEC_EACH (i, rerun->files->read) {
        const FileRead *file = rerun->files->read.items[i];
        Str prefix = file->root == ROOT_PROJECT ? folder : S("");
        files_bytes(study->files, str_format(study->arena, "%.*s%.*s", SV(prefix), SV(file->name)),
                    (Span){0});
    }
}

// `folder` is that of the rerun's file within the project's: empty, or ending in "/".
static Outcome run_again(const Study *study, StudyRequest request, Str folder) {
    Arena *arena = arena_create();
    Diagnostics diagnostics = {arena};
    request.rerun = true;
    const Study *rerun = study_run(arena, &diagnostics, request);
    Outcome outcome = {.failures = count_checks(rerun->ledger, VERDICT_FAIL),
                       .problem = first_error(study->arena, &diagnostics)};
    if (outcome.problem.size == 0 &&
        project_currency(rerun->ledger->units) != project_currency(study->ledger->units))
        outcome.problem = S("su moneda no es la de este proyecto");
    for (Result result = 0; result < RESULTS; result++)
        outcome.values[result] =
            outcome.problem.size > 0 ? NAN : value_of(result_of(rerun->ledger, result));
    adopt_files(study, rerun, folder);
    arena_destroy(arena);
    return outcome;
}

static void fix(Arena *arena, StudyRequest *request, Str id, Str text) {
    VEC_PUSH(arena, request->overrides,
             (Override){id, text, S("nuevo cálculo"), .optional = true, .quiet = true});
}

static void fix_entry(Arena *arena, StudyRequest *request, Ref entry, double factor) {
    // With 12 decimals in exponent form, no comma or point can be read as a thousands mark.
    fix(arena, request, entry->id,
        str_format(arena, "%.12e %.*s", entry->value * factor / entry->unit->factor,
                   SV(entry->unit->text)));
}

// The study's own request, without the parts that no result depends on.
static StudyRequest base_request(const Study *study, bool same_file) {
    StudyRequest request = study->request;
    request.overrides = (Overrides){0};
    for (size_t i = 0; same_file && i < study->request.overrides.count; i++) {
        Override override = study->request.overrides.items[i];
        override.optional = override.quiet = true;
        VEC_PUSH(study->arena, request.overrides, override);
    }
    if (same_file && ledger_find(study->ledger, S("costos.total"))) {
        fix(study->arena, &request, S("costos.cronograma.calcular"), S("no"));
        fix(study->arena, &request, S("costos.formula_polinomica.calcular"), S("no"));
    }
    return request;
}

static Table *create_results_table(const Scope *scope, const char *name, const char *title,
                                   const ColumnSpec *first) {
    Table *table = table_create(scope, name, title, first);
    for (Result result = 0; result < RESULTS; result++)
        table_add_column(table, RESULT_COLUMNS[result]);
    table_add_column(table, (ColumnSpec){"fallas", "No cumple", "", DECIMALS(0)});
    return table;
}

static void put_own_results(Table *table, const Scope *scope) {
    for (Result result = 0; result < RESULTS; result++)
        put_entry(table, result_of(scope->ledger, result));
    put_entry(table, note_count(scope, "fallas", "Verificaciones que no se cumplen",
                                count_checks(scope->ledger, VERDICT_FAIL)));
}

static void put_outcome(Table *table, const Scope *scope, const Outcome *outcome) {
    for (Result result = 0; result < RESULTS; result++) {
        const ColumnSpec *column = &RESULT_COLUMNS[result];
        Ref own = result_of(scope->ledger, result);
        Label label = {own ? str_cstr(scope->arena, own->label) : column->title,
                       own ? str_cstr(scope->arena, own->symbol) : "", column->unit, DECIMALS(2)};
        put_entry(table, isnan(outcome->values[result])
                             ? NULL
                             : solved(scope, column->name, label, outcome->values[result],
                                      "nuevo cálculo de todo el proyecto", REFS(own), 0));
    }
    put_entry(table, outcome->problem.size > 0
                         ? NULL
                         : note_count(scope, "fallas", "Verificaciones que no se cumplen",
                                      outcome->failures));
}

static Refs entry_with_id(const Ledger *ledger, const char *id) {
    Refs entries = {0};
    Ref entry = ledger_find(ledger, str_from(id));
    if (is_known(entry) && entry->value != 0)
        VEC_PUSH(ledger->arena, entries, entry);
    return entries;
}

// Each station may have its own price, on which its economic diameter depends too.
static Refs stated_in_unit(const Ledger *ledger, const char *unit) {
    Dim dim = unit_of(ledger->units, unit)->dim;
    Refs entries = {0};
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        if (entry->origin < ORIGIN_FORMULA && dim_equal(entry->unit->dim, dim))
            VEC_PUSH(ledger->arena, entries, entry);
    }
    return entries;
}

static const struct {
    const char *name, *title;
    Refs (*find)(const Ledger *ledger, const char *what);
    const char *what;
} VARIABLES[] = {
    {"inversion", "Inversión", entry_with_id, "evaluacion.inversion"},
    {"energia", "Precio de la energía", stated_in_unit, "¤/kWh"},
    {"crecimiento", "Tasa de crecimiento", entry_with_id, "poblacion.tasa"},
    {"descuento", "Tasa de descuento", entry_with_id, "evaluacion.tasa_descuento"},
};

typedef struct {
    const Study *study;
    const Scope *scope;
    Table *table;
    Chart *chart;
    Result charted;
    double change;
} Sensitivity;

static double vary(const Sensitivity *sensitivity, size_t variable, Refs entries, double sign) {
    const Study *study = sensitivity->study;
    Arena *arena = study->arena;
    StudyRequest request = base_request(study, true);
    VEC_EACH (i, entries)
        fix_entry(arena, &request, entries.items[i], 1 + sign * sensitivity->change);
    Outcome outcome = run_again(study, request, S(""));
    double percent = 100 * sensitivity->change;
    Str size = number_fixed(arena, percent, decimals_needed(percent, 2), study->ledger->style);
    Str title = str_format(arena, "%s %s%.*s\u00a0%%", VARIABLES[variable].title,
                           sign > 0 ? "+" : "−", SV(size));
    Str key = str_format(arena, "%s,%s", VARIABLES[variable].name, sign > 0 ? "mas" : "menos");
    const Scope *scope = scope_keyed(sensitivity->scope, key, title);
    Table *table = sensitivity->table;
    table_row(table, scope)->style = outcome.values[NET_VALUE] < 0 ? ROW_FLAGGED : ROW_PLAIN;
    put_text(table, title);
    put_outcome(table, scope, &outcome);
    if (outcome.problem.size > 0)
        note_text(scope, "problema", "Por qué no se pudo calcular", outcome.problem);
    return outcome.values[sensitivity->charted];
}

static void add_sensitivity(const Study *study, const Section *keys, const Scope *evaluation) {
    static const ColumnSpec FIRST[] = {{"caso", "Caso"}, {0}};
    Sensitivity sensitivity = {study, section_scope(keys),
                               .charted =
                                   result_of(study->ledger, NET_VALUE) ? NET_VALUE : PRESENT_COST,
                               .change = value_of(input(keys, "variacion"))};
    Ref base = result_of(study->ledger, sensitivity.charted);
    const char *what = str_cstr(study->arena, base->label);
    sensitivity.table =
        create_results_table(evaluation, "sensibilidad", "Análisis de sensibilidad", FIRST);
    sensitivity.chart =
        chart_create(evaluation, "grafico_sensibilidad",
                     str_format(study->arena, "%s al variar cada supuesto", what).data,
                     (ChartAxis){"Variación", "%"}, (ChartAxis){what, "¤"});
    const Scope *own = scope_keyed(sensitivity.scope, S("base"), S("Caso base"));
    table_row(sensitivity.table, own)->style = ROW_CHOSEN;
    put_text(sensitivity.table, own->title);
    put_own_results(sensitivity.table, own);
    for (size_t i = 0; i < COUNT_OF(VARIABLES); i++) {
        Refs entries = VARIABLES[i].find(study->ledger, VARIABLES[i].what);
        if (entries.count == 0)
            continue;
        double less = vary(&sensitivity, i, entries, -1), more = vary(&sensitivity, i, entries, 1);
        chart_arrays(sensitivity.chart, (double[]){-sensitivity.change, 0, sensitivity.change},
                     (double[]){less, base->value, more}, 3,
                     (Series){VARIABLES[i].title, SERIES_LINE, .markers = true});
    }
}

static Outcome run_alternative(const Study *study, const Section *keys) {
    Arena *arena = study->arena;
    Str file = peek_text(keys, "proyecto"), folder = {0};
    StudyRequest request = base_request(study, file.size == 0);
    if (file.size > 0) {
        const FileRead *read = files_bytes(study->files, file, input_span(keys, "proyecto"));
        if (!read || read->root != ROOT_PROJECT)
            return (Outcome){.problem = S("su archivo no está en la carpeta del proyecto")};
        size_t slash = str_find_last(read->name, '/');
        folder = str_slice(read->name, 0, slash == STR_NOT_FOUND ? 0 : slash + 1);
        request.file = str_skip(read->name, folder.size);
        request.source = NULL;
        request.folders.project =
            str_format(arena, "%.*s/%.*s", SV(request.folders.project), SV(folder));
    }
    // Present costs compare only at one rate and over one period.
    static const char *const SHARED[] = {"evaluacion.tasa_descuento", "evaluacion.periodo"};
    for (size_t i = 0; i < COUNT_OF(SHARED); i++)
        if (ledger_find(study->ledger, str_from(SHARED[i])))
            fix_entry(arena, &request, ledger_find(study->ledger, str_from(SHARED[i])), 1);
    Sections changes = input_rows(keys, "fijar");
    VEC_EACH (i, changes) {
        const Section *change = changes.items[i];
        VEC_PUSH(arena, request.overrides,
                 (Override){peek_text(change, "id"), peek_text(change, "valor"), S("alternativa"),
                            input_span(change, "id"), input_span(change, "valor"), .quiet = true});
    }
    Outcome outcome = run_again(study, request, folder);
    if (outcome.problem.size == 0 && isnan(outcome.values[PRESENT_COST]))
        outcome.problem = S("no tiene una sección «evaluacion» que calcule sus costos");
    return outcome;
}

static void check_cheapest(const Scope *scope, Table *table) {
    const double *costs = table_values(table, "costo_actual"),
                 *failures = table_values(table, "fallas");
    size_t best = 0;
    VEC_EACH (i, table->rows)
        if (failures[i] <= failures[0] && costs[i] < costs[best] - 0.005)
            best = i;
    table->rows.items[best].style = ROW_CHOSEN;
    Str name = table->rows.items[best].scope->title;
    check(scope,
          (Check){.name = "menor_costo",
                  .title = S("Comparación de alternativas"),
                  .verdict = best == 0 ? VERDICT_PASS : VERDICT_WARNING,
                  .message = best == 0
                                 ? S("Ninguna alternativa tiene menor costo actual que el "
                                     "proyecto sin incumplir más verificaciones.")
                                 : str_format(scope->arena,
                                              "La alternativa «%.*s» tiene menor costo actual "
                                              "que el proyecto, y no incumple más "
                                              "verificaciones.",
                                              SV(name)),
                  .source = S("Evaluación económica")});
}

static void add_alternatives(const Study *study, Sections alternatives, const Scope *evaluation) {
    static const ColumnSpec FIRST[] = {{"alternativa", "Alternativa"}, {0}};
    Table *table =
        create_results_table(evaluation, "alternativas", "Comparación de alternativas", FIRST);
    const Scope *all = scope_child(evaluation, S("alternativa"), S("Alternativas"));
    const Scope *own = scope_keyed(all, S("0"), S("Proyecto"));
    table_row(table, own);
    put_text(table, own->title);
    put_own_results(table, own);
    VEC_EACH (i, alternatives) {
        const Section *keys = alternatives.items[i];
        const Scope *scope =
            scope_keyed(all, str_format(study->arena, "%zu", i + 1), peek_text(keys, "nombre"));
        Outcome outcome = run_alternative(study, keys);
        if (outcome.problem.size > 0) {
            diag_error(study->diagnostics, input_span(keys, "nombre"),
                       "no se puede calcular la alternativa «%.*s»", SV(scope->title));
            diag_hint(study->diagnostics, "%.*s", SV(outcome.problem));
            continue;
        }
        table_row(table, scope);
        put_text(table, scope->title);
        put_outcome(table, scope, &outcome);
    }
    check_cheapest(evaluation, table);
}

void study_reruns(Study *study) {
    if (!given(study->project, "evaluacion"))
        return;
    const Section *keys = subsection(study->project, "evaluacion");
    Sections alternatives = input_rows(keys, "alternativas");
    if (!result_of(study->ledger, PRESENT_COST)) {
        if (alternatives.count > 0)
            diag_error(
                study->diagnostics, input_span(keys, "alternativas"),
                "las alternativas se comparan por sus costos, y un «flujo» propio no los da");
        return;
    }
    if (input_flag(keys, "sensibilidad.calcular"))
        add_sensitivity(study, subsection(keys, "sensibilidad"), section_scope(keys));
    if (alternatives.count > 0)
        add_alternatives(study, alternatives, section_scope(keys));
}
