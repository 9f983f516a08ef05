// Functions that run beside their caller, and the locks that guard what they share.
#pragma once

#include "base/arena.h"

typedef struct Thread Thread;
typedef struct Lock Lock;

// `run` has a stack of 8 MB, and must not touch `arena`. Where no thread can be had, it has run by
// the time that this returns. Wait for each thread before its arena goes.
Thread *thread_start(Arena *arena, void (*run)(void *context), void *context);
void thread_wait(Thread *thread); // NULL, or one already waited for, is harmless
// How many of `jobs` are worth running at once: one a processor, up to `most`, and at least one.
size_t threads_worth(size_t jobs, size_t most);

// It lives as long as `arena`. A thread must not take one that it holds.
Lock *lock_create(Arena *arena);
void lock_take(Lock *lock);
void lock_release(Lock *lock);

// Between these two, a library may call gmtime, whose one buffer all threads share. Other threads
// that want it wait, on a system where they must.
void calendar_take(void);
void calendar_release(void);
