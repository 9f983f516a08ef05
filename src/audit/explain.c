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
