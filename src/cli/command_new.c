// caudal nuevo
#include "cli/command.h"

#include <string.h>

static const Option TYPE_OPTION = {"--tipo", "TIPO",
                                   "bombeo (si no se indica), gravedad, red o presupuesto."};
static const Option NORM_OPTION = {"--norma", "NORMA",
                                   "La norma de diseño; «caudal ayuda normas» las muestra."};

static Status run(Invocation *call) {
    CaudalSession *session = call->session;
    const char *folder = call->operands[0];
    const char *type = option_value(call, &TYPE_OPTION), *norm = option_value(call, &NORM_OPTION);
    CaudalTexts names =
        caudal_create(session, folder, caudal_starter(session, type ? type : "bombeo", norm));
    if (caudal_failed(session))
        return STATUS_BAD_INPUT;
    const char *quote = strchr(folder, ' ') ? "\"" : "";
    print(call,
          "Proyecto creado en «%s»: %s.\n"
          "Sus datos son de ejemplo. Cámbielos por los suyos y genere el estudio con:\n\n"
          "  caudal generar %s%s%s\n",
          folder, caudal_enumerate(session, names), quote, folder, quote);
    if (!norm)
        print_text(call,
                   "\nNo sigue ninguna norma. Con «--norma», el proyecto toma de ella sus valores\n"
                   "y sus límites; «caudal ayuda normas» las muestra.\n");
    return STATUS_DONE;
}

const Command NEW_COMMAND = {
    "nuevo",
    "CARPETA",
    1,
    1,
    "Crea un proyecto comentado, con datos de ejemplo.",
    "El proyecto se puede generar tal como queda. Nunca sobrescribe un archivo.",
    {&TYPE_OPTION, &NORM_OPTION, &TEMPLATES_OPTION},
    run};
