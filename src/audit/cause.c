// The slips that leave a recognisable ratio between a wrong figure and the right one.
#include "audit/audit.h"

#include "ledger/show.h"

#include <math.h>

enum { STEPS_SEARCHED = 2 };
static const double RATIO_TOLERANCE = 4e-3;

#define METRES_PER_PSI 0.70307
#define LITRES_PER_GALLON 3.785411784
#define KILOWATTS_PER_HP (WATTS_PER_HORSEPOWER / 1000)

static const struct {
    double factor;
    const char *cause;
    // It is offered only where it could have happened: near this constant, or a value that such a
    // unit measures.
    const char *constant, *unit;
} SLIPS[] = {
    {2, "un factor 2 de más o de menos: radio por diámetro, o un equipo contado en vez de dos"},
    {4, "un factor 4 de más o de menos: radio por diámetro en un área", "π"},
    {4 / PI, "falta o sobra el factor 4/π del área del círculo", "π"},
    {1.1283791671, "falta o sobra el factor 4/π del área del círculo, bajo una raíz", "π"},
    {PI, "falta o sobra un factor π", "π"},
    {GRAVITY, "falta o sobra la gravedad, 9.81 m/s²"},
    {1 / (METRES_PER_PSI * METRES_PER_PSI), "la conversión entre metros y psi está invertida", NULL,
     "m"},
    {1 / (METRES_PER_FOOT * METRES_PER_FOOT), "la conversión entre metros y pies está invertida",
     NULL, "m"},
    {1 / (KILOWATTS_PER_HP * KILOWATTS_PER_HP), "la conversión entre HP y kW está invertida", NULL,
     "kW"},
    {LITRES_PER_GALLON * LITRES_PER_GALLON, "la conversión entre litros y galones está invertida"},
    {25.4 * 25.4, "la conversión entre pulgadas y milímetros está invertida", NULL, "m"},
    {1 / METRES_PER_PSI, "se confunden metros de agua y psi", NULL, "m"},
    {1 / METRES_PER_FOOT, "se confunden metros y pies", NULL, "m"},
    {1 / KILOWATTS_PER_HP, "se confunden HP y kW", NULL, "kW"},
    {LITRES_PER_GALLON, "se confunden litros y galones"},
    {60 / LITRES_PER_GALLON, "se confunden l/s y gpm", NULL, "l/s"},
    {25.4, "se confunden pulgadas y milímetros", NULL, "m"},
    {2.54, "se confunden pulgadas y centímetros", NULL, "m"},
    {3.6, "se confunden l/s y m³/h", NULL, "l/s"},
    {86.4, "se confunden l/s y m³/d", NULL, "l/s"},
    {12, "se confunden meses y años"},
    {24, "se confunden horas y días"},
    {60, "se confunden minutos con segundos o con horas"},
    {365, "se confunden días y años"},
    {3600, "se confunden segundos y horas"},
    {86400, "se confunden segundos y días"},
    {10, "el signo decimal está corrido un lugar"},
    {100, "un factor 100: un porcentaje, o centímetros por metros"},
    {1000, "un factor 1000: litros por metros cúbicos, o milímetros por metros"},
};

static bool has_constant(const Expr *expr, const char *name) {
    bool found = expr->kind == EXPR_CONSTANT && str_is(expr->text, name);
    for (size_t i = 0; i < expr->count && !found; i++)
        found = has_constant(expr->args[i], name);
    return found;
}

// In this step, or in the `depth` before it, which the document may not have printed.
static bool involves(Ref entry, const char *constant, const Unit *unit, int depth) {
    if (unit ? dim_equal(entry->unit->dim, unit->dim)
             : entry->equation && has_constant(entry->equation->tree, constant))
        return true;
    for (size_t i = 0; depth > 0 && i < entry->operands.count; i++)
        if (involves(entry->operands.items[i], constant, unit, depth - 1))
            return true;
    return false;
}

static Str lost_term(double claimed, Ref right) {
    const Expr *tree = right->equation ? right->equation->tree : NULL;
    if (!tree || tree->kind != EXPR_CALL || tree->function != FN_SUM || !right->equation->series)
        return S("");
    double gap = claimed - right->value;
    VEC_EACH (i, right->operands) {
        Ref term = right->operands.items[i];
        if (fabs(fabs(gap) - term->value) <= RATIO_TOLERANCE * term->value)
            return str_format(right->scope->arena, "%s un sumando de %s",
                              gap < 0 ? "falta" : "se cuenta dos veces", show(term));
    }
    return S("");
}

Str likely_cause(double claimed, Ref right) {
    double ratio = claimed / right->value;
    if (fabs(ratio + 1) <= RATIO_TOLERANCE)
        return S("el signo está cambiado");
    Str term = lost_term(claimed, right);
    if (term.size > 0 || !(ratio > 0))
        return term;
    double size = ratio > 1 ? ratio : 1 / ratio;
    for (size_t i = 0; i < COUNT_OF(SLIPS); i++) {
        const Unit *unit =
            SLIPS[i].unit ? unit_of(right->scope->ledger->units, SLIPS[i].unit) : NULL;
        if (fabs(size / SLIPS[i].factor - 1) <= RATIO_TOLERANCE &&
            ((!unit && !SLIPS[i].constant) ||
             involves(right, SLIPS[i].constant, unit, STEPS_SEARCHED)))
            return str_from(SLIPS[i].cause);
    }
    return S("");
}
