// A station and a structure that src/ has never heard of. docs/architecture.md walks through them.
#include "api/caudal.h"
#include "components/registry.h"
#include "design/model/builder.h"
#include "design/pumps/pumps.h"
#include "design/structure.h"
#include "figures/detail.h"
#include "support/project.h"

// A windmill: a station that pumps while the wind blows.

static const Key MILL_KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"horas_viento", KEY_QUANTITY, "Horas de viento al día", "N", "h", "1 h .. 24 h",
     .required = true, .example = "10 h", .help = "Horas en que el viento mueve la bomba."},
    {"eficiencia", KEY_QUANTITY, "Eficiencia del molino", "η", "%", "5 % .. 100 %",
     .fallback = "50 %", .assumed = true, .help = "La del rotor con su bomba."},
    {0},
};

FORMULA(MILL_FLOW) = {
    .title = "Caudal del molino",
    .equation = "Q_b = Q_md * (24 h) / N",
    .symbols = {{"Q_b", "caudal del molino", "l/s"},
                {"Q_md", "caudal máximo diario", "l/s"},
                {"N", "horas de viento", "h"}},
    .source = "continuidad",
    .example = "Q_md = 3 l/s, N = 12 h: 6 l/s",
};

FORMULA(MILL_POWER) = {
    .title = "Potencia del rotor",
    .equation = "P = Q_b * H / (76 * η)",
    .symbols = {{"P", "potencia del rotor", "HP"},
                {"Q_b", "caudal del molino", "l/s"},
                {"H", "carga dinámica total", "m"},
                {"η", "eficiencia", ""}},
    .source = "potencia hidráulica",
    .example = "Q_b = 6 l/s, H = 38 m, η = 50 %: 6 HP",
    .empirical = true,
};

static void mill_set_flow(Component *mill) {
    mill->pumps->hours = input(mill->keys, "horas_viento");
    mill->flow = apply(mill->scope, "caudal", &MILL_FLOW, mill->load.peak_day, mill->pumps->hours);
}

static void mill_design(Component *mill) {
    mill->pumps->duty = note_count(mill->scope, "molinos", "Molinos", 1);
    mill->pumps->suction_level = level_offered_to(mill);
}

static PumpPower mill_power(const Component *mill, const Scope *scope, bool built, Ref head,
                            Ref quoted) {
    (void)built, (void)quoted;
    Ref power =
        apply(scope, "potencia", &MILL_POWER, mill->flow, head, input(mill->keys, "eficiencia"));
    return (PumpPower){head, power, power, power, power, power};
}

static void mill_declare(Component *mill) {
    static const Consumable GREASE = {.name = "grasa", .label = "Grasa", .symbol = "C_g"};
    Ref use = constant(mill->scope, "grasa", (Label){"Grasa"}, "6 kg/año", "dato de la prueba");
    declare_work(mill, (Work){"molino", mill->scope});
    works_consume(mill->design->works, (Consumption){&GREASE, mill->scope, use});
}

static const PumpsOffer MILL_PUMPS = {.power = mill_power};

static const Icon MILL_ICON = {{{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                                {PEN_LINE, 3, {{-4, -9}, {0, 5}, {4, -9}}},
                                {PEN_BODY, 1, {{0, 5}}, 4.5}}};

static const ComponentType MILL_TYPE = {
    .name = "molino",
    .label = "Molino de viento",
    .noun = {"molino de viento", "molinos de viento"},
    .help = "Bomba movida por el viento.",
    .keys = MILL_KEYS,
    .icon = &MILL_ICON,
    .key_figures = {{"caudal", "Q = "}, {"potencia", "rotor de "}},
    .pumps = &MILL_PUMPS,
    .stages =
        {[STAGE_FLOWS] = mill_set_flow, [STAGE_DESIGN] = mill_design, [STAGE_WORKS] = mill_declare},
};

// A meter in its box: a structure on a line, or at a node.

static const Key METER_COLUMNS[] = {
    {"lado", KEY_QUANTITY, "Lado de la caja", "B", "m", "0.3 m .. 3 m", .fallback = "0.80 m",
     .help = "Lado interior."},
    {"presion_nominal", KEY_QUANTITY, "Presión nominal del medidor", "PN", "mca", "> 0 mca ..",
     .fallback = "160 mca", .help = "La que resiste el medidor."},
    {0},
};

FORMULA(BOX_CONCRETE) = {
    .title = "Concreto de la caja",
    .equation = "V = ((B + (0.2 m))^2 - B^2) * (1 m)",
    .symbols = {{"V", "concreto de los muros", "m³"}, {"B", "lado interior", "m"}},
    .source = "muros de 0.10 m, y 1 m de alto",
    .example = "B = 0.8 m: 0.36 m³",
};

static void draw_box(Detail *detail, const void *data) {
    double side = *(const double *)data;
    Rect outside = {-0.1, -0.1, side + 0.1, side + 0.1};
    detail_fit(detail, outside, (Rect){4, 4, 14, 4});
    detail_fill_rect(detail, detail_rect(detail, outside), MATERIAL_CONCRETE);
    detail_fill_rect(detail, detail_rect(detail, (Rect){0, 0, side, side}), MATERIAL_VOID);
    detail_dimension(detail, detail_point(detail, 0, 0), detail_point(detail, side, 0), -4,
                     detail_metres(detail, side));
    detail_callout(detail, detail_point(detail, side + 0.05, side / 2), S("Muro de la caja"));
}

static const DetailKind BOX_DETAIL = {.draw = draw_box};

static void meter_calculate(Structure *meter) {
    Ref side = input(meter->keys, "lado");
    apply(meter->scope, "concreto", &BOX_CONCRETE, side);
    if (meter->highest_pressure)
        check_within(meter->scope, meter->highest_pressure,
                     (Limits){.high = input(meter->keys, "presion_nominal")});
    double metres = value_of(side);
    const char *caption =
        str_format(meter->scope->arena, "%.*s: planta", SV(meter->scope->title)).data;
    detail_figure(meter->scope, "planta", caption, &BOX_DETAIL, &metres, sizeof metres);
}

static void meter_add_to_model(const Structure *meter, ModelCursor *cursor) {
    Str id =
        str_format(cursor->builder->arena, "%.*s-%.*s", SV(meter->host->name), SV(meter->name));
    add_model_valve(cursor, NET_TCV, id, 0.01);
}

static const StructureKind METER_STRUCTURE = {
    .name = "medidor",
    .label = "Caja de medición",
    .noun = {"caja de medición", "cajas de medición", .feminine = true},
    .tag = "CM",
    .key = "medidores",
    .help = "Medidores de caudal, cada uno en su caja.",
    .columns = METER_COLUMNS,
    .at_chainage = true,
    .at_node = true,
    .on_profile = true,
    .profile_mark = PROFILE_VALVE,
    .on_plan = true,
    .plan_mark = PLAN_VALVE,
    .calculate = meter_calculate,
    .add_to_model = meter_add_to_model,
};

// A type that offers pumps, and says nothing of them.
static const ComponentType IDLE_TYPE = {
    .name = "inerte",
    .label = "Equipo inerte",
    .noun = {"equipo", "equipos"},
    .help = "No hace nada.",
    .keys = COMPONENT_KEYS,
    .pumps = &MILL_PUMPS,
};

static const ComponentType *const TYPES[] = {&MILL_TYPE, &IDLE_TYPE, NULL};
static const StructureKind *const STRUCTURES[] = {&METER_STRUCTURE, NULL};
static const Registry REGISTRY = {TYPES, STRUCTURES, &BUILT_IN_REGISTRY};

// The project.

static const char PROJECT[] =
    "formato: 1\n"
    "proyecto: {nombre: Agua del cerro, moneda: USD}\n"
    "documento: expediente\n"
    "demanda: {caudal_medio: 2 l/s, factor_maximo_diario: 1.5, factor_maximo_horario: 2}\n"
    "sistema:\n"
    "  toma: {tipo: captacion, cota: 100 m, caudal_estiaje: 8 l/s}\n"
    "  molino: {%s, desde: toma}\n"
    "  linea:\n"
    "    tipo: linea_impulsion\n"
    "    desde: molino\n"
    "    distancias: inclinadas\n"
    "    perfil: [[0, 100], [300, 115], [500, 127]]\n"
    "    tuberia: {interior: 80 mm, espesor: 4 mm, coeficiente_c: 150, presion_nominal: 150 mca}\n"
    "    medidores: %s\n"
    "  tanque: {tipo: tanque, desde: linea, cota: 127 m, cota_llegada: 130 m, regulacion: 25 %%}\n"
    "  red:\n"
    "    tipo: red\n"
    "    desde: tanque\n"
    "    tuberia: {serie: PVC SDR 26}\n"
    "    nudos: [[A, 120 m], [B, 105 m], [C, 102 m]]\n"
    "    tramos: [[T1, A, B, 200 m, 3\"], [T2, C, B, 150 m, 3\"]]\n"
    "    medidores: [{nudo: %s}]\n"
    "costos: {utilidad: 5 %%}\n"
    "evaluacion: {tasa_descuento: 8 %%, periodo: 20 años, viviendas: 200, precios_consumibles: "
    "{grasa: 9 USD/kg}}\n";

static const char RULES[] =
    "obras:\n"
    "  molino:\n"
    "    datos: [{dato: potencia, de: potencia, unidad: HP}]\n"
    "    metrados: [{partida: molino, cantidad: 1}]\n"
    "  medidor:\n"
    "    datos: [{dato: concreto, de: concreto, unidad: m³}]\n"
    "    metrados: [{partida: caja, cantidad: concreto}]\n"
    "partidas:\n"
    "  molino: {descripcion: Molino de viento con su torre, unidad: und, precio: 7000}\n"
    "  caja: {descripcion: Concreto en cajas de medición, unidad: m³, precio: 250}\n";

typedef struct {
    const char *station, *meters, *node; // NULL takes the usual one
    const char *meter_template;
} Variation;

static CaudalSession *begin(void) {
    CaudalSession *session = caudal_begin();
    caudal_set_share(session, ".");
    caudal_set_registry(session, &REGISTRY);
    return session;
}

static CaudalProject *open_project(CaudalSession *session, Variation with) {
    const char *yaml = caudal_text(
        session, PROJECT, with.station ? with.station : "tipo: molino, horas_viento: 12 h",
        with.meters ? with.meters : "[{progresiva: 0+120}, {progresiva: 0+300, lado: 1.4 m}]",
        with.node ? with.node : "B");
    CaudalFile files[] = {{"proyecto.yaml", yaml, strlen(yaml)},
                          {"partidas/propias.yaml", RULES, strlen(RULES)}};
    if (with.meter_template) {
        CaudalFile page = {"documentos/estructuras/medidor.md", with.meter_template,
                           strlen(with.meter_template)};
        caudal_set_templates(session, NULL, (CaudalFiles){&page, 1});
    }
    return caudal_open(session, NULL, (CaudalFiles){files, COUNT_OF(files)});
}

static CaudalStudy *run(CaudalSession *session, Variation with) {
    CaudalStudy *study = caudal_run(open_project(session, with));
    if (!study)
        fail_msg("%s", caudal_diagnostics_text(session));
    return study;
}

// All the files of one format, end to end.
static Str rendered(Arena *arena, CaudalSession *session, CaudalStudy *study, const char *format) {
    CaudalFiles files = caudal_render(study, format);
    if (files.count == 0)
        fail_msg("%s: %s", format, caudal_diagnostics_text(session));
    Buffer all = {arena};
    for (size_t i = 0; i < files.count; i++)
        buffer_add(&all, (Str){files.items[i].bytes, files.items[i].size});
    return buffer_str(&all);
}

// By poppler.
static Str report_text(Arena *arena, CaudalSession *session, CaudalStudy *study) {
    Str folder = scratch_folder(arena);
    write_file(arena, folder, "informe.pdf", rendered(arena, session, study, "informe.pdf"));
    const char *command =
        str_format(arena, "pdftotext '%.*s/informe.pdf' - | tr -s '\\n' ' '", SV(folder)).data;
    FILE *pipe = popen(command, "r"); // NOLINT(cert-env33-c)
    assert_non_null(pipe);
    Buffer text = {arena};
    for (int byte = fgetc(pipe); byte != EOF; byte = fgetc(pipe))
        buffer_add_byte(&text, (char)byte);
    assert_int_equal(pclose(pipe), 0);
    return buffer_str(&text);
}

// By Hazen-Williams, for 6 l/s in the line's pipe.
static double loss_over(double length) {
    return 10.67 * length * pow(0.006 / 150, 1.852) / pow(0.08, 4.87);
}

static void both_are_calculated(void **state) {
    (void)state;
    CaudalSession *session = begin();
    CaudalStudy *study = run(session, (Variation){0});
    double head = 30 + loss_over(500);
    assert_near(caudal_number(study, "linea.caudal", "l/s"), 6, 1e-12);
    assert_near(caudal_number(study, "molino.carga", "m"), head, 0.01);
    assert_near(caudal_number(study, "molino.potencia", "HP"), 6 * head / 38, 0.002);
    // At 0+120 the ground is at 106 m, and the axis under 1 m of cover and half the pipe.
    assert_near(caudal_number(study, "linea.medidores.presion[1]", "m"),
                130 + loss_over(380) - (106 - 1.044), 0.01);
    assert_near(caudal_number(study, "linea.medidores.concreto[2]", "m³"), 1.6 * 1.6 - 1.4 * 1.4,
                1e-12);
    assert_near(caudal_number(study, "red.medidores.cota_terreno[1]", "m"), 105, 0);
    caudal_end(session);
}

static void both_are_priced(void **state) {
    (void)state;
    CaudalSession *session = begin();
    CaudalStudy *study = run(session, (Variation){0});
    assert_near(caudal_number(study, "costos.parcial[molino.molino]", "USD"), 7000, 0);
    assert_near(caudal_number(study, "costos.parcial[linea.caja]", "USD"), 250 * (0.36 + 0.60),
                1e-9);
    assert_near(caudal_number(study, "costos.parcial[red.caja]", "USD"), 250 * 0.36, 1e-9);
    assert_near(caudal_number(study, "evaluacion.grasa_horizonte", "USD"), 6 * 9, 0.005);
    study = run(session,
                (Variation){.meters = "[{progresiva: 0+120, existente: sí}, {progresiva: 0+300}]"});
    assert_near(caudal_number(study, "costos.parcial[linea.caja]", "USD"), 250 * 0.36, 1e-9);
    caudal_end(session);
}

static void both_are_drawn_and_reported(void **state) {
    CaudalSession *session = begin();
    CaudalStudy *study = run(session, (Variation){0});

    Str drawings = rendered(*state, session, study, "planos/*.dxf");
    assert_contains(drawings, "CM-2");
    assert_contains(drawings, "Muro de la caja");
    assert_contains(drawings, "1.40 m");
    Str text = report_text(*state, session, study);
    const char *const PRINTED[] = {
        "rotor de", "Potencia del rotor",           "Caja de medición CM-2", "Concreto de la caja",
        "B, CM-1",  "Molino de viento con su torre"};
    for (size_t i = 0; i < COUNT_OF(PRINTED); i++)
        assert_contains(text, PRINTED[i]);
    caudal_end(session);
}

static void a_structure_may_have_prose_of_its_own(void **state) {
    CaudalSession *session = begin();
    CaudalStudy *study =
        run(session, (Variation){.meter_template = "Sus muros llevan {{ e.concreto }}.\n"});
    assert_contains(report_text(*state, session, study), "Sus muros llevan 0.36");
    caudal_end(session);
}

static void both_are_exported(void **state) {
    CaudalSession *session = begin();
    CaudalStudy *study = run(session, (Variation){0});
    Str model = rendered(*state, session, study, "red.inp");
    const char *const MODELLED[] = {"[PUMPS]", "HEAD molino", "linea-CM-1", "linea-CM-2",
                                    "red-CM-1"};
    for (size_t i = 0; i < COUNT_OF(MODELLED); i++)
        assert_contains(model, MODELLED[i]);
    // The exported model, solved, still carries the design's flow and leaves its pressure.
    assert_near(
        caudal_number(study, "sistema.modelo_comparacion.caudal_modelo[Línea de impulsión]", "l/s"),
        6, 0.03);
    assert_near(
        caudal_number(study, "sistema.modelo_comparacion.presion_modelo[Red de distribución]", "m"),
        caudal_number(study, "red.presion_minima", "m"), 0.05);
    assert_contains(rendered(*state, session, study, "resultados.json"),
                    "linea.medidores.concreto[1]");
    assert_true(rendered(*state, session, study, "presupuesto.xlsx").size > 0);
    caudal_end(session);
}

static void their_keys_are_described(void **state) {
    CaudalSession *session = begin();
    CaudalKeys keys = caudal_keys(open_project(session, (Variation){0}));
    Strs paths = {0};
    for (size_t i = 0; i < keys.count; i++)
        VEC_PUSH(*state, paths, str_from(keys.items[i].path));
    Str all = str_join(*state, paths, S(" "));
    assert_contains(all, "sistema.molino.horas_viento");
    assert_contains(all, "sistema.linea.medidores[].progresiva");
    assert_contains(all, "sistema.red.medidores[].nudo");
    assert_null(strstr(all.data, "sistema.tanque.medidores"));
    caudal_end(session);
}

static void their_slips_are_reported_like_any_other(void **state) {
    (void)state;
    const struct {
        Variation with;
        const char *message;
    } CASES[] = {
        {{.meters = "[{progresiva: 0+900}]"}, "queda fuera de la línea"},
        {{.meters = "[{lado: 1 m}]"}, "progresiva"},
        {{.node = "Z"}, "«Z»"},
        {{.station = "tipo: molino"}, "horas_viento"},
        {{.station = "tipo: inerte"}, "el tipo «inerte» no da su caudal"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        CaudalSession *session = begin();
        assert_null(caudal_run(open_project(session, CASES[i].with)));
        assert_contains(str_from(caudal_diagnostics_text(session)), CASES[i].message);
        caudal_end(session);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(both_are_calculated),
        ARENA_TEST(both_are_priced),
        ARENA_TEST(both_are_drawn_and_reported),
        ARENA_TEST(a_structure_may_have_prose_of_its_own),
        ARENA_TEST(both_are_exported),
        ARENA_TEST(their_keys_are_described),
        ARENA_TEST(their_slips_are_reported_like_any_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
