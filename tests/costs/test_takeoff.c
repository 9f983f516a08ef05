// The library's rules and prices, on works declared here as a component would declare them.
#include "support/site.h"

#include "design/catalogue/catalogue.h"

static void declare(Site *site, const char *component, const char *kind, const char *data) {
    Str key = str_format(site->study->arena, "%zu", site->works.list.count + 1);
    const Scope *scope =
        with_data(scope_keyed(site_component(site, component, component), key, key), data);
    bool pipe = str_is(str_from(kind), "tuberia");
    works_add(&site->works, (Work){.kind = kind,
                                   .about = scope,
                                   .pipe_length = pipe ? scope_find(scope, "longitud") : NULL,
                                   .motor_power = scope_find(scope, "potencia_motor")});
}

static void assert_quantity(const Study *study, const char *key, double expected) {
    assert_near(entry_of(study, str_format(study->arena, "costos.cantidad[%s]", key).data)->value,
                expected, 1e-9);
}

#define TRENCH "longitud=100 m|ancho_zanja=0.6 m|profundidad_zanja=1.4 m|diametro_exterior=200 mm"
#define DEEP_TRENCH                                                                                \
    "longitud=100 m|ancho_zanja=1 m|profundidad_zanja=2.5 m|diametro_exterior=200 mm"
#define PIPE                                                                                       \
    "diametro_nominal=200 mm|diametro_exterior=200 mm|diametro_interior=172 "                      \
    "mm|serie=PVC|material=pvc"
#define PLAIN "utilidad: 5 %"

static Site *site_with_trench(Arena *arena, Project project) {
    Site *site = site_with(arena, project);
    declare(site, "linea", "zanja", TRENCH);
    return site;
}

static void what_is_dug_is_filled_or_carted_away(void **state) {
    Site *site = site_with_trench(*state, (Project){0});
    declare(site, "roca", "zanja", TRENCH "|suelo=rocoso");
    Study *study = costs_of(site, PLAIN);
    assert_quantity(study, "linea.excavacion", 84);
    assert_quantity(study, "linea.cama", 6);
    assert_quantity(study, "linea.relleno_selecto", 30 - 3.14);
    assert_quantity(study, "linea.relleno", 48);
    assert_near(entry_of(study, "costos.cantidad[linea.eliminacion]")->value, (6 + 3.14) * 1.25,
                0.01);
    assert_quantity(study, "roca.excavacion_roca", 84);
    assert_quantity(study, "roca.relleno_prestamo", 84 - 6 - 3.14);
    assert_quantity(study, "roca.eliminacion", 84 * 1.5);
    assert_near(entry_of(study, "costos.fraccion_supuesta")->value, 1, 1e-9);
}

static void a_rows_width_is_the_designs_own_entry(void **state) {
    Study *study = costs_of(site_with_trench(*state, (Project){0}), PLAIN);
    assert_ptr_equal(
        entry_of(study, "costos.metrado.parcial[linea.excavacion,1]")->operands.items[1],
        entry_of(study, "linea.ancho_zanja[1]"));
}

static void a_tank_is_measured_from_its_shape(void **state) {
    Site *site = site_with(*state, (Project){0});
    declare(site, "caja", "tanque", "largo=4 m|ancho=3 m|altura=2 m");
    Study *study = costs_of(site, "parametros: {cuantia_acero: 100 kg/m³, espesor_muro: 20 cm}");
    double concrete = 3.74 + 2.24 + 14.8 * 0.2 * 2; // 4.4 × 3.4 slabs of 0.25 and 0.15, and walls
    assert_quantity(study, "caja.concreto", concrete);
    assert_quantity(study, "caja.acero", 100 * concrete);
    assert_quantity(study, "caja.impermeabilizacion", 14 * 2 + 12);
    assert_near(entry_of(study, "costos.cantidad[general.flete]")->value,
                (415 * concrete + 105 * concrete + 8 * 40 + 30 * 14.96) / 1000, 0.02);
}

static void the_engineer_adds_rows_prices_and_items(void **state) {
    Study *study =
        costs_of(site_with_trench(*state, (Project){0}),
                 "metrar_diseno: sí\npresupuesto: [[1, Propio], [1.1, Cerco, m, 10, 5]]\n"
                 "metrados: [[linea.excavacion, Cruce, -1, 10 m, 0.6 m, 1.4 m]]\n"
                 "precios: [[peon, hh, 10], [Capataz, hh, 20]]\n");
    assert_quantity(study, "linea.excavacion", 75.6);
    // 2 hh of labourer and 0.05 of foreman, with 3 % for tools.
    assert_near(entry_of(study, "costos.precio_unitario[linea.excavacion]")->value, 21.63, 1e-9);
    assert_str(cell_text(table_of(study, "costos.resumen")->rows.items[2].cells[0]), "03");
    assert_true(entry_of(study, "costos.fraccion_supuesta")->value < 0.9);
}

static void a_generated_code_is_refused_for_its_stable_name(void **state) {
    Study *study =
        try_costs(site_with_trench(*state, (Project){0}), "metrados: [[02.02.01, Cruce, 1]]");
    assert_contains(messages(study), "escriba su nombre, «linea.excavacion»");
}

static void an_agency_replaces_one_rule_and_one_price(void **state) {
    Project project = {
        .files = {{"partidas/mias.yaml",
                   "precios: [[Peón, hh, 2]]\n"
                   "obras:\n  zanja:\n    datos: [{dato: l, de: longitud, unidad: km}]\n"
                   "    metrados: [{partida: zanja, largo: 1000 * l, veces: 1.1}]\n"
                   "partidas:\n  zanja:\n    descripcion: Zanja\n    unidad: m\n"
                   "    rendimiento: 4\n    mano_de_obra: [[Peón, hh, 1]]\n"}}};
    Study *study = costs_of(site_with_trench(*state, project), PLAIN);
    assert_near(entry_of(study, "costos.parcial[linea]")->value, 110 * 2 * 2, 1e-9);
}

static void a_mistake_in_the_library_gets_its_line(void **state) {
    Project project = {
        .files = {
            {"partidas/mias.yaml",
             "obras:\n  zanja:\n"
             "    datos: [{dato: longitud, de: longitud, unidad: m}, {dato: a, valor: 2 * a}]\n"
             "    metrados:\n      - {partida: trazo, largo: longitu}\n"
             "      - {partida: refine, largo: a}\n      - {partida: traso, largo: 1}\n"
             "      - {partida: vacia, largo: 1}\n"
             "partidas:\n  vacia: {descripcion: Vacía, unidad: m}\n"}}};
    Str text = messages(try_costs(site_with_trench(*state, project), PLAIN));
    assert_contains(text, "partidas/mias.yaml:5:");
    assert_contains(text, "¿quiso decir «longitud»?");
    assert_contains(text, "«a» depende de sí mismo");
    assert_contains(text, "¿quiso decir «trazo»?");
    assert_contains(text, "«vacia» no tiene análisis ni precio");
}

static void the_librarys_prices_need_an_exchange_rate(void **state) {
    Site *site = site_with_trench(*state, (Project){0});
    site->study->ledger->units->currency = currency_find(S("BOB"));
    Study *study = try_costs(site, PLAIN);
    assert_int_equal(study->diagnostics->list.count, 1);
    assert_contains(messages(study), "falta su tipo de cambio a BOB");
}

static void a_library_that_cannot_be_read_gives_one_error(void **state) {
    Project project = {.files = {{"partidas/reglas.yaml", "obras: [\n"}}};
    assert_int_equal(try_costs(site_with_trench(*state, project), PLAIN)->diagnostics->errors, 1);
}

static void only_deep_excavations_in_soil_are_shored(void **state) {
    Site *site = site_with_trench(*state, (Project){0});
    declare(site, "honda", "zanja", DEEP_TRENCH);
    declare(site, "roca", "zanja", DEEP_TRENCH "|suelo=rocoso");
    declare(site, "pozo", "tanque", "largo=4 m|ancho=3 m|altura=2 m|profundidad_enterrada=2.75 m");
    Study *study = costs_of(site, "parametros: {espesor_muro: 20 cm}");
    assert_quantity(study, "honda.entibado", 2 * 100 * 2.5);
    assert_quantity(study, "pozo.entibado", 2 * (5.4 + 4.4) * 3);
    assert_null(ledger_find(study->ledger, S("costos.cantidad[linea.entibado]")));
    assert_null(ledger_find(study->ledger, S("costos.cantidad[roca.entibado]")));
}

static void a_pipe_known_only_by_its_bore_still_has_a_wall(void **state) {
    Site *site = site_with(*state, (Project){0});
    declare(site, "linea", "tuberia",
            "longitud=1 m|diametro_nominal=90 mm|diametro_exterior=90 mm|diametro_interior=90 "
            "mm|serie=HG|material=hg");
    // Schedule 40 of that bore weighs 13.6 kg/m.
    assert_near(result(costs_of(site, PLAIN), "costos.peso_unitario[linea.tuberia]", "kg"), 13.6,
                1.5);
}

static double day(const Study *study, const char *what, const char *key) {
    return result(study, str_format(study->arena, "costos.cronograma.%s[%s]", what, key).data, "d");
}

static void crews_follow_one_another_along_a_trench(void **state) {
    static const char *const ORDER[] = {"linea.excavacion", "linea.refine", "linea.cama",
                                        "linea.tuberia", "linea.relleno_selecto"};
    Site *site = site_with(*state, (Project){0});
    declare(site, "linea", "zanja",
            "longitud=3000 m|ancho_zanja=0.6 m|profundidad_zanja=1.4 m|diametro_exterior=200 mm");
    declare(site, "linea", "tuberia", "longitud=3000 m|" PIPE);
    declare(site, "linea", "camara", "cantidad=9");
    Study *study = costs_of(site, "cronograma: {ventaja: 2 d}");
    for (size_t i = 1; i < COUNT_OF(ORDER); i++) {
        double starts = day(study, "inicio", ORDER[i]) - day(study, "inicio", ORDER[i - 1]);
        double ends = day(study, "fin", ORDER[i]) - day(study, "fin", ORDER[i - 1]);
        assert_near(fmin(starts, ends), 2, 1e-9);
    }
    assert_near(day(study, "inicio", "linea.impermeabilizacion") -
                    day(study, "fin", "linea.concreto"),
                7, 1e-9);
}

static void a_pump_is_specified_by_its_duty_and_bought_whole(void **state) {
    Site *site = site_with(*state, (Project){0});
    declare(site, "bomba", "estacion",
            "equipos=3|bombas=2|potencia_motor=20 HP|caudal=18 l/s|carga=97 m");
    Study *study =
        costs_of(site, "cronograma: {actividades: [[bomba.equipo_bombeo, 70 d, ninguna]]}");
    const Table *texts = table_of(study, "costos.especificaciones");
    Str asked = {0};
    VEC_EACH (i, texts->rows)
        if (str_is(texts->rows.items[i].scope->key, "bomba.equipo_bombeo"))
            asked =
                cell_text(texts->rows.items[i].cells[table_column_index(texts, S("requisitos"))]);
    assert_str(asked, "Cada bomba debe dar 9\u00a0l/s con una carga de 97\u00a0m.");
    assert_contains(entry_of(study, "costos.parcial[bomba.subestacion]")->scope->title,
                    " 40\u00a0HP");
    assert_near(entry_of(study, "costos.cantidad_insumo[electrobomba_de_20_hp,1]")->value, 3, 0);
}

static Study *typed_beside_a_design(Arena *arena, const char *pump, int metres) {
    Site *site = site_with(arena, (Project){0});
    declare(site, "bomba", "estacion", "equipos=1|potencia_motor=1.5 HP");
    declare(site, "red", "tuberia", "longitud=1000 m|" PIPE);
    return costs_of(site, str_format(arena,
                                     "presupuesto:\n- [1, %s, und, 1, 9]\n"
                                     "- [2, Suministro e instalación de tubería, ml, %d, 9]\n"
                                     "- [3, Prueba de tubería, m, 5000, 9]\n"
                                     "- [4, Arrancador de 5 HP, und, 1, 9]\n",
                                     pump, metres)
                              .data);
}

static void a_typed_budget_is_held_against_the_design(void **state) {
    Study *study = typed_beside_a_design(*state, "BOMBA SUMERGIBLE DE 3HP", 1251);
    assert_contains(check_of(study, "costos.potencia_presupuestada")->message, "pide 1.5\u00a0HP");
    assert_contains(check_of(study, "costos.tuberia_presupuestada")->message, "suman 1251\u00a0m");
    static const char *const AGREEING[] = {"Bomba de 1.5 HP", "Bomba de 1 1/2 HP", "Bomba"};
    for (size_t i = 0; i < COUNT_OF(AGREEING); i++)
        assert_int_equal(
            count_checks(typed_beside_a_design(*state, AGREEING[i], 1250)->ledger, VERDICT_WARNING),
            0);
}

static void assert_all_priced_and_specified(const Study *study) {
    const Table *budget = table_of(study, "costos.presupuesto");
    const double *prices = table_values(budget, "precio_unitario"),
                 *partials = table_values(budget, "parcial");
    VEC_EACH (i, budget->rows)
        if (budget->rows.items[i].scope && budget->rows.items[i].style == ROW_PLAIN)
            assert_true(prices[i] > 0 && partials[i] > 0);
    const Table *texts = table_of(study, "costos.especificaciones");
    static const char *const PARTS[] = {"descripcion", "ejecucion", "medicion"};
    VEC_EACH (i, texts->rows) {
        const Row *row = &texts->rows.items[i];
        if (row->style == ROW_HEADING || row->cells[table_column_index(texts, S("igual_a"))].kind)
            continue;
        for (size_t j = 0; j < COUNT_OF(PARTS); j++)
            assert_int_equal(row->cells[table_column_index(texts, str_from(PARTS[j]))].kind,
                             CELL_TEXT);
    }
}

static void every_kind_of_work_is_priced_small_or_large(void **state) {
    static const char *const WORKS[][2] = {
        {"zanja", TRENCH "|suelo=semirrocoso"},
        {"zanja",
         "longitud=9 m|ancho_zanja=0.3 m|profundidad_zanja=0.25 m|diametro_exterior=21 mm"},
        {"tuberia", "longitud=9 m|" PIPE},
        {"accesorio", "nombre_pieza=Codo|" PIPE},
        {"valvula", "diametro_nominal=12 mm"},
        {"valvula", "diametro_nominal=1200 mm|cantidad=2"},
        {"anclaje", "volumen=0.001 m³"},
        {"camara", "nombre_pieza=Cámara rompe presión|cantidad=3"},
        {"camara_aire", "volumen=0.05 m³"},
        {"camara_aire", "volumen=50 m³"},
        {"tanque", "diametro=1 m|altura=1 m"},
        {"tanque", "diametro=4 m|altura=4 m|altura_torre=15 m"},
        {"tanque", "diametro=4 m|altura=4 m|altura_torre=15 m|material=acero"},
        {"tanque", "largo=4 m|ancho=4 m|altura=4 m|material=acero"},
        {"tanque", "largo=40 m|ancho=30 m|altura=6 m|profundidad_enterrada=7 m"},
        {"pozo", "profundidad=300 m|diametro=0.6 m"},
        {"pozo", "profundidad=8 m|diametro=3 m"},
        {"captacion", "caudal=0.05 l/s"},
        {"captacion", "caudal=900 l/s"},
        {"tratamiento", "caudal=900 l/s"},
        {"estacion", "equipos=1|potencia_motor=0.5 HP|longitud_columna=200 m"},
        {"estacion",
         "equipos=6|potencia_motor=300 HP|diametro_multiple=0.4 m|motor.accionamiento=diesel"},
        {"cloracion", ""},
        {"conexiones", "cantidad=5000"},
        {"piletas", "cantidad=4"},
    };
    Site *site = site_with(*state, (Project){0});
    for (size_t i = 0; i < COUNT_OF(WORKS); i++)
        declare(site, str_format(*state, "obra%zu", i).data, WORKS[i][0], WORKS[i][1]);
    assert_all_priced_and_specified(costs_of(site, "formula_polinomica: sí"));
}

static void every_pipe_of_the_catalogue_is_priced(void **state) {
    Site *site = site_with(*state, (Project){0});
    Design design = {*state, site->study->diagnostics, site->study->ledger, &site->reader};
    Str rows = files_text(site->study->files, S("catalogos/series.csv"), (Span){0})->text;
    for (str_cut(&rows, '\n'); rows.size > 0;) {
        Str row = str_cut(&rows, '\n');
        const PipeSeries *series = catalogue_series(&design, str_cut(&row, ','), (Span){0});
        assert_non_null(series);
        VEC_EACH (i, series->sizes) {
            const PipeSize *size = series->sizes.items[i];
            Str data = str_format(*state,
                                  "longitud=10 m|diametro_nominal=%.5f m|diametro_exterior=%.5f m|"
                                  "diametro_interior=%.5f m|serie=%.*s|material=%.*s",
                                  size->nominal, size->outside, size->bore, SV(series->name),
                                  SV(series->material->id));
            declare(site, "red", "tuberia", data.data);
            declare(site, "red", "accesorio", data.data);
        }
    }
    assert_true(site->works.list.count > 500);
    assert_all_priced_and_specified(costs_of(site, "cronograma: no"));
}

static void a_new_component_with_nothing_to_measure_is_named(void **state) {
    Study *study = RUN(*state, .folder = "samples/malacatan", .fixed = {"pozo.existente=no"});
    assert_contains(check_of(study, "costos.obras_sin_metrar")->message, "«Pozo");
    assert_null(ledger_check(RUN(*state, .folder = "samples/malacatan")->ledger,
                             S("costos.obras_sin_metrar")));
}

// The chain that a costing program cannot follow.
static void a_change_of_diameter_reaches_the_tariff(void **state) {
    Study *base = RUN(*state, .folder = "samples/vegueta", .fixed = {"evaluacion.sensibilidad=no"});
    Study *wide = RUN(*state, .folder = "samples/vegueta",
                      .fixed = {"evaluacion.sensibilidad=no", "impulsion.diametro=200 mm"});
    // The same cover over a pipe 40 mm wider, along 1409.10 m of a trench 0.60 m wide.
    assert_near(result(wide, "costos.cantidad[impulsion.excavacion]", "") -
                    result(base, "costos.cantidad[impulsion.excavacion]", ""),
                1409.10 * 0.60 * 0.04, 0.011);
    assert_contains(entry_of(wide, "costos.parcial[impulsion.tuberia]")->scope->title, "DN 200");
    static const char *const RISING[] = {"costos.precio_unitario[impulsion.tuberia]",
                                         "costos.cantidad[general.flete]", "costos.total",
                                         "costos.formula_polinomica.incidencia[72]",
                                         "costos.cronograma.duracion[impulsion.tuberia]"};
    for (size_t i = 0; i < COUNT_OF(RISING); i++)
        if (!(entry_of(wide, RISING[i])->value > entry_of(base, RISING[i])->value))
            fail_msg("%s did not rise", RISING[i]);
    assert_false(str_equal(entry_of(wide, "costos.formula_polinomica.expresion")->text,
                           entry_of(base, "costos.formula_polinomica.expresion")->text));
    assert_true(entry_of(wide, "evaluacion.energia_horizonte")->value <
                entry_of(base, "evaluacion.energia_horizonte")->value);
    assert_true(fabs(result(wide, "evaluacion.tarifa", "PEN/mes") -
                     result(base, "evaluacion.tarifa", "PEN/mes")) > 0.01);
    assert_near(result(base, "evaluacion.alternativa.inversion[1]", "PEN"),
                result(wide, "costos.total", "PEN"), 1e-6);
}

static Study *dug_in(Arena *arena, const char *soil, const char *costs) {
    return RUN(
        arena,
        .yaml = str_format(arena,
                           "proyecto: {nombre: P, moneda: USD}\ncostos: {%s}\nsistema:\n"
                           "  l: {tipo: linea_conduccion, caudal: 2 l/s, perfil: p.csv, tuberia: "
                           "{serie: HG liviano, diametro: 2\"}}\n",
                           costs)
                    .data,
        .files = {{"p.csv",
                   str_format(arena, "progresiva,cota,Clase de terreno\n0,100,%s\n200,80,\n", soil)
                       .data}});
}

static void rock_is_priced_as_rock_however_the_survey_names_it(void **state) {
    const char *const CASES[][2] = {
        {"Roca dura", "roca"}, {"ROCA", "roca"}, {"Terreno semi-rocoso", "semirroca"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Study *study = dug_in(*state, CASES[i][0], PLAIN);
        assert_str(messages(study), "");
        assert_true(
            entry_of(study,
                     str_format(*state, "costos.cantidad[l.excavacion_%s]", CASES[i][1]).data)
                ->value > 0);
    }
    assert_contains(messages(dug_in(*state, "talpetate", PLAIN)), "se metra como terreno normal");
}

static void a_quote_that_misses_its_resource_gets_a_warning(void **state) {
    assert_contains(messages(dug_in(*state, "normal", "precios: [[Peones, hh, 20]]")),
                    "«Peón» sigue con un precio supuesto");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(what_is_dug_is_filled_or_carted_away),
        ARENA_TEST(a_rows_width_is_the_designs_own_entry),
        ARENA_TEST(a_tank_is_measured_from_its_shape),
        ARENA_TEST(the_engineer_adds_rows_prices_and_items),
        ARENA_TEST(a_generated_code_is_refused_for_its_stable_name),
        ARENA_TEST(an_agency_replaces_one_rule_and_one_price),
        ARENA_TEST(a_mistake_in_the_library_gets_its_line),
        ARENA_TEST(the_librarys_prices_need_an_exchange_rate),
        ARENA_TEST(a_library_that_cannot_be_read_gives_one_error),
        ARENA_TEST(only_deep_excavations_in_soil_are_shored),
        ARENA_TEST(a_pipe_known_only_by_its_bore_still_has_a_wall),
        ARENA_TEST(crews_follow_one_another_along_a_trench),
        ARENA_TEST(a_pump_is_specified_by_its_duty_and_bought_whole),
        ARENA_TEST(a_typed_budget_is_held_against_the_design),
        ARENA_TEST(every_kind_of_work_is_priced_small_or_large),
        ARENA_TEST(every_pipe_of_the_catalogue_is_priced),
        ARENA_TEST(a_new_component_with_nothing_to_measure_is_named),
        ARENA_TEST(a_change_of_diameter_reaches_the_tariff),
        ARENA_TEST(rock_is_priced_as_rock_however_the_survey_names_it),
        ARENA_TEST(a_quote_that_misses_its_resource_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
