#include "document/numbering.h"

enum { DEEPEST_NUMBERED = 4, DEFAULT_CONTENTS_DEPTH = 2, LETTERS = 26 };

typedef struct {
    Arena *arena;
    const Document *document;
    Numbering *numbering;
    Matter matter;
    size_t chapters, annexes, footnotes;
    int depth;                            // of the last heading
    size_t counts[DEEPEST_HEADING + 1];   // of the headings at each level
    Str numbers[DEEPEST_HEADING + 1];     // of the headings in force
    bool unnumbered[DEEPEST_HEADING + 1]; // the same
    size_t in_chapter[WORD_COUNT], overall[WORD_COUNT];
    Strs labels, keys;
    VEC(const Inline *) references;
    VEC(DocTarget *) listings;
    Map symbols;
} Census;

static DocTarget *add_target(Census *census, const void *address, DocTarget target) {
    target.index = census->numbering->count++;
    DocTarget *copy = arena_copy(census->arena, &target, 1, sizeof target);
    const char *key = arena_copy(census->arena, &address, 1, sizeof address);
    map_put(census->arena, &census->numbering->by_address, (Str){key, sizeof address}, copy);
    return copy;
}

const DocTarget *target_at(const Numbering *numbering, const void *address) {
    return map_get(&numbering->by_address, (Str){(const char *)&address, sizeof address});
}

const DocTarget *target_cited(const Numbering *numbering, const Inline *reference) {
    bool work = reference->kind == INLINE_CITATION;
    return map_get(work ? &numbering->by_key : &numbering->by_label, reference->text);
}

static void cite(Census *census, Str key) {
    DocTarget *work = map_get(&census->numbering->by_key, key);
    if (!work || work->number.size)
        return;
    VEC_PUSH(census->arena, census->numbering->works, work);
    work->number = str_format(census->arena, "%zu", census->numbering->works.count);
}

static void visit_text(Census *census, Inlines text) {
    VEC_EACH (i, text) {
        const Inline *item = &text.items[i];
        if (item->kind == INLINE_TEXT || item->kind == INLINE_MATH || item->kind == INLINE_BREAK)
            continue;
        if (item->kind != INLINE_FOOTNOTE) {
            VEC_PUSH(census->arena, census->references, item);
            census->numbering->has_page_references |= item->kind == INLINE_PAGE_REFERENCE;
            if (item->kind == INLINE_CITATION)
                cite(census, item->text);
        } else if (item->note && !target_at(census->numbering, item->note)) {
            Str number = str_format(census->arena, "%zu", ++census->footnotes);
            add_target(census, item->note, (DocTarget){.note = item->note, .number = number});
            census->numbering->has_footnotes = true;
            visit_text(census, *item->note);
        }
    }
}

static void visit_table(Census *census, const DocTable *table) {
    VEC_EACH (row, table->rows)
        VEC_EACH (cell, table->rows.items[row].cells)
            visit_text(census, table->rows.items[row].cells.items[cell].text);
    VEC_EACH (i, table->notes)
        visit_text(census, table->notes.items[i]);
    visit_text(census, table->source);
}

static void visit_equation(Census *census, const DocEquation *equation) {
    Arena *arena = census->arena;
    VEC_EACH (i, equation->symbols) {
        const SymbolNote *note = &equation->symbols.items[i];
        visit_text(census, note->meaning);
        Str symbol = math_plain(arena, note->symbol), meaning = text_flatten(arena, note->meaning);
        Str key = str_format(arena, "%.*s\n%.*s", SV(symbol), SV(meaning));
        if (!map_get(&census->symbols, key)) {
            map_put(arena, &census->symbols, key, note);
            VEC_PUSH(arena, census->numbering->symbols, *note);
        }
    }
    visit_text(census, equation->source);
}

// A, B, … Z, AA, AB…
static Str letters(Arena *arena, size_t count) {
    Str before = count > LETTERS ? letters(arena, (count - 1) / LETTERS) : S("");
    return str_format(arena, "%.*s%c", SV(before), (char)('A' + (count - 1) % LETTERS));
}

static Str heading_number(Census *census, int level) {
    if (level == 1 && census->matter == MATTER_ANNEXES)
        return letters(census->arena, ++census->annexes);
    if (level == 1)
        return str_format(census->arena, "%zu", ++census->chapters);
    return str_format(census->arena, "%.*s.%zu", SV(census->numbers[level - 1]),
                      ++census->counts[level]);
}

static void start_chapter(Census *census) {
    for (size_t i = 0; i < WORD_COUNT; i++)
        census->in_chapter[i] = 0;
}

static DocTarget heading_target(Census *census, int level, bool unnumbered) {
    // A level that was skipped would leave a zero in the number.
    level = level < 1 ? 1 : level > census->depth + 1 ? census->depth + 1 : level;
    level = level > DEEPEST_HEADING ? DEEPEST_HEADING : level;
    census->depth = level;
    unnumbered |=
        census->matter == MATTER_FRONT || level > DEEPEST_NUMBERED || census->unnumbered[level - 1];
    census->unnumbered[level] = unnumbered;
    census->numbers[level] = unnumbered ? S("") : heading_number(census, level);
    if (level < DEEPEST_HEADING)
        census->counts[level + 1] = 0;
    if (level == 1)
        start_chapter(census);
    FixedWord chapter = census->matter == MATTER_ANNEXES ? WORD_ANNEX : WORD_CHAPTER;
    return (DocTarget){.number = census->numbers[level],
                       .word = level == 1 ? chapter : WORD_SECTION,
                       .level = level,
                       .outlined = true};
}

static DocTarget counted_target(Census *census, FixedWord word, bool numbered) {
    DocTarget target = {.word = word};
    Str chapter = census->numbers[1];
    if (numbered && census->document->style.numbers_by_chapter && chapter.size &&
        word != WORD_SHEET)
        target.number =
            str_format(census->arena, "%.*s.%zu", SV(chapter), ++census->in_chapter[word]);
    else if (numbered)
        target.number = str_format(census->arena, "%zu", ++census->overall[word]);
    return target;
}

// False for a block that has no number or title of its own.
static bool describe(Census *census, const Block *block, DocTarget *target) {
    switch (block->kind) {
    case BLOCK_HEADING:
        *target = heading_target(census, block->level, block->unnumbered);
        return true;
    case BLOCK_DIVIDER:
        *target = block->level > 0 ? heading_target(census, 1, block->unnumbered)
                                   : (DocTarget){.word = WORD_SECTION, .outlined = true};
        return true;
    case BLOCK_LISTING:
        if (block->text.count)
            *target = heading_target(census, 1, true);
        return block->text.count;
    case BLOCK_EQUATION:
        visit_equation(census, &block->equation);
        *target = counted_target(census, WORD_EQUATION, !block->unnumbered);
        return true;
    case BLOCK_TABLE:
        visit_table(census, block->table);
        *target = counted_target(census, WORD_TABLE, block->text.count && !block->unnumbered);
        return true;
    case BLOCK_FIGURE:
        visit_text(census, block->figure.source);
        *target = counted_target(census, WORD_FIGURE, block->text.count && !block->unnumbered);
        return true;
    case BLOCK_SHEET:
        *target = counted_target(census, WORD_SHEET, true);
        target->number = block->figure.code.size ? block->figure.code : target->number;
        target->level = census->depth ? 2 : 1;
        target->outlined = block->text.count;
        return true;
    case BLOCK_MATTER:
        census->matter = block->matter;
        return false;
    case BLOCK_PARAGRAPH:
    case BLOCK_LIST:
    case BLOCK_GROUP:
    case BLOCK_CALLOUT:
    case BLOCK_CODE:
    case BLOCK_RULE:
    case BLOCK_COVER:
    case BLOCK_KEY_FIGURES:
    case BLOCK_SIGNATURES:
    case BLOCK_PAGE_BREAK:
        break;
    }
    return false;
}

static void visit_blocks(Census *census, Blocks blocks) {
    Numbering *numbering = census->numbering;
    VEC_EACH (i, blocks) {
        const Block *block = blocks.items[i];
        visit_text(census, block->text);
        // A reference to a block with no number gives that of its section.
        DocTarget found = {.number = census->numbers[census->depth], .word = WORD_SECTION};
        if (describe(census, block, &found) || block->label.size) {
            found.block = block;
            found.order = numbering->blocks.count;
            DocTarget *target = add_target(census, block, found);
            VEC_PUSH(census->arena, numbering->blocks, target);
            if (block->kind == BLOCK_LISTING)
                VEC_PUSH(census->arena, census->listings, target);
            if (block->label.size && !map_get(&numbering->by_label, block->label)) {
                map_put(census->arena, &numbering->by_label, block->label, target);
                VEC_PUSH(census->arena, census->labels, block->label);
            }
        }
        visit_blocks(census, block->children);
    }
}

static void check_references(const Census *census, Diagnostics *diagnostics) {
    VEC_EACH (i, census->references) {
        const Inline *item = census->references.items[i];
        if (target_cited(census->numbering, item))
            continue;
        bool work = item->kind == INLINE_CITATION;
        diag_error(diagnostics, item->span, "%s «%.*s»",
                   work ? "la bibliografía no tiene la obra" : "el documento no tiene la etiqueta",
                   SV(item->text));
        diag_suggest(diagnostics, item->text, work ? census->keys : census->labels);
    }
}

static void add_works(Census *census) {
    VEC_EACH (i, census->document->works) {
        const CitedWork *work = &census->document->works.items[i];
        if (map_get(&census->numbering->by_key, work->key))
            continue;
        map_put(census->arena, &census->numbering->by_key, work->key,
                add_target(census, work, (DocTarget){.work = work}));
        VEC_PUSH(census->arena, census->keys, work->key);
    }
}

const Numbering *number_document(Arena *arena, const Document *document, Diagnostics *diagnostics) {
    Numbering *numbering = NEW(arena, Numbering);
    numbering->style = &document->style;
    Census census = {arena, document, numbering};
    add_works(&census);
    visit_blocks(&census, document->blocks);
    VEC_EACH (i, document->works)
        if (document->works.items[i].always)
            cite(&census, document->works.items[i].key);
    check_references(&census, diagnostics);
    VEC_EACH (i, census.listings)
        if (listing_is_empty(numbering, census.listings.items[i]->block))
            census.listings.items[i]->outlined = false;
    return numbering;
}

static bool is_contents(Listing listing) {
    return listing == LISTING_CONTENTS || listing == LISTING_FOLIOS;
}

bool target_is_listed(const DocTarget *target, Listing listing, int depth) {
    static const BlockKind KINDS[] = {[LISTING_TABLES] = BLOCK_TABLE,
                                      [LISTING_FIGURES] = BLOCK_FIGURE,
                                      [LISTING_EQUATIONS] = BLOCK_EQUATION,
                                      [LISTING_SHEETS] = BLOCK_SHEET};
    const Block *block = target->block;
    if (block->unlisted || !block->text.count)
        return false;
    if (!is_contents(listing))
        return listing < COUNT_OF(KINDS) && block->kind == KINDS[listing] && target->number.size;
    return target->outlined && target->level <= (depth ? depth : DEFAULT_CONTENTS_DEPTH) &&
           !(block->kind == BLOCK_LISTING && is_contents(block->listing));
}

bool listing_is_empty(const Numbering *numbering, const Block *listing) {
    if (listing->listing == LISTING_SYMBOLS)
        return !numbering->symbols.count;
    if (listing->listing == LISTING_BIBLIOGRAPHY)
        return !numbering->works.count;
    VEC_EACH (i, numbering->blocks)
        if (target_is_listed(numbering->blocks.items[i], listing->listing, listing->level))
            return false;
    return true;
}
