// A function that runs beside its caller. It must not touch the caller's arena.
#pragma once

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    pthread_t thread;
    bool running;
} Task;

// Where no thread can be had, the function has run by the time that this returns.
Task task_start(void *(*run)(void *), void *context);
void task_wait(Task *task);
// How many of `jobs` are worth running at once: one a core, and at least one.
size_t task_width(size_t jobs, size_t most);
