#include "figures/icons.h"

#include "ledger/show.h"

#define GRID 10.0 // an icon is drawn on a grid that runs from -GRID to GRID

enum { MOST_POINTS = 8, MOST_STROKES = 9, MOST_FIGURES = 5, FIGURES_SHOWN = 2 };

typedef enum { PEN_BODY, PEN_WATER, PEN_DARK, PEN_LINE, PEN_PIPE, PEN_EARTH } Pen;

// One of a single point is a circle; one with none ends the icon.
typedef struct {
    Pen pen;
    size_t count;
    Point points[MOST_POINTS];
    double radius;
} Stroke;

typedef Stroke Icon[MOST_STROKES];

// Water comes in at (-GRID, 0) and leaves at (GRID, 0).
static const Icon WELL = {{PEN_EARTH, 4, {{-8, -10}, {8, -10}, {8, -2}, {-8, -2}}},
                          {PEN_BODY, 4, {{-2.5, -10}, {2.5, -10}, {2.5, -1}, {-2.5, -1}}},
                          {PEN_WATER, 4, {{-2.5, -10}, {2.5, -10}, {2.5, -6}, {-2.5, -6}}},
                          {PEN_PIPE, 5, {{0, -8}, {0, 4}, {6, 4}, {6, 0}, {10, 0}}}};
static const Icon DUG_WELL = {{PEN_EARTH, 4, {{-9, -10}, {9, -10}, {9, -3}, {-9, -3}}},
                              {PEN_BODY, 4, {{-5, -10}, {5, -10}, {5, 1.5}, {-5, 1.5}}},
                              {PEN_WATER, 4, {{-5, -10}, {5, -10}, {5, -5}, {-5, -5}}},
                              {PEN_LINE, 4, {{-4, 1.5}, {-4, 6}, {4, 6}, {4, 1.5}}},
                              {PEN_DARK, 3, {{-6.5, 6}, {6.5, 6}, {0, 9.5}}},
                              {PEN_PIPE, 3, {{0, -8}, {0, 0}, {10, 0}}}};
static const Icon INTAKE = {
    {PEN_EARTH, 6, {{-10, -7}, {9, -7}, {9, -4}, {-1, 1}, {-5, 8}, {-10, 9}}},
    {PEN_BODY, 4, {{-3, -4}, {6, -4}, {6, 4}, {-3, 4}}},
    {PEN_WATER, 4, {{-3, -4}, {6, -4}, {6, 1.5}, {-3, 1.5}}},
    {PEN_LINE, 4, {{-9, 4}, {-7, 1.5}, {-5, 2}, {-3, 0}}},
    {PEN_PIPE, 2, {{6, 0}, {10, 0}}}};
static const Icon SOURCE = {
    {PEN_PIPE, 2, {{0, 0}, {10, 0}}},
    {PEN_BODY, 1, {{0, 0}}, 7.5},
    {PEN_WATER,
     8,
     {{0, 5.5}, {-3, 0}, {-3.3, -1.8}, {-2.4, -3.7}, {0, -4.7}, {2.4, -3.7}, {3.3, -1.8}, {3, 0}}}};
static const Icon STATION = {{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                             {PEN_BODY, 3, {{-6, -8}, {6, -8}, {0, 1}}},
                             {PEN_BODY, 1, {{0, 0}}, 6},
                             {PEN_DARK, 3, {{-2.6, -4}, {4.8, 0}, {-2.6, 4}}}};
static const Icon RISING_MAIN = {
    {PEN_EARTH, 4, {{-8, -8}, {8, -8}, {8, 3}, {-8, -6}}},
    {PEN_PIPE, 6, {{-10, 0}, {-8, 0}, {-8, -3}, {7, 5.5}, {9.5, 5.5}, {9.5, 0}}}};
static const Icon FALLING_MAIN = {
    {PEN_EARTH, 4, {{-8, -8}, {8, -8}, {8, -6}, {-8, 3}}},
    {PEN_PIPE, 6, {{-9.5, 0}, {-9.5, 5.5}, {-7, 5.5}, {8, -3}, {8, 0}, {10, 0}}}};
static const Icon TANK = {{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                          {PEN_EARTH, 4, {{-9.5, -9}, {9.5, -9}, {9.5, -7}, {-9.5, -7}}},
                          {PEN_BODY, 5, {{-7, -7}, {7, -7}, {7, 5}, {0, 8}, {-7, 5}}},
                          {PEN_WATER, 4, {{-7, -7}, {7, -7}, {7, 2.5}, {-7, 2.5}}}};
static const Icon TOWER = {
    {PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
    {PEN_EARTH, 4, {{-8, -10}, {8, -10}, {8, -8.5}, {-8, -8.5}}},
    {PEN_LINE, 6, {{-4, -1}, {-5, -8.5}, {4, -1}, {5, -8.5}, {-4, -1}, {4, -1}}},
    {PEN_BODY, 5, {{-5.5, -1}, {5.5, -1}, {5.5, 7.5}, {0, 10}, {-5.5, 7.5}}},
    {PEN_WATER, 4, {{-5.5, -1}, {5.5, -1}, {5.5, 5.5}, {-5.5, 5.5}}}};
static const Icon CISTERN = {{PEN_EARTH, 4, {{-10, -9}, {10, -9}, {10, 3}, {-10, 3}}},
                             {PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                             {PEN_BODY, 4, {{-7, -7}, {7, -7}, {7, 4.5}, {-7, 4.5}}},
                             {PEN_WATER, 4, {{-7, -7}, {7, -7}, {7, 1}, {-7, 1}}},
                             {PEN_DARK, 4, {{1.5, 4.5}, {5, 4.5}, {5, 5.8}, {1.5, 5.8}}}};
static const Icon PLANT = {{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                           {PEN_BODY, 4, {{-8, -6}, {8, -6}, {8, 6}, {-8, 6}}},
                           {PEN_WATER, 4, {{-8, -6}, {8, -6}, {8, 3}, {-8, 3}}},
                           {PEN_LINE, 2, {{-4.5, 6}, {-4.5, -3}}},
                           {PEN_LINE, 2, {{-1, -6}, {-1, 4}}},
                           {PEN_EARTH, 4, {{2.5, -6}, {8, -6}, {8, -1}, {2.5, -1}}},
                           {PEN_LINE, 2, {{2.5, -6}, {2.5, 6}}}};
static const Icon NETWORK = {
    {PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
    {PEN_LINE, 2, {{-4, -3}, {-4, 3}}},
    {PEN_LINE, 2, {{5, -3}, {5, 3}}},
    {PEN_BODY, 5, {{-7, 2.5}, {-1, 2.5}, {-1, 6}, {-4, 9}, {-7, 6}}},
    {PEN_BODY, 5, {{2, 2.5}, {8, 2.5}, {8, 6}, {5, 9}, {2, 6}}},
    {PEN_BODY, 5, {{-7, -9}, {-1, -9}, {-1, -5.5}, {-4, -2.5}, {-7, -5.5}}},
    {PEN_BODY, 5, {{2, -9}, {8, -9}, {8, -5.5}, {5, -2.5}, {2, -5.5}}}};
static const Icon PLAIN = {{PEN_PIPE, 2, {{-10, 0}, {10, 0}}},
                           {PEN_BODY, 4, {{-6, -6}, {6, -6}, {6, 6}, {-6, 6}}}};

typedef struct {
    const char *type;
    const Icon *icon;
    struct {
        const char *entry, *before;
    } figures[MOST_FIGURES]; // the first two that the component has are shown
} Appearance;

static const Appearance APPEARANCES[] = {
    {"pozo", &WELL, {{"caudal", "Q = "}, {"profundidad", "prof. "}, {"cota", "cota "}}},
    {"pozo_excavado",
     &DUG_WELL,
     {{"caudal", "Q = "}, {"profundidad", "prof. "}, {"cota", "cota "}}},
    {"captacion", &INTAKE, {{"caudal", "Q = "}, {"cota", "cota "}}},
    {"fuente_existente", &SOURCE, {{"caudal", "Q = "}, {"cota", "cota "}}},
    {"estacion_bombeo",
     &STATION,
     {{"caudal", "Q = "}, {"potencia_motor", "motor de "}, {"carga", "H = "}}},
    {"linea_impulsion", &RISING_MAIN, {{"diametro", "tubo de "}, {"longitud", "L = "}}},
    {"linea_conduccion", &FALLING_MAIN, {{"caudal", "Q = "}, {"longitud", "L = "}}},
    {"tanque", &TANK, {{"volumen", "V = "}, {"altura_torre", "torre de "}, {"cota", "cota "}}},
    {"cisterna", &CISTERN, {{"volumen", "V = "}, {"cota", "cota "}}},
    {"planta_tratamiento", &PLANT, {{"caudal", "Q = "}, {"cota", "cota "}}},
    {"red", &NETWORK, {{"longitud_total", "L = "}, {"caudal", "Q = "}}},
};

static const Appearance *appearance_of(Str type) {
    static const Appearance UNKNOWN = {"", &PLAIN, {{"caudal", "Q = "}}};
    for (size_t i = 0; i < COUNT_OF(APPEARANCES); i++)
        if (str_is(type, APPEARANCES[i].type))
            return &APPEARANCES[i];
    return &UNKNOWN;
}

static void draw_stroke(Canvas *canvas, const Stroke *part, Point centre) {
    Colour ink = canvas->style.primary;
    const Paint paints[] = {[PEN_BODY] = outlined(0.9, ink, COLOUR_WHITE),
                            [PEN_WATER] = outlined(0.9, ink, tint(INK_WATER, 0.35)),
                            [PEN_DARK] = solid(ink),
                            [PEN_LINE] = stroke(0.9, ink),
                            [PEN_PIPE] = stroke(1.4, ink),
                            [PEN_EARTH] = solid(tint(INK_EARTH, 0.28))};
    double unit = ICON_REACH * canvas->em / GRID;
    Point points[MOST_POINTS] = {0};
    for (size_t i = 0; i < part->count; i++)
        points[i] =
            (Point){centre.x + part->points[i].x * unit, centre.y + part->points[i].y * unit};
    if (part->count == 1)
        draw_circle(canvas->drawing, points[0], part->radius * unit, paints[part->pen]);
    else if (paints[part->pen].filled)
        draw_polygon(canvas->drawing, points, part->count, paints[part->pen]);
    else
        draw_polyline(canvas->drawing, points, part->count, paints[part->pen]);
}

void icon_draw(Canvas *canvas, Str type, const Scope *scope, Point centre, bool last) {
    const Icon *icon = appearance_of(type)->icon;
    if (icon == &TANK && scope && value_of(scope_find(scope, "altura_torre")) > 0)
        icon = &TOWER;
    for (size_t i = 0; i < MOST_STROKES && (*icon)[i].count; i++) {
        Stroke part = (*icon)[i];
        if (last && part.pen == PEN_PIPE && part.count == 2)
            part.points[1].x = GRID / 2;
        draw_stroke(canvas, &part, centre);
    }
}

Str icon_figures(const Canvas *canvas, Str type, const Scope *scope) {
    const Appearance *appearance = appearance_of(type);
    Strs lines = {0};
    for (size_t i = 0; scope && i < MOST_FIGURES && appearance->figures[i].entry; i++) {
        Ref entry = scope_find(scope, appearance->figures[i].entry);
        if (is_known(entry) && (entry->is_text || entry->value != 0) && lines.count < FIGURES_SHOWN)
            VEC_PUSH(canvas->arena, lines,
                     str_format(canvas->arena, "%s%s", appearance->figures[i].before, show(entry)));
    }
    return str_join(canvas->arena, lines, S("\n"));
}
