// A kind of work that only a project's or an agency's own files know, declared under a component.
#include "support/site.h"

#include "ledger/check.h"

// A tower costs 16 hh × 3 + 50 kg × 2 = 148. A metre of cable, 2 hh × 3, 5 % of that for tools and
// 1.05 m × 4: 10.50.
#define CROSSING_ITEMS                                                                             \
    "moneda: USD\n"                                                                                \
    "precios: [[Montador, hh, 3], [Perfil de acero, kg, 2], [Cable de acero, m, 4]]\n"             \
    "partidas:\n"                                                                                  \
    "  torre_de_cruce:\n"                                                                          \
    "    descripcion: Torre de cruce\n"                                                            \
    "    unidad: und\n"                                                                            \
    "    etapa: 30\n"                                                                              \
    "    rendimiento: 0.5\n"                                                                       \
    "    vida_util: 10 años\n"                                                                    \
    "    mano_de_obra: [[Montador, hh, 1]]\n"                                                      \
    "    materiales: [[Perfil de acero, kg, 50]]\n"                                                \
    "  cable:\n"                                                                                   \
    "    descripcion: Cable para tubería de {diametro}\n"                                         \
    "    unidad: m\n"                                                                              \
    "    etapa: 60\n"                                                                              \
    "    rendimiento: 12\n"                                                                        \
    "    mano_de_obra: [[Montador, hh, 3]]\n"                                                      \
    "    materiales: [[Cable de acero, m, 1.05]]\n"                                                \
    "    herramientas: 5\n"                                                                        \
    "    especificacion:\n"                                                                        \
    "      descripcion: Cable del que cuelga el tubo.\n"                                           \
    "      ejecucion: Se tensa antes de colgar el tubo.\n"                                         \
    "      requisitos: [{texto: \"Debe sostener un tubo de {diametro}.\"}]\n"
#define CROSSING_DATA                                                                              \
    "obras:\n"                                                                                     \
    "  cruce:\n"                                                                                   \
    "    datos:\n"                                                                                 \
    "      - {dato: luz, de: luz, unidad: m}\n"                                                    \
    "      - {dato: diametro, de: diametro_nominal, unidad: mm}\n"
#define CROSSING_RULES                                                                             \
    CROSSING_DATA "    metrados:\n"                                                                \
                  "      - {partida: cable, si: luz > 5, largo: luz, veces: 1.2}\n"                \
                  "      - {partida: torre_de_cruce, si: luz > 5, cantidad: 2}\n"
#define CROSSINGS CROSSING_ITEMS CROSSING_RULES
#define PLAIN "utilidad: 5 %"

static Site *site_with_library(Arena *arena, const char *library) {
    return site_with(arena, (Project){.files = {{"partidas/cruces.yaml", library}}});
}

static const Scope *add_line(Site *site, const char *name) {
    return with_data(site_component(site, name, "Línea de conducción"), "diametro_nominal=63 mm");
}

// Its scope is «linea.cruces.N».
static void add_crossing(Site *site, const Scope *line, int number, const char *data) {
    const Scope *all = scope_child(line, S("cruces"), S("Cruces"));
    const Scope *one = scope_child(all, str_format(line->arena, "%d", number),
                                   str_format(line->arena, "Cruce %d", number));
    works_add(&site->works,
              (Work){.kind = "cruce", .about = with_data(one, data), .structure = true});
}

static Site *with_two_crossings(Site *site) {
    const Scope *line = add_line(site, "linea");
    add_crossing(site, line, 1, "luz=20 m");
    add_crossing(site, line, 2, "luz=0.03 km");
    return site;
}

static void assert_value(const Study *study, const char *id, double expected) {
    assert_near(entry_of(study, id)->value, expected, 1e-9);
}

static void several_add_up_in_their_hosts_chapter(void **state) {
    Study *study = costs_of(with_two_crossings(site_with_library(*state, CROSSINGS)), PLAIN);
    assert_value(study, "costos.cantidad[linea.cable]", 60);
    assert_value(study, "costos.precio_unitario[linea.cable]", 10.50);
    assert_value(study, "costos.cantidad[linea.torre_de_cruce]", 4);
    assert_value(study, "costos.parcial[linea]", 630 + 592);
    assert_value(study, "costos.cantidad_insumo[montador]", 60 * 2 + 4 * 16);
    assert_int_equal(count_checks(study->ledger, VERDICT_WARNING), 0);
    Str sheet = section_text(study, "costos/metrados.md");
    assert_contains(sheet, "Cruce 1 |  | 20.00 | 1.20 | 24.00");
    assert_contains(sheet, "Cruce 2 |  | 30.00 | 1.20 | 36.00");
}

static void they_are_scheduled_by_their_stages_and_outputs(void **state) {
    Study *study = costs_of(with_two_crossings(site_with_library(*state, CROSSINGS)), PLAIN);
    // 8 and 5 days of work, at six a week.
    assert_near(result(study, "costos.cronograma.duracion[linea.torre_de_cruce]", "d"), 10, 0);
    assert_near(result(study, "costos.cronograma.duracion[linea.cable]", "d"), 6, 0);
    assert_near(result(study, "costos.cronograma.inicio[linea.cable]", "d"),
                result(study, "costos.cronograma.fin[linea.torre_de_cruce]", "d"), 0);
}

static void its_own_datum_wins_over_its_hosts_and_gives_another_item(void **state) {
    Site *site = site_with_library(*state, CROSSINGS);
    const Scope *line = add_line(site, "linea");
    add_crossing(site, line, 1, "luz=20 m");
    add_crossing(site, line, 2, "luz=10 m|diametro_nominal=90 mm");
    Study *study = costs_of(site, PLAIN);
    assert_value(study, "costos.cantidad[linea.cable.63_mm]", 24);
    assert_value(study, "costos.cantidad[linea.cable.90_mm]", 12);
    Str texts = section_text(study, "costos/especificaciones.md");
    assert_contains(texts, "Debe sostener un tubo de 63 mm.");
    assert_contains(texts, "Debe sostener un tubo de 90 mm.");
    assert_contains(texts, "Se tensa antes de colgar el tubo.");
}

static void each_host_has_its_own_whether_they_are_keyed_or_named(void **state) {
    Site *site = with_two_crossings(site_with_library(*state, CROSSINGS));
    const Scope *all = scope_child(add_line(site, "otra"), S("cruces"), S("Cruces"));
    const Scope *keyed = with_data(scope_keyed(all, S("1"), S("Quebrada")), "luz=10 m");
    works_add(&site->works, (Work){.kind = "cruce", .about = keyed, .structure = true});
    Study *study = costs_of(site, PLAIN);
    assert_value(study, "costos.parcial[linea]", 1222);
    assert_value(study, "costos.parcial[otra]", 12 * 10.50 + 2 * 148);
}

static void an_agency_may_define_it_and_the_project_quote_it(void **state) {
    StudyRequest request = project_request(*state, (Project){.yaml = ""});
    request.folders.overrides = scratch_folder(*state);
    write_file(*state, request.folders.overrides, "partidas/cruces.yaml", S(CROSSINGS));
    Diagnostics diagnostics = {*state};
    Site *site = with_two_crossings(site_of(study_run(*state, &diagnostics, request)));
    Study *study = costs_of(site, "precios: [[Perfil de acero, kg, 3]]");
    assert_value(study, "costos.parcial[linea]", 630 + 4 * (48 + 150));
}

static void what_wears_out_of_it_reaches_the_tariff(void **state) {
    Site *site = with_two_crossings(site_with_library(*state, CROSSINGS));
    costs_of(site, "cronograma: no");
    Study *study = try_evaluation(site, NULL,
                                  "{tasa_descuento: 8 %, periodo: 20 años, viviendas: 10, "
                                  "mantenimiento: 0 %, reserva: 0 %}");
    assert_near(result(study, "evaluacion.tarifa", "USD/mes"), 592.0 / 10 / 12 / 10, 1e-9);
}

static void a_plain_price_needs_no_analysis(void **state) {
    const char *library = "obras:\n  cruce:\n    datos: [{dato: luz, de: luz, unidad: m}]\n"
                          "    metrados: [{partida: cruce_aereo, largo: luz}]\n"
                          "partidas:\n"
                          "  cruce_aereo: {descripcion: Cruce aéreo, unidad: m, precio: 80}\n";
    Study *study = costs_of(with_two_crossings(site_with_library(*state, library)), PLAIN);
    assert_value(study, "costos.parcial[linea.cruce_aereo]", 50 * 80);
    assert_near(result(study, "costos.cronograma.duracion_sin_rendimiento", "d"), 5, 0);
}

static void a_kind_that_no_file_has_is_an_error(void **state) {
    Study *study = try_costs(with_two_crossings(site_with(*state, (Project){0})), PLAIN);
    assert_true(study->diagnostics->errors > 0);
    assert_contains(messages(study), "no tiene reglas para la obra «cruce»");
    assert_contains(messages(study), "bajo «obras», con el nombre «cruce»");
    study = try_costs(with_two_crossings(site_with_library(*state, "obras: {cruces: {}}")), PLAIN);
    assert_contains(messages(study), "hay reglas para «cruces»");
}

static Str missing_from(const Study *study) {
    const Check *check = ledger_check(study->ledger, S("costos.obras_sin_metrar"));
    return check ? check->message : S("");
}

static void one_that_no_rule_fits_is_named_and_qualifies_the_conclusion(void **state) {
    Site *site = site_with_library(*state, CROSSINGS);
    const Scope *line = add_line(site, "linea");
    add_crossing(site, line, 1, "luz=20 m");
    add_crossing(site, line, 2, "luz=4 m");
    add_crossing(site, line, 3, "");
    add_crossing(site, line, 4, "luz=0 m"); // there is nothing of it to miss
    assert_contains(missing_from(costs_of(site, PLAIN)),
                    "no incluye «Cruce 2» de «Línea de conducción» ni «Cruce 3» de «Línea de "
                    "conducción», porque");
    Study *study = try_evaluation(site, NULL, "{tasa_descuento: 8 %, periodo: 20 años}");
    assert_str(entry_of(study, "evaluacion.conclusion")->text, "condicionado");
}

static Str missing_beside_a_valve(Arena *arena, const char *library, int crossings) {
    Site *site = site_with_library(arena, library);
    const Scope *line = add_line(site, "linea");
    works_add(&site->works, (Work){.kind = "valvula", .about = line});
    for (int i = 1; i <= crossings; i++)
        add_crossing(site, line, i, "luz=20 m");
    return missing_from(costs_of(site, PLAIN));
}

static void a_kind_without_rows_is_missing_unless_it_is_left_empty_on_purpose(void **state) {
    assert_contains(missing_beside_a_valve(*state, CROSSING_DATA, 1), "«Cruce 1» de «Línea");
    assert_contains(missing_beside_a_valve(*state, CROSSING_DATA, 9),
                    "«Cruce 4» de «Línea de conducción» ni otras 5 obras");
    assert_str(missing_beside_a_valve(*state, "obras: {cruce: {}}", 1), "");
}

// A line that is still to be built, with two crossings.
static Site *new_line(Arena *arena, const char *library) {
    Site *site = with_two_crossings(site_with_library(arena, library));
    VEC_PUSH(arena, site->works.expected, scope_top(site->works.list.items[0].about));
    return site;
}

static void a_host_with_nothing_measured_is_named_once(void **state) {
    Study *study = costs_of(new_line(*state, CROSSING_DATA),
                            "{metrar_diseno: sí, presupuesto: [[1, Cerco, m, 10, 5]]}");
    assert_contains(missing_from(study), "no incluye «Línea de conducción», porque");
}

static void its_structures_do_not_stand_for_a_new_host(void **state) {
    assert_contains(missing_from(costs_of(new_line(*state, CROSSINGS), PLAIN)),
                    "no incluye «Línea de conducción», porque");
}

static void a_chapter_of_its_own_does_not_leave_a_component_missing(void **state) {
    Site *site = new_line(*state, CROSSINGS "    capitulo: Cruces aéreos\n");
    site->works.list.items[0].structure = false;
    Study *study = costs_of(site, PLAIN);
    assert_value(study, "costos.parcial[cruce]", 1222);
    assert_str(missing_from(study), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(several_add_up_in_their_hosts_chapter),
        ARENA_TEST(they_are_scheduled_by_their_stages_and_outputs),
        ARENA_TEST(its_own_datum_wins_over_its_hosts_and_gives_another_item),
        ARENA_TEST(each_host_has_its_own_whether_they_are_keyed_or_named),
        ARENA_TEST(an_agency_may_define_it_and_the_project_quote_it),
        ARENA_TEST(what_wears_out_of_it_reaches_the_tariff),
        ARENA_TEST(a_plain_price_needs_no_analysis),
        ARENA_TEST(a_kind_that_no_file_has_is_an_error),
        ARENA_TEST(one_that_no_rule_fits_is_named_and_qualifies_the_conclusion),
        ARENA_TEST(a_kind_without_rows_is_missing_unless_it_is_left_empty_on_purpose),
        ARENA_TEST(a_host_with_nothing_measured_is_named_once),
        ARENA_TEST(its_structures_do_not_stand_for_a_new_host),
        ARENA_TEST(a_chapter_of_its_own_does_not_leave_a_component_missing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
