// Figures, as descriptions of what they show. src/figures draws them; the workbooks chart them.
//
//   Chart *chart = chart_create(station, "curvas", "Curvas de la bomba y del sistema",
//                               (ChartAxis){"Caudal", "l/s"}, (ChartAxis){"Altura", "m"});
//   chart_columns(chart, curves, "caudal", "bomba", (Series){"Bomba", SERIES_SMOOTH});
//   chart_columns(chart, curves, "caudal", "sistema", (Series){"Sistema"});
//   chart_point_at(chart, flow, head, "Punto de operación");      // {% figura bomba.curvas %}
//
// Numbers are in SI, and NaN is a gap or «not given». Arrays and `const char *` texts are copied;
// a Str must last as long as the ledger. Colours, dashes, ticks, the legend and the place of each
// label are chosen when the figure is drawn.
#pragma once

#include "ledger/system.h"
#include "ledger/table.h"

#define FIGURE_ATTACHMENT "figura"

typedef struct Figure Figure;

// Charts

typedef enum {
    AXIS_LINEAR,
    AXIS_LOG,
    AXIS_YEARS,      // whole numbers with no grouping: years, months, iterations
    AXIS_CATEGORIES, // x only: one place for each row, named by the x column or `chart_categories`
} AxisKind;

typedef struct {
    const char *title; // «Caudal»; the unit is added to it
    const char *unit;  // "l/s", "¤", "%", "progresiva"; NULL for a pure number
    AxisKind kind;
    bool from_zero;  // bars and areas imply it
    bool downwards;  // y only, as for drawdown
    double from, to; // a fixed range, when they differ
} ChartAxis;

typedef enum {
    SERIES_LINE,
    SERIES_SMOOTH, // a curve through the points that does not overshoot them
    SERIES_STEPS,  // each value holds until the next x
    SERIES_POINTS,
    SERIES_BARS, // side by side, unless `stacked`
    SERIES_AREA,
} SeriesKind;

typedef struct {
    const char *label; // for the legend; NULL takes the y column's title, and "" leaves it out
    SeriesKind kind;
    bool markers;     // on a line's points
    bool strong;      // the one that was adopted
    bool faint;       // context, in grey
    bool second_axis; // see `chart_second_axis`
    bool stacked;     // bars: on top of the series of bars before it
    bool values;      // print each value beside its bar or point, where it fits
    // The rest is filled in by `chart_columns` or `chart_arrays`.
    const double *x, *y;
    size_t count;
    const Table *table; // NULL for arrays
    size_t x_column, y_column;
} Series;

typedef enum { NOTE_POINT, NOTE_LEVEL } ChartNoteKind;

typedef struct {
    ChartNoteKind kind;
    double x, y;
    Str text; // "\n" breaks a line
    bool second_axis;
} ChartNote;

typedef struct {
    Figure *figure;
    ChartAxis x, y, second; // `second.title` is NULL when there is no second axis
    VEC(Series) series;
    VEC(ChartNote) notes;
    Strs categories;
} Chart;

Chart *chart_create(const Scope *scope, const char *name, const char *caption, ChartAxis x,
                    ChartAxis y);
void chart_second_axis(Chart *chart, ChartAxis axis);
void chart_categories(Chart *chart, Strs names);
// Takes the rows that the table has now, but for headings and totals. An x column of text, such
// as years, is read as numbers unless the axis is of categories.
void chart_columns(Chart *chart, const Table *table, const char *x, const char *y, Series series);
// `x` is NULL on an axis of categories.
void chart_arrays(Chart *chart, const double *x, const double *y, size_t count, Series series);
// These return the note, which holds until the next one, so that `second_axis` can be set.
ChartNote *chart_point(Chart *chart, double x, double y, const char *text);
// The text is followed by both values: «Punto de operación», «18.11 l/s; 93.00 m».
ChartNote *chart_point_at(Chart *chart, Ref x, Ref y, const char *text);
ChartNote *chart_level(Chart *chart, double y, const char *text); // a horizontal limit

// Longitudinal profiles

typedef enum {
    TRACE_GROUND,
    TRACE_PIPE,   // its axis
    TRACE_GRADE,  // hydraulic grade line; repeat a chainage for a drop
    TRACE_STATIC, // static line
    TRACE_SURGE_HIGH,
    TRACE_SURGE_LOW,
    TRACE_PIPE_CLASS, // pipe level plus its rating
    TRACE_VAPOUR,     // pipe level plus the vapour head
    TRACE_OTHER,      // give it a label: «Envolvente máxima sin protección»
} TraceKind;

typedef struct {
    TraceKind kind;
    Str label;                      // the usual one for its kind, unless changed
    const double *chainage, *level; // chainages never decrease
    size_t count;
} Trace;

typedef enum {
    PROFILE_AIR_VALVE,
    PROFILE_WASHOUT,
    PROFILE_VALVE,
    PROFILE_BEND,
    PROFILE_CHAMBER, // break-pressure chamber
    PROFILE_REDUCER,
    PROFILE_INTAKE,
    PROFILE_WELL,
    PROFILE_STATION,
    PROFILE_TANK,
    PROFILE_VESSEL, // air vessel or relief valve
    PROFILE_NOTE,   // a point that matters: «Presión mínima: 3.20 mca»
} ProfileMarkKind;

typedef struct {
    ProfileMarkKind kind;
    double chainage;
    Str label; // short, and without the chainage, which is added: «VA-1», «Codo 45°», «Reservorio»
    Ref level; // a tank's water level, or where a note points; NULL puts it on the pipe
} ProfileMark;

// A stretch for the bands under a profile. Empty texts are left out and equal neighbours joined,
// so pipes and soils may be given as separate reaches.
typedef struct {
    double from, to;
    Str diameter, pipe_class, soil; // «DN 160», «PVC clase 15», «Terreno normal»
} ProfileReach;

typedef struct {
    Figure *figure;
    VEC(Trace) traces;
    VEC(ProfileMark) marks;
    VEC(ProfileReach) reaches;
    double scale; // of its sheets: 1000 for 1:1000; 0 chooses it
} ProfileFigure;

// Set `profile->figure->on_sheet` for it to have drawing sheets too.
ProfileFigure *profile_figure(const Scope *scope, const char *name, const char *caption);
// The trace holds until the next one, so that its `label` can be set.
Trace *profile_trace(ProfileFigure *profile, TraceKind kind, const double *chainage,
                     const double *level, size_t count);

void profile_mark(ProfileFigure *profile, ProfileMark mark);
void profile_reach(ProfileFigure *profile, ProfileReach reach);

// Plans of a line or a network

typedef enum {
    PLAN_JUNCTION,
    PLAN_VERTEX, // a bend in a line, with no symbol
    PLAN_SOURCE,
    PLAN_TANK,
    PLAN_STATION,
    PLAN_VALVE,
    PLAN_AIR_VALVE,
    PLAN_WASHOUT,
    PLAN_CHAMBER,
} PlanNodeKind;

typedef struct {
    Str name; // may be empty
    PlanNodeKind kind;
    double east, north; // NaN, or the same for all nodes, has them laid out
    Str detail;         // under the name: «14.2 mca», «0+366.34»
    bool flagged;       // critical, or outside a limit: stands out, and is labelled first
} PlanNode;

typedef enum { PLAN_PIPE, PLAN_PUMP_LINK, PLAN_VALVE_LINK } PlanLinkKind;

typedef struct {
    size_t from, to; // as `plan_node` returned them
    Str name;
    Str detail;      // «DN 63, 1.49 l/s»
    double flow;     // its sign turns the arrow; 0 draws none
    double diameter; // sets the width of the line; may be 0
    double length;   // helps to lay out a network with no coordinates; may be 0
    PlanLinkKind kind;
    bool flagged;
    const double *east, *north; // `bends` points between its ends
    size_t bends;
} PlanLink;

typedef struct {
    Figure *figure;
    VEC(PlanNode) nodes;
    VEC(PlanLink) links;
    bool surveyed;   // the coordinates are metres on the ground: it gets a grid, scale and north
    Str datum, zone; // «WGS 84», «18 S»; empty for local coordinates
    Str key;         // what the labels are: «Nudos: presión. Tramos: diámetro y caudal.»
    Str flag;        // what `flagged` means, for the legend: «Nudo crítico»
} PlanFigure;

// Set `plan->figure->on_sheet` for it to have a drawing sheet too.
PlanFigure *plan_figure(const Scope *scope, const char *name, const char *caption);
size_t plan_node(PlanFigure *plan, PlanNode node);
void plan_link(PlanFigure *plan, PlanLink link);

// Gantt charts

typedef struct {
    Str code, name;
    double start, finish; // in seconds from the start of the works
    double slack;         // in seconds; drawn after the bar
    bool critical;
    bool heading; // a group of tasks, drawn as a bracket
    int level;    // its indent, from 0
} GanttTask;

// One too long for a page shows its upper levels only.
typedef struct {
    Figure *figure;
    VEC(GanttTask) tasks;
} GanttFigure;

GanttFigure *gantt_figure(const Scope *scope, const char *name, const char *caption);
void gantt_task(GanttFigure *gantt, GanttTask task);

// Dimensioned details

// How one kind of detail is drawn: see figures/detail.h. Whatever designs the thing defines it.
typedef struct DetailKind DetailKind;

typedef struct {
    const DetailKind *kind;
    const void *data; // what that kind draws
} DetailFigure;

// `data` is copied, but not what it points to. A detail goes on a sheet unless `on_sheet` is
// cleared.
Figure *detail_figure(const Scope *scope, const char *name, const char *caption,
                      const DetailKind *kind, const void *data, size_t size);

// Any figure

typedef enum {
    FIGURE_CHART,
    FIGURE_PROFILE,
    FIGURE_PLAN,
    FIGURE_GANTT,
    FIGURE_DETAIL,
    FIGURE_SCHEMATIC, // of the system
} FigureKind;

struct Figure {
    FigureKind kind;
    Str id, caption;
    Str source; // the line below it, and a note on its sheets; empty for the report's own work
    const Scope *scope;
    bool on_sheet; // it is also a drawing under planos/
    union {
        const Chart *chart;
        const ProfileFigure *profile;
        const PlanFigure *plan;
        const GanttFigure *gantt;
        const DetailFigure *detail;
        SystemParts system;
    };
};

typedef VEC(const Figure *) Figures;

// NULL when absent. «sistema.esquema» exists whenever the project has a component.
const Figure *ledger_figure(const Ledger *ledger, Str id);
Figures ledger_figures(const Ledger *ledger); // the schematic, then the rest as they were made
