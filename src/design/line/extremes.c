#include "design/line/extremes.h"

#include <math.h>

// The ground along the whole pipe. A point of another line has a NaN chainage.
typedef struct {
    Doubles chainage, level;
} Terrain;

static void add_neighbour(Arena *arena, Terrain *terrain, const Component *line) {
    const LinePath *path = &line->run->path;
    for (size_t i = 0; i < path->count; i++) {
        bool is_joint = i + 1 == path->count && is_pipe_run(downstream_of(line));
        if (is_joint || isnan(path->ground[i]))
            continue;
        VEC_PUSH(arena, terrain->chainage, NAN);
        VEC_PUSH(arena, terrain->level, path->ground[i]);
    }
}

// Gravity lines that are joined are one pipe, and each joint belongs to the line that starts there.
static Terrain terrain_of(const Line *line) {
    Arena *arena = line->scope->arena;
    const Route *route = &line->route;
    const Component *first = line->component;
    while (is_gravity_run(upstream_of(first)))
        first = upstream_of(first);
    Terrain terrain = {0};
    for (; first != line->component; first = downstream_of(first))
        add_neighbour(arena, &terrain, first);
    const Component *next = downstream_of(line->component);
    for (size_t i = 0; i + is_gravity_run(next) < route->count; i++) {
        VEC_PUSH(arena, terrain.chainage, route->chainage[i]);
        VEC_PUSH(arena, terrain.level, route->ground[i]);
    }
    for (; is_gravity_run(next); next = downstream_of(next))
        add_neighbour(arena, &terrain, next);
    return terrain;
}

LineExtremes line_extremes(const Line *line, double threshold) {
    Arena *arena = line->scope->arena;
    Terrain terrain = terrain_of(line);
    LineExtremes found = {0};
    const double *level = terrain.level.items, *chainage = terrain.chainage.items;
    size_t top = 0, bottom = 0;
    int trend = 0;
    for (size_t i = 1; i < terrain.level.count; i++) {
        top = level[i] > level[top] ? i : top;
        bottom = level[i] < level[bottom] ? i : bottom;
        if (trend >= 0 && level[top] - level[i] >= threshold) {
            if (trend > 0 && !isnan(chainage[top]))
                VEC_PUSH(arena, found.highs, chainage[top]);
            trend = -1;
            bottom = i;
        } else if (trend <= 0 && level[i] - level[bottom] >= threshold) {
            if (trend < 0 && !isnan(chainage[bottom]))
                VEC_PUSH(arena, found.lows, chainage[bottom]);
            trend = 1;
            top = i;
        }
    }
    return found;
}
