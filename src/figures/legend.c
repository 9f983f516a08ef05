#include "figures/legend.h"

#include <math.h>

// In ems.
#define SAMPLE_WIDTH 2.8
#define SAMPLE_GAP 0.5
#define ITEM_GAP 1.5
#define ROW_PITCH 1.45

enum { MOST_ITEMS = 40 };

void legend_add(Canvas *canvas, Legend *legend, Str label, Look look) {
    VEC_EACH (i, *legend)
        if (str_equal(legend->items[i].label, label))
            return;
    if (label.size && legend->count < MOST_ITEMS)
        VEC_PUSH(canvas->arena, *legend, (LegendItem){label, look});
}

void look_fill(Canvas *canvas, Rect rect, Look look) {
    Point corners[] = {{rect.left, rect.bottom},
                       {rect.right, rect.bottom},
                       {rect.right, rect.top},
                       {rect.left, rect.top}};
    draw_rect(canvas->drawing, rect, look.paint);
    draw_hatch(canvas->drawing, corners, COUNT_OF(corners), look.hatch, 0.36 * canvas->em,
               stroke(HAIRLINE, look.paint.colour));
}

static void draw_item(Canvas *canvas, LegendItem item, Point at, double width) {
    double em = canvas->em, sample = SAMPLE_WIDTH * em;
    Point middle = {at.x + sample / 2, at.y};
    Look look = item.look;
    if (look.paint.filled)
        look_fill(canvas, (Rect){middle.x - em, at.y - 0.42 * em, middle.x + em, at.y + 0.42 * em},
                  look);
    else if (look.paint.width > 0)
        draw_line(canvas->drawing, at, (Point){at.x + sample, at.y}, look.paint);
    sign_draw(canvas, look.sign, middle, look.radius, look.paint.colour);
    double indent = sample + SAMPLE_GAP * em;
    TextBlock text =
        text_block(canvas, item.label, lettering_of(canvas, 1, ANCHOR_START), width - indent, 1);
    label_put(canvas, &text, (Point){at.x + indent, at.y}, (Side){1, 0});
}

// Fills in the width of each column, and returns that of them all.
static double measure(const Canvas *canvas, const Legend *legend, size_t columns, double *widths) {
    double total = -ITEM_GAP * canvas->em;
    for (size_t column = 0; column < columns; column++) {
        double widest = 0;
        for (size_t i = column; i < legend->count; i += columns)
            widest = fmax(widest, label_width(canvas, legend->items[i].label,
                                              lettering_of(canvas, 1, ANCHOR_START)));
        widths[column] = widest + (SAMPLE_WIDTH + SAMPLE_GAP + ITEM_GAP) * canvas->em;
        total += widths[column];
    }
    return total;
}

double legend_draw(Canvas *canvas, const Legend *legend, Rect area) {
    double widths[MOST_ITEMS] = {0}, room = area.right - area.left, total = 0;
    size_t columns = legend->count, rows = 1;
    if (!columns)
        return area.top;
    while ((total = measure(canvas, legend, columns, widths)) > room && columns > 1) {
        rows++;
        columns = (legend->count + rows - 1) / rows;
    }
    canvas_layer(canvas, "LEYENDA");
    double pitch = ROW_PITCH * canvas->em, y = area.top;
    for (size_t first = 0; first < legend->count && y - pitch >= area.bottom; first += columns) {
        double x = area.left + fmax(0, room - total) / 2;
        for (size_t i = first; i < first + columns && i < legend->count; i++) {
            draw_item(canvas, legend->items[i], (Point){x, y - pitch / 2},
                      fmin(widths[i - first], room + THIN_LINE));
            x += widths[i - first];
        }
        y -= pitch;
    }
    return y;
}
