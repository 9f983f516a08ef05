// This is the inner loop of a report, so it formats its own numbers, and repeats no operator whose
// effect is already in force.
#include "output/pdf/pdf_content.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

#define NO_COLOUR UINT32_MAX
#define LARGEST_COORDINATE 1e6
// How far along its tangent a Bézier control lies, for a quarter of a circle.
#define QUARTER_CIRCLE 0.5523

// LONGEST_OPERATOR is room enough for any one operator, or one glyph with a change of font.
enum { LONGEST_OPERATOR = 160, MOST_MISSING_WARNINGS = 10, LONGEST_QUOTE = 40 };

typedef struct {
    PdfContent *content;
    const Page *page;
    char *at, *limit;
    Colour fill, stroke;
    long line_width, size, word_spacing; // in thousandths
    Dash dash;
    const PdfFont *font;
    bool in_text;
    long text_x, text_y; // where the last text started, in hundredths
} Writer;

// From a group's coordinates to the page's, with y upwards.
typedef struct {
    double x, y, scale;
} Place;

static void grow(Writer *writer) {
    PdfContent *content = writer->content;
    size_t used = (size_t)(writer->at - content->operators.items);
    content->operators.items = vec_grow(content->fonts->arena, content->operators.items, used,
                                        &content->operators.capacity, 1);
    writer->at = content->operators.items + used;
    writer->limit = content->operators.items + content->operators.capacity - LONGEST_OPERATOR;
}

static inline void put(Writer *writer, const char *text) {
    size_t size = strlen(text);
    memcpy(writer->at, text, size);
    writer->at += size;
    if (writer->at > writer->limit)
        grow(writer);
}

// `value` over ten to the `decimals`, followed by a space.
static void put_fixed(Writer *writer, long value, unsigned decimals) {
    char digits[24];
    unsigned count = 0;
    unsigned long rest = (unsigned long)(value < 0 ? -value : value);
    for (; decimals > 0 && rest % 10 == 0; decimals--)
        rest /= 10;
    do {
        digits[count++] = (char)('0' + rest % 10);
        rest /= 10;
        if (count == decimals)
            digits[count++] = '.';
    } while (rest || count < decimals);
    if (value < 0)
        *writer->at++ = '-';
    while (count)
        *writer->at++ = digits[--count];
    *writer->at++ = ' ';
}

static long rounded(double value, double unit) {
    if (!(fabs(value) < LARGEST_COORDINATE))
        return 0;
    return (long)(value * unit + (value < 0 ? -0.5 : 0.5));
}

static void put_pair(Writer *writer, double x, double y) {
    put_fixed(writer, rounded(x, 100), 2);
    put_fixed(writer, rounded(y, 100), 2);
}

static void set_colour(Writer *writer, Colour *current, Colour colour, const char *operator) {
    if (*current == colour)
        return;
    *current = colour;
    for (int shift = 16; shift >= 0; shift -= 8)
        put_fixed(writer, rounded((colour >> shift & 0xFF) / 255.0, 1000), 3);
    put(writer, operator);
}

static void set_fill(Writer *writer, Colour colour) {
    set_colour(writer, &writer->fill, colour, "rg\n");
}

static void end_text(Writer *writer) {
    if (writer->in_text)
        put(writer, "ET\n");
    writer->in_text = false;
}

static void warn_of_missing(Writer *writer, uint32_t character, Str text) {
    PdfContent *content = writer->content;
    Arena *arena = content->fonts->arena;
    Str key = {(const char *)&character, sizeof character};
    if (content->missing.count >= MOST_MISSING_WARNINGS || map_get(&content->missing, key))
        return;
    map_put(arena, &content->missing, str_copy(arena, key), content);
    size_t end = 0;
    for (size_t i = 0; i < LONGEST_QUOTE && end < text.size; i++)
        str_next_char(text, &end);
    diag_warning(
        content->diagnostics, (Span){0},
        "las tipografías del informe no tienen el carácter U+%04X, y en su lugar se imprime «□»",
        character);
    diag_hint(content->diagnostics, "sustitúyalo; aparece en la página %.*s, en «%.*s»",
              SV(writer->page->label), SV(str_slice(text, 0, end)));
}

static void put_glyphs(Writer *writer, Face face, double size, Str text) {
    PdfFonts *fonts = writer->content->fonts;
    Shaper shaper = {fonts->fonts, face, text};
    long thousandths = rounded(size, 1000);
    bool open = false;
    while (shaper_next(&shaper)) {
        PdfCode code = pdf_encode(fonts, &shaper.glyph);
        if (shaper.glyph.missing)
            warn_of_missing(writer, shaper.glyph.character, text);
        if (code.font != writer->font || thousandths != writer->size) {
            if (open)
                put(writer, ")]TJ");
            put(writer, "/F");
            put_fixed(writer, (long)(writer->font = code.font)->number, 0);
            put_fixed(writer, writer->size = thousandths, 3);
            put(writer, "Tf");
            open = false;
        }
        if (!open)
            put(writer, "[(");
        open = true;
        if (shaper.glyph.kerning) {
            put(writer, ")");
            put_fixed(writer, -shaper.glyph.kerning, 0);
            writer->at[-1] = '(';
        }
        if (code.code == '(' || code.code == ')' || code.code == '\\')
            *writer->at++ = '\\';
        *writer->at++ = (char)code.code;
        if (writer->at > writer->limit)
            grow(writer);
    }
    if (open)
        put(writer, ")]TJ\n");
}

static void begin_text(Writer *writer, Colour colour, double word_spacing) {
    set_fill(writer, colour);
    if (!writer->in_text) {
        put(writer, "BT\n");
        writer->in_text = true;
        writer->text_x = writer->text_y = 0;
    }
    if (rounded(word_spacing, 1000) != writer->word_spacing) {
        put_fixed(writer, writer->word_spacing = rounded(word_spacing, 1000), 3);
        put(writer, "Tw ");
    }
}

static void put_run(Writer *writer, Point at, TextPen pen, double word_spacing, Str text) {
    begin_text(writer, pen.colour, word_spacing);
    long x = rounded(at.x, 100), y = rounded(at.y, 100);
    put_fixed(writer, x - writer->text_x, 2);
    put_fixed(writer, y - writer->text_y, 2);
    put(writer, "Td");
    writer->text_x = x;
    writer->text_y = y;
    put_glyphs(writer, pen.face, pen.size, text);
}

static void put_lettering(Writer *writer, Place place, const Shape *shape) {
    Lettering lettering = shape->lettering;
    TextPen pen = {lettering_face(lettering), lettering.size * place.scale, lettering.colour};
    double share = lettering.anchor == ANCHOR_END ? 1 : lettering.anchor == ANCHOR_MIDDLE ? 0.5 : 0;
    double back =
        share * pen.size * shaped_width(writer->content->fonts->fonts, pen.face, shape->text);
    double cosine = cos(lettering.rotation * PI / 180), sine = sin(lettering.rotation * PI / 180);
    Point at = {place.x + place.scale * shape->at.x - back * cosine,
                place.y + place.scale * shape->at.y - back * sine};
    if (lettering.rotation == 0) {
        put_run(writer, at, pen, 0, shape->text);
        return;
    }
    begin_text(writer, pen.colour, 0);
    const double TURN[] = {cosine, sine, -sine, cosine};
    for (size_t i = 0; i < COUNT_OF(TURN); i++)
        put_fixed(writer, rounded(TURN[i], 10000), 4);
    put_pair(writer, at.x, at.y);
    put(writer, "Tm");
    put_glyphs(writer, pen.face, pen.size, shape->text);
    end_text(writer);
}

static void set_stroke(Writer *writer, Paint paint, double scale) {
    set_colour(writer, &writer->stroke, paint.colour, "RG\n");
    if (rounded(paint.width * scale, 1000) != writer->line_width) {
        put_fixed(writer, writer->line_width = rounded(paint.width * scale, 1000), 3);
        put(writer, "w\n");
    }
    if (paint.dash == writer->dash)
        return;
    DashPattern pattern = dash_pattern(writer->dash = paint.dash);
    put(writer, "[");
    for (size_t i = 0; i < pattern.count; i++)
        put_fixed(writer, rounded(pattern.lengths[i] * scale, 100), 2);
    put(writer, "]0 d\n");
}

static void put_circle(Writer *writer, double x, double y, double radius) {
    put_pair(writer, x + radius, y);
    put(writer, "m\n");
    Point from = {radius, 0};
    for (int quarter = 0; quarter < 4; quarter++) {
        Point to = {-from.y, from.x};
        put_pair(writer, x + from.x + QUARTER_CIRCLE * to.x, y + from.y + QUARTER_CIRCLE * to.y);
        put_pair(writer, x + to.x + QUARTER_CIRCLE * from.x, y + to.y + QUARTER_CIRCLE * from.y);
        put_pair(writer, x + to.x, y + to.y);
        put(writer, "c\n");
        from = to;
    }
}

static void put_shape(Writer *writer, Place place, const Shape *shape) {
    Paint paint = shape->paint;
    bool stroked = paint.width > 0, closed = shape->closed || shape->kind == SHAPE_CIRCLE;
    if (!stroked && !paint.filled)
        return;
    end_text(writer);
    if (stroked)
        set_stroke(writer, paint, place.scale);
    if (paint.filled)
        set_fill(writer, paint.fill);
    if (shape->kind == SHAPE_CIRCLE)
        put_circle(writer, place.x + place.scale * shape->at.x, place.y + place.scale * shape->at.y,
                   place.scale * shape->radius);
    for (size_t i = 0; shape->kind == SHAPE_PATH && i < shape->count; i++) {
        put_pair(writer, place.x + place.scale * shape->points[i].x,
                 place.y + place.scale * shape->points[i].y);
        put(writer, i ? "l\n" : "m\n");
    }
    put(writer, !stroked ? "f\n" : paint.filled ? closed ? "b\n" : "B\n" : closed ? "s\n" : "S\n");
}

static void put_drawing(Writer *writer, Place place, const Drawing *drawing) {
    place.y -= place.scale * drawing->height;
    VEC_EACH (i, drawing->shapes) {
        const Shape *shape = &drawing->shapes.items[i];
        if (shape->kind == SHAPE_TEXT)
            put_lettering(writer, place, shape);
        else
            put_shape(writer, place, shape);
    }
}

static void put_outline(Writer *writer, Place place, const Ink *ink) {
    end_text(writer);
    set_fill(writer, ink->colour);
    const Point *point = ink->outline.points;
    for (const char *verb = ink->outline.verbs; *verb; verb++) {
        for (int i = *verb == 'c' ? 3 : 1; i > 0; i--, point++)
            put_pair(writer, place.x + place.scale * point->x, place.y - place.scale * point->y);
        put(writer, (const char[]){*verb, '\n', 0});
    }
    put(writer, "f\n");
}

static void put_rect(Writer *writer, Rect area, Colour colour) {
    end_text(writer);
    set_fill(writer, colour);
    put_pair(writer, area.left, area.bottom);
    put_pair(writer, area.right - area.left, area.top - area.bottom);
    put(writer, "re f\n");
}

static void put_picture(Writer *writer, Rect area, const Picture *picture) {
    // For each EXIF orientation, the matrix that turns the unit square upright.
    static const int TURNS[][6] = {{1, 0, 0, 1, 0, 0},  {-1, 0, 0, 1, 1, 0},  {-1, 0, 0, -1, 1, 1},
                                   {1, 0, 0, -1, 0, 1}, {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1},
                                   {0, 1, 1, 0, 0, 0},  {0, 1, -1, 0, 1, 0}};
    const int *turn = TURNS[picture->orientation - 1];
    double width = area.right - area.left, height = area.top - area.bottom;
    end_text(writer);
    put(writer, "q ");
    put_pair(writer, turn[0] * width, turn[1] * height);
    put_pair(writer, turn[2] * width, turn[3] * height);
    put_pair(writer, area.left + turn[4] * width, area.bottom + turn[5] * height);
    put(writer, "cm/I");
    put_fixed(writer, (long)picture->index, 0);
    put(writer, "Do Q\n");
}

static Rect area_of(Place place, const Ink *ink) {
    return (Rect){place.x, place.y - place.scale * ink->height, place.x + place.scale * ink->width,
                  place.y};
}

static void put_inks(Writer *writer, Place group, const Ink *inks, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Ink *ink = &inks[i];
        Place place = {group.x + group.scale * ink->x, group.y - group.scale * ink->y, group.scale};
        switch (ink->kind) {
        case INK_TEXT:
            put_run(writer, (Point){place.x, place.y},
                    (TextPen){ink->face, ink->size * place.scale, ink->colour},
                    ink->word_spacing * place.scale, ink->text);
            break;
        case INK_RECT:
            put_rect(writer, area_of(place, ink), ink->colour);
            break;
        case INK_OUTLINE:
            put_outline(writer, place, ink);
            break;
        case INK_DRAWING:
            put_drawing(writer, place, ink->drawing);
            break;
        case INK_PICTURE:
            put_picture(writer, area_of(place, ink), ink->picture);
            break;
        case INK_GROUP:
            place.scale *= ink->scale;
            put_inks(writer, place, ink->members, ink->count);
            break;
        case INK_LINK:
            VEC_PUSH(writer->content->fonts->arena, writer->content->links,
                     (PdfLink){area_of(place, ink), ink->target});
            break;
        case INK_ANCHOR:
            break;
        }
    }
}

void pdf_write_page(PdfContent *content, const Page *page) {
    enum { FIRST_CAPACITY = 1 << 15 };
    if (!content->operators.items) {
        content->operators.items = NEW_ARRAY(content->fonts->arena, char, FIRST_CAPACITY);
        content->operators.capacity = FIRST_CAPACITY;
    }
    content->links.count = 0;
    char *start = content->operators.items;
    Writer writer = {content,         page,
                     start,           start + content->operators.capacity - LONGEST_OPERATOR,
                     NO_COLOUR,       NO_COLOUR,
                     .line_width = -1};
    put(&writer, "1 j\n");
    put_inks(&writer, (Place){0, page->height, 1}, page->ink.items, page->ink.count);
    end_text(&writer);
    content->operators.count = (size_t)(writer.at - content->operators.items);
}
