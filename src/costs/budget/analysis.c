#include "costs/budget/analysis.h"

#include "costs/budget/prices.h"
#include "costs/model/names.h"

#include <math.h>

enum { MOST_NESTED_ANALYSES = 30 };

static const double LEAST_USUAL_PERCENTAGE = 0.25;

FORMULA(HOURS_OF_CREW) = {
    .title = "Cantidad de un recurso por horas",
    .equation = "q = redondear(c * J / R, n)",
    .symbols = {{"q", "horas por unidad de obra", ""},
                {"c", "cuadrilla", ""},
                {"J", "jornada", "h"},
                {"R", "rendimiento diario", ""},
                {"n", "decimales", ""}},
    .source = "cuadrilla, jornada y rendimiento",
    .example = "c = 3, J = 8 h, R = 10.5, n = 4: 2.2857",
    .topic = "precios_unitarios",
    .exact = true,
};

FORMULA(DAYS_OF_CREW) = {
    .title = "Cantidad de un recurso por días",
    .equation = "q = redondear(c / R, n)",
    .symbols = {{"q", "días por unidad de obra", ""},
                {"c", "cuadrilla", ""},
                {"R", "rendimiento diario", ""},
                {"n", "decimales", ""}},
    .source = "cuadrilla y rendimiento",
    .example = "c = 1, R = 12, n = 4: 0.0833",
    .topic = "precios_unitarios",
    .exact = true,
};

FORMULA(SHARE_OF_LABOUR) = {
    .title = "Parcial sobre la mano de obra",
    .equation = "P = redondear(q * MO / 100, 2)",
    .symbols = {{"P", "parcial", "¤"}, {"q", "porcentaje", ""}, {"MO", "mano de obra", "¤"}},
    .source = "porcentaje de la mano de obra del análisis",
    .example = "q = 3, MO = 36.30 USD: 1.09 USD",
    .exact = true,
    .decimals = DECIMALS(2),
};

static const Label OUTPUT = {"Rendimiento diario", "R", ""};
static const Label CREW = {"Cuadrilla", "c", ""};
static const Label USE = {"Cantidad por unidad de obra", "q", "", DECIMALS(4)};

void read_analyses(Costing *costing) {
    Sections rows = input_rows(costing->keys, "analisis");
    Sections *group = NULL;
    VEC_EACH (i, rows) {
        Str key = peek_text(rows.items[i], "item");
        if (key.size > 0 && !(group = map_get(&costing->typed_analyses, key))) {
            group = NEW(costing->arena, Sections);
            map_put(costing->arena, &costing->typed_analyses, key, group);
        }
        if (group)
            VEC_PUSH(costing->arena, *group, rows.items[i]);
        else
            diag_error(costing->diagnostics, input_span(rows.items[i], NULL),
                       "falta el ítem al que pertenece este recurso");
    }
}

bool has_typed_analysis(const Costing *costing, Str key) {
    return map_get(&costing->typed_analyses, key);
}

static AnalysisLine start_line(const Costing *costing, const PriceAnalysis *analysis,
                               ResourceGroup group, Str name, Str unit) {
    Arena *arena = costing->arena;
    Str key = str_format(arena, "%.*s,%zu", SV(analysis->key), analysis->lines.count + 1);
    Str title = str_format(arena, "%.*s, en %.*s", SV(name), SV(analysis->scope->title));
    const Scope *lines = scope_child(costing->scope, S("recurso"), S("Recursos"));
    AnalysisLine line = {group, .name = name, .unit = unit_label(arena, unit),
                         .scope = scope_keyed(lines, key, title)};
    line.of_labour = str_is(line.unit, "%MO");
    return line;
}

static Ref crew_quantity(const Costing *costing, const PriceAnalysis *analysis,
                         const AnalysisLine *line) {
    if (!analysis->output) {
        diag_error(costing->diagnostics, line->span,
                   "«%.*s» tiene cuadrilla, y el análisis «%.*s» no tiene rendimiento",
                   SV(line->name), SV(analysis->key));
        diag_hint(costing->diagnostics, "escriba el rendimiento diario, o la cantidad del recurso");
        return failed_entry(line->scope);
    }
    Ref decimals = input(costing->keys, "decimales");
    Ref output = line->output ? line->output : analysis->output;
    Label label = USE;
    label.decimals = DECIMALS((int)decimals->value);
    Str unit = unit_identity(costing->arena, line->unit);
    if (unit.size > 0 && !str_is(unit, "dia") && !str_is(unit, "h")) {
        diag_warning(costing->diagnostics, line->span,
                     "la cuadrilla de «%.*s» se cuenta en horas, aunque su unidad es «%.*s»",
                     SV(line->name), SV(line->unit));
        diag_hint(costing->diagnostics, "use «hh», «hm» o «día», o dé la cantidad sin cuadrilla");
    }
    if (str_is(unit, "dia"))
        return apply_as(line->scope, "cantidad", label, &DAYS_OF_CREW,
                        REFS(line->crew, output, decimals));
    return apply_as(line->scope, "cantidad", label, &HOURS_OF_CREW,
                    REFS(line->crew, input(costing->keys, "jornada"), output, decimals));
}

static Ref no_quantity(const Costing *costing, const AnalysisLine *line) {
    diag_error(costing->diagnostics, line->span, "«%.*s» no tiene cuadrilla ni cantidad",
               SV(line->name));
    return failed_entry(line->scope);
}

static void use_resource(AnalysisLine *line, Resource *resource) {
    line->resource = resource;
    line->price = resource ? resource->price : failed_entry(line->scope);
}

static void use_part(Costing *costing, const PriceAnalysis *analysis, AnalysisLine *line) {
    line->part = analysis_named(costing, line->name, line->span);
    if (!line->part) {
        diag_error(costing->diagnostics, line->span,
                   "la subpartida «%.*s» del análisis «%.*s» no tiene análisis ni precio",
                   SV(line->name), SV(analysis->key));
        diag_hint(costing->diagnostics, "agregue sus filas con «%.*s» como ítem", SV(line->name));
    }
    line->price = line->part ? line->part->price : failed_entry(line->scope);
    if (line->part && line->part->unit.size == 0)
        line->part->unit = line->unit;
}

static void price_typed_line(Costing *costing, const PriceAnalysis *analysis, AnalysisLine *line,
                             GivenAmount own) {
    if (line->of_labour) {
        line->resource = percentage_resource(costing, line);
        if (value_of(line->quantity) > 0 && value_of(line->quantity) < LEAST_USUAL_PERCENTAGE) {
            diag_warning(costing->diagnostics, line->span,
                         "«%.*s» se toma como el %s %% de la mano de obra", SV(line->name),
                         show(line->quantity));
            diag_hint(costing->diagnostics, "para el 3 %%, la cantidad es 3, y no 0.03");
        }
        return;
    }
    if (str_find(line->unit, S("%")) != STR_NOT_FOUND) {
        diag_warning(costing->diagnostics, line->span,
                     "«%.*s» no se toma como porcentaje: la cantidad se multiplica por el precio",
                     SV(line->unit));
        diag_hint(costing->diagnostics,
                  "solo «%%MO» lo es; para otro, escriba 0.05 en vez de 5, y su base como precio");
    }
    if (line->group == GROUP_SUBANALYSIS &&
        (!own.given || has_typed_analysis(costing, line->name))) {
        use_part(costing, analysis, line);
        if (!own.given || !is_known(line->price) || own.number == line->price->value)
            return;
        diag_warning(costing->diagnostics, own.span,
                     "se usa este precio, aunque el análisis de «%.*s» da %s", SV(line->name),
                     show(line->price));
        line->part = NULL;
    }
    use_resource(line, typed_resource(costing, analysis, line, own));
}

static Ref typed_quantity(const Costing *costing, const PriceAnalysis *analysis, AnalysisLine *line,
                          const Section *row) {
    GivenAmount crew = amount_in(row, "cuadrilla"), quantity = amount_in(row, "cantidad");
    Quantity typed;
    if (line->of_labour && peek_quantity(row, "cantidad", &typed))
        quantity.number = typed.value / typed.unit->factor; // «3» and «3 %» alike
    bool by_crew = crew.number > 0 && !line->of_labour && (analysis->output || !quantity.given);
    if (!by_crew)
        return quantity.given ? enter_number(line->scope, "cantidad", USE, quantity)
                              : no_quantity(costing, line);
    line->crew = enter_number(line->scope, "cuadrilla", CREW, crew);
    // Costing programs keep one output for the labour and another for the equipment.
    GivenAmount output = amount_in(row, "rendimiento");
    if (output.number > 0 && output.number != analysis->typed_output) {
        line->output = enter_number(line->scope, "rendimiento", OUTPUT, output);
        diag_warning(costing->diagnostics, output.span,
                     "esta fila usa su propio rendimiento, que no es el del análisis «%.*s»",
                     SV(analysis->key));
    }
    Ref result = crew_quantity(costing, analysis, line);
    if (quantity.given && fabs(quantity.number - value_of(result)) > pow(10, -quantity.decimals))
        diag_warning(costing->diagnostics, quantity.span,
                     "no se usa esta cantidad: la cuadrilla y el rendimiento dan %s", show(result));
    return result;
}

static void read_output(const Costing *costing, PriceAnalysis *analysis, Sections rows) {
    for (size_t i = 0; i < rows.count && !analysis->output; i++) {
        GivenAmount output = amount_in(rows.items[i], "rendimiento");
        output.given = output.number > 0;
        output.assumed |= input_assumed(costing->keys, "analisis");
        analysis->output = enter_number(analysis->scope, "rendimiento", OUTPUT, output);
        analysis->assumed_output = output.given && output.assumed;
        analysis->typed_output = output.number;
    }
}

static bool same_line(const Section *one, const Section *other) {
    GivenAmount crew = amount_in(one, "cuadrilla"), quantity = amount_in(one, "cantidad");
    return str_equal(peek_text(one, "recurso"), peek_text(other, "recurso")) &&
           crew.number == amount_in(other, "cuadrilla").number &&
           quantity.number == amount_in(other, "cantidad").number;
}

static void warn_if_pasted_twice(const Costing *costing, const PriceAnalysis *analysis,
                                 Sections rows) {
    size_t half = rows.count / 2;
    if (rows.count % 2 != 0)
        return;
    for (size_t i = 0; i < half; i++)
        if (!same_line(rows.items[i], rows.items[half + i]))
            return;
    diag_warning(costing->diagnostics, input_span(rows.items[half], "recurso"),
                 "desde aquí se repite el análisis «%.*s», y su precio se duplica",
                 SV(analysis->key));
    diag_hint(costing->diagnostics, "si se copió dos veces, quite una");
}

static void add_typed_lines(Costing *costing, PriceAnalysis *analysis, Sections rows) {
    warn_if_pasted_twice(costing, analysis, rows);
    read_output(costing, analysis, rows);
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        ResourceGroup group = GROUP_MATERIALS;
        group_read(costing, row, &group);
        AnalysisLine line = start_line(costing, analysis, group, peek_text(row, "recurso"),
                                       peek_text(row, "unidad"));
        line.code = peek_text(row, "codigo");
        line.index = peek_text(row, "indice");
        line.span = input_span(row, "recurso");
        line.quantity = typed_quantity(costing, analysis, &line, row);
        GivenAmount own = amount_in(row, "precio");
        own.assumed |= input_assumed(costing->keys, "analisis");
        price_typed_line(costing, analysis, &line, own);
        VEC_PUSH(costing->arena, analysis->lines, line);
    }
}

static LibraryRule column_of(LibraryRule rule, const char *column) {
    rule.column = column;
    return rule;
}

static void add_library_line(Costing *costing, PriceAnalysis *analysis, ResourceGroup group,
                             LibraryRule rule) {
    AnalysisLine line = start_line(costing, analysis, group, rule_text(column_of(rule, "recurso")),
                                   peek_text(rule.row, "unidad"));
    line.index = rule_text(column_of(rule, "indice"));
    line.span = input_span(rule.row, "recurso");
    if (group == GROUP_LABOUR || group == GROUP_EQUIPMENT)
        line.crew = rule_value(column_of(rule, "cuadrilla"), line.scope, "cuadrilla", CREW, true);
    line.quantity =
        line.crew ? crew_quantity(costing, analysis, &line)
                  : rule_value(column_of(rule, "cantidad"), line.scope, "cantidad", USE, true);
    line.quantity = line.quantity ? line.quantity : no_quantity(costing, &line);
    if (line.of_labour)
        line.resource = percentage_resource(costing, &line);
    else if (group == GROUP_SUBANALYSIS)
        use_part(costing, analysis, &line);
    else
        use_resource(&line, library_resource(costing, analysis, &line, column_of(rule, "precio")));
    VEC_PUSH(costing->arena, analysis->lines, line);
}

static void add_hand_tools(Costing *costing, PriceAnalysis *analysis, LibraryRule rule) {
    if (!given(rule.row, "herramientas"))
        return;
    AnalysisLine line =
        start_line(costing, analysis, GROUP_EQUIPMENT, S("Herramientas manuales"), S("%MO"));
    line.span = input_span(rule.row, "herramientas");
    line.quantity = rule_value(column_of(rule, "herramientas"), line.scope, "cantidad", USE, true);
    line.resource = percentage_resource(costing, &line);
    VEC_PUSH(costing->arena, analysis->lines, line);
}

static void add_library_lines(Costing *costing, PriceAnalysis *analysis, LibraryRule item) {
    analysis->description = analysis->scope->title;
    analysis->unit = unit_label(costing->arena, peek_text(item.row, "unidad"));
    Label output = OUTPUT;
    double plain = 0;
    output.decimals = number_parse(peek_text(item.row, "rendimiento"), &plain) ? 0 : DECIMALS(2);
    analysis->output =
        rule_value(column_of(item, "rendimiento"), analysis->scope, "rendimiento", output, true);
    analysis->assumed_output = analysis->output && item.file->assumed;
    for (ResourceGroup group = 0; group < GROUP_COUNT; group++) {
        Sections rows = input_rows(item.row, group_name(group));
        VEC_EACH (i, rows)
            add_library_line(costing, analysis, group,
                             (LibraryRule){item.work, item.file, rows.items[i]});
    }
    add_hand_tools(costing, analysis, item);
}

static Ref add_partials(const Costing *costing, const PriceAnalysis *analysis, ResourceGroup group,
                        const char *name, const char *label) {
    Refs partials = {0};
    VEC_EACH (i, analysis->lines)
        if (analysis->lines.items[i].group == group && analysis->lines.items[i].partial)
            VEC_PUSH(costing->arena, partials, analysis->lines.items[i].partial);
    Label shown = {label, group_prefix(group), "¤", DECIMALS(2)};
    return partials.count > 0 ? add_up(analysis->scope, name, shown, partials) : NULL;
}

// A «%MO» line within the labour itself, as for a foreman, is a share of the rest of the labour.
static Ref labour_base(const Costing *costing, PriceAnalysis *analysis, const AnalysisLine *line) {
    if (analysis->subtotals[GROUP_LABOUR])
        return analysis->subtotals[GROUP_LABOUR];
    if (!analysis->direct_labour)
        analysis->direct_labour = add_partials(costing, analysis, GROUP_LABOUR,
                                               "mano_de_obra_directa", "Mano de obra directa");
    if (analysis->direct_labour)
        return analysis->direct_labour;
    return add_up(line->scope, "base", MONEY("Mano de obra"), (Refs){0});
}

static void total_group(const Costing *costing, PriceAnalysis *analysis, ResourceGroup group) {
    VEC_EACH (i, analysis->lines) {
        AnalysisLine *line = &analysis->lines.items[i];
        if (line->group == group && !line->of_labour)
            line->partial = apply(line->scope, "parcial", &PARTIAL, line->quantity, line->price);
    }
    VEC_EACH (i, analysis->lines) {
        AnalysisLine *line = &analysis->lines.items[i];
        if (line->group != group || !line->of_labour)
            continue;
        line->price = labour_base(costing, analysis, line);
        line->partial =
            apply(line->scope, "parcial", &SHARE_OF_LABOUR, line->quantity, line->price);
    }
    analysis->subtotals[group] =
        add_partials(costing, analysis, group, group_name(group), group_label(group));
}

static double assumed_share(const PriceAnalysis *analysis) {
    double assumed = 0, labour = 0, assumed_labour = 0, on_labour = 0;
    VEC_EACH (i, analysis->lines) {
        const AnalysisLine *line = &analysis->lines.items[i];
        double amount = value_of(line->partial);
        if (line->of_labour) {
            on_labour += amount;
            continue;
        }
        double share = line->part ? line->part->assumed_share : line->resource->assumed;
        assumed += share * amount;
        labour += line->group == GROUP_LABOUR ? amount : 0;
        assumed_labour += line->group == GROUP_LABOUR ? share * amount : 0;
    }
    assumed += labour > 0 ? on_labour * assumed_labour / labour : 0;
    return analysis->price->value > 0 ? fmin(1, assumed / analysis->price->value) : 0;
}

static PriceAnalysis *open_analysis(Costing *costing, Str key, Str title, Span span) {
    PriceAnalysis *analysis = NEW(costing->arena, PriceAnalysis);
    *analysis = (PriceAnalysis){key, .span = span, .open = true,
                                .scope = scope_keyed(costing->scope, key, title)};
    analysis->price = failed_entry(analysis->scope);
    map_put(costing->arena, &costing->analysis_by_key, key, analysis);
    VEC_PUSH(costing->arena, costing->open_analyses, key);
    return analysis;
}

static PriceAnalysis *close_analysis(Costing *costing, PriceAnalysis *analysis) {
    for (ResourceGroup group = 0; group < GROUP_COUNT; group++)
        total_group(costing, analysis, group);
    const Item *item = map_get(&costing->item_by_key, analysis->key);
    // Where the item states a price of its own, that takes the plain id.
    bool displaced = item && item->row && given(item->row, "precio_unitario");
    analysis->price = aggregate(analysis->scope, displaced ? "precio_analizado" : "precio_unitario",
                                (Label){"Precio unitario", "PU", "¤", DECIMALS(2)}, FN_SUM,
                                (Refs){analysis->subtotals, GROUP_COUNT, GROUP_COUNT});
    if (is_known(analysis->price) && !is_overridden(analysis->price))
        analysis->assumed_share = assumed_share(analysis);
    analysis->open = false;
    costing->open_analyses.count--;
    analysis->number = costing->analyses.count;
    VEC_PUSH(costing->arena, costing->analyses, analysis);
    return analysis;
}

static PriceAnalysis *refuse_nesting(Costing *costing, Str key, Span span) {
    Strs chain = {0};
    VEC_EACH (i, costing->open_analyses)
        if (chain.count > 0 || str_equal(costing->open_analyses.items[i], key))
            VEC_PUSH(costing->arena, chain, costing->open_analyses.items[i]);
    Str cycle = str_join(costing->arena, chain, S(" → "));
    if (chain.count > 0)
        diag_error(costing->diagnostics, span, "las subpartidas forman un ciclo: %.*s → %.*s",
                   SV(cycle), SV(key));
    else
        diag_error(costing->diagnostics, span, "«%.*s» queda dentro de más de %d subpartidas",
                   SV(key), MOST_NESTED_ANALYSES);
    diag_hint(costing->diagnostics, "quite esta subpartida, o escriba su precio en la fila");
    PriceAnalysis *failed = NEW(costing->arena, PriceAnalysis);
    failed->price = failed_entry(costing->scope);
    return failed;
}

static PriceAnalysis *from_library(Costing *costing, const Definition *definition,
                                   MeasuredWork *work, Str key) {
    LibraryRule item = {work, definition->file, definition->keys, "descripcion"};
    PriceAnalysis *analysis =
        open_analysis(costing, key, rule_text(item), definition->node->key_span);
    add_library_lines(costing, analysis, item);
    if (analysis->lines.count == 0) {
        diag_error(costing->diagnostics, analysis->span,
                   "la partida «%.*s» no tiene análisis ni precio", SV(definition->name));
        diag_hint(costing->diagnostics, "dele un «precio», o los recursos de su análisis");
    }
    return close_analysis(costing, analysis);
}

PriceAnalysis *analysis_named(Costing *costing, Str key, Span used_at) {
    PriceAnalysis *analysis = map_get(&costing->analysis_by_key, key);
    if (analysis && !analysis->open)
        return analysis;
    if (analysis || costing->open_analyses.count > MOST_NESTED_ANALYSES)
        return refuse_nesting(costing, key, used_at);
    const Sections *rows = map_get(&costing->typed_analyses, key);
    if (rows) {
        analysis = open_analysis(costing, key, key, input_span(rows->items[0], "item"));
        add_typed_lines(costing, analysis, *rows);
        return close_analysis(costing, analysis);
    }
    const Definition *definition = library_item(costing, key);
    if (!definition)
        return NULL;
    return from_library(costing, definition, work_create(costing, NULL, costing->scope, key), key);
}

PriceAnalysis *analysis_for_work(Costing *costing, const Definition *definition, MeasuredWork *work,
                                 Str key) {
    if (has_typed_analysis(costing, key) || map_get(&costing->analysis_by_key, key))
        return analysis_named(costing, key, definition->node->key_span);
    if (has_typed_analysis(costing, definition->name))
        return analysis_named(costing, definition->name, definition->node->key_span);
    return from_library(costing, definition, work, key);
}

void report_unused_analyses(Costing *costing) {
    Sections rows = input_rows(costing->keys, "analisis");
    VEC_EACH (i, rows) {
        Str key = peek_text(rows.items[i], "item");
        const Sections *group = map_get(&costing->typed_analyses, key);
        if (group && group->items[0] == rows.items[i] && !map_get(&costing->analysis_by_key, key))
            diag_warning(costing->diagnostics, input_span(rows.items[i], "item"),
                         "ninguna partida usa el análisis «%.*s»", SV(key));
    }
}
