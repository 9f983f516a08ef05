#include "components/pumping_main/surge.h"

#include "design/unused.h"

#include <math.h>

enum { SURGE_SUDDEN, SURGE_MENDILUCE };
enum { BASE_WORKING, BASE_TOTAL_HEAD };
enum { FORM_KORTEWEG, FORM_ALLIEVI, FORM_1425, FORM_145 };

const Key SURGE_KEYS[] = {
    {"metodo", KEY_CHOICE, "Método del golpe de ariete", .fallback = "parada_instantanea",
     .choices = "parada_instantanea|mendiluce",
     .labels = "Parada instantánea (Allievi)|Tiempo de parada de Mendiluce",
     .applies = "!tiempo_parada", .basic = true,
     .help = "Parada instantánea (Allievi), o con el tiempo de parada de Mendiluce (Michaud)."},
    {"formula_celeridad", KEY_CHOICE, "Fórmula de la celeridad", .fallback = "korteweg",
     .choices = "korteweg|allievi|1425|145",
     .labels = "Korteweg|Allievi|De constante 1425|De constante 145",
     .applies = "!celeridad or ../tramos",
     .help = "La de Korteweg, la de Allievi (9900), o las de constante 1425 y 145."},
    {"celeridad", KEY_QUANTITY, "Celeridad de la onda", "a", "m/s", "50 m/s .. 1600 m/s",
     .example = "380 m/s", .help = "La del fabricante, en lugar de la fórmula."},
    {"modulo_agua", KEY_QUANTITY, "Módulo de elasticidad del agua", "K", "kgf/cm²",
     "1 GPa .. 3 GPa", .fallback = "22000 kgf/cm²",
     .applies = "formula_celeridad!=allievi, !celeridad or ../tramos",
     .help = "Módulo volumétrico del agua."},
    {"tiempo_parada", KEY_QUANTITY, "Tiempo de parada", "T", "s", "> 0 s .. 1 h", .example = "20 s",
     .help = "Tiempo en que se detiene el agua, si lo asegura un dispositivo."},
    {"longitud", KEY_QUANTITY, "Longitud que recorre la onda", "L", "m", "> 0 m .. 500 km",
     .example = "7.45 m", .help = "Por omisión, la de la línea."},
    {"base", KEY_CHOICE, "Presión a la que se suma el golpe", .fallback = "presion_trabajo",
     .choices = "presion_trabajo|carga_total",
     .labels = "La mayor presión de trabajo|Toda la carga de la bomba",
     .help = "La mayor presión de trabajo de la línea, o toda la carga de la bomba."},
    {"alivio", KEY_QUANTITY, "Parte del golpe que toman las válvulas de alivio", "α", "%",
     "0 % .. 100 %", .example = "80 %",
     .help = "Se muestra como referencia; la tubería se verifica con el golpe entero."},
    {0},
};

#define WAVE_SPEED .title = "Celeridad de la onda", .topic = "golpe_de_ariete", .safe = SAFE_ABOVE
#define WAVE_SYMBOLS(modulus_unit)                                                                 \
    {"a", "celeridad de la onda", "m/s"}, {"D", "diámetro interior", "mm"},                        \
        {"e", "espesor de la pared", "mm"}, {                                                      \
        "E", "módulo de elasticidad de la tubería", modulus_unit                                   \
    }

FORMULA(KORTEWEG) = {
    WAVE_SPEED,
    .equation = "a = 1 / raiz((1000 kg/m³) * (1 / K + D / (e * E)))",
    .symbols = {WAVE_SYMBOLS("GPa"), {"K", "módulo de elasticidad del agua", "GPa"}},
    .source = "Korteweg",
    .example = "D = 137.6 mm, e = 11.2 mm, E = 2.75 GPa, K = 2 GPa: 448.67 m/s",
};

FORMULA(ALLIEVI_SPEED) = {
    WAVE_SPEED,
    .equation = "a = 9900 / raiz(48.3 + (10^6 / E) * (D / e))",
    .symbols = {WAVE_SYMBOLS("kgf/cm²")},
    .source = "Allievi",
    .example = "D = 62.7 mm, e = 5.16 mm, E = 2100000 kgf/cm²: 1346.14 m/s",
    .empirical = true,
};

FORMULA(SOUND_SPEED) = {
    WAVE_SPEED,
    .equation = "a = (1425 m/s) / raiz(1 + (K / E) * (D / e))",
    .symbols = {WAVE_SYMBOLS("kgf/cm²"), {"K", "módulo de elasticidad del agua", "kgf/cm²"}},
    .source = "Korteweg, con 1425 m/s como velocidad del sonido en el agua",
    .example =
        "D = 4.212 pulg, e = 0.144 pulg, E = 1050000 kgf/cm², K = 22000 kgf/cm²: 1122.06 m/s",
};

FORMULA(JOUKOWSKY_SPEED) = {
    WAVE_SPEED,
    .equation = "a = (145 s) * g / raiz(1 + K * D / (E * e))",
    .symbols = {WAVE_SYMBOLS("kgf/cm²"), {"K", "módulo de elasticidad del agua", "kgf/cm²"}},
    .source = "Joukowsky, con 145 m de sobrepresión por cada m/s en un tubo rígido",
    .example = "D = 250 mm, e = 9.3 mm, E = 2100000 kgf/cm², K = 20738 kgf/cm²: 1264.5 m/s",
};

FORMULA(ROUND_TRIP) = {
    .title = "Tiempo crítico",
    .equation = "T_c = 2 * L / a",
    .symbols = {{"T_c", "tiempo de ida y vuelta de la onda", "s"},
                {"L", "longitud de la línea", "m"},
                {"a", "celeridad de la onda", "m/s"}},
    .source = "recorrido de la onda",
    .example = "L = 1849.25 m, a = 448.67 m/s: 8.24 s",
};

FORMULA(SUDDEN_SURGE) = {
    .title = "Sobrepresión por golpe de ariete",
    .equation = "ΔH = a * V / g",
    .symbols = {{"ΔH", "sobrepresión", "m"},
                {"a", "celeridad de la onda", "m/s"},
                {"V", "velocidad antes de la parada", "m/s"}},
    .source = "Joukowsky y Allievi",
    .example = "a = 448.67 m/s, V = 1.218 m/s: 55.71 m",
    .topic = "golpe_de_ariete",
    .safe = SAFE_ABOVE,
};

FORMULA(GRADUAL_SURGE) = {
    .title = "Sobrepresión con parada lenta",
    .equation = "ΔH_M = 2 * L * V / (g * T)",
    .symbols = {{"ΔH_M", "sobrepresión con parada lenta", "m"},
                {"L", "longitud de la línea", "m"},
                {"V", "velocidad antes de la parada", "m/s"},
                {"T", "tiempo de parada", "s"}},
    .source = "Michaud",
    .example = "L = 7.45 m, V = 0.8412 m/s, T = 0.08035 s: 15.90 m",
    .safe = SAFE_ABOVE,
};

FORMULA(SLOPE_TERM) = {
    .title = "Término de pendiente de Mendiluce",
    .equation = "C_M = max(0, min(1, 2 - 4 * H / L, max(1.8 - 4 * H / L, 1.2 - 2 * H / L)))",
    .symbols = {{"C_M", "término que depende de la pendiente hidráulica", "s"},
                {"H", "carga dinámica total", "m"},
                {"L", "longitud de la línea", "m"}},
    .source = "Mendiluce: 1, 0.8, 0.6, 0.4 y 0 para H/L de 20, 25, 30, 40 y 50 %",
    .example = "H = 35 m, L = 100 m: 0.50 s",
    .empirical = true,
};

FORMULA(LENGTH_FACTOR) = {
    .title = "Coeficiente de longitud de Mendiluce",
    .equation = "K_M = si(L < 450, 2, si(L < 550, 1.75, si(L < 1450, 1.5, si(L < 1550, 1.25, 1))))",
    .symbols = {{"K_M", "coeficiente que depende de la longitud", ""},
                {"L", "longitud de la línea", "m"}},
    .source = "Mendiluce",
    .example = "L = 500 m: 1.75",
    .empirical = true,
};

FORMULA(STOPPING_TIME) = {
    .title = "Tiempo de parada",
    .equation = "T = C_M + K_M * L * V / (g * H)",
    .symbols = {{"T", "tiempo de parada", "s"},
                {"C_M", "término de pendiente", "s"},
                {"K_M", "coeficiente de longitud", ""},
                {"L", "longitud de la línea", "m"},
                {"V", "velocidad antes de la parada", "m/s"},
                {"H", "carga dinámica total", "m"}},
    .source = "Mendiluce",
    .example = "C_M = 0 s, K_M = 2, L = 7.45 m, V = 0.8412 m/s, H = 15.901 m: 0.0804 s",
    .safe = SAFE_BELOW,
};

FORMULA(WITH_RELIEF) = {
    .title = "Carga con las válvulas de alivio",
    .equation = "H_a = H + (1 - α) * ΔH",
    .symbols = {{"H_a", "carga con las válvulas de alivio", "m"},
                {"H", "carga antes del golpe", "m"},
                {"α", "parte del golpe que toman las válvulas", "%"},
                {"ΔH", "sobrepresión", "m"}},
    .source = "criterio del proyecto",
    .example = "H = 13.542 m, α = 80 %, ΔH = 114.761 m: 36.49 m",
};

static Ref wave_speed_of(const Section *keys, const Pipe *pipe) {
    static const Formula *const FORMS[] = {[FORM_KORTEWEG] = &KORTEWEG,
                                           [FORM_ALLIEVI] = &ALLIEVI_SPEED,
                                           [FORM_1425] = &SOUND_SPEED,
                                           [FORM_145] = &JOUKOWSKY_SPEED};
    Ref modulus = pipe->wall ? pipe_modulus(pipe) : NULL;
    if (!modulus)
        return NULL;
    int form = input_choice(keys, "formula_celeridad");
    if (form != FORM_ALLIEVI)
        return apply(pipe->scope, "celeridad", FORMS[form], pipe->bore, pipe->wall, modulus,
                     input(keys, "modulo_agua"));
    warn_unused(keys, "modulo_agua", "la fórmula de Allievi ya lo lleva en sus constantes");
    return apply(pipe->scope, "celeridad", FORMS[form], pipe->bore, pipe->wall, modulus);
}

static void set_wave_speed(LineReaches reaches, const Pipe *pipe, Ref speed) {
    VEC_EACH (i, reaches)
        if (reaches.items[i].pipe == pipe)
            reaches.items[i].wave_speed = value_of(speed);
}

// Reaches of several pipes act as one that takes the wave as long and holds the same momentum.
static bool equivalent_pipe(const Line *line, const LineLoss *loss, LineReaches reaches, Ref *speed,
                            Ref *velocity) {
    Refs speeds = {0}, velocities = {0};
    VEC_PUSH(line->scope->arena, speeds, *speed);
    VEC_PUSH(line->scope->arena, velocities, *velocity);
    VEC_EACH (i, line->reaches) {
        const PipeFlow *state = &loss->reaches[i].state;
        Ref own = wave_speed_of(subsection(line->keys, "golpe"), state->pipe);
        if (!own)
            return false;
        set_wave_speed(reaches, state->pipe, own);
        VEC_PUSH(line->scope->arena, speeds, own);
        VEC_PUSH(line->scope->arena, velocities, state->velocity);
    }
    double length = value_of(line->route.pipe_length), time = 0, momentum = 0;
    VEC_EACH (i, reaches) {
        time += reaches.items[i].length / reaches.items[i].wave_speed;
        momentum += reaches.items[i].length * reaches.items[i].velocity;
    }
    *speed = solved(loss->scope, "celeridad_equivalente", (Label){"Celeridad equivalente", "a"},
                    length / time, "longitud total entre la suma de L/a de los tramos", speeds, 0);
    *velocity = solved(loss->scope, "velocidad_equivalente", (Label){"Velocidad equivalente", "V"},
                       momentum / length, "media de los tramos, según su longitud", velocities, 0);
    return true;
}

static Ref stopping_time(const Section *keys, const Scope *scope, Ref length, Ref velocity,
                         Ref head) {
    Ref typed = input(keys, "tiempo_parada");
    if (typed) {
        warn_unused(keys, "metodo", "se da el tiempo de parada");
        return same_as(scope, "tiempo_parada", (Label){0}, typed);
    }
    if (input_choice(keys, "metodo") != SURGE_MENDILUCE)
        return NULL;
    Ref slope = apply(scope, "mendiluce_c", &SLOPE_TERM, head, length);
    Ref factor = apply(scope, "mendiluce_k", &LENGTH_FACTOR, length);
    return apply(scope, "tiempo_parada", &STOPPING_TIME, slope, factor, length, velocity, head);
}

static Ref main_wave_speed(const Section *keys, const Pipe *pipe) {
    Ref typed = input(keys, "celeridad");
    return typed ? same_as(pipe->scope, "celeridad", (Label){0}, typed) : wave_speed_of(keys, pipe);
}

Surge surge_calculate(const Line *line, const LineLoss *loss, Ref head, LineReaches reaches) {
    const Section *keys = subsection(line->keys, "golpe");
    const Scope *scope = loss->scope;
    Ref speed = main_wave_speed(keys, loss->main.state.pipe), velocity = loss->main.state.velocity;
    set_wave_speed(reaches, loss->main.state.pipe, speed);
    if (!speed || (line->reaches.count && !equivalent_pipe(line, loss, reaches, &speed, &velocity)))
        return (Surge){0};
    if (is_trunk(line->component) || is_branch(line->component)) {
        warn_unused(keys, "metodo|tiempo_parada|longitud",
                    "con ramales se supone que el agua se detiene de golpe");
        Label own = {"Sobrepresión de esta tubería por sí sola", "ΔH_p"};
        return (Surge){speed, apply_as(scope, "sobrepresion_propia", own, &SUDDEN_SURGE,
                                       REFS(speed, velocity))};
    }
    Ref length = given(keys, "longitud") ? input(keys, "longitud") : line->route.pipe_length;
    apply(scope, "tiempo_critico", &ROUND_TRIP, length, speed);
    Ref time = stopping_time(keys, scope, length, velocity, head);
    if (!time)
        return (Surge){speed, apply(scope, "sobrepresion", &SUDDEN_SURGE, speed, velocity)};
    // Michaud's is the smaller exactly when the stop outlasts the wave's round trip.
    Ref sudden =
        apply_as(scope, "sobrepresion_rapida", (Label){"Sobrepresión con parada rápida", "ΔH_A"},
                 &SUDDEN_SURGE, REFS(speed, velocity));
    Ref gradual = apply(scope, "sobrepresion_lenta", &GRADUAL_SURGE, length, velocity, time);
    Label label = {SUDDEN_SURGE.title, "ΔH", "m", .safe = SAFE_ABOVE};
    return (Surge){speed, aggregate(scope, "sobrepresion", label, FN_MIN, REFS(sudden, gradual))};
}

Ref pressure_with_surge(const Line *line, const Scope *scope, Ref working, Ref head, Ref surge) {
    const Section *keys = subsection(line->keys, "golpe");
    bool on_head = head && input_choice(keys, "base") == BASE_TOTAL_HEAD;
    // A valley may lie so far below the pump that the line works above the pump's own head.
    Ref base = on_head && value_of(head) >= value_of(working) ? head : working;
    Ref relief = input(keys, "alivio");
    if (relief)
        apply(scope, "carga_con_alivio", &WITH_RELIEF, on_head ? head : working, relief, surge);
    Label label = {"Presión máxima con el golpe de ariete", "p_máx", "mca", .safe = SAFE_ABOVE};
    return sum_of(scope, "presion_maxima", label, base, surge);
}
