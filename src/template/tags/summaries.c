// Tags that make a table out of chosen entries, or out of checks.
#include "ledger/show.h"
#include "template/filters/filters.h"
#include "template/tags/tags.h"
#include "template/views/equation.h"
#include "template/views/table_view.h"

enum { WORK_OF_A_ROW = 6 };

typedef struct {
    Phrase title;
    ColumnAlign align;
    Inlines (*cell)(Arena *arena, Datum item);
} Field;

static Inlines entry_label(Arena *arena, Datum item) {
    return text_plain(arena, item.entry->label);
}

static Inlines entry_full_label(Arena *arena, Datum item) {
    return text_plain(arena, full_label(item.entry));
}

static Inlines entry_symbol(Arena *arena, Datum item) {
    Inlines text = {0};
    if (item.entry->symbol.size > 0)
        text_add_inline(arena, &text,
                        (Inline){INLINE_MATH, .math = math_name(arena, item.entry->symbol)});
    return text;
}

static bool goes_by_name(Datum item) {
    return item.kind == DATUM_TEXT || (item.text.size > 0 && !item.restyled);
}

static Inlines entry_value(Arena *arena, Datum item) {
    if (goes_by_name(item))
        return text_plain(arena, item.text);
    return text_plain(
        arena, show_number(item.entry->scope->ledger, item.value, item.unit, datum_decimals(item)));
}

static Inlines entry_unit(Arena *arena, Datum item) {
    return text_plain(arena, goes_by_name(item) || item.unit->chainage ? S("") : item.unit->text);
}

static Inlines entry_origin(Arena *arena, Datum item) {
    // A formula's source explains the formula, and says little beside its result.
    Entry original = *original_of(item.entry);
    if (original.origin == ORIGIN_FORMULA)
        original.source = S("");
    return text_plain(arena, show_origin(&original));
}

static Inlines check_title(Arena *arena, Datum item) {
    return text_plain(arena, item.check->title);
}

static Inlines check_value(Arena *arena, Datum item) {
    return text_plain(arena, item.check->value ? str_from(show(item.check->value)) : S(""));
}

static Inlines check_limits(Arena *arena, Datum item) {
    return text_plain(arena, show_limits(item.check));
}

static Inlines check_verdict(Arena *arena, Datum item) {
    return cell_words(arena, str_from(verdict_label(item.check->verdict)));
}

static Inlines check_source(Arena *arena, Datum item) {
    return text_plain(arena, item.check->source);
}

// Fields that are empty for every item are left out.
static DocTable *table_of(Expansion *expansion, Data items, const Field *fields, size_t count) {
    Arena *arena = expansion->arena;
    VEC(Field) used = {0};
    for (size_t i = 0; i < count; i++) {
        size_t item = 0;
        while (item < items.count && fields[i].cell(arena, items.items[item]).count == 0)
            item++;
        if (item < items.count)
            VEC_PUSH(arena, used, fields[i]);
    }
    DocTable *table = doc_table_create(arena, used.count);
    table->header_rows = 1;
    doc_table_row(arena, table, ROW_PLAIN);
    VEC_EACH (i, used) {
        table->aligns[i] = used.items[i].align;
        doc_table_cell(arena, table,
                       text_plain(arena, expansion->phrases.text[used.items[i].title]));
    }
    VEC_EACH (i, items) {
        doc_table_row(arena, table, ROW_PLAIN);
        VEC_EACH (j, used)
            doc_table_cell(arena, table, used.items[j].cell(arena, items.items[i]));
    }
    return table;
}

static void emit_table(Expansion *expansion, const Piece *piece, DocTable *table, Str title) {
    Arena *arena = expansion->arena;
    title = option_text(expansion, piece, "titulo", title);
    if (title.size > 0)
        table->source = source_line(expansion, piece, S(""));
    Str name = option_text(expansion, piece, "etiqueta", S(""));
    emit_block(expansion, (Block){BLOCK_TABLE, text_plain(arena, title),
                                  block_label(arena, "cuadro", name), piece->span, .table = table});
}

static Data entries_named(Expansion *expansion, const Piece *piece) {
    Data entries = {0};
    VEC_EACH (i, piece->args) {
        Datum datum = evaluate(expansion, piece->args.items[i]);
        const Data *list = datum.kind == DATUM_LIST ? datum_items(&expansion->names, datum) : NULL;
        for (size_t j = 0; j < (list ? list->count : 1); j++) {
            Datum item = list ? list->items[j] : datum;
            if (item.entry)
                VEC_PUSH(expansion->arena, entries, item);
        }
    }
    return entries;
}

static void note_adoptions(Expansion *expansion, DocTable *table, Data entries) {
    Arena *arena = expansion->arena;
    VEC_EACH (i, entries) {
        Ref entry = entries.items[i].entry;
        if (!entry->calculated)
            continue;
        Str change = phrase(&expansion->phrases, PHRASE_ADOPTION, str_from(show(entry)),
                            str_from(show(entry->calculated)));
        Str note = str_format(arena, "%.*s. %.*s", SV(entry->label), SV(change));
        VEC_PUSH(arena, table->notes, text_plain(arena, note));
    }
}

// Keys are named only where they tell the entries apart.
static bool keys_differ(Data entries) {
    VEC_EACH (i, entries)
        if (!str_equal(entries.items[i].entry->scope->key, entries.items[0].entry->scope->key))
            return true;
    return false;
}

static void run_values(Expansion *expansion, const Piece *piece) {
    Data entries = entries_named(expansion, piece);
    if (entries.count == 0 || !spend(expansion, entries.count * WORK_OF_A_ROW, piece->span))
        return;
    const Field fields[] = {
        {PHRASE_DESCRIPTION, COLUMN_LEFT, keys_differ(entries) ? entry_full_label : entry_label},
        {PHRASE_SYMBOL, COLUMN_CENTER, entry_symbol},
        {PHRASE_VALUE, COLUMN_RIGHT, entry_value},
        {PHRASE_UNIT, COLUMN_LEFT, entry_unit},
        {PHRASE_ORIGIN, COLUMN_LEFT, entry_origin}};
    size_t count = COUNT_OF(fields) - has_flag(piece, "sin_origen");
    DocTable *table = table_of(expansion, entries, fields, count);
    note_adoptions(expansion, table, entries);
    emit_table(expansion, piece, table, S(""));
}

static Data checks_named(Expansion *expansion, const Piece *piece) {
    Datum datum = evaluate(expansion, piece->args.items[0]);
    if (datum.kind == DATUM_MISSING)
        report_unless_optional(expansion, piece, piece->args.items[0], "un componente");
    if (datum.kind != DATUM_LIST || datum.table)
        return checks_under(&expansion->names, datum);
    Data checks = {0};
    VEC_EACH (i, *datum.items)
        if (datum.items->items[i].kind == DATUM_CHECK)
            VEC_PUSH(expansion->arena, checks, datum.items->items[i]);
    return checks;
}

static void run_checks(Expansion *expansion, const Piece *piece) {
    static const Field FIELDS[] = {{PHRASE_CHECK, COLUMN_LEFT, check_title},
                                   {PHRASE_VALUE, COLUMN_RIGHT, check_value},
                                   {PHRASE_LIMITS, COLUMN_CENTER, check_limits},
                                   {PHRASE_VERDICT, COLUMN_LEFT, check_verdict},
                                   {PHRASE_CRITERION, COLUMN_LEFT, check_source}};
    Data checks = checks_named(expansion, piece);
    if (checks.count == 0 || !spend(expansion, checks.count * WORK_OF_A_ROW, piece->span))
        return;
    emit_table(expansion, piece, table_of(expansion, checks, FIELDS, COUNT_OF(FIELDS)),
               expansion->phrases.text[PHRASE_CHECKS]);
}

const Tag SUMMARY_TAGS[] = {
    {"valores", run_values, 1, SIZE_MAX, "titulo|fuente|etiqueta", "sin_origen|opcional",
     .usage = "{% valores ID… titulo=\"…\" etiqueta=\"x\" sin_origen %}",
     .help = "Un cuadro con esos valores, su símbolo, su unidad y su origen. Omite los que no "
             "existen."},
    {"verificaciones", run_checks, 1, 1, "titulo|fuente|etiqueta", "opcional",
     .usage = "{% verificaciones c titulo=\"…\" etiqueta=\"x\" %}",
     .help = "Un cuadro con las verificaciones de un componente, de una sección o de una lista."},
    {0},
};
