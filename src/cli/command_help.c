// caudal ayuda
#include "cli/command.h"

static const Option SCHEMA_OPTION = {"--esquema", NULL,
                                     "Escribe el JSON Schema de proyecto.yaml, para editores."};
static const Option REFERENCE_OPTION = {"--referencia", NULL,
                                        "Escribe toda la ayuda en un solo texto Markdown."};

static CaudalCommands described_commands(CaudalSession *session) {
    size_t count = command_names(session).count;
    CaudalCommand *items = caudal_allocate(session, count, sizeof *items);
    for (size_t i = 0; i < count; i++)
        items[i] = (CaudalCommand){.name = COMMANDS[i]->name,
                                   .summary = COMMANDS[i]->summary,
                                   .help = command_help(session, COMMANDS[i])};
    return (CaudalCommands){items, count};
}

static Status run(Invocation *call) {
    CaudalSession *session = call->session;
    const char *topic = call->operand_count > 0 ? call->operands[0] : NULL;
    CaudalMarkup markup = has_option(call, &REFERENCE_OPTION) ? CAUDAL_MARKDOWN : CAUDAL_PLAIN;
    if (has_option(call, &SCHEMA_OPTION))
        print_text(call, caudal_schema(session));
    else
        print_text(call, caudal_help(session, topic, markup, described_commands(session)));
    return STATUS_DONE;
}

const Command HELP_COMMAND = {
    "ayuda",
    "[TEMA]",
    0,
    1,
    "Explica las órdenes y las claves.",
    "TEMA es una orden, una sección, un tipo de componente, una norma o una clave.\n"
    "Sin él, muestra todos los temas.",
    {&SCHEMA_OPTION, &REFERENCE_OPTION, &TEMPLATES_OPTION},
    run};
