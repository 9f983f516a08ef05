// The library: all that a client, such as the command line, may use. docs/library.md introduces it.
//
//   CaudalSession *session = caudal_begin();
//   CaudalStudy *study = caudal_run(caudal_open(session, "mi-proyecto", (CaudalFiles){0}));
//   if (study)
//       caudal_save(study, "mi-proyecto/salida");
//   fputs(caudal_diagnostics_text(session), stderr);
//   caudal_end(session);
//
// Memory.  A session owns every handle, text and list that comes from it, until caudal_end(). What
//          a call is given is copied, but for a registry. Running out of memory ends the process.
// Errors.  A call that fails adds a diagnostic, and gives NULL, false or an empty list. A session
//          is one job: after an error it runs, renders and saves nothing more. So a client that
//          recalculates begins a session each time.
// Threads. Sessions share nothing. Each is for one thread at a time, but for caudal_cancel().
// Text.    It is UTF-8, and Spanish where it is for people. A text in a struct is never NULL.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#ifdef __GNUC__
#define CAUDAL_PRINTF(index) __attribute__((format(printf, index, index + 1)))
#else
#define CAUDAL_PRINTF(index)
#endif

typedef struct CaudalSession CaudalSession;
typedef struct CaudalProject CaudalProject;
typedef struct CaudalStudy CaudalStudy;
typedef struct CaudalAudit CaudalAudit;
typedef struct CaudalComparison CaudalComparison;
typedef struct CaudalNetwork CaudalNetwork;
struct Registry; // design/registry.h

typedef struct {
    const char *const *items;
    size_t count;
} CaudalTexts;

typedef struct {
    const char *name; // within its folder, with "/": «planos/perfil-1.dxf»
    const void *bytes;
    size_t size;
} CaudalFile;

typedef struct {
    const CaudalFile *items;
    size_t count;
} CaudalFiles;

const char *caudal_version(void); // «1.0.0»

// ---- Sessions -----------------------------------------------------------------------------------

CaudalSession *caudal_begin(void);
void caudal_end(CaudalSession *session);
// From any thread, until the session ends. The work in hand, and any that follows, stops with the
// error «cancelado». Files are saved whole or not at all.
void caudal_cancel(CaudalSession *session);

// These three hold for what is opened afterwards.
// The folder with the program's templates/ and fonts/, if it is not the one beside the executable.
void caudal_set_share(CaudalSession *session, const char *folder);
// Templates, norms and prices that replace the built-in ones: a folder, files in memory, or those
// laid over it. `folder` may be NULL.
void caudal_set_templates(CaudalSession *session, const char *folder, CaudalFiles files);
// The types of component, in place of the built-in ones. It must outlive the session.
void caudal_set_registry(CaudalSession *session, const struct Registry *registry);

// ---- Diagnostics --------------------------------------------------------------------------------

typedef enum { CAUDAL_ERROR, CAUDAL_WARNING, CAUDAL_NOTE } CaudalSeverity;

typedef struct {
    const char *file;    // within the project, or «--fijar»; empty when it points nowhere
    size_t line, column; // from 1
    size_t size;         // in characters, as `column` is
} CaudalSpan;

typedef struct {
    CaudalSeverity severity;
    const char *code; // «clave_desconocida»; docs/input.md lists them, and the syntax of `key`
    const char *key;  // «sistema.linea.tramos[2].serie», or empty
    CaudalSpan span;
    size_t table_row;         // in a table file, as a spreadsheet numbers it; else 0
    const char *table_column; // the declared name of that cell's column, or empty
    const char *message, *hint;
} CaudalDiagnostic;

typedef struct {
    const CaudalDiagnostic *items;
    size_t count;
} CaudalDiagnostics;

bool caudal_failed(const CaudalSession *session);             // it has had an error
CaudalDiagnostics caudal_diagnostics(CaudalSession *session); // in the order in which they arose
const char *caudal_diagnostics_text(CaudalSession *session);  // for a terminal, with carets
const char *caudal_diagnostics_json(CaudalSession *session);  // {"diagnosticos": […]}

// A client's own message, with the code «uso». It starts in lower case, and has no final stop.
void caudal_report(CaudalSession *session, CaudalSeverity severity, const char *format, ...)
    CAUDAL_PRINTF(3);
// These two give the last message its hint: that text, or the option that was probably meant.
void caudal_hint(CaudalSession *session, const char *format, ...) CAUDAL_PRINTF(2);
void caudal_suggest(CaudalSession *session, const char *typed, CaudalTexts options);

// ---- Projects -----------------------------------------------------------------------------------

// `path` is a project's folder or its file, and `files` are laid over that folder. With a NULL
// `path` they are the whole project, «proyecto.yaml» among them. Never NULL, even after an error.
CaudalProject *caudal_open(CaudalSession *session, const char *path, CaudalFiles files);
const char *caudal_project_folder(const CaudalProject *project); // empty for one in memory

// «bomba.caudal=8 l/s» changes a datum or adopts a value. Of two for one id, the later wins.
void caudal_override(CaudalProject *project, const char *assignment);
// An override of the key «documento»: a built-in document, a folder or a .md file.
void caudal_set_document(CaudalProject *project, const char *name);
void caudal_clear_overrides(CaudalProject *project);
// Whether the report embeds every file that the study read, so that it can be made again.
void caudal_set_attachment(CaudalProject *project, bool attach);

// ---- Keys ---------------------------------------------------------------------------------------

typedef enum {
    CAUDAL_KEY_QUANTITY,
    CAUDAL_KEY_WHOLE,
    CAUDAL_KEY_TEXT,
    CAUDAL_KEY_CHOICE,
    CAUDAL_KEY_FLAG,
    CAUDAL_KEY_DATE,
    CAUDAL_KEY_FILE,
    CAUDAL_KEY_SECTION,
    CAUDAL_KEY_TABLE,
    CAUDAL_KEY_FREE, // a map whose names are the engineer's: «sistema», «criterios», «adoptado»
} CaudalKeyKind;

// What is used when a key is left out.
typedef enum {
    CAUDAL_DEFAULT_NONE,
    CAUDAL_DEFAULT_PROGRAM,
    CAUDAL_DEFAULT_ASSUMED, // the program's, and marked «supuesto» in the report
    CAUDAL_DEFAULT_NORM,    // the norm's, or the project's criterion that replaces it
    CAUDAL_DEFAULT_CALCULATED,
} CaudalDefaultOrigin;

typedef struct {
    CaudalDefaultOrigin origin;
    const char *text;   // as it would be typed; empty for none, or for a calculated one
    const char *source; // of the norm's
    bool verified;      // likewise
} CaudalDefault;

typedef struct {
    bool present, open; // an open end is not itself allowed
    double value;       // in the key's unit
} CaudalBound;

typedef struct {
    const char *name, *label;
} CaudalChoice;

typedef struct {
    const char *path;   // «sistema.linea.tramos[].longitud», where «[]» is any row
    const char *parent; // the path of its section, table or component; empty at the top
    const char *name, *label, *help, *symbol, *example;
    CaudalKeyKind kind;
    const char *unit; // empty for a pure number, or where any unit will do
    CaudalBound low, high;
    const CaudalChoice *choices;
    size_t choice_count;
    CaudalDefault by_default;
    bool many;        // it takes a list
    bool required;    // wherever its section is written
    bool advanced;    // not among the few of its section that an ordinary job fills in
    const char *when; // the sentence that says when it is of use; empty for always
    bool applies;     // that holds, and so do the conditions of the sections around it
    bool given;       // the project has it; false for a table's column
} CaudalKey;

typedef struct {
    const CaudalKey *items;
    size_t count;
} CaudalKeys;

// The keys of the project file, and then those of each of its components, with each section or
// table followed by its own. It needs no run, reports nothing, and serves a project with errors.
CaudalKeys caudal_keys(CaudalProject *project);
// Those that a new component `name` of that type would have. Empty for an unknown type.
CaudalKeys caudal_component_keys(CaudalProject *project, const char *type, const char *name);

typedef struct {
    const char *name, *label, *help;
    CaudalTexts feeders; // the types that may stand right upstream
} CaudalComponentType;

typedef struct {
    const CaudalComponentType *items;
    size_t count;
} CaudalComponentTypes;

CaudalComponentTypes caudal_component_types(CaudalSession *session);

// ---- Studies ------------------------------------------------------------------------------------

// Reads the project's files and calculates. NULL after an error; a check that fails is no error.
CaudalStudy *caudal_run(CaudalProject *project);

typedef struct {
    const char *id, *label, *symbol;
    double number;      // in `unit`; NaN for a text
    const char *unit;   // the one that the report shows it in
    const char *text;   // as the report shows it: «1.22 m/s»
    const char *origin; // as in resultados.json: «dato», «norma», «formula», «adoptado»…
    const char *source; // a citation, a solver's method, a choice's rule, an adoption's reason
    CaudalSpan span;    // of a datum, a norm's value or an adoption
    bool assumed;
} CaudalValue;

typedef struct {
    const CaudalValue *items;
    size_t count;
} CaudalValues;

CaudalValues caudal_values(CaudalStudy *study); // operands before their results
// `id` may also name a table's cell, «TABLE.COLUMN[ROW]». NULL, and no error, when it is absent.
const CaudalValue *caudal_value(CaudalStudy *study, const char *id);
// That value in `unit`. NaN when it is absent, a text, or of another dimension.
double caudal_number(CaudalStudy *study, const char *id, const char *unit);

typedef enum { CAUDAL_PASSED, CAUDAL_WARNED, CAUDAL_FAILED, CAUDAL_NOT_MADE } CaudalVerdict;

typedef struct {
    const char *id, *title;
    const char *owner, *owner_title; // its section or component
    CaudalVerdict verdict;
    const char *verdict_label;  // «No cumple»
    const char *value, *limits; // as shown; empty in a check that is no comparison
    const char *message, *source;
} CaudalCheck;

typedef struct {
    const CaudalCheck *items;
    size_t count;
} CaudalChecks;

CaudalChecks caudal_checks(CaudalStudy *study); // by owner, as the water runs
size_t caudal_count_checks(const CaudalStudy *study, CaudalVerdict verdict);

// Something that the engineer has yet to write.
typedef struct {
    const char *place; // the file to create, or the «file:line» to edit
    const char *request;
} CaudalGap;

typedef struct {
    const CaudalGap *items;
    size_t count;
} CaudalGaps;

// Reads the report's templates, and reports their faults. So does the first output to be rendered.
CaudalGaps caudal_gaps(CaudalStudy *study);

typedef enum { CAUDAL_ORIGINS, CAUDAL_USES } CaudalDirection;

// A tree, `levels` deep, of what a value comes from or of what follows from it. For the name of a
// section or a component, a list of its values. NULL after an error.
const char *caudal_explain(CaudalStudy *study, const char *id, CaudalDirection direction,
                           size_t levels);
const char *caudal_explain_owners(CaudalStudy *study); // a list of those names

// ---- Outputs ------------------------------------------------------------------------------------

typedef struct {
    const char *name; // its file, «informe.pdf»; or its files, «planos/*.dxf»
    const char *label, *media_type;
} CaudalFormat;

const CaudalFormat *caudal_format(size_t index); // NULL past the last

// The files of the format of that name, or with NULL, of every format. None where the study has
// nothing for it: a project with no costs has no budget.
CaudalFiles caudal_render(CaudalStudy *study, const char *format);
// Writes every output, all or none, and never over a file that the study read. It removes those
// that an earlier study left there and this one lacks. Gives the paths written.
CaudalTexts caudal_save(CaudalStudy *study, const char *folder);

// ---- Comparing and auditing ---------------------------------------------------------------------

// Of two studies of one session. Their templates count too, if either has read its own. NULL after
// an error.
CaudalComparison *caudal_compare(CaudalStudy *before, CaudalStudy *after);
// Unless `whole`, a long list gives only its greatest changes.
const char *caudal_comparison_text(const CaudalComparison *comparison, bool whole);
const char *caudal_comparison_json(const CaudalComparison *comparison);

// From here on, a lone CaudalFile with NULL `bytes` is the one on disk whose path is its `name`.

// The table of figures to fill in for an audit, as CSV. Saving never replaces one that has values.
const char *caudal_blank_claims(CaudalStudy *study);
CaudalTexts caudal_save_blank_claims(CaudalStudy *study, const char *path);
// Runs the project, and holds a document's figures against it (docs/audit.md). NULL after an error.
CaudalAudit *caudal_audit(CaudalProject *project, CaudalFile claims);
size_t caudal_audit_mismatches(const CaudalAudit *audit); // errors, and figures that inherit one
const char *caudal_audit_text(const CaudalAudit *audit);
const char *caudal_audit_json(const CaudalAudit *audit);
CaudalFiles caudal_audit_render(CaudalAudit *audit); // its report and its workbook
CaudalTexts caudal_audit_save(CaudalAudit *audit, const char *folder);

// ---- Batches ------------------------------------------------------------------------------------

// `report` may be NULL. It is called after each study, from any thread but from one at a time, and
// of this library it may call only caudal_cancel().
typedef struct {
    void (*report)(void *context, size_t done, size_t total);
    void *context;
} CaudalProgress;

typedef struct {
    const char *name;
    const char *place; // of its row: «localidades.csv:3»
    bool generated;
    const char *remarks;  // the checks that fail, or why it was not generated
    const char *messages; // its own diagnostics, as caudal_diagnostics_text() gives them
} CaudalBatchRow;

typedef struct {
    const CaudalBatchRow *rows;
    size_t count, generated;
    const char *summary; // the path of the workbook that ranks them; empty if it was not written
} CaudalBatch;

// Saves a study for each row of a table of overrides, in `folder`/NAME, using every core. A row
// that fails is an error, and the others go on. After a cancel, those already saved stay.
CaudalBatch caudal_batch(CaudalProject *base, CaudalFile table, const char *folder,
                         CaudalProgress progress);

// ---- EPANET models ------------------------------------------------------------------------------

// For text too long to be held in memory.
typedef struct {
    void (*write)(void *context, const char *bytes, size_t size);
    void *context;
} CaudalWriter;

// With `period` it is solved over its whole duration, and not at the start alone. NULL after an
// error.
CaudalNetwork *caudal_network_open(CaudalSession *session, CaudalFile model, bool period);
// Each of these two solves it. What has no valid solution is an error, and has no summary.
const char *caudal_network_summary(CaudalNetwork *network);
void caudal_network_json(CaudalNetwork *network, CaudalWriter writer);
CaudalProject *caudal_network_project(CaudalNetwork *network); // with it as the one component

// ---- New projects and help ----------------------------------------------------------------------

CaudalTexts caudal_starter_types(CaudalSession *session); // «bombeo», «gravedad»…
CaudalTexts caudal_norms(CaudalSession *session);
// The files of a commented example project, ready for caudal_open(). `norm` may be NULL.
CaudalFiles caudal_starter(CaudalSession *session, const char *type, const char *norm);
// Writes files that are not there yet, all or none. Gives their names.
CaudalTexts caudal_create(CaudalSession *session, const char *folder, CaudalFiles files);

// One of the client's commands, which the manual lists beside its own topics.
typedef struct {
    const char *name, *summary;
    const char *help; // its whole page
} CaudalCommand;

typedef struct {
    const CaudalCommand *items;
    size_t count;
} CaudalCommands;

typedef enum { CAUDAL_PLAIN, CAUDAL_MARKDOWN } CaudalMarkup;

// The page of a command, a topic, a section, a type of component, a norm or a key. With a NULL
// `topic`, the list of topics, or in Markdown the whole reference. Empty for an unknown topic,
// which is an error.
const char *caudal_help(CaudalSession *session, const char *topic, CaudalMarkup markup,
                        CaudalCommands commands);
const char *caudal_schema(CaudalSession *session); // the JSON Schema of proyecto.yaml

// ---- What ISO C does not give a client ----------------------------------------------------------

// For main() to call first. It readies the process, and gives the arguments that follow the
// program's name, in UTF-8.
CaudalTexts caudal_start_process(CaudalSession *session, int count, char *const *words);
const char *caudal_variable(CaudalSession *session, const char *name); // empty when unset
bool caudal_has_terminal(void);                                        // on standard error

// Zeroed memory, and texts, that last as long as the session.
void *caudal_allocate(CaudalSession *session, size_t count, size_t size);
const char *caudal_text(CaudalSession *session, const char *format, ...) CAUDAL_PRINTF(2);
const char *caudal_enumerate(CaudalSession *session, CaudalTexts items); // «a, b y c»
