// The longitudinal profile of a line: its traces, marks and reaches, on a page or on a sheet.
#pragma once

#include "figures/axis.h"
#include "figures/legend.h"

// The stretch of a profile that `x` spans, drawn in `area`.
typedef struct {
    Canvas *canvas;
    const ProfileFigure *profile;
    Rect area;
    Axis x, y;
    Legend *legend;  // receives what is drawn
    bool detailed;   // fittings are drawn too, and every label has a leader
    double overhang; // how far labels may stand beyond the sides of the area
} ProfileView;

const Trace *profile_find_trace(const ProfileFigure *profile, TraceKind kind); // or NULL
// Between its points; NaN beyond its ends, or with no trace. At a drop it is the level before it.
double trace_level_at(const Trace *trace, double chainage);
Extent profile_chainages(const ProfileFigure *profile);
Extent profile_levels(const ProfileFigure *profile, Extent chainages);

void profile_draw_ground(const ProfileView *view); // the tint that goes under the grid
void profile_draw_traces(const ProfileView *view);
void profile_draw_marks(const ProfileView *view);

typedef enum { BAND_DIAMETER, BAND_CLASS, BAND_SOIL, BAND_COUNT } ReachBand;

bool profile_has_band(const ProfileFigure *profile, ReachBand band);
// A band of reaches between two heights. Returns its title.
Str profile_draw_band(const ProfileView *view, ReachBand band, double bottom, double top);

// The whole line as a figure of the report, from the top of the canvas down.
void profile_draw(Canvas *canvas, const ProfileFigure *profile);
