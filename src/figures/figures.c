#include "figures/figures.h"

#include "figures/axis.h"
#include "figures/chart.h"
#include "figures/detail.h"
#include "figures/gantt.h"
#include "figures/plan.h"
#include "figures/profile.h"
#include "figures/profile_sheets.h"
#include "figures/schematic.h"

#define TALLEST 1.36       // of the width: what a page holds, with a caption
#define DETAIL_HEIGHT 0.62 // of the width
#define SHEET_PADDING 3.0  // ems
#define DETAIL_TEXT 1.25   // a detail on a sheet has room for larger text than the title block

static void add_text_heights(Extent *heights, const Shape *text, const Metrics *metrics) {
    static const double BEFORE[] = {[ANCHOR_START] = 0, [ANCHOR_MIDDLE] = 0.5, [ANCHOR_END] = 1};
    Lettering lettering = text->lettering;
    double width = text_width(metrics, lettering_face(lettering), lettering.size, text->text);
    for (int end = 0; end < 2; end++) {
        Point at =
            point_towards(text->at, lettering.rotation, (end - BEFORE[lettering.anchor]) * width);
        extent_add(heights, point_towards(at, lettering.rotation + 90, lettering.size).y);
        extent_add(heights, point_towards(at, lettering.rotation - 90, lettering.size / 4).y);
    }
}

// The drawing without the blank above and below it.
static const Drawing *trimmed(const Canvas *canvas) {
    const Drawing *drawing = canvas->drawing;
    Extent heights = NO_EXTENT;
    VEC_EACH (i, drawing->shapes) {
        const Shape *shape = &drawing->shapes.items[i];
        for (size_t j = 0; j < shape->count; j++)
            extent_add(&heights, shape->points[j].y);
        if (shape->kind == SHAPE_CIRCLE) {
            extent_add(&heights, shape->at.y - shape->radius);
            extent_add(&heights, shape->at.y + shape->radius);
        } else if (shape->kind == SHAPE_TEXT) {
            add_text_heights(&heights, shape, canvas->style.metrics);
        }
    }
    if (!drawing->shapes.count)
        heights = (Extent){0, 0};
    Drawing *result =
        drawing_create(canvas->arena, drawing->width, heights.high - heights.low + 2 * MEDIUM_LINE);
    draw_drawing(result, drawing, (Point){0, MEDIUM_LINE - heights.low});
    return result;
}

static void draw_figure(Detail *detail, const Figure *figure) {
    switch (figure->kind) {
    case FIGURE_CHART:
        chart_draw(detail->canvas, figure->chart);
        break;
    case FIGURE_PROFILE:
        profile_draw(detail->canvas, figure->profile);
        break;
    case FIGURE_PLAN:
        plan_draw(detail->canvas, figure->plan);
        break;
    case FIGURE_GANTT:
        gantt_draw(detail->canvas, figure->gantt);
        break;
    case FIGURE_SCHEMATIC:
        schematic_draw(detail->canvas, figure->system);
        break;
    case FIGURE_TRENCH:
        trench_draw(detail, figure->trench);
        break;
    case FIGURE_BLOCKS:
        blocks_draw(detail, figure->blocks);
        break;
    case FIGURE_TANK:
        tank_draw(detail, figure->tank);
        break;
    case FIGURE_WELL:
        well_draw(detail, figure->well);
        break;
    }
}

const Drawing *figure_draw(Arena *arena, const Figure *figure, double width,
                           const FigureStyle *style) {
    Canvas *canvas = canvas_create(arena, figure->scope->ledger, style, width, TALLEST * width);
    Detail detail = {canvas, canvas->bounds};
    double height =
        DETAIL_HEIGHT * (figure->kind == FIGURE_BLOCKS ? 0.7 * blocks_rows(figure->blocks) : 1);
    detail.area.bottom = detail.area.top - height * width;
    draw_figure(&detail, figure);
    return trimmed(canvas);
}

static Rect padded_area(const Sheet *sheet) {
    return rect_inset(sheet->area, SHEET_PADDING * sheet->canvas->em);
}

// The table of blocks stands beside their drawing, and runs on over further sheets.
static void add_blocks_table(SheetSet *set, const Figure *figure, Sheet *sheet, Rect area) {
    Str note = S("L y W: lados de la cara de apoyo. N: de ella al eje. T: espesor del bloque.");
    sheet_note(sheet, note);
    size_t next = blocks_draw_table(sheet->canvas, figure->blocks, 0, area);
    for (size_t part = 2; next < figure->blocks->count; part++) {
        sheet = sheet_add(set, figure, SHEET_A3, part, part);
        sheet->about.title = str_format(set->arena, "%.*s (continuación)", SV(figure->caption));
        sheet_note(sheet, note);
        Rect left = padded_area(sheet);
        left.right = left.left + area.right - area.left;
        next = blocks_draw_table(sheet->canvas, figure->blocks, next, left);
        if (next < figure->blocks->count)
            next = blocks_draw_table(sheet->canvas, figure->blocks, next, area);
    }
}

static void add_detail_sheet(SheetSet *set, const Figure *figure) {
    if (figure->kind == FIGURE_BLOCKS && !figure->blocks->count)
        return;
    Sheet *sheet = sheet_add(set, figure, SHEET_A3, 1, 1);
    Canvas *canvas = sheet->canvas;
    Detail detail = {canvas, padded_area(sheet), .to_scale = true};
    Rect table = detail.area;
    double em = canvas->em;
    if (figure->kind == FIGURE_BLOCKS) {
        table.left += 0.6 * (table.right - table.left);
        detail.area.right = table.left - SHEET_PADDING * em;
    }
    canvas->em *= DETAIL_TEXT;
    draw_figure(&detail, figure);
    canvas->em = em;
    sheet_set_scale(sheet, detail.scale);
    if (figure->kind == FIGURE_WELL) {
        sheet->about.scale = str_format(set->arena, "V %.*s", SV(sheet->about.scale));
        sheet_note(sheet, S("Profundidades desde el terreno. El ancho no está a escala."));
    }
    sheet_note(sheet, S("Prevalecen las medidas acotadas; lo que no se acota es ilustrativo."));
    if (figure->kind == FIGURE_TANK)
        sheet_note(sheet, S("Medidas interiores. Este plano no sustituye al diseño estructural."));
    if (figure->kind == FIGURE_BLOCKS)
        add_blocks_table(set, figure, sheet, table);
}

DrawingSheets figure_sheets(Arena *arena, const Ledger *ledger, const FigureStyle *style) {
    static const FigureKind ORDER[] = {FIGURE_PLAN,   FIGURE_PROFILE, FIGURE_TRENCH,
                                       FIGURE_BLOCKS, FIGURE_TANK,    FIGURE_WELL};
    SheetSet set = {arena, ledger, style};
    Figures figures = ledger_figures(ledger);
    for (size_t kind = 0; kind < COUNT_OF(ORDER); kind++)
        VEC_EACH (i, figures) {
            const Figure *figure = figures.items[i];
            if (!figure->on_sheet || figure->kind != ORDER[kind])
                continue;
            if (figure->kind == FIGURE_PLAN)
                plan_add_sheet(&set, figure->plan);
            else if (figure->kind == FIGURE_PROFILE)
                profile_add_sheets(&set, figure->profile);
            else
                add_detail_sheet(&set, figure);
        }
    return sheets_finish(&set);
}
