// Runs a batch's studies side by side. Each has an arena of its own, which goes when it is saved.
#include "cli/batch/batch.h"

#include "base/task.h"
#include "cli/deliver.h"

#include <sys/stat.h>
#include <unistd.h>

enum { MOST_WORKERS = 64 };

typedef struct {
    StudyRequest base;
    Str folder;
    const Fonts *fonts;
    Localities localities;
    bool show_progress;
    pthread_mutex_t lock; // guards the rest
    Arena *arena;
    size_t next, done;
} Queue;

static Str failed_checks(const Ledger *ledger) {
    Strs messages = {0};
    VEC_EACH (i, ledger->checks)
        if (ledger->checks.items[i]->verdict == VERDICT_FAIL)
            VEC_PUSH(ledger->arena, messages, ledger->checks.items[i]->message);
    return str_join(ledger->arena, messages, S("\n"));
}

static Str first_error(const Diagnostics *diagnostics) {
    VEC_EACH (i, diagnostics->list)
        if (diagnostics->list.items[i].severity == SEVERITY_ERROR)
            return diagnostics->list.items[i].message;
    return S("");
}

static void take_results(Locality *locality, const Ledger *ledger) {
    locality->people = value_of(ledger_find(ledger, S("poblacion.total")));
    locality->cost = value_of(ledger_find(ledger, S("costos.total")));
    locality->currency = project_currency(ledger->units);
    locality->failures = count_checks(ledger, VERDICT_FAIL);
    locality->warnings = count_checks(ledger, VERDICT_WARNING);
    locality->remarks = failed_checks(ledger);
}

static void generate_one(const Queue *queue, Locality *locality, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    Str folder = str_format(arena, "%.*s/%.*s", SV(queue->folder), SV(locality->name));
    struct stat status;
    if (lstat(folder.data, &status) == 0 && S_ISLNK(status.st_mode)) {
        diag_error(diagnostics, (Span){0}, "«%.*s» es un enlace a otra carpeta", SV(folder));
        diag_hint(diagnostics, "bórrelo, o elija otra carpeta con -o");
        return;
    }
    StudyRequest request = queue->base;
    request.overrides.capacity = request.overrides.count;
    VEC_EACH (i, locality->overrides)
        VEC_PUSH(arena, request.overrides, locality->overrides.items[i]);
    const Study *study = study_run(arena, diagnostics, request);
    Draft *draft = diagnostics->errors == 0 ? draft_report(study, S("")) : NULL;
    if (!draft)
        return;
    Outputs outputs = render_outputs(study, draft, queue->fonts, false);
    if (diagnostics->errors > 0 || !save_outputs(diagnostics, folder, outputs, study->files))
        return;
    remove_stale_outputs(arena, folder, outputs, study->files);
    take_results(locality, study->ledger);
}

static Locality *take_next(Queue *queue) {
    pthread_mutex_lock(&queue->lock);
    Locality *next =
        queue->next < queue->localities.count ? &queue->localities.items[queue->next++] : NULL;
    pthread_mutex_unlock(&queue->lock);
    return next;
}

static void finish(Queue *queue, Locality *locality, const Diagnostics *diagnostics) {
    locality->bad |= diagnostics->errors > 0;
    Str remarks = diagnostics->errors > 0 ? first_error(diagnostics) : locality->remarks;
    Str messages = diag_render(diagnostics);
    pthread_mutex_lock(&queue->lock);
    locality->remarks = str_copy(queue->arena, remarks);
    locality->messages = str_copy(queue->arena, messages);
    queue->done++;
    if (queue->show_progress)
        fprintf(stderr, "\r%zu de %zu estudios%s", queue->done, queue->localities.count,
                queue->done == queue->localities.count ? "\n" : "");
    pthread_mutex_unlock(&queue->lock);
}

static void *work(void *queue) {
    for (Locality *locality = take_next(queue); locality; locality = take_next(queue)) {
        Diagnostics diagnostics = {arena_create()};
        if (!locality->bad)
            generate_one(queue, locality, &diagnostics);
        finish(queue, locality, &diagnostics);
        arena_destroy(diagnostics.arena);
    }
    return NULL;
}

void batch_run(Invocation *call, StudyRequest base, Str folder, Localities localities) {
    Queue queue = {base,
                   folder,
                   open_fonts(call),
                   localities,
                   isatty(STDERR_FILENO),
                   PTHREAD_MUTEX_INITIALIZER,
                   call->arena};
    if (!queue.fonts)
        return;
    Task tasks[MOST_WORKERS];
    size_t width = task_width(localities.count, MOST_WORKERS);
    for (size_t i = 1; i < width; i++)
        tasks[i] = task_start(work, &queue);
    work(&queue);
    for (size_t i = 1; i < width; i++)
        task_wait(&tasks[i]);
}
