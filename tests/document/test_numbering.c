// Numbers, references and lists, as any writer gets them: with no fonts and no pages.
#include "document/listings.h"
#include "document/references.h"
#include "support/testing.h"

typedef struct {
    Arena *arena;
    Document *document;
    Diagnostics diagnostics;
    const Numbering *numbering;
} Manuscript;

static Manuscript begin(Arena *arena) {
    return (Manuscript){arena, document_create(arena), {.arena = arena}};
}

// Its title is its label too.
static Block *add(Manuscript *m, Block block, const char *title) {
    block.label = str_from(title);
    block.text = text_plain(m->arena, block.label);
    if (block.kind == BLOCK_TABLE)
        block.table = doc_table_create(m->arena, 1);
    return blocks_add(m->arena, &m->document->blocks, block);
}

static Block *heading(Manuscript *m, int level, const char *title) {
    return add(m, (Block){BLOCK_HEADING, .level = level}, title);
}

static void start_matter(Manuscript *m, Matter matter) {
    add(m, (Block){BLOCK_MATTER, .matter = matter}, "");
}

static void refer(const Manuscript *m, Block *block, InlineKind kind, const char *label) {
    text_add_inline(m->arena, &block->text, (Inline){kind, .text = str_from(label)});
}

static void number(Manuscript *m) {
    m->numbering = number_document(m->arena, m->document, &m->diagnostics);
}

static Str reads(const Manuscript *m, InlineKind kind, const char *label) {
    return reference_text(m->arena, m->numbering, &(Inline){kind, .text = str_from(label)});
}

static Str titles(const Manuscript *m, DocTargets targets) {
    Strs all = {0};
    VEC_EACH (i, targets)
        VEC_PUSH(m->arena, all, outline_title(m->arena, m->numbering, targets.items[i]));
    return str_join(m->arena, all, S("|"));
}

static Str listed(const Manuscript *m, Listing listing, int depth) {
    Block block = {BLOCK_LISTING, .level = depth, .listing = listing};
    return titles(m, listing_entries(m->arena, m->numbering, &block));
}

static Manuscript short_report(Arena *arena) {
    Manuscript m = begin(arena);
    start_matter(&m, MATTER_FRONT);
    add(&m, (Block){BLOCK_LISTING, .listing = LISTING_CONTENTS}, "Índice");
    add(&m, (Block){BLOCK_LISTING, .listing = LISTING_EQUATIONS}, "Ecuaciones");
    add(&m, (Block){BLOCK_LISTING, .listing = LISTING_BIBLIOGRAPHY}, "Bibliografía");
    heading(&m, 1, "Resumen");
    start_matter(&m, MATTER_MAIN);
    heading(&m, 1, "Demanda");
    add(&m, (Block){BLOCK_TABLE}, "Censos");
    heading(&m, 1, "Bombeo");
    heading(&m, 3, "Potencia");
    add(&m, (Block){BLOCK_PARAGRAPH}, "Párrafo");
    add(&m, (Block){BLOCK_TABLE}, "");
    add(&m, (Block){BLOCK_TABLE}, "Bombas");
    add(&m, (Block){BLOCK_FIGURE}, "Curva");
    add(&m, (Block){BLOCK_EQUATION}, "Carga");
    heading(&m, 3, "Motor");
    start_matter(&m, MATTER_ANNEXES);
    heading(&m, 1, "Aforos");
    add(&m, (Block){BLOCK_TABLE}, "Lecturas");
    add(&m, (Block){BLOCK_SHEET, .figure.code = S("PL-01")}, "Planta");
    return m;
}

static void the_contents_skip_no_level_and_name_no_empty_list(void **state) {
    Manuscript m = short_report(*state);
    number(&m);
    assert_str(
        listed(&m, LISTING_CONTENTS, 0),
        "Ecuaciones|Resumen|1. Demanda|2. Bombeo|2.1 Potencia|Anexo\u00A0A. Aforos|PL-01 Planta");
    assert_contains(listed(&m, LISTING_CONTENTS, 3), "2.1 Potencia|2.1.1 Motor|");
}

static void tables_are_counted_by_chapter_or_throughout(void **state) {
    Manuscript m = short_report(*state);
    number(&m);
    assert_str(listed(&m, LISTING_TABLES, 0), "1.1 Censos|2.1 Bombas|A.1 Lecturas");
    assert_str(listed(&m, LISTING_FIGURES, 0), "2.1 Curva");
    m.document->style.numbers_by_chapter = false;
    number(&m);
    assert_str(listed(&m, LISTING_TABLES, 0), "1 Censos|2 Bombas|3 Lecturas");
}

static void a_reference_reads_as_what_it_points_at(void **state) {
    Manuscript m = short_report(*state);
    number(&m);
    assert_str(reads(&m, INLINE_REFERENCE, "Bombas"), "2.1");
    assert_str(reads(&m, INLINE_NAME_REFERENCE, "Bombas"), "cuadro\u00A02.1");
    assert_str(reads(&m, INLINE_NAME_REFERENCE, "Carga"), "ecuación\u00A0(2.1)");
    assert_str(reads(&m, INLINE_NAME_REFERENCE, "Aforos"), "anexo\u00A0A");
    assert_str(reads(&m, INLINE_NAME_REFERENCE, "Párrafo"), "sección\u00A02.1");
    assert_str(reads(&m, INLINE_REFERENCE, "Resumen"), "«Resumen»");
    assert_str(reads(&m, INLINE_PAGE_REFERENCE, "Bombas"), "");
}

static void annexes_go_on_past_z(void **state) {
    Manuscript m = begin(*state);
    start_matter(&m, MATTER_ANNEXES);
    for (int i = 1; i <= 28; i++)
        heading(&m, 1, str_format(*state, "%d", i).data);
    number(&m);
    assert_str(reads(&m, INLINE_REFERENCE, "26"), "Z");
    assert_str(reads(&m, INLINE_REFERENCE, "28"), "AB");
}

static void a_divider_lists_its_own_part(void **state) {
    Manuscript m = begin(*state);
    const Block *divider = add(&m, (Block){BLOCK_DIVIDER, .level = 1}, "Memoria");
    Block *section = heading(&m, 2, "Notas al ");
    refer(&m, section, INLINE_NAME_REFERENCE, "Costos");
    heading(&m, 3, "Detalle");
    heading(&m, 1, "Costos");
    heading(&m, 2, "Metrados");
    number(&m);
    assert_str(titles(&m, divider_entries(*state, m.numbering, divider)),
               "1.1 Notas al capítulo\u00A02");
}

static void works_and_footnotes_are_numbered_as_they_come(void **state) {
    Manuscript m = begin(*state);
    CitedWork works[] = {{S("alfa")}, {S("beta"), .always = true}, {S("gamma")}, {S("delta")}};
    for (size_t i = 0; i < COUNT_OF(works); i++)
        VEC_PUSH(m.arena, m.document->works, works[i]);
    Block *title = heading(&m, 1, "Fuentes"), note = {0};
    refer(&m, &note, INLINE_CITATION, "gamma");
    text_add_inline(m.arena, &title->text, (Inline){INLINE_FOOTNOTE, .note = &note.text});
    Block *paragraph = add(&m, (Block){BLOCK_PARAGRAPH}, "");
    refer(&m, paragraph, INLINE_CITATION, "alfa");
    refer(&m, paragraph, INLINE_CITATION, "gamma");
    number(&m);
    assert_str(reads(&m, INLINE_CITATION, "gamma"), "[1]");
    assert_str(reads(&m, INLINE_CITATION, "alfa"), "[2]");
    assert_str(reads(&m, INLINE_CITATION, "beta"), "[3]");
    assert_int_equal(m.numbering->works.count, 3);
    const DocTarget *footnote = target_at(m.numbering, &note.text),
                    *chapter = target_at(m.numbering, title);
    assert_str(footnote->number, "1");
    assert_int_equal(listed_title(m.arena, chapter).count, 1);

    // Four works, the footnote and the heading, each with an index of its own.
    unsigned indexes = 1U << footnote->index | 1U << chapter->index;
    VEC_EACH (i, m.document->works)
        indexes |= 1U << target_at(m.numbering, &m.document->works.items[i])->index;
    assert_int_equal(m.numbering->count, 6);
    assert_int_equal(indexes, 0x3F);
}

static void symbols_are_sorted_and_their_meanings_joined(void **state) {
    static const char *const NOTES[][3] = {{"η", "eficiencia", ""},
                                           {"Q", "caudal", "l/s"},
                                           {"D", "diámetro", "mm"},
                                           {"Q", "caudal medio", "l/s"},
                                           {"Q", "aforo", "l/s"}};
    Manuscript m = begin(*state);
    Block *block = add(&m, (Block){BLOCK_EQUATION}, "");
    for (size_t i = 0; i < COUNT_OF(NOTES); i++)
        VEC_PUSH(m.arena, block->equation.symbols,
                 (SymbolNote){math_symbol(m.arena, str_from(NOTES[i][0])),
                              text_plain(m.arena, str_from(NOTES[i][1])), str_from(NOTES[i][2])});
    number(&m);
    SymbolNotes symbols = listed_symbols(m.arena, m.numbering);
    assert_int_equal(symbols.count, 3);
    assert_str(text_flatten(m.arena, symbols.items[0].meaning), "diámetro");
    assert_str(text_flatten(m.arena, symbols.items[1].meaning), "caudal; aforo");
    assert_str(text_flatten(m.arena, symbols.items[2].meaning), "eficiencia");
}

static void unknown_labels_and_works_are_all_reported(void **state) {
    Manuscript m = begin(*state);
    heading(&m, 1, "bombeo");
    Block *paragraph = add(&m, (Block){BLOCK_PARAGRAPH}, "");
    refer(&m, paragraph, INLINE_REFERENCE, "bonbeo");
    refer(&m, paragraph, INLINE_CITATION, "nadie");
    number(&m);
    Str messages = diag_render(&m.diagnostics);
    assert_contains(messages, "no tiene la etiqueta «bonbeo»");
    assert_contains(messages, "«bombeo»");
    assert_contains(messages, "no tiene la obra «nadie»");
    assert_str(reads(&m, INLINE_REFERENCE, "bonbeo"), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_contents_skip_no_level_and_name_no_empty_list),
        ARENA_TEST(tables_are_counted_by_chapter_or_throughout),
        ARENA_TEST(a_reference_reads_as_what_it_points_at),
        ARENA_TEST(annexes_go_on_past_z),
        ARENA_TEST(a_divider_lists_its_own_part),
        ARENA_TEST(works_and_footnotes_are_numbered_as_they_come),
        ARENA_TEST(symbols_are_sorted_and_their_meanings_joined),
        ARENA_TEST(unknown_labels_and_works_are_all_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
