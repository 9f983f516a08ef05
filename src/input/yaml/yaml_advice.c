#include "input/yaml/yaml_advice.h"

#include <ctype.h>
#include <string.h>

#define HARD_SPACE "\xC2\xA0"

enum { MOST_INDENTS_REPORTED = 5 };

typedef struct {
    const char *problem; // a part of libyaml's words
    const char *message, *hint;
    bool at_context; // it points at where the thing began
} Advice;

static const Advice ADVICE[] = {
    {"escape", "entre comillas dobles, la barra «\\» tiene un significado especial",
     "quite las comillas, use comillas simples o escriba «/» en las rutas"},
    {"hexdecimal", "entre comillas dobles, la barra «\\» tiene un significado especial",
     "quite las comillas, use comillas simples o escriba «/» en las rutas"},
    {"unexpected end of stream", "estas comillas no se cierran", "ciérrelas al final del texto",
     true},
    {"unexpected document indicator", "estas comillas no se cierran",
     "ciérrelas al final del texto", true},
    {"',' or ']'", "este corchete no se cierra, o falta una coma en la lista",
     "una lista se escribe así: [110 mm, 160 mm]", true},
    {"',' or '}'", "esta llave no se cierra, o falta una coma entre sus datos",
     "se escribe así: {metodo: geometrico, tasa: 2.5 %}; un texto con «:» o «,» va entre comillas",
     true},
    {"expected ':'", "a esta línea le faltan los dos puntos",
     "cada dato se escribe «clave: valor»; un comentario empieza con «#»", true},
    {"cannot start any token", "un valor no puede empezar con este carácter",
     "ponga todo el texto entre comillas simples"},
    {"alphabetic or numeric", "un texto no puede empezar con «*» ni con «&»",
     "ponga todo el texto entre comillas simples", true},
    {"comment or line break", "un texto no puede empezar con «>» ni con «|»",
     "ponga todo el texto entre comillas simples", true},
    {"sequence entries are not allowed", "un guion seguido de un espacio empieza una lista",
     "ponga la lista en las líneas siguientes, o el texto entre comillas"},
    {"control characters", "hay un carácter de control, que no se ve",
     "borre esta parte y escríbala de nuevo"},
};

static Str line_at(Span at, size_t lines_back) {
    size_t line = span_position(at).line - 1;
    if (lines_back > line)
        return str_slice(at.source->text, 0, 0);
    Str rest = str_skip(at.source->text, at.source->starts.items[line - lines_back]);
    return str_cut(&rest, '\n');
}

static size_t indent_of(Str line) {
    size_t size = 0;
    while (size < line.size && line.data[size] == ' ')
        size++;
    return size;
}

// The length of the «clave:» that starts `text`, or 0.
static size_t key_length(Str text) {
    size_t size = 0;
    while (size < text.size && (isalnum((uint8_t)text.data[size]) || text.data[size] == '_' ||
                                text.data[size] == '.' || (uint8_t)text.data[size] >= 0x80))
        size++;
    return size > 0 && size < text.size && text.data[size] == ':' ? size + 1 : 0;
}

static bool report_indents(Diagnostics *diagnostics, const Source *source, Str blank,
                           const char *name) {
    size_t found = 0;
    for (Str rest = source->text; rest.size > 0 && found < MOST_INDENTS_REPORTED;) {
        Str line = str_cut(&rest, '\n');
        Str text = str_skip(line, indent_of(line));
        Str content = str_trim(text);
        if (content.size == 0 || content.data[0] == '#')
            continue;
        if (!str_starts_with(text, blank))
            text = str_skip(text, str_is(blank, "\t") ? text.size : key_length(text));
        if (!str_starts_with(text, blank))
            continue;
        diag_error(diagnostics, span_of(source, str_slice(text, 0, blank.size)),
                   "aquí hay %s, que el formato no admite como espacio", name);
        diag_hint(diagnostics, "bórrelo y use la barra espaciadora: dos espacios por nivel");
        found++;
    }
    return found > 0;
}

bool advise_on_hard_spaces(Diagnostics *diagnostics, const Source *source) {
    return report_indents(diagnostics, source, S(HARD_SPACE),
                          "un espacio de no separación (suele venir de Word o de una página web)");
}

static bool report_tight_colon(Diagnostics *diagnostics, const Source *source, Str line) {
    Str text = str_trim(line);
    size_t key = key_length(text);
    if (key == 0 || key == text.size || text.data[key] == ' ' || text.data[key] == '\t')
        return false;
    diag_error(diagnostics, span_of(source, str_slice(text, key - 1, key + 1)),
               "falta un espacio después de los dos puntos");
    diag_hint(diagnostics, "escriba «%.*s %.*s»", (int)key, text.data, SV(str_skip(text, key)));
    return true;
}

static void report_indent(Diagnostics *diagnostics, const Source *source, Str line) {
    diag_error(diagnostics, span_of(source, str_trim(line)),
               "la sangría de esta línea no corresponde a la de las anteriores");
    diag_hint(diagnostics, "las claves de un mismo nivel empiezan en la misma columna, y una clave "
                           "que contiene a otras no lleva valor en su línea");
}

// A fault in the middle of «clave: texto» comes from the text; at the start, from the indent.
static void report_line(Diagnostics *diagnostics, Span at) {
    Str line = line_at(at, 0), text = str_trim(line);
    if (str_starts_with(text, S("- ")))
        text = str_trim(str_skip(text, 2));
    size_t key = key_length(text);
    Str value = str_trim(str_skip(text, key));
    if (value.size == 0 || at.offset <= span_of(at.source, value).offset || key == 0) {
        report_indent(diagnostics, at.source, line);
        return;
    }
    bool colon = str_starts_with(span_text(at), S(":"));
    diag_error(diagnostics, at, "%s",
               colon ? "los dos puntos seguidos de un espacio empiezan otra clave"
                     : "sobra texto después de cerrar las comillas, el corchete o la llave");
    diag_hint(diagnostics, "si todo es un solo texto, póngalo entre comillas simples: %.*s '%.*s'",
              (int)key, text.data, SV(value));
}

// An unclosed quote runs on to the next one, lines later, and the fault shows only there.
static bool report_open_quote(Diagnostics *diagnostics, Span at) {
    enum { LINES_SEARCHED = 200 };
    for (size_t back = 1; back < LINES_SEARCHED; back++) {
        Str text = str_trim(line_at(at, back));
        Str value = str_trim(str_skip(text, key_length(text)));
        if (key_length(text) == 0 || value.size == 0 || !strchr("\"'", value.data[0]) ||
            str_find_last(value, value.data[0]) > 0)
            continue;
        if (str_find_last(line_at(at, 0), value.data[0]) == STR_NOT_FOUND)
            return false;
        diag_error(diagnostics, span_of(at.source, value), "estas comillas no se cierran");
        diag_hint(diagnostics, "ciérrelas al final del texto");
        return true;
    }
    return false;
}

void advise_on_failure(Diagnostics *diagnostics, const char *problem, Span at, Span context) {
    if (report_indents(diagnostics, at.source, S("\t"), "un tabulador"))
        return;
    bool colon = strstr(problem, "expected ':'") || strstr(problem, "mapping values");
    if (colon && (report_tight_colon(diagnostics, at.source, line_at(context, 0)) ||
                  report_tight_colon(diagnostics, at.source, line_at(at, 1))))
        return;
    for (size_t i = 0; i < COUNT_OF(ADVICE); i++) {
        if (!strstr(problem, ADVICE[i].problem))
            continue;
        diag_error(diagnostics, ADVICE[i].at_context ? context : at, "%s", ADVICE[i].message);
        diag_hint(diagnostics, "%s", ADVICE[i].hint);
        return;
    }
    if (!report_open_quote(diagnostics, at))
        report_line(diagnostics, at);
}

static size_t digits_at_end(Str text) {
    size_t count = 0;
    while (count < text.size && isdigit((uint8_t)text.data[text.size - count - 1]))
        count++;
    return count;
}

static Str text_after(Span value) {
    return str_skip(value.source->text, (size_t)value.offset + value.size);
}

void advise_on_comma(Diagnostics *diagnostics, Span value) {
    Str after = text_after(value);
    if (!str_starts_with(after, S(",")))
        return;
    Str text = span_text(value);
    size_t before = digits_at_end(text), decimals = 0;
    while (decimals + 1 < after.size && isdigit((uint8_t)after.data[decimals + 1]))
        decimals++;
    if (before == 0 || decimals == 0)
        return;
    Str whole = str_skip(text, text.size - before), part = str_slice(after, 1, decimals + 1);
    diag_error(diagnostics, span_of(value.source, (Str){whole.data, before + 1 + decimals}),
               "entre corchetes o llaves la coma separa valores, y no puede ser una coma decimal");
    diag_hint(diagnostics, "escriba «%.*s.%.*s» si es un número, o «%.*s, %.*s» si son dos",
              SV(whole), SV(part), SV(whole), SV(part));
}

void advise_on_comment(Diagnostics *diagnostics, Span value) {
    Str after = text_after(value);
    if (!str_starts_with(after, S(" #")) || value.size == 0)
        return;
    Str comment = str_skip(str_cut(&after, '\n'), 1), words = str_trim(str_skip(comment, 1));
    Str text = span_text(value);
    bool numbered = words.size > 0 && isdigit((uint8_t)words.data[0]);
    bool attached = words.size > 0 && words.data == comment.data + 1;
    if (isdigit((uint8_t)text.data[0]) || !(numbered || attached))
        return;
    diag_warning(diagnostics, span_of(value.source, comment),
                 "desde «#» todo es un comentario, así que el valor queda en «%.*s»", SV(text));
    diag_hint(diagnostics, "si es parte del texto, póngalo entre comillas: '%.*s %.*s'", SV(text),
              SV(comment));
}
