#include "costs/library.h"

#include "costs/keys.h"

static const Key CONDITION_KEYS[] = {
    {"si", KEY_TEXT, "Condiciones que deben cumplirse", .many = true},
    {"salvo", KEY_TEXT, "Condiciones que no deben cumplirse", .many = true},
    {0},
};

static const Key DATUM_COLUMNS[] = {
    {"dato", KEY_TEXT, "Nombre en las reglas", .required = true},
    {"nombre", KEY_TEXT, "Descripción"},
    {"unidad", KEY_TEXT, "Unidad en que lo toman las reglas"},
    {"de", KEY_TEXT, "Valores del diseño que lo dan", .many = true},
    {"valor", KEY_TEXT, "Número o fórmula, si el diseño no lo da"},
    {"texto", KEY_TEXT, "Texto, si el diseño no lo da"},
    {"", KEY_INCLUDE, .keys = CONDITION_KEYS},
    {0},
};

static const Key RULE_COLUMNS[] = {
    {"partida", KEY_TEXT, "Partida", .required = true},
    {"descripcion", KEY_TEXT, "Descripción de la fila"},
    {"cantidad", KEY_TEXT, "Cantidad"},
    {"largo", KEY_TEXT, "Largo"},
    {"ancho", KEY_TEXT, "Ancho"},
    {"alto", KEY_TEXT, "Alto"},
    {"veces", KEY_TEXT, "Veces"},
    {"", KEY_INCLUDE, .keys = CONDITION_KEYS},
    {0},
};

static const Key KIND_KEYS[] = {
    {"capitulo", KEY_TEXT, "Capítulo propio"},
    {"predimensionada", KEY_FLAG, "Sus dimensiones estructurales son una estimación"},
    {"incluye", KEY_TEXT, "Obras cuyos datos toma", .many = true},
    {"datos", KEY_TABLE, "Datos", .keys = DATUM_COLUMNS, .numbered = true},
    {"metrados", KEY_TABLE, "Reglas de metrado", .keys = RULE_COLUMNS, .numbered = true},
    {0},
};

static const Key CREW_COLUMNS[] = {
    {"recurso", KEY_TEXT, "Recurso", .required = true},
    {"unidad", KEY_TEXT, "Unidad", .required = true},
    {"cuadrilla", KEY_TEXT, "Cuadrilla"},
    {"cantidad", KEY_TEXT, "Cantidad"},
    {"precio", KEY_TEXT, "Precio, si ninguna lista lo da"},
    {"indice", KEY_TEXT, "Índice de precios"},
    {0},
};

static const Key SUPPLY_COLUMNS[] = {
    {"recurso", KEY_TEXT, "Recurso", .required = true},
    {"unidad", KEY_TEXT, "Unidad", .required = true},
    {"cantidad", KEY_TEXT, "Cantidad", .required = true},
    {"precio", KEY_TEXT, "Precio, si ninguna lista lo da"},
    {"indice", KEY_TEXT, "Índice de precios"},
    {0},
};

static const Key REQUIREMENT_COLUMNS[] = {
    {"texto", KEY_TEXT, "Requisito, con datos del diseño", .required = true},
    {"", KEY_INCLUDE, .keys = CONDITION_KEYS},
    {0},
};

static const Key SPECIFICATION_KEYS[] = {
    {"requisitos", KEY_TABLE, "Requisitos", .keys = REQUIREMENT_COLUMNS, .numbered = true},
    {"descripcion", KEY_TEXT, "Descripción"},
    {"materiales", KEY_TEXT, "Materiales"},
    {"ejecucion", KEY_TEXT, "Ejecución"},
    {"medicion", KEY_TEXT, "Medición"},
    {"pago", KEY_TEXT, "Forma de pago"},
    {0},
};

static const Key ITEM_KEYS[] = {
    {"descripcion", KEY_TEXT, "Descripción", .required = true},
    {"unidad", KEY_TEXT, "Unidad", .required = true},
    {"rubro", KEY_TEXT, "Título bajo el que se agrupa", .fallback = "Otras partidas"},
    {"etapa", KEY_WHOLE, "Orden de ejecución", .range = "0 .. 100", .fallback = "50"},
    {"continua", KEY_FLAG, "Dura toda la obra"},
    {"espera_a_los_demas", KEY_FLAG, "Espera a las etapas anteriores de todos los capítulos"},
    {"despues_de", KEY_TEXT, "Partidas de su capítulo a las que sigue", .many = true},
    {"por_tramos", KEY_FLAG, "Avanza por tramos, detrás de la partida anterior"},
    {"espera", KEY_TEXT, "Días que deben esperarla las partidas siguientes"},
    {"una_cuadrilla", KEY_FLAG, "No admite varias cuadrillas a la vez"},
    {"rendimiento", KEY_TEXT, "Rendimiento diario"},
    {"peso", KEY_TEXT, "Peso que se transporta por unidad, en kg"},
    {"vida_util", KEY_QUANTITY, "Vida útil", .unit = "años", .range = "1 año .. 100 años"},
    {"precio", KEY_TEXT, "Precio unitario, si no tiene análisis"},
    {"indice", KEY_TEXT, "Índice de ese precio"},
    {"mano_de_obra", KEY_TABLE, "Mano de obra", .keys = CREW_COLUMNS, .numbered = true},
    {"materiales", KEY_TABLE, "Materiales", .keys = SUPPLY_COLUMNS, .numbered = true},
    {"equipo", KEY_TABLE, "Equipo", .keys = CREW_COLUMNS, .numbered = true},
    {"herramientas", KEY_TEXT, "Herramientas manuales, en %MO"},
    {"subcontratos", KEY_TABLE, "Subcontratos", .keys = SUPPLY_COLUMNS, .numbered = true},
    {"subpartidas", KEY_TABLE, "Subpartidas", .keys = SUPPLY_COLUMNS, .numbered = true},
    {"especificacion", KEY_SECTION, "Especificación técnica", .keys = SPECIFICATION_KEYS},
    {0},
};

// A bare price here is in the file's currency, which needs no exchange rate until it is used.
static const Key QUOTE_COLUMNS[] = {
    {"recurso", KEY_TEXT, "Recurso", .aliases = "descripcion|insumo", .required = true},
    {"unidad", KEY_TEXT, "Unidad", .required = true},
    {"precio", KEY_QUANTITY, "Precio", .unit = "", .range = "0 ..", .required = true},
    {"", KEY_INCLUDE, .keys = QUOTE_DETAIL_COLUMNS},
    {0},
};

static const Key INDEX_COLUMNS[] = {
    {"indice", KEY_TEXT, "Índice", .required = true},
    {"nombre", KEY_TEXT, "Nombre", .required = true},
    {"familia", KEY_TEXT, "Familia de índices afines"},
    {0},
};

static const Key FILE_KEYS[] = {
    {"moneda", KEY_TEXT, "Moneda de sus precios"},
    {"fecha", KEY_DATE, "Fecha de sus precios"},
    {"fuente", KEY_TEXT, "Fuente", .fallback = "biblioteca de partidas"},
    {"supuesto", KEY_FLAG, "Sus precios y rendimientos son supuestos"},
    {"pago", KEY_TEXT, "Forma de pago de las partidas que no digan otra"},
    {"obras", KEY_NODE, "Reglas de metrado"},
    {"partidas", KEY_NODE, "Partidas"},
    {"precios", KEY_TABLE, "Precios", .keys = QUOTE_COLUMNS, .numbered = true},
    {"indices", KEY_TABLE, "Índices de precios", .keys = INDEX_COLUMNS, .numbered = true},
    {0},
};

static void list_definitions(Costing *costing, const LibraryFile *file, const char *key, Map *map,
                             Strs *names) {
    const Node *node = input_node(file->keys, key);
    if (!node || node->kind == NODE_EMPTY)
        return;
    if (node->kind != NODE_MAP) {
        diag_error(costing->diagnostics, node->span, "«%s» espera un nombre para cada una", key);
        diag_hint(costing->diagnostics, "escriba «nombre:» y, debajo y con sangría, sus claves");
        return;
    }
    VEC_EACH (i, node->children) {
        const Node *child = node->children.items[i];
        if (map_get(map, child->key))
            continue;
        Definition definition = {child->key, file, child};
        map_put(costing->arena, map, child->key,
                arena_copy(costing->arena, &definition, 1, sizeof definition));
        VEC_PUSH(costing->arena, *names, child->key);
    }
}

static const Currency *file_currency(const Costing *costing, const Section *keys) {
    Str code = peek_text(keys, "moneda");
    const Currency *currency = currency_find(code);
    if (!currency && code.size > 0) {
        diag_error(costing->diagnostics, input_span(keys, "moneda"),
                   "«%.*s» no es una moneda conocida", SV(code));
        diag_suggest(costing->diagnostics, code, currency_codes(costing->arena));
    }
    return currency ? currency : project_currency(costing->ledger->units);
}

static void load_file(Costing *costing, FileRoot root, Str name) {
    Str path = str_format(costing->arena, "partidas/%.*s.yaml", SV(name));
    const Source *source = files_text_in(costing->reader->files, root, path);
    const Node *node = files_yaml(costing->reader->files, source);
    Library *library = costing->library;
    library->unreadable |= source && !node;
    if (!node)
        return;
    LibraryFile *file = NEW(costing->arena, LibraryFile);
    file->keys = section_read(costing->reader, node, FILE_KEYS, NULL);
    file->currency = file_currency(costing, file->keys);
    file->source = peek_text(file->keys, "fuente");
    file->assumed = peek_flag(file->keys, "supuesto");
    file->built_in = root == ROOT_BUILT_IN;
    VEC_PUSH(costing->arena, library->files, file);
    list_definitions(costing, file, "obras", &library->kinds, &(Strs){0});
    list_definitions(costing, file, "partidas", &library->items, &library->item_names);
}

Library *library_of(Costing *costing) {
    static const FileRoot ROOTS[] = {ROOT_PROJECT, ROOT_OVERRIDES, ROOT_BUILT_IN};
    if (costing->library)
        return costing->library;
    costing->library = NEW(costing->arena, Library);
    Strs names = files_list(costing->reader->files, S("partidas"), ".yaml");
    for (size_t root = 0; root < COUNT_OF(ROOTS); root++)
        VEC_EACH (i, names)
            load_file(costing, ROOTS[root], names.items[i]);
    return costing->library;
}

static const Definition *opened(const Costing *costing, Definition *definition, const Key *keys) {
    if (definition && !definition->keys)
        definition->keys = section_read(costing->reader, definition->node, keys, NULL);
    return definition;
}

const Definition *library_item(Costing *costing, Str name) {
    return opened(costing, map_get(&library_of(costing)->items, name), ITEM_KEYS);
}

const Definition *needed_item(Costing *costing, Str name, Span span) {
    const Definition *definition = library_item(costing, name);
    if (!definition) {
        diag_error(costing->diagnostics, span, "la biblioteca no tiene la partida «%.*s»",
                   SV(name));
        diag_suggest(costing->diagnostics, name, library_of(costing)->item_names);
    }
    return definition;
}

const Definition *library_kind(Costing *costing, Str name) {
    return opened(costing, map_get(&library_of(costing)->kinds, name), KIND_KEYS);
}

Str library_index_text(Costing *costing, Str index, const char *column) {
    const Library *library = library_of(costing);
    VEC_EACH (i, library->files) {
        Sections rows = input_rows(library->files.items[i]->keys, "indices");
        VEC_EACH (j, rows)
            if (str_equal(peek_text(rows.items[j], "indice"), index))
                return peek_text(rows.items[j], column);
    }
    return S("");
}
