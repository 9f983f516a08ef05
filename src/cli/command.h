// The commands of the program, and what each is given.
#pragma once

#include "study/study.h"

typedef enum { STATUS_DONE = 0, STATUS_FINDINGS = 1, STATUS_BAD_INPUT = 2 } Status;

typedef struct {
    const char *name;  // "--fijar"
    const char *value; // "ID=VALOR"; NULL for a flag
    const char *help;
    const char *alias; // "-o"
} Option;

typedef struct {
    const Option *option;
    Str value;
} GivenOption;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics; // printed when the command ends; any error makes the status 2
    Buffer out;               // standard output, written when the command ends
    Str share;                // the folder that holds templates/ and fonts/
    Strs operands;
    VEC(GivenOption) options;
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
} Command;

extern const Command GENERATE_COMMAND, REVIEW_COMMAND, NEW_COMMAND, EXPLAIN_COMMAND, AUDIT_COMMAND,
    COMPARE_COMMAND, BATCH_COMMAND, NETWORK_COMMAND, HELP_COMMAND;
extern const Command *const COMMANDS[]; // ends with NULL

// Options that several commands take.
extern const Option OUTPUT_OPTION, JSON_OPTION, FIX_OPTION, TEMPLATES_OPTION, DOCUMENT_OPTION;

bool has_option(const Invocation *call, const Option *option);
Str option_value(const Invocation *call, const Option *option); // the last one given, or empty

const Command *command_find(Str name); // NULL when unknown
Str command_usage(Arena *arena, const Command *command);
void write_command_help(Buffer *out, const Command *command);
// Parses the arguments that follow the program's name, and runs the command.
Status command_run(Invocation *call, Strs arguments);

// --plantillas or CAUDAL_PLANTILLAS, and the program's own folder, beside `project`.
Folders folders_for(Invocation *call, Str project);
// For `project`, a folder or its file, with the call's --fijar and --plantillas. False after an
// error.
bool request_for(Invocation *call, Str project, StudyRequest *request);
// Runs that request. NULL after an error.
Study *open_study(Invocation *call, Str project);
// A text file named on the command line. NULL after an error.
const Source *read_argument(Invocation *call, Str path);
// The folder of such a file, opened so that tables can be read from it by `*name`.
Files *files_around(Invocation *call, Str path, Str *name);
