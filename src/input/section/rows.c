// Tables, whether in a file or written in the project, as a section for each row.
#include "base/number.h"
#include "input/section/slot.h"
#include "input/tables/sheet.h"

enum { MOST_FAULTS_PER_COLUMN = 5, MOST_KEY_DECIMALS = 6 };

typedef enum { KEYED_BY_NUMBER, KEYED_BY_FIRST, KEYED_BY_FIRST_IF_UNIQUE } Keying;

typedef struct {
    const Reader *reader;
    Arena *arena;
    Diagnostics *diagnostics;
    Diagnostics unheard; // for a column's faults after the first few
    Rules columns;
    const Scope *scope; // NULL when its rows cannot enter the ledger
    Keying keying;
    Str source;
    bool assumed, survey, overridable, failed;
    size_t *faults; // of each column
    Typed *typed;   // the row in hand
    Map row_by_key;
    Sections rows;
    const Section *parent; // and its key; NULL for a file that no key names
    const Key *key;
} Builder;

static bool any_override_under(const Ledger *ledger, const Scope *scope) {
    for (size_t i = 0; scope && i < ledger->overrides.count; i++)
        if (str_starts_with(ledger->overrides.items[i]->id, scope->prefix))
            return true;
    return false;
}

static Builder builder_create(const Reader *reader, const Key *columns, const Scope *scope,
                              Keying keying) {
    Ledger *ledger = reader->ledger;
    Builder builder = {reader,
                       ledger->arena,
                       ledger->diagnostics,
                       {ledger->arena},
                       rules_create(ledger->units, columns),
                       scope,
                       keying};
    builder.overridable = any_override_under(ledger, scope);
    builder.faults = NEW_ARRAY(ledger->arena, size_t, builder.columns.count);
    builder.typed = NEW_ARRAY(ledger->arena, Typed, builder.columns.count + 1);
    if (builder.columns.count == 0 || builder.columns.items[0].key->numbered)
        builder.keying = KEYED_BY_NUMBER;
    return builder;
}

// The same for «2033» and «2 033», or «0+050.00» and «50»; empty when the cell is, or is wrong.
static Str first_column_key(Builder *builder) {
    const Rule *rule = &builder->columns.items[0];
    Typed typed = builder->typed[0];
    typed.reading.diagnostics = &builder->unheard;
    Scalar value = {0};
    if (!typed.node || typed.node->kind != NODE_SCALAR ||
        !scalar_read(builder->reader->ledger->units, rule, typed.node->text, typed.node->span,
                     typed.reading, &value))
        return S("");
    if (!key_is_number(rule->key))
        return value.text;
    double number = value.number / (rule->unit ? rule->unit : value.unit)->factor;
    return number_fixed(builder->arena, number, decimals_needed(number, MOST_KEY_DECIMALS),
                        (NumberStyle){.ungrouped = true});
}

static Str row_key(Builder *builder, Span span) {
    size_t number = builder->rows.count + 1;
    if (builder->keying == KEYED_BY_NUMBER)
        return str_format(builder->arena, "%zu", number);
    Str key = first_column_key(builder);
    size_t earlier = key.size > 0 ? map_get_index(&builder->row_by_key, key) : MAP_ABSENT;
    if (key.size > 0 && earlier == MAP_ABSENT) {
        map_put_index(builder->arena, &builder->row_by_key, key, builder->rows.count);
        return key;
    }
    if (key.size > 0 && builder->faults[0]++ < MOST_FAULTS_PER_COLUMN) {
        const Node *first = builder->typed[0].node;
        diag_error(builder->diagnostics, first ? first->span : span,
                   "«%.*s» ya aparece en la línea %zu", SV(first ? first->text : key),
                   span_position(builder->rows.items[earlier]->span).line);
        diag_code(builder->diagnostics, DIAG_TABLE);
        diag_hint(builder->diagnostics, "cada fila debe tener un valor distinto de «%.*s»",
                  SV(builder->columns.items[0].name));
    }
    return str_format(builder->arena, "fila_%zu", number);
}

static void add_row(Builder *builder, Span span) {
    Str key = row_key(builder, span);
    Scope *scope = builder->scope ? scope_keyed(builder->scope, key, key) : NULL;
    if (scope)
        scope->span = span;
    Section *row = section_create(builder->reader, builder->columns, scope, span);
    row->is_row = true;
    row->parent = builder->parent;
    row->key = builder->key;
    row->assumed = builder->assumed;
    row->source = builder->source;
    VEC_EACH (i, builder->columns)
        builder->typed[i].reading.diagnostics =
            builder->faults[i] < MOST_FAULTS_PER_COLUMN ? builder->diagnostics : &builder->unheard;
    section_fill(row, builder->typed, builder->overridable);
    VEC_EACH (i, builder->columns) {
        Slot *slot = &row->slots[i];
        if (builder->columns.items[i].key->required && !slot->present && !slot->failed) {
            if (builder->faults[i] < MOST_FAULTS_PER_COLUMN)
                report_missing(row, i, builder->diagnostics);
            slot->failed = true;
        }
        builder->faults[i] += slot->failed && !builder->typed[i].failed;
        builder->failed |= slot->failed;
    }
    VEC_PUSH(builder->arena, builder->rows, row);
}

static void report_unheard(const Builder *builder, Span span) {
    VEC_EACH (i, builder->columns)
        if (builder->faults[i] > MOST_FAULTS_PER_COLUMN)
            diag_error(
                builder->diagnostics, span,
                "la columna «%.*s» tiene %zu celdas con errores; se muestran las %d primeras",
                SV(builder->columns.items[i].name), builder->faults[i], MOST_FAULTS_PER_COLUMN);
}

static bool is_dash(Str text) {
    return str_is(text, "-") || str_is(text, "–") || str_is(text, "—") || str_is(text, "--");
}

static Typed typed_cell(Builder *builder, const Sheet *sheet, GridRow row, size_t column,
                        Node *node) {
    const Field *field = sheet_field(sheet, row, column);
    const Key *key = builder->columns.items[column].key;
    Typed typed = {NULL, sheet->readings[column], true, sheet->bindings[column].failed};
    if (!field || typed.failed || (key->kind != KEY_TEXT && is_dash(field->text)))
        return typed;
    if (field->kind == FIELD_UNSTORED) {
        typed.failed = true;
        if (builder->faults[column]++ >= MOST_FAULTS_PER_COLUMN)
            return typed;
        diag_error(builder->diagnostics, field->span,
                   "esta celda tiene una fórmula, pero el libro no guarda su resultado");
        diag_hint(builder->diagnostics, "abra el libro en Excel o LibreOffice y guárdelo de nuevo");
        return typed;
    }
    *node = (Node){NODE_SCALAR, field->text, field->span};
    typed.node = node;
    const Unit *unit = builder->columns.items[column].unit;
    if (!unit || unit->text.size == 0 || unit->currency) // there, a format's unit is a mere label
        node->text.size -= field->unit_size;
    if (field->kind == FIELD_NUMBER)
        typed.reading.mark = MARK_POINT;
    return typed;
}

static bool first_column_is_unique(Builder *builder, const Sheet *sheet) {
    Map seen = {0};
    VEC_EACH (i, sheet->rows) {
        const Field *field = sheet_field(sheet, sheet->rows.items[i], 0);
        if (!field || map_get(&seen, field->text))
            return false;
        map_put(builder->arena, &seen, field->text, field);
    }
    return true;
}

static void read_file(Builder *builder, Str name, Span span, const Node *headers) {
    Sheet sheet = {0};
    TableFile file = {builder->reader->files,
                      builder->reader->ledger->units,
                      name,
                      span,
                      builder->columns,
                      matcher_create(builder->reader->ledger->units, builder->columns),
                      headers,
                      builder->survey};
    if (!sheet_read(&file, &sheet)) {
        builder->failed = true;
        return;
    }
    if (builder->keying == KEYED_BY_FIRST_IF_UNIQUE && !first_column_is_unique(builder, &sheet))
        builder->keying = KEYED_BY_NUMBER;
    Node *nodes = NEW_ARRAY(builder->arena, Node, builder->columns.count);
    VEC_EACH (i, sheet.rows) {
        VEC_EACH (j, builder->columns)
            builder->typed[j] = typed_cell(builder, &sheet, sheet.rows.items[i], j, &nodes[j]);
        add_row(builder, sheet.rows.items[i].span);
    }
    report_unheard(builder, sheet.header.span);
}

// Sorts a row written as a list, a map or a lone value into the columns from `first` on.
static bool sort_row(Builder *builder, const Node *node, size_t first) {
    Rules columns = builder->columns;
    bool wrapped = node_get(builder->arena, node, "valor") &&
                   rules_find(builder->arena, columns, S("valor")) == MAP_ABSENT;
    bool one_list = first + 1 == columns.count && columns.items[first].key->many;
    if (node->kind == NODE_MAP && !wrapped) {
        sort_members(builder->reader, columns, node, builder->typed);
        return true;
    }
    bool spread = node->kind == NODE_LIST && !one_list;
    size_t count = spread ? node->children.count : node->kind != NODE_EMPTY;
    if (first + count > columns.count) {
        diag_error(builder->diagnostics, node->span,
                   "esta fila tiene %zu valores, y la tabla solo admite %zu", first + count,
                   columns.count);
        diag_code(builder->diagnostics, DIAG_TABLE);
        diag_hint(builder->diagnostics, "las columnas son, en orden, %.*s",
                  SV(header_expected(builder->arena, columns)));
        return false;
    }
    for (size_t i = 0; i < count; i++)
        builder->typed[first + i].node = spread ? node->children.items[i] : node;
    return true;
}

static void read_written(Builder *builder, const Node *table, bool bare_numbers) {
    VEC_EACH (i, table->children) {
        const Node *row = table->children.items[i];
        VEC_EACH (j, builder->columns)
            builder->typed[j] =
                (Typed){.reading.bare = bare_numbers ? builder->columns.items[j].unit : NULL};
        bool named = table->kind == NODE_MAP;
        if (named) {
            Node name = {NODE_SCALAR, row->key, row->key_span};
            builder->typed[0].node = arena_copy(builder->arena, &name, 1, sizeof name);
        }
        if (sort_row(builder, row, named))
            add_row(builder, node_place(row));
        else
            builder->failed = true;
    }
    report_unheard(builder, node_place(table));
}

// {archivo: perfil.csv, supuesto: sí}. Gives the file's name or the rows; NULL if it is wrong.
static const Node *unwrap_table(Builder *builder, const Node *node, const Node **headers) {
    Arena *arena = builder->arena;
    if (!node_get(arena, node, "archivo") && !node_get(arena, node, "filas"))
        return node;
    const Section *wrapper = section_read(builder->reader, node, TABLE_KEYS, NULL);
    builder->assumed |= peek_flag(wrapper, "supuesto");
    builder->source = peek_text(wrapper, "fuente");
    const Node *file = input_node(wrapper, "archivo"), *rows = input_node(wrapper, "filas");
    *headers = input_node(wrapper, "columnas");
    if (!file == !rows) {
        diag_error(builder->diagnostics, node_place(node),
                   "una tabla lleva «archivo» o «filas», y solo una de las dos");
        diag_code(builder->diagnostics, DIAG_TABLE);
        return NULL;
    }
    if (*headers && ((*headers)->kind != NODE_LIST || !file)) {
        diag_error(builder->diagnostics, (*headers)->span,
                   "«columnas» es la lista de las columnas de un «archivo», en su orden");
        diag_code(builder->diagnostics, DIAG_TABLE);
        diag_hint(builder->diagnostics, "escriba, por ejemplo, «[punto, este, norte, cota]»");
        return NULL;
    }
    return input_failed(wrapper, "archivo") ? NULL : file ? file : rows;
}

// A table of one row may be written as that row: {caudal: 5 l/s, altura: 40 m}.
static const Node *as_rows(Builder *builder, const Node *node, bool always) {
    bool lone_row = node->kind == NODE_MAP && node->children.count > 0;
    VEC_EACH (i, node->children)
        lone_row = lone_row && node->children.items[i]->kind != NODE_MAP &&
                   rules_find(builder->arena, builder->columns, node->children.items[i]->key) !=
                       MAP_ABSENT;
    if (!lone_row && !(always && node->kind != NODE_LIST))
        return node;
    Node *list = NEW(builder->arena, Node);
    *list = (Node){NODE_LIST, .span = node->span};
    VEC_PUSH(builder->arena, list->children, node);
    return list;
}

void rows_read(const Section *parent, const Key *key, const Node *node, Slot *slot) {
    bool table = key->kind == KEY_TABLE;
    Scope *scope = NULL;
    if (parent->scope) {
        scope = scope_child(parent->scope, str_from(key->name), str_from(key->label));
        scope->span = node_place(node);
    }
    Builder builder = builder_create(parent->reader, key->keys, scope,
                                     table && !key->numbered ? KEYED_BY_FIRST : KEYED_BY_NUMBER);
    builder.assumed = slot->value.assumed;
    builder.survey = key->survey;
    builder.parent = parent;
    builder.key = key;
    const Node *headers = NULL, *content = table ? unwrap_table(&builder, node, &headers) : node;
    if (!content) {
        builder.failed = true;
    } else if (table && content->kind == NODE_SCALAR) {
        slot->value.text = str_trim(content->text);
        builder.assumed |= take_assumed(builder.arena, &slot->value.text);
        read_file(&builder, slot->value.text, content->span, headers);
    } else {
        read_written(&builder, as_rows(&builder, content, !table), table);
    }
    if (builder.rows.count == 0 && !builder.failed && slot->value.text.size > 0) {
        diag_error(builder.diagnostics, node->span, "«%.*s» tiene encabezados, pero ninguna fila",
                   SV(slot->value.text));
        diag_code(builder.diagnostics, DIAG_TABLE);
        diag_hint(builder.diagnostics, "complete la tabla%s",
                  key->required ? "" : ", o quite esta clave");
        builder.failed = true;
    }
    slot->present = builder.rows.count > 0 || builder.failed;
    slot->failed = builder.failed;
    slot->value.assumed = builder.assumed;
    SlotExtras *extras = slot_extras(parent, slot);
    extras->rows = builder.rows;
    extras->source = builder.source.size > 0 ? builder.source : extras->source;
}

Sections table_read(const Reader *reader, Str file, Span span, const Key *columns,
                    const Scope *scope) {
    const Reader *kept = arena_copy(reader->ledger->arena, reader, 1, sizeof *reader);
    Builder builder = builder_create(kept, columns, scope, KEYED_BY_FIRST_IF_UNIQUE);
    read_file(&builder, file, span, NULL);
    return builder.rows;
}

const Key TABLE_KEYS[] = {
    {"archivo", KEY_TEXT, "Archivo", .example = "datos.xlsx#Perfil", .applies = "!filas",
     .basic = true, .help = "El archivo de texto o la hoja de un libro que contiene la tabla."},
    {"filas", KEY_NODE, "Filas", .applies = "!archivo", .basic = true,
     .help = "Las filas, escritas aquí en vez de en un archivo."},
    {"columnas", KEY_NODE, "Columnas", .example = "[punto, este, norte, cota]",
     .applies = "archivo",
     .help = "Los nombres de las columnas, en su orden, para un archivo sin encabezados."},
    {"supuesto", KEY_FLAG, "Supuesto", .example = "sí",
     .help = "Marca todos los datos de la tabla como supuestos."},
    {"fuente", KEY_TEXT, "Fuente", .example = "Levantamiento topográfico de 2026",
     .help = "De dónde vienen los datos; se imprime al pie del cuadro."},
    {0},
};
