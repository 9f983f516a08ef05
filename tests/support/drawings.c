#include "support/drawings.h"

#include "typeset/fonts/fonts.h"

#include <string.h>

enum { CORNERS = 4 };

typedef struct {
    Point corners[CORNERS];
    Str text;
} TextBox;

Studio studio_open(Arena *arena) {
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    Ledger *ledger = ledger_create(arena, diagnostics);
    const Fonts *fonts = fonts_open(arena, "fonts", diagnostics);
    assert_non_null(fonts);
    return (Studio){arena,
                    ledger,
                    scope_create(ledger, S("linea"), S("Línea"), (Span){0}),
                    {fonts_metrics(fonts)}};
}

static TextBox text_box(const Metrics *metrics, const Shape *shape) {
    Lettering lettering = shape->lettering;
    double width = text_width(metrics, lettering_face(lettering), lettering.size, shape->text);
    double left = -width * (double)lettering.anchor / 2, angle = lettering.rotation * PI / 180;
    double low = -DESCENDER_DEPTH * lettering.size, high = CAP_HEIGHT * lettering.size;
    TextBox box = {{{left, low}, {left + width, low}, {left + width, high}, {left, high}},
                   shape->text};
    for (size_t i = 0; i < CORNERS; i++) {
        Point corner = box.corners[i];
        box.corners[i] = (Point){shape->at.x + corner.x * cos(angle) - corner.y * sin(angle),
                                 shape->at.y + corner.x * sin(angle) + corner.y * cos(angle)};
    }
    return box;
}

// Whether all of `b` lies beyond some side of `a`.
static bool is_beyond(const TextBox *a, const TextBox *b) {
    for (size_t i = 0; i < CORNERS; i++) {
        Point from = a->corners[i], to = a->corners[(i + 1) % CORNERS];
        bool beyond = true;
        for (size_t j = 0; beyond && j < CORNERS; j++)
            beyond = (to.x - from.x) * (b->corners[j].y - from.y) <=
                     (to.y - from.y) * (b->corners[j].x - from.x);
        if (beyond)
            return true;
    }
    return false;
}

static void assert_inside(const Drawing *drawing, const Point *points, size_t count, Str what) {
    for (size_t i = 0; i < count; i++)
        if (!(points[i].x >= -1 && points[i].x <= drawing->width + 1 && points[i].y >= -1 &&
              points[i].y <= drawing->height + 1))
            fail_msg("«%.*s» is outside the drawing, at %g, %g", SV(what), points[i].x,
                     points[i].y);
}

static void assert_clean(const Studio *studio, const Drawing *drawing) {
    VEC(TextBox) boxes = {0};
    VEC_EACH (i, drawing->shapes) {
        const Shape *shape = &drawing->shapes.items[i];
        assert_inside(drawing, shape->points, shape->count, str_from(shape->layer));
        if (shape->kind != SHAPE_TEXT)
            continue;
        TextBox box = text_box(studio->style.metrics, shape);
        assert_inside(drawing, box.corners, CORNERS, box.text);
        assert_false(str_is(box.text, "nan") || str_is(box.text, "inf"));
        VEC_EACH (j, boxes)
            if (!is_beyond(&box, &boxes.items[j]) && !is_beyond(&boxes.items[j], &box))
                fail_msg("«%.*s» covers «%.*s»", SV(box.text), SV(boxes.items[j].text));
        VEC_PUSH(studio->arena, boxes, box);
    }
}

const Drawing *draw_cleanly(const Studio *studio, const Figure *figure) {
    const Drawing *drawing = figure_draw(studio->arena, figure, PAGE_WIDTH, &studio->style);
    assert_clean(studio, drawing);
    return drawing;
}

DrawingSheets draw_sheets_cleanly(const Studio *studio) {
    DrawingSheets sheets = figure_sheets(studio->arena, studio->ledger, &studio->style);
    VEC_EACH (i, sheets)
        assert_clean(studio, sheets.items[i].drawing);
    return sheets;
}

const Shape *find_text(const Drawing *drawing, const char *text) {
    VEC_EACH (i, drawing->shapes)
        if (str_is(drawing->shapes.items[i].text, text))
            return &drawing->shapes.items[i];
    return NULL;
}

const Shape *text_shape(const Drawing *drawing, const char *text) {
    static const Shape NOTHING;
    const Shape *shape = find_text(drawing, text);
    if (!shape)
        fail_msg("«%s» is not among:\n%.*s", text, SV(all_text(drawing)));
    return shape ? shape : &NOTHING;
}

const Shape *longest_path(const Drawing *drawing, const char *layer) {
    static const Shape NOTHING;
    const Shape *longest = &NOTHING;
    VEC_EACH (i, drawing->shapes) {
        const Shape *shape = &drawing->shapes.items[i];
        if (strcmp(shape->layer, layer) == 0 && !shape->closed && shape->count > longest->count)
            longest = shape;
    }
    assert_true(longest->count >= 2);
    return longest;
}

Str all_text(const Drawing *drawing) {
    Buffer text = {drawing->arena};
    VEC_EACH (i, drawing->shapes)
        if (drawing->shapes.items[i].kind == SHAPE_TEXT)
            buffer_format(&text, "%.*s\n", SV(drawing->shapes.items[i].text));
    return buffer_str(&text);
}

Str long_name(Arena *arena, size_t characters) {
    Buffer name = {arena};
    while (str_char_count(buffer_str(&name)) < characters)
        buffer_add(&name, S("Ampliación del sistema de agua "));
    return str_format(arena, "%.*sfin", SV(buffer_str(&name)));
}
