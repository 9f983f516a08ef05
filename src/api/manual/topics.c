// The pages of the help, and the reference that holds them all.
#include "api/manual/catalogue_pages.h"
#include "api/manual/key_pages.h"
#include "api/manual/norm_pages.h"
#include "base/words.h"
#include "design/system/system_names.h"
#include "ledger/unit_table.h"
#include "study/study.h"
#include "template/template.h"

static ComponentTypes types_of(const Manual *manual) {
    return registry_types(manual->arena, manual->session->registry);
}

static void write_project(Manual *manual) {
    manual_paragraph(
        manual,
        S("Un proyecto es una carpeta con un archivo `proyecto.yaml` y las tablas que este nombra. "
          "Cada dato se escribe `clave: valor`, con su unidad, y lo que va dentro de otra clave "
          "lleva dos espacios más de sangría. En las claves dan igual las mayúsculas y las "
          "tildes."));
    manual_paragraph(
        manual,
        S("Un dato sin confirmar se marca así: `5 l/s (supuesto)`. Para citar su origen, escriba "
          "`{valor: 5 l/s, fuente: aforo de marzo}`. Entre corchetes o llaves, use el punto "
          "decimal."));
    write_keys(manual, S(""), PROJECT_KEYS, false);
}

static void write_system(Manual *manual) {
    manual_paragraph(
        manual,
        S("Cada componente de `sistema` lleva un nombre que usted elige, con el que empiezan los "
          "identificadores de sus resultados, y un `tipo`. El orden en que se escriben no "
          "importa."));
    manual_table(manual, "Tipo|Qué es");
    ComponentTypes types = types_of(manual);
    VEC_EACH (i, types)
        manual_row(manual,
                   CELLS(as_code(manual->arena, str_from(types.items[i]->name)),
                         str_from(types.items[i]->help)),
                   true);
    manual_paragraph(
        manual,
        S("Los componentes se unen con `desde` o con `hasta`; basta una de las dos. A un tanque o "
          "una cisterna pueden llegar varios ramales: todos menos uno dicen cuánto traen, con "
          "`fraccion_aporte` o `caudal_aporte`. Si la población se sirve desde varios componentes, "
          "cada uno dice a quién, con `sectores` o `fraccion_demanda`. Cada componente se "
          "dimensiona con toda la demanda que pasa por él."));
    manual_paragraph(
        manual,
        S("Una estación de bombeo impulsa por una sola línea, que puede llegar a un depósito, a "
          "otra estación o directamente a una `red`. Para bombear a varios depósitos, describa una "
          "`linea_impulsion` común, aunque sea de pocos metros, y un ramal para cada uno: otra "
          "`linea_impulsion`, con `desde` la común. Una red se alimenta por un solo punto."));
    manual_paragraph(manual, S("Todos admiten estas claves:"));
    write_keys(manual, S("sistema"), COMPONENT_KEYS, false);
}

static void write_ids(Manual *manual) {
    manual_paragraph(
        manual,
        S("Cada dato y cada resultado tiene un identificador: el nombre de su sección o de su "
          "componente, un punto y el suyo, como `demanda.caudal_medio` o `impulsion.velocidad`. Si "
          "es de un año, un nudo o una partida, eso va entre corchetes: `poblacion.total[2035]`. "
          "`caudal explicar PROYECTO impulsion` lista los de un componente, con sus valores."));
    manual_table(manual, "Dónde|Para qué");
    const char *const USES[][2] = {
        {"caudal explicar PROYECTO bomba.potencia", "Ver de dónde sale el valor."},
        {"--fijar \"bomba.horas_bombeo=12 h\"", "Probar otro valor sin cambiar el proyecto."},
        {"adoptado: {tanque.volumen: {valor: 80 m³, motivo: tanque tipo}}",
         "Sustituir un resultado. El informe muestra el calculado, el adoptado y el motivo."},
        {"calculos: {diario: bomba.caudal * bomba.horas_bombeo}", "Calcular algo más."},
        {"{{ tanque.volumen }}", "Citar el valor en un texto propio."},
    };
    for (size_t i = 0; i < COUNT_OF(USES); i++)
        manual_row(manual,
                   CELLS(as_code(manual->arena, str_from(USES[i][0])), str_from(USES[i][1])),
                   false);
    manual_paragraph(manual, S("También son identificadores los encabezados de la tabla de `lote` "
                               "y la columna `id` de la tabla de `auditar`."));
}

static void write_texts(Manual *manual) {
    manual_paragraph(
        manual,
        S("Lo que solo el proyectista puede escribir va en archivos de texto, en formato Markdown, "
          "dentro de la carpeta del proyecto. Pueden llevar cuadros, imágenes, ecuaciones y "
          "valores del cálculo, con las etiquetas que explica `caudal ayuda plantillas`."));
    manual_table(manual, "Archivo|Qué es");
    const char *const FILES[][2] = {
        {"textos/NOMBRE.md", "Un apartado que el documento pide, como los antecedentes. Va sin "
                             "título. `caudal revisar` lista los que faltan."},
        {"capitulos/NOMBRE.md", "Un capítulo propio, que empieza con `# Título`. Se ordenan por "
                                "el nombre del archivo."},
        {"anexos/NOMBRE.md", "Un anexo propio, de la misma forma."},
    };
    for (size_t i = 0; i < COUNT_OF(FILES); i++)
        manual_row(manual,
                   CELLS(as_code(manual->arena, str_from(FILES[i][0])), str_from(FILES[i][1])),
                   true);
    manual_paragraph(manual, S("Con `documento: nota.md`, el informe es solo ese archivo."));
}

static void write_tables(Manual *manual) {
    manual_paragraph(
        manual,
        S("Una tabla puede ser un archivo de texto (`perfil.csv`), separado por comas, puntos y "
          "comas, tabuladores o espacios; una hoja de Excel (`datos.xlsx#Perfil`); o ir escrita en "
          "el proyecto, como `[[1993, 4500], [2007, 6120]]` o `{1993: 4500, 2007: 6120}`."));
    manual_paragraph(manual,
                     S("Las columnas se reconocen por su encabezado, en cualquier orden, y la "
                       "unidad puede ir en "
                       "él: `Cota (msnm)`. Se pasan por alto los títulos, las filas vacías, la "
                       "fila de totales y "
                       "las columnas que no hacen falta. Se admiten el punto y la coma decimal; si "
                       "un número como "
                       "`1,250` puede leerse de dos maneras, el programa se detiene y lo dice."));
    manual_paragraph(
        manual,
        S("Un perfil puede darse por progresivas y cotas, por puntos con este, norte y cota, o "
          "como "
          "archivo GPX, KML o KMZ con elevaciones. Si ese archivo tiene varios trazos, elija uno: "
          "`ruta.gpx#2`. Las cotas de un GPS de mano o de un modelo de elevación pueden errar en "
          "varios metros: sirven para un tanteo, no para construir."));
    manual_paragraph(manual, S("Para decir algo más de una tabla, escríbala con estas claves:"));
    write_keys(manual, S(""), TABLE_KEYS, false);
}

static void write_units(Manual *manual) {
    Arena *arena = manual->arena;
    Units units = {arena};
    manual_paragraph(
        manual,
        S("Un valor se escribe con cualquier unidad de la dimensión que le corresponde: `18.11 "
          "l/s`, "
          "`287 gpm`, `2 1/2\"`, `1+370.73`, `S/ 1 200.50`. Las unidades se combinan con `/` y con "
          "potencias: `m³/d` o `m3/d`, `l/hab/d`, `kgf/cm²`, `USD/kWh`. Donde se espera una altura "
          "de agua sirve también una presión."));
    Strs kinds = {0};
    Map names = {0};
    for (const SimpleUnit *simple = SIMPLE_UNITS; simple->name; simple++) {
        Unit plain = {S("?"), simple->dim, 1};
        Str kind = dim_is_none(simple->dim) ? S("sin dimensión") : unit_kind(&units, &plain);
        kind = str_find(kind, S("?")) == STR_NOT_FOUND ? kind : S("otras");
        const char *before = map_get(&names, kind);
        if (!before)
            VEC_PUSH(arena, kinds, kind);
        map_put(arena, &names, kind,
                str_format(arena, "%s%s%s", before ? before : "", before ? ", " : "", simple->name)
                    .data);
    }
    manual_table(manual, "Mide|Unidades");
    VEC_EACH (i, kinds)
        manual_row(manual, CELLS(kinds.items[i], str_from(map_get(&names, kinds.items[i]))), true);
    Strs short_forms = {0};
    for (size_t i = 0; UNIT_ABBREVIATIONS[i][0]; i++)
        VEC_PUSH(arena, short_forms,
                 str_format(arena, "%s (%s)", UNIT_ABBREVIATIONS[i][0], UNIT_ABBREVIATIONS[i][1]));
    manual_row(manual, CELLS(S("abreviaturas"), str_join(arena, short_forms, S(", "))), true);
    manual_row(manual, CELLS(S("monedas"), str_join(arena, currency_codes(arena), S(", "))), true);
}

static Str formula_symbols(Arena *arena, const Formula *formula) {
    Strs symbols = {0};
    for (size_t i = 0; i < MOST_SYMBOLS && formula->symbols[i].name; i++) {
        Symbol symbol = formula->symbols[i];
        bool unit = symbol.unit && symbol.unit[0] && !str_is(str_from(symbol.unit), "¤");
        VEC_PUSH(arena, symbols,
                 str_format(arena, "`%s` %s%s%s%s", symbol.name, symbol.meaning, unit ? " (" : "",
                            unit ? symbol.unit : "", unit ? ")" : ""));
    }
    return str_join(arena, symbols, S("; "));
}

static void write_formulas(Manual *manual) {
    Arena *arena = manual->arena;
    manual_paragraph(
        manual,
        S("Son las fórmulas que el programa evalúa, imprime en el informe y escribe en el libro de "
          "cálculos. El signo ¤ representa la moneda."));
    manual_table(manual, "Fórmula|Ecuación|Símbolos|Fuente");
    Formulas formulas = every_formula(arena);
    VEC_EACH (i, formulas) {
        const Formula *formula = formulas.items[i];
        manual_row(manual,
                   CELLS(str_from(formula->title), as_code(arena, str_from(formula->equation)),
                         manual->markdown ? formula_symbols(arena, formula) : S(""),
                         str_from(formula->source)),
                   false);
    }
}

static void write_template_help(Manual *manual, const char *what, TemplateHelps helps) {
    VEC_EACH (i, helps) {
        TemplateHelp help = helps.items[i];
        if (i == 0 || !str_is(str_from(helps.items[i - 1].group), help.group)) {
            manual_heading(manual, 4,
                           str_format(manual->arena, "%s: %.*s", what,
                                      SV(lower_first(manual->arena, str_from(help.group)))));
            manual_table(manual, "Se escribe|Qué hace");
        }
        manual_row(manual, CELLS(as_code(manual->arena, str_from(help.usage)), str_from(help.help)),
                   false);
    }
}

static void write_templates(Manual *manual) {
    manual_paragraph(
        manual,
        S("El informe se escribe en Markdown, con valores entre `{{ }}` y etiquetas entre `{% %}`. "
          "Un archivo del proyecto, o de la carpeta de `--plantillas`, sustituye al incluido que "
          "tenga su mismo nombre."));
    write_template_help(manual, "Etiquetas", template_tags(manual->arena));
    write_template_help(manual, "Filtros", template_filters(manual->arena));
    manual_heading(manual, 4, S("Claves de `estilo.yaml`"));
    write_keys(manual, S("estilo"), STYLE_KEYS, false);
    manual_heading(manual, 4, S("Claves de una obra de la bibliografía"));
    write_keys(manual, S("obra"), WORK_KEYS, false);
}

typedef struct {
    const char *name, *title, *summary;
    void (*write)(Manual *manual);
} Topic;

static const Topic TOPICS[] = {
    {"claves", "El archivo del proyecto", "Cómo se escribe proyecto.yaml, y sus secciones.",
     write_project},
    {"sistema", "Componentes del sistema", "Los tipos de componente y cómo se unen.", write_system},
    {"tablas", "Tablas", "Archivos CSV, hojas de Excel, puntos, GPX y KML.", write_tables},
    {"identificadores", "Identificadores", "Cómo se nombra un valor, para fijarlo o citarlo.",
     write_ids},
    {"textos", "Textos propios", "Antecedentes, capítulos y anexos propios.", write_texts},
    {"unidades", "Unidades", "Las unidades y monedas que se entienden.", write_units},
    {"normas", "Normas", "Las normas incluidas, y cómo escribir otra.", write_norms},
    {"criterios", "Criterios", "Los valores y límites que se pueden cambiar.", write_criteria},
    {"catalogos", "Catálogos", "Series de tubería, materiales y accesorios.", write_catalogues},
    {"plantillas", "Plantillas", "Etiquetas y filtros para redactar el informe.", write_templates},
    {"formulas", "Fórmulas", "Todas las fórmulas, con su fuente.", write_formulas},
};

static Strs section_names(Arena *arena) {
    Strs names = {0};
    for (const Key *key = PROJECT_KEYS; key->name; key++)
        if (key->keys)
            VEC_PUSH(arena, names, str_from(key->name));
    return names;
}

static Strs type_names(const Manual *manual) {
    ComponentTypes types = types_of(manual);
    Strs names = {0};
    VEC_EACH (i, types)
        VEC_PUSH(manual->arena, names, str_from(types.items[i]->name));
    return names;
}

static void write_overview(Manual *manual) {
    Arena *arena = manual->arena;
    manual_paragraph(manual,
                     S("caudal convierte una carpeta de datos en el estudio de un sistema de "
                       "agua potable: informe en PDF, libros de Excel y planos."));
    buffer_add(manual->out,
               S("\nPara empezar:\n\n  caudal nuevo mi-proyecto\n  caudal generar mi-proyecto\n"));
    manual_paragraph(manual, S("Órdenes:"));
    manual_table(manual, "");
    VEC_EACH (i, manual->commands) {
        CaudalCommand command = manual->commands.items[i];
        manual_row(manual, CELLS(str_from(command.name), str_from(command.summary)), true);
    }
    manual_paragraph(manual,
                     S("`caudal ayuda TEMA` explica una orden, una clave o uno de estos temas:"));
    manual_table(manual, "");
    for (size_t i = 0; i < COUNT_OF(TOPICS); i++)
        manual_row(manual, CELLS(str_from(TOPICS[i].name), str_from(TOPICS[i].summary)), true);
    manual_row(manual, CELLS(S("una sección:"), str_join(arena, section_names(arena), S(", "))),
               true);
    manual_row(manual, CELLS(S("un componente:"), str_join(arena, type_names(manual), S(", "))),
               true);
    manual_row(manual,
               CELLS(S("una norma:"), str_join(arena, known_norms(manual->session), S(", "))),
               true);
}

static bool write_named_page(Manual *manual, Str form) {
    for (size_t i = 0; i < COUNT_OF(TOPICS); i++) {
        if (str_is(form, TOPICS[i].name)) {
            manual_heading(manual, 2, str_from(TOPICS[i].title));
            TOPICS[i].write(manual);
            return true;
        }
    }
    VEC_EACH (i, manual->commands)
        if (str_is(form, manual->commands.items[i].name))
            buffer_add(manual->out, str_from(manual->commands.items[i].help));
    const ComponentType *type = registry_type(manual->session->registry, form);
    if (type)
        write_component(manual, type);
    return manual->out->size > 0;
}

// The key with that whole path; failing that, every key whose path ends so.
static bool write_key_pages(Manual *manual, KeyPaths keys, Str form) {
    Str ending = str_format(manual->arena, ".%.*s", SV(form));
    for (int pass = 0; pass < 2 && manual->out->size == 0; pass++) {
        VEC_EACH (i, keys) {
            Str path = key_form(manual->arena, keys.items[i].path);
            if (pass == 0 ? str_equal(path, form) : str_ends_with(path, ending))
                write_key(manual, keys.items[i].path, keys.items[i].key);
        }
    }
    return manual->out->size > 0;
}

static bool write_synonym(Manual *manual, Str form) {
    const ComponentType *type =
        component_type_meant(manual->arena, manual->session->registry, form);
    if (type)
        write_component(manual, type);
    return type != NULL;
}

static bool mentions(Arena *arena, const char *text, Str word) {
    return text && str_find(fold(arena, str_from(text)), word) != STR_NOT_FOUND;
}

// The keys whose label or help has the word. A table of keys that several places share counts once.
static bool write_mentions(Manual *manual, KeyPaths keys, Str name) {
    enum { SHORTEST_WORD = 4 };
    Arena *arena = manual->arena;
    Str word = fold(arena, name);
    Map listed = {0};
    for (size_t i = 0; i < keys.count && word.size >= SHORTEST_WORD; i++) {
        const Key *key = keys.items[i].key;
        Str identity = {(const char *)&keys.items[i].key, sizeof(const Key *)};
        if (map_get(&listed, identity) ||
            (!mentions(arena, key->label, word) && !mentions(arena, key->help, word)))
            continue;
        if (listed.count == 0) {
            manual_paragraph(manual, str_format(arena, "Claves que mencionan `%.*s`:", SV(name)));
            manual_table(manual, "Clave|Qué es");
        }
        map_put(arena, &listed, identity, key);
        manual_row(manual, CELLS(as_code(arena, keys.items[i].path), key_description(arena, key)),
                   false);
    }
    return listed.count > 0;
}

static void report_unknown(Manual *manual, Str name, KeyPaths keys, Strs norms) {
    Arena *arena = manual->arena;
    Strs options = type_names(manual);
    for (size_t i = 0; i < COUNT_OF(TOPICS); i++)
        VEC_PUSH(arena, options, str_from(TOPICS[i].name));
    VEC_EACH (i, manual->commands)
        VEC_PUSH(arena, options, str_from(manual->commands.items[i].name));
    VEC_EACH (i, norms)
        VEC_PUSH(arena, options, norms.items[i]);
    bool dotted = str_find_last(name, '.') != STR_NOT_FOUND;
    VEC_EACH (i, keys)
        VEC_PUSH(arena, options, dotted ? keys.items[i].path : str_from(keys.items[i].key->name));
    caudal_report(manual->session, CAUDAL_ERROR, "no hay ayuda sobre «%.*s»", SV(name));
    if (!diag_suggest(manual->session->diagnostics, name, options))
        diag_hint(manual->session->diagnostics, "«caudal ayuda» muestra los temas");
}

static void write_topic(Manual *manual, Str name) {
    Str form = key_form(manual->arena, name);
    Strs norms = known_norms(manual->session);
    KeyPaths keys = every_key(manual->arena, manual->session->registry);
    VEC_EACH (i, norms)
        if (str_equal(key_form(manual->arena, norms.items[i]), form))
            write_norm(manual, norms.items[i]);
    if (str_is(form, "componentes"))
        form = S("sistema");
    if (manual->out->size == 0 && !write_named_page(manual, form) &&
        !write_key_pages(manual, keys, form) && !write_synonym(manual, form) &&
        !write_mentions(manual, keys, name))
        report_unknown(manual, name, keys, norms);
}

static void write_commands(Manual *manual) {
    manual_heading(manual, 2, S("Órdenes"));
    VEC_EACH (i, manual->commands) {
        CaudalCommand command = manual->commands.items[i];
        manual_heading(manual, 3, str_format(manual->arena, "`caudal %s`", command.name));
        buffer_format(manual->out, "\n```text\n%s```\n", command.help);
    }
}

// The pages that the terminal gives one by one follow the topic that introduces them.
static void write_details(Manual *manual, const Topic *topic) {
    for (const Key *key = PROJECT_KEYS; topic->write == write_project && key->name; key++)
        if (key->keys)
            write_key(manual, str_from(key->name), key);
    ComponentTypes types = topic->write == write_system ? types_of(manual) : (ComponentTypes){0};
    VEC_EACH (i, types)
        write_component(manual, types.items[i]);
    Strs norms = topic->write == write_norms ? known_norms(manual->session) : (Strs){0};
    VEC_EACH (i, norms)
        write_norm(manual, norms.items[i]);
}

static void write_reference(Manual *manual) {
    manual_heading(manual, 1, S("Referencia de caudal"));
    manual_paragraph(manual, S("Esta página se genera a partir de las tablas del propio programa. "
                               "`caudal ayuda TEMA` muestra lo mismo en la terminal."));
    write_commands(manual);
    for (size_t i = 0; i < COUNT_OF(TOPICS); i++) {
        manual_heading(manual, 2, str_from(TOPICS[i].title));
        TOPICS[i].write(manual);
        write_details(manual, &TOPICS[i]);
    }
}

const char *caudal_help(CaudalSession *session, const char *topic, CaudalMarkup markup,
                        CaudalCommands commands) {
    Buffer page = {session->arena};
    Manual manual = {.session = session,
                     .commands = commands,
                     .arena = session->arena,
                     .out = &page,
                     .markdown = markup == CAUDAL_MARKDOWN};
    if (topic)
        write_topic(&manual, str_from(topic));
    else if (manual.markdown)
        write_reference(&manual);
    else
        write_overview(&manual);
    return str_cstr(session->arena, buffer_str(&page));
}
