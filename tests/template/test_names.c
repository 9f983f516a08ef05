// Every name in the built-in templates is one that its scope can hold, and none of them compares
// wording or a type's name. A user's template gets a warning for a name that no project can have.
#include "support/report.h"

#include "components/registry.h"
#include "design/component.h"
#include "support/template_survey.h"
#include "template/expansion/lexicon.h"
#include "template/expansion/spelling.h"

#define UNREACHED "tests/template/unreached_names.txt"

typedef struct {
    Arena *arena;
    KnownNames known;
    VEC(const Study *) studies;
    Strs names, unreached;
    Map sources;
} Library;

static Str text_of_file(Arena *arena, Str path) {
    FILE *file = fopen(str_cstr(arena, path), "rb");
    assert_non_null(file);
    Buffer text = {arena};
    for (int byte; (byte = fgetc(file)) != EOF;)
        buffer_add_byte(&text, (char)byte);
    assert_int_equal(fclose(file), 0);
    return buffer_str(&text);
}

static void add_studies(Library *library, const char *pattern) {
    Strs paths = paths_like(library->arena, pattern);
    VEC_EACH (i, paths) {
        Str folder = str_slice(paths.items[i], 0, str_find_last(paths.items[i], '/'));
        const Study *study = RUN(library->arena, .folder = str_cstr(library->arena, folder));
        VEC_PUSH(library->arena, library->studies, study);
        known_add_study(&library->known, study->ledger);
    }
}

// Each line is «SCOPE…: NAME…». A scope that ends in «#» is the columns of that table.
static void add_unreached(Library *library) {
    Arena *arena = library->arena;
    for (Str rest = text_of_file(arena, S(UNREACHED)); rest.size > 0;) {
        Str line = str_cut(&rest, '\n');
        if (line.size == 0 || line.data[0] == '#')
            continue;
        Strs scopes = str_split(arena, str_cut(&line, ':'), ' ');
        Strs words = str_split(arena, str_trim(line), ' ');
        VEC_EACH (i, scopes) {
            Str scope = scopes.items[i];
            if (str_ends_with(scope, S("#"))) {
                KnownName *table = known_add(&library->known, str_slice(scope, 0, scope.size - 1));
                VEC_PUSH(arena, table->reaches, scope);
            }
            VEC_EACH (j, words) {
                Str path = str_format(arena, "%.*s.%.*s", SV(scope), SV(words.items[j]));
                known_add(&library->known, path);
                VEC_PUSH(arena, library->unreached, path);
            }
        }
    }
}

static int gather(void **state) {
    Arena *arena = arena_create();
    Library *library = NEW(arena, Library);
    *library = (Library){arena, {arena}};
    add_studies(library, "samples/*/proyecto.yaml");
    add_studies(library, "tests/systems/*/proyecto.yaml");
    add_studies(library, "tests/compatibility/formato-1/proyectos/propio/proyecto.yaml");
    known_add_keys(&library->known, S(""), PROJECT_KEYS);
    ComponentTypes types = registry_types(arena, &BUILT_IN_REGISTRY);
    VEC_EACH (i, types)
        known_add_keys(&library->known, str_format(arena, "@%s", types.items[i]->name),
                       registry_keys(arena, &BUILT_IN_REGISTRY, types.items[i]));
    add_unreached(library);
    Strs paths = paths_like(arena, "templates/documentos/*/*.md");
    VEC_EACH (i, paths) {
        Str name = str_skip(paths.items[i], S("templates/documentos/").size);
        VEC_PUSH(arena, library->names, name);
        map_put(arena, &library->sources, name,
                source_create(arena, name, text_of_file(arena, paths.items[i])));
    }
    *state = library;
    return 0;
}

static int release(void **state) {
    if (*state)
        arena_destroy(((Library *)*state)->arena);
    return 0;
}

static TemplateSurvey survey(const Library *library, const Map *sources) {
    return survey_templates(&library->known, library->studies.items[0]->ledger->units, sources,
                            library->names);
}

static void every_name_is_one_that_its_scope_can_hold(void **state) {
    const Library *library = *state;
    TemplateSurvey found = survey(library, &library->sources);
    size_t unknown = 0;
    VEC_EACH (i, found.uses) {
        const NameUse *use = found.uses.items[i];
        if (use->found)
            continue;
        unknown++;
        print_error("%.*s: «%.*s» is not in %.*s\n", SV(span_place(library->arena, use->span)),
                    SV(span_text(use->span)), SV(str_join(library->arena, use->owners, S(" "))));
    }
    if (unknown > 0)
        fail_msg("mend each, or list it in " UNREACHED " if it is right and no sample has it");
    VEC_EACH (i, library->names)
        if (!map_get(&found.visited, library->names.items[i]))
            fail_msg("no document includes %.*s", SV(library->names.items[i]));
}

static void the_list_of_unreached_names_has_only_words_of_the_program(void **state) {
    const Library *library = *state;
    VEC_EACH (i, library->unreached) {
        Strs words = str_split(library->arena, library->unreached.items[i], '.');
        if (!lexicon_has(VEC_LAST(words)))
            fail_msg("no source spells %.*s", SV(library->unreached.items[i]));
    }
}

static void nothing_is_compared_with_wording_or_a_types_name(void **state) {
    const Library *library = *state;
    assert_str(str_join(library->arena, survey(library, &library->sources).comparisons, S("\n")),
               "");
}

// The library's sources, with `text` as that of `file`.
static Map with_file(const Library *library, const char *file, const char *text) {
    Map sources = {0};
    VEC_EACH (i, library->names) {
        Str name = library->names.items[i];
        const Source *source = map_get(&library->sources, name);
        map_put(library->arena, &sources, name,
                source_create(library->arena, name,
                              str_is(name, file) ? str_from(text)
                                                 : str_copy(library->arena, source->text)));
    }
    return sources;
}

static void assert_caught(const Library *library, TemplateSurvey planted, Span span) {
    VEC_EACH (i, planted.uses) {
        Span use = planted.uses.items[i]->span;
        if (!planted.uses.items[i]->found && use.offset == span.offset &&
            str_equal(use.source->name, span.source->name))
            return;
    }
    fail_msg("a slip in «%.*s» at %.*s is not caught", SV(span_text(span)),
             SV(span_place(library->arena, span)));
}

// A condition binds no name, so all of one rank can be misspelt at once without hiding each other.
static void a_slip_in_any_name_of_any_condition_is_caught(void **state) {
    const Library *library = *state;
    TemplateSurvey sound = survey(library, &library->sources);
    size_t total = 0;
    for (size_t rank = 0, count = 1; count > 0; rank++) {
        Map sources = with_file(library, "", "");
        VEC(Span) slips = {0};
        VEC_EACH (i, sound.uses) {
            const NameUse *use = sound.uses.items[i];
            if (use->rank != rank || strcmp(use->tag, "si") != 0)
                continue;
            const Source *copy = map_get(&sources, use->span.source->name);
            ((char *)copy->text.data)[use->span.offset + use->span.size / 2] = 'w';
            VEC_PUSH(library->arena, slips, use->span);
        }
        TemplateSurvey planted = survey(library, &sources);
        VEC_EACH (i, slips)
            assert_caught(library, planted, slips.items[i]);
        total += count = slips.count;
    }
    assert_true(total > 1500);
}

static size_t unknown_in(const Library *library, const char *file, const char *text) {
    Map sources = with_file(library, file, text);
    TemplateSurvey found = survey(library, &sources);
    size_t unknown = 0;
    VEC_EACH (i, found.uses)
        unknown +=
            !found.uses.items[i]->found && str_is(found.uses.items[i]->span.source->name, file);
    return unknown;
}

static void a_name_of_another_scope_is_caught(void **state) {
    static const char TOWER[] = "{% si c.altura_torre %}{% fin %}";
    assert_int_equal(unknown_in(*state, "metas/tanque.md", TOWER), 0);
    assert_int_equal(unknown_in(*state, "metas/pozo.md", TOWER), 1);
    assert_int_equal(
        unknown_in(
            *state, "metas/red.md",
            "{% sea n = c.nudos | donde: \"velocidades\" %}{% calculo c.dotacion opcional %}"),
        2);
}

static Str complaints_of(const Library *library, const char *condition) {
    const char *text = str_format(library->arena, "{%% si %s %%}{%% fin %%}", condition).data;
    Map sources = with_file(library, "metas/red.md", text);
    return str_join(library->arena, survey(library, &sources).comparisons, S("\n"));
}

static void wording_types_and_wrong_choices_are_caught(void **state) {
    assert_contains(complaints_of(*state, "c.escenario = \"Sin consumo\""), "is wording");
    assert_contains(complaints_of(*state, "c | verificaciones | donde: \"estado\", \"cumple\""),
                    "is compared with wording");
    assert_contains(complaints_of(*state, "c.presion_minima | estado = \"cumple\""),
                    "is compared with wording");
    assert_contains(complaints_of(*state, "(c | anterior).tipo = \"tanque\""), "name of a type");
    assert_contains(complaints_of(*state, "sistema | donde: \"tipo\", \"pozo\""), "name of a type");
    assert_contains(complaints_of(*state, "c.reparto = \"tanque\""), "is no choice");
    assert_str(complaints_of(*state, "c.reparto = \"lotes\" y c.tipo = \"red\""), "");
}

static void assert_possible(const Ledger *ledger, Str id) {
    Str stem = str_cut(&id, '[');
    for (size_t dot; (dot = str_find_last(stem, '.')) != STR_NOT_FOUND; stem.size = dot)
        if (!name_is_possible(ledger, str_slice(stem, 0, dot), str_skip(stem, dot + 1)))
            fail_msg("a user who wrote %.*s would be warned", SV(stem));
}

// The ids of release 1, with each column as «TABLE:COLUMN», and those of the samples today.
static void no_name_that_a_study_has_would_get_a_warning(void **state) {
    const Library *library = *state;
    const Ledger *any = library->studies.items[0]->ledger;
    assert_false(name_is_possible(any, S("demanda"), S("dotasion")));
    Str released = text_of_file(library->arena, S("tests/compatibility/formato-1/nombres.txt"));
    while (released.size > 0) {
        Str line = str_cut(&released, '\n');
        if (str_is(str_cut(&line, ' '), "id"))
            assert_possible(any,
                            str_join(library->arena, str_split(library->arena, line, ':'), S(".")));
    }
    VEC_EACH (i, library->studies) {
        Strs ids = names_all(&(Names){library->arena, library->studies.items[i]->ledger});
        VEC_EACH (j, ids)
            assert_possible(any, ids.items[j]);
    }
}

static Str warnings_of(Arena *arena, const char *template) {
    const Study *study = RUN(arena, .yaml = "sistema: {toma: {tipo: captacion, cota: 100 m}}",
                             .files = {{"d.md", template}});
    report_text(study, "d.md");
    return messages(study);
}

static void a_users_slip_gets_a_warning_and_the_document(void **state) {
    Arena *arena = ((Library *)*state)->arena;
    Str said = warnings_of(arena, "a\n{% para c en sistema %}{% si c.cotta %}b{% fin %}{% fin %}");
    assert_contains(said, "d.md:2:32: advertencia: «cotta» no existe en ningún proyecto");
    assert_contains(said, "¿quiso decir «cota»?");
    assert_contains(warnings_of(arena, "a {% si costos.totl %}b{% fin %}"), "«totl»");
    assert_contains(warnings_of(arena, "a {% calculo toma.caudl opcional %}"), "«caudl»");
    assert_contains(warnings_of(arena, "a {{ sistema | donde: \"esistente\" | cantidad }}"),
                    "«esistente»");
}

static void what_another_project_may_have_gets_no_warning(void **state) {
    assert_str(warnings_of(((Library *)*state)->arena,
                           "a {% si toma.caudal_estiaje o costos.total o otro_pozo.caudal o "
                           "calculos.lo_mio o norma.mi_regla.maximo o evaluacion.cloro_horizonte o "
                           "calidad.resultado[mi_parametro] o mi_variable %}b{% fin %}"),
               "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_name_is_one_that_its_scope_can_hold),
        cmocka_unit_test(the_list_of_unreached_names_has_only_words_of_the_program),
        cmocka_unit_test(nothing_is_compared_with_wording_or_a_types_name),
        cmocka_unit_test(a_slip_in_any_name_of_any_condition_is_caught),
        cmocka_unit_test(a_name_of_another_scope_is_caught),
        cmocka_unit_test(wording_types_and_wrong_choices_are_caught),
        cmocka_unit_test(no_name_that_a_study_has_would_get_a_warning),
        cmocka_unit_test(a_users_slip_gets_a_warning_and_the_document),
        cmocka_unit_test(what_another_project_may_have_gets_no_warning),
    };
    return cmocka_run_group_tests(tests, gather, release);
}
