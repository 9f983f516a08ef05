// Which sheets a workbook has, and the cell of each entry.
#include "output/xlsx/book.h"

#include "base/words.h"

#include <string.h>

enum { LONGEST_SHEET_NAME = 31, SUFFIX_ROOM = 4 };

Book *book_create(const Ledger *ledger, const char *title) {
    Book *book = NEW(ledger->arena, Book);
    *book = (Book){ledger, ledger->arena, title,
                   .homes = NEW_ARRAY(ledger->arena, Home, ledger->entries.count)};
    return book;
}

static bool is_own_number(const Book *book, Ref entry) {
    return entry && !entry->is_text && entry->index < book->ledger->entries.count &&
           book->ledger->entries.items[entry->index] == entry;
}

void book_include(Book *book, Ref entry) {
    if (is_own_number(book, entry))
        book->homes[entry->index].included = true;
}

const Home *home_of(const Book *book, Ref entry) {
    return is_own_number(book, entry) && book->homes[entry->index].sheet
               ? &book->homes[entry->index]
               : NULL;
}

bool locate_entry(void *book, Ref entry, CellAddress *address) {
    const Home *home = home_of(book, entry);
    if (home)
        *address =
            (CellAddress){home->sheet == ((Book *)book)->current ? S("") : home->sheet->quoted,
                          home->row, home->column, home->unit};
    return home != NULL;
}

// Without the characters that Excel refuses, and cut after a word that can end a name.
static Str short_name(Arena *arena, Str title, size_t most) {
    Buffer name = {arena};
    size_t count = 0, good_end = 0, word_start = 0, offset = 0;
    while (offset < title.size && count++ < most) {
        uint32_t c = str_next_char(title, &offset);
        bool refused = c < ' ' || c > 0xFFFF || (c < 0x80 && strchr("[]:*?/\\'", (int)c));
        if ((c == ' ' || c == ',') && name.size - word_start > 3)
            good_end = name.size;
        buffer_add_char(&name, refused ? ' ' : c);
        word_start = c == ' ' ? name.size : word_start;
    }
    bool mid_word = offset < title.size && title.data[offset] != ' ';
    bool weak_end = offset < title.size && name.size - word_start <= 3;
    Str text = buffer_str(&name);
    text = str_trim((mid_word || weak_end) && good_end > 0 ? str_slice(text, 0, good_end) : text);
    return text.size > 0 ? text : S("Hoja");
}

BookSheet *add_sheet(Book *book, SheetKind kind, Str name, Str title) {
    Arena *arena = book->arena;
    Str unique = short_name(arena, name, LONGEST_SHEET_NAME);
    for (int n = 2; map_get(&book->names, fold(arena, unique)); n++) {
        Str stem = short_name(arena, name, LONGEST_SHEET_NAME - SUFFIX_ROOM - 1);
        unique = str_format(arena, "%.*s %d", SV(stem), n);
    }
    BookSheet *sheet = NEW(arena, BookSheet);
    *sheet =
        (BookSheet){kind, str_copy(arena, unique), str_format(arena, "'%.*s'", SV(unique)), title};
    map_put(arena, &book->names, fold(arena, unique), sheet);
    VEC_PUSH(arena, book->sheets, sheet);
    return sheet;
}

void book_add_table(Book *book, const Table *table, const char *name, int claim) {
    VEC_EACH (i, book->sheets)
        if (book->sheets.items[i]->table == table)
            return;
    Str owner = scope_top(table->scope)->title;
    Str title = book->lists_first
                    ? str_format(book->arena, "%.*s: %.*s", SV(owner), SV(table->title))
                    : table->title;
    BookSheet *sheet = add_sheet(book, SHEET_TABLE, name ? str_from(name) : table->title, title);
    sheet->table = table;
    sheet->claim = claim;
    VEC_EACH (i, table->rows)
        VEC_EACH (j, table->columns)
            if (table->rows.items[i].cells[j].kind == CELL_ENTRY)
                book_include(book, table->rows.items[i].cells[j].entry);
}

static void include_operands(Book *book) {
    const Ledger *ledger = book->ledger;
    for (size_t i = ledger->entries.count; i-- > 0;) {
        Ref entry = ledger->entries.items[i];
        if (!book->homes[i].included)
            continue;
        const ExchangeRate *rate = exchange_rate(ledger->units, entry->unit->currency);
        if (rate)
            book_include(book, rate->entry);
        for (size_t j = 0; entry->equation && j < entry->operands.count; j++)
            book_include(book, entry->operands.items[j]);
    }
}

// Inputs stand apart, and a marked value needs room for its check; so a table takes the formulas
// of its rows, and no more unless it has a claim.
static bool belongs_in(const Book *book, const BookSheet *sheet, Ref entry) {
    bool same_section =
        str_equal(scope_top(entry->scope)->prefix, scope_top(sheet->table->scope)->prefix);
    if (book->lists_first)
        return entry->equation && entry->scope->key.size > 0;
    return same_section &&
           (entry->equation || (sheet->claim > 0 && entry->origin != ORIGIN_ADOPTED));
}

static void house_in_table(Book *book, const BookSheet *sheet) {
    const Table *table = sheet->table;
    VEC_EACH (i, table->rows)
        VEC_EACH (j, table->columns) {
            Cell cell = table->rows.items[i].cells[j];
            if (cell.kind != CELL_ENTRY || !is_own_number(book, cell.entry) ||
                !belongs_in(book, sheet, cell.entry))
                continue;
            Home *home = &book->homes[cell.entry->index];
            const Unit *unit = table->columns.items[j].unit;
            if (!home->sheet || home->sheet->claim < sheet->claim)
                *home = (Home){sheet, FIRST_ROW + (unsigned)i, (unsigned)j,
                               unit ? unit : cell.entry->unit, true};
        }
}

typedef struct {
    Str title;
    Refs inputs, results;
} ListGroup;

typedef VEC(ListGroup) Groups;

static ListGroup *group_for(Arena *arena, Groups *groups, Map *by_key, Str key, Str title) {
    if (map_get_index(by_key, key) == MAP_ABSENT) {
        map_put_index(arena, by_key, key, groups->count);
        VEC_PUSH(arena, *groups, (ListGroup){title});
    }
    return &groups->items[map_get_index(by_key, key)];
}

// The entries that still have no cell, by section or component, in order of first appearance.
static Groups group_the_rest(const Book *book) {
    Groups groups = {0};
    Map by_prefix = {0};
    VEC_EACH (i, book->ledger->entries) {
        Ref entry = book->ledger->entries.items[i];
        const Scope *top = scope_top(entry->scope);
        if (!book->homes[i].included || book->homes[i].sheet)
            continue;
        ListGroup *group = group_for(book->arena, &groups, &by_prefix, top->prefix, top->title);
        Refs *list = entry->origin < ORIGIN_FORMULA ? &group->inputs : &group->results;
        VEC_PUSH(book->arena, *list, entry);
    }
    return groups;
}

static void list(Book *book, BookSheet *sheet, Str heading, Refs entries) {
    if (heading.size > 0)
        VEC_PUSH(book->arena, sheet->lines, (ListLine){.heading = heading});
    VEC_EACH (i, entries) {
        Ref entry = entries.items[i];
        book->homes[entry->index] =
            (Home){sheet, FIRST_ROW + (unsigned)sheet->lines.count, LIST_VALUE, entry->unit, true};
        VEC_PUSH(book->arena, sheet->lines, (ListLine){entry});
    }
}

// «Estación de bombeo: Succión», which tells its «Longitud» from the others.
static Str heading_of(Arena *arena, const Scope *scope) {
    Str outer = scope->parent ? heading_of(arena, scope->parent) : S("");
    if (scope->key.size > 0 || scope->title.size == 0 || str_ends_with(outer, scope->title))
        return outer;
    return outer.size > 0 ? str_format(arena, "%.*s: %.*s", SV(outer), SV(scope->title))
                          : scope->title;
}

// Single values go on one sheet, so that those of tables' rows do not bury them.
static void list_inputs(Book *book, Groups groups, Str name, bool of_rows) {
    BookSheet *sheet = NULL;
    VEC_EACH (i, groups) {
        Groups parts = {0};
        Map by_heading = {0};
        VEC_EACH (j, groups.items[i].inputs) {
            Ref entry = groups.items[i].inputs.items[j];
            if ((entry->scope->key.size > 0) == of_rows) {
                Str heading = heading_of(book->arena, entry->scope);
                ListGroup *part = group_for(book->arena, &parts, &by_heading, heading, heading);
                VEC_PUSH(book->arena, part->inputs, entry);
            }
        }
        VEC_EACH (j, parts) {
            sheet = sheet ? sheet : add_sheet(book, SHEET_INPUTS, name, name);
            list(book, sheet, parts.items[j].title, parts.items[j].inputs);
        }
    }
}

static void add_lists(Book *book) {
    Groups groups = group_the_rest(book);
    BookSheet *shared = NULL;
    list_inputs(book, groups, S("Datos"), false);
    list_inputs(book, groups, S("Datos por filas"), true);
    VEC_EACH (i, groups) {
        ListGroup group = groups.items[i];
        if (group.results.count > 0 && book->lists_first) {
            list(book, add_sheet(book, SHEET_CALCULATIONS, group.title, group.title), S(""),
                 group.results);
        } else if (group.results.count > 0) {
            Str title = S("Cálculos auxiliares");
            shared = shared ? shared : add_sheet(book, SHEET_CALCULATIONS, title, title);
            list(book, shared, group.title, group.results);
        }
    }
}

static int place_of(const Book *book, SheetKind kind) {
    if (book->lists_first)
        return (int)kind;
    return kind == SHEET_TABLE ? -1 : kind == SHEET_INDEX ? SHEET_POINTS + 1 : (int)kind;
}

static void order_sheets(Book *book) {
    BookSheet **sheets = book->sheets.items;
    VEC_EACH (i, book->sheets)
        for (size_t j = i;
             j > 0 && place_of(book, sheets[j - 1]->kind) > place_of(book, sheets[j]->kind); j--) {
            BookSheet *later = sheets[j - 1];
            sheets[j - 1] = sheets[j];
            sheets[j] = later;
        }
}

void book_plan(Book *book) {
    include_operands(book);
    VEC_EACH (i, book->sheets)
        house_in_table(book, book->sheets.items[i]);
    if (book->tables_only)
        return;
    add_sheet(book, SHEET_INDEX, S("Índice"), str_from(book->title));
    add_lists(book);
    if (has_checks(book))
        add_sheet(book, SHEET_CHECKS, S("Verificaciones"), S("Verificaciones"));
    plan_charts(book);
    order_sheets(book);
}
