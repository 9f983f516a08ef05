// What a pumping main and a gravity line share: their route, their pipes and their losses.
#pragma once

#include "design/line/route.h"
#include "design/pipes/conduit.h"
#include "design/pipes/run.h"

// The route, the friction, the fittings, the reaches and all that is built along a line.
extern const Key LINE_KEYS[];

// A stretch of another pipe than the main one.
typedef struct {
    Conduit conduit;
    double from, to;
} Reach;

// A point of the route, on one side of any change of pipe or chamber.
typedef struct {
    double chainage, along, ground, axis;
    double head, static_head;
    const Pipe *pipe;
} LinePoint;

typedef VEC(LinePoint) LinePoints;

// The losses of the whole line with one main pipe.
typedef struct {
    Variant variant;
    const Scope *scope;
    ConduitLoss main;
    ConduitLoss *reaches; // one for each of the line's
    Ref total;
    Ref gradient; // in a gravity line: of the main pipe, with its fittings
} LineLoss;

typedef struct {
    DesignedLine designed;
    Component *component;
    Scope *scope;
    const Section *keys;
    Hydraulics hydraulics;
    Route route;
    Conduit main;
    VEC(Reach) reaches;
    VEC(const Conduit *) attached; // piping at either end, of the main pipe's size
    const Conduit *arrival;        // the piping at its end; may be NULL
    const Pipe *arrival_pipe;
    Limits velocity;
    bool usual_velocity; // those limits are common practice, for want of a norm's
    bool buried;
    Ref cover, trench_width; // NULL unless it is buried

    // Of the chosen design:
    LineLoss loss;
    LinePoints points;
    Ref lost;         // all the head that is lost, its station's too; NULL in a branch
    Ref static_level; // of a line that has a single one
    Ref low_pressure, low_pressure_place; // NULL unless it falls under the least allowed
} Line;

// Reads the keys that every line has, and sets the component's port `run`. False after an error.
bool line_open(Line *line, Component *component, const char *velocity_norm);
// False after an error.
bool line_loss(const Line *line, Variant variant, const Pipe *pipe, LineLoss *loss);
// What is lost from the start of the line to `chainage`.
double loss_until(const Line *line, const LineLoss *loss, double chainage);
// Adds the reaches between two chainages, whose grade line starts at `head`. Returns where it ends.
double lay_reaches(const Line *line, const LineLoss *loss, double from, double to, double head,
                   LineReaches *reaches);
LinePoints line_points(const Line *line, LineReaches reaches);
// Keeps the chosen design, for `designed_line` and the later stages.
void line_settle(Line *line, const LineLoss *loss, LineReaches reaches);

// Checks a velocity against the line's limits. `soft_minimum` makes a slow flow a warning.
void check_velocity(const Line *line, Ref velocity, bool soft_minimum);
// Warns when an end of the profile is far from the ground of the component that stands there.
void check_datum(const Line *line);
