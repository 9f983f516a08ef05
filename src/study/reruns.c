#include "study/reruns.h"

#include "ledger/check.h"
#include "ledger/figure.h"
#include "ledger/show.h"
#include "study/outcome.h"

#include <math.h>

enum { MOST_ALTERNATIVES = 20 };

static const ColumnSpec RESULT_COLUMNS[RESULT_COUNT] = {
    {.title = "Inversión", "¤", DECIMALS(0)},    {.title = "Costo anual", "¤", DECIMALS(0)},
    {.title = "Costo actual", "¤", DECIMALS(0)}, {.title = "VAN", "¤", DECIMALS(0)},
    {.title = "TIR", "%", DECIMALS(2)},          {.title = "Tarifa", "¤/mes", DECIMALS(2)},
};

static void fix(Arena *arena, StudyRequest *request, Str id, Str text) {
    VEC_PUSH(arena, request->overrides,
             (Override){id, text, S("nuevo cálculo"), .optional = true, .quiet = true});
}

static void fix_entry(Arena *arena, StudyRequest *request, Ref entry, double factor) {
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
    if (same_file && study->cost) {
        fix(study->arena, &request, S("costos.cronograma.calcular"), S("no"));
        fix(study->arena, &request, S("costos.formula_polinomica.calcular"), S("no"));
    }
    return request;
}

static Table *create_results_table(const Scope *scope, const char *name, const char *title,
                                   const ColumnSpec *first) {
    Table *table = table_create(scope, name, title, first);
    for (Result result = 0; result < RESULT_COUNT; result++) {
        ColumnSpec column = RESULT_COLUMNS[result];
        column.name = result_name(result);
        table_add_column(table, column);
    }
    table_add_column(table, (ColumnSpec){"fallas", "No cumple", "", DECIMALS(0)});
    return table;
}

static void put_own_results(Table *table, const Scope *scope) {
    for (Result result = 0; result < RESULT_COUNT; result++)
        put_entry(table, result_of(scope->ledger, result));
    put_entry(table, note_count(scope, "fallas", "Verificaciones que no se cumplen",
                                count_checks(scope->ledger, VERDICT_FAIL)));
}

static void put_outcome(Table *table, const Scope *scope, const Outcome *outcome) {
    for (Result result = 0; result < RESULT_COUNT; result++) {
        const ColumnSpec *column = &RESULT_COLUMNS[result];
        Ref own = result_of(scope->ledger, result);
        Label label = {own ? str_cstr(scope->arena, own->label) : column->title,
                       own ? str_cstr(scope->arena, own->symbol) : "", column->unit, DECIMALS(2)};
        put_entry(table, isnan(outcome->values[result])
                             ? NULL
                             : solved(scope, result_name(result), label, outcome->values[result],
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

// Each variable that the project has is run twice: down, and then up.
typedef struct {
    double change;
    size_t variables[COUNT_OF(VARIABLES)], count;
    Outcome outcomes[2 * COUNT_OF(VARIABLES)];
} Sensitivity;

static void run_variations(const Study *study, Sensitivity *sensitivity) {
    for (size_t i = 0; i < COUNT_OF(VARIABLES); i++) {
        Refs entries = VARIABLES[i].find(study->ledger, VARIABLES[i].what);
        if (entries.count == 0)
            continue;
        for (size_t up = 0; up <= 1; up++) {
            StudyRequest *request = &sensitivity->outcomes[2 * sensitivity->count + up].request;
            *request = base_request(study, true);
            VEC_EACH (j, entries)
                fix_entry(study->arena, request, entries.items[j],
                          up ? 1 + sensitivity->change : 1 - sensitivity->change);
        }
        sensitivity->variables[sensitivity->count++] = i;
    }
    find_outcomes(study, sensitivity->outcomes, 2 * sensitivity->count);
}

static void put_variation(Table *table, const Scope *all, const Sensitivity *sensitivity,
                          size_t run) {
    Arena *arena = all->arena;
    const Outcome *outcome = &sensitivity->outcomes[run];
    size_t variable = sensitivity->variables[run / 2];
    double percent = 100 * sensitivity->change;
    Str size = number_fixed(arena, percent, decimals_needed(percent, 2), all->ledger->style);
    Str title = str_format(arena, "%s %s%.*s\u00a0%%", VARIABLES[variable].title,
                           run % 2 ? "+" : "−", SV(size));
    Str key = str_format(arena, "%s,%s", VARIABLES[variable].name, run % 2 ? "mas" : "menos");
    const Scope *scope = scope_keyed(all, key, title);
    table_row(table, scope)->style =
        outcome->values[RESULT_NET_VALUE] < 0 ? ROW_FLAGGED : ROW_PLAIN;
    put_text(table, title);
    put_outcome(table, scope, outcome);
    if (outcome->problem.size > 0)
        note_text(scope, "problema", "Por qué no se pudo calcular", outcome->problem);
}

static void chart_variations(const Scope *evaluation, const Sensitivity *sensitivity) {
    Result charted =
        result_of(evaluation->ledger, RESULT_NET_VALUE) ? RESULT_NET_VALUE : RESULT_PRESENT_COST;
    Ref base = result_of(evaluation->ledger, charted);
    const char *what = str_cstr(evaluation->arena, base->label);
    Chart *chart =
        chart_create(evaluation, "grafico_sensibilidad",
                     str_format(evaluation->arena, "%s al cambiar cada variable", what).data,
                     (ChartAxis){"Variación", "%"}, (ChartAxis){what, "¤"});
    for (size_t i = 0; i < sensitivity->count; i++) {
        const Outcome *pair = &sensitivity->outcomes[2 * i];
        chart_arrays(
            chart, (double[]){-sensitivity->change, 0, sensitivity->change},
            (double[]){pair[0].values[charted], base->value, pair[1].values[charted]}, 3,
            (Series){VARIABLES[sensitivity->variables[i]].title, SERIES_LINE, .markers = true});
    }
}

static void add_sensitivity(const Study *study, const Section *keys, const Scope *evaluation) {
    static const ColumnSpec FIRST[] = {{"caso", "Caso"}, {0}};
    Sensitivity sensitivity = {value_of(input(keys, "variacion"))};
    run_variations(study, &sensitivity);
    if (ledger_cancelled(study->ledger))
        return;
    Table *table =
        create_results_table(evaluation, "sensibilidad", "Análisis de sensibilidad", FIRST);
    const Scope *own = scope_keyed(section_scope(keys), S("base"), S("Caso base"));
    table_row(table, own)->style = ROW_CHOSEN;
    put_text(table, own->title);
    put_own_results(table, own);
    for (size_t run = 0; run < 2 * sensitivity.count; run++)
        put_variation(table, section_scope(keys), &sensitivity, run);
    chart_variations(evaluation, &sensitivity);
}

static Outcome plan_alternative(const Study *study, const Section *keys) {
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
        request.folders = folders_below(arena, request.folders, folder);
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
    return (Outcome){request, folder};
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
    Outcome *outcomes = NEW_ARRAY(study->arena, Outcome, alternatives.count);
    VEC_EACH (i, alternatives)
        outcomes[i] = plan_alternative(study, alternatives.items[i]);
    find_outcomes(study, outcomes, alternatives.count);
    if (ledger_cancelled(study->ledger))
        return;
    VEC_EACH (i, alternatives) {
        const Section *keys = alternatives.items[i];
        const Scope *scope =
            scope_keyed(all, str_format(study->arena, "%zu", i + 1), peek_text(keys, "nombre"));
        Outcome outcome = outcomes[i];
        if (outcome.problem.size == 0 && isnan(outcome.values[RESULT_PRESENT_COST]))
            outcome.problem = S("no tiene una sección «evaluacion» que calcule sus costos");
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
    if (!result_of(study->ledger, RESULT_PRESENT_COST)) {
        if (alternatives.count > 0)
            diag_error(
                study->diagnostics, input_span(keys, "alternativas"),
                "las alternativas se comparan por sus costos, y un «flujo» propio no los da");
        return;
    }
    if (alternatives.count > MOST_ALTERNATIVES) {
        diag_error(study->diagnostics, input_span(keys, "alternativas"),
                   "hay %zu alternativas, y se comparan hasta %d", alternatives.count,
                   MOST_ALTERNATIVES);
        diag_hint(study->diagnostics, "«caudal lote» calcula cualquier número de variantes");
        return;
    }
    if (input_flag(keys, "sensibilidad.calcular"))
        add_sensitivity(study, subsection(keys, "sensibilidad"), section_scope(keys));
    if (alternatives.count > 0)
        add_alternatives(study, alternatives, section_scope(keys));
}
