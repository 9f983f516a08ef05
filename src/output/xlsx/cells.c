// How cells and sheets look, and the writing of one cell.
#include "output/xlsx/book.h"

#include <math.h>

enum {
    INK = 0x1F3A5F,
    RULE = 0xD0D5DD,
    GREY = 0x667085,
    INPUT_INK = 0x0000C0,
    INPUT_FILL = 0xFFF9DB,
    MARKED_FILL = 0xFDE7D3,
    HEADING_FILL = 0xE4EAF2,
    CHOSEN_FILL = 0xE3F1E4,
    ALERT_INK = 0xB42318,
    PAPER_LETTER = 1,
    PAPER_A4 = 9,
    PORTRAIT_CHARACTERS = 135,
    LANDSCAPE_CHARACTERS = 320, // the most that can still be read on one page
    LINE_HEIGHT = 13,
    TALLEST_ROW = 400,
    LONGEST_TEXT = 32000,
    LONGEST_FORMULA = 8000,
};

static void dress_row(lxw_format *format, RowStyle style) {
    format_set_bottom(format, LXW_BORDER_THIN);
    format_set_bottom_color(format, RULE);
    if (style == ROW_HEADING || style == ROW_TOTAL || style == ROW_CHOSEN)
        format_set_bold(format);
    if (style == ROW_HEADING || style == ROW_CHOSEN)
        format_set_bg_color(format, style == ROW_HEADING ? HEADING_FILL : CHOSEN_FILL);
    if (style == ROW_TOTAL)
        format_set_top(format, LXW_BORDER_THIN);
    if (style == ROW_FLAGGED)
        format_set_font_color(format, ALERT_INK);
}

static void dress(lxw_format *format, CellLook look) {
    switch (look.kind) {
    case LOOK_PLAIN:
        dress_row(format, look.row);
        break;
    case LOOK_BOLD:
        dress_row(format, look.row);
        format_set_bold(format);
        break;
    case LOOK_INPUT:
        dress_row(format, look.row);
        format_set_font_color(format, INPUT_INK);
        format_set_bg_color(format, INPUT_FILL);
        break;
    case LOOK_MARKED:
        dress_row(format, look.row);
        format_set_italic(format);
        format_set_bg_color(format, MARKED_FILL);
        break;
    case LOOK_TITLE:
        format_set_bold(format);
        format_set_font_size(format, 14);
        format_set_font_color(format, INK);
        break;
    case LOOK_NOTE:
        format_set_font_size(format, 9);
        format_set_font_color(format, GREY);
        break;
    case LOOK_HEADER:
        format_set_bold(format);
        format_set_font_color(format, LXW_COLOR_WHITE);
        format_set_bg_color(format, INK);
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, GREY);
        break;
    case LOOK_LINK:
        dress_row(format, look.row);
        format_set_font_color(format, INPUT_INK);
        format_set_underline(format, LXW_UNDERLINE_SINGLE);
        break;
    case LOOK_ALERT:
        format_set_bold(format);
        format_set_font_color(format, ALERT_INK);
        break;
    }
}

static const char *number_format(Arena *arena, CellLook look) {
    Buffer code = {arena};
    buffer_add(&code, look.chainage ? S("0\\+000") : look.grouped ? S("#,##0") : S("0"));
    for (int i = 0; i < look.decimals; i++)
        buffer_add(&code, i == 0 ? S(".0") : S("0"));
    if (look.suffix && look.suffix->text.size > 0 && !look.chainage)
        buffer_format(&code, "\" %.*s\"", SV(look.suffix->text));
    buffer_add(&code, S("_ "));
    return str_cstr(arena, buffer_str(&code));
}

lxw_format *format_for(Book *book, CellLook look) {
    Str key = {(const char *)&look, sizeof look};
    lxw_format *format = map_get(&book->formats, key);
    if (format)
        return format;
    format = workbook_add_format(book->workbook);
    map_put(book->arena, &book->formats, str_copy(book->arena, key), format);
    format_set_font_name(format, "Arial");
    format_set_font_size(format, 10);
    format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
    dress(format, look);
    if (look.indent > 0)
        format_set_indent(format, (uint8_t)look.indent);
    if (look.decimals == TEXT_WRAPPED || look.decimals == TEXT_CENTRED)
        format_set_text_wrap(format);
    if (look.decimals == TEXT_CENTRED)
        format_set_align(format, LXW_ALIGN_CENTER);
    if (look.decimals >= 0)
        format_set_num_format(format, number_format(book->arena, look));
    return format;
}

// A whole pure number may be a year, which takes no thousands mark.
CellLook number_look(LookKind kind, RowStyle row, const Unit *unit, int decimals) {
    return (CellLook){kind, row, decimals, 0, decimals > 0 || unit->text.size > 0, unit->chainage};
}

static double wrapped_lines(Str text, double width) {
    double lines = 0;
    for (Str rest = text; rest.size > 0;) {
        double used = 0;
        lines++;
        for (Str line = str_cut(&rest, '\n'); line.size > 0;) {
            double word = (double)str_char_count(str_cut(&line, ' '));
            bool wraps = used > 0 && used + word > width;
            lines += wraps + floor(word / (width + 1));
            used = (wraps ? 0 : used) + fmod(word, width + 1) + 1;
        }
    }
    return lines;
}

// Readers of this format do not all fit a row to its wrapped text, so its height is stated.
void make_room(Book *book, unsigned row, Str text, double width) {
    if ((double)text.size <= width && str_find(text, S("\n")) == STR_NOT_FOUND)
        return;
    double height = fmin(LINE_HEIGHT * wrapped_lines(text, width) + 2, TALLEST_ROW);
    while (book->heights.count <= row)
        VEC_PUSH(book->arena, book->heights, LINE_HEIGHT + 2);
    if (height <= book->heights.items[row])
        return;
    book->heights.items[row] = height;
    worksheet_set_row(book->current->worksheet, row, height, NULL);
}

void write_text(Book *book, unsigned row, unsigned column, Str text, CellLook look) {
    bool bold = look.kind == LOOK_HEADER || look.kind == LOOK_BOLD || look.row == ROW_HEADING ||
                look.row == ROW_TOTAL;
    if (look.decimals != TEXT_RUNNING && look.kind != LOOK_NOTE && row >= HEADER_ROW)
        make_room(book, row, text, book->widths[column] * (bold ? 0.9 : 1) - 1 - look.indent);
    size_t end = 0;
    while (end < text.size && end < LONGEST_TEXT)
        str_next_char(text, &end);
    book->failed |= worksheet_write_string(book->current->worksheet, row, (lxw_col_t)column,
                                           str_cstr(book->arena, str_slice(text, 0, end)),
                                           format_for(book, look)) != LXW_NO_ERROR;
}

void write_number(Book *book, unsigned row, unsigned column, double value, CellLook look) {
    book->failed |=
        !isfinite(value) || worksheet_write_number(book->current->worksheet, row, (lxw_col_t)column,
                                                   value, format_for(book, look)) != LXW_NO_ERROR;
}

void write_formula(Book *book, unsigned row, unsigned column, Str formula, double value,
                   CellLook look) {
    double constant = 0;
    if (formula.size > LONGEST_FORMULA || number_parse(formula, &constant)) {
        look.kind = formula.size > LONGEST_FORMULA ? LOOK_MARKED : look.kind;
        write_number(book, row, column, value, look);
        return;
    }
    // «=E10» alone looks like an exponent to programs that search a workbook for typed constants.
    if (str_starts_with(formula, S("E")) && number_parse(str_skip(formula, 1), &constant))
        formula = str_format(book->arena, "$%.*s", SV(formula));
    book->failed |= worksheet_write_formula_num(book->current->worksheet, row, (lxw_col_t)column,
                                                str_cstr(book->arena, formula),
                                                format_for(book, look), value) != LXW_NO_ERROR;
}

void write_text_formula(Book *book, unsigned row, unsigned column, Str formula, const char *value,
                        CellLook look) {
    if (formula.size > LONGEST_FORMULA)
        write_text(book, row, column, S("sin comprobación"), look);
    else
        book->failed |=
            worksheet_write_formula_str(book->current->worksheet, row, (lxw_col_t)column,
                                        str_cstr(book->arena, formula), format_for(book, look),
                                        value) != LXW_NO_ERROR;
}

typedef struct {
    Book *book;
    unsigned row;
} Place;

// A row's formula uses the cells beside it, even where they only repeat another sheet's: a reviewer
// expects «cantidad × precio» to be just that, and may type over either.
static bool locate_from_row(void *context, Ref entry, CellAddress *address) {
    const Place *place = context;
    const BookSheet *sheet = place->book->current;
    const Home *home = home_of(place->book, entry);
    bool elsewhere =
        home && sheet->kind == SHEET_TABLE && (home->sheet != sheet || home->row != place->row);
    for (unsigned j = 0; elsewhere && j < sheet->table->columns.count; j++) {
        Cell cell = sheet->table->rows.items[place->row - FIRST_ROW].cells[j];
        const Unit *unit = sheet->table->columns.items[j].unit;
        if (cell.kind == CELL_ENTRY && cell.entry == entry &&
            (unit ? unit : entry->unit) == home->unit) {
            *address = (CellAddress){S(""), place->row, j, home->unit};
            return true;
        }
    }
    return locate_entry(place->book, entry, address);
}

void write_entry(Book *book, unsigned row, unsigned column, Ref entry, CellLook look,
                 const Unit *unit) {
    const Home *home = home_of(book, entry);
    double value = in_unit(entry->value, unit);
    bool here = home && home->sheet == book->current && home->row == row && home->column == column;
    if (home && (!here || entry->equation)) {
        Str formula =
            here ? excel_formula(book->arena, entry, unit, locate_from_row, &(Place){book, row})
                 : excel_reference(book->arena, entry, unit, locate_entry, book);
        write_formula(book, row, column, formula, value, look);
        return;
    }
    if (here && !book->tables_only)
        look.kind = entry->origin < ORIGIN_FORMULA ? LOOK_INPUT : LOOK_MARKED;
    write_number(book, row, column, value, look);
}

void flag_cells(Book *book, unsigned column, unsigned last_row, const char *starting_with) {
    lxw_format *alert = workbook_add_format(book->workbook);
    format_set_bold(alert);
    format_set_font_color(alert, ALERT_INK);
    lxw_conditional_format rule = {.type = LXW_CONDITIONAL_TYPE_TEXT,
                                   .criteria = LXW_CONDITIONAL_CRITERIA_TEXT_BEGINS_WITH,
                                   .value_string = (char *)starting_with,
                                   .format = alert};
    worksheet_conditional_format_range(book->current->worksheet, FIRST_ROW, (lxw_col_t)column,
                                       last_row, (lxw_col_t)column, &rule);
}

static Str text_entry(const Book *book, const char *id) {
    Ref entry = ledger_find(book->ledger, str_from(id));
    return entry ? entry->text : S("");
}

static Str subtitle(const Book *book) {
    Str place = text_entry(book, "proyecto.lugar"),
        priced = text_entry(book, "costos.fecha_precios");
    Buffer text = {book->arena};
    buffer_add(&text, text_entry(book, "proyecto.nombre"));
    if (place.size > 0)
        buffer_format(&text, " · %.*s", SV(place));
    if (priced.size > 0 && !book->lists_first)
        buffer_format(&text, " · Fecha de los precios: %.*s", SV(priced));
    return buffer_str(&text);
}

void set_up_sheet(Book *book, const double *widths, size_t count) {
    lxw_worksheet *sheet = book->current->worksheet;
    book->widths = widths;
    book->heights.count = 0;
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        worksheet_set_column(sheet, (lxw_col_t)i, (lxw_col_t)i, widths[i], NULL);
        total += widths[i];
    }
    write_text(book, TITLE_ROW, 0, book->current->title,
               (CellLook){LOOK_TITLE, .decimals = TEXT_RUNNING});
    write_text(book, PROJECT_ROW, 0, subtitle(book),
               (CellLook){LOOK_NOTE, .decimals = TEXT_RUNNING});
    worksheet_set_row(sheet, TITLE_ROW, 24, NULL);
    worksheet_gridlines(sheet, LXW_HIDE_ALL_GRIDLINES);
    worksheet_freeze_panes(sheet, book->current->kind == SHEET_CHARTS ? GROUP_ROW : FIRST_ROW, 0);
    worksheet_repeat_rows(sheet, TITLE_ROW,
                          book->current->kind == SHEET_CHARTS ? PROJECT_ROW : HEADER_ROW);
    worksheet_set_paper(
        sheet, str_is(text_entry(book, "presentacion.papel"), "carta") ? PAPER_LETTER : PAPER_A4);
    if (total > PORTRAIT_CHARACTERS)
        worksheet_set_landscape(sheet);
    worksheet_fit_to_pages(sheet, (uint16_t)ceil(total / LANDSCAPE_CHARACTERS), 0);
    worksheet_set_margins(sheet, 0.6, 0.6, 0.6, 0.75);
    worksheet_set_footer(sheet, "&L&8&A&R&8Página &P de &N");
}
