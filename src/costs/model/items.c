#include "costs/model/items.h"

Item *item_add(Costing *costing, Item *parent, Item draft) {
    Arena *arena = costing->arena;
    Item *item = arena_copy(arena, &draft, 1, sizeof draft);
    item->parent = parent;
    item->level = parent ? parent->level + 1 : 0;
    Scope *scope = scope_keyed(costing->scope, item->key, item->description);
    if (item->row)
        scope->title = str_format(arena, "%.*s %.*s", SV(item->code), SV(item->description));
    scope->span = item->span.source ? item->span : scope->span;
    item->scope = scope;
    if (map_get(&costing->item_by_key, item->key))
        cannot(scope, "hay dos partidas con el nombre «%.*s»", SV(item->key));
    map_put(arena, &costing->item_by_key, item->key, item);
    if (parent)
        VEC_PUSH(arena, parent->children, item);
    else
        VEC_PUSH(arena, costing->chapters, item);
    return item;
}

static void list_branch(Costing *costing, Items items) {
    VEC_EACH (i, items) {
        Item *item = items.items[i];
        item->number = costing->items.count;
        VEC_PUSH(costing->arena, costing->items, item);
        list_branch(costing, item->children);
    }
}

void list_items(Costing *costing) {
    list_branch(costing, costing->chapters);
}

Item *item_named(Costing *costing, Str key, Span span) {
    Item *item = map_get(&costing->item_by_key, key);
    if (item)
        return item;
    diag_error(costing->diagnostics, span, "el presupuesto no tiene la partida «%.*s»", SV(key));
    Strs keys = {0};
    VEC_EACH (i, costing->items) {
        const Item *other = costing->items.items[i];
        if (str_equal(other->code, key)) {
            diag_hint(costing->diagnostics,
                      "el código de una partida generada cambia con el diseño; escriba su "
                      "nombre, «%.*s»",
                      SV(other->key));
            return NULL;
        }
        VEC_PUSH(costing->arena, keys, other->key);
    }
    diag_suggest(costing->diagnostics, key, keys);
    return NULL;
}

bool is_under(const Item *item, const Item *heading) {
    while (item && item != heading)
        item = item->parent;
    return item;
}

void put_item(Table *table, const Item *item) {
    Row *row = table_row(table, item->scope);
    row->style = item->heading ? ROW_HEADING : ROW_PLAIN;
    row->level = item->level;
    put_text(table, item->code);
    put_text(table, item->description);
}
