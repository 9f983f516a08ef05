#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Under AddressSanitizer each allocation is a block of its own, so that overruns are caught.
#if defined(__SANITIZE_ADDRESS__)
#define BLOCK_SIZE 0
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define BLOCK_SIZE 0
#endif
#endif
#ifndef BLOCK_SIZE
#define BLOCK_SIZE (256 * 1024)
#endif

enum { FIRST_BLOCK = 8192 };

typedef struct ArenaBlock {
    struct ArenaBlock *next;
    size_t size;
    alignas(max_align_t) char bytes[];
} ArenaBlock;

typedef struct Deferred {
    struct Deferred *next;
    void (*release)(void *);
    void *object;
} Deferred;

struct Arena {
    ArenaBlock *blocks, *spare;
    Deferred *deferred;
    char *cursor;
    size_t room, last_size, used;
};

static _Noreturn void out_of_memory(void) {
    fputs("caudal: error: no queda memoria libre\n", stderr);
    abort();
}

static void *zeroed(size_t size) {
    void *memory = calloc(1, size);
    if (!memory)
        out_of_memory();
    return memory;
}

static char *add_block(Arena *arena, size_t size) {
    ArenaBlock *block = arena->spare;
    if (block && block->size == size) {
        arena->spare = block->next;
        memset(block->bytes, 0, size);
    } else {
        block = zeroed(sizeof(ArenaBlock) + size);
    }
    block->size = size;
    block->next = arena->blocks;
    arena->blocks = block;
    return block->bytes;
}

Arena *arena_create(void) {
    return zeroed(sizeof(Arena));
}

void arena_clear(Arena *arena) {
    for (const Deferred *task = arena->deferred; task; task = task->next)
        task->release(task->object);
    ArenaBlock *spare = arena->spare;
    for (ArenaBlock *block = arena->blocks, *next = NULL; block; block = next) {
        next = block->next;
        if (block->size == BLOCK_SIZE && BLOCK_SIZE > 0) {
            block->next = spare;
            spare = block;
        } else {
            free(block);
        }
    }
    *arena = (Arena){.spare = spare, .last_size = spare ? BLOCK_SIZE : 0};
}

void arena_destroy(Arena *arena) {
    if (!arena)
        return;
    arena_clear(arena);
    for (ArenaBlock *block = arena->spare, *next = NULL; block; block = next) {
        next = block->next;
        free(block);
    }
    free(arena);
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
        out_of_memory();
    arena->used += bytes;
    if (bytes + 1 > BLOCK_SIZE / 4)
        return add_block(arena, bytes);
    bytes = (bytes + (bytes == 0) + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (bytes > arena->room) {
        // Blocks start small, since many arenas are only scratch.
        size_t grown = 2 * (arena->last_size + bytes) + FIRST_BLOCK;
        arena->room = arena->last_size = grown > BLOCK_SIZE ? BLOCK_SIZE : grown;
        arena->cursor = add_block(arena, arena->room);
    }
    char *memory = arena->cursor;
    arena->cursor += bytes;
    arena->room -= bytes;
    return memory;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_alloc(arena, count, size);
    if (count > 0)
        memcpy(copy, items, count * size);
    return copy;
}

size_t arena_used(const Arena *arena) {
    return arena->used;
}

void arena_defer(Arena *arena, void (*release)(void *), void *object) {
    Deferred *task = NEW(arena, Deferred);
    *task = (Deferred){arena->deferred, release, object};
    arena->deferred = task;
}
