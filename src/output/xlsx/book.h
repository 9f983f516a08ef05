// One workbook. It is given entries and tables, takes in all that their formulas need, gives each
// entry one cell, and writes the sheets. Every other place where an entry stands refers to that
// cell.
#pragma once

#include "ledger/excel.h"
#include "ledger/table.h"
#include "output/xlsx/workbooks.h"

#include <xlsxwriter.h>

typedef enum {
    SHEET_INDEX,
    SHEET_INPUTS,
    SHEET_CALCULATIONS,
    SHEET_TABLE,
    SHEET_CHECKS,
    SHEET_CHARTS,
    SHEET_POINTS, // of the charts
} SheetKind;

// A line of a list: an entry, or a heading.
typedef struct {
    Ref entry;
    Str heading;
} ListLine;

typedef struct {
    SheetKind kind;
    Str name, quoted, title;
    const Table *table;
    int claim;
    VEC(ListLine) lines;
    lxw_worksheet *worksheet;
} BookSheet;

typedef struct {
    const BookSheet *sheet; // NULL until it has a cell
    unsigned row, column;
    const Unit *unit;
    bool included;
} Home;

typedef struct BookChart BookChart;

typedef struct {
    const Ledger *ledger;
    Arena *arena;
    const char *title;
    bool lists_first; // inputs and calculations come before the tables, and every input is listed
    bool tables_only; // no index and no lists: what no table holds is written as a number
    bool (*is_charted)(const Scope *figure); // NULL for no charts
    VEC(BookChart) charts;
    VEC(BookSheet *) sheets;
    Map names;
    Home *homes; // by the entries' index
    const BookSheet *current;
    const double *widths; // of the current sheet's columns
    Doubles heights;      // and of its rows, where text has set them
    lxw_workbook *workbook;
    Map formats;
    bool failed;
} Book;

// Every sheet has its title, the project's name, a row for groups, and its header.
enum { TITLE_ROW, PROJECT_ROW, GROUP_ROW, HEADER_ROW, FIRST_ROW };
enum {
    LIST_LABEL,
    LIST_SYMBOL,
    LIST_VALUE,
    LIST_UNIT,
    LIST_SOURCE,
    LIST_ID,
    LIST_FORMULA,
    LIST_PROOF
};

Book *book_create(const Ledger *ledger, const char *title);
void book_include(Book *book, Ref entry);
// `name` is NULL to take the table's title. A table with a `claim` holds its own section's inputs,
// and the highest claim holds an entry that stands in several.
void book_add_table(Book *book, const Table *table, const char *name, int claim);
PendingBook *book_write(Book *book);

// The rest is shared by the files of this folder.

void book_plan(Book *book);
BookSheet *add_sheet(Book *book, SheetKind kind, Str name, Str title);
const Home *home_of(const Book *book, Ref entry); // NULL when it has no cell
bool locate_entry(void *book, Ref entry, CellAddress *address);

typedef enum {
    LOOK_PLAIN,
    LOOK_BOLD,
    LOOK_INPUT,  // to be changed by the reader
    LOOK_MARKED, // a solver's result, a choice or an adoption: it follows no formula
    LOOK_TITLE,
    LOOK_NOTE,
    LOOK_HEADER,
    LOOK_LINK,
    LOOK_ALERT,
} LookKind;

typedef enum { TEXT_WRAPPED = -1, TEXT_RUNNING = -2, TEXT_CENTRED = -3 } TextLayout;

typedef struct {
    LookKind kind;
    RowStyle row;
    int decimals; // or a TextLayout
    int indent;
    int grouped, chainage; // flags, as whole numbers so that a Look has no padding
    const Unit *suffix;    // shown after the number, in a column of mixed units
} CellLook;

lxw_format *format_for(Book *book, CellLook look);
CellLook number_look(LookKind kind, RowStyle row, const Unit *unit, int decimals);

// These write on the current sheet.
void write_text(Book *book, unsigned row, unsigned column, Str text, CellLook look);
// Gives a row the height that `text` needs in that width, if it has less.
void make_room(Book *book, unsigned row, Str text, double width);
void write_number(Book *book, unsigned row, unsigned column, double value, CellLook look);
void write_formula(Book *book, unsigned row, unsigned column, Str formula, double value,
                   CellLook look);
void write_text_formula(Book *book, unsigned row, unsigned column, Str formula, const char *value,
                        CellLook look);
// The entry's own formula or value if this is its cell, and otherwise a reference to that cell.
void write_entry(Book *book, unsigned row, unsigned column, Ref entry, CellLook look,
                 const Unit *unit);
// Titles, column widths in characters, frozen header and print set-up.
void set_up_sheet(Book *book, const double *widths, size_t count);
void flag_cells(Book *book, unsigned column, unsigned last_row, const char *starting_with);

void write_index(Book *book);
void write_list(Book *book);
void write_checks(Book *book);
void write_table(Book *book);
void plan_charts(Book *book);
void write_charts(Book *book);
bool has_checks(const Book *book);
