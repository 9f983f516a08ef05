#include "typeset/typeset.h"

#include "typeset/blocks/blocks.h"
#include "typeset/pages/pages.h"

#include <math.h>

// A page number in the text can move the lines around it, and so the pages.
enum { MOST_PASSES = 4 };

#define LOWEST_ROW 1.4 // as a multiple of the table size

// Less than its tables and paragraphs can come to, found without setting them. It spares the time
// and memory of setting thousands of pages only to refuse them.
static double least_length(const DocStyle *style, Blocks blocks) {
    double length = 0;
    VEC_EACH (i, blocks) {
        const Block *block = blocks.items[i];
        if (block->kind == BLOCK_TABLE)
            length += (double)block->table->rows.count * LOWEST_ROW * style->table_size;
        else if (block->kind == BLOCK_PARAGRAPH && block->text.count)
            length += fmin(style->body_size, style->note_size) * style->line_spacing;
        length += least_length(style, block->children);
    }
    return length;
}

// False when it has too many pages.
static bool lay_out(Setter *setter, const Document *document) {
    Galley galley = {0};
    setter->length = 0;
    setter->blanks.count = 0;
    setter->layout->pages = (Pages){0};
    set_blocks(setter, &galley, page_frame(setter), document->blocks);
    if (setter_overflowed(setter))
        return false;
    attach_footnotes(setter, &galley);
    join_landscape_pages(setter, &galley);
    make_pages(setter, &galley);
    number_pages(setter);
    return setter->layout->pages.count <= PAGE_LIMIT;
}

// The page of every target, as one string to compare.
static Str target_pages(const Setter *setter) {
    Buffer pages = {setter->arena};
    VEC_EACH (i, setter->numbering->blocks) {
        const DocTarget *target = setter->numbering->blocks.items[i];
        buffer_add(&pages, layout_position(setter->layout, target)->page_label);
        buffer_add_byte(&pages, ' ');
    }
    return buffer_str(&pages);
}

static bool lay_out_until_stable(Setter *setter, const Document *document) {
    setter->length = least_length(setter->style, document->blocks);
    if (setter_overflowed(setter))
        return false;
    if (!setter->numbering->has_page_references)
        return lay_out(setter, document);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
        Str before = target_pages(setter);
        if (!lay_out(setter, document))
            return false;
        if (str_equal(before, target_pages(setter)))
            return true;
    }
    diag_warning(setter->diagnostics, (Span){0},
                 "algunas referencias a páginas pueden haber quedado desplazadas en una página");
    return true;
}

const Layout *typeset(Arena *arena, const Document *document, const Fonts *fonts,
                      Diagnostics *diagnostics) {
    size_t errors = diagnostics->errors;
    const Numbering *numbering = number_document(arena, document, diagnostics);
    Layout *layout = NEW(arena, Layout);
    layout->positions = NEW_ARRAY(arena, TargetPosition, numbering->count);
    Setter setter = {arena, &document->style, fonts, diagnostics, numbering, layout};
    if (!lay_out_until_stable(&setter, document)) {
        diag_error(diagnostics, (Span){0}, "el documento tendría más de %d páginas", PAGE_LIMIT);
        diag_hint(diagnostics,
                  "divídalo en tomos, o deje los cuadros más largos en los libros de Excel");
    }
    if (diagnostics->errors > errors)
        return NULL;
    finish_pages(&setter);
    return layout;
}
