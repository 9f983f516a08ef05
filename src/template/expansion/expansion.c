// Runs a file's pieces, within the limits on a document.
#include "template/expansion/expansion.h"

#include "input/bounds.h"

// A term, a cell or 16 bytes of text is one unit of work. An expediente of 140 pages takes 130 000.
enum { MOST_WORK = 3000000, DEEPEST_INCLUSION = 24, MOST_ERRORS = 100 };
// In MB. The memory is on top of as much as the study took, since a large one has large tables.
enum { MOST_DOCUMENT_TEXT = 8, MOST_DOCUMENT_MEMORY = 100 };

void bind_name(Expansion *expansion, Str name, Datum datum) {
    VEC_PUSH(expansion->arena, expansion->bindings, (LocalName){name, datum});
}

bool spend(Expansion *expansion, size_t work, Span span) {
    expansion->work += work;
    bool past = expansion->work > MOST_WORK ||
                expansion->text_bytes > (size_t)MOST_DOCUMENT_TEXT * MEGABYTE ||
                memory_held(expansion->files) > expansion->ceiling;
    if (past && !expansion->stopped) {
        diag_error(expansion->diagnostics, span, "el documento resulta demasiado largo");
        diag_hint(expansion->diagnostics,
                  "revise los «para» anidados, o abrevie los cuadros con «max_filas»");
    }
    expansion->stopped |= past;
    expansion->stopped |= expansion->diagnostics->list.count > MOST_ERRORS &&
                          expansion->diagnostics->errors > MOST_ERRORS;
    return !expansion->stopped;
}

void emit(Expansion *expansion, Insert insert) {
    markdown_add_insert(expansion->output, insert);
}

void emit_text(Expansion *expansion, Inlines text) {
    if (text.count > 0)
        emit(expansion, (Insert){INSERT_TEXT, .text = text});
}

Block *emit_block(Expansion *expansion, Block block) {
    Insert insert = {INSERT_BLOCKS, block.span};
    Block *added = blocks_add(expansion->arena, &insert.blocks, block);
    emit(expansion, insert);
    return added;
}

// A line on which tags wrote nothing is no blank line, or it would cut a paragraph or a table.
static void add_source_text(Expansion *expansion, Str text) {
    size_t line_end = str_find(text, S("\n"));
    if (line_end == STR_NOT_FOUND) {
        markdown_add_source(expansion->output, text);
        return;
    }
    markdown_add_source(expansion->output, str_slice(text, 0, line_end));
    bool dropped = expansion->line_has_tag && markdown_drop_blank_line(expansion->output);
    markdown_add_source(expansion->output, str_skip(text, line_end + dropped));
    expansion->line_has_tag = false;
}

static void expand_value(Expansion *expansion, const Piece *piece) {
    Str text = require_text(expansion, piece->args.items[0]);
    expansion->text_bytes += text.size;
    if (spend(expansion, text.size / BYTES_PER_WORK, piece->span))
        emit_text(expansion, text_plain(expansion->arena, text));
}

void expand_pieces(Expansion *expansion, Pieces pieces) {
    VEC_EACH (i, pieces) {
        const Piece *piece = pieces.items[i];
        expansion->text_bytes += piece->kind == PIECE_TEXT ? piece->text.size : 0;
        if (!spend(expansion, 1 + piece->span.size / BYTES_PER_WORK, piece->span))
            return;
        expansion->line_has_tag |= piece->kind != PIECE_TEXT;
        switch (piece->kind) {
        case PIECE_TEXT:
            add_source_text(expansion, piece->text);
            continue;
        case PIECE_COMMENT:
            break;
        case PIECE_VALUE:
            expand_value(expansion, piece);
            break;
        case PIECE_TAG:
            piece->tag->run(expansion, piece);
            break;
        }
        expansion->line_has_tag = true;
    }
}

Blocks expand_to_blocks(Expansion *expansion, Pieces pieces, const Source *source) {
    Markdown *outer = expansion->output;
    Markdown markdown = {.files = expansion->files,
                         .source = source,
                         .text = {expansion->arena},
                         .ceiling = expansion->ceiling};
    expansion->output = &markdown;
    expand_pieces(expansion, pieces);
    expansion->output = outer;
    Blocks none = {0}, blocks = expansion->stopped ? none : markdown_parse(&markdown);
    return spend(expansion, 0, (Span){source}) ? blocks : none;
}

static Pieces pieces_of(Expansion *expansion, Str name, const Source *source) {
    Pieces *pieces = map_get(&expansion->parsed, name);
    if (!pieces) {
        pieces = NEW(expansion->arena, Pieces);
        *pieces = syntax_parse(expansion->scanner, source, expansion->ceiling);
        map_put(expansion->arena, &expansion->parsed, name, pieces);
    }
    return *pieces;
}

// The rank of a block that ends what stands under a heading; INT32_MAX for any other.
static int rank_of(const Block *block) {
    if (block->kind == BLOCK_HEADING || block->kind == BLOCK_DIVIDER)
        return block->level;
    if (block->kind == BLOCK_MATTER || block->kind == BLOCK_COVER)
        return 0;
    return block->kind == BLOCK_LISTING && block->text.count > 0 ? 1 : INT32_MAX;
}

static Blocks without_empty_sections(Blocks blocks) {
    size_t first = blocks.count;
    int next = 0;
    for (size_t i = blocks.count; i-- > 0;) {
        Block *block = blocks.items[i];
        bool heading = block->kind == BLOCK_HEADING || block->kind == BLOCK_DIVIDER;
        if (heading && next <= block->level)
            continue;
        blocks.items[--first] = block;
        bool says_nothing = block->kind == BLOCK_PAGE_BREAK || block->kind == BLOCK_SIGNATURES;
        next = says_nothing ? next : rank_of(block);
    }
    size_t kept = blocks.count - first;
    return kept ? (Blocks){blocks.items + first, kept, kept} : (Blocks){0};
}

Blocks expand_file(Expansion *expansion, Str name, Span span) {
    if (expansion->depth == DEEPEST_INCLUSION) {
        diag_error(expansion->diagnostics, span, "hay más de %d archivos uno dentro de otro",
                   DEEPEST_INCLUSION);
        diag_hint(expansion->diagnostics, "quite este «incluir» si «%.*s» se incluye a sí mismo",
                  SV(name));
        expansion->stopped = true;
        return (Blocks){0};
    }
    if (expansion->depth == 0)
        expansion->ceiling =
            2 * memory_held(expansion->files) + (size_t)MOST_DOCUMENT_MEMORY * MEGABYTE;
    const Source *source = files_text(expansion->files, name, span);
    if (!source)
        return (Blocks){0};
    if (source->text.size > (size_t)MOST_DOCUMENT_TEXT * MEGABYTE) { // too long even to parse
        expansion->text_bytes += source->text.size;
        spend(expansion, 0, (Span){source});
        return (Blocks){0};
    }
    size_t bound = expansion->bindings.count;
    expansion->depth++;
    Blocks blocks = expand_to_blocks(expansion, pieces_of(expansion, name, source), source);
    expansion->depth--;
    expansion->bindings.count = bound;
    return without_empty_sections(blocks);
}

const Term *option_term(const Piece *piece, const char *name) {
    VEC_EACH (i, piece->options)
        if (str_is(piece->options.items[i].name, name))
            return piece->options.items[i].value;
    return NULL;
}

bool has_flag(const Piece *piece, const char *name) {
    VEC_EACH (i, piece->options)
        if (str_is(piece->options.items[i].name, name))
            return true;
    return false;
}

Str option_text(Expansion *expansion, const Piece *piece, const char *name, Str fallback) {
    const Term *term = option_term(piece, name);
    if (!term)
        return fallback;
    // A lone word that names nothing is a text whose quotes were forgotten.
    if (term->kind != TERM_NAME && !datum_exists(evaluate(expansion, term)))
        return fallback;
    Str text = require_text(expansion, term);
    return text.size > 0 ? text : fallback;
}

size_t option_count(Expansion *expansion, const Piece *piece, const char *name, size_t most) {
    const Term *term = option_term(piece, name);
    if (!term)
        return 0;
    Datum count = require(expansion, term);
    if (!datum_exists(count))
        return 0;
    if (count.kind == DATUM_NUMBER && count.value >= 1 && count.value <= (double)most)
        return (size_t)count.value;
    diag_error(expansion->diagnostics, term->span, "«%s» espera un número de 1 a %zu", name, most);
    return 0;
}

Str block_label(Arena *arena, const char *kind, Str name) {
    return name.size ? str_format(arena, "%s:%.*s", kind, SV(name)) : S("");
}
