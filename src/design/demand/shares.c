#include "design/demand/shares.h"

#include <math.h>

FORMULA(HOURLY_FACTOR) = {
    .title = "Factor horario",
    .equation = "k_h = w / w_m",
    .symbols = {{"k_h", "caudal de la hora entre el caudal medio del día", ""},
                {"w", "consumo relativo de la hora", ""},
                {"w_m", "promedio de los consumos relativos", ""}},
    .source = "definición",
    .example = "w = 8, w_m = 5: 1.60",
};

FORMULA(SHARE_BY_DWELLINGS) = {
    .title = "Fracción de la demanda",
    .equation = "φ = N_s / N",
    .symbols = {{"φ", "fracción de la demanda", "%"},
                {"N_s", "viviendas del sector", ""},
                {"N", "viviendas de todos los sectores", ""}},
    .source = "reparto proporcional",
    .example = "N_s = 30, N = 120: 25.0 %",
};

FORMULA(PART_OF_FLOW) = {
    .title = "Parte del caudal",
    .equation = "Q = φ * Q_t",
    .symbols = {{"Q", "caudal de la parte", "l/s"},
                {"φ", "fracción que le corresponde", "%"},
                {"Q_t", "caudal que se reparte", "l/s"}},
    .source = "reparto proporcional",
    .example = "φ = 40 %, Q_t = 12 l/s: 4.80 l/s",
    .safe = SAFE_ABOVE,
};

Load load_share(const Scope *scope, Load whole, Ref share) {
    Ref average = apply_as(scope, "caudal_medio", (Label){"Caudal medio", "Q_m"}, &PART_OF_FLOW,
                           REFS(share, whole.average));
    return load_share_with(scope, whole, share, average);
}

Load load_share_with(const Scope *scope, Load whole, Ref share, Ref average) {
    Load part = {average};
    part.peak_day = apply_as(scope, "caudal_maximo_diario", (Label){"Caudal máximo diario", "Q_md"},
                             &PART_OF_FLOW, REFS(share, whole.peak_day));
    part.peak_hour =
        apply_as(scope, "caudal_maximo_horario", (Label){"Caudal máximo horario", "Q_mh"},
                 &PART_OF_FLOW, REFS(share, whole.peak_hour));
    return part;
}

void share_by_hour(Demand *demand) {
    const Scope *scope = demand->scope;
    Refs weights = input_list(demand->keys, "variacion_horaria");
    if (!weights.count)
        return;
    Ref mean = aggregate(scope, "variacion_media",
                         (Label){"Promedio de los consumos relativos", "w_m"}, FN_MEAN, weights);
    if (weights.count != HOURS_A_DAY || !(value_of(mean) > 0)) {
        diag_error(scope->diagnostics, input_span(demand->keys, "variacion_horaria"),
                   "«variacion_horaria» necesita %d valores, no todos nulos, y tiene %zu",
                   HOURS_A_DAY, weights.count);
        return;
    }
    VEC_EACH (i, weights) {
        const Scope *hour = scope_keyed(scope, str_format(scope->arena, "%zu", i + 1),
                                        str_format(scope->arena, "de %zu a %zu h", i, i + 1));
        VEC_PUSH(scope->arena, demand->pattern,
                 apply(hour, "factor_horario", &HOURLY_FACTOR, weights.items[i], mean));
    }
}

// The dwellings of all sectors, when they are what shares the demand out; else NULL.
static Ref sector_dwellings(const Demand *demand, Sections rows) {
    Refs counts = {0};
    VEC_EACH (i, rows) {
        if (given(rows.items[i], "fraccion"))
            return NULL;
        VEC_PUSH(demand->scope->arena, counts, need(rows.items[i], "viviendas"));
    }
    return aggregate(demand->scope, "viviendas_sectores",
                     (Label){"Viviendas de todos los sectores", "N", "", DECIMALS(0)}, FN_SUM,
                     counts);
}

void share_by_sector(Demand *demand) {
    static const ColumnSpec COLUMNS[] = {
        {"sector", "Sector"},
        {"viviendas", "Viviendas", "", DECIMALS(0)},
        {"fraccion", "Fracción", "%"},
        {"caudal_medio", "Medio", "l/s", .group = "Caudal"},
        {"caudal_maximo_diario", "Máximo diario", "l/s", .group = "Caudal"},
        {"caudal_maximo_horario", "Máximo horario", "l/s", .group = "Caudal"},
        {0}};
    Sections rows = input_rows(demand->keys, "sectores");
    if (!rows.count)
        return;
    Table *table = table_create(demand->scope, "sectores", "Demanda de diseño por sector", COLUMNS);
    Ref dwellings = sector_dwellings(demand, rows);
    double total = 0;
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        const Scope *scope = section_scope(row);
        Ref own = input(row, "viviendas");
        Ref share = dwellings && own ? apply(scope, "fraccion", &SHARE_BY_DWELLINGS, own, dwellings)
                    : dwellings      ? failed_entry(scope)
                                     : need(row, "fraccion");
        load_share(scope, demand->load, share);
        table_row_of(table, scope);
        total += value_of(share->calculated ? share->calculated : share);
        VEC_PUSH(scope->arena, demand->sectors, (Sector){peek_text(row, "nombre"), share});
    }
    if (fabs(total - 1) > SHARE_TOLERANCE)
        diag_error(demand->scope->diagnostics, input_span(demand->keys, "sectores"),
                   "las fracciones de los sectores suman %g %%, y deben sumar 100 %%", 100 * total);
}
