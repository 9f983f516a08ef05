#include "base/task.h"

#include <unistd.h>

// That of the main thread on Linux, which the limits on nesting count on.
enum { STACK_SIZE = 8 << 20 };

Task task_start(void *(*run)(void *), void *context) {
    Task task = {0};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    task.running = pthread_create(&task.thread, &attributes, run, context) == 0;
    pthread_attr_destroy(&attributes);
    if (!task.running)
        run(context);
    return task;
}

void task_wait(Task *task) {
    if (task->running)
        pthread_join(task->thread, NULL);
    task->running = false;
}

size_t task_width(size_t jobs, size_t most) {
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
    size_t width = jobs < most ? jobs : most;
    return cores < 1 || width < 1 ? 1 : (size_t)cores < width ? (size_t)cores : width;
}
