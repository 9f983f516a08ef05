#include "document/math.h"

#include <string.h>

// Shorter names, such as Re or ΔH, are read as variables.
enum { SHORTEST_UPRIGHT_NAME = 3 };

static Math *math_new(Arena *arena, Math math) {
    return arena_copy(arena, &math, 1, sizeof math);
}

static Str proper_sign(Str text) {
    static const char *const SIGNS[][2] = {
        {"-", "−"}, {"*", "·"}, {"<=", "≤"}, {">=", "≥"}, {"<>", "≠"}};
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (str_is(text, SIGNS[i][0]))
            return str_from(SIGNS[i][1]);
    return text;
}

Math *math_atom(Arena *arena, MathKind kind, Str text) {
    bool sign = kind == MATH_OPERATOR || kind == MATH_RELATION;
    return math_new(arena, (Math){.kind = kind, .text = sign ? proper_sign(text) : text});
}

static Math *subscript_of(Arena *arena, Str text) {
    bool index = text.size == 1 && text.data[0] && strchr("ijn", text.data[0]);
    Str parts = str_join(arena, str_split(arena, text, '_'), S(","));
    return math_atom(arena, index ? MATH_VARIABLE : MATH_TEXT, parts);
}

Math *math_symbol(Arena *arena, Str name) {
    Str subscript = name;
    Str stem = str_cut(&subscript, '_');
    bool word = str_char_count(stem) >= SHORTEST_UPRIGHT_NAME;
    Math *base = math_atom(arena, word ? MATH_TEXT : MATH_VARIABLE, stem);
    return subscript.size ? math_scripts(arena, base, subscript_of(arena, subscript), NULL) : base;
}

Math *math_row(Arena *arena) {
    return math_new(arena, (Math){.kind = MATH_ROW});
}

Math *math_cases(Arena *arena) {
    return math_new(arena, (Math){.kind = MATH_CASES});
}

void math_add(Arena *arena, Math *list, const Math *item) {
    if (list->kind == MATH_ROW && item->kind == MATH_ROW) {
        VEC_EACH (i, item->items)
            VEC_PUSH(arena, list->items, item->items.items[i]);
    } else {
        VEC_PUSH(arena, list->items, item);
    }
}

Math *math_fraction(Arena *arena, const Math *numerator, const Math *denominator) {
    return math_new(arena, (Math){.kind = MATH_FRACTION, .body = numerator, .below = denominator});
}

Math *math_radical(Arena *arena, const Math *body, const Math *index) {
    return math_new(arena, (Math){.kind = MATH_RADICAL, .body = body, .above = index});
}

Math *math_scripts(Arena *arena, const Math *base, const Math *subscript, const Math *exponent) {
    // The exponent of a subscripted symbol stands over the subscript.
    if (base->kind == MATH_SCRIPTS && !base->above && !subscript) {
        subscript = base->below;
        base = base->body;
    }
    return math_new(
        arena, (Math){.kind = MATH_SCRIPTS, .body = base, .below = subscript, .above = exponent});
}

Math *math_fenced(Arena *arena, Fence fence, const Math *body) {
    return math_new(arena, (Math){.kind = MATH_FENCED, .fence = fence, .body = body});
}

static void write_plain(Buffer *text, const Math *math);

static void write_between(Buffer *text, const char *open, const Math *math, const char *close) {
    if (!math)
        return;
    buffer_add(text, str_from(open));
    write_plain(text, math);
    buffer_add(text, str_from(close));
}

static void write_plain(Buffer *text, const Math *math) {
    static const char *const FENCES[][2] = {
        [FENCE_ROUND] = {"(", ")"}, [FENCE_SQUARE] = {"[", "]"},  [FENCE_BRACE] = {"{", "}"},
        [FENCE_BAR] = {"|", "|"},   [FENCE_CEILING] = {"⌈", "⌉"}, [FENCE_FLOOR] = {"⌊", "⌋"}};
    switch (math->kind) {
    case MATH_ROW:
    case MATH_CASES:
        VEC_EACH (i, math->items)
            write_between(text, i && math->kind == MATH_CASES ? "; " : "", math->items.items[i],
                          "");
        break;
    case MATH_VARIABLE:
    case MATH_NUMBER:
    case MATH_TEXT:
    case MATH_FUNCTION:
        buffer_add(text, math->text);
        break;
    case MATH_UNIT:
        buffer_format(text, " %.*s", SV(math->text));
        break;
    case MATH_OPERATOR:
    case MATH_RELATION:
        buffer_format(text, " %.*s ", SV(math->text));
        break;
    case MATH_FRACTION:
        write_between(text, "(", math->body, ")");
        write_between(text, "/(", math->below, ")");
        break;
    case MATH_RADICAL:
        write_between(text, "", math->above, "");
        write_between(text, "√(", math->body, ")");
        break;
    case MATH_SCRIPTS:
        write_plain(text, math->body);
        write_between(text, "_", math->below, "");
        write_between(text, "^", math->above, "");
        break;
    case MATH_FENCED:
        write_between(text, FENCES[math->fence][0], math->body, FENCES[math->fence][1]);
        break;
    }
}

Str math_plain(Arena *arena, const Math *math) {
    Buffer text = {arena};
    write_plain(&text, math);
    return str_trim(buffer_str(&text));
}
