// Filters on what a component does and holds, and on the nouns that prose calls things by.
#include "ledger/system.h"
#include "base/words.h"
#include "ledger/vocabulary.h"
#include "template/expansion/captions.h"
#include "template/filters/filters.h"

#include <math.h>

typedef enum { HOLDS_INPUTS, HOLDS_RESULTS, HOLDS_TABLES, HOLDS_FIGURES, HOLDS_CHECKS } Holding;

enum { LARGEST_COUNT = 1000000000 };

static const Datum FAULT = {DATUM_FAULT};

static const SystemPart *part_named(const FilterCall *call, Str id) {
    SystemParts parts = ledger_system(call->names->ledger);
    VEC_EACH (i, parts)
        if (str_equal(parts.items[i]->scope->prefix, id))
            return parts.items[i];
    return NULL;
}

static bool offers_any(const SystemPart *part, Strs wanted) {
    for (size_t i = 0; part && i < part->offers.count; i++)
        VEC_EACH (j, wanted)
            if (str_equal(part->offers.items[i], wanted.items[j]))
                return true;
    return false;
}

static Datum offers(const FilterCall *call) {
    Strs known = str_split(call->arena, S(SYSTEM_OFFERS), '|'), wanted = {0};
    for (size_t i = 0; i < argument_count(call); i++) {
        int choice = require_choice(call->expansion, argument(call, i), SYSTEM_OFFERS);
        if (choice < 0)
            return FAULT;
        VEC_PUSH(call->arena, wanted, known.items[choice]);
    }
    const Data *rows = datum_items(call->names, call->subject);
    if (!rows)
        return datum_flag(offers_any(part_named(call, call->subject.id), wanted));
    if (!spend(call->expansion, rows->count, call->term->span))
        return FAULT;
    Data kept = {0};
    VEC_EACH (i, *rows)
        if (offers_any(part_named(call, rows->items[i].id), wanted))
            VEC_PUSH(call->arena, kept, rows->items[i]);
    return datum_list(call->names, kept, call->subject.table);
}

// Rows of a table that the ledger does not list, so that each reaches its structure's scope.
static Datum structures(const FilterCall *call) {
    const SystemPart *host = part_named(call, call->subject.id);
    if (!host)
        return wrong_subject(call, "un componente del sistema");
    Table *table = NEW(call->arena, Table);
    *table = (Table){.scope = host->scope};
    VEC_PUSH(call->arena, table->columns, (Column){S("nombre")});
    VEC_PUSH(call->arena, table->columns, (Column){S("tipo")});
    Data rows = {0};
    VEC_EACH (i, host->structures) {
        SystemStructure structure = host->structures.items[i];
        const Scope *scope = structure.scope;
        Cell cells[] = {{CELL_TEXT, .text = scope->title},
                        {CELL_TEXT, .text = str_from(structure.kind)}};
        Row *row = NEW(call->arena, Row);
        *row = (Row){arena_copy(call->arena, cells, COUNT_OF(cells), sizeof(Cell)), .scope = scope};
        Str id = str_format(call->arena, "%.*s[%.*s]", SV(scope->prefix), SV(scope->key));
        VEC_PUSH(call->arena, rows,
                 (Datum){.kind = DATUM_ROW, .id = id, .table = table, .row = row});
    }
    return spend(call->expansion, rows.count, call->term->span)
               ? datum_list(call->names, rows, NULL)
               : FAULT;
}

// The structures that a host lists are keyed, and so are the rows of its tables. Its share of the
// demand and its measures for the budget are shown in their own chapters.
static bool is_own(Arena *arena, const Scope *owner, const Scope *scope, Str id) {
    static const char *const SHOWN_ELSEWHERE[] = {"demanda", "obra"};
    if (!scope || !str_equal(scope->key, owner->key) || !str_starts_with(id, owner->prefix) ||
        !str_starts_with(str_skip(id, owner->prefix.size), S(".")))
        return false;
    for (size_t i = 0; i < COUNT_OF(SHOWN_ELSEWHERE); i++)
        if (str_starts_with(id,
                            str_format(arena, "%.*s.%s.", SV(owner->prefix), SHOWN_ELSEWHERE[i])))
            return false;
    return true;
}

static bool is_given(Ref entry) {
    return entry->origin == ORIGIN_INPUT || entry->origin == ORIGIN_DEFAULT ||
           entry->origin == ORIGIN_NORM || entry->origin == ORIGIN_CATALOGUE;
}

static Data held_by(const FilterCall *call, const Scope *owner, Holding holding) {
    const Ledger *ledger = call->names->ledger;
    Arena *arena = call->arena;
    Data held = {0};
    switch (holding) {
    case HOLDS_INPUTS:
    case HOLDS_RESULTS:
        VEC_EACH (i, ledger->entries) {
            Ref entry = ledger->entries.items[i];
            if (is_known(entry) && !entry->is_text &&
                is_given(entry) == (holding == HOLDS_INPUTS) &&
                is_own(arena, owner, entry->scope, entry->id))
                VEC_PUSH(arena, held, datum_entry(entry));
        }
        break;
    case HOLDS_TABLES:
        VEC_EACH (i, ledger->tables) {
            const Table *table = ledger->tables.items[i];
            if (is_own(arena, owner, table->scope, table->id))
                VEC_PUSH(arena, held, (Datum){.kind = DATUM_LIST, .id = table->id, .table = table});
        }
        break;
    case HOLDS_FIGURES: {
        Figures figures = ledger_figures(ledger);
        VEC_EACH (i, figures)
            if (is_own(arena, owner, figures.items[i]->scope, figures.items[i]->id))
                VEC_PUSH(arena, held, (Datum){.kind = DATUM_FIGURE, .id = figures.items[i]->id});
        break;
    }
    case HOLDS_CHECKS:
        VEC_EACH (i, ledger->checks) {
            const Check *found = ledger->checks.items[i];
            if (is_own(arena, owner, found->scope, found->id))
                VEC_PUSH(arena, held, datum_check(found));
        }
        break;
    }
    return held;
}

static Datum contents(const FilterCall *call) {
    if (call->subject.kind != DATUM_ROW || !call->subject.row->scope)
        return wrong_subject(call, "un componente o una estructura");
    int holding = require_choice(call->expansion, argument(call, 0),
                                 "datos|calculos|cuadros|figuras|verificaciones");
    size_t work = call->names->ledger->entries.count / ENTRIES_PER_WORK;
    if (holding < 0 || !spend(call->expansion, work, call->term->span))
        return FAULT;
    return datum_list(call->names, held_by(call, call->subject.row->scope, (Holding)holding), NULL);
}

static bool noun_named(const FilterCall *call, Noun *noun) {
    Expansion *expansion = call->expansion;
    Str name = fold(call->arena, call->subject.text);
    const Noun *found = vocabulary_find(expansion->ledger, name);
    if (!found) {
        diag_error(expansion->diagnostics, call->term->args.items[0]->span,
                   "el vocabulario no tiene la palabra «%.*s»", SV(call->subject.text));
        diag_suggest(expansion->diagnostics, name, vocabulary_names(expansion->ledger));
        return false;
    }
    *noun = *found;
    for (FixedWord word = 0; word <= LAST_CAPTION_WORD; word++)
        if (str_is(name, fixed_word_key(word)))
            *noun = caption_noun(expansion->ledger, &expansion->draft->document->style, word);
    return true;
}

// False after reporting that the subject has none.
static bool noun_of(const FilterCall *call, Noun *noun) {
    if (call->subject.kind == DATUM_TEXT && !call->subject.entry)
        return noun_named(call, noun);
    const SystemPart *part = part_named(call, component_of(call).id);
    if (!part) {
        wrong_subject(call, "un componente del sistema");
        return false;
    }
    *noun = part->noun;
    VEC_EACH (i, part->structures)
        if (call->subject.kind == DATUM_ROW &&
            call->subject.row->scope == part->structures.items[i].scope)
            *noun = part->structures.items[i].noun;
    return true;
}

static Datum gender(const FilterCall *call) {
    Noun noun;
    return noun_of(call, &noun) ? datum_text(argument_text(call, noun.feminine)) : FAULT;
}

static Datum counted_noun(const FilterCall *call, Noun noun, Datum amount) {
    const Data *items = datum_items(call->names, amount);
    double count = items ? (double)items->count : amount.value;
    if (!items && (amount.kind != DATUM_NUMBER || !(count >= 0 && count <= LARGEST_COUNT))) {
        report_unusable(call->expansion, argument(call, 0), amount, "una cantidad o una lista");
        return FAULT;
    }
    return datum_text(str_from(noun_count(call->arena, noun, (size_t)round(count))));
}

static Datum noun_in_form(const FilterCall *call) {
    static const char *const PATTERNS[] = {"{el}", "{un}", "{del}", "{al}", "{los}", "{varios}"};
    Noun noun;
    if (!noun_of(call, &noun))
        return FAULT;
    if (argument_count(call) == 0)
        return datum_text(str_from(noun.singular));
    if (argument(call, 0)->kind != TERM_TEXT)
        return counted_noun(call, noun, evaluate(call->expansion, argument(call, 0)));
    int form = require_choice(call->expansion, argument(call, 0), "el|un|del|al|los|plural");
    if (form < 0)
        return FAULT;
    Str typed = argument(call, 0)->text;
    Str words = str_from(noun_phrase(call->arena, noun, PATTERNS[form]));
    bool capital = str_equal(typed, upper_first(call->arena, typed));
    return datum_text(capital ? upper_first(call->arena, words) : words);
}

const Filter SYSTEM_FILTERS[] = {
    {"sustantivo", noun_in_form, TAKES_EXISTING, .most = 1,
     .usage = "\"tanque\" | sustantivo: \"del\"",
     .help = "Cómo se llama un componente, una estructura o una palabra del vocabulario: solo, o "
             "con «el», «un», «del», «al», «los» o «plural», que con mayúscula la dan. Con un "
             "número o una lista, los cuenta: «dos tanques»."},
    {"genero", gender, TAKES_EXISTING, .least = 2, .most = 2,
     .usage = "c | genero: \"ubicado\", \"ubicada\"",
     .help = "La palabra que concuerda con ese sustantivo."},
    {"ofrece", offers, TAKES_EXISTING, .least = 1, .most = SIZE_MAX,
     .usage = "c | siguiente | ofrece: \"bombas\", \"distribucion\"",
     .help = "Si un componente hace alguna de esas cosas; de una lista, los que la hacen. Son "
             "fuente, bombas, tuberia_bombeada, tuberia_por_gravedad, almacenamiento, tratamiento "
             "y distribucion."},
    {"estructuras", structures, TAKES_EXISTING, .usage = "c | estructuras",
     .help = "Las estructuras de un componente que tienen su propio cálculo. Cada una tiene "
             "nombre, tipo y sus valores."},
    {"contenido", contents, TAKES_EXISTING, .least = 1, .most = 1,
     .usage = "c | contenido: \"calculos\"",
     .help = "Los datos, calculos, cuadros, figuras o verificaciones propios de un componente o de "
             "una estructura, en el orden del cálculo."},
    {0},
};
