// Typed budgets and their unit prices. The worked case was recomputed by an independent program.
#include "support/project.h"

#include "costs/budget/spelling.h"

#define ITEMS "ítem,descripción,unidad,cantidad,precio unitario\n"
#define LINES "ítem,rendimiento,grupo,recurso,unidad,cuadrilla,cantidad,precio\n"
#define TYPED "costos:\n  presupuesto: p.csv\n  analisis: a.csv\n"
#define PLAIN "costos:\n  presupuesto: [[1, Obra, glb, 1, 1000]]\n"

static void assert_money(const Study *study, const char *id, double expected) {
    assert_near(entry_of(study, id)->value, expected, 1e-9);
}

static void the_worked_case_gives_its_values(void **state) {
    Study *study = RUN(*state, .folder = "tests/costs/budget");
    static const struct {
        const char *id;
        double value;
    } EXPECTED[] = {
        {"costos.precio_unitario[02.01.01]", 37.39},
        {"costos.precio_unitario[02.01.02]", 5.23},
        {"costos.precio_unitario[02.01.03]", 16.41},
        {"costos.precio_unitario[02.02.01]", 21.05},
        {"costos.precio_unitario[02.02.02]", 29.55},
        {"costos.precio_unitario[concreto-140]", 410.23},
        {"costos.parcial[02.01.02]", 5128.02},
        {"costos.parcial[02.01.03]", 16090.01},
        {"costos.parcial[02.02.01]", 20639.53},
        {"costos.costo_directo", 60703.91},
        {"costos.gastos_generales", 7284.47},
        {"costos.utilidad", 3035.20},
        {"costos.subtotal", 71023.58},
        {"costos.impuesto", 12784.24},
        {"costos.total", 83807.82},
        {"costos.fraccion_supuesta", 0},
    };
    for (size_t i = 0; i < COUNT_OF(EXPECTED); i++)
        assert_money(study, EXPECTED[i].id, EXPECTED[i].value);
    assert_str(entry_of(study, "costos.total_en_letras")->text,
               "OCHENTA Y TRES MIL OCHOCIENTOS SIETE CON 82/100 SOLES");
    assert_str(messages(study), "");
}

static void one_price_reaches_every_analysis(void **state) {
    Study *study = RUN(*state, .folder = "tests/costs/budget", .fixed = {"costos.precio[peon]=20"});
    assert_money(study, "costos.precio_unitario[02.01.02]", 6.40 + 0.19);
    assert_money(study, "costos.mano_de_obra[concreto-140]", 13.78 + 80);
}

static void amounts_are_spelled_in_spanish(void **state) {
    static const struct {
        double amount;
        const char *words;
    } CASES[] = {
        {0.05, "CERO CON 05/100 SOLES"},
        {1, "UNO CON 00/100 SOLES"},
        {100, "CIEN CON 00/100 SOLES"},
        {116.995, "CIENTO DIECISIETE CON 00/100 SOLES"},
        {1000, "MIL CON 00/100 SOLES"},
        {21021, "VEINTIÚN MIL VEINTIUNO CON 00/100 SOLES"},
        {101531, "CIENTO UN MIL QUINIENTOS TREINTA Y UNO CON 00/100 SOLES"},
        {1000016, "UN MILLÓN DIECISÉIS CON 00/100 SOLES"},
        {31700000, "TREINTA Y UN MILLONES SETECIENTOS MIL CON 00/100 SOLES"},
        {2001000000, "DOS MIL UN MILLONES CON 00/100 SOLES"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_str(amount_in_words(*state, CASES[i].amount, currency_find(S("PEN"))),
                   CASES[i].words);
}

static void hours_decimals_and_day_hire_set_a_crews_quantity(void **state) {
    Study *study = RUN(*state, .yaml = TYPED "  jornada: 9 h\n  decimales: 3\n",
                       .files = {{"p.csv", ITEMS "1,Zanja,m,1,\n"},
                                 {"a.csv", LINES "1,7,mano de obra,Peón,hh,2,,10\n"
                                                 ",,equipo,Compresora,día,1,,100\n"}});
    assert_money(study, "costos.recurso.cantidad[1,1]", 2.571);
    assert_money(study, "costos.recurso.cantidad[1,2]", 0.143);
    assert_money(study, "costos.precio_unitario[1]", 25.71 + 14.30);
}

static void equipment_may_have_its_own_output(void **state) {
    Study *study = RUN(*state, .yaml = TYPED,
                       .files = {{"p.csv", ITEMS "1,Zanja,m,1,\n"},
                                 {"a.csv", LINES "1,8,mano de obra,Peón,hh,1,,10\n"
                                                 "1,16,equipo,Compresora,hm,1,,100\n"}});
    assert_money(study, "costos.precio_unitario[1]", 10 + 50);
    assert_contains(messages(study), "usa su propio rendimiento");
}

static void a_foreman_is_a_share_of_the_rest_of_the_labour(void **state) {
    Study *study = RUN(*state, .yaml = TYPED,
                       .files = {{"p.csv", ITEMS "1,Zanja,m,1,\n"},
                                 {"a.csv", LINES "1,,equipo,Herramientas,%mo,,5 %,\n"
                                                 "1,,mano de obra,Capataz,%MO,,10,\n"
                                                 "1,,mano de obra,Peón,hh,,10,10\n"}});
    assert_money(study, "costos.precio_unitario[1]", 100 + 10 + 5.50);
}

static void no_other_percentage_passes_in_silence(void **state) {
    Study *study = RUN(*state, .yaml = TYPED,
                       .files = {{"p.csv", ITEMS "1,Zanja,m,1,\n"},
                                 {"a.csv", LINES "1,,mano de obra,Peón,hh,,10,10\n"
                                                 "1,,equipo,Herramientas,% M.O.,,5,\n"
                                                 "1,,materiales,Varios,%MT,,2,30\n"}});
    assert_money(study, "costos.precio_unitario[1]", 100 + 5 + 60);
    assert_contains(messages(study), "«%MT» no se toma como porcentaje");
}

static void a_price_on_a_line_wins_over_the_list_and_warns(void **state) {
    Study *study =
        RUN(*state, .yaml = TYPED "  precios: [[CEMENTO, bolsa, 30]]\n",
            .files = {{"p.csv", ITEMS "1,A,m3,1,\n2,B,m³,1,\n"},
                      {"a.csv",
                       LINES "1,,materiales,Cemento,bol,,2,\n2,,materiales,Cemento,bol,,2,31\n"}});
    assert_money(study, "costos.precio_unitario[1]", 60);
    assert_money(study, "costos.precio_unitario[2]", 62);
    assert_contains(messages(study), "«Cemento» tiene aquí otro precio");
    assert_int_equal(check_of(study, "costos.precios_unicos")->verdict, VERDICT_WARNING);
}

static void foreign_prices_are_converted_and_rounded(void **state) {
    static const char *const RATES[] = {"3.75", "0.266666666666667 USD/PEN"};
    for (size_t i = 0; i < COUNT_OF(RATES); i++) {
        Str yaml = str_format(*state,
                              "proyecto: {nombre: A, moneda: PEN, tipo_cambio: {USD: %s}}\n"
                              "costos: {presupuesto: [[1, Bomba, und, 2, 100.01 USD]]}\n",
                              RATES[i]);
        Study *study = RUN(*state, .yaml = yaml.data);
        assert_money(study, "costos.total", 2 * 375.04);
        assert_near(result(study, "costos.total[USD]", "USD"), 200.02, 1e-9);
    }
}

static void the_share_on_assumed_prices_goes_through_sub_analyses(void **state) {
    Study *study = RUN(*state, .yaml = TYPED "  precios: [[Cemento, bol, 10 USD (supuesto)]]\n",
                       .files = {{"p.csv", ITEMS "1,Dado,und,1,\n2,Cartel,und,1,50\n"},
                                 {"a.csv", LINES "1,,subpartida,mezcla,m3,,1,\n"
                                                 "mezcla,,materiales,Cemento,bol,,2,\n"
                                                 "mezcla,,materiales,Arena,m3,,1,30\n"}});
    assert_money(study, "costos.fraccion_supuesta", 0.20);
}

static void supervision_and_the_study_come_after_tax(void **state) {
    Study *study = RUN(*state, .yaml = PLAIN "  gastos_generales: 10 %\n  impuesto: 18 %\n"
                                             "  supervision: 5 %\n  estudio: {monto: 200}\n"
                                             "  otros: [{concepto: Terreno, monto: 50}]\n");
    assert_money(study, "costos.total_obra", 1298);
    assert_money(study, "costos.total", 1298 + 64.90 + 200 + 50);
}

static void direct_labour_and_included_tax_have_no_tax_line(void **state) {
    Study *study =
        RUN(*state, .yaml = "proyecto: {nombre: A, modalidad: administración directa}\n" PLAIN
                            "  gastos_generales: 10 %\n  utilidad: 5 %\n"
                            "  impuesto: 18 %\n");
    assert_money(study, "costos.total", 1100);
    assert_contains(messages(study), "«utilidad» no se aplica");
    study = RUN(*state, .yaml = "norma: pe-urbana\n" PLAIN "  impuesto: {incluido: sí}\n");
    assert_money(study, "costos.total", 1000);
    assert_money(RUN(*state, .yaml = "norma: pe-urbana\n" PLAIN), "costos.total", 1180);
}

static void overhead_may_be_itemised(void **state) {
    Study *study = RUN(*state, .yaml = PLAIN "  gastos_generales:\n    detalle:\n"
                                             "      - [Residente, mes, 0.5, 3, 100]\n"
                                             "      - {concepto: Seguro, precio: 25}\n");
    assert_money(study, "costos.gastos_generales", 175);
    assert_money(study, "costos.tasa_gastos_generales", 0.175);
}

static void own_rows_measure_an_item_with_deductions(void **state) {
    Study *study =
        RUN(*state, .yaml = "costos:\n"
                            "  presupuesto: [{item: 1, unidad: m2, precio_unitario: 2}]\n"
                            "  metrados:\n"
                            "    - {partida: 1, cantidad: 2, largo: 4.15 m, alto: 2.5 m}\n"
                            "    - {partida: 1, cantidad: -1, largo: 90 cm, alto: 2.05 m}\n");
    assert_money(study, "costos.cantidad[1]", 20.75 - 1.85);
}

static void codes_without_headings_are_grouped_by_what_tells_them_apart(void **state) {
    Study *study = RUN(*state, .yaml = "costos: {presupuesto: p.csv}",
                       .files = {{"p.csv", ITEMS "OE.1.1.1,A,m,1,1\nOE.4.2.3.1.1,B,m,1,2\n"
                                                 "OE.4.2.3.1.10,C,p²,1,4\n"}});
    assert_money(study, "costos.parcial[OE.4]", 6);
    assert_money(study, "costos.total", 7);
}

static void six_levels_are_the_most(void **state) {
#define HEADINGS ITEMS "1,A,,,\n1.1,B,,,\n1.1.1,C,,,\n1.1.1.1,D,,,\n1.1.1.1.1,E,,,\n"
    Study *study = RUN(*state, .yaml = "costos: {presupuesto: p.csv}",
                       .files = {{"p.csv", HEADINGS "1.1.1.1.1.1,F,m,2,3\n"}});
    assert_money(study, "costos.parcial[1.1]", 6);
    study = TRY(*state, .yaml = "costos: {presupuesto: p.csv}",
                .files = {{"p.csv", HEADINGS "1.1.1.1.1.1,F,,,\n1.1.1.1.1.1.1,G,m,2,3\n"}});
    assert_contains(messages(study), "séptimo nivel");
}

static void every_fault_is_named_in_one_run(void **state) {
    Study *study = TRY(*state, .yaml = TYPED "  precios: [[Arena, kg, 1]]\n",
                       .files = {{"p.csv", ITEMS "1,Sin precio,m,1,\n2,Ciclo,m,1,\n3,Tres,m,1,\n"
                                                 "3,Repetida,m,1,1\n4,Sin cantidad,m,,1\n"},
                                 {"a.csv", LINES "2,,subpartida,x,m,,1,\nx,,subpartida,2,m,,1,\n"
                                                 "3,,materiales,Cemento Portland,bol,,1,\n"
                                                 "3,,materiales,Arena,m3,,1,\n"
                                                 "3,,mano de obra,Peón,hh,1,,5\n"
                                                 "3,,subpartida,nada,m,,1,\n"
                                                 "3,,varios,Agua,m3,,1,1\n"}});
    static const char *const FAULTS[] = {
        "p.csv:2:1: error: la partida 1 «Sin precio» no tiene precio",
        "forman un ciclo: 2 → x → 2",
        "«Cemento Portland» del análisis «3» no tiene precio",
        "«Arena» se cotiza aquí por «kg»",
        "no tiene rendimiento",
        "la subpartida «nada»",
        "«varios» no es un grupo",
        "el ítem «3» ya está en p.csv:4",
        "«Sin cantidad» no tiene cantidad"};
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++)
        assert_contains(messages(study), FAULTS[i]);
    assert_null(ledger_find(study->ledger, S("costos.total")));
}

static void a_project_without_the_section_has_no_budget(void **state) {
    assert_null(ledger_table(RUN(*state, .yaml = "")->ledger, S("costos.presupuesto")));
    assert_contains(messages(TRY(*state, .yaml = "costos: {utilidad: 5 %}")), "ninguna partida");
}

static Study *measured(Arena *arena, const char *sheet) {
    return RUN(
        arena, .yaml = "costos: {presupuesto: p.csv, metrados: m.csv}",
        .files = {{"p.csv", ITEMS "01,Tierras,,,\n01.01,Excavación,m3,,10\n"}, {"m.csv", sheet}});
}

static void the_customary_take_off_sheet_is_read_whole(void **state) {
    Study *study = measured(
        *state, "Ítem,Descripción,Und,N° de elementos,Longitud,Ancho,Profundidad,Parcial,Total\n"
                "01,Tierras,,,,,,,\n01.01,Excavación,m3,,,,,,147\n,Tramo "
                "1,,2,100,0.6,1.2,144,\n,Cámara,,1,2,1,1.5,3,\n");
    assert_str(messages(study), "");
    assert_money(study, "costos.cantidad[01.01]", 147);
}

static void numbers_under_an_unknown_header_are_not_dropped_in_silence(void **state) {
    assert_contains(messages(measured(*state, "partida,área,alto\n01.01,40,0.2\n")),
                    "«área», y sus números no se usan");
    assert_str(messages(measured(*state, "fila,partida,largo\n1,01.01,40\n2,01.01,7\n")), "");
}

static void likely_slips_in_a_typed_budget_get_a_warning(void **state) {
    const char *const CASES[][3] = {
        {ITEMS "1,Obra,glb,1,30\n1.1,Parte,m,3,10\n", LINES "1.1,,material,Tubo,m,,1,10\n",
         "«1» se suma como una partida más"},
        {"ítem,descripción,unidad,cantidad,parcial\n1,Obra,m,3,300.00\n",
         LINES "1,,material,Tubo,m,,1,10\n", "no se usa este parcial"},
        {ITEMS "1,Obra,m,3,\n", LINES "1,,material,Tubo,m,,1,10\n1,,material,Tubo,m,,1,10\n",
         "su precio se duplica"},
        {ITEMS "1,Obra,m,3,\n", LINES "1,8,M.O.,Peón,hh,1,,10\n1,,equipo,Herramientas,%MO,,0.03,\n",
         "la cantidad es 3"},
        {ITEMS "1,Obra,m,3,\n", LINES "1,8,mano de obra,Capataz,mes,1,,900\n",
         "se cuenta en horas"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_contains(messages(RUN(*state, .yaml = TYPED,
                                     .files = {{"p.csv", CASES[i][0]}, {"a.csv", CASES[i][1]}})),
                        CASES[i][2]);
}

static void a_crew_paid_by_the_day_is_counted_in_days(void **state) {
    Study *study = RUN(*state, .yaml = TYPED,
                       .files = {{"p.csv", ITEMS "1,Obra,m,3,\n"},
                                 {"a.csv", LINES "1,8,mano de obra,Peón,h-día,2,,80\n"}});
    assert_money(study, "costos.precio_unitario[1]", 20);
}

static void a_budget_as_it_is_printed_is_read_whole(void **state) {
    Study *study = RUN(
        *state, .yaml = "proyecto: {nombre: P, moneda: PEN}\n" TYPED,
        .files = {
            {"p.csv",
             "Item,Descripción,Und.,Metrado,Precio (S/),Parcial (S/)\n01.00.00,OBRAS,,,,130.00\n"
             "01.01.00,Trazo,m,10,3.00,30.00\n01.02.00,Zanja,m3,10,,100.00\n02.00.00,OTRAS,,,,\n02."
             "01.00,Tubos,,,,\n"
             "02.01.01,Tubo,m,1,5,5\n,COSTO DIRECTO,,,,135\n,GASTOS GENERALES 10%,,,,13.5\n"},
            {"a.csv", "Item,Rendimiento,Grupo,Recurso,Unidad,Cuadrilla,Precio "
                      "S/.\n01.02.00,4,M.O.,Peón,hh,1,5\n"}});
    assert_str(messages(study), "");
    assert_money(study, "costos.parcial[01.00.00]", 130);
    assert_money(study, "costos.parcial[02.00.00]", 5);
    assert_money(study, "costos.costo_directo", 135);
}

static void a_nameless_last_row_is_not_added_to_the_take_off(void **state) {
    Study *study = TRY(
        *state, .yaml = "costos: {presupuesto: p.csv, metrados: m.csv}",
        .files = {{"p.csv", ITEMS "1,Tubo,m,,10\n"}, {"m.csv", "partida,largo\n1,40\n1,7\n,47\n"}});
    assert_contains(messages(study), "m.csv:4:1: error: falta la partida");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_worked_case_gives_its_values),
        ARENA_TEST(one_price_reaches_every_analysis),
        ARENA_TEST(amounts_are_spelled_in_spanish),
        ARENA_TEST(hours_decimals_and_day_hire_set_a_crews_quantity),
        ARENA_TEST(equipment_may_have_its_own_output),
        ARENA_TEST(a_foreman_is_a_share_of_the_rest_of_the_labour),
        ARENA_TEST(no_other_percentage_passes_in_silence),
        ARENA_TEST(a_price_on_a_line_wins_over_the_list_and_warns),
        ARENA_TEST(foreign_prices_are_converted_and_rounded),
        ARENA_TEST(the_share_on_assumed_prices_goes_through_sub_analyses),
        ARENA_TEST(supervision_and_the_study_come_after_tax),
        ARENA_TEST(direct_labour_and_included_tax_have_no_tax_line),
        ARENA_TEST(overhead_may_be_itemised),
        ARENA_TEST(own_rows_measure_an_item_with_deductions),
        ARENA_TEST(codes_without_headings_are_grouped_by_what_tells_them_apart),
        ARENA_TEST(six_levels_are_the_most),
        ARENA_TEST(every_fault_is_named_in_one_run),
        ARENA_TEST(a_project_without_the_section_has_no_budget),
        ARENA_TEST(the_customary_take_off_sheet_is_read_whole),
        ARENA_TEST(numbers_under_an_unknown_header_are_not_dropped_in_silence),
        ARENA_TEST(likely_slips_in_a_typed_budget_get_a_warning),
        ARENA_TEST(a_crew_paid_by_the_day_is_counted_in_days),
        ARENA_TEST(a_budget_as_it_is_printed_is_read_whole),
        ARENA_TEST(a_nameless_last_row_is_not_added_to_the_take_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
