// caudal ayuda
#include "cli/manual/schema.h"
#include "cli/manual/topics.h"

static const Option SCHEMA_OPTION = {"--esquema", NULL,
                                     "Escribe el JSON Schema de proyecto.yaml, para editores."};
static const Option REFERENCE_OPTION = {"--referencia", NULL,
                                        "Escribe toda la ayuda en un solo texto Markdown."};

static Status run(Invocation *call) {
    Manual manual = {call, call->arena, &call->out, has_option(call, &REFERENCE_OPTION)};
    if (has_option(call, &SCHEMA_OPTION))
        buffer_add(&call->out, project_schema(call->arena));
    else if (call->operands.count > 0)
        write_topic(&manual, call->operands.items[0]);
    else if (manual.markdown)
        write_reference(&manual);
    else
        write_overview(&manual);
    return call->diagnostics->errors > 0 ? STATUS_BAD_INPUT : STATUS_DONE;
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
