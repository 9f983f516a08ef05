#include "design/line/blocks_drawing.h"

#include "figures/detail.h"

#include "ledger/unit.h"

#include <math.h>

#define TABLE_PITCH 1.5 // ems
#define NOMINAL_FACE 0.3

// In metres. The bend is at the origin, and pushes down the page.
typedef struct {
    const ThrustBlock *block;
    double length, height, depth, radius;
    double half_angle; // degrees
    double leg;        // how much pipe is drawn on each side
} Bend;

typedef enum { BEND_LEVEL, BEND_SAG, BEND_CREST, BEND_KINDS } BendKind;

static BendKind kind_of(const ThrustBlock *block) {
    return block->crest ? BEND_CREST : block->vertical ? BEND_SAG : BEND_LEVEL;
}

static Bend largest_bend(const BlocksDetail *blocks, BendKind kind) {
    Bend bend = {.radius = given_or(blocks->pipe, 0.1) / 2};
    for (size_t i = 0; i < blocks->count; i++) {
        const ThrustBlock *block = &blocks->blocks[i];
        if (kind_of(block) == kind && (!bend.block || block->thrust > bend.block->thrust))
            bend.block = block;
    }
    if (!bend.block)
        return bend;
    bend.length = given_or(bend.block->length, NOMINAL_FACE);
    bend.height = given_or(bend.block->height, NOMINAL_FACE);
    bend.half_angle = fmin(fabs(bend.block->angle) * 90 / PI, 45);
    double angle = bend.half_angle * PI / 180;
    bend.depth = kind == BEND_CREST ? given_or(bend.block->thickness, NOMINAL_FACE) +
                                          bend.radius / cos(angle) + bend.length / 2 * tan(angle)
                                    : given_or(bend.block->depth, 3 * bend.radius);
    bend.leg = fmax(0.75 * bend.length, 4 * bend.radius);
    return bend;
}

static void draw_pipe(Detail *detail, Bend bend, Point apex) {
    Canvas *canvas = detail->canvas;
    double radius = bend.radius * detail->factor,
           angle = bend.block->crest ? -bend.half_angle : bend.half_angle;
    double mitre = radius / cos(angle * PI / 180);
    Point left = point_towards(apex, 180 - angle, bend.leg * detail->factor);
    Point right = point_towards(apex, angle, bend.leg * detail->factor);
    Point wall[] = {point_towards(left, 270 - angle, radius),
                    {apex.x, apex.y - mitre},
                    point_towards(right, angle - 90, radius),
                    point_towards(right, angle + 90, radius),
                    {apex.x, apex.y + mitre},
                    point_towards(left, 90 - angle, radius)};
    canvas_layer(canvas, "TUBERIA");
    draw_polygon(canvas->drawing, wall, COUNT_OF(wall), outlined(0.8, INK, tint(INK_WATER, 0.17)));
    draw_polyline(canvas->drawing, (Point[]){left, apex, right}, 3,
                  dashed(HAIRLINE, INK, DASH_DASH_DOT));
    Point tip = {apex.x, apex.y + mitre + 0.2 * canvas->em},
          tail = {tip.x, tip.y + 1.8 * canvas->em};
    Point from = bend.block->crest ? tip : tail, to = bend.block->crest ? tail : tip;
    draw_line(canvas->drawing, from, point_along(from, to, 0.8), stroke(MEDIUM_LINE, INK));
    canvas_arrowhead(canvas, to, from, 0.7 * canvas->em, INK);
    TextBlock force =
        text_line(canvas, S("Empuje"), lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE));
    label_put(canvas, &force, point_towards(tail, 90, 0.2 * canvas->em), (Side){0, 1});
}

static Str lettered(const Detail *detail, const char *letter, double length) {
    if (!is_given(length))
        return (Str){0};
    return str_format(detail->canvas->arena, "%s = %.*s", letter,
                      SV(detail_metres(detail, length)));
}

static void draw_title(Detail *detail, Str name, Str more, Point at, double width) {
    Canvas *canvas = detail->canvas;
    TextBlock text =
        titled_block(canvas, name, more, lettering_of(canvas, 1, ANCHOR_MIDDLE), width, 2);
    canvas_layer(canvas, "TEXTOS");
    label_put(canvas, &text, at, (Side){0, -1});
}

static Str angle_text(const Canvas *canvas, double angle) {
    double degrees = fabs(angle) * 180 / PI;
    if (!isfinite(degrees))
        return (Str){0};
    return str_format(
        canvas->arena, "%.*s°",
        SV(label_number(canvas, degrees, decimals_needed(round(degrees * 100) / 100, 2))));
}

static void draw_bearing_block(Detail *detail, Bend bend, Point apex, double base) {
    double em = detail->canvas->em, k = detail->factor;
    double half = bend.length * k / 2, neck = fmin(half, 2 * bend.radius * k);
    double angle = bend.half_angle * PI / 180;
    Point seat = {apex.x, fmax(apex.y - bend.radius * k / cos(angle), base)};
    double shoulder = seat.y + neck * tan(angle);
    Point block[] = {{apex.x - half, base},
                     {apex.x + half, base},
                     {apex.x + neck, shoulder},
                     seat,
                     {apex.x - neck, shoulder}};
    detail_ground(detail, apex.x - half - em, apex.x + half + em, base);
    detail_fill(detail, block, COUNT_OF(block), MATERIAL_CONCRETE);
    draw_pipe(detail, bend, apex);
    detail_dimension(detail, block[0], block[1], -1.6, lettered(detail, "L", bend.block->length));
    double beside = apex.x - fmax(half + em, bend.leg * k);
    detail_dimension(detail, (Point){beside, base}, (Point){beside, apex.y}, -1.4,
                     lettered(detail, "N", bend.block->depth));
}

static void draw_weight_block(Detail *detail, Bend bend, Point apex, double base) {
    double k = detail->factor, half = bend.length * k / 2, radius = bend.radius * k;
    double angle = bend.half_angle * PI / 180, seat = apex.y - radius / cos(angle);
    Rect block = {apex.x - half, base, apex.x + half, seat - half * tan(angle)};
    Point outline[] = {{block.left, base},
                       {block.right, base},
                       {block.right, block.top},
                       {apex.x, seat},
                       {block.left, block.top}};
    detail_fill(detail, outline, COUNT_OF(outline), MATERIAL_CONCRETE);
    draw_pipe(detail, bend, apex);
    canvas_layer(detail->canvas, "ABRAZADERAS");
    double run = fmin(half / 2, 2 * radius);
    double top = apex.y + radius / cos(angle) - run * tan(angle);
    for (int side = -1; side <= 1; side += 2)
        draw_line(detail->canvas->drawing, (Point){apex.x + side * run, top},
                  (Point){apex.x + side * run, base + (block.top - base) / 4},
                  stroke(THICK_LINE, INK));
    detail_dimension(detail, (Point){block.left, base}, (Point){block.right, base}, -1.6,
                     lettered(detail, "L", bend.block->length));
    double beside = apex.x - fmax(half, bend.leg * k + radius);
    detail_dimension(detail, (Point){beside, base}, (Point){beside, block.top}, -1.4,
                     lettered(detail, "T", bend.block->thickness));
}

// The block at its bend, and beside it the face that bears on the soil. `base` is their foot.
static void draw_bend(Detail *detail, Bend bend, Str concrete, Rect cell, double base) {
    static const char *const VIEWS[BEND_KINDS] = {"Codo horizontal: planta", "Codo vertical: corte",
                                                  "Codo convexo, con abrazaderas: corte"};
    Canvas *canvas = detail->canvas;
    double em = canvas->em, k = detail->factor, width = cell.right - cell.left;
    double half = bend.length * k / 2;
    Point apex = {cell.left + 0.32 * width, base + bend.depth * k};
    (bend.block->crest ? draw_weight_block : draw_bearing_block)(detail, bend, apex, base);
    Str example = angle_text(canvas, bend.block->angle);
    if (isfinite(bend.block->chainage))
        example = str_format(canvas->arena, "%.*s en %.*s, el de mayor empuje", SV(example),
                             SV(label_chainage(canvas, bend.block->chainage, 2)));
    draw_title(detail, str_from(VIEWS[kind_of(bend.block)]), example,
               (Point){apex.x, base - 3.8 * em}, 0.55 * width);
    double middle = cell.left + 0.76 * width;
    Rect face = {middle - half, base, middle + half, base + bend.height * k};
    detail_fill_rect(detail, face, MATERIAL_CONCRETE);
    detail_dimension(detail, (Point){face.left, base}, (Point){face.right, base}, -1.6,
                     lettered(detail, "L", bend.block->length));
    detail_dimension(detail, (Point){face.right, base}, (Point){face.right, face.top}, 1.4,
                     lettered(detail, "W", bend.block->height));
    draw_title(detail, S("Cara de apoyo"), concrete, (Point){middle, base - 3.8 * em}, 0.3 * width);
}

// How many rows their drawing makes room for.
static double blocks_rows(const BlocksDetail *blocks) {
    int count = 0;
    for (int kind = 0; kind < BEND_KINDS; kind++)
        count += largest_bend(blocks, (BendKind)kind).block != NULL;
    return fmax(2, count);
}

static void draw(Detail *detail, const void *data) {
    const BlocksDetail *blocks = data;
    const Rect margins = {9, 7, 9, 3.5};
    Bend bends[BEND_KINDS];
    size_t count = 0;
    Rect model = {0};
    for (int kind = 0; kind < BEND_KINDS; kind++) {
        Bend bend = largest_bend(blocks, (BendKind)kind);
        if (!bend.block)
            continue;
        bends[count++] = bend;
        double rise =
            1.5 * bend.radius +
            (kind == BEND_CREST ? 1.5 * bend.radius : bend.leg * sin(bend.half_angle * PI / 180));
        model.right = fmax(model.right, 2.2 * bend.leg + 1.2 * bend.length);
        model.top = fmax(model.top, fmax(bend.height, bend.depth + rise));
    }
    if (!count)
        return;
    Rect area = detail->area;
    double em = detail->canvas->em;
    detail->area.bottom = area.top - (area.top - area.bottom) / blocks_rows(blocks);
    detail_fit(detail, model, margins);
    double pitch = model.top * detail->factor + (margins.bottom + margins.top) * em;
    double top = rect_centre(area).y + pitch * (double)count / 2;
    for (size_t i = 0; i < count; i++)
        draw_bend(detail, bends[i], blocks->concrete, area,
                  top - pitch * (double)(i + 1) + margins.bottom * em);
}

enum { TABLE_COLUMNS = 9 };

static void draw_table_row(Canvas *canvas, const Str *cells, Rect row, bool bold) {
    static const double SHARES[TABLE_COLUMNS] = {0.13, 0.16, 0.125, 0.095, 0.17,
                                                 0.08, 0.08, 0.08,  0.08};
    Lettering lettering = lettering_of(canvas, 1, ANCHOR_START);
    lettering.bold = bold;
    double x = row.left, y = rect_centre(row).y, gap = 0.3 * canvas->em;
    for (size_t i = 0; i < TABLE_COLUMNS; i++) {
        double width = SHARES[i] * (row.right - row.left);
        bool words = i == 0 || i == 2;
        TextBlock text = text_block(canvas, cells[i], lettering, width - 2 * gap, 1);
        label_put(canvas, &text, (Point){words ? x + gap : x + width - gap * (i == 1 ? 4 : 1), y},
                  (Side){words ? 1 : -1, 0});
        x += width;
    }
    draw_line(canvas->drawing, (Point){row.left, row.bottom}, (Point){row.right, row.bottom},
              bold ? stroke(THIN_LINE, INK) : stroke(HAIRLINE, INK_FAINT));
}

static Str number_or_blank(const Canvas *canvas, double value, int decimals) {
    return is_given(fmin(value, 1)) && isfinite(value) ? label_number(canvas, value, decimals)
                                                       : (Str){0};
}

// Lists the blocks from number `first` on, and returns the first that did not fit.
static size_t draw_table(Canvas *canvas, const BlocksDetail *blocks, size_t first, Rect area) {
    static const char *const KINDS[BEND_KINDS] = {"horizontal", "vertical", "convexo"};
    const Str heads[TABLE_COLUMNS] = {S("Anclaje"), S("Progresiva"),   S("Codo"),
                                      S("Ángulo"),  S("Empuje (kgf)"), S("L (m)"),
                                      S("W (m)"),   S("N (m)"),        S("T (m)")};
    double pitch = TABLE_PITCH * canvas->em, kgf = unit_of(canvas->units, "kgf")->factor;
    Rect row = {area.left, area.top - pitch, area.right, area.top};
    canvas_layer(canvas, "CUADRO");
    draw_table_row(canvas, heads, row, true);
    size_t i = first;
    for (; i < blocks->count && row.bottom - pitch >= area.bottom; i++) {
        const ThrustBlock *block = &blocks->blocks[i];
        const Str cells[TABLE_COLUMNS] = {
            block->name.size ? block->name : label_number(canvas, (double)i + 1, 0),
            isfinite(block->chainage) ? label_chainage(canvas, block->chainage, 2) : (Str){0},
            str_from(KINDS[kind_of(block)]),
            angle_text(canvas, block->angle),
            number_or_blank(canvas, block->thrust / kgf, 0),
            number_or_blank(canvas, block->length, 2),
            number_or_blank(canvas, block->height, 2),
            number_or_blank(canvas, block->depth, 2),
            number_or_blank(canvas, block->thickness, 2)};
        row.top = row.bottom;
        row.bottom -= pitch;
        draw_table_row(canvas, cells, row, false);
    }
    return i;
}

static double page_height(const void *data) {
    return 0.7 * blocks_rows(data);
}

// The table of blocks stands beside their drawing, and runs on over further sheets.
static void add_sheets(SheetSet *set, const Figure *figure) {
    const BlocksDetail *blocks = figure->detail->data;
    if (!blocks->count)
        return;
    Str note = S("L y W: lados de la cara de apoyo. N: de ella al eje. T: espesor del bloque.");
    DraftSheet *sheet = sheet_add(set, figure, SHEET_A3, 1, 1);
    Rect drawing = detail_sheet_room(sheet), table = drawing;
    table.left += 0.6 * (table.right - table.left);
    drawing.right = table.left - SHEET_PADDING * sheet->canvas->em;
    detail_sheet_draw(sheet, figure->detail, drawing);
    sheet_note(sheet, note);
    size_t next = draw_table(sheet->canvas, blocks, 0, table);
    for (size_t part = 2; next < blocks->count; part++) {
        sheet = sheet_add(set, figure, SHEET_A3, part, part);
        sheet->about.title = str_format(set->arena, "%.*s (continuación)", SV(figure->caption));
        sheet_note(sheet, note);
        Rect left = detail_sheet_room(sheet);
        left.right = left.left + table.right - table.left;
        next = draw_table(sheet->canvas, blocks, next, left);
        if (next < blocks->count)
            next = draw_table(sheet->canvas, blocks, next, table);
    }
}

const DetailKind BLOCKS_DETAIL = {
    .draw = draw,
    .precedence = 3,
    .height = page_height,
    .add_sheets = add_sheets,
};
