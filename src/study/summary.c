#include "study/summary.h"

#include "ledger/show.h"
#include "ledger/table.h"
#include "study/owners.h"

#include <stdlib.h>

// Where a table's rows gave more values than this, the lists name the table and not each value.
enum { MOST_LISTED_ROWS = 3 };

static const Key *keys_of(const char *section) {
    const Key *key = PROJECT_KEYS;
    while (!str_is(str_from(key->name), section))
        key++;
    return key->keys;
}

static void publish_revisions(const Section *identity) {
    static const ColumnSpec COLUMNS[] = {{"revision", "Revisión"},
                                         {"fecha", "Fecha"},
                                         {"descripcion", "Descripción"},
                                         {"autor", "Elaboró"},
                                         {0}};
    Sections rows = input_rows(identity, "revisiones");
    if (rows.count == 0)
        return;
    Table *table = table_create(section_scope(identity), "revisiones", "Revisiones", COLUMNS);
    VEC_EACH (i, rows) {
        table_row(table, NULL);
        for (const ColumnSpec *column = COLUMNS; column->name; column++)
            put_text(table, peek_text(rows.items[i], column->name));
    }
}

static void publish_texts(const Section *file, const char *name) {
    for (const Key *key = keys_of(name); key->name; key++)
        if (key->kind != KEY_QUANTITY && key->kind != KEY_TABLE && key->kind != KEY_NODE)
            input(subsection(file, name), key->name);
}

void publish_identity(const Study *study) {
    publish_texts(study->project, "proyecto");
    publish_texts(study->project, "presentacion");
    publish_revisions(subsection(study->project, "proyecto"));
    study->ledger->style.decimal_comma =
        str_is(input_text(study->project, "presentacion.separador_decimal"), "coma");
    note_text(scope_create(study->ledger, S("programa"), S("Programa"), (Span){0}), "version",
              "Versión de caudal", S(CAUDAL_VERSION));
}

typedef struct {
    size_t owner, part, index;
    Row row;
} RankedRow;

static int by_owner(const void *left, const void *right) {
    const RankedRow *a = left, *b = right;
    if (a->owner != b->owner)
        return a->owner < b->owner ? -1 : 1;
    return (a->part != b->part ? a->part < b->part : a->index < b->index) ? -1 : 1;
}

static void group_by_owner(Table *table, bool by_part) {
    Arena *arena = table->scope->arena;
    Map order = owner_order(table->scope->ledger);
    RankedRow *ranked = NEW_ARRAY(arena, RankedRow, table->rows.count);
    VEC_EACH (i, table->rows) {
        Str owner = scope_top(table->rows.items[i].scope)->prefix;
        if (map_get_index(&order, owner) == MAP_ABSENT)
            map_put_index(arena, &order, owner, order.count);
        Str part = by_part ? table->rows.items[i].scope->prefix : owner;
        if (map_get_index(&order, part) == MAP_ABSENT)
            map_put_index(arena, &order, part, order.count);
        ranked[i] = (RankedRow){map_get_index(&order, owner), map_get_index(&order, part), i,
                                table->rows.items[i]};
    }
    qsort(ranked, table->rows.count, sizeof *ranked, by_owner);
    VEC_EACH (i, table->rows)
        table->rows.items[i] = ranked[i].row;
}

static void publish_checks(const Scope *root, const char *name, const char *title, bool all) {
    static const ColumnSpec COLUMNS[] = {{"componente", "Componente"}, {"titulo", "Verificación"},
                                         {"valor", "Valor"},           {"limites", "Límite"},
                                         {"estado", "Resultado"},      {"mensaje", "Detalle"},
                                         {"fuente", "Fuente"},         {0}};
    Table *table = table_create(root, name, title, COLUMNS);
    VEC_EACH (i, root->ledger->checks) {
        const Check *check = root->ledger->checks.items[i];
        if (!all && check->verdict == VERDICT_PASS)
            continue;
        Row *row = table_row(table, check->scope);
        row->style = check->verdict == VERDICT_FAIL ? ROW_FLAGGED : ROW_PLAIN;
        put_text(table, scope_top(check->scope)->title);
        put_text(table, check->title);
        put_text(table, check->value ? str_from(show(check->value)) : S(""));
        put_text(table, show_limits(check));
        put_text(table, str_from(verdict_label(check->verdict)));
        put_text(table, check->message);
        put_text(table, check->source);
    }
    group_by_owner(table, false);
}

static void publish_adoptions(const Scope *root) {
    static const ColumnSpec COLUMNS[] = {
        {"componente", "Componente"}, {"descripcion", "Descripción"}, {"calculado", "Calculado"},
        {"adoptado", "Adoptado"},     {"motivo", "Motivo"},           {0}};
    Table *table = table_create(root, "adoptados", "Valores adoptados", COLUMNS);
    VEC_EACH (i, root->ledger->entries) {
        Ref entry = root->ledger->entries.items[i];
        if (!entry->calculated)
            continue;
        table_row(table, entry->scope);
        put_text(table, scope_top(entry->scope)->title);
        put_text(table, qualified_label(entry));
        put_text(table, str_from(show(entry->calculated)));
        put_text(table, str_from(show(entry)));
        put_text(table, entry->source);
    }
}

// A method's own constants, which have a source, are not the project's.
static bool is_datum(Ref entry) {
    bool constant = entry->origin == ORIGIN_DEFAULT && entry->source.size > 0;
    return entry->origin <= ORIGIN_DEFAULT && !entry->is_text && !constant;
}

static bool is_assumed(Ref entry) {
    return entry->assumed;
}

static bool is_unverified(Ref entry) {
    return entry->origin == ORIGIN_NORM && !entry->verified && !entry->is_text;
}

// The entries that differ only by their key.
static Str family_of(Ref entry) {
    Str name = str_slice(entry->id, 0, str_find(entry->id, S("[")));
    return str_format(entry->scope->arena, "%.*s %.*s", SV(name), SV(entry->label));
}

static void put_listed(Table *table, Ref entry, size_t alike) {
    Arena *arena = entry->scope->arena;
    table_row(table, entry->scope);
    put_text(table, scope_top(entry->scope)->title);
    if (alike <= MOST_LISTED_ROWS) {
        put_text(table, qualified_label(entry));
        put_text(table, str_from(show(entry)));
        put_text(table, show_origin(entry));
        return;
    }
    Entry whole = *entry;
    whole.span = (Span){0};
    if (whole.source.size == 0 && entry->span.source)
        whole.source = entry->span.source->name;
    while (whole.scope->key.size > 0 && whole.scope->parent)
        whole.scope = whole.scope->parent;
    put_text(table, qualified_label(&whole));
    put_text(table, str_format(arena, "%zu valores", alike));
    put_text(table, show_origin(&whole));
}

static void publish_list(const Scope *root, const char *name, const char *title,
                         bool (*belongs)(Ref)) {
    static const ColumnSpec COLUMNS[] = {{"componente", "Componente"},
                                         {"descripcion", "Descripción"},
                                         {"valor", "Valor"},
                                         {"origen", "Origen"},
                                         {0}};
    Table *table = table_create(root, name, title, COLUMNS);
    Refs entries = root->ledger->entries;
    Map last = {0}, listed = {0};
    VEC_EACH (i, entries)
        if (belongs(entries.items[i])) {
            Str family = family_of(entries.items[i]);
            map_put_index(root->arena, &last, family, map_get_index(&last, family) + 1);
        }
    VEC_EACH (i, entries) {
        Ref entry = entries.items[i];
        if (!belongs(entry) || map_get(&listed, family_of(entry)))
            continue;
        size_t alike = map_get_index(&last, family_of(entry)) + 1;
        if (alike > MOST_LISTED_ROWS)
            map_put(root->arena, &listed, family_of(entry), entry);
        put_listed(table, entry, alike);
    }
    group_by_owner(table, true);
}

void publish_summary(Ledger *ledger) {
    const Scope *root = scope_create(ledger, S(""), S(""), (Span){0});
    publish_checks(root, "verificaciones", "Verificaciones", true);
    publish_checks(root, "verificaciones_pendientes", "Verificaciones pendientes", false);
    publish_adoptions(root);
    publish_list(root, "datos", "Datos del proyecto", is_datum);
    publish_list(root, "supuestos", "Valores supuestos", is_assumed);
    publish_list(root, "por_verificar", "Valores de norma por verificar", is_unverified);
}
