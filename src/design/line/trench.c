#include "design/line/trench.h"

#include "design/line/trench_drawing.h"
#include "design/unused.h"

enum { LAID_BURIED, LAID_ON_GROUND };

const Key TRENCH_SECTION_KEYS[] = {
    {"recubrimiento", KEY_QUANTITY, "Recubrimiento sobre la clave", "r", "m", "0.1 m .. 10 m",
     .example = "1.00 m", .applies = "!profundidad", .basic = true,
     .help = "Por omisión, el de la norma; si calla, 1 m."},
    {"transito", KEY_FLAG, "Hay tránsito sobre la zanja", .fallback = "no", .basic = true,
     .help = "Elige el recubrimiento de la norma para vías con tránsito."},
    {"ancho", KEY_QUANTITY, "Ancho de la zanja", "B", "m", "0.1 m .. 8 m", .example = "0.60 m",
     .basic = true, .help = "Por omisión, el diámetro exterior más 0.40 m."},
    {"profundidad", KEY_QUANTITY, "Profundidad de la zanja", "H_z", "m", "0.2 m .. 12 m",
     .example = "1.20 m", .help = "Hasta el fondo de la cama; en lugar de «recubrimiento»."},
    {"cama", KEY_QUANTITY, "Espesor de la cama de apoyo", "e_c", "m", "0 m .. 1 m",
     .fallback = "0.10 m", .help = "Arena o material fino bajo la tubería."},
    {"relleno_sobre_clave", KEY_QUANTITY, "Relleno seleccionado sobre la clave", "e_r", "m",
     "0 m .. 2 m", .fallback = "0.30 m", .help = "Material sin piedras que cubre la tubería."},
    {0},
};

static const Key LOAD_KEYS[] = {
    {"esfuerzo_limite", KEY_QUANTITY, "Esfuerzo límite de la pared", "σ_lím", "kN/m²", "> 0 Pa ..",
     .example = "1471.5 kN/m²", .basic = true,
     .help = "Esfuerzo de compresión que resiste la pared."},
    {"densidad_relleno", KEY_QUANTITY, "Densidad del relleno", "ρ", "kg/m³",
     "500 kg/m³ .. 3000 kg/m³", .fallback = "1800 kg/m³", .assumed = true,
     .help = "Densidad del suelo que cubre la tubería."},
    {"sobrecarga", KEY_QUANTITY, "Sobrecarga del tránsito", "w", "kg/m²", "0 kg/m² .. 50000 kg/m²",
     .fallback = "0 kg/m²", .help = "Carga del tránsito a la profundidad de la tubería."},
    {"recubrimiento", KEY_QUANTITY, "Altura del relleno", "r", "m", "0.1 m .. 30 m",
     .example = "1.10 m", .help = "Por omisión, el recubrimiento de la zanja."},
    {"factor_minimo", KEY_QUANTITY, "Factor de seguridad mínimo", "FS_mín", "", "1 .. 10",
     .fallback = "2", .help = "Cuántas veces debe caber el esfuerzo en el límite."},
    {0},
};

const Key TRENCH_KEYS[] = {
    {"instalacion", KEY_CHOICE, "Instalación", .fallback = "enterrada",
     .choices = "enterrada|superficial", .labels = "Enterrada|Sobre el terreno",
     .help = "En zanja, o sobre el terreno."},
    {"zanja", KEY_SECTION, "Zanja", .keys = TRENCH_SECTION_KEYS, .applies = "instalacion=enterrada",
     .help = "Sección de la zanja."},
    {"carga_externa", KEY_SECTION, "Carga sobre la tubería enterrada", .keys = LOAD_KEYS,
     .applies = "instalacion=enterrada",
     .help = "Si se da, se verifica la pared contra el relleno y el tránsito."},
    {0},
};

SHARED_FORMULA(TRENCH_WIDTH) = {
    .title = "Ancho de la zanja",
    .equation = "B = techo((D_e + (0.40 m)) / (0.05 m)) * (0.05 m)",
    .symbols = {{"B", "ancho de la zanja", "m"}, {"D_e", "diámetro exterior", "m"}},
    .source = "0.20 m de trabajo a cada lado",
    .example = "D_e = 160 mm: 0.60 m",
    .decimals = DECIMALS(2),
};

SHARED_FORMULA(TRENCH_DEPTH) = {
    .title = "Profundidad de la zanja",
    .equation = "H_z = r + D_e + e_c",
    .symbols = {{"H_z", "profundidad de la zanja", "m"},
                {"r", "recubrimiento", "m"},
                {"D_e", "diámetro exterior", "m"},
                {"e_c", "espesor de la cama", "m"}},
    .source = "geometría",
    .example = "r = 1 m, D_e = 160 mm, e_c = 0.10 m: 1.26 m",
    .decimals = DECIMALS(2),
};

FORMULA(COVER_LEFT) = {
    .title = "Recubrimiento sobre la clave",
    .equation = "r = H_z - D_e - e_c",
    .symbols = {{"r", "recubrimiento", "m"},
                {"H_z", "profundidad de la zanja", "m"},
                {"D_e", "diámetro exterior", "m"},
                {"e_c", "espesor de la cama", "m"}},
    .source = "geometría",
    .example = "H_z = 1.26 m, D_e = 160 mm, e_c = 0.10 m: 1.00 m",
    .decimals = DECIMALS(2),
};

FORMULA(LOAD_ON_PIPE) = {
    .title = "Carga sobre la tubería",
    .equation = "P = ρ * r + w",
    .symbols = {{"P", "carga sobre la tubería", "kg/m²"},
                {"ρ", "densidad del relleno", "kg/m³"},
                {"r", "altura del relleno", "m"},
                {"w", "sobrecarga del tránsito", "kg/m²"}},
    .source = "peso del prisma de suelo",
    .example = "ρ = 1620 kg/m³, r = 1.10 m, w = 1000 kg/m²: 2782 kg/m²",
    .safe = SAFE_ABOVE,
};

FORMULA(WALL_STRESS) = {
    .title = "Esfuerzo en la pared",
    .equation = "σ = g * P * D_e / (2 * e)",
    .symbols = {{"σ", "esfuerzo de compresión en la pared", "kN/m²"},
                {"P", "carga sobre la tubería", "kg/m²"},
                {"D_e", "diámetro exterior", "mm"},
                {"e", "espesor de la pared", "mm"}},
    .source = "compresión anular",
    .example = "P = 2782 kg/m², D_e = 160 mm, e = 11.2 mm: 194.94 kN/m²",
    .safe = SAFE_ABOVE,
};

FORMULA(SAFETY_FACTOR) = {
    .title = "Factor de seguridad al aplastamiento",
    .equation = "FS = σ_lím / σ",
    .symbols = {{"FS", "factor de seguridad", ""},
                {"σ_lím", "esfuerzo límite", "kN/m²"},
                {"σ", "esfuerzo en la pared", "kN/m²"}},
    .source = "definición del factor de seguridad",
    .example = "σ_lím = 1471.5 kN/m², σ = 194.94 kN/m²: 7.55",
    .safe = SAFE_BELOW,
};

static Ref required_cover(const Line *line) {
    bool traffic = peek_flag(line->keys, "zanja.transito");
    return norm_case(line->hydraulics.design->norm, "zanja.recubrimiento",
                     traffic ? S("con_trafico") : S("sin_trafico"));
}

void trench_read(Line *line) {
    static const Label COVER = {"Recubrimiento sobre la clave", "r", "m", DECIMALS(2)};
    line->buried = input_choice(line->keys, "instalacion") == LAID_BURIED;
    if (!line->buried) {
        warn_unused(line->keys, "zanja|carga_externa", "la tubería va sobre el terreno");
        return;
    }
    const Section *keys = subsection(line->keys, "zanja");
    if (refuse_both(keys, "recubrimiento", "profundidad") || given(keys, "profundidad"))
        return;
    Ref cover = given(keys, "recubrimiento") ? input(keys, "recubrimiento") : required_cover(line);
    line->cover = cover ? same_as(line->scope, "recubrimiento", COVER, cover)
                        : constant(line->scope, "recubrimiento", COVER, "1.00 m", "práctica usual");
}

double axis_depth(const Line *line, const Pipe *pipe) {
    const Section *keys = subsection(line->keys, "zanja");
    double radius = value_of(pipe->outside) / 2;
    if (!line->buried)
        return 0;
    if (given(keys, "profundidad"))
        return peek_number(keys, "profundidad") - peek_number(keys, "cama") - radius;
    return value_of(line->cover) + radius;
}

static void check_wall(const Line *line, Ref cover) {
    const Section *keys = subsection(line->keys, "carga_externa");
    const Scope *scope = section_scope(keys);
    const Pipe *pipe = line->designed.pipe;
    Ref load = apply(scope, "carga", &LOAD_ON_PIPE, input(keys, "densidad_relleno"),
                     given(keys, "recubrimiento") ? input(keys, "recubrimiento") : cover,
                     input(keys, "sobrecarga"));
    Ref stress = apply(scope, "esfuerzo", &WALL_STRESS, load, pipe->outside,
                       pipe->wall ? pipe->wall : need(line->hydraulics.pipe_keys, "espesor"));
    Ref factor =
        apply(scope, "factor_seguridad", &SAFETY_FACTOR, need(keys, "esfuerzo_limite"), stress);
    check(scope, (Check){.value = factor,
                         .limits.low = input(keys, "factor_minimo"),
                         .advice = "Hace falta una pared más gruesa, o proteger la tubería."});
}

static void check_fit(const Line *line, Ref width, Ref cover) {
    const Pipe *pipe = line->designed.pipe;
    if (value_of(width) > value_of(pipe->outside) && value_of(cover) > 0)
        return;
    diag_error(line->scope->diagnostics, input_span(line->keys, "zanja"),
               "la tubería de %.*s no cabe en la zanja", SV(pipe->label));
    diag_hint(line->scope->diagnostics, "aumente «ancho» o «profundidad», o quítelos");
}

void trench_design(Line *line) {
    if (!line->buried)
        return;
    const Section *keys = subsection(line->keys, "zanja");
    const Scope *scope = line->scope;
    const Pipe *pipe = line->designed.pipe;
    Ref bedding = input(keys, "cama"), typed = input(keys, "profundidad");
    Ref width = given(keys, "ancho")
                    ? same_as(scope, "ancho_zanja", (Label){0}, input(keys, "ancho"))
                    : apply(scope, "ancho_zanja", &TRENCH_WIDTH, pipe->outside);
    Ref cover = typed ? apply(scope, "recubrimiento", &COVER_LEFT, typed, pipe->outside, bedding)
                      : line->cover;
    Ref depth =
        typed ? same_as(scope, "profundidad_zanja", (Label){0}, typed)
              : apply(scope, "profundidad_zanja", &TRENCH_DEPTH, cover, pipe->outside, bedding);
    line->trench_width = width;
    check_fit(line, width, cover);
    if (required_cover(line))
        check_within(scope, cover, (Limits){.low = required_cover(line)});
    if (given(line->keys, "carga_externa"))
        check_wall(line, cover);
    TrenchDetail detail = {value_of(width),
                           value_of(depth),
                           value_of(pipe->outside),
                           value_of(bedding),
                           value_of(input(keys, "relleno_sobre_clave")),
                           pipe_title(pipe)};
    detail_figure(scope, "seccion_de_zanja",
                  component_caption(line->component, "sección de la zanja"), &TRENCH_DETAIL,
                  &detail, sizeof detail);
}
