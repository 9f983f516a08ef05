// The program's own tables of keys are complete, and their conditions agree with the calculation.
#include "support/reading.h"

#include "components/registry.h"
#include "design/component.h"
#include "input/section/describe.h"

#include <glob.h>

static size_t count_of_parts(Arena *arena, const char *list) {
    return list ? str_split(arena, str_from(list), '|').count : 0;
}

// What a form would miss of a key; NULL for nothing.
static const char *gap_in(Arena *arena, const KeyDescription *description) {
    const Key *key = description->key;
    if (str_from(key->label).size == 0)
        return "has no label";
    if (!str_ends_with(str_from(key->help), S(".")))
        return "has no sentence of help";
    if ((key->kind == KEY_CHOICE) != (description->choices.count > 0))
        return "has choices, or is a choice, but not both";
    if (count_of_parts(arena, key->labels) != description->choices.count)
        return "lacks a label for each choice";
    VEC_EACH (i, description->conditions)
        VEC_EACH (j, description->conditions.items[i])
            if (str_equal(description->conditions.items[i].items[j].path, description->path))
                return "has a condition on itself";
    return NULL;
}

static void report_gaps(Desk *desk, const Key *keys, const char *prefix) {
    KeyDescriptions all = keys_describe(&desk->reader, keys, str_from(prefix), PROJECT_KEYS);
    assert_true(all.count > 0);
    VEC_EACH (i, all) {
        const char *gap = gap_in(desk->arena, all.items[i]);
        if (gap)
            diag_error(desk->diagnostics, (Span){0}, "%.*s %s", SV(all.items[i]->path), gap);
    }
}

static void every_key_can_be_shown_on_a_form(void **state) {
    Desk *desk = desk_create(*state);
    report_gaps(desk, PROJECT_KEYS, "");
    report_gaps(desk, CRITERION_KEYS, "criterio");
    report_gaps(desk, VALUE_KEYS, "valor");
    report_gaps(desk, TABLE_KEYS, "tabla");
    ComponentTypes types = registry_types(desk->arena, &BUILT_IN_REGISTRY);
    VEC_EACH (i, types)
        report_gaps(desk, registry_keys(desk->arena, &BUILT_IN_REGISTRY, types.items[i]),
                    types.items[i]->name);
    assert_silent(desk);
}

// A key whose condition is false in one section, or one row, of a project.
typedef struct {
    const Key *key;
    Str id;
    bool given;
    Span span;
} HiddenKey;

typedef VEC(HiddenKey) HiddenKeys;

typedef struct {
    const Study *study;
    KeyDescriptions keys;
    HiddenKeys hidden;
} Search;

static void search_section(Search *search, const Section *section, const KeyDescription *parent) {
    VEC_EACH (i, search->keys) {
        const KeyDescription *description = search->keys.items[i];
        const Key *key = description->key;
        if (description->parent != parent)
            continue;
        if (!key_applies(description, section, search->study->project)) {
            HiddenKey hidden = {key, scope_id(section_scope(section), str_from(key->name)),
                                given(section, key->name), input_span(section, key->name)};
            VEC_PUSH(search->study->arena, search->hidden, hidden);
        }
        Sections rows = input_rows(section, key->name);
        VEC_EACH (j, rows)
            search_section(search, rows.items[j], description);
        if (key->kind == KEY_SECTION && !key->many)
            search_section(search, subsection(section, key->name), description);
    }
}

static HiddenKeys hidden_keys(const Study *study) {
    Arena *arena = study->arena;
    const Reader *reader = section_reader(study->project);
    Search search = {study, keys_describe(reader, PROJECT_KEYS, S(""), PROJECT_KEYS)};
    search_section(&search, study->project, NULL);
    const Node *system = input_node(study->project, "sistema");
    for (size_t i = 0; system && i < system->children.count; i++) {
        const Node *node = system->children.items[i];
        const ComponentType *type =
            registry_type(&BUILT_IN_REGISTRY, key_form(arena, node_get(arena, node, "tipo")->text));
        assert_non_null(type);
        const Key *keys = registry_keys(arena, &BUILT_IN_REGISTRY, type);
        const Scope *scope = scope_create(study->ledger, node->key, node->key, node->span);
        search.keys = keys_describe(reader, keys, node->key, PROJECT_KEYS);
        search_section(&search, section_read(reader, node, keys, scope), NULL);
    }
    return search.hidden;
}

static Strs project_folders(Arena *arena) {
    glob_t found;
    assert_int_equal(glob("samples/*/proyecto.yaml", 0, NULL, &found), 0);
    assert_int_equal(glob("templates/proyectos/*/proyecto.yaml", GLOB_APPEND, NULL, &found), 0);
    assert_int_equal(glob("tests/systems/*/proyecto.yaml", GLOB_APPEND, NULL, &found), 0);
    Strs folders = {0};
    for (size_t i = 0; i < found.gl_pathc; i++) {
        Str file = str_from(found.gl_pathv[i]);
        VEC_PUSH(arena, folders, str_copy(arena, str_slice(file, 0, str_find_last(file, '/'))));
    }
    globfree(&found);
    return folders;
}

// As a rerun, which leaves out the slow comparisons of alternatives.
static Study *run_once(Arena *arena, Project project, const Study *earlier) {
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    StudyRequest request = project_request(arena, project);
    request.rerun = true;
    request.earlier = earlier;
    return study_run(arena, diagnostics, request);
}

static bool is_said_to_be_unused(const Study *study, Span span) {
    VEC_EACH (i, study->diagnostics->list) {
        const Diagnostic *said = &study->diagnostics->list.items[i];
        if (said->code == DIAG_UNUSED_KEY && span_holds(said->span, span))
            return true;
    }
    return false;
}

static void no_project_gives_a_hidden_key_unless_it_is_warned(void **state) {
    Desk *desk = desk_create(*state);
    Strs folders = project_folders(desk->arena);
    size_t seen = 0;
    VEC_EACH (i, folders) {
        const Study *study =
            run_once(desk->arena, (Project){.folder = folders.items[i].data}, NULL);
        assert_int_equal(study->diagnostics->errors, 0);
        HiddenKeys hidden = hidden_keys(study);
        seen += hidden.count;
        VEC_EACH (j, hidden)
            if (hidden.items[j].given && !is_said_to_be_unused(study, hidden.items[j].span))
                diag_error(desk->diagnostics, (Span){0}, "%.*s gives %.*s", SV(folders.items[i]),
                           SV(hidden.items[j].id));
    }
    assert_true(seen > 0);
    assert_silent(desk);
}

// A value that the key takes and that is not its default; empty when none is known.
static Str other_value(Arena *arena, const Key *key) {
    if (key->kind == KEY_FLAG)
        return str_is(str_from(key->fallback), "sí") ? S("no") : S("sí");
    if (key->kind == KEY_CHOICE) {
        Strs choices = str_split(arena, str_from(key->choices), '|');
        return VEC_LAST(choices);
    }
    if (key->example || !key_is_number(key) || !key->fallback)
        return str_from(key->example);
    Str unit = str_from(key->fallback);
    double number = 0;
    if (!number_parse(str_cut(&unit, ' '), &number))
        return S("");
    return str_format(arena, "%g %.*s", number * 1.25, SV(unit));
}

// The first number of `before` that `after` does not repeat, but for `fixed`; NULL for none.
static Ref first_change(const Study *before, const Study *after, Str fixed) {
    VEC_EACH (i, before->ledger->entries) {
        Ref entry = before->ledger->entries.items[i];
        if (!entry->is_text && !str_equal(entry->id, fixed) &&
            value_of(ledger_find(after->ledger, entry->id)) != entry->value)
            return entry;
    }
    return NULL;
}

// Whether the project took the key. What it changed is reported.
static bool try_hidden_key(const Desk *desk, const Study *study, HiddenKey hidden) {
    Str value = other_value(desk->arena, hidden.key);
    if (value.size == 0 || hidden.key->calculable) // to fix such a key is to adopt a result
        return false;
    Arena *arena = arena_create();
    Project project = {.folder = study->request.folders.project.data,
                       .fixed = {str_format(arena, "%.*s=%.*s", SV(hidden.id), SV(value)).data}};
    const Study *tried = run_once(arena, project, study);
    bool taken = tried->diagnostics->errors == 0;
    Ref changed = taken ? first_change(study, tried, hidden.id) : NULL;
    if (changed)
        diag_error(desk->diagnostics, (Span){0}, "%s: %s changes %.*s", project.folder,
                   project.fixed[0], SV(changed->id));
    arena_destroy(arena);
    return taken;
}

static void a_hidden_key_is_refused_or_changes_no_number(void **state) {
    Desk *desk = desk_create(*state);
    Strs folders = project_folders(desk->arena);
    size_t taken = 0;
    VEC_EACH (i, folders) {
        const Study *study =
            run_once(desk->arena, (Project){.folder = folders.items[i].data}, NULL);
        HiddenKeys hidden = hidden_keys(study);
        Map tried = {0}; // one row of a table, and one component of a type, is enough
        VEC_EACH (j, hidden) {
            Str key = str_format(desk->arena, "%p", (const void *)hidden.items[j].key);
            if (!map_get(&tried, key))
                taken += try_hidden_key(desk, study, hidden.items[j]);
            map_put(desk->arena, &tried, key, study);
        }
    }
    assert_true(taken > 0);
    assert_silent(desk);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_key_can_be_shown_on_a_form),
        ARENA_TEST(no_project_gives_a_hidden_key_unless_it_is_warned),
        ARENA_TEST(a_hidden_key_is_refused_or_changes_no_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
