#include "hydraulics/level_control.h"

#include <math.h>

#include "base/constants.h"

#define VOLUME_TOLERANCE 1e-9 // m³: a switch trips this near its volume

typedef struct {
    double time, tank, source;
    bool running;
} State;

static void switch_pump(const LevelControl *control, State *state, ControlHistory *history) {
    bool source_empty = control->source_volume > 0 && state->source <= VOLUME_TOLERANCE;
    bool source_full = state->source >= control->source_volume - VOLUME_TOLERANCE;
    if (state->running) {
        state->running = !source_empty && state->tank < control->stop_volume - VOLUME_TOLERANCE;
    } else if (source_full && state->tank <= control->start_volume + VOLUME_TOLERANCE) {
        state->running = true;
        history->starts++;
    }
}

// The time that a volume changing at `rate` takes to reach `target`; infinite if it never does.
static double time_to(double volume, double rate, double target) {
    double gap = target - volume;
    return fabs(gap) > VOLUME_TOLERANCE && gap * rate > 0 ? gap / rate : INFINITY;
}

// A full store spills what comes in, and an empty one gives only what it gets.
static double bounded_rate(double volume, double rate, double capacity) {
    bool full = volume >= capacity - VOLUME_TOLERANCE, empty = volume <= VOLUME_TOLERANCE;
    return (full && rate > 0) || (empty && rate < 0) ? 0 : rate;
}

// Goes on to the next event, or to `until`.
static void advance(const LevelControl *control, double outflow, double until, State *state,
                    ControlHistory *history) {
    double pumped = state->running ? control->pump_flow : 0;
    double net = pumped + control->steady_inflow - outflow;
    double tank_rate = bounded_rate(state->tank, net, control->stop_volume);
    double source_rate =
        bounded_rate(state->source, control->source_recharge - pumped, control->source_volume);
    const double waits[] = {time_to(state->tank, tank_rate, 0),
                            time_to(state->tank, tank_rate, control->start_volume),
                            time_to(state->tank, tank_rate, control->stop_volume),
                            time_to(state->source, source_rate, 0),
                            time_to(state->source, source_rate, control->source_volume)};
    double step = until - state->time;
    for (size_t i = 0; i < COUNT_OF(waits); i++)
        step = fmin(step, waits[i]);

    state->time = step < until - state->time ? state->time + step : until;
    state->tank = fmax(0, state->tank + tank_rate * step);
    state->source = fmax(0, state->source + source_rate * step);
    history->running_time += state->running ? step : 0;
    history->imbalance += tank_rate * step;
    if (net < tank_rate) {
        history->dry_time += step;
        history->unserved_volume -= net * step;
    }
}

static void record(Arena *arena, State state, ControlHistory *history) {
    VEC_PUSH(arena, history->time, state.time);
    VEC_PUSH(arena, history->tank_volume, state.tank);
    VEC_PUSH(arena, history->source_volume, state.source);
    history->least_volume = fmin(history->least_volume, state.tank);
}

bool level_control_simulate(Arena *arena, const LevelControl *control, ControlHistory *history) {
    State state = {.tank = control->initial_volume, .source = control->source_volume};
    *history = (ControlHistory){.least_volume = state.tank};
    record(arena, state, history);
    for (int hour = 0; hour < control->days * HOURS_A_DAY; hour++) {
        double until = (hour + 1) * SECONDS_PER_HOUR;
        while (state.time < until) {
            if (history->time.count > MOST_CONTROL_EVENTS)
                return false;
            switch_pump(control, &state, history);
            advance(control, control->outflow[hour % HOURS_A_DAY], until, &state, history);
            record(arena, state, history);
        }
    }
    history->imbalance -= state.tank - control->initial_volume;
    return true;
}
