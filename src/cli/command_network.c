// caudal red
#include "cli/command.h"

#include <stdio.h>

static const Option PERIOD_OPTION = {"--periodo", NULL,
                                     "Simula toda la duración, y no solo el instante inicial."};

static void write_to_stream(void *stream, const char *bytes, size_t size) {
    fwrite(bytes, 1, size, stream);
}

static Status run(Invocation *call) {
    CaudalNetwork *network = caudal_network_open(call->session, (CaudalFile){call->operands[0]},
                                                 has_option(call, &PERIOD_OPTION));
    if (!network)
        return STATUS_BAD_INPUT;
    if (has_option(call, &JSON_OPTION))
        caudal_network_json(network, (CaudalWriter){write_to_stream, stdout});
    else
        print_text(call, caudal_network_summary(network));
    if (!has_option(call, &OUTPUT_OPTION))
        return STATUS_DONE;
    return generate_outputs(call, caudal_network_project(network),
                            option_value(call, &OUTPUT_OPTION));
}

const Command NETWORK_COMMAND = {
    "red",
    "ARCHIVO.inp",
    1,
    1,
    "Resuelve un modelo de EPANET.",
    "Muestra un resumen, en metros y litros por segundo cualesquiera que sean las unidades del\n"
    "archivo. Con -o escribe además un informe y un libro de cálculo del modelo. Si el cálculo no\n"
    "converge o una demanda queda sin fuente, nombra los elementos y termina con el estado 2.",
    {&PERIOD_OPTION, &JSON_OPTION, &OUTPUT_OPTION, &TEMPLATES_OPTION},
    run};
