#include "design/water/water.h"

#include "base/words.h"
#include "design/demand/demand.h"
#include "design/water/analysis.h"

FORMULA(CHLORINE_RESIDUAL) = {
    .title = "Cloro residual",
    .equation = "C_r = C - C_d",
    .symbols = {{"C_r", "cloro residual libre", "mg/l"},
                {"C", "dosis de cloro", "mg/l"},
                {"C_d", "demanda de cloro del agua", "mg/l"}},
    .source = "definición de demanda de cloro",
    .example = "C = 2 mg/l, C_d = 1.2 mg/l: 0.80 mg/l",
};

FORMULA(CHLORINE_FEED) = {
    .title = "Cloro que se aplica",
    .equation = "M = 3.6 * Q * C",
    .symbols = {{"M", "cloro activo por hora", "g/h"},
                {"Q", "caudal que se clora", "l/s"},
                {"C", "dosis de cloro", "mg/l"}},
    .source = "balance de masa",
    .example = "Q = 2.5 l/s, C = 2 mg/l: 18.0 g/h",
    .topic = "cloracion",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

FORMULA(SOLUTION_FEED) = {
    .title = "Caudal del dosificador",
    .equation = "q = M / (10 * c_s)",
    .symbols = {{"q", "caudal de solución", "l/h"},
                {"M", "cloro activo por hora", "g/h"},
                {"c_s", "cloro activo de la solución", "%"}},
    .source = "una solución al 1 % lleva 10 g de cloro por litro",
    .example = "M = 18 g/h, c_s = 1 %: 1.80 l/h",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

FORMULA(PRODUCT_PER_LITRE) = {
    .title = "Producto por litro de solución",
    .equation = "m = 1000 * c_s / c_p",
    .symbols = {{"m", "producto por litro de solución", "g/l"},
                {"c_s", "cloro activo de la solución", "%"},
                {"c_p", "cloro activo del producto", "%"}},
    .source = "balance de masa",
    .example = "c_s = 1 %, c_p = 65 %: 15.4 g/l",
    .empirical = true,
    .decimals = DECIMALS(1),
};

FORMULA(DAILY_SOLUTION) = {
    .title = "Solución para el día de máximo consumo",
    .equation = "V_s = 8.64 * Q_md * C / c_s",
    .symbols = {{"V_s", "solución de un día", "l"},
                {"Q_md", "caudal máximo diario", "l/s"},
                {"C", "dosis de cloro", "mg/l"},
                {"c_s", "cloro activo de la solución", "%"}},
    .source = "balance de masa",
    .example = "Q_md = 2.5 l/s, C = 2 mg/l, c_s = 1 %: 43.2 l",
    .empirical = true,
    .decimals = DECIMALS(1),
};

FORMULA(PRODUCT_USE) = {
    .title = "Consumo mensual de producto",
    .equation = "P = Q_m * C / c_p",
    .symbols = {{"P", "consumo de producto", "kg/mes"},
                {"Q_m", "caudal medio", "m³/mes"},
                {"C", "dosis de cloro", "kg/m³"},
                {"c_p", "cloro activo del producto", "%"}},
    .source = "balance de masa",
    .example = "Q_m = 3250 m³/mes, C = 2 mg/l, c_p = 65 %: 10.00 kg/mes",
};

static const Key CHLORINATION_KEYS[] = {
    {"dosis", KEY_QUANTITY, "Dosis de cloro", .symbol = "C", .unit = "mg/l",
     .range = "0.1 mg/l .. 20 mg/l", .norm = "cloracion.dosis", .fallback = "2 mg/l",
     .assumed = true, .example = "2 mg/l", .basic = true,
     .help = "Cloro activo que se aplica a cada litro de agua."},
    {"demanda_cloro", KEY_QUANTITY, "Demanda de cloro", .symbol = "C_d", .unit = "mg/l",
     .range = "0 mg/l .. 20 mg/l", .example = "1.2 mg/l",
     .help = "Cloro que el agua consume, según un ensayo; permite verificar el residual."},
    {"producto", KEY_TEXT, "Producto", .example = "hipoclorito de calcio", .basic = true,
     .help = "Nombre del producto comercial, para el informe."},
    {"concentracion", KEY_QUANTITY, "Cloro activo del producto", .symbol = "c_p", .unit = "%",
     .range = "0.5 % .. 100 %", .fallback = "65 %", .assumed = true, .example = "65 %",
     .basic = true,
     .help = "Cloro activo del producto, en masa; el valor por omisión es el del hipoclorito de "
             "calcio."},
    {"solucion", KEY_QUANTITY, "Cloro activo de la solución", .symbol = "c_s", .unit = "%",
     .range = "0.01 % .. 15 %", .fallback = "1 %", .assumed = true, .example = "1 %",
     .help = "Concentración a la que se diluye para dosificarlo."},
    {"caudal", KEY_QUANTITY, "Caudal que se clora", .symbol = "Q", .unit = "l/s",
     .range = "> 0 l/s .. 100 m³/s", .calculable = true, .example = "2.6 l/s",
     .help = "Caudal en el punto de aplicación; si falta, el que entregan las fuentes."},
    {"existente", KEY_FLAG, "Equipo de cloración existente", .fallback = "no",
     .help = "Con «sí», el dosificador no entra en los metrados."},
    {0},
};

const Key WATER_KEYS[] = {
    {"analisis", KEY_TABLE, "Análisis del agua", .keys = ANALYSIS_COLUMNS, .numbered = true,
     .example = "calidad.csv", .basic = true,
     .help = "Resultados del laboratorio, un parámetro por fila."},
    {"cloracion", KEY_SECTION, "Cloración", .keys = CHLORINATION_KEYS, .example = "{dosis: 2 mg/l}",
     .basic = true, .help = "Desinfección con una solución de hipoclorito."},
    {0},
};

static Ref chlorinated_flow(const Design *design, const Section *keys) {
    Refs flows = {0};
    VEC_EACH (i, design->components) {
        const Component *source = design->components.items[i];
        if (is_source(source) && source->flow)
            VEC_PUSH(design->arena, flows, source->flow);
    }
    if (!flows.count && design->demand)
        VEC_PUSH(design->arena, flows, design->demand->load.peak_day);
    if (given(keys, "caudal") || !flows.count)
        return need(keys, "caudal");
    return aggregate(section_scope(keys), "caudal", (Label){"Caudal que se clora", "Q", "l/s"},
                     FN_SUM, flows);
}

static void check_residual(const Design *design, const Section *keys, Ref dose) {
    if (!given(keys, "demanda_cloro"))
        return;
    const Scope *scope = section_scope(keys);
    Limits required = norm_range(design->norm, "agua.cloro_residual");
    Limits advised = norm_range(design->norm, "agua_recomendada.cloro_residual");
    Ref residual = apply(scope, "residual", &CHLORINE_RESIDUAL, dose, input(keys, "demanda_cloro"));
    Check draft = {.value = residual,
                   .limits = {required.low ? required.low : advised.low, required.high},
                   .advice = "Debe ajustarse la dosis."};
    if (value_of(residual) <= 0 && !draft.limits.low)
        draft = (Check){
            .name = "residual",
            .title = S("Cloro residual"),
            .verdict = VERDICT_FAIL,
            .message = S("La dosis no supera la demanda de cloro del agua, y no deja residual.")};
    check(scope, draft);
}

// Gives the yearly use at the design horizon.
static Ref estimate_use(const Demand *demand, const Scope *scope, Ref dose, Ref strength,
                        Ref solution) {
    static const ColumnSpec COLUMNS[] = {{"anio", "Año"},
                                         {"caudal", "Caudal medio", "l/s"},
                                         {"producto", "Producto", "kg/mes"},
                                         {0}};
    apply(scope, "solucion_diaria", &DAILY_SOLUTION, demand->load.peak_day, dose, solution);
    Ref monthly =
        apply(scope, "producto_mensual", &PRODUCT_USE, demand->load.average, dose, strength);
    Ref yearly =
        same_as(scope, "cloro_anual", (Label){"Consumo anual de producto", "P", "kg/año"}, monthly);
    if (!demand->years.count)
        return yearly;
    Table *table = table_create(scope, "consumo", "Consumo de producto clorado por año", COLUMNS);
    VEC_EACH (i, demand->years) {
        DemandYear year = demand->years.items[i];
        const Scope *at = scope_keyed(scope, year.scope->key, year.scope->title);
        table_row(table, at);
        put_text(table, at->title);
        put_entry(table, year.load.average);
        put_entry(table,
                  apply(at, "producto_mensual", &PRODUCT_USE, year.load.average, dose, strength));
    }
    return yearly;
}

static void chlorinate(const Design *design, const Section *keys) {
    const Scope *scope = section_scope(keys);
    Ref dose = input(keys, "dosis"), strength = input(keys, "concentracion"),
        solution = input(keys, "solucion");
    if (value_of(solution) > value_of(strength)) {
        diag_error(design->diagnostics, input_span(keys, "solucion"),
                   "la solución (%s) no puede tener más cloro que el producto (%s)", show(solution),
                   show(strength));
        return;
    }
    if (!given(keys, "concentracion") &&
        str_find(fold(design->arena, peek_text(keys, "producto")), S("sodio")) != STR_NOT_FOUND) {
        diag_error(design->diagnostics, input_span(keys, "producto"),
                   "falta la «concentracion» del producto: el valor por omisión es el del "
                   "hipoclorito de calcio");
        diag_hint(design->diagnostics,
                  "escriba el cloro activo que indica su etiqueta, como «concentracion: 10 %%»");
        return;
    }
    input(keys, "producto");
    check_residual(design, keys, dose);
    Ref feed = apply(scope, "cloro_horario", &CHLORINE_FEED, chlorinated_flow(design, keys), dose);
    apply(scope, "caudal_solucion", &SOLUTION_FEED, feed, solution);
    apply(scope, "producto_por_litro", &PRODUCT_PER_LITRE, solution, strength);
    if (!input_flag(keys, "existente"))
        works_add(design->works, (Work){"cloracion", scope});
    if (!design->demand)
        return;
    Ref use = estimate_use(design->demand, scope, dose, strength, solution);
    works_consume(design->works, (Consumption){&CONSUMABLE_CHLORINE, scope, use});
}

void water_design(Design *design, const Section *keys) {
    if (given(keys, "analisis"))
        judge_analysis(design, keys);
    if (given(keys, "cloracion"))
        chlorinate(design, subsection(keys, "cloracion"));
}
