// A formula, written once as text beside the code that uses it:
//
//   FORMULA(PUMPING_FLOW) = {
//       .title = "Caudal de bombeo",
//       .equation = "Q_b = Q_md * (24 h) / N",
//       .symbols = {{"Q_b", "caudal de bombeo", "l/s"},
//                   {"Q_md", "caudal máximo diario", "l/s"},
//                   {"N", "horas de bombeo", "h"}},
//       .source = "continuidad",
//       .example = "Q_md = 13.585 l/s, N = 18 h: 18.113 l/s",
//   };
//
// The first symbol is the result, and the rest are the operands in the order that `apply` takes
// them. The grammar is in expr.h. One test runs the example of every FORMULA, to its last digit.
//
// A result that also appears on the right, once, is found by substituting it again and again, from
// the last operand on; the workbook unrolls the same steps. That is how Colebrook stays live.
#pragma once

#include "ledger/expr.h"

enum { MOST_SYMBOLS = 14, SUBSTITUTION_STEPS = 14 };

// For a `.decimals` field, where 0 leaves the choice to the unit and the size of the value.
#define DECIMALS(count) ((count) + 1)

typedef struct {
    const char *name;    // Q_md, η, ΔH, h_f: what follows "_" is the subscript
    const char *meaning; // in lower case, for the «donde:» list
    // The unit that it is shown in, which fixes its dimension. "" is a pure number. "¤" is the
    // currency of the first operand that has one. NULL takes the operand as it comes; for a
    // result, it takes the unit of the first operand of the same dimension.
    const char *unit;
} Symbol;

// The side on which an adopted value errs safely.
typedef enum { SAFE_EITHER, SAFE_ABOVE, SAFE_BELOW } SafeSide;

typedef struct {
    const char *title, *equation;
    Symbol symbols[MOST_SYMBOLS];
    const char *source;  // a method's author or principle; never an invented clause
    const char *example; // operands, a colon and the result, from outside this program
    const char *topic;   // the page of templates/documentos/teoria/ that explains it, if any
    bool empirical;      // its constants assume the symbols' units, so it works on bare numbers
    bool exact;          // as `empirical`, in exact decimals; audited to its last digit
    bool discrete;       // a count or a commercial size: audited exactly
    SafeSide safe;
    int decimals;
} Formula;

// Defines a formula and lists it for `every_formula`. A SHARED_FORMULA is declared in a header, as
// `extern const Formula NAME;`.
#define FORMULA(name)                                                                              \
    static const Formula name;                                                                     \
    LIST_FORMULA(name);                                                                            \
    static const Formula name
#define SHARED_FORMULA(name)                                                                       \
    LIST_FORMULA(name);                                                                            \
    const Formula name
#define LIST_FORMULA(name)                                                                         \
    __attribute__((used, section("caudal_formulas"))) static const Formula *const name##_LISTED =  \
        &name

typedef VEC(const Formula *) Formulas;
// Every formula of the program, by title and equation.
Formulas every_formula(Arena *arena);

// A parsed formula. Those made at run time (sums, the engineer's own) have no limit on symbols.
typedef struct {
    const Formula *formula;
    const Expr *tree;
    Symbol result;
    const Symbol *operands;
    size_t count;
    bool implicit; // the result appears in the tree, as operand number `count`
    bool series;   // the tree is one call over like operands, to be shown as Σ x or máx(x)
} Equation;

// NULL after reporting what is wrong with it.
const Equation *equation_parse(Units *units, const Formula *formula, Diagnostics *diagnostics);
