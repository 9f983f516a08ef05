#include "output/dxf/dxf.h"

#include "base/map.h"

#include <math.h>

#define CAPITAL_HEIGHT 0.716 // of Arial's size: CAD measures text by its capitals
#define ITALIC_SLANT 12.0    // degrees
#define WIDE_LINE 1.2        // points; narrower lines are left to the plotter's pen
#define DARK_FILL 0.5        // lighter tints would hide what is under them, and are left out

enum {
    DECIMALS_WRITTEN = 6,
    LONGEST_TEXT = 240, // bytes; a value may have 255
    LAST_LATIN_1 = 0xFF,
    LAST_ESCAPABLE = 0xFFFF,
};

// AutoCAD's colour index. Ink is black on paper and white on a dark screen.
enum { RED = 1, GREEN = 94, BLUE = 150, ORANGE = 30, BROWN = 35, PURPLE = 193 };
enum { INK = 7, GREY = 8, LIGHT_GREY = 9 };

static const char *const LINE_TYPES[DASH_COUNT] = {
    "CONTINUOUS", "TRAZOS", "PUNTOS", "TRAZO_Y_PUNTO", "TRAZO_LARGO", "TRAZO_Y_PUNTOS"};

typedef struct {
    Buffer out;
    const DrawingSheet *sheet;
    Map layer_colours;
} Writer;

static void put(Writer *writer, int code, const char *value) {
    buffer_format(&writer->out, "%3d\r\n%s\r\n", code, value);
}

static void put_integer(Writer *writer, int code, int value) {
    buffer_format(&writer->out, "%3d\r\n%d\r\n", code, value);
}

// Through integers, which neither the locale nor the sign of zero can reach.
static void put_real(Writer *writer, int code, double value) {
    const double most = 1e12, unit = pow(10, DECIMALS_WRITTEN);
    long long scaled = llround(fmin(fabs(value), most) * unit), whole = llround(unit);
    buffer_format(&writer->out, "%3d\r\n%s%lld.%0*lld\r\n", code, value < 0 && scaled ? "-" : "",
                  scaled / whole, DECIMALS_WRITTEN, scaled % whole);
}

static void put_length(Writer *writer, int code, double points) {
    put_real(writer, code, points * writer->sheet->metres_per_point);
}

static void put_point(Writer *writer, int code, Point point) {
    const DrawingSheet *sheet = writer->sheet;
    put_real(writer, code, sheet->origin.x + point.x * sheet->metres_per_point);
    put_real(writer, code + 10, sheet->origin.y + point.y * sheet->metres_per_point);
}

static double channel(Colour colour, unsigned shift) {
    return ((colour >> shift) & 0xFFu) / 255.0;
}

static double brightness(Colour colour) {
    return 0.3 * channel(colour, 16) + 0.59 * channel(colour, 8) + 0.11 * channel(colour, 0);
}

static int colour_index(Colour colour) {
    static const struct {
        int index;
        Colour like;
    } PALETTE[] = {{INK, 0x101010},    {GREY, 0x808080},  {LIGHT_GREY, 0xD0D0D0},
                   {RED, 0xC02020},    {GREEN, 0x208040}, {BLUE, 0x2060A0},
                   {ORANGE, 0xD06010}, {BROWN, 0x805C38}, {PURPLE, 0x7048A0}};
    int best = INK;
    double least = INFINITY;
    bool dark_grey = channel(colour, 0) == channel(colour, 16) && brightness(colour) < 0.4;
    for (size_t i = 0; !dark_grey && i < COUNT_OF(PALETTE); i++) {
        double distance = 0;
        for (unsigned shift = 0; shift < 24; shift += 8)
            distance += fabs(channel(colour, shift) - channel(PALETTE[i].like, shift));
        best = distance < least ? PALETTE[i].index : best;
        least = fmin(least, distance);
    }
    return best;
}

static bool has_dark_fill(const Shape *shape) {
    return shape->paint.filled && brightness(shape->paint.fill) < DARK_FILL;
}

static bool is_written(const Shape *shape) {
    return shape->kind == SHAPE_TEXT || shape->paint.width > 0 || has_dark_fill(shape);
}

static Colour shape_colour(const Shape *shape) {
    if (shape->kind == SHAPE_TEXT)
        return shape->lettering.colour;
    return shape->paint.width > 0 ? shape->paint.colour : shape->paint.fill;
}

static void open_section(Writer *writer, const char *name) {
    put(writer, 0, "SECTION");
    put(writer, 2, name);
}

static void write_header(Writer *writer) {
    Point corner = {writer->sheet->drawing->width, writer->sheet->drawing->height};
    open_section(writer, "HEADER");
    put(writer, 9, "$ACADVER");
    put(writer, 1, "AC1009");
    put(writer, 9, "$DWGCODEPAGE");
    put(writer, 3, "ANSI_1252");
    put(writer, 9, "$EXTMIN");
    put_point(writer, 10, (Point){0, 0});
    put(writer, 9, "$EXTMAX");
    put_point(writer, 10, corner);
    put(writer, 9, "$LTSCALE");
    put_length(writer, 40, 1);
    put(writer, 0, "ENDSEC");
}

static void open_table(Writer *writer, const char *name, size_t count) {
    put(writer, 0, "TABLE");
    put(writer, 2, name);
    put_integer(writer, 70, (int)count);
}

static void open_record(Writer *writer, const char *table, const char *name) {
    put(writer, 0, table);
    put(writer, 2, name);
    put_integer(writer, 70, 0);
}

// So that the file opens with the whole sheet in view.
static void write_view(Writer *writer) {
    static const struct {
        int code;
        const char *value;
    } FIXED[] = {{10, "0"}, {20, "0"}, {11, "1"}, {21, "1"}, {13, "0"},   {23, "0"},
                 {14, "1"}, {24, "1"}, {15, "0"}, {25, "0"}, {16, "0"},   {26, "0"},
                 {36, "1"}, {17, "0"}, {27, "0"}, {37, "0"}, {42, "50"},  {43, "0"},
                 {44, "0"}, {50, "0"}, {51, "0"}, {71, "0"}, {72, "100"}, {73, "1"},
                 {74, "1"}, {75, "0"}, {76, "0"}, {77, "0"}, {78, "0"}};
    const Drawing *drawing = writer->sheet->drawing;
    open_table(writer, "VPORT", 1);
    open_record(writer, "VPORT", "*ACTIVE");
    for (size_t i = 0; i < COUNT_OF(FIXED); i++)
        put(writer, FIXED[i].code, FIXED[i].value);
    put_point(writer, 12, (Point){drawing->width / 2, drawing->height / 2});
    put_length(writer, 40, drawing->height);
    put_real(writer, 41, drawing->width / drawing->height);
    put(writer, 0, "ENDTAB");
}

// In points, which $LTSCALE turns into metres.
static void write_line_types(Writer *writer) {
    open_table(writer, "LTYPE", DASH_COUNT);
    for (int dash = 0; dash < DASH_COUNT; dash++) {
        DashPattern pattern = dash_pattern((Dash)dash);
        double total = 0;
        for (size_t i = 0; i < pattern.count; i++)
            total += pattern.lengths[i];
        open_record(writer, "LTYPE", LINE_TYPES[dash]);
        put(writer, 3, LINE_TYPES[dash]);
        put_integer(writer, 72, 'A');
        put_integer(writer, 73, (int)pattern.count);
        put_real(writer, 40, total);
        for (size_t i = 0; i < pattern.count; i++)
            put_real(writer, 49, i % 2 ? -pattern.lengths[i] : pattern.lengths[i]);
    }
    put(writer, 0, "ENDTAB");
}

// A layer takes the colour of its first shape.
static void write_layers(Writer *writer) {
    const Drawing *drawing = writer->sheet->drawing;
    Arena *arena = writer->out.arena;
    VEC(const char *) names = {0};
    VEC_PUSH(arena, names, "0");
    map_put_index(arena, &writer->layer_colours, S("0"), INK);
    VEC_EACH (i, drawing->shapes) {
        const Shape *shape = &drawing->shapes.items[i];
        Str name = str_from(shape->layer);
        if (is_written(shape) && map_get_index(&writer->layer_colours, name) == MAP_ABSENT) {
            map_put_index(arena, &writer->layer_colours, name,
                          (size_t)colour_index(shape_colour(shape)));
            VEC_PUSH(arena, names, shape->layer);
        }
    }
    open_table(writer, "LAYER", names.count);
    VEC_EACH (i, names) {
        open_record(writer, "LAYER", names.items[i]);
        put_integer(writer, 62,
                    (int)map_get_index(&writer->layer_colours, str_from(names.items[i])));
        put(writer, 6, LINE_TYPES[DASH_SOLID]);
    }
    put(writer, 0, "ENDTAB");
}

static void write_text_styles(Writer *writer) {
    static const char *const STYLES[][2] = {{"STANDARD", "arial.ttf"}, {"NEGRITA", "arialbd.ttf"}};
    open_table(writer, "STYLE", COUNT_OF(STYLES));
    for (size_t i = 0; i < COUNT_OF(STYLES); i++) {
        open_record(writer, "STYLE", STYLES[i][0]);
        put_real(writer, 40, 0);
        put_real(writer, 41, 1);
        put_real(writer, 50, 0);
        put_integer(writer, 71, 0);
        put_real(writer, 42, 1);
        put(writer, 3, STYLES[i][1]);
        put(writer, 4, "");
    }
    put(writer, 0, "ENDTAB");
}

static void open_entity(Writer *writer, const char *type, const Shape *shape) {
    put(writer, 0, type);
    put(writer, 8, shape->layer);
    if (shape->kind != SHAPE_TEXT && shape->paint.dash != DASH_SOLID)
        put(writer, 6, LINE_TYPES[shape->paint.dash]);
    int colour = colour_index(shape_colour(shape));
    if ((size_t)colour != map_get_index(&writer->layer_colours, str_from(shape->layer)))
        put_integer(writer, 62, colour);
}

static void open_polyline(Writer *writer, const Shape *shape, bool closed, double width) {
    enum { CLOSED = 1, DASHES_RUN_THROUGH = 128 };
    open_entity(writer, "POLYLINE", shape);
    put_integer(writer, 66, 1);
    put_real(writer, 10, 0);
    put_real(writer, 20, 0);
    put_real(writer, 30, 0);
    put_integer(writer, 70, DASHES_RUN_THROUGH + (closed ? CLOSED : 0));
    if (width > 0) {
        put_length(writer, 40, width);
        put_length(writer, 41, width);
    }
}

static void put_vertex(Writer *writer, const Shape *shape, Point point) {
    put(writer, 0, "VERTEX");
    put(writer, 8, shape->layer);
    put_point(writer, 10, point);
}

static void close_polyline(Writer *writer, const Shape *shape) {
    put(writer, 0, "SEQEND");
    put(writer, 8, shape->layer);
}

// Dark fills are those of symbols, which are convex: a fan of triangles covers them.
static void write_fill(Writer *writer, const Shape *shape) {
    for (size_t i = 2; i < shape->count; i++) {
        open_entity(writer, "SOLID", shape);
        put_point(writer, 10, shape->points[0]);
        put_point(writer, 11, shape->points[i - 1]);
        put_point(writer, 12, shape->points[i]);
        put_point(writer, 13, shape->points[i]);
    }
}

static void write_path(Writer *writer, const Shape *shape) {
    double width = shape->paint.width;
    if (has_dark_fill(shape))
        write_fill(writer, shape);
    if (width <= 0)
        return;
    if (shape->count == 2 && width < WIDE_LINE) {
        open_entity(writer, "LINE", shape);
        put_point(writer, 10, shape->points[0]);
        put_point(writer, 11, shape->points[1]);
        return;
    }
    open_polyline(writer, shape, shape->closed, width < WIDE_LINE ? 0 : width);
    for (size_t i = 0; i < shape->count; i++)
        put_vertex(writer, shape, shape->points[i]);
    close_polyline(writer, shape);
}

// A disc is a ring of two half circles, as wide as its radius.
static void write_circle(Writer *writer, const Shape *shape) {
    if (has_dark_fill(shape)) {
        open_polyline(writer, shape, true, shape->radius);
        for (int side = -1; side <= 1; side += 2) {
            put_vertex(writer, shape, (Point){shape->at.x + side * shape->radius / 2, shape->at.y});
            put_real(writer, 42, 1);
        }
        close_polyline(writer, shape);
    }
    open_entity(writer, "CIRCLE", shape);
    put_point(writer, 10, shape->at);
    put_length(writer, 40, shape->radius);
}

// Whether CAD programs would read a code in `character` and what follows: ^J, %%c, \U+00D8. Their
// own escapes for these differ, but all of them leave alone a code that a space has split.
static bool starts_code(uint32_t character, Str rest) {
    if (character == '\\')
        return rest.size > 1 && rest.data[1] == '+';
    return character == '^' || (character == '%' && str_starts_with(rest, S("%")));
}

// In Windows-1252, which agrees with Unicode on Spanish letters.
static void put_text_value(Writer *writer, Str text) {
    Buffer *out = &writer->out;
    buffer_add(out, S("  1\r\n"));
    size_t start = out->size, offset = 0;
    while (offset < text.size && out->size - start < LONGEST_TEXT) {
        uint32_t character = str_next_char(text, &offset);
        if (character == U'−')
            character = '-';
        if (character > LAST_ESCAPABLE || (character >= 0x7F && character < 0xA0))
            character = '?';
        if (character > LAST_LATIN_1)
            buffer_format(out, "\\U+%04X", (unsigned)character);
        else
            buffer_add_byte(out, (char)character);
        if (starts_code(character, str_skip(text, offset)))
            buffer_add_byte(out, ' ');
    }
    buffer_add(out, offset < text.size ? S("...\r\n") : S("\r\n"));
}

// TEXT has no formatting codes, such as the \P of MTEXT.
static void write_text(Writer *writer, const Shape *shape) {
    static const int ALIGNMENTS[] = {[ANCHOR_START] = 0, [ANCHOR_MIDDLE] = 1, [ANCHOR_END] = 2};
    Lettering lettering = shape->lettering;
    open_entity(writer, "TEXT", shape);
    put_point(writer, 10, shape->at);
    put_length(writer, 40, lettering.size * CAPITAL_HEIGHT);
    put_text_value(writer, shape->text);
    if (lettering.rotation != 0)
        put_real(writer, 50, lettering.rotation);
    if (lettering.italic)
        put_real(writer, 51, ITALIC_SLANT);
    if (lettering.bold)
        put(writer, 7, "NEGRITA");
    if (lettering.anchor != ANCHOR_START) {
        put_integer(writer, 72, ALIGNMENTS[lettering.anchor]);
        put_point(writer, 11, shape->at);
    }
}

Str dxf_write(Arena *arena, const DrawingSheet *sheet) {
    static void (*const WRITERS[])(Writer *, const Shape *) = {
        [SHAPE_PATH] = write_path, [SHAPE_CIRCLE] = write_circle, [SHAPE_TEXT] = write_text};
    Writer writer = {{arena}, sheet};
    put(&writer, 999, "Generado por caudal");
    write_header(&writer);
    open_section(&writer, "TABLES");
    write_view(&writer);
    write_line_types(&writer);
    write_layers(&writer);
    write_text_styles(&writer);
    put(&writer, 0, "ENDSEC");
    open_section(&writer, "ENTITIES");
    VEC_EACH (i, sheet->drawing->shapes) {
        const Shape *shape = &sheet->drawing->shapes.items[i];
        if (is_written(shape))
            WRITERS[shape->kind](&writer, shape);
    }
    put(&writer, 0, "ENDSEC");
    put(&writer, 0, "EOF");
    return buffer_str(&writer.out);
}
