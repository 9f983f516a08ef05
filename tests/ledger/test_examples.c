// Runs the example of every formula of the program.
#include "support/testing.h"

#include "cli/command.h"
#include "ledger/show.h"

static Ref operand_in(const Scope *scope, Str list, Symbol symbol) {
    Strs pairs = str_split(scope->arena, list, '=');
    for (size_t i = 0; i + 1 < pairs.count; i++) {
        Str before = pairs.items[i], after = pairs.items[i + 1];
        Str name = str_trim(i > 0 ? str_skip(before, str_find_last(before, ',') + 1) : before);
        if (!str_is(name, symbol.name))
            continue;
        Units *units = scope->ledger->units;
        Str text = i + 2 < pairs.count ? str_slice(after, 0, str_find_last(after, ',')) : after;
        QuantityRule rule = {symbol.unit ? unit_of(units, symbol.unit) : NULL};
        Quantity value = {0};
        if (!quantity_read(units, text, rule, &value, scope->diagnostics, (Span){0}))
            return failed_entry(scope);
        return ledger_add(scope, name, (Entry){.value = value.value, .unit = value.unit});
    }
    return cannot(scope, "the example lacks %s", symbol.name);
}

// What is wrong with the example, or nothing.
static Str fault_of(Arena *arena, const Formula *formula) {
    Str example = str_from(formula->example);
    size_t colon = str_find_last(example, ':');
    if (colon == STR_NOT_FOUND || !formula->source || !formula->title)
        return S("it lacks a title, a source or an example");
    Diagnostics diagnostics = {arena};
    Ledger *ledger = ledger_create(arena, &diagnostics);
    VEC_EACH (i, currency_codes(arena))
        if (str_find(example, currency_codes(arena).items[i]) != STR_NOT_FOUND)
            ledger->units->currency = currency_find(currency_codes(arena).items[i]);
    const Scope *scope = scope_create(ledger, S("ejemplo"), S(""), (Span){0});
    Refs operands = {0};
    for (size_t i = 1; i < MOST_SYMBOLS && formula->symbols[i].name; i++)
        VEC_PUSH(arena, operands,
                 operand_in(scope, str_slice(example, 0, colon), formula->symbols[i]));
    Ref result = apply_to(scope, "resultado", formula, operands);
    Quantity expected = {0};
    if (diagnostics.errors > 0 ||
        !quantity_read(ledger->units, str_skip(example, colon + 1), (QuantityRule){0}, &expected,
                       &diagnostics, (Span){0}))
        return diag_render(&diagnostics);
    const Unit *unit = unit_for_showing(ledger->units, expected.unit, result->unit);
    double written = expected.value / expected.unit->factor;
    if (unit &&
        fabs(result->value / unit->factor - written) <= 0.5001 * pow(10, -expected.decimals))
        return S("");
    return str_format(arena, "it gives %.9g", unit ? result->value / unit->factor : NAN);
}

static void every_formula_reproduces_its_example(void **state) {
    // Naming the commands links in every part of the program, and so every formula.
    assert_non_null(COMMANDS[0]);
    Formulas formulas = every_formula(*state);
    assert_true(formulas.count > 100);
    size_t faults = 0;
    VEC_EACH (i, formulas) {
        Str fault = fault_of(*state, formulas.items[i]);
        if (fault.size > 0)
            print_error("%s (%s): %.*s\n", formulas.items[i]->equation, formulas.items[i]->example,
                        SV(fault));
        faults += fault.size > 0;
    }
    assert_int_equal(faults, 0);
}

static void a_wrong_example_is_caught(void **state) {
    Formula wrong = {"Área",
                     "A = b * h",
                     {{"A", "", "m²"}, {"b", "", "m"}, {"h", "", "m"}},
                     "geometría",
                     "b = 2 m, h = 3 m: 6.01 m²"};
    assert_str(fault_of(*state, &wrong), "it gives 6");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_formula_reproduces_its_example),
        ARENA_TEST(a_wrong_example_is_caught),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
