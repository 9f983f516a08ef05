// platform/thread.h on POSIX.
#include "platform/thread.h"

#include <pthread.h>
#include <stdbool.h>
#include <unistd.h>

// That of the main thread on Linux, which the limits on nesting count on.
enum { STACK_SIZE = 8 << 20 };

struct Thread {
    void (*run)(void *context);
    void *context;
    pthread_t handle;
    bool running;
};

struct Lock {
    pthread_mutex_t mutex;
};

static void *enter(void *started) {
    const Thread *thread = started;
    thread->run(thread->context);
    return NULL;
}

Thread *thread_start(Arena *arena, void (*run)(void *context), void *context) {
    Thread *thread = NEW(arena, Thread);
    *thread = (Thread){.run = run, .context = context};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    thread->running = pthread_create(&thread->handle, &attributes, enter, thread) == 0;
    pthread_attr_destroy(&attributes);
    if (!thread->running)
        run(context);
    return thread;
}

void thread_wait(Thread *thread) {
    if (!thread || !thread->running)
        return;
    pthread_join(thread->handle, NULL);
    thread->running = false;
}

size_t threads_worth(size_t jobs, size_t most) {
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    size_t wanted = jobs < most ? jobs : most;
    if (processors < 1 || wanted < 1)
        return 1;
    return (size_t)processors < wanted ? (size_t)processors : wanted;
}

static void destroy_lock(void *lock) {
    pthread_mutex_destroy(&((Lock *)lock)->mutex);
}

Lock *lock_create(Arena *arena) {
    Lock *lock = NEW(arena, Lock);
    pthread_mutex_init(&lock->mutex, NULL);
    arena_defer(arena, destroy_lock, lock);
    return lock;
}

void lock_take(Lock *lock) {
    pthread_mutex_lock(&lock->mutex);
}

void lock_release(Lock *lock) {
    pthread_mutex_unlock(&lock->mutex);
}

// What it guards is the C library's, and one to a process; so this is too.
static pthread_mutex_t calendar = PTHREAD_MUTEX_INITIALIZER;

void calendar_take(void) {
    pthread_mutex_lock(&calendar);
}

void calendar_release(void) {
    pthread_mutex_unlock(&calendar);
}
