#include "input/section/describe.h"

#include "base/number.h"
#include "input/section/slot.h"

enum { END_DIGITS = 12 }; // fewer than the trip to SI and back leaves intact

static RangeEnd range_end(Arena *arena, const Rule *rule, Bound bound) {
    if (!bound.present)
        return (RangeEnd){0};
    RangeEnd end = {.present = true, .open = bound.open};
    end.value = bound.value / (rule->unit ? rule->unit->factor : 1);
    int decimals = decimals_for_digits(end.value, END_DIGITS);
    number_parse(number_fixed(arena, end.value, decimals, (NumberStyle){.ungrouped = true}),
                 &end.value);
    return end;
}

// In the order in which a section fills a key that is left out.
static KeyDefault default_of(const Norm *norm, const Key *key) {
    NormSetting setting = {0};
    if (key->norm && norm_peek(norm, key->norm, &setting) && !setting.failed)
        return (KeyDefault){.origin = DEFAULT_NORM,
                            .text = setting.text,
                            .source = setting.source,
                            .verified = setting.verified};
    if (key->fallback)
        return (KeyDefault){.origin = key->assumed ? DEFAULT_ASSUMED : DEFAULT_PROGRAM,
                            .text = str_from(key->fallback)};
    bool calculated = key->calculable && key->kind != KEY_SECTION;
    return (KeyDefault){.origin = calculated ? DEFAULT_CALCULATED : DEFAULT_NONE};
}

static KeyDescription *describe(const Reader *reader, const KeySite *site, const Rule *rule) {
    Arena *arena = reader->ledger->arena;
    const Key *key = rule->key;
    KeyDescription *description = NEW(arena, KeyDescription);
    *description = (KeyDescription){
        .key = key,
        .path = key_path(arena, site->prefix, site->route),
        .unit = rule->unit ? rule->unit->text : S(""),
        .low = range_end(arena, rule, rule->low),
        .high = range_end(arena, rule, rule->high),
        .by_default = default_of(reader->norm, key),
        .advanced = !key->basic && !key->required,
        .conditions = key_conditions(reader->ledger->diagnostics, site),
        .route = site->route,
    };
    description->required = key->required && description->by_default.text.size == 0;
    description->when = key_conditions_sentence(arena, description->conditions);
    VEC_EACH (i, rule->choices) {
        Str name = rule->choices.items[i];
        VEC_PUSH(arena, description->choices,
                 (KeyChoice){name, key_choice_label(arena, key, name)});
    }
    return description;
}

static void describe_all(const Reader *reader, KeySite site, const KeyDescription *parent,
                         KeyDescriptions *all) {
    Arena *arena = reader->ledger->arena;
    Rules rules = rules_create(reader->ledger->units, parent ? parent->key->keys : site.top);
    VEC_EACH (i, rules) {
        site.route = (Keys){0};
        for (size_t j = 0; parent && j < parent->route.count; j++)
            VEC_PUSH(arena, site.route, parent->route.items[j]);
        VEC_PUSH(arena, site.route, rules.items[i].key);
        KeyDescription *description = describe(reader, &site, &rules.items[i]);
        description->parent = parent;
        VEC_PUSH(arena, *all, description);
        describe_all(reader, site, description, all);
    }
}

KeyDescriptions keys_describe(const Reader *reader, const Key *keys, Str prefix,
                              const Key *project) {
    KeyDescriptions all = {0};
    describe_all(reader, (KeySite){.top = keys, .prefix = prefix, .project = project}, NULL, &all);
    return all;
}

static const Slot *slot_of(const Section *section, const Key *key) {
    for (size_t i = 0; section && i < section->rules.count; i++)
        if (section->rules.items[i].key == key)
            return &section->slots[i];
    return NULL;
}

// The section that the first `depth` keys of `route` lead to, going through `known` where that is
// one of a table's rows. NULL when it is another row.
static const Section *section_at(const Section *known, Keys route, size_t depth) {
    if (depth == 0) {
        while (known && known->parent)
            known = known->parent;
        return known;
    }
    const Section *outer = section_at(known, route, depth - 1);
    const Key *key = route.items[depth - 1];
    for (const Section *inner = known; outer && inner; inner = inner->parent)
        if (inner->parent == outer && inner->key == key)
            return inner;
    const Slot *slot = slot_of(outer, key);
    return slot && slot->extras ? slot->extras->section : NULL;
}

static bool is_one_of(const KeyTest *test, const Slot *slot) {
    const Key *key = VEC_LAST(test->route);
    for (size_t i = 0; slot->present && i < test->values.count; i++) {
        Str value = test->values.items[i];
        double number = 0;
        if (key->kind != KEY_WHOLE && str_equal(value, slot->value.text))
            return true;
        if (key->kind == KEY_WHOLE && number_parse(value, &number) && number == slot->value.number)
            return true;
    }
    return false;
}

static bool is_met(const KeyTest *test, const Section *known) {
    const Section *holder = section_at(known, test->route, test->route.count - 1);
    const Slot *slot = slot_of(holder, VEC_LAST(test->route));
    if (!slot || slot->failed)
        return true;
    switch (test->kind) {
    case KEY_IS_GIVEN:
        return slot->given;
    case KEY_IS_ABSENT:
        return !slot->given;
    case KEY_IS_ONE_OF:
        return is_one_of(test, slot);
    case KEY_IS_NONE_OF:
        return !is_one_of(test, slot);
    }
    return true;
}

static bool any_is_met(KeyTests tests, const Section *section, const Section *project) {
    VEC_EACH (i, tests)
        if (is_met(&tests.items[i], tests.items[i].from_project ? project : section))
            return true;
    return false;
}

bool key_applies(const KeyDescription *description, const Section *section,
                 const Section *project) {
    for (; description; description = description->parent)
        VEC_EACH (i, description->conditions)
            if (!any_is_met(description->conditions.items[i], section, project))
                return false;
    return true;
}
