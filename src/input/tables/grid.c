#include "input/tables/grid.h"

#include "input/bounds.h"

#include <csv.h>
#include <string.h>

static bool refuse(Diagnostics *diagnostics, Grid *grid, Span span, int limit, const char *what) {
    diag_error(diagnostics, span, "la tabla tiene más de %d %s, que es el límite", limit, what);
    grid->failed = true;
    return false;
}

bool grid_add_row(Diagnostics *diagnostics, Grid *grid, const Field *fields, size_t count) {
    while (count > 0 && fields[count - 1].text.size == 0 && fields[count - 1].kind == FIELD_TYPED)
        count--;
    if (count == 0)
        return true;
    Span span = fields[0].span, last = fields[count - 1].span;
    span.size = last.offset + last.size - span.offset;
    grid->cells += count;
    if (count > MOST_TABLE_COLUMNS)
        return refuse(diagnostics, grid, span, MOST_TABLE_COLUMNS, "columnas");
    if (grid->rows.count > MOST_TABLE_ROWS) // its header is one more
        return refuse(diagnostics, grid, span, MOST_TABLE_ROWS, "filas");
    if (grid->cells > MOST_TABLE_CELLS)
        return refuse(diagnostics, grid, span, MOST_TABLE_CELLS, "celdas");
    GridRow row = {arena_copy(diagnostics->arena, fields, count, sizeof *fields), count, span};
    VEC_PUSH(diagnostics->arena, grid->rows, row);
    return true;
}

char declared_separator(const Source *source) {
    Str rest = source->text, line = str_cut(&rest, '\n');
    line = str_skip(line, str_starts_with(line, S("\"")));
    bool declared = str_starts_with(line, S("sep=")) || str_starts_with(line, S("SEP="));
    return declared && line.size > 4 && strchr(",;\t| :", line.data[4]) ? line.data[4] : '\0';
}

typedef struct {
    Diagnostics *diagnostics;
    Grid grid;
    VEC(Field) fields; // of the row in hand
    size_t start, end; // of the field in hand
} Splitter;

static void end_row(int terminator, void *data);

static void add_field(Splitter *splitter, Str text, Str raw) {
    bool surplus = splitter->fields.count >= MOST_TABLE_COLUMNS;
    if (!surplus || text.size > 0)
        VEC_PUSH(splitter->diagnostics->arena, splitter->fields,
                 (Field){text, span_of(splitter->grid.source, raw)});
    if (surplus && text.size > 0)
        end_row('\0', splitter); // which refuses it
}

static void end_row(int terminator, void *data) {
    (void)terminator;
    Splitter *splitter = data;
    if (!splitter->grid.failed)
        grid_add_row(splitter->diagnostics, &splitter->grid, splitter->fields.items,
                     splitter->fields.count);
    splitter->fields.count = 0;
    splitter->start = splitter->end + 1;
}

// libcsv's lax mode, which takes «2 1/2"», would let an open quote swallow the rows below it, up
// to the end of the file or to the next inch mark.
static bool swallows_rows(const Splitter *splitter, Str raw) {
    if (raw.size < 2 || raw.data[raw.size - 1] != '"')
        return true;
    const Grid *grid = &splitter->grid;
    size_t separators = 0, breaks = 0;
    for (size_t i = 0; i < raw.size; i++) {
        separators += raw.data[i] == grid->separator;
        breaks += raw.data[i] == '\n';
    }
    size_t width = grid->rows.count > 0 ? VEC_LAST(grid->rows).count : 0;
    char last = raw.data[raw.size - 2];
    return breaks > 0 && width > 1 && separators >= breaks * (width - 1) && last >= '0' &&
           last <= '9';
}

static void end_field(void *bytes, size_t size, void *data) {
    Splitter *splitter = data;
    Str raw = str_trim(str_slice(splitter->grid.source->text, splitter->start, splitter->end));
    Str text = raw;
    if (str_starts_with(raw, S("\""))) {
        text = str_slice(raw, 1, size + 1);
        if (!str_equal(text, (Str){bytes, size}))
            text = str_copy(splitter->diagnostics->arena, (Str){bytes, size});
        text = str_trim(text);
        if (!splitter->grid.failed && swallows_rows(splitter, raw)) {
            diag_error(splitter->diagnostics, span_of(splitter->grid.source, raw),
                       "estas comillas no se cierran al final de su celda");
            diag_hint(splitter->diagnostics,
                      "ciérrelas o quítelas; dentro de un texto entre comillas se escriben dobles");
            splitter->grid.failed = true;
        }
    }
    add_field(splitter, text, raw);
    splitter->start = splitter->end + 1;
}

// libcsv gives no positions, so it is fed up to one separator at a time.
static void split_delimited(Splitter *splitter, size_t most_rows) {
    Str text = splitter->grid.source->text;
    char separator = splitter->grid.separator;
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_blk_size(&parser, text.size + 2);
    size_t fed = splitter->start;
    while (fed < text.size && !splitter->grid.failed && splitter->grid.rows.count < most_rows) {
        size_t end = fed;
        while (end < text.size && text.data[end] != separator && text.data[end] != '\n')
            end++;
        splitter->end = end;
        Str piece = str_slice(text, fed, end + 1);
        csv_parse(&parser, piece.data, piece.size, end_field, end_row, splitter);
        fed = end + 1;
    }
    splitter->end = text.size;
    if (fed >= text.size)
        csv_fini(&parser, end_field, end_row, splitter);
    csv_free(&parser);
}

static bool blank_at(Str line, size_t index) {
    return index >= line.size || line.data[index] == ' ' || line.data[index] == '\t';
}

// A unit in brackets belongs to the header before it.
static size_t word_length(Str line, char separator) {
    size_t closing = line.data[0] == '"' ? str_find(str_skip(line, 1), S("\"")) : STR_NOT_FOUND;
    size_t size = closing == STR_NOT_FOUND ? 1 : closing + 2;
    for (; size < line.size; size++) {
        if (!blank_at(line, size))
            continue;
        bool single = line.data[size] == ' ' && !blank_at(line, size + 1);
        if (!single || (separator != SEPARATOR_GAP && !strchr("([%", line.data[size + 1])))
            break;
    }
    return size;
}

static void split_spaced(Splitter *splitter, size_t most_rows) {
    Str rest = str_skip(splitter->grid.source->text, splitter->start);
    while (rest.size > 0 && !splitter->grid.failed && splitter->grid.rows.count < most_rows) {
        Str line = str_trim(str_cut(&rest, '\n'));
        while (line.size > 0 && !splitter->grid.failed) {
            Str raw = str_slice(line, 0, word_length(line, splitter->grid.separator));
            bool quoted = raw.size > 1 && raw.data[0] == '"' && raw.data[raw.size - 1] == '"';
            add_field(splitter, quoted ? str_slice(raw, 1, raw.size - 1) : raw, raw);
            line = str_trim(str_skip(line, raw.size));
        }
        end_row('\n', splitter);
    }
}

Grid grid_split(Diagnostics *diagnostics, const Source *source, char separator, size_t most_rows) {
    Splitter splitter = {diagnostics, {.source = source, .separator = separator}};
    if (declared_separator(source))
        splitter.start = source->starts.count > 1 ? source->starts.items[1] : source->text.size;
    if (separator == ' ' || separator == SEPARATOR_GAP)
        split_spaced(&splitter, most_rows);
    else
        split_delimited(&splitter, most_rows);
    return splitter.grid;
}
