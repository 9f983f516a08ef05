// The table of a study's outputs. A new format is one row of it.
#include "api/outputs.h"

#include "api/signature.h"
#include "figures/figures.h"
#include "output/dxf/dxf.h"
#include "output/inp/inp.h"
#include "output/json/results.h"
#include "output/pdf/pdf.h"
#include "output/xlsx/workbooks.h"
#include "platform/path.h"
#include "study/provenance.h"

bool rendition_draft(Rendition *rendition, Str document) {
    const Study *study = rendition->study;
    Span span = {0};
    if (document.size == 0) {
        document = input_text(study->project, "documento");
        span = input_span(study->project, "documento");
    }
    DiagnosticCode stage = diag_stage(study->diagnostics, DIAG_TEMPLATE);
    Draft *draft = template_expand(study->ledger, study->files, document, span);
    diag_stage(study->diagnostics, stage);
    if (!draft || study->diagnostics->errors > 0)
        return false;
    publish_provenance(study);
    rendition->draft = draft;
    return true;
}

Str render_report(const Rendition *rendition) {
    const Study *study = rendition->study;
    Str attachment = rendition->attach ? project_archive(study) : S("");
    const Document *document = template_build(rendition->draft, fonts_metrics(rendition->fonts));
    if (!document || ledger_cancelled(study->ledger) || study->diagnostics->errors > 0)
        return S("");
    return pdf_render(study->arena, document, rendition->fonts, attachment, study->diagnostics);
}

static Str render_results(const Rendition *rendition) {
    return results_json(rendition->study->ledger);
}

static Str render_model(const Rendition *rendition) {
    const Ledger *ledger = rendition->study->ledger;
    const Network *model = ledger_attachment(ledger, S(SYSTEM_MODEL_ID), NETWORK_ATTACHMENT);
    return model ? inp_write(ledger->arena, model) : S("");
}

static Outputs render_sheets(const Rendition *rendition) {
    const Ledger *ledger = rendition->study->ledger;
    Arena *arena = ledger->arena;
    FigureStyle style = {.metrics = fonts_metrics(rendition->fonts), .numbers = ledger->style};
    DrawingSheets sheets = figure_sheets(arena, ledger, &style);
    Outputs files = {0};
    VEC_EACH (i, sheets)
        add_output(arena, &files, sheets.items[i].name, dxf_write(arena, &sheets.items[i]));
    return files;
}

typedef struct {
    CaudalFormat shown;
    // One of these three. Each gives nothing where the study has nothing for it.
    Str (*file)(const Rendition *rendition);
    Outputs (*files)(const Rendition *rendition); // their names stand for the «*» of the format's
    PendingBook *(*book)(const Ledger *ledger);
    bool fonts;
    // Of a format that a study may lack: whether this program wrote such a file.
    bool (*is_ours)(Arena *arena, Str bytes);
} OutputFormat;

#define XLSX "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

// In the order in which they are listed.
static const OutputFormat FORMATS[] = {
    {{"informe.pdf", "Informe", "application/pdf"}, .file = render_report, .fonts = true},
    {{"calculos.xlsx", "Libro de cálculos", XLSX},
     .book = calculations_workbook,
     .is_ours = is_our_workbook},
    {{"metrados.xlsx", "Metrados", XLSX}, .book = take_off_workbook, .is_ours = is_our_workbook},
    {{"presupuesto.xlsx", "Presupuesto", XLSX},
     .book = budget_workbook,
     .is_ours = is_our_workbook},
    {{"resultados.json", "Resultados", "application/json"}, .file = render_results},
    {{"red.inp", "Modelo de EPANET", "text/plain"}, .file = render_model, .is_ours = is_our_text},
    {{"planos/*.dxf", "Planos", "image/vnd.dxf"},
     .files = render_sheets,
     .fonts = true,
     .is_ours = is_our_text},
};

enum { FORMAT_COUNT = COUNT_OF(FORMATS) };

const CaudalFormat *caudal_format(size_t index) {
    return index < FORMAT_COUNT ? &FORMATS[index].shown : NULL;
}

static bool is_asked(size_t index, const char *format) {
    return !format || str_is(str_from(format), FORMATS[index].shown.name);
}

bool needs_fonts(const char *format) {
    for (size_t i = 0; i < FORMAT_COUNT; i++)
        if (is_asked(i, format) && FORMATS[i].fonts)
            return true;
    return false;
}

static bool check_format(Diagnostics *diagnostics, const char *format) {
    Strs names = {0};
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (is_asked(i, format))
            return true;
        VEC_PUSH(diagnostics->arena, names, str_from(FORMATS[i].shown.name));
    }
    diag_error(diagnostics, (Span){0}, "no existe la salida «%s»", format);
    diag_code(diagnostics, DIAG_USAGE);
    diag_suggest(diagnostics, str_from(format), names);
    return false;
}

static Outputs *make(const Rendition *rendition, const OutputFormat *format, PendingBook *book) {
    Arena *arena = rendition->study->arena;
    Outputs *made = NEW(arena, Outputs);
    Str name = str_from(format->shown.name);
    if (format->book) { // even after a cancel, since it is being written
        add_output(arena, made, name, workbook_bytes(book));
        return made;
    }
    if (ledger_cancelled(rendition->study->ledger))
        return made;
    if (format->file) {
        add_output(arena, made, name, format->file(rendition));
        return made;
    }
    *made = format->files(rendition);
    Str ending = name, start = str_cut(&ending, '*');
    VEC_EACH (i, *made)
        made->items[i].name =
            str_format(arena, "%.*s%.*s%.*s", SV(start), SV(made->items[i].name), SV(ending));
    return made;
}

Outputs render_outputs(Rendition *rendition, const char *format) {
    const Study *study = rendition->study;
    Outputs all = {0};
    if (!check_format(study->diagnostics, format))
        return all;
    if (!rendition->made)
        rendition->made = NEW_ARRAY(study->arena, Outputs *, FORMAT_COUNT);
    // Workbooks are zipped while the rest is made. The last is the largest, so it starts first.
    PendingBook *books[FORMAT_COUNT] = {0};
    for (size_t i = FORMAT_COUNT; i-- > 0;)
        if (is_asked(i, format) && FORMATS[i].book && !rendition->made[i])
            books[i] = FORMATS[i].book(study->ledger);
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (!is_asked(i, format))
            continue;
        if (!rendition->made[i])
            rendition->made[i] = make(rendition, &FORMATS[i], books[i]);
        VEC_EACH (j, *rendition->made[i])
            VEC_PUSH(study->arena, all, rendition->made[i]->items[j]);
    }
    return all;
}

// The names that files of this format may have in `folder`.
static Strs names_in(Arena *arena, Str folder, const OutputFormat *format) {
    Str pattern = str_from(format->shown.name);
    Strs names = {0};
    if (!format->files) {
        VEC_PUSH(arena, names, pattern);
        return names;
    }
    Str subfolder = path_folder(pattern), ending = path_name(pattern);
    Str start = str_cut(&ending, '*');
    Strs found = disk_list(arena, path_join(arena, folder, subfolder));
    VEC_EACH (i, found)
        if (str_starts_with(found.items[i], start) && str_ends_with(found.items[i], ending))
            VEC_PUSH(arena, names, path_join(arena, subfolder, found.items[i]));
    return names;
}

static bool is_ours(const OutputFormat *format, Str path) {
    Arena *scratch = arena_create(); // a file cannot be removed while it is mapped
    bool ours = format->is_ours(scratch, disk_map(scratch, path));
    arena_destroy(scratch);
    return ours;
}

void remove_stale_outputs(Arena *arena, Str folder, Outputs outputs, const Files *inputs) {
    for (const OutputFormat *format = FORMATS; format < FORMATS + FORMAT_COUNT; format++) {
        Strs names = format->is_ours ? names_in(arena, folder, format) : (Strs){0};
        VEC_EACH (i, names) {
            Str path = path_join(arena, folder, names.items[i]);
            if (!memory_files_find(outputs, names.items[i]) && is_ours(format, path) &&
                !is_input(arena, inputs, path))
                disk_remove(arena, path);
        }
    }
}
