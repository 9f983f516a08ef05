#include "design/line/thrust_blocks.h"

#include "design/line/blocks_drawing.h"
#include "design/line/pressures.h"
#include "design/unused.h"

#include <math.h>

enum { BEND_HORIZONTAL, BEND_VERTICAL, BEND_CREST };
enum { ON_LARGER_HEAD, ON_TEST_HEAD };

static const Key BEND_COLUMNS[] = {
    {"progresiva", KEY_QUANTITY, "Progresiva", "x", "progresiva", .required = true,
     .example = "0+607.21", .help = "Dónde está el codo."},
    {"orientacion", KEY_CHOICE, "Orientación", .fallback = "horizontal",
     .choices = "horizontal|vertical|convexo",
     .labels = "Horizontal|Vertical, contra el suelo|Vertical convexo, hacia arriba", .basic = true,
     .help = "En planta; vertical que empuja contra el suelo; o convexo, que empuja hacia arriba."},
    {"angulo", KEY_QUANTITY, "Ángulo", "θ", "°", "> 0 ° .. 180 °", .required = true,
     .example = "45°", .help = "Cambio de dirección."},
    {"cota_eje", KEY_QUANTITY, "Cota del eje", "z", "m", "-500 m .. 7000 m", .calculable = true,
     .example = "12.43 m", .help = "Por omisión, la del perfil menos el recubrimiento."},
    {"largo", KEY_QUANTITY, "Largo de la cara de apoyo", "L", "cm", "5 cm .. 10 m", .aliases = "L",
     .calculable = true, .example = "47 cm", .help = "Si el bloque ya está dimensionado."},
    {"alto", KEY_QUANTITY, "Alto de la cara de apoyo", "W", "cm", "5 cm .. 10 m", .aliases = "W",
     .calculable = true, .example = "42 cm", .help = "Si el bloque ya está dimensionado."},
    {0},
};

static const Key SOIL_COLUMNS[] = {
    {"desde", KEY_QUANTITY, "Desde", "x", "progresiva", .required = true, .example = "1+370.73",
     .help = "Progresiva desde la que rige."},
    {"capacidad", KEY_QUANTITY, "Capacidad portante del suelo", "σ", "kgf/cm²",
     "0.05 kgf/cm² .. 100 kgf/cm²", .required = true, .example = "3.5 kgf/cm²",
     .help = "Presión vertical que admite el suelo."},
    {0},
};

static const Key BLOCK_KEYS[] = {
    {"capacidad", KEY_QUANTITY, "Capacidad portante del suelo", "σ", "kgf/cm²",
     "0.05 kgf/cm² .. 100 kgf/cm²", .fallback = "1 kgf/cm²", .assumed = true, .basic = true,
     .help = "Presión vertical que admite el suelo; de lado se cuenta con la mitad."},
    {"suelos", KEY_TABLE, "Cambios de suelo", .keys = SOIL_COLUMNS, .numbered = true,
     .example = "[[1+370.73, 3.5 kgf/cm²]]", .help = "Otra capacidad desde cada progresiva."},
    {"factor_prueba", KEY_QUANTITY, "Factor de la presión de prueba", "f_p", "", "1 .. 3",
     .fallback = "1.5", .help = "La presión de prueba, respecto de la estática."},
    {"presion", KEY_CHOICE, "Presión de cálculo", .fallback = "mayor", .choices = "mayor|prueba",
     .labels = "La mayor entre la de prueba y la de servicio|La de prueba",
     .help = "La mayor entre la de prueba y la máxima en servicio, o solo la de prueba."},
    {"lado_minimo", KEY_QUANTITY, "Lado mínimo de la cara de apoyo", "L_mín", "cm", "5 cm .. 2 m",
     .fallback = "30 cm", .help = "Ningún bloque es menor."},
    {"concreto", KEY_QUANTITY, "Resistencia del concreto", "f'c", "kgf/cm²",
     "50 kgf/cm² .. 700 kgf/cm²", .fallback = "140 kgf/cm²", .help = "Para el plano."},
    {0},
};

const Key THRUST_KEYS[] = {
    {"codos", KEY_TABLE, "Codos", .keys = BEND_COLUMNS, .numbered = true, .example = "codos.csv",
     .help = "Codos que llevan bloque de anclaje; su pérdida se cuenta en «accesorios»."},
    {"anclajes", KEY_SECTION, "Bloques de anclaje", .keys = BLOCK_KEYS, .applies = "codos",
     .help = "Suelo y criterios con que se dimensionan los bloques."},
    {0},
};

FORMULA(TEST_HEAD) = {
    .title = "Presión de prueba",
    .equation = "H_p = f_p * (z_e - z)",
    .symbols = {{"H_p", "presión de prueba", "mca"},
                {"f_p", "factor de prueba", ""},
                {"z_e", "nivel estático", "m"},
                {"z", "cota del eje", "m"}},
    .source = "prueba hidrostática",
    .example = "f_p = 1.5, z_e = 77.70 m, z = 11.10 m: 99.90 mca",
    .safe = SAFE_ABOVE,
};

FORMULA(BEND_THRUST) = {
    .title = "Empuje en el codo",
    .equation = "R = (pi * D^2 / 2) * (1000 kgf/m³) * H_p * sen(θ / 2)",
    .symbols = {{"R", "empuje", "kgf"},
                {"D", "diámetro interior", "m"},
                {"H_p", "presión de cálculo", "m"},
                {"θ", "ángulo del codo", "°"}},
    .source = "resultante de las presiones",
    .example = "D = 137.6 mm, H_p = 99.9 m, θ = 22.5 °: 579.64 kgf",
    .topic = "anclajes",
    .safe = SAFE_ABOVE,
};

#define BEARING_AREA                                                                               \
    .title = "Área de apoyo necesaria",                                                            \
    .symbols = {{"A", "área de apoyo", "cm²"},                                                     \
                {"R", "empuje", "kgf"},                                                            \
                {"σ", "capacidad portante del suelo", "kgf/cm²"}},                                 \
    .safe = SAFE_ABOVE

FORMULA(FLOOR_AREA) = {
    BEARING_AREA,
    .equation = "A = R / σ",
    .source = "apoyo en el fondo de la zanja",
    .example = "R = 33.36 kgf, σ = 3.5 kgf/cm²: 9.53 cm²",
};

FORMULA(WALL_AREA) = {
    BEARING_AREA,
    .equation = "A = 2 * R / σ",
    .source = "apoyo en la pared de la zanja, con la mitad de la capacidad",
    .example = "R = 2058.95 kgf, σ = 2.5 kgf/cm²: 1647.16 cm²",
};

FORMULA(FACE_SIDE) = {
    .title = "Lado de la cara de apoyo",
    .equation = "L = max(L_mín, techo(raiz(A) / (5 cm)) * (5 cm))",
    .symbols = {{"L", "lado de la cara de apoyo", "cm"},
                {"A", "área de apoyo necesaria", "cm²"},
                {"L_mín", "lado mínimo", "cm"}},
    .source = "cara cuadrada, de 5 en 5 cm",
    .example = "A = 1647.16 cm², L_mín = 30 cm: 45 cm",
    .decimals = DECIMALS(0),
    .safe = SAFE_ABOVE,
};

FORMULA(SIDE_REACH) = {
    .title = "Distancia del eje a la cara de apoyo",
    .equation = "N = B / 2",
    .symbols = {{"N", "distancia del eje a la cara de apoyo", "cm"},
                {"B", "ancho de la zanja", "cm"}},
    .source = "el bloque llega a la pared de la zanja",
    .example = "B = 60 cm: 30 cm",
};

FORMULA(DOWN_REACH) = {
    .title = "Distancia del eje a la cara de apoyo",
    .equation = "N = 1.2 * D_e",
    .symbols = {{"N", "distancia del eje a la cara de apoyo", "cm"},
                {"D_e", "diámetro exterior", "cm"}},
    .source = "proporción usual",
    .example = "D_e = 16 cm: 19.2 cm",
};

FORMULA(BLOCK_THICKNESS) = {
    .title = "Espesor del bloque",
    .equation = "T = N - 0.2 * D_e",
    .symbols = {{"T", "espesor del bloque", "cm"},
                {"N", "distancia del eje a la cara de apoyo", "cm"},
                {"D_e", "diámetro exterior", "cm"}},
    .source = "el bloque abraza parte del codo",
    .example = "N = 30 cm, D_e = 16 cm: 26.8 cm",
};

FORMULA(BLOCK_CLEARANCE) = {
    .title = "Concreto entre el tubo y el suelo",
    .equation = "F = N - 0.5 * D_e",
    .symbols = {{"F", "concreto entre el tubo y el suelo", "cm"},
                {"N", "distancia del eje a la cara de apoyo", "cm"},
                {"D_e", "diámetro exterior", "cm"}},
    .source = "geometría",
    .example = "N = 30 cm, D_e = 16 cm: 22 cm",
};

FORMULA(BLOCK_VOLUME) = {
    .title = "Volumen del bloque",
    .equation = "V = L * W * T",
    .symbols = {{"V", "volumen de concreto", "m³"},
                {"L", "largo de la cara de apoyo", "m"},
                {"W", "alto de la cara de apoyo", "m"},
                {"T", "espesor del bloque", "m"}},
    .source = "prisma",
    .example = "L = 47 cm, W = 42 cm, T = 26.8 cm: 0.053 m³",
    .decimals = DECIMALS(3),
};

FORMULA(WEIGHT_VOLUME) = {
    .title = "Volumen de concreto necesario",
    .equation = "V_n = R / (2300 kgf/m³)",
    .symbols = {{"V_n", "volumen de concreto necesario", "m³"}, {"R", "empuje", "kgf"}},
    .source = "el peso del concreto simple equilibra el empuje",
    .example = "R = 1150 kgf: 0.500 m³",
    .decimals = DECIMALS(3),
    .safe = SAFE_ABOVE,
};

FORMULA(CUBE_SIDE) = {
    .title = "Lado del bloque",
    .equation = "L = max(L_mín, 5 * techo(20 * V_n^(1 / 3)))",
    .symbols = {{"L", "lado del bloque", "cm"},
                {"V_n", "volumen de concreto necesario", "m³"},
                {"L_mín", "lado mínimo", "cm"}},
    .source = "bloque cúbico, de 5 en 5 cm",
    .example = "V_n = 0.5 m³, L_mín = 30 cm: 80 cm",
    .empirical = true,
    .decimals = DECIMALS(0),
    .safe = SAFE_ABOVE,
};

FORMULA(WEIGHT_THICKNESS) = {
    .title = "Espesor del bloque",
    .equation = "T = techo(V_n / (L * W * (5 cm))) * (5 cm)",
    .symbols = {{"T", "espesor del bloque", "cm"},
                {"V_n", "volumen de concreto necesario", "m³"},
                {"L", "largo del bloque", "m"},
                {"W", "ancho del bloque", "m"}},
    .source = "prisma, de 5 en 5 cm",
    .example = "V_n = 0.5 m³, L = 80 cm, W = 80 cm: 80 cm",
    .decimals = DECIMALS(0),
    .safe = SAFE_ABOVE,
};

FORMULA(FACE_USE) = {
    .title = "Uso de la capacidad del suelo",
    .equation = "u = A / (L * W)",
    .symbols = {{"u", "parte de la capacidad del suelo que se usa", "%"},
                {"A", "área necesaria", "cm²"},
                {"L", "largo de la cara", "cm"},
                {"W", "alto de la cara", "cm"}},
    .source = "geometría",
    .example = "A = 450 cm², L = 30 cm, W = 30 cm: 50 %",
    .decimals = DECIMALS(0),
};

Ref lowest_bend(const Line *line) {
    Sections rows = input_rows(line->keys, "codos");
    const Section *lowest = NULL;
    VEC_EACH (i, rows)
        if (given(rows.items[i], "cota_eje") &&
            (!lowest || peek_number(rows.items[i], "cota_eje") < peek_number(lowest, "cota_eje")))
            lowest = rows.items[i];
    return lowest ? input(lowest, "cota_eje") : NULL;
}

static Ref soil_at(const Section *keys, double chainage) {
    Sections rows = input_rows(keys, "suelos");
    const Section *last = NULL;
    VEC_EACH (i, rows) {
        double from = peek_number(rows.items[i], "desde");
        if (from <= chainage + 1e-6 && (!last || from > peek_number(last, "desde")))
            last = rows.items[i];
    }
    return input(last ? last : keys, "capacidad");
}

static Ref design_head(const Line *line, const Scope *scope, LinePoint point, Ref axis) {
    const Section *keys = subsection(line->keys, "anclajes");
    Ref level = line->static_level
                    ? line->static_level
                    : solved(scope, "nivel_estatico", (Label){"Nivel estático", "z_e", "m"},
                             point.static_head, "el de su zona de presión", (Refs){0}, 0);
    bool larger = is_pumped_run(line->component) && input_choice(keys, "presion") == ON_LARGER_HEAD;
    Ref test = apply(scope, larger ? "presion_prueba" : "presion", &TEST_HEAD,
                     input(keys, "factor_prueba"), level, axis);
    if (!larger)
        return test;
    Ref service =
        solved(scope, "presion_servicio", (Label){"Presión máxima en servicio", "p_máx", "mca"},
               highest_head(line, &point) - value_of(axis),
               "línea piezométrica más el golpe de ariete", REFS(axis, line->designed.surge), 0);
    return aggregate(scope, "presion", (Label){"Presión de cálculo", "H_p", "mca"}, FN_MAX,
                     REFS(test, service));
}

static Ref side_of(const Section *row, const Scope *scope, const char *key, Label label,
                   const Formula *formula, Refs operands) {
    return given(row, key) ? input(row, key) : apply_as(scope, key, label, formula, operands);
}

typedef struct {
    Ref volume;
    Ref use; // how much of its face the thrust needs; NULL for one that holds by its weight
} BlockSize;

static BlockSize size_block(const Line *line, const Section *row, const Scope *scope, Ref thrust,
                            const Pipe *pipe, ThrustBlock *block) {
    const Section *keys = subsection(line->keys, "anclajes");
    Ref least = input(keys, "lado_minimo"), trench = line->trench_width;
    Ref area = apply(scope, "area", block->vertical ? &FLOOR_AREA : &WALL_AREA, thrust,
                     soil_at(keys, block->chainage));
    Ref length = side_of(row, scope, "largo", (Label){"Largo de la cara de apoyo", "L"}, &FACE_SIDE,
                         REFS(area, least));
    Ref height = side_of(row, scope, "alto", (Label){"Alto de la cara de apoyo", "W"}, &FACE_SIDE,
                         REFS(area, least));
    Ref reach = block->vertical || !trench ? apply(scope, "fondo", &DOWN_REACH, pipe->outside)
                                           : apply(scope, "fondo", &SIDE_REACH, trench);
    Ref thickness = apply(scope, "espesor_bloque", &BLOCK_THICKNESS, reach, pipe->outside);
    apply(scope, "respaldo", &BLOCK_CLEARANCE, reach, pipe->outside);
    Ref volume = apply(scope, "volumen", &BLOCK_VOLUME, length, height, thickness);
    block->length = value_of(length);
    block->height = value_of(height);
    block->depth = value_of(reach);
    block->thickness = value_of(thickness);
    return (BlockSize){volume, apply(scope, "aprovechamiento", &FACE_USE, area, length, height)};
}

// A bend that pushes upwards is strapped to a block as heavy as its thrust.
static BlockSize size_weight(const Line *line, const Section *row, const Scope *scope, Ref thrust,
                             ThrustBlock *block) {
    Ref least = input(line->keys, "anclajes.lado_minimo");
    Ref needed = apply(scope, "volumen_necesario", &WEIGHT_VOLUME, thrust);
    Ref length = side_of(row, scope, "largo", (Label){"Largo del bloque", "L"}, &CUBE_SIDE,
                         REFS(needed, least));
    Ref width = side_of(row, scope, "alto", (Label){"Ancho del bloque", "W"}, &CUBE_SIDE,
                        REFS(needed, least));
    Ref thickness = apply(scope, "espesor_bloque", &WEIGHT_THICKNESS, needed, length, width);
    Ref volume = apply(scope, "volumen", &BLOCK_VOLUME, length, width, thickness);
    block->length = value_of(length);
    block->height = value_of(width);
    block->thickness = value_of(thickness);
    return (BlockSize){volume};
}

static Ref axis_of(const Section *row, const Scope *scope, LinePoint point) {
    if (given(row, "cota_eje") || isnan(point.axis))
        return need(row, "cota_eje");
    return solved(scope, "cota_eje", (Label){"Cota del eje", "z", "m"}, point.axis,
                  "terreno menos la profundidad del eje", REFS(input(row, "progresiva")), 0);
}

typedef struct {
    Table *table;
    VEC(ThrustBlock) blocks;
    Refs uses, volumes;
    double service_use, service_chainage; // the largest share of a face that service would need
} Blocks;

// On a drawing, a block goes by the angle of its bend.
static void place_block(const Line *line, const Scope *scope, const ThrustBlock *block) {
    double degrees = block->angle * 180 / PI;
    Str angle =
        number_fixed(scope->arena, degrees, decimals_needed(degrees, 2), scope->ledger->style);
    Structure *structure =
        structure_place(line->component, &THRUST_BLOCK_STRUCTURE, block->chainage);
    structure->name = str_format(scope->arena, "Codo %.*s°", SV(angle));
    structure->scope = scope;
}

static void design_block(const Line *line, const Section *row, Blocks *all) {
    Arena *arena = line->scope->arena;
    Ref chainage = input(row, "progresiva"), angle = input(row, "angulo");
    int orientation = input_choice(row, "orientacion");
    Str number = section_scope(row)->key;
    const Scope *scope =
        scope_keyed(scope_child(line->scope, S("codos"), S("Codos")), number,
                    str_format(arena, "Codo de %s en %.*s", show(angle),
                               SV(show_chainage(line->scope, value_of(chainage)))));
    LinePoint point = point_at(line, value_of(chainage));
    Ref axis = axis_of(row, scope, point), head = design_head(line, scope, point, axis);
    Ref thrust = apply(scope, "empuje", &BEND_THRUST, point.pipe->bore, head, angle);
    if (value_of(thrust) <= 0) {
        diag_error(line->scope->diagnostics, input_span(row, "progresiva"),
                   "este codo queda por encima del nivel estático, y no tiene presión de prueba");
        return;
    }
    ThrustBlock block = {str_format(arena, "Codo %.*s", SV(number)), value_of(chainage),
                         value_of(angle), value_of(thrust), orientation != BEND_HORIZONTAL};
    block.crest = orientation == BEND_CREST;
    BlockSize size = block.crest ? size_weight(line, row, scope, thrust, &block)
                                 : size_block(line, row, scope, thrust, point.pipe, &block);
    Ref use = size.use;
    if (use) {
        VEC_PUSH(arena, all->uses, use);
        double in_service =
            value_of(use) * (highest_head(line, &point) - value_of(axis)) / value_of(head);
        if (in_service > all->service_use) {
            all->service_use = in_service;
            all->service_chainage = point.chainage;
        }
    }
    VEC_PUSH(arena, all->blocks, block);
    VEC_PUSH(arena, all->volumes, size.volume);
    table_row_of(all->table, scope);
    place_block(line, scope, &block);
}

static void check_faces(const Line *line, const Scope *scope, const Blocks *all) {
    Label label = {"Uso de la capacidad del suelo en el anclaje más exigido", "u", "%",
                   DECIMALS(0)};
    Limits whole = {.high = constant(scope, "cara_entera", (Label){"Cara entera", .unit = "%"},
                                     "100 %", "capacidad portante del suelo")};
    Ref use = aggregate(scope, "aprovechamiento", label, FN_MAX, all->uses);
    check(scope, (Check){.value = use, .limits = whole, .advice = "Ese bloque debe ser mayor."});
    if (!line->designed.surge || all->service_use <= value_of(use) * (1 + 1e-9))
        return;
    label.label = "Uso de la capacidad del suelo con el golpe de ariete";
    Str advice =
        str_format(scope->arena, "Conviene agrandar el bloque de %.*s, y revisar los demás.",
                   SV(show_chainage(scope, all->service_chainage)));
    check(scope,
          (Check){.value = solved(scope, "aprovechamiento_con_golpe", label, all->service_use,
                                  "la del bloque más exigido, con la presión máxima en servicio",
                                  REFS(use, line->designed.surge), 0),
                  .limits = whole,
                  .soft = true,
                  .advice = advice.data});
}

void design_blocks(const Line *line) {
    static const ColumnSpec COLUMNS[] = {{"progresiva", "Progresiva", "progresiva", DECIMALS(2)},
                                         {"orientacion", "Codo"},
                                         {"angulo", "Ángulo", "°", DECIMALS(2)},
                                         {"cota_eje", "Eje", "m", DECIMALS(2)},
                                         {"presion", "Presión", "mca", DECIMALS(2)},
                                         {"empuje", "Empuje", "kgf", DECIMALS(2)},
                                         {"area", "Área necesaria", "cm²", DECIMALS(2)},
                                         {"largo", "L", "cm", DECIMALS(0), "Bloque"},
                                         {"alto", "W", "cm", DECIMALS(0), "Bloque"},
                                         {"fondo", "N", "cm", DECIMALS(1), "Bloque"},
                                         {"espesor_bloque", "T", "cm", DECIMALS(1), "Bloque"},
                                         {"respaldo", "F", "cm", DECIMALS(1), "Bloque"},
                                         {"volumen", "Concreto", "m³", DECIMALS(3)},
                                         {0}};
    Sections rows = input_rows(line->keys, "codos");
    if (!rows.count) {
        warn_unused(line->keys, "anclajes", "la línea no tiene «codos»");
        return;
    }
    const Scope *scope = section_scope(subsection(line->keys, "anclajes"));
    Blocks all = {table_create(line->scope, "bloques", "Bloques de anclaje", COLUMNS)};
    VEC_EACH (i, rows)
        if (route_holds(&line->route, rows.items[i], "progresiva"))
            design_block(line, rows.items[i], &all);
    aggregate(scope, "volumen_total", (Label){"Concreto de los bloques", "V", "m³", DECIMALS(2)},
              FN_SUM, all.volumes);
    if (all.uses.count)
        check_faces(line, scope, &all);
    Str concrete =
        str_format(line->scope->arena, "f'c = %s", show(input(line->keys, "anclajes.concreto")));
    BlocksDetail detail = {value_of(line->designed.pipe->outside), all.blocks.items,
                           all.blocks.count, concrete};
    detail_figure(line->scope, "detalle_de_bloques",
                  component_caption(line->component, "bloques de anclaje"), &BLOCKS_DETAIL, &detail,
                  sizeof detail);
}

static void declare(const StructureSet *set) {
    VEC_EACH (i, set->list)
        declare_work(set->host, (Work){"anclaje", set->list.items[i]->scope});
}

const StructureKind THRUST_BLOCK_STRUCTURE = {
    .name = "anclaje",
    .label = "Bloque de anclaje",
    .noun = {"bloque de anclaje", "bloques de anclaje"},
    .tag = "BA",
    .on_profile = true,
    .profile_mark = PROFILE_BEND,
    .declare = declare,
};
