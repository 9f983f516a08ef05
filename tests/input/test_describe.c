// What a form learns of a table of keys.
#include "support/reading.h"

#include "input/section/describe.h"

static const Key MOTOR[] = {
    {"potencia", KEY_QUANTITY, "Potencia", .unit = "HP", .range = "> 0 HP .. 200 HP"},
    {"factor", KEY_QUANTITY, "Factor", .unit = "", .applies = "../bombas!=1, !potencia"},
    {0},
};

static const Key POINTS[] = {
    {"caudal", KEY_QUANTITY, "Caudal", .unit = "l/s", .range = "0 l/s .. 2 m³/s"},
    {"carga", KEY_QUANTITY, "Carga", .unit = "m", .applies = "caudal, ../metodo=curva"},
    {0},
};

static const Key PUMP[] = {
    {"metodo", KEY_CHOICE, "Método", .choices = "formula|curva|tabla",
     .labels = "Por fórmula|Por curva|Por tabla", .fallback = "formula", .basic = true},
    {"cota", KEY_QUANTITY, "Cota", .unit = "m", .required = true},
    {"horas", KEY_QUANTITY, "Horas", .unit = "h", .norm = "bombeo.horas", .required = true},
    {"eficiencia", KEY_QUANTITY, "Eficiencia", .unit = "%", .norm = "bombeo.eficiencia",
     .fallback = "70 %", .assumed = true},
    {"caudal", KEY_QUANTITY, "Caudal", .unit = "l/s", .calculable = true},
    {"bombas", KEY_WHOLE, "Bombas", .fallback = "1"},
    {"solar", KEY_FLAG, "Solar", .fallback = "no"},
    {"precio", KEY_QUANTITY, "Precio", .unit = "¤/kWh", .applies = "solar=no"},
    {"motor", KEY_SECTION, "Motor", .keys = MOTOR, .applies = "solar=no"},
    {"puntos", KEY_TABLE, "Puntos", .keys = POINTS, .numbered = true,
     .applies = "metodo=curva|tabla"},
    {"giro", KEY_QUANTITY, "Giro", .unit = "rpm",
     .applies = "puntos or motor.potencia, metodo!=tabla"},
    {"sector", KEY_TEXT, "Sector", .applies = "/sectores"},
    {0},
};

static const Key PROJECT[] = {{"sectores", KEY_TEXT, "Sectores"}, {0}};

static const KeyDescription *described(const Desk *desk, const char *path) {
    KeyDescriptions all = keys_describe(&desk->reader, PUMP, S("bomba"), PROJECT);
    VEC_EACH (i, all)
        if (str_is(all.items[i]->path, path))
            return all.items[i];
    fail_msg("there is no «%s»", path);
    return all.items[0];
}

static void load_norm(Desk *desk, const char *criteria) {
    desk_write(desk, "normas/local.yaml",
               S("fuente: Directiva 3\nvalores:\n"
                 "  bombeo.horas: {valor: 16 h, verificado: sí}\n"
                 "  bombeo.eficiencia: {minimo: 50 %}\n"));
    desk->reader.norm = norm_load(desk->reader.ledger, desk->reader.files, S("local"), (Span){0},
                                  criteria ? desk_yaml(desk, criteria) : NULL);
    assert_silent(desk);
}

static void assert_default(const Desk *desk, const char *path, DefaultOrigin origin,
                           const char *text) {
    KeyDefault by_default = described(desk, path)->by_default;
    assert_int_equal(by_default.origin, origin);
    assert_str(by_default.text, text);
}

static void inner_keys_follow_their_section(void **state) {
    Desk *desk = desk_create(*state);
    KeyDescriptions all = keys_describe(&desk->reader, PUMP, S(""), PROJECT);
    Strs paths = {0};
    VEC_EACH (i, all)
        VEC_PUSH(desk->arena, paths, all.items[i]->path);
    assert_str(str_join(desk->arena, paths, S(" ")),
               "metodo cota horas eficiencia caudal bombas solar precio motor motor.potencia "
               "motor.factor puntos puntos[].caudal puntos[].carga giro sector");
    assert_str(described(desk, "bomba.puntos[].carga")->parent->path, "bomba.puntos");
    assert_null(described(desk, "bomba.giro")->parent);
    assert_silent(desk);
}

static void ranges_are_in_the_unit_of_the_key(void **state) {
    Desk *desk = desk_create(*state);
    const KeyDescription *flow = described(desk, "bomba.puntos[].caudal");
    assert_str(flow->unit, "l/s");
    assert_true(flow->low.present && !flow->low.open);
    assert_near(flow->high.value, 2000, 0);
    const KeyDescription *power = described(desk, "bomba.motor.potencia");
    assert_true(power->low.open && !power->high.open);
    assert_near(power->high.value, 200, 0);
    assert_false(described(desk, "bomba.cota")->low.present);
}

static void money_is_in_the_currency_of_the_project(void **state) {
    Desk *desk = desk_create(*state);
    desk->reader.ledger->units->currency = currency_find(S("NIO"));
    const Unit *unit =
        unit_parse(desk->reader.ledger->units, described(desk, "bomba.precio")->unit, NULL);
    assert_non_null(unit);
    assert_str(str_from(unit->currency->code), "NIO");
    assert_true(str_find(described(desk, "bomba.precio")->unit, S("¤")) == STR_NOT_FOUND);
}

static void choices_have_labels_and_few_keys_are_basic(void **state) {
    Desk *desk = desk_create(*state);
    const KeyDescription *method = described(desk, "bomba.metodo");
    assert_int_equal(method->choices.count, 3);
    assert_str(method->choices.items[1].name, "curva");
    assert_str(method->choices.items[1].label, "Por curva");
    assert_false(method->advanced);
    assert_false(described(desk, "bomba.cota")->advanced);
    assert_true(described(desk, "bomba.giro")->advanced);
}

static void a_default_says_where_it_comes_from(void **state) {
    Desk *desk = desk_create(*state);
    assert_default(desk, "bomba.cota", DEFAULT_NONE, "");
    assert_default(desk, "bomba.bombas", DEFAULT_PROGRAM, "1");
    assert_default(desk, "bomba.eficiencia", DEFAULT_ASSUMED, "70 %");
    assert_default(desk, "bomba.caudal", DEFAULT_CALCULATED, "");
    assert_default(desk, "bomba.horas", DEFAULT_NONE, "");
    assert_true(described(desk, "bomba.horas")->required);
}

static void the_norm_supplies_a_value_but_a_limit_is_none(void **state) {
    Desk *desk = desk_create(*state);
    load_norm(desk, NULL);
    size_t entries = desk->reader.ledger->entries.count;
    assert_default(desk, "bomba.horas", DEFAULT_NORM, "16 h");
    const KeyDescription *hours = described(desk, "bomba.horas");
    assert_str(hours->by_default.source, "Directiva 3");
    assert_true(hours->by_default.verified);
    assert_false(hours->required);
    assert_default(desk, "bomba.eficiencia", DEFAULT_ASSUMED, "70 %");
    assert_int_equal(desk->reader.ledger->entries.count, entries);
}

static void a_criterion_replaces_the_norm(void **state) {
    Desk *desk = desk_create(*state);
    load_norm(desk, "bombeo.horas: 12 h");
    assert_default(desk, "bomba.horas", DEFAULT_NORM, "12 h");
    assert_str(described(desk, "bomba.horas")->by_default.source, "criterio del proyecto");
}

static void conditions_come_as_data_and_as_a_sentence(void **state) {
    Desk *desk = desk_create(*state);
    const KeyDescription *speed = described(desk, "bomba.giro");
    assert_int_equal(speed->conditions.count, 2);
    assert_str(speed->conditions.items[0].items[1].path, "bomba.motor.potencia");
    KeyTest method = speed->conditions.items[1].items[0];
    assert_int_equal(method.kind, KEY_IS_NONE_OF);
    assert_str(method.values.items[0], "tabla");
    assert_str(speed->when, "Se usa si se indica «Puntos» o se indica «Potencia», y si además "
                            "«Método» no es «Por tabla».");
    assert_str(described(desk, "bomba.puntos")->when,
               "Se usa si «Método» es «Por curva» o «Por tabla».");
    assert_str(described(desk, "bomba.cota")->when, "");
    assert_str(described(desk, "bomba.sector")->conditions.items[0].items[0].path, "sectores");
    assert_str(described(desk, "bomba.puntos[].carga")->conditions.items[0].items[0].path,
               "bomba.puntos[].caudal");
}

static void a_key_applies_by_what_is_written(void **state) {
    static const struct {
        const char *yaml, *path;
        bool applies;
    } CASES[] = {
        {"{}", "bomba.puntos", false},
        {"metodo: Tabla", "bomba.puntos", true},
        {"metodo: otro", "bomba.puntos", true}, // a wrong value hides nothing
        {"{}", "bomba.precio", true},
        {"solar: true", "bomba.precio", false},
        {"{}", "bomba.motor.factor", false},
        {"bombas: 2", "bomba.motor.factor", true},
        {"{bombas: 2, motor: 5 HP}", "bomba.motor.factor", false},
        {"{bombas: 2, solar: sí}", "bomba.motor.factor", false}, // by its section's condition
        {"{}", "bomba.giro", false},
        {"motor: 5 HP", "bomba.giro", true},
        {"puntos: [[1 l/s, 9 m]]", "bomba.giro", true},
        {"{motor: 5 HP, metodo: tabla}", "bomba.giro", false},
        {"metodo: curva", "bomba.puntos[].carga", true}, // no one row is meant
        {"metodo: tabla", "bomba.puntos[].carga", false},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        const Section *section = desk_read(desk, CASES[i].yaml, PUMP);
        if (key_applies(described(desk, CASES[i].path), section, NULL) != CASES[i].applies)
            fail_msg("%s, with «%s»", CASES[i].path, CASES[i].yaml);
    }
}

static void a_column_applies_row_by_row(void **state) {
    Desk *desk = desk_create(*state);
    Sections rows = input_rows(
        desk_read(desk, "{metodo: curva, puntos: [{caudal: 1 l/s}, {carga: 9 m}]}", PUMP),
        "puntos");
    const KeyDescription *head = described(desk, "bomba.puntos[].carga");
    assert_true(key_applies(head, rows.items[0], NULL));
    assert_false(key_applies(head, rows.items[1], NULL));
}

static void a_condition_may_look_at_the_project(void **state) {
    Desk *desk = desk_create(*state);
    const Section *pump = desk_read(desk, "{}", PUMP);
    const KeyDescription *sector = described(desk, "bomba.sector");
    assert_true(key_applies(sector, pump, desk_read(desk, "sectores: alto", PROJECT)));
    assert_false(key_applies(sector, pump, desk_read(desk, "{}", PROJECT)));
    assert_true(key_applies(sector, pump, NULL));
}

static void a_condition_that_names_nothing_is_an_internal_fault(void **state) {
    static const char *const WRONG[] = {
        "nada",      "metodo=otro", "metodo=",       "solar=si",  "bombas=dos", "cota=3",
        "../metodo", "/metodo",     "puntos.caudal", "cota.nada", "cota or",    "cota or ",
    };
    for (size_t i = 0; i < COUNT_OF(WRONG); i++) {
        const Key keys[] = {
            {"", KEY_INCLUDE, .keys = PUMP}, {"otra", KEY_TEXT, "Otra", .applies = WRONG[i]}, {0}};
        Desk *desk = desk_create(*state);
        KeyDescriptions all = keys_describe(&desk->reader, keys, S(""), PROJECT);
        assert_refused(desk, "no se entiende la condición");
        assert_int_equal(desk->diagnostics->list.items[0].code, DIAG_INTERNAL);
        assert_int_equal(VEC_LAST(all)->conditions.count, 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(inner_keys_follow_their_section),
        ARENA_TEST(ranges_are_in_the_unit_of_the_key),
        ARENA_TEST(money_is_in_the_currency_of_the_project),
        ARENA_TEST(choices_have_labels_and_few_keys_are_basic),
        ARENA_TEST(a_default_says_where_it_comes_from),
        ARENA_TEST(the_norm_supplies_a_value_but_a_limit_is_none),
        ARENA_TEST(a_criterion_replaces_the_norm),
        ARENA_TEST(conditions_come_as_data_and_as_a_sentence),
        ARENA_TEST(a_key_applies_by_what_is_written),
        ARENA_TEST(a_column_applies_row_by_row),
        ARENA_TEST(a_condition_may_look_at_the_project),
        ARENA_TEST(a_condition_that_names_nothing_is_an_internal_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
