// A house-to-house count, by blocks.
#include "design/population/growth.h"

#define TALLY(name, label, headers, sentence, ...)                                                 \
    { name, KEY_WHOLE, label, .range = "0 ..", .aliases = headers, .help = sentence, __VA_ARGS__ }

// In the order of SURVEY_COLUMNS.
enum { BLOCK, INHABITED, EMPTY, UNFINISHED, VACANT, OTHERS, MEN, WOMEN, COLUMN_COUNT };

const Key SURVEY_COLUMNS[] = {
    {"bloque", KEY_TEXT, "Bloque", .aliases = "manzana|sector|barrio", .required = true,
     .help = "Nombre o número del bloque."},
    TALLY("habitadas", "Habitadas", "viviendas", "Viviendas habitadas.", .basic = true),
    TALLY("deshabitadas", "Deshabitadas", NULL, "Viviendas deshabitadas.", ),
    TALLY("en_construccion", "En construcción", NULL, "Viviendas en construcción.", ),
    TALLY("vacios", "Lotes vacíos", "baldios", "Lotes sin construir.", ),
    TALLY("otros", "Otros", NULL, "Escuelas, iglesias y otros locales.", ),
    {"hombres", KEY_QUANTITY, "Hombres", .unit = "hab", .range = "0 hab ..", .required = true,
     .help = "Hombres contados."},
    {"mujeres", KEY_QUANTITY, "Mujeres", .unit = "hab", .range = "0 hab ..", .required = true,
     .help = "Mujeres contadas."},
    {0},
};

static Ref column_total(const Scope *scope, Sections rows, const Key *column) {
    Refs terms = {0};
    VEC_EACH (i, rows)
        if (given(rows.items[i], column->name))
            VEC_PUSH(scope->arena, terms, input(rows.items[i], column->name));
    Label label = {column->label, .decimals = DECIMALS(0), .discrete = true};
    return terms.count ? aggregate(scope, column->name, label, FN_SUM, terms) : NULL;
}

Tally household_survey(const Section *keys) {
    Sections rows = input_rows(keys, "censo");
    if (!rows.count)
        return (Tally){0};
    const Scope *scope = section_scope(keys);
    Table *table = table_create(scope, "censo", "Censo de viviendas y habitantes", NULL);
    table->source = input_source(keys, "censo");
    for (const Key *column = SURVEY_COLUMNS; column->name; column++)
        table_add_column(table, (ColumnSpec){column->name, column->label, .decimals = DECIMALS(0)});
    VEC_EACH (i, rows) {
        table_row(table, section_scope(rows.items[i]));
        put_text(table, peek_text(rows.items[i], "bloque"));
        for (const Key *column = SURVEY_COLUMNS + 1; column->name; column++)
            put_entry(table, input(rows.items[i], column->name));
    }
    const Scope *totals = scope_child(scope, S("censo"), S("Totales del censo"));
    table_row(table, totals)->style = ROW_TOTAL;
    put_text(table, S("Total"));
    Ref sums[COLUMN_COUNT] = {0};
    for (size_t i = INHABITED; i < COLUMN_COUNT; i++) {
        sums[i] = column_total(totals, rows, &SURVEY_COLUMNS[i]);
        put_entry(table, sums[i]);
    }
    Label label = {"Personas censadas", "P_c", "hab", DECIMALS(0)};
    return (Tally){sum_of(totals, "total", label, sums[MEN], sums[WOMEN]), sums[INHABITED]};
}
