#include "figures/sheet.h"

#include "base/words.h"
#include "figures/axis.h"
#include "ledger/show.h"

// ISO 5457 leaves 20 mm for binding and 10 mm on the other sides.
#define BINDING_MARGIN (20 * POINTS_PER_MM)
#define EDGE_MARGIN (10 * POINTS_PER_MM)
// In ems.
#define STRIP_HEIGHT 14.0
#define TITLE_WIDTH 66.0
#define CAPTION_TEXT 0.72
#define PADDING 0.45

enum { MOST_NAME_BYTES = 80 };

static const struct {
    const char *name;
    double width, height; // in mm
    double em;
} PAPERS[] = {[SHEET_A3] = {"A3", 420, 297, 8}, [SHEET_A1] = {"A1", 841, 594, 11}};

double sheet_em(SheetSize size) {
    return PAPERS[size].em;
}

Rect sheet_area(SheetSize size) {
    return (Rect){BINDING_MARGIN, EDGE_MARGIN + STRIP_HEIGHT * sheet_em(size),
                  PAPERS[size].width * POINTS_PER_MM - EDGE_MARGIN,
                  PAPERS[size].height * POINTS_PER_MM - EDGE_MARGIN};
}

static bool is_name_taken(const SheetSet *set, Str name) {
    VEC_EACH (i, set->sheets)
        if (str_equal(set->sheets.items[i]->about.name, name))
            return true;
    return false;
}

// «impulsion.perfil» gives «impulsion-perfil-02»: safe as a file name on any system.
static Str file_name(const SheetSet *set, Str id, size_t part, size_t parts) {
    Buffer name = {set->arena};
    Str plain = str_slice(fold(set->arena, id), 0, MOST_NAME_BYTES);
    for (size_t i = 0; i < plain.size; i++) {
        char byte = plain.data[i];
        if ((byte >= 'a' && byte <= 'z') || (byte >= '0' && byte <= '9') || byte == '_')
            buffer_add_byte(&name, byte);
        else if (name.size && name.data[name.size - 1] != '-' && i + 1 < plain.size)
            buffer_add_byte(&name, '-');
    }
    if (parts > 1)
        buffer_format(&name, "-%02zu", part);
    while (!name.size || is_name_taken(set, buffer_str(&name)))
        buffer_format(&name, "_%zu", set->sheets.count + 1);
    return buffer_str(&name);
}

DraftSheet *sheet_add(SheetSet *set, const Figure *figure, SheetSize size, size_t part,
                      size_t parts) {
    FigureStyle style = *set->style;
    style.text_size = sheet_em(size);
    DraftSheet *sheet = NEW(set->arena, DraftSheet);
    sheet->canvas =
        canvas_create(set->arena, set->ledger, &style, PAPERS[size].width * POINTS_PER_MM,
                      PAPERS[size].height * POINTS_PER_MM);
    sheet->area = sheet->canvas->bounds = sheet_area(size);
    sheet->about = (DrawingSheet){.name = file_name(set, figure->id, part, parts),
                                  .title = figure->caption,
                                  .paper = str_from(PAPERS[size].name),
                                  .scale = S("Sin escala"),
                                  .drawing = sheet->canvas->drawing,
                                  .metres_per_point = 1 / points_per_metre(1000)};
    if (figure->source.size)
        sheet_note(sheet, str_format(set->arena, "Fuente: %.*s", SV(figure->source)));
    VEC_PUSH(set->arena, set->sheets, sheet);
    return sheet;
}

void sheet_set_scale(DraftSheet *sheet, double scale) {
    sheet->about.scale = scale_text(sheet->canvas, scale);
    sheet->about.metres_per_point = 1 / points_per_metre(scale);
}

void sheet_note(DraftSheet *sheet, Str note) {
    if (note.size)
        VEC_PUSH(sheet->canvas->arena, sheet->notes, note);
}

static Str project_text(const SheetSet *set, const char *key) {
    Ref entry = ledger_find(set->ledger, str_format(set->arena, "proyecto.%s", key));
    return is_known(entry) ? str_from(show(entry)) : (Str){0};
}

// Draws a box with its caption, and returns the room that is left in it.
static Rect draw_box(Canvas *canvas, Rect box, const char *caption) {
    draw_rect(canvas->drawing, box, stroke(THIN_LINE, INK));
    Lettering lettering = lettering_of(canvas, CAPTION_TEXT, ANCHOR_START);
    lettering.colour = INK_SOFT;
    TextBlock text = text_line(canvas, str_from(caption), lettering);
    Rect inside = rect_inset(box, PADDING * canvas->em);
    label_put(canvas, &text, (Point){inside.left, box.top - 0.3 * canvas->em}, (Side){1, -1});
    inside.top = box.top - 0.45 * canvas->em - text.height;
    inside.bottom = box.bottom + 0.2 * canvas->em;
    return inside;
}

// In the largest size, up to `ems`, at which the whole text fits; at the smallest it is cut.
static TextBlock fitted_block(const Canvas *canvas, Rect room, Str text, double ems, bool bold) {
    const double smallest = 0.75, shrink = 0.92;
    Lettering lettering = lettering_of(canvas, ems, ANCHOR_START);
    lettering.bold = bold;
    for (;; lettering.size *= shrink) {
        size_t lines = (size_t)fmax(1, ((room.top - room.bottom) / lettering.size + 0.2) / 1.2);
        double width = room.right - room.left;
        if (text_block(canvas, text, lettering, width, lines + 1).lines.count <= lines ||
            lettering.size * shrink < smallest * canvas->em)
            return text_block(canvas, text, lettering, width, lines);
    }
}

static Str author_text(const SheetSet *set, const Canvas *canvas) {
    return label_lines(canvas, project_text(set, "autor"), project_text(set, "registro"));
}

static void draw_title_block(const SheetSet *set, const DraftSheet *sheet, Rect block) {
    Canvas *canvas = sheet->canvas;
    const DrawingSheet *about = &sheet->about;
    Str scale = str_format(set->arena, "%.*s (%.*s)", SV(about->scale), SV(about->paper));
    const struct {
        const char *caption;
        Str text;
        Rect place; // as shares of the block
        double ems;
        bool bold;
    } fields[] = {
        {"PROYECTO", project_text(set, "nombre"), {0, 0.66, 0.76, 1}, 1.35, true},
        {"PLANO", about->title, {0, 0.4, 0.76, 0.66}, 1.25, true},
        {"ENTIDAD", project_text(set, "entidad"), {0, 0.2, 0.46, 0.4}, 1},
        {"UBICACIÓN", project_text(set, "lugar"), {0, 0, 0.46, 0.2}, 1},
        {"ESCALA", scale, {0.46, 0.2, 0.76, 0.4}, 1},
        {"FECHA", project_text(set, "fecha"), {0.46, 0, 0.76, 0.2}, 1},
        {"RESPONSABLE", author_text(set, canvas), {0.76, 0.66, 1, 1}, 1},
        {"FIRMA Y SELLO", {0}, {0.76, 0.27, 1, 0.66}, 1},
        {"LÁMINA",
         str_format(set->arena, "%.*s de %zu", SV(about->code), set->sheets.count),
         {0.76, 0, 1, 0.27},
         1.8,
         true},
    };
    double width = block.right - block.left, height = block.top - block.bottom;
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        Rect place = fields[i].place;
        Rect box = {block.left + place.left * width, block.bottom + place.bottom * height,
                    block.left + place.right * width, block.bottom + place.top * height};
        Rect room = draw_box(canvas, box, fields[i].caption);
        TextBlock text = fitted_block(canvas, room, fields[i].text, fields[i].ems, fields[i].bold);
        label_put(canvas, &text, (Point){room.left, rect_centre(room).y}, (Side){1, 0});
    }
    draw_rect(canvas->drawing, block, stroke(MEDIUM_LINE, INK));
}

static void draw_notes(const DraftSheet *sheet, Rect box) {
    Canvas *canvas = sheet->canvas;
    Buffer text = {canvas->arena};
    VEC_EACH (i, sheet->notes)
        buffer_format(&text, "%zu. %.*s\n", i + 1, SV(sheet->notes.items[i]));
    Rect room = rect_inset(draw_box(canvas, box, "NOTAS"), PADDING * canvas->em);
    TextBlock block = fitted_block(canvas, room, buffer_str(&text), 1, false);
    label_put(canvas, &block, (Point){room.left, room.top}, (Side){1, -1});
}

static void draw_strip(const SheetSet *set, const DraftSheet *sheet) {
    Canvas *canvas = sheet->canvas;
    Rect strip = {sheet->area.left, EDGE_MARGIN, sheet->area.right, sheet->area.bottom};
    Rect title = strip, notes = strip, legend = strip;
    notes.right = title.left = strip.right - TITLE_WIDTH * canvas->em;
    if (sheet->legend.count) {
        legend.right = notes.left = strip.left + 0.56 * (notes.right - strip.left);
        canvas_layer(canvas, "MARCO");
        Rect room = draw_box(canvas, legend, "LEYENDA");
        room.top -= PADDING * canvas->em;
        legend_draw(canvas, &sheet->legend, room);
    }
    canvas_layer(canvas, "NOTAS");
    draw_notes(sheet, notes);
    canvas_layer(canvas, "ROTULO");
    draw_title_block(set, sheet, title);
    canvas_layer(canvas, "MARCO");
    strip.top = sheet->area.top;
    draw_rect(canvas->drawing, strip, stroke(THICK_LINE, INK));
}

DrawingSheets sheets_finish(SheetSet *set) {
    DrawingSheets finished = {0};
    VEC_EACH (i, set->sheets) {
        DraftSheet *sheet = set->sheets.items[i];
        sheet->about.code = str_format(set->arena, "PL-%02zu", i + 1);
        draw_strip(set, sheet);
        VEC_PUSH(set->arena, finished, sheet->about);
    }
    return finished;
}
