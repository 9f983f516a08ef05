// Text to tree, by the grammar in expr.h.
#include "ledger/expr.h"

#include "base/number.h"

#include <string.h>
#include <utf8proc.h>

enum { MOST_NESTING = 60, MOST_NODES = 2000, MANY = MOST_NODES };

static const struct {
    const char *name;
    Function function;
    size_t fewest, most;
} FUNCTIONS[] = {
    {"raiz", FN_SQRT, 1, 1},       {"sqrt", FN_SQRT, 1, 1},        {"abs", FN_ABS, 1, 1},
    {"ln", FN_LN, 1, 1},           {"log", FN_LOG10, 1, 1},        {"exp", FN_EXP, 1, 1},
    {"sen", FN_SIN, 1, 1},         {"cos", FN_COS, 1, 1},          {"tan", FN_TAN, 1, 1},
    {"atan", FN_ATAN, 1, 1},       {"techo", FN_CEIL, 1, 1},       {"piso", FN_FLOOR, 1, 1},
    {"redondear", FN_ROUND, 2, 2}, {"min", FN_MIN, 1, MANY},       {"max", FN_MAX, 1, MANY},
    {"suma", FN_SUM, 1, MANY},     {"promedio", FN_MEAN, 1, MANY}, {"si", FN_IF, 3, 3},
    {"y", FN_AND, 1, MANY},        {"o", FN_OR, 1, MANY},
};

typedef struct {
    Units *units;
    Diagnostics *diagnostics;
    Str text;
    Span span;
    Strs *names;
    size_t at, depth, nodes;
    bool failed;
} Parser;

static Span span_from(const Parser *parser, size_t start) {
    // A quoted or folded YAML scalar does not line up with its text, and is marked whole.
    size_t shift = str_find(span_text(parser->span), parser->text);
    if (shift == STR_NOT_FOUND)
        return parser->span;
    return span_within(parser->span, shift + start, parser->at > start ? parser->at - start : 1);
}

static bool fail(Parser *parser, size_t start, const char *message, const char *hint) {
    if (parser->failed)
        return false;
    parser->failed = true;
    Str where = parser->span.source
                    ? S("")
                    : str_format(parser->units->arena, " en «%.*s»", SV(parser->text));
    diag_error(parser->diagnostics, span_from(parser, start), "%s%.*s", message, SV(where));
    diag_code(parser->diagnostics, DIAG_FORMULA);
    diag_hint(parser->diagnostics, "%s", hint);
    return true;
}

static Str rest(Parser *parser) {
    Str left = str_skip(parser->text, parser->at);
    Str trimmed = str_trim(left);
    parser->at = trimmed.size > 0 ? (size_t)(trimmed.data - parser->text.data) : parser->text.size;
    return str_skip(parser->text, parser->at);
}

static bool accept(Parser *parser, const char *token) {
    if (parser->failed || !str_starts_with(rest(parser), str_from(token)))
        return false;
    parser->at += strlen(token);
    return true;
}

static Expr *node(Parser *parser, ExprKind kind, size_t start) {
    if (++parser->nodes > MOST_NODES)
        fail(parser, start, "la fórmula es demasiado larga", "divídala en varios cálculos");
    Expr *expr = NEW(parser->units->arena, Expr);
    *expr = (Expr){.kind = kind, .span = span_from(parser, start)};
    return expr;
}

static Expr *operation(Parser *parser, ExprKind kind, size_t start, Expr *left, Expr *right) {
    Expr *expr = node(parser, kind, start);
    expr->count = right ? 2 : 1;
    expr->args = arena_copy(parser->units->arena, (Expr *[]){left, right}, 2, sizeof(Expr *));
    return expr;
}

static Expr *comparison(Parser *parser);
static Expr *unary(Parser *parser);

static bool is_letter(uint32_t character) {
    utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

// name = letter {letter | digit | "_" | "'" | "." letter | "[" key "]"}
static size_t name_length(Str text) {
    size_t end = 0;
    while (end < text.size) {
        size_t next = end;
        uint32_t c = str_next_char(text, &next);
        bool inner = (c >= '0' && c <= '9') || c == '_' || c == '\'' || c == '.';
        size_t close = c == '[' ? str_find(str_skip(text, end), S("]")) : STR_NOT_FOUND;
        if (end > 0 && close != STR_NOT_FOUND)
            return end + close + 1;
        if (!is_letter(c) && !(inner && end > 0))
            break;
        end = next;
    }
    return end;
}

static Expr *number(Parser *parser, Str digits, const Unit *unit, size_t start) {
    Expr *expr = node(parser, EXPR_NUMBER, start);
    expr->text = digits;
    expr->unit = unit;
    if (!number_parse(digits, &expr->value))
        fail(parser, start, "el número es demasiado grande", "revise su exponente");
    return expr;
}

// "(" number unit ")", after the "(". NULL, with nothing consumed, when it is something else.
static Expr *measure(Parser *parser, size_t start) {
    Str inside = rest(parser);
    inside = str_slice(inside, 0, str_find(inside, S(")")));
    Str digits = str_slice(inside, 0, number_length(inside));
    Str spelling = str_trim(str_skip(inside, digits.size));
    if (digits.size == 0 || spelling.size == 0 || strchr("+-*/^<>=,;", spelling.data[0]) ||
        parser->at + inside.size == parser->text.size)
        return NULL;
    Str problem = {0};
    const Unit *unit = unit_parse(parser->units, spelling, &problem);
    bool times = str_starts_with(spelling, S("·")) || str_starts_with(spelling, S("×"));
    if (!unit && (spelling.data[0] == '%' || times))
        return NULL;
    parser->at += inside.size + 1;
    if (!unit)
        fail(parser, start, problem.data, "escriba una cantidad así: «(24 h)»");
    return number(parser, digits, unit ? unit : unit_of(parser->units, ""), start);
}

static void close_parenthesis(Parser *parser, size_t start) {
    if (!accept(parser, ")"))
        fail(parser, start, "falta cerrar un paréntesis, o un operador dentro de él",
             "añada «)»; los decimales de una fórmula se escriben con punto");
}

static void resolve_function(Parser *parser, Expr *expr, size_t start) {
    Arena *arena = parser->units->arena;
    Strs known = {0};
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++) {
        VEC_PUSH(arena, known, str_from(FUNCTIONS[i].name));
        if (!str_is(expr->text, FUNCTIONS[i].name))
            continue;
        expr->function = FUNCTIONS[i].function;
        if (expr->count < FUNCTIONS[i].fewest || expr->count > FUNCTIONS[i].most)
            fail(parser, start,
                 str_format(arena, "«%s» lleva %zu %s", FUNCTIONS[i].name, FUNCTIONS[i].fewest,
                            FUNCTIONS[i].fewest == 1 ? "argumento" : "argumentos")
                     .data,
                 "separe los argumentos con «;» y escriba los decimales con punto");
        return;
    }
    if (fail(parser, start, str_format(arena, "no existe la función «%.*s»", SV(expr->text)).data,
             "para multiplicar escriba «*» antes del paréntesis"))
        diag_suggest(parser->diagnostics, expr->text, known);
}

// A comma between digits would silently split «max(2,5; x)» into three arguments.
static bool accept_separator(Parser *parser) {
    Str left = rest(parser);
    if (left.size > 1 && left.data[0] == ',' && number_length(str_skip(left, 1)) > 0 &&
        number_length(str_slice(parser->text, parser->at - 1, parser->at)) > 0)
        fail(parser, parser->at, "no se sabe si esta coma separa decimales o argumentos",
             "escriba los decimales con punto y separe los argumentos con «;»");
    return accept(parser, ",") || accept(parser, ";");
}

// name "(" comparison {("," | ";") comparison} ")", after the "("
static Expr *call(Parser *parser, Str name, size_t start) {
    VEC(Expr *) args = {0};
    do {
        Expr *argument = comparison(parser);
        VEC_PUSH(parser->units->arena, args, argument);
    } while (accept_separator(parser));
    close_parenthesis(parser, start);
    Expr *expr = node(parser, EXPR_CALL, start);
    expr->text = name;
    expr->args = args.items;
    expr->count = args.count;
    resolve_function(parser, expr, start);
    return expr;
}

static Expr *symbol(Parser *parser, Str name, size_t start) {
    Expr *expr = node(parser, EXPR_SYMBOL, start);
    expr->text = name;
    VEC_EACH (i, *parser->names)
        if (str_equal(parser->names->items[i], name)) {
            expr->operand = i;
            return expr;
        }
    bool pi = str_is(name, "pi") || str_is(name, "π");
    if (pi || str_is(name, "g")) {
        *expr = (Expr){EXPR_CONSTANT, pi ? S("π") : name, pi ? PI : GRAVITY,
                       unit_of(parser->units, pi ? "" : "m/s²"), .span = expr->span};
        return expr;
    }
    expr->operand = parser->names->count;
    VEC_PUSH(parser->units->arena, *parser->names, name);
    return expr;
}

// primary = number ["%"] | "(" number unit ")" | name | name "(" arguments ")" | "(" comparison ")"
static Expr *primary(Parser *parser) {
    Str left = rest(parser);
    size_t start = parser->at;
    if (accept(parser, "(")) {
        Expr *inner = measure(parser, start);
        if (inner)
            return inner;
        inner = comparison(parser);
        inner->grouped = true;
        close_parenthesis(parser, start);
        return inner;
    }
    Str digits = str_slice(left, 0, number_length(left));
    Str name = str_slice(left, 0, name_length(left));
    parser->at += digits.size + name.size;
    if (digits.size > 0)
        return number(parser, digits, unit_of(parser->units, accept(parser, "%") ? "%" : ""),
                      start);
    if (name.size == 0) {
        fail(parser, start, "falta un número o un nombre", "complete la fórmula");
        return node(parser, EXPR_NUMBER, start);
    }
    size_t end = parser->at;
    if (accept(parser, "("))
        return call(parser, name, start);
    parser->at = end;
    return symbol(parser, name, start);
}

// power = primary ["^" unary]
static Expr *power(Parser *parser) {
    size_t start = parser->at;
    Expr *base = primary(parser);
    return accept(parser, "^") ? operation(parser, EXPR_POWER, start, base, unary(parser)) : base;
}

// unary = "-" unary | power
static Expr *unary(Parser *parser) {
    size_t start = parser->at;
    if (parser->depth >= MOST_NESTING)
        fail(parser, start, "la fórmula tiene demasiados niveles", "divídala en varios cálculos");
    if (parser->failed)
        return node(parser, EXPR_NUMBER, start);
    parser->depth++;
    Expr *expr = accept(parser, "-") || accept(parser, "−")
                     ? operation(parser, EXPR_NEGATE, start, unary(parser), NULL)
                     : power(parser);
    parser->depth--;
    return expr;
}

// product = unary {("*" | "/") unary}
static Expr *product(Parser *parser) {
    size_t start = parser->at;
    for (Expr *left = unary(parser);;) {
        if (accept(parser, "*") || accept(parser, "·") || accept(parser, "×"))
            left = operation(parser, EXPR_MULTIPLY, start, left, unary(parser));
        else if (accept(parser, "/"))
            left = operation(parser, EXPR_DIVIDE, start, left, unary(parser));
        else
            return left;
    }
}

// sum = product {("+" | "-") product}
static Expr *sum(Parser *parser) {
    size_t start = parser->at;
    for (Expr *left = product(parser);;) {
        if (accept(parser, "+"))
            left = operation(parser, EXPR_ADD, start, left, product(parser));
        else if (accept(parser, "-") || accept(parser, "−"))
            left = operation(parser, EXPR_SUBTRACT, start, left, product(parser));
        else
            return left;
    }
}

// comparison = sum [("<" | "<=" | ">" | ">=" | "=" | "<>") sum]
static Expr *comparison(Parser *parser) {
    static const char *const SIGNS[] = {"<=", ">=", "<>", "<", ">", "="};
    size_t start = parser->at;
    Expr *left = sum(parser);
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (accept(parser, SIGNS[i])) {
            Expr *expr = operation(parser, EXPR_COMPARE, start, left, sum(parser));
            expr->text = str_from(SIGNS[i]);
            return expr;
        }
    return left;
}

Expr *expr_parse(Units *units, Str text, Span span, Strs *names, Diagnostics *diagnostics) {
    Parser parser = {units, diagnostics, text, span, names};
    Expr *tree = comparison(&parser);
    if (rest(&parser).size > 0)
        fail(&parser, parser.at, "falta un operador, o sobra este texto",
             "multiplique con «*», escriba los decimales con punto, y ponga entre paréntesis "
             "cada cantidad con su unidad: «(24 h)»");
    return parser.failed ? NULL : tree;
}

Precedence expr_precedence(const Expr *expr) {
    switch (expr->kind) {
    case EXPR_COMPARE:
        return PRECEDENCE_COMPARISON;
    case EXPR_NEGATE:
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return PRECEDENCE_SUM;
    case EXPR_MULTIPLY:
    case EXPR_DIVIDE:
        return PRECEDENCE_PRODUCT;
    case EXPR_POWER:
        return PRECEDENCE_POWER;
    case EXPR_NUMBER:
    case EXPR_CONSTANT:
    case EXPR_SYMBOL:
    case EXPR_CALL:
        break;
    }
    return PRECEDENCE_ATOM;
}
