// A pumping main with one diameter, from its losses to its cost.
#pragma once

#include "design/line/candidates.h"
#include "design/line/economy.h"
#include "design/line/surge.h"

// What does not depend on the diameter.
typedef struct {
    Line *line;
    Station *station;
    Ref static_head;
    Ref delivery, pressure; // the level where it discharges, and the pressure wanted there
    Ref end_head;           // the grade line at the end of the pipe
    ConduitLoss arrival;    // of arrival piping with its own size
    const Economy *economy; // NULL when no candidate has a price
} Pumping;

typedef struct {
    Candidate candidate;
    LineLoss loss;
    LineReaches reaches;
    SystemCurve system;
    StationPower power;
    Surge surge;
    Ref peak;             // the highest pressure
    const Pipe *strained; // the pipe that bears it
    Ref start_head;
    Cost cost;
} PumpingOption;

// False after an error, or for a candidate that needs no pump.
bool pumping_option(const Pumping *pumping, Candidate candidate, PumpingOption *option);
// Compares the candidates, if there is a choice, and returns the one to build, whose entries are
// still to be made. False after an error.
bool choose_pumping_pipe(Pumping *pumping, Candidate *choice);
