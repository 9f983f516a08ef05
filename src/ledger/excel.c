// Cells hold numbers in their own units, so each part of a formula carries the scale that takes
// it to SI. Scales cancel as they go up the tree, and only what is left is written.
#include "ledger/excel.h"

#include <math.h>

enum { MOST_ARGUMENTS = 250, LETTERS = 26 };

typedef struct {
    Str text;
    double scale; // the value is text × scale
    Precedence precedence;
} Term;

typedef struct {
    Arena *arena;
    Ref entry;
    LocateEntry locate;
    void *workbook;
    bool bare;  // the formula works on bare numbers
    Term guess; // of an implicit formula
} Export;

// «Datos!C4»
static Str excel_address(Arena *arena, CellAddress address) {
    char letters[8];
    size_t start = sizeof letters;
    for (unsigned rest = address.column + 1; rest > 0; rest = (rest - 1) / LETTERS)
        letters[--start] = (char)('A' + (rest - 1) % LETTERS);
    return str_format(arena, "%.*s%s%.*s%u", SV(address.sheet), address.sheet.size > 0 ? "!" : "",
                      (int)(sizeof letters - start), letters + start, address.row + 1);
}

static Str within(Arena *arena, Term term, Precedence least) {
    return term.precedence < least ? str_format(arena, "(%.*s)", SV(term.text)) : term.text;
}

static Term joined(Arena *arena, Term a, const char *sign, Term b, Precedence own, double scale) {
    Str left = within(arena, a, own == PRECEDENCE_POWER ? PRECEDENCE_ATOM : own);
    Str right = within(arena, b, sign[0] == '*' ? own : own + 1);
    return (Term){str_format(arena, "%.*s%s%.*s", SV(left), sign, SV(right)), scale, own};
}

static Term number(Arena *arena, double value, double scale) {
    return (Term){number_exact(arena, value), scale, value < 0 ? PRECEDENCE_SUM : PRECEDENCE_ATOM};
}

static bool is_round(double factor, double *rounded) {
    double step = pow(10, decimals_for_digits(factor, 8));
    *rounded = round(factor * step) / step;
    return fabs(*rounded / factor - 1) < 1e-14;
}

static Term rescaled(Arena *arena, Term term, double scale) {
    double factor = term.scale / scale, times = 0, over = 0;
    if (fabs(factor - 1) < 1e-14 || str_is(term.text, "0"))
        return (Term){term.text, scale, term.precedence};
    bool plain = is_round(factor, &times);
    if (is_round(1 / factor, &over) && (factor < 1 || !plain))
        return joined(arena, term, "/", number(arena, over, 1), PRECEDENCE_PRODUCT, scale);
    return joined(arena, term, "*", number(arena, plain ? times : factor, 1), PRECEDENCE_PRODUCT,
                  scale);
}

// Its unit is that of the cell.
static Term cell(const Export *export, Ref entry, const Unit **unit) {
    CellAddress address = {0};
    bool found = export->locate(export->workbook, entry, &address);
    *unit = found ? address.unit : entry->unit;
    if (!found)
        return number(export->arena, in_unit(entry->value, *unit), (*unit)->factor);
    return (Term){excel_address(export->arena, address), (*unit)->factor, PRECEDENCE_ATOM};
}

// Takes an exchange rate out of the scale and into the text, so that it stays live.
static Term with_rate(const Export *export, Term term, const Currency *currency, int power) {
    const ExchangeRate *rate = exchange_rate(export->entry->scope->ledger->units, currency);
    if (!rate || !rate->entry || (power != 1 && power != -1))
        return term;
    const Unit *unit = NULL;
    bool times = (power > 0) != rate->inverted;
    return joined(export->arena, term, times ? "*" : "/", cell(export, rate->entry, &unit),
                  PRECEDENCE_PRODUCT, term.scale / pow(rate->value, power));
}

static Term exchanged(const Export *export, Term term, const Unit *from, const Currency *to) {
    int power = from->dim.power[DIM_MONEY];
    if (power == 0 || from->currency == to)
        return term;
    return with_rate(export, with_rate(export, term, from->currency, power), to, -power);
}

static const Currency *working_currency(Ref entry) {
    VEC_EACH (i, entry->operands)
        if (!entry->unit->currency && entry->operands.items[i]->unit->currency)
            return entry->operands.items[i]->unit->currency;
    return entry->unit->currency;
}

static Term reference(const Export *export, Ref entry, const Unit *unit) {
    const Unit *held = NULL;
    Term term = cell(export, entry, &held);
    return rescaled(export->arena, exchanged(export, term, held, unit->currency), unit->factor);
}

static Term operand(const Export *export, size_t index) {
    Ref entry = export->entry;
    if (index == entry->equation->count)
        return export->guess;
    if (export->bare) {
        Term term = reference(export, entry->operands.items[index], operand_unit(entry, index));
        return (Term){term.text, 1, term.precedence};
    }
    const Unit *held = NULL;
    Term term = cell(export, entry->operands.items[index], &held);
    return exchanged(export, term, held, working_currency(entry));
}

static Term emit(const Export *export, const Expr *expr);

// Excel's TRUE is no number in a sum or a comparison.
static Term numeric(const Export *export, const Expr *expr) {
    Term term = emit(export, expr);
    bool logical =
        expr->kind == EXPR_COMPARE ||
        (expr->kind == EXPR_CALL && (expr->function == FN_AND || expr->function == FN_OR));
    if (!logical)
        return term;
    return (Term){str_format(export->arena, "IF(%.*s,1,0)", SV(term.text)), 1, PRECEDENCE_ATOM};
}

static Term pure(const Export *export, const Expr *expr) {
    return rescaled(export->arena, numeric(export, expr), 1);
}

// Like terms take the scale of the first, unless one of them is in SI already.
static Term *alike(const Export *export, Expr *const *args, size_t count) {
    Term *terms = NEW_ARRAY(export->arena, Term, count);
    double scale = 0;
    for (size_t i = 0; i < count; i++) {
        terms[i] = numeric(export, args[i]);
        scale = i == 0 || terms[i].scale == 1 ? terms[i].scale : scale;
    }
    for (size_t i = 0; i < count; i++)
        terms[i] = rescaled(export->arena, terms[i], scale);
    return terms;
}

static bool plain_cell(const Export *export, const Expr *expr, Term term, CellAddress *address) {
    return expr->kind == EXPR_SYMBOL && term.precedence == PRECEDENCE_ATOM &&
           expr->operand < export->entry->operands.count &&
           export->locate(export->workbook, export->entry->operands.items[expr->operand], address);
}

// The arguments, with each run of cells down a column or along a row as one range.
static Strs ranges(const Export *export, const Expr *call, const Term *terms) {
    Strs texts = {0};
    for (size_t i = 0, next = 1; i < call->count; i = next++) {
        CellAddress first = {0}, last = {0}, other = {0};
        bool run = plain_cell(export, call->args[i], terms[i], &first);
        for (last = first; run && next < call->count; last = other, next++) {
            run = plain_cell(export, call->args[next], terms[next], &other) &&
                  str_equal(other.sheet, first.sheet) &&
                  ((other.column == first.column && other.row == first.row + (next - i)) ||
                   (other.row == first.row && other.column == first.column + (next - i)));
            if (!run || (other.row != last.row && other.column != last.column))
                break;
        }
        last.sheet = S("");
        Str end = next > i + 1 ? excel_address(export->arena, last) : S("");
        VEC_PUSH(export->arena, texts,
                 str_format(export->arena, "%.*s%s%.*s", SV(terms[i].text), end.size > 0 ? ":" : "",
                            SV(end)));
    }
    return texts;
}

static Str call_text(Arena *arena, const char *name, Strs args) {
    if (args.count > MOST_ARGUMENTS) {
        size_t half = args.count / 2;
        Str parts[] = {call_text(arena, name, (Strs){args.items, half}),
                       call_text(arena, name, (Strs){args.items + half, args.count - half})};
        return call_text(arena, name, (Strs){parts, 2});
    }
    Str list = str_join(arena, args, S(","));
    return str_format(arena, "%s(%.*s)", name, SV(list));
}

static Term over_all(const Export *export, const Expr *call, const char *name) {
    const Term *terms = alike(export, call->args, call->count);
    Strs args = ranges(export, call, terms);
    if (call->function == FN_MEAN && args.count > MOST_ARGUMENTS) {
        Term total = {call_text(export->arena, "SUM", args), 1, PRECEDENCE_ATOM};
        return joined(export->arena, total, "/", number(export->arena, (double)call->count, 1),
                      PRECEDENCE_PRODUCT, terms[0].scale);
    }
    return (Term){call_text(export->arena, name, args), terms[0].scale, PRECEDENCE_ATOM};
}

static Term conditional(const Export *export, const Expr *call) {
    Term condition = emit(export, call->args[0]);
    const Term *branches = alike(export, call->args + 1, 2);
    return (Term){str_format(export->arena, "IF(%.*s,%.*s,%.*s)", SV(condition.text),
                             SV(branches[0].text), SV(branches[1].text)),
                  branches[0].scale, PRECEDENCE_ATOM};
}

static Term emit_call(const Export *export, const Expr *call) {
    static const char *const NAMES[] = {
        [FN_SQRT] = "SQRT", [FN_ABS] = "ABS",      [FN_LN] = "LN",     [FN_LOG10] = "LOG10",
        [FN_EXP] = "EXP",   [FN_SIN] = "SIN",      [FN_COS] = "COS",   [FN_TAN] = "TAN",
        [FN_ATAN] = "ATAN", [FN_CEIL] = "CEILING", [FN_FLOOR] = "INT", [FN_ROUND] = "ROUND",
        [FN_MIN] = "MIN",   [FN_MAX] = "MAX",      [FN_SUM] = "SUM",   [FN_MEAN] = "AVERAGE",
        [FN_IF] = "IF",     [FN_AND] = "AND",      [FN_OR] = "OR"};
    Function function = call->function;
    if (function == FN_IF)
        return conditional(export, call);
    if (function == FN_ABS || (function >= FN_MIN && function <= FN_MEAN))
        return over_all(export, call, NAMES[function]);
    Strs args = {0};
    for (size_t i = 0; i < call->count; i++) {
        Term term = (function >= FN_AND ? emit : pure)(export, call->args[i]);
        if (function == FN_CEIL || function == FN_FLOOR)
            term.text = str_format(export->arena, "ROUND(%.*s,%d)%s", SV(term.text),
                                   WHOLE_NUMBER_DECIMALS, function == FN_CEIL ? ",1" : "");
        VEC_PUSH(export->arena, args, term.text);
    }
    return (Term){call_text(export->arena, NAMES[function], args), 1, PRECEDENCE_ATOM};
}

static Term emit_literal(const Export *export, const Expr *expr) {
    if (expr->kind == EXPR_CONSTANT && dim_is_none(expr->unit->dim))
        return (Term){S("PI()"), 1, PRECEDENCE_ATOM};
    bool scaled = !export->bare || dim_is_none(expr->unit->dim);
    return number(export->arena, expr->value, scaled ? expr->unit->factor : 1);
}

static Term emit_alike(const Export *export, const Expr *expr, const char *sign) {
    const Term *terms = alike(export, expr->args, 2);
    return joined(export->arena, terms[0], sign, terms[1], expr_precedence(expr),
                  expr->kind == EXPR_COMPARE ? 1 : terms[0].scale);
}

static Term emit_product(const Export *export, const Expr *expr) {
    Term a = numeric(export, expr->args[0]), b = numeric(export, expr->args[1]);
    bool times = expr->kind == EXPR_MULTIPLY;
    return joined(export->arena, a, times ? "*" : "/", b, PRECEDENCE_PRODUCT,
                  times ? a.scale * b.scale : a.scale / b.scale);
}

// Excel reads -A1^2 as (-A1)^2, so whatever is negated, unless it is an atom, is parenthesised.
static Term emit_negation(const Export *export, const Expr *expr) {
    Term term = numeric(export, expr->args[0]);
    Str text = within(export->arena, term, PRECEDENCE_ATOM);
    return (Term){str_format(export->arena, "-%.*s", SV(text)), term.scale, PRECEDENCE_SUM};
}

static Term emit(const Export *export, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_NUMBER:
    case EXPR_CONSTANT:
        return emit_literal(export, expr);
    case EXPR_SYMBOL:
        return operand(export, expr->operand);
    case EXPR_NEGATE:
        return emit_negation(export, expr);
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return emit_alike(export, expr, expr->kind == EXPR_ADD ? "+" : "-");
    case EXPR_COMPARE:
        return emit_alike(export, expr, str_cstr(export->arena, expr->text));
    case EXPR_MULTIPLY:
    case EXPR_DIVIDE:
        return emit_product(export, expr);
    case EXPR_POWER:
        return joined(export->arena, pure(export, expr->args[0]), "^", pure(export, expr->args[1]),
                      PRECEDENCE_POWER, 1);
    case EXPR_CALL:
        break;
    }
    return emit_call(export, expr);
}

Str excel_formula(Arena *arena, Ref entry, const Unit *unit, LocateEntry locate, void *workbook) {
    const Equation *equation = entry->equation;
    Export export = {arena, entry, locate, workbook,
                     equation->formula->empirical || equation->formula->exact};
    Term term = equation->implicit ? operand(&export, equation->count - 1) : (Term){0};
    for (int i = 0; i < (equation->implicit ? SUBSTITUTION_STEPS : 1); i++) {
        export.guess = term;
        term = numeric(&export, equation->tree);
    }
    const Unit *found = result_unit(entry);
    term.scale *= export.bare ? found->factor : 1;
    return rescaled(arena, exchanged(&export, term, found, unit->currency), unit->factor).text;
}

Str excel_reference(Arena *arena, Ref entry, const Unit *unit, LocateEntry locate, void *workbook) {
    return reference(&(Export){arena, entry, locate, workbook}, entry, unit).text;
}
