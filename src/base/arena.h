// Memory that lives as long as one run. Everything is freed at once, by arena_destroy.
#pragma once

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, format_index + 1)))

typedef struct Arena Arena;

__attribute__((returns_nonnull)) Arena *arena_create(void);
void arena_destroy(Arena *arena);
// Empties it, but keeps its memory for the next run: fresh pages cost a tenth of a study's time.
void arena_clear(Arena *arena);

// Zeroed memory for `count` items. Never NULL: running out of memory ends the process.
__attribute__((returns_nonnull)) void *arena_alloc(Arena *arena, size_t count, size_t size);
__attribute__((returns_nonnull)) void *arena_copy(Arena *arena, const void *items, size_t count,
                                                  size_t size);

// The bytes asked of it so far, which do not depend on how it lays them out.
size_t arena_used(const Arena *arena);

// Has arena_destroy call `release(object)`, last registered first. For libraries' handles.
void arena_defer(Arena *arena, void (*release)(void *), void *object);

#define NEW(arena, Type) ((Type *)arena_alloc(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, count, sizeof(Type)))
