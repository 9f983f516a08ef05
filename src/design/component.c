#include "design/component.h"

#include "ledger/vocabulary.h"

Component *upstream_of(const Component *component) {
    return component->upstream.count > 0 ? component->upstream.items[0] : NULL;
}

Component *downstream_of(const Component *component) {
    return component->downstream.count > 0 ? component->downstream.items[0] : NULL;
}

void declare_work(const Component *component, Work work) {
    if (!input_flag(component->keys, "existente"))
        works_add(component->design->works, work);
}

Noun type_noun(const Design *design, const ComponentType *type) {
    return vocabulary_noun(design->ledger, type->name, type->noun);
}

const char *type_label(const Design *design, const ComponentType *type) {
    return vocabulary_label(design->ledger, type->name, type->label);
}

const char *component_caption(const Component *component, const char *subject) {
    return str_format(component->design->arena, "%.*s: %s", SV(component->scope->title), subject)
        .data;
}

const char *tank_phrase(const Design *design, const char *pattern) {
    return noun_phrase(design->arena, vocabulary_tank(design->ledger), pattern);
}
