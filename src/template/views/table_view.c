// Lays out a ledger table's rows and columns for a document.
#include "template/views/table_view.h"

#include "ledger/check.h"
#include "ledger/show.h"

TableView view_of_table(Arena *arena, const Table *table) {
    TableView view = {table};
    VEC_EACH (i, table->rows)
        VEC_PUSH(arena, view.rows, &table->rows.items[i]);
    VEC_EACH (i, table->columns)
        VEC_PUSH(arena, view.columns, i);
    return view;
}

static bool is_empty(Cell cell) {
    return cell.kind == CELL_EMPTY || (cell.kind == CELL_TEXT && cell.text.size == 0);
}

void view_drop_empty_columns(TableView *view) {
    size_t kept = 0;
    VEC_EACH (i, view->columns) {
        size_t column = view->columns.items[i], row = 0;
        while (row < view->rows.count && is_empty(view->rows.items[row]->cells[column]))
            row++;
        if (row < view->rows.count)
            view->columns.items[kept++] = column;
    }
    view->columns.count = kept;
}

// Marks up to `most` of the rows that are, or are not, plain, spread evenly from first to last.
static size_t pick_evenly(Rows rows, bool plain, size_t most, bool *picked) {
    size_t count = 0;
    VEC_EACH (i, rows)
        count += (rows.items[i]->style == ROW_PLAIN) == plain;
    size_t wanted = count < most ? count : most, seen = 0, taken = 0;
    VEC_EACH (i, rows) {
        if ((rows.items[i]->style == ROW_PLAIN) != plain)
            continue;
        if (taken < wanted && seen == (wanted > 1 ? taken * (count - 1) / (wanted - 1) : 0)) {
            picked[i] = true;
            taken++;
        }
        seen++;
    }
    return taken;
}

void view_abridge(Arena *arena, TableView *view, size_t most) {
    bool *picked = NEW_ARRAY(arena, bool, view->rows.count);
    size_t marked = pick_evenly(view->rows, false, most, picked);
    pick_evenly(view->rows, true, most - marked, picked);
    size_t kept = 0;
    VEC_EACH (i, view->rows)
        if (picked[i])
            view->rows.items[kept++] = view->rows.items[i];
    view->rows.count = kept;
}

static const Row *heading_row(Arena *arena, TableView view, Str title) {
    Row *row = NEW(arena, Row);
    *row = (Row){NEW_ARRAY(arena, Cell, view.table->columns.count), ROW_HEADING};
    row->cells[view.columns.items[0]] = (Cell){CELL_TEXT, .text = title};
    return row;
}

void view_group(Arena *arena, TableView *view, size_t column) {
    ColumnIndexes others = {0};
    VEC_EACH (i, view->columns)
        if (view->columns.items[i] != column)
            VEC_PUSH(arena, others, view->columns.items[i]);
    if (others.count == 0)
        return;
    view->columns = others;
    Map by_title = {0};
    VEC(Rows *) groups = {0};
    VEC_EACH (i, view->rows) {
        Str title = cell_text(view->rows.items[i]->cells[column]);
        Rows *group = map_get(&by_title, title);
        if (!group) {
            group = NEW(arena, Rows);
            map_put(arena, &by_title, title, group);
            VEC_PUSH(arena, groups, group);
            VEC_PUSH(arena, *group, heading_row(arena, *view, title.size ? title : S("—")));
        }
        VEC_PUSH(arena, *group, view->rows.items[i]);
    }
    view->rows = (Rows){0};
    VEC_EACH (i, groups)
        VEC_EACH (j, *groups.items[i])
            VEC_PUSH(arena, view->rows, groups.items[i]->items[j]);
}

Inlines cell_words(Arena *arena, Str text) {
    static const unsigned MARKS[] = {
        [VERDICT_PASS] = MARK_GOOD, [VERDICT_WARNING] = MARK_WARNING, [VERDICT_FAIL] = MARK_BAD};
    Inlines words = text_plain(arena, text);
    for (size_t i = 0; i < COUNT_OF(MARKS); i++)
        if (str_is(text, verdict_label((Verdict)i)))
            words.items[0].marks = MARKS[i];
    return words;
}

typedef struct {
    const Column *column;
    size_t index;
    int decimals;
} ShownColumn;

static const ShownColumn *shown_columns(Arena *arena, TableView view) {
    ShownColumn *columns = NEW_ARRAY(arena, ShownColumn, view.columns.count);
    VEC_EACH (i, view.columns) {
        size_t index = view.columns.items[i];
        columns[i] = (ShownColumn){&view.table->columns.items[index], index,
                                   column_decimals(view.table, index)};
    }
    return columns;
}

static Inlines cell_in(Arena *arena, TableView view, const Row *row, ShownColumn shown) {
    const Ledger *ledger = view.table->scope->ledger;
    const Unit *unit = shown.column->unit;
    Cell cell = row->cells[shown.index];
    if (cell.kind == CELL_EMPTY)
        return (Inlines){0};
    if (cell.kind == CELL_TEXT)
        return cell_words(arena, cell.text);
    if (cell.kind == CELL_ENTRY &&
        (!unit || !is_known(cell.entry) || cell.entry->is_text || cell.entry->text.size > 0))
        return cell_words(arena, str_from(show(cell.entry)));
    unit = unit ? unit : unit_of(ledger->units, "");
    bool own = cell.kind == CELL_ENTRY && shown.column->own_decimals;
    return text_plain(arena, show_number(ledger, cell_value(cell), unit,
                                         own ? shown_decimals(cell.entry, unit) : shown.decimals));
}

// Sizes that go by a name, such as «DN 160», carry no unit in their header.
static bool shows_numbers(TableView view, size_t column) {
    VEC_EACH (i, view.rows) {
        Cell cell = view.rows.items[i]->cells[column];
        if (cell.kind == CELL_NUMBER || (cell.kind == CELL_ENTRY && cell.entry->text.size == 0))
            return true;
    }
    return false;
}

static Inlines title_with_unit(Arena *arena, TableView view, ShownColumn shown, bool two_lines) {
    Inlines title = text_plain(arena, shown.column->title);
    const Unit *unit = shown.column->unit;
    if (!unit || unit->chainage || unit->text.size == 0 || !shows_numbers(view, shown.index))
        return title;
    if (two_lines)
        text_add_inline(arena, &title, (Inline){INLINE_BREAK});
    text_add(arena, &title, str_format(arena, "%s(%.*s)", two_lines ? "" : " ", SV(unit->text)), 0);
    return title;
}

static void add_group_row(Arena *arena, DocTable *table, TableView view,
                          const ShownColumn *columns) {
    doc_table_row(arena, table, ROW_PLAIN);
    DocCell *open = NULL;
    VEC_EACH (i, view.columns) {
        Str group = columns[i].column->group;
        if (group.size == 0) {
            doc_table_cell(arena, table, title_with_unit(arena, view, columns[i], true))->rows = 2;
            open = NULL;
        } else if (open && str_equal(group, columns[i - 1].column->group)) {
            open->columns++;
        } else {
            open = doc_table_cell(arena, table, text_plain(arena, group));
            open->columns = 1;
        }
    }
}

static void add_header(Arena *arena, DocTable *table, TableView view, const ShownColumn *columns) {
    bool grouped = false;
    VEC_EACH (i, view.columns)
        grouped |= columns[i].column->group.size > 0;
    if (grouped)
        add_group_row(arena, table, view, columns);
    doc_table_row(arena, table, ROW_PLAIN);
    VEC_EACH (i, view.columns)
        if (!grouped || columns[i].column->group.size > 0)
            doc_table_cell(arena, table, title_with_unit(arena, view, columns[i], true));
    table->header_rows = table->rows.count;
}

// The levels of a hierarchy indent its descriptions: the column with the most text.
static size_t wordiest_column(TableView view) {
    size_t best = 0, most = 0;
    VEC_EACH (i, view.columns) {
        size_t bytes = 0;
        VEC_EACH (j, view.rows)
            bytes += cell_text(view.rows.items[j]->cells[view.columns.items[i]]).size;
        if (bytes > most) {
            best = i;
            most = bytes;
        }
    }
    return best;
}

// A heading's text runs on over the empty cells to its right.
static void add_heading_cell(Arena *arena, DocTable *table, Inlines text, size_t column) {
    DocRow *row = &VEC_LAST(table->rows);
    if (text.count > 0 || column <= table->indented_column) {
        doc_table_cell(arena, table, text)->columns = 1;
    } else if (row->cells.count == table->indented_column + 1) {
        VEC_LAST(row->cells).columns++;
    } else {
        doc_table_cell(arena, table, text);
    }
}

static size_t filled_cells(TableView view, const Row *row, size_t *last) {
    size_t count = 0;
    VEC_EACH (i, view.columns)
        if (!is_empty(row->cells[view.columns.items[i]])) {
            *last = i;
            count++;
        }
    return count;
}

DocTable *view_upright(Arena *arena, TableView view) {
    const ShownColumn *columns = shown_columns(arena, view);
    DocTable *table = doc_table_create(arena, view.columns.count);
    table->indented_column = wordiest_column(view);
    add_header(arena, table, view, columns);
    VEC_EACH (i, view.rows) {
        const Row *row = view.rows.items[i];
        doc_table_row(arena, table, row->style)->level = row->level;
        size_t only = 0;
        if (row->style == ROW_HEADING && filled_cells(view, row, &only) == 1) {
            doc_table_cell(arena, table, cell_in(arena, view, row, columns[only]));
            continue;
        }
        VEC_EACH (j, view.columns) {
            Inlines text = cell_in(arena, view, row, columns[j]);
            if (row->style == ROW_HEADING)
                add_heading_cell(arena, table, text, j);
            else
                doc_table_cell(arena, table, text);
        }
    }
    return table;
}

static void add_transposed_row(Arena *arena, DocTable *table, TableView view, ShownColumn column) {
    doc_table_row(arena, table, ROW_PLAIN)->level = column.column->group.size > 0;
    doc_table_cell(arena, table, title_with_unit(arena, view, column, false));
    VEC_EACH (i, view.rows) {
        const Row *row = view.rows.items[i];
        Inlines text = cell_in(arena, view, row, column);
        if (text.count > 0 && (row->style == ROW_CHOSEN || row->style == ROW_TOTAL))
            text.items[0].marks |= MARK_BOLD;
        doc_table_cell(arena, table, text)->align = COLUMN_RIGHT;
    }
}

DocTable *view_transposed(Arena *arena, TableView view) {
    const ShownColumn *columns = shown_columns(arena, view);
    DocTable *table = doc_table_create(arena, view.rows.count + 1);
    table->header_rows = 1;
    for (size_t i = 1; i < table->columns; i++)
        table->aligns[i] = COLUMN_RIGHT;
    VEC_EACH (i, view.columns) {
        Str group = columns[i].column->group;
        if (i > 0 && group.size > 0 && !str_equal(group, columns[i - 1].column->group)) {
            doc_table_row(arena, table, ROW_HEADING);
            doc_table_cell(arena, table, text_plain(arena, group));
        }
        add_transposed_row(arena, table, view, columns[i]);
    }
    return table;
}
