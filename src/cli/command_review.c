// caudal revisar
#include "cli/deliver.h"

#include "audit/claims.h"
#include "base/words.h"
#include "output/json/results.h"

static const Option CLAIMS_OPTION = {"--cifras", "ARCHIVO",
                                     "Escribe la tabla de cifras que se llena para «auditar»."};

static void write_checks(Buffer *out, const Ledger *ledger) {
    const Table *table = ledger_table(ledger, S("verificaciones"));
    size_t verdict = table_column_index(table, S("estado")),
           message = table_column_index(table, S("mensaje"));
    const Scope *owner = NULL;
    VEC_EACH (i, table->rows) {
        const Row *row = &table->rows.items[i];
        const Scope *top = scope_top(row->scope);
        if (!owner || !str_equal(owner->prefix, top->prefix))
            buffer_format(out, "%.*s\n", SV(top->title));
        owner = top;
        buffer_format(out, "  %-14.*s%.*s\n", SV(row->cells[verdict].text),
                      SV(row->cells[message].text));
    }
    if (ledger->checks.count == 0)
        buffer_add(out, S("El proyecto no tiene errores, ni nada que verificar.\n"));
    else
        buffer_format(out,
                      "\nCumplen: %zu. Advertencias: %zu. No cumplen: %zu. Sin verificar: %zu.\n",
                      count_checks(ledger, VERDICT_PASS), count_checks(ledger, VERDICT_WARNING),
                      count_checks(ledger, VERDICT_FAIL), count_checks(ledger, VERDICT_NOT_MADE));
}

// The file to write, or the line of the user's own template; a built-in one is not theirs to edit.
static Str place_of(const Study *study, const Gap *gap) {
    if (gap->file.size > 0)
        return gap->file;
    VEC_EACH (i, study->files->read) {
        const FileRead *file = study->files->read.items[i];
        if (file->root == ROOT_BUILT_IN && gap->span.source &&
            str_equal(file->name, gap->span.source->name))
            return study->request.file;
    }
    return span_place(study->arena, gap->span);
}

static void write_gaps(Buffer *out, const Study *study, const Draft *draft) {
    if (draft->gaps.count > 0)
        buffer_add(out, S("\nTextos por escribir\n"));
    VEC_EACH (i, draft->gaps) {
        const Gap *gap = &draft->gaps.items[i];
        Str place = place_of(study, gap);
        buffer_format(out, "  %.*s: %.*s\n", SV(place), SV(gap->request));
    }
}

// A table that someone has filled in must not be lost to a blank one.
static void write_blank_claims(Invocation *call, const Study *study, Str path) {
    Str name = {0};
    Files *files = files_around(call, path, &name);
    if (str_ends_with(lower_case(call->arena, name), S(".xlsx"))) {
        diag_error(call->diagnostics, (Span){0}, "la tabla de cifras se escribe como CSV");
        diag_hint(
            call->diagnostics,
            "llámela «cifras.csv»; Excel la abre, y «auditar» la lee también guardada como .xlsx");
        return;
    }
    Str blank = claims_blank(study->ledger);
    const Source *earlier = files_text_in(files, ROOT_PROJECT, name);
    if (earlier && earlier->text.size > 0 && !str_ends_with(blank, earlier->text)) {
        diag_error(call->diagnostics, (Span){0}, "«%.*s» ya existe", SV(path));
        diag_hint(call->diagnostics, "elija otro nombre, o borre antes ese archivo");
        return;
    }
    Outputs outputs = {0};
    add_output(call->arena, &outputs, name, blank);
    deliver(call, files->folders.project, outputs, study->files);
}

static Status review(Invocation *call) {
    const Study *study = open_study(call, call->operands.items[0]);
    const Draft *draft = study ? draft_report(study, S("")) : NULL;
    if (!draft)
        return STATUS_BAD_INPUT;
    if (has_option(call, &JSON_OPTION)) {
        buffer_add(&call->out, results_json(study->ledger));
    } else {
        write_checks(&call->out, study->ledger);
        write_gaps(&call->out, study, draft);
    }
    if (has_option(call, &CLAIMS_OPTION))
        write_blank_claims(call, study, option_value(call, &CLAIMS_OPTION));
    return count_checks(study->ledger, VERDICT_FAIL) > 0 ? STATUS_FINDINGS : STATUS_DONE;
}

const Command REVIEW_COMMAND = {
    "revisar",
    "PROYECTO",
    1,
    1,
    "Calcula el proyecto y lista sus verificaciones y lo que falta escribir.",
    "Termina con el estado 1 si alguna verificación no cumple. Con --json escribe lo mismo que\n"
    "resultados.json.",
    {&JSON_OPTION, &FIX_OPTION, &DOCUMENT_OPTION, &TEMPLATES_OPTION, &CLAIMS_OPTION},
    review};
