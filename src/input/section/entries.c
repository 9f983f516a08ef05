// The side of a section that calculations see: its values, as entries of the ledger.
#include "input/section/slot.h"

#include <math.h>

typedef struct {
    const Section *section; // the innermost one
    size_t index;
    const Key *key;
    Slot *slot;
} Place;

static Place undeclared(const Section *section, const char *path) {
    static const Key NONE = {"", KEY_TEXT};
    const Ledger *ledger = section->reader->ledger;
    if (section->rules.count > 0 || !section->broken) {
        diag_error(ledger->diagnostics, section->span,
                   "fallo interno: la clave «%s» no está declarada", path);
        diag_code(ledger->diagnostics, DIAG_INTERNAL);
    }
    Slot *slot = NEW(ledger->arena, Slot);
    *slot = (Slot){.value.number = NAN, .span = section->span, .failed = true};
    return (Place){section, 0, &NONE, slot};
}

static Place locate(const Section *section, const char *path) {
    Str rest = str_from(path), name = str_cut(&rest, '.');
    VEC_EACH (i, section->rules) {
        if (!str_equal(section->rules.items[i].name, name))
            continue;
        Slot *slot = &section->slots[i];
        if (rest.size == 0)
            return (Place){section, i, section->rules.items[i].key, slot};
        if (slot->extras && slot->extras->section)
            return locate(slot->extras->section, rest.data);
    }
    return undeclared(section, path);
}

static Str source_of(const Section *section, const Slot *slot) {
    if (slot->extras && slot->extras->source.size > 0)
        return slot->extras->source;
    return slot->origin == ORIGIN_INPUT ? section->source : S("");
}

static Ref enter(Place place, const Scope *scope, Slot *slot) {
    const Key *key = place.key;
    if (slot->entry || (!slot->present && !slot->failed))
        return slot->entry;
    if (slot->failed)
        return slot->entry = failed_entry(scope);
    bool number = key_is_number(key);
    Str source = source_of(place.section, slot);
    Entry entry = {
        .label = str_from(key->label ? key->label : key->name),
        .symbol = str_from(key->symbol),
        .value = number ? slot->value.number : NAN,
        .unit = number ? slot->value.unit : unit_of(scope->ledger->units, ""),
        .text = number ? S("") : slot->value.text,
        .is_text = !number,
        .discrete = key->kind == KEY_WHOLE,
        .assumed = slot->value.assumed,
        .verified = place.slot->verified,
        .decimals = number ? DECIMALS(slot->value.decimals) : 0,
        .origin = slot->origin,
        .span = slot->span,
        .source = source.size > 0 ? source : source_of(place.section, place.slot),
    };
    return slot->entry = ledger_add(scope, str_from(key->name), entry);
}

static bool has_items(Place place) {
    return place.key->many && place.slot->extras && place.slot->extras->items.count > 0;
}

static Ref enter_item(Place place, size_t index) {
    Slot *item = &place.slot->extras->items.items[index];
    if (item->entry)
        return item->entry;
    Str key = str_format(place.section->scope->arena, "%zu", index + 1);
    return enter(place, scope_keyed(place.section->scope, key, key), item);
}

static Ref enter_place(Place place) {
    KeyKind kind = place.key->kind;
    if (kind == KEY_SECTION || kind == KEY_TABLE || kind == KEY_NODE)
        return NULL;
    return has_items(place) ? enter_item(place, 0) : enter(place, place.section->scope, place.slot);
}

// Of a list, that of its first item.
static const Slot *value_slot(Place place) {
    return has_items(place) ? &place.slot->extras->items.items[0] : place.slot;
}

bool given(const Section *section, const char *path) {
    return locate(section, path).slot->given;
}

Ref input(const Section *section, const char *path) {
    return enter_place(locate(section, path));
}

Ref input_if_used(const Section *section, const char *path) {
    return locate(section, path).slot->entry;
}

Ref need(const Section *section, const char *path) {
    Place place = locate(section, path);
    Ref entry = enter_place(place);
    if (entry)
        return entry;
    if (!place.section->broken && !place.slot->failed)
        report_missing(place.section, place.index, section->reader->ledger->diagnostics);
    return failed_entry(place.section->scope);
}

Str input_text(const Section *section, const char *path) {
    input(section, path);
    return peek_text(section, path);
}

int input_choice(const Section *section, const char *path) {
    input(section, path);
    double index = peek_number(section, path);
    return isnan(index) ? -1 : (int)index;
}

bool input_flag(const Section *section, const char *path) {
    input(section, path);
    return peek_flag(section, path);
}

Refs input_list(const Section *section, const char *path) {
    Place place = locate(section, path);
    Refs entries = {0};
    size_t count = has_items(place) ? place.slot->extras->items.count : 1;
    for (size_t i = 0; i < count; i++) {
        Ref entry = has_items(place) ? enter_item(place, i) : enter_place(place);
        if (entry)
            VEC_PUSH(section->reader->ledger->arena, entries, entry);
    }
    return entries;
}

double peek_number(const Section *section, const char *path) {
    const Slot *slot = value_slot(locate(section, path));
    return slot->present && !slot->failed ? slot->value.number : NAN;
}

Str peek_text(const Section *section, const char *path) {
    const Slot *slot = value_slot(locate(section, path));
    return slot->present && !slot->failed && slot->value.text.data ? slot->value.text : S("");
}

bool peek_flag(const Section *section, const char *path) {
    return peek_number(section, path) == 1;
}

Strs peek_texts(const Section *section, const char *path) {
    Place place = locate(section, path);
    Strs texts = {0};
    for (size_t i = 0; has_items(place) && i < place.slot->extras->items.count; i++)
        if (!place.slot->extras->items.items[i].failed)
            VEC_PUSH(section->reader->ledger->arena, texts,
                     place.slot->extras->items.items[i].value.text);
    return texts;
}

bool peek_quantity(const Section *section, const char *path, Quantity *quantity) {
    const Slot *slot = value_slot(locate(section, path));
    *quantity = (Quantity){slot->value.number, slot->value.unit, slot->value.decimals};
    return slot->present && !slot->failed && slot->value.unit;
}

bool input_failed(const Section *section, const char *path) {
    Place place = locate(section, path);
    return place.slot->failed || place.section->broken;
}

const Section *subsection(const Section *section, const char *path) {
    Place place = locate(section, path);
    if (place.slot->extras && place.slot->extras->section)
        return place.slot->extras->section;
    undeclared(section, path);
    Section *empty = section_create(section->reader, (Rules){0}, section->scope, section->span);
    empty->broken = true;
    return empty;
}

Sections input_rows(const Section *section, const char *path) {
    const Slot *slot = locate(section, path).slot;
    return slot->extras ? slot->extras->rows : (Sections){0};
}

const Node *input_node(const Section *section, const char *path) {
    const Slot *slot = locate(section, path).slot;
    return slot->extras ? slot->extras->node : NULL;
}

Span input_span(const Section *section, const char *path) {
    if (!path)
        return section->span;
    Place place = locate(section, path);
    return place.slot->given && place.slot->span.source ? place.slot->span : place.section->span;
}

const Scope *section_scope(const Section *section) {
    return section->scope;
}

const Reader *section_reader(const Section *section) {
    return section->reader;
}

bool input_assumed(const Section *section, const char *path) {
    Place place = locate(section, path);
    return place.slot->value.assumed || value_slot(place)->value.assumed;
}

Str input_source(const Section *section, const char *path) {
    Place place = locate(section, path);
    Str source = source_of(place.section, place.slot);
    if (source.size == 0 && place.key->kind == KEY_TABLE)
        source = place.slot->value.text;
    if (source.size == 0 && place.slot->given && place.slot->span.source)
        source = place.slot->span.source->name;
    if (!place.slot->value.assumed)
        return source;
    return str_trim(str_format(section->reader->ledger->arena, "%.*s (supuesto)", SV(source)));
}
