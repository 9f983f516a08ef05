// The volume that a tank needs: regulation, reserve and fire, less what exists.
#include "design/storage/storage.h"

#include "design/demand/demand.h"
#include "design/unused.h"
#include "ledger/figure.h"

SHARED_FORMULA(SHARE_OF_DAY) = {
    .title = "Fracción del consumo de un día",
    .equation = "V = f * Q * 86.4",
    .symbols = {{"V", "volumen", "m³"},
                {"f", "fracción del consumo del día", ""},
                {"Q", "caudal del día de referencia", "l/s"}},
    .source = "un caudal de 1 l/s son 86.4 m³ al día",
    .example = "f = 7 %, Q = 29.185 l/s: 176.51 m³",
    .topic = "almacenamiento",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

FORMULA(RETENTION_VOLUME) = {
    .title = "Volumen de retención",
    .equation = "V_r = Q_s * t_r",
    .symbols = {{"V_r", "volumen de retención", "m³"},
                {"Q_s", "caudal de salida", "m³/min"},
                {"t_r", "tiempo de retención", "min"}},
    .source = "continuidad",
    .example = "Q_s = 43.70 l/s, t_r = 16 min: 41.95 m³",
    .safe = SAFE_ABOVE,
};

FORMULA(VOLUME_LACKING) = {
    .title = "Volumen que falta",
    .equation = "V_f = max(V_n - V_e, 0)",
    .symbols = {{"V_f", "volumen que falta", "m³"},
                {"V_n", "volumen necesario", "m³"},
                {"V_e", "volumen existente", "m³"}},
    .source = "balance de almacenamiento",
    .example = "V_n = 872.97 m³, V_e = 300 m³: 572.97 m³",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

FORMULA(VOLUME_OF_YEAR) = {
    .title = "Volumen necesario",
    .equation = "V = V_d * Q / Q_h",
    .symbols = {{"V", "volumen del año", "m³"},
                {"V_d", "volumen de diseño", "m³"},
                {"Q", "caudal medio del año", "l/s"},
                {"Q_h", "caudal medio del horizonte", "l/s"}},
    .source = "proporción con la demanda",
    .example = "V_d = 600 m³, Q = 15 l/s, Q_h = 20 l/s: 450.00 m³",
};

FORMULA(EQUIVALENT_AVERAGE) = {
    .title = "Caudal medio que corresponde a su máximo diario",
    .equation = "Q_e = Q_md * Q_m / Q_t",
    .symbols = {{"Q_e", "caudal medio equivalente", "l/s"},
                {"Q_md", "caudal máximo diario del depósito", "l/s"},
                {"Q_m", "caudal medio del sistema", "l/s"},
                {"Q_t", "caudal máximo diario del sistema", "l/s"}},
    .source = "proporción con la demanda",
    .example = "Q_md = 6 l/s, Q_m = 10 l/s, Q_t = 15 l/s: 4.00 l/s",
};

// Under this, in m³, a volume is the noise of a balance that closes.
#define LEAST_VOLUME 1e-6

static const Label REGULATION = {"Volumen de regulación", "V_r"};
static const Label RESERVE = {"Volumen de reserva", "V_res"};
static const Label NEEDED = {"Volumen necesario", "V_n", "m³", .safe = SAFE_ABOVE};

static bool feeds_pumps(const Component *component) {
    VEC_EACH (i, component->downstream)
        if (!has_pumps(component->downstream.items[i]))
            return false;
    return component->downstream.count > 0;
}

// With none stated: the one whose keys are there, then the norm's, then what the layout allows.
static VolumeMethod method_of(const Component *component) {
    const Section *keys = component->keys;
    bool loaded = component->load.average, drawn = tank_of(component)->outflow;
    if (given(keys, "metodo"))
        return (VolumeMethod)input_choice(keys, "metodo");
    if (given(keys, "regulacion") || given(keys, "retencion"))
        return given(keys, "regulacion") ? BY_SHARE : BY_RETENTION;
    if (loaded && norm_gives(component, "regulacion"))
        return BY_SHARE;
    if (drawn && norm_gives(component, "retencion"))
        return BY_RETENTION;
    return loaded && (feeds_pumps(component) || component->design->demand->pattern.count)
               ? BY_MASS_CURVE
               : NO_METHOD;
}

static Ref lacks_demand(const Component *component) {
    return cannot(
        component->scope,
        "el volumen de «%.*s» depende de la demanda, y el proyecto no tiene la sección «demanda»",
        SV(component->name));
}

// Beside a fixed flow, a branch may all but idle on an average day, which says nothing of its peak.
Ref average_to_regulate(const Component *tank) {
    Load own = tank->load, all = tank->design->demand->load;
    if (value_of(own.average) * value_of(all.peak_day) >=
        value_of(own.peak_day) * value_of(all.average) * (1 - LIMIT_TOLERANCE))
        return own.average;
    return apply_once(tank->scope, "caudal_medio_equivalente", &EQUIVALENT_AVERAGE, own.peak_day,
                      all.average, all.peak_day);
}

static Ref share_of_day(const Component *component, const char *name, Label label, Ref share) {
    if (!component->load.average)
        return lacks_demand(component);
    bool of_peak = input_choice(component->keys, "base") == OF_PEAK_DAY;
    return apply_as(
        component->scope, name, label, &SHARE_OF_DAY,
        REFS(share, of_peak ? component->load.peak_day : average_to_regulate(component)));
}

static Ref regulating_volume(const Component *component, VolumeMethod method) {
    const Section *keys = component->keys;
    Ref outflow = tank_of(component)->outflow;
    switch (method) {
    case BY_SHARE:
        return share_of_day(component, "volumen_regulacion", REGULATION, need(keys, "regulacion"));
    case BY_MASS_CURVE:
        return component->load.average ? mass_curve_volume(component) : lacks_demand(component);
    case BY_RETENTION:
        if (!outflow)
            return cannot(
                component->scope,
                "el tiempo de retención necesita un caudal de salida, y nada toma agua de «%.*s»",
                SV(component->name));
        return apply(component->scope, "volumen_regulacion", &RETENTION_VOLUME, outflow,
                     need(keys, "retencion"));
    case NO_METHOD:
        break;
    }
    return NULL;
}

static void warn_of_other_methods(const Component *component, VolumeMethod method) {
    static const char REASON[] = "el volumen no se calcula con ese método";
    const Section *keys = component->keys;
    if (method != BY_SHARE)
        warn_unused(keys, given(keys, "reserva") ? "regulacion" : "regulacion|base", REASON);
    if (method != BY_RETENTION)
        warn_unused(keys, "retencion", REASON);
    if (method != BY_MASS_CURVE)
        warn_unused(keys,
                    given(keys, "control") ? "inicio_entrada" : "inicio_entrada|inicio_salida",
                    REASON);
    if (method == NO_METHOD)
        warn_unused(keys, "reserva|incendio|volumen_existente", "falta la «regulacion»");
}

static void chart_years(const Component *component, const Table *table, Ref existing) {
    Chart *chart = chart_create(
        component->scope, "grafico_volumen", "Oferta y demanda de almacenamiento",
        (ChartAxis){"Año", .kind = AXIS_YEARS}, (ChartAxis){"Volumen", "m³", .from_zero = true});
    Ref with = sum_of(component->scope, "volumen_con_proyecto",
                      ((Label){"Almacenamiento con proyecto", "V_c"}), existing,
                      tank_of(component)->volume);
    tank_of(component)->with_existing = with;
    chart_columns(chart, table, "anio", "volumen_necesario",
                  (Series){"Volumen necesario", .strong = true, .markers = true});
    Arena *arena = component->design->arena;
    chart_level(chart, value_of(existing),
                str_format(arena, "Sin proyecto: %s", show(existing)).data);
    chart_level(chart, value_of(with), str_format(arena, "Con proyecto: %s", show(with)).data);
}

static Ref in_year(const Scope *scope, const char *name, Label label, Ref volume, Ref flow,
                   Ref horizon) {
    return volume ? apply_as(scope, name, label, &VOLUME_OF_YEAR, REFS(volume, flow, horizon))
                  : NULL;
}

static void project_years(const Component *component, Ref regulation, Ref reserve, Ref fire) {
    static const ColumnSpec COLUMNS[] = {{"anio", "Año"},
                                         {"volumen_regulacion", "Regulación", "m³"},
                                         {"volumen_reserva", "Reserva", "m³"},
                                         {"volumen_necesario", "Total necesario", "m³"},
                                         {"volumen_faltante", "Déficit sin proyecto", "m³"},
                                         {0}};
    const Demand *demand = component->design->demand;
    Ref existing = input(component->keys, "volumen_existente");
    if (!existing || !demand || !demand->years.count)
        return;
    Table *table =
        table_create(component->scope, "volumenes", "Almacenamiento necesario por año", COLUMNS);
    if (fire)
        table->note = str_format(component->design->arena, "El total incluye %s contra incendio.",
                                 show(fire));
    VEC_EACH (i, demand->years) {
        DemandYear year = demand->years.items[i];
        const Scope *scope = scope_keyed(component->scope, year.scope->key, year.scope->title);
        Ref regulating = in_year(scope, "volumen_regulacion", REGULATION, regulation,
                                 year.load.average, demand->load.average);
        Ref spare = in_year(scope, "volumen_reserva", RESERVE, reserve, year.load.average,
                            demand->load.average);
        apply(scope, "volumen_faltante", &VOLUME_LACKING,
              sum_of(scope, "volumen_necesario", NEEDED, regulating, spare, fire), existing);
        table_row_of(table, scope);
    }
    chart_years(component, table, existing);
}

static Ref volume_to_build(const Component *component, Ref lacking) {
    Ref volume = input(component->keys, "volumen");
    if (volume) {
        check(
            component->scope,
            (Check){.value = volume, .limits = {lacking}, .advice = "El depósito debe ser mayor."});
        return volume;
    }
    if (lacking)
        volume = same_as(component->scope, "volumen",
                         (Label){"Volumen útil", "V", "m³", .safe = SAFE_ABOVE}, lacking);
    if (!lacking)
        check(component->scope,
              (Check){.name = "volumen",
                      .title = S("Volumen de almacenamiento"),
                      .verdict = VERDICT_NOT_MADE,
                      .message =
                          S("El volumen no se calcula, porque no se ha registrado un "
                            "criterio de regulación de la norma. Puede darse con «regulacion».")});
    return value_of(volume) < LEAST_VOLUME ? NULL : volume;
}

// Flows that match hour by hour leave a mass curve nothing to store, but pumps need water to start.
static Ref volume_for_pumps(const Component *component, Ref regulation) {
    enum { LEAST_MINUTES = 15 };
    Ref outflow = tank_of(component)->outflow;
    if (!feeds_pumps(component) || !(value_of(regulation) < value_of(outflow) * 60 * LEAST_MINUTES))
        return NULL;
    Ref time = estimated(constant(
        component->scope, "retencion_minima", (Label){"Tiempo de retención mínimo", "t_r", "min"},
        str_format(component->design->arena, "%d min", LEAST_MINUTES).data,
        "para que las bombas no arranquen y paren a cada momento"));
    return apply(component->scope, "volumen_minimo", &RETENTION_VOLUME, outflow, time);
}

void size_volume(Component *component) {
    const Section *keys = component->keys;
    Tank *tank = tank_of(component);
    VolumeMethod method = tank->method = method_of(component);
    warn_of_other_methods(component, method);
    Ref regulation = tank->regulation = regulating_volume(component, method);
    if (!regulation) {
        tank->volume = volume_to_build(component, NULL);
        return;
    }
    Ref deficit = method == BY_MASS_CURVE ? volume_for_pumps(component, regulation)
                                          : volume_for_deficit(component);
    if (value_of(deficit) > value_of(regulation))
        regulation = aggregate(component->scope, "volumen_operacion",
                               (Label){"Volumen de operación", "V_o", .safe = SAFE_ABOVE}, FN_MAX,
                               REFS(regulation, deficit));
    Ref share = input(keys, "reserva"), fire = input(keys, "incendio"),
        existing = input(keys, "volumen_existente");
    Ref reserve = tank->reserve =
        share ? share_of_day(component, "volumen_reserva", RESERVE, share) : NULL;
    Ref needed = sum_of(component->scope, "volumen_necesario", NEEDED, regulation, reserve, fire);
    tank->volume = volume_to_build(component, existing ? apply(component->scope, "volumen_faltante",
                                                               &VOLUME_LACKING, needed, existing)
                                                       : needed);
    compare_with_norm(component);
    project_years(component, regulation, reserve, fire);
}
