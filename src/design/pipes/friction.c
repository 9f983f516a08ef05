#include "design/pipes/friction.h"

#include "design/unused.h"
#include "hydraulics/interpolation.h"

#include <math.h>

static const double USUAL_EXPONENT = 1.852;

static const Key TABLE_COLUMNS[] = {
    {"diametro", KEY_QUANTITY, "Diámetro nominal", "DN", "mm", "5 mm .. 5 m", .required = true,
     .example = "2\"", .help = "Diámetro nominal al que corresponde la fila."},
    {"caudal", KEY_QUANTITY, "Caudal de la tabla", "Q", "l/s", "> 0 l/s ..", .required = true,
     .example = "15 gpm", .help = "Caudal, de menor a mayor en cada diámetro."},
    {"perdida", KEY_QUANTITY, "Pérdida unitaria de la tabla", "J", "%", "> 0 % .. 1000 %",
     .required = true, .example = "0.495 %", .help = "Metros perdidos en 100 m de tubería."},
    {0},
};

const Key FRICTION_KEYS[] = {
    {"metodo", KEY_CHOICE, "Método de fricción", .fallback = "hazen_williams",
     .choices = "hazen_williams|darcy_weisbach|tabla",
     .labels = "Hazen-Williams|Darcy-Weisbach|Tabla del fabricante", .basic = true,
     .help = "Hazen-Williams, Darcy-Weisbach con Colebrook, o la tabla del fabricante."},
    {"constante", KEY_CHOICE, "Constante de Hazen-Williams", .fallback = "10.67",
     .choices = "10.67|10.675|0.2785|1743.811",
     .labels = "Constante 10.67|Constante 10.675|Constante 0.2785|Constante 1743.811",
     .applies = "metodo!=darcy_weisbach",
     .help = "La forma de Hazen-Williams, por su constante; cada una lleva sus exponentes."},
    {"viscosidad", KEY_QUANTITY, "Viscosidad cinemática", "ν", "m²/s", "1e-7 m²/s .. 1e-5 m²/s",
     .calculable = true, .example = "8.76e-7 m²/s", .applies = "metodo=darcy_weisbach",
     .help = "Para Darcy-Weisbach; por omisión, la del agua a la temperatura del proyecto."},
    {"tabla", KEY_TABLE, "Tabla de pérdidas del fabricante", .keys = TABLE_COLUMNS,
     .numbered = true, .applies = "metodo=tabla", .basic = true,
     .help = "Pérdidas por caudal y diámetro, entre las que se interpola."},
    {"accesorios", KEY_CHOICE, "Método de las pérdidas locales", .fallback = "k",
     .choices = "k|le_d|longitud_equivalente",
     .labels = "Coeficiente de pérdida|Longitud equivalente en diámetros|Longitud equivalente",
     .help = "Qué valor del catálogo se toma para los accesorios que no traen el suyo."},
    {0},
};

FORMULA(VELOCITY) = {
    .title = "Velocidad",
    .equation = "V = 4 * Q / (pi * D^2)",
    .symbols = {{"V", "velocidad media", "m/s"},
                {"Q", "caudal", "m³/s"},
                {"D", "diámetro interior", "m"}},
    .source = "continuidad",
    .example = "Q = 18.113 l/s, D = 137.6 mm: 1.218 m/s",
};

#define HAZEN_WILLIAMS(flow_unit, bore_unit)                                                       \
    .title = "Pérdida unitaria por fricción",                                                      \
    .symbols = {{"J", "pérdida de carga por metro de tubería", "m/m"},                             \
                {"Q", "caudal", flow_unit},                                                        \
                {"C", "coeficiente de Hazen-Williams", ""},                                        \
                {"D", "diámetro interior", bore_unit}},                                            \
    .source = "Hazen-Williams", .topic = "hazen_williams", .empirical = true, .safe = SAFE_ABOVE

FORMULA(HAZEN_WILLIAMS_METRIC) = {
    HAZEN_WILLIAMS("m³/s", "m"),
    .equation = "J = 10.67 * Q^1.852 / (C^1.852 * D^4.87)",
    .example = "Q = 1.16 l/s, C = 140, D = 1.5 pulg: 0.034 m/m",
};

FORMULA(HAZEN_WILLIAMS_RATIO) = {
    HAZEN_WILLIAMS("m³/s", "m"),
    .equation = "J = 10.675 * (Q / C)^1.852 / D^4.871",
    .example = "Q = 43.704114 l/s, C = 130, D = 0.25 m: 0.0033746 m/m",
};

FORMULA(HAZEN_WILLIAMS_FLOW) = {
    HAZEN_WILLIAMS("m³/s", "m"),
    .equation = "J = (Q / (0.2785 * C * D^2.63))^1.85",
    .example = "Q = 18.113333 l/s, C = 150, D = 137.6 mm: 0.009325 m/m",
};

FORMULA(HAZEN_WILLIAMS_INCHES) = {
    HAZEN_WILLIAMS("l/s", "pulg"),
    .equation = "J = 1743.81141 * Q^1.85 / (C^1.85 * D^4.87)",
    .example = "Q = 7.8958333 l/s, C = 130, D = 4.212 pulg: 0.008905 m/m",
};

// In the order of the key «constante».
static const struct {
    const Formula *formula;
    double exponent;
} HAZEN_WILLIAMS_FORMS[] = {{&HAZEN_WILLIAMS_METRIC, 1.852},
                            {&HAZEN_WILLIAMS_RATIO, 1.852},
                            {&HAZEN_WILLIAMS_FLOW, 1.85},
                            {&HAZEN_WILLIAMS_INCHES, 1.85}};

FORMULA(VISCOSITY) = {
    .title = "Viscosidad cinemática",
    .equation = "ν = 1.78 / (1 + 0.0337 * T + 0.000221 * T^2)",
    .symbols = {{"ν", "viscosidad cinemática", "mm²/s"}, {"T", "temperatura del agua", "°C"}},
    .source = "Poiseuille",
    .example = "T = 20 °C: 1.01 mm²/s",
    .empirical = true,
};

SHARED_FORMULA(REYNOLDS) = {
    .title = "Número de Reynolds",
    .equation = "Re = V * D / ν",
    .symbols = {{"Re", "número de Reynolds", ""},
                {"V", "velocidad media", "m/s"},
                {"D", "diámetro interior", "m"},
                {"ν", "viscosidad cinemática", "m²/s"}},
    .source = "Reynolds",
    .example = "V = 1 m/s, D = 0.1 m, ν = 1e-6 m²/s: 100000",
    .decimals = DECIMALS(0),
};

SHARED_FORMULA(LAMINAR_FACTOR) = {
    .title = "Factor de fricción",
    .equation = "f = 64 / Re",
    .symbols = {{"f", "factor de fricción", ""}, {"Re", "número de Reynolds", ""}},
    .source = "Hagen-Poiseuille",
    .example = "Re = 1600: 0.040",
    .decimals = DECIMALS(5),
};

SHARED_FORMULA(SWAMEE_JAIN) = {
    .title = "Primera estimación del factor de fricción",
    .equation = "f_0 = 0.25 / log(ε / (3.7 * D) + 5.74 / Re^0.9)^2",
    .symbols = {{"f_0", "primera estimación del factor de fricción", ""},
                {"ε", "rugosidad absoluta", "mm"},
                {"D", "diámetro interior", "mm"},
                {"Re", "número de Reynolds", ""}},
    .source = "Swamee y Jain",
    .example = "ε = 0.01 mm, D = 100 mm, Re = 100000: 0.01845",
    .decimals = DECIMALS(5),
};

SHARED_FORMULA(COLEBROOK) = {
    .title = "Factor de fricción",
    .equation = "f = 0.25 / log(ε / (3.71 * D) + 2.51 / (Re * raiz(f)))^2",
    .symbols = {{"f", "factor de fricción", ""},
                {"ε", "rugosidad absoluta", "mm"},
                {"D", "diámetro interior", "mm"},
                {"Re", "número de Reynolds", ""},
                {"f_0", "valor con que empieza la iteración", ""}},
    .source = "Colebrook-White",
    .example = "ε = 0.15 mm, D = 52.5 mm, Re = 71907, f_0 = 0.028: 0.02762",
    .decimals = DECIMALS(5),
    .safe = SAFE_ABOVE,
};

FORMULA(DARCY_WEISBACH) = {
    .title = "Pérdida unitaria por fricción",
    .equation = "J = f * V^2 / (2 * g * D)",
    .symbols = {{"J", "pérdida de carga por metro de tubería", "m/m"},
                {"f", "factor de fricción", ""},
                {"V", "velocidad media", "m/s"},
                {"D", "diámetro interior", "m"}},
    .source = "Darcy-Weisbach",
    .example = "f = 0.02, V = 1.962 m/s, D = 0.1 m: 0.03924 m/m",
    .topic = "darcy_weisbach",
    .safe = SAFE_ABOVE,
};

FORMULA(BETWEEN_ROWS) = {
    .title = "Pérdida unitaria por fricción",
    .equation = "J = J_1 + (J_2 - J_1) * (Q - Q_1) / (Q_2 - Q_1)",
    .symbols = {{"J", "pérdida de carga por cada 100 m de tubería", "%"},
                {"Q", "caudal"},
                {"Q_1", "caudal de la fila anterior"},
                {"J_1", "pérdida de la fila anterior", "%"},
                {"Q_2", "caudal de la fila siguiente"},
                {"J_2", "pérdida de la fila siguiente", "%"}},
    .source = "interpolación en la tabla del fabricante",
    .example = "Q = 18 gpm, Q_1 = 15 gpm, J_1 = 0.495 %, Q_2 = 20 gpm, J_2 = 0.839 %: 0.7014 %",
    .safe = SAFE_ABOVE,
};

FORMULA(BEYOND_ROWS) = {
    .title = "Pérdida unitaria por fricción",
    .equation = "J = J_1 * (Q / Q_1)^1.852",
    .symbols = {{"J", "pérdida de carga por cada 100 m de tubería", "%"},
                {"Q", "caudal"},
                {"Q_1", "caudal de la fila más próxima"},
                {"J_1", "pérdida de esa fila", "%"}},
    .source = "tabla del fabricante, extendida con el exponente de Hazen-Williams",
    .example = "Q = 20 gpm, Q_1 = 15 gpm, J_1 = 0.495 %: 0.84 %",
    .safe = SAFE_ABOVE,
};

Friction friction_read(const Design *design, const Section *keys) {
    Friction friction = {keys, (FrictionMethod)input_choice(keys, "metodo")};
    if (friction.method != FRICTION_TABLE)
        warn_unused(keys, "tabla", "el método de fricción no es «tabla»");
    else if (!input_rows(keys, "tabla").count)
        diag_error(section_scope(keys)->diagnostics, input_span(keys, "metodo"),
                   "el método «tabla» necesita la clave «tabla», con las pérdidas del fabricante");
    if (friction.method != FRICTION_DARCY) {
        warn_unused(keys, "viscosidad", "el método no es «darcy_weisbach»");
        return friction;
    }
    warn_unused(keys, "constante", "el método es «darcy_weisbach»");
    friction.surface = SURFACE_ROUGHNESS;
    friction.viscosity = input(keys, "viscosidad");
    if (!friction.viscosity)
        friction.viscosity = apply(section_scope(keys), "viscosidad", &VISCOSITY,
                                   input(design->project, "temperatura"));
    return friction;
}

static const Label PER_KILOMETRE = {.unit = "m/km"};

static void by_hazen_williams(const Scope *scope, const Friction *friction, PipeFlow *state) {
    int form = input_choice(friction->keys, "constante");
    state->exponent = HAZEN_WILLIAMS_FORMS[form].exponent;
    state->gradient =
        apply_as(scope, "gradiente", PER_KILOMETRE, HAZEN_WILLIAMS_FORMS[form].formula,
                 REFS(state->flow, state->pipe->hazen_williams, state->pipe->bore));
}

// 2 + d(ln f)/d(ln Re), from Colebrook's equation.
static double turbulent_exponent(double factor, double reynolds, double relative_roughness) {
    double viscous = 2.51 / (reynolds * sqrt(factor));
    double weight = 2 / log(10) * sqrt(factor) * viscous / (relative_roughness / 3.71 + viscous);
    return 2 / (1 + weight);
}

static void by_darcy(const Scope *scope, const Friction *friction, PipeFlow *state) {
    Ref bore = state->pipe->bore, roughness = state->pipe->roughness;
    Ref reynolds = apply(scope, "reynolds", &REYNOLDS, state->velocity, bore, friction->viscosity);
    Ref factor;
    if (value_of(reynolds) < LAMINAR_REYNOLDS) {
        factor = apply(scope, "factor_friccion", &LAMINAR_FACTOR, reynolds);
        state->exponent = 1;
    } else {
        Ref seed = apply(scope, "factor_inicial", &SWAMEE_JAIN, roughness, bore, reynolds);
        factor = apply(scope, "factor_friccion", &COLEBROOK, roughness, bore, reynolds, seed);
        state->exponent = turbulent_exponent(value_of(factor), value_of(reynolds),
                                             value_of(roughness) / value_of(bore));
    }
    state->gradient = apply_as(scope, "gradiente", PER_KILOMETRE, &DARCY_WEISBACH,
                               REFS(factor, state->velocity, bore));
}

static Sections rows_of_size(const Friction *friction, const Pipe *pipe, Doubles *flows) {
    Arena *arena = pipe->scope->arena;
    Sections all = input_rows(friction->keys, "tabla"), rows = {0};
    VEC_EACH (i, all) {
        double flow = peek_number(all.items[i], "caudal");
        if (!same_nominal(peek_number(all.items[i], "diametro"), value_of(pipe->nominal)))
            continue;
        if (flows->count && flow <= VEC_LAST(*flows))
            diag_error(pipe->scope->diagnostics, input_span(all.items[i], "caudal"),
                       "los caudales de un mismo diámetro deben ir de menor a mayor");
        VEC_PUSH(arena, rows, all.items[i]);
        VEC_PUSH(arena, *flows, flow);
    }
    return rows;
}

static void warn_off_table(const Scope *scope, Str message) {
    if (!scope->key.size)
        check(scope, (Check){.name = "tabla_de_perdidas",
                             .title = S("Alcance de la tabla de pérdidas"),
                             .verdict = VERDICT_WARNING,
                             .message = message});
}

static void by_table(const Scope *scope, const Friction *friction, PipeFlow *state) {
    Doubles flows = {0};
    Sections rows = rows_of_size(friction, state->pipe, &flows);
    double flow = value_of(state->flow);
    state->exponent = USUAL_EXPONENT;
    if (!rows.count) {
        warn_off_table(scope, str_format(scope->arena,
                                         "La tabla del fabricante no trae el diámetro %.*s: su "
                                         "pérdida se calcula con Hazen-Williams.",
                                         SV(state->pipe->label)));
        by_hazen_williams(scope, friction, state);
    } else if (rows.count > 1 && flow >= flows.items[0] && flow <= VEC_LAST(flows)) {
        const Section **pair = rows.items + interval_of(flows.items, flows.count, flow);
        state->gradient =
            apply(scope, "gradiente", &BETWEEN_ROWS, state->flow, input(pair[0], "caudal"),
                  input(pair[0], "perdida"), input(pair[1], "caudal"), input(pair[1], "perdida"));
    } else {
        const Section *row = flow < flows.items[0] ? rows.items[0] : VEC_LAST(rows);
        if (!same_nominal(flow, peek_number(row, "caudal")))
            warn_off_table(scope, str_format(scope->arena,
                                             "El caudal, %s, queda fuera de la tabla del "
                                             "fabricante: su pérdida se extrapola.",
                                             show(state->flow)));
        state->gradient = apply(scope, "gradiente", &BEYOND_ROWS, state->flow, input(row, "caudal"),
                                input(row, "perdida"));
    }
}

PipeFlow pipe_flow(const Scope *scope, const Friction *friction, const Pipe *pipe, Ref flow,
                   Ref velocity) {
    static void (*const METHODS[])(const Scope *, const Friction *, PipeFlow *) = {
        [FRICTION_HAZEN_WILLIAMS] = by_hazen_williams,
        [FRICTION_DARCY] = by_darcy,
        [FRICTION_TABLE] = by_table,
    };
    PipeFlow state = {pipe, flow, velocity};
    if (!velocity)
        state.velocity = apply(scope, "velocidad", &VELOCITY, flow, pipe->bore);
    METHODS[friction->method](scope, friction, &state);
    return state;
}
