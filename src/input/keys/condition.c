#include "input/keys/condition.h"

#include "base/number.h"
#include "base/words.h"

bool key_has_rows(const Key *key) {
    return key->kind == KEY_TABLE || (key->kind == KEY_SECTION && key->many);
}

Str key_path(Arena *arena, Str prefix, Keys route) {
    Buffer path = {arena};
    buffer_add(&path, prefix);
    VEC_EACH (i, route) {
        if (i > 0 && key_has_rows(route.items[i - 1]))
            buffer_add(&path, S("[]"));
        buffer_format(&path, "%s%s", path.size > 0 ? "." : "", route.items[i]->name);
    }
    return buffer_str(&path);
}

static size_t index_among(const char *options, Str wanted) {
    Str rest = str_from(options);
    for (size_t i = 0; rest.size > 0; i++)
        if (str_equal(str_cut(&rest, '|'), wanted))
            return i;
    return MAP_ABSENT;
}

Str key_choice_label(Arena *arena, const Key *key, Str choice) {
    if (!key->labels)
        return choice;
    Strs labels = str_split(arena, str_from(key->labels), '|');
    size_t index = index_among(key->choices, choice);
    return index < labels.count ? labels.items[index] : choice;
}

static const Key *key_named(Arena *arena, const Key *table, Str name) {
    Keys keys = keys_flatten(arena, table);
    VEC_EACH (i, keys)
        if (str_is(name, keys.items[i]->name))
            return keys.items[i];
    return NULL;
}

// path = ("/" | "../"*) name ("." name)*
static bool read_path(Arena *arena, const KeySite *site, Str path, KeyTest *test) {
    test->from_project = str_starts_with(path, S("/"));
    path = str_skip(path, test->from_project);
    size_t depth = test->from_project ? 0 : site->route.count - 1;
    for (; depth > 0 && str_starts_with(path, S("../")); depth--)
        path = str_skip(path, S("../").size);
    const Key *table = test->from_project ? site->project : site->top;
    for (size_t i = 0; i < depth; i++) {
        VEC_PUSH(arena, test->route, site->route.items[i]);
        table = site->route.items[i]->keys;
    }
    do {
        const Key *key = key_named(arena, table, str_cut(&path, '.'));
        if (!key)
            return false;
        VEC_PUSH(arena, test->route, key);
        table = key_has_rows(key) ? NULL : key->keys; // no one row would be meant
    } while (path.size > 0);
    test->path = key_path(arena, test->from_project ? S("") : site->prefix, test->route);
    return true;
}

static bool can_be(const Key *key, Str value) {
    double number = 0;
    if (key->kind == KEY_WHOLE)
        return number_parse(value, &number);
    return index_among(key->kind == KEY_FLAG ? "sí|no" : key->choices, value) != MAP_ABSENT;
}

// test = "!"? path | path ("=" | "!=") value ("|" value)*
static bool read_test(Arena *arena, const KeySite *site, Str text, KeyTest *test) {
    Str values = text, path = str_cut(&values, '=');
    if (path.size == text.size) {
        bool absent = str_starts_with(path, S("!"));
        test->kind = absent ? KEY_IS_ABSENT : KEY_IS_GIVEN;
        return read_path(arena, site, str_skip(path, absent), test);
    }
    bool negated = str_ends_with(path, S("!"));
    test->kind = negated ? KEY_IS_NONE_OF : KEY_IS_ONE_OF;
    test->values = str_split(arena, values, '|');
    if (values.size == 0 || !read_path(arena, site, str_slice(path, 0, path.size - negated), test))
        return false;
    VEC_EACH (i, test->values)
        if (!can_be(VEC_LAST(test->route), test->values.items[i]))
            return false;
    return true;
}

// condition = test (" or " test)*
static bool read_condition(Arena *arena, const KeySite *site, Str text, KeyTests *tests) {
    do {
        Str first = str_slice(text, 0, str_find(text, S(" or ")));
        KeyTest test = {0};
        if (!read_test(arena, site, first, &test))
            return false;
        VEC_PUSH(arena, *tests, test);
        text = str_skip(text, first.size + S(" or ").size);
    } while (text.size > 0);
    return true;
}

KeyConditions key_conditions(Diagnostics *diagnostics, const KeySite *site) {
    Arena *arena = diagnostics->arena;
    KeyConditions conditions = {0};
    for (Str rest = str_from(VEC_LAST(site->route)->applies); rest.size > 0;) {
        Str text = str_trim(str_cut(&rest, ','));
        KeyTests tests = {0};
        if (read_condition(arena, site, text, &tests)) {
            VEC_PUSH(arena, conditions, tests);
            continue;
        }
        Str path = key_path(arena, site->prefix, site->route);
        diag_error(diagnostics, (Span){0},
                   "fallo interno: no se entiende la condición «%.*s» de «%.*s»", SV(text),
                   SV(path));
        diag_code(diagnostics, DIAG_INTERNAL);
    }
    return conditions;
}

static Str test_phrase(Arena *arena, const KeyTest *test) {
    const Key *key = VEC_LAST(test->route);
    const char *label = key->label ? key->label : key->name;
    if (test->kind == KEY_IS_GIVEN || test->kind == KEY_IS_ABSENT)
        return str_format(arena, "%sse indica «%s»", test->kind == KEY_IS_ABSENT ? "no " : "",
                          label);
    Strs quoted = {0};
    VEC_EACH (i, test->values) {
        Str value = key_choice_label(arena, key, test->values.items[i]);
        VEC_PUSH(arena, quoted, str_format(arena, "«%.*s»", SV(value)));
    }
    bool negated = test->kind == KEY_IS_NONE_OF;
    Str values = spanish_list(arena, quoted, negated ? "ni" : "o");
    return str_format(arena, "«%s» %ses %.*s", label, negated ? "no " : "", SV(values));
}

Str key_conditions_sentence(Arena *arena, KeyConditions conditions) {
    if (conditions.count == 0)
        return S("");
    Strs clauses = {0};
    bool alternatives = false;
    VEC_EACH (i, conditions) {
        Strs phrases = {0};
        VEC_EACH (j, conditions.items[i])
            VEC_PUSH(arena, phrases, test_phrase(arena, &conditions.items[i].items[j]));
        VEC_PUSH(arena, clauses, spanish_list(arena, phrases, "o"));
        alternatives |= phrases.count > 1;
    }
    // «A o B y C» could be read in two ways.
    Str all = alternatives ? str_join(arena, clauses, S(", y si además "))
                           : spanish_list(arena, clauses, "y");
    return str_format(arena, "Se usa si %.*s.", SV(all));
}
