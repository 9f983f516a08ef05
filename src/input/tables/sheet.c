#include "input/tables/sheet.h"

#include "base/number.h"
#include "base/words.h"
#include "input/tables/cell_map.h"
#include "input/tables/marks.h"
#include "input/tables/totals.h"

#include <ctype.h>
#include <string.h>

enum { MOST_SHIFTED_ROWS_REPORTED = 3, LONGEST_REMARK = 24, MOST_HEADER_ROWS = 3 };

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

static void report_no_header(const TableFile *file, const Grid *grid) {
    Diagnostics *diagnostics = file->files->diagnostics;
    Str expected = header_expected(diagnostics->arena, file->columns);
    if (grid->rows.count == 0) {
        diag_error(diagnostics, file->span, "«%.*s» está vacío", SV(grid->source->name));
        diag_hint(diagnostics, "las columnas de esta tabla son %.*s", SV(expected));
        return;
    }
    diag_error(diagnostics, grid->rows.items[0].span,
               "no hay una fila de encabezados que diga qué es cada columna%s",
               file->survey ? ", ni cuál es el este y cuál el norte" : "");
    if (!file->span.source) { // no key of the project names it
        diag_hint(diagnostics, "añádala arriba; %s %.*s",
                  file->open_ended ? "lleva un identificador por columna, además de"
                                   : "las columnas pueden ser",
                  SV(expected));
        return;
    }
    diag_hint(diagnostics,
              "añádala arriba, o nombre las columnas en su orden con «{archivo: %.*s, "
              "columnas: [%s]}»; pueden ser %.*s",
              SV(file->name), file->survey ? "punto, este, norte, cota" : "…", SV(expected));
}

// Finds the header, and gives the index of the first row of data; or MAP_ABSENT.
static size_t read_header(const TableFile *file, const Grid *grid, GridRow *header) {
    size_t row = 0;
    if (file->headers) {
        *header = declared_header(file->units->arena, file->headers);
        while (row < grid->rows.count && (!has_number(grid->rows.items[row]) ||
                                          (grid->rows.items[row].count == 1 && header->count > 1)))
            row++;
        return row < grid->rows.count ? row : 0;
    }
    if (header_find(file->matcher, grid, &row) == 0) {
        report_no_header(file, grid);
        return MAP_ABSENT;
    }
    *header = header_whole(file->matcher, grid, &row);
    return row + 1;
}

static bool is_among(Str word, const char *const *words) {
    while (*words && !str_is(word, *words))
        words++;
    return *words != NULL;
}

// Not a spreadsheet's «#¡REF!», «#N/D» or «####», which stand where data should.
static bool is_comment(Str text) {
    return (str_starts_with(text, S("#")) && str_find_last(text, ' ') != STR_NOT_FOUND) ||
           str_starts_with(text, S("```"));
}

// «Total» alone is always a total. «Total de sólidos» is one only if it could not be data.
static bool is_remark(const TableFile *file, const Sheet *sheet, GridRow row) {
    static const char *const TOTALS[] = {"total", "totales",   "subtotal", "suma",
                                         "sumas", "sumatoria", "promedio", NULL};
    static const char *const FOOT[] = {"costo", "costos",   "gastos",      "utilidad", "igv",
                                       "iva",   "impuesto", "presupuesto", "son",      NULL};
    static const char *const NOTES[] = {"fuente",      "nota",      "notas", "observaciones",
                                        "elaboracion", "elaborado", NULL};
    size_t first = 0;
    while (first + 1 < row.count && row.fields[first].text.size == 0)
        first++;
    Str text = row.fields[first].text;
    if (text.size == 0 || isdigit((uint8_t)text.data[0]))
        return false;
    bool incomplete = false, numbers = false;
    VEC_EACH (i, file->columns) {
        const Key *key = file->columns.items[i].key;
        incomplete |= key->required && !sheet_field(sheet, row, i);
        incomplete |= key_is_number(key) && sheet->bindings[i].field == first;
        numbers |= key_is_number(key) && sheet_field(sheet, row, i);
    }
    Str rest = fold(file->units->arena, str_slice(text, 0, LONGEST_REMARK));
    Str phrase = str_cut(&rest, ':'), word = str_cut(&phrase, ' ');
    bool alone = phrase.size == 0 || str_is(phrase, "general");
    if (is_among(word, TOTALS))
        return alone || incomplete;
    if (is_among(word, FOOT) && incomplete && !numbers)
        return true;
    bool lone = row.count == first + 1;
    bool note = is_among(word, NOTES) && (lone || str_find_last(text, ':') != STR_NOT_FOUND);
    return (note || is_comment(text)) && (incomplete || lone);
}

static bool rows_equal(GridRow one, GridRow other) {
    for (size_t i = 0; i < one.count && one.count == other.count; i++)
        if (!str_equal(one.fields[i].text, other.fields[i].text))
            return false;
    return one.count == other.count;
}

// A printed listing has its header, in up to three rows, on every page.
static bool repeats_header(const Grid *grid, size_t first, GridRow row) {
    for (size_t back = 1; back <= MOST_HEADER_ROWS && back <= first; back++)
        if (rows_equal(row, grid->rows.items[first - back]))
            return true;
    return false;
}

// A row of dashes, as under the header of a listing, has none.
static bool has_data(const TableFile *file, const Sheet *sheet, GridRow row) {
    for (size_t i = 0; i < (file->open_ended ? row.count : file->columns.count); i++) {
        const Field *field = file->open_ended ? &row.fields[i] : sheet_field(sheet, row, i);
        for (size_t j = 0; field && j < field->text.size; j++)
            if (!strchr("-=:", field->text.data[j]))
                return true;
        if (field && field->kind == FIELD_UNSTORED)
            return true;
    }
    return false;
}

// Spaces cannot show an empty cell, so a short row may have its numbers under the wrong headers.
static bool has_shifted(const TableFile *file, const Sheet *sheet, char separator, GridRow row,
                        size_t width) {
    if (row.count > width)
        return separator == ',' || separator == ' ';
    if (separator != ' ' && separator != SEPARATOR_GAP)
        return false;
    VEC_EACH (i, file->columns) {
        size_t field = sheet->bindings[i].field;
        if (field != MAP_ABSENT && field >= row.count && key_is_number(file->columns.items[i].key))
            return true;
    }
    return false;
}

static void report_shifted_row(const TableFile *file, const Grid *grid, GridRow row, size_t width) {
    diag_error(file->files->diagnostics, row.span,
               "esta fila tiene %zu celdas, y el encabezado, %zu", row.count, width);
    diag_hint(file->files->diagnostics, "%s",
              grid->separator == ','
                  ? "la coma separa las columnas: use el punto decimal, ponga entre comillas los "
                    "textos con comas, o separe las columnas con «;»"
                  : "los espacios separan las columnas: ponga entre comillas los textos con "
                    "espacios y un «-» en las celdas vacías, o separe las columnas con «;»");
}

// Where the separator can also stand inside a value, a longer row means that its cells moved.
static bool gather_rows(const TableFile *file, const Grid *grid, size_t first, GridRow header,
                        Sheet *sheet) {
    size_t shifted_rows = 0;
    for (size_t i = first; i < grid->rows.count; i++) {
        GridRow row = grid->rows.items[i];
        if (!has_data(file, sheet, row) || repeats_header(grid, first, row) ||
            is_remark(file, sheet, row))
            continue;
        if (file->open_ended || !has_shifted(file, sheet, grid->separator, row, header.count))
            VEC_PUSH(file->units->arena, sheet->rows, row);
        else if (shifted_rows++ < MOST_SHIFTED_ROWS_REPORTED)
            report_shifted_row(file, grid, row, header.count);
    }
    return shifted_rows == 0;
}

// A column's own numbers settle its decimal mark; failing that, those of the other columns.
static void settle_marks(const TableFile *file, Sheet *sheet) {
    Evidence whole = {0}, *columns = NEW_ARRAY(file->units->arena, Evidence, file->columns.count);
    VEC_EACH (i, file->columns) {
        const Key *key = file->columns.items[i].key;
        for (size_t j = 0; j < sheet->rows.count && (key_is_number(key) || key->has_numbers); j++)
            evidence_add(&columns[i], &whole, sheet_field(sheet, sheet->rows.items[j], i));
    }
    VEC_EACH (i, file->columns) {
        bool counts = rule_counts_things(&file->columns.items[i]);
        sheet->readings[i] = evidence_reading(file->files->diagnostics, &columns[i], &whole,
                                              sheet->separator, counts);
        sheet->readings[i].bare = sheet->bindings[i].unit;
    }
}

// A spreadsheet's 48 % is saved as 0.48 when its cells have lost their format.
static void warn_of_fractions(const TableFile *file, const Sheet *sheet, size_t column) {
    const Rule *rule = &file->columns.items[column];
    if (!rule->unit || !str_is(rule->unit->text, "%") || sheet->bindings[column].unit_stated)
        return;
    const Field *first = NULL;
    VEC_EACH (i, sheet->rows) {
        const Field *field = sheet_field(sheet, sheet->rows.items[i], column);
        Quantity bare = {0};
        if (!field ||
            !quantity_read(file->units, field->text, (QuantityRule){0}, &bare, NULL, field->span))
            continue;
        if (bare.unit->text.size > 0 || bare.value > 1)
            return;
        first = first || bare.value == 0 ? first : field;
    }
    if (!first)
        return;
    diag_warning(file->files->diagnostics, first->span,
                 "«%.*s» se lee como %.*s %%, aunque la columna parece tener fracciones",
                 SV(first->text), SV(first->text));
    diag_hint(file->files->diagnostics,
              "si lo son, multiplíquelas por 100; si no, añada «(%%)» al encabezado");
}

// Numbers, and not those that count the rows.
static bool holds_measures(const Sheet *sheet, size_t field) {
    size_t numbers = 0, ordinals = 0;
    VEC_EACH (i, sheet->rows) {
        GridRow row = sheet->rows.items[i];
        Str text = field < row.count ? row.fields[field].text : S("");
        double value = 0;
        if (text.size > 0 && !starts_like_number(text) && !str_is(text, "-"))
            return false;
        numbers += starts_like_number(text);
        ordinals += number_parse(text, &value) && value == (double)i + 1;
    }
    return numbers > 0 && (ordinals < numbers || numbers == 1);
}

static void warn_of_unread_numbers(const TableFile *file, const Sheet *sheet) {
    Arena *arena = file->units->arena;
    Strs absent = {0};
    VEC_EACH (i, file->columns) {
        const Rule *rule = &file->columns.items[i];
        if (sheet->bindings[i].misspelt || sheet->bindings[i].failed)
            return;
        if (rule->key->telling && sheet->bindings[i].field == MAP_ABSENT)
            VEC_PUSH(arena, absent, str_format(arena, "«%.*s»", SV(rule->name)));
    }
    for (size_t i = 0; absent.count > 0 && i < sheet->header.count; i++) {
        const Field *header = &sheet->header.fields[i];
        if (header->text.size == 0 || header_is_known(file->matcher, header->text) ||
            !holds_measures(sheet, i))
            continue;
        diag_warning(file->files->diagnostics, header->span,
                     "no se conoce la columna «%.*s», y sus números no se usan", SV(header->text));
        diag_code(file->files->diagnostics, DIAG_UNKNOWN_KEY);
        diag_hint(file->files->diagnostics, "si hace de %.*s, llámela así; si no, quítela",
                  SV(spanish_list(arena, absent, "o")));
    }
}

static bool read_sheet(const TableFile *file, Sheet *sheet) {
    Diagnostics *diagnostics = file->files->diagnostics;
    Grid grid = grid_open(file);
    CellMap *cells = cell_map_create(diagnostics, &grid, file->columns, file->span);
    GridRow header = {0};
    size_t first = grid.failed ? MAP_ABSENT : read_header(file, &grid, &header);
    if (first == MAP_ABSENT)
        return false;
    GridRow sample =
        first < grid.rows.count ? grid.rows.items[(first + grid.rows.count) / 2] : (GridRow){0};
    *sheet = (Sheet){.bindings = header_bind(file->matcher, diagnostics, header, sample),
                     .readings = NEW_ARRAY(file->units->arena, Reading, file->columns.count),
                     .header = header,
                     .separator = grid.separator};
    cells->bindings = sheet->bindings;
    if (first < grid.rows.count)
        first += header_take_units(file->units, diagnostics, grid.rows.items[first], file->columns,
                                   sheet->bindings);
    if (!gather_rows(file, &grid, first, header, sheet))
        return false;
    settle_marks(file, sheet);
    drop_totals(file, sheet);
    warn_of_unread_numbers(file, sheet);
    VEC_EACH (i, file->columns)
        warn_of_fractions(file, sheet, i);
    return true;
}

bool sheet_read(const TableFile *file, Sheet *sheet) {
    DiagnosticCode stage = diag_stage(file->files->diagnostics, DIAG_TABLE);
    bool read = read_sheet(file, sheet);
    diag_stage(file->files->diagnostics, stage);
    return read;
}
