#include "design/system/system_names.h"

#include "components/registry.h"
#include "design/component.h"
#include "support/project.h"

#define PUMPED                                                                                     \
    "sistema:\n  p: {tipo: pozo, cota: 0 m}\n  b: {tipo: estacion_bombeo, desde: p}\n"             \
    "  t: {tipo: tanque}\n  u: {tipo: tanque}\n"

static void an_id_becomes_a_title_without_repeating_the_type(void **state) {
    const char *const CASES[][3] = {
        {"pozo", "pozo_norte", "Pozo norte"},
        {"pozo", "pozo2", "Pozo 2"},
        {"pozo", "Pozo_El_Jícaro", "Pozo El Jícaro"},
        {"pozo", "pozo", "Pozo"},
        {"pozo", "p1", "Pozo (p1)"},
        {"pozo", "pozos_viejos", "Pozo (pozos viejos)"},
        {"tanque", "deposito_1", "Depósito 1"},
        {"estacion_bombeo", "bomba_sur", "Bomba sur"},
        {"estacion_bombeo", "rebombeo", "Rebombeo"},
        {"linea_impulsion", "línea_de_impulsión_3", "Línea de impulsión 3"},
        {"linea_conduccion", "linea_de_arriba", "Línea de conducción de arriba"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const ComponentType *type = registry_type(&BUILT_IN_REGISTRY, str_from(CASES[i][0]));
        Str title = title_from_id(*state, type, type->label, str_from(CASES[i][1]));
        assert_string_equal(str_cstr(*state, title), CASES[i][2]);
    }
}

static void no_two_components_share_a_title(void **state) {
    Study *study = RUN(*state, .yaml = "sistema:\n  tanque1: {tipo: tanque, volumen: 5 m³}\n"
                                       "  tanque_1: {tipo: tanque, volumen: 5 m³}\n");
    assert_string_equal(ledger_find(study->ledger, S("tanque1.volumen"))->scope->title.data,
                        "Tanque 1 (tanque1)");
    assert_string_equal(ledger_find(study->ledger, S("tanque_1.volumen"))->scope->title.data,
                        "Tanque 1 (tanque_1)");
}

static void a_system_that_cannot_be_described_so_gets_the_way_that_works(void **state) {
    const char *const CASES[][2] = {
        {"sistema: {t: {tipo: Reservorio}}", "escriba «tipo: tanque»"},
        {"sistema: {manantial: {cota: 5 m}}", "escriba «tipo: captacion»"},
        {PUMPED "  l: {tipo: linea_impulsion, desde: b, hasta: [t, u]}",
         "para cada destino otra «linea_impulsion»"},
        {PUMPED "  l: {tipo: linea_impulsion, desde: b}\n  m: {tipo: linea_impulsion, desde: l}",
         "es el único ramal"},
        {"sistema:\n  a: {tipo: captacion}\n  t: {tipo: tanque}\n  u: {tipo: tanque}\n"
         "  l: {tipo: linea_conduccion, desde: a, hasta: [t, u]}",
         "una línea para cada destino"},
        {"sistema:\n  a: {tipo: captacion}\n  b: {tipo: captacion}\n"
         "  l: {tipo: linea_conduccion, desde: [a, b]}",
         "reúna antes los caudales"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = TRY(*state, .yaml = CASES[i][0]);
        assert_contains(messages(study), CASES[i][1]);
        assert_true(study->diagnostics->errors > 0);
    }
}

static void who_may_feed_whom_follows_from_what_each_offers(void **state) {
    // Each type, with all that it may feed.
    const char *const FED[][2] = {
        {"pozo", "planta_tratamiento cisterna tanque estacion_bombeo linea_conduccion red"},
        {"planta_tratamiento",
         "planta_tratamiento cisterna tanque estacion_bombeo linea_conduccion red"},
        {"linea_conduccion",
         "planta_tratamiento cisterna tanque estacion_bombeo linea_conduccion red"},
        {"estacion_bombeo", "planta_tratamiento cisterna tanque linea_impulsion"},
        {"linea_impulsion",
         "planta_tratamiento cisterna tanque estacion_bombeo linea_impulsion red"},
        {"red", ""},
    };
    ComponentTypes types = registry_types(*state, &BUILT_IN_REGISTRY);
    for (size_t i = 0; i < COUNT_OF(FED); i++) {
        Strs names = {0};
        VEC_EACH (j, types)
            if (may_feed(registry_type(&BUILT_IN_REGISTRY, str_from(FED[i][0])), types.items[j]))
                VEC_PUSH(*state, names, str_from(types.items[j]->name));
        assert_str(str_join(*state, names, S(" ")), FED[i][1]);
    }
}

static void a_plant_feeds_a_network_from_its_outlet(void **state) {
    Study *study =
        RUN(*state,
            .yaml = "sistema:\n  toma: {tipo: captacion, cota: 140 m}\n"
                    "  planta: {tipo: planta_tratamiento, desde: toma, cota_salida: 130 m}\n"
                    "  red: {tipo: red, desde: planta, nudos: [[A, 100 m], [B, 98 m, 1 l/s]],\n"
                    "        tramos: [[T1, A, B, 200 m, 2\"]], tuberia: {serie: PVC SDR 26}}\n");
    assert_near(result(study, "red.carga_entrada", "m"), 130, 0);
    assert_near(result(study, "planta.caudal", "l/s"), 1, 1e-9);
}

static bool is_reserved(Arena *arena, const char *project, const char *name) {
    Diagnostics diagnostics = {arena};
    const Node *root =
        yaml_read(arena, &diagnostics, source_create(arena, S("p.yaml"), str_from(project)));
    Strs names = reserved_names(arena, root);
    VEC_EACH (i, names)
        if (str_is(names.items[i], name))
            return true;
    return false;
}

static void a_new_section_reserves_its_name_only_in_a_project_that_gives_it(void **state) {
    assert_false(is_reserved(*state, "sistema: {anexos: {tipo: tanque}}", "anexos"));
    assert_true(is_reserved(*state, "anexos: []\nsistema: {anexos: {tipo: tanque}}", "anexos"));
    assert_contains(messages(TRY(*state, .yaml = "sistema: {costos: {tipo: tanque}}")),
                    "es un nombre reservado");
}

static void advice_speaks_of_a_tank_as_the_project_does(void **state) {
    Study *study =
        RUN(*state,
            .yaml = "sistema:\n  t: {tipo: tanque, cota: 100 m, altura_torre: 2 m}\n"
                    "  red: {tipo: red, desde: t, presion_minima_admisible: 10 mca, nudos: [[A, "
                    "100 m], [B, 98 m, 1 l/s]],\n"
                    "        tramos: [[T1, A, B, 200 m, 2\"]], tuberia: {serie: PVC SDR 26}}\n",
            .files = {{"vocabulario.yaml", "tanque: la reserva, las reservas\n"}});
    assert_contains(check_of(study, "t.cota_fondo")->message, "Con la reserva casi vacía");
    assert_str(entry_of(study, "t.cota")->scope->title, "Reserva");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(an_id_becomes_a_title_without_repeating_the_type),
        ARENA_TEST(no_two_components_share_a_title),
        ARENA_TEST(who_may_feed_whom_follows_from_what_each_offers),
        ARENA_TEST(a_plant_feeds_a_network_from_its_outlet),
        ARENA_TEST(a_new_section_reserves_its_name_only_in_a_project_that_gives_it),
        ARENA_TEST(advice_speaks_of_a_tank_as_the_project_does),
        ARENA_TEST(a_system_that_cannot_be_described_so_gets_the_way_that_works),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
