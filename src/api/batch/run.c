// Runs a batch's studies side by side. Each has an arena of its own, which goes when it is saved.
#include "api/batch/batch.h"

#include "api/outputs.h"
#include "platform/path.h"
#include "platform/thread.h"

enum { MOST_WORKERS = 64 };

typedef struct {
    const CaudalProject *base;
    Str folder;
    const Fonts *fonts;
    Localities localities;
    CaudalProgress progress;
    Lock *lock; // guards the rest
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

static void take_results(Locality *locality, const Study *study) {
    const Ledger *ledger = study->ledger;
    locality->people = value_of(study->people);
    locality->cost = value_of(study->cost);
    locality->currency = project_currency(ledger->units);
    locality->failures = count_checks(ledger, VERDICT_FAIL);
    locality->warnings = count_checks(ledger, VERDICT_WARNING);
    locality->remarks = failed_checks(ledger);
}

static void generate_one(const Queue *queue, Locality *locality, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    Str folder = path_join(arena, queue->folder, locality->name);
    if (disk_own_kind(arena, folder) == DISK_LINK) {
        diag_error(diagnostics, (Span){0}, "«%.*s» es un enlace a otra carpeta", SV(folder));
        diag_hint(diagnostics, "bórrelo, o elija otra carpeta con -o");
        return;
    }
    StudyRequest request = queue->base->request;
    request.overrides.capacity = request.overrides.count;
    VEC_EACH (i, locality->overrides)
        VEC_PUSH(arena, request.overrides, locality->overrides.items[i]);
    const Study *study = study_run(arena, diagnostics, request);
    Rendition rendition = {.study = study, .fonts = queue->fonts, .attach = queue->base->attach};
    if (diagnostics->errors > 0 || !rendition_draft(&rendition, S("")))
        return;
    Outputs outputs = render_outputs(&rendition, NULL);
    if (diagnostics->errors > 0 || !save_outputs(diagnostics, folder, outputs, study->files))
        return;
    remove_stale_outputs(arena, folder, outputs, study->files);
    take_results(locality, study);
}

static Locality *take_next(Queue *queue) {
    lock_take(queue->lock);
    Locality *next =
        queue->next < queue->localities.count ? &queue->localities.items[queue->next++] : NULL;
    lock_release(queue->lock);
    return next;
}

static void finish(Queue *queue, Locality *locality, const Diagnostics *diagnostics) {
    locality->bad |= diagnostics->errors > 0;
    Str remarks = diagnostics->errors > 0 ? first_error(diagnostics) : locality->remarks;
    Str messages = diag_render(diagnostics);
    lock_take(queue->lock);
    locality->remarks = str_copy(queue->arena, remarks);
    locality->messages = str_copy(queue->arena, messages);
    queue->done++;
    if (queue->progress.report)
        queue->progress.report(queue->progress.context, queue->done, queue->localities.count);
    lock_release(queue->lock);
}

static void work(void *context) {
    Queue *queue = context;
    for (Locality *locality = take_next(queue); locality; locality = take_next(queue)) {
        if (atomic_load(queue->base->request.cancel)) {
            locality->bad = true;
            locality->remarks = S("se canceló el lote");
            continue;
        }
        Diagnostics diagnostics = {arena_create()};
        if (!locality->bad)
            generate_one(queue, locality, &diagnostics);
        finish(queue, locality, &diagnostics);
        arena_destroy(diagnostics.arena);
    }
}

void batch_run(const CaudalProject *base, Str folder, Localities localities,
               CaudalProgress progress) {
    Arena *own = arena_create(); // the session's is the workers', from the moment that one starts
    Queue queue = {.base = base,
                   .folder = folder,
                   .fonts = base->session->fonts,
                   .localities = localities,
                   .progress = progress,
                   .lock = lock_create(own),
                   .arena = base->session->arena};
    size_t width = threads_worth(localities.count, MOST_WORKERS);
    Thread **threads = NEW_ARRAY(own, Thread *, width);
    for (size_t i = 1; i < width; i++)
        threads[i] = thread_start(own, work, &queue);
    work(&queue);
    for (size_t i = 1; i < width; i++)
        thread_wait(threads[i]);
    arena_destroy(own);
}
