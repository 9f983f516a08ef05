// Growable arrays in an arena. A zeroed VEC is empty. Growing moves the items.
#pragma once

#include "base/arena.h"

#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

// VEC_PUSH(arena, vec, item). The item must not itself push to the same vector.
#define VEC_PUSH(arena, vec, ...)                                                                  \
    do {                                                                                           \
        if ((vec).count == (vec).capacity || !(vec).items)                                         \
            (vec).items =                                                                          \
                vec_grow(arena, (vec).items, (vec).count, &(vec).capacity, sizeof *(vec).items);   \
        (vec).items[(vec).count] = (__VA_ARGS__);                                                  \
        (vec).count++;                                                                             \
    } while (0)

#define VEC_LAST(vec) ((vec).items[(vec).count - 1])

// VEC_EACH (i, vec) runs the index `i` over the items.
#define VEC_EACH(index, vec) for (size_t index = 0; index < (vec).count; index++)

typedef VEC(double) Doubles;

__attribute__((returns_nonnull)) void *vec_grow(Arena *arena, const void *items, size_t count,
                                                size_t *capacity, size_t item_size);
