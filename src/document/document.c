#include "document/document.h"

Inlines text_plain(Arena *arena, Str text) {
    if (!text.size)
        return (Inlines){0};
    // Most cells of most tables are one run, so no room is kept for more.
    Inline *run = NEW(arena, Inline);
    run->text = text;
    return (Inlines){run, 1, 1};
}

void text_add(Arena *arena, Inlines *text, Str words, unsigned marks) {
    if (words.size)
        text_add_inline(arena, text, (Inline){INLINE_TEXT, marks, words});
}

void text_add_inline(Arena *arena, Inlines *text, Inline item) {
    if (text->capacity)
        VEC_PUSH(arena, *text, item);
    else
        *text = (Inlines){arena_copy(arena, &item, 1, sizeof item), 1, 1};
}

Str text_flatten(Arena *arena, Inlines text) {
    if (text.count == 1 && text.items[0].kind == INLINE_TEXT)
        return text.items[0].text;
    Buffer flat = {arena};
    VEC_EACH (i, text) {
        const Inline *item = &text.items[i];
        if (item->kind == INLINE_TEXT)
            buffer_add(&flat, item->text);
        else if (item->kind == INLINE_MATH)
            buffer_add(&flat, math_plain(arena, item->math));
        else if (item->kind == INLINE_BREAK)
            buffer_add_byte(&flat, ' ');
    }
    return buffer_str(&flat);
}

DocTable *doc_table_create(Arena *arena, size_t columns) {
    DocTable *table = NEW(arena, DocTable);
    table->columns = columns;
    table->aligns = NEW_ARRAY(arena, ColumnAlign, columns);
    return table;
}

DocRow *doc_table_row(Arena *arena, DocTable *table, RowStyle style) {
    DocRow row = {{NEW_ARRAY(arena, DocCell, table->columns), 0, table->columns}, style};
    VEC_PUSH(arena, table->rows, row);
    return &VEC_LAST(table->rows);
}

DocCell *doc_table_cell(Arena *arena, DocTable *table, Inlines text) {
    DocRow *row = &VEC_LAST(table->rows);
    VEC_PUSH(arena, row->cells, (DocCell){text});
    return &VEC_LAST(row->cells);
}

Block *blocks_add(Arena *arena, Blocks *blocks, Block block) {
    Block *copy = arena_copy(arena, &block, 1, sizeof block);
    VEC_PUSH(arena, *blocks, copy);
    return copy;
}

Document *document_create(Arena *arena) {
    Document *document = NEW(arena, Document);
    document->style = style_default();
    return document;
}
