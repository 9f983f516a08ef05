// From a document's name to its draft: finding its file, expanding it, and checking its references.
#include "template/template.h"

#include "template/expansion/captions.h"
#include "template/expansion/expansion.h"
#include "template/expansion/spelling.h"

const char *const BUILT_IN_DOCUMENTS[] = {"memoria", "monografia", "expediente", NULL};

// The document's first file; empty after reporting that there is none.
static Str main_file(Files *files, Str name, Span span) {
    if (str_ends_with(name, S(".md")))
        return name;
    name.size -= str_ends_with(name, S("/"));
    Str built_in = str_format(files->arena, "documentos/%.*s/documento.md", SV(name));
    Str own = str_skip(built_in, S("documentos/").size);
    if (files_exists(files, own))
        return own;
    if (files_exists(files, built_in))
        return built_in;
    diag_error(files->diagnostics, span, "no existe el documento «%.*s»", SV(name));
    Strs known = {0};
    for (size_t i = 0; BUILT_IN_DOCUMENTS[i]; i++)
        VEC_PUSH(files->arena, known, str_from(BUILT_IN_DOCUMENTS[i]));
    diag_suggest(files->diagnostics, name, known);
    return S("");
}

static Str text_of(const Ledger *ledger, const char *id) {
    Ref entry = ledger_find(ledger, str_from(id));
    return entry ? entry->text : S("");
}

static Document *blank_document(const Ledger *ledger) {
    Document *document = document_create(ledger->arena);
    document->title = document->style.header = text_of(ledger, "proyecto.nombre");
    document->author = text_of(ledger, "proyecto.autor");
    if (str_is(text_of(ledger, "presentacion.papel"), "carta"))
        document->style.paper = PAPER_LETTER;
    return document;
}

static void read_style(Expansion *expansion) {
    DocStyle *style = &expansion->draft->document->style;
    captions_from_vocabulary(expansion->ledger, style);
    style_read(expansion->files, expansion->folder, style, &expansion->phrases);
    Str *abridged = &expansion->phrases.text[PHRASE_ABRIDGED];
    *abridged =
        str_from(noun_phrase(expansion->arena, caption_noun(expansion->ledger, style, WORD_TABLE),
                             str_cstr(expansion->arena, *abridged)));
}

static void bind_globals(Expansion *expansion, Str name) {
    bind_name(expansion, S("documento"), datum_text(name));
    bind_name(expansion, S("breve"), datum_flag(false));
    bind_name(expansion, S("estudio"), (Datum){DATUM_SECTION});
    bind_name(expansion, S("temas"), datum_texts(&expansion->names, expansion->ledger->topics));
}

static void gather_labels(Arena *arena, Blocks blocks, Map *known, Strs *labels) {
    VEC_EACH (i, blocks) {
        const Block *block = blocks.items[i];
        if (block->label.size > 0) {
            map_put(arena, known, block->label, block);
            VEC_PUSH(arena, *labels, block->label);
        }
        gather_labels(arena, block->children, known, labels);
    }
}

static void report_reference(Expansion *expansion, Reference reference, Strs labels) {
    Str name = reference.label;
    Str kind = str_cut(&name, ':');
    diag_error(expansion->diagnostics, reference.span,
               "la referencia a «%.*s» no lleva a ninguna parte de este documento", SV(name));
    Strs alike = {0};
    VEC_EACH (i, labels) {
        Str other = labels.items[i];
        if (str_equal(str_cut(&other, ':'), kind))
            VEC_PUSH(expansion->arena, alike, other);
    }
    if (!diag_suggest(expansion->diagnostics, name, alike))
        diag_hint(expansion->diagnostics, "inclúyalo en el documento, o revise su «etiqueta»");
}

static void check_references(Expansion *expansion, Blocks blocks) {
    Map known = {0};
    Strs labels = {0};
    gather_labels(expansion->arena, blocks, &known, &labels);
    VEC_EACH (i, expansion->references)
        if (!map_get(&known, expansion->references.items[i].label))
            report_reference(expansion, expansion->references.items[i], labels);
}

Draft *template_expand(const Ledger *ledger, Files *files, Str name, Span span) {
    Arena *arena = files->arena;
    Diagnostics *diagnostics = files->diagnostics;
    size_t errors = diagnostics->errors;
    Str file = main_file(files, name, span);
    if (file.size == 0)
        return NULL;
    Draft *draft = NEW(arena, Draft);
    *draft = (Draft){ledger, blank_document(ledger)};
    Expansion expansion = {arena,
                           diagnostics,
                           ledger,
                           files,
                           draft,
                           {arena, ledger},
                           .folder = str_slice(file, 0, str_find_last(file, '/') + 1),
                           .scanner =
                               scanner_create(diagnostics, ledger->units, &TEMPLATE_LANGUAGE)};
    read_style(&expansion);
    bind_globals(&expansion, name);
    draft->document->blocks = expand_file(&expansion, file, span);
    if (diagnostics->errors == errors)
        warn_of_misspellings(&expansion);
    if (diagnostics->errors == errors)
        check_references(&expansion, draft->document->blocks);
    if (diagnostics->errors == errors && draft->document->blocks.count == 0) {
        diag_error(diagnostics, span, "el documento «%.*s» queda vacío", SV(name));
        diag_hint(diagnostics, "escriba algún texto: un título sin nada debajo no se imprime");
    }
    return diagnostics->errors == errors ? draft : NULL;
}
