#include "study/outcome.h"

#include "ledger/check.h"
#include "platform/thread.h"

#include <math.h>

enum { MOST_WORKERS = 4 };

// It takes every `step`th outcome from `first` on, and changes nothing of the main study's.
typedef struct {
    Arena *arena; // for what outlives each rerun
    const Currency *currency;
    Outcome *outcomes;
    Strs *files; // by outcome
    size_t first, step, count;
    Thread *thread;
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

static void run_again(const Worker *worker, Arena *arena, Outcome *outcome, Strs *files) {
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
    arena_clear(arena);
}

static void work(void *context) {
    const Worker *worker = context;
    Arena *scratch = arena_create();
    for (size_t i = worker->first; i < worker->count; i += worker->step) {
        Outcome *outcome = &worker->outcomes[i];
        for (Result result = 0; result < RESULT_COUNT; result++)
            outcome->values[result] = NAN;
        if (outcome->problem.size == 0)
            run_again(worker, scratch, outcome, &worker->files[i]);
    }
    arena_destroy(scratch);
}

static void release_arena(void *arena) {
    arena_destroy(arena);
}

void find_outcomes(const Study *study, Outcome *outcomes, size_t count) {
    size_t step = threads_worth(count, MOST_WORKERS);
    for (size_t i = 0; i < count; i++)
        outcomes[i].request.earlier = study;
    Strs *files = NEW_ARRAY(study->arena, Strs, count);
    Worker *workers = NEW_ARRAY(study->arena, Worker, step);
    for (size_t i = 0; i < step; i++) {
        workers[i] = (Worker){
            arena_create(), project_currency(study->ledger->units), outcomes, files, i, step,
            count};
        arena_defer(study->arena, release_arena, workers[i].arena);
    }
    for (size_t i = 1; i < step; i++)
        workers[i].thread = thread_start(study->arena, work, &workers[i]);
    work(&workers[0]);
    for (size_t i = 1; i < step; i++)
        thread_wait(workers[i].thread);
    for (size_t i = 0; i < count; i++)
        VEC_EACH (j, files[i])
            files_bytes(study->files, files[i].items[j], (Span){0});
}
