#include "base/words.h"
#include "input/bounds.h"
#include "input/section/profile.h"
#include "input/section/slot.h"
#include "input/yaml/path.h"

#include <math.h>

static Arena *arena_of(const Section *section) {
    return section->reader->ledger->arena;
}

Section *section_create(const Reader *reader, Rules rules, const Scope *scope, Span span) {
    Section *section = NEW(reader->ledger->arena, Section);
    Slot *slots = NEW_ARRAY(reader->ledger->arena, Slot, rules.count);
    *section = (Section){reader, rules, slots, scope, span};
    return section;
}

SlotExtras *slot_extras(const Section *section, Slot *slot) {
    if (!slot->extras)
        slot->extras = NEW(arena_of(section), SlotExtras);
    return slot->extras;
}

static bool is_blank(const Node *node) {
    return !node || node->kind == NODE_EMPTY ||
           (node->kind == NODE_SCALAR && str_trim(node->text).size == 0);
}

// The inner section that has a key called `name`, for one typed a level too high.
static const Key *holder_of(Arena *arena, Rules rules, Str name) {
    Str form = key_form(arena, name);
    VEC_EACH (i, rules) {
        const Key *key = rules.items[i].key;
        Keys inner = keys_flatten(arena, key->kind == KEY_SECTION ? key->keys : NULL);
        VEC_EACH (j, inner)
            if (str_equal(key_form(arena, str_from(inner.items[j]->name)), form))
                return key;
    }
    return NULL;
}

static void report_unknown(const Reader *reader, Rules rules, const Node *member, Typed *typed) {
    Arena *arena = reader->ledger->arena;
    Diagnostics *diagnostics = reader->ledger->diagnostics;
    Strs names = rules_names(arena, rules);
    Str rest = member->key, name = str_cut(&rest, ':');
    size_t meant = rules_find(arena, rules, closest_word(arena, name, names));
    const Key *holder = holder_of(arena, rules, name);
    diag_error(diagnostics, member->key_span, "no se conoce la clave «%.*s»", SV(member->key));
    diag_code(diagnostics, DIAG_UNKNOWN_KEY);
    if (rest.size > 0 && meant != MAP_ABSENT) {
        diag_hint(diagnostics, "falta un espacio: escriba «%.*s: %.*s»", SV(name), SV(rest));
    } else if (holder) {
        diag_hint(diagnostics, "va dentro de «%s», con más sangría", holder->name);
        meant = rules_find(arena, rules, str_from(holder->name));
    } else if (member->kind == NODE_EMPTY && meant == MAP_ABSENT) {
        diag_hint(diagnostics, "entre llaves, un texto que tenga comas va entre comillas");
    } else if (!diag_suggest(diagnostics, name, names)) {
        diag_hint(diagnostics, "«caudal ayuda» muestra las claves de cada sección y componente");
    }
    if (meant != MAP_ABSENT)
        typed[meant].failed = true;
}

void sort_members(const Reader *reader, Rules rules, const Node *map, Typed *typed) {
    VEC_EACH (i, map->children) {
        const Node *member = map->children.items[i];
        size_t index = rules_find(reader->ledger->arena, rules, member->key);
        if (index != MAP_ABSENT)
            typed[index].node = member;
        else if (reader->ledger->diagnostics->errors < MOST_FAULTS_IN_FILE)
            report_unknown(reader, rules, member, typed);
        else
            reader->ledger->diagnostics->errors++;
    }
}

// A value that comes as bare text: an override or a default. It may be a list or a map. `id`
// is the override's, or empty.
static const Node *node_from_text(const Section *section, const Key *key, Str text, Span span,
                                  Str id) {
    Arena *arena = arena_of(section);
    bool compound =
        key->many || key->kind == KEY_SECTION || key->kind == KEY_TABLE || key->kind == KEY_NODE;
    if (compound && (str_starts_with(text, S("[")) || str_starts_with(text, S("{")))) {
        Str name = span.source ? span.source->name : S("valor por omisión");
        Diagnostics *diagnostics = section->reader->ledger->diagnostics;
        const Source *source = source_create(arena, name, text);
        const Node *tree = yaml_read(arena, diagnostics, source);
        if (tree && id.size > 0)
            yaml_guide(diagnostics, tree, id);
        else
            diag_guide(diagnostics, (SourceGuide){.region.source = source, .named_at = span});
        return tree;
    }
    Node *node = NEW(arena, Node);
    *node = (Node){NODE_SCALAR, text, span};
    return node;
}

static Override *take_override(const Section *section, Str id) {
    Override *override = ledger_find_override(section->reader->ledger, id);
    if (override)
        override->used = override->as_input = true;
    return override;
}

const Key VALUE_KEYS[] = {
    {"valor", KEY_NODE, "Valor", .required = true, .help = "El dato, con su unidad."},
    {"supuesto", KEY_FLAG, "Supuesto", .help = "Si es una suposición que falta confirmar."},
    {"fuente", KEY_TEXT, "Fuente", .help = "De dónde viene el dato."},
    {0},
};

static const Node *unwrap(const Section *section, const Node *node, Slot *slot) {
    if (node->kind != NODE_MAP || !node_get(arena_of(section), node, "valor"))
        return node;
    const Section *wrapper = section_read(section->reader, node, VALUE_KEYS, NULL);
    slot->value.assumed = peek_flag(wrapper, "supuesto");
    slot_extras(section, slot)->source = peek_text(wrapper, "fuente");
    return input_node(wrapper, "valor");
}

static bool find_file(Files *files, Str name, Span span) {
    const FileRead *file = files_bytes(files, name, span);
    if (file)
        diag_guide(files->diagnostics, (SourceGuide){.file = file->name, .named_at = span});
    return file != NULL;
}

static void read_scalar(const Section *section, const Rule *rule, const Node *node, Reading reading,
                        Slot *slot) {
    node = unwrap(section, node, slot);
    slot->present = slot->failed = true;
    if (!node)
        return;
    slot->span = node->span;
    if (node->kind != NODE_SCALAR) {
        diag_error(reading.diagnostics, node->span, "«%.*s» espera un solo valor, no %s",
                   SV(rule->name), node->kind == NODE_LIST ? "una lista" : "otras claves");
        diag_code(reading.diagnostics, DIAG_BAD_VALUE);
        if (rule->key->example)
            diag_hint(reading.diagnostics, "escriba, por ejemplo, «%.*s: %s»", SV(rule->name),
                      rule->key->example);
        return;
    }
    bool assumed = slot->value.assumed;
    reading.doubtful_point |= node->among_commas;
    slot->failed = !scalar_read(section->reader->ledger->units, rule, node->text, node->span,
                                reading, &slot->value);
    slot->value.assumed |= assumed;
    if (rule->key->kind == KEY_FILE)
        slot->failed = !find_file(section->reader->files, slot->value.text, node->span);
}

// «110 mm, 160 mm» is a list even without its brackets.
static const Node *as_list(Arena *arena, const Rule *rule, const Node *node) {
    if (node->kind == NODE_LIST)
        return node;
    Node *list = NEW(arena, Node);
    if (node->kind != NODE_SCALAR || !key_is_number(rule->key)) {
        VEC_PUSH(arena, list->children, node);
        return list;
    }
    Str text = node->text;
    for (size_t start = 0, end = 0; end <= text.size; end++) {
        Str rest = str_skip(text, end);
        if (rest.size > 0 && rest.data[0] != ';' && !str_starts_with(rest, S(", ")))
            continue;
        Node *item = NEW(arena, Node);
        Str part = str_trim(str_slice(text, start, end));
        *item = (Node){NODE_SCALAR, part,
                       span_within(node->span, (size_t)(part.data - text.data), part.size)};
        VEC_PUSH(arena, list->children, item);
        start = end + 1;
    }
    return list;
}

static void read_list(const Section *section, const Rule *rule, const Node *node, Reading reading,
                      Slot *slot) {
    Arena *arena = arena_of(section);
    node = unwrap(section, node, slot);
    slot->failed = !node;
    if (!node)
        return;
    const Node *list = as_list(arena, rule, node);
    SlotExtras *extras = slot_extras(section, slot);
    VEC_EACH (i, list->children) {
        Slot item = {.value.assumed = slot->value.assumed};
        const Node *value = list->children.items[i];
        const Override *override = NULL;
        if (section->scope && section->reader->ledger->overrides.count > 0) {
            const Scope *keyed =
                scope_keyed(section->scope, str_format(arena, "%zu", i + 1), S(""));
            override = take_override(section, scope_id(keyed, rule->name));
        }
        Node replaced = {NODE_SCALAR};
        if (override) {
            replaced = (Node){NODE_SCALAR, override->text, override->span};
            value = &replaced;
        }
        if (value->kind == NODE_EMPTY)
            continue;
        read_scalar(section, rule, value, reading, &item);
        item.origin = override ? ORIGIN_INPUT : slot->origin;
        slot->failed |= item.failed;
        VEC_PUSH(arena, extras->items, item);
    }
    slot->present = extras->items.count > 0;
}

static void read_section(Section *section, const Node *node, bool needed);

static void read_subsection(const Section *section, const Rule *rule, const Node *node,
                            Slot *slot) {
    const Key *key = rule->key;
    Span span = node ? node_place(node) : section->span;
    Scope *scope = NULL;
    if (section->scope) {
        scope = scope_child(section->scope, rule->name, str_from(key->label));
        scope->span = span;
    }
    Rules rules = rules_create(section->reader->ledger->units, key->keys);
    Section *inner = section_create(section->reader, rules, scope, span);
    inner->parent = section;
    inner->key = key;
    inner->unwritten = !node;
    read_section(inner, node, false);
    inner->broken |= slot->failed || section->broken;
    slot_extras(section, slot)->section = inner;
    VEC_EACH (i, inner->rules)
        slot->given |= inner->slots[i].given && slot->origin == ORIGIN_INPUT;
    slot->present |= slot->given;
}

static void read_slot(const Section *section, const Rule *rule, const Node *node, Reading reading,
                      Slot *slot) {
    const Key *key = rule->key;
    slot->present = node != NULL;
    slot->span = node ? node->span : section->span;
    if (key->kind == KEY_SECTION && !key->many)
        read_subsection(section, rule, node, slot);
    else if (!node || key->kind == KEY_NODE)
        return;
    else if (key->kind == KEY_TABLE || key->kind == KEY_SECTION)
        rows_read(section, key, node, slot);
    else if (key->many)
        read_list(section, rule, node, reading, slot);
    else
        read_scalar(section, rule, node, reading, slot);
}

// What stands in for a key that was left out; NULL when nothing does.
static const Node *stand_in(const Section *section, const Key *key, Slot *slot) {
    NormSetting setting = {0};
    if (key->norm && norm_setting(section->reader->norm, key->norm, &setting)) {
        slot->origin = setting.origin;
        slot->verified = setting.verified;
        slot->value.assumed = setting.assumed;
        slot->failed = setting.failed;
        slot_extras(section, slot)->source = setting.source;
        return setting.failed ? NULL
                              : node_from_text(section, key, setting.text, setting.span, S(""));
    }
    if (!key->fallback)
        return NULL;
    slot->origin = ORIGIN_DEFAULT;
    slot->value.assumed = key->assumed;
    return node_from_text(section, key, str_from(key->fallback), (Span){0}, S(""));
}

static void fill_slot(const Section *section, const Rule *rule, Typed typed, bool overridable,
                      Slot *slot) {
    const Key *key = rule->key;
    Reading plain = {section->reader->ledger->diagnostics, section->is_row ? rule->unit : NULL};
    const Node *node = is_blank(typed.node) ? NULL : typed.node;
    const Override *override = NULL;
    if (overridable && (!key->calculable || (node && key->kind != KEY_SECTION)))
        override = take_override(section, scope_id(section->scope, rule->name));
    if (override) {
        node = node_from_text(section, key, override->text, override->span, override->id);
        typed = (Typed){node, plain, .failed = !node};
        slot_extras(section, slot)->source = override->reason;
    }
    slot->origin = ORIGIN_INPUT;
    slot->given = node != NULL;
    slot->failed = typed.failed && !node;
    slot->value = (Scalar){.number = NAN, .assumed = node && section->assumed && !override};
    if (!node && !slot->failed) {
        node = stand_in(section, key, slot);
        plain.mark = slot->origin == ORIGIN_DEFAULT ? MARK_POINT : MARK_BY_FORM;
        plain.bare = slot->origin == ORIGIN_DEFAULT ? rule->unit : plain.bare;
        typed.reading = plain;
    } else if (node && (!typed.passing || key->kind == KEY_NODE)) {
        node = typed.passing ? arena_copy(arena_of(section), node, 1, sizeof *node) : node;
        slot_extras(section, slot)->node = node;
    }
    read_slot(section, rule, node, typed.reading, slot);
    slot->given &= slot->present; // an empty list says nothing
    // A profile is checked now, so that its faults come with the others.
    if (key->survey && key->numbered && key->keys == PROFILE_COLUMNS && slot->present &&
        !slot->failed)
        slot->failed = profile_read(section, key->name).points.count == 0;
}

void section_fill(Section *section, const Typed *typed, bool overridable) {
    VEC_EACH (i, section->rules)
        fill_slot(section, &section->rules.items[i], typed[i], overridable, &section->slots[i]);
}

// A section that was left out has the span of the one that would hold it.
static Str path_under_span(const Section *section, Str name) {
    for (; section->unwritten; section = section->parent)
        name = str_format(arena_of(section), "%s.%.*s", section->key->name, SV(name));
    return name;
}

void report_missing(const Section *section, size_t index, Diagnostics *diagnostics) {
    Arena *arena = arena_of(section);
    const Key *key = section->rules.items[index].key;
    Str label = lower_first(arena, str_from(key->label));
    if (label.size > 0 && !str_equal(key_form(arena, label), section->rules.items[index].form))
        label = str_format(arena, " (%.*s)", SV(label));
    else
        label = S("");
    Str where = section->is_row ? S(" en esta fila") : S("");
    if (!section->is_row && section->scope && section->scope->prefix.size > 0)
        where = str_format(arena, " en «%.*s»", SV(section->scope->prefix));
    diag_error(diagnostics, section->span, "falta «%s»%.*s%.*s", key->name, SV(label), SV(where));
    diag_missing(diagnostics, path_under_span(section, str_from(key->name)));
    const char *norm = !key->norm              ? ""
                       : section->reader->norm ? "; la norma elegida no da este valor"
                                               : ", o elija una «norma» que dé este valor";
    if (section->is_row)
        diag_hint(diagnostics, "complete la fila, o quítela");
    else if (key->example)
        diag_hint(diagnostics, "añada, por ejemplo, «%s: %s»%s", key->name, key->example, norm);
    else if (key->kind == KEY_SECTION || key->kind == KEY_TABLE || key->choices)
        diag_hint(diagnostics, "«caudal ayuda %s» explica cómo se escribe%s", key->name, norm);
    else
        diag_hint(diagnostics, "añada una línea «%s: …»%s", key->name, norm);
}

static void sort_node(Section *section, const Node *node, Typed *typed) {
    const Reader *reader = section->reader;
    const Key *first = section->rules.count > 0 ? section->rules.items[0].key : NULL;
    bool takes_list = first && (first->many || first->kind == KEY_TABLE || first->kind == KEY_NODE);
    bool whole_file = node->span.source && node->span.source->starts.count > 1 && !node->key.size &&
                      section->scope && section->scope->prefix.size == 0;
    bool takes_value = first && !whole_file;
    if (node->kind == NODE_MAP) {
        sort_members(reader, section->rules, node, typed);
    } else if (node->kind == NODE_SCALAR ? takes_value : takes_list) {
        typed[0].node = node;
    } else {
        diag_error(reader->ledger->diagnostics, node->span,
                   "aquí se esperan datos de la forma «clave: valor», no %s",
                   node->kind == NODE_LIST ? "una lista" : "un texto suelto");
        diag_code(reader->ledger->diagnostics, DIAG_BAD_VALUE);
        if (node->kind == NODE_LIST)
            diag_hint(reader->ledger->diagnostics, "quite los guiones o los corchetes");
        section->broken = true;
    }
}

static void read_section(Section *section, const Node *node, bool needed) {
    Ledger *ledger = section->reader->ledger;
    Typed *typed = NEW_ARRAY(ledger->arena, Typed, section->rules.count);
    VEC_EACH (i, section->rules)
        typed[i].reading.diagnostics = ledger->diagnostics;
    if (!is_blank(node))
        sort_node(section, node, typed);
    section_fill(section, typed, section->scope && ledger->overrides.count > 0);
    needed |= node != NULL;
    VEC_EACH (i, section->rules)
        needed |= section->slots[i].given;
    VEC_EACH (i, section->rules) {
        Slot *slot = &section->slots[i];
        if (!needed || !section->rules.items[i].key->required || slot->present)
            continue;
        if (!section->broken && !slot->failed)
            report_missing(section, i, ledger->diagnostics);
        slot->failed = true;
    }
}

const Section *section_read(const Reader *reader, const Node *node, const Key *keys,
                            const Scope *scope) {
    const Reader *kept = arena_copy(reader->ledger->arena, reader, 1, sizeof *reader);
    Span span = scope ? scope->span : (Span){0};
    if (node)
        span = node_place(node);
    if (scope && scope->prefix.size == 0)
        yaml_guide(reader->ledger->diagnostics, node, S(""));
    Section *section = section_create(kept, rules_create(reader->ledger->units, keys), scope, span);
    read_section(section, node, true);
    return section;
}
