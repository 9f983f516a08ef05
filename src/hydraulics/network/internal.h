// What the files of the network solver share.
#pragma once

#include "base/constants.h"
#include "hydraulics/network/laws.h"
#include "hydraulics/network/power.h"
#include "hydraulics/network/solver.h"
#include "hydraulics/network/sparse.h"

// EPANET's margins for a change of status, and the flow that it takes for none.
#define STATUS_HEAD_MARGIN (0.0005 * METRES_PER_FOOT)
#define STATUS_FLOW_MARGIN (0.0001 * NET_CFS)
#define NO_FLOW (1e-6 * NET_CFS)
// A closed link still passes this much per metre of head, so that every node has a head.
#define CLOSED_CONDUCTANCE (1e-8 * NET_CFS / METRES_PER_FOOT)

typedef VEC(int) NetIndexes;

// How a link enters the equations now.
typedef enum {
    ROLE_PLAIN,      // an open Hazen-Williams pipe, in a zone with a known head: the fast path
    ROLE_LAW,        // anything else whose loss follows from its flow
    ROLE_STARTING,   // just opened: a straight line, for one iteration
    ROLE_CLOSED,     // it passes only CLOSED_CONDUCTANCE
    ROLE_FIXES_FLOW, // an active flow control valve
    ROLE_FIXES_HEAD, // an active reducing or sustaining valve
} Role;

// Why a link that was told to be open is closed for now.
typedef enum { HOLD_NONE, HOLD_TANK, HOLD_PUMP_HEAD } Hold;

// The part of a link that every iteration reads.
typedef struct {
    int from, to;
    double resistance, local;
} Branch;

typedef struct {
    NetStatus order;  // from the file, a control or a rule
    NetStatus status; // where a check valve or a regulating valve has gone by itself
    Hold hold;
    double setting;
    const PumpLaw *pump;
    int last_change;                   // the iteration
    double last_flow, last_correction; // of a valve that fixes a head
} Operation;

// A flow out of a junction that depends on its pressure: an emitter, a leak, or a demand.
// It is coefficient × (head − base)^exponent, kept between `least` and `most`.
typedef struct {
    int node;
    bool is_demand;
    double base, coefficient, exponent, least, most;
    double flow, conductance, excess; // the last two from the latest linearisation
} Outlet;

typedef struct {
    int node;
    double volume, min_volume, max_volume;
} SolverTank;

// What a rule would do.
typedef struct {
    NetAction action;
    double priority;
} Proposal;

// The largest departures from the equations.
typedef struct {
    double head, flow;
} Residuals;

struct NetSolver {
    Arena *arena;
    const Network *network;
    size_t node_count, link_count;
    SparseSystem system;
    PowerTable power;
    int *first_incident, *incident; // the links at node i are incident[first_incident[i]...]

    // By node.
    double *head, *demand, *outflow; // `demand` is the part that does not depend on pressure
    double *elevation, *imbalance;
    bool *adrift; // no open link fixes its head
    NetSupply *supply;
    int *tank_of;
    int *queue;                  // for searches
    bool *unreached;             // likewise
    NetIndexes sources, islands; // islands have no link, open or closed, that leads to a source

    // By link.
    Branch *branches;
    Operation *operations;
    uint8_t *roles;
    double *flow, *conductance, *excess; // a step changes a flow by excess + conductance × ΔH
    double *reported_flow;
    NetStatus *reported_status;
    NetIndexes regulators; // reducing and sustaining valves
    NetIndexes switches;   // whatever else can change status by itself
    NetIndexes pumps, unusual;

    VEC(Outlet) outlets;
    VEC(SolverTank) tanks;
    double *factors; // of each pattern, now
    long pattern_period;
    double system_demand;
    VEC(Proposal) proposals;
    size_t *proposal_of; // by link: its place among the proposals, plus one

    bool roles_stale, any_adrift, stopped;
    int iteration;
    size_t steps, iterations;
    NetState state;
    NetProblem problems[NET_PROBLEM_KINDS];
    bool *listed[NET_PROBLEM_KINDS];
    size_t last_step[NET_PROBLEM_KINDS];
};

static inline const NetLink *link_at(const NetSolver *solver, int link) {
    return &solver->network->links.items[link];
}

static inline const NetNode *node_at(const NetSolver *solver, int node) {
    return &solver->network->nodes.items[node];
}

static inline bool is_closed(const Operation *operation) {
    return operation->status == NET_CLOSED || operation->hold != HOLD_NONE;
}

// coefficients.c
// Linearises every link and outlet about its flow, and assembles the system.
Residuals linearise(NetSolver *solver);
// Applies `share` of the step that the solved system gives.
void take_step(NetSolver *solver, double share);
// How far a link is from its law, in tolerances, as of the last linearisation.
double link_misfit(const NetSolver *solver, int link);
// The node whose head a reducing or sustaining valve fixes, and that head.
int regulated_node(const NetLink *valve);
double regulated_head(const NetSolver *solver, int link);

// outlets.c
void outlets_create(NetSolver *solver);
// Moves the positive demands into their outlets, when demand depends on pressure.
void outlets_take_demands(NetSolver *solver);
void outlets_linearise(NetSolver *solver, Residuals *residuals);
void outlets_step(NetSolver *solver, double share);

// status.c. Each review returns whether it changed anything, and changes `most` links at most.
bool review_regulators(NetSolver *solver, size_t most);
bool review_switches(NetSolver *solver, size_t most);
// Whether an action would change the link's order or setting.
bool action_matters(const NetSolver *solver, const NetAction *action);
void apply_action(NetSolver *solver, const NetAction *action);

// zones.c
void zones_create(NetSolver *solver);
// Gives each link its role, after a change of status.
void assign_roles(NetSolver *solver);
bool has_absurd_head(const NetSolver *solver, int node);
void classify_supply(NetSolver *solver);

// gradient.c. False when there is no solution to go on from.
bool balance_network(NetSolver *solver);

// tanks.c
void tanks_reset(NetSolver *solver);
double tank_volume(const NetSolver *solver, int node, double level);
void tanks_advance(NetSolver *solver, long seconds);
// The seconds that a tank takes to reach `volume`, if that is sooner than `step`; else `step`.
long tank_time_to(const NetSolver *solver, const SolverTank *tank, double volume, long step);

// controls.c
void apply_timed_and_level_controls(NetSolver *solver);
bool apply_pressure_controls(NetSolver *solver);
long time_to_next_control(const NetSolver *solver, long step);

// rules.c. Fills the tanks for `step` seconds, or until a rule acts. Returns the seconds gone.
long advance_under_rules(NetSolver *solver, long step);

// problems.c
void problems_reset(NetSolver *solver);
// `element` may be NET_NONE.
void note_problem(NetSolver *solver, NetProblemKind kind, int element);
// Looks over a converged solution.
void find_problems(NetSolver *solver);
