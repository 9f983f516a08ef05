// A pipe network as plain data: what the .inp reader and the design make, the solver solves and
// the .inp writer writes. Everything is in SI (m, m³/s, s, W), and pressures are metres of head.
#pragma once

#include "base/diag.h"

// The kind of the ledger's attachment that holds a Network, and the id of the whole project's.
#define NETWORK_ATTACHMENT "modelo_de_red"
#define SYSTEM_MODEL_ID "sistema.modelo"

// Elements refer to each other by index. This one refers to none.
#define NET_NONE (-1)

// Well above any real model, and low enough that nothing overflows an index or runs for days.
enum {
    NET_MOST_NODES = 1000000,
    NET_MOST_LINKS = 2000000,
    NET_MOST_STEPS = 1000000,
    NET_MOST_RULE_CHECKS = 20000000,
    NET_MOST_LINK_STEPS = 2000000000, // links times steps
};

// EPANET works in feet and cubic feet per second, and rounds the latter to this many m³/s.
#define NET_CFS 0.028317
enum { NET_HOUR = 3600, NET_DAY = 86400 };

typedef struct {
    double x, y;
} NetPoint;

typedef VEC(NetPoint) NetPoints;

typedef enum { NET_JUNCTION, NET_RESERVOIR, NET_TANK } NetNodeKind;

typedef struct {
    double level, min_level, max_level; // above the node's elevation
    double diameter, min_volume;
    int volume_curve; // volume against level, in place of the diameter
    bool overflows;
} NetTank;

typedef struct {
    Str id;
    Span span;
    NetNodeKind kind;
    double elevation; // a reservoir's is its head
    int head_pattern; // of a reservoir
    double emitter;   // the outflow under 1 m of pressure
    NetTank tank;
    bool placed;
    NetPoint place;
} NetNode;

typedef struct {
    int node, pattern;
    double flow; // negative for an inflow
} NetDemand;

typedef enum {
    NET_PIPE,
    NET_PUMP,
    NET_PRV, // pressure reducing: `setting` is the pressure downstream
    NET_PSV, // pressure sustaining: the pressure upstream
    NET_PBV, // pressure breaking: the loss
    NET_FCV, // flow control: the flow
    NET_TCV, // throttle: the loss coefficient
    NET_GPV, // general purpose: `curve` is the loss against the flow
    NET_PCV, // positional: percent open, and `curve` the percent of the full flow against it
} NetLinkKind;

// A valve that is active follows its setting; one that is open or closed has been fixed so.
typedef enum { NET_OPEN, NET_CLOSED, NET_ACTIVE } NetStatus;

typedef struct {
    Str id;
    Span span;
    NetLinkKind kind;
    int from, to;
    NetStatus status;
    double setting; // of a valve; a pump's relative speed
    double length, diameter, minor_loss;
    double roughness; // C, n, or the height of the roughness in m, as the network's law has it
    bool check_valve;
    int curve;         // a pump's head against flow, or see the kinds
    double power;      // of a pump with no curve
    int speed_pattern; // of a pump
    // Cracks along a pipe: their area in m² per metre, and its growth per metre of pressure.
    double leak_area, leak_expansion;
    NetPoints vertices;
} NetLink;

typedef struct {
    Str id;
    Doubles factors;
} NetPattern;

typedef enum {
    NET_CURVE_UNUSED,
    NET_CURVE_HEAD, // of a pump or a general purpose valve, against flow
    NET_CURVE_VOLUME,
    NET_CURVE_OPENING,
} NetCurveKind;

typedef struct {
    Str id;
    Span span;
    NetCurveKind kind;
    NetPoints points; // by rising x
} NetCurve;

// What a control or a rule does to a link: opens it, closes it, or gives it a setting.
typedef struct {
    int link;
    NetStatus status;
    bool has_setting;
    double setting;
} NetAction;

typedef enum { NET_IF_BELOW, NET_IF_ABOVE, NET_AT_TIME, NET_AT_CLOCK_TIME } NetTrigger;

typedef struct {
    NetAction action;
    NetTrigger trigger;
    int node;
    double level; // above the node's elevation
    long time;
} NetControl;

typedef enum {
    NET_NODE_DEMAND,
    NET_NODE_HEAD,
    NET_NODE_PRESSURE, // or a tank's level
    NET_FILL_TIME,
    NET_DRAIN_TIME,
    NET_LINK_FLOW,
    NET_LINK_STATUS,
    NET_LINK_SETTING,
    NET_SYSTEM_DEMAND,
    NET_TIME,
    NET_CLOCK_TIME,
} NetVariable;

typedef enum {
    NET_EQUAL,
    NET_UNEQUAL,
    NET_LESS,
    NET_AT_MOST,
    NET_GREATER,
    NET_AT_LEAST,
} NetRelation;

typedef struct {
    bool alternative; // joined by OR, which binds tighter than AND
    NetVariable variable;
    int element;
    NetRelation relation;
    double value, tolerance;
    NetStatus status;
} NetPremise;

typedef VEC(NetAction) NetActions;

typedef struct {
    Str id;
    VEC(NetPremise) premises;
    NetActions then, otherwise;
    double priority;
} NetRule;

typedef enum {
    NET_HAZEN_WILLIAMS,
    NET_SWAMEE_JAIN, // Darcy-Weisbach as EPANET has it
    NET_COLEBROOK,   // Darcy-Weisbach as it is worked by hand
    NET_MANNING,
} NetLaw;

typedef struct {
    NetLaw law;
    double viscosity, gravity;
    // Hazen-Williams: h = factor L (Q / C)^flow_exponent / D^diameter_exponent.
    double factor, flow_exponent, diameter_exponent;
    double colebrook_divisor; // of the relative roughness: 3.7 or 3.71
} NetFriction;

typedef struct {
    long duration, step, rule_step;
    long pattern_step, pattern_start;
    long report_step, report_start;
    long clock_start;
    Span span; // of the duration
} NetTimes;

typedef struct {
    Strs title;
    VEC(NetNode) nodes;
    VEC(NetLink) links;
    VEC(NetDemand) demands;
    VEC(NetPattern) patterns;
    VEC(NetCurve) curves;
    VEC(NetControl) controls;
    VEC(NetRule) rules;
    NetFriction friction;
    NetTimes times;
    double demand_factor;
    double emitter_exponent;
    bool emitter_backflow;
    // Demand grows from none at the least pressure to all of it at the full one.
    bool pressure_driven;
    double least_pressure, full_pressure, pressure_exponent;
} Network;

typedef enum {
    NET_SUPPLIED,
    NET_CUT_OFF, // no open path joins it to a source: its head is arbitrary
    NET_STARVED, // in a zone whose demand cannot be met: its head means nothing
} NetSupply;

// The network at one time.
typedef struct {
    long time;
    bool converged;
    bool valid; // it also meets every fixed demand
    int iterations;
    double head_residual, flow_residual; // the largest that remain
    const double *head;
    const double *outflow; // what leaves by a junction, or enters a tank or a reservoir
    const NetSupply *supply;
    const double *flow; // zero in a closed link
    const NetStatus *status;
} NetState;

// No elements, and EPANET's default options and constants.
Network network_empty(void);
// Elements that refer to no curve and no pattern. A link starts open, and a valve active.
NetNode network_node(Str id, NetNodeKind kind, double elevation);
NetLink network_link(Str id, NetLinkKind kind, int from, int to);

bool network_is_valve(NetLinkKind kind);
double network_velocity(const NetLink *link, double flow); // never negative; NaN in a pump
// «tubería», «bomba», «válvula reductora»…
const char *network_link_noun(NetLinkKind kind);
const char *network_node_noun(NetNodeKind kind);
// «36:05» or «0:00:30».
Str network_time_text(Arena *arena, long seconds);
