#include "input/section/norm_reader.h"

#include "base/words.h"
#include "input/bounds.h"
#include "input/keys/rule.h"
#include "input/section/section.h"

#include <ctype.h>

static const Key FILE_KEYS[] = {
    {"nombre", KEY_TEXT}, {"pais", KEY_TEXT},       {"nota", KEY_TEXT},    {"base", KEY_TEXT},
    {"fuente", KEY_TEXT}, {"verificado", KEY_FLAG}, {"valores", KEY_NODE}, {0},
};

static const Key BAND_KEYS[] = {
    {"hasta", KEY_TEXT, "Hasta", .basic = true,
     .help = "Límite superior del tramo, con su unidad; el último puede no tenerlo."},
    {"valor", KEY_TEXT, "Valor", .required = true, .help = "El valor del tramo, con su unidad."},
    {"nombre", KEY_TEXT, "Nombre", .help = "Cómo se llama el tramo."},
    {0},
};

static const Key CASE_KEYS[] = {
    {"nombre", KEY_TEXT, "Nombre", .required = true, .help = "Nombre con que se elige el caso."},
    {"valor", KEY_TEXT, "Valor", .required = true, .help = "El valor del caso, con su unidad."},
    {"fuente", KEY_TEXT, "Fuente", .help = "El documento del que sale, si no es el de los demás."},
    {"verificado", KEY_FLAG, "Verificado", .help = "Si se comprobó en la fuente."},
    {0},
};

const Key CRITERION_KEYS[] = {
    {"valor", KEY_TEXT, "Valor", .example = "1.3", .basic = true,
     .help = "El valor, con su unidad; o un intervalo, como «0.6 m/s .. 2 m/s»."},
    {"minimo", KEY_TEXT, "Mínimo", .example = "0.6 m/s", .basic = true,
     .help = "El menor valor admitido."},
    {"maximo", KEY_TEXT, "Máximo", .example = "2 m/s", .basic = true,
     .help = "El mayor valor admitido."},
    {"tramos", KEY_TABLE, "Tramos", .keys = BAND_KEYS, .numbered = true,
     .example = "[{hasta: 5000 hab, valor: 75 l/hab/d}, {valor: 95 l/hab/d}]",
     .help = "Valores por tramos crecientes; el último puede no tener «hasta»."},
    {"casos", KEY_TABLE, "Casos", .keys = CASE_KEYS,
     .example = "{costa: 90 l/hab/d, sierra: 80 l/hab/d}", .help = "Un valor para cada caso."},
    {"etiqueta", KEY_TEXT, "Etiqueta", .help = "El nombre con que aparece en el informe."},
    {"simbolo", KEY_TEXT, "Símbolo", .help = "Su símbolo en las fórmulas."},
    {"alias", KEY_NODE, "Otros nombres", .help = "Otros nombres con que se le conoce."},
    {"fuente", KEY_TEXT, "Fuente", .basic = true,
     .help = "El documento del que sale, o el motivo del criterio."},
    {"verificado", KEY_FLAG, "Verificado", .help = "Si se comprobó en la fuente."},
    {"supuesto", KEY_FLAG, "Supuesto", .help = "Si es una suposición."},
    {0},
};

typedef struct {
    Reader reader;
    Arena *arena;
    Diagnostics *diagnostics;
    NormFile *norm;
    const NormFile *known; // set for the project's criteria
    NormSetting standing;  // the source and standing of a value that gives none
} Layer;

static Layer layer_create(Ledger *ledger, Files *files, NormFile *norm) {
    return (Layer){
        {ledger, files}, ledger->arena, ledger->diagnostics, norm, .standing.origin = ORIGIN_NORM};
}

static NormSetting standing_of(const Section *section, NormSetting standing) {
    if (given(section, "fuente"))
        standing.source = peek_text(section, "fuente");
    if (given(section, "verificado"))
        standing.verified = peek_flag(section, "verificado");
    return standing;
}

static bool looks_numeric(Layer *layer, Str text) {
    Quantity quantity = {0};
    size_t sign = text.size > 1 && (text.data[0] == '-' || text.data[0] == '.');
    return isdigit((uint8_t)text.data[sign]) ||
           quantity_read(layer->reader.ledger->units, text, (QuantityRule){0}, &quantity, NULL,
                         (Span){0});
}

// `*unit` is that of the value's fellows, or NULL for the first of them.
static NormValue read_value(Layer *layer, Str id, Str text, Span span, NormSetting standing,
                            const Unit **unit) {
    Units *units = layer->reader.ledger->units;
    NormValue value = {standing, .present = true};
    value.setting.text = text = str_trim(text);
    value.setting.span = span;
    if (text.size == 0 || (!*unit && !looks_numeric(layer, text)))
        return value;
    Str example = *unit ? str_trim(str_format(layer->arena, "2 %.*s", SV((*unit)->text))) : S("");
    QuantityRule rule = {*unit, *unit ? NULL : unit_of(units, ""), .name = id, .example = example};
    value.setting.failed =
        !quantity_read(units, text, rule, &value.quantity, layer->diagnostics, span);
    if (!*unit && !value.setting.failed)
        *unit = value.quantity.unit;
    return value;
}

static void read_key(Layer *layer, Str id, const Section *section, const char *key,
                     NormSetting standing, const Unit **unit, NormValue *value) {
    if (!given(section, key))
        return;
    standing.assumed |= input_assumed(section, key);
    standing.failed = input_failed(section, key);
    *value =
        read_value(layer, id, peek_text(section, key), input_span(section, key), standing, unit);
}

static void require_number(Layer *layer, NormValue *value) {
    if (!value->present || value->quantity.unit || value->setting.failed)
        return;
    diag_error(layer->diagnostics, value->setting.span,
               "un límite debe ser un número, y dice «%.*s»", SV(value->setting.text));
    value->setting.failed = true;
}

static bool exceeds(NormValue a, NormValue b) {
    return a.quantity.unit && b.quantity.unit && !a.setting.failed && !b.setting.failed &&
           a.quantity.value > b.quantity.value;
}

static void read_bands(Layer *layer, NormItem *item, Sections rows, NormSetting standing) {
    const Unit *measure = item->bands.count > 0 ? item->bands.items[0].limit.quantity.unit : NULL;
    item->bands = (NormCases){0};
    VEC_EACH (i, rows) {
        NormCase band = {peek_text(rows.items[i], "nombre")};
        read_key(layer, S("hasta"), rows.items[i], "hasta", standing, &measure, &band.limit);
        read_key(layer, item->id, rows.items[i], "valor", standing, &item->unit, &band.value);
        require_number(layer, &band.limit);
        if (i > 0 && (!VEC_LAST(item->bands).limit.present ||
                      exceeds(VEC_LAST(item->bands).limit, band.limit)))
            diag_error(layer->diagnostics, input_span(rows.items[i], NULL),
                       "los tramos van de menor a mayor, y solo al último le puede faltar «hasta»");
        VEC_PUSH(layer->arena, item->bands, band);
    }
}

static void read_cases(Layer *layer, NormItem *item, Sections rows, NormSetting standing) {
    size_t inherited = item->cases.count;
    VEC_EACH (i, rows) {
        NormCase named = {peek_text(rows.items[i], "nombre")};
        read_key(layer, item->id, rows.items[i], "valor", standing_of(rows.items[i], standing),
                 &item->unit, &named.value);
        size_t at = 0;
        while (at < inherited && !fold_equal(layer->arena, item->cases.items[at].name, named.name))
            at++;
        if (at < inherited)
            item->cases.items[at].value = named.value;
        else
            VEC_PUSH(layer->arena, item->cases, named);
    }
}

static void read_values(Layer *layer, NormItem *item, const Section *section,
                        NormSetting standing) {
    Str text = peek_text(section, "valor");
    Span span = input_span(section, "valor");
    size_t dots = str_find(text, S(".."));
    if (dots == STR_NOT_FOUND) {
        read_key(layer, item->id, section, "valor", standing, &item->unit, &item->value);
        if (given(section, "valor"))
            item->bands = item->cases = (NormCases){0}; // one value now holds for them all
    }
    Str low = str_trim(str_slice(text, 0, dots)), high = str_trim(str_skip(text, dots + 2));
    if (dots != STR_NOT_FOUND && high.size > 0)
        item->high = read_value(layer, item->id, high, span, standing, &item->unit);
    Str high_unit = item->high.quantity.unit ? item->high.quantity.unit->text : S("");
    if (dots != STR_NOT_FOUND && low.size > 0) {
        if (high.size > 0 && isdigit((uint8_t)low.data[low.size - 1]) &&
            !str_ends_with(low, high_unit))
            low = str_format(layer->arena, "%.*s %.*s", SV(low), SV(high_unit));
        item->low = read_value(layer, item->id, low, span, standing, &item->unit);
    }
    read_key(layer, item->id, section, "minimo", standing, &item->unit, &item->low);
    read_key(layer, item->id, section, "maximo", standing, &item->unit, &item->high);
    require_number(layer, &item->low);
    require_number(layer, &item->high);
    if (exceeds(item->low, item->high))
        diag_error(layer->diagnostics, input_span(section, NULL),
                   "el mínimo, %.*s, es mayor que el máximo, %.*s", SV(item->low.setting.text),
                   SV(item->high.setting.text));
}

static NormItem *item_for(Layer *layer, Str id, Span span) {
    Str form = key_form(layer->arena, id);
    NormItem *item = map_get(&layer->norm->item_by_id, form);
    if (item)
        return item;
    item = NEW(layer->arena, NormItem);
    const NormItem *model = layer->known ? map_get(&layer->known->item_by_id, form) : NULL;
    *item = (NormItem){.id = id, .criterion = layer->known && !model ? span : (Span){0}};
    if (model)
        *item =
            (NormItem){model->id, model->label, model->symbol, model->aliases, .unit = model->unit};
    map_put(layer->arena, &layer->norm->item_by_id, form, item);
    VEC_PUSH(layer->arena, layer->norm->items, item);
    return item;
}

static void read_item(Layer *layer, Str id, const Node *node) {
    NormItem *item = item_for(layer, id, node->key_span);
    const Section *section = section_read(&layer->reader, node, CRITERION_KEYS, NULL);
    NormSetting standing = standing_of(section, layer->standing);
    standing.assumed = peek_flag(section, "supuesto");
    item->label = given(section, "etiqueta") ? peek_text(section, "etiqueta") : item->label;
    item->symbol = given(section, "simbolo") ? peek_text(section, "simbolo") : item->symbol;
    const Node *aliases = input_node(section, "alias");
    if (aliases && aliases->kind == NODE_SCALAR)
        VEC_PUSH(layer->arena, item->aliases, aliases->text);
    for (size_t i = 0; aliases && i < aliases->children.count; i++)
        VEC_PUSH(layer->arena, item->aliases, aliases->children.items[i]->text);
    read_values(layer, item, section, standing);
    if (given(section, "tramos"))
        read_bands(layer, item, input_rows(section, "tramos"), standing);
    read_cases(layer, item, input_rows(section, "casos"), standing);
}

// Ids may be nested: «linea: {velocidad: …}» is «linea.velocidad».
static bool is_group(Layer *layer, Str id, const Node *node) {
    if (node->kind != NODE_MAP || str_find_last(id, '.') != STR_NOT_FOUND)
        return false;
    for (const Key *key = CRITERION_KEYS; key->name; key++)
        if (node_get(layer->arena, node, key->name))
            return false;
    return true;
}

static void read_items(Layer *layer, Str prefix, const Node *values) {
    if (values && values->kind != NODE_MAP && values->kind != NODE_EMPTY) {
        diag_error(layer->diagnostics, values->span,
                   "aquí se esperan datos de la forma «nombre: valor»");
        return;
    }
    for (size_t i = 0; values && i < values->children.count; i++) {
        const Node *node = values->children.items[i];
        Str id = str_format(layer->arena, "%.*s%.*s", SV(prefix), SV(node->key));
        if (is_group(layer, id, node))
            read_items(layer, str_format(layer->arena, "%.*s.", SV(id)), node);
        else
            read_item(layer, id, node);
    }
}

typedef struct {
    const Source *sources[MOST_NORM_BASES + 1];
    size_t count;
} Chain;

static bool in_chain(const Chain *chain, const Source *source) {
    for (size_t i = 0; i < chain->count; i++)
        if (chain->sources[i] == source)
            return true;
    return false;
}

// A norm may extend the one that it hides, so a file already in the chain is passed over.
static const Source *find_norm(Files *files, Str name, Span span, const Chain *chain) {
    Str folded = fold(files->arena, name);
    bool path = str_ends_with(folded, S(".yaml")) || str_ends_with(folded, S(".yml"));
    Str file = path ? name : str_format(files->arena, "normas/%.*s.yaml", SV(name));
    size_t errors = files->diagnostics->errors;
    if (!path && !files_exists(files, file)) {
        diag_error(files->diagnostics, span, "no se conoce la norma «%.*s»", SV(name));
        diag_code(files->diagnostics, DIAG_UNKNOWN_CHOICE);
        diag_suggest(files->diagnostics, name, norm_names(files));
        return NULL;
    }
    const Source *source = files_text(files, file, span);
    for (int root = 0; root <= ROOT_BUILT_IN && files->diagnostics->errors == errors; root++) {
        if (source && !in_chain(chain, source))
            break;
        source = files_text_in(files, (FileRoot)root, file);
    }
    if (source && !in_chain(chain, source) && chain->count <= MOST_NORM_BASES)
        return source;
    if (files->diagnostics->errors == errors)
        diag_error(
            files->diagnostics, span,
            "«%.*s» no puede ser la base: las normas forman un ciclo, o tienen más de %d bases",
            SV(name), MOST_NORM_BASES);
    return NULL;
}

static void read_chain(Layer layer, Str name, Span span, Chain chain) {
    const Source *source = find_norm(layer.reader.files, name, span, &chain);
    diag_guide(layer.diagnostics,
               (SourceGuide){.region.source = source, .code = DIAG_NORM, .named_at = span});
    const Node *root = files_yaml(layer.reader.files, source);
    if (!root)
        return;
    if (root->kind == NODE_EMPTY) {
        diag_error(layer.diagnostics, (Span){source}, "el archivo de la norma está vacío");
        diag_hint(layer.diagnostics, "escriba sus «valores», o la norma que toma como «base»");
        return;
    }
    chain.sources[chain.count++] = source;
    const Section *file = section_read(&layer.reader, root, FILE_KEYS, NULL);
    NormFile *norm = layer.norm;
    if (given(file, "base"))
        read_chain(layer, peek_text(file, "base"), input_span(file, "base"), chain);
    if (given(file, "nombre") || norm->name.size == 0)
        norm->name = given(file, "nombre") ? peek_text(file, "nombre") : name;
    norm->country = given(file, "pais") ? peek_text(file, "pais") : norm->country;
    norm->note = given(file, "nota") ? peek_text(file, "nota") : norm->note;
    layer.standing.source = given(file, "nombre") ? norm->name : source->name;
    layer.standing = standing_of(file, layer.standing);
    read_items(&layer, S(""), input_node(file, "valores"));
}

void norm_file_read(Ledger *ledger, Files *files, Str name, Span span, NormFile *norm) {
    size_t errors = ledger->diagnostics->errors;
    read_chain(layer_create(ledger, files, norm), name, span, (Chain){0});
    norm->broken |= ledger->diagnostics->errors > errors;
}

// Lays the project's criteria over `norm`. `known` lends labels and units to ids that it lacks.
static void amend(Ledger *ledger, Files *files, const Node *criteria, const NormFile *known,
                  NormFile *norm) {
    Layer layer = layer_create(ledger, files, norm);
    layer.known = known;
    layer.standing = (NormSetting){
        .source = S("criterio del proyecto"), .origin = ORIGIN_INPUT, .verified = true};
    read_items(&layer, S(""), criteria);
}

// They lend ids, labels and units, so they neither report faults nor count as files read.
static NormFile every_norm(const Ledger *ledger, Files *files) {
    Files *others = files_aside(files);
    Ledger *scratch = ledger_create(ledger->arena, others->diagnostics);
    NormFile known = {0};
    Strs names = norm_names(others);
    VEC_EACH (i, names) {
        NormFile one = {0};
        norm_file_read(scratch, others, names.items[i], (Span){0}, &one);
        VEC_EACH (j, one.items) {
            Str form = key_form(ledger->arena, one.items.items[j]->id);
            if (map_get(&known.item_by_id, form))
                continue;
            map_put(ledger->arena, &known.item_by_id, form, one.items.items[j]);
            VEC_PUSH(ledger->arena, known.items, one.items.items[j]);
        }
    }
    return known;
}

const Norm *norm_load(Ledger *ledger, Files *files, Str name, Span span, const Node *criteria) {
    bool amended = criteria && criteria->kind != NODE_EMPTY;
    if (name.size == 0 && !amended)
        return NULL;
    NormFile file = {0}, known = {0};
    if (name.size > 0)
        norm_file_read(ledger, files, name, span, &file);
    if (amended) {
        known = every_norm(ledger, files);
        amend(ledger, files, criteria, &known, &file);
    }
    return norm_create(ledger, name, span, file, known);
}
