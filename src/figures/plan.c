#include "figures/plan.h"

#include "figures/axis.h"
#include "figures/layout.h"
#include "figures/plan_parts.h"

#define LEAST_SPREAD 1e-5 // coordinates closer than this are all the same
#define TALLEST 1.0       // of the figure's width
// In ems.
#define AIR 4.5 // around the drawing, for its labels
#define LONGEST_LAID_OUT_LINK 16.0

enum { MOST_NODES_ON_A3 = 70 };

typedef struct {
    PlanView view;
    Extent east, north;
    size_t unplaced; // nodes with no coordinates, when most have them
} Plan;

static void measure_nodes(Plan *plan) {
    plan->east = plan->north = NO_EXTENT;
    plan->unplaced = 0;
    VEC_EACH (i, plan->view.plan->nodes) {
        Point point = plan->view.coordinates[i];
        if (!isfinite(point.x + point.y)) {
            plan->unplaced++;
            continue;
        }
        extent_add(&plan->east, point.x);
        extent_add(&plan->north, point.y);
    }
}

static void measure_bends(Plan *plan) {
    VEC_EACH (i, plan->view.plan->links) {
        const PlanLink *link = &plan->view.plan->links.items[i];
        for (size_t j = 0; j < link->bends; j++) {
            extent_add(&plan->east, link->east[j]);
            extent_add(&plan->north, link->north[j]);
        }
    }
}

static Plan plan_create(Canvas *canvas, const PlanFigure *figure, Legend *legend) {
    Point *coordinates = NEW_ARRAY(canvas->arena, Point, figure->nodes.count);
    VEC_EACH (i, figure->nodes)
        coordinates[i] = (Point){figure->nodes.items[i].east, figure->nodes.items[i].north};
    Plan plan = {{canvas, figure, coordinates, .legend = legend}};
    measure_nodes(&plan);
    if (2 * plan.unplaced <= figure->nodes.count)
        measure_bends(&plan);
    bool spread =
        fmax(plan.east.high - plan.east.low, plan.north.high - plan.north.low) > LEAST_SPREAD;
    if (!spread || plan.east.low > plan.east.high || plan.north.low > plan.north.high ||
        2 * plan.unplaced > figure->nodes.count) {
        plan.view.coordinates = network_layout(canvas->arena, figure);
        plan.view.laid_out = true;
        measure_nodes(&plan);
    }
    if (!figure->nodes.count)
        plan.east = plan.north = (Extent){0, 0};
    return plan;
}

static bool is_map(const Plan *plan) {
    return plan->view.plan->surveyed && !plan->view.laid_out;
}

// The most points to the metre at which it fits in `area`.
static double fitting_factor(const Plan *plan, Rect area) {
    double em = plan->view.canvas->em;
    area = rect_inset(area, AIR * em);
    double factor = fmin(fmax(area.right - area.left, em) / (plan->east.high - plan->east.low),
                         fmax(area.top - area.bottom, em) / (plan->north.high - plan->north.low));
    return plan->view.laid_out ? fmin(factor, LONGEST_LAID_OUT_LINK * em) : factor;
}

static void centre_in(Plan *plan, Rect area, double factor) {
    Point origin = {(plan->east.low + plan->east.high - (area.right - area.left) / factor) / 2,
                    (plan->north.low + plan->north.high - (area.top - area.bottom) / factor) / 2};
    plan->view.frame = (MapFrame){area, origin, factor};
}

static Str reference_note(const Plan *plan) {
    const PlanFigure *figure = plan->view.plan;
    if (!is_map(plan))
        return S("Esquema sin escala.");
    if (!figure->datum.size && !figure->zone.size)
        return S("Coordenadas en metros; no se indicó el datum ni la zona UTM.");
    Buffer note = {plan->view.canvas->arena};
    buffer_add(&note,
               figure->zone.size ? S("Coordenadas UTM en metros") : S("Coordenadas en metros"));
    if (figure->datum.size)
        buffer_format(&note, ", datum %.*s", SV(figure->datum));
    if (figure->zone.size)
        buffer_format(&note, ", zona %.*s", SV(figure->zone));
    buffer_add_byte(&note, '.');
    return buffer_str(&note);
}

// Returns the notes that go with it.
static Strs draw_plan(const Plan *plan) {
    const PlanView *view = &plan->view;
    Canvas *canvas = view->canvas;
    if (is_map(plan))
        map_draw_grid(canvas, &view->frame);
    plan_draw_parts(view);
    canvas->bounds = rect_inset(view->frame.area, MEDIUM_LINE);
    if (is_map(plan))
        map_draw_north_and_scale(canvas, &view->frame);
    bool all_labelled = plan_label_parts(view);
    Strs notes = {0};
    VEC_PUSH(canvas->arena, notes, reference_note(plan));
    if (view->plan->key.size)
        VEC_PUSH(canvas->arena, notes, view->plan->key);
    if (!all_labelled)
        VEC_PUSH(canvas->arena, notes, S("Se omiten los rótulos que no caben."));
    if (plan->unplaced)
        VEC_PUSH(canvas->arena, notes,
                 str_format(canvas->arena, "Nudos sin coordenadas, que no se dibujan: %zu.",
                            plan->unplaced));
    return notes;
}

void plan_draw(Canvas *canvas, const PlanFigure *figure) {
    Legend legend = {0};
    Plan plan = plan_create(canvas, figure, &legend);
    double em = canvas->em, width = canvas->drawing->width, top = canvas->drawing->height - 1;
    double margin = is_map(&plan) ? MAP_MARGIN * em : 0;
    Rect area = {margin, top - TALLEST * width, width - 1, top};
    double factor = fitting_factor(&plan, area);
    double height = (plan.north.high - plan.north.low) * factor + 2 * AIR * em;
    area.bottom = top - fmax(height, is_map(&plan) ? 0.4 * width : 0);
    centre_in(&plan, area, factor);
    Strs notes = draw_plan(&plan);
    double y = legend_draw(canvas, &legend, (Rect){0, 0, width, area.bottom - margin - em / 2});
    Lettering lettering = lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE);
    lettering.colour = INK_SOFT;
    TextBlock text =
        text_block(canvas, str_join(canvas->arena, notes, S(" ")), lettering, width, 4);
    label_put(canvas, &text, (Point){width / 2, y - em / 2}, (Side){0, -1});
}

void plan_add_sheet(SheetSet *set, const PlanFigure *figure) {
    size_t named = 0;
    VEC_EACH (i, figure->nodes)
        named += figure->nodes.items[i].kind != PLAN_VERTEX;
    DraftSheet *sheet =
        sheet_add(set, figure->figure, named > MOST_NODES_ON_A3 ? SHEET_A1 : SHEET_A3, 1, 1);
    Plan plan = plan_create(sheet->canvas, figure, &sheet->legend);
    Rect area = rect_inset(sheet->area, (MAP_MARGIN + 0.5) * sheet->canvas->em);
    double em = sheet->canvas->em;
    sheet->canvas->em = sheet_em(SHEET_A3); // a large sheet is there to hold more labels
    double factor = fitting_factor(&plan, area);
    if (is_map(&plan)) {
        double scale = round_scale(points_per_metre(1) / factor);
        factor = points_per_metre(scale);
        sheet_set_scale(sheet, scale);
    }
    centre_in(&plan, area, factor);
    if (is_map(&plan))
        sheet->about.origin = (Point){plan.view.frame.origin.x - area.left / factor,
                                      plan.view.frame.origin.y - area.bottom / factor};
    Strs notes = draw_plan(&plan);
    sheet->canvas->em = em;
    VEC_EACH (i, notes)
        sheet_note(sheet, notes.items[i]);
}
