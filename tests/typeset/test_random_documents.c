// Documents of any blocks in any order and nesting, in any style, come out as a PDF with every
// paragraph printed exactly once.
#include "output/pdf/pdf.h"
#include "support/proof.h"

#include <stdlib.h>

typedef struct {
    Draft *draft;
    size_t paragraphs;
} Maker;

static size_t below(Draft *draft, size_t limit) {
    return (size_t)random_between(&draft->seed, 0, (double)limit);
}

static const Math *any_math(Draft *draft, int depth) {
    Arena *arena = draft->arena;
    if (depth == 0)
        return draft_math(draft, below(draft, 9) ? "Q_b + 1234.5 [l/s] * η" : "");
    const Math *a = any_math(draft, depth - 1),
               *b = any_math(draft, (int)below(draft, (size_t)depth));
    Math *list = below(draft, 4) ? math_row(arena) : math_cases(arena);
    const Math *options[] = {
        math_fraction(arena, a, b), math_radical(arena, a, NULL), math_scripts(arena, a, b, b),
        math_fenced(arena, (Fence)below(draft, FENCE_FLOOR + 1), a), draft_math(draft, "=")};
    for (size_t i = below(draft, 3); i > 0; i--)
        math_add(arena, list, options[below(draft, COUNT_OF(options))]);
    return list;
}

static Inlines any_text(Draft *draft, bool notes) {
    static const char *const ODD[] = {"",          " ",       "\n\t", "\xFF\xC3", "\u00AD\u200B",
                                      "a-b/c_d.e", "1\u00A0", "-",    "😀"};
    Inlines text = {0};
    for (size_t i = below(draft, 4); i > 0; i--) {
        Inline item = {INLINE_TEXT, 1U << below(draft, 16) & 0x1FF,
                       draft_prose(draft, below(draft, 4))};
        size_t pick = below(draft, 12);
        if (pick < 3)
            item.text = str_from(ODD[below(draft, COUNT_OF(ODD))]);
        else if (pick == 3)
            item = (Inline){INLINE_MATH, .math = any_math(draft, 2)};
        else if (pick == 4)
            item = (Inline){INLINE_BREAK};
        else if (pick == 5 && notes)
            item = (Inline){INLINE_FOOTNOTE,
                            .note = arena_copy(draft->arena, (Inlines[]){any_text(draft, false)}, 1,
                                               sizeof text)};
        text_add_inline(draft->arena, &text, item);
    }
    return text;
}

static const DocTable *any_table(Draft *draft) {
    DocTable *table = doc_table_create(draft->arena, below(draft, 14));
    table->header_rows = below(draft, 3);
    table->indented_column = below(draft, 3);
    table->source = any_text(draft, true);
    for (size_t row = below(draft, 7); row > 0; row--) {
        doc_table_row(draft->arena, table, (RowStyle)below(draft, ROW_TOTAL + 1))->level =
            (int)below(draft, 4);
        for (size_t cell = below(draft, 15); cell > 0; cell--) {
            Inlines text = below(draft, 6) ? draft_text(draft, "-1234.5") : any_text(draft, true);
            *doc_table_cell(draft->arena, table, text) =
                (DocCell){text, (uint16_t)below(draft, 3), (uint16_t)below(draft, 3),
                          (ColumnAlign)below(draft, 5)};
        }
    }
    return table;
}

static void add_any(Maker *maker, Blocks *blocks, int depth) {
    Draft *draft = maker->draft;
    Arena *arena = draft->arena;
    BlockKind kind =
        below(draft, 3) ? (BlockKind)below(draft, BLOCK_PAGE_BREAK + 1) : BLOCK_PARAGRAPH;
    Block *block = blocks_add(
        arena, blocks,
        (Block){kind, any_text(draft, true), .level = (int)below(draft, 8), .keep_together = true});
    if (kind == BLOCK_PARAGRAPH)
        text_add(arena, &block->text, str_format(arena, " #%zu#", maker->paragraphs++), 0);
    if (kind == BLOCK_LIST || kind == BLOCK_GROUP || kind == BLOCK_CALLOUT || kind == BLOCK_DIVIDER)
        for (size_t i = depth < 4 ? below(draft, 4) : 0; i > 0; i--)
            add_any(maker, &block->children, depth + 1);
    if (kind == BLOCK_EQUATION) {
        for (size_t i = below(draft, 4); i > 0; i--)
            VEC_PUSH(arena, block->equation.lines, any_math(draft, 5));
        for (size_t i = below(draft, 3); i > 0; i--)
            VEC_PUSH(arena, block->equation.symbols,
                     (SymbolNote){any_math(draft, 1), any_text(draft, true), S("m")});
    }
    if (kind == BLOCK_TABLE)
        block->table = any_table(draft);
    if (kind == BLOCK_FIGURE || kind == BLOCK_SHEET)
        block->figure.drawing =
            drawing_create(arena, (double)below(draft, 900), (double)below(draft, 900));
    if (kind == BLOCK_COVER)
        block->cover = NEW(arena, DocCover);
    for (size_t i = kind == BLOCK_KEY_FIGURES || kind == BLOCK_SIGNATURES ? below(draft, 8) : 0;
         i > 0; i--)
        VEC_PUSH(arena, block->facts, (Fact){S("Costo"), draft_prose(draft, below(draft, 2))});
    if (kind == BLOCK_LISTING)
        block->listing = (Listing)below(draft, LISTING_BIBLIOGRAPHY + 1);
    if (kind == BLOCK_MATTER)
        block->matter = (Matter)below(draft, MATTER_ANNEXES + 1);
}

static void every_paragraph_is_printed_once(void **state) {
    (void)state;
    const char *rounds = getenv("CAUDAL_ROUNDS"); // for a longer search
    for (uint64_t seed = 1; seed <= (rounds ? strtoul(rounds, NULL, 10) : 25); seed++) {
        Arena *arena = arena_create();
        Maker maker = {draft_create(arena)};
        Draft *draft = maker.draft;
        DocStyle *style = &draft->document->style;
        draft->seed = seed;
        style->margin_left = style->margin_right = random_between(&draft->seed, 30, 170);
        style->margin_top = style->margin_bottom = random_between(&draft->seed, 30, 170);
        style->body_size = style->table_size = style->note_size =
            random_between(&draft->seed, 6, 18);
        style->chapters_on_new_page = seed % 2;
        style->folios = seed % 3;
        for (int i = 0; i < 40; i++)
            add_any(&maker, &draft->document->blocks, 0);
        Proof proof = draft_proof(draft);
        for (size_t i = 0; i < maker.paragraphs; i++)
            if (proof_count(&proof, str_format(arena, "#%zu#", i).data) != 1)
                fail_msg("seed %d: paragraph %zu", (int)seed, i);
        assert_true(
            pdf_render(arena, draft->document, draft_fonts(draft), (Str){0}, &draft->diagnostics)
                .size > 0);
        arena_destroy(arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_paragraph_is_printed_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
