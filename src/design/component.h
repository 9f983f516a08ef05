// The parts of a water system, and the stages that run over their graph.
//
// Water runs from a component's `upstream` to its `downstream`. Each stage runs over every
// component before the next starts, in the direction stated; ties go by name, so the order of the
// file means nothing.
//
// A component knows its neighbours by what their types offer (see design/offers.h) and by the ports
// below, which stay NULL where they have none. It never asks for their type, nor reads their state.
#pragma once

#include "base/noun.h"
#include "design/offers.h"
#include "design/registry.h"
#include "design/works/works.h"
#include "input/section/section.h"
#include "ledger/icon.h"
#include "ledger/show.h"
#include "ledger/table.h"

typedef VEC(Component *) Components;
typedef struct Population Population;
typedef struct Demand Demand;
typedef struct LoadParts LoadParts;
typedef struct Pumps Pumps;
typedef struct DesignedLine DesignedLine;
typedef struct StructureSet StructureSet;

// One study's calculation.
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Ledger *ledger;
    const Reader *reader;
    const Norm *norm;
    const Section *file;          // the whole project file
    const Section *project;       // «proyecto»: name, place, altitude…
    const Population *population; // NULL when the project has none
    const Demand *demand;
    Components components; // sources first
    Works *works;
    const Registry *registry;
} Design;

typedef enum {
    STAGE_LEVELS, // downstream: set the levels that depend on nothing else
    STAGE_FLOWS,  // upstream: `load` is known; set `flow` and `draw`
    STAGE_HEADS,  // upstream: set `required_head`; a tank fixes its tower and its levels
    STAGE_DESIGN, // downstream: size pipes, pumps and volumes
    STAGE_REVIEW, // downstream: what needs the whole design (yields, transients, level control)
    STAGE_WORKS,  // downstream: declare what is to be built
    STAGE_COUNT
} Stage;

// One of a component's own entries, for the schematic: {"caudal", "Q = "}.
typedef struct {
    const char *entry, *before;
} KeyFigure;

enum { MOST_KEY_FIGURES = 4 };

struct ComponentType {
    const char *name;     // «linea_impulsion»; also that of its template, componentes/NAME.md
    const char *label;    // «Línea de impulsión»
    Noun noun;            // in prose; `label` has its gender
    const char *synonyms; // what else engineers call it: «impulsión|impelencia»; may be NULL
    const char *help;     // one Spanish sentence
    const Key *keys;      // starts with {"", KEY_INCLUDE, .keys = COMPONENT_KEYS}
    const Icon *icon;     // may be NULL
    KeyFigure key_figures[MOST_KEY_FIGURES]; // the first two that a component has are shown

    // What it offers its neighbours, from which follows who may feed whom. Each may be NULL.
    const YieldOffer *yield;
    const SurfaceOffer *surface;
    const PumpsOffer *pumps;
    const RunOffer *run;
    const TapsOffer *taps;
    const ModelOffer *model;

    bool needs_upstream;                               // it makes no sense with nothing before it
    void (*stages[STAGE_COUNT])(Component *component); // any may be NULL
};

// tipo, nombre, desde, hasta, and how the load is shared.
extern const Key COMPONENT_KEYS[];

// The demand that passes through a component, at the design horizon.
typedef struct {
    Ref average, peak_day, peak_hour;
} Load;

struct Component {
    const ComponentType *type;
    Str name;
    Scope *scope;
    const Section *keys;
    Design *design;
    Components upstream, downstream;
    void *state;                    // the type's own
    const Icon *icon;               // its type's, unless a stage changes it
    VEC(StructureSet *) structures; // see design/structure.h

    Load load;
    LoadParts *parts; // of that load, for design/demand
    Ref flow;         // what it carries or delivers: a station's pumping flow, a line's design flow
    Ref draw;         // the flow that it takes from upstream while it works

    Ref ground;        // ground level
    Ref inlet_level;   // where water is delivered to it
    Ref low_level;     // the lowest water level that it offers downstream: a well's dynamic level
    Ref high_level;    // the highest: a well's static level, a tank's overflow
    Ref required_head; // the piezometric level that it needs at its inlet
    Ref outlet_head;   // the piezometric level that a line leaves at its end, at design flow

    Pumps *pumps;            // where its type offers them: see design/pumps/pumps.h
    const DesignedLine *run; // where it offers a pipe run: see design/pipes/run.h
};

// The first neighbour on that side, or NULL.
Component *upstream_of(const Component *component);
Component *downstream_of(const Component *component);

// Says that something is to be built, unless the component is `existente`.
void declare_work(const Component *component, Work work);

// What prose and titles call a type in this study, whose vocabulary may replace its own words.
Noun type_noun(const Design *design, const ComponentType *type);
const char *type_label(const Design *design, const ComponentType *type);
// «Línea de impulsión: planta»
const char *component_caption(const Component *component, const char *subject);
// `pattern` with this study's word for a storage tank, as noun_phrase() takes it: "Sin {un}…".
const char *tank_phrase(const Design *design, const char *pattern);
