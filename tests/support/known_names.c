// Gathers names from ledgers and from tables of keys.
#include "support/known_names.h"

#include "ledger/check.h"
#include "ledger/figure.h"
#include "ledger/table.h"

bool is_identifier(Str text) {
    for (size_t i = 0; i < text.size; i++)
        if (!strchr("abcdefghijklmnopqrstuvwxyz0123456789_", text.data[i]))
            return false;
    return true;
}

const KnownName *known_find(const KnownNames *known, Str path) {
    return map_get(&known->by_path, path);
}

KnownName *known_add(KnownNames *known, Str path) {
    KnownName *name = map_get(&known->by_path, path);
    if (name)
        return name;
    name = NEW(known->arena, KnownName);
    map_put(known->arena, &known->by_path, path, name);
    if (str_find_last(path, '.') != STR_NOT_FOUND)
        known_add(known, str_slice(path, 0, str_find_last(path, '.')));
    else if (str_starts_with(path, S("@")))
        VEC_PUSH(known->arena, name->reaches, S("sistema#"));
    return name;
}

static Str path_of(const Ledger *ledger, Str id) {
    Str stem = str_cut(&id, '['), rest = stem;
    Str first = str_cut(&rest, '.');
    const Table *system = ledger_table(ledger, S("sistema"));
    for (size_t i = 0; system && i < system->rows.count; i++) {
        const Row *row = &system->rows.items[i];
        Str type = cell_text(row->cells[table_column_index(system, S("tipo"))]);
        if (str_equal(row->scope->prefix, first))
            return str_format(ledger->arena, "@%.*s%.*s", SV(type), SV(str_skip(stem, first.size)));
    }
    return stem;
}

static void add_reach(KnownNames *known, KnownName *name, Str path) {
    VEC_EACH (i, name->reaches)
        if (str_equal(name->reaches.items[i], path))
            return;
    VEC_PUSH(known->arena, name->reaches, path);
}

static bool is_wording(Str text) {
    return !is_identifier(text) && !str_is(text, "sí");
}

static void add_table(KnownNames *known, const Ledger *ledger, const Table *table) {
    Str path = path_of(ledger, table->id), columns = str_format(known->arena, "%.*s#", SV(path));
    KnownName *name = known_add(known, path);
    add_reach(known, name, columns);
    VEC_EACH (i, table->columns) {
        KnownName *column = known_add(known, str_format(known->arena, "%.*s.%.*s", SV(columns),
                                                        SV(table->columns.items[i].name)));
        VEC_EACH (j, table->rows)
            if (table->rows.items[j].cells[i].kind == CELL_TEXT)
                column->is_wording |= is_wording(table->rows.items[j].cells[i].text);
    }
    VEC_EACH (i, table->rows)
        if (table->rows.items[i].scope)
            add_reach(known, name, path_of(ledger, table->rows.items[i].scope->prefix));
}

void known_add_study(KnownNames *known, const Ledger *ledger) {
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        known_add(known, path_of(ledger, entry->id))->is_wording |=
            entry->is_text && is_wording(entry->text);
    }
    VEC_EACH (i, ledger->tables)
        add_table(known, ledger, ledger->tables.items[i]);
    VEC_EACH (i, ledger->checks)
        known_add(known, path_of(ledger, ledger->checks.items[i]->id));
    Figures figures = ledger_figures(ledger);
    VEC_EACH (i, figures)
        known_add(known, path_of(ledger, figures.items[i]->id));
    VEC_EACH (i, ledger->attachments)
        if (strcmp(ledger->attachments.items[i]->kind, TRAIT_KIND) == 0)
            known_add(known, path_of(ledger, ledger->attachments.items[i]->id));
}

void known_add_keys(KnownNames *known, Str path, const Key *keys) {
    for (const Key *key = keys; key && key->name; key++) {
        if (key->kind == KEY_INCLUDE) {
            known_add_keys(known, path, key->keys);
            continue;
        }
        Str inner = str_format(known->arena, "%.*s%s%s", SV(path), path.size ? "." : "", key->name);
        if (key->kind == KEY_CHOICE)
            known_add(known, inner)->choices = key->choices;
        else
            known_add(known, inner);
        known_add_keys(known, inner, key->keys);
    }
}
