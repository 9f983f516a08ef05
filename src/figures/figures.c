#include "figures/figures.h"

#include "figures/axis.h"
#include "figures/chart.h"
#include "figures/detail.h"
#include "figures/gantt.h"
#include "figures/plan.h"
#include "figures/profile.h"
#include "figures/profile_sheets.h"
#include "figures/schematic.h"

#include <limits.h>

#define TALLEST 1.36       // of the width: what a page holds, with a caption
#define DETAIL_HEIGHT 0.62 // of the width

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

static void draw_detail(Canvas *canvas, const DetailFigure *figure, double width) {
    Detail detail = {canvas, canvas->bounds};
    double height = DETAIL_HEIGHT * (figure->kind->height ? figure->kind->height(figure->data) : 1);
    detail.area.bottom = detail.area.top - height * width;
    figure->kind->draw(&detail, figure->data);
}

const Drawing *figure_draw(Arena *arena, const Figure *figure, double width,
                           const FigureStyle *style) {
    Canvas *canvas = canvas_create(arena, figure->scope->ledger, style, width, TALLEST * width);
    switch (figure->kind) {
    case FIGURE_CHART:
        chart_draw(canvas, figure->chart);
        break;
    case FIGURE_PROFILE:
        profile_draw(canvas, figure->profile);
        break;
    case FIGURE_PLAN:
        plan_draw(canvas, figure->plan);
        break;
    case FIGURE_GANTT:
        gantt_draw(canvas, figure->gantt);
        break;
    case FIGURE_SCHEMATIC:
        schematic_draw(canvas, figure->system);
        break;
    case FIGURE_DETAIL:
        draw_detail(canvas, figure->detail, width);
        break;
    }
    return trimmed(canvas);
}

static void add_sheets(SheetSet *set, const Figure *figure) {
    if (figure->kind == FIGURE_PLAN) {
        plan_add_sheet(set, figure->plan);
    } else if (figure->kind == FIGURE_PROFILE) {
        profile_add_sheets(set, figure->profile);
    } else if (figure->detail->kind->add_sheets) {
        figure->detail->kind->add_sheets(set, figure);
    } else {
        DraftSheet *sheet = sheet_add(set, figure, SHEET_A3, 1, 1);
        detail_sheet_draw(sheet, figure->detail, detail_sheet_room(sheet));
    }
}

static bool has_sheets(const Figure *figure) {
    return figure->on_sheet && (figure->kind == FIGURE_PLAN || figure->kind == FIGURE_PROFILE ||
                                figure->kind == FIGURE_DETAIL);
}

// Plans come first, then profiles, and then the details.
static int precedence_of(const Figure *figure) {
    if (figure->kind == FIGURE_DETAIL)
        return figure->detail->kind->precedence;
    return figure->kind == FIGURE_PLAN ? INT_MAX : INT_MAX - 1;
}

DrawingSheets figure_sheets(Arena *arena, const Ledger *ledger, const FigureStyle *style) {
    Figures figures = ledger_figures(ledger), sorted = {0};
    VEC_EACH (i, figures) {
        const Figure *figure = figures.items[i];
        if (!has_sheets(figure))
            continue;
        VEC_PUSH(arena, sorted, figure);
        size_t place = sorted.count - 1;
        for (; place && precedence_of(sorted.items[place - 1]) < precedence_of(figure); place--)
            sorted.items[place] = sorted.items[place - 1];
        sorted.items[place] = figure;
    }
    SheetSet set = {arena, ledger, style};
    VEC_EACH (i, sorted)
        add_sheets(&set, sorted.items[i]);
    return sheets_finish(&set);
}
