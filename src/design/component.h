// The parts of a water system, and the stages that run over their graph.
//
// Water runs from a component's `upstream` to its `downstream`. Each stage runs over every
// component before the next starts, in the direction stated; ties go by name, so the order of the
// file means nothing. Components talk through the ports below, and stay NULL where they have none.
#pragma once

#include "base/noun.h"
#include "design/registry.h"
#include "design/works/works.h"
#include "input/section/section.h"
#include "ledger/show.h"
#include "ledger/table.h"

typedef struct Component Component;
typedef VEC(Component *) Components;
typedef struct Population Population;
typedef struct Demand Demand;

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

typedef enum {
    ROLE_SOURCE = 1,
    ROLE_STATION = 2,
    ROLE_PUMPING_MAIN = 4,
    ROLE_GRAVITY_LINE = 8,
    ROLE_STORAGE = 16,
    ROLE_TREATMENT = 32,
    ROLE_NETWORK = 64,
} Role;

struct ComponentType {
    const char *name;  // «linea_impulsion»; also that of its template, componentes/NAME.md
    const char *label; // «Línea de impulsión»
    Noun noun;         // in prose; `label` has its gender
    const char *help;  // one Spanish sentence
    const Key *keys;   // starts with {"", KEY_INCLUDE, .keys = COMPONENT_KEYS}
    Role role;
    unsigned fed_by; // the roles that may stand right upstream; 0 for a source
    bool in_line;    // it has at most one component on each side
    bool needs_upstream, needs_downstream;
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
    void *state; // the type's own

    Load load;
    Ref flow; // what it carries or delivers: a station's pumping flow, a line's design flow
    Ref draw; // the flow that it takes from upstream while it works

    Ref ground;        // ground level
    Ref inlet_level;   // where water is delivered to it
    Ref low_level;     // the lowest water level that it offers downstream: a well's dynamic level
    Ref high_level;    // the highest: a well's static level, a tank's overflow
    Ref required_head; // the piezometric level that it needs at its inlet
    Ref outlet_head;   // the piezometric level that a line leaves at its end, at design flow
};

// The first neighbour on that side, or NULL.
Component *upstream_of(const Component *component);
Component *downstream_of(const Component *component);

// Says that something is to be built, unless the component is `existente`.
void declare_work(const Component *component, Work work);
