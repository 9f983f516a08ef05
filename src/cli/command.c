// From arguments to a command.
#include "cli/command.h"

#include <string.h>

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

static bool is(const char *text, const char *other) {
    return other && strcmp(text, other) == 0;
}

CaudalTexts command_names(CaudalSession *session) {
    size_t count = sizeof COMMANDS / sizeof *COMMANDS - 1;
    const char **names = caudal_allocate(session, count, sizeof *names);
    for (size_t i = 0; i < count; i++)
        names[i] = COMMANDS[i]->name;
    return (CaudalTexts){names, count};
}

static size_t option_count(const Command *command) {
    size_t count = 0;
    while (count < MOST_OPTIONS && command->options[count])
        count++;
    return count;
}

static const char *spelled(CaudalSession *session, const char *name, const Option *option) {
    return option->value ? caudal_text(session, "%s %s", name, option->value) : name;
}

static const char *command_usage(CaudalSession *session, const Command *command) {
    const char *usage = caudal_text(session, "caudal %s %s", command->name, command->operands);
    for (size_t i = 0; i < option_count(command); i++) {
        const Option *option = command->options[i];
        usage = caudal_text(session, "%s [%s]", usage,
                            spelled(session, option->alias ? option->alias : option->name, option));
    }
    return usage;
}

const char *command_help(CaudalSession *session, const Command *command) {
    const char *help =
        caudal_text(session, "Uso: %s\n\n%s\n", command_usage(session, command), command->summary);
    if (command->details)
        help = caudal_text(session, "%s\n%s\n", help, command->details);
    for (size_t i = 0; i < option_count(command); i++) {
        const Option *option = command->options[i];
        const char *term = spelled(session, option->name, option);
        if (option->alias)
            term = caudal_text(session, "%s, %s", option->alias, term);
        help =
            caudal_text(session, "%s%s  %-22s %s\n", help, i == 0 ? "\n" : "", term, option->help);
    }
    return help;
}

static const Option *find_option(CaudalSession *session, const Command *command, const char *name) {
    const char *names[MOST_OPTIONS];
    for (size_t i = 0; i < option_count(command); i++) {
        const Option *option = command->options[i];
        if (is(name, option->name) || is(name, option->alias))
            return option;
        names[i] = option->name;
    }
    caudal_report(session, CAUDAL_ERROR, "«%s» no tiene la opción «%s»", command->name, name);
    caudal_suggest(session, name, (CaudalTexts){names, option_count(command)});
    return NULL;
}

// Reads the option at `*at`, written «--name value» or «--name=value».
static void read_option(Invocation *call, const Command *command, CaudalTexts arguments,
                        size_t *at) {
    CaudalSession *session = call->session;
    const char *typed = arguments.items[*at], *equals = strchr(typed, '=');
    const char *name = caudal_text(session, "%.*s", (int)strcspn(typed, "="), typed);
    const char *value = equals ? equals + 1 : "";
    const Option *option = find_option(session, command, name);
    if (!option)
        return;
    if (option->value && !equals && *at + 1 < arguments.count)
        value = arguments.items[++*at];
    if (option->value ? value[0] != '\0' : !equals) {
        call->options[call->option_count++] = (GivenOption){option, value};
        return;
    }
    caudal_report(session, CAUDAL_ERROR, "«%s» %s", name,
                  option->value ? "necesita un valor" : "no lleva valor");
    caudal_hint(session, "escriba «%s»", spelled(session, option->name, option));
}

static bool asks_for_help(const char *argument) {
    return is(argument, "--help") || is(argument, "-h") || is(argument, "--ayuda");
}

// False when they ask for the command's help.
static bool read_arguments(Invocation *call, const Command *command, CaudalTexts arguments) {
    call->operands = caudal_allocate(call->session, arguments.count, sizeof *call->operands);
    call->options = caudal_allocate(call->session, arguments.count, sizeof *call->options);
    bool only_operands = false;
    for (size_t i = 1; i < arguments.count; i++) {
        const char *argument = arguments.items[i];
        if (only_operands || argument[0] != '-' || argument[1] == '\0')
            call->operands[call->operand_count++] = argument;
        else if (asks_for_help(argument))
            return false;
        else if (is(argument, "--"))
            only_operands = true;
        else
            read_option(call, command, arguments, &i);
    }
    return true;
}

static void check_operands(Invocation *call, const Command *command) {
    CaudalSession *session = call->session;
    size_t count = call->operand_count;
    if (caudal_failed(session) || (count >= command->fewest && count <= command->most))
        return;
    if (count > command->most)
        caudal_report(session, CAUDAL_ERROR, "sobra «%s»; lo que lleva espacios va entre comillas",
                      call->operands[command->most]);
    else
        caudal_report(session, CAUDAL_ERROR, "«%s» necesita %s", command->name, command->operands);
    caudal_hint(session, "%s", command_usage(session, command));
}

static void choose_templates(Invocation *call) {
    const char *folder = option_value(call, &TEMPLATES_OPTION);
    if (!folder)
        folder = caudal_variable(call->session, "CAUDAL_PLANTILLAS");
    caudal_set_templates(call->session, folder, (CaudalFiles){0});
}

static Status run_with(Invocation *call, const Command *command, CaudalTexts arguments) {
    CaudalSession *session = call->session;
    if (!read_arguments(call, command, arguments)) {
        print_text(call, command_help(session, command));
        return STATUS_DONE;
    }
    check_operands(call, command);
    choose_templates(call);
    Status status = caudal_failed(session) ? STATUS_BAD_INPUT : command->run(call);
    if (caudal_failed(session) && command->errors_as_json && has_option(call, &JSON_OPTION)) {
        call->out.size = 0;
        print_text(call, caudal_diagnostics_json(session));
    }
    return status;
}

Status command_run(Invocation *call, CaudalTexts arguments) {
    CaudalSession *session = call->session;
    const char *name = arguments.count > 0 ? arguments.items[0] : "";
    if (is(name, "--version")) {
        print(call, "caudal %s\n", caudal_version());
        return STATUS_DONE;
    }
    if (asks_for_help(name))
        return run_with(call, &HELP_COMMAND, arguments);
    for (const Command *const *command = COMMANDS; *command; command++)
        if (is(name, (*command)->name))
            return run_with(call, *command, arguments);
    if (arguments.count == 0)
        caudal_report(session, CAUDAL_ERROR, "falta la orden; «caudal ayuda» las explica");
    else
        caudal_report(session, CAUDAL_ERROR, "no existe la orden «%s»", name);
    caudal_suggest(session, name, command_names(session));
    return STATUS_BAD_INPUT;
}
