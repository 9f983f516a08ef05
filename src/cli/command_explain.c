// caudal explicar
#include "cli/command.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_LEVELS = 3, MOST_LEVELS = 1000 };

static const Option LEVELS_OPTION = {"--niveles", "N", "Profundidad del árbol (3), o «todos»."};
static const Option USES_OPTION = {"--usos", NULL, "Muestra lo que depende del valor."};

static size_t levels_of(Invocation *call) {
    const char *text = option_value(call, &LEVELS_OPTION);
    if (!text)
        return USUAL_LEVELS;
    if (strcmp(text, "todos") == 0)
        return MOST_LEVELS;
    char *end = NULL;
    double levels = strtod(text, &end);
    bool decimal = *end == '\0' && text + strspn(text, "0123456789+-.eE") == end;
    if (decimal && isfinite(levels) && levels >= 0 && levels == floor(levels))
        return (size_t)fmin(levels, MOST_LEVELS);
    caudal_report(call->session, CAUDAL_ERROR, "«%s» no es un número de niveles", text);
    caudal_hint(call->session, "escriba, por ejemplo, «--niveles 5» o «--niveles todos»");
    return 0;
}

static Status explain(Invocation *call) {
    size_t levels = levels_of(call);
    CaudalStudy *study = caudal_run(open_project(call, call->operands[0]));
    if (!study)
        return STATUS_BAD_INPUT;
    if (call->operand_count == 1) {
        print_text(call, caudal_explain_owners(study));
        print_text(call, "\nAñada uno de estos nombres a la orden para ver sus valores.\n");
        return STATUS_DONE;
    }
    CaudalDirection direction = has_option(call, &USES_OPTION) ? CAUDAL_USES : CAUDAL_ORIGINS;
    print_text(call, caudal_explain(study, call->operands[1], direction, levels));
    return STATUS_DONE;
}

const Command EXPLAIN_COMMAND = {
    "explicar",
    "PROYECTO [ID]",
    1,
    2,
    "Muestra cómo se llegó a un valor, hasta el archivo y la línea.",
    "ID es un valor, como «impulsion.velocidad» o «costos.parcial[02.01]», o una celda de un\n"
    "cuadro, como «CUADRO.COLUMNA[FILA]»; FILA es lo que dice su primera celda, o #1, #2…\n"
    "Si ID es una sección o un componente, lista sus valores; sin ID, lista esos nombres.",
    {&LEVELS_OPTION, &USES_OPTION, &FIX_OPTION, &TEMPLATES_OPTION},
    explain};
