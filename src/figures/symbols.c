#include "figures/symbols.h"

#include <math.h>

enum { MOST_CORNERS = 6, MOST_PARTS = 3 };

// A polygon, or with no corners a circle, in a square that runs from -1 to 1.
typedef struct {
    bool hollow;
    double radius;
    size_t count;
    Point corners[MOST_CORNERS];
} Part;

static const Part SIGNS[SIGN_COUNT][MOST_PARTS] = {
    [SIGN_DOT] = {{false, 0.9}},
    [SIGN_SQUARE] = {{true, 0, 4, {{-0.85, -0.85}, {0.85, -0.85}, {0.85, 0.85}, {-0.85, 0.85}}}},
    [SIGN_TRIANGLE] = {{false, 0, 3, {{-1, -0.75}, {1, -0.75}, {0, 1.05}}}},
    [SIGN_DIAMOND] = {{true, 0, 4, {{-1.1, 0}, {0, -1.1}, {1.1, 0}, {0, 1.1}}}},
    [SIGN_RING] = {{true, 0.9}},
    [SIGN_TARGET] = {{true, 1}, {false, 0.45}},
    [SIGN_ARROW] = {{false, 0, 3, {{-1, -0.7}, {1, 0}, {-1, 0.7}}}},
    [SIGN_AIR_VALVE] = {{true, 0, 3, {{-0.95, -0.7}, {0.95, -0.7}, {0, 1}}}},
    [SIGN_WASHOUT] = {{false, 0, 3, {{-0.9, 0.65}, {0, -0.95}, {0.9, 0.65}}}},
    [SIGN_VALVE] = {{true, 0, 3, {{-1, -0.7}, {0, 0}, {-1, 0.7}}},
                    {true, 0, 3, {{1, -0.7}, {1, 0.7}, {0, 0}}}},
    [SIGN_CHAMBER] = {{true, 0, 4, {{-0.85, -0.85}, {0.85, -0.85}, {0.85, 0.85}, {-0.85, 0.85}}},
                      {false, 0, 3, {{-0.85, -0.85}, {0.85, -0.85}, {-0.85, 0.85}}}},
    [SIGN_REDUCER] = {{true, 0, 4, {{-0.7, -0.85}, {0.7, -0.35}, {0.7, 0.35}, {-0.7, 0.85}}}},
    [SIGN_INTAKE] = {{true, 0, 4, {{-1.1, 0}, {0, -1.1}, {1.1, 0}, {0, 1.1}}}, {false, 0.35}},
    [SIGN_WELL] = {{true, 1}, {true, 0.5}},
    [SIGN_PUMP] = {{true, 1}, {false, 0, 3, {{-0.45, -0.7}, {0.85, 0}, {-0.45, 0.7}}}},
    [SIGN_TANK] = {{true, 0, 5, {{-1, -0.9}, {1, -0.9}, {1, 0.6}, {0, 1.05}, {-1, 0.6}}},
                   {false, 0, 4, {{-1, -0.9}, {1, -0.9}, {1, 0.1}, {-1, 0.1}}}},
    [SIGN_VESSEL] =
        {{true, 0, 6, {{0, -1.05}, {0.6, -0.7}, {0.6, 0.7}, {0, 1.05}, {-0.6, 0.7}, {-0.6, -0.7}}},
         {false, 0, 5, {{0, -1.05}, {0.6, -0.7}, {0.6, 0}, {-0.6, 0}, {-0.6, -0.7}}}},
};

void sign_draw(Canvas *canvas, Sign sign, Point at, double radius, Colour colour) {
    if (sign == SIGN_NONE || !isfinite(at.x + at.y))
        return;
    for (size_t i = 0; i < MOST_PARTS; i++) {
        const Part *part = &SIGNS[sign][i];
        Paint paint = outlined(fmin(0.8, radius / 3), colour, part->hollow ? COLOUR_WHITE : colour);
        Point corners[MOST_CORNERS] = {0};
        for (size_t j = 0; j < part->count; j++)
            corners[j] =
                (Point){at.x + part->corners[j].x * radius, at.y + part->corners[j].y * radius};
        if (part->count)
            draw_polygon(canvas->drawing, corners, part->count, paint);
        else if (part->radius > 0)
            draw_circle(canvas->drawing, at, part->radius * radius, paint);
    }
    canvas_take(canvas, (Patch){at, 1.7 * radius, 1.7 * radius}, TAKEN_BY_SYMBOL);
}
