#include "figures/labels.h"

#include <math.h>

// As fractions of the size of the text.
#define LINE_PITCH 1.2
#define ASCENT 0.76
#define SIDE_BEARING 0.15

enum { DIRECTIONS = 16 };

Lettering lettering_of(const Canvas *canvas, double ems, TextAnchor anchor) {
    return (Lettering){.size = canvas->em * ems, .anchor = anchor, .colour = INK};
}

double label_width(const Canvas *canvas, Str text, Lettering lettering) {
    return text_width(canvas->style.metrics, lettering_face(lettering), lettering.size, text);
}

Str label_number(const Canvas *canvas, double value, int decimals) {
    Str text = number_fixed(canvas->arena, value, decimals, canvas->style.numbers);
    if (!str_starts_with(text, S("-")))
        return text;
    return str_format(canvas->arena, "−%.*s", SV(str_skip(text, 1)));
}

Str label_chainage(const Canvas *canvas, double metres, int decimals) {
    return number_chainage(canvas->arena, metres, decimals, canvas->style.numbers);
}

Str label_lines(const Canvas *canvas, Str first, Str second) {
    if (!first.size || !second.size)
        return first.size ? first : second;
    return str_format(canvas->arena, "%.*s\n%.*s", SV(first), SV(second));
}

// How many bytes of `text` fit in `width`: at least one character.
static size_t fitting_size(const Canvas *canvas, Str text, Lettering lettering, double width) {
    size_t size = 0;
    for (double used = 0; size < text.size;) {
        size_t next = size;
        str_next_char(text, &next);
        used += label_width(canvas, str_slice(text, size, next), lettering);
        if (used > width && size)
            break;
        size = next;
    }
    return size;
}

// Takes one line off the front of `*rest`.
static Str next_line(const Canvas *canvas, Str *rest, Lettering lettering, double width,
                     bool last) {
    Str after = *rest, line = str_cut(&after, '\n');
    size_t size = fitting_size(canvas, line, lettering, width);
    if (size == line.size && !(last && after.size)) {
        *rest = after;
        return line;
    }
    if (last) {
        width -= label_width(canvas, S("…"), lettering);
        line = str_trim(str_slice(line, 0, fitting_size(canvas, line, lettering, width)));
        *rest = (Str){0};
        return str_format(canvas->arena, "%.*s…", SV(line));
    }
    size_t space = str_find_last(str_slice(line, 0, size + 1), ' ');
    if (space != STR_NOT_FOUND && space > 0)
        size = space;
    *rest = str_trim(str_skip(*rest, size));
    return str_slice(line, 0, size);
}

static void add_lines(const Canvas *canvas, TextBlock *block, Str text, Lettering lettering,
                      double most_width, size_t most_lines) {
    Str rest = str_trim(text);
    for (size_t i = 0; i < most_lines && rest.size; i++) {
        Str line = next_line(canvas, &rest, lettering, most_width, i + 1 == most_lines);
        VEC_PUSH(canvas->arena, block->lines, line);
        block->width = fmax(block->width, label_width(canvas, line, lettering));
    }
    if (block->lines.count)
        block->height = lettering.size *
                        ((double)(block->lines.count - 1) * LINE_PITCH + ASCENT + DESCENDER_DEPTH);
}

TextBlock text_block(const Canvas *canvas, Str text, Lettering lettering, double most_width,
                     size_t most_lines) {
    TextBlock block = {.lettering = lettering};
    add_lines(canvas, &block, text, lettering, most_width, most_lines);
    return block;
}

TextBlock text_line(const Canvas *canvas, Str text, Lettering lettering) {
    return text_block(canvas, text, lettering, canvas->drawing->width, 1);
}

TextBlock titled_block(const Canvas *canvas, Str name, Str detail, Lettering lettering,
                       double most_width, size_t most_lines) {
    TextBlock block = {.lettering = lettering};
    Lettering bold = lettering;
    bold.bold = true;
    add_lines(canvas, &block, name, bold, most_width, most_lines);
    block.bold_lines = block.lines.count;
    add_lines(canvas, &block, detail, lettering, most_width, most_lines);
    return block;
}

static Patch block_patch(const TextBlock *block, Point centre) {
    double bearing = block->lettering.size * SIDE_BEARING;
    return (Patch){centre, block->width + 2 * bearing, block->height, block->lettering.rotation};
}

Point block_centre(const TextBlock *block, Point at, Side side) {
    double angle = block->lettering.rotation * PI / 180;
    double cosine = fabs(cos(angle)), sine = fabs(sin(angle));
    return (Point){at.x + side.x * (block->width * cosine + block->height * sine) / 2,
                   at.y + side.y * (block->width * sine + block->height * cosine) / 2};
}

static Point patch_point(Patch patch, double along, double up) {
    return point_towards(point_towards(patch.centre, patch.rotation, along), patch.rotation + 90,
                         up);
}

static void draw_block(Canvas *canvas, const TextBlock *block, Point centre) {
    static const double ALONG[] = {[ANCHOR_START] = -0.5, [ANCHOR_MIDDLE] = 0, [ANCHOR_END] = 0.5};
    if (!block->lines.count)
        return;
    Patch patch = block_patch(block, centre);
    VEC_EACH (i, block->lines) {
        Lettering lettering = block->lettering;
        lettering.bold = lettering.bold || i < block->bold_lines;
        double up = block->height / 2 - lettering.size * (ASCENT + (double)i * LINE_PITCH);
        Point at = patch_point(patch, ALONG[lettering.anchor] * block->width, up);
        draw_text(canvas->drawing, at, block->lines.items[i], lettering);
    }
    canvas_take(canvas, patch, TAKEN_BY_TEXT);
}

static void draw_backing(Canvas *canvas, Patch patch) {
    double across = patch.width / 2, up = patch.height / 2 + THIN_LINE;
    Point corners[] = {patch_point(patch, -across, -up), patch_point(patch, across, -up),
                       patch_point(patch, across, up), patch_point(patch, -across, up)};
    draw_polygon(canvas->drawing, corners, COUNT_OF(corners), solid(COLOUR_WHITE));
}

void label_put(Canvas *canvas, const TextBlock *block, Point at, Side side) {
    draw_block(canvas, block, block_centre(block, at, side));
}

bool label_try(Canvas *canvas, const TextBlock *block, Point at, Side side) {
    Point centre = block_centre(block, at, side);
    return label_among(canvas, block, &centre, 1, false);
}

bool label_among(Canvas *canvas, const TextBlock *block, const Point *centres, size_t count,
                 bool insistent) {
    double least = INFINITY;
    size_t best = 0;
    for (size_t i = 0; i < count && least > 0; i++) {
        double cost = canvas_cost(canvas, block_patch(block, centres[i]));
        if (cost < least) {
            least = cost;
            best = i;
        }
    }
    if (!block->lines.count || isinf(least) || (least > 0 && !insistent))
        return false;
    if (least > 0)
        draw_backing(canvas, block_patch(block, centres[best]));
    draw_block(canvas, block, centres[best]);
    return true;
}

typedef struct {
    Point start, end; // of its leader
    Point centre;
    Side side;
    bool led;
    double hidden, cost;
} Spot;

static double clamp_unit(double value) {
    return fmax(-1, fmin(1, value));
}

static Spot try_spot(const Canvas *canvas, const TextBlock *block, Point point, double direction,
                     double gap, double lead) {
    const double snap = 1.9; // turns the nearer directions into corners of the block
    Point way = point_towards((Point){0, 0}, direction, 1);
    Spot spot = {.start = point_towards(point, direction, gap * 0.6),
                 .end = point_towards(point, direction, gap + lead - THICK_LINE),
                 .side = {clamp_unit(way.x * snap), clamp_unit(way.y * snap)},
                 .led = lead > 0};
    spot.centre = block_centre(block, point_towards(point, direction, gap + lead), spot.side);
    Patch patch = block_patch(block, spot.centre);
    patch.height += 2 * SIDE_BEARING * block->lettering.size;
    spot.hidden = canvas_cost(canvas, patch);
    spot.cost = spot.hidden + lead / canvas->em;
    if (spot.led && isfinite(spot.cost) &&
        canvas_line_meets(canvas, spot.start, spot.end, TAKEN_BY_TEXT))
        spot.cost = INFINITY;
    return spot;
}

// The nearest free spot, or else the one that hides the least.
static Spot best_spot(const Canvas *canvas, const TextBlock *block, Point point, Placing placing) {
    Spot best = {.cost = INFINITY};
    double step = 1.3 * canvas->em;
    for (int ring = placing.led ? 1 : 0; ring * step <= placing.reach; ring++)
        for (int i = 0; i < DIRECTIONS; i++) {
            int turns = i % 2 ? (i + 1) / 2 : -i / 2;
            double direction = placing.direction + turns * 360.0 / DIRECTIONS;
            Spot spot = try_spot(canvas, block, point, direction, placing.gap, ring * step);
            if (isfinite(spot.cost) && spot.hidden == 0)
                return spot;
            if (placing.insistent && spot.cost < best.cost)
                best = spot;
        }
    return best;
}

bool label_near(Canvas *canvas, const TextBlock *block, Point point, Placing placing) {
    if (!block->lines.count || !isfinite(point.x + point.y))
        return false;
    Spot spot = best_spot(canvas, block, point, placing);
    if (isinf(spot.cost))
        return false;
    if (spot.hidden > 0)
        draw_backing(canvas, block_patch(block, spot.centre));
    if (spot.led) {
        draw_line(canvas->drawing, spot.start, spot.end, stroke(HAIRLINE, INK_SOFT));
        canvas_take_line(canvas, spot.start, spot.end, TAKEN_BY_SYMBOL);
    }
    TextBlock aligned = *block;
    aligned.lettering.anchor = spot.side.x > 0.5    ? ANCHOR_START
                               : spot.side.x < -0.5 ? ANCHOR_END
                                                    : ANCHOR_MIDDLE;
    draw_block(canvas, &aligned, spot.centre);
    return true;
}
