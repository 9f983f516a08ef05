// A session's registry reaches all that it does. Only the type's own definition goes beyond
// caudal.h, and its stages give a sure moment at which to cancel.
#include "api/client.h"

#include "components/registry.h"
#include "design/component.h"

#include <pthread.h>

static const Key KEYS[] = {
    {"", KEY_INCLUDE, .keys = COMPONENT_KEYS},
    {"malla", KEY_QUANTITY, "Área de malla", .unit = "m²", .required = true,
     .help = "Área de cada panel."},
    {0},
};

static CaudalSession *to_cancel; // at the first stage; or NULL
static atomic_int designs;

static void *cancel(void *session) {
    caudal_cancel(session);
    return NULL;
}

static void set_levels(Component *component) {
    (void)component;
    pthread_t thread;
    if (to_cancel && pthread_create(&thread, NULL, cancel, to_cancel) == 0)
        pthread_join(thread, NULL);
}

static void design(Component *component) {
    designs++;
    Ref panel = input(component->keys, "malla");
    Ref pair = sum_of(component->scope, "par", (Label){"Dos paneles"}, panel, panel);
    sum_of(component->scope, "total", (Label){"Cuatro paneles"}, pair, pair);
}

static const SurfaceOffer SURFACE = {0};

static const ComponentType FOG_NET = {
    .name = "atrapanieblas",
    .label = "Atrapanieblas",
    .noun = {"atrapanieblas", "atrapanieblas"},
    .synonyms = "neblinero",
    .help = "Malla que recoge el agua de la niebla.",
    .keys = KEYS,
    .surface = &SURFACE,
    .stages = {[STAGE_LEVELS] = set_levels, [STAGE_DESIGN] = design},
};

static const Registry REGISTRY = {.types = (const ComponentType *const[]){&FOG_NET, NULL},
                                  .base = &BUILT_IN_REGISTRY};

#define PROJECT VILLAGE "sistema: {niebla: {tipo: atrapanieblas, malla: 12 m²}}\n"

static CaudalProject *open_with_registry(CaudalSession *session, const char *yaml) {
    to_cancel = NULL;
    designs = 0;
    caudal_set_registry(session, &REGISTRY);
    return open_text(session, yaml);
}

static void the_type_is_known_only_to_the_session_that_names_it(void **state) {
    CaudalStudy *study = run(*state, open_with_registry(*state, PROJECT));
    assert_close(caudal_number(study, "niebla.total", "m²"), 48, 1e-12);
    CaudalSession *other = caudal_begin();
    assert_null(caudal_run(open_text(other, PROJECT)));
    assert_mentions(only_diagnostic(other).message, "atrapanieblas");
    caudal_end(other);
}

static void it_reaches_the_reruns_of_a_study(void **state) {
    CaudalStudy *study =
        run(*state, open_with_registry(*state, PROJECT "evaluacion: {inversion: 1000 USD, "
                                                       "tasa_descuento: 8 %, periodo: 10 años}\n"));
    assert_true(designs > 1);
    assert_close(caudal_number(study, "evaluacion.sensibilidad.inversion[descuento,mas]", "USD"),
                 1000, 1e-6);
}

static void it_reaches_the_reruns_of_an_audit(void **state) {
    CaudalFile claims =
        text_file("cifras.csv", "ref,id,valor,unidad\nA,niebla.par,30,m²\nB,niebla.total,60,m²\n");
    CaudalAudit *audit = must(*state, caudal_audit(open_with_registry(*state, PROJECT), claims));
    assert_mentions(caudal_audit_json(audit), "\"viene_de\": [\"A\"]");
}

static void it_reaches_the_keys_the_help_and_the_schema(void **state) {
    CaudalKeys keys = caudal_keys(open_with_registry(*state, PROJECT));
    assert_string_equal(key_at(keys, "sistema.niebla.malla")->label, "Área de malla");
    CaudalComponentTypes types = caudal_component_types(*state);
    assert_string_equal(types.items[types.count - 1].name, "atrapanieblas");
    static const char *const TOPICS[] = {"atrapanieblas", "neblinero", "malla", NULL};
    for (size_t i = 0; i < COUNT_OF(TOPICS); i++)
        assert_mentions(caudal_help(*state, TOPICS[i], CAUDAL_MARKDOWN, (CaudalCommands){0}),
                        "Área de cada panel.");
    assert_mentions(caudal_help(*state, NULL, CAUDAL_PLAIN, (CaudalCommands){0}), "atrapanieblas");
    assert_mentions(caudal_schema(*state), "Área de cada panel.");
}

static void another_thread_cancels_a_run_between_its_stages(void **state) {
    CaudalProject *project = open_with_registry(*state, PROJECT);
    to_cancel = *state;
    assert_null(caudal_run(project));
    assert_int_equal(designs, 0);
    assert_string_equal(only_diagnostic(*state).code, "cancelado");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SESSION_TEST(the_type_is_known_only_to_the_session_that_names_it),
        SESSION_TEST(it_reaches_the_reruns_of_a_study),
        SESSION_TEST(it_reaches_the_reruns_of_an_audit),
        SESSION_TEST(it_reaches_the_keys_the_help_and_the_schema),
        SESSION_TEST(another_thread_cancels_a_run_between_its_stages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
