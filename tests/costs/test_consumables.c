// Consumables that src/ has never heard of, from their price to the report and the workbook.
#include "support/site.h"

#include "design/demand/demand.h"
#include "input/tables/workbook.h"
#include "output/xlsx/workbooks.h"

static const Consumable SAND = {.name = "arena", .label = "Arena", .symbol = "C_s"};
static const Consumable COAGULANT = {.name = "coagulante", .label = "Coagulante", .symbol = "C_g"};
static const Consumable LIME = {
    .name = "cal", .label = "Cal", .symbol = "C_l", .for_all_water = true};

// Nothing but what is consumed costs anything to run.
#define TWO_YEARS                                                                                  \
    "tasa_descuento: 10 %\nperiodo: 2 años\ninversion: 10000 USD\nmantenimiento: 0 %\n"           \
    "reserva: 0 %\nviviendas: 100\n"
#define PRICES "precios_consumibles: {Arena: 45 USD/m³, coagulante: 500 USD/t}\n"

static Ref stated(const Scope *scope, const char *name, const char *quantity) {
    return scope_find(with_data(scope, str_format(scope->arena, "%s=%s", name, quantity).data),
                      name);
}

// 6 l/s in the first year, and the horizon's 8 l/s in the second.
static const Demand *growing_demand(const Site *site) {
    const Scope *scope = site_component(site, "demanda", "Demanda");
    Demand *demand = NEW(scope->arena, Demand);
    demand->load.average = stated(scope, "caudal_medio", "8 l/s");
    DemandYear first = {.year = 1};
    first.load.average = stated(scope_year(scope, 1), "caudal_medio", "6 l/s");
    VEC_PUSH(scope->arena, demand->years, first);
    return demand;
}

static void consume(Site *site, const Scope *about, const Consumable *what, const char *use) {
    works_consume(&site->works, (Consumption){what, about, stated(about, what->name, use)});
}

// At PRICES, 12 × 45 = 540 a year of sand, and 2 × 365 × 0.50 = 365 of coagulant.
static Site *plant(Arena *arena) {
    Site *site = site_with(arena, (Project){0});
    const Scope *scope = site_component(site, "planta", "Planta");
    consume(site, scope, &SAND, "12 m³/año");
    consume(site, scope, &COAGULANT, "2 kg/d");
    return site;
}

static Study *evaluate(Site *site, const char *yaml) {
    return try_evaluation(site, growing_demand(site), yaml);
}

static void assert_dollars(const Study *study, const char *id, double expected) {
    assert_near(result(study, id, "USD"), expected, 1e-6);
}

static void they_reach_the_yearly_costs_the_flow_and_the_tariff(void **state) {
    Study *study = evaluate(plant(*state), TWO_YEARS PRICES "beneficio_por_vivienda: 6 USD/mes\n");
    assert_str(messages(study), "");
    assert_dollars(study, "evaluacion.arena_horizonte", 540);
    assert_dollars(study, "evaluacion.arena[1]", 405);
    assert_dollars(study, "evaluacion.coagulante[1]", 273.75);
    assert_dollars(study, "evaluacion.operacion[2]", 905);
    assert_dollars(study, "evaluacion.costo_actual", 10000 + 678.75 / 1.1 + 905 / 1.21);
    assert_dollars(study, "evaluacion.van", -10000 + 6521.25 / 1.1 + 6295 / 1.21);
    assert_near(result(study, "evaluacion.tarifa", "USD/mes"), 905.0 / 1200, 1e-9);
}

static void the_report_lists_them_and_speaks_of_no_other(void **state) {
    Str text = section_text(evaluate(plant(*state), TWO_YEARS PRICES), "costos/evaluacion.md");
    assert_contains(text, "Arena | 12 m³/año | 45 USD/m³ | 540.00");
    assert_contains(text, "2 | 8 | 540 | 365 | 0 | 905");
    assert_contains(text, "El consumo de arena y coagulante sale del diseño");
    assert_int_equal(str_find(text, S("cloro")), STR_NOT_FOUND);
}

static bool has_row(const Workbook *book, const char *label, const char *number) {
    VEC_EACH (sheet, workbook_sheets(book)) {
        Grid grid = workbook_grid(book, sheet);
        VEC_EACH (i, grid.rows) {
            GridRow row = grid.rows.items[i];
            if (str_is(row.fields[0].text, label) &&
                str_starts_with(row.fields[row.count - 1].text, str_from(number)))
                return true;
        }
    }
    return false;
}

static void the_workbook_has_their_rows(void **state) {
    Study *study = evaluate(plant(*state), TWO_YEARS PRICES);
    Str bytes = workbook_bytes(budget_workbook(study->ledger));
    Archive archive;
    assert_true(archive_open(study->diagnostics, S("p.xlsx"), bytes, (Span){0}, &archive));
    const Workbook *book = workbook_open(&archive);
    assert_true(has_row(book, "Arena", "540"));
    assert_true(has_row(book, "Coagulante", "365"));
}

static void uses_of_one_thing_add_up_each_at_its_own_price(void **state) {
    static const Consumable SAME_SAND = {.name = "arena", .label = "Arena", .symbol = "C_s"};
    Site *site = plant(*state);
    const Scope *filter =
        scope_child(site_component(site, "planta", "Planta"), S("filtro"), S("Filtro lento"));
    works_consume(&site->works, (Consumption){&SAME_SAND, filter, stated(filter, "uso", "3 m³"),
                                              stated(filter, "precio", "20 USD/m³")});
    Study *study = evaluate(site, TWO_YEARS PRICES);
    assert_str(messages(study), "");
    assert_dollars(study, "evaluacion.arena_horizonte", 540 + 60);
    assert_contains(section_text(study, "costos/evaluacion.md"), "Arena: filtro lento | 3 m³");
}

// With 4 l/s already supplied, the new works give 2 l/s in the first year and 4 l/s in the second.
static void it_follows_the_new_water_unless_it_is_for_all(void **state) {
    Site *site = site_with(*state, (Project){0});
    const Scope *scope = site_component(site, "planta", "Planta");
    consume(site, scope, &SAND, "12 m³/año");
    consume(site, scope, &LIME, "100 kg/año");
    Ref standing = stated(site_component(site, "pozo", "Pozo"), "caudal", "4 l/s");
    VEC_PUSH(*state, site->works.standing_supplies, standing);
    Study *study =
        evaluate(site, TWO_YEARS "precios_consumibles: {arena: 45 USD/m³, cal: 2 USD/kg}");
    assert_dollars(study, "evaluacion.arena[1]", 270);
    assert_dollars(study, "evaluacion.cal[1]", 150);
}

static void with_no_demand_every_year_costs_the_same(void **state) {
    assert_dollars(try_evaluation(plant(*state), NULL, TWO_YEARS PRICES), "evaluacion.operacion[1]",
                   905);
}

static void each_one_without_a_price_is_an_error_with_its_fix(void **state) {
    Study *study = evaluate(plant(*state), TWO_YEARS);
    assert_int_equal(study->diagnostics->errors, 2);
    assert_contains(messages(study), "falta el precio de «arena»: «planta» consume 12\u00a0m³/año");
    assert_contains(messages(study), "«precios_consumibles: {coagulante: … USD/kg}»");
    assert_null(ledger_find(study->ledger, S("evaluacion.tarifa")));
}

static void a_price_in_the_wrong_unit_or_in_none_is_an_error(void **state) {
    static const char *const WRONG[] = {"45 USD/kg", "45 USD", "45"};
    for (size_t i = 0; i < COUNT_OF(WRONG); i++) {
        Str yaml = str_format(*state, "%sprecios_consumibles: {arena: %s, coagulante: 1 USD/kg}",
                              TWO_YEARS, WRONG[i]);
        Study *study = evaluate(plant(*state), yaml.data);
        assert_int_equal(study->diagnostics->errors, 1);
        assert_contains(messages(study), "escríbalo en USD/m³");
    }
}

static void a_misspelt_name_is_pointed_out(void **state) {
    Study *study = evaluate(plant(*state), TWO_YEARS
                            "precios_consumibles: {arena: 45 USD/m³, cuagulante: 1 USD/kg}");
    assert_contains(messages(study), "ninguna obra del proyecto consume «cuagulante»");
    assert_contains(messages(study), "¿quiso decir «coagulante»?");
}

static void a_use_that_was_not_worked_out_is_not_free(void **state) {
    Site *site = site_with(*state, (Project){0});
    works_consume(&site->works, (Consumption){&SAND, site_component(site, "planta", "Planta")});
    assert_contains(messages(evaluate(site, TWO_YEARS)), "no se sabe cuánto consume «planta»");
}

static void a_consumables_own_key_wins_over_the_list(void **state) {
    static const char *const CASES[] = {"", "precio_energia: 0.10 USD/kWh\n"};
    for (size_t own = 0; own <= 1; own++) {
        Site *site = site_with(*state, (Project){0});
        consume(site, site_component(site, "bomba", "Bomba"), &CONSUMABLE_ENERGY, "1000 kWh/año");
        Str yaml = str_format(*state, "%s%sprecios_consumibles: {Energía: 0.20 USD/kWh}", TWO_YEARS,
                              CASES[own]);
        Study *study = evaluate(site, yaml.data);
        assert_dollars(study, "evaluacion.energia_horizonte", own ? 100 : 200);
        assert_int_equal(study->diagnostics->list.count, own);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(they_reach_the_yearly_costs_the_flow_and_the_tariff),
        ARENA_TEST(the_report_lists_them_and_speaks_of_no_other),
        ARENA_TEST(the_workbook_has_their_rows),
        ARENA_TEST(uses_of_one_thing_add_up_each_at_its_own_price),
        ARENA_TEST(it_follows_the_new_water_unless_it_is_for_all),
        ARENA_TEST(with_no_demand_every_year_costs_the_same),
        ARENA_TEST(each_one_without_a_price_is_an_error_with_its_fix),
        ARENA_TEST(a_price_in_the_wrong_unit_or_in_none_is_an_error),
        ARENA_TEST(a_misspelt_name_is_pointed_out),
        ARENA_TEST(a_use_that_was_not_worked_out_is_not_free),
        ARENA_TEST(a_consumables_own_key_wins_over_the_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
