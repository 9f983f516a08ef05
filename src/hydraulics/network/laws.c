#include "hydraulics/network/laws.h"

#include "base/constants.h"
#include "base/number.h"

#include <math.h>

#define LAMINAR_LIMIT 2000.0
#define TURBULENT_LIMIT 4000.0
#define LN_10 2.302585092994046
// EPANET's forms: Manning's 1.49 and 1.333 in feet, and the shape of a one-point pump curve.
#define MANNING_FACTOR 1.49
#define MANNING_RADIUS_EXPONENT 1.333
#define SHUTOFF_OVER_DESIGN_HEAD 1.33334
#define STEEPEST_PUMP_EXPONENT 20.0
// 8.814 ft × cfs to the horsepower of 745.7 W.
#define LIFT_PER_WATT (8.814 * METRES_PER_FOOT * NET_CFS / WATTS_PER_HORSEPOWER)
// Above this head a pump of constant power follows its tangent, which keeps the head finite.
#define HIGHEST_POWER_HEAD 1e4
// The loss of an open valve with no coefficient, in m per m³/s.
#define OPEN_VALVE_GRADIENT (1e-6 * METRES_PER_FOOT / NET_CFS)
#define LARGEST_VALVE_RESISTANCE (1e8 * METRES_PER_FOOT / (NET_CFS * NET_CFS))

double local_resistance(const NetFriction *friction, double coefficient, double diameter) {
    double area = PI * diameter * diameter / 4;
    return coefficient / (2 * friction->gravity * area * area);
}

static double manning_resistance(const NetLink *pipe) {
    double feet = pipe->diameter / METRES_PER_FOOT;
    double root = pipe->roughness / (MANNING_FACTOR * PI * feet * feet / 4) / NET_CFS;
    return pipe->length * root * root / pow(feet / 4, MANNING_RADIUS_EXPONENT);
}

double pipe_resistance(const NetFriction *friction, const NetLink *pipe) {
    switch (friction->law) {
    case NET_HAZEN_WILLIAMS:
        return friction->factor * pipe->length / pow(pipe->roughness, friction->flow_exponent) /
               pow(pipe->diameter, friction->diameter_exponent);
    case NET_MANNING:
        return manning_resistance(pipe);
    case NET_SWAMEE_JAIN:
    case NET_COLEBROOK:
        break;
    }
    return local_resistance(friction, pipe->length / pipe->diameter, pipe->diameter);
}

// A friction factor, and its derivative with the logarithm of Reynolds' number.
typedef struct {
    double value, slope;
} Factor;

static Factor swamee_jain(double relative_roughness, double reynolds) {
    double viscous = 5.74 / pow(reynolds, 0.9), sum = relative_roughness / 3.7 + viscous;
    double logarithm = log(sum), value = LN_10 * LN_10 / (4 * logarithm * logarithm);
    return (Factor){value, 1.8 * value * viscous / (sum * logarithm)};
}

// Newton's method on x = 1/√f. Three steps from Swamee-Jain leave no error in a double.
static Factor colebrook(double relative_roughness, double divisor, double reynolds) {
    double x = 1 / sqrt(swamee_jain(relative_roughness, reynolds).value), share = 0;
    for (int i = 0; i < 3; i++) {
        double sum = relative_roughness / divisor + 2.51 * x / reynolds;
        share = 2 * 2.51 / (LN_10 * reynolds * sum);
        x -= (x + 2 * log10(sum)) / (1 + share);
    }
    return (Factor){1 / (x * x), -2 * share / ((1 + share) * x * x)};
}

// The cubic that meets both laws with their slopes (Dunlop, 1991), in Hermite's form.
static Factor cubic_transition(double relative_roughness, double reynolds) {
    Factor end = swamee_jain(relative_roughness, TURBULENT_LIMIT);
    double start = 64 / LAMINAR_LIMIT, start_slope = -start, end_slope = end.slope / 2;
    double t = reynolds / LAMINAR_LIMIT - 1, rise = end.value - start;
    double square = 3 * rise - 2 * start_slope - end_slope;
    double cube = start_slope + end_slope - 2 * rise;
    return (Factor){start + t * (start_slope + t * (square + t * cube)),
                    (1 + t) * (start_slope + t * (2 * square + 3 * t * cube))};
}

// A jump at Re 2000 would leave some networks with no solution, so the two laws are blended.
static Factor blended_transition(Factor turbulent, double reynolds) {
    double laminar = 64 / reynolds, span = TURBULENT_LIMIT - LAMINAR_LIMIT;
    double weight = (reynolds - LAMINAR_LIMIT) / span, gap = turbulent.value - laminar;
    return (Factor){laminar + weight * gap,
                    weight * turbulent.slope - (1 - weight) * laminar + gap * reynolds / span};
}

static Factor darcy_factor(const NetFriction *friction, const NetLink *pipe, double flow) {
    double reynolds = 4 * flow / (PI * pipe->diameter * friction->viscosity);
    double relative = pipe->roughness / pipe->diameter;
    if (reynolds <= LAMINAR_LIMIT)
        return (Factor){64 / reynolds, -64 / reynolds};
    if (friction->law == NET_SWAMEE_JAIN)
        return reynolds < TURBULENT_LIMIT ? cubic_transition(relative, reynolds)
                                          : swamee_jain(relative, reynolds);
    Factor turbulent = colebrook(relative, friction->colebrook_divisor, reynolds);
    return reynolds < TURBULENT_LIMIT ? blended_transition(turbulent, reynolds) : turbulent;
}

double pipe_friction_factor(const NetFriction *friction, const NetLink *pipe, double flow) {
    return darcy_factor(friction, pipe, fmax(fabs(flow), NET_CREEPING_FLOW)).value;
}

NetLoss pipe_loss_with(const NetFriction *friction, const NetLink *pipe, double resistance,
                       double local, double flow) {
    double size = fmax(fabs(flow), NET_CREEPING_FLOW), secant = resistance * size, exponent = 2;
    if (friction->law == NET_HAZEN_WILLIAMS) {
        exponent = friction->flow_exponent;
        secant = resistance * pow(size, exponent - 1);
    } else if (friction->law != NET_MANNING) {
        Factor factor = darcy_factor(friction, pipe, size);
        secant *= factor.value;
        exponent += factor.slope / factor.value;
    }
    return (NetLoss){(secant + local * size) * flow, exponent * secant + 2 * local * size};
}

NetLoss pipe_loss(const NetFriction *friction, const NetLink *pipe, double flow) {
    return pipe_loss_with(friction, pipe, pipe_resistance(friction, pipe),
                          local_resistance(friction, pipe->minor_loss, pipe->diameter), flow);
}

// The first point of the segment that holds `x`; the end segments go on for ever.
static const NetPoint *segment_at(const NetCurve *curve, double x) {
    size_t low = 0, high = curve->points.count - 1;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(curve->points.items[middle].x < x ? &low : &high) = middle;
    }
    return &curve->points.items[low];
}

static double slope_of(const NetPoint *segment) {
    return (segment[1].y - segment[0].y) / (segment[1].x - segment[0].x);
}

double curve_y_at(const NetCurve *curve, double x) {
    if (x <= curve->points.items[0].x)
        return curve->points.items[0].y;
    if (x >= VEC_LAST(curve->points).x)
        return VEC_LAST(curve->points).y;
    const NetPoint *segment = segment_at(curve, x);
    return segment->y + slope_of(segment) * (x - segment->x);
}

double curve_x_at(const NetCurve *curve, double y) {
    const NetPoint *points = curve->points.items;
    if (y <= points[0].y)
        return points[0].x;
    for (size_t i = 1; i < curve->points.count; i++)
        if (y <= points[i].y)
            return points[i].x - (points[i].y - y) / slope_of(&points[i - 1]);
    return VEC_LAST(curve->points).x;
}

static bool fit_formula(double shutoff, NetPoint design, NetPoint last, PumpLaw *law) {
    if (!(shutoff > design.y && design.y > last.y && design.x > 0 && last.x > design.x))
        return false;
    law->kind = PUMP_BY_FORMULA;
    law->shutoff = shutoff;
    law->exponent = log((shutoff - last.y) / (shutoff - design.y)) / log(last.x / design.x);
    law->coefficient = (shutoff - design.y) / pow(design.x, law->exponent);
    law->typical_flow = design.x;
    law->largest_flow = pow(shutoff / law->coefficient, 1 / law->exponent);
    return shutoff > 0 && law->exponent <= STEEPEST_PUMP_EXPONENT;
}

bool pump_law(const Network *network, const NetLink *pump, PumpLaw *law) {
    if (pump->curve == NET_NONE) {
        *law = (PumpLaw){.kind = PUMP_BY_POWER,
                         .shutoff = INFINITY,
                         .lift = pump->power * LIFT_PER_WATT,
                         .typical_flow = NET_CFS,
                         .largest_flow = INFINITY};
        return pump->power > 0;
    }
    const NetCurve *curve = &network->curves.items[pump->curve];
    const NetPoint *points = curve->points.items, *last = &VEC_LAST(curve->points);
    *law = (PumpLaw){.kind = PUMP_BY_POINTS,
                     .curve = curve,
                     .shutoff = points[0].y,
                     .typical_flow = (points[0].x + last->x) / 2,
                     .largest_flow = last->x};
    if (curve->points.count == 1)
        return fit_formula(SHUTOFF_OVER_DESIGN_HEAD * last->y, *last, (NetPoint){2 * last->x, 0},
                           law);
    if (curve->points.count == 3 && points[0].x == 0)
        return fit_formula(points[0].y, points[1], points[2], law);
    for (size_t i = 1; i < curve->points.count; i++)
        if (points[i].y >= points[i - 1].y)
            return false;
    return true;
}

// At full speed. Each law goes on rising for a backward flow, until the status check stops it.
static NetLoss full_speed_loss(const PumpLaw *law, double flow) {
    switch (law->kind) {
    case PUMP_BY_FORMULA: {
        double secant =
            law->coefficient * pow(fmax(fabs(flow), NET_CREEPING_FLOW), law->exponent - 1);
        return (NetLoss){secant * flow - law->shutoff, fmax(law->exponent, 0.6) * secant};
    }
    case PUMP_BY_POINTS: {
        const NetPoint *segment = segment_at(law->curve, flow);
        double slope = slope_of(segment);
        return (NetLoss){-segment->y - slope * (flow - segment->x), -slope};
    }
    case PUMP_BY_POWER:
        break;
    }
    double touch = fmax(flow, law->lift / HIGHEST_POWER_HEAD);
    double gradient = law->lift / (touch * touch);
    return (NetLoss){gradient * (flow - 2 * touch), gradient};
}

NetLoss pump_loss(const PumpLaw *law, double speed, double flow) {
    NetLoss full = full_speed_loss(law, flow / speed);
    return (NetLoss){full.loss * speed * speed, full.gradient * speed};
}

double pump_flow(const PumpLaw *law, double speed, double head) {
    head /= speed * speed;
    if (head >= law->shutoff)
        return 0;
    switch (law->kind) {
    case PUMP_BY_FORMULA:
        return speed * pow((law->shutoff - head) / law->coefficient, 1 / law->exponent);
    case PUMP_BY_POWER:
        return head > 0 ? speed * law->lift / head : INFINITY;
    case PUMP_BY_POINTS:
        break;
    }
    const NetPoint *segment = law->curve->points.items, *last = &VEC_LAST(law->curve->points);
    while (segment + 1 < last && segment[1].y > head)
        segment++;
    return speed * (segment->x + (head - segment->y) / slope_of(segment));
}

static NetLoss square_loss(double resistance, double flow) {
    if (resistance <= 0)
        return (NetLoss){OPEN_VALVE_GRADIENT * flow, OPEN_VALVE_GRADIENT};
    double secant = resistance * fmax(fabs(flow), NET_CREEPING_FLOW);
    return (NetLoss){secant * flow, 2 * secant};
}

static NetLoss curve_loss(const NetCurve *curve, double flow) {
    double size = fmax(fabs(flow), NET_CREEPING_FLOW);
    const NetPoint *segment = segment_at(curve, size);
    double loss = segment->y + slope_of(segment) * (size - segment->x);
    if (fabs(flow) < NET_CREEPING_FLOW && loss > 0)
        return (NetLoss){loss * flow / size, loss / size};
    return (NetLoss){flow < 0 ? -loss : loss, fmax(slope_of(segment), OPEN_VALVE_GRADIENT)};
}

// The share of its full flow coefficient that a positional valve has, `percent` open.
static double opening_share(const Network *network, const NetLink *valve, double percent) {
    if (valve->curve == NET_NONE || percent >= 100 || percent <= 0)
        return percent / 100;
    const NetCurve *curve = &network->curves.items[valve->curve];
    NetPoint first = curve->points.items[0], last = VEC_LAST(curve->points);
    if (percent < first.x)
        return first.y * percent / first.x / 100;
    if (percent > last.x)
        return (last.y + (100 - last.y) * (percent - last.x) / (100 - last.x)) / 100;
    return curve_y_at(curve, percent) / 100;
}

NetLoss valve_loss(const Network *network, const NetLink *valve, bool active, double setting,
                   double flow) {
    if (valve->kind == NET_GPV)
        return curve_loss(&network->curves.items[valve->curve], flow);
    double coefficient = active && valve->kind == NET_TCV ? setting : valve->minor_loss;
    double resistance = local_resistance(&network->friction, coefficient, valve->diameter);
    if (active && valve->kind == NET_PBV && setting > 0 && resistance * flow * flow <= setting)
        return (NetLoss){setting, 0};
    if (active && valve->kind == NET_PCV) {
        double share = fmin(opening_share(network, valve, setting), 1);
        resistance = share > 0 ? fmin(resistance / (share * share), LARGEST_VALVE_RESISTANCE)
                               : LARGEST_VALVE_RESISTANCE;
    }
    return square_loss(resistance, flow);
}
