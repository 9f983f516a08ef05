// The inside measures of a cylinder or a box that holds the useful volume.
#include "design/storage/storage.h"

#include "design/unused.h"

// With a height of e x, of which b holds no water, the side x of the plan solves the cubic
// x³ − (b / e) x² = x_0³, where x_0 is the side that would do if b were 0.
FORMULA(FULL_CYLINDER) = {
    .title = "Diámetro sin holguras",
    .equation = "x_0 = (4 * V / (π * e))^(1 / 3)",
    .symbols = {{"x_0", "diámetro del cilindro lleno hasta el borde", "m"},
                {"V", "volumen útil", "m³"},
                {"e", "esbeltez", ""}},
    .source = "geometría",
    .example = "V = 6.2832 m³, e = 1: 2.000 m",
    .empirical = true,
};

FORMULA(FULL_BOX) = {
    .title = "Lado sin holguras",
    .equation = "x_0 = (V / e)^(1 / 3)",
    .symbols = {{"x_0", "lado del depósito lleno hasta el borde", "m"},
                {"V", "volumen útil", "m³"},
                {"e", "esbeltez", ""}},
    .source = "geometría",
    .example = "V = 32 m³, e = 0.5: 4.000 m",
    .empirical = true,
};

FORMULA(CARDANO_TERM) = {
    .title = "Término auxiliar de la ecuación cúbica",
    .equation = "w = (raiz(x_0^3 / 4) + raiz(x_0^3 / 4 + (b / (3 * e))^3))^(2 / 3)",
    .symbols = {{"w", "término auxiliar", "m"},
                {"x_0", "diámetro o lado sin holguras", "m"},
                {"b", "altura sin agua útil", "m"},
                {"e", "esbeltez", ""}},
    .source = "fórmula de Cardano",
    .example = "x_0 = 2 m, b = 0 m, e = 1: 2.000 m",
    .empirical = true,
};

FORMULA(SLENDER_SIDE) = {
    .title = "Medida de la planta con una esbeltez dada",
    .equation = "x = w + b / (3 * e) + (b / (3 * e))^2 / w",
    .symbols = {{"x", "diámetro o lado interior", "m"},
                {"w", "término auxiliar", "m"},
                {"b", "altura sin agua útil", "m"},
                {"e", "esbeltez", ""}},
    .source = "fórmula de Cardano",
    .example = "w = 2 m, b = 3 m, e = 1: 3.500 m",
    .safe = SAFE_ABOVE,
};

FORMULA(CYLINDER_FOR_DEPTH) = {
    .title = "Diámetro necesario",
    .equation = "D = raiz(4 * V / (π * h_u))",
    .symbols = {{"D", "diámetro interior", "m"},
                {"V", "volumen útil", "m³"},
                {"h_u", "altura útil", "m"}},
    .source = "geometría",
    .example = "V = 13.744 m³, h_u = 2.8 m: 2.50 m",
    .safe = SAFE_ABOVE,
};

FORMULA(BOX_FOR_DEPTH) = {
    .title = "Lado necesario",
    .equation = "L = raiz(V / h_u)",
    .symbols = {{"L", "lado interior", "m"},
                {"V", "volumen útil", "m³"},
                {"h_u", "altura útil", "m"}},
    .source = "geometría",
    .example = "V = 32 m³, h_u = 2 m: 4.00 m",
    .safe = SAFE_ABOVE,
};

FORMULA(BUILT_SIZE) = {
    .title = "Medida constructiva",
    .equation = "x_c = techo(x / δ) * δ",
    .symbols = {{"x_c", "medida que se construye", "m"},
                {"x", "medida necesaria", "m"},
                {"δ", "módulo de las medidas", "m"}},
    .source = "redondeo hacia arriba",
    .example = "x = 3.68 m, δ = 0.10 m: 3.70 m",
    .discrete = true,
    .safe = SAFE_ABOVE,
    .decimals = DECIMALS(2),
};

FORMULA(CIRCULAR_PLAN) = {
    .title = "Área en planta",
    .equation = "A = π * D^2 / 4",
    .symbols = {{"A", "área en planta", "m²"}, {"D", "diámetro interior", "m"}},
    .source = "geometría",
    .example = "D = 2.5 m: 4.909 m²",
};

FORMULA(RECTANGULAR_PLAN) = {
    .title = "Área en planta",
    .equation = "A = L * B",
    .symbols = {{"A", "área en planta", "m²"},
                {"L", "largo interior", "m"},
                {"B", "ancho interior", "m"}},
    .source = "geometría",
    .example = "L = 8 m, B = 7 m: 56.00 m²",
};

FORMULA(DEPTH_FOR_VOLUME) = {
    .title = "Altura útil",
    .equation = "h_u = V / A",
    .symbols = {{"h_u", "altura útil", "m"},
                {"V", "volumen útil", "m³"},
                {"A", "área en planta", "m²"}},
    .source = "geometría",
    .example = "V = 41.95 m³, A = 16 m²: 2.62 m",
    .safe = SAFE_ABOVE,
};

FORMULA(DEPTH_WITHIN_WALL) = {
    .title = "Altura útil",
    .equation = "h_u = H - b",
    .symbols = {{"h_u", "altura útil", "m"},
                {"H", "altura interior", "m"},
                {"b", "altura sin agua útil", "m"}},
    .source = "geometría",
    .example = "H = 2.8 m, b = 0.2 m: 2.60 m",
};

FORMULA(PRISM_VOLUME) = {
    .title = "Volumen de un depósito",
    .equation = "V = A * h",
    .symbols = {{"V", "volumen", "m³"}, {"A", "área en planta", "m²"}, {"h", "altura", "m"}},
    .source = "geometría",
    .example = "A = 4.9087 m², h = 2.8 m: 13.74 m³",
};

FORMULA(RETENTION_TIME) = {
    .title = "Tiempo de retención",
    .equation = "t_r = V / Q_s",
    .symbols = {{"t_r", "tiempo de retención", "min"},
                {"V", "volumen útil", "m³"},
                {"Q_s", "caudal de salida", "m³/min"}},
    .source = "continuidad",
    .example = "V = 41.95 m³, Q_s = 43.70 l/s: 16.0 min",
    .decimals = DECIMALS(1),
};

enum { CYLINDER, BOX };

static const Label HEIGHT = {"Altura interior", "H", "m"};

Ref built_size(const Component *component, const char *name, Label label, Ref length) {
    return apply_as(component->scope, name, label, &BUILT_SIZE,
                    REFS(length, input(component->keys, "modulo")));
}

static bool is_cylinder(const Component *component) {
    const Section *keys = component->keys;
    bool round = given(keys, "diametro"), square = given(keys, "largo") || given(keys, "ancho");
    int stated = input_choice(keys, "forma");
    if ((round || stated == CYLINDER) && (square || stated == BOX)) {
        cannot(component->scope, "«%.*s» tiene datos de un cilindro y de un depósito rectangular",
               SV(component->name));
        diag_hint(component->scope->diagnostics,
                  "dé «diametro», o bien «largo» y «ancho», de acuerdo con «forma»");
    }
    return round || stated == CYLINDER ||
           (!square && stated != BOX && !tank_of(component)->build.sunken);
}

static Ref idle_height(const Component *component) {
    Ref freeboard = input(component->keys, "borde_libre"),
        dead = input(component->keys, "altura_muerta");
    return dead ? sum_of(component->scope, "altura_sin_uso",
                         ((Label){"Altura sin agua útil", "b", "m"}), freeboard, dead)
                : freeboard;
}

static Ref given_depth(const Component *component, Ref idle) {
    const Section *keys = component->keys;
    if (refuse_both(keys, "altura", "altura_util"))
        return failed_entry(component->scope);
    if (!given(keys, "altura"))
        return input(keys, "altura_util");
    Ref depth =
        apply(component->scope, "altura_util", &DEPTH_WITHIN_WALL, input(keys, "altura"), idle);
    if (!(value_of(depth) <= 0))
        return depth;
    diag_error(component->scope->diagnostics, input_span(keys, "altura"),
               "el borde libre y la altura muerta (%s) no dejan lugar para el agua", show(idle));
    return failed_entry(component->scope);
}

static Ref needed_side(const Component *component, bool cylinder, Ref idle) {
    const Tank *tank = tank_of(component);
    const char *name = cylinder ? "diametro_necesario" : "lado_necesario";
    if (tank->water_depth)
        return apply(component->scope, name, cylinder ? &CYLINDER_FOR_DEPTH : &BOX_FOR_DEPTH,
                     tank->volume, tank->water_depth);
    Ref slenderness = input(component->keys, "esbeltez");
    Ref full = apply(component->scope, "medida_sin_holguras", cylinder ? &FULL_CYLINDER : &FULL_BOX,
                     tank->volume, slenderness);
    Ref term = apply(component->scope, "termino_cubica", &CARDANO_TERM, full, idle, slenderness);
    Label label = cylinder ? (Label){"Diámetro necesario", "D"} : (Label){"Lado necesario", "L"};
    return apply_as(component->scope, name, label, &SLENDER_SIDE, REFS(term, idle, slenderness));
}

static void size_plan(const Component *component, bool has_plan, Ref idle) {
    const Section *keys = component->keys;
    Tank *tank = tank_of(component);
    bool cylinder = is_cylinder(component);
    if (has_plan || tank->water_depth)
        warn_unused(keys, "esbeltez", "ya hay medidas dadas");
    Ref side = has_plan ? NULL : needed_side(component, cylinder, idle);
    if (cylinder) {
        tank->diameter =
            side ? built_size(component, "diametro", (Label){"Diámetro interior", "D"}, side)
                 : need(keys, "diametro");
        tank->area = apply(component->scope, "area", &CIRCULAR_PLAN, tank->diameter);
        return;
    }
    tank->length = side ? built_size(component, "largo", (Label){"Largo interior", "L"}, side)
                        : need(keys, "largo");
    tank->width =
        side ? same_as(component->scope, "ancho", (Label){"Ancho interior", "B"}, tank->length)
             : need(keys, "ancho");
    tank->area = apply(component->scope, "area", &RECTANGULAR_PLAN, tank->length, tank->width);
}

static void size_height(const Component *component, Ref idle) {
    const Scope *scope = component->scope;
    Tank *tank = tank_of(component);
    if (tank->water_depth) {
        tank->height = given(component->keys, "altura")
                           ? input(component->keys, "altura")
                           : sum_of(scope, "altura", HEIGHT, tank->water_depth, idle);
        return;
    }
    tank->water_depth = apply(scope, "altura_util", &DEPTH_FOR_VOLUME, tank->volume, tank->area);
    Ref needed = sum_of(scope, "altura_necesaria", ((Label){"Altura necesaria", "H_n", "m"}),
                        tank->water_depth, idle);
    tank->height = built_size(component, "altura", HEIGHT, needed);
}

static void check_retention(const Component *component) {
    const Tank *tank = tank_of(component);
    Ref volume = tank->capacity ? tank->capacity : tank->volume;
    Limits limits = norm_range(component->design->norm, norm_id_of(component, "retencion").data);
    if (!volume || !tank->outflow || (!limits.low && !limits.high))
        return;
    check(component->scope, (Check){.value = apply(component->scope, "tiempo_retencion",
                                                   &RETENTION_TIME, volume, tank->outflow),
                                    .limits = limits,
                                    .advice = "Debe corregirse el volumen útil."});
}

static void size_measures(const Component *component, bool has_plan) {
    const Scope *scope = component->scope;
    Tank *tank = tank_of(component);
    Ref idle = idle_height(component);
    tank->water_depth = given_depth(component, idle);
    bool has_depth = tank->water_depth;
    size_plan(component, has_plan, idle);
    size_height(component, idle);
    tank->capacity = apply_as(scope, "capacidad", (Label){"Capacidad útil", "V_u"}, &PRISM_VOLUME,
                              REFS(tank->area, tank->water_depth));
    apply_as(scope, "volumen_total", (Label){"Volumen interior total", "V_t"}, &PRISM_VOLUME,
             REFS(tank->area, tank->height));
    if (has_depth && tank->volume)
        check(scope, (Check){.value = tank->capacity,
                             .limits = {tank->volume},
                             .advice = "Deben aumentarse las medidas."});
}

void size_shape(Component *component) {
    const Section *keys = component->keys;
    const Tank *tank = tank_of(component);
    bool has_plan = given(keys, "diametro") || given(keys, "largo") || given(keys, "ancho");
    bool has_height = given(keys, "altura") || given(keys, "altura_util");
    if (tank->volume || (has_plan && has_height))
        size_measures(component, has_plan);
    else
        warn_unused(keys,
                    "forma|diametro|largo|ancho|altura|altura_util|borde_libre|esbeltez|material",
                    "no hay un volumen con que completar las medidas");
    check_retention(component);
}
