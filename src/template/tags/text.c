// Tags within the text: references, citations, footnotes, boxes, and what changes a heading.
#include "base/words.h"
#include "template/expansion/captions.h"
#include "template/tags/bibliography.h"
#include "template/tags/tags.h"

typedef enum { TO_TABLE, TO_FIGURE, TO_EQUATION, TO_SECTION, TO_CHAPTER, TO_ANNEX } Target;

static const struct {
    const char *kind;
    FixedWord word;
} TARGETS[] = {
    [TO_TABLE] = {"cuadro", WORD_TABLE},         [TO_FIGURE] = {"figura", WORD_FIGURE},
    [TO_EQUATION] = {"ecuacion", WORD_EQUATION}, [TO_SECTION] = {"seccion", WORD_SECTION},
    [TO_CHAPTER] = {"seccion", WORD_CHAPTER},    [TO_ANNEX] = {"seccion", WORD_ANNEX}};

static Str label_of(Expansion *expansion, Target target, const Term *term) {
    Datum datum = require(expansion, term);
    if (target == TO_EQUATION && datum.entry) {
        Str label = equation_label(expansion->arena, datum.entry);
        if (label.size == 0)
            report_unusable(expansion, term, datum, "el resultado de una fórmula");
        return label;
    }
    bool is_label = datum.kind == DATUM_TEXT && !datum.entry;
    return block_label(expansion->arena, TARGETS[target].kind, is_label ? datum.text : datum.id);
}

// The word is that of the kind that was typed, whatever the target turns out to be.
static void run_reference(Expansion *expansion, const Piece *piece) {
    Arena *arena = expansion->arena;
    const Term *kind = piece->args.items[0], *name = piece->args.items[1];
    int target = require_choice(expansion, kind, "cuadro|figura|ecuacion|seccion|capitulo|anexo");
    Str label = target < 0 ? S("") : label_of(expansion, (Target)target, name);
    if (label.size == 0)
        return;
    VEC_PUSH(arena, expansion->references, (Reference){label, name->span});
    Str typed = require_word(expansion, kind);
    const DocStyle *style = &expansion->draft->document->style;
    FixedWord fixed = TARGETS[target].word;
    agree_with_caption(expansion->output, fixed, caption_noun(expansion->ledger, style, fixed));
    Str word = style->words[fixed];
    word = str_equal(upper_first(arena, typed), typed) ? word : lower_first(arena, word);
    Inlines text = {0};
    text_add(arena, &text,
             str_format(arena, "%.*s\u00a0%s", SV(word), target == TO_EQUATION ? "(" : ""), 0);
    text_add_inline(arena, &text, (Inline){INLINE_REFERENCE, .text = label, .span = name->span});
    text_add(arena, &text, target == TO_EQUATION ? S(")") : S(""), 0);
    emit_text(expansion, text);
}

static void run_citation(Expansion *expansion, const Piece *piece) {
    Arena *arena = expansion->arena;
    Inlines text = {0};
    VEC_EACH (i, piece->args) {
        const Term *term = piece->args.items[i];
        Str key = require_word(expansion, term), author;
        if (!cite_work(expansion, key, term->span, &author))
            continue;
        text_add(arena, &text, i > 0 ? S(", ") : S(""), 0);
        if (has_flag(piece, "narrativa"))
            text_add(arena, &text, str_format(arena, "%.*s\u00a0", SV(author)), 0);
        text_add_inline(arena, &text, (Inline){INLINE_CITATION, .text = key, .span = term->span});
    }
    emit_text(expansion, text);
}

static void run_footnote(Expansion *expansion, const Piece *piece) {
    Arena *arena = expansion->arena;
    Blocks blocks = expand_to_blocks(expansion, piece->body, piece->span.source);
    Inlines *note = NEW(arena, Inlines);
    VEC_EACH (i, blocks) {
        if (blocks.items[i]->kind != BLOCK_PARAGRAPH) {
            diag_error(expansion->diagnostics, piece->span, "una nota al pie solo admite texto");
            diag_hint(expansion->diagnostics,
                      "saque de ella los títulos, las listas y los cuadros");
            return;
        }
        text_add(arena, note, i > 0 ? S(" ") : S(""), 0);
        VEC_EACH (j, blocks.items[i]->text)
            text_add_inline(arena, note, blocks.items[i]->text.items[j]);
    }
    Inlines mark = {0};
    if (note->count > 0)
        text_add_inline(arena, &mark, (Inline){INLINE_FOOTNOTE, .note = note, .span = piece->span});
    emit_text(expansion, mark);
}

static void run_box(Expansion *expansion, const Piece *piece) {
    static const Tone TONES[] = {TONE_NOTE, TONE_GOOD, TONE_WARNING, TONE_BAD};
    const Term *asked = option_term(piece, "tono");
    int tone = asked ? require_choice(expansion, asked, "nota|cumple|advertencia|no_cumple") : 0;
    Block box = {BLOCK_CALLOUT,
                 text_plain(expansion->arena, option_text(expansion, piece, "titulo", S(""))),
                 .span = piece->span, .tone = TONES[tone < 0 ? 0 : tone]};
    box.children = expand_to_blocks(expansion, piece->body, piece->span.source);
    if (box.children.count > 0)
        emit_block(expansion, box);
}

static void make_small(Blocks blocks) {
    VEC_EACH (i, blocks) {
        blocks.items[i]->small = true;
        make_small(blocks.items[i]->children);
    }
}

static void run_small(Expansion *expansion, const Piece *piece) {
    Blocks blocks = expand_to_blocks(expansion, piece->body, piece->span.source);
    make_small(blocks);
    if (blocks.count > 0)
        emit(expansion, (Insert){INSERT_BLOCKS, piece->span, .blocks = blocks});
}

static void run_label(Expansion *expansion, const Piece *piece) {
    Str name = require_text(expansion, piece->args.items[0]);
    emit(expansion, (Insert){INSERT_LABEL, piece->span,
                             .label = block_label(expansion->arena, "seccion", name)});
}

static void run_unnumbered(Expansion *expansion, const Piece *piece) {
    emit(expansion, (Insert){INSERT_UNNUMBERED, piece->span});
}

static void run_divider(Expansion *expansion, const Piece *piece) {
    emit(expansion, (Insert){INSERT_DIVIDER, piece->span});
}

const Tag TEXT_TAGS[] = {
    {"ver", run_reference, 2, 2, .usage = "{% ver cuadro ID %}",
     .help =
         "Una referencia con enlace, como «cuadro 3.2», a un cuadro, figura, ecuacion, seccion, "
         "capitulo o anexo. ID es el del cálculo, o una etiqueta entre comillas."},
    {"cita", run_citation, 1, SIZE_MAX, NULL, "narrativa", .usage = "{% cita clave narrativa %}",
     .help = "Cita una obra de «documentos/bibliografia/», que pasa a la bibliografía. Con "
             "«narrativa» la precede su autor."},
    {"nota", run_footnote, .body = BODY_PLAIN, .usage = "{% nota %}…{% fin %}",
     .help = "Una nota al pie."},
    {"recuadro", run_box, .options = "titulo|tono", .body = BODY_PLAIN,
     .usage = "{% recuadro titulo=\"…\" tono=\"advertencia\" %}…{% fin %}",
     .help = "Un recuadro de tono nota, cumple, advertencia o no_cumple. Vacío, no se imprime."},
    {"letra_menor", run_small, .body = BODY_PLAIN, .usage = "{% letra_menor %}…{% fin %}",
     .help = "Párrafos y listas en letra más pequeña."},
    {"etiqueta", run_label, 1, 1, .usage = "# Título {% etiqueta \"x\" %}",
     .help = "Da nombre a un título, para referirse a él con «ver»."},
    {"sin_numero", run_unnumbered, .usage = "# Título {% sin_numero %}",
     .help = "Deja un título sin número."},
    {"separador", run_divider, .usage = "# Título {% separador %}",
     .help = "Pone el título de un capítulo solo en una hoja separadora."},
    {0},
};
