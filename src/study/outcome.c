#include "study/outcome.h"

#include "ledger/check.h"

#include <math.h>
#include <pthread.h>
#include <unistd.h>

enum { MOST_WORKERS = 4, WORKER_STACK = 8 << 20 };

// It takes every `step`th outcome from `first` on, and touches nothing of the main study's.
typedef struct {
    Arena *arena; // for what outlives each rerun
    const Currency *currency;
    Outcome *outcomes;
    Strs *files; // by outcome
    size_t first, step, count;
    pthread_t thread;
    bool threaded;
} Worker;

const char *result_name(Result result) {
    static const char *const NAMES[RESULT_COUNT] = {"inversion", "costo_anual", "costo_actual",
                                                    "van",       "tir",         "tarifa"};
    return NAMES[result];
}

Ref result_of(const Ledger *ledger, Result result) {
    return ledger_find(ledger, str_format(ledger->arena, "evaluacion.%s", result_name(result)));
}

static Str first_error(Arena *arena, const Diagnostics *diagnostics) {
    VEC_EACH (i, diagnostics->list) {
        const Diagnostic *diagnostic = &diagnostics->list.items[i];
        if (diagnostic->severity != SEVERITY_ERROR)
            continue;
        Str place = span_place(arena, diagnostic->span);
        Buffer text = {arena};
        buffer_format(&text, "%.*s%s%.*s", SV(place), place.size > 0 ? ": " : "",
                      SV(diagnostic->message));
        if (diagnostic->hint.size > 0)
            buffer_format(&text, " (%.*s)", SV(diagnostic->hint));
        return buffer_str(&text);
    }
    return S("");
}

static void run_again(const Worker *worker, Outcome *outcome, Strs *files) {
    Arena *arena = arena_create();
    Diagnostics diagnostics = {arena};
    outcome->request.rerun = true;
    const Study *rerun = study_run(arena, &diagnostics, outcome->request);
    outcome->failures = count_checks(rerun->ledger, VERDICT_FAIL);
    outcome->problem = first_error(worker->arena, &diagnostics);
    if (outcome->problem.size == 0 && project_currency(rerun->ledger->units) != worker->currency)
        outcome->problem = S("su moneda no es la de este proyecto");
    for (Result result = 0; result < RESULT_COUNT && outcome->problem.size == 0; result++)
        outcome->values[result] = value_of(result_of(rerun->ledger, result));
    VEC_EACH (i, rerun->files->read) {
        const FileRead *file = rerun->files->read.items[i];
        Str folder = file->root == ROOT_PROJECT ? outcome->folder : S("");
        VEC_PUSH(worker->arena, *files,
                 str_format(worker->arena, "%.*s%.*s", SV(folder), SV(file->name)));
    }
    arena_destroy(arena);
}

static void *work(void *context) {
    const Worker *worker = context;
    for (size_t i = worker->first; i < worker->count; i += worker->step) {
        Outcome *outcome = &worker->outcomes[i];
        for (Result result = 0; result < RESULT_COUNT; result++)
            outcome->values[result] = NAN;
        if (outcome->problem.size == 0)
            run_again(worker, outcome, &worker->files[i]);
    }
    return NULL;
}

static void release_arena(void *arena) {
    arena_destroy(arena);
}

// A worker whose thread cannot start is run in this one.
static void run_workers(Worker *workers, size_t count) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, WORKER_STACK);
    for (size_t i = 1; i < count; i++)
        workers[i].threaded = !pthread_create(&workers[i].thread, &attributes, work, &workers[i]);
    pthread_attr_destroy(&attributes);
    for (size_t i = 0; i < count; i++)
        if (workers[i].threaded)
            pthread_join(workers[i].thread, NULL);
        else
            work(&workers[i]);
}

void find_outcomes(const Study *study, Outcome *outcomes, size_t count) {
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
    size_t step = cores > MOST_WORKERS ? MOST_WORKERS : cores > 1 ? (size_t)cores : 1;
    step = count < step ? count : step;
    Strs *files = NEW_ARRAY(study->arena, Strs, count);
    Worker workers[MOST_WORKERS];
    for (size_t i = 0; i < step; i++) {
        workers[i] = (Worker){
            arena_create(), project_currency(study->ledger->units), outcomes, files, i, step,
            count};
        arena_defer(study->arena, release_arena, workers[i].arena);
    }
    run_workers(workers, step);
    for (size_t i = 0; i < count; i++)
        VEC_EACH (j, files[i])
            files_bytes(study->files, files[i].items[j], (Span){0});
}
