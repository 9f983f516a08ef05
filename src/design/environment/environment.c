#include "design/environment/environment.h"

#include "base/words.h"

// Scores run from 1, the worst, to 3.
enum { WORST_SCORE = 1, CRITERIA = 5, FIRST_CRITERION = 3 };

#define SCORE_KEY(name, label, symbol, meaning)                                                    \
    {                                                                                              \
        name, KEY_WHOLE, label, symbol, .range = "1 .. 3", .required = true, .example = "2",       \
                                        .help = meaning                                            \
    }

static const Key EFFECT_KEYS[] = {
    {"factor", KEY_TEXT, "Factor", .required = true, .example = "Suelo",
     .help = "Factor ambiental afectado."},
    {"causa", KEY_TEXT, "Causa", .required = true, .example = "Apertura de zanjas",
     .help = "Actividad o situación que lo afecta."},
    {"efecto", KEY_TEXT, "Efecto", .required = true, .example = "Erosión",
     .help = "Lo que le ocurre al factor."},
    SCORE_KEY("intensidad", "Intensidad", "I", "1, alta; 2, media; 3, baja."),
    SCORE_KEY("superficie", "Superficie", "S",
              "1, más allá de la localidad; 2, parte de ella; 3, un sitio aislado."),
    SCORE_KEY("recuperacion", "Recuperación", "R",
              "1, no se recupera; 2, se recupera en años; 3, se recupera en meses."),
    SCORE_KEY("duracion", "Duración", "D", "1, permanente; 2, de años; 3, pasajera."),
    SCORE_KEY("poblacion", "Población afectada", "P",
              "1, la mayoría; 2, una parte; 3, pocas personas o ninguna."),
    {0},
};

static const Key MITIGATION_KEYS[] = {
    {"accion", KEY_TEXT, "Acción", .required = true, .example = "Apertura de zanjas",
     .help = "Actividad que causa el efecto."},
    {"efecto", KEY_TEXT, "Efecto", .required = true, .example = "Polvo",
     .help = "Lo que se quiere evitar o reducir."},
    {"medida", KEY_TEXT, "Medida", .required = true, .example = "Regar el material excavado",
     .help = "Qué se hará."},
    {"etapa", KEY_TEXT, "Etapa", .example = "Construcción", .basic = true,
     .help = "Cuándo se hará."},
    {"costo", KEY_QUANTITY, "Costo de la medida", "C", .unit = "¤", .range = "0 ..",
     .example = "1500", .help = "Si tiene un costo propio. No se suma solo al presupuesto."},
    {"responsable", KEY_TEXT, "Responsable", .example = "Contratista", .basic = true,
     .help = "Quién la cumple."},
    {0},
};

static const Key CONTINGENCY_KEYS[] = {
    {"componente", KEY_TEXT, "Componente", .required = true, .example = "Línea de impulsión",
     .help = "Parte del sistema expuesta."},
    {"impacto", KEY_TEXT, "Impacto", .required = true, .example = "Rotura de la tubería",
     .help = "El daño que puede sufrir."},
    {"causa", KEY_TEXT, "Causa", .example = "Sismo", .basic = true,
     .help = "La amenaza que lo produce."},
    {"recomendacion", KEY_TEXT, "Recomendación", .required = true,
     .example = "Guardar tubos de repuesto", .help = "Cómo prepararse y cómo responder."},
    {0},
};

const Key ENVIRONMENT_KEYS[] = {
    {"sin_proyecto", KEY_TABLE, "Calidad ambiental sin el proyecto", .keys = EFFECT_KEYS,
     .numbered = true, .example = "sin-proyecto.csv",
     .help = "Los efectos que el sitio ya sufre, calificados de 1 (peor) a 3."},
    {"con_proyecto", KEY_TABLE, "Impactos del proyecto", .keys = EFFECT_KEYS, .numbered = true,
     .example = "con-proyecto.csv", .basic = true,
     .help = "Los efectos de construir y operar las obras, calificados de 1 (peor) a 3."},
    {"mitigacion", KEY_TABLE, "Plan de mitigación", .keys = MITIGATION_KEYS, .numbered = true,
     .example = "mitigacion.csv", .basic = true,
     .help = "Las medidas que evitan o reducen los impactos."},
    {"contingencia", KEY_TABLE, "Plan de contingencia", .keys = CONTINGENCY_KEYS, .numbered = true,
     .example = "contingencia.csv", .help = "La respuesta prevista ante cada amenaza."},
    {0},
};

FORMULA(EFFECT_SCORE) = {
    .title = "Calificación de un efecto ambiental",
    .equation = "E = redondear((I + S + R + D + P) / 5, 0)",
    .symbols = {{"E", "calificación del efecto", ""},
                {"I", "intensidad", ""},
                {"S", "superficie", ""},
                {"R", "recuperación", ""},
                {"D", "duración", ""},
                {"P", "población afectada", ""}},
    .source = "promedio de los cinco criterios, redondeado al entero",
    .example = "I = 1, S = 2, R = 2, D = 2, P = 1: 2",
    .topic = "impacto_ambiental",
    .discrete = true,
    .decimals = DECIMALS(0),
};

FORMULA(OVERALL_SCORE) = {
    .title = "Calificación ambiental global",
    .equation = "E_g = redondear(E_m, 0)",
    .symbols = {{"E_g", "calificación global", ""},
                {"E_m", "promedio de las calificaciones de los efectos", ""}},
    .source = "promedio de los efectos, redondeado al entero",
    .example = "E_m = 2.625: 3",
    .discrete = true,
    .decimals = DECIMALS(0),
};

static const ColumnSpec MATRIX_COLUMNS[] = {
    {"factor", "Factor"},
    {"causa", "Causa"},
    {"efecto", "Efecto"},
    {"intensidad", "I", "", DECIMALS(0), "Criterios"},
    {"superficie", "S", "", DECIMALS(0), "Criterios"},
    {"recuperacion", "R", "", DECIMALS(0), "Criterios"},
    {"duracion", "D", "", DECIMALS(0), "Criterios"},
    {"poblacion", "P", "", DECIMALS(0), "Criterios"},
    {"calificacion", "Promedio", "", DECIMALS(0)},
    {0},
};

static Table *table_from(const Section *keys, const char *name, const char *title,
                         const ColumnSpec *columns) {
    Table *table = table_create(section_scope(keys), name, title, columns);
    table->source = input_source(keys, name);
    return table;
}

static Ref score_effect(Table *matrix, const Section *effect) {
    const Scope *scope = section_scope(effect);
    Row *row = table_row(matrix, scope);
    for (size_t i = 0; i < FIRST_CRITERION; i++)
        put_text(matrix, peek_text(effect, EFFECT_KEYS[i].name));
    Ref criteria[CRITERIA];
    for (size_t i = 0; i < CRITERIA; i++) {
        criteria[i] = input(effect, EFFECT_KEYS[FIRST_CRITERION + i].name);
        put_entry(matrix, criteria[i]);
    }
    Ref score = apply_to(scope, "calificacion", &EFFECT_SCORE, (Refs){criteria, CRITERIA});
    put_entry(matrix, score);
    row->style = value_of(score) <= WORST_SCORE ? ROW_FLAGGED : ROW_PLAIN;
    return score;
}

static const Table *score_matrix(const Section *keys, const char *name, const char *title) {
    Sections effects = input_rows(keys, name);
    if (effects.count == 0)
        return NULL;
    const Scope *scope = scope_child(section_scope(keys), str_from(name), str_from(title));
    Table *matrix = table_from(keys, name, title, MATRIX_COLUMNS);
    Refs scores = {0};
    VEC_EACH (i, effects) {
        Ref score = score_effect(matrix, effects.items[i]);
        VEC_PUSH(scope->arena, scores, score);
    }
    Ref mean = aggregate(scope, "promedio", (Label){"Promedio de los efectos", "E_m", ""}, FN_MEAN,
                         scores);
    Ref overall = apply(scope, "global", &OVERALL_SCORE, mean);
    table_row(matrix, NULL)->style = ROW_TOTAL;
    put_text(matrix, S("Global"));
    for (size_t i = 1; i < FIRST_CRITERION + CRITERIA; i++)
        put_entry(matrix, NULL);
    put_entry(matrix, overall);
    return matrix;
}

// A mean over many mild effects would hide a severe one.
static void check_severe_impacts(const Scope *scope, const Table *impacts, Sections effects) {
    Strs severe = {0};
    VEC_EACH (i, effects)
        if (impacts->rows.items[i].style == ROW_FLAGGED)
            VEC_PUSH(scope->arena, severe,
                     lower_first(scope->arena, peek_text(effects.items[i], "efecto")));
    Str message = S("Ningún impacto del proyecto tiene la peor calificación.");
    if (severe.count > 0)
        message = str_format(scope->arena, "%s la peor calificación: %.*s.",
                             severe.count == 1 ? "Un impacto del proyecto tiene"
                                               : "Varios impactos del proyecto tienen",
                             SV(str_join(scope->arena, severe, S("; "))));
    check(scope, (Check){.name = "impactos_severos",
                         .title = S("Gravedad de los impactos ambientales"),
                         .verdict = severe.count ? VERDICT_WARNING : VERDICT_PASS,
                         .message = message,
                         .source = S("Matriz de impactos")});
}

static void plan_mitigation(const Section *keys) {
    static const ColumnSpec COLUMNS[] = {{"accion", "Acción"},
                                         {"efecto", "Efecto"},
                                         {"medida", "Medida"},
                                         {"etapa", "Etapa"},
                                         {"responsable", "Responsable"},
                                         {"costo", "Costo", "¤", DECIMALS(2)},
                                         {0}};
    Sections measures = input_rows(keys, "mitigacion");
    if (measures.count == 0)
        return;
    const Scope *scope = section_scope(keys);
    Table *plan = table_from(keys, "mitigacion", "Plan de mitigación", COLUMNS);
    Refs costs = {0};
    VEC_EACH (i, measures) {
        table_row(plan, section_scope(measures.items[i]));
        for (const ColumnSpec *column = COLUMNS; !column->unit; column++)
            put_text(plan, peek_text(measures.items[i], column->name));
        Ref cost = input(measures.items[i], "costo");
        put_entry(plan, cost);
        if (cost)
            VEC_PUSH(scope->arena, costs, cost);
    }
    if (costs.count > 0)
        aggregate(scope, "costo_mitigacion",
                  (Label){"Costo de las medidas de mitigación", "C_m", "¤"}, FN_SUM, costs);
}

static void plan_contingencies(const Section *keys) {
    static const ColumnSpec COLUMNS[] = {{"componente", "Componente"},
                                         {"impacto", "Impacto"},
                                         {"causa", "Causa"},
                                         {"recomendacion", "Recomendación"},
                                         {0}};
    Sections cases = input_rows(keys, "contingencia");
    if (cases.count == 0)
        return;
    Table *plan = table_from(keys, "contingencia", "Plan de contingencia", COLUMNS);
    VEC_EACH (i, cases) {
        table_row(plan, NULL);
        for (const ColumnSpec *column = COLUMNS; column->name; column++)
            put_text(plan, peek_text(cases.items[i], column->name));
    }
}

void environment_design(Design *design, const Section *keys) {
    (void)design;
    score_matrix(keys, "sin_proyecto", "Calidad ambiental del sitio sin el proyecto");
    const Table *impacts = score_matrix(keys, "con_proyecto", "Impactos ambientales del proyecto");
    if (impacts)
        check_severe_impacts(section_scope(keys), impacts, input_rows(keys, "con_proyecto"));
    plan_mitigation(keys);
    plan_contingencies(keys);
}
