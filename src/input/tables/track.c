#include "input/tables/track.h"

#include "base/number.h"
#include "base/words.h"
#include "input/bounds.h"
#include "input/xml.h"

#include <ctype.h>

enum { MOST_LINES_NAMED = 8 };

typedef struct {
    Str name, latitude, longitude, level;
    Span span;
} Fix;

typedef struct {
    Str name;
    VEC(Fix) fixes;
    bool above_ground; // its heights are from the ground, not from the sea
} Line;

typedef struct {
    Diagnostics *diagnostics;
    Arena *arena;
    const Source *source;
    VEC(Line) lines;
    Line line, loose;
    Fix fix;
    Str placemark;  // the name of the KML placemark in hand
    size_t content; // where the content of the last opened element starts
    size_t fixes, depth, named_depth;
    bool known_root, in_fix, in_line, in_point;
} TrackReader;

static bool is_fix(Str name) {
    return str_is(name, "trkpt") || str_is(name, "rtept") || str_is(name, "wpt");
}

static bool is_line(Str name) {
    return str_is(name, "trk") || str_is(name, "rte") || str_is(name, "LineString") ||
           str_is(name, "Track");
}

static void on_open(XmlReader *xml, Str name, const char **attributes) {
    TrackReader *reader = xml->data;
    reader->content = xml->offset + xml->size;
    if (reader->depth++ == 0)
        reader->known_root = str_is(name, "gpx") || str_is(name, "kml");
    if (is_fix(name)) {
        reader->fix = (Fix){.latitude = str_copy(reader->arena, xml_attribute(attributes, "lat")),
                            .longitude = str_copy(reader->arena, xml_attribute(attributes, "lon")),
                            .span = {reader->source, (uint32_t)xml->offset, (uint32_t)xml->size}};
        reader->in_fix = true;
    } else if (is_line(name)) {
        reader->line = (Line){reader->placemark};
        reader->in_line = true;
    } else if (str_is(name, "Placemark")) {
        reader->placemark = S("");
        reader->named_depth = reader->depth;
    } else if (str_is(name, "Point")) {
        reader->in_point = true;
    }
}

static void add_fix(XmlReader *xml, Line *line, Fix fix) {
    TrackReader *reader = xml->data;
    if (++reader->fixes <= MOST_TABLE_ROWS) {
        VEC_PUSH(reader->arena, line->fixes, fix);
        return;
    }
    diag_error(reader->diagnostics, fix.span, "el archivo tiene más de %d puntos, que es el límite",
               MOST_TABLE_ROWS);
    xml->stop = true;
}

// Tuples are set apart by blanks, though some programs also leave one after each comma.
static Str take_tuple(Str *rest) {
    *rest = str_trim(*rest);
    size_t size = 0;
    for (bool after_comma = false; size < rest->size; size++) {
        bool blank = isspace((uint8_t)rest->data[size]);
        if (blank && !after_comma)
            break;
        after_comma = blank || rest->data[size] == ',';
    }
    Str tuple = str_slice(*rest, 0, size);
    *rest = str_skip(*rest, size);
    return tuple;
}

// KML gives longitude, latitude and height: by commas in <coordinates>, by spaces in <gx:coord>.
static void add_tuples(XmlReader *xml, Str text, char separator) {
    TrackReader *reader = xml->data;
    Str whole = str_copy(reader->arena, text), rest = str_trim(whole);
    Span content =
        span_of(reader->source, str_slice(reader->source->text, reader->content, xml->offset));
    while (rest.size > 0 && !xml->stop) {
        Str tuple = separator == ',' ? take_tuple(&rest) : str_cut(&rest, '\n');
        Fix fix = {reader->in_point ? reader->placemark : S(""),
                   .span = span_within(content, (size_t)(tuple.data - whole.data), tuple.size)};
        fix.longitude = str_trim(str_cut(&tuple, separator));
        fix.latitude = str_trim(str_cut(&tuple, separator));
        fix.level = str_trim(tuple);
        add_fix(xml, reader->in_point ? &reader->loose : &reader->line, fix);
    }
}

static void take_name(TrackReader *reader, Str text) {
    Str name = str_copy(reader->arena, str_trim(text));
    if (reader->in_fix)
        reader->fix.name = name;
    else if (reader->in_line)
        reader->line.name = name;
    else if (reader->named_depth > 0 && reader->depth == reader->named_depth)
        reader->placemark = name;
}

static void on_close(XmlReader *xml, Str name, Str text) {
    TrackReader *reader = xml->data;
    reader->depth--;
    bool placed = reader->in_line || reader->in_point;
    if (is_fix(name)) {
        add_fix(xml, reader->in_line ? &reader->line : &reader->loose, reader->fix);
        reader->in_fix = false;
    } else if (is_line(name)) {
        if (reader->line.fixes.count > 1)
            VEC_PUSH(reader->arena, reader->lines, reader->line);
        reader->line = (Line){0};
        reader->in_line = false;
    } else if (str_is(name, "ele")) {
        reader->fix.level = str_copy(reader->arena, str_trim(text));
    } else if (str_is(name, "name")) {
        take_name(reader, text);
    } else if (placed && (str_is(name, "coordinates") || str_is(name, "coord"))) {
        add_tuples(xml, text, str_is(name, "coord") ? ' ' : ',');
    } else if (placed && str_is(name, "altitudeMode")) {
        (reader->in_point ? &reader->loose : &reader->line)->above_ground =
            str_starts_with(str_trim(text), S("relative"));
    } else if (str_is(name, "Point")) {
        reader->in_point = false;
    }
}

static void hint_at_lines(const TrackReader *reader) {
    Strs names = {0};
    for (size_t i = 0; i < reader->lines.count && i < MOST_LINES_NAMED; i++) {
        const Line *line = &reader->lines.items[i];
        VEC_PUSH(reader->arena, names,
                 str_format(reader->arena, "«#%zu» (%.*s%s%zu puntos)", i + 1, SV(line->name),
                            line->name.size > 0 ? ", " : "", line->fixes.count));
    }
    if (reader->loose.fixes.count > 1)
        VEC_PUSH(reader->arena, names, S("«#puntos» (los puntos sueltos)"));
    if (names.count > 0)
        diag_hint(reader->diagnostics, "añada al nombre del archivo %.*s",
                  SV(spanish_list(reader->arena, names, "o")));
}

static const Line *choose_line(const TrackReader *reader, Str wanted, Span span) {
    const Line *chosen = NULL;
    size_t matches = 0;
    VEC_EACH (i, reader->lines) {
        const Line *line = &reader->lines.items[i];
        if (wanted.size == 0 || fold_equal(reader->arena, line->name, wanted)) {
            chosen = line;
            matches++;
        }
    }
    VEC_EACH (i, reader->lines)
        if (matches == 0 && str_equal(wanted, str_format(reader->arena, "%zu", i + 1)))
            return &reader->lines.items[i];
    bool loose = wanted.size == 0 || fold_equal(reader->arena, wanted, S("puntos"));
    if (matches == 1 || (matches == 0 && loose && reader->loose.fixes.count > 1))
        return matches == 1 ? chosen : &reader->loose;
    Str file = reader->source->name;
    if (matches > 1)
        diag_error(reader->diagnostics, span, "«%.*s» tiene %zu trazos, y no se sabe cuál usar",
                   SV(file), matches);
    else
        diag_error(reader->diagnostics, span, "«%.*s» no tiene ningún trazo%s%.*s%s", SV(file),
                   wanted.size ? " llamado «" : "", SV(wanted), wanted.size ? "»" : "");
    hint_at_lines(reader);
    return NULL;
}

// Google Earth saves a path drawn on the ground with every height at zero.
static bool check_levels(const TrackReader *reader, const Line *line) {
    bool any = false;
    VEC_EACH (i, line->fixes) {
        double level = 0;
        Str text = line->fixes.items[i].level;
        any = any || (text.size > 0 && (!number_parse(text, &level) || level != 0));
    }
    if (any && !line->above_ground)
        return true;
    diag_error(reader->diagnostics, line->fixes.items[0].span, "el trazo no tiene cotas: %s",
               any                               ? "sus alturas se miden desde el suelo"
               : line->fixes.items[0].level.size ? "todas sus alturas son cero"
                                                 : "sus puntos solo dan latitud y longitud");
    diag_hint(reader->diagnostics, "añádale las cotas con un modelo de elevación, por ejemplo en "
                                   "QGIS, o use el perfil de un levantamiento topográfico");
    return false;
}

static void add_row(Diagnostics *diagnostics, Grid *grid, Fix fix, FieldKind kind) {
    Field fields[] = {{fix.name, fix.span},
                      {fix.latitude, fix.span, kind},
                      {fix.longitude, fix.span, kind},
                      {fix.level, fix.span, kind}};
    grid_add_row(diagnostics, grid, fields, COUNT_OF(fields));
}

Grid track_grid(Diagnostics *diagnostics, const Source *source, Str wanted, Span span) {
    TrackReader reader = {diagnostics, diagnostics->arena, source};
    XmlReader xml = {on_open, on_close, &reader};
    Grid grid = {source, .failed = true};
    size_t blanks = (size_t)(str_trim(source->text).data - source->text.data);
    if (blanks > 0) // XML allows nothing before its declaration
        source = reader.source = grid.source =
            source_create(reader.arena, source->name, str_skip(source->text, blanks));
    if (!xml_read(diagnostics, source->name, source->text, source, span, &xml))
        return grid;
    if (!reader.known_root) {
        diag_error(diagnostics, span, "«%.*s» es un archivo XML, pero no es GPX ni KML",
                   SV(source->name));
        diag_hint(diagnostics, "expórtelo como GPX, KML, CSV o libro de Excel (.xlsx)");
        return grid;
    }
    const Line *line = choose_line(&reader, wanted, span);
    if (!line || !check_levels(&reader, line))
        return grid;
    grid.failed = false;
    add_row(diagnostics, &grid,
            (Fix){S("punto"), S("latitud"), S("longitud_geografica"), S("cota"), span},
            FIELD_TYPED);
    VEC_EACH (i, line->fixes)
        add_row(diagnostics, &grid, line->fixes.items[i], FIELD_NUMBER);
    return grid;
}
