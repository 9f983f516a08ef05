// A whole batch: reads its table, runs its rows, and saves their summary.
#include "api/batch/batch.h"

#include "api/save.h"

static CaudalBatch report_rows(CaudalSession *session, Localities localities) {
    Arena *arena = session->arena;
    CaudalBatchRow *rows = NEW_ARRAY(arena, CaudalBatchRow, localities.count);
    CaudalBatch batch = {.rows = rows, .count = localities.count, .summary = ""};
    bool cancelled = session_cancelled(session);
    VEC_EACH (i, localities) {
        const Locality *locality = &localities.items[i];
        rows[i] = (CaudalBatchRow){.name = str_cstr(arena, locality->name),
                                   .place = str_cstr(arena, span_place(arena, locality->span)),
                                   .generated = !locality->bad,
                                   .remarks = str_cstr(arena, locality->remarks),
                                   .messages = str_cstr(arena, locality->messages)};
        batch.generated += !locality->bad;
        // A fault of the row itself, which never ran, was reported as the table was read.
        if (locality->bad && locality->messages.size > 0 && !cancelled)
            diag_error(session->diagnostics, locality->span, "no se generó «%.*s»: %.*s",
                       SV(locality->name), SV(locality->remarks));
    }
    return batch;
}

CaudalBatch caudal_batch(CaudalProject *base, CaudalFile table, const char *folder,
                         CaudalProgress progress) {
    CaudalSession *session = base->session;
    Arena *arena = session->arena;
    Str place = taken_path(arena, folder);
    if (!session_sound(session) || !check_folder(session, place))
        return (CaudalBatch){.summary = ""};
    const Files *inputs = NULL;
    Localities localities = batch_read(session, table, &inputs);
    if (localities.count == 0 || !session_fonts(session))
        return (CaudalBatch){.summary = ""};
    batch_run(base, place, localities, progress);
    CaudalBatch batch = report_rows(session, localities);
    if (session_cancelled(session))
        return batch;
    Outputs outputs = {0};
    add_output(arena, &outputs, S(BATCH_SUMMARY), batch_summary(session, localities));
    if (outputs.count > 0 && save_outputs(session->diagnostics, place, outputs, inputs))
        batch.summary = caudal_text(session, "%.*s/" BATCH_SUMMARY, SV(place));
    return batch;
}
