// A ledger table as a sheet.
#include "output/xlsx/book.h"

#include "ledger/show.h"
#include "ledger/spell.h"

#include <math.h>

enum { NARROWEST = 9, WIDEST_TEXT = 52, WIDEST_HEADER = 14, PADDING = 3, MOST_INDENT = 6 };

static Str header_of(Arena *arena, const Column *column) {
    if (!column->unit || column->unit->text.size == 0 || column->unit->chainage)
        return column->title;
    return str_format(arena, "%.*s (%.*s)", SV(column->title), SV(column->unit->text));
}

static size_t longest_word(Str text) {
    size_t longest = 0;
    while (text.size > 0)
        longest = (size_t)fmax((double)longest, (double)str_char_count(str_cut(&text, ' ')));
    return longest;
}

static bool is_empty(const Table *table, size_t index) {
    VEC_EACH (i, table->rows) {
        Cell cell = table->rows.items[i].cells[index];
        if (cell.kind != CELL_EMPTY && (cell.kind != CELL_TEXT || cell.text.size > 0))
            return false;
    }
    return true;
}

static double width_of(Arena *arena, const Table *table, size_t index, int decimals) {
    const Column *column = &table->columns.items[index];
    Str header = header_of(arena, column);
    double width = fmax((double)longest_word(header), fmin((double)header.size / 2, WIDEST_HEADER));
    VEC_EACH (i, table->rows) {
        Cell cell = table->rows.items[i].cells[index];
        const Unit *unit = column->unit              ? column->unit
                           : cell.kind == CELL_ENTRY ? cell.entry->unit
                                                     : NULL;
        double size = fabs(cell_value(cell)) / (unit ? unit->factor : 1);
        double suffix = unit && !column->unit ? (double)unit->text.size + 2 : 0;
        if (isnan(size))
            width = fmax(width, fmin((double)str_char_count(cell_text(cell)), WIDEST_TEXT));
        else
            width = fmax(width, (log10(fmax(size, 1)) + 1) * 4 / 3 + decimals + 1 + suffix);
    }
    return fmax(ceil(width) + PADDING, NARROWEST);
}

static void write_headers(Book *book, const Table *table) {
    CellLook look = {LOOK_HEADER, .decimals = TEXT_CENTRED};
    const Column *columns = table->columns.items;
    bool grouped = false;
    VEC_EACH (i, table->columns)
        grouped |= columns[i].group.size > 0;
    for (unsigned i = 0, start = 0; i < table->columns.count; i++) {
        if (grouped && columns[i].group.size == 0)
            write_text(book, GROUP_ROW, i, S(""), look);
        write_text(book, HEADER_ROW, i, header_of(book->arena, &columns[i]), look);
        if (i + 1 < table->columns.count && str_equal(columns[i].group, columns[i + 1].group))
            continue;
        if (columns[i].group.size > 0 && i > start)
            worksheet_merge_range(book->current->worksheet, GROUP_ROW, (lxw_col_t)start, GROUP_ROW,
                                  (lxw_col_t)i, "", format_for(book, look));
        if (columns[i].group.size > 0)
            write_text(book, GROUP_ROW, start, columns[i].group, look);
        start = i + 1;
    }
}

// The column that a hierarchy indents: its widest.
static size_t widest_column(const double *widths, size_t count) {
    size_t widest = 0;
    for (size_t i = 1; i < count; i++)
        widest = widths[i] > widths[widest] ? i : widest;
    return widest;
}

// A year that names its row goes in as a number, so that a chart can use it.
static bool is_year(const Row *row, Str text, double *year) {
    return row->scope && text.size == 4 && str_equal(row->scope->key, text) &&
           number_parse(text, year) && *year == floor(*year) && *year > 1800;
}

static void write_cell(Book *book, unsigned at, size_t index, int decimals, int indent) {
    const Table *table = book->current->table;
    const Row *row = &table->rows.items[at - FIRST_ROW];
    Cell cell = row->cells[index];
    const Unit *unit = table->columns.items[index].unit;
    unsigned column = (unsigned)index;
    double year = 0;
    // Only the first level of headings is shaded, or a deep hierarchy would be all stripes.
    bool minor = row->style == ROW_HEADING && row->level > 0;
    LookKind kind = minor ? LOOK_BOLD : LOOK_PLAIN;
    RowStyle style = minor ? ROW_PLAIN : row->style;
    if (cell.kind == CELL_ENTRY && !cell.entry->is_text) {
        bool own = !unit || (cell.entry->decimals && !table->columns.items[index].decimals);
        unit = unit ? unit : cell.entry->unit;
        CellLook look =
            number_look(kind, style, unit, own ? shown_decimals(cell.entry, unit) : decimals);
        look.suffix = table->columns.items[index].unit ? NULL : unit;
        write_entry(book, at, column, cell.entry, look, unit);
    } else if (cell.kind == CELL_NUMBER) {
        unit = unit ? unit : unit_of(book->ledger->units, "");
        write_number(book, at, column, in_unit(cell.number, unit),
                     number_look(kind, style, unit, decimals));
    } else if (index == 0 && book->lists_first && is_year(row, cell_text(cell), &year)) {
        write_number(book, at, column, year, (CellLook){kind, style});
    } else if (book->current->kind != SHEET_POINTS) {
        write_text(book, at, column, cell_text(cell),
                   (CellLook){kind, style, .decimals = TEXT_WRAPPED, .indent = indent});
    }
}

// The formula of each column, with its source; the cells above have no room for it.
static Strs formula_notes(const Book *book, const Table *table) {
    Strs notes = {0};
    Map seen = {0};
    VEC_EACH (j, table->columns)
        VEC_EACH (i, table->rows) {
            Cell cell = table->rows.items[i].cells[j];
            const Home *home = cell.kind == CELL_ENTRY ? home_of(book, cell.entry) : NULL;
            if (!home || home->sheet != book->current || cell.entry->source.size == 0 ||
                !cell.entry->equation ||
                map_get(&seen, str_from(cell.entry->equation->formula->equation)))
                continue;
            map_put(book->arena, &seen, str_from(cell.entry->equation->formula->equation), home);
            Str formula = spell_symbols(cell.entry);
            VEC_PUSH(book->arena, notes,
                     str_format(book->arena, "%.*s: %.*s (%.*s).", SV(cell.entry->label),
                                SV(formula), SV(cell.entry->source)));
        }
    return notes;
}

static void span_row(Book *book, unsigned row, Str text, double width, CellLook look) {
    size_t count = book->current->table->columns.count;
    make_room(book, row, text, width);
    if (count > 1)
        worksheet_merge_range(book->current->worksheet, row, 0, row, (lxw_col_t)(count - 1), "",
                              format_for(book, look));
}

// A total in words holds only while its cell has not moved. Excel takes literals of 255 characters.
static void write_spelled_total(Book *book, const Table *table, double width) {
    enum { LONGEST_LITERAL = 255 };
    const Home *home = home_of(book, table->noted);
    if (!home)
        return;
    unsigned row = FIRST_ROW + (unsigned)table->rows.count;
    CellLook look = {LOOK_PLAIN, ROW_TOTAL, TEXT_WRAPPED};
    Str cell = excel_reference(book->arena, table->noted, home->unit, locate_entry, book);
    Str was = number_exact(book->arena, in_unit(table->noted->value, home->unit));
    span_row(book, row, table->note, 0.8 * width, look);
    if (table->note.size > LONGEST_LITERAL || str_find(table->note, S("\"")) != STR_NOT_FOUND)
        write_text(book, row, 0, S("El total en letras está en el informe."), look);
    else
        write_text_formula(book, row, 0,
                           str_format(book->arena,
                                      "IF(ABS(%.*s-(%.*s))<0.001,\"%.*s\",\"El total cambió: "
                                      "vuelva a generar el estudio para tenerlo en letras.\")",
                                      SV(cell), SV(was), SV(table->note)),
                           str_cstr(book->arena, table->note), look);
}

static void write_notes(Book *book, const Table *table, double width) {
    Arena *arena = book->arena;
    Strs notes = book->lists_first ? formula_notes(book, table) : (Strs){0};
    if (table->method.size > 0)
        VEC_PUSH(arena, notes,
                 str_format(arena,
                            "Las cifras sin fórmula las dio caudal (%.*s) y no siguen a los datos.",
                            SV(table->method)));
    if (table->note.size > 0 && !home_of(book, table->noted))
        VEC_PUSH(arena, notes, table->note);
    if (table->source.size > 0)
        VEC_PUSH(arena, notes, str_format(arena, "Fuente: %.*s", SV(table->source)));
    CellLook look = {LOOK_NOTE, .decimals = TEXT_WRAPPED};
    VEC_EACH (i, notes) {
        unsigned row = FIRST_ROW + (unsigned)(table->rows.count + 1 + i);
        span_row(book, row, notes.items[i], width, look);
        write_text(book, row, 0, notes.items[i], look);
    }
}

void write_table(Book *book) {
    const Table *table = book->current->table;
    size_t count = table->columns.count;
    double *widths = NEW_ARRAY(book->arena, double, count);
    int *decimals = NEW_ARRAY(book->arena, int, count);
    double total = 0;
    for (size_t j = 0; j < count; j++) {
        decimals[j] = column_decimals(table, j);
        widths[j] = width_of(book->arena, table, j, decimals[j]);
        total += widths[j];
    }
    set_up_sheet(book, widths, count);
    for (size_t j = 1; j < count; j++)
        if (is_empty(table, j))
            worksheet_set_column_opt(book->current->worksheet, (lxw_col_t)j, (lxw_col_t)j,
                                     widths[j], NULL, &(lxw_row_col_options){.hidden = true});
    write_headers(book, table);
    size_t indented = widest_column(widths, count);
    VEC_EACH (i, table->rows)
        for (size_t j = 0; j < count; j++)
            write_cell(book, FIRST_ROW + (unsigned)i, j, decimals[j],
                       j == indented ? (int)fmin(table->rows.items[i].level, MOST_INDENT) : 0);
    write_spelled_total(book, table, total);
    write_notes(book, table, total);
}
