// Describes the keys of a project and of its components, for a form to be built from.
#include "api/project.h"

#include "base/words.h"
#include "design/component.h"
#include "input/section/describe.h"
#include "study/prelude.h"

// A project read as far as its keys, with messages that nobody hears.
typedef struct {
    Arena *arena;
    const Registry *registry;
    Reader reader;
    const Section *file;
    VEC(CaudalKey) keys;
} KeySurvey;

static KeySurvey *read_quietly(const CaudalProject *project) {
    Arena *arena = project->session->arena;
    StudyRequest request = project->request;
    Diagnostics *unheard = NEW(arena, Diagnostics);
    unheard->arena = arena;
    Study study = {.arena = arena,
                   .diagnostics = unheard,
                   .request = request,
                   .files = files_create(arena, unheard, request.folders),
                   .ledger = ledger_create(arena, unheard)};
    const Source *source =
        request.source ? request.source : files_text(study.files, request.file, (Span){0});
    const Node *root = files_yaml(study.files, source);
    read_overrides(&study, root);
    read_currencies(&study, root);
    KeySurvey *survey = NEW(arena, KeySurvey);
    *survey = (KeySurvey){.arena = arena,
                          .registry = request.registry,
                          .reader = {study.ledger, study.files, read_norm(&study, root)}};
    survey->file = section_read(&survey->reader, root, PROJECT_KEYS,
                                scope_create(study.ledger, S(""), S(""), (Span){source}));
    return survey;
}

static CaudalKeyKind kind_of(const Key *key) {
    switch (key->kind) {
    case KEY_QUANTITY:
        return CAUDAL_KEY_QUANTITY;
    case KEY_WHOLE:
        return CAUDAL_KEY_WHOLE;
    case KEY_TEXT:
        return CAUDAL_KEY_TEXT;
    case KEY_CHOICE:
        return CAUDAL_KEY_CHOICE;
    case KEY_FLAG:
        return CAUDAL_KEY_FLAG;
    case KEY_DATE:
        return CAUDAL_KEY_DATE;
    case KEY_FILE:
        return CAUDAL_KEY_FILE;
    case KEY_SECTION:
        return CAUDAL_KEY_SECTION;
    case KEY_TABLE:
        return CAUDAL_KEY_TABLE;
    case KEY_NODE:
    case KEY_INCLUDE: // spliced in before it is described
        break;
    }
    return CAUDAL_KEY_FREE;
}

static CaudalDefault default_of(Arena *arena, KeyDefault by_default) {
    static const CaudalDefaultOrigin ORIGINS[] = {[DEFAULT_NONE] = CAUDAL_DEFAULT_NONE,
                                                  [DEFAULT_PROGRAM] = CAUDAL_DEFAULT_PROGRAM,
                                                  [DEFAULT_ASSUMED] = CAUDAL_DEFAULT_ASSUMED,
                                                  [DEFAULT_NORM] = CAUDAL_DEFAULT_NORM,
                                                  [DEFAULT_CALCULATED] = CAUDAL_DEFAULT_CALCULATED};
    return (CaudalDefault){.origin = ORIGINS[by_default.origin],
                           .text = str_cstr(arena, by_default.text),
                           .source = str_cstr(arena, by_default.source),
                           .verified = by_default.verified};
}

static CaudalBound bound_of(RangeEnd end) {
    return (CaudalBound){.present = end.present, .open = end.open, .value = end.value};
}

static const CaudalChoice *choices_of(Arena *arena, const KeyDescription *description) {
    CaudalChoice *choices = NEW_ARRAY(arena, CaudalChoice, description->choices.count);
    VEC_EACH (i, description->choices) {
        KeyChoice choice = description->choices.items[i];
        choices[i] = (CaudalChoice){str_cstr(arena, choice.name), str_cstr(arena, choice.label)};
    }
    return choices;
}

static bool is_given(Arena *arena, const KeyDescription *description, const Section *section) {
    for (const KeyDescription *outer = description->parent; outer; outer = outer->parent)
        if (key_has_rows(outer->key))
            return false;
    return given(section, str_cstr(arena, key_path(arena, S(""), description->route)));
}

static const char *or_empty(const char *text) {
    return text ? text : "";
}

static void add_keys(KeySurvey *survey, const Key *keys, Str prefix, const Section *section) {
    Arena *arena = survey->arena;
    KeyDescriptions descriptions = keys_describe(&survey->reader, keys, prefix, PROJECT_KEYS);
    VEC_EACH (i, descriptions) {
        const KeyDescription *description = descriptions.items[i];
        const Key *key = description->key;
        CaudalKey described = {
            .path = str_cstr(arena, description->path),
            .parent = str_cstr(arena, description->parent ? description->parent->path : prefix),
            .name = key->name,
            .label = or_empty(key->label),
            .help = or_empty(key->help),
            .symbol = or_empty(key->symbol),
            .example = or_empty(key->example),
            .kind = kind_of(key),
            .unit = str_cstr(arena, description->unit),
            .low = bound_of(description->low),
            .high = bound_of(description->high),
            .choices = choices_of(arena, description),
            .choice_count = description->choices.count,
            .by_default = default_of(arena, description->by_default),
            .many = key->many,
            .required = description->required,
            .advanced = description->advanced,
            .when = str_cstr(arena, description->when),
            .applies = key_applies(description, section, survey->file),
            .given = is_given(arena, description, section),
        };
        VEC_PUSH(arena, survey->keys, described);
    }
}

// `node` is NULL for one that is yet to be written.
static void add_component(KeySurvey *survey, Str type_name, Str name, const Node *node) {
    Arena *arena = survey->arena;
    const ComponentType *type = registry_type(survey->registry, fold(arena, type_name));
    if (!type)
        return;
    name = fold(arena, name);
    const Key *keys = registry_keys(arena, survey->registry, type);
    const Scope *scope = scope_create(survey->reader.ledger, name, S(""), (Span){0});
    add_keys(survey, keys, str_format(arena, "sistema.%.*s", SV(name)),
             section_read(&survey->reader, node, keys, scope));
}

CaudalKeys caudal_keys(CaudalProject *project) {
    KeySurvey *survey = read_quietly(project);
    add_keys(survey, PROJECT_KEYS, S(""), survey->file);
    const Node *system = input_node(survey->file, "sistema");
    for (size_t i = 0; system && system->kind == NODE_MAP && i < system->children.count; i++) {
        const Node *node = system->children.items[i];
        const Node *type = node->kind == NODE_MAP ? node_get(survey->arena, node, "tipo") : NULL;
        if (type)
            add_component(survey, type->text, node->key, node);
    }
    return (CaudalKeys){survey->keys.items, survey->keys.count};
}

CaudalKeys caudal_component_keys(CaudalProject *project, const char *type, const char *name) {
    KeySurvey *survey = read_quietly(project);
    add_component(survey, str_from(type), taken_text(survey->arena, name), NULL);
    return (CaudalKeys){survey->keys.items, survey->keys.count};
}

CaudalComponentTypes caudal_component_types(CaudalSession *session) {
    Arena *arena = session->arena;
    ComponentTypes types = registry_types(arena, session->registry);
    CaudalComponentType *items = NEW_ARRAY(arena, CaudalComponentType, types.count);
    VEC_EACH (i, types) {
        const ComponentType *type = types.items[i];
        ComponentTypes feeders = registry_feeders(arena, session->registry, type);
        Strs names = {0};
        VEC_EACH (j, feeders)
            VEC_PUSH(arena, names, str_from(feeders.items[j]->name));
        items[i] = (CaudalComponentType){.name = type->name,
                                         .label = or_empty(type->label),
                                         .help = or_empty(type->help),
                                         .feeders = client_texts(arena, names)};
    }
    return (CaudalComponentTypes){items, types.count};
}
