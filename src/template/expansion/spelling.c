// Warns of names that no project can have.
#include "template/expansion/spelling.h"

#include "base/words.h"
#include "ledger/vocabulary.h"
#include "template/expansion/lexicon.h"

enum { MOST_MISSPELLINGS = 20 };

// Under these, names come from a project's or an agency's own files.
static bool is_named_by_users(Str section) {
    static const char *const SECTIONS[] = {"calculos", "norma", "criterios",
                                           "catalogo", "obra",  "regla"};
    for (size_t i = 0; i < COUNT_OF(SECTIONS); i++)
        if (str_is(section, SECTIONS[i]))
            return true;
    return false;
}

// A type or a structure that is registered from outside brings names that the lexicon lacks.
static bool has_foreign_kinds(const Ledger *ledger) {
    Strs kinds = vocabulary_names(ledger);
    VEC_EACH (i, kinds)
        if (!lexicon_has(kinds.items[i]))
            return true;
    return false;
}

bool name_is_possible(const Ledger *ledger, Str owner, Str name) {
    if (lexicon_has(name))
        return true;
    for (Str path = str_cut(&owner, '['); path.size > 0;)
        if (is_named_by_users(str_cut(&path, '.')))
            return true;
    return has_foreign_kinds(ledger);
}

// A name with no owner may be a component's, or one that an including file binds.
static Str id_of_owner(Datum owner) {
    if (owner.kind == DATUM_LOOP)
        return S("ciclo");
    return owner.kind == DATUM_ROW && owner.id.size == 0 ? owner.table->id : owner.id;
}

static bool is_noted(const Expansion *expansion, Span span) {
    VEC_EACH (i, expansion->misspellings) {
        Span noted = expansion->misspellings.items[i].span;
        if (noted.source == span.source && noted.offset == span.offset && noted.size == span.size)
            return true;
    }
    return false;
}

Datum member_of(Expansion *expansion, Datum owner, Str name, Span span) {
    Datum member = datum_member(&expansion->names, owner, name);
    Str id = id_of_owner(owner);
    if (member.kind == DATUM_MISSING && id.size > 0 &&
        expansion->misspellings.count < MOST_MISSPELLINGS && !is_noted(expansion, span) &&
        !name_is_possible(expansion->ledger, id, name))
        VEC_PUSH(expansion->arena, expansion->misspellings, (Misspelling){owner, name, span});
    return member;
}

// What the owner has in this project, which is the likelier meaning.
static Strs members_at_hand(Expansion *expansion, Datum owner) {
    Strs members = {0}, ids = names_all(&expansion->names);
    Str stem = str_cut(&owner.id, '[');
    Str prefix = str_format(expansion->arena, "%.*s.", SV(stem));
    VEC_EACH (i, ids) {
        if (!str_starts_with(ids.items[i], prefix))
            continue;
        Str rest = str_skip(ids.items[i], prefix.size);
        rest = str_cut(&rest, '[');
        VEC_PUSH(expansion->arena, members, str_cut(&rest, '.'));
    }
    for (size_t i = 0; owner.kind == DATUM_ROW && i < owner.table->columns.count; i++)
        VEC_PUSH(expansion->arena, members, owner.table->columns.items[i].name);
    return members;
}

void warn_of_misspellings(Expansion *expansion) {
    Arena *arena = expansion->arena;
    VEC_EACH (i, expansion->misspellings) {
        Misspelling slip = expansion->misspellings.items[i];
        diag_warning(expansion->diagnostics, slip.span, "«%.*s» no existe en ningún proyecto",
                     SV(slip.name));
        Str meant = closest_word(arena, slip.name, members_at_hand(expansion, slip.owner));
        if (meant.size > 0)
            diag_hint(expansion->diagnostics, "¿quiso decir «%.*s»?", SV(meant));
        else
            diag_hint(expansion->diagnostics,
                      "revise cómo se escribe: así, siempre cuenta como ausente");
    }
}
