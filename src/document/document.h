// A document: what it says and in what order, with no positions. Zero is the usual value of every
// field, so a block is written as
//
//   blocks_add(arena, &document->blocks, (Block){BLOCK_PARAGRAPH, .text = text_plain(arena, s)});
//
// document/numbering.h numbers headings, equations, tables, figures, footnotes and citations.
#pragma once

#include "base/diag.h"
#include "document/math.h"
#include "document/style.h"
#include "ledger/table.h"

struct Drawing; // in document/drawing.h

// Text

enum {
    MARK_BOLD = 1,
    MARK_ITALIC = 2,
    MARK_SUBSCRIPT = 4,
    MARK_SUPERSCRIPT = 8,
    MARK_CODE = 16,
    MARK_GAP = 32, // highlighted: the engineer has yet to write this
    MARK_GOOD = 64,
    MARK_WARNING = 128,
    MARK_BAD = 256, // these three colour a verdict
};

typedef enum {
    INLINE_TEXT, // any run of white space is one space; a no-break space holds
    INLINE_MATH,
    INLINE_BREAK, // a new line
    // These three link to the block whose label is `text`. An unknown label is an error.
    INLINE_REFERENCE,      // its number alone: «3.2», «B»
    INLINE_NAME_REFERENCE, // with its word, in lower case: «cuadro 3.2», «ecuación (4.1)»
    INLINE_PAGE_REFERENCE, // its page number
    INLINE_CITATION,       // «[3]», for the work whose key is `text`. An unknown key is an error.
    INLINE_FOOTNOTE,
} InlineKind;

typedef struct Inline Inline;
typedef VEC(Inline) Inlines;

struct Inline {
    InlineKind kind;
    unsigned marks;
    Str text;
    union {
        const Math *math;
        const Inlines *note; // of a footnote
    };
    Span span; // for errors and warnings; may be zeroed
};

Inlines text_plain(Arena *arena, Str text);
void text_add(Arena *arena, Inlines *text, Str words, unsigned marks);
void text_add_inline(Arena *arena, Inlines *text, Inline item);
// Without marks, references or footnotes.
Str text_flatten(Arena *arena, Inlines text);

// A PNG or JPEG file. The typesetter checks it, and reports a bad one at `span`.
typedef struct {
    Str name, bytes;
    Span span;
} Image;

// Tables

typedef enum {
    COLUMN_AUTO, // on the decimal mark when the column holds numbers, else to the left
    COLUMN_LEFT,
    COLUMN_CENTER,
    COLUMN_RIGHT,
    COLUMN_DECIMAL,
} ColumnAlign;

typedef struct {
    Inlines text;
    uint16_t columns, rows; // how many it spans; 0 is 1. Leave out the cells that it covers.
    ColumnAlign align;      // COLUMN_AUTO follows the column
    uint32_t fill;          // 0xRRGGBB, or 0 for none
} DocCell;

typedef struct {
    VEC(DocCell) cells; // a short row is left empty on the right; a lone heading cell spans it all
    RowStyle style;
    int level; // indents the table's `indented_column`; of a heading, also its rank
} DocRow;

typedef struct {
    size_t columns;
    ColumnAlign *aligns; // one for each column
    VEC(DocRow) rows;
    size_t header_rows;     // how many of the first rows are the header, repeated on each page
    size_t indented_column; // from 0
    bool grid;              // rules around every cell: a matrix, a revision block, a form
    Inlines source;         // printed below, after «Fuente:»
    VEC(Inlines) notes;
} DocTable;

DocTable *doc_table_create(Arena *arena, size_t columns);
// Each pointer holds until the next row, or cell, is added.
DocRow *doc_table_row(Arena *arena, DocTable *table, RowStyle style);
DocCell *doc_table_cell(Arena *arena, DocTable *table, Inlines text); // in the last row

// Blocks

enum { DEEPEST_HEADING = 6 };

typedef struct Block Block;
typedef VEC(Block *) Blocks;

typedef enum { TONE_NOTE, TONE_GOOD, TONE_WARNING, TONE_BAD, TONE_GAP, TONE_QUOTE } Tone;

// A line of a «donde:» list, or of the list of symbols.
typedef struct {
    const Math *symbol;
    Inlines meaning;
    Str unit;
} SymbolNote;

typedef VEC(SymbolNote) SymbolNotes;

typedef struct {
    // Rows such as «Q = a·b», «= 2·3», «= 6 l/s», aligned on the first relation of each. Lines
    // that begin with a relation join the one before where there is room.
    VEC(const Math *) lines;
    SymbolNotes symbols; // they also feed the list of symbols
    bool hide_symbols;   // no «donde:» list here
    Inlines source;
} DocEquation;

typedef struct {
    const struct Drawing *drawing; // at its own size; shrunk only if it does not fit
    const Image *image;            // in place of a drawing
    double width;                  // of an image, as a fraction of the text's; 0 chooses
    Inlines source;
    Str code; // of a sheet, as in its title block: «PL-01»; without one it is counted
} DocFigure;

// A labelled value. A key figure: «Población servida», «2 274», «habitantes en 2036». A signature:
// «Elaboró», the name, the post and licence. A line of the cover: «Lugar», the place.
typedef struct {
    Str label, value, detail;
} Fact;

typedef VEC(Fact) Facts;

typedef struct {
    const Image *logo, *photo;
    Str organisation; // at the top; "\n" parts its lines
    Str kind;         // over the title: «Expediente técnico»
    Str title, subtitle;
    Facts facts;
    Str footer; // the place and date
} DocCover;

typedef enum {
    LISTING_CONTENTS, // headings down to `level` (0 is 2), dividers and sheets
    LISTING_FOLIOS,   // the same, with the first and last folio of each
    LISTING_TABLES,
    LISTING_FIGURES,
    LISTING_EQUATIONS, // those that have a title
    LISTING_SHEETS,
    LISTING_SYMBOLS,
    LISTING_BIBLIOGRAPHY, // the works cited, in order of first citation
} Listing;

typedef enum {
    MATTER_MAIN,    // pages 1, 2, 3…; a document starts in this
    MATTER_FRONT,   // pages i, ii, iii…, and headings with no number
    MATTER_ANNEXES, // chapters A, B, C…
} Matter;

typedef enum {
    BLOCK_PARAGRAPH, // `text`, `align` (COLUMN_AUTO justifies), `small`
    BLOCK_HEADING,   // `text`, `level` from 1 (a chapter), `unnumbered`, `unlisted`
    BLOCK_LIST,      // `children`, each a BLOCK_GROUP; `first_number`, or 0 for bullets
    BLOCK_GROUP,     // `children`; `keep_together` holds them on one page if they fit
    BLOCK_CALLOUT,   // `children` in a box of some `tone`, with `text` as an optional title
    BLOCK_CODE,      // `text`, monospaced, with its spaces and line ends
    BLOCK_RULE,
    BLOCK_EQUATION, // `equation`; `text` is its title in the list of equations; `unnumbered`
    BLOCK_TABLE,    // `table`; `text` is the caption, and without one it has no number
    BLOCK_FIGURE,   // `figure`; the same
    BLOCK_SHEET,    // `figure.drawing` as a page of its own size, unscaled; `text` is its title
    BLOCK_COVER,    // `cover`
    // A page with a title, `text`, and below it `children` or else its own contents. With `level` 1
    // it is a chapter's heading, numbered unless `unnumbered`; with 0 it ranks above chapters.
    BLOCK_DIVIDER,
    BLOCK_KEY_FIGURES, // `facts`, as a panel of large numbers
    BLOCK_SIGNATURES,  // `facts`, each below a line to sign on
    // `listing`, under the unnumbered chapter heading `text`, if any. With nothing to list, the
    // heading is left out too.
    BLOCK_LISTING,
    BLOCK_MATTER, // `matter`, from the next page on
    BLOCK_PAGE_BREAK,
} BlockKind;

struct Block {
    BlockKind kind;
    Inlines text;
    Str label; // what references call it; the first block to use a label keeps it
    Span span;
    int level;
    bool unnumbered, unlisted, small, keep_together;
    Blocks children;
    union {
        ColumnAlign align;
        int first_number;
        Tone tone;
        DocEquation equation;
        const DocTable *table;
        DocFigure figure;
        const DocCover *cover;
        Facts facts;
        Listing listing;
        Matter matter;
    };
};

// Appends a copy of `block`, and returns it. The pointer stays good.
Block *blocks_add(Arena *arena, Blocks *blocks, Block block);

// A work that may be cited.
typedef struct {
    Str key;
    Inlines text;
    bool always; // in the bibliography even when nothing cites it
} CitedWork;

typedef struct {
    DocStyle style;
    Str title, author, subject; // the file's properties
    Blocks blocks;
    VEC(CitedWork) works;
} Document;

Document *document_create(Arena *arena); // empty, in the default style
