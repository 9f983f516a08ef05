// Looks names up in the ledger, and prints and compares what they give.
#include "template/expansion/datum.h"

#include "base/words.h"
#include "ledger/figure.h"
#include "ledger/show.h"

#include <math.h>

// Values that differ by less are the same value, reached through different units.
static const double SAME_WITHIN = 1e-9;

Datum datum_flag(bool flag) {
    return (Datum){.kind = DATUM_FLAG, .flag = flag};
}

Datum datum_text(Str text) {
    return (Datum){.kind = DATUM_TEXT, .text = text};
}

Datum datum_count(const Names *names, size_t count) {
    return (Datum){.kind = DATUM_NUMBER,
                   .value = (double)count,
                   .unit = unit_of(names->ledger->units, ""),
                   .decimals = DECIMALS(0)};
}

Datum datum_entry(Ref entry) {
    if (!is_known(entry))
        return (Datum){DATUM_MISSING};
    return (Datum){.kind = entry->is_text ? DATUM_TEXT : DATUM_NUMBER,
                   .id = entry->id,
                   .text = entry->text,
                   .value = entry->value,
                   .unit = entry->unit,
                   .entry = entry};
}

Datum datum_check(const Check *check) {
    return (Datum){.kind = DATUM_CHECK, .id = check->id, .check = check};
}

Datum datum_list(const Names *names, Data items, const Table *table) {
    return (Datum){.kind = DATUM_LIST,
                   .id = table ? table->id : S(""),
                   .table = table,
                   .items = arena_copy(names->arena, &items, 1, sizeof items)};
}

Datum datum_texts(const Names *names, Strs texts) {
    Data items = {0};
    VEC_EACH (i, texts)
        VEC_PUSH(names->arena, items, datum_text(texts.items[i]));
    return datum_list(names, items, NULL);
}

// Splits «a.b[k]» into «a.b» and «k».
static Str split_key(Str id, Str *key) {
    Str stem = str_cut(&id, '[');
    *key = str_slice(id, 0, id.size ? id.size - 1 : 0);
    return stem;
}

static Str join_key(Arena *arena, Str stem, Str key) {
    return key.size ? str_format(arena, "%.*s[%.*s]", SV(stem), SV(key)) : stem;
}

static void note_prefixes(Names *names, Str id) {
    Str stem = str_cut(&id, '[');
    for (size_t dot; (dot = str_find_last(stem, '.')) != STR_NOT_FOUND;) {
        stem.size = dot;
        if (map_get(&names->sections, stem))
            return;
        map_put(names->arena, &names->sections, stem, names);
    }
}

static bool is_section(Names *names, Str id) {
    const Ledger *ledger = names->ledger;
    if (names->sections.count == 0) {
        VEC_EACH (i, ledger->entries)
            note_prefixes(names, ledger->entries.items[i]->id);
        VEC_EACH (i, ledger->tables)
            note_prefixes(names, ledger->tables.items[i]->id);
    }
    return map_get(&names->sections, id) != NULL;
}

static const Data *rows_of(Names *names, const Table *table) {
    Data *rows = map_get(&names->rows, table->id);
    if (rows)
        return rows;
    rows = NEW(names->arena, Data);
    *rows = (Data){NEW_ARRAY(names->arena, Datum, table->rows.count), table->rows.count};
    VEC_EACH (i, table->rows) {
        const Row *row = &table->rows.items[i];
        Str id = row->scope ? join_key(names->arena, row->scope->prefix, row->scope->key) : S("");
        rows->items[i] = (Datum){.kind = DATUM_ROW, .id = id, .table = table, .row = row};
    }
    map_put(names->arena, &names->rows, table->id, rows);
    return rows;
}

Datum datum_named(Names *names, Str id) {
    const Ledger *ledger = names->ledger;
    Ref entry = ledger_find(ledger, id);
    if (is_known(entry))
        return datum_entry(entry);
    const Table *table = ledger_table(ledger, id);
    if (table)
        return (Datum){.kind = DATUM_LIST, .id = id, .table = table};
    if (ledger_figure(ledger, id))
        return (Datum){.kind = DATUM_FIGURE, .id = id};
    const Check *found = ledger_check(ledger, id);
    if (found)
        return datum_check(found);
    const bool *trait = ledger_attachment(ledger, id, TRAIT_KIND);
    if (trait)
        return datum_flag(*trait);
    return (Datum){.kind = is_section(names, id) ? DATUM_SECTION : DATUM_MISSING, .id = id};
}

const Data *datum_items(Names *names, Datum datum) {
    if (datum.kind == DATUM_LIST)
        return datum.items ? datum.items : rows_of(names, datum.table);
    const Table *table = datum.entry ? ledger_table(names->ledger, datum.id) : NULL;
    return table ? rows_of(names, table) : NULL;
}

// Choosing a column's decimals reads all of it, so a loop over rows must do it only once.
static int decimals_of_column(Names *names, const Table *table, size_t column) {
    int *decimals = map_get(&names->decimals, table->id);
    if (!decimals) {
        decimals = NEW_ARRAY(names->arena, int, table->columns.count);
        map_put(names->arena, &names->decimals, table->id, decimals);
    }
    if (!decimals[column])
        decimals[column] = DECIMALS(column_decimals(table, column));
    return decimals[column];
}

static Datum cell_of(Names *names, const Table *table, const Row *row, size_t column) {
    Cell cell = row->cells[column];
    const Unit *unit = table->columns.items[column].unit;
    switch (cell.kind) {
    case CELL_EMPTY:
        break;
    case CELL_TEXT:
        return datum_text(cell.text);
    case CELL_ENTRY:
        return datum_entry(cell.entry);
    case CELL_NUMBER:
        return (Datum){.kind = DATUM_NUMBER,
                       .value = cell.number,
                       .unit = unit ? unit : unit_of(names->ledger->units, ""),
                       .decimals = decimals_of_column(names, table, column)};
    }
    return datum_text(S(""));
}

static Datum member_by_id(Names *names, Str id, Str name) {
    Str key;
    Str stem = split_key(id, &key);
    Str path = stem.size ? str_format(names->arena, "%.*s.%.*s", SV(stem), SV(name)) : name;
    return datum_named(names, join_key(names->arena, path, key));
}

static Datum member_of_row(Names *names, Datum owner, Str name) {
    size_t column = table_column_index(owner.table, name);
    if (column != MAP_ABSENT && owner.row->cells[column].kind != CELL_EMPTY)
        return cell_of(names, owner.table, owner.row, column);
    Datum found = owner.row->scope ? member_by_id(names, owner.id, name) : (Datum){DATUM_MISSING};
    if (datum_exists(found))
        return found;
    if (column != MAP_ABSENT)
        return datum_text(S(""));
    found.table = owner.table;
    return found;
}

static Datum member_of_check(Names *names, const Check *check, Str name) {
    if (str_is(name, "valor"))
        return check->value ? datum_entry(check->value) : datum_text(S(""));
    if (str_is(name, "limites"))
        return datum_text(show_limits(check));
    const struct {
        const char *name;
        Str text;
    } members[] = {{"titulo", check->title},
                   {"estado", str_from(verdict_label(check->verdict))},
                   {"veredicto", str_from(verdict_id(check->verdict))},
                   {"ambito", check->scope ? scope_top(check->scope)->prefix : S("")},
                   {"mensaje", check->message},
                   {"fuente", check->source},
                   {"consejo", str_from(check->advice)},
                   {"componente", check->scope ? scope_top(check->scope)->title : S("")}};
    for (size_t i = 0; i < COUNT_OF(members); i++)
        if (str_is(name, members[i].name))
            return datum_text(members[i].text);
    return member_by_id(names, check->id, name);
}

static Datum member_of_loop(const Names *names, Datum loop, Str name) {
    size_t index = (size_t)loop.value, left = loop.items->count - index - 1;
    if (str_is(name, "numero"))
        return datum_count(names, index + 1);
    if (str_is(name, "primero"))
        return datum_flag(index == 0);
    if (str_is(name, "ultimo"))
        return datum_flag(left == 0);
    if (str_is(name, "separador"))
        return datum_text(left > 1 ? S(", ") : left == 1 ? S(" y ") : S(""));
    return (Datum){DATUM_MISSING};
}

Datum datum_member(Names *names, Datum owner, Str name) {
    if (owner.kind == DATUM_FAULT)
        return owner;
    if (owner.kind == DATUM_ROW)
        return member_of_row(names, owner, name);
    if (owner.kind == DATUM_CHECK)
        return member_of_check(names, owner.check, name);
    if (owner.kind == DATUM_LOOP)
        return member_of_loop(names, owner, name);
    if (owner.id.size == 0 && owner.kind != DATUM_SECTION)
        return (Datum){DATUM_MISSING};
    return member_by_id(names, owner.id, name);
}

Datum datum_keyed(Names *names, Datum base, Str key) {
    if (base.id.size == 0)
        return (Datum){base.kind == DATUM_FAULT ? DATUM_FAULT : DATUM_MISSING};
    Str outer;
    Str stem = split_key(base.id, &outer);
    if (outer.size)
        key = str_format(names->arena, "%.*s,%.*s", SV(outer), SV(key));
    return datum_named(names, join_key(names->arena, stem, key));
}

bool datum_exists(Datum datum) {
    return datum.kind != DATUM_MISSING && datum.kind != DATUM_FAULT;
}

bool datum_holds(Datum datum) {
    if (datum.kind == DATUM_FLAG)
        return datum.flag;
    if (datum.kind == DATUM_TEXT)
        return datum.text.size > 0 && !str_is(datum.text, "no");
    if (datum.kind == DATUM_LIST)
        return (datum.items ? datum.items->count : datum.table->rows.count) > 0;
    return datum_exists(datum);
}

int datum_decimals(Datum number) {
    if (number.decimals)
        return number.decimals - 1;
    Entry stand_in = {.value = number.value, .unit = number.unit, .origin = ORIGIN_SOLVER};
    return shown_decimals(number.entry ? number.entry : &stand_in, number.unit);
}

static Str print_number(const Names *names, Datum number) {
    if (number.entry && !number.restyled)
        return str_from(show(number.entry));
    return (number.bare ? show_number : show_quantity)(names->ledger, number.value, number.unit,
                                                       datum_decimals(number));
}

static bool print_row(Names *names, Datum row, Str *text) {
    size_t column = table_column_index(row.table, S("nombre"));
    if (column == MAP_ABSENT && row.row->scope && row.row->scope->title.size) {
        *text = row.row->scope->title;
        return true;
    }
    return row.table->columns.count > 0 &&
           datum_print(names, cell_of(names, row.table, row.row, column == MAP_ABSENT ? 0 : column),
                       text);
}

bool datum_print(Names *names, Datum datum, Str *text) {
    *text = S("");
    if (datum.kind == DATUM_ROW)
        return print_row(names, datum, text);
    if (datum.kind == DATUM_TEXT)
        *text = datum.text;
    else if (datum.kind == DATUM_NUMBER)
        *text = print_number(names, datum);
    else if (datum.kind == DATUM_FLAG)
        *text = datum.flag ? S("sí") : S("no");
    else if (datum.kind == DATUM_CHECK)
        *text = datum.check->message;
    else
        return false;
    return true;
}

const char *datum_kind_name(Datum datum) {
    static const char *const KINDS[] = {
        [DATUM_MISSING] = "algo que no existe", [DATUM_FAULT] = "algo que no existe",
        [DATUM_FLAG] = "una condición",         [DATUM_TEXT] = "un texto",
        [DATUM_NUMBER] = "un número",           [DATUM_LIST] = "un cuadro o una lista",
        [DATUM_ROW] = "una fila de un cuadro",  [DATUM_CHECK] = "una verificación",
        [DATUM_FIGURE] = "una figura",          [DATUM_SECTION] = "un grupo de valores",
        [DATUM_LOOP] = "el estado de un ciclo"};
    return KINDS[datum.kind];
}

// A bare number is enough for zero, people and money, which have just one unit.
static bool stands_for(Datum bare, Datum other) {
    Dim rest = other.unit->dim;
    rest.power[DIM_PEOPLE] = rest.power[DIM_MONEY] = 0;
    return dim_is_none(bare.unit->dim) && !bare.entry && (bare.value == 0 || dim_is_none(rest));
}

static DatumOrder compare_numbers(Datum a, Datum b) {
    if (!dim_equal(a.unit->dim, b.unit->dim) && !stands_for(a, b) && !stands_for(b, a))
        return ORDER_CLASH;
    if (fabs(a.value - b.value) <= SAME_WITHIN * fmax(fabs(a.value), fabs(b.value)))
        return ORDER_EQUAL;
    return a.value < b.value ? ORDER_LESS : ORDER_MORE;
}

// «No cumple» and «no_cumple» are the same words.
static Str plain_words(Arena *arena, Str text) {
    return str_join(arena, str_split(arena, fold(arena, text), '_'), S(" "));
}

static Datum as_number(const Names *names, Datum text) {
    Datum number = datum_count(names, 0);
    return text.kind == DATUM_TEXT && number_parse(text.text, &number.value) ? number : text;
}

DatumOrder datum_compare(Names *names, Datum a, Datum b) {
    if (a.kind == DATUM_NUMBER)
        b = as_number(names, b);
    if (b.kind == DATUM_NUMBER)
        a = as_number(names, a);
    if (a.kind == DATUM_NUMBER && b.kind == DATUM_NUMBER)
        return compare_numbers(a, b);
    Str left, right;
    if (!datum_print(names, a, &left) || !datum_print(names, b, &right))
        return ORDER_NONE;
    if (str_equal(left, right))
        return ORDER_EQUAL;
    int order = str_compare(plain_words(names->arena, left), plain_words(names->arena, right));
    if (order != 0 && a.kind != b.kind)
        return ORDER_NONE;
    return order == 0 ? ORDER_EQUAL : order < 0 ? ORDER_LESS : ORDER_MORE;
}

Strs names_all(const Names *names) {
    const Ledger *ledger = names->ledger;
    Strs ids = {0};
    VEC_EACH (i, ledger->entries)
        VEC_PUSH(names->arena, ids, ledger->entries.items[i]->id);
    VEC_EACH (i, ledger->tables)
        VEC_PUSH(names->arena, ids, ledger->tables.items[i]->id);
    Figures figures = ledger_figures(ledger);
    VEC_EACH (i, figures)
        VEC_PUSH(names->arena, ids, figures.items[i]->id);
    return ids;
}
