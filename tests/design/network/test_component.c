#include "support/project.h"

#include "base/network_model.h"
#include "ledger/check.h"

// The first layout of Nuevos Horizontes. The church and the school take 30 and 371 parts in 401
// of the 1.1064 l/s of public sites.
#define TWO_LOOPS                                                                                  \
    "norma: ni-rural\nsistema:\n  red:\n    tipo: red\n    caudal_diseno: 2.8859 l/s\n"            \
    "    friccion: {metodo: darcy_weisbach, viscosidad: 8.76e-7 m²/s}\n"                          \
    "    tuberia: {serie: PVC SDR 26, diametro: 2\"}\n    tramos: tramos.csv\n"                    \
    "    nudos: {N1: 44 m, N2: 42 m, N3: 41 m, N4: 43 m, N5: 41 m, N6: 42 m, N7: 39 m}\n"
#define TWO_LOOPS_PIPES                                                                            \
    "tramo,desde,hasta,longitud,lotes,demanda\nT1,N1,N2,108.71,18,0.0828\nT2,N2,N3,232.84,15,\n"   \
    "T3,N3,N4,267.93,36,\nT4,N4,N5,242.27,14,\nT5,N1,N5,140.05,25,\nT6,N5,N6,141.07,10,\n"         \
    "T7,N6,N7,247.32,24,\nT8,N7,N2,225.90,6,1.0236\n"

#define BRANCHED                                                                                   \
    "  red:\n    tipo: red\n    nudos: {A: 100 m, B: 98 m, C: 104 m, D: 90 m}\n"                   \
    "    tramos: [[T1, A, B, 600 m], [T2, B, C, 300 m], [T3, D, B, 100 m]]\n"
#define FROM_A_TANK                                                                                \
    "norma: ni-rural\nsistema:\n  tanque: {tipo: tanque, cota: 125 m, cota_llegada: 128 m}\n"
#define MODEL                                                                                      \
    "[OPTIONS]\nUnits LPS\n[JUNCTIONS]\nA 10 0\nB 10 0\nC 0 4\nD 25 1\n[RESERVOIRS]\nR 60\n"       \
    "[PIPES]\nP1 R A 1000 100 130\nP2 B C 100 100 130 2\nP3 A D 100 50 130\n[VALVES]\n"            \
    "V A B 100 PRV 12\n"

static double keyed(const Study *study, const char *format, int number, const char *unit) {
    return result(study, str_format(study->arena, "%s%d]", format, number).data, unit);
}

static double hazen_williams(double length, double litres, double c, double bore) {
    return 10.67 * length * pow(litres / 1000 / c, 1.852) / pow(bore, 4.87);
}

static void assert_proofs_hold(const Study *study) {
    size_t proofs = 0;
    VEC_EACH (i, study->ledger->entries) {
        Ref entry = study->ledger->entries.items[i];
        if (entry->proof && str_starts_with(entry->id, S("red."))) {
            assert_near(entry->proof->value, 1, 0);
            proofs++;
        }
    }
    assert_true(proofs >= 6);
}

static void two_loops_give_the_figures_of_the_study(void **state) {
    static const double DEMANDS[] = {0.300, 0.788, 0.307, 0.301, 0.295, 0.204, 0.692};
    static const double FLOWS[] = {1.431, 0.242, -0.065, -0.366, 1.156, 0.495, 0.291, -0.401};
    static const double PRESSURES[] = {5.00, 6.23, 7.16, 5.17, 7.32, 6.17, 9.06};
    Study *study = RUN(*state, .yaml = TWO_LOOPS, .files = {{"tramos.csv", TWO_LOOPS_PIPES}});
    assert_near(result(study, "red.carga_necesaria", "m"), 49, 0.001);
    for (int i = 0; i < 7; i++) {
        assert_near(keyed(study, "red.demanda[N", i + 1, "l/s"), DEMANDS[i], 0.001);
        assert_near(keyed(study, "red.presion[N", i + 1, "mca"), PRESSURES[i], 0.01);
    }
    const double *by_hand = table_values(table_of(study, "red.comparacion"), "hardy_cross");
    for (int k = 0; k < 8; k++) {
        assert_near(keyed(study, "red.caudal[T", k + 1, "l/s"), FLOWS[k], 0.002);
        assert_near(by_hand[k] * 1000, FLOWS[k], 0.002);
    }
    assert_near(result(study, "red.numero_circuitos", ""), 2, 0);
    assert_int_equal(check_of(study, "red.presion_minima")->verdict, VERDICT_PASS);
    assert_int_equal(check_of(study, "red.velocidad_menor")->verdict, VERDICT_WARNING);
    assert_proofs_hold(study);
}

static void demand_is_shared_by_length(void **state) {
    Study *study = RUN(*state, .yaml = FROM_A_TANK BRANCHED
                               "    desde: tanque\n"
                               "    caudal_diseno: 2 l/s\n    tuberia: {diametro: 2\"}\n");
    assert_near(result(study, "red.demanda[A]", "l/s"), 0.6, 1e-9);
    assert_near(result(study, "red.demanda[B]", "l/s"), 1.0, 1e-9);
    assert_near(result(study, "red.caudal[T3]", "l/s"), -0.1, 1e-6);
    double loss = hazen_williams(600, 1.4, 150, 0.0557) + hazen_williams(300, 0.3, 150, 0.0557);
    assert_near(result(study, "red.presion[C]", "mca"), 125 - 104 - loss, 1e-3);
    assert_near(result(study, "red.carga_necesaria", "m"), 104 + 5 + loss, 1e-3);
    assert_near(result(study, "red.presion_maxima", "mca"), 128 - 90, 1e-9);
}

static void every_form_of_hazen_williams_is_that_of_a_line(void **state) {
    static const char *const FORMS[] = {"10.67", "10.675", "0.2785", "1743.811"};
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        Str form = str_format(*state, "impulsion.friccion.constante=%s", FORMS[i]);
        Study *line = RUN(*state, .folder = "samples/malacatan", .fixed = {form.data});
        Str yaml =
            str_format(*state,
                       "sistema:\n  red: {tipo: red, carga_entrada: 99 m, friccion: "
                       "{constante: %s}, tramos: [[T, A, B, 1000 m]],\n"
                       "    tuberia: {serie: HG liviano, diametro: 4\", coeficiente_c: 130},\n"
                       "    nudos: [[A, 0 m], [B, 0 m, %.9f l/s]]}\n",
                       FORMS[i], result(line, "bomba.caudal", "l/s"));
        assert_near(99 - result(RUN(*state, .yaml = yaml.data), "red.carga[B]", "m"),
                    result(line, "impulsion.gradiente", "m/km"), 2e-4);
    }
}

static void pipes_are_sized_to_the_head_and_none_is_too_large(void **state) {
    const char *yaml = FROM_A_TANK BRANCHED "    desde: tanque\n    caudal_diseno: 9 l/s\n";
    Study *study = RUN(*state, .yaml = yaml);
    assert_int_equal(count_checks(study->ledger, VERDICT_FAIL), 0);
    assert_str(entry_of(study, "red.diametro[T1]")->text, "3\"");
    assert_str(entry_of(study, "red.diametro[T3]")->text, "2\"");
    // 6.3 l/s lose 24.6 m in 600 m of 2 1/2", and there are 16 m to spend.
    study = RUN(*state, .yaml = yaml, .fixed = {"red.diametro[T1]=2 1/2\""});
    assert_int_equal(check_of(study, "red.presion_minima")->verdict, VERDICT_FAIL);
}

static void a_fire_can_set_the_head(void **state) {
    Study *study =
        RUN(*state, .yaml = "sistema:\n" BRANCHED "    caudal_diseno: 2 l/s\n"
                            "    presion_minima_admisible: 10 mca\n    tuberia: {diametro: 4\"}\n"
                            "    incendio: {caudal: 15 l/s, nudos: [C, D]}\n");
    double loss = hazen_williams(600, 16.4, 150, 0.10551) + hazen_williams(300, 15.3, 150, 0.10551);
    assert_near(result(study, "red.carga_necesaria", "m"), 104 + 10 + loss, 1e-3);
    assert_near(result(study, "red.incendio.presion_minima[C]", "mca"), 10, 1e-3);
}

static void levels_and_lengths_come_from_survey_points(void **state) {
    Study *study =
        RUN(*state,
            .yaml = "sistema:\n  red: {tipo: red, carga_entrada: 150 m, puntos: p.csv, "
                    "caudal_diseno: 1 l/s, tuberia: {diametro: 2\"},\n"
                    "    nudos: [{nudo: A, punto: 1}, {nudo: 2}], tramos: [[T, A, 2]]}\n",
            .files = {{"p.csv", "punto,este,norte,cota\n1,0,0,125\n2,30,40,5\n"}});
    assert_near(result(study, "red.longitud_total", "m"), 130, 1e-9);
    assert_near(result(study, "red.presion_maxima", "mca"), 145, 1e-9);
    assert_int_equal(check_of(study, "red.presion_tuberia")->verdict, VERDICT_FAIL);
}

static void a_model_with_a_valve_gets_the_head_that_it_needs(void **state) {
    Study *study = RUN(*state,
                       .yaml = "norma: ni-rural\nsistema:\n  red: {tipo: red, modelo: m.inp, "
                               "caudal_diseno: 10 l/s}\n",
                       .files = {{"m.inp", MODEL}});
    assert_near(result(study, "red.caudal[V]", "l/s"), 8, 1e-3);
    double loss = hazen_williams(1000, 10, 130, 0.1) + hazen_williams(100, 2, 130, 0.05);
    assert_near(result(study, "red.carga_necesaria", "m"), 25 + 5 + loss, 0.06);
    assert_proofs_hold(study);
}

static void a_large_network_has_bulk_columns(void **state) {
    Buffer nodes = {*state}, pipes = {*state};
    buffer_add(&nodes, S("nudo,cota\n"));
    buffer_add(&pipes, S("tramo,desde,hasta,longitud\n"));
    for (int i = 0; i < 400; i++) {
        buffer_format(&nodes, "%d,%d\n", i, 100 - i % 7);
        if (i % 20 > 0)
            buffer_format(&pipes, "H%d,%d,%d,100\n", i, i - 1, i);
        if (i >= 20)
            buffer_format(&pipes, "V%d,%d,%d,100\n", i, i - 20, i);
    }
    Study *study = RUN(*state,
                       .yaml = FROM_A_TANK "  red: {tipo: red, desde: tanque, nudos: n.csv, "
                                           "tramos: t.csv, caudal_diseno: 60 l/s}\n",
                       .files = {{"n.csv", str_cstr(*state, buffer_str(&nodes))},
                                 {"t.csv", str_cstr(*state, buffer_str(&pipes))}});
    assert_int_equal(count_checks(study->ledger, VERDICT_FAIL), 0);
    assert_int_equal(table_of(study, "red.tramos")->rows.count, 760);
    assert_true(study->ledger->entries.count < 400);
    const double *demands = table_values(table_of(study, "red.nudos"), "demanda");
    double total = 0;
    for (int i = 0; i < 400; i++)
        total += demands[i];
    assert_near(total, 0.060, 1e-9);
}

static void a_fire_reaches_the_tower_through_the_feed_line(void **state) {
    Study *study = RUN(*state, .yaml = "norma: ni-rural\nsistema:\n"
                                       "  tanque: {tipo: tanque, cota: 100 m, elevado: sí}\n"
                                       "  linea: {tipo: linea_conduccion, desde: tanque, longitud: "
                                       "400 m, tuberia: {diametro: 4\"}}\n" BRANCHED
                                       "    desde: linea\n    caudal_diseno: 2 l/s\n"
                                       "    tuberia: {diametro: 4\"}\n"
                                       "    incendio: {caudal: 8 l/s, nudos: C}\n");
    double loss = hazen_williams(400, 10, 150, 0.10551) + hazen_williams(600, 9.4, 150, 0.10551) +
                  hazen_williams(300, 8.3, 150, 0.10551);
    assert_near(result(study, "tanque.cota_fondo_necesaria", "m"), 104 + 5 + loss, 0.01);
    assert_int_equal(check_of(study, "red.incendio.presion_minima[C]")->verdict, VERDICT_PASS);
}

static void the_static_level_is_that_of_the_last_chamber(void **state) {
    Study *study = RUN(*state,
                       .yaml = "norma: ni-rural\nsistema:\n  tanque: {tipo: tanque, cota: 300 m}\n"
                               "  linea: {tipo: linea_conduccion, desde: tanque, perfil: p.csv, "
                               "camaras: {progresivas: [400 m, 820 m]}}\n" BRANCHED
                               "    desde: linea\n    caudal_diseno: 2 l/s\n",
                       .files = {{"p.csv", "progresiva,cota\n0,300\n500,200\n1000,100\n"}});
    double level = result(study, "red.nivel_estatico", "m");
    assert_near(level, 136, 1.1); // the ground at 0+820, or the pipe under it
    const Table *table = table_of(study, "sistema.modelo_comparacion");
    assert_near(table_values(table, "presion_modelo")[1], table_values(table, "presion")[1], 0.3);
}

static void a_model_and_tables_share_one_export(void **state) {
    Study *study =
        RUN(*state,
            .yaml = FROM_A_TANK BRANCHED "    desde: tanque\n    caudal_diseno: 2 l/s\n"
                                         "    friccion: {metodo: darcy_weisbach}\n"
                                         "  vieja: {tipo: red, desde: tanque, modelo: m.inp}\n",
            .files = {{"m.inp", MODEL "[CONTROLS]\nLINK V 9 IF NODE A ABOVE 0\n"}});
    assert_near(result(study, "vieja.presion[B]", "mca"), 9, 1e-3);
    const Table *table = table_of(study, "sistema.modelo_comparacion");
    assert_int_equal(table->rows.count, 2);
    VEC_EACH (i, table->rows)
        assert_near(table_values(table, "presion_modelo")[i], table_values(table, "presion")[i],
                    0.1);
}

static void faults_of_the_layout_are_named(void **state) {
    static const char *const CASES[][2] = {
        {"nudos: {A: 1 m, B: 1 m, C: 1 m}, tramos: [[T, A, B, 9 m]]",
         "ningún camino une el nudo «C»"},
        {"nudos: {A: 1 m, B: 1 m}, tramos: [[T, A, Z, 9 m]]", "la red no tiene un nudo «Z»"},
        {"nudos: {A: 1 m, B: 1 m}, tramos: [[T, A, B]]", "falta la longitud del tramo «T»"},
        {"nudos: [[A, 1 m], [B]], tramos: [[T, A, B, 9 m]]", "falta la cota del nudo «B»"},
        {"nudos: {A: 1 m, B: 1 m}, tramos: [[T, A, B, 9 m]]", "no se conoce el caudal"},
        {"nudos: [[A, 1 m], [B, 1 m, 1 l/s]], tramos: [[T, A, B, 9 m, 2 pulg]]",
         "con qué carga llega"},
        {"nudos: {A: 1 m}", "le faltan sus «tramos»"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Str yaml = str_format(*state, "sistema:\n  red: {tipo: red, %s}\n", CASES[i][0]);
        assert_contains(messages(TRY(*state, .yaml = yaml.data)), CASES[i][1]);
    }
}

static void each_sample_exports_a_model_that_agrees_with_its_report(void **state) {
    static const char *const SAMPLES[] = {"samples/malacatan",         "samples/vegueta",
                                          "samples/la-loma",           "samples/san-carlos",
                                          "samples/nuevos-horizontes", "samples/gravedad"};
    static const char *const PAIRS[][2] = {
        {"caudal", "caudal_modelo"}, {"altura", "altura_modelo"}, {"presion", "presion_modelo"}};
    for (size_t i = 0; i < COUNT_OF(SAMPLES); i++) {
        Study *study = RUN(*state, .folder = SAMPLES[i]);
        assert_non_null(ledger_attachment(study->ledger, S(SYSTEM_MODEL_ID), NETWORK_ATTACHMENT));
        const Table *table = table_of(study, "sistema.modelo_comparacion");
        assert_true(table->rows.count > 0);
        for (size_t j = 0; j < COUNT_OF(PAIRS); j++) {
            const double *report = table_values(table, PAIRS[j][0]);
            const double *model = table_values(table, PAIRS[j][1]);
            VEC_EACH (row, table->rows)
                if (!isnan(report[row]))
                    assert_near(model[row] / report[row], 1, 0.02);
        }
    }
}

static void sizing_under_no_norm_assumes_a_least_pressure_and_diameter(void **state) {
    Study *study =
        RUN(*state, .yaml = "sistema:\n" BRANCHED "    carga_entrada: 116 m\n    caudal_diseno: "
                            "0.3 l/s\n    tuberia: {serie: PVC SDR 17}\n");
    assert_true(entry_of(study, "red.presion_minima_admisible")->assumed);
    assert_true(result(study, "red.presion_minima", "mca") >= 10);
    assert_str(entry_of(study, "red.diametro[T3]")->text, "1\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(two_loops_give_the_figures_of_the_study),
        ARENA_TEST(demand_is_shared_by_length),
        ARENA_TEST(every_form_of_hazen_williams_is_that_of_a_line),
        ARENA_TEST(pipes_are_sized_to_the_head_and_none_is_too_large),
        ARENA_TEST(a_fire_can_set_the_head),
        ARENA_TEST(levels_and_lengths_come_from_survey_points),
        ARENA_TEST(a_model_with_a_valve_gets_the_head_that_it_needs),
        ARENA_TEST(a_large_network_has_bulk_columns),
        ARENA_TEST(a_fire_reaches_the_tower_through_the_feed_line),
        ARENA_TEST(the_static_level_is_that_of_the_last_chamber),
        ARENA_TEST(a_model_and_tables_share_one_export),
        ARENA_TEST(faults_of_the_layout_are_named),
        ARENA_TEST(each_sample_exports_a_model_that_agrees_with_its_report),
        ARENA_TEST(sizing_under_no_norm_assumes_a_least_pressure_and_diameter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
