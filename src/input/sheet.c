#include "input/sheet.h"

#include "base/words.h"
#include "input/bounds.h"

#include <ctype.h>

enum { MOST_LONG_ROWS_REPORTED = 3, LONGEST_REMARK = 24 };

// In order of preference, where two do equally well.
static const char SEPARATORS[] = {'\t', ';', ',', '|', ' ', SEPARATOR_GAP};

typedef struct {
    Files *files;
    Units *units;
    Diagnostics *diagnostics;
    Rules columns;
    const Node *headers;
} Request;

static size_t rows_as_wide_as(const Grid *grid, size_t width) {
    size_t count = 0;
    VEC_EACH (i, grid->rows)
        count += grid->rows.items[i].count == width;
    return count;
}

// First by the columns that its header names, then by the rows that are as wide as that header.
static size_t merit(const Request *request, const Grid *grid) {
    if (request->headers)
        return rows_as_wide_as(grid, request->headers->children.count);
    size_t row = 0, score = header_find(request->units, grid, request->columns, &row);
    if (score == 0)
        return 0;
    bool spaced = grid->separator == ' ' || grid->separator == SEPARATOR_GAP;
    size_t fitting = spaced ? rows_as_wide_as(grid, grid->rows.items[row].count) : grid->rows.count;
    return score * 2 + (fitting * 2 > grid->rows.count - row);
}

static Grid split_text(const Request *request, const Source *source) {
    enum { SAMPLED_ROWS = MOST_ROWS_ABOVE_HEADER + 10 };
    char separator = declared_separator(source);
    size_t best = 0;
    bool declared = separator != '\0';
    for (size_t i = 0; i < COUNT_OF(SEPARATORS) && !declared; i++) {
        Diagnostics unheard = {request->units->arena};
        Grid sample = grid_split(&unheard, source, SEPARATORS[i], SAMPLED_ROWS);
        size_t score = merit(request, &sample);
        if (score > best) {
            best = score;
            separator = SEPARATORS[i];
        }
    }
    return grid_split(request->diagnostics, source, separator ? separator : ',', SIZE_MAX);
}

static Grid open_grid(const Request *request, Str name, Span span) {
    const Source *source = files_text(request->files, name, span);
    return source ? split_text(request, source) : (Grid){.failed = true};
}

const Field *sheet_field(const Sheet *sheet, GridRow row, size_t column) {
    size_t index = sheet->bindings[column].field;
    if (index >= row.count)
        return NULL;
    const Field *field = &row.fields[index];
    return field->text.size > 0 || field->kind == FIELD_UNSTORED ? field : NULL;
}

static bool starts_like_number(Str text) {
    size_t sign = text.size > 1 && (text.data[0] == '-' || text.data[0] == 'K');
    return text.size > 0 && isdigit((uint8_t)text.data[sign]);
}

static bool has_number(GridRow row) {
    for (size_t i = 0; i < row.count; i++)
        if (starts_like_number(row.fields[i].text) && row.fields[0].text.size > 0 &&
            row.fields[0].text.data[0] != '#')
            return true;
    return false;
}

static GridRow declared_header(Arena *arena, const Node *headers) {
    Field *fields = NEW_ARRAY(arena, Field, headers->children.count);
    VEC_EACH (i, headers->children)
        fields[i] = (Field){headers->children.items[i]->text, headers->children.items[i]->span};
    return (GridRow){fields, headers->children.count, headers->span};
}

static void report_no_header(const Request *request, const Grid *grid, Span span) {
    Diagnostics *diagnostics = request->diagnostics;
    Str expected = header_expected(diagnostics->arena, request->columns);
    if (grid->rows.count == 0) {
        diag_error(diagnostics, span, "«%.*s» está vacío", SV(grid->source->name));
        diag_hint(diagnostics, "las columnas de esta tabla son %.*s", SV(expected));
        return;
    }
    diag_error(diagnostics, grid->rows.items[0].span,
               "no hay una fila de encabezados que diga qué es cada columna");
    diag_hint(diagnostics, "añádala arriba, en el orden de sus datos; las columnas pueden ser %.*s",
              SV(expected));
}

// Finds the header, and gives the index of the first row of data; or MAP_ABSENT.
static size_t read_header(const Request *request, const Grid *grid, Span span, GridRow *header) {
    size_t row = 0;
    if (request->headers) {
        *header = declared_header(request->units->arena, request->headers);
        while (row < grid->rows.count && (!has_number(grid->rows.items[row]) ||
                                          (grid->rows.items[row].count == 1 && header->count > 1)))
            row++;
        return row < grid->rows.count ? row : 0;
    }
    if (header_find(request->units, grid, request->columns, &row) == 0) {
        report_no_header(request, grid, span);
        return MAP_ABSENT;
    }
    *header = grid->rows.items[row];
    return row + 1;
}

static bool is_among(Str word, const char *const *words) {
    while (*words && !str_is(word, *words))
        words++;
    return *words != NULL;
}

// «Total» alone is always a total. «Total de sólidos» is one only if it could not be data.
static bool is_remark(const Request *request, const Sheet *sheet, GridRow row) {
    static const char *const TOTALS[] = {"total", "totales",   "subtotal", "suma",
                                         "sumas", "sumatoria", NULL};
    static const char *const NOTES[] = {"fuente",      "nota",      "notas",    "observaciones",
                                        "elaboracion", "elaborado", "promedio", NULL};
    size_t first = 0;
    while (first + 1 < row.count && row.fields[first].text.size == 0)
        first++;
    Str text = row.fields[first].text;
    if (text.size == 0 || isdigit((uint8_t)text.data[0]))
        return false;
    bool incomplete = false;
    VEC_EACH (i, request->columns) {
        const Key *key = request->columns.items[i].key;
        incomplete |= key->required && !sheet_field(sheet, row, i);
        incomplete |= key_is_number(key) && sheet->bindings[i].field == first;
    }
    Str rest = fold(request->units->arena, str_slice(text, 0, LONGEST_REMARK));
    Str phrase = str_cut(&rest, ':'), word = str_cut(&phrase, ' ');
    bool alone = phrase.size == 0 || str_is(phrase, "general");
    if (is_among(word, TOTALS))
        return alone || incomplete;
    return (text.data[0] == '#' || is_among(word, NOTES)) && (incomplete || row.count == first + 1);
}

static bool repeats_header(GridRow row, GridRow header) {
    for (size_t i = 0; i < row.count && row.count == header.count; i++)
        if (!str_equal(row.fields[i].text, header.fields[i].text))
            return false;
    return row.count == header.count;
}

static bool has_data(const Request *request, const Sheet *sheet, GridRow row) {
    VEC_EACH (i, request->columns)
        if (sheet_field(sheet, row, i))
            return true;
    return false;
}

static void report_long_row(const Request *request, const Grid *grid, GridRow row, size_t width) {
    diag_error(request->diagnostics, row.span, "esta fila tiene %zu celdas, y el encabezado, %zu",
               row.count, width);
    diag_hint(request->diagnostics, "%s",
              grid->separator == ','
                  ? "la coma separa las columnas: use el punto decimal, ponga entre comillas los "
                    "textos con comas, o separe las columnas con «;»"
                  : "los espacios separan las columnas: ponga entre comillas los textos con "
                    "espacios, o separe las columnas con «;»");
}

// Where the separator can also stand inside a value, a longer row means that its cells moved.
static bool gather_rows(const Request *request, const Grid *grid, size_t first, GridRow header,
                        Sheet *sheet) {
    bool strict = grid->separator == ',' || grid->separator == ' ';
    size_t long_rows = 0;
    for (size_t i = first; i < grid->rows.count; i++) {
        GridRow row = grid->rows.items[i];
        if (!has_data(request, sheet, row) || repeats_header(row, header) ||
            is_remark(request, sheet, row))
            continue;
        if (!strict || row.count <= header.count)
            VEC_PUSH(request->units->arena, sheet->rows, row);
        else if (long_rows++ < MOST_LONG_ROWS_REPORTED)
            report_long_row(request, grid, row, header.count);
    }
    return long_rows == 0;
}

typedef struct {
    const Field *of_form[FORM_EITHER_COMMA + 1]; // the first cell of each form
} Evidence;

static DecimalMark mark_shown(const Evidence *evidence) {
    bool point = evidence->of_form[FORM_POINT], comma = evidence->of_form[FORM_COMMA];
    return point == comma ? MARK_BY_FORM : point ? MARK_POINT : MARK_COMMA;
}

static void warn_of_thousands(Diagnostics *diagnostics, const Evidence *column, DecimalMark mark) {
    const Field *field =
        column->of_form[mark == MARK_COMMA ? FORM_EITHER_POINT : FORM_EITHER_COMMA];
    if (!field || mark == MARK_BY_FORM)
        return;
    diag_warning(diagnostics, field->span,
                 "«%.*s» se lee con separador de miles, porque las otras columnas usan %s decimal",
                 SV(field->text), mark == MARK_COMMA ? "coma" : "punto");
    diag_hint(diagnostics, "si son decimales, use el mismo signo en toda la tabla");
}

// A column's own numbers settle its decimal mark; failing that, those of the other columns.
static void settle_marks(const Request *request, char separator, Sheet *sheet) {
    Evidence whole = {0},
             *columns = NEW_ARRAY(request->units->arena, Evidence, request->columns.count);
    VEC_EACH (i, request->columns) {
        for (size_t j = 0; j < sheet->rows.count && key_is_number(request->columns.items[i].key);
             j++) {
            const Field *field = sheet_field(sheet, sheet->rows.items[j], i);
            MarkForm form =
                field && field->kind == FIELD_TYPED ? mark_form(field->text) : FORM_NO_MARK;
            if (!columns[i].of_form[form])
                columns[i].of_form[form] = whole.of_form[form] = field;
        }
    }
    VEC_EACH (i, request->columns) {
        bool shown = columns[i].of_form[FORM_POINT] || columns[i].of_form[FORM_COMMA];
        DecimalMark mark = mark_shown(shown ? &columns[i] : &whole);
        if (!shown && request->columns.items[i].key->kind != KEY_WHOLE)
            warn_of_thousands(request->diagnostics, &columns[i], mark);
        bool commas = separator == ';' || whole.of_form[FORM_COMMA];
        sheet->readings[i] = (Reading){request->diagnostics, sheet->bindings[i].unit, mark,
                                       .doubtful_point = commas, .in_table = true};
    }
}

bool sheet_read(Files *files, Units *units, Str name, Span span, Rules columns, const Node *headers,
                Sheet *sheet) {
    Request request = {files, units, files->diagnostics, columns, headers};
    Grid grid = open_grid(&request, name, span);
    GridRow header = {0};
    size_t first = grid.failed ? MAP_ABSENT : read_header(&request, &grid, span, &header);
    if (first == MAP_ABSENT)
        return false;
    *sheet = (Sheet){.bindings = header_bind(units, request.diagnostics, header, columns),
                     .readings = NEW_ARRAY(units->arena, Reading, columns.count),
                     .header = header.span};
    if (first < grid.rows.count)
        first += header_take_units(units, request.diagnostics, grid.rows.items[first], columns,
                                   sheet->bindings);
    if (!gather_rows(&request, &grid, first, header, sheet))
        return false;
    settle_marks(&request, grid.separator, sheet);
    return true;
}
