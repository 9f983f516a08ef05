#include "costs/budget/sheets.h"

#include "base/words.h"
#include "costs/model/items.h"
#include "costs/model/money.h"
#include "costs/model/names.h"

// The rows of the foot, with their rate and amount in the last two columns.
static void put_foot(const Costing *costing, Table *table) {
    VEC_EACH (i, costing->foot) {
        FootRow row = costing->foot.items[i];
        table_row(table, NULL)->style = row.style;
        put_blanks(table, 1);
        put_text(table, row.label);
        put_blanks(table, table->columns.count - 4);
        put_entry(table, row.rate);
        put_entry(table, row.amount);
    }
}

static void tabulate_summary(const Costing *costing) {
    static const ColumnSpec COLUMNS[] = {{"item", "Ítem"},
                                         {"descripcion", "Componente"},
                                         {"porcentaje", "Porcentaje", "%", DECIMALS(2)},
                                         {"monto", "Monto", "¤"},
                                         {0}};
    Table *table = table_create(costing->scope, "resumen", "Resumen del presupuesto", COLUMNS);
    Table *parts =
        table_create(costing->scope, "componentes", "Costo directo por componente", COLUMNS);
    VEC_EACH (i, costing->chapters) {
        const Item *chapter = costing->chapters.items[i];
        Ref share = apply_as(chapter->scope, "incidencia",
                             (Label){"Incidencia en el costo directo", "i", "%", DECIMALS(2)},
                             &SHARE, REFS(chapter->partial, costing->direct_cost));
        for (int copy = 0; copy < 2; copy++) {
            Table *target = copy ? parts : table;
            put_item(target, chapter);
            VEC_LAST(target->rows).style = ROW_PLAIN;
            put_entry(target, share);
            put_entry(target, chapter->partial);
        }
    }
    put_foot(costing, table);
}

void tabulate_budget(const Costing *costing) {
    static const ColumnSpec COLUMNS[] = {{"item", "Ítem"},
                                         {"descripcion", "Descripción"},
                                         {"unidad", "Unidad"},
                                         {"cantidad", "Metrado", ""},
                                         {"precio_unitario", "Precio unitario", "¤"},
                                         {"tasa", "Tasa", "%", DECIMALS(2)},
                                         {"parcial", "Parcial", "¤"},
                                         {0}};
    Table *table = table_create(costing->scope, "presupuesto", "Presupuesto", COLUMNS);
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        put_item(table, item);
        put_text(table, item->unit);
        put_entry(table, item->quantity);
        put_entry(table, item->price);
        put_blanks(table, 1);
        put_entry(table, item->partial);
    }
    put_foot(costing, table);
    table->note = str_format(costing->arena, "Son: %s.", show(costing->total_in_words));
    table->noted = costing->total;
    tabulate_summary(costing);
}

static void put_output(Table *table, const char *label, Str unit, Ref output, RowStyle style) {
    if (!output)
        return;
    Row *row = table_row(table, NULL);
    row->style = style;
    row->level = style == ROW_HEADING ? 1 : 3;
    put_blanks(table, 1);
    put_text(table, str_from(label));
    put_text(table, str_format(table->scope->arena, "%.*s/día", SV(unit)));
    put_blanks(table, 1);
    put_entry(table, output);
}

static Str unit_of_work(const PriceAnalysis *analysis) {
    return analysis->unit.size > 0 ? analysis->unit : S("unidad");
}

static void put_lines(Table *table, const PriceAnalysis *analysis, ResourceGroup group) {
    Row *heading = table_row(table, NULL);
    heading->style = ROW_HEADING;
    heading->level = 1;
    put_blanks(table, 1);
    put_text(table, str_from(group_label(group)));
    put_blanks(table, table->columns.count - 3);
    put_entry(table, analysis->subtotals[group]);
    VEC_EACH (i, analysis->lines) {
        const AnalysisLine *line = &analysis->lines.items[i];
        if (line->group != group)
            continue;
        const PriceAnalysis *part = line->part;
        if (group == GROUP_SUBANALYSIS)
            note_trait(table->scope, "con_subpartidas", true);
        if (line->of_labour)
            note_trait(table->scope, "con_porcentaje_de_mano_de_obra", true);
        table_row(table, line->scope)->level = 2;
        put_text(table, part ? part->code : line->resource->code);
        put_text(table, part && part->description.size > 0 ? part->description : line->name);
        put_text(table, line->unit);
        put_entry(table, line->crew);
        put_entry(table, line->quantity);
        put_entry(table, line->price);
        put_entry(table, line->partial);
        put_output(table, "Con su propio rendimiento", unit_of_work(analysis), line->output,
                   ROW_PLAIN);
    }
}

static void put_analysis(Table *table, const PriceAnalysis *analysis, Str description, Str others) {
    Arena *arena = table->scope->arena;
    Str title = description.size > 0 ? description : analysis->key;
    table_row(table, analysis->scope)->style = ROW_HEADING;
    put_text(table, analysis->code);
    put_text(table, others.size > 0
                        ? str_format(arena, "%.*s (también %.*s)", SV(title), SV(others))
                        : title);
    Str per = unit_of_work(analysis);
    put_output(table, "Rendimiento", per, analysis->output, ROW_HEADING);
    for (ResourceGroup group = 0; group < GROUP_COUNT; group++)
        if (analysis->subtotals[group])
            put_lines(table, analysis, group);
    put_total_row(table, str_format(arena, "Costo unitario directo por %.*s", SV(per)).data, 1,
                  analysis->price);
}

// The codes of the items that each analysis prices, by its number. An analysis takes the first of
// them as its own code, and one that only serves others is numbered as a sub-analysis.
static Strs *assign_codes(const Costing *costing) {
    Strs *codes = NEW_ARRAY(costing->arena, Strs, costing->analyses.count);
    VEC_EACH (i, costing->items)
        if (costing->items.items[i]->analysis)
            VEC_PUSH(costing->arena, codes[costing->items.items[i]->analysis->number],
                     costing->items.items[i]->code);
    size_t parts = 0;
    VEC_EACH (i, costing->analyses) {
        PriceAnalysis *analysis = costing->analyses.items[i];
        if (codes[i].count > 0)
            analysis->code = codes[i].items[0];
        else
            analysis->code = str_format(costing->arena, "SP%03zu", ++parts);
    }
    return codes;
}

static Str other_codes(Arena *arena, Strs codes) {
    enum { MOST_LISTED = 6 };
    if (codes.count > MOST_LISTED + 1)
        return str_format(arena, "otras %zu partidas", codes.count - 1);
    return spanish_list(arena, (Strs){codes.items + 1, codes.count - 1}, "y");
}

void tabulate_analyses(const Costing *costing) {
    static const ColumnSpec COLUMNS[] = {{"codigo", "Código"},
                                         {"descripcion", "Descripción"},
                                         {"unidad", "Unidad"},
                                         {"cuadrilla", "Cuadrilla", ""},
                                         {"cantidad", "Cantidad", "", .own_decimals = true},
                                         {"precio", "Precio", "¤"},
                                         {"parcial", "Parcial", "¤"},
                                         {0}};
    if (costing->analyses.count == 0)
        return;
    Table *table =
        table_create(costing->scope, "analisis", "Análisis de precios unitarios", COLUMNS);
    const Strs *codes = assign_codes(costing);
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        const PriceAnalysis *analysis = item->analysis;
        if (analysis && str_equal(analysis->code, item->code))
            put_analysis(table, analysis, item->description,
                         other_codes(costing->arena, codes[analysis->number]));
    }
    VEC_EACH (i, costing->analyses)
        if (codes[i].count == 0)
            put_analysis(table, costing->analyses.items[i], costing->analyses.items[i]->description,
                         S(""));
}
