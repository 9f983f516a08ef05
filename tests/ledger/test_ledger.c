#include "support/testing.h"

#include "ledger/adoption.h"
#include "ledger/check.h"
#include "ledger/excel.h"
#include "ledger/show.h"
#include "ledger/spell.h"

static const Formula PUMPING = {
    "Caudal de bombeo",
    "Q_b = Q * (24 h) / N",
    {{"Q_b", "bombeo", "l/s"}, {"Q", "caudal", "l/s"}, {"N", "horas", "h"}},
    .safe = SAFE_ABOVE};
static const Formula VELOCITY = {
    "Velocidad", "V = 4 * Q / (pi * D^2)", {{"V", "", "m/s"}, {"Q", "", "m³/s"}, {"D", "", "m"}}};
static const Formula DUPUIT = {
    "Diámetro", "D = 1.5 * sqrt(Q)", {{"D", "", "pulg"}, {"Q", "", "l/s"}}, .empirical = true};
static const Formula COLEBROOK = {"Fricción",
                                  "f = (-2 * log(k / 3.7 + 2.51 / (Re * sqrt(f))))^-2",
                                  {{"f", "", ""}, {"k", "", ""}, {"Re", "", ""}, {"f_0", "", ""}}};
static const Formula PARTIAL = {"Parcial",
                                "p = redondear(q * u, 2)",
                                {{"p", "", "¤"}, {"q", "", ""}, {"u", "", "¤"}},
                                .exact = true};

static Scope *new_scope(Arena *arena) {
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    return scope_create(ledger_create(arena, diagnostics), S("p"), S("Prueba"), (Span){0});
}

static Ref datum(const Scope *scope, const char *name, const char *quantity) {
    return constant(scope, name, (Label){name, name}, quantity, "");
}

static Ref flow_of(const Scope *scope) {
    Ref daily = datum(scope, "Q", "13.585 l/s");
    return apply(scope, "caudal", &PUMPING, daily, datum(scope, "N", "18 h"));
}

static Value evaluated(Arena *arena, const char *text, Str *problem) {
    Units units = {arena};
    Diagnostics diagnostics = {arena};
    Strs names = {0};
    Value value = {NAN};
    const Expr *tree = expr_parse(&units, str_from(text), (Span){0}, &names, &diagnostics);
    if (tree)
        expr_evaluate(&units, tree, NULL, EVAL_DIMENSIONED, &value, problem);
    else
        *problem = diag_render(&diagnostics);
    return value;
}

static void operators_bind_as_in_mathematics(void **state) {
    static const struct {
        const char *text;
        double value;
    } CASES[] = {{"-2^2", -4},
                 {"2^3^2", 512},
                 {"2^-1", 0.5},
                 {"8 / 4 / 2", 1},
                 {"8 - 4 - 2", 2},
                 {"1 + 50 % * 4", 3},
                 {"(1 h) / (1 min)", 60},
                 {"techo(0.3 / 0.1)", 3},
                 {"si(2 <= 1; 5; max(1; 7))", 7},
                 {"redondear(2.675; 2)", 2.68},
                 {"sen((30 °))", 0.5}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Str problem = {0};
        assert_near(evaluated(*state, CASES[i].text, &problem).value, CASES[i].value, 1e-12);
    }
}

static void what_has_no_value_says_why(void **state) {
    static const char *const CASES[][2] = {
        {"(1 m) + (1 s)", "se suma o se compara una longitud con un tiempo"},
        {"1 / (2 - 2)", "se divide entre cero"},
        {"raiz(0 - 4)", "número negativo"},
        {"ln((2 m))", "sin unidad"},
        {"(2 m)^0.45", "unidades fraccionarias"},
        {"10^400", "demasiado grande"},
        {"2 * (3 + 4", "falta cerrar"},
        {"24 h", "falta un operador"},
        {"max(2,5; 3)", "decimales o argumentos"},
        {"rais(4)", "¿quiso decir «raiz»?"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Str problem = {0};
        evaluated(*state, CASES[i][0], &problem);
        assert_contains(problem, CASES[i][1]);
    }
}

static void nesting_is_refused_only_past_its_limit(void **state) {
    for (int depth = 59; depth <= 60; depth++) {
        Buffer text = {*state};
        for (int i = 0; i <= 2 * depth; i++)
            buffer_add_byte(&text, i < depth ? '(' : i == depth ? '1' : ')');
        Str problem = {0};
        evaluated(*state, str_cstr(*state, buffer_str(&text)), &problem);
        assert_int_equal(problem.size > 0, depth == 60);
    }
}

static void a_formula_takes_its_operands_in_any_unit(void **state) {
    Scope *scope = new_scope(*state);
    Ref flow = flow_of(scope);
    assert_near(value_in(flow, "l/s"), 18.1133333, 1e-6);
    assert_str(spell_numbers(flow), "13.585\u00a0l/s × 24\u00a0h / 18\u00a0h");
    Ref size = apply(scope, "diametro", &DUPUIT, datum(scope, "q", "3776.026 m³/d"));
    assert_near(value_in(size, "pulg"), 9.91636, 1e-5);
}

static void an_implicit_formula_converges(void **state) {
    Scope *scope = new_scope(*state);
    Ref operands[] = {datum(scope, "k", "0.0001"), datum(scope, "Re", "100000"),
                      datum(scope, "f", "0.02")};
    // Moody's chart at Re = 10^5 and a relative roughness of 10^-4.
    assert_near(value_of(apply_to(scope, "factor", &COLEBROOK, (Refs){operands, 3})), 0.018514,
                1e-6);
}

static void money_is_exact_through_products_and_sums(void **state) {
    Scope *scope = new_scope(*state);
    Ref length = datum(scope, "q", "980.50");
    Ref a = apply(scope, "a", &PARTIAL, length, datum(scope, "u", "5.23 USD"));
    Ref b = apply(scope, "b", &PARTIAL, length, datum(scope, "v", "16.41 USD"));
    assert_near(value_of(sum_of(scope, "total", ((Label){"Total"}), a, b)), 21218.03, 0);
}

static void a_failure_is_reported_once_and_spreads_in_silence(void **state) {
    Scope *scope = new_scope(*state);
    Ref daily = datum(scope, "Q", "1 l/s");
    Ref flow = apply(scope, "caudal", &PUMPING, daily, datum(scope, "N", "0 h"));
    assert_true(apply(scope, "velocidad", &VELOCITY, flow, datum(scope, "D", "1 m"))->failed);
    assert_int_equal(scope->diagnostics->errors, 1);
    assert_contains(diag_render(scope->diagnostics), "p.N = 0");
    assert_null(ledger_find(scope->ledger, S("p.caudal")));
}

static void an_adoption_flows_on_and_warns_on_the_unsafe_side(void **state) {
    for (int flow = 15; flow <= 20; flow += 5) {
        Scope *scope = new_scope(*state);
        ledger_override(scope->ledger,
                        (Override){S("p.caudal"), str_format(*state, "%d l/s", flow)});
        Ref adopted = flow_of(scope);
        Ref velocity = apply(scope, "velocidad", &VELOCITY, adopted, datum(scope, "D", "100 mm"));
        assert_near(value_of(velocity), flow * 0.12732395, 1e-6);
        assert_near(value_in(adopted->calculated, "l/s"), 18.11333, 1e-5);
        assert_int_equal(count_checks(scope->ledger, VERDICT_WARNING), flow == 15);
    }
}

static void an_adoption_that_stops_a_change_is_named(void **state) {
    Scope *scope = new_scope(*state);
    ledger_override(scope->ledger, (Override){S("p.caudal"), S("30 l/s")});
    ledger_override(scope->ledger, (Override){S("p.N"), S("12 h"), .external = true});
    ledger_override(scope->ledger, (Override){S("p.cadal"), S("1 l/s")});
    flow_of(scope);
    review_overrides(scope->ledger);
    assert_contains(diag_render(scope->diagnostics), "el cambio de «p.N» no pasa de «p.caudal»");
    assert_contains(diag_render(scope->diagnostics), "¿quiso decir «p.caudal»?");
}

static void a_check_shows_enough_digits_to_explain_its_verdict(void **state) {
    Scope *scope = new_scope(*state);
    Limits limits = {datum(scope, "a", "0.6 m/s"), datum(scope, "b", "2 m/s")};
    Ref fast = solved(scope, "v", (Label){"Velocidad", .unit = "m/s"}, 2.0004, "", (Refs){0}, 0);
    const Check *failed = check_within(scope, fast, limits);
    assert_int_equal(failed->verdict, VERDICT_FAIL);
    assert_str(failed->message, "Velocidad: 2.0004\u00a0m/s, por encima del máximo de 2\u00a0m/s.");
    assert_int_equal(check_within(scope, limits.high, limits)->verdict, VERDICT_PASS);
    assert_int_equal(check_within(scope, limits.low, (Limits){0})->verdict, VERDICT_NOT_MADE);
}

static bool in_column_c(void *workbook, Ref entry, CellAddress *address) {
    (void)workbook;
    *address = (CellAddress){S(""), (unsigned)entry->index, 2, entry->unit};
    return true;
}

static Str exported(Ref entry) {
    return excel_formula(entry->scope->arena, entry, entry->unit, in_column_c, NULL);
}

static void excel_gets_only_the_conversions_that_do_not_cancel(void **state) {
    static const Formula NEGATED = {"", "y = -x^2", {{"y", "", ""}, {"x", "", ""}}};
    Scope *scope = new_scope(*state);
    Ref flow = flow_of(scope);
    assert_str(exported(flow), "C1*24/C2");
    assert_str(exported(apply(scope, "v", &VELOCITY, flow, datum(scope, "D", "137.6 mm"))),
               "4*C3/(PI()*(C4/1000)^2)/1000");
    assert_str(exported(apply(scope, "y", &NEGATED, datum(scope, "x", "3"))), "-(C6^2)");
    Refs terms = {0};
    for (int i = 0; i < 9; i++)
        VEC_PUSH(*state, terms, datum(scope_year(scope, i), "t", "1 m"));
    assert_str(exported(aggregate(scope, "suma", (Label){0}, FN_SUM, terms)), "SUM(C8:C16)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(operators_bind_as_in_mathematics),
        ARENA_TEST(what_has_no_value_says_why),
        ARENA_TEST(nesting_is_refused_only_past_its_limit),
        ARENA_TEST(a_formula_takes_its_operands_in_any_unit),
        ARENA_TEST(an_implicit_formula_converges),
        ARENA_TEST(money_is_exact_through_products_and_sums),
        ARENA_TEST(a_failure_is_reported_once_and_spreads_in_silence),
        ARENA_TEST(an_adoption_flows_on_and_warns_on_the_unsafe_side),
        ARENA_TEST(an_adoption_that_stops_a_change_is_named),
        ARENA_TEST(a_check_shows_enough_digits_to_explain_its_verdict),
        ARENA_TEST(excel_gets_only_the_conversions_that_do_not_cancel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
