// A pumping main with one diameter, from its losses to its cost.
#pragma once

#include "components/pumping_main/economy.h"
#include "components/pumping_main/surge.h"
#include "design/line/candidates.h"

// What does not depend on the diameter.
typedef struct {
    Line *line;
    Component *station;
    Pumps *pumps; // the station's
    Ref static_head;
    Ref delivery, pressure; // the level where it discharges, and the pressure wanted there
    Ref end_head;           // the grade line at the end of the pipe
    ConduitLoss arrival;    // of arrival piping with its own size
    const Economy *economy; // NULL when no candidate has a price
    bool branch;            // it starts from another main, and so has no head or power of its own
    Ref valve_loss;         // the least that the valve at a branch's end spends; else NULL
    Ref size_if_absorbed;   // the cheapest were energy billed as absorbed; may be NULL
} Pumping;

typedef struct {
    Candidate candidate;
    LineLoss loss;
    LineReaches reaches;
    SystemCurve system;
    PumpPower power;
    Surge surge;
    Ref peak;             // the highest pressure
    const Pipe *strained; // the pipe that bears it
    Ref start_head;
    Ref summit; // the head that it takes to top a hill; may be NULL
    Cost cost;
} PumpingOption;

// False after an error, or for a candidate that needs no pump.
bool pumping_option(const Pumping *pumping, Candidate candidate, PumpingOption *option);
// The highest pressure, once the grade line is known. A branch's option leaves it for later.
void find_peak(const Pumping *pumping, PumpingOption *option);
// Compares the candidates, if there is a choice, and returns the one to build, whose entries are
// still to be made. False after an error.
bool choose_pumping_pipe(Pumping *pumping, Candidate *choice);

// pumping_levels.c
bool ends_in_network(const Line *line);
bool find_main_levels(Pumping *pumping); // false after an error
// Gives a main with no profile the ground of its ends.
void level_main(const Pumping *pumping, Ref start);
// With the pumps stopped, the water stands at the delivery, or at a summit above it. A main whose
// end closes while they run stands instead under the head of their discharge.
Ref main_level_at_rest(const Pumping *pumping, LineReaches reaches);

// operation.c

// Checks the pipe at an operating point well beyond the design flow, and against a closed valve.
// `peak` is its highest pressure at the design flow.
void review_operation(const Line *line, const Pumps *pumps, Ref peak);

// branches.c
Ref head_for_branches(const Line *trunk);
Ref division_ground(const Line *trunk);
// Of the trunk, which is `own`, and of every branch after it.
Ref greatest_surge(const Line *trunk, const Scope *scope, Ref own);
// What a main that does not discharge freely leaves to what follows it.
Ref head_delivered(const Pumping *pumping, const PumpingOption *option);
// Raises a branch's grade line to the head that its trunk delivers.
void feed_branch(const Pumping *pumping, PumpingOption *option);
void tabulate_branches(const Line *trunk);

// What a main cannot work without, when it divides or tops a hill.
void declare_controls(const Line *line);
