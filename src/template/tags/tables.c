// Tags that print the ledger's tables, and caption those written by hand.
#include "base/words.h"
#include "ledger/show.h"
#include "template/tags/tags.h"
#include "template/views/table_view.h"

enum { MOST_ROWS_ASKED = 1000000, MOST_TRANSPOSED = 60, MOST_ADOPTIONS_NOTED = 6 };

static bool view_of_datum(Expansion *expansion, Datum datum, TableView *view) {
    const Table *table = datum.kind == DATUM_LIST || datum.kind == DATUM_ROW
                             ? datum.table
                             : ledger_table(expansion->ledger, datum.id);
    if (!table || table->id.size == 0) // a structure is a row of no table of the ledger
        return false;
    *view = view_of_table(expansion->arena, table);
    if (datum.kind == DATUM_ROW) {
        view->rows.items[0] = datum.row;
        view->rows.count = 1;
    } else if (datum.kind == DATUM_LIST && datum.items) {
        VEC_EACH (i, *datum.items)
            view->rows.items[i] = datum.items->items[i].row;
        view->rows.count = datum.items->count;
    }
    return true;
}

// A column that only some projects have is named with a final «?».
static ColumnIndexes columns_named(Expansion *expansion, const Term *term, const Table *table,
                                   bool lenient) {
    Arena *arena = expansion->arena;
    ColumnIndexes columns = {0};
    for (Str list = require_text(expansion, term); list.size > 0;) {
        Str name = str_trim(str_cut(&list, ','));
        bool optional = str_ends_with(name, S("?"));
        name.size -= optional;
        size_t column = table_column_index(table, name);
        if (column != MAP_ABSENT)
            VEC_PUSH(arena, columns, column);
        if (column != MAP_ABSENT || optional || lenient)
            continue;
        diag_error(expansion->diagnostics, term->span,
                   "el cuadro «%.*s» no tiene la columna «%.*s»", SV(table->id), SV(name));
        Strs known = {0};
        VEC_EACH (i, table->columns)
            VEC_PUSH(arena, known, table->columns.items[i].name);
        diag_suggest(expansion->diagnostics, name, known);
    }
    return columns;
}

static void choose_columns(Expansion *expansion, const Piece *piece, TableView *view) {
    const Term *wanted = option_term(piece, "columnas"), *unwanted = option_term(piece, "sin");
    if (wanted)
        view->columns = columns_named(expansion, wanted, view->table, false);
    ColumnIndexes out =
        unwanted ? columns_named(expansion, unwanted, view->table, true) : (ColumnIndexes){0};
    size_t kept = 0;
    VEC_EACH (i, view->columns) {
        bool listed = false;
        VEC_EACH (j, out)
            listed |= out.items[j] == view->columns.items[i];
        if (!listed)
            view->columns.items[kept++] = view->columns.items[i];
    }
    view->columns.count = kept;
    view_drop_empty_columns(view);
    const Term *grouping = option_term(piece, "agrupar");
    if (!grouping)
        return;
    ColumnIndexes by = columns_named(expansion, grouping, view->table, false);
    if (by.count > 0)
        view_group(expansion->arena, view, by.items[0]);
}

static void add_note(Arena *arena, DocTable *table, Str note) {
    if (note.size > 0)
        VEC_PUSH(arena, table->notes, text_plain(arena, note));
}

// An adopted value is never shown without the calculated one.
static void note_adoptions(Expansion *expansion, DocTable *table, TableView view) {
    Arena *arena = expansion->arena;
    Refs adopted = {0};
    VEC_EACH (i, view.rows) {
        bool beside = false;
        size_t before = adopted.count;
        VEC_EACH (j, view.columns) {
            Cell cell = view.rows.items[i]->cells[view.columns.items[j]];
            if (cell.kind == CELL_ENTRY && cell.entry->calculated)
                VEC_PUSH(arena, adopted, cell.entry);
            beside |= str_is(view.table->columns.items[view.columns.items[j]].name, "calculado");
        }
        adopted.count = beside ? before : adopted.count;
    }
    Map noted = {0};
    for (size_t i = 0; i < adopted.count && noted.count < MOST_ADOPTIONS_NOTED; i++) {
        Ref entry = adopted.items[i];
        if (map_get(&noted, entry->id))
            continue;
        map_put(arena, &noted, entry->id, entry);
        Str change = phrase(&expansion->phrases, PHRASE_ADOPTION, str_from(show(entry)),
                            str_from(show(entry->calculated)));
        add_note(arena, table, str_format(arena, "%.*s. %.*s", SV(full_label(entry)), SV(change)));
    }
}

static Str abridge(Expansion *expansion, const Piece *piece, TableView *view) {
    size_t most = option_count(expansion, piece, "max_filas", MOST_ROWS_ASKED);
    size_t all = view->rows.count;
    if (most == 0 || all <= most)
        return S("");
    view_abridge(expansion->arena, view, most);
    NumberStyle style = expansion->ledger->style;
    return phrase(&expansion->phrases, PHRASE_ABRIDGED,
                  number_fixed(expansion->arena, (double)view->rows.count, 0, style),
                  number_fixed(expansion->arena, (double)all, 0, style));
}

static void run_table(Expansion *expansion, const Piece *piece) {
    Arena *arena = expansion->arena;
    TableView view;
    if (!view_of_datum(expansion, evaluate(expansion, piece->args.items[0]), &view)) {
        report_unless_optional(expansion, piece, piece->args.items[0], "un cuadro");
        return;
    }
    Str abridged = abridge(expansion, piece, &view);
    choose_columns(expansion, piece, &view);
    size_t cells = view.rows.count * view.columns.count;
    if (cells == 0 || !spend(expansion, cells, piece->span))
        return;
    bool transposed = has_flag(piece, "transpuesto") && view.rows.count <= MOST_TRANSPOSED;
    DocTable *table = transposed ? view_transposed(arena, view) : view_upright(arena, view);
    bool plain = has_flag(piece, "sin_numero");
    table->grid = has_flag(piece, "cuadricula");
    if (!plain || view.table->source.size > 0 || option_term(piece, "fuente"))
        table->source = source_line(expansion, piece, view.table->source);
    add_note(arena, table, option_text(expansion, piece, "nota", view.table->note));
    add_note(arena, table, abridged);
    note_adoptions(expansion, table, view);
    Str title = plain ? S("") : option_text(expansion, piece, "titulo", view.table->title);
    Str name = plain ? S("") : option_text(expansion, piece, "etiqueta", view.table->id);
    emit_block(expansion, (Block){BLOCK_TABLE, text_plain(arena, title),
                                  block_label(arena, "cuadro", name), piece->span, .table = table});
}

static void run_caption(Expansion *expansion, const Piece *piece) {
    Arena *arena = expansion->arena;
    Str name = option_text(expansion, piece, "etiqueta", S(""));
    emit(expansion, (Insert){INSERT_CAPTION, piece->span,
                             text_plain(arena, require_text(expansion, piece->args.items[0])),
                             source_line(expansion, piece, S("")),
                             .label = block_label(arena, "cuadro", name)});
}

static void run_files(Expansion *expansion, const Piece *piece) {
    Str title = require_text(expansion, piece->args.items[0]);
    Block *block = emit_block(
        expansion, (Block){BLOCK_TABLE, text_plain(expansion->arena, title), .span = piece->span});
    LateBlock late = {LATE_FILES, block, .note = option_text(expansion, piece, "huella", S(""))};
    VEC_PUSH(expansion->arena, expansion->draft->late, late);
}

const Tag TABLE_TAGS[] = {
    {"cuadro", run_table, 1, 1, "columnas|sin|agrupar|max_filas|titulo|fuente|nota|etiqueta",
     "opcional|transpuesto|sin_numero|cuadricula",
     .usage = "{% cuadro ID columnas=\"a, b, c?\" sin=\"d\" agrupar=\"e\" max_filas=40 "
              "titulo=\"…\" fuente=\"…\" "
              "nota=\"…\" etiqueta=\"x\" transpuesto cuadricula sin_numero opcional %}",
     .help = "Un cuadro del cálculo, o algunas de sus filas, sin sus columnas vacías. Una columna "
             "con «?» puede faltar. «max_filas» lo abrevia y lo advierte. «agrupar» reúne las "
             "filas bajo los valores de una columna."},
    {"leyenda", run_caption, 1, 1, "fuente|etiqueta",
     .usage = "{% leyenda \"Título\" fuente=\"…\" etiqueta=\"x\" %}",
     .help = "Da número, título y fuente a la tabla escrita en Markdown que le sigue."},
    {"archivos", run_files, 1, 1, "huella",
     .usage = "{% archivos \"Título\" huella=\"Huella del conjunto:\" %}",
     .help = "El cuadro de los archivos leídos, con el SHA-256 de cada uno y la huella de todos."},
    {0},
};
