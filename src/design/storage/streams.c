#include "design/storage/streams.h"

#include "design/demand/loads.h"

FORMULA(HOURS_OF_PUMPING) = {
    .title = "Horas de bombeo del día de máximo consumo",
    .equation = "N = (24 h) * Q_md / Q_b",
    .symbols = {{"N", "horas de bombeo", "h"},
                {"Q_md", "caudal máximo diario", "l/s"},
                {"Q_b", "caudal de bombeo", "l/s"}},
    .source = "continuidad",
    .example = "Q_md = 13.585 l/s, Q_b = 18.113 l/s: 18.0 h",
};

// Pumps that need the whole day, or more, run steadily; their own checks say if they fall short.
static Stream pumped(const Component *tank, const Component *neighbour, Ref daily, Ref flow,
                     const char *start) {
    if (!(value_of(flow) > value_of(daily) * (1 + LIMIT_TOLERANCE)))
        return (Stream){STREAM_STEADY, neighbour, daily};
    const Scope *scope = scope_keyed(tank->scope, neighbour->name, neighbour->scope->title);
    Ref hours = apply_once(scope, "horas_bombeo", &HOURS_OF_PUMPING, daily, flow);
    return (Stream){STREAM_PUMPED, neighbour, flow, hours, start};
}

Streams tank_inflows(const Component *tank) {
    Streams streams = {0};
    VEC_EACH (i, tank->upstream) {
        const Component *feeder = tank->upstream.items[i], *driver = feeder;
        // A plant stores nothing: it delivers as it is fed.
        while (driver->type->surface && !stores_water(driver) && driver->upstream.count == 1 &&
               driver->downstream.count == 1)
            driver = upstream_of(driver);
        Ref daily = peak_day_between(feeder, tank);
        VEC_PUSH(
            tank->design->arena, streams,
            pumped(tank, driver, daily, is_pumped(driver) ? driver->flow : NULL, "inicio_entrada"));
    }
    if (!streams.count)
        VEC_PUSH(tank->design->arena, streams, (Stream){STREAM_STEADY, NULL, tank->load.peak_day});
    return streams;
}

// Whether the water goes on to taps, and so follows the town's hours, with no tank on the way.
static bool reaches_taps(const Component *next) {
    while (next && !stores_water(next) && !has_taps(next))
        next = downstream_of(next);
    return !next || has_taps(next);
}

// Pumps with no tank between them and a network follow the town's hours too.
Streams tank_outflows(const Component *tank) {
    Arena *arena = tank->design->arena;
    Streams streams = {0};
    VEC_EACH (i, tank->downstream) {
        const Component *next = tank->downstream.items[i];
        Ref daily = peak_day_between(tank, next);
        VEC_PUSH(arena, streams,
                 is_pumped(next) && !pumps_into_taps(next)
                     ? pumped(tank, next, daily, next->draw, "inicio_salida")
                     : (Stream){reaches_taps(next) ? STREAM_CONSUMED : STREAM_STEADY, next, daily});
    }
    Ref direct = streams.count ? peak_day_served_directly(tank) : tank->load.peak_day;
    if (direct)
        VEC_PUSH(arena, streams, (Stream){STREAM_CONSUMED, NULL, direct});
    return streams;
}
