// A hash map from strings to pointers. A zeroed Map is empty. It has no order: keep a VEC beside
// it to iterate.
#pragma once

#include "base/str.h"

typedef struct MapSlot MapSlot;

typedef struct {
    MapSlot *slots;
    size_t count, capacity;
} Map;

void *map_get(const Map *map, Str key); // NULL when absent
// The key's bytes are not copied. `value` must not be NULL.
void map_put(Arena *arena, Map *map, Str key, const void *value);

// The same, for indexes into an array. An absent key gives MAP_ABSENT.
#define MAP_ABSENT SIZE_MAX
size_t map_get_index(const Map *map, Str key);
void map_put_index(Arena *arena, Map *map, Str key, size_t index);
