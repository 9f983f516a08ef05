// The tree of an expression. One tree is evaluated, typeset and written to Excel.
//
//   comparison = sum [("<" | "<=" | ">" | ">=" | "=" | "<>") sum]
//   sum        = product {("+" | "-") product}
//   product    = unary {("*" | "/") unary}
//   unary      = "-" unary | power
//   power      = primary ["^" unary]
//   primary    = number ["%"] | "(" number unit ")" | name | name "(" arguments ")"
//              | "(" comparison ")"
//
// A name is a symbol such as Q_md, η or ΔH, or an id such as impulsion.velocidad[160]. The names
// pi (or π) and g (9.81 m/s²) are constants. Arguments are set apart by "," or ";".
#pragma once

#include "base/diag.h"
#include "ledger/unit.h"

typedef enum {
    EXPR_NUMBER,
    EXPR_CONSTANT,
    EXPR_SYMBOL,
    EXPR_NEGATE,
    EXPR_ADD,
    EXPR_SUBTRACT,
    EXPR_MULTIPLY,
    EXPR_DIVIDE,
    EXPR_POWER,
    EXPR_COMPARE, // `text` is "<", "<=", ">", ">=", "=" or "<>"; gives 1 or 0
    EXPR_CALL,
} ExprKind;

// By the names that formulas use. Logarithms, trigonometry and rounding take pure numbers: to
// round a length up to 0.10 m, write techo(H / (0.1 m)) * (0.1 m).
typedef enum {
    FN_SQRT,  // raiz(x), or sqrt(x)
    FN_ABS,   // abs
    FN_LN,    // ln
    FN_LOG10, // log
    FN_EXP,   // exp
    FN_SIN,   // sen
    FN_COS,   // cos
    FN_TAN,   // tan
    FN_ATAN,  // atan
    FN_CEIL,  // techo
    FN_FLOOR, // piso
    FN_ROUND, // redondear(x, decimals): half up, on the decimal value
    FN_MIN,   // min(a, b, …)
    FN_MAX,   // max(a, b, …)
    FN_SUM,   // suma(a, b, …)
    FN_MEAN,  // promedio(a, b, …)
    FN_IF,    // si(condition, a, b)
    FN_AND,   // y(a, b, …)
    FN_OR,    // o(a, b, …)
} Function;

// techo and piso first round to this many decimals.
enum { WHOLE_NUMBER_DECIMALS = 9 };

typedef struct Expr {
    ExprKind kind;
    Str text;          // the digits of a number, or the name of a constant, symbol or function
    double value;      // of a number or constant, in `unit`
    const Unit *unit;  // of a number or constant; never NULL for those
    size_t operand;    // of a symbol: its index among the formula's operands
    Function function; // of a call
    struct Expr **args;
    size_t count;
    bool grouped; // it was written in parentheses
    Span span;
} Expr;

// `span` is where `text` stands in a user's file, or zeroed. NULL after reporting an error.
// `names` receives each distinct symbol, in order of appearance; `operand` indexes it. Symbols
// that it holds beforehand keep their index, and hide a constant of the same name.
Expr *expr_parse(Units *units, Str text, Span span, Strs *names, Diagnostics *diagnostics);

typedef struct {
    double value;
    Dim dim;
} Value;

typedef enum {
    EVAL_DIMENSIONED, // in SI, with dimensions checked
    EVAL_PLAIN,       // on bare numbers
    EVAL_DECIMAL,     // on bare numbers, with + − × ÷, suma and redondear in exact decimals
} EvalMode;

// False when it has no finite value or mixes dimensions; `*problem` then says why, in Spanish.
bool expr_evaluate(Units *units, const Expr *expr, const Value *operands, EvalMode mode,
                   Value *result, Str *problem);

// How tightly a node binds, for whoever writes a tree out and must place its parentheses.
typedef enum {
    PRECEDENCE_COMPARISON,
    PRECEDENCE_SUM, // and negation
    PRECEDENCE_PRODUCT,
    PRECEDENCE_POWER,
    PRECEDENCE_ATOM
} Precedence;

Precedence expr_precedence(const Expr *expr);
