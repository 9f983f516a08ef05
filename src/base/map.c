#include "base/map.h"

struct MapSlot {
    Str key;
    uintptr_t value; // 0 marks a free slot
};

// Fibonacci hashing, with the high bits folded in because only the low ones pick the slot.
static uint64_t mix(uint64_t sum) {
    sum *= 0x9E3779B97F4A7C15U;
    return sum ^ (sum >> 32);
}

static size_t hash(Str key) {
    uint64_t sum = key.size, word = 0;
    size_t i = 0;
    for (; i + sizeof word <= key.size; i += sizeof word) {
        memcpy(&word, key.data + i, sizeof word);
        sum = mix(sum ^ word);
    }
    for (word = 0; i < key.size; i++)
        word = word << 8 | (uint8_t)key.data[i];
    return (size_t)mix(mix(sum ^ word));
}

static MapSlot *find(const Map *map, Str key) {
    size_t mask = map->capacity - 1;
    size_t i = hash(key) & mask;
    while (map->slots[i].value && !str_equal(map->slots[i].key, key))
        i = (i + 1) & mask;
    return &map->slots[i];
}

static void grow(Arena *arena, Map *map) {
    Map grown = {.count = map->count, .capacity = map->capacity ? map->capacity * 2 : 16};
    grown.slots = NEW_ARRAY(arena, MapSlot, grown.capacity);
    for (size_t i = 0; i < map->capacity; i++)
        if (map->slots[i].value)
            *find(&grown, map->slots[i].key) = map->slots[i];
    *map = grown;
}

static void put(Arena *arena, Map *map, Str key, uintptr_t value) {
    if (map->count * 3 >= map->capacity * 2)
        grow(arena, map);
    MapSlot *slot = find(map, key);
    map->count += !slot->value;
    *slot = (MapSlot){key, value};
}

static uintptr_t get(const Map *map, Str key) {
    return map->capacity ? find(map, key)->value : 0;
}

void *map_get(const Map *map, Str key) {
    return (void *)get(map, key);
}

void map_put(Arena *arena, Map *map, Str key, const void *value) {
    put(arena, map, key, (uintptr_t)value);
}

size_t map_get_index(const Map *map, Str key) {
    return get(map, key) - 1;
}

void map_put_index(Arena *arena, Map *map, Str key, size_t index) {
    put(arena, map, key, index + 1);
}
