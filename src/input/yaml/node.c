#include "input/yaml/node.h"

#include "base/words.h"
#include "input/bounds.h"
#include "input/mark_form.h"
#include "input/yaml/yaml_advice.h"

#include <ctype.h>
#include <yaml.h>

typedef struct {
    const Node *node;
    size_t weight; // how many nodes an alias of it adds
    int height;
} Anchor;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Source *source;
    yaml_parser_t parser;
    yaml_event_t event;
    size_t character, offset; // one place, as libyaml counts and as we do
    Map anchors;
    size_t nodes, earlier_errors, earlier_messages;
    int depth, deepest, brackets;
    VEC(Node *) doubtful; // those that start like «1.250»
    bool commas, stopped;
} Builder;

// libyaml counts characters. Its marks come nearly in order, so one cursor serves them all.
static uint32_t offset_of(Builder *builder, yaml_mark_t mark) {
    Str text = builder->source->text;
    for (; builder->character < mark.index && builder->offset < text.size; builder->character++)
        str_next_char(text, &builder->offset);
    for (; builder->character > mark.index && builder->offset > 0; builder->character--)
        do
            builder->offset--;
        while (builder->offset > 0 && ((uint8_t)text.data[builder->offset] & 0xC0) == 0x80);
    return (uint32_t)builder->offset;
}

static Span event_span(Builder *builder) {
    uint32_t start = offset_of(builder, builder->event.start_mark);
    uint32_t end = offset_of(builder, builder->event.end_mark);
    return (Span){builder->source, start, end > start ? end - start : 0};
}

static void report_failure(Builder *builder) {
    const yaml_parser_t *parser = &builder->parser;
    Span at = {builder->source, offset_of(builder, parser->problem_mark), 1};
    if (parser->error == YAML_READER_ERROR && parser->problem_offset < builder->source->text.size)
        at.offset = (uint32_t)parser->problem_offset;
    Span context = at;
    if (parser->context)
        context.offset = offset_of(builder, parser->context_mark);
    advise_on_failure(builder->diagnostics, parser->problem ? parser->problem : "", at, context);
}

static bool advance(Builder *builder) {
    yaml_event_delete(&builder->event);
    builder->stopped |=
        builder->diagnostics->errors - builder->earlier_errors > MOST_FAULTS_IN_FILE;
    if (!builder->stopped && !yaml_parser_parse(&builder->parser, &builder->event)) {
        report_failure(builder);
        builder->stopped = true;
    }
    return !builder->stopped;
}

static void count_nodes(Builder *builder, size_t weight, int height, Span span) {
    builder->nodes += weight;
    int depth = builder->depth + height;
    builder->deepest = depth > builder->deepest ? depth : builder->deepest;
    if (builder->nodes > MOST_YAML_NODES) {
        diag_error(builder->diagnostics, span,
                   "el archivo tiene más de %d datos, contando los repetidos con «*», que es el "
                   "límite",
                   MOST_YAML_NODES);
        diag_code(builder->diagnostics, DIAG_UNREADABLE_FILE);
        diag_hint(builder->diagnostics, "ponga las tablas largas en archivos CSV");
        builder->stopped = true;
    } else if (depth > MOST_YAML_DEPTH) {
        diag_error(builder->diagnostics, span, "hay más de %d niveles anidados, que es el límite",
                   MOST_YAML_DEPTH);
        diag_code(builder->diagnostics, DIAG_UNREADABLE_FILE);
        builder->stopped = true;
    }
}

// «2,5 %» shows a decimal comma, where «2,5» might be a list.
static void note_mark(Builder *builder, Node *node) {
    Str text = node->text;
    MarkForm form =
        text.size > 0 && isdigit((uint8_t)text.data[0]) ? mark_form(text) : FORM_NO_MARK;
    if (form == FORM_EITHER_POINT)
        VEC_PUSH(builder->arena, builder->doubtful, node);
    builder->commas |= form == FORM_COMMA && str_find(text, S(",")) != STR_NOT_FOUND &&
                       !isdigit((uint8_t)text.data[text.size - 1]);
}

static void read_scalar(Builder *builder, Node *node) {
    const yaml_event_t *event = &builder->event;
    Str text = {(const char *)event->data.scalar.value, event->data.scalar.length};
    bool plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    if (plain && builder->brackets > 0)
        advise_on_comma(builder->diagnostics, node->span);
    if (plain && builder->diagnostics->list.count - builder->earlier_messages < MOST_FAULTS_IN_FILE)
        advise_on_comment(builder->diagnostics, node->span);
    if (plain && (text.size == 0 || str_is(text, "~") || str_is(text, "null")))
        return;
    if (!plain && node->span.size == text.size + 2)
        node->span = span_within(node->span, 1, text.size);
    node->kind = NODE_SCALAR;
    node->text = str_copy(builder->arena, text);
    note_mark(builder, node);
    if (event->data.scalar.tag && event->data.scalar.tag[0] == '!') {
        diag_error(builder->diagnostics, node->span, "un texto no puede empezar con «!»");
        diag_hint(builder->diagnostics, "ponga todo el texto entre comillas simples");
    } else if (str_find_last(text, '\0') != STR_NOT_FOUND) {
        diag_error(builder->diagnostics, node->span, "un texto no puede contener «\\0»");
        diag_hint(builder->diagnostics, "use comillas simples, o escriba «/» en las rutas");
    }
}

static void read_alias(Builder *builder, Node *node) {
    Str name = str_from((const char *)builder->event.data.alias.anchor);
    const Anchor *anchor = map_get(&builder->anchors, name);
    if (!anchor) {
        diag_error(builder->diagnostics, node->span,
                   "«*%.*s» repite algo marcado antes con «&%.*s», y no lo hay", SV(name),
                   SV(name));
        diag_hint(builder->diagnostics, "si es un texto, póngalo entre comillas simples");
        return;
    }
    count_nodes(builder, anchor->weight - 1, anchor->height, node->span);
    *node = *anchor->node;
}

static Node *read_node(Builder *builder);

static void add_member(Builder *builder, Node *map, Map *seen, const Node *member, bool merged) {
    Str form = key_form(builder->arena, member->key);
    const Node *earlier = map_get(seen, form);
    if (!earlier) {
        map_put(builder->arena, seen, form, member);
        VEC_PUSH(builder->arena, map->children, member);
    } else if (!merged) {
        diag_error(builder->diagnostics, member->key_span, "«%.*s» ya aparece en la línea %zu",
                   SV(member->key), span_position(earlier->key_span).line);
        diag_hint(builder->diagnostics, "deje una sola, o revise la sangría");
    }
}

static void read_members(Builder *builder, Node *map) {
    Map seen = {0};
    const Node *merged = NULL;
    while (advance(builder) && builder->event.type != YAML_MAPPING_END_EVENT) {
        const Node *key = read_node(builder);
        if (!advance(builder))
            return;
        Node *member = read_node(builder);
        member->key = key->text;
        member->key_span = key->span;
        if (member->kind == NODE_EMPTY)
            member->span = key->span;
        if (key->kind != NODE_SCALAR) {
            diag_error(builder->diagnostics, key->span, "aquí se espera el nombre de una clave");
            diag_hint(builder->diagnostics, "un texto que empieza con «{» o «[» va entre comillas");
        } else if (str_is(key->text, "<<") && member->kind == NODE_MAP && !merged) {
            merged = member;
        } else {
            add_member(builder, map, &seen, member, false);
        }
    }
    for (size_t i = 0; merged && i < merged->children.count; i++)
        add_member(builder, map, &seen, merged->children.items[i], true);
}

static void read_items(Builder *builder, Node *list) {
    while (advance(builder) && builder->event.type != YAML_SEQUENCE_END_EVENT) {
        const Node *item = read_node(builder);
        VEC_PUSH(builder->arena, list->children, item);
    }
}

static void read_collection(Builder *builder, Node *node, NodeKind kind, bool in_brackets) {
    node->kind = kind;
    builder->depth++;
    builder->brackets += in_brackets;
    count_nodes(builder, 0, 0, node->span);
    (kind == NODE_MAP ? read_members : read_items)(builder, node);
    builder->brackets -= in_brackets;
    builder->depth--;
    Span end = event_span(builder);
    if (end.offset + end.size > node->span.offset)
        node->span.size = end.offset + end.size - node->span.offset;
}

static Str anchor_name(const Builder *builder) {
    const yaml_event_t *event = &builder->event;
    const yaml_char_t *name = NULL;
    if (event->type == YAML_SCALAR_EVENT)
        name = event->data.scalar.anchor;
    else if (event->type == YAML_SEQUENCE_START_EVENT)
        name = event->data.sequence_start.anchor;
    else if (event->type == YAML_MAPPING_START_EVENT)
        name = event->data.mapping_start.anchor;
    return name ? str_copy(builder->arena, str_from((const char *)name)) : S("");
}

// Reads the node that starts at the current event, and stops at its last event.
static Node *read_node(Builder *builder) {
    const yaml_event_t *event = &builder->event;
    Node *node = NEW(builder->arena, Node);
    node->span = event_span(builder);
    Str name = anchor_name(builder);
    size_t before = builder->nodes;
    int deepest = builder->deepest;
    builder->deepest = builder->depth;
    count_nodes(builder, 1, 0, node->span);
    if (event->type == YAML_SCALAR_EVENT)
        read_scalar(builder, node);
    else if (event->type == YAML_ALIAS_EVENT)
        read_alias(builder, node);
    else if (event->type == YAML_SEQUENCE_START_EVENT)
        read_collection(builder, node, NODE_LIST,
                        event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE);
    else if (event->type == YAML_MAPPING_START_EVENT)
        read_collection(builder, node, NODE_MAP,
                        event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE);
    if (name.size > 0) {
        Anchor anchor = {arena_copy(builder->arena, node, 1, sizeof *node), builder->nodes - before,
                         builder->deepest - builder->depth};
        map_put(builder->arena, &builder->anchors, name,
                arena_copy(builder->arena, &anchor, 1, sizeof anchor));
    }
    builder->deepest = deepest > builder->deepest ? deepest : builder->deepest;
    return node;
}

static const Node *read_stream(Builder *builder) {
    Node *root = NEW(builder->arena, Node);
    root->span = (Span){builder->source};
    while (advance(builder) && builder->event.type != YAML_STREAM_END_EVENT) {
        if (builder->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        Span start = event_span(builder);
        Node *document = advance(builder) ? read_node(builder) : root;
        if (root->kind == NODE_EMPTY) {
            root = document;
        } else if (document->kind != NODE_EMPTY && !builder->stopped) {
            diag_error(builder->diagnostics, start, "«---» empieza otro documento");
            diag_hint(builder->diagnostics, "quite esa línea, o empiécela con «#»");
        }
    }
    return root;
}

static const Node *parse(Arena *arena, Diagnostics *diagnostics, const Source *source) {
    if (source->text.size > MOST_YAML_BYTES) {
        diag_error(diagnostics, (Span){source}, "el archivo pesa más de %d MB, que es el límite",
                   MOST_YAML_BYTES / MEGABYTE);
        diag_code(diagnostics, DIAG_UNREADABLE_FILE);
        diag_hint(diagnostics, "ponga las tablas largas en archivos CSV");
        return NULL;
    }
    Builder builder = {.arena = arena, .diagnostics = diagnostics, .source = source};
    builder.earlier_errors = diagnostics->errors;
    builder.earlier_messages = diagnostics->list.count;
    if (advise_on_hard_spaces(diagnostics, source) || !yaml_parser_initialize(&builder.parser))
        return NULL;
    const char *text = source->text.data ? source->text.data : "";
    yaml_parser_set_input_string(&builder.parser, (const unsigned char *)text, source->text.size);
    yaml_parser_set_encoding(&builder.parser, YAML_UTF8_ENCODING);
    const Node *root = read_stream(&builder);
    VEC_EACH (i, builder.doubtful)
        builder.doubtful.items[i]->among_commas = builder.commas;
    yaml_event_delete(&builder.event);
    yaml_parser_delete(&builder.parser);
    return diagnostics->errors == builder.earlier_errors ? root : NULL;
}

const Node *yaml_read(Arena *arena, Diagnostics *diagnostics, const Source *source) {
    if (!source)
        return NULL;
    DiagnosticCode stage = diag_stage(diagnostics, DIAG_YAML_SYNTAX);
    const Node *root = parse(arena, diagnostics, source);
    diag_stage(diagnostics, stage);
    return root;
}

static bool is_key_form(Str key) {
    for (size_t i = 0; i < key.size; i++) {
        char byte = key.data[i];
        if (!(byte >= 'a' && byte <= 'z') && !(byte >= '0' && byte <= '9') && byte != '_')
            return false;
    }
    return str_find(key, S("anio")) == STR_NOT_FOUND;
}

Str key_form(Arena *arena, Str key) {
    if (is_key_form(key))
        return key;
    Str folded = fold(arena, str_trim(key));
    char *form = NEW_ARRAY(arena, char, folded.size + 1);
    size_t size = 0;
    for (size_t i = 0; i < folded.size; i++) {
        char byte = folded.data[i];
        bool inner_dash = byte == '-' && i > 0;
        if (i < 2 || !str_starts_with(str_skip(folded, i - 2), S("anio")))
            form[size++] = byte == ' ' || inner_dash ? '_' : byte;
    }
    return (Str){form, size};
}

const Node *node_get(Arena *arena, const Node *map, const char *key) {
    if (!map || map->kind != NODE_MAP)
        return NULL;
    Str wanted = key_form(arena, str_from(key));
    VEC_EACH (i, map->children)
        if (str_equal(key_form(arena, map->children.items[i]->key), wanted))
            return map->children.items[i];
    return NULL;
}

Span node_place(const Node *node) {
    return node->key_span.source ? node->key_span : node->span;
}
