// Tags that show how an entry was reached, and equations written by hand.
#include "base/words.h"
#include "ledger/show.h"
#include "template/tags/tags.h"
#include "template/views/equation.h"

enum { MOST_TERMS_NAMED = 8 };

// Sums and copies are made at run time, and have no text of their own.
static bool is_aggregate(Ref entry) {
    return !entry->equation->formula->equation || !entry->equation->formula->equation[0];
}

static bool is_copy(Ref entry) {
    return entry->equation && entry->equation->tree->kind == EXPR_SYMBOL;
}

Ref original_of(Ref entry) {
    while (is_copy(entry))
        entry = entry->operands.items[0];
    return entry;
}

Str equation_label(Arena *arena, Ref entry) {
    entry = entry->calculated ? entry->calculated : entry;
    if (!entry->equation || is_copy(entry) || is_aggregate(entry))
        return S("");
    const Formula *formula = entry->equation->formula;
    return str_format(arena, "ecuacion:%s: %s", formula->title ? formula->title : "",
                      formula->equation);
}

static const Math *symbol_of(Arena *arena, Ref entry) {
    return entry->symbol.size ? math_name(arena, entry->symbol) : NULL;
}

static void add_math(Arena *arena, Inlines *text, const Math *math) {
    text_add_inline(arena, text, (Inline){INLINE_MATH, .math = math});
}

// «Q = 8 l/s», or just the value when it has no symbol or goes by a name.
static void add_statement(Arena *arena, Inlines *text, Ref entry) {
    if (entry->text.size > 0 || entry->is_text || entry->symbol.size == 0)
        text_add(arena, text, str_from(show(entry)), 0);
    else
        add_math(arena, text,
                 math_equals(arena, symbol_of(arena, entry), math_value(entry, entry->unit)));
}

static Str explanation_of(Expansion *expansion, Ref entry) {
    Ref original = original_of(entry);
    if (original == entry || original->origin != ORIGIN_FORMULA)
        return show_origin(original);
    if (str_equal(original->label, entry->label))
        return S("");
    return phrase(&expansion->phrases, PHRASE_SAME_AS,
                  lower_first(expansion->arena, full_label(original)), S(""));
}

static void add_line(Expansion *expansion, Blocks *blocks, Ref entry) {
    Arena *arena = expansion->arena;
    Inlines text = {0};
    text_add(arena, &text, str_format(arena, "%.*s: ", SV(entry->label)), MARK_BOLD);
    add_statement(arena, &text, entry);
    Str why = explanation_of(expansion, entry);
    text_add(arena, &text, why.size ? str_format(arena, " (%.*s).", SV(why)) : S("."), 0);
    blocks_add(arena, blocks, (Block){BLOCK_PARAGRAPH, text, .align = COLUMN_LEFT});
}

static void add_symbol(Arena *arena, DocEquation *equation, Str name, Str meaning, Str unit) {
    if (name.size > 0 && meaning.size > 0)
        VEC_PUSH(arena, equation->symbols,
                 (SymbolNote){math_name(arena, name), text_plain(arena, meaning), unit});
}

static Str unit_in_list(const Unit *unit) {
    return unit->chainage ? S("m") : unit->text;
}

static void list_symbols(Expansion *expansion, DocEquation *shown, Ref entry) {
    Arena *arena = expansion->arena;
    const Equation *equation = entry->equation;
    bool renamed = !str_is(entry->symbol, equation->result.name ? equation->result.name : "");
    add_symbol(arena, shown, entry->symbol,
               renamed ? lower_first(arena, entry->label) : str_from(equation->result.meaning),
               unit_in_list(result_unit(entry)));
    for (size_t i = 0; i < equation->count; i++)
        add_symbol(arena, shown, str_from(equation->operands[i].name),
                   str_from(equation->operands[i].meaning), unit_in_list(operand_unit(entry, i)));
    if (uses_gravity(equation->tree))
        add_symbol(arena, shown, S("g"), expansion->phrases.text[PHRASE_GRAVITY], S("m/s²"));
}

// A step that says the same as the one before it is left out.
static void add_step(Arena *arena, DocEquation *equation, const Math **last, const Math *next,
                     const Math *symbol) {
    if (*last && str_equal(math_plain(arena, *last), math_plain(arena, next)))
        return;
    const Math *line = *last    ? math_equals(arena, NULL, next)
                       : symbol ? math_equals(arena, symbol, next)
                                : next;
    VEC_PUSH(arena, equation->lines, line);
    *last = next;
}

// «Σ x» says nothing of terms with no symbol, and «Σ Σk» reads as a misprint.
static bool has_nameless_terms(Ref entry) {
    Str term = entry->equation->series ? str_from(entry->equation->operands[0].name) : S("");
    return str_is(term, "x_i") || str_starts_with(term, S("Σ"));
}

static DocEquation steps_of(Arena *arena, Ref entry) {
    DocEquation equation = {0};
    const Math *last = NULL, *symbol = symbol_of(arena, entry);
    if (!has_nameless_terms(entry))
        add_step(arena, &equation, &last, math_in_symbols(entry), symbol);
    const Math *substituted = math_substituted(entry);
    if (substituted->kind != MATH_NUMBER)
        add_step(arena, &equation, &last, substituted, symbol);
    add_step(arena, &equation, &last, math_value(entry, result_unit(entry)), symbol);
    add_step(arena, &equation, &last, math_value(entry, entry->unit), symbol);
    return equation;
}

// What the terms of a series are, since they have no symbols to list. Like terms need no names.
static Str terms_in_words(Arena *arena, Ref entry) {
    if (!entry->equation->series || entry->operands.count > MOST_TERMS_NAMED)
        return S("");
    Strs labels = {0};
    VEC_EACH (i, entry->operands) {
        Str label = lower_first(arena, entry->operands.items[i]->label);
        if (labels.count > 0 && str_equal(label, VEC_LAST(labels)))
            return S("");
        VEC_PUSH(arena, labels, label);
    }
    return str_format(arena, " (%.*s)", SV(str_join(arena, labels, S("; "))));
}

static Inlines title_of(Arena *arena, Ref entry, Str earlier) {
    Inlines title = {0};
    text_add(arena, &title, entry->label, MARK_BOLD);
    text_add(arena, &title, terms_in_words(arena, entry), 0);
    if (earlier.size > 0) {
        text_add(arena, &title, S(", "), 0);
        text_add_inline(arena, &title, (Inline){INLINE_NAME_REFERENCE, .text = earlier});
    }
    text_add(arena, &title, S(":"), 0);
    return title;
}

static void add_formula(Expansion *expansion, Blocks *blocks, Ref entry, bool titled) {
    Arena *arena = expansion->arena;
    Str label = equation_label(arena, entry);
    bool repeated = label.size > 0 && map_get(&expansion->formulas, label);
    Block shown = {BLOCK_EQUATION, .unnumbered = true, .equation = steps_of(arena, entry)};
    if (!repeated && !entry->equation->series)
        list_symbols(expansion, &shown.equation, entry);
    if (!repeated && label.size > 0) {
        map_put(arena, &expansion->formulas, label, entry);
        shown.text = text_plain(arena, str_from(entry->equation->formula->title));
        shown.label = label;
        shown.unnumbered = false;
        shown.equation.source = text_plain(arena, entry->source);
    }
    Block group = {BLOCK_GROUP, .keep_together = true};
    if (titled)
        blocks_add(arena, &group.children,
                   (Block){BLOCK_PARAGRAPH, title_of(arena, entry, repeated ? label : S("")),
                           .align = COLUMN_LEFT});
    blocks_add(arena, &group.children, shown);
    blocks_add(arena, blocks, group);
}

static void add_adoption(Expansion *expansion, Blocks *blocks, Ref entry) {
    Arena *arena = expansion->arena;
    const Phrases *phrases = &expansion->phrases;
    Str reason = str_trim(entry->source);
    reason.size -= str_ends_with(reason, S("."));
    Inlines text = text_plain(arena, phrase(phrases, PHRASE_ADOPTION, str_from(show(entry)),
                                            str_from(show(entry->calculated))));
    if (reason.size > 0) {
        text_add(arena, &text, S(" "), 0);
        text_add(arena, &text, phrase(phrases, PHRASE_REASON, reason, S("")), 0);
    }
    const Check *unsafe =
        ledger_check(expansion->ledger, str_format(arena, "adoptado.%.*s", SV(entry->id)));
    Block box = {BLOCK_CALLOUT, .tone = unsafe ? TONE_WARNING : TONE_NOTE};
    blocks_add(arena, &box.children, (Block){BLOCK_PARAGRAPH, text, .align = COLUMN_LEFT});
    blocks_add(arena, blocks, box);
}

static void add_calculation(Expansion *expansion, Blocks *blocks, Ref entry, bool titled) {
    Ref calculated = entry->calculated ? entry->calculated : entry;
    if (calculated->equation && !is_copy(calculated))
        add_formula(expansion, blocks, calculated, titled);
    else
        add_line(expansion, blocks, calculated);
    if (entry->calculated)
        add_adoption(expansion, blocks, entry);
}

static void run_calculation(Expansion *expansion, const Piece *piece) {
    enum { WORK_OF_ONE = 50 };
    Blocks blocks = {0};
    VEC_EACH (i, piece->args) {
        Datum datum = evaluate(expansion, piece->args.items[i]);
        if (!datum.entry)
            report_unless_optional(expansion, piece, piece->args.items[i], "un valor del cálculo");
        else if (spend(expansion, WORK_OF_ONE, piece->span))
            add_calculation(expansion, &blocks, datum.entry, !has_flag(piece, "sin_titulo"));
    }
    if (blocks.count > 0)
        emit(expansion, (Insert){INSERT_BLOCKS, piece->span, .blocks = blocks});
}

// The first sign of comparison outside parentheses, or an empty text at the end of `text`.
static Str next_relation(Str text) {
    static const char *const SIGNS[] = {"<=", ">=", "<>", "=", "<", ">", "≈", "≤", "≥"};
    int depth = 0;
    for (size_t at = 0; at < text.size; at++) {
        depth += (text.data[at] == '(') - (text.data[at] == ')');
        for (size_t i = 0; depth == 0 && i < COUNT_OF(SIGNS); i++)
            if (str_starts_with(str_skip(text, at), str_from(SIGNS[i])))
                return (Str){text.data + at, str_from(SIGNS[i]).size};
    }
    return (Str){text.data + text.size, 0};
}

static const Math *written_math(Expansion *expansion, const Term *term) {
    Str text = require_text(expansion, term);
    Math *row = math_row(expansion->arena);
    for (Str rest = text; rest.size > 0;) {
        Str sign = next_relation(rest);
        Str side = str_slice(rest, 0, (size_t)(sign.data - rest.data));
        Span span = term->kind == TERM_TEXT ? span_of(term->span.source, side) : term->span;
        Strs names = {0};
        const Expr *expr =
            expr_parse(expansion->ledger->units, side, span, &names, expansion->diagnostics);
        if (expr)
            math_add(expansion->arena, row, math_of_expr(expansion->ledger, expr));
        if (sign.size > 0)
            math_add(expansion->arena, row, math_atom(expansion->arena, MATH_RELATION, sign));
        rest = str_skip(rest, side.size + sign.size);
    }
    return row;
}

// «Q: caudal [l/s]; D: diámetro [m]»
static void list_written_symbols(Arena *arena, DocEquation *equation, Str list) {
    while (list.size > 0) {
        Str item = str_cut(&list, ';');
        Str name = str_trim(str_cut(&item, ':'));
        Str meaning = str_trim(str_cut(&item, '['));
        add_symbol(arena, equation, name, meaning, str_trim(str_cut(&item, ']')));
    }
}

static void run_equation(Expansion *expansion, const Piece *piece) {
    Arena *arena = expansion->arena;
    Block block = {BLOCK_EQUATION,
                   text_plain(arena, option_text(expansion, piece, "titulo", S(""))),
                   block_label(arena, "ecuacion", option_text(expansion, piece, "etiqueta", S(""))),
                   piece->span,
                   .unnumbered = has_flag(piece, "sin_numero"),
                   .equation = {{0}}};
    VEC_EACH (i, piece->args) {
        const Math *line = written_math(expansion, piece->args.items[i]);
        VEC_PUSH(arena, block.equation.lines, line);
    }
    list_written_symbols(arena, &block.equation, option_text(expansion, piece, "donde", S("")));
    block.equation.source = text_plain(arena, option_text(expansion, piece, "fuente", S("")));
    emit_block(expansion, block);
}

static void run_inline_math(Expansion *expansion, const Piece *piece) {
    Inlines text = {0};
    add_math(expansion->arena, &text, written_math(expansion, piece->args.items[0]));
    emit_text(expansion, text);
}

const Tag CALCULATION_TAGS[] = {
    {"calculo", run_calculation, 1, SIZE_MAX, NULL, "opcional|sin_titulo",
     .usage = "{% calculo ID… opcional sin_titulo %}",
     .help = "Muestra cómo se obtuvo cada valor: la fórmula, los números sustituidos y el "
             "resultado. Un valor adoptado aparece junto al calculado, con su motivo."},
    {"ecuacion", run_equation, 1, SIZE_MAX, "titulo|etiqueta|donde|fuente", "sin_numero",
     .usage = "{% ecuacion \"V = Q / A\" titulo=\"…\" etiqueta=\"x\" donde=\"Q: caudal [m³/s]; A: "
              "área [m²]\" %}",
     .help = "Una ecuación numerada, que solo se muestra. Se escribe como las de «calculos»."},
    {"mat", run_inline_math, 1, 1, .usage = "{% mat \"Q_md\" %}",
     .help = "Un símbolo o una expresión dentro del renglón."},
    {0},
};
