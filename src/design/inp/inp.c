// Sorts the lines into their sections, and reads those in the order in which they depend on each
// other, whatever the order of the file.
#include "design/inp/reader.h"

#include "base/words.h"

#include <string.h>

// Past these, the file is something else, and more messages would not help.
enum { MOST_ERRORS = 200, MOST_TITLE_LINES = 3 };

typedef enum { COUNTS_NOTHING, COUNTS_NODES, COUNTS_LINKS } Tally;

typedef struct {
    const char *name;
    void (*read)(InpReader *reader); // NULL when it does not bear on hydraulics
    void (*settle)(InpReader *reader);
    Tally tally;
} InpSection;

static void read_title(InpReader *reader) {
    if (reader->network->title.count < MOST_TITLE_LINES)
        VEC_PUSH(reader->arena, reader->network->title, str_trim(reader->line));
}

static const InpSection SECTIONS[] = {
    {"[TITLE]", read_title},
    {"[OPTIONS]", inp_option, inp_settle_options},
    {"[TIMES]", inp_times, inp_settle_times},
    {"[PATTERNS]", inp_pattern_line, inp_settle_patterns},
    {"[CURVES]", inp_curve_line},
    {"[JUNCTIONS]", inp_junction, NULL, COUNTS_NODES},
    {"[RESERVOIRS]", inp_storage, NULL, COUNTS_NODES},
    {"[TANKS]", inp_storage, NULL, COUNTS_NODES},
    {"[PIPES]", inp_pipe, NULL, COUNTS_LINKS},
    {"[PUMPS]", inp_pump, NULL, COUNTS_LINKS},
    {"[VALVES]", inp_valve, inp_settle_valves, COUNTS_LINKS},
    {"[DEMANDS]", inp_demand},
    {"[EMITTERS]", inp_emitter},
    {"[LEAKAGE]", inp_leakage},
    {"[STATUS]", inp_status},
    {"[CONTROLS]", inp_control},
    {"[RULES]", inp_rule, inp_settle_rule},
    {"[COORDINATES]", inp_coordinates},
    {"[VERTICES]", inp_vertex},
    {"[QUALITY]"},
    {"[SOURCES]"},
    {"[REACTIONS]"},
    {"[MIXING]"},
    {"[ENERGY]"},
    {"[ROUGHNESS]"},
    {"[REPORT]"},
    {"[TAGS]"},
    {"[LABELS]"},
    {"[BACKDROP]"},
};
enum { SECTION_COUNT = COUNT_OF(SECTIONS), NO_SECTION = SECTION_COUNT };

// A section may come in several pieces.
typedef struct {
    Strs pieces[SECTION_COUNT + 1];
    size_t lines[SECTION_COUNT + 1];
} Contents;

static Str next_line(Str *rest) {
    const char *end = memchr(rest->data, '\n', rest->size);
    Str line = {rest->data, end ? (size_t)(end - rest->data) : rest->size};
    *rest = str_skip(*rest, line.size + 1);
    const char *comment = memchr(line.data, ';', line.size);
    if (comment)
        line.size = (size_t)(comment - line.data);
    while (line.size > 0 && (unsigned char)line.data[0] <= ' ')
        line = (Str){line.data + 1, line.size - 1};
    return line;
}

static size_t section_named(InpReader *reader) {
    Strs names = {0};
    for (size_t i = 0; i < SECTION_COUNT; i++)
        if (inp_is(reader, 0, SECTIONS[i].name))
            return i;
    for (size_t i = 0; i < SECTION_COUNT; i++)
        if (SECTIONS[i].read)
            VEC_PUSH(reader->arena, names, str_from(SECTIONS[i].name));
    // A misspelt [DEMANDS] that was only passed over would give wrong pressures.
    Str typed = inp_word(reader, 0), meant = closest_word(reader->arena, typed, names);
    (meant.size > 0 ? diag_error : diag_warning)(reader->diagnostics, inp_span(reader, 0),
                                                 "«%.*s» no es una sección de EPANET%s", SV(typed),
                                                 meant.size > 0 ? "" : ": se omite");
    if (meant.size > 0)
        diag_hint(reader->diagnostics, "¿quiso decir «%.*s»?", SV(meant));
    return NO_SECTION;
}

static void sort_lines(InpReader *reader, Contents *contents) {
    size_t section = NO_SECTION, unknown = 0;
    for (Str rest = reader->source->text; rest.size > 0 && unknown < MOST_ERRORS;) {
        Str line = next_line(&rest);
        if (line.size == 0)
            continue;
        if (line.data[0] == '[') {
            inp_split(reader, line);
            if (inp_is(reader, 0, "[END]"))
                return;
            section = section_named(reader);
            unknown += section == NO_SECTION;
            VEC_PUSH(reader->arena, contents->pieces[section], (Str){rest.data, 0});
        } else if (section != NO_SECTION) {
            Str *piece = &VEC_LAST(contents->pieces[section]);
            piece->size = (size_t)(line.data - piece->data) + line.size;
            contents->lines[section]++;
        }
    }
    if (unknown == MOST_ERRORS)
        diag_error(reader->diagnostics, inp_span(reader, 0),
                   "hay demasiadas secciones desconocidas");
}

static Span start_of(const InpReader *reader) {
    return (Span){reader->source, 0, 0};
}

// Also makes room for the elements, which spares copying them as the arrays grow.
static bool sizes_fit(InpReader *reader, const Contents *contents) {
    size_t counts[COUNTS_LINKS + 1] = {0};
    for (size_t i = 0; i < SECTION_COUNT; i++)
        counts[SECTIONS[i].tally] += contents->lines[i];
    size_t nodes = counts[COUNTS_NODES], links = counts[COUNTS_LINKS];
    if (nodes == 0 || links == 0) {
        diag_error(reader->diagnostics, start_of(reader), "el archivo no describe ninguna red");
        diag_hint(reader->diagnostics,
                  "necesita nudos y tramos; un archivo .net se convierte en EPANET con «Archivo > "
                  "Exportar > Red»");
        return false;
    }
    if (nodes > NET_MOST_NODES || links > NET_MOST_LINKS) {
        diag_error(reader->diagnostics, start_of(reader),
                   "la red tiene %zu nudos y %zu tramos, y el límite es de %d nudos y %d tramos",
                   nodes, links, NET_MOST_NODES, NET_MOST_LINKS);
        return false;
    }
    Network *network = reader->network;
    network->nodes.items = NEW_ARRAY(reader->arena, NetNode, network->nodes.capacity = nodes);
    network->links.items = NEW_ARRAY(reader->arena, NetLink, network->links.capacity = links);
    return true;
}

static void read_section(InpReader *reader, const InpSection *section, Strs pieces, size_t limit) {
    VEC_EACH (i, pieces)
        for (Str rest = pieces.items[i]; rest.size > 0 && reader->diagnostics->errors < limit;) {
            inp_split(reader, next_line(&rest));
            if (reader->words.count > 0)
                section->read(reader);
        }
    if (section->settle && reader->diagnostics->errors < limit)
        section->settle(reader);
}

static void note_skipped(InpReader *reader, const Contents *contents) {
    Strs names = {0};
    for (size_t i = 0; i < SECTION_COUNT; i++)
        if (!SECTIONS[i].read && contents->lines[i] > 0)
            VEC_PUSH(reader->arena, names, str_from(SECTIONS[i].name));
    if (names.count > 0)
        diag_note(reader->diagnostics, (Span){0}, "%.*s: se %s %.*s, que no %s en la hidráulica",
                  SV(reader->source->name), names.count > 1 ? "omiten" : "omite",
                  SV(spanish_list(reader->arena, names, "y")),
                  names.count > 1 ? "influyen" : "influye");
}

static void report_commas(const InpReader *reader) {
    if (reader->decimal_comma.source) {
        diag_warning(reader->diagnostics, reader->decimal_comma,
                     "las comas de los números de este archivo se leen como comas decimales");
        diag_hint(reader->diagnostics, "EPANET solo admite el punto decimal");
    } else if (reader->doubtful_comma.source) {
        diag_error(reader->diagnostics, reader->doubtful_comma,
                   "no se sabe si la coma de «%.*s» separa decimales o miles",
                   SV(span_text(reader->doubtful_comma)));
        diag_hint(reader->diagnostics, "quítela si son miles, o use el punto decimal");
    }
}

static void check_sources(InpReader *reader) {
    VEC_EACH (i, reader->network->nodes)
        if (reader->network->nodes.items[i].kind != NET_JUNCTION)
            return;
    diag_error(reader->diagnostics, start_of(reader), "la red no tiene ningún embalse ni tanque");
    diag_hint(reader->diagnostics, "añada en [RESERVOIRS] o en [TANKS] el que la alimenta");
}

Network *inp_read(Arena *arena, Diagnostics *diagnostics, const Source *source) {
    enum { GALLONS_PER_MINUTE = 1 };
    Network *network = NEW(arena, Network);
    *network = network_empty();
    network->times.rule_step = 0;
    InpReader reader = {arena, diagnostics, source, network,
                        .options = {.flow_unit = GALLONS_PER_MINUTE,
                                    .pressure_unit = NET_NONE,
                                    .specific_gravity = 1,
                                    .viscosity = 1,
                                    .default_pattern = S("1")}};
    size_t errors = diagnostics->errors;
    Contents contents = {0};
    sort_lines(&reader, &contents);
    if (!sizes_fit(&reader, &contents))
        return NULL;
    for (size_t i = 0; i < SECTION_COUNT; i++)
        if (SECTIONS[i].read)
            read_section(&reader, &SECTIONS[i], contents.pieces[i], errors + MOST_ERRORS);
    report_commas(&reader);
    if (diagnostics->errors == errors)
        check_sources(&reader);
    if (diagnostics->errors > errors)
        return NULL;
    note_skipped(&reader, &contents);
    return network;
}
