// The value of a tree, with its dimensions checked.
#include "ledger/expr.h"

#include "base/decimal.h"

#include <math.h>
#include <stdlib.h>

enum { LARGEST_DIMENSION_POWER = 24, MOST_ROUNDING_DECIMALS = 15 };

typedef struct {
    Units *units;
    const Value *operands;
    EvalMode mode;
    Str problem;
} Evaluation;

static Value fail(Evaluation *run, Str problem) {
    if (run->problem.size == 0)
        run->problem = problem;
    return (Value){NAN};
}

static void require_same(Evaluation *run, Value a, Value b) {
    if (dim_equal(a.dim, b.dim))
        return;
    Str first = unit_kind(run->units, unit_for_dim(run->units, a.dim));
    Str second = unit_kind(run->units, unit_for_dim(run->units, b.dim));
    fail(run, str_format(run->units->arena, "se suma o se compara %.*s con %.*s", SV(first),
                         SV(second)));
}

static Value combined(Evaluation *run, double value, Dim dim) {
    for (int i = 0; i < DIM_COUNT; i++)
        if (abs(dim.power[i]) > LARGEST_DIMENSION_POWER)
            return fail(run, S("las unidades del resultado no tienen sentido"));
    return (Value){value, dim};
}

static Value raised(Evaluation *run, Value base, double exponent) {
    if (base.value < 0 && exponent != floor(exponent))
        return fail(run, S("se saca la raíz de un número negativo"));
    if (base.value == 0 && exponent < 0)
        return fail(run, S("se divide entre cero"));
    Dim dim = {{0}};
    for (int i = 0; i < DIM_COUNT; i++) {
        double power = base.dim.power[i] * exponent;
        if (!(fabs(power - round(power)) < 1e-9 && fabs(power) <= LARGEST_DIMENSION_POWER))
            return fail(run, S("la potencia deja unidades fraccionarias; divida antes la base "
                               "entre su unidad, como en «(Q / (1 l/s))^0.45»"));
        dim.power[i] = (int)lround(power);
    }
    return (Value){exponent == 0.5 ? sqrt(base.value) : pow(base.value, exponent), dim};
}

static double in_decimals(Decimal (*operation)(Decimal, Decimal), double a, double b) {
    return decimal_to_double(operation(decimal_from_double(a), decimal_from_double(b)));
}

static double added(const Evaluation *run, double a, double b) {
    return run->mode == EVAL_DECIMAL ? in_decimals(decimal_add, a, b) : a + b;
}

// Two values that differ only by the noise of a unit conversion are equal.
static double compared(Str sign, double a, double b) {
    if (fabs(a - b) <= 1e-13 * fmax(fabs(a), fabs(b)))
        return str_ends_with(sign, S("="));
    return str_is(sign, "<>") || sign.data[0] == (a < b ? '<' : '>');
}

static Value evaluate(Evaluation *run, const Expr *expr);

// Exact decimals all the way up from the operands, so that no tie is lost before it is rounded.
static Decimal evaluate_decimal(Evaluation *run, const Expr *expr) {
    static Decimal (*const OPERATIONS[EXPR_CALL + 1])(Decimal, Decimal) = {
        [EXPR_ADD] = decimal_add,
        [EXPR_SUBTRACT] = decimal_subtract,
        [EXPR_MULTIPLY] = decimal_multiply,
        [EXPR_DIVIDE] = decimal_divide};
    if (!OPERATIONS[expr->kind])
        return decimal_from_double(evaluate(run, expr).value);
    Decimal a = evaluate_decimal(run, expr->args[0]), b = evaluate_decimal(run, expr->args[1]);
    if (expr->kind == EXPR_DIVIDE && b.digits == 0 && !b.invalid)
        fail(run, S("se divide entre cero"));
    return OPERATIONS[expr->kind](a, b);
}

static Value rounded(Evaluation *run, const Expr *expr) {
    Value places = evaluate(run, expr->args[1]);
    if (!(fabs(places.value) <= MOST_ROUNDING_DECIMALS))
        return fail(run, S("«redondear» admite hasta 15 decimales"));
    if (run->mode == EVAL_DECIMAL)
        return (Value){decimal_to_double(
            decimal_round(evaluate_decimal(run, expr->args[0]), (int)places.value))};
    Value x = evaluate(run, expr->args[0]);
    if (!dim_is_none(x.dim))
        return fail(run, S("«redondear» espera un número sin unidad; divida antes entre la "
                           "unidad, como en «redondear(H / (1 m); 2) * (1 m)»"));
    return (Value){round_half_up(x.value, (int)places.value)};
}

// A quotient that should be whole must not step up or down on its last bit.
static double ceiling(double x) {
    return ceil(round_half_up(x, WHOLE_NUMBER_DECIMALS));
}

static double flooring(double x) {
    return floor(round_half_up(x, WHOLE_NUMBER_DECIMALS));
}

static Value of_pure_number(Evaluation *run, const Expr *expr, double (*function)(double)) {
    Value x = evaluate(run, expr->args[0]);
    if (!dim_is_none(x.dim))
        return fail(run, str_format(run->units->arena,
                                    "«%.*s» espera un número sin unidad; divida antes entre la "
                                    "unidad, como en «H / (1 m)»",
                                    SV(expr->text)));
    if ((expr->function == FN_LN || expr->function == FN_LOG10) && x.value <= 0)
        return fail(run, S("se toma el logaritmo de un número que no es positivo"));
    return (Value){function(x.value)};
}

static Value folded(Evaluation *run, const Expr *expr) {
    Value total = evaluate(run, expr->args[0]);
    for (size_t i = 1; i < expr->count; i++) {
        Value next = evaluate(run, expr->args[i]);
        require_same(run, total, next);
        total.value = expr->function == FN_MIN   ? fmin(total.value, next.value)
                      : expr->function == FN_MAX ? fmax(total.value, next.value)
                                                 : added(run, total.value, next.value);
    }
    if (expr->function == FN_MEAN)
        total.value /= (double)expr->count;
    return total;
}

static Value counted(Evaluation *run, const Expr *expr) {
    size_t held = 0;
    for (size_t i = 0; i < expr->count; i++)
        held += evaluate(run, expr->args[i]).value != 0;
    return (Value){expr->function == FN_AND ? held == expr->count : held > 0};
}

static Value called(Evaluation *run, const Expr *expr) {
    static double (*const PURE[FN_OR + 1])(double) = {
        [FN_LN] = log,    [FN_LOG10] = log10,  [FN_EXP] = exp,
        [FN_SIN] = sin,   [FN_COS] = cos,      [FN_TAN] = tan,
        [FN_ATAN] = atan, [FN_CEIL] = ceiling, [FN_FLOOR] = flooring};
    if (PURE[expr->function])
        return of_pure_number(run, expr, PURE[expr->function]);
    if (expr->function == FN_ROUND)
        return rounded(run, expr);
    if (expr->function == FN_AND || expr->function == FN_OR)
        return counted(run, expr);
    if (expr->function == FN_IF)
        return evaluate(run, expr->args[evaluate(run, expr->args[0]).value != 0 ? 1 : 2]);
    if (expr->function == FN_SQRT)
        return raised(run, evaluate(run, expr->args[0]), 0.5);
    Value x = folded(run, expr);
    return expr->function == FN_ABS ? (Value){fabs(x.value), x.dim} : x;
}

static Value arithmetic(Evaluation *run, const Expr *expr) {
    if (run->mode == EVAL_DECIMAL)
        return (Value){decimal_to_double(evaluate_decimal(run, expr))};
    Value a = evaluate(run, expr->args[0]), b = evaluate(run, expr->args[1]);
    if (expr->kind == EXPR_MULTIPLY)
        return combined(run, a.value * b.value, dim_combine(a.dim, b.dim, 1));
    if (expr->kind == EXPR_DIVIDE && b.value == 0)
        return fail(run, S("se divide entre cero"));
    if (expr->kind == EXPR_DIVIDE)
        return combined(run, a.value / b.value, dim_combine(a.dim, b.dim, -1));
    require_same(run, a, b);
    return (Value){expr->kind == EXPR_ADD ? a.value + b.value : a.value - b.value, a.dim};
}

static Value related(Evaluation *run, const Expr *expr) {
    Value a = evaluate(run, expr->args[0]), b = evaluate(run, expr->args[1]);
    if (expr->kind == EXPR_POWER)
        return dim_is_none(b.dim) ? raised(run, a, b.value)
                                  : fail(run, S("un exponente no puede llevar unidad"));
    require_same(run, a, b);
    return (Value){compared(expr->text, a.value, b.value)};
}

static Value literal(const Evaluation *run, const Expr *expr) {
    if (run->mode == EVAL_DIMENSIONED || dim_is_none(expr->unit->dim))
        return (Value){expr->value * expr->unit->factor, expr->unit->dim};
    return (Value){expr->value};
}

static Value evaluate_node(Evaluation *run, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_NUMBER:
    case EXPR_CONSTANT:
        return literal(run, expr);
    case EXPR_SYMBOL:
        return run->operands[expr->operand];
    case EXPR_NEGATE: {
        Value x = evaluate(run, expr->args[0]);
        return (Value){-x.value, x.dim};
    }
    case EXPR_ADD:
    case EXPR_SUBTRACT:
    case EXPR_MULTIPLY:
    case EXPR_DIVIDE:
        return arithmetic(run, expr);
    case EXPR_POWER:
    case EXPR_COMPARE:
        return related(run, expr);
    case EXPR_CALL:
        break;
    }
    return called(run, expr);
}

static Value evaluate(Evaluation *run, const Expr *expr) {
    Value result = evaluate_node(run, expr);
    return isfinite(result.value) ? result : fail(run, S("el resultado es demasiado grande"));
}

bool expr_evaluate(Units *units, const Expr *expr, const Value *operands, EvalMode mode,
                   Value *result, Str *problem) {
    Evaluation run = {units, operands, mode};
    *result = evaluate(&run, expr);
    *problem = run.problem;
    return run.problem.size == 0;
}
