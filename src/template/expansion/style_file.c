// The keys of estilo.yaml, and how each file changes the style that came before it.
#include "template/expansion/style_file.h"

#include "document/metrics.h"

#include <string.h>

#define TEXT_KEY(name, sample, meaning)                                                            \
    { name, KEY_TEXT, name, .example = sample, .help = meaning }
#define COLOUR_KEY(name, is_basic, meaning)                                                        \
    { name, KEY_TEXT, name, .example = "\"#17405F\"", .help = meaning, .basic = is_basic }
#define SIZE_KEY(name, limits, sample, meaning)                                                    \
    { name, KEY_QUANTITY, name, .unit = "", .range = limits, .example = sample, .help = meaning }
#define MARGIN_KEY(name)                                                                           \
    {                                                                                              \
        name, KEY_QUANTITY, "Margen " name, .unit = "mm", .range = "15 mm .. 50 mm",               \
                                            .example = "25 mm",                                    \
                                            .help = "El margen " name " de la página."            \
    }

static const Key MARGIN_KEYS[] = {
    MARGIN_KEY("superior"),
    MARGIN_KEY("inferior"),
    MARGIN_KEY("izquierdo"),
    MARGIN_KEY("derecho"),
    {"sangria", KEY_QUANTITY, "Sangría del texto", .unit = "mm", .range = "0 mm .. 30 mm",
     .example = "0 mm", .help = "Cuánto entra el texto respecto de los cuadros y las figuras."},
    {0},
};

static const Key SIZE_KEYS[] = {
    SIZE_KEY("texto", "8 .. 14", "11", "El tamaño del texto, en puntos."),
    SIZE_KEY("cuadros", "6 .. 12", "8.5", "El de los cuadros."),
    SIZE_KEY("leyendas", "6 .. 12", "9", "El de los títulos de cuadros y figuras."),
    SIZE_KEY("notas", "6 .. 12", "8.5", "El de las notas al pie y las fuentes."),
    SIZE_KEY("titulos", "12 .. 30", "20", "El de los títulos de capítulo; los demás lo siguen."),
    SIZE_KEY("portada", "14 .. 40", "26", "El del título de la portada."),
    {0},
};

static const Key COLOUR_KEYS[] = {
    COLOUR_KEY("principal", true, "El color de los títulos y la portada, como \"#RRGGBB\"."),
    COLOUR_KEY("acento", true, "El de los filetes, los enlaces y las gráficas."),
    COLOUR_KEY("cumple", false, "El de lo que cumple."),
    COLOUR_KEY("advertencia", false, "El de las advertencias."),
    COLOUR_KEY("no_cumple", false, "El de lo que no cumple."),
    {0},
};

// In the order of FixedWord.
static const Key WORD_KEYS[WORD_COUNT + 1] = {
    TEXT_KEY("capitulo", "Capítulo", "Ante el número de un capítulo."),
    TEXT_KEY("anexo", "Anexo", "Ante la letra de un anexo."),
    TEXT_KEY("cuadro", "Cuadro N.º",
             "Ante el número de un cuadro. El texto concuerda con él: «la tabla»."),
    TEXT_KEY("figura", "Figura N.º", "Ante el número de una figura."),
    TEXT_KEY("ecuacion", "Ecuación", "Ante el número de una ecuación."),
    TEXT_KEY("seccion", "Sección", "Ante el número de una sección."),
    TEXT_KEY("plano", "Lámina", "Ante el número de un plano."),
    TEXT_KEY("continuacion", "(continúa)", "En un cuadro que sigue en otra página."),
    TEXT_KEY("donde", "\"siendo:\"", "Ante los símbolos de una fórmula."),
    TEXT_KEY("fuente", "\"Fuente:\"", "Ante la fuente de un cuadro o una figura."),
    TEXT_KEY("folio", "Folio", "Ante el número de folio."),
    TEXT_KEY("portada", "Carátula", "El nombre de la portada en los marcadores."),
};

// In the order of Phrase.
static const Key PHRASE_KEYS[PHRASE_COUNT + 1] = {
    TEXT_KEY("elaboracion_propia", "el consultor", "La fuente de lo que calcula el estudio."),
    TEXT_KEY("pendiente", "Por completar", "El título de un vacío."),
    TEXT_KEY("archivo_pendiente", "Falta {1}.", "Dónde escribir lo que falta; {1} es el archivo."),
    TEXT_KEY("igual_a", "igual a {1}", "Tras un valor que repite a otro, llamado {1}."),
    TEXT_KEY("gravedad", "gravedad", "El significado de g."),
    TEXT_KEY("adopcion", "Se usa {1}, no {2}.", "Un valor adoptado, {1}, y el calculado, {2}."),
    TEXT_KEY("motivo", "Se debe a {1}.", "El motivo de una adopción, {1}."),
    TEXT_KEY("abreviado", "Van {1} de {2} filas.", "Bajo un cuadro que muestra {1} de {2} filas."),
    TEXT_KEY("descripcion", "Concepto", "Título de columna de «valores»."),
    TEXT_KEY("simbolo", "Símbolo", "Título de columna de «valores»."),
    TEXT_KEY("valor", "Valor", "Título de columna de «valores» y «verificaciones»."),
    TEXT_KEY("unidad", "Unidad", "Título de columna de «valores»."),
    TEXT_KEY("origen", "Procedencia", "Título de columna de «valores»."),
    TEXT_KEY("verificacion", "Comprobación", "Título de columna de «verificaciones»."),
    TEXT_KEY("verificaciones", "Comprobaciones", "El título usual de «verificaciones»."),
    TEXT_KEY("limites", "Admisible", "Título de columna de «verificaciones»."),
    TEXT_KEY("resultado", "Estado", "Título de columna de «verificaciones»."),
    TEXT_KEY("criterio", "Referencia", "Título de columna de «verificaciones»."),
};

const Key STYLE_KEYS[] = {
    {"margenes", KEY_SECTION, "Márgenes", .keys = MARGIN_KEYS, .help = "Los de la página."},
    {"tamanos", KEY_SECTION, "Tamaños de letra", .keys = SIZE_KEYS, .help = "En puntos."},
    SIZE_KEY("interlineado", "1 .. 2", "1.5", "El alto del renglón, en veces el de la letra."),
    {"letra", KEY_CHOICE, "Letra del texto", .choices = "serif|sans",
     .labels = "Con remates|Sin remates", .basic = true, .example = "sans",
     .help = "Con remates, como Times, o sin ellos, como Arial."},
    {"colores", KEY_SECTION, "Colores", .keys = COLOUR_KEYS, .basic = true,
     .help = "Los del documento."},
    {"capitulos_en_pagina_nueva", KEY_FLAG, "Capítulos en página nueva", .example = "sí",
     .help = "Si cada capítulo empieza en una página."},
    {"numerar_por_capitulo", KEY_FLAG, "Numerar por capítulo", .example = "no",
     .help = "«Cuadro 3.2» en lugar de «Cuadro 14»."},
    {"folios", KEY_CHOICE, "Foliación", .choices = "no|ascendentes|descendentes",
     .labels = "Sin folios|Ascendentes|Descendentes", .basic = true, .example = "descendentes",
     .help = "Si cada hoja lleva su folio, contado desde la primera o desde la última."},
    {"rotulos", KEY_SECTION, "Rótulos", .keys = WORD_KEYS, .help = "Las palabras fijas."},
    {"frases", KEY_SECTION, "Frases", .keys = PHRASE_KEYS, .help = "Lo que escriben las marcas."},
    {0},
};

const Section *section_apart(Files *files, const Node *node, const Key *keys) {
    Reader *reader = NEW(files->arena, Reader);
    *reader = (Reader){ledger_create(files->arena, files->diagnostics), files};
    return section_read(reader, node, keys, scope_create(reader->ledger, S(""), S(""), node->span));
}

static void read_number(const Section *section, const char *key, double scale, double *number) {
    if (given(section, key))
        *number = peek_number(section, key) * scale;
}

static void read_flag(const Section *section, const char *key, bool *flag) {
    if (given(section, key))
        *flag = input_flag(section, key);
}

static void read_colour(Files *files, const Section *section, const char *key, uint32_t *colour) {
    enum { DIGITS = 6, BITS_OF_A_DIGIT = 4 };
    static const char HEX[] = "0123456789abcdef0123456789ABCDEF";
    if (!given(section, key))
        return;
    Str text = peek_text(section, key);
    text = str_skip(text, str_starts_with(text, S("#")));
    bool valid = text.size == DIGITS;
    *colour = 0;
    for (size_t i = 0; valid && i < DIGITS; i++) {
        const char *digit = memchr(HEX, text.data[i], sizeof HEX - 1);
        valid = digit != NULL;
        *colour = *colour << BITS_OF_A_DIGIT | (valid ? (uint32_t)(digit - HEX) % 16 : 0);
    }
    if (valid)
        return;
    diag_error(files->diagnostics, input_span(section, key), "«%.*s» no es un color", SV(text));
    diag_hint(files->diagnostics, "escríbalo entre comillas, como \"#17405F\"");
}

static void read_texts(const Section *section, const Key *keys, Str *texts) {
    for (size_t i = 0; keys[i].name; i++)
        if (given(section, keys[i].name))
            texts[i] = peek_text(section, keys[i].name);
}

static void read_layout(const Section *file, DocStyle *style) {
    const double points_per_metre = 1000 * POINTS_PER_MM;
    double *margins[] = {&style->margin_top, &style->margin_bottom, &style->margin_left,
                         &style->margin_right, &style->text_indent};
    for (size_t i = 0; i < COUNT_OF(margins); i++)
        read_number(subsection(file, "margenes"), MARGIN_KEYS[i].name, points_per_metre,
                    margins[i]);
    double *sizes[] = {&style->body_size, &style->table_size,   &style->caption_size,
                       &style->note_size, &style->heading_size, &style->title_size};
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        read_number(subsection(file, "tamanos"), SIZE_KEYS[i].name, 1, sizes[i]);
    read_number(file, "interlineado", 1, &style->line_spacing);
    read_flag(file, "capitulos_en_pagina_nueva", &style->chapters_on_new_page);
    read_flag(file, "numerar_por_capitulo", &style->numbers_by_chapter);
    if (given(file, "letra"))
        style->sans_body = input_choice(file, "letra") == 1;
    if (given(file, "folios")) {
        style->folios = input_choice(file, "folios") > 0;
        style->folios_backwards = input_choice(file, "folios") == 2;
    }
}

static void read_file(Files *files, const Source *source, DocStyle *style, Phrases *phrases) {
    const Node *node = source ? yaml_read(files->arena, files->diagnostics, source) : NULL;
    if (!node)
        return;
    size_t errors = files->diagnostics->errors;
    const Section *file = section_apart(files, node, STYLE_KEYS);
    if (files->diagnostics->errors > errors)
        return;
    read_layout(file, style);
    uint32_t *colours[] = {&style->primary, &style->accent, &style->good, &style->warning,
                           &style->bad};
    for (size_t i = 0; i < COUNT_OF(colours); i++)
        read_colour(files, subsection(file, "colores"), COLOUR_KEYS[i].name, colours[i]);
    read_texts(subsection(file, "rotulos"), WORD_KEYS, style->words);
    read_texts(subsection(file, "frases"), PHRASE_KEYS, phrases->text);
}

void style_read(Files *files, Str folder, DocStyle *style, Phrases *phrases) {
    static const FileRoot ROOTS[] = {ROOT_BUILT_IN, ROOT_OVERRIDES, ROOT_PROJECT};
    Str own = str_format(files->arena, "%.*sestilo.yaml", SV(folder));
    *phrases = (Phrases){files->arena};
    for (size_t i = 0; i < COUNT_OF(ROOTS); i++) {
        read_file(files, files_text_in(files, ROOTS[i], S("documentos/estilo.yaml")), style,
                  phrases);
        read_file(files, files_text_in(files, ROOTS[i], own), style, phrases);
    }
}

Str phrase(const Phrases *phrases, Phrase which, Str first, Str second) {
    Buffer text = {phrases->arena};
    for (Str rest = phrases->text[which]; rest.size > 0;) {
        bool one = str_starts_with(rest, S("{1}")), two = str_starts_with(rest, S("{2}"));
        buffer_add(&text, one ? first : two ? second : str_slice(rest, 0, 1));
        rest = str_skip(rest, one || two ? strlen("{1}") : 1);
    }
    return buffer_str(&text);
}
