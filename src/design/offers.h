// What a type of component can offer its neighbours, and the questions that they may ask of it.
//
// A type fills in the offers that it makes. A source offers a yield; a tank or a plant, a free
// surface; a station, pumps; a line, a pipe run; a network, taps. Who may feed whom follows from
// these alone, so a new type works beside every other with no change to them.
#pragma once

#include "ledger/ledger.h"

typedef struct Component Component;
typedef struct ComponentType ComponentType;
typedef struct Structure Structure;
typedef struct StructureSite StructureSite;
typedef struct PumpsOffer PumpsOffer; // design/pumps/pumps.h
typedef struct ModelOffer ModelOffer; // its part of the EPANET model: design/model/builder.h

// Water from outside the system, at a free surface between `low_level` and `high_level`.
typedef struct {
    // The flow that it can give day after day; NULL when the project does not say. It depends on
    // the source's own keys alone, and may be asked for before any stage has run.
    Ref (*flow)(Component *source);
    // Either may be NULL, or give NULL. Both are known after STAGE_FLOWS.
    Ref (*storage)(const Component *source);    // the water that it holds for a pump
    Ref (*pump_depth)(const Component *source); // under its ground, where the pump hangs in it
    bool in_service; // it gives that flow today, so new works need cover only the rest
} YieldOffer;

// Water that arrives at `inlet_level`, and leaves from between `low_level` and `high_level`.
typedef struct {
    bool stores; // it evens out the hours of the day; else it gives the water as it gets it
    bool treats;
    Ref (*area)(const Component *component); // in plan; may be NULL, or give NULL
} SurfaceOffer;

// Finds a structure's place in its host, once that is reviewed. False after reporting that there is
// no such place.
typedef bool (*LocateStructure)(Component *host, const Structure *structure, StructureSite *site);

// A pipe from one component to the next, which sets the port `run`.
typedef struct {
    bool pumped;
    // Of a pumped one: takes the flow of the pumps right before it, at their STAGE_FLOWS.
    void (*take_flow)(Component *line, Ref flow);
    LocateStructure locate; // at a chainage
} RunOffer;

// Where the water is used. It needs `required_head` at its inlet, and draws `draw` at its peak.
typedef struct {
    LocateStructure locate; // at a node
} TapsOffer;

bool may_feed(const ComponentType *from, const ComponentType *to);

// Each of these is false, or NULL, for a NULL component.

bool is_source(const Component *component);
bool is_in_service(const Component *component);
bool has_free_surface(const Component *component); // a source too
bool stores_water(const Component *component);
bool has_pumps(const Component *component);
bool is_pipe_run(const Component *component);
bool is_pumped_run(const Component *component);
bool is_gravity_run(const Component *component);
bool has_taps(const Component *component);

bool is_pumped(const Component *component); // pumps, or a run that they drive
bool is_trunk(const Component *component);  // a pumped run that ends in others
bool is_branch(const Component *component); // a pumped run that starts from another
// It takes the pressure of the pipe that feeds it, with no free surface between them.
bool takes_pressure(const Component *component);
// From here to some taps there is nothing but pumps and their runs.
bool pumps_into_taps(const Component *component);

Ref source_yield(Component *component);
Ref source_storage(const Component *component);
Ref source_pump_depth(const Component *component);
Ref surface_area(const Component *component);
