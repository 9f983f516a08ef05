// Which keys of the costs and the evaluation a form should show.
#include "support/reading.h"

#include "costs/evaluation.h"
#include "input/section/describe.h"

static bool applies(Arena *arena, const Key *keys, const char *yaml, const char *path) {
    Desk *desk = desk_create(arena);
    KeyDescriptions all = keys_describe(&desk->reader, keys, S(""), NULL);
    const Section *section = desk_read(desk, yaml, keys);
    assert_silent(desk); // nor does any condition name a key that is not there
    VEC_EACH (i, all)
        if (str_is(all.items[i]->path, path))
            return key_applies(all.items[i], section, NULL);
    fail_msg("there is no key «%s»", path);
    return false;
}

static void the_rules_parameters_need_generated_items(void **state) {
    assert_true(applies(*state, COST_KEYS, "utilidad: 5 %", "parametros"));
    assert_false(applies(*state, COST_KEYS, "presupuesto: [[1, Obra]]", "parametros"));
    assert_true(
        applies(*state, COST_KEYS, "{presupuesto: [[1, Obra]], metrar_diseno: sí}", "parametros"));
}

static void a_charge_is_a_rate_or_an_amount(void **state) {
    assert_false(applies(*state, COST_KEYS, "utilidad: 5 %", "utilidad.monto"));
    assert_true(applies(*state, COST_KEYS, "utilidad: 5 %", "imprevistos.monto"));
}

static void a_typed_flow_leaves_only_the_rate(void **state) {
    const char *yaml = "{tasa_descuento: 8 %, flujo: {0: -1, 1: 2}}";
    assert_true(applies(*state, EVALUATION_KEYS, yaml, "tasa_descuento"));
    assert_false(applies(*state, EVALUATION_KEYS, yaml, "sensibilidad.variacion"));
    assert_true(applies(*state, EVALUATION_KEYS, "tasa_descuento: 8 %", "sensibilidad.variacion"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_rules_parameters_need_generated_items),
        ARENA_TEST(a_charge_is_a_rate_or_an_amount),
        ARENA_TEST(a_typed_flow_leaves_only_the_rate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
