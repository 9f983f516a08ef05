#include "audit/explain.h"

#include "audit/lookup.h"
#include "ledger/adoption.h"
#include "ledger/check.h"
#include "ledger/show.h"
#include "ledger/spell.h"
#include "ledger/table.h"

enum { MOST_BRANCHES = 25 };

typedef struct {
    const Ledger *ledger;
    Buffer text;
    Refs *users; // by index, when the tree runs forwards; else NULL
    Map opened;
    bool cut; // some branch goes on below the last level
} Tree;

static void line(Tree *tree, Str margin, const char *lead, Str text) {
    buffer_format(&tree->text, "%.*s%s%.*s\n", SV(margin), lead, SV(text));
}

static void describe_stated(Tree *tree, Ref entry, Str margin) {
    static const char *const KINDS[] = {"dato: ", "", "norma: ", "catálogo: "};
    Arena *arena = tree->ledger->arena;
    Str origin = show_origin(entry), place = span_place(arena, entry->span);
    if (str_find(origin, place) == STR_NOT_FOUND)
        origin = str_format(arena, "%.*s (%.*s)", SV(origin), SV(place));
    const char *kind = KINDS[entry->origin];
    line(tree, margin, str_starts_with(origin, str_from(kind)) ? "" : kind, origin);
}

static void describe(Tree *tree, Ref entry, Str margin) {
    Arena *arena = tree->ledger->arena;
    if (entry->origin < ORIGIN_FORMULA) {
        describe_stated(tree, entry, margin);
    } else if (entry->calculated) {
        Str place = span_place(arena, entry->span);
        line(tree, margin, "adoptado: ",
             str_format(arena, "%.*s (%.*s); el cálculo da %s", SV(entry->source), SV(place),
                        show(entry->calculated)));
        describe(tree, entry->calculated, margin);
    } else if (entry->equation) {
        line(tree, margin, "", spell_symbols(entry));
        line(tree, margin, "  = ", spell_numbers(entry));
        if (entry->source.size > 0)
            line(tree, margin, "fuente: ", entry->source);
    } else if (entry->origin == ORIGIN_SOLVER && entry->residual != 0) {
        line(tree, margin, "método: ",
             str_format(arena, "%.*s (residuo %.1e)", SV(entry->source), entry->residual));
    } else if (entry->source.size > 0) {
        line(tree, margin,
             entry->origin == ORIGIN_SOLVER ? "método: " : "criterio: ", entry->source);
    }
}

static Refs branches_of(const Tree *tree, Ref entry) {
    if (!tree->users)
        return operands_of(entry);
    return is_listed(entry) ? tree->users[entry->index] : (Refs){0};
}

static void describe_use(Tree *tree, Ref entry, Str margin, bool root) {
    const Check *check = ledger_check(tree->ledger, entry->id);
    if (check)
        line(tree, margin, "se verifica: ", str_from(verdict_label(check->verdict)));
    if (entry->calculated && !root)
        line(tree, margin, "", S("adoptado: un cambio no pasa de aquí"));
}

static void grow(Tree *tree, Ref entry, Str margin, size_t levels, bool root) {
    Arena *arena = tree->ledger->arena;
    Refs branches = branches_of(tree, entry);
    bool again = branches.count > 0 && map_get(&tree->opened, entry->id);
    Str label = full_label(entry);
    buffer_format(&tree->text, "%.*s = %s  [%.*s]%s\n", SV(entry->id), show(entry), SV(label),
                  again ? " (véase arriba)" : "");
    if (again)
        return;
    bool open = levels > 0 && branches.count > 0;
    Str inner = str_format(arena, "%.*s%s", SV(margin), open ? "│  " : "   ");
    if (tree->users)
        describe_use(tree, entry, inner, root);
    else
        describe(tree, entry, inner);
    tree->cut |= !open && branches.count > 0;
    if (!open)
        return;
    map_put(arena, &tree->opened, entry->id, entry);
    size_t shown = root || branches.count <= MOST_BRANCHES ? branches.count : MOST_BRANCHES;
    for (size_t i = 0; i < shown; i++) {
        bool last = i + 1 == branches.count;
        buffer_format(&tree->text, "%.*s%s", SV(margin), last ? "└─ " : "├─ ");
        grow(tree, branches.items[i], str_format(arena, "%.*s%s", SV(margin), last ? "   " : "│  "),
             levels - 1, false);
    }
    if (shown < branches.count)
        buffer_format(&tree->text, "%.*s└─ y %zu más: pida la explicación de %.*s\n", SV(margin),
                      branches.count - shown, SV(entry->id));
}

static Str finish(Tree *tree, size_t levels) {
    if (tree->cut)
        buffer_format(&tree->text, "\nEl árbol sigue: añada --niveles %zu, o --niveles todos.\n",
                      levels + 2);
    return buffer_str(&tree->text);
}

Str explain_origin(Ref entry, size_t levels) {
    Tree tree = {entry->scope->ledger, {entry->scope->arena}};
    grow(&tree, entry, S(""), levels, true);
    return finish(&tree, levels);
}

static Refs *find_users(const Ledger *ledger) {
    Refs *users = NEW_ARRAY(ledger->arena, Refs, ledger->entries.count);
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        Refs operands = operands_of(entry);
        VEC_EACH (j, operands) {
            Refs *of = &users[operands.items[j]->index];
            if (of->count == 0 || VEC_LAST(*of) != entry)
                VEC_PUSH(ledger->arena, *of, entry);
        }
    }
    return users;
}

static void summarise_reach(Tree *tree, Ref entry) {
    const Ledger *ledger = tree->ledger;
    const bool *reached = mark_dependents(ledger, entry, false);
    size_t count = 0;
    VEC_EACH (i, ledger->entries)
        count += reached[i] && i != entry->index;
    buffer_format(&tree->text, "\nValores que dependen de él: %zu.\n", count);
    VEC_EACH (i, ledger->checks) {
        const Check *check = ledger->checks.items[i];
        Ref ends[] = {check->value, check->limits.low, check->limits.high};
        bool moved = false;
        for (size_t j = 0; j < COUNT_OF(ends); j++)
            moved |= ends[j] && reached[ends[j]->index];
        if (moved)
            buffer_format(&tree->text, "Verificación: %.*s (%s)\n", SV(check->id),
                          verdict_id(check->verdict));
    }
    VEC_EACH (i, ledger->tables) {
        const Table *table = ledger->tables.items[i];
        bool moved = false;
        VEC_EACH (j, table->operands)
            moved |= table->operands.items[j] && reached[table->operands.items[j]->index];
        if (moved)
            buffer_format(&tree->text, "Cuadro: %.*s\n", SV(table->id));
    }
}

Str explain_uses(Ref entry, size_t levels) {
    const Ledger *ledger = entry->scope->ledger;
    Tree tree = {ledger, {ledger->arena}, find_users(ledger)};
    grow(&tree, entry, S(""), levels, true);
    if (is_listed(entry))
        summarise_reach(&tree, entry);
    return finish(&tree, levels);
}

// A year's, a candidate's or an item's entries are too many to list.
static bool is_plain_number(Ref entry) {
    return !entry->is_text && str_find(entry->id, S("[")) == STR_NOT_FOUND;
}

Str list_owners(const Ledger *ledger) {
    Buffer text = {ledger->arena};
    Map listed = {0};
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        const Scope *top = scope_top(entry->scope);
        if (!is_plain_number(entry) || top->prefix.size == 0 || map_get(&listed, top->prefix))
            continue;
        map_put(ledger->arena, &listed, top->prefix, top);
        buffer_format(&text, "  %-24.*s  %.*s\n", SV(top->prefix), SV(top->title));
    }
    return buffer_str(&text);
}

Str list_values(const Ledger *ledger, Str owner) {
    Buffer text = {ledger->arena};
    Str prefix = str_format(ledger->arena, "%.*s.", SV(owner));
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i];
        if (str_starts_with(entry->id, prefix) && is_plain_number(entry))
            buffer_format(&text, "%.*s = %s  [%.*s]\n", SV(entry->id), show(entry),
                          SV(entry->label));
    }
    return buffer_str(&text);
}

void report_no_value(const Ledger *ledger, Str id) {
    const Table *table = ledger_table(ledger, id);
    if (!table || table->columns.count == 0) {
        report_unknown_id(ledger, ledger->diagnostics, id, (Span){0});
        return;
    }
    Strs columns = {0};
    VEC_EACH (i, table->columns)
        VEC_PUSH(ledger->arena, columns, table->columns.items[i].name);
    Str list = str_join(ledger->arena, columns, S(", "));
    diag_error(ledger->diagnostics, (Span){0}, "«%.*s» es un cuadro entero", SV(id));
    diag_code(ledger->diagnostics, DIAG_UNKNOWN_ID);
    diag_hint(ledger->diagnostics, "pida una celda, como «%.*s.%.*s[#1]»; sus columnas son %.*s",
              SV(id), SV(VEC_LAST(columns)), SV(list));
}
