#include "support/fuzzing.h"

#include "design/inp/inp.h"
#include "hydraulics/network/solver.h"
#include "input/archive.h"
#include "input/encoding.h"
#include "input/section/profile.h"
#include "ledger/expr.h"
#include "study/study.h"
#include "template/template.h"

#include <stdlib.h>
#include <zip.h>

static const char *path_of(Diagnostics *diagnostics, Folders folders, const char *name) {
    return str_format(diagnostics->arena, "%.*s/%s", SV(folders.project), name).data;
}

static void put(Diagnostics *diagnostics, Folders folders, const char *name, Str bytes) {
    const char *path = path_of(diagnostics, folders, name);
    remove(path);
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(bytes.data, 1, bytes.size, file) != bytes.size || fclose(file) != 0)
        abort();
}

static const Source *as_text(Diagnostics *diagnostics, Str bytes) {
    return source_decode(diagnostics, S("entrada"), bytes, (Span){0});
}

static void feed_quantity(Diagnostics *diagnostics, Folders folders, Str bytes) {
    static const char *const WANTED[] = {NULL, "l/s", "progresiva", "%", "mca", "¤/m³"};
    (void)folders;
    const Source *source = as_text(diagnostics, bytes);
    Units units = {diagnostics->arena};
    for (size_t i = 0; source && i < COUNT_OF(WANTED); i++) {
        QuantityRule rule = {WANTED[i] ? unit_of(&units, WANTED[i]) : NULL,
                             .mark = (DecimalMark)(i % 3)};
        Quantity quantity = {0};
        if (quantity_read(&units, source->text, rule, &quantity, diagnostics,
                          span_of(source, source->text)))
            unit_kind(&units, quantity.unit);
    }
}

static void feed_formula(Diagnostics *diagnostics, Folders folders, Str bytes) {
    (void)folders;
    const Source *source = as_text(diagnostics, bytes);
    Units units = {diagnostics->arena};
    Strs names = {0};
    const Expr *tree = source ? expr_parse(&units, source->text, span_of(source, source->text),
                                           &names, diagnostics)
                              : NULL;
    Value *operands = NEW_ARRAY(diagnostics->arena, Value, names.count), result = {0};
    VEC_EACH (i, names)
        operands[i] = (Value){2.5 - (double)i, {.power = {[DIM_LENGTH] = (int)(i % 2)}}};
    Str problem = {0};
    for (int mode = EVAL_DIMENSIONED; tree && mode <= EVAL_DECIMAL; mode++)
        expr_evaluate(&units, tree, operands, (EvalMode)mode, &result, &problem);
}

static Study *run_study(Diagnostics *diagnostics, Folders folders, Str yaml) {
    put(diagnostics, folders, "proyecto.yaml", yaml);
    return study_run(diagnostics->arena, diagnostics, (StudyRequest){folders, S("proyecto.yaml")});
}

static void feed_project(Diagnostics *diagnostics, Folders folders, Str bytes) {
    run_study(diagnostics, folders, bytes);
}

static const Key COLUMNS[] = {
    {"item", KEY_TEXT, "Ítem"},
    {"", KEY_INCLUDE, .keys = PROFILE_COLUMNS},
    {"anio", KEY_WHOLE, "Año"},
    {"fecha", KEY_DATE, "Fecha"},
    {"activo", KEY_FLAG, "Activo"},
    {"precio", KEY_QUANTITY, "Precio", .unit = "¤"},
    {0},
};

static void read_stored_table(Diagnostics *diagnostics, Folders folders) {
    static const Key KEYS[] = {{"perfil", KEY_TABLE, "Perfil", .keys = COLUMNS, .survey = true},
                               {0}};
    Arena *arena = diagnostics->arena;
    Reader reader = {ledger_create(arena, diagnostics), files_create(arena, diagnostics, folders)};
    const Node *node = yaml_read(arena, diagnostics, as_text(diagnostics, S("perfil: tabla")));
    profile_read(
        section_read(&reader, node, KEYS, scope_create(reader.ledger, S("x"), S(""), (Span){0})),
        "perfil");
}

static void feed_table(Diagnostics *diagnostics, Folders folders, Str bytes) {
    put(diagnostics, folders, "tabla", bytes);
    read_stored_table(diagnostics, folders);
}

// Checksums would hide a workbook's XML from the fuzzer, so an input that is no zip is taken as
// the parts of one, set apart by form feeds.
static void feed_workbook(Diagnostics *diagnostics, Folders folders, Str bytes) {
    static const char *const PARTS[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/styles.xml", "xl/strings.xml", "xl/sheet.xml"};
    if (is_archive(bytes)) {
        feed_table(diagnostics, folders, bytes);
        return;
    }
    zip_t *zip = zip_open(path_of(diagnostics, folders, "tabla"), ZIP_CREATE | ZIP_TRUNCATE, NULL);
    for (size_t i = 0; zip && i < COUNT_OF(PARTS); i++) {
        Str part = str_cut(&bytes, '\f');
        zip_file_add(zip, PARTS[i], zip_source_buffer(zip, part.data, part.size, 0), 0);
        zip_set_file_compression(zip, i, ZIP_CM_STORE, 0);
    }
    if (!zip || zip_close(zip) != 0)
        abort();
    read_stored_table(diagnostics, folders);
}

static void feed_template(Diagnostics *diagnostics, Folders folders, Str bytes) {
    put(diagnostics, folders, "plantilla.md", bytes);
    const Study *study =
        run_study(diagnostics, folders,
                  S("formato: 1\nproyecto: {nombre: A*b, fecha: 2026-01-15}\n"
                    "poblacion: {habitantes: 500, periodo: 2 años, crecimiento: {tasa: 2 %}}\n"));
    if (diagnostics->errors > 0)
        abort();
    template_expand(study->ledger, study->files, S("plantilla.md"), (Span){0});
}

static void feed_network(Diagnostics *diagnostics, Folders folders, Str bytes) {
    (void)folders;
    const Source *source = as_text(diagnostics, bytes);
    const Network *network = source ? inp_read(diagnostics->arena, diagnostics, source) : NULL;
    if (!network)
        return;
    NetSolver *solver = network_solver(diagnostics->arena, network);
    network_solve(solver);
    network_diagnose(solver, S(""), true, diagnostics);
}

// GPX and KML go through the table reader too, each from its own corpus.
const FuzzTarget FUZZ_TARGETS[] = {
    {"quantity", feed_quantity}, {"formula", feed_formula},
    {"project", feed_project},   {"table", feed_table},
    {"xlsx", feed_workbook},     {"gpx", feed_table},
    {"kml", feed_table},         {"template", feed_template},
    {"inp", feed_network},       {0},
};

void fuzz_once(const FuzzTarget *target, Folders folders, Str bytes) {
    Diagnostics diagnostics = {arena_create()};
    target->feed(&diagnostics, folders, bytes);
    diag_render(&diagnostics);
    arena_destroy(diagnostics.arena);
}
