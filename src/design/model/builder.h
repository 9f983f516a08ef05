// The whole project as one network, and what a type of component adds to it.
#pragma once

#include "design/component.h"
#include "hydraulics/network/solver.h"

// Where the model stands in for the hand method, which the report must explain.
typedef enum {
    DEVICE_DESIGN_POINT,
    DEVICE_MAKERS_CURVE,
    DEVICE_TRIMMED_CURVE,
    DEVICE_STATION_LOSS,
    DEVICE_EQUIVALENT_ROUGHNESS,
    DEVICE_FREE_OUTLET,
    DEVICE_FLOW_LIMIT,
    DEVICE_BRANCH,
    DEVICE_CHAMBER,
    DEVICE_TANK,
    DEVICE_COUNT
} ModelDevice;

// Where a component is in the model. Any may be NET_NONE.
typedef struct {
    int node;               // a tank or a source; a line's last node; a network's critical node
    int first_link;         // a line's first pipe
    int suction, discharge; // either side of a pumping main's pumps
    bool modelled;
} ModelPlacement;

typedef struct {
    Design *design;
    Arena *arena;
    Network model;
    ModelPlacement *placements; // by component
    bool used[DEVICE_COUNT];
} ModelBuilder;

// The design's own figures beside the model's. A NULL entry leaves its pair out.
typedef struct {
    Ref flow, head, pressure;
    double model_flow, model_head, model_pressure;
} ModelComparison;

// Free surfaces and pumps need none: the runs that they touch add them.
struct ModelOffer {
    // A file has one law of friction and one set of options. Components are asked in order, until
    // one returns true to say that it has settled them.
    bool (*choose_options)(Network *model, const Component *component);
    // After all that feeds it. One that does not set `modelled` is listed as left out.
    void (*add)(ModelBuilder *builder, const Component *component);
    // False when there is nothing to compare.
    bool (*compare)(const ModelBuilder *builder, const Component *component, const NetState *state,
                    ModelComparison *comparison);
};

// Where a structure stands in the model.
typedef struct ModelCursor {
    ModelBuilder *builder;
    int node;
    double diameter; // of the pipe there
} ModelCursor;

// Puts a valve after the cursor's node, and moves the cursor to a new node past it, from which the
// pipe goes on. The link holds until the next one is added.
NetLink *add_model_valve(ModelCursor *cursor, NetLinkKind kind, Str id, double setting);

ModelPlacement *placement_of(const ModelBuilder *builder, const Component *component);
int add_model_node(ModelBuilder *builder, Str id, NetNodeKind kind, double elevation);
// The link holds until the next one is added.
NetLink *add_model_link(ModelBuilder *builder, Str id, NetLinkKind kind, int from, int to);
// A pipe that only joins two nodes, and loses nothing to speak of.
void add_connector(ModelBuilder *builder, Str id, int from, int to, double diameter);
// The node of a tank, a source or a plant, added on first use. NET_NONE when it has no level.
int vessel_node(ModelBuilder *builder, const Component *component);
double vessel_head(const ModelBuilder *builder, int node);
// Gives `pipe` the roughness with which the model's law loses `loss` at `flow`.
void match_loss(ModelBuilder *builder, NetLink *pipe, double flow, double loss);
// Gives coordinates to the nodes that have none, so that EPANET can draw the map.
void place_nodes(ModelBuilder *builder);
