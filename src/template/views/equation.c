// Turns formulas into mathematics.
#include "template/views/equation.h"

#include "ledger/show.h"

#include <math.h>

// A longer series shows its first terms and its last.
enum { MOST_TERMS_SHOWN = 12, TERMS_BEFORE_ELLIPSIS = 4 };

// Operands between these two are written as powers of ten; a smaller one is a zero with round-off.
static const double SMALLEST_PLAIN = 1e-4, NEGLIGIBLE = 1e-12;
enum { MANTISSA_DECIMALS = 4 };

// How tightly a piece holds together, which decides where it needs parentheses.
typedef enum {
    BINDS_RELATION,
    BINDS_SUM,
    BINDS_SIGNED,  // it starts with a minus
    BINDS_PRODUCT, // also a number with its unit, a fraction, a power and Σ x
    BINDS_ATOM,
} Binds;

typedef struct {
    const Math *math;
    Binds binds;
    bool open; // it ends in «Σ x», which would take in a factor after it
} Shown;

typedef struct {
    Arena *arena;
    const Ledger *ledger;
    Ref entry; // NULL for an expression that is only shown
    bool substitute;
    bool in_exponent;
} Writer;

static Shown show_expr(Writer writer, const Expr *expr);

static bool works_on_bare_numbers(Writer writer) {
    const Formula *formula = writer.entry ? writer.entry->equation->formula : NULL;
    return formula && (formula->empirical || formula->exact);
}

static Math *atom(Writer writer, MathKind kind, const char *text) {
    return math_atom(writer.arena, kind, str_from(text));
}

static const Math *row_of(Arena *arena, const Math *left, const Math *middle, const Math *right) {
    Math *row = math_row(arena);
    const Math *parts[] = {left, middle, right};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i])
            math_add(arena, row, parts[i]);
    return row;
}

const Math *math_equals(Arena *arena, const Math *left, const Math *right) {
    return row_of(arena, left, math_atom(arena, MATH_RELATION, S("=")), right);
}

const Math *math_name(Arena *arena, Str name) {
    bool is_id = str_find(name, S(".")) != STR_NOT_FOUND;
    return is_id ? math_atom(arena, MATH_TEXT, name) : math_symbol(arena, name);
}

static bool has_round_fence(const Math *math) {
    if (!math)
        return false;
    if (math->kind == MATH_FENCED)
        return math->fence == FENCE_ROUND;
    VEC_EACH (i, math->items)
        if (has_round_fence(math->items.items[i]))
            return true;
    return has_round_fence(math->body) || has_round_fence(math->below);
}

// Brackets go around parentheses, so that the pairs can be told apart.
static const Math *at_least(Writer writer, Shown shown, Binds needed) {
    if (shown.binds >= needed)
        return shown.math;
    return math_fenced(writer.arena, has_round_fence(shown.math) ? FENCE_SQUARE : FENCE_ROUND,
                       shown.math);
}

static Shown number_with(Arena *arena, Str digits, Str unit) {
    const Math *number = math_atom(arena, MATH_NUMBER, digits);
    bool negative = str_starts_with(digits, S("-"));
    if (unit.size == 0)
        return (Shown){number, negative ? BINDS_SIGNED : BINDS_ATOM};
    return (Shown){row_of(arena, number, math_atom(arena, MATH_UNIT, unit), NULL),
                   negative ? BINDS_SIGNED : BINDS_PRODUCT};
}

static Str unit_after(Str digits, const Unit *unit) {
    return unit->chainage ? S("") : str_is(digits, "1") ? unit_singular(unit) : unit->text;
}

const Math *math_value(Ref entry, const Unit *unit) {
    const Ledger *ledger = entry->scope->ledger;
    Str digits = show_number(ledger, entry->value, unit, shown_decimals(entry, unit));
    return number_with(ledger->arena, digits, unit_after(digits, unit)).math;
}

// «8.76e-7» as a power of ten.
static Shown scientific(Writer writer, Str mantissa, Str exponent, Str unit) {
    Arena *arena = writer.arena;
    const Math *power = math_scripts(arena, atom(writer, MATH_NUMBER, "10"), NULL,
                                     math_atom(arena, MATH_NUMBER, exponent));
    const Math *number = str_is(mantissa, "1")
                             ? power
                             : row_of(arena, math_atom(arena, MATH_NUMBER, mantissa),
                                      atom(writer, MATH_OPERATOR, "×"), power);
    return (Shown){
        row_of(arena, number, unit.size ? math_atom(arena, MATH_UNIT, unit) : NULL, NULL),
        BINDS_PRODUCT};
}

static Shown show_tiny(Writer writer, double value, Str unit) {
    int exponent = (int)floor(log10(fabs(value)));
    double mantissa = value / pow(10, exponent);
    Str digits = number_fixed(writer.arena, mantissa, decimals_needed(mantissa, MANTISSA_DECIMALS),
                              writer.ledger->style);
    Shown shown = scientific(writer, digits, str_format(writer.arena, "%d", exponent), unit);
    return (Shown){shown.math, value < 0 ? BINDS_SIGNED : BINDS_PRODUCT};
}

static Shown show_literal(Writer writer, const Expr *expr) {
    Str exponent = expr->text;
    Str digits = str_cut(&exponent, str_find(exponent, S("E")) == STR_NOT_FOUND ? 'e' : 'E');
    if (writer.ledger->style.decimal_comma)
        digits = str_join(writer.arena, str_split(writer.arena, digits, '.'), S(","));
    if (exponent.size > 0)
        return scientific(writer, digits, exponent, expr->unit->text);
    return number_with(writer.arena, digits, unit_after(digits, expr->unit));
}

static Shown show_constant(Writer writer, const Expr *expr) {
    if (!str_is(expr->text, "g"))
        return (Shown){atom(writer, MATH_VARIABLE, "π"), BINDS_ATOM};
    if (!writer.substitute)
        return (Shown){atom(writer, MATH_VARIABLE, "g"), BINDS_ATOM};
    return number_with(writer.arena,
                       number_fixed(writer.arena, expr->value, 2, writer.ledger->style),
                       works_on_bare_numbers(writer) ? S("") : expr->unit->text);
}

static Ref operand_of(Ref entry, size_t index) {
    return index < entry->operands.count ? entry->operands.items[index] : entry;
}

static Shown show_symbol(Writer writer, const Expr *expr) {
    if (!writer.substitute) {
        const Equation *equation = writer.entry ? writer.entry->equation : NULL;
        bool listed = equation && expr->operand < equation->count;
        Str name = listed ? str_from(equation->operands[expr->operand].name) : expr->text;
        return (Shown){math_name(writer.arena, name), BINDS_ATOM};
    }
    Ref operand = operand_of(writer.entry, expr->operand);
    const Unit *unit = operand_unit(writer.entry, expr->operand);
    // «1+370.73» would read as a sum.
    unit = unit->chainage ? unit_of(writer.ledger->units, "m") : unit;
    double value = operand->value / unit->factor;
    if (fabs(value) < SMALLEST_PLAIN && fabs(value) > NEGLIGIBLE)
        return show_tiny(writer, value, works_on_bare_numbers(writer) ? S("") : unit->text);
    Str digits = show_number(writer.ledger, operand->value, unit, operand_decimals(operand, unit));
    return number_with(writer.arena, digits,
                       works_on_bare_numbers(writer) ? S("") : unit_after(digits, unit));
}

static Shown show_sum(Writer writer, const Expr *expr) {
    bool subtracts = expr->kind == EXPR_SUBTRACT;
    Shown left = show_expr(writer, expr->args[0]), right = show_expr(writer, expr->args[1]);
    bool loose = right.binds == BINDS_SUM && !subtracts && !expr->args[1]->grouped;
    return (Shown){row_of(writer.arena, at_least(writer, left, BINDS_SUM),
                          atom(writer, MATH_OPERATOR, subtracts ? "-" : "+"),
                          loose ? right.math : at_least(writer, right, BINDS_PRODUCT)),
                   BINDS_SUM};
}

// A raised dot between numbers is easily taken for a decimal point.
static Shown show_product(Writer writer, const Expr *expr) {
    Shown left = show_expr(writer, expr->args[0]), right = show_expr(writer, expr->args[1]);
    bool numbers = writer.substitute || expr->args[1]->kind == EXPR_NUMBER;
    return (Shown){row_of(writer.arena,
                          at_least(writer, left, left.open ? BINDS_ATOM : BINDS_SIGNED),
                          atom(writer, MATH_OPERATOR, numbers ? "×" : "*"),
                          at_least(writer, right, BINDS_PRODUCT)),
                   left.binds == BINDS_SIGNED && !left.open ? BINDS_SIGNED : BINDS_PRODUCT,
                   right.open && right.binds >= BINDS_PRODUCT};
}

static Shown show_negative(Writer writer, const Expr *expr) {
    Shown inner = show_expr(writer, expr->args[0]);
    return (Shown){row_of(writer.arena, atom(writer, MATH_OPERATOR, "-"),
                          at_least(writer, inner, BINDS_PRODUCT), NULL),
                   BINDS_SIGNED, inner.open && inner.binds >= BINDS_PRODUCT};
}

static Shown quotient(Writer writer, Shown above, Shown below) {
    if (!writer.in_exponent)
        return (Shown){math_fraction(writer.arena, above.math, below.math), BINDS_PRODUCT};
    return (Shown){row_of(writer.arena, at_least(writer, above, BINDS_SIGNED),
                          atom(writer, MATH_TEXT, "/"), at_least(writer, below, BINDS_ATOM)),
                   BINDS_SIGNED};
}

static Shown show_power(Writer writer, const Expr *expr) {
    const Math *base = at_least(writer, show_expr(writer, expr->args[0]), BINDS_ATOM);
    writer.in_exponent = true;
    const Math *exponent = show_expr(writer, expr->args[1]).math;
    return (Shown){math_scripts(writer.arena, base, NULL, exponent), BINDS_PRODUCT};
}

// The arguments of a call, with `sign` between them.
static const Math *arguments(Writer writer, const Expr *call, const Math *sign, Binds needed) {
    Math *row = math_row(writer.arena);
    for (size_t i = 0; i < call->count; i++) {
        if (i > 0)
            math_add(writer.arena, row, sign);
        if (i == TERMS_BEFORE_ELLIPSIS && call->count > MOST_TERMS_SHOWN && writer.substitute) {
            math_add(writer.arena, row, atom(writer, MATH_TEXT, "…"));
            i = call->count - 2;
            continue;
        }
        math_add(writer.arena, row,
                 at_least(writer, show_expr(writer, call->args[i]), i ? needed : BINDS_RELATION));
    }
    return row;
}

static bool is_series(Writer writer, const Expr *call) {
    const Equation *equation = writer.entry ? writer.entry->equation : NULL;
    return !writer.substitute && ((equation && equation->series) || call->count == 1);
}

static Shown show_total(Writer writer, const Expr *call) {
    if (!is_series(writer, call))
        return (Shown){arguments(writer, call, atom(writer, MATH_OPERATOR, "+"), BINDS_PRODUCT),
                       BINDS_SUM};
    const Math *term = at_least(writer, show_expr(writer, call->args[0]), BINDS_PRODUCT);
    return (Shown){row_of(writer.arena, atom(writer, MATH_FUNCTION, "Σ"), term, NULL),
                   BINDS_PRODUCT, true};
}

static Shown show_mean(Writer writer, const Expr *call) {
    Shown count = {
        is_series(writer, call)
            ? atom(writer, MATH_VARIABLE, "n")
            : atom(writer, MATH_NUMBER, str_format(writer.arena, "%zu", call->count).data),
        BINDS_ATOM};
    return quotient(writer, show_total(writer, call), count);
}

static Shown show_function(Writer writer, const Expr *call, const char *name) {
    const char *comma = writer.ledger->style.decimal_comma ? ";\u00a0" : ",\u00a0";
    const Math *inside = is_series(writer, call)
                             ? show_expr(writer, call->args[0]).math
                             : arguments(writer, call, atom(writer, MATH_TEXT, comma), BINDS_SUM);
    return (Shown){row_of(writer.arena, atom(writer, MATH_FUNCTION, name),
                          math_fenced(writer.arena, FENCE_ROUND, inside), NULL),
                   BINDS_PRODUCT};
}

static bool condition_held(Writer writer, const Expr *condition) {
    Ref entry = writer.entry;
    bool bare = works_on_bare_numbers(writer);
    Value *values = NEW_ARRAY(writer.arena, Value, entry->operands.count + 1);
    for (size_t i = 0; i <= entry->operands.count; i++) {
        const Unit *unit = operand_unit(entry, i);
        double value = operand_of(entry, i)->value;
        values[i].value = bare ? value / unit->factor : value;
        if (!bare)
            values[i].dim = unit->dim;
    }
    EvalMode mode = entry->equation->formula->exact ? EVAL_DECIMAL
                    : bare                          ? EVAL_PLAIN
                                                    : EVAL_DIMENSIONED;
    Value result = {0};
    Str problem = {0};
    expr_evaluate(writer.ledger->units, condition, values, mode, &result, &problem);
    return result.value != 0;
}

static bool is_choice(const Expr *expr) {
    return expr->kind == EXPR_CALL && expr->function == FN_IF;
}

// In symbols, every case; with numbers, the one that applied.
static Shown show_choice(Writer writer, const Expr *call) {
    if (writer.substitute)
        return show_expr(writer, call->args[condition_held(writer, call->args[0]) ? 1 : 2]);
    Math *cases = math_cases(writer.arena);
    for (; is_choice(call); call = call->args[2])
        math_add(writer.arena, cases,
                 row_of(writer.arena, show_expr(writer, call->args[1]).math,
                        atom(writer, MATH_TEXT, ",\u00a0\u00a0si\u00a0"),
                        show_expr(writer, call->args[0]).math));
    math_add(writer.arena, cases,
             row_of(writer.arena, show_expr(writer, call).math,
                    atom(writer, MATH_TEXT, ",\u00a0\u00a0en\u00a0otro\u00a0caso"), NULL));
    return (Shown){cases, BINDS_RELATION};
}

static Shown show_fenced(Writer writer, const Expr *call, Fence fence) {
    return (Shown){math_fenced(writer.arena, fence, show_expr(writer, call->args[0]).math),
                   BINDS_ATOM};
}

static Shown show_connective(Writer writer, const Expr *call, const char *word) {
    return (Shown){arguments(writer, call, atom(writer, MATH_TEXT, word), BINDS_RELATION),
                   BINDS_RELATION};
}

static Shown show_call(Writer writer, const Expr *call) {
    switch (call->function) {
    case FN_SQRT:
        return (Shown){math_radical(writer.arena, show_expr(writer, call->args[0]).math, NULL),
                       BINDS_PRODUCT};
    case FN_ABS:
        return show_fenced(writer, call, FENCE_BAR);
    case FN_CEIL:
        return show_fenced(writer, call, FENCE_CEILING);
    case FN_FLOOR:
        return show_fenced(writer, call, FENCE_FLOOR);
    case FN_MIN:
        return show_function(writer, call, "mín");
    case FN_MAX:
        return show_function(writer, call, "máx");
    case FN_SUM:
        return show_total(writer, call);
    case FN_MEAN:
        return show_mean(writer, call);
    case FN_IF:
        return show_choice(writer, call);
    case FN_AND:
        return show_connective(writer, call, "\u00a0\u00a0y\u00a0\u00a0");
    case FN_OR:
        return show_connective(writer, call, "\u00a0\u00a0o\u00a0\u00a0");
    case FN_LN:
    case FN_LOG10:
    case FN_EXP:
    case FN_SIN:
    case FN_COS:
    case FN_TAN:
    case FN_ATAN:
    case FN_ROUND:
        break;
    }
    return show_function(writer, call, str_cstr(writer.arena, call->text));
}

static Shown show_expr(Writer writer, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_NUMBER:
        return show_literal(writer, expr);
    case EXPR_CONSTANT:
        return show_constant(writer, expr);
    case EXPR_SYMBOL:
        return show_symbol(writer, expr);
    case EXPR_NEGATE:
        return show_negative(writer, expr);
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return show_sum(writer, expr);
    case EXPR_MULTIPLY:
        return show_product(writer, expr);
    case EXPR_DIVIDE:
        return quotient(writer, show_expr(writer, expr->args[0]), show_expr(writer, expr->args[1]));
    case EXPR_POWER:
        return show_power(writer, expr);
    case EXPR_COMPARE:
        return (Shown){row_of(writer.arena,
                              at_least(writer, show_expr(writer, expr->args[0]), BINDS_SUM),
                              math_atom(writer.arena, MATH_RELATION, expr->text),
                              at_least(writer, show_expr(writer, expr->args[1]), BINDS_SUM)),
                       BINDS_RELATION};
    case EXPR_CALL:
        break;
    }
    return show_call(writer, expr);
}

const Math *math_of_expr(const Ledger *ledger, const Expr *expr) {
    return show_expr((Writer){ledger->arena, ledger}, expr).math;
}

// That an amount is rounded to the decimals that it is printed with goes without saying.
static const Math *right_side(Ref entry, bool substitute) {
    const Ledger *ledger = entry->scope->ledger;
    const Expr *tree = entry->equation->tree;
    if (tree->kind == EXPR_CALL && tree->function == FN_ROUND && tree->count == 2 &&
        tree->args[1]->kind == EXPR_NUMBER &&
        tree->args[1]->value == shown_decimals(entry, result_unit(entry)))
        tree = tree->args[0];
    return show_expr((Writer){ledger->arena, ledger, entry, substitute}, tree).math;
}

const Math *math_in_symbols(Ref entry) {
    return right_side(entry, false);
}

const Math *math_substituted(Ref entry) {
    return right_side(entry, true);
}

bool uses_gravity(const Expr *expr) {
    for (size_t i = 0; i < expr->count; i++)
        if (uses_gravity(expr->args[i]))
            return true;
    return expr->kind == EXPR_CONSTANT && str_is(expr->text, "g");
}
