// The state of one document's expansion, and what tags use to read their arguments and to write.
//
// A file expands to Markdown in which every value is a numbered insert. The Markdown is parsed,
// and the inserts then go into the tree, so that nothing in a value can be taken for markup.
#pragma once

#include "template/expansion/datum.h"
#include "template/expansion/draft.h"
#include "template/expansion/style_file.h"
#include "template/markdown/markdown.h"
#include "template/syntax/syntax.h"

typedef struct {
    Str name;
    Datum datum;
} LocalName;

typedef struct {
    Str label;
    Span span;
} Reference;

typedef struct {
    Datum owner;
    Str name;
    Span span;
} Misspelling;

struct Expansion {
    Arena *arena;
    Diagnostics *diagnostics;
    const Ledger *ledger;
    Files *files;
    Draft *draft;
    Names names;
    Phrases phrases;
    Str folder; // the document's own, with its final "/"
    Scanner *scanner;
    Map parsed;   // Pieces, by the name of their file
    Map formulas; // those already shown, by label
    struct Bibliography *bibliography;
    VEC(LocalName) bindings;
    VEC(Reference) references;
    VEC(Misspelling) misspellings;
    Markdown *output;
    bool line_has_tag;
    Facts *facts; // where «dato» adds to, or NULL
    int depth;
    size_t work, text_bytes, ceiling; // the last, for memory_held()
    bool stopped;                     // a limit was passed
};

void bind_name(Expansion *expansion, Str name, Datum datum);
// So much text, or so many entries looked through, is one unit of work.
enum { BYTES_PER_WORK = 16, ENTRIES_PER_WORK = 8 };
// Counts work against the limit on a document. False, after one error, once it is passed.
bool spend(Expansion *expansion, size_t work, Span span);

void expand_pieces(Expansion *expansion, Pieces pieces);
// The same, into blocks of their own.
Blocks expand_to_blocks(Expansion *expansion, Pieces pieces, const Source *source);
// Without the headings that have nothing under them in that file.
Blocks expand_file(Expansion *expansion, Str name, Span span);

void emit(Expansion *expansion, Insert insert);
void emit_text(Expansion *expansion, Inlines text);
Block *emit_block(Expansion *expansion, Block block);

// May give what is missing.
Datum evaluate(Expansion *expansion, const Term *term);
// Reports what is missing, and gives DATUM_FAULT for it.
Datum require(Expansion *expansion, const Term *term);
// Reports that `term` does not exist, or is not `wanted` («un cuadro»).
void report_unusable(Expansion *expansion, const Term *term, Datum datum, const char *wanted);
Str require_text(Expansion *expansion, const Term *term);
// A bare word as it was typed, or else the text of the term.
Str require_word(Expansion *expansion, const Term *term);
// The index of that word in `choices` («a|b|c»); -1 after reporting that it is none of them.
int require_choice(Expansion *expansion, const Term *term, const char *choices);

const Term *option_term(const Piece *piece, const char *name); // NULL when absent
bool has_flag(const Piece *piece, const char *name);
// `fallback` when the option is absent, or names something missing or empty.
Str option_text(Expansion *expansion, const Piece *piece, const char *name, Str fallback);
// 0 when absent, or after reporting that it is no whole number from 1 to `most`.
size_t option_count(Expansion *expansion, const Piece *piece, const char *name, size_t most);

// What references call a block: «cuadro:impulsion.alternativas». Empty if `name` is.
Str block_label(Arena *arena, const char *kind, Str name);
