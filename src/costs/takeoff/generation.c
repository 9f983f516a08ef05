// The chapters, headings and items that the design's works call for.
#include "costs/takeoff/generation.h"

#include "base/words.h"
#include "costs/model/items.h"
#include "costs/model/names.h"

#include <math.h>

// Kinds of work that no component declares.
static const char GENERAL[] = "general", FREIGHT[] = "flete";

typedef struct {
    const Definition *definition;
    Str description;
    Str variant; // what its description says of the design, for its key
    Calls calls;
    bool freight;
    Item *item;
} ItemDraft;
typedef VEC(ItemDraft *) ItemDrafts;

typedef struct {
    Str key, title;
    ItemDrafts drafts;
    Map draft_by_name, variants;
    size_t works;
} Chapter;

typedef struct {
    Costing *costing;
    VEC(Chapter *) chapters;
    Takeoff *takeoff;
} Generation;

static Chapter *chapter_named(Generation *generation, Str key, Str title) {
    VEC_EACH (i, generation->chapters)
        if (str_equal(generation->chapters.items[i]->key, key))
            return generation->chapters.items[i];
    Chapter *chapter = NEW(generation->costing->arena, Chapter);
    *chapter = (Chapter){key, title};
    VEC_PUSH(generation->costing->arena, generation->chapters, chapter);
    return chapter;
}

// The description without the words that the library fixes.
static Str variant_of(Arena *arena, Str pattern, Str description) {
    size_t open = str_find(pattern, S("{")), close = str_find_last(pattern, '}');
    if (open == STR_NOT_FOUND || close == STR_NOT_FOUND || close < open)
        return S("");
    return slug(arena, str_slice(description, open, description.size - (pattern.size - close - 1)));
}

static ItemDraft *draft_for(Costing *costing, Chapter *chapter, MeasuredWork *work,
                            const Section *rule) {
    Arena *arena = costing->arena;
    Str name = peek_text(rule, "partida");
    const Definition *definition = needed_item(costing, name, input_span(rule, "partida"));
    if (!definition)
        return NULL;
    Str description =
        rule_text((LibraryRule){work, definition->file, definition->keys, "descripcion"});
    Str variant = variant_of(arena, peek_text(definition->keys, "descripcion"), description);
    Str identity = str_format(arena, "%.*s.%.*s", SV(name), SV(variant));
    ItemDraft *draft = map_get(&chapter->draft_by_name, identity);
    if (draft)
        return draft;
    draft = NEW(arena, ItemDraft);
    *draft = (ItemDraft){definition, description, variant};
    map_put(arena, &chapter->draft_by_name, identity, draft);
    size_t variants = map_get_index(&chapter->variants, name);
    map_put_index(arena, &chapter->variants, name, variants == MAP_ABSENT ? 1 : variants + 1);
    VEC_PUSH(arena, chapter->drafts, draft);
    return draft;
}

typedef enum {
    WORK_MEASURED,
    WORK_EMPTY, // there is none of it: no pieces, no length
    WORK_UNMEASURED,
} WorkFate;

static WorkFate add_work(Costing *costing, Chapter *chapter, const Definition *kind,
                         const Scope *about, Str title) {
    Str key = str_format(costing->arena, "%.*s,%zu", SV(chapter->key), ++chapter->works);
    MeasuredWork *work = work_create(costing, kind, about, key);
    Sections rules = input_rows(kind->keys, "metrados");
    bool measured = false;
    VEC_EACH (i, rules) {
        ItemDraft *draft = rule_applies(work, rules.items[i])
                               ? draft_for(costing, chapter, work, rules.items[i])
                               : NULL;
        if (!draft)
            continue;
        draft->freight |= str_is(kind->name, FREIGHT);
        VEC_PUSH(costing->arena, draft->calls, (Call){work, rules.items[i], title});
        measured = true;
    }
    if (measured)
        return WORK_MEASURED;
    return work->tested_zero ? WORK_EMPTY : WORK_UNMEASURED;
}

static void report_unknown_kind(Costing *costing, Str kind, const Scope *about) {
    cannot(about, "la biblioteca de partidas no tiene reglas para la obra «%.*s»", SV(kind));
    Str like = closest_word(costing->arena, kind, library_of(costing)->kind_names);
    if (like.size > 0)
        diag_hint(costing->diagnostics, "hay reglas para «%.*s»: si son las suyas, llámelas «%.*s»",
                  SV(like), SV(kind));
    else
        diag_hint(costing->diagnostics,
                  "escríbalas en un archivo .yaml de la carpeta «partidas», bajo «obras», con el "
                  "nombre «%.*s»",
                  SV(kind));
}

static WorkFate add_to_its_chapter(Generation *generation, const Definition *kind,
                                   const Scope *about) {
    if (input_rows(kind->keys, "metrados").count == 0)
        return WORK_UNMEASURED;
    const Scope *component = scope_top(about);
    Str own = peek_text(kind->keys, "capitulo");
    Chapter *chapter = own.size > 0
                           ? chapter_named(generation, kind->name, own)
                           : chapter_named(generation, component->prefix, component->title);
    return add_work(generation->costing, chapter, kind, about,
                    about->key.size > 0 ? about->title : S(""));
}

static void add_declared_work(Generation *generation, Work work) {
    Costing *costing = generation->costing;
    const Definition *kind = library_kind(costing, str_from(work.kind));
    if (!kind) {
        report_unknown_kind(costing, str_from(work.kind), work.about);
        return;
    }
    if (kind->node->children.count == 0)
        return; // «anclaje: {}» leaves that kind out on purpose
    WorkFate fate = add_to_its_chapter(generation, kind, work.about);
    const Scope *component = scope_top(work.about);
    if (fate == WORK_MEASURED && !work.structure)
        map_put(costing->arena, &costing->measured_components, component->prefix, component);
    else if (fate == WORK_UNMEASURED)
        VEC_PUSH(costing->arena, costing->unmeasured, work.about);
}

static double stage_of(const ItemDraft *draft) {
    return peek_number(draft->definition->keys, "etapa");
}

static void sort_by_stage(ItemDrafts drafts) {
    VEC_EACH (i, drafts)
        for (size_t j = i; j > 0 && stage_of(drafts.items[j]) < stage_of(drafts.items[j - 1]);
             j--) {
            ItemDraft *earlier = drafts.items[j - 1];
            drafts.items[j - 1] = drafts.items[j];
            drafts.items[j] = earlier;
        }
}

static Str next_code(Arena *arena, const Item *parent) {
    return str_format(arena, "%.*s.%02zu", SV(parent->code), parent->children.count + 1);
}

static Item *heading_for(Costing *costing, Item *chapter, const ItemDraft *draft) {
    Arena *arena = costing->arena;
    Str title = peek_text(draft->definition->keys, "rubro"), name = slug(arena, title);
    Str key = str_format(arena, "%.*s.rubro.%.*s", SV(chapter->key), SV(name));
    Item *heading = map_get(&costing->item_by_key, key);
    return heading ? heading
                   : item_add(costing, chapter,
                              (Item){key, next_code(arena, chapter), title, .heading = true});
}

// An item's key leaves its variant out while the chapter has no other, so that «impulsion.tuberia»
// is the same item whatever the diameter.
static void add_item(Generation *generation, const Chapter *chapter, Item *top, ItemDraft *draft) {
    Costing *costing = generation->costing;
    Arena *arena = costing->arena;
    const Definition *definition = draft->definition;
    Str full = draft->variant.size > 0
                   ? str_format(arena, "%.*s.%.*s", SV(definition->name), SV(draft->variant))
                   : definition->name;
    bool alone = map_get_index(&chapter->variants, definition->name) == 1;
    Str name = alone ? definition->name : full;
    Item *heading = heading_for(costing, top, draft);
    draft->item = item_add(costing, heading,
                           (Item){str_format(arena, "%.*s.%.*s", SV(chapter->key), SV(name)),
                                  next_code(arena, heading), draft->description,
                                  unit_label(arena, peek_text(definition->keys, "unidad")),
                                  definition->node->key_span, .definition = definition,
                                  .work = draft->calls.items[0].work, .analysis_key = full});
    map_put(arena, &generation->takeoff->calls_by_key, draft->item->key, &draft->calls);
    if (draft->freight)
        VEC_PUSH(arena, generation->takeoff->freight, draft->item);
}

static Item *add_chapter(Generation *generation, const Chapter *chapter, int number) {
    Str code = str_format(generation->costing->arena, "%02d", number);
    return item_add(generation->costing, NULL,
                    (Item){chapter->key, code, chapter->title, .heading = true});
}

static void add_items(Generation *generation, const Chapter *chapter, Item *top) {
    sort_by_stage(chapter->drafts);
    VEC_EACH (i, chapter->drafts)
        add_item(generation, chapter, top, chapter->drafts.items[i]);
}

// Each generated item that has a weight is a work of the kind «flete».
static void add_freight(Costing *costing, Chapter *general, Items items) {
    const Definition *kind = library_kind(costing, str_from(FREIGHT));
    for (size_t i = 0; kind && i < items.count; i++) {
        const Item *item = items.items[i];
        add_freight(costing, general, item->children);
        if (item->definition && given(item->definition->keys, "peso"))
            add_work(
                costing, general, kind, item->scope,
                str_format(costing->arena, "%.*s %.*s", SV(item->code), SV(item->description)));
    }
}

static int last_typed_number(const Costing *costing) {
    enum { LARGEST_NUMBER = 9999 };
    double last = 0;
    VEC_EACH (i, costing->chapters) {
        Str rest = costing->chapters.items[i]->code;
        double number = 0;
        if (number_parse(str_cut(&rest, '.'), &number) && number <= LARGEST_NUMBER)
            last = fmax(last, number);
    }
    return (int)last;
}

// A typed item or heading whose code is a component's name stands for that component.
static void note_typed_components(Costing *costing) {
    VEC_EACH (i, costing->works->expected) {
        const Scope *component = costing->works->expected.items[i];
        if (map_get(&costing->item_by_key, component->prefix))
            map_put(costing->arena, &costing->measured_components, component->prefix, component);
    }
}

Takeoff *generate_items(Costing *costing) {
    const Works *works = costing->works;
    note_typed_components(costing);
    if (works->list.count == 0)
        return NULL;
    Generation generation = {costing, .takeoff = NEW(costing->arena, Takeoff)};
    const Definition *kind = library_kind(costing, str_from(GENERAL));
    Chapter *general = chapter_named(&generation, str_from(GENERAL),
                                     kind ? peek_text(kind->keys, "capitulo") : S("General"));
    VEC_EACH (i, works->list)
        add_declared_work(&generation, works->list.items[i]);
    if (generation.chapters.count == 1)
        return NULL;
    if (kind)
        add_work(costing, general, kind, costing->scope, S(""));
    int number = last_typed_number(costing);
    Item *first = add_chapter(&generation, general, ++number);
    for (size_t i = 1; i < generation.chapters.count; i++) {
        const Chapter *chapter = generation.chapters.items[i];
        if (chapter->drafts.count > 0)
            add_items(&generation, chapter, add_chapter(&generation, chapter, ++number));
    }
    add_freight(costing, general, costing->chapters);
    add_items(&generation, general, first);
    use_topic(costing->scope, "metrados");
    return generation.takeoff;
}
