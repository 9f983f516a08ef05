// A type of component or a kind of structure with no template of its own is still reported whole.
#include "support/report.h"

#include "components/registry.h"
#include "design/structure.h"

static const Formula FILTER_AREA = {
    "Área de filtración",
    "A = Q / v",
    .symbols = {{"A", "área de filtración", "m²"},
                {"Q", "caudal", "l/s"},
                {"v", "tasa de filtración", "m/h"}},
};

static const Key FILTER_KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"caudal", KEY_QUANTITY, "Caudal filtrado", .unit = "l/s", .required = true},
    {"tasa_de_paso", KEY_QUANTITY, "Tasa de filtración", .unit = "m/h", .required = true},
    {0},
};

static void size_filter(Component *filter) {
    Ref area = apply(filter->scope, "area", &FILTER_AREA, input(filter->keys, "caudal"),
                     input(filter->keys, "tasa_de_paso"));
    Ref most = constant(filter->scope, "area_maxima", (Label){"Área del terreno", "A_t", "m²"},
                        "30 m²", "prueba");
    check_within(filter->scope, area, (Limits){NULL, most});
    Table *beds = table_create(filter->scope, "lechos", "Lechos del filtro",
                               (const ColumnSpec[]){{"lecho", "Lecho"}, {0}});
    table_row(beds, NULL);
    put_text(beds, S("Arena fina"));
}

static const ComponentType SAND_FILTER = {
    .name = "galeria_de_arena",
    .label = "Galería de arena",
    .noun = {"galería de arena", "galerías de arena", .feminine = true},
    .keys = FILTER_KEYS,
    .surface = &(const SurfaceOffer){.treats = true},
    .stages = {[STAGE_DESIGN] = size_filter},
};

static void measure(Structure *meter) {
    same_as(meter->scope, "caudal_medido", (Label){"Caudal que se mide", "Q_m"}, meter->site.flow);
}

static const StructureKind METER = {
    .name = "caja_de_aforo",
    .label = "Caja de aforo",
    .noun = {"caja de aforo", "cajas de aforo", .feminine = true},
    .tag = "CA",
    .key = "cajas_de_aforo",
    .at_chainage = true,
    .calculate = measure,
};

static const Registry REGISTRY = {(const ComponentType *const[]){&SAND_FILTER, NULL},
                                  (const StructureKind *const[]){&METER, NULL}, &BUILT_IN_REGISTRY};

// 1 l/s is 3.6 m³/h, which at 0.1 m/h takes 36 m².
static const char VILLAGE[] =
    "sistema:\n"
    "  toma: {tipo: captacion, cota: 100 m}\n"
    "  linea: {tipo: linea_conduccion, desde: toma, longitud: 300 m, caudal: 1 l/s,\n"
    "          tuberia: {material: PVC, diametro: 50 mm, interior: 45 mm, coeficiente_c: 150},\n"
    "          cajas_de_aforo: [{progresiva: 0+120}, {progresiva: 0+200}]}\n"
    "  tanque: {tipo: tanque, desde: linea, cota: 60 m, cota_llegada: 62 m}\n"
    "  filtro: {tipo: galeria_de_arena, desde: tanque, caudal: 1 l/s, tasa_de_paso: 0.1 m/h}\n";

static Str report_of(Arena *arena, const char *document, Project project) {
    project.yaml = VILLAGE;
    StudyRequest request = project_request(arena, project);
    request.registry = &REGISTRY;
    Diagnostics diagnostics = {arena};
    const Study *study = study_run(arena, &diagnostics, request);
    assert_str(messages(study), "");
    Str text = report_text(study, document);
    assert_str(messages(study), "");
    return text;
}

static void a_type_with_no_template_shows_its_data_calculation_and_checks(void **state) {
    for (const char *const *name = BUILT_IN_DOCUMENTS; *name; name++) {
        Str text = report_of(*state, *name, (Project){0});
        assert_contains(text,
                        "# Galería de arena\nLa galería de arena recibe el agua de «Tanque».");
        assert_contains(text, "Tasa de filtración |  | 0.1 | m/h");
        assert_contains(text, "A = (Q)/(v) = (1 l/s)/(0.1 m/h) = 36.00 m²");
        assert_contains(text, "Lechos del filtro\nLecho\nArena fina");
        assert_contains(text, "**Área de filtración: 36");
        assert_contains(text, "- Galería de arena para 1 l/s");
    }
    Str text = report_of(*state, "monografia", (Project){0});
    assert_contains(text, "un tanque y una galería de arena)");
    assert_contains(text, "Una galería de arena trata el agua, con un caudal de 1 l/s.");
    assert_contains(text, "La galería de arena se opera y se conserva");
}

static void each_structure_is_shown_under_its_host(void **state) {
    Str text = report_of(*state, "memoria", (Project){0});
    text = str_skip(text, str_find(text, S("# Línea de conducción")));
    text = str_slice(text, 0, str_find(text, S("# Tanque")));
    assert_contains(text, "## Caja de aforo CA-1\nLa caja de aforo está en la progresiva 0+120");
    assert_contains(text, "## Caja de aforo CA-2\nLa caja de aforo está en la progresiva 0+200");
    assert_contains(text, "Caudal que se mide");
}

static void a_projects_own_templates_take_the_place_of_the_general_ones(void **state) {
    Str text = report_of(
        *state, "memoria",
        (Project){
            .files = {{"documentos/componentes/galeria_de_arena.md",
                       "Pasa a {{ c.tasa_de_paso }}{% si c.lavado_inverso %}, y se lava{% fin %}."},
                      {"documentos/estructuras/caja_de_aforo.md",
                       "Mide {{ e.caudal_medido }} de «{{ c.nombre }}»."}}});
    assert_contains(text, "# Galería de arena\nPasa a 0.1 m/h.\n");
    assert_contains(text, "CA-2\nMide 1 l/s de «Línea de conducción».");
}

static void a_name_that_is_typed_whole_has_no_fallback(void **state) {
    assert_contains(EXPAND(*state, "{% incluir \"componentes/pozzo.md\" %}", .yaml = ""),
                    "no existe la plantilla");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_type_with_no_template_shows_its_data_calculation_and_checks),
        ARENA_TEST(each_structure_is_shown_under_its_host),
        ARENA_TEST(a_projects_own_templates_take_the_place_of_the_general_ones),
        ARENA_TEST(a_name_that_is_typed_whole_has_no_fallback),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
