// Tags that choose, repeat and include, and the gaps that a missing text leaves.
#include "template/tags/tags.h"

static void run_if(Expansion *expansion, const Piece *piece) {
    bool holds = datum_holds(evaluate(expansion, piece->args.items[0]));
    expand_pieces(expansion, holds ? piece->body : piece->otherwise);
}

static void run_for(Expansion *expansion, const Piece *piece) {
    Datum list = evaluate(expansion, piece->args.items[0]);
    const Data *items = datum_items(&expansion->names, list);
    if (!items && (datum_exists(list) || piece->otherwise.count == 0))
        report_unusable(expansion, piece->args.items[0], list, "un cuadro o una lista");
    if (!items || items->count == 0) {
        expand_pieces(expansion, piece->otherwise);
        return;
    }
    size_t bound = expansion->bindings.count;
    for (size_t i = 0; i < items->count && spend(expansion, 1, piece->span); i++) {
        bind_name(expansion, piece->text, items->items[i]);
        bind_name(expansion, S("ciclo"),
                  (Datum){.kind = DATUM_LOOP, .value = (double)i, .items = items});
        expansion->line_has_tag = true;
        expand_pieces(expansion, piece->body);
        expansion->bindings.count = bound;
    }
}

static void run_let(Expansion *expansion, const Piece *piece) {
    bind_name(expansion, piece->text, evaluate(expansion, piece->args.items[0]));
}

static void run_literal(Expansion *expansion, const Piece *piece) {
    expand_pieces(expansion, piece->body);
}

// A file of one paragraph, included within a line, joins that line.
static void emit_included(Expansion *expansion, const Piece *piece, Blocks blocks) {
    bool alone = piece->ends_line && markdown_at_line_start(expansion->output);
    if (!alone && blocks.count == 1 && blocks.items[0]->kind == BLOCK_PARAGRAPH) {
        emit_text(expansion, blocks.items[0]->text);
        return;
    }
    int level = (int)option_count(expansion, piece, "nivel", DEEPEST_HEADING);
    if (blocks.count > 0)
        emit(expansion, (Insert){INSERT_BLOCKS, piece->span, .blocks = blocks, .level = level});
}

static bool template_exists(Expansion *expansion, Str name) {
    return map_get(&expansion->parsed, name) || files_exists(expansion->files, name);
}

// The document's own folder comes first, so that it can replace a shared file for itself alone.
static Str included_name(Expansion *expansion, Str name) {
    if (str_starts_with(name, S("/")) || str_starts_with(name, S("\\")))
        return str_skip(name, 1);
    Str own = str_format(expansion->arena, "%.*s%.*s", SV(expansion->folder), SV(name));
    if (template_exists(expansion, own))
        return own;
    return str_format(expansion->arena, "documentos/%.*s", SV(name));
}

static void report_missing_file(Expansion *expansion, Str name, Span span) {
    diag_error(expansion->diagnostics, span, "no existe la plantilla «%.*s»", SV(name));
    size_t slash = str_find_last(name, '/');
    Str stem = str_skip(name, slash + 1);
    Strs known = files_list(expansion->files, str_slice(name, 0, slash + 1 ? slash : 0), ".md");
    VEC_EACH (i, known)
        known.items[i] = str_format(expansion->arena, "%.*s.md", SV(known.items[i]));
    if (!diag_suggest(expansion->diagnostics, stem, known))
        diag_hint(expansion->diagnostics, "créela, o agregue «opcional» a la marca");
}

// A name that is worked out, as «componentes/{c.tipo}.md» is, may be that of a type with no file.
static Str name_or_general(Expansion *expansion, const Term *term) {
    Str asked = require_text(expansion, term), name = included_name(expansion, asked);
    if (term->kind != TERM_JOIN || str_find(name, S("..")) != STR_NOT_FOUND ||
        template_exists(expansion, name))
        return name;
    Str folder = str_slice(asked, 0, str_find_last(asked, '/') + 1);
    Str general =
        included_name(expansion, str_format(expansion->arena, "%.*s_general.md", SV(folder)));
    return template_exists(expansion, general) ? general : name;
}

static void run_include(Expansion *expansion, const Piece *piece) {
    Span span = piece->args.items[0]->span;
    size_t errors = expansion->diagnostics->errors;
    Str name = name_or_general(expansion, piece->args.items[0]);
    if (expansion->diagnostics->errors > errors)
        return;
    bool escapes = str_find(name, S("..")) != STR_NOT_FOUND; // which reading it will report
    if (!escapes && !template_exists(expansion, name)) {
        if (!has_flag(piece, "opcional"))
            report_missing_file(expansion, name, span);
        return;
    }
    size_t bound = expansion->bindings.count;
    VEC_EACH (i, piece->options) {
        TagOption option = piece->options.items[i];
        if (option.value && !str_is(option.name, "nivel"))
            bind_name(expansion, option.name, evaluate(expansion, option.value));
    }
    Blocks blocks = expand_file(expansion, name, span);
    expansion->bindings.count = bound;
    emit_included(expansion, piece, blocks);
}

static void note_gap(Expansion *expansion, Gap gap) {
    VEC_EACH (i, expansion->draft->gaps)
        if (gap.file.size && str_equal(expansion->draft->gaps.items[i].file, gap.file))
            return;
    VEC_PUSH(expansion->arena, expansion->draft->gaps, gap);
}

static void emit_gap(Expansion *expansion, Gap gap) {
    Arena *arena = expansion->arena;
    Block box = {BLOCK_CALLOUT, text_plain(arena, expansion->phrases.text[PHRASE_GAP]),
                 .span = gap.span, .tone = TONE_GAP};
    Inlines text = text_plain(arena, gap.request);
    if (gap.file.size) {
        text_add(arena, &text, S(" "), 0);
        text_add(arena, &text, phrase(&expansion->phrases, PHRASE_GAP_FILE, gap.file, S("")), 0);
    }
    blocks_add(arena, &box.children, (Block){BLOCK_PARAGRAPH, text, .align = COLUMN_LEFT});
    emit_block(expansion, box);
}

static void run_text(Expansion *expansion, const Piece *piece) {
    Str topic = require_word(expansion, piece->args.items[0]);
    Str name = str_format(expansion->arena, "textos/%.*s.md", SV(topic));
    Blocks blocks = {0};
    if (files_exists(expansion->files, name))
        blocks = expand_file(expansion, name, piece->span);
    emit_included(expansion, piece, blocks);
    if (blocks.count > 0 || has_flag(piece, "opcional"))
        return;
    Gap gap = {name, option_text(expansion, piece, "pide", S("")), piece->span};
    note_gap(expansion, gap);
    emit_gap(expansion, gap);
}

static void run_pending(Expansion *expansion, const Piece *piece) {
    Gap gap = {S(""), require_text(expansion, piece->args.items[0]), piece->span};
    note_gap(expansion, gap);
    if (piece->ends_line && markdown_at_line_start(expansion->output)) {
        emit_gap(expansion, gap);
        return;
    }
    Inlines text = {0};
    text_add(expansion->arena, &text, str_format(expansion->arena, "[%.*s]", SV(gap.request)),
             MARK_GAP);
    emit_text(expansion, text);
}

const Tag CONTROL_TAGS[] = {
    {"si", run_if, .shape = SHAPE_CONDITION, .body = BODY_WITH_ELSE,
     .usage = "{% si A %}…{% sino si B %}…{% sino %}…{% fin %}",
     .help = "Elige un texto. Se cumple lo que existe, salvo «no», un texto vacío y un cuadro sin "
             "filas. Admite =, <>, <, <=, >, >=, «y», «o» y «no»."},
    {"para", run_for, .shape = SHAPE_LOOP, .body = BODY_WITH_ELSE,
     .usage = "{% para fila en CUADRO %}…{% sino %}…{% fin %}",
     .help = "Repite un texto por cada fila o elemento. Dentro existen ciclo.numero, "
             "ciclo.primero, ciclo.ultimo y ciclo.separador. «sino» vale cuando no hay ninguno."},
    {"sea", run_let, .shape = SHAPE_BINDING, .usage = "{% sea nombre = VALOR %}",
     .help = "Da nombre a un valor, hasta el final del archivo o del ciclo."},
    {"incluir", run_include, 1, 1, "nivel", "opcional", .binds = true,
     .usage = "{% incluir \"componentes/{c.tipo}.md\" opcional nivel=2 nombre=VALOR %}",
     .help = "Inserta un archivo de «documentos/» o, si el nombre empieza con «/», del proyecto. "
             "Sus títulos quedan debajo del último título, o en el nivel indicado. Si el "
             "nombre lleva «{…}» y no existe, se usa el «_general.md» de su carpeta."},
    {"texto", run_text, 1, 1, "pide|nivel", "opcional",
     .usage = "{% texto \"antecedentes\" pide=\"Describa…\" %}",
     .help = "Inserta «textos/antecedentes.md» del proyecto. Si falta, deja un vacío señalado, que "
             "«revisar» enumera."},
    {"pendiente", run_pending, 1, 1, .usage = "{% pendiente \"Falta el ensayo de suelos.\" %}",
     .help = "Deja un vacío señalado, que «revisar» enumera."},
    {"literal", run_literal, .body = BODY_LITERAL, .usage = "{% literal %}…{% fin %}",
     .help = "Un texto en el que las marcas se dejan como están escritas."},
    {0},
};
