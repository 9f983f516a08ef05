#include "ledger/spell.h"

#include "ledger/show.h"

enum { MOST_SPELLED_ARGUMENTS = 8 };

typedef struct {
    Ref entry;
    bool numbers;
    Buffer text;
} Spelling;

static Str operand_text(const Spelling *spelling, size_t index) {
    Ref entry = spelling->entry;
    const Equation *equation = entry->equation;
    bool own = index == equation->count;
    if (!spelling->numbers)
        return str_from(own ? equation->result.name : equation->operands[index].name);
    Ref operand = own ? entry : entry->operands.items[index];
    const Unit *unit = operand_unit(entry, index);
    bool bare = equation->formula->empirical || equation->formula->exact;
    return (bare && !str_is(unit->text, "%") ? show_number : show_quantity)(
        entry->scope->ledger, operand->value, unit, operand_decimals(operand, unit));
}

static Str leaf_text(const Spelling *spelling, const Expr *expr) {
    Arena *arena = spelling->text.arena;
    if (expr->kind == EXPR_SYMBOL)
        return operand_text(spelling, expr->operand);
    if (expr->unit->text.size == 0 || (expr->kind == EXPR_CONSTANT && !spelling->numbers))
        return expr->text;
    Str digits = expr->kind == EXPR_CONSTANT ? number_exact(arena, expr->value) : expr->text;
    return str_format(arena, "%.*s\u00a0%.*s", SV(digits), SV(expr->unit->text));
}

static void spell(Spelling *spelling, const Expr *expr, Precedence least);

static void spell_leaf(Spelling *spelling, const Expr *expr, Precedence least) {
    Str text = leaf_text(spelling, expr);
    bool compound = str_find(text, S("/")) != STR_NOT_FOUND && least > PRECEDENCE_PRODUCT;
    bool raised = str_find(text, S("\u00a0")) != STR_NOT_FOUND && least > PRECEDENCE_POWER;
    bool negative = str_starts_with(text, S("-")) && least > PRECEDENCE_SUM;
    if (compound || raised || negative)
        buffer_format(&spelling->text, "(%.*s)", SV(text));
    else
        buffer_add(&spelling->text, text);
}

static void spell_call(Spelling *spelling, const Expr *expr) {
    size_t shown = spelling->entry->equation->series && !spelling->numbers ? 1 : expr->count;
    shown = shown < MOST_SPELLED_ARGUMENTS ? shown : MOST_SPELLED_ARGUMENTS;
    buffer_format(&spelling->text, "%.*s(", SV(expr->text));
    for (size_t i = 0; i < shown; i++) {
        buffer_add(&spelling->text, i > 0 ? S("; ") : S(""));
        spell(spelling, expr->args[i], PRECEDENCE_COMPARISON);
    }
    buffer_add(&spelling->text, shown < expr->count ? S("; …)") : S(")"));
}

static void spell(Spelling *spelling, const Expr *expr, Precedence least) {
    static const char *const SIGNS[EXPR_CALL + 1] = {[EXPR_ADD] = " + ",
                                                     [EXPR_SUBTRACT] = " − ",
                                                     [EXPR_MULTIPLY] = " × ",
                                                     [EXPR_DIVIDE] = " / ",
                                                     [EXPR_POWER] = "^"};
    Precedence own = expr_precedence(expr);
    buffer_add(&spelling->text, own < least ? S("(") : S(""));
    if (expr->count == 0) {
        spell_leaf(spelling, expr, least);
    } else if (expr->kind == EXPR_CALL) {
        spell_call(spelling, expr);
    } else if (expr->kind == EXPR_NEGATE) {
        buffer_add(&spelling->text, S("−"));
        spell(spelling, expr->args[0], PRECEDENCE_PRODUCT);
    } else {
        spell(spelling, expr->args[0], expr->kind == EXPR_POWER ? PRECEDENCE_ATOM : own);
        if (SIGNS[expr->kind])
            buffer_add(&spelling->text, str_from(SIGNS[expr->kind]));
        else
            buffer_format(&spelling->text, " %.*s ", SV(expr->text));
        spell(spelling, expr->args[1], expr->kind == EXPR_MULTIPLY ? own : own + 1);
    }
    buffer_add(&spelling->text, own < least ? S(")") : S(""));
}

Str spell_symbols(Ref entry) {
    Spelling spelling = {entry, false, {entry->scope->arena}};
    if (entry->symbol.size > 0)
        buffer_format(&spelling.text, "%.*s = ", SV(entry->symbol));
    spell(&spelling, entry->equation->tree, PRECEDENCE_COMPARISON);
    return buffer_str(&spelling.text);
}

Str spell_numbers(Ref entry) {
    Spelling spelling = {entry, true, {entry->scope->arena}};
    spell(&spelling, entry->equation->tree, PRECEDENCE_COMPARISON);
    return buffer_str(&spelling.text);
}
