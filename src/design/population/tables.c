#include "design/population/tables.h"

#include "base/words.h"
#include "ledger/figure.h"

#include <math.h>

enum { CURVE_POINTS = 21, MOST_NAMED_CURVES = 6 };

static void tabulate_groups(const Population *population, const Scope *scope) {
    static const ColumnSpec COLUMNS[] = {{"grupo", "Grupo"},
                                         {"actual", "Año base", "hab", DECIMALS(0)},
                                         {"diseno", "Horizonte", "hab", DECIMALS(0)},
                                         {0}};
    Table *table = table_create(scope, "grupos", "Usuarios por grupo", COLUMNS);
    VEC_EACH (i, population->group_names) {
        table_row(table, population->horizon.groups.items[i]->scope);
        put_text(table, upper_first(scope->arena, population->group_names.items[i]));
        put_entry(table, population->present.groups.items[i]);
        put_entry(table, population->horizon.groups.items[i]);
    }
    table_row(table, NULL)->style = ROW_TOTAL;
    put_text(table, S("Total"));
    put_entry(table, population->present.total);
    put_entry(table, population->horizon.total);
    double shown = 0;
    VEC_EACH (i, population->horizon.groups)
        shown += round(value_of(population->horizon.groups.items[i]));
    if (shown != round(value_of(population->horizon.total)))
        table->note = S("Cada cifra se redondea por separado.");
}

static Table *tabulate_years(const Population *population, const Scope *scope) {
    Table *table = table_create(scope, "proyeccion", "Proyección de la población", NULL);
    table_add_column(table, (ColumnSpec){"anio", "Año", "", DECIMALS(0)});
    VEC_EACH (i, population->group_names) {
        Str title = upper_first(scope->arena, population->group_names.items[i]);
        table_add_column(table, (ColumnSpec){str_format(scope->arena, "grupo_%zu", i + 1).data,
                                             str_cstr(scope->arena, title), "hab", DECIMALS(0)});
    }
    table_add_column(table, (ColumnSpec){"total", "Población", "hab", DECIMALS(0)});
    table_add_column(table, (ColumnSpec){"viviendas", "Viviendas", "", DECIMALS(0)});
    VEC_EACH (i, population->years) {
        const Headcount *count = &population->years.items[i];
        table_row(table, count->calendar->scope);
        put_entry(table, count->calendar);
        VEC_EACH (j, count->groups)
            put_entry(table, count->groups.items[j]);
        put_entry(table, count->total);
        put_entry(table, count->dwellings);
    }
    VEC_LAST(table->rows).style = ROW_CHOSEN;
    return table;
}

static void draw_projection(Chart *chart, const Growth *growth, Projection other,
                            double base_year) {
    double years[CURVE_POINTS], people[CURVE_POINTS];
    double from = value_of(growth->present), to = value_of(other.total);
    for (size_t i = 0; i < CURVE_POINTS; i++) {
        double part = (double)i / (CURVE_POINTS - 1);
        years[i] = base_year + part * value_of(growth->span);
        people[i] = other.linear ? from + part * (to - from) : from * pow(to / from, part);
    }
    bool named = growth->others.count <= MOST_NAMED_CURVES;
    chart_arrays(
        chart, years, people, CURVE_POINTS,
        (Series){named ? str_cstr(growth->scope->arena, other.label) : "", .faint = !named});
}

void tabulate_population(const Population *population, const Growth *growth, double base_year) {
    const Scope *scope = growth->scope;
    if (population->group_names.count)
        tabulate_groups(population, scope);
    const Table *years = tabulate_years(population, scope);
    Chart *chart =
        chart_create(scope, "grafico", "Proyección de la población",
                     (ChartAxis){"Año", .kind = AXIS_YEARS}, (ChartAxis){"Población", "hab"});
    bool alone = !growth->others.count;
    chart_columns(chart, years, "anio", "total",
                  (Series){alone ? "" : "De diseño", .strong = true, .markers = alone});
    VEC_EACH (i, growth->others)
        draw_projection(chart, growth, growth->others.items[i], base_year);
    // With years counted from 0, the censuses have no place on the axis.
    if (growth->census_years.count && base_year > 0)
        chart_arrays(chart, growth->census_years.items, growth->census_people.items,
                     growth->census_years.count, (Series){"Censos", SERIES_POINTS});
    Ref total = population->horizon.total;
    chart_point(chart, population->horizon.year, value_of(total),
                str_format(scope->arena, "Población de diseño\n%s", show(total)).data);
}
