// From arguments to a command.
#include "cli/command.h"

const Command *const COMMANDS[] = {
    &GENERATE_COMMAND, &REVIEW_COMMAND, &NEW_COMMAND,     &EXPLAIN_COMMAND, &AUDIT_COMMAND,
    &COMPARE_COMMAND,  &BATCH_COMMAND,  &NETWORK_COMMAND, &HELP_COMMAND,    NULL};

const Option OUTPUT_OPTION = {"--salida", "CARPETA", "Carpeta en que se escriben los archivos.",
                              "-o"};
const Option JSON_OPTION = {"--json", NULL, "Escribe el resultado en JSON."};
const Option FIX_OPTION = {"--fijar", "ID=VALOR",
                           "Cambia un dato o adopta un valor; puede repetirse."};
const Option TEMPLATES_OPTION = {"--plantillas", "CARPETA",
                                 "Plantillas, normas y precios que sustituyen a los incluidos."};
const Option DOCUMENT_OPTION = {"--documento", "NOMBRE",
                                "memoria, monografia, expediente, una carpeta o un archivo .md."};

static const GivenOption *last_given(const Invocation *call, const Option *option) {
    for (size_t i = call->options.count; i-- > 0;)
        if (call->options.items[i].option == option)
            return &call->options.items[i];
    return NULL;
}

bool has_option(const Invocation *call, const Option *option) {
    return last_given(call, option) != NULL;
}

Str option_value(const Invocation *call, const Option *option) {
    const GivenOption *found = last_given(call, option);
    return found ? found->value : S("");
}

const Command *command_find(Str name) {
    for (const Command *const *command = COMMANDS; *command; command++)
        if (str_is(name, (*command)->name))
            return *command;
    return NULL;
}

static size_t option_count(const Command *command) {
    size_t count = 0;
    while (count < MOST_OPTIONS && command->options[count])
        count++;
    return count;
}

static Str spelled(Arena *arena, const char *name, const Option *option) {
    return str_format(arena, "%s%s%s", name, option->value ? " " : "",
                      option->value ? option->value : "");
}

Str command_usage(Arena *arena, const Command *command) {
    Buffer usage = {arena};
    buffer_format(&usage, "caudal %s %s", command->name, command->operands);
    for (size_t i = 0; i < option_count(command); i++) {
        const Option *option = command->options[i];
        Str text = spelled(arena, option->alias ? option->alias : option->name, option);
        buffer_format(&usage, " [%.*s]", SV(text));
    }
    return buffer_str(&usage);
}

void write_command_help(Buffer *out, const Command *command) {
    Str usage = command_usage(out->arena, command);
    buffer_format(out, "Uso: %.*s\n\n%s\n", SV(usage), command->summary);
    if (command->details)
        buffer_format(out, "\n%s\n", command->details);
    for (size_t i = 0; i < option_count(command); i++) {
        const Option *option = command->options[i];
        Str text = spelled(out->arena, option->name, option);
        if (option->alias)
            text = str_format(out->arena, "%s, %.*s", option->alias, SV(text));
        buffer_format(out, "%s  %-22.*s %s\n", i == 0 ? "\n" : "", SV(text), option->help);
    }
}

static const Option *find_option(Invocation *call, const Command *command, Str name) {
    Strs names = {0};
    for (size_t i = 0; i < option_count(command); i++) {
        const Option *option = command->options[i];
        if (str_is(name, option->name) || (option->alias && str_is(name, option->alias)))
            return option;
        VEC_PUSH(call->arena, names, str_from(option->name));
    }
    diag_error(call->diagnostics, (Span){0}, "«%s» no tiene la opción «%.*s»", command->name,
               SV(name));
    diag_suggest(call->diagnostics, name, names);
    return NULL;
}

// Reads the option at `*at`, written «--name value» or «--name=value».
static void read_option(Invocation *call, const Command *command, Strs arguments, size_t *at) {
    Str value = arguments.items[*at];
    Str name = str_cut(&value, '=');
    bool joined = name.size < arguments.items[*at].size;
    const Option *option = find_option(call, command, name);
    if (!option)
        return;
    if (option->value && !joined && *at + 1 < arguments.count)
        value = arguments.items[++*at];
    if (option->value ? value.size > 0 : !joined) {
        VEC_PUSH(call->arena, call->options, (GivenOption){option, value});
        return;
    }
    diag_error(call->diagnostics, (Span){0}, "«%.*s» %s", SV(name),
               option->value ? "necesita un valor" : "no lleva valor");
    Str usage = spelled(call->arena, option->name, option);
    diag_hint(call->diagnostics, "escriba «%.*s»", SV(usage));
}

static bool asks_for_help(Str argument) {
    return str_is(argument, "--help") || str_is(argument, "-h") || str_is(argument, "--ayuda");
}

static void check_operands(Invocation *call, const Command *command) {
    size_t count = call->operands.count;
    if (call->diagnostics->errors > 0 || (count >= command->fewest && count <= command->most))
        return;
    if (count > command->most)
        diag_error(call->diagnostics, (Span){0},
                   "sobra «%.*s»; lo que lleva espacios va entre comillas",
                   SV(call->operands.items[command->most]));
    else
        diag_error(call->diagnostics, (Span){0}, "«%s» necesita %s", command->name,
                   command->operands);
    Str usage = command_usage(call->arena, command);
    diag_hint(call->diagnostics, "%.*s", SV(usage));
}

static Status run_with(Invocation *call, const Command *command, Strs arguments) {
    bool only_operands = false;
    for (size_t i = 1; i < arguments.count; i++) {
        Str argument = arguments.items[i];
        if (only_operands || argument.size < 2 || argument.data[0] != '-') {
            VEC_PUSH(call->arena, call->operands, argument);
        } else if (asks_for_help(argument)) {
            write_command_help(&call->out, command);
            return STATUS_DONE;
        } else if (str_is(argument, "--")) {
            only_operands = true;
        } else {
            read_option(call, command, arguments, &i);
        }
    }
    check_operands(call, command);
    return call->diagnostics->errors > 0 ? STATUS_BAD_INPUT : command->run(call);
}

Status command_run(Invocation *call, Strs arguments) {
    Str name = arguments.count > 0 ? arguments.items[0] : S("");
    if (str_is(name, "--version")) {
        buffer_add(&call->out, S("caudal " CAUDAL_VERSION "\n"));
        return STATUS_DONE;
    }
    const Command *command = asks_for_help(name) ? &HELP_COMMAND : command_find(name);
    if (command)
        return run_with(call, command, arguments);
    Strs names = {0};
    for (const Command *const *known = COMMANDS; *known; known++)
        VEC_PUSH(call->arena, names, str_from((*known)->name));
    if (arguments.count == 0)
        diag_error(call->diagnostics, (Span){0}, "falta la orden; «caudal ayuda» las explica");
    else
        diag_error(call->diagnostics, (Span){0}, "no existe la orden «%.*s»", SV(name));
    diag_suggest(call->diagnostics, name, names);
    return STATUS_BAD_INPUT;
}
