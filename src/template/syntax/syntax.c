// Parses a template file.
#include "template/syntax/syntax.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

enum { DEEPEST_NESTING = 100 };
enum { GROUP_INSIDE = 1, GROUP_CLOSE = 2 };

// An opening mark, then quoted texts and anything but another mark, then a closing one if it is
// there. A comment is matched by its opening alone.
static const char TAG_PATTERN[] = "\\{[{%]((?:\"(?:[^\"\\\\]|\\\\.)*+\"|(?!\\}\\}|%\\}|\\{[{%])"
                                  "[^\"])*+)(\\}\\}|%\\})?|\\{#";

struct Scanner {
    Diagnostics *diagnostics;
    Units *units;
    const Language *language;
    pcre2_code *pattern;
    pcre2_match_data *match;
};

typedef enum { TOKEN_END, TOKEN_COMMENT, TOKEN_VALUE, TOKEN_TAG } TokenKind;

typedef struct {
    TokenKind kind;
    Str before, whole, inside;
} Token;

typedef struct {
    Scanner *scanner;
    Arena *arena;
    Diagnostics *diagnostics;
    const Source *source;
    size_t ceiling, offset; // the first, for the arena
    int depth;
    bool lost; // the nesting is no longer known, so nothing more is said of it
} Parser;

typedef enum { CLOSED_BY_FILE, CLOSED_BY_END, CLOSED_BY_ELSE } ClosedBy;

// What ended a run of pieces, with the rest of that tag.
typedef struct {
    ClosedBy by;
    Cursor cursor;
    Span span;
} Closing;

static void release_scanner(void *object) {
    Scanner *scanner = object;
    pcre2_match_data_free(scanner->match);
    pcre2_code_free(scanner->pattern);
}

Scanner *scanner_create(Diagnostics *diagnostics, Units *units, const Language *language) {
    int error = 0;
    PCRE2_SIZE where = 0;
    Scanner *scanner = NEW(diagnostics->arena, Scanner);
    *scanner = (Scanner){diagnostics, units, language};
    scanner->pattern = pcre2_compile((PCRE2_SPTR)TAG_PATTERN, PCRE2_ZERO_TERMINATED, PCRE2_DOTALL,
                                     &error, &where, NULL);
    scanner->match = pcre2_match_data_create(GROUP_CLOSE + 1, NULL);
    arena_defer(diagnostics->arena, release_scanner, scanner);
    return scanner;
}

static Token give_up(Parser *parser, size_t start, const char *hint) {
    Str mark = str_slice(parser->source->text, start, start + 2);
    diag_error(parser->diagnostics, span_of(parser->source, mark),
               "la marca «%.*s» queda sin cerrar", SV(mark));
    diag_hint(parser->diagnostics, "%s", hint);
    parser->offset = parser->source->text.size;
    parser->lost = true;
    return (Token){TOKEN_END};
}

static Token next_token(Parser *parser) {
    Str text = parser->source->text;
    if (arena_used(parser->arena) > parser->ceiling) {
        parser->lost = true;
        return (Token){TOKEN_END};
    }
    size_t from = parser->offset;
    pcre2_match_data *match = parser->scanner->match;
    int groups = from >= text.size ? PCRE2_ERROR_NOMATCH
                                   : pcre2_match(parser->scanner->pattern, (PCRE2_SPTR)text.data,
                                                 text.size, from, 0, match, NULL);
    parser->offset = text.size;
    if (groups == PCRE2_ERROR_NOMATCH)
        return (Token){TOKEN_END, str_skip(text, from)};
    if (groups < 0)
        return give_up(parser, from + str_find(str_skip(text, from), S("{")), "falta su cierre");
    const PCRE2_SIZE *at = pcre2_get_ovector_pointer(match);
    Token token = {TOKEN_COMMENT, str_slice(text, from, at[0])};
    char opening = text.data[at[0] + 1];
    if (opening == '#') {
        size_t close = str_find(str_skip(text, at[1]), S("#}"));
        if (close == STR_NOT_FOUND)
            return give_up(parser, at[0], "un comentario termina con «#}»");
        parser->offset = at[1] + close + 2;
    } else {
        bool value = opening == '{';
        if (groups <= GROUP_CLOSE || text.data[at[1] - 2] != (value ? '}' : '%'))
            return give_up(parser, at[0],
                           value ? "ciérrela con «}}», y revise que las comillas estén en pares"
                                 : "ciérrela con «%}», y revise que las comillas estén en pares");
        token.kind = value ? TOKEN_VALUE : TOKEN_TAG;
        token.inside = (Str){text.data + at[0] + 2, at[1] - at[0] - 4};
        parser->offset = at[1];
    }
    token.whole = str_slice(text, at[0], parser->offset);
    return token;
}

static Piece *add_piece(Parser *parser, Pieces *pieces, PieceKind kind, Str written) {
    Piece *piece = NEW(parser->arena, Piece);
    *piece = (Piece){.kind = kind, .text = written, .span = span_of(parser->source, written)};
    VEC_PUSH(parser->arena, *pieces, piece);
    return piece;
}

static bool line_ends_here(const Parser *parser) {
    Str rest = str_skip(parser->source->text, parser->offset);
    while (str_starts_with(rest, S(" ")))
        rest = str_skip(rest, 1);
    return rest.size == 0 || rest.data[0] == '\n' || str_starts_with(rest, S("{%"));
}

static bool is_listed(const char *list, Str word) {
    for (Str rest = str_from(list); rest.size > 0;)
        if (str_equal(str_cut(&rest, '|'), word))
            return true;
    return false;
}

static void report_option(Parser *parser, const Tag *tag, Str name) {
    diag_error(parser->diagnostics, span_of(parser->source, name),
               "«%s» no admite la opción «%.*s»", tag->name, SV(name));
    if (is_listed(tag->flags, name))
        diag_hint(parser->diagnostics, "escriba solo «%.*s», sin valor", SV(name));
    else if (!tag->options || !diag_suggest(parser->diagnostics, name,
                                            str_split(parser->arena, str_from(tag->options), '|')))
        diag_hint(parser->diagnostics, "se escribe así: %s", tag->usage);
}

// argument = name "=" filtered | flag | filtered
static void parse_argument(Parser *parser, Piece *piece, Cursor *cursor) {
    const Tag *tag = piece->tag;
    Cursor ahead = *cursor;
    TagOption option = {cursor_name(&ahead)};
    bool is_path = str_starts_with(ahead.rest, S(".")) || str_starts_with(ahead.rest, S("["));
    if (option.name.size > 0 && cursor_take(&ahead, "=")) {
        if (!tag->binds && !is_listed(tag->options, option.name))
            report_option(parser, tag, option.name);
        option.value = term_filtered(&ahead);
    } else if (is_path || !is_listed(tag->flags, option.name)) {
        const Term *term = term_filtered(cursor);
        VEC_PUSH(parser->arena, piece->args, term);
        return;
    }
    *cursor = ahead;
    VEC_PUSH(parser->arena, piece->options, option);
}

static void parse_arguments(Parser *parser, Piece *piece, Cursor *cursor) {
    const Tag *tag = piece->tag;
    while (!cursor_at_end(cursor)) {
        parse_argument(parser, piece, cursor);
        cursor_take(cursor, ",");
    }
    if (cursor->failed)
        return;
    if (piece->args.count < tag->least) {
        diag_error(parser->diagnostics, piece->span, "a «%s» le faltan datos", tag->name);
        diag_hint(parser->diagnostics, "se escribe así: %s", tag->usage);
    } else if (piece->args.count > tag->most) {
        Span extra = piece->args.items[tag->most]->span;
        diag_error(parser->diagnostics, extra, "«%s» no admite «%.*s»", tag->name,
                   SV(span_text(extra)));
        Strs flags = str_split(parser->arena, str_from(tag->flags), '|');
        if (!tag->flags || !diag_suggest(parser->diagnostics, span_text(extra), flags))
            diag_hint(parser->diagnostics, "se escribe así: %s", tag->usage);
    }
}

static void parse_whole_condition(Parser *parser, Piece *piece, Cursor *cursor) {
    const Term *term = term_condition(cursor);
    VEC_PUSH(parser->arena, piece->args, term);
    if (!cursor_at_end(cursor))
        cursor_fail(cursor, "el cierre de la marca");
}

static void parse_head(Parser *parser, Piece *piece, Cursor *cursor) {
    TagShape shape = piece->tag->shape;
    if (shape == SHAPE_ARGUMENTS) {
        parse_arguments(parser, piece, cursor);
        return;
    }
    if (shape != SHAPE_CONDITION) {
        piece->text = cursor_name(cursor);
        if (piece->text.size == 0)
            cursor_fail(cursor, "un nombre");
        if (shape == SHAPE_LOOP ? !cursor_take_word(cursor, "en") : !cursor_take(cursor, "="))
            cursor_fail(cursor, shape == SHAPE_LOOP ? "«en»" : "«=»");
    }
    parse_whole_condition(parser, piece, cursor);
}

static Cursor cursor_in(const Parser *parser, Token token) {
    return (Cursor){parser->diagnostics, parser->scanner->units, parser->scanner->language,
                    parser->source, token.inside};
}

static Closing parse_pieces(Parser *parser, Pieces *pieces);

static Closing parse_literal(Parser *parser, Pieces *pieces) {
    Str rest = str_skip(parser->source->text, parser->offset);
    Str end = S("{% fin %}");
    size_t size = str_find(rest, end);
    if (size == STR_NOT_FOUND)
        return (Closing){CLOSED_BY_FILE};
    if (size > 0)
        add_piece(parser, pieces, PIECE_TEXT, str_slice(rest, 0, size));
    parser->offset += size + end.size;
    return (Closing){CLOSED_BY_END};
}

static void report_stray(Parser *parser, Closing closing) {
    if (parser->lost)
        return;
    diag_error(parser->diagnostics, closing.span, "%s",
               closing.by == CLOSED_BY_END ? "este «fin» no cierra nada"
                                           : "este «sino» no corresponde a ningún «si»");
    diag_hint(parser->diagnostics, "quítelo, o agregue antes el «{%% si … %%}» que falta");
    parser->lost = true;
}

static Closing parse_branches(Parser *parser, Piece *piece);

// «si no» with nothing after it is how Spanish spells «sino» in this sense.
static bool take_spaced_else(Cursor *cursor) {
    Cursor ahead = *cursor;
    if (!cursor_take_word(&ahead, "si") || !cursor_take_word(&ahead, "no") ||
        !cursor_at_end(&ahead))
        return false;
    *cursor = ahead;
    return true;
}

// else = "sino" ["si" condition] pieces
static Closing parse_else(Parser *parser, Piece *piece, Closing closing) {
    if (!cursor_take_word(&closing.cursor, "si")) {
        if (!cursor_at_end(&closing.cursor))
            cursor_fail(&closing.cursor, "«si» o el cierre de la marca");
        return parse_pieces(parser, &piece->otherwise);
    }
    Piece *next = add_piece(parser, &piece->otherwise, PIECE_TAG, span_text(closing.span));
    next->tag = tag_find(parser->scanner->language, S("si"));
    parse_whole_condition(parser, next, &closing.cursor);
    return parse_branches(parser, next);
}

static Closing parse_branches(Parser *parser, Piece *piece) {
    if (parser->depth == DEEPEST_NESTING) {
        diag_error(parser->diagnostics, piece->span, "hay más de %d marcas una dentro de otra",
                   DEEPEST_NESTING);
        parser->offset = parser->source->text.size;
        parser->lost = true;
        return (Closing){CLOSED_BY_FILE};
    }
    parser->depth++;
    TagBody body = piece->tag->body;
    Closing closing = body == BODY_LITERAL ? parse_literal(parser, &piece->body)
                                           : parse_pieces(parser, &piece->body);
    if (closing.by == CLOSED_BY_ELSE && body == BODY_WITH_ELSE)
        closing = parse_else(parser, piece, closing);
    parser->depth--;
    return closing;
}

static void parse_body(Parser *parser, Piece *piece) {
    Closing closing = parse_branches(parser, piece);
    if (closing.by == CLOSED_BY_ELSE) {
        report_stray(parser, closing);
    } else if (closing.by == CLOSED_BY_FILE && !parser->lost) {
        diag_error(parser->diagnostics, piece->span, "a este «%s» le falta su «{%% fin %%}»",
                   piece->tag->name);
        diag_hint(parser->diagnostics, "escriba «{%% fin %%}» donde termina");
        parser->lost = true;
    }
}

// Those who have used templates elsewhere write the English words.
static void hint_at_tag(Parser *parser, Str name) {
    static const char *const MEANT[][2] = {
        {"if", "si"},           {"else", "sino"}, {"elif", "sino si"}, {"for", "para"},
        {"include", "incluir"}, {"set", "sea"},   {"raw", "literal"},
    };
    const char *meant =
        str_starts_with(name, S("end")) || str_starts_with(name, S("fin")) ? "fin" : NULL;
    for (size_t i = 0; i < COUNT_OF(MEANT); i++)
        meant = str_is(name, MEANT[i][0]) ? MEANT[i][1] : meant;
    if (meant)
        diag_hint(parser->diagnostics, "¿quiso decir «%s»?", meant);
    else if (!diag_suggest(parser->diagnostics, name,
                           tag_names(parser->arena, parser->scanner->language)))
        diag_hint(parser->diagnostics, "un valor se escribe entre «{{» y «}}»");
}

static void parse_tag(Parser *parser, Pieces *pieces, Token token, Cursor *cursor) {
    Str name = cursor_name(cursor);
    const Tag *tag = tag_find(parser->scanner->language, name);
    if (!tag) {
        parser->lost = true;
        if (name.size == 0) {
            cursor_fail(cursor, "el nombre de una marca");
            return;
        }
        diag_error(parser->diagnostics, span_of(parser->source, name), "no existe la marca «%.*s»",
                   SV(name));
        hint_at_tag(parser, name);
        return;
    }
    Piece *piece = add_piece(parser, pieces, PIECE_TAG, token.whole);
    piece->tag = tag;
    piece->ends_line = line_ends_here(parser);
    parse_head(parser, piece, cursor);
    if (tag->body != BODY_NONE)
        parse_body(parser, piece);
}

static Closing parse_pieces(Parser *parser, Pieces *pieces) {
    for (;;) {
        Token token = next_token(parser);
        if (token.before.size > 0)
            add_piece(parser, pieces, PIECE_TEXT, token.before);
        if (token.kind == TOKEN_END)
            return (Closing){CLOSED_BY_FILE};
        Cursor cursor = cursor_in(parser, token);
        Span span = span_of(parser->source, token.whole);
        if (token.kind == TOKEN_COMMENT)
            add_piece(parser, pieces, PIECE_COMMENT, token.whole);
        else if (token.kind == TOKEN_VALUE)
            parse_whole_condition(parser, add_piece(parser, pieces, PIECE_VALUE, token.whole),
                                  &cursor);
        else if (cursor_take_word(&cursor, "fin"))
            return (Closing){CLOSED_BY_END, cursor, span};
        else if (cursor_take_word(&cursor, "sino") || take_spaced_else(&cursor))
            return (Closing){CLOSED_BY_ELSE, cursor, span};
        else
            parse_tag(parser, pieces, token, &cursor);
    }
}

Pieces syntax_parse(Scanner *scanner, const Source *source, size_t most_bytes) {
    Diagnostics *diagnostics = scanner->diagnostics;
    Parser parser = {scanner, diagnostics->arena, diagnostics, source,
                     arena_used(diagnostics->arena) + most_bytes};
    size_t errors = diagnostics->errors;
    Pieces pieces = {0};
    for (Closing closing; (closing = parse_pieces(&parser, &pieces)).by != CLOSED_BY_FILE;)
        report_stray(&parser, closing);
    return diagnostics->errors == errors ? pieces : (Pieces){0};
}
