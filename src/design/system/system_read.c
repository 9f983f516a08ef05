// From «sistema» to a graph of components, in the order that water runs through them.
#include "design/system/system.h"

#include "base/words.h"
#include "design/structure.h"
#include "design/system/system_names.h"
#include "ledger/vocabulary.h"

#include <stdlib.h>

enum { MOST_COMPONENTS = 500 };

typedef struct {
    Design *design;
    Components all; // by name
    Strs names;     // of those too that could not be read
    Map by_name, nodes;
    bool broken; // a component or a link is missing, so the graph's shape proves nothing
} Graph;

static bool is_valid_name(Str name) {
    for (size_t i = 0; i < name.size; i++) {
        char c = name.data[i];
        if (!(c >= 'a' && c <= 'z') && !(i > 0 && (c == '_' || (c >= '0' && c <= '9'))))
            return false;
    }
    return name.size > 0;
}

static bool check_name(Graph *graph, const Node *node, Str name, Strs reserved) {
    Diagnostics *diagnostics = graph->design->diagnostics;
    if (!is_valid_name(name)) {
        diag_error(diagnostics, node->key_span, "«%.*s» no sirve como identificador",
                   SV(node->key));
        diag_hint(diagnostics, "empiece por una letra y use solo letras, cifras y «_», como en "
                               "«pozo_2»; el nombre para el informe va en la clave «nombre»");
        return false;
    }
    VEC_EACH (i, reserved)
        if (str_equal(name, reserved.items[i])) {
            diag_error(diagnostics, node->key_span, "«%.*s» es un nombre reservado", SV(name));
            diag_hint(diagnostics, "llame de otro modo al componente, como «%.*s_1»", SV(name));
            return false;
        }
    return true;
}

static const ComponentType *read_type(const Design *design, const Node *node) {
    Strs types = {0};
    ComponentTypes known = registry_types(design->arena, design->registry);
    VEC_EACH (i, known)
        VEC_PUSH(design->arena, types, str_from(known.items[i]->name));
    const Node *named = node->kind == NODE_MAP ? node_get(design->arena, node, "tipo") : NULL;
    const ComponentType *type =
        named ? registry_type(design->registry, fold(design->arena, named->text)) : NULL;
    if (type)
        return type;
    if (named)
        diag_error(design->diagnostics, named->span, "no existe el tipo de componente «%.*s»",
                   SV(named->text));
    else
        diag_error(design->diagnostics, node->key_span, "a «%.*s» le falta la clave «tipo»",
                   SV(node->key));
    if (named)
        diag_code(design->diagnostics, DIAG_UNKNOWN_CHOICE);
    else
        diag_missing(design->diagnostics, S("tipo"));
    const ComponentType *meant =
        component_type_meant(design->arena, design->registry, named ? named->text : node->key);
    if (meant)
        diag_hint(design->diagnostics, "escriba «tipo: %s»", meant->name);
    else if (!diag_suggest(design->diagnostics, named ? named->text : S(""), types))
        diag_hint(design->diagnostics, "«caudal ayuda sistema» da la lista de tipos");
    return NULL;
}

static void read_component(Graph *graph, const Node *node, Strs reserved) {
    Design *design = graph->design;
    Str name = fold(design->arena, node->key);
    VEC_PUSH(design->arena, graph->names, name);
    bool named = check_name(graph, node, name, reserved);
    const ComponentType *type = read_type(design, node);
    graph->broken |= !named || !type;
    if (!named || !type)
        return;
    Component *component = NEW(design->arena, Component);
    *component = (Component){type, name, .design = design, .icon = type->icon};
    component->scope =
        scope_create(design->ledger, name, str_from(type_label(design, type)), node->key_span);
    component->keys =
        section_read(design->reader, node, registry_keys(design->arena, design->registry, type),
                     component->scope);
    VEC_PUSH(design->arena, graph->all, component);
    map_put(design->arena, &graph->by_name, name, component);
    map_put(design->arena, &graph->nodes, name, node);
}

static int by_name(const void *left, const void *right) {
    return str_compare((*(Component *const *)left)->name, (*(Component *const *)right)->name);
}

static void sort(Components components) {
    if (components.count > 1)
        qsort(components.items, components.count, sizeof(Component *), by_name);
}

static bool holds(Components components, const Component *component) {
    VEC_EACH (i, components)
        if (components.items[i] == component)
            return true;
    return false;
}

static void hint_feeders(const Component *fed) {
    Design *design = fed->design;
    Strs feeders = {0};
    ComponentTypes types = registry_feeders(design->arena, design->registry, fed->type);
    VEC_EACH (i, types)
        VEC_PUSH(design->arena, feeders, str_format(design->arena, "«%s»", types.items[i]->name));
    Str list = spanish_list(design->arena, feeders, "o");
    if (feeders.count == 0)
        diag_hint(design->diagnostics, "una fuente no recibe agua; revise «desde» y «hasta»");
    else
        diag_hint(design->diagnostics, "el agua llega a «%.*s» desde un componente de tipo %.*s",
                  SV(fed->name), SV(list));
}

static void join(Graph *graph, Component *from, Component *to, Span span) {
    Design *design = graph->design;
    if (holds(from->downstream, to))
        return;
    if (from != to && may_feed(from->type, to->type)) {
        VEC_PUSH(design->arena, from->downstream, to);
        VEC_PUSH(design->arena, to->upstream, from);
        return;
    }
    graph->broken = true;
    if (from == to) {
        diag_error(design->diagnostics, span, "«%.*s» se une consigo mismo", SV(from->name));
        diag_hint(design->diagnostics, "escriba aquí el nombre de otro componente");
        return;
    }
    diag_error(design->diagnostics, span, "«%.*s» (%s) no puede alimentar a «%.*s» (%s)",
               SV(from->name), from->type->name, SV(to->name), to->type->name);
    hint_feeders(to);
}

static void report_stranger(Graph *graph, Ref link, Str name) {
    graph->broken = true;
    VEC_EACH (i, graph->names)
        if (str_equal(graph->names.items[i], name))
            return;
    diag_error(graph->design->diagnostics, link->span, "no hay un componente «%.*s» en «sistema»",
               SV(link->text));
    if (!diag_suggest(graph->design->diagnostics, name, graph->names))
        diag_hint(graph->design->diagnostics, "escriba el nombre de uno de los componentes");
}

static void read_links(Graph *graph, Component *component, const char *key, bool outwards) {
    Refs links = input_list(component->keys, key);
    VEC_EACH (i, links) {
        Str name = fold(graph->design->arena, links.items[i]->text);
        Component *other = map_get(&graph->by_name, name);
        if (other)
            join(graph, outwards ? component : other, outwards ? other : component,
                 links.items[i]->span);
        else
            report_stranger(graph, links.items[i], name);
    }
}

static Str quoted_names(Arena *arena, Components components) {
    Strs names = {0};
    VEC_EACH (i, components)
        VEC_PUSH(arena, names, str_format(arena, "«%.*s»", SV(components.items[i]->name)));
    return spanish_list(arena, names, "y");
}

// It has at most one component on each side.
static bool is_in_line(const Component *component) {
    return !has_free_surface(component);
}

// A pumping main may end in several others, which are its branches.
static bool ends_in_branches(const Component *component) {
    VEC_EACH (i, component->downstream)
        if (!is_pumped_run(component->downstream.items[i]))
            return false;
    return is_pumped_run(component);
}

static void check_side(const Component *component, Components side, bool needed, bool inlet) {
    Diagnostics *diagnostics = component->design->diagnostics;
    const char *key = inlet ? "desde" : "hasta";
    if (side.count == 0 && needed) {
        diag_error(diagnostics, component->scope->span, "no se sabe %s el agua de «%.*s»",
                   inlet ? "de dónde viene" : "adónde va", SV(component->name));
        diag_hint(diagnostics, "añada «%s:» con el nombre del componente %s", key,
                  inlet ? "anterior" : "siguiente");
    } else if (side.count > 1 && is_in_line(component) && (inlet || !ends_in_branches(component))) {
        Str names = quoted_names(component->design->arena, side);
        diag_error(diagnostics, input_span(component->keys, key),
                   "«%.*s» tiene una sola %s, pero está unido a %.*s", SV(component->name),
                   inlet ? "entrada" : "salida", SV(names));
        if (!inlet && is_pumped(component))
            diag_hint(
                diagnostics,
                "saque de la estación una «linea_impulsion» común, aunque sea de pocos metros, y "
                "describa para cada destino otra «linea_impulsion», con «desde» esa línea");
        else if (!inlet)
            diag_hint(diagnostics, "%s",
                      tank_phrase(component->design, "describa una línea para cada destino, o "
                                                     "reparta el agua en {un} o en una «red»"));
        else
            diag_hint(diagnostics, "reúna antes los caudales en un tanque o una cisterna");
    }
}

static Component *first_unplaced(Components components, const Map *placed) {
    VEC_EACH (i, components)
        if (!map_get(placed, components.items[i]->name))
            return components.items[i];
    return NULL;
}

// Whatever could not be placed has an unplaced feeder, so walking upstream ends in a cycle.
static void report_cycle(const Graph *graph, const Map *placed) {
    Design *design = graph->design;
    Component *member = first_unplaced(graph->all, placed);
    VEC_EACH (i, graph->all)
        member = first_unplaced(member->upstream, placed);
    Components cycle = {0};
    for (; !holds(cycle, member); member = first_unplaced(member->upstream, placed))
        VEC_PUSH(design->arena, cycle, member);
    sort(cycle);
    Str names = quoted_names(design->arena, cycle);
    diag_error(design->diagnostics, member->scope->span, "el agua da vueltas entre %.*s",
               SV(names));
    diag_hint(design->diagnostics, "revise «desde» y «hasta» en esos componentes");
}

// Follows each branch down as far as it can go, so that a report keeps a chain together.
static void place(Design *design, Component *component, Map *placed) {
    if (map_get(placed, component->name) || first_unplaced(component->upstream, placed))
        return;
    map_put(design->arena, placed, component->name, component);
    VEC_PUSH(design->arena, design->components, component);
    VEC_EACH (i, component->downstream)
        place(design, component->downstream.items[i], placed);
}

static void order(Graph *graph) {
    Map placed = {0};
    VEC_EACH (i, graph->all) {
        Component *component = graph->all.items[i];
        sort(component->upstream);
        sort(component->downstream);
        check_side(component, component->upstream,
                   component->type->needs_upstream || is_pumped_run(component), true);
        check_side(component, component->downstream, has_pumps(component), false);
    }
    VEC_EACH (i, graph->all)
        if (graph->all.items[i]->upstream.count == 0)
            place(graph->design, graph->all.items[i], &placed);
    if (placed.count < graph->all.count)
        report_cycle(graph, &placed);
}

// Its own name; else its type's, told apart by its id where two share a type.
static Str title_of(const Graph *graph, const Component *component) {
    if (given(component->keys, "nombre"))
        return input_text(component->keys, "nombre");
    size_t alike = 0;
    VEC_EACH (i, graph->all)
        alike += graph->all.items[i]->type == component->type;
    const char *label = type_label(graph->design, component->type);
    if (alike == 1)
        return str_from(label);
    const Node *node = map_get(&graph->nodes, component->name);
    return title_from_id(graph->design->arena, component->type, label, node->key);
}

// No two components may share a title, or the report could not tell them apart.
static void give_titles(const Graph *graph) {
    Arena *arena = graph->design->arena;
    Strs titles = {0};
    VEC_EACH (i, graph->all)
        VEC_PUSH(arena, titles, title_of(graph, graph->all.items[i]));
    VEC_EACH (i, graph->all) {
        Component *component = graph->all.items[i];
        size_t alike = 0;
        VEC_EACH (j, titles)
            alike += str_equal(titles.items[i], titles.items[j]);
        component->scope->title =
            alike == 1 ? titles.items[i]
                       : str_format(arena, "%.*s (%.*s)", SV(titles.items[i]), SV(component->name));
    }
}

static bool check_shape(const Design *design, const Node *system) {
    if (system->kind != NODE_MAP) {
        diag_error(design->diagnostics, system->span, "«sistema» espera componentes con nombre");
        diag_hint(design->diagnostics, "escriba uno por línea, como «pozo: {tipo: pozo, …}»");
    } else if (system->children.count > MOST_COMPONENTS) {
        diag_error(design->diagnostics, system->key_span, "el sistema pasa de %d componentes",
                   MOST_COMPONENTS);
        diag_hint(design->diagnostics, "describa las tuberías de una red en un componente «red»");
    }
    return system->kind == NODE_MAP && system->children.count <= MOST_COMPONENTS;
}

static void read_vocabulary(const Design *design, FileRoot root) {
    Files *files = design->reader->files;
    const Node *file = files_yaml(files, files_text_in(files, root, S(VOCABULARY_FILE)));
    if (file && file->kind != NODE_MAP && file->kind != NODE_EMPTY)
        vocabulary_refuse(design->ledger, file->span);
    for (size_t i = 0; file && file->kind == NODE_MAP && i < file->children.count; i++) {
        const Node *line = file->children.items[i];
        vocabulary_replace(design->ledger, line->key, line->key_span, line->text, line->span);
    }
}

static void settle_vocabulary(const Design *design) {
    ComponentTypes types = registry_types(design->arena, design->registry);
    VEC_EACH (i, types)
        vocabulary_define(design->ledger, types.items[i]->name, types.items[i]->noun);
    StructureKinds kinds = registry_structures(design->arena, design->registry);
    VEC_EACH (i, kinds)
        if (kinds.items[i]->key)
            vocabulary_define(design->ledger, kinds.items[i]->name, kinds.items[i]->noun);
    read_vocabulary(design, ROOT_OVERRIDES);
    read_vocabulary(design, ROOT_PROJECT);
}

void system_read(Design *design, const Node *project) {
    settle_vocabulary(design);
    const Node *system = input_node(design->file, "sistema");
    if (!system || system->kind == NODE_EMPTY || !check_shape(design, system))
        return;
    Graph graph = {design};
    Strs reserved = reserved_names(design->arena, project);
    VEC_EACH (i, system->children)
        read_component(&graph, system->children.items[i], reserved);
    sort(graph.all);
    give_titles(&graph);
    VEC_EACH (i, graph.all) {
        read_links(&graph, graph.all.items[i], "desde", false);
        read_links(&graph, graph.all.items[i], "hasta", true);
    }
    if (!graph.broken)
        order(&graph);
}
