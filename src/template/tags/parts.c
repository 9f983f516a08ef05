// Tags for the parts of a document: its properties, cover, lists, key figures and signatures.
#include "template/tags/tags.h"

static void run_properties(Expansion *expansion, const Piece *piece) {
    Document *document = expansion->draft->document;
    document->title = option_text(expansion, piece, "titulo", document->title);
    document->author = option_text(expansion, piece, "autor", document->author);
    document->subject = option_text(expansion, piece, "asunto", document->subject);
    DocStyle *style = &document->style;
    style->header = option_text(expansion, piece, "encabezado", style->header);
    style->footer = option_text(expansion, piece, "pie", style->footer);
}

static Facts facts_of(Expansion *expansion, const Piece *piece) {
    Facts facts = {0}, *outer = expansion->facts;
    expansion->facts = &facts;
    Blocks stray = expand_to_blocks(expansion, piece->body, piece->span.source);
    expansion->facts = outer;
    if (stray.count > 0) {
        diag_error(expansion->diagnostics, piece->span, "«%s» solo admite marcas «dato»",
                   piece->tag->name);
        diag_hint(expansion->diagnostics, "se escribe así: %s", piece->tag->usage);
    }
    return facts;
}

static Str text_if_any(Expansion *expansion, const Piece *piece, size_t index) {
    bool present =
        index < piece->args.count && datum_exists(evaluate(expansion, piece->args.items[index]));
    return present ? require_text(expansion, piece->args.items[index]) : S("");
}

static void run_fact(Expansion *expansion, const Piece *piece) {
    if (!expansion->facts) {
        diag_error(expansion->diagnostics, piece->span, "este «dato» está fuera de lugar");
        diag_hint(expansion->diagnostics, "va dentro de «portada», «cifras» o «firmas»");
        return;
    }
    if (!datum_exists(evaluate(expansion, piece->args.items[1])))
        return;
    Fact fact = {require_text(expansion, piece->args.items[0]), text_if_any(expansion, piece, 1),
                 text_if_any(expansion, piece, 2)};
    VEC_PUSH(expansion->arena, *expansion->facts, fact);
}

static const Image *image_option(Expansion *expansion, const Piece *piece, const char *option) {
    Str name = option_text(expansion, piece, option, S(""));
    if (name.size == 0)
        return NULL;
    const Term *term = option_term(piece, option);
    Ref entry = evaluate(expansion, term).entry;
    return image_read(expansion->files, name,
                      entry && entry->span.source ? entry->span : term->span);
}

static void run_cover(Expansion *expansion, const Piece *piece) {
    DocCover *cover = NEW(expansion->arena, DocCover);
    cover->logo = image_option(expansion, piece, "logo");
    cover->photo = image_option(expansion, piece, "foto");
    cover->organisation = option_text(expansion, piece, "entidad", S(""));
    Str office = option_text(expansion, piece, "dependencia", S(""));
    if (office.size > 0)
        cover->organisation =
            str_format(expansion->arena, "%.*s\n%.*s", SV(cover->organisation), SV(office));
    cover->kind = option_text(expansion, piece, "clase", S(""));
    cover->title = option_text(expansion, piece, "titulo", expansion->draft->document->title);
    cover->subtitle = option_text(expansion, piece, "subtitulo", S(""));
    cover->footer = option_text(expansion, piece, "pie", S(""));
    cover->facts = facts_of(expansion, piece);
    emit_block(expansion, (Block){BLOCK_COVER, .span = piece->span, .cover = cover});
}

static void emit_facts(Expansion *expansion, const Piece *piece, BlockKind kind) {
    Facts facts = facts_of(expansion, piece);
    if (facts.count > 0)
        emit_block(expansion, (Block){kind, .span = piece->span, .facts = facts});
}

static void run_key_figures(Expansion *expansion, const Piece *piece) {
    emit_facts(expansion, piece, BLOCK_KEY_FIGURES);
}

static void run_signatures(Expansion *expansion, const Piece *piece) {
    emit_facts(expansion, piece, BLOCK_SIGNATURES);
}

static void emit_listing(Expansion *expansion, const Piece *piece, Listing listing) {
    enum { DEEPEST_LISTED = 4, WORK_OF_A_LIST = 10000 };
    Str title = option_text(expansion, piece, "titulo", S(""));
    int depth = (int)option_count(expansion, piece, "niveles", DEEPEST_LISTED);
    spend(expansion, WORK_OF_A_LIST, piece->span);
    emit_block(expansion, (Block){BLOCK_LISTING, text_plain(expansion->arena, title),
                                  .span = piece->span, .level = depth, .listing = listing});
}

static void run_index(Expansion *expansion, const Piece *piece) {
    static const Listing LISTINGS[] = {LISTING_CONTENTS, LISTING_FOLIOS,    LISTING_TABLES,
                                       LISTING_FIGURES,  LISTING_EQUATIONS, LISTING_SHEETS,
                                       LISTING_SYMBOLS};
    int choice =
        piece->args.count == 0
            ? 0
            : require_choice(expansion, piece->args.items[0],
                             "contenido|folios|cuadros|figuras|ecuaciones|planos|simbolos");
    if (choice >= 0)
        emit_listing(expansion, piece, LISTINGS[choice]);
}

static void run_bibliography(Expansion *expansion, const Piece *piece) {
    emit_listing(expansion, piece, LISTING_BIBLIOGRAPHY);
}

static void run_front(Expansion *expansion, const Piece *piece) {
    emit_block(expansion, (Block){BLOCK_MATTER, .span = piece->span, .matter = MATTER_FRONT});
}

static void run_main(Expansion *expansion, const Piece *piece) {
    emit_block(expansion, (Block){BLOCK_MATTER, .span = piece->span, .matter = MATTER_MAIN});
}

static void run_annexes(Expansion *expansion, const Piece *piece) {
    emit_block(expansion, (Block){BLOCK_MATTER, .span = piece->span, .matter = MATTER_ANNEXES});
}

static void run_page_break(Expansion *expansion, const Piece *piece) {
    emit_block(expansion, (Block){BLOCK_PAGE_BREAK, .span = piece->span});
}

const Tag PART_TAGS[] = {
    {"propiedades", run_properties, .options = "titulo|autor|asunto|encabezado|pie",
     .usage = "{% propiedades titulo=\"…\" autor=\"…\" asunto=\"…\" encabezado=\"…\" pie=\"…\" %}",
     .help = "Las propiedades del PDF, y el texto del encabezado y del pie de cada página."},
    {"portada", run_cover, .options = "clase|titulo|subtitulo|entidad|dependencia|logo|foto|pie",
     .body = BODY_PLAIN,
     .usage = "{% portada clase=\"…\" titulo=\"…\" subtitulo=\"…\" entidad=\"…\" dependencia=\"…\" "
              "logo=\"…\" foto=\"…\" pie=\"…\" %}{% dato … %}{% fin %}",
     .help = "La portada, con una línea por cada «dato»."},
    {"cifras", run_key_figures, .body = BODY_PLAIN, .usage = "{% cifras %}{% dato … %}{% fin %}",
     .help = "Un panel de cifras destacadas, una por cada «dato»."},
    {"firmas", run_signatures, .body = BODY_PLAIN, .usage = "{% firmas %}{% dato … %}{% fin %}",
     .help = "Las líneas para firmar, una por cada «dato»: función, nombre y cargo."},
    {"dato", run_fact, 2, 3, .usage = "{% dato \"Rótulo\" VALOR \"detalle\" %}",
     .help = "Un renglón de «portada», «cifras» o «firmas». Se omite si el valor no existe."},
    {"indice", run_index, 0, 1, "titulo|niveles",
     .usage = "{% indice cuadros titulo=\"…\" niveles=2 %}",
     .help = "El índice de contenido, folios, cuadros, figuras, ecuaciones, planos o simbolos."},
    {"bibliografia", run_bibliography, .options = "titulo",
     .usage = "{% bibliografia titulo=\"…\" %}", .help = "Las obras citadas en el documento."},
    {"preliminares", run_front, .usage = "{% preliminares %}",
     .help = "Empieza las páginas con números romanos."},
    {"cuerpo", run_main, .usage = "{% cuerpo %}", .help = "Empieza los capítulos numerados."},
    {"anexos", run_annexes, .usage = "{% anexos %}", .help = "Empieza los anexos, con letras."},
    {"salto", run_page_break, .usage = "{% salto %}", .help = "Pasa a una página nueva."},
    {0},
};
