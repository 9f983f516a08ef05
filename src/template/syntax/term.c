// Parses the expressions within a tag.
#include "template/syntax/term.h"

#include "base/number.h"

#include <string.h>

// Bounds the depth of the parser's recursion, and of the tree.
enum { MOST_TERMS = 600, MOST_DECIMALS = 12 };

static Arena *arena_of(const Cursor *cursor) {
    return cursor->diagnostics->arena;
}

static char peek(const Cursor *cursor) {
    if (cursor->rest.size == 0 || cursor->failed)
        return '\0';
    return cursor->rest.data[0];
}

static Str advance(Cursor *cursor, size_t size) {
    Str taken = str_slice(cursor->rest, 0, size);
    cursor->rest = str_skip(cursor->rest, taken.size);
    return taken;
}

static bool is_one_of(char byte, const char *set) {
    return byte != '\0' && strchr(set, byte);
}

// Text pasted from Word or a web page brings no-break spaces.
static size_t space_length(Str text) {
    if (str_starts_with(text, S("\u00a0")))
        return S("\u00a0").size;
    return text.size > 0 && is_one_of(text.data[0], " \t\n");
}

static void skip_space(Cursor *cursor) {
    while (!cursor->failed && space_length(cursor->rest) > 0)
        advance(cursor, space_length(cursor->rest));
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

// Bytes from 0xC3 to 0xDF start accented and Greek letters; typographic quotes start outside them.
static bool starts_name(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_' ||
           ((uint8_t)byte >= 0xC3 && (uint8_t)byte <= 0xDF);
}

static size_t name_length(Str text) {
    size_t size = 0;
    for (; size < text.size; size++) {
        char byte = text.data[size];
        bool continuation = size > 0 && ((uint8_t)byte & 0xC0) == 0x80;
        if (!starts_name(byte) && !is_digit(byte) && byte != '-' && !continuation)
            break;
    }
    return size;
}

bool cursor_at_end(Cursor *cursor) {
    skip_space(cursor);
    return cursor->failed || cursor->rest.size == 0;
}

bool cursor_take(Cursor *cursor, const char *sign) {
    if (cursor_at_end(cursor) || !str_starts_with(cursor->rest, str_from(sign)))
        return false;
    advance(cursor, strlen(sign));
    return true;
}

bool cursor_take_word(Cursor *cursor, const char *word) {
    skip_space(cursor);
    size_t size = name_length(cursor->rest);
    bool is_path = size < cursor->rest.size && is_one_of(cursor->rest.data[size], ".[");
    return size == strlen(word) && !is_path && cursor_take(cursor, word);
}

Str cursor_name(Cursor *cursor) {
    skip_space(cursor);
    return advance(cursor, starts_name(peek(cursor)) ? name_length(cursor->rest) : 0);
}

void cursor_fail(Cursor *cursor, const char *expected) {
    skip_space(cursor);
    if (cursor->failed)
        return;
    cursor->failed = true;
    size_t size = name_length(cursor->rest);
    if (size == 0 && cursor->rest.size > 0)
        str_next_char(cursor->rest, &size);
    Str found = {cursor->rest.data, size};
    Span span = span_of(cursor->source, found);
    if (size == 0) {
        diag_error(cursor->diagnostics, span, "aquí falta %s", expected);
        return;
    }
    diag_error(cursor->diagnostics, span, "se esperaba %s, y aparece «%.*s»", expected, SV(found));
    if (str_find(S("“”«»'‘’"), found) != STR_NOT_FOUND)
        diag_hint(cursor->diagnostics, "un texto va entre comillas rectas: \"así\"");
    else if (str_is(found, "and") || str_is(found, "or"))
        diag_hint(cursor->diagnostics, "¿quiso decir «%s»?", str_is(found, "or") ? "o" : "y");
    else if (str_is(found, "/") && str_find(cursor->rest, S(".md")) != STR_NOT_FOUND)
        diag_hint(cursor->diagnostics, "el nombre de un archivo va entre comillas");
    else if (str_find(S("+-*/^"), found) != STR_NOT_FOUND)
        diag_hint(cursor->diagnostics, "una plantilla no hace operaciones: defina el valor en la "
                                       "sección «calculos» del proyecto");
}

static void count_term(Cursor *cursor) {
    if (++cursor->terms <= MOST_TERMS || cursor->failed)
        return;
    diag_error(cursor->diagnostics, span_of(cursor->source, (Str){cursor->rest.data, 0}),
               "la expresión es demasiado larga");
    diag_hint(cursor->diagnostics, "divídala con «{%% sea nombre = … %%}»");
    cursor->failed = true;
}

// A term that runs from `start` to the cursor.
static Term *term_new(Cursor *cursor, TermKind kind, Str text, const char *start,
                      const Term *first) {
    count_term(cursor);
    Term *term = NEW(arena_of(cursor), Term);
    Str written = str_trim((Str){start, (size_t)(cursor->rest.data - start)});
    Span span = span_of(cursor->source, written.size ? written : (Str){start, 0});
    *term = (Term){.kind = kind, .text = text, .span = span};
    if (first)
        VEC_PUSH(arena_of(cursor), term->args, first);
    return term;
}

static const char *here(Cursor *cursor) {
    skip_space(cursor);
    return cursor->rest.data;
}

static Str take_until(Cursor *cursor, const char *stops) {
    size_t size = 0;
    while (size < cursor->rest.size && !is_one_of(cursor->rest.data[size], stops))
        size++;
    return advance(cursor, size);
}

static void expect(Cursor *cursor, const char *sign) {
    if (!cursor_take(cursor, sign))
        cursor_fail(cursor, str_format(arena_of(cursor), "«%s»", sign).data);
}

// Before anything but a quote, a brace or another, a backslash is itself, as in a Windows path.
static Str escaped(Cursor *cursor) {
    if (str_starts_with(cursor->rest, S("\\frac{")) ||
        str_starts_with(cursor->rest, S("\\sqrt{"))) {
        diag_error(cursor->diagnostics, span_of(cursor->source, str_slice(cursor->rest, 0, 1)),
                   "las ecuaciones no se escriben en LaTeX");
        diag_hint(cursor->diagnostics, "escríbala como una fórmula: \"v = raiz(2 * g * h) / C\"");
        cursor->failed = true;
    }
    bool escapes = cursor->rest.size > 1 && is_one_of(cursor->rest.data[1], "\"{}\\");
    return escapes ? str_skip(advance(cursor, 2), 1) : advance(cursor, 1);
}

// text = '"' {character | "\" character | "{" condition "}"} '"'
static const Term *text(Cursor *cursor) {
    const char *start = advance(cursor, 1).data;
    Terms parts = {0};
    while (peek(cursor) != '\0' && peek(cursor) != '"') {
        const char *part_start = cursor->rest.data;
        const Term *part = NULL;
        if (peek(cursor) == '{') {
            advance(cursor, 1);
            part = term_condition(cursor);
            expect(cursor, "}");
        } else {
            Str words = peek(cursor) == '\\' ? escaped(cursor) : take_until(cursor, "\"{\\");
            part = term_new(cursor, TERM_TEXT, words, part_start, NULL);
        }
        VEC_PUSH(arena_of(cursor), parts, part);
    }
    expect(cursor, "\"");
    if (parts.count == 1 && parts.items[0]->kind == TERM_TEXT)
        return term_new(cursor, TERM_TEXT, parts.items[0]->text, start, NULL);
    Term *joined = term_new(cursor, TERM_JOIN, S(""), start, NULL);
    joined->args = parts;
    return joined;
}

static const Term *key(Cursor *cursor) {
    const char *start = here(cursor);
    if (peek(cursor) == '"')
        return text(cursor);
    Cursor trial = *cursor;
    Diagnostics unheard = {arena_of(cursor)};
    trial.diagnostics = &unheard;
    const Term *name = starts_name(peek(cursor)) ? term_filtered(&trial) : NULL;
    skip_space(&trial);
    cursor->terms = trial.terms;
    if (name && is_one_of(peek(&trial), ",]")) {
        cursor->rest = trial.rest;
        return term_new(cursor, TERM_KEY, span_text(name->span), start, name);
    }
    Str typed = str_trim(take_until(cursor, ",]"));
    return term_new(cursor, TERM_TEXT, typed, start, NULL);
}

static const Term *keys_of(Cursor *cursor, const Term *base, const char *start) {
    Terms args = {0};
    VEC_PUSH(arena_of(cursor), args, base);
    do {
        const Term *next = key(cursor);
        VEC_PUSH(arena_of(cursor), args, next);
    } while (cursor_take(cursor, ","));
    expect(cursor, "]");
    Term *term = term_new(cursor, TERM_INDEX, S(""), start, NULL);
    term->args = args;
    return term;
}

static const Term *members_of(Cursor *cursor, const Term *term, const char *start) {
    while (is_one_of(peek(cursor), ".[")) {
        if (str_is(advance(cursor, 1), "[")) {
            term = keys_of(cursor, term, start);
            continue;
        }
        Str name = advance(cursor, name_length(cursor->rest));
        if (name.size == 0)
            cursor_fail(cursor, "un nombre después del punto");
        term = term_new(cursor, TERM_MEMBER, name, start, term);
    }
    return term;
}

static const Term *quantity(Cursor *cursor, Str typed) {
    Term *term = term_new(cursor, TERM_NUMBER, typed, typed.data, NULL);
    QuantityRule rule = {
        .bare = unit_of(cursor->units, ""), .mark = MARK_POINT, .name = S("la plantilla")};
    if (!cursor->failed && !quantity_read(cursor->units, typed, rule, &term->quantity,
                                          cursor->diagnostics, term->span))
        cursor->failed = true;
    return term;
}

static size_t signed_number_length(Str text) {
    size_t sign = str_starts_with(text, S("-"));
    size_t digits = number_length(str_skip(text, sign));
    return digits ? sign + digits : 0;
}

static bool quantity_comes_next(Cursor *cursor) {
    Cursor ahead = *cursor;
    skip_space(&ahead);
    size_t digits = signed_number_length(ahead.rest);
    return digits > 0 && (take_until(&ahead, ")|<>="), peek(&ahead) == ')');
}

static const Term *primary(Cursor *cursor) {
    const char *start = here(cursor);
    count_term(cursor);
    if (peek(cursor) == '"')
        return text(cursor);
    if (cursor_take(cursor, "(")) {
        const Term *inner = quantity_comes_next(cursor)
                                ? quantity(cursor, str_trim(take_until(cursor, ")")))
                                : term_condition(cursor);
        expect(cursor, ")");
        return members_of(cursor, inner, start);
    }
    size_t digits = signed_number_length(cursor->rest);
    if (digits > 0)
        return quantity(cursor, advance(cursor, digits));
    Str name = cursor_name(cursor);
    if (name.size == 0)
        cursor_fail(cursor, "un nombre, un número o un texto");
    return members_of(cursor, term_new(cursor, TERM_NAME, name, start, NULL), start);
}

static const Term *named_filter(Cursor *cursor, const Filter *filter, Term *term) {
    term->kind = TERM_FILTER;
    term->filter = filter;
    for (bool more = cursor_take(cursor, ":"); more; more = cursor_take(cursor, ",")) {
        const Term *argument = primary(cursor);
        VEC_PUSH(arena_of(cursor), term->args, argument);
    }
    size_t count = term->args.count - 1;
    if (!cursor->failed && (count < filter->least || count > filter->most)) {
        diag_error(cursor->diagnostics, span_of(cursor->source, term->text),
                   "al filtro «%s» le %s argumentos", filter->name,
                   count < filter->least ? "faltan" : "sobran");
        diag_hint(cursor->diagnostics, "se escribe así: %s", filter->usage);
        cursor->failed = true;
    }
    return term;
}

// A currency is a unit only in a project that has its rate, so it is judged when it is used.
static bool may_be_unit(Cursor *cursor, Str word) {
    return unit_parse(cursor->units, word, NULL) || currency_find(str_cut(&word, '/'));
}

static const Term *filter_of(Cursor *cursor, const Term *subject, const char *start) {
    skip_space(cursor);
    size_t size = 0;
    while (size < cursor->rest.size && !is_one_of(cursor->rest.data[size], "|:,)]}<>=\"") &&
           space_length(str_skip(cursor->rest, size)) == 0)
        size++;
    Str word = advance(cursor, size);
    Term *term = term_new(cursor, TERM_UNIT, word, start, subject);
    const Filter *filter = filter_find(cursor->language, word);
    double decimals = 0;
    if (word.size == 0) {
        cursor_fail(cursor, "un filtro o una unidad después de «|»");
    } else if (filter) {
        return named_filter(cursor, filter, term);
    } else if (number_parse(word, &decimals) && decimals >= 0 && decimals <= MOST_DECIMALS) {
        term->kind = TERM_DECIMALS;
        term->quantity.decimals = (int)decimals;
    } else if (!may_be_unit(cursor, word)) {
        diag_error(cursor->diagnostics, span_of(cursor->source, word),
                   "«%.*s» no es un filtro ni una unidad", SV(word));
        if (!diag_suggest(cursor->diagnostics, word,
                          filter_names(arena_of(cursor), cursor->language)))
            diag_hint(cursor->diagnostics,
                      "la unidad y los decimales se piden así: «{{ caudal | l/s | 2 }}»");
        cursor->failed = true;
    }
    return term;
}

const Term *term_filtered(Cursor *cursor) {
    const char *start = here(cursor);
    const Term *term = primary(cursor);
    while (cursor_take(cursor, "|"))
        term = filter_of(cursor, term, start);
    return term;
}

static const Term *pair(Cursor *cursor, TermKind kind, const char *start, const Term *left,
                        const Term *right) {
    Term *term = term_new(cursor, kind, S(""), start, left);
    VEC_PUSH(arena_of(cursor), term->args, right);
    return term;
}

static const Term *comparison(Cursor *cursor) {
    static const char *const SIGNS[][2] = {{"<=", "<="}, {">=", ">="}, {"<>", "<>"}, {"!=", "<>"},
                                           {"==", "="},  {"=", "="},   {"<", "<"},   {">", ">"}};
    const char *start = here(cursor);
    const Term *left = term_filtered(cursor);
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (!cursor_take(cursor, SIGNS[i][0]))
            continue;
        const Term *right = term_filtered(cursor);
        Term *term = term_new(cursor, TERM_COMPARE, str_from(SIGNS[i][1]), start, left);
        VEC_PUSH(arena_of(cursor), term->args, right);
        return term;
    }
    return left;
}

static const Term *negation(Cursor *cursor) {
    const char *start = here(cursor);
    count_term(cursor);
    if (!cursor_take_word(cursor, "no"))
        return comparison(cursor);
    const Term *inner = negation(cursor);
    return term_new(cursor, TERM_NOT, S(""), start, inner);
}

static const Term *conjunction(Cursor *cursor) {
    const char *start = here(cursor);
    const Term *term = negation(cursor);
    while (cursor_take_word(cursor, "y"))
        term = pair(cursor, TERM_AND, start, term, negation(cursor));
    return term;
}

const Term *term_condition(Cursor *cursor) {
    const char *start = here(cursor);
    const Term *term = conjunction(cursor);
    while (cursor_take_word(cursor, "o"))
        term = pair(cursor, TERM_OR, start, term, conjunction(cursor));
    return term;
}
