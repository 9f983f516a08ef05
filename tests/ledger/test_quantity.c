#include "support/testing.h"

#include "ledger/quantity.h"

static Quantity read_as(Arena *arena, const char *text, const char *wanted) {
    Units units = {arena, currency_find(S("PEN"))};
    VEC_PUSH(arena, units.rates, (ExchangeRate){currency_find(S("USD")), 3.75});
    Diagnostics diagnostics = {arena};
    Quantity quantity = {0};
    QuantityRule rule = {wanted ? unit_of(&units, wanted) : NULL};
    if (!quantity_read(&units, str_from(text), rule, &quantity, &diagnostics, (Span){0}))
        fail_msg("%.*s", SV(diag_render(&diagnostics)));
    return quantity;
}

static Str refusal(Arena *arena, const char *text, const char *wanted) {
    Units units = {arena};
    Diagnostics diagnostics = {arena};
    Quantity quantity = {0};
    QuantityRule rule = {unit_of(&units, wanted), .name = S("clave")};
    assert_false(quantity_read(&units, str_from(text), rule, &quantity, &diagnostics, (Span){0}));
    return diag_render(&diagnostics);
}

static void units_as_the_studies_write_them_come_to_si(void **state) {
    static const struct {
        const char *text, *wanted;
        double si;
    } CASES[] = {
        {"18.11 l/s", "l/s", 0.01811},
        {"18,11 L/S", "l/s", 0.01811},
        {"5 lps", "l/s", 0.005},
        {"150 gpm", "l/s", 0.00946352946},
        {"864 m³/d", "l/s", 0.01},
        {"864 m3/día", "l/s", 0.01},
        {"86.4 l/hab/d", "l/hab/d", 1e-6},
        {"86.4 lt/hab-día", "l/hab/d", 1e-6},
        {"2 1/2\"", "mm", 0.0635},
        {"2½ pulg", "mm", 0.0635},
        {"3/4”", "mm", 0.01905},
        {"720 pies", "m", 219.456},
        {"700 psi", "mca", 492.149},
        {"2.5 kgf/cm²", "Pa", 245166.25},
        {"1.05e6 kg/cm2", "Pa", 1.02969825e11},
        {"10 m.c.a.", "kPa", 98066.5},
        {"760 mmHg", "mca", 10.33227},
        {"50 HP", "W", 37285},
        {"2.5 %/año", "%", 0.025},
        {"1+370.73", "progresiva", 1370.73},
        {"K1+370,73", "m", 1370.73},
        {"8 h/día", "h", 28800},
        {"240 meses", "años", 630720000},
        {"S/ 1,200.50", "¤", 1200.5},
        {"US$ 10", "¤", 37.5},
        {"0.051 USD/kWh", "¤/kWh", 5.3125e-8},
        {"175 240 800 m³", "m³", 175240800},
        {"1.250.000,5 m", "m", 1250000.5},
        {"-4.16 %", "%", -0.0416},
        {"45°", "°", 0.785398163},
        {"0.38 mmho/cm", "µS/cm", 0.038},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_near(read_as(*state, CASES[i].text, CASES[i].wanted).value, CASES[i].si,
                    2e-6 * fabs(CASES[i].si));
}

static void a_units_spelling_reads_back_as_itself(void **state) {
    const char *texts[] = {"1 m3/día", "1 lppd",   "1 kg/cm2", "1 NMP/100ml",
                           "1 USD/m",  "1 m³/año", "1 kg·m2"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Quantity first = read_as(*state, texts[i], NULL);
        Quantity again =
            read_as(*state, str_format(*state, "1 %.*s", SV(first.unit->text)).data, NULL);
        assert_true(str_equal(first.unit->text, again.unit->text));
        assert_near(again.value, first.value, 0);
    }
    assert_str(read_as(*state, "1 m3/día", NULL).unit->text, "m³/d");
}

static void what_is_ambiguous_or_wrong_is_refused_with_its_cause(void **state) {
    assert_contains(refusal(*state, "1,250 m", "m"),
                    "«1.25» si son decimales, o «1250» si son miles");
    assert_contains(refusal(*state, "100 l/s", "l/hab/d"),
                    "«100 l/s» es un caudal, pero «clave» espera un consumo por habitante");
    assert_contains(refusal(*state, "67", "%"), "le falta la unidad");
    assert_contains(refusal(*state, "12 psi", "m"), "es una presión");
    assert_contains(refusal(*state, "12 varas", "m"), "no se conoce la unidad «varas»");
    assert_contains(refusal(*state, "12 PEN", "¤"), "tipo_cambio");
    assert_contains(refusal(*state, "45 %", "°"), "espera un ángulo");
    const char *nonsense[] = {"", "m", "1.2.3 m", "1 2 m", "1e999 m", "12,34,5 m", "1/0 m"};
    for (size_t i = 0; i < COUNT_OF(nonsense); i++)
        assert_contains(refusal(*state, nonsense[i], "m"), "error");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(units_as_the_studies_write_them_come_to_si),
        ARENA_TEST(a_units_spelling_reads_back_as_itself),
        ARENA_TEST(what_is_ambiguous_or_wrong_is_refused_with_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
