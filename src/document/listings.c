#include "document/listings.h"

#include "base/words.h"

#include <stdlib.h>

DocTargets listing_entries(Arena *arena, const Numbering *numbering, const Block *listing) {
    DocTargets entries = {0};
    VEC_EACH (i, numbering->blocks)
        if (target_is_listed(numbering->blocks.items[i], listing->listing, listing->level))
            VEC_PUSH(arena, entries, numbering->blocks.items[i]);
    return entries;
}

DocTargets divider_entries(Arena *arena, const Numbering *numbering, const Block *divider) {
    const DocTarget *head = target_at(numbering, divider);
    DocTargets all = numbering->blocks, entries = {0};
    for (size_t i = head->order + 1; i < all.count; i++) {
        if (all.items[i]->outlined && all.items[i]->level <= head->level)
            break;
        if (target_is_listed(all.items[i], LISTING_CONTENTS, head->level + 1))
            VEC_PUSH(arena, entries, all.items[i]);
    }
    return entries;
}

Inlines listed_title(Arena *arena, const DocTarget *target) {
    Inlines text = target->block->text, title = {0};
    VEC_EACH (i, text)
        if (text.items[i].kind != INLINE_FOOTNOTE)
            text_add_inline(arena, &title, text.items[i]);
    return title;
}

typedef struct {
    Str key;
    size_t index;
} SortKey;

static int compare_keys(const void *left, const void *right) {
    const SortKey *a = left, *b = right;
    int order = str_compare(a->key, b->key);
    return order ? order : (a->index > b->index) - (a->index < b->index);
}

// Whether an earlier note of the same key says the same, with more words or with fewer.
static bool repeats_a_meaning(Arena *arena, const SymbolNote *notes, const SortKey *keys,
                              size_t index) {
    enum { MOST_COMPARED = 20 };
    Str meaning = text_flatten(arena, notes[keys[index].index].meaning);
    for (size_t i = index;
         i > 0 && index - i < MOST_COMPARED && str_equal(keys[i - 1].key, keys[index].key); i--) {
        Str other = text_flatten(arena, notes[keys[i - 1].index].meaning);
        if (str_starts_with(meaning, other) || str_starts_with(other, meaning))
            return true;
    }
    return false;
}

SymbolNotes listed_symbols(Arena *arena, const Numbering *numbering) {
    const SymbolNote *notes = numbering->symbols.items;
    size_t count = numbering->symbols.count;
    SortKey *keys = NEW_ARRAY(arena, SortKey, count);
    for (size_t i = 0; i < count; i++) {
        Str symbol = math_plain(arena, notes[i].symbol);
        keys[i] = (SortKey){str_format(arena, "%.*s %.*s %.*s", SV(fold(arena, symbol)), SV(symbol),
                                       SV(notes[i].unit)),
                            i};
    }
    qsort(keys, count, sizeof *keys, compare_keys);
    SymbolNote *sorted = NEW_ARRAY(arena, SymbolNote, count);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const SymbolNote *note = &notes[keys[i].index];
        if (repeats_a_meaning(arena, notes, keys, i))
            continue;
        if (i == 0 || !str_equal(keys[i].key, keys[i - 1].key))
            sorted[kept++] = (SymbolNote){.symbol = note->symbol, .unit = note->unit};
        else
            text_add(arena, &sorted[kept - 1].meaning, S("; "), 0);
        VEC_EACH (j, note->meaning)
            VEC_PUSH(arena, sorted[kept - 1].meaning, note->meaning.items[j]);
    }
    return (SymbolNotes){sorted, kept, count};
}
