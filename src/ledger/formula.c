#include "ledger/formula.h"

#include <stdlib.h>
#include <string.h>

// The linker marks both ends of the section that LIST_FORMULA fills.
extern const Formula *const first_listed[] __asm__("__start_caudal_formulas") __attribute__((weak));
extern const Formula *const last_listed[] __asm__("__stop_caudal_formulas") __attribute__((weak));

static int by_title(const void *left, const void *right) {
    const Formula *a = *(const Formula *const *)left, *b = *(const Formula *const *)right;
    int order = str_compare(str_from(a->title), str_from(b->title));
    order = order != 0 ? order : strcmp(a->equation, b->equation);
    return order != 0 ? order : str_compare(str_from(a->example), str_from(b->example));
}

Formulas every_formula(Arena *arena) {
    size_t count = ((uintptr_t)last_listed - (uintptr_t)first_listed) / sizeof(const Formula *);
    Formulas all = {arena_copy(arena, first_listed, count, sizeof(const Formula *)), count, count};
    qsort(all.items, all.count, sizeof *all.items, by_title);
    return all;
}

static size_t count_uses(const Expr *expr, size_t operand) {
    size_t uses = expr->kind == EXPR_SYMBOL && expr->operand == operand;
    for (size_t i = 0; i < expr->count; i++)
        uses += count_uses(expr->args[i], operand);
    return uses;
}

const Equation *equation_parse(Units *units, const Formula *formula, Diagnostics *diagnostics) {
    Equation *equation = NEW(units->arena, Equation);
    *equation = (Equation){formula, .result = formula->symbols[0], formula->symbols + 1};
    Strs names = {0};
    for (size_t i = 1; i < MOST_SYMBOLS && formula->symbols[i].name; i++)
        VEC_PUSH(units->arena, names, str_from(formula->symbols[i].name));
    equation->count = names.count;
    VEC_PUSH(units->arena, names, str_from(equation->result.name));
    Str right = str_from(formula->equation);
    Str left = str_trim(str_cut(&right, '='));
    equation->tree = expr_parse(units, right, (Span){0}, &names, diagnostics);
    if (!equation->tree)
        return NULL;
    size_t own_uses = count_uses(equation->tree, equation->count);
    equation->implicit = own_uses > 0;
    Str stray = !str_is(left, equation->result.name) || own_uses > 1 ? left
                : names.count > equation->count + 1                  ? VEC_LAST(names)
                                                                     : S("");
    for (size_t i = 0; i + equation->implicit < equation->count; i++)
        if (count_uses(equation->tree, i) == 0)
            stray = names.items[i];
    if (stray.size == 0)
        return equation;
    diag_error(diagnostics, (Span){0},
               "error interno: «%.*s» sobra o falta en los símbolos de «%s»", SV(stray),
               formula->equation);
    diag_code(diagnostics, DIAG_INTERNAL);
    return NULL;
}
