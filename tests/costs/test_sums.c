// Seeded budgets of every shape: the parts add up to the whole, and the price formula keeps its
// rules. Sums are redone here in whole cents.
#include "support/project.h"

#include "costs/budget/monomials.h"

static long long cents(double amount) {
    return isnan(amount) ? 0 : llround(amount * 100);
}

static int between(uint64_t *seed, int low, int high) {
    return (int)random_between(seed, low, high + 1);
}

static void add_analysis(Buffer *lines, uint64_t *seed, const char *code, int parts_below) {
    int output = between(seed, 5, 400);
    buffer_format(lines, "%s,%d,mano de obra,Peón,hh,%d,,15.88,\n", code, output,
                  between(seed, 1, 6));
    buffer_format(lines, "%s,%d,equipo,Herramientas,%%MO,,3,,\n", code, output);
    for (int i = between(seed, 0, 4); i > 0; i--) {
        int material = between(seed, 1, 40);
        buffer_format(lines, "%s,%d,materiales,Material %d,kg,,%.4f,%.2f,%d\n", code, output,
                      material, random_between(seed, 0.001, 3), material * 1.37, material);
    }
    if (parts_below > 0 && between(seed, 0, 1))
        buffer_format(lines, "%s,%d,subpartida,s%d,m3,,0.125,,\n", code, output,
                      between(seed, 1, parts_below));
}

static Study *random_budget(Arena *arena, uint64_t seed, int items) {
    enum { PARTS = 3 };
    Buffer budget = {arena}, lines = {arena};
    buffer_add(&budget, S("ítem,descripción,unidad,cantidad,precio unitario,índice\n"));
    buffer_add(&lines,
               S("ítem,rendimiento,grupo,recurso,unidad,cuadrilla,cantidad,precio,índice\n"));
    for (int i = 1; i <= PARTS; i++)
        add_analysis(&lines, &seed, str_format(arena, "s%d", i).data, i - 1);
    for (int i = 0; i < items; i++) {
        const char *code = str_format(arena, "%d.%d", i / 6 + 1, i % 6 + 1).data;
        bool plain = between(&seed, 0, 4) == 0;
        if (i % 6 == 0)
            buffer_format(&budget, "%d,Título,,,,\n", i / 6 + 1);
        buffer_format(&budget, "%s,Partida,m,%.2f,%s,30\n", code, random_between(&seed, 0, 900),
                      plain ? "12.35" : "");
        if (!plain)
            add_analysis(&lines, &seed, code, PARTS);
    }
    Str yaml =
        str_format(arena,
                   "costos: {presupuesto: p.csv, analisis: a.csv, gastos_generales: %.2f %%, "
                   "utilidad: 3 %%, impuesto: 18 %%, supervision: 4.5 %%, "
                   "formula_polinomica: sí, cronograma: sí}",
                   random_between(&seed, 0, 20));
    return RUN(arena, .yaml = yaml.data,
               .files = {{"p.csv", str_cstr(arena, buffer_str(&budget))},
                         {"a.csv", str_cstr(arena, buffer_str(&lines))}});
}

static long long column_sum(const Table *table, size_t column, size_t rows, RowStyle style) {
    long long sum = 0;
    for (size_t i = 0; i < rows; i++)
        if (table->rows.items[i].style == style)
            sum += cents(cell_value(table->rows.items[i].cells[column]));
    return sum;
}

static void assert_plain_rows_add_up(const Study *study, const char *id, const char *whole) {
    const Table *table = table_of(study, id);
    assert_int_equal(column_sum(table, table->columns.count - 1, table->rows.count, ROW_PLAIN),
                     cents(entry_of(study, whole)->value));
}

static void assert_months_add_up(const Study *study) {
    enum { WHOLE = 2 };
    const Table *table = table_of(study, "costos.cronograma_valorizado");
    VEC_EACH (i, table->rows) {
        const Cell *cells = table->rows.items[i].cells;
        long long sum = 0;
        for (size_t month = WHOLE + 1; month < table->columns.count; month++) {
            assert_false(cell_value(cells[month]) < 0);
            sum += cents(cell_value(cells[month]));
        }
        assert_int_equal(sum, cents(cell_value(cells[WHOLE])));
    }
    for (size_t month = WHOLE; month < table->columns.count; month++)
        assert_int_equal(column_sum(table, month, table->rows.count, ROW_PLAIN),
                         cents(cell_value(VEC_LAST(table->rows).cells[month])));
}

static void assert_materials_add_up(const Study *study) {
    const Table *table = table_of(study, "costos.materiales_por_mes");
    VEC_EACH (i, table->rows) {
        double sum = 0;
        for (size_t month = 3; month < table->columns.count; month++)
            sum += fmax(0, cell_value(table->rows.items[i].cells[month]));
        assert_near(sum, cell_value(table->rows.items[i].cells[2]), 1e-3);
    }
}

static void assert_formula_keeps_its_rules(const Study *study) {
    const Table *table = table_of(study, "costos.formula_polinomica");
    const double *coefficients = table_values(table, "coeficiente");
    long thousandths = 0, monomials = 0, indices = 0;
    for (size_t i = 0; i + 1 < table->rows.count; i++) {
        indices = isnan(coefficients[i]) ? indices + 1 : 1;
        assert_in_range(indices, 1, 3);
        if (isnan(coefficients[i]))
            continue;
        assert_near(coefficients[i] * 1000, round(coefficients[i] * 1000), 1e-9);
        assert_in_range(lround(coefficients[i] * 1000), 50, 1000);
        thousandths += lround(coefficients[i] * 1000);
        monomials++;
    }
    assert_int_equal(thousandths, 1000);
    assert_in_range(monomials, 1, 8);
}

static void the_parts_add_up_to_the_whole(void **state) {
    // The last is long enough for its sums to be cut into parts.
    static const int SIZES[] = {4, 5, 7, 9, 12, 15, 20, 25, 30, 40, 60, 330};
    for (size_t i = 0; i < COUNT_OF(SIZES); i++) {
        Study *study = random_budget(*state, 41 + i, SIZES[i]);
        assert_plain_rows_add_up(study, "costos.presupuesto", "costos.total");
        assert_plain_rows_add_up(study, "costos.resumen", "costos.total");
        assert_plain_rows_add_up(study, "costos.insumos", "costos.costo_directo");
        assert_plain_rows_add_up(study, "costos.agrupamiento", "costos.subtotal");
        assert_true(fabs(entry_of(study, "costos.ajuste_insumos")->value) <
                    2e-3 * entry_of(study, "costos.costo_directo")->value);
        assert_months_add_up(study);
        assert_materials_add_up(study);
        assert_formula_keeps_its_rules(study);
    }
}

static void any_shares_can_be_grouped(void **state) {
    uint64_t seed = 7;
    for (int run = 0; run < 3000; run++) {
        size_t count = (size_t)between(&seed, 1, 90);
        IndexShare *indices = NEW_ARRAY(*state, IndexShare, count);
        double skew = random_between(&seed, 0, 8), total = 0, grouped = 0;
        for (size_t i = 0; i < count; i++) {
            indices[i] =
                (IndexShare){pow(random_between(&seed, 0.01, 1), skew), between(&seed, 0, 3), i < 2,
                             str_slice(S("abcdef"), 0, (size_t)between(&seed, 0, 6))};
            total += indices[i].share;
        }
        for (size_t i = 0; i < count; i++)
            indices[i].share /= total;
        Monomials monomials = group_indices(*state, indices, count);
        for (size_t i = 0; i < monomials.count; i++) {
            double share = 0;
            for (size_t j = 0; j < monomials.items[i].count; j++)
                share += monomials.items[i].members[j]->share;
            assert_true(share >= LEAST_COEFFICIENT);
            grouped += share;
        }
        assert_near(grouped, 1, 1e-9);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_parts_add_up_to_the_whole),
        ARENA_TEST(any_shares_can_be_grouped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
