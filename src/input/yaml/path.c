#include "input/yaml/path.h"

// key_form() gives «ano» for what is declared as «anio».
static Str declared_form(Arena *arena, Str key) {
    Strs words = str_split(arena, key_form(arena, key), '_');
    VEC_EACH (i, words) {
        if (str_is(words.items[i], "ano"))
            words.items[i] = S("anio");
        else if (str_is(words.items[i], "anos"))
            words.items[i] = S("anios");
    }
    return str_join(arena, words, S("_"));
}

// The first, so that what an alias repeats is found where it is written.
static size_t child_holding(const Node *node, Span span) {
    VEC_EACH (i, node->children) {
        const Node *child = node->children.items[i];
        if (span_holds(child->key_span, span) || span_holds(child->span, span))
            return i;
    }
    return MAP_ABSENT;
}

static KeyPlace locate(Arena *arena, const void *root, Span span) {
    Buffer path = {arena};
    const Node *node = root;
    bool whole_file = span.offset == 0 && span.size == 0;
    while (!whole_file) {
        size_t index = child_holding(node, span);
        if (index == MAP_ABSENT)
            break;
        const Node *child = node->children.items[index];
        Str name = declared_form(arena, child->key);
        if (node->kind == NODE_LIST)
            buffer_format(&path, "[%zu]", index + 1);
        else if (node->key.size == 0 || !str_is(name, "valor"))
            buffer_format(&path, "%s%.*s", path.size > 0 ? "." : "", SV(name));
        node = child;
    }
    return (KeyPlace){.path = buffer_str(&path)};
}

void yaml_guide(Diagnostics *diagnostics, const Node *root, Str prefix) {
    if (root)
        diag_guide(diagnostics, (SourceGuide){.region.source = root->span.source,
                                              .path = prefix,
                                              .locate = locate,
                                              .data = root});
}
