#include "input/tables/grid_file.h"

#include "base/words.h"
#include "input/bounds.h"
#include "input/encoding.h"
#include "input/tables/track.h"
#include "input/tables/workbook.h"

enum {
    SAMPLED_ROWS = MOST_ROWS_ABOVE_HEADER + 10,
    SAMPLED_BYTES = 128 * 1024,
    MOST_SHEETS_TRIED = 8
};

// In order of preference, where two do equally well.
static const char SEPARATORS[] = {'\t', ';', ',', '|', ' ', SEPARATOR_GAP};
static const Grid FAILED = {.failed = true};

static size_t rows_as_wide_as(const Grid *grid, size_t width) {
    size_t count = 0;
    VEC_EACH (i, grid->rows)
        count += grid->rows.items[i].count == width;
    return count;
}

// First by the columns that its header names; then, of the two ways to split at spaces, by
// whether the rows come out as wide as the header.
static size_t merit(const TableFile *file, const Grid *grid) {
    if (file->headers)
        return rows_as_wide_as(grid, file->headers->children.count);
    size_t row = 0, score = header_find(file->matcher, grid, &row);
    if (score == 0)
        return 0;
    bool spaced = grid->separator == ' ' || grid->separator == SEPARATOR_GAP;
    size_t fitting = spaced ? rows_as_wide_as(grid, grid->rows.items[row].count) : grid->rows.count;
    return score * 2 + (fitting * 2 > grid->rows.count - row);
}

// Whether every cell of its first row names a column, which no other separator can better.
static bool is_plain(const Grid *grid, size_t score) {
    size_t width = grid->rows.count > 0 ? grid->rows.items[0].count : 0;
    return width > 2 && grid->separator != ' ' && score == 2 * width + 1;
}

static Grid open_text(const TableFile *file, const Source *source) {
    char separator = declared_separator(source);
    bool settled = separator != '\0';
    Source head = *source;
    head.text = str_slice(head.text, 0, SAMPLED_BYTES);
    for (size_t i = 0, best = 0; i < COUNT_OF(SEPARATORS) && !settled; i++) {
        if (i > 0 && SEPARATORS[i] != SEPARATOR_GAP &&
            str_find_last(head.text, SEPARATORS[i]) == STR_NOT_FOUND)
            continue;
        Diagnostics unheard = {arena_create()};
        Grid sample = grid_split(&unheard, &head, SEPARATORS[i], SAMPLED_ROWS);
        size_t score = merit(file, &sample);
        settled = !file->headers && is_plain(&sample, score);
        arena_destroy(unheard.arena);
        if (score > best) {
            best = score;
            separator = SEPARATORS[i];
        }
    }
    return grid_split(file->files->diagnostics, source, separator ? separator : ',', SIZE_MAX);
}

// With no sheet named, it is the only one, or the only one that has any of the columns.
static Grid open_only_sheet(const TableFile *file, const Workbook *workbook, Str name) {
    Strs sheets = workbook_sheets(workbook);
    Grid found = FAILED;
    size_t matches = 0;
    for (size_t i = 0; i < sheets.count && sheets.count <= MOST_SHEETS_TRIED && matches < 2; i++) {
        Grid grid = workbook_grid(workbook, i);
        if (grid.failed || sheets.count == 1)
            return grid;
        if ((file->headers ? grid.rows.count : merit(file, &grid)) > 0 && matches++ == 0)
            found = grid;
    }
    if (matches == 1)
        return found;
    Diagnostics *diagnostics = file->files->diagnostics;
    diag_error(diagnostics, file->span, "no se sabe en cuál de las hojas de «%.*s» está la tabla",
               SV(name));
    Str example =
        found.source ? found.source->name : str_format(diagnostics->arena, "%.*s#Hoja", SV(name));
    diag_hint(diagnostics, "nombre la hoja, como en «%.*s»", SV(example));
    return FAILED;
}

static Grid open_workbook(const TableFile *file, const Archive *archive, Str sheet) {
    const Workbook *workbook = workbook_open(archive);
    if (!workbook)
        return FAILED;
    if (sheet.size == 0)
        return open_only_sheet(file, workbook, archive->name);
    Strs sheets = workbook_sheets(workbook);
    VEC_EACH (i, sheets)
        if (str_equal(sheets.items[i], sheet))
            return workbook_grid(workbook, i);
    VEC_EACH (i, sheets)
        if (fold_equal(file->units->arena, str_trim(sheets.items[i]), sheet))
            return workbook_grid(workbook, i);
    diag_error(archive->diagnostics, file->span, "«%.*s» no tiene la hoja «%.*s»",
               SV(archive->name), SV(sheet));
    diag_suggest(archive->diagnostics, sheet, sheets);
    return FAILED;
}

static Grid open_archive(const TableFile *file, const FileRead *stored, Str part) {
    Diagnostics *diagnostics = file->files->diagnostics;
    Archive archive = {0};
    if (!archive_open(diagnostics, stored->name, stored->bytes, file->span, &archive))
        return FAILED;
    Str kml = file->survey ? archive_find(&archive, ".kml") : S(""), bytes = {0};
    if (kml.size == 0)
        return open_workbook(file, &archive, part);
    if (!archive_read(&archive, diagnostics->arena, kml, &bytes))
        return FAILED;
    const Source *source = source_decode(diagnostics, stored->name, bytes, file->span);
    return source ? track_grid(diagnostics, source, part, file->span) : FAILED;
}

static Grid refuse(const TableFile *file, Str name, const char *problem, const char *hint) {
    diag_error(file->files->diagnostics, file->span, "«%.*s» %s", SV(name), problem);
    diag_hint(file->files->diagnostics, "%s", hint);
    return FAILED;
}

static bool is_markup(Str text) {
    text = str_trim(text);
    return str_starts_with(text, S("<?xml")) ||
           (str_starts_with(text, S("<")) && str_ends_with(text, S(">")));
}

// The «#» that follows an extension; a file's own name may have another.
static size_t part_mark(const TableFile *file) {
    size_t dot = str_find(file->name, S("."));
    size_t mark = str_find(str_skip(file->name, dot), S("#"));
    return mark == STR_NOT_FOUND || files_exists(file->files, file->name) ? file->name.size
                                                                          : dot + mark;
}

Grid grid_open(const TableFile *file) {
    size_t mark = part_mark(file);
    Str name = str_trim(str_slice(file->name, 0, mark));
    Str part = str_trim(str_skip(file->name, mark + 1));
    const FileRead *stored = files_bytes(file->files, name, file->span);
    if (!stored)
        return FAILED;
    if (is_archive(stored->bytes))
        return open_archive(file, stored, part);
    if (str_starts_with(stored->bytes, S("\xD0\xCF\x11\xE0")))
        return refuse(file, name, "es un libro del Excel antiguo (.xls), o tiene contraseña",
                      "guárdelo como «Libro de Excel (.xlsx)», sin contraseña");
    const Source *source = files_text(file->files, name, file->span);
    if (!source)
        return FAILED;
    if (is_markup(source->text) && file->survey)
        return track_grid(file->files->diagnostics, source, part, file->span);
    if (is_markup(source->text))
        return refuse(file, name, "es un archivo XML o HTML, y aquí se espera una tabla",
                      "guárdelo como CSV o como «Libro de Excel (.xlsx)»");
    if (part.size > 0)
        return refuse(file, name, "es un archivo de texto, y no tiene hojas",
                      "quite el «#» y lo que le sigue");
    return open_text(file, source);
}
