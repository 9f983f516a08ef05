// What the files of the network component share.
#pragma once

#include "design/pipes/friction.h"
#include "design/structure.h"
#include "hydraulics/network/solver.h"

// Up to this many links, every number is an entry of the ledger, and so a live cell of the
// workbook. Above it they are columns of bulk results.
enum { MOST_LIVE_LINKS = 200 };

extern const Key NETWORK_KEYS[];
extern const Formula NODE_PRESSURE;
extern const ModelOffer NETWORK_MODEL;

typedef VEC(int) Indexes;

// All of it is there from STAGE_REVIEW on.
typedef struct {
    // With its design demands and sizes. Where the project feeds it, the inlet is a reservoir at
    // the head that reaches it.
    const Network *model;
    int inlet;           // NET_NONE in a file with several sources and no «entrada»
    double inlet_ground; // NaN when the inlet is a file's reservoir
    const NetState *state;
    int critical; // the node of least pressure, or NET_NONE
} DesignedNetwork;

typedef struct {
    const Section *row, *point; // either may be NULL
    const Scope *scope;         // made on first use
    double ground, demand;      // at the design flow
    bool served;                // its pressure is checked
    Indexes links;
    Ref level, demand_entry, head, pressure, balance;
    Ref pressure_at_needed_head; // were the inlet to get just the head that it needs
} Junction;

// The pipes of one size, series and surface.
typedef struct {
    const Pipe *pipe; // NULL for a file's diameter that is in no series
    const Scope *scope;
    Str label;
    Ref nominal, bore;
    Indexes links;
} PipeGroup;

typedef struct {
    const Section *row; // NULL in a file
    const Scope *scope; // made on first use
    PipeGroup *group;   // NULL for pumps and valves
    bool to_size, existing;
    Ref length, flow, velocity, loss, misfit;
    Ref roughness, minor_loss; // as a file gives them; made on first use
} Stretch;

// One loading of the network.
typedef struct {
    double factor; // of the design demands
    int fire_node;
    double fire_flow;
    Ref least_pressure; // may be NULL
    Str title;
    const Scope *scope;
    const NetState *state; // at the head that reaches the inlet; NULL until then
} Scenario;

typedef struct {
    Component *component;
    const Section *keys;
    const Scope *scope;
    Arena *arena;
    Diagnostics *diagnostics;
    bool imported, live;

    Network model;
    Junction *junctions; // by node
    Stretch *stretches;  // by link
    Map node_by_id;
    int inlet;
    Friction friction;
    VEC(PipeGroup *) groups;
    Map group_by_key;

    Ref flow;
    Ref inputs; // stands for every pipe and demand among the operands of a solver's result
    Limits pressure, velocity, diameter;
    Network loaded; // the model with one scenario's demands and inlet head; it shares the links
    NetSolver *solver;
    VEC(Scenario) scenarios; // the peak hour, and then each fire
    Scenario still;          // no demand
    Ref inlet_head, static_head;
    Ref least_pressure; // at the peak hour
    DesignedNetwork designed;
} Distribution;

static inline const Scenario *peak_of(const Distribution *net) {
    return &net->scenarios.items[0];
}

// elements.c
const Scope *node_scope(Distribution *net, int node);
const Scope *link_scope(Distribution *net, int link);
Ref node_level(Distribution *net, int node);
// A number that an EPANET file gave.
Ref file_entry(const Scope *scope, const char *name, Label label, double value, Span span);
// Reports a name that is no node's, and gives NET_NONE.
int node_named(Distribution *net, Str name, Span span);
double pressure_at(const Distribution *net, const NetState *state, int node);
// The served node of least (`sign` −1) or greatest (+1) pressure; NET_NONE when none is served.
int extreme_node(const Distribution *net, const NetState *state, int sign);
// The same for the velocity in open pipes.
int extreme_pipe(const Distribution *net, const NetState *state, int sign);
// Whether it is made of open pipes alone, with fixed demands and one source: then its flows do not
// depend on the inlet's head.
bool is_rigid(const Distribution *net);
// Sets `inputs`, once the pipes are settled.
void enter_inputs(Distribution *net);
// A result of the solver.
Ref from_solver(const Distribution *net, const Scope *scope, const char *name, Label label,
                double value);

// layout.c and import.c. Each fills the model, the junctions, the stretches and the inlet.
void read_layout(Distribution *net);
void import_model(Distribution *net);

// groups.c
void read_friction(Distribution *net);
// Gives a table's pipe its size. NULL after reporting why it cannot have it.
PipeGroup *set_pipe_size(Distribution *net, int link, double nominal, const Unit *unit, Span span);
void read_pipe_size(Distribution *net, int link);
const PipeSeries *series_of_link(const Distribution *net, int link);
void group_imported_pipes(Distribution *net);
// Lists each group's links, once all have their sizes, and drops the groups with none.
void settle_groups(Distribution *net);

// demands.c
void share_demand(Distribution *net);

// scenarios.c
void plan_scenarios(Distribution *net);
// `head` is the inlet's; NaN leaves a file's sources as they are. The state is the solver's own.
const NetState *solve_scenario(Distribution *net, const Scenario *scenario, double head);

// A head above every served node's least pressure: a place to start from.
double ample_head(const Distribution *net);
void find_required_head(Distribution *net);
// Solves every scenario at the heads that reach the inlet. False after an error.
bool solve_as_fed(Distribution *net);

// sizing.c
void size_pipes(Distribution *net);

// losses.c, for a network small enough to be live.
void enter_imported_pipe(Distribution *net, int link);
// Its velocity and its loss, once it has its flow.
void enter_pipe_loss(Distribution *net, int link);

// entries.c
void enter_results(Distribution *net);

// checks.c
void check_network(Distribution *net);
// Records as checks the warnings of what the solver has just solved.
void check_warnings(const Scope *scope, const NetSolver *solver);

// tables.c
void tabulate_network(Distribution *net);
bool node_is_outside(const Distribution *net, int node); // of a pressure limit, in any scenario
Ref length_of_links(const Distribution *net, const Scope *scope, const char *name, Label label,
                    Indexes links);

// figures.c, loops.c and period.c
void draw_network(Distribution *net);
void tabulate_hardy_cross(Distribution *net);
void simulate_period(Distribution *net);

// structures.c
bool locate_at_node(Component *component, const Structure *structure, StructureSite *site);
// The first on that node that has a mark on the plan; or NULL.
const Structure *structure_drawn_at(Structures structures, Str node);

// works.c
void declare_network_works(Distribution *net);
// The nodes where the flow ends, and comes too slowly to carry sediment.
Indexes washout_nodes(const Distribution *net);
