// A drilled well: its levels, the pump's setting and its safe yield.
#include "design/source/source.h"

#include "components/well/pumping_test.h"
#include "design/source/well_drawing.h"
#include "design/unused.h"

FORMULA(WELL_RADIUS) = {
    .title = "Radio del pozo",
    .equation = "r_p = D / 2",
    .symbols = {{"r_p", "radio del pozo", "m"}, {"D", "diámetro del entubado", "m"}},
    .source = "geometría",
    .example = "D = 6 pulg: 0.0762 m",
};

FORMULA(SPECIFIC_CAPACITY) = {
    .title = "Capacidad específica a largo plazo",
    .equation = "q_e = 4 * π * T / ln(2.25 * T * t / (r_p^2 * S))",
    .symbols = {{"q_e", "caudal por metro de abatimiento", "l/s/m"},
                {"T", "transmisividad", "m²/d"},
                {"t", "tiempo de bombeo continuo", "d"},
                {"r_p", "radio del pozo", "m"},
                {"S", "coeficiente de almacenamiento", ""}},
    .source = "Cooper y Jacob (1946)",
    .example = "T = 400 m²/d, t = 100 d, r_p = 0.3 m, S = 0.0001: 2.527 l/s/m",
    .safe = SAFE_BELOW,
};

FORMULA(DESIGN_DRAWDOWN) = {
    .title = "Abatimiento",
    .equation = "s = Q / (E * q_e)",
    .symbols = {{"s", "abatimiento en el pozo", "m"},
                {"Q", "caudal de bombeo", "l/s"},
                {"E", "eficiencia del pozo", "%"},
                {"q_e", "caudal por metro de abatimiento", "l/s/m"}},
    .source = "definición de capacidad específica",
    .example = "Q = 10 l/s, E = 80 %, q_e = 2.5 l/s/m: 5.00 m",
    .safe = SAFE_ABOVE,
};

FORMULA(SAFE_YIELD) = {
    .title = "Caudal seguro",
    .equation = "Q_s = E * q_e * s_a",
    .symbols = {{"Q_s", "caudal seguro", "l/s"},
                {"E", "eficiencia del pozo", "%"},
                {"q_e", "caudal por metro de abatimiento", "l/s/m"},
                {"s_a", "abatimiento admisible", "m"}},
    .source = "definición de capacidad específica",
    .example = "E = 80 %, q_e = 2.5 l/s/m, s_a = 5 m: 10.00 l/s",
    .safe = SAFE_BELOW,
};

FORMULA(SUBMERGENCE) = {
    .title = "Sumergencia de la bomba",
    .equation = "h_s = p_b - p_d",
    .symbols = {{"h_s", "agua sobre la bomba", "m"},
                {"p_b", "profundidad de la bomba", "m"},
                {"p_d", "profundidad del nivel dinámico", "m"}},
    .source = "geometría",
    .example = "p_b = 9.15 m, p_d = 3.15 m: 6.00 m",
};

#define DEPTH(name, label, mark, sample, sentence, ...)                                            \
    {                                                                                              \
        name, KEY_QUANTITY, label, .symbol = mark, .unit = "m", .range = "0 m .. 1500 m",          \
                                   .example = sample, .help = sentence, __VA_ARGS__                \
    }

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"cota", KEY_QUANTITY, "Cota del terreno", .symbol = "z_t", .unit = "m",
     .range = "-500 m .. 6500 m", .required = true, .example = "44.15 m",
     .help = "Cota de la boca del pozo, desde la que se miden las profundidades."},
    DEPTH("profundidad", "Profundidad del pozo", "p", "60 m", "Profundidad perforada.",
          .basic = true),
    {"diametro", KEY_QUANTITY, "Diámetro del entubado", .symbol = "D", .unit = "pulg",
     .range = "2 pulg .. 60 pulg", .example = "6\"", .basic = true,
     .help = "Diámetro del ademe, o tubería que reviste el pozo."},
    DEPTH("profundidad_estatica", "Profundidad del nivel estático", "p_e", "12 m",
          "Profundidad del agua en reposo.", .basic = true),
    DEPTH("abatimiento", "Abatimiento", "s", "4 m",
          "Descenso del agua al bombear; si falta, se estima con la prueba.", .calculable = true,
          .basic = true),
    DEPTH("variacion_estacional", "Variación estacional", "v", "2 m",
          "Descenso adicional del agua en la estación seca.",
          .applies = "profundidad_estatica, abatimiento or prueba"),
    DEPTH("profundidad_bomba", "Profundidad de la bomba", "p_b", "25 m",
          "Dónde se instala la bomba; si falta, bajo el nivel dinámico.", .calculable = true),
    DEPTH("sumergencia", "Sumergencia mínima", "h_s", "6 m", "Agua que debe quedar sobre la bomba.",
          .norm = "pozo.sumergencia", .fallback = "6 m", .assumed = true,
          .applies = "profundidad_estatica, abatimiento or prueba"),
    {"caudal_seguro", KEY_QUANTITY, "Caudal seguro", .symbol = "Q_s", .unit = "l/s",
     .range = "> 0 l/s .. 2000 l/s", .calculable = true, .example = "5 l/s", .basic = true,
     .help =
         "Caudal que el pozo sostiene; si falta, sale de la prueba y del abatimiento admisible."},
    DEPTH("abatimiento_admisible", "Abatimiento admisible", "s_a", "10 m",
          "Descenso que se tolera, para calcular el caudal seguro.",
          .applies = "prueba, !caudal_seguro"),
    {"eficiencia", KEY_QUANTITY, "Eficiencia del pozo", .symbol = "E", .unit = "%",
     .range = "10 % .. 100 %", .fallback = "70 %", .assumed = true,
     .applies = "prueba, !abatimiento or abatimiento_admisible",
     .help = "Abatimiento del acuífero entre el que hay dentro del pozo."},
    {"bombeo_continuo", KEY_QUANTITY, "Tiempo de bombeo continuo", .symbol = "t", .unit = "d",
     .range = "1 d .. 50 años", .fallback = "180 d", .assumed = true,
     .applies = "prueba, !abatimiento or abatimiento_admisible",
     .help = "Tiempo sin recarga al que se proyecta el abatimiento."},
    {"prueba", KEY_SECTION, "Prueba de bombeo", .keys = PUMPING_TEST_KEYS,
     .help = "Prueba a caudal constante, de la que salen los parámetros del acuífero."},
    AQUIFER_KEY,
    {0},
};

typedef struct {
    TestedAquifer aquifer; // NULL entries with no test
    Ref radius, specific_capacity, yield;
    Ref dynamic_depth, pump_depth;
} Well;

static Ref specific_capacity(const Component *well, Well *state) {
    if (!state->specific_capacity)
        state->specific_capacity =
            apply(well->scope, "capacidad_especifica", &SPECIFIC_CAPACITY,
                  state->aquifer.transmissivity, input(well->keys, "bombeo_continuo"),
                  state->radius ? state->radius : need(well->keys, "diametro"),
                  state->aquifer.storativity);
    return state->specific_capacity;
}

static Ref safe_yield(const Component *well, Well *state) {
    const Section *keys = well->keys;
    if (given(keys, "caudal_seguro") || !state->aquifer.flow) {
        warn_unused(keys, "abatimiento_admisible",
                    state->aquifer.flow ? "el caudal seguro está dado"
                                        : "falta la «prueba» de bombeo");
        return input(keys, "caudal_seguro");
    }
    if (!given(keys, "abatimiento_admisible"))
        return NULL;
    double column = peek_number(keys, "profundidad") - peek_number(keys, "profundidad_estatica");
    if (peek_number(keys, "abatimiento_admisible") >= column) {
        diag_error(well->scope->diagnostics, input_span(keys, "abatimiento_admisible"),
                   "con ese abatimiento el pozo queda seco");
        diag_hint(well->scope->diagnostics,
                  "debe ser menor que el agua que hay entre el nivel estático y el fondo");
        return failed_entry(well->scope);
    }
    Ref capacity = specific_capacity(well, state);
    return apply(well->scope, "caudal_seguro", &SAFE_YIELD, input(keys, "eficiencia"), capacity,
                 input(keys, "abatimiento_admisible"));
}

static Well *surveyed(Component *well) {
    if (well->state)
        return well->state;
    Well *state = well->state = NEW(well->design->arena, Well);
    if (given(well->keys, "prueba")) {
        Ref diameter = input(well->keys, "diametro");
        state->radius = diameter ? apply(well->scope, "radio", &WELL_RADIUS, diameter) : NULL;
        state->aquifer = interpret_pumping_test(subsection(well->keys, "prueba"), state->radius);
    }
    state->yield = safe_yield(well, state);
    return state;
}

static Ref yield_of(Component *well) {
    return surveyed(well)->yield;
}

static void set_levels(Component *well) {
    well->ground = input(well->keys, "cota");
    Ref depth = input(well->keys, "profundidad_estatica");
    if (depth)
        well->high_level =
            level_below(well, "nivel_estatico", (Label){"Nivel estático", "z_e"}, depth);
}

static Ref drawdown(Component *well) {
    Well *state = surveyed(well);
    if (given(well->keys, "abatimiento") || !state->aquifer.flow || !well->flow)
        return input(well->keys, "abatimiento");
    Ref capacity = specific_capacity(well, state);
    return apply(well->scope, "abatimiento", &DESIGN_DRAWDOWN, well->flow,
                 input(well->keys, "eficiencia"), capacity);
}

static Ref dynamic_depth(Component *well) {
    const Section *keys = well->keys;
    Ref still = given(keys, "abatimiento") ? need(keys, "profundidad_estatica")
                                           : input(keys, "profundidad_estatica");
    Ref descent = still ? drawdown(well) : NULL;
    if (!descent) {
        warn_unused(keys, "variacion_estacional|sumergencia", "no se conoce el nivel dinámico");
        return NULL;
    }
    return sum_of(well->scope, "profundidad_dinamica",
                  ((Label){"Profundidad del nivel dinámico", "p_d", "m", .safe = SAFE_ABOVE}),
                  still, descent, input(keys, "variacion_estacional"));
}

static Ref pump_depth(const Component *well, Ref dynamic) {
    if (given(well->keys, "profundidad_bomba") || (!dynamic && !well->downstream.count))
        return input(well->keys, "profundidad_bomba");
    if (dynamic)
        return sum_of(well->scope, "profundidad_bomba",
                      ((Label){"Profundidad de la bomba", "p_b", "m"}), dynamic,
                      input(well->keys, "sumergencia"));
    Ref unknown =
        cannot(well->scope, "no consta desde qué profundidad se bombea en «%.*s»", SV(well->name));
    diag_hint(well->scope->diagnostics,
              "escriba «profundidad_estatica» y «abatimiento», o «profundidad_bomba»");
    return unknown;
}

// With no water level known, the pump is taken to lift from its own setting: the worst case.
static void set_pump(Component *well) {
    set_source_flow(well);
    Well *state = surveyed(well);
    state->dynamic_depth = dynamic_depth(well);
    if (state->dynamic_depth)
        well->low_level =
            level_below(well, "nivel_dinamico",
                        (Label){"Nivel dinámico", "z_d", .safe = SAFE_BELOW}, state->dynamic_depth);
    state->pump_depth = pump_depth(well, state->dynamic_depth);
    Ref setting =
        state->pump_depth
            ? level_below(well, "cota_bomba", (Label){"Cota de la bomba", "z_b"}, state->pump_depth)
            : NULL;
    if (!well->low_level)
        well->low_level = setting;
    if (!state->specific_capacity)
        warn_unused(well->keys, "eficiencia|bombeo_continuo",
                    "ni el abatimiento ni el caudal seguro se calculan con una prueba");
}

static void check_setting(const Component *well, const Well *state) {
    const Section *keys = well->keys;
    Ref pump = state->pump_depth;
    Limits bore = {state->dynamic_depth ? state->dynamic_depth
                                        : input(keys, "profundidad_estatica"),
                   input(keys, "profundidad")};
    if (pump && (bore.low || bore.high))
        check(well->scope,
              (Check){.value = pump,
                      .limits = bore,
                      .source = S("Geometría del pozo"),
                      .advice = "La bomba debe quedar bajo el agua y sobre el fondo del pozo."});
    if (state->dynamic_depth && given(keys, "profundidad_bomba"))
        check(well->scope, (Check){.value = apply(well->scope, "sumergencia_real", &SUBMERGENCE,
                                                  pump, state->dynamic_depth),
                                   .limits = {input(keys, "sumergencia")},
                                   .soft = true,
                                   .advice = "Conviene bajar la bomba, para que no aspire aire."});
}

static bool is_buildable(const Component *well) {
    return given(well->keys, "profundidad") && given(well->keys, "diametro");
}

static void draw_section(const Component *well, const Well *state) {
    WellDetail detail = {.depth = value_of(input(well->keys, "profundidad")),
                         .diameter = value_of(input(well->keys, "diametro")),
                         .static_depth = value_of(input(well->keys, "profundidad_estatica")),
                         .dynamic_depth = value_of(state->dynamic_depth),
                         .pump_depth = value_of(state->pump_depth),
                         .ground_level = well->ground};
    Figure *figure = detail_figure(well->scope, "esquema", component_caption(well, "esquema"),
                                   &WELL_DETAIL, &detail, sizeof detail);
    figure->on_sheet = is_buildable(well) && !input_flag(well->keys, "existente");
}

static void review(Component *well) {
    const Well *state = surveyed(well);
    check_yield(well, "el caudal seguro del pozo");
    Ref proven = state->yield ? state->yield : state->aquifer.flow;
    bool covered = state->yield && feeds_network_directly(well);
    if (well->flow && proven && !covered && well->flow != well->load.peak_day &&
        well->load.peak_day)
        check(well->scope,
              (Check){.name = "extraccion",
                      .title = S("Caudal extraído del pozo"),
                      .value = well->flow,
                      .limits = {NULL, proven},
                      .source = state->yield ? S("Caudal seguro") : S("Caudal de la prueba"),
                      .soft = true,
                      .advice = "Conviene bombear menos caudal durante más horas."});
    if (state->aquifer.flow && !given(well->keys, "caudal_seguro") && state->yield &&
        value_of(well->flow) > value_of(state->aquifer.flow))
        check(well->scope, (Check){.name = "extrapolacion",
                                   .title = S("Caudal frente al de la prueba"),
                                   .value = well->flow,
                                   .limits = {NULL, state->aquifer.flow},
                                   .soft = true,
                                   .advice = "El pozo no se ha probado con tanto caudal."});
    check_setting(well, state);
    balance_aquifer(well);
    if (state->pump_depth && (state->dynamic_depth || given(well->keys, "profundidad")))
        draw_section(well, state);
}

static void declare(Component *well) {
    if (is_buildable(well))
        declare_work(well, (Work){"pozo", well->scope});
}

static Ref pump_depth_of(const Component *well) {
    const Well *state = well->state;
    return state->pump_depth;
}

static const YieldOffer YIELD = {.flow = yield_of, .pump_depth = pump_depth_of};

static const Icon ICON = {{{PEN_EARTH, 4, {{-8, -10}, {8, -10}, {8, -2}, {-8, -2}}},
                           {PEN_BODY, 4, {{-2.5, -10}, {2.5, -10}, {2.5, -1}, {-2.5, -1}}},
                           {PEN_WATER, 4, {{-2.5, -10}, {2.5, -10}, {2.5, -6}, {-2.5, -6}}},
                           {PEN_PIPE, 5, {{0, -8}, {0, 4}, {6, 4}, {6, 0}, {10, 0}}}}};

const ComponentType WELL_TYPE = {
    .name = "pozo",
    .label = "Pozo",
    .noun = {"pozo", "pozos"},
    .help = "Pozo perforado: niveles, profundidad de la bomba, prueba de bombeo y caudal seguro.",
    .keys = KEYS,
    .synonyms = "perforación|sondeo",
    .icon = &ICON,
    .key_figures = {{"caudal", "Q = "}, {"profundidad", "prof. "}, {"cota", "cota "}},
    .yield = &YIELD,
    .stages = {[STAGE_LEVELS] = set_levels,
               [STAGE_FLOWS] = set_pump,
               [STAGE_REVIEW] = review,
               [STAGE_WORKS] = declare},
};
