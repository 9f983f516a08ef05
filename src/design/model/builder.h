// What the files that build the project's network model share.
#pragma once

#include "components/network/network.h"
#include "design/line/line.h"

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
} Device;

// Where a component is in the model. Any may be NET_NONE.
typedef struct {
    int node;               // a tank or a source; a line's last node; a network's critical node
    int first_link;         // a line's first pipe
    int suction, discharge; // either side of a pumping main's pumps
    bool modelled;
} Placement;

typedef struct {
    Design *design;
    Arena *arena;
    Network model;
    Placement *placements; // by component
    bool used[DEVICE_COUNT];
} Builder;

// builder.c
Placement *placement_of(const Builder *builder, const Component *component);
int add_model_node(Builder *builder, Str id, NetNodeKind kind, double elevation);
// The link holds until the next one is added.
NetLink *add_model_link(Builder *builder, Str id, NetLinkKind kind, int from, int to);
// A pipe that only joins two nodes, and loses nothing to speak of.
void add_connector(Builder *builder, Str id, int from, int to, double diameter);
// The node of a tank, a source or a plant, added on first use. NET_NONE when it has no level.
int vessel_node(Builder *builder, const Component *component);
double vessel_head(const Builder *builder, int node);
// Gives `pipe` the roughness with which the model's law loses `loss` at `flow`.
void match_loss(Builder *builder, NetLink *pipe, double flow, double loss);
// Gives coordinates to the nodes that have none, so that EPANET can draw the map.
void place_nodes(Builder *builder);

void add_line(Builder *builder, const DesignedLine *line);      // lines.c
void add_network(Builder *builder, const Component *component); // networks.c
