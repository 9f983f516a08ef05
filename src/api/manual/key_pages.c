#include "api/manual/key_pages.h"

#include "base/words.h"
#include "study/study.h"

#include <math.h>

Str key_description(Arena *arena, const Key *key) {
    if (key->help)
        return str_from(key->help);
    return key->label ? str_format(arena, "%s.", key->label) : S("");
}

static Str code_list(Arena *arena, const char *items) {
    Strs list = str_split(arena, str_from(items), '|');
    VEC_EACH (i, list)
        list.items[i] = as_code(arena, list.items[i]);
    return spanish_list(arena, list, "o");
}

static Str quantity_kind(Arena *arena, const Key *key, bool column) {
    Units units = {arena};
    if (!key->unit)
        return S("un número, con su unidad si la tiene");
    const Unit *unit = unit_of(&units, key->unit);
    Str kind = unit_kind(&units, unit), spelling = str_from(key->unit);
    if (str_starts_with(spelling, S("¤/")))
        kind = str_format(arena, "un importe por %.*s", SV(str_skip(spelling, S("¤/").size)));
    else if (dim_is_none(unit->dim) && str_find(spelling, S("/")) != STR_NOT_FOUND)
        kind = S("una razón");
    if (!column || unit->text.size == 0 || unit->currency)
        return kind;
    return str_format(arena, "%.*s, en %.*s si no se indica otra unidad", SV(kind),
                      SV(unit->chainage ? S("m") : unit->text));
}

static Str key_kind(Arena *arena, const Key *key, bool column) {
    switch (key->kind) {
    case KEY_QUANTITY:
        return quantity_kind(arena, key, column);
    case KEY_WHOLE:
        return S("un número entero");
    case KEY_TEXT:
        return S("un texto");
    case KEY_CHOICE:
        return code_list(arena, key->choices);
    case KEY_FLAG:
        return S("`sí` o `no`");
    case KEY_DATE:
        return S("una fecha");
    case KEY_FILE:
        return S("un archivo");
    case KEY_SECTION:
        return S("un grupo de claves");
    case KEY_TABLE:
        return key->survey ? S("una tabla, o un archivo GPX, KML o KMZ") : S("una tabla");
    case KEY_NODE:
    case KEY_INCLUDE:
        break;
    }
    return S("");
}

// «5e7 hab» as «50 000 000 hab», and «1 años» as «1 año». Nothing for a bound so large that it
// only guards the arithmetic.
static Str bound_words(Arena *arena, Str bound) {
    static const double LARGEST_SHOWN = 1e8;
    Str unit = bound, digits = str_cut(&unit, ' ');
    double number = 0;
    if (str_is(bound, "1 años"))
        return S("1 año");
    if (str_find(digits, S("e")) == STR_NOT_FOUND || !number_parse(digits, &number) ||
        fabs(number) < 1)
        return bound;
    if (fabs(number) > LARGEST_SHOWN)
        return S("");
    return str_trim(str_format(arena, "%.*s %.*s",
                               SV(number_fixed(arena, number, 0, (NumberStyle){0})), SV(unit)));
}

static Str range_words(Arena *arena, const Key *key) {
    Units units = {arena};
    const Key alone[] = {*key, {0}};
    Rule rule = rules_create(&units, alone).items[0];
    Str low = rule.low.present ? bound_words(arena, rule.low.text) : S("");
    Str high = rule.high.present ? bound_words(arena, rule.high.text) : S("");
    Buffer words = {arena};
    if (low.size > 0)
        buffer_format(&words, ", %s %.*s",
                      rule.low.open   ? "mayor que"
                      : high.size > 0 ? "de"
                                      : "desde",
                      SV(low));
    const char *upper = rule.high.open  ? ", menor que"
                        : rule.low.open ? " y hasta"
                        : low.size > 0  ? " a"
                                        : ", hasta";
    if (high.size > 0)
        buffer_format(&words, "%s %.*s", upper, SV(high));
    return buffer_str(&words);
}

static void add_absence(Buffer *facts, const Key *key) {
    bool explained = str_find(str_from(key->help), S("i falta")) != STR_NOT_FOUND;
    if (key->norm)
        buffer_format(facts, " Si falta, el criterio `%s` de la norma", key->norm);
    if (key->fallback)
        buffer_format(facts, "%s `%s`%s", key->norm ? " o, sin él," : " Si falta,", key->fallback,
                      key->assumed ? ", como supuesto" : "");
    if (key->norm && !key->fallback && key->required)
        buffer_add(facts, S("; sin él, es obligatoria"));
    if (key->norm || key->fallback)
        buffer_add(facts, S("."));
    else if (key->required)
        buffer_add(facts, S(" Obligatoria."));
    else if (key->calculable && key->kind != KEY_SECTION && !explained)
        buffer_add(facts, S(" Si falta, se calcula."));
}

Str key_facts(Arena *arena, const Key *key, bool column) {
    Buffer facts = {arena};
    Str kind = upper_first(arena, key_kind(arena, key, column));
    if (kind.size > 0)
        buffer_format(&facts, "%.*s%.*s%s.", SV(kind), SV(range_words(arena, key)),
                      key->many ? "; admite una lista" : "");
    add_absence(&facts, key);
    if (column && key->aliases)
        buffer_format(&facts, " También se titula %.*s.", SV(code_list(arena, key->aliases)));
    bool repeats = key->fallback && str_is(str_from(key->example), key->fallback);
    if (key->example && !repeats && key->kind != KEY_CHOICE && key->kind != KEY_FLAG)
        buffer_format(&facts, " Ejemplo: `%s`.", key->example);
    return str_trim(buffer_str(&facts));
}

static Str path_to(Arena *arena, Str path, const Key *key) {
    return str_format(arena, "%.*s%s%s", SV(path), path.size > 0 ? "." : "", key->name);
}

Keys own_keys(Arena *arena, const Key *keys) {
    Keys all = keys_flatten(arena, keys), own = {0};
    Keys shared = keys_flatten(arena, keys == COMPONENT_KEYS ? NULL : COMPONENT_KEYS);
    VEC_EACH (i, all) {
        bool is_shared = false;
        VEC_EACH (j, shared)
            is_shared |= shared.items[j] == all.items[i];
        if (!is_shared)
            VEC_PUSH(arena, own, all.items[i]);
    }
    return own;
}

static bool has_keys(const Key *key) {
    return key->keys && key->keys[0].name;
}

static void write_inner(Manual *manual, Str path, const Key *key) {
    Str identity = {(const char *)&key->keys, sizeof key->keys};
    const char *earlier = map_get(&manual->described, identity);
    bool table = key->kind == KEY_TABLE;
    manual_heading(
        manual, 4,
        str_format(manual->arena, "%s `%.*s`", table ? "Columnas de" : "Claves de", SV(path)));
    if (earlier) {
        manual_paragraph(manual, str_format(manual->arena, "Las mismas que las de `%s`.", earlier));
        return;
    }
    map_put(manual->arena, &manual->described, identity, str_cstr(manual->arena, path));
    write_keys(manual, path, key->keys, table);
}

void write_keys(Manual *manual, Str path, const Key *keys, bool columns) {
    Arena *arena = manual->arena;
    Keys list = own_keys(arena, keys);
    if (list.count > 0)
        manual_table(manual, columns ? "Columna|Qué es|Valor" : "Clave|Qué es|Valor");
    VEC_EACH (i, list)
        manual_row(manual,
                   CELLS(as_code(arena, str_from(list.items[i]->name)),
                         key_description(arena, list.items[i]),
                         key_facts(arena, list.items[i], columns)),
                   false);
    for (size_t i = 0; i < list.count && path.size > 0; i++)
        if (has_keys(list.items[i]))
            write_inner(manual, path_to(arena, path, list.items[i]), list.items[i]);
}

void write_key(Manual *manual, Str path, const Key *key) {
    Arena *arena = manual->arena;
    manual_heading(manual, 3,
                   str_format(arena, "%s (`%.*s`)", key->label ? key->label : key->name, SV(path)));
    Str facts = key->kind == KEY_SECTION ? S("") : key_facts(arena, key, false);
    manual_paragraph(manual, str_trim(str_format(arena, "%.*s %.*s",
                                                 SV(key_description(arena, key)), SV(facts))));
    if (has_keys(key))
        write_keys(manual, path, key->keys, key->kind == KEY_TABLE);
}

static Str feeders(Arena *arena, const Registry *registry, const ComponentType *type) {
    ComponentTypes types = registry_feeders(arena, registry, type);
    Strs names = {0};
    VEC_EACH (i, types)
        VEC_PUSH(arena, names, as_code(arena, str_from(types.items[i]->name)));
    if (names.count == 0)
        return S("No recibe el agua de otro componente.");
    return str_format(arena, "Recibe el agua de %.*s.", SV(spanish_list(arena, names, "o")));
}

void write_component(Manual *manual, const ComponentType *type) {
    Arena *arena = manual->arena;
    const Registry *registry = manual->session->registry;
    manual_heading(manual, 3, str_format(arena, "%s (`tipo: %s`)", type->label, type->name));
    manual_paragraph(manual,
                     str_format(arena, "%s %.*s Admite también las claves comunes de `sistema`.",
                                type->help, SV(feeders(arena, registry, type))));
    write_keys(manual, str_from(type->name), registry_keys(arena, registry, type), false);
}

static void gather(Arena *arena, Str path, const Key *keys, KeyPaths *paths) {
    Keys list = own_keys(arena, keys);
    VEC_EACH (i, list) {
        KeyPath found = {path_to(arena, path, list.items[i]), list.items[i]};
        VEC_PUSH(arena, *paths, found);
        if (has_keys(found.key))
            gather(arena, found.path, found.key->keys, paths);
    }
}

KeyPaths every_key(Arena *arena, const Registry *registry) {
    KeyPaths paths = {0};
    gather(arena, S(""), PROJECT_KEYS, &paths);
    gather(arena, S("sistema"), COMPONENT_KEYS, &paths);
    ComponentTypes types = registry_types(arena, registry);
    VEC_EACH (i, types)
        gather(arena, str_from(types.items[i]->name),
               registry_keys(arena, registry, types.items[i]), &paths);
    return paths;
}
