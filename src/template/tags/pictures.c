// Tags for the ledger's figures and drawing sheets, and for photographs.
#include "template/tags/tags.h"

enum { WHOLE_WIDTH = 100, WORK_OF_A_FIGURE = 2000 };

static void run_figure(Expansion *expansion, const Piece *piece) {
    Arena *arena = expansion->arena;
    const Term *term = piece->args.items[0];
    const Figure *figure = ledger_figure(expansion->ledger, evaluate(expansion, term).id);
    if (!figure) {
        report_unless_optional(expansion, piece, term, "una figura");
        return;
    }
    Block block = {BLOCK_FIGURE, .span = piece->span, .figure = {0}};
    if (!has_flag(piece, "sin_numero")) {
        block.text = text_plain(arena, option_text(expansion, piece, "titulo", figure->caption));
        block.label = block_label(arena, "figura", figure->id);
        block.figure.source = source_line(expansion, piece, figure->source);
    }
    spend(expansion, WORK_OF_A_FIGURE, piece->span);
    LateBlock late = {LATE_FIGURE, emit_block(expansion, block), figure};
    VEC_PUSH(arena, expansion->draft->late, late);
}

static void run_image(Expansion *expansion, const Piece *piece) {
    Arena *arena = expansion->arena;
    const Term *term = piece->args.items[0];
    Str name = require_text(expansion, term);
    DocFigure figure = {
        .image = image_read(expansion->files, name, term->span),
        .width = (double)option_count(expansion, piece, "ancho", WHOLE_WIDTH) / WHOLE_WIDTH,
        .source = text_plain(arena, option_text(expansion, piece, "fuente", S("")))};
    spend(expansion, WORK_OF_A_FIGURE, piece->span);
    emit_block(
        expansion,
        (Block){BLOCK_FIGURE, text_plain(arena, option_text(expansion, piece, "titulo", S(""))),
                block_label(arena, "figura", option_text(expansion, piece, "etiqueta", name)),
                piece->span, .figure = figure});
}

static void run_sheets(Expansion *expansion, const Piece *piece) {
    Figures figures = ledger_figures(expansion->ledger);
    bool any = false;
    VEC_EACH (i, figures)
        any |= figures.items[i]->on_sheet;
    if (!any || !spend(expansion, WORK_OF_A_FIGURE * figures.count, piece->span))
        return;
    if (has_flag(piece, "con_indice"))
        emit_block(expansion, (Block){BLOCK_LISTING, .listing = LISTING_SHEETS});
    LateBlock late = {LATE_SHEETS,
                      emit_block(expansion, (Block){BLOCK_GROUP, .span = piece->span})};
    VEC_PUSH(expansion->arena, expansion->draft->late, late);
}

const Tag PICTURE_TAGS[] = {
    {"figura", run_figure, 1, 1, "titulo|fuente", "opcional|sin_numero",
     .usage = "{% figura ID titulo=\"…\" fuente=\"…\" sin_numero opcional %}",
     .help = "Una figura del cálculo: una gráfica, un perfil, un plano o «sistema.esquema»."},
    {"imagen", run_image, 1, 1, "titulo|fuente|ancho|etiqueta",
     .usage = "{% imagen \"fotos/pozo.jpg\" titulo=\"…\" fuente=\"…\" ancho=60 etiqueta=\"x\" %}",
     .help = "Una imagen PNG o JPEG. El ancho es un porcentaje del ancho del texto."},
    {"planos", run_sheets, .flags = "con_indice", .usage = "{% planos con_indice %}",
     .help = "Todas las láminas de planos, una por página, si se quiere precedidas de su índice."},
    {0},
};
