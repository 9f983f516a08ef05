#include "api/manual/starter.h"

#include "api/manual/key_pages.h"
#include "input/keys/rule.h"
#include "study/study.h"

enum { FILE_WIDTH = 96 };

typedef struct {
    Buffer above;
    Str instead; // of the line, after its indent; empty to leave it
} LineNote;

typedef struct {
    Arena *arena;
    Units *units;
    const Registry *registry;
    const Norm *norm;
    Str norm_name;
    Strs norm_names;
    LineNote *notes; // one for each line
} Starter;

static LineNote *note_on(const Starter *starter, const Node *node) {
    return &starter->notes[span_position(node->key_span).line - 1];
}

static void comment(const Starter *starter, const Node *node, Str text) {
    int indent = (int)span_position(node->key_span).column - 1;
    LineNote *note = note_on(starter, node);
    note->above.arena = starter->arena;
    if (text.size > 0)
        add_wrapped(&note->above, text, str_format(starter->arena, "%*s# ", indent, ""), 0,
                    FILE_WIDTH);
}

static bool is_on_own_lines(const Node *map) {
    return map->kind == NODE_MAP && !str_starts_with(span_text(map->span), S("{"));
}

static Str other_keys(const Starter *starter, const Node *map, const Key *keys, Str topic) {
    Arena *arena = starter->arena;
    Keys list = own_keys(arena, keys);
    Strs names = {0};
    VEC_EACH (i, list)
        if (!node_get(arena, map, list.items[i]->name))
            VEC_PUSH(arena, names, str_from(list.items[i]->name));
    if (names.count == 0)
        return S("");
    return str_format(arena, "Otras claves («caudal ayuda %.*s»): %.*s.", SV(topic),
                      SV(str_join(arena, names, S(", "))));
}

static void comment_map(const Starter *starter, const Node *map, const Key *keys, Str path);

static void comment_system(const Starter *starter, const Node *system) {
    VEC_EACH (i, system->children) {
        const Node *component = system->children.items[i];
        const Node *name = node_get(starter->arena, component, "tipo");
        const ComponentType *type = name ? registry_type(starter->registry, name->text) : NULL;
        if (!type)
            continue;
        const Key *keys = registry_keys(starter->arena, starter->registry, type);
        comment(starter, component, str_from(type->help));
        comment(starter, component, other_keys(starter, component, keys, name->text));
        comment_map(starter, component, keys, name->text);
    }
}

static void comment_norm(const Starter *starter, const Node *node) {
    Arena *arena = starter->arena;
    Str names = str_join(arena, starter->norm_names, S(", "));
    comment(starter, node, str_format(arena, "Normas incluidas: %.*s.", SV(names)));
    if (starter->norm_name.size > 0)
        note_on(starter, node)->instead = str_format(arena, "norma: %.*s", SV(starter->norm_name));
    else
        comment(starter, node, S("Sin norma no hay límites con los que verificar el diseño."));
}

// The example gives way to the norm's value, or to the nearest of its limits.
static void follow_norm(const Starter *starter, const Node *node, const Key *key, Str path) {
    Arena *arena = starter->arena;
    NormSetting setting = {0};
    if (key->norm && norm_setting(starter->norm, key->norm, &setting)) {
        note_on(starter, node)->instead =
            str_format(arena, "# %s: %.*s   # lo da la norma", key->name, SV(setting.text));
        return;
    }
    Limits limits = norm_range(starter->norm, key->norm ? key->norm : str_cstr(arena, path));
    Quantity example = {0};
    if (!quantity_read(starter->units, node->text, (QuantityRule){0}, &example, NULL, node->span))
        return;
    Ref limit = example.value < value_of(limits.low)    ? limits.low
                : example.value > value_of(limits.high) ? limits.high
                                                        : NULL;
    if (limit)
        note_on(starter, node)->instead = str_trim(
            str_format(arena, "%s: %.*s %.*s", key->name,
                       SV(number_fixed(arena, limit->value / limit->unit->factor,
                                       limit->decimals - 1, (NumberStyle){.ungrouped = true})),
                       SV(limit->unit->text)));
}

static void comment_member(const Starter *starter, const Node *node, const Key *key, Str path) {
    Arena *arena = starter->arena;
    Str help = key_description(arena, key);
    if (key->choices)
        help =
            str_format(arena, "%.*s Opciones: %.*s.", SV(help),
                       SV(str_join(arena, str_split(arena, str_from(key->choices), '|'), S(", "))));
    comment(starter, node, help);
    if (node->kind == NODE_SCALAR)
        follow_norm(starter, node, key, path);
    if (str_is(path, "norma"))
        comment_norm(starter, node);
    else if (str_is(path, "sistema"))
        comment_system(starter, node);
    if (key->kind == KEY_SECTION && is_on_own_lines(node)) {
        comment(starter, node, other_keys(starter, node, key->keys, path));
        comment_map(starter, node, key->keys, path);
    }
}

// «tipo», «desde» and «hasta» explain themselves.
static void comment_map(const Starter *starter, const Node *map, const Key *keys, Str path) {
    Arena *arena = starter->arena;
    Keys list = own_keys(arena, keys);
    for (size_t i = 0; i < list.count && is_on_own_lines(map); i++) {
        const Key *key = list.items[i];
        const Node *node = node_get(arena, map, key->name);
        if (node)
            comment_member(
                starter, node, key,
                str_format(arena, "%.*s%s%s", SV(path), path.size > 0 ? "." : "", key->name));
    }
}

Str starter_comment(Ledger *ledger, Files *files, const Registry *registry, const Source *source,
                    Str norm_name) {
    Arena *arena = ledger->arena;
    const Node *root = yaml_read(arena, ledger->diagnostics, source);
    Starter starter = {.arena = arena,
                       .units = ledger->units,
                       .registry = registry,
                       .norm = norm_load(ledger, files, norm_name, (Span){0}, NULL),
                       .norm_name = norm_name,
                       .norm_names = norm_names(files),
                       .notes = NEW_ARRAY(arena, LineNote, source->starts.count)};
    if (!root || ledger->diagnostics->errors > 0)
        return S("");
    comment_map(&starter, root, PROJECT_KEYS, S(""));
    Buffer text = {arena};
    Str rest = source->text;
    for (const LineNote *note = starter.notes; rest.size > 0; note++) {
        Str line = str_cut(&rest, '\n');
        if (note->instead.size > 0)
            line = str_slice(line, 0, (size_t)(str_trim(line).data - line.data));
        buffer_format(&text, "%.*s%.*s%.*s\n", SV(buffer_str(&note->above)), SV(line),
                      SV(note->instead));
    }
    if (norm_name.size > 0 && !node_get(arena, root, "norma"))
        buffer_format(&text, "\nnorma: %.*s\n", SV(norm_name));
    return buffer_str(&text);
}
