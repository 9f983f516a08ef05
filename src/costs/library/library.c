#include "costs/library/library.h"

#include "costs/library/format.h"

static void list_definitions(Costing *costing, const LibraryFile *file, const char *key, Map *map,
                             Strs *names) {
    const Node *node = input_node(file->keys, key);
    if (!node || node->kind == NODE_EMPTY)
        return;
    if (node->kind != NODE_MAP) {
        diag_error(costing->diagnostics, node->span, "«%s» espera un nombre para cada una", key);
        diag_hint(costing->diagnostics, "escriba «nombre:» y, debajo y con sangría, sus claves");
        return;
    }
    VEC_EACH (i, node->children) {
        const Node *child = node->children.items[i];
        if (map_get(map, child->key))
            continue;
        Definition definition = {child->key, file, child};
        map_put(costing->arena, map, child->key,
                arena_copy(costing->arena, &definition, 1, sizeof definition));
        VEC_PUSH(costing->arena, *names, child->key);
    }
}

static const Currency *file_currency(const Costing *costing, const Section *keys) {
    Str code = peek_text(keys, "moneda");
    const Currency *currency = currency_find(code);
    if (!currency && code.size > 0) {
        diag_error(costing->diagnostics, input_span(keys, "moneda"),
                   "«%.*s» no es una moneda conocida", SV(code));
        diag_suggest(costing->diagnostics, code, currency_codes(costing->arena));
    }
    return currency ? currency : project_currency(costing->ledger->units);
}

static void load_file(Costing *costing, FileRoot root, Str name) {
    Str path = str_format(costing->arena, "partidas/%.*s.yaml", SV(name));
    const Source *source = files_text_in(costing->reader->files, root, path);
    const Node *node = files_yaml(costing->reader->files, source);
    Library *library = costing->library;
    library->unreadable |= source && !node;
    if (!node)
        return;
    LibraryFile *file = NEW(costing->arena, LibraryFile);
    file->keys = section_read(costing->reader, node, LIBRARY_FILE_KEYS, NULL);
    file->currency = file_currency(costing, file->keys);
    file->source = peek_text(file->keys, "fuente");
    file->assumed = peek_flag(file->keys, "supuesto");
    file->built_in = root == ROOT_BUILT_IN;
    VEC_PUSH(costing->arena, library->files, file);
    list_definitions(costing, file, "obras", &library->kinds, &library->kind_names);
    list_definitions(costing, file, "partidas", &library->items, &library->item_names);
}

Library *library_of(Costing *costing) {
    static const FileRoot ROOTS[] = {ROOT_PROJECT, ROOT_OVERRIDES, ROOT_BUILT_IN};
    if (costing->library)
        return costing->library;
    costing->library = NEW(costing->arena, Library);
    Strs names = files_list(costing->reader->files, S("partidas"), ".yaml");
    for (size_t root = 0; root < COUNT_OF(ROOTS); root++)
        VEC_EACH (i, names)
            load_file(costing, ROOTS[root], names.items[i]);
    return costing->library;
}

static const Definition *opened(const Costing *costing, Definition *definition, const Key *keys) {
    if (definition && !definition->keys)
        definition->keys = section_read(costing->reader, definition->node, keys, NULL);
    return definition;
}

const Definition *library_item(Costing *costing, Str name) {
    return opened(costing, map_get(&library_of(costing)->items, name), LIBRARY_ITEM_KEYS);
}

const Definition *needed_item(Costing *costing, Str name, Span span) {
    const Definition *definition = library_item(costing, name);
    if (!definition) {
        diag_error(costing->diagnostics, span, "la biblioteca no tiene la partida «%.*s»",
                   SV(name));
        diag_suggest(costing->diagnostics, name, library_of(costing)->item_names);
    }
    return definition;
}

const Definition *library_kind(Costing *costing, Str name) {
    return opened(costing, map_get(&library_of(costing)->kinds, name), LIBRARY_KIND_KEYS);
}

Str library_index_text(Costing *costing, Str index, const char *column) {
    const Library *library = library_of(costing);
    VEC_EACH (i, library->files) {
        Sections rows = input_rows(library->files.items[i]->keys, "indices");
        VEC_EACH (j, rows)
            if (str_equal(peek_text(rows.items[j], "indice"), index))
                return peek_text(rows.items[j], column);
    }
    return S("");
}
