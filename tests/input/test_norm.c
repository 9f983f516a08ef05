#include "support/reading.h"

static const char NATIONAL[] =
    "nombre: Norma nacional\npais: Perú\nfuente: Reglamento\nvalores:\n"
    "  demanda.factor: {etiqueta: Factor, valor: 1.3, verificado: sí}\n"
    "  linea.velocidad: 0.6 .. 3 m/s\n"
    "  red.presion: {etiqueta: Presión, minimo: 10 mca, maximo: 50 mca}\n"
    "  demanda.dotacion:\n"
    "    tramos: [{hasta: 5000 hab, valor: 75 l/hab/d}, {valor: 95 l/hab/d}]\n"
    "  demanda.region: {casos: {costa: 90 l/hab/d, sierra: 80 l/hab/d}}\n";

static const Norm *load(Desk *desk, const char *name, const char *criteria) {
    desk_write(desk, "../programa/templates/normas/nacional.yaml", str_from(NATIONAL));
    desk->reader.norm = norm_load(desk->reader.ledger, desk->reader.files, str_from(name),
                                  (Span){0}, criteria ? desk_yaml(desk, criteria) : NULL);
    return desk->reader.norm;
}

static Ref people(const Desk *desk, const char *name, const char *count) {
    const Scope *scope = scope_create(desk->reader.ledger, S("p"), S(""), (Span){0});
    return constant(scope, name, (Label){"Población", .unit = "hab"}, count, "");
}

static void values_limits_bands_and_cases(void **state) {
    Desk *desk = desk_create(*state);
    const Norm *norm = load(desk, "nacional", NULL);
    Ref factor = norm_value(norm, "demanda.factor");
    assert_true(factor->verified && factor == norm_value(norm, "demanda.factor"));
    assert_str(factor->source, "Reglamento");
    Limits velocity = norm_range(norm, "linea.velocidad");
    assert_str(velocity.low->id, "norma.linea.velocidad.minimo");
    assert_near(value_in(velocity.low, "m/s"), 0.6, 0);
    assert_false(velocity.high->verified);
    assert_near(
        value_in(norm_band(norm, "demanda.dotacion", people(desk, "a", "5000 hab")), "l/hab/d"), 75,
        1e-9);
    assert_near(
        value_in(norm_band(norm, "demanda.dotacion", people(desk, "b", "5001 hab")), "l/hab/d"), 95,
        1e-9);
    assert_near(value_in(norm_case(norm, "demanda.region", S("Sierra")), "l/hab/d"), 80, 1e-9);
    assert_null(norm_case(norm, "demanda.region", S("selva")));
    assert_null(norm_value(norm, "otra.cosa"));
    assert_str(ledger_find(desk->reader.ledger, S("norma.nombre"))->text, "Norma nacional");
    assert_silent(desk);
}

static void an_agency_changes_one_value_under_the_same_name(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(
        desk, "../plantillas/normas/nacional.yaml",
        S("base: nacional\nfuente: Directiva 3\nvalores: {red.presion: {maximo: 85.34 psi}}\n"));
    Limits pressure = norm_range(load(desk, "nacional", NULL), "red.presion");
    assert_silent(desk);
    assert_near(value_in(pressure.low, "m"), 10, 0);
    assert_near(value_in(pressure.high, "m"), 60, 0.05);
    assert_str(pressure.low->source, "Reglamento");
    assert_str(pressure.high->source, "Directiva 3");
}

static void criteria_stand_in_for_keys_and_are_checked_by_them(void **state) {
    static const Key KEYS[] = {{"factor", KEY_QUANTITY, "Factor", .unit = "", .range = "1 .. 5",
                                .norm = "demanda.factor", .required = true},
                               {0}};
    Desk *desk = desk_create(*state);
    load(desk, "nacional", NULL);
    Ref factor = input(desk_read(desk, "{}", KEYS), "factor");
    assert_true(factor->origin == ORIGIN_NORM && factor->verified && factor->value == 1.3);
    desk = desk_create(*state);
    load(desk, "nacional", "demanda: {factor: 13}");
    desk_read(desk, "{}", KEYS);
    assert_refused(desk, "proyecto.yaml:1:19: error: «13» no es un valor razonable");
    desk = desk_create(*state);
    load(desk, "nacionl", NULL);
    desk_read(desk, "{}", KEYS);
    assert_refused(desk, "¿quiso decir «nacional»?");
}

static void wrong_criteria_are_refused(void **state) {
    static const char *const CASES[][2] = {
        {"linea.velocida: {maximo: 2 m/s}", "¿quiso decir «linea.velocidad»?"},
        {"linea.velocidad: {maximo: 2 l/s}", "es un caudal"},
        {"linea.velocidad: {maximo: 2}", "le falta la unidad"},
        {"linea.velocidad: {maxima: 2 m/s}", "¿quiso decir «maximo»?"},
        {"linea.velocidad: {minimo: 4 m/s, maximo: 2 m/s}", "es mayor que el máximo"},
        {"linea.velocidad: 2 m/s", "{maximo: 2 m/s}"},
        {"demanda.dotacion: {tramos: [[9 hab, 1 lppd], [5 hab, 2 lppd]]}", "de menor a mayor"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        norm_range(load(desk, "nacional", CASES[i][0]), "linea.velocidad");
        norm_check_criteria(desk->reader.norm);
        assert_refused(desk, CASES[i][1]);
    }
}

static void norms_that_extend_each_other_are_refused(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(desk, "a.yaml", S("base: b.yaml\n"));
    desk_write(desk, "b.yaml", S("base: a.yaml\n"));
    load(desk, "a.yaml", NULL);
    assert_refused(desk, "forman un ciclo");
}

static void an_empty_file_is_no_norm(void **state) {
    Desk *desk = desk_create(*state);
    desk_write(desk, "a.yaml", S("# por hacer\n"));
    load(desk, "a.yaml", NULL);
    assert_refused(desk, "el archivo de la norma está vacío");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(values_limits_bands_and_cases),
        ARENA_TEST(an_agency_changes_one_value_under_the_same_name),
        ARENA_TEST(criteria_stand_in_for_keys_and_are_checked_by_them),
        ARENA_TEST(wrong_criteria_are_refused),
        ARENA_TEST(norms_that_extend_each_other_are_refused),
        ARENA_TEST(an_empty_file_is_no_norm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
