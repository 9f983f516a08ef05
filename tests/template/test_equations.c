#include "support/report.h"

#include "template/views/equation.h"

static Str shown(Arena *arena, const char *expression) {
    return EXPAND(arena, str_format(arena, "{%% mat \"%s\" %%}", expression).data, .yaml = "");
}

static void parentheses_stay_where_they_matter(void **state) {
    assert_str(shown(*state, "a - (b - c)"), "a − (b − c)");
    assert_str(shown(*state, "(a + b) * (c + d)"), "(a + b) · (c + d)");
    assert_str(shown(*state, "(a * b)^2"), "(a · b)^2");
    assert_str(shown(*state, "(-a)^2"), "( − a)^2");
    assert_str(shown(*state, "-(a + b)"), "− (a + b)");
    assert_str(shown(*state, "a * (-b)"), "a · ( − b)");
    assert_str(shown(*state, "(a^b)^c"), "(a^b)^c");
    assert_str(shown(*state, "a * suma(b) * c"), "(a · Σb) · c");
    assert_str(shown(*state, "-suma(b) * c"), "( − Σb) · c");
    assert_str(shown(*state, "a - suma(b, c)"), "a − (b + c)");
    assert_str(shown(*state, "x^(1 / (a * b))"), "x^1/(a · b)");
    assert_str(shown(*state, "a * (b + (c + d)^2)"), "a · [b + (c + d)^2]");
}

static void parentheses_go_where_the_layout_does_their_work(void **state) {
    assert_str(shown(*state, "raiz((a + b))"), "√(a + b)");
    assert_str(shown(*state, "(a * b) * c"), "a · b · c");
}

static void several_relations_may_be_chained(void **state) {
    assert_str(shown(*state, "a = b * 2 <= 1.5e-3"), "a = b × 2 ≤ 1.5 × 10^-3");
}

typedef struct {
    Scope *scope;
    Ref a, b;
} Sheet;

static Sheet sheet_of(Arena *arena, const char *a, const char *b) {
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    Scope *scope = scope_create(ledger_create(arena, diagnostics), S("p"), S("P"), (Span){0});
    return (Sheet){scope, constant(scope, "a", (Label){"A", "h"}, a, ""),
                   constant(scope, "b", (Label){"B", "h"}, b, "")};
}

static Str substituted(Ref entry) {
    return math_plain(entry->scope->arena, math_substituted(entry));
}

static const Formula AREA = {
    "Área", "A = a^2 - a * b", {{"A", "", "m²"}, {"a", "", "m"}, {"b", "", "m"}}};
static const Formula RULE = {"Regla",
                             "D = si(a > b, 0.9 * a^0.45, b)",
                             {{"D", "", "m"}, {"a", "", "m"}, {"b", "", "m"}},
                             .empirical = true};

static void units_and_signs_are_fenced_when_substituted(void **state) {
    Sheet sheet = sheet_of(*state, "300 cm", "-2 m");
    assert_str(substituted(apply(sheet.scope, "x", &AREA, sheet.a, sheet.b)),
               "(3 m)^2 − 3 m × (-2 m)");
}

static void a_tiny_operand_is_a_power_of_ten(void **state) {
    Sheet sheet = sheet_of(*state, "0.0015 mm", "2 m");
    assert_str(substituted(apply(sheet.scope, "x", &AREA, sheet.a, sheet.b)),
               "(1.5 × 10^-6 m)^2 − 1.5 × 10^-6 m × 2 m");
}

static void an_empirical_formula_takes_bare_numbers_and_the_case_that_applied(void **state) {
    Sheet sheet = sheet_of(*state, "300 cm", "2 m");
    assert_str(substituted(apply(sheet.scope, "x", &RULE, sheet.a, sheet.b)), "0.9 × 3^0.45");
    assert_str(substituted(apply(sheet.scope, "y", &RULE, sheet.b, sheet.a)), "3");
}

static void a_long_series_is_a_sigma_and_is_abridged(void **state) {
    Sheet sheet = sheet_of(*state, "1 m", "2 m");
    Refs terms = {0};
    for (size_t i = 0; i < 20; i++)
        VEC_PUSH(*state, terms, i < 19 ? sheet.a : sheet.b);
    Ref total = aggregate(sheet.scope, "t", (Label){"Total", "H"}, FN_SUM, terms);
    assert_str(math_plain(*state, math_in_symbols(total)), "Σh");
    assert_str(substituted(total), "1 m + 1 m + 1 m + 1 m + … + 2 m");
}

static void every_formula_of_the_program_can_be_shown(void **state) {
    Sheet sheet = sheet_of(*state, "1 m", "2 m");
    Formulas formulas = every_formula(*state);
    assert_true(formulas.count > 0);
    VEC_EACH (i, formulas) {
        const Equation *equation =
            equation_parse(sheet.scope->ledger->units, formulas.items[i], sheet.scope->diagnostics);
        assert_true(math_plain(*state, math_of_expr(sheet.scope->ledger, equation->tree)).size > 0);
    }
}

static const char VILLAGE[] =
    "poblacion: {habitantes: 1000, anio_base: 2020, periodo: 2 años,\n"
    "            crecimiento: {metodo: geometrico, tasa: 10 %}}\n"
    "demanda: {dotacion: 86.4 l/hab/d (supuesto), factor_maximo_diario: 1.5,\n"
    "          factor_maximo_horario: 2}\n"
    "adoptado: {demanda.caudal_maximo_horario: {valor: 3 l/s, motivo: ampliación prevista}}\n";

static void symbols_are_listed_the_first_time_only(void **state) {
    Str text = EXPAND(*state,
                      "{% calculo demanda.caudal_maximo_diario %}\n---\n"
                      "{% calculo demanda.caudal_maximo_diario sin_titulo %}",
                      .yaml = VILLAGE);
    assert_contains(text, "Q_md = k_1 · Q_m = 1.5 × 1.21 l/s = 1.82 l/s\ndonde Q_md");
    assert_true(str_ends_with(text, S("= 1.82 l/s")));
}

static void an_adopted_value_stands_beside_the_calculated_one(void **state) {
    const char *beside = "Se adopta 3 l/s en lugar del valor calculado, 2.42 l/s.";
    Str text = EXPAND(*state, "{% calculo demanda.caudal_maximo_horario %}", .yaml = VILLAGE);
    assert_contains(text, "2 × 1.21 l/s = 2.42 l/s");
    assert_contains(text, beside);
    assert_contains(text, "Motivo: ampliación prevista.");
    assert_contains(
        EXPAND(*state, "{% valores demanda.caudal_maximo_horario sin_origen %}", .yaml = VILLAGE),
        beside);
}

static void an_input_shows_its_origin(void **state) {
    assert_contains(EXPAND(*state, "{% calculo demanda.dotacion %}", .yaml = VILLAGE),
                    "; supuesto)");
    assert_contains(EXPAND(*state, "{% valores demanda.dotacion demanda.nada %}", .yaml = VILLAGE),
                    "Dotación | q | 86.4 | l/hab/d | proyecto.yaml:");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(parentheses_stay_where_they_matter),
        ARENA_TEST(parentheses_go_where_the_layout_does_their_work),
        ARENA_TEST(several_relations_may_be_chained),
        ARENA_TEST(units_and_signs_are_fenced_when_substituted),
        ARENA_TEST(a_tiny_operand_is_a_power_of_ten),
        ARENA_TEST(an_empirical_formula_takes_bare_numbers_and_the_case_that_applied),
        ARENA_TEST(a_long_series_is_a_sigma_and_is_abridged),
        ARENA_TEST(every_formula_of_the_program_can_be_shown),
        ARENA_TEST(symbols_are_listed_the_first_time_only),
        ARENA_TEST(an_adopted_value_stands_beside_the_calculated_one),
        ARENA_TEST(an_input_shows_its_origin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
