// The commands of the program, and what each is given.
#pragma once

#include "api/caudal.h"

typedef enum { STATUS_DONE = 0, STATUS_FINDINGS = 1, STATUS_BAD_INPUT = 2 } Status;

typedef struct {
    const char *name;  // "--fijar"
    const char *value; // "ID=VALOR"; NULL for a flag
    const char *help;
    const char *alias; // "-o"
} Option;

typedef struct {
    const Option *option;
    const char *value;
} GivenOption;

// Standard output, which is held back so that it follows the messages.
typedef struct {
    char *bytes;
    size_t size, capacity;
} Printout;

typedef struct {
    CaudalSession *session; // any error in it makes the status 2
    const char **operands;
    size_t operand_count;
    GivenOption *options;
    size_t option_count;
    Printout out;
} Invocation;

enum { MOST_OPTIONS = 8 };

typedef struct {
    const char *name;
    const char *operands; // "PROYECTO [ID]"
    size_t fewest, most;  // of them
    const char *summary;  // one line
    const char *details;  // a paragraph, or NULL
    const Option *options[MOST_OPTIONS];
    Status (*run)(Invocation *call);
    bool errors_as_json; // with --json, after an error it prints the diagnostics and nothing else
} Command;

extern const Command GENERATE_COMMAND, REVIEW_COMMAND, NEW_COMMAND, EXPLAIN_COMMAND, AUDIT_COMMAND,
    COMPARE_COMMAND, BATCH_COMMAND, NETWORK_COMMAND, HELP_COMMAND;
extern const Command *const COMMANDS[]; // ends with NULL

// Options that several commands take.
extern const Option OUTPUT_OPTION, JSON_OPTION, FIX_OPTION, TEMPLATES_OPTION, DOCUMENT_OPTION;

CaudalTexts command_names(CaudalSession *session);
const char *command_help(CaudalSession *session, const Command *command);
// Parses the arguments that follow the program's name, and runs the command.
Status command_run(Invocation *call, CaudalTexts arguments);

bool has_option(const Invocation *call, const Option *option);
const char *option_value(const Invocation *call, const Option *option); // the last given, or NULL

// A folder or its file, with the call's --fijar and --documento.
CaudalProject *open_project(Invocation *call, const char *path);
// Runs it, saves its outputs, and says what they are.
Status generate_outputs(Invocation *call, CaudalProject *project, const char *folder);

void print_bytes(Invocation *call, const char *bytes, size_t size);
void print_text(Invocation *call, const char *text); // nothing for NULL
#define print(call, ...) print_text(call, caudal_text((call)->session, __VA_ARGS__))
void print_paths(Invocation *call, CaudalTexts paths); // unless they would follow JSON
