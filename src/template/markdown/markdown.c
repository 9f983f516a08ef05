#include "template/markdown/markdown_text.h"

#include <md4c.h>

enum { DEEPEST_CONTAINER = 24 };

typedef enum { IN_PARAGRAPH, IN_HEADING, IN_CELL, IN_CODE } Place;

typedef struct {
    const Markdown *markdown;
    Arena *arena;
    Diagnostics *diagnostics;
    VEC(Blocks *) containers;
    Place place;
    Inlines text; // gathered for the block or cell in hand
    unsigned marks;
    bool in_comment;
    size_t link_start;
    Block heading;
    int level; // of the last heading
    const Insert *caption;
    DocTable *table;
    const char *in_row; // some text of the table's row in hand
} Builder;

static Block *add_block(Builder *builder, Block block) {
    return blocks_add(builder->arena, VEC_LAST(builder->containers), block);
}

static bool is_blank(Inline item) {
    return item.kind == INLINE_BREAK || (item.kind == INLINE_TEXT && !str_trim(item.text).size);
}

static Inlines take_text(Builder *builder) {
    Inlines text = builder->text;
    builder->text = (Inlines){0};
    while (text.count > 0 && is_blank(VEC_LAST(text)))
        text.count--;
    while (text.count > 0 && is_blank(text.items[0]))
        text = (Inlines){text.items + 1, text.count - 1, text.count - 1};
    return text.count ? text : (Inlines){0};
}

static void refuse_caption(Builder *builder) {
    if (!builder->caption)
        return;
    diag_error(builder->diagnostics, builder->caption->span,
               "a esta «leyenda» no le sigue una tabla");
    diag_hint(builder->diagnostics, "escriba debajo la fila de títulos, «| A | B |», y luego la "
                                    "de guiones, «|---|---|», con igual número de columnas");
    builder->caption = NULL;
}

static void end_paragraph(Builder *builder) {
    Inlines text = take_text(builder);
    if (text.count == 0)
        return;
    refuse_caption(builder);
    add_block(builder, (Block){BLOCK_PARAGRAPH, text});
}

static bool is_heading(const Block *block) {
    return block->kind == BLOCK_HEADING || block->kind == BLOCK_DIVIDER;
}

static void splice_blocks(Builder *builder, const Insert *insert) {
    int top = 0;
    VEC_EACH (i, insert->blocks) {
        const Block *block = insert->blocks.items[i];
        if (is_heading(block) && (top == 0 || block->level < top))
            top = block->level;
    }
    int shift = (insert->level ? insert->level : builder->level + 1) - top;
    VEC_EACH (i, insert->blocks) {
        Block *block = insert->blocks.items[i];
        if (is_heading(block))
            block->level += shift;
        VEC_PUSH(builder->arena, *VEC_LAST(builder->containers), block);
    }
}

static bool is_in_place(Builder *builder, const Insert *insert, Place place) {
    if (builder->place == place)
        return true;
    if (place == IN_HEADING) {
        diag_error(builder->diagnostics, insert->span, "esta marca solo vale dentro de un título");
        diag_hint(builder->diagnostics, "escríbala en el mismo renglón que «# Título»");
    } else {
        diag_error(builder->diagnostics, insert->span,
                   "esta marca no cabe dentro de un título, una celda o un bloque de código");
        diag_hint(builder->diagnostics, "escríbala en un renglón aparte");
    }
    return false;
}

static void add_insert(Builder *builder, const Insert *insert) {
    switch (insert->kind) {
    case INSERT_TEXT:
        VEC_EACH (i, insert->text) {
            Inline item = insert->text.items[i];
            item.marks |= builder->marks;
            text_add_inline(builder->arena, &builder->text, item);
        }
        break;
    case INSERT_BLOCKS:
    case INSERT_CAPTION:
        if (!is_in_place(builder, insert, IN_PARAGRAPH))
            break;
        end_paragraph(builder);
        refuse_caption(builder);
        splice_blocks(builder, insert);
        builder->caption = insert->kind == INSERT_CAPTION ? insert : NULL;
        break;
    case INSERT_LABEL:
        if (is_in_place(builder, insert, IN_HEADING))
            builder->heading.label = insert->label;
        break;
    case INSERT_UNNUMBERED:
        builder->heading.unnumbered = is_in_place(builder, insert, IN_HEADING);
        break;
    case INSERT_DIVIDER:
        if (is_in_place(builder, insert, IN_HEADING))
            builder->heading.kind = BLOCK_DIVIDER;
        break;
    }
}

static void add_words(Builder *builder, Str words) {
    while (words.size > 0) {
        const Insert *insert;
        Str before = take_until_insert(builder->markdown, &words, &insert);
        text_add(builder->arena, &builder->text, before, builder->marks);
        if (insert)
            add_insert(builder, insert);
    }
}

// Markdown has no way of its own to break a cell's line, or to write a subscript.
static void add_html(Builder *builder, Str html) {
    if (builder->in_comment || str_starts_with(html, S("<!--")))
        builder->in_comment = !str_ends_with(html, S("-->"));
    else if (str_is(html, "<br>") || str_is(html, "<br/>"))
        text_add_inline(builder->arena, &builder->text, (Inline){INLINE_BREAK});
    else if (str_is(html, "<sub>"))
        builder->marks |= MARK_SUBSCRIPT;
    else if (str_is(html, "<sup>"))
        builder->marks |= MARK_SUPERSCRIPT;
    else if (str_is(html, "</sub>") || str_is(html, "</sup>"))
        builder->marks &= ~(unsigned)(MARK_SUBSCRIPT | MARK_SUPERSCRIPT);
    else
        add_words(builder, html);
}

// Other programs' Markdown has these, and here they would print as typed.
static void warn_of_foreign_marks(Builder *builder, Str text) {
    static const char *const MARKS[][2] = {
        {"$$", "escriba la ecuación así: {% ecuacion \"V = Q / A\" %}"},
        {"\\frac", "escriba la expresión así: {% mat \"Q / A\" %}"},
        {"[^", "escriba la nota al pie así: {% nota %}su texto{% fin %}"}};
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        Str mark = str_from(MARKS[i][0]);
        if (str_find(text, mark) == STR_NOT_FOUND)
            continue;
        diag_warning(builder->diagnostics, span_of_words(builder->markdown, mark),
                     "«%s» no tiene aquí ningún significado, y se imprime tal cual", MARKS[i][0]);
        diag_hint(builder->diagnostics, "%s", MARKS[i][1]);
    }
}

size_t memory_held(const Files *files) {
    size_t used = arena_used(files->arena);
    return used > files->bytes_read ? used - files->bytes_read : 0;
}

static bool is_full(const Builder *builder) {
    return memory_held(builder->markdown->files) > builder->markdown->ceiling;
}

static int on_text(MD_TEXTTYPE type, const MD_CHAR *data, MD_SIZE size, void *context) {
    Builder *builder = context;
    if (is_full(builder))
        return -1;
    Str text = {data, size}, whole = buffer_str(&builder->markdown->text);
    if ((uintptr_t)data - (uintptr_t)whole.data < whole.size)
        builder->in_row = data;
    else
        text = str_copy(builder->arena, text);
    if (type == MD_TEXT_NORMAL)
        warn_of_foreign_marks(builder, text);
    if (type == MD_TEXT_BR)
        text_add_inline(builder->arena, &builder->text, (Inline){INLINE_BREAK});
    else if (type == MD_TEXT_SOFTBR)
        add_words(builder, S(" "));
    else if (type == MD_TEXT_ENTITY)
        add_words(builder, decode_entity(builder->arena, text));
    else if (type == MD_TEXT_HTML)
        add_html(builder, text);
    else if (type != MD_TEXT_NULLCHAR)
        add_words(builder, text);
    return 0;
}

static unsigned mark_of(MD_SPANTYPE type) {
    return type == MD_SPAN_EM       ? MARK_ITALIC
           : type == MD_SPAN_STRONG ? MARK_BOLD
           : type == MD_SPAN_CODE   ? MARK_CODE
                                    : 0;
}

static Str attribute_text(const Builder *builder, MD_ATTRIBUTE attribute) {
    return str_copy(builder->arena, (Str){attribute.text, attribute.size});
}

static void add_image(Builder *builder, const MD_SPAN_IMG_DETAIL *detail) {
    Str name = attribute_text(builder, detail->src);
    Insert place = {.span = span_of_words(builder->markdown, name)};
    if (!is_in_place(builder, &place, IN_PARAGRAPH))
        return;
    Block figure = {BLOCK_FIGURE, take_text(builder), .span = place.span};
    add_words(builder, attribute_text(builder, detail->title));
    figure.figure.source = take_text(builder);
    figure.figure.image = image_read(builder->markdown->files, name, place.span);
    figure.label = str_format(builder->arena, "figura:%.*s", SV(name));
    add_block(builder, figure);
}

// Paper cannot be clicked, so a link shows its address.
static void add_address(Builder *builder, const MD_SPAN_A_DETAIL *detail) {
    Str address = attribute_text(builder, detail->href);
    bool shown = builder->text.count > builder->link_start &&
                 str_ends_with(address, VEC_LAST(builder->text).text);
    if (!shown && address.size > 0)
        add_words(builder, str_format(builder->arena, " (%.*s)", SV(address)));
}

static int on_enter_span(MD_SPANTYPE type, void *detail, void *context) {
    (void)detail;
    Builder *builder = context;
    builder->marks |= mark_of(type);
    builder->link_start = type == MD_SPAN_A ? builder->text.count : builder->link_start;
    if (type == MD_SPAN_IMG && builder->place == IN_PARAGRAPH)
        end_paragraph(builder);
    return 0;
}

static int on_leave_span(MD_SPANTYPE type, void *detail, void *context) {
    Builder *builder = context;
    builder->marks &= ~mark_of(type);
    if (type == MD_SPAN_IMG)
        add_image(builder, detail);
    else if (type == MD_SPAN_A)
        add_address(builder, detail);
    return 0;
}

static int open_container(Builder *builder, Block block) {
    if (builder->containers.count > DEEPEST_CONTAINER) {
        diag_error(builder->diagnostics, (Span){builder->markdown->source},
                   "hay demasiadas listas o citas una dentro de otra");
        return 1;
    }
    Block *container = add_block(builder, block);
    VEC_PUSH(builder->arena, builder->containers, &container->children);
    return 0;
}

static void open_table(Builder *builder, const MD_BLOCK_TABLE_DETAIL *detail) {
    builder->table = doc_table_create(builder->arena, detail->col_count);
    builder->table->header_rows = detail->head_row_count;
    Insert caption = builder->caption ? *builder->caption : (Insert){0};
    builder->table->source = caption.source;
    builder->caption = NULL;
    if (detail->body_row_count > 0)
        add_block(builder, (Block){BLOCK_TABLE, caption.text, caption.label, caption.span,
                                   .table = builder->table});
}

static void end_cell(Builder *builder, const MD_BLOCK_TD_DETAIL *detail) {
    static const ColumnAlign ALIGNS[] = {[MD_ALIGN_DEFAULT] = COLUMN_AUTO,
                                         [MD_ALIGN_LEFT] = COLUMN_LEFT,
                                         [MD_ALIGN_CENTER] = COLUMN_CENTER,
                                         [MD_ALIGN_RIGHT] = COLUMN_RIGHT};
    DocTable *table = builder->table;
    size_t column = VEC_LAST(table->rows).cells.count;
    Inlines text = take_text(builder);
    if (column == table->columns)
        return;
    table->aligns[column] = ALIGNS[detail->align];
    doc_table_cell(builder->arena, table, text);
}

static Str line_around(Str text, const char *within) {
    size_t offset = (size_t)(within - text.data);
    size_t before = str_find_last(str_slice(text, 0, offset), '\n');
    Str rest = str_skip(text, before == STR_NOT_FOUND ? 0 : before + 1);
    return str_trim(str_cut(&rest, '\n'));
}

// md4c drops the cells that a row has beyond those of the header, and says nothing.
static void warn_of_lost_cells(Builder *builder) {
    if (!builder->in_row)
        return;
    Str line = line_around(buffer_str(&builder->markdown->text), builder->in_row);
    size_t cells = 1;
    for (size_t i = 1; i + 1 < line.size; i++)
        cells += line.data[i] == '|' && line.data[i - 1] != '\\';
    if (cells <= builder->table->columns)
        return;
    diag_warning(builder->diagnostics, span_of_words(builder->markdown, line),
                 "esta fila tiene más celdas que la de títulos, y las últimas no se imprimen");
    diag_hint(builder->diagnostics, "agregue la columna, o escriba «\\|» si la barra es del texto");
}

// A table whose titles are all empty is a plain list of pairs.
static void drop_empty_header(DocTable *table) {
    VEC_EACH (i, table->rows.items[0].cells)
        if (table->rows.items[0].cells.items[i].text.count > 0)
            return;
    table->rows.items++;
    table->rows.capacity = --table->rows.count;
    table->header_rows = 0;
}

static int on_enter_block(MD_BLOCKTYPE type, void *detail, void *context) {
    Builder *builder = context;
    if (is_full(builder))
        return -1;
    end_paragraph(builder);
    builder->marks = 0;
    if (type == MD_BLOCK_QUOTE)
        return open_container(builder, (Block){BLOCK_CALLOUT, .tone = TONE_QUOTE});
    if (type == MD_BLOCK_UL)
        return open_container(builder, (Block){BLOCK_LIST});
    if (type == MD_BLOCK_LI)
        return open_container(builder, (Block){BLOCK_GROUP});
    if (type == MD_BLOCK_OL) {
        unsigned start = ((const MD_BLOCK_OL_DETAIL *)detail)->start;
        return open_container(builder, (Block){BLOCK_LIST, .first_number = start ? (int)start : 1});
    }
    if (type == MD_BLOCK_H) {
        builder->level = (int)((const MD_BLOCK_H_DETAIL *)detail)->level;
        builder->heading = (Block){BLOCK_HEADING, .level = builder->level};
        builder->place = IN_HEADING;
    } else if (type == MD_BLOCK_HR) {
        add_block(builder, (Block){BLOCK_RULE});
    } else if (type == MD_BLOCK_CODE) {
        builder->place = IN_CODE;
    } else if (type == MD_BLOCK_TABLE) {
        open_table(builder, detail);
    } else if (type == MD_BLOCK_TR) {
        doc_table_row(builder->arena, builder->table, ROW_PLAIN);
        builder->in_row = NULL;
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        builder->place = IN_CELL;
    }
    return 0;
}

// An item on which tags wrote nothing is left out, and so is a list of only such items.
static void close_container(Builder *builder) {
    bool empty = VEC_LAST(builder->containers)->count == 0;
    builder->containers.count--;
    VEC_LAST(builder->containers)->count -= empty;
}

static int on_leave_block(MD_BLOCKTYPE type, void *detail, void *context) {
    Builder *builder = context;
    builder->place = IN_PARAGRAPH;
    if (type == MD_BLOCK_H) {
        builder->heading.text = take_text(builder);
        add_block(builder, builder->heading);
    } else if (type == MD_BLOCK_CODE) {
        Str code = text_flatten(builder->arena, builder->text);
        code.size -= str_ends_with(code, S("\n"));
        builder->text = (Inlines){0};
        add_block(builder, (Block){BLOCK_CODE, text_plain(builder->arena, code)});
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        end_cell(builder, detail);
    } else if (type == MD_BLOCK_TR) {
        warn_of_lost_cells(builder);
    } else if (type == MD_BLOCK_TABLE) {
        drop_empty_header(builder->table);
    }
    end_paragraph(builder);
    if (type == MD_BLOCK_QUOTE || type == MD_BLOCK_UL || type == MD_BLOCK_OL || type == MD_BLOCK_LI)
        close_container(builder);
    return 0;
}

Blocks markdown_parse(const Markdown *markdown) {
    static const MD_PARSER PARSER = {
        .flags = MD_FLAG_TABLES | MD_FLAG_NOHTMLBLOCKS | MD_FLAG_NOINDENTEDCODEBLOCKS,
        .enter_block = on_enter_block,
        .leave_block = on_leave_block,
        .enter_span = on_enter_span,
        .leave_span = on_leave_span,
        .text = on_text,
    };
    Arena *arena = markdown->text.arena;
    Blocks *blocks = NEW(arena, Blocks);
    Builder builder = {markdown, arena, markdown->files->diagnostics};
    VEC_PUSH(arena, builder.containers, blocks);
    if (markdown->text.size > 0)
        md_parse(markdown->text.data, (MD_SIZE)markdown->text.size, &PARSER, &builder);
    refuse_caption(&builder);
    return *blocks;
}
