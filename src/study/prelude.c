#include "study/prelude.h"

#include "base/words.h"

enum { FORMAT = 1 };

bool read_format(const Study *study, const Node *root) {
    const Node *node = node_get(study->arena, root, "formato");
    double format = 0;
    if (!node || !number_parse(node->text, &format) || format == FORMAT)
        return true;
    diag_error(study->diagnostics, node->span, "esta versión de caudal no lee el formato %.*s",
               SV(node->text));
    diag_hint(study->diagnostics, "escriba «formato: %d», o instale una versión más reciente",
              FORMAT);
    return false;
}

bool override_parse(Diagnostics *diagnostics, Str origin, Str text, Override *override) {
    const Source *source = source_create(diagnostics->arena, origin, text);
    Str value = text;
    Str id = str_trim(str_cut(&value, '='));
    value = str_trim(value);
    if (id.size == 0 || value.size == 0) {
        diag_error(diagnostics, span_of(source, text), "se espera ID=VALOR");
        diag_code(diagnostics, DIAG_USAGE);
        diag_hint(diagnostics, "escriba, por ejemplo, --fijar \"bomba.caudal=8 l/s\"");
        return false;
    }
    *override = (Override){id,
                           value,
                           S("fijado al ejecutar el programa"),
                           span_of(source, id),
                           span_of(source, value),
                           .external = true};
    return true;
}

// Ids are in lower case with no accents, but for their keys.
static Str plain_id(Arena *arena, Str id) {
    Str name = fold(arena, str_slice(id, 0, str_find(id, S("["))));
    if (str_starts_with(name, S("sistema.")))
        name = str_skip(name, S("sistema.").size);
    Str key = str_skip(id, str_find(id, S("[")));
    return str_format(arena, "%.*s%.*s", SV(name), SV(key));
}

static void refuse_stray_keys(const Study *study, const Node *adoption) {
    VEC_EACH (i, adoption->children) {
        const Node *child = adoption->children.items[i];
        Str key = fold(study->arena, child->key);
        if (str_is(key, "valor") || str_is(key, "motivo"))
            continue;
        diag_error(study->diagnostics, child->key_span, "un valor adoptado no lleva «%.*s»",
                   SV(child->key));
        diag_code(study->diagnostics, DIAG_UNKNOWN_KEY);
        diag_hint(study->diagnostics, "sus claves son «valor» y «motivo»; entre llaves, ponga "
                                      "entre comillas el texto que lleve comas");
    }
}

static void read_adoption(const Study *study, const Node *node) {
    bool whole = node->kind == NODE_MAP;
    const Node *value = whole ? node_get(study->arena, node, "valor") : node;
    const Node *reason = whole ? node_get(study->arena, node, "motivo") : NULL;
    if (whole)
        refuse_stray_keys(study, node);
    if (!value || value->kind != NODE_SCALAR || !reason || reason->kind != NODE_SCALAR) {
        const char *missing = value && value->kind == NODE_SCALAR ? "motivo" : "valor";
        diag_error(study->diagnostics, node->key_span, "a «%.*s» le falta «%s»", SV(node->key),
                   missing);
        diag_missing(study->diagnostics, str_from(missing));
        diag_hint(study->diagnostics,
                  "escriba, por ejemplo, «{valor: 8 l/s, motivo: capacidad del equipo cotizado}»");
        return;
    }
    ledger_override(study->ledger,
                    (Override){plain_id(study->arena, node->key), value->text, reason->text,
                               node->key_span, value->span, .optional = study->request.rerun});
}

static bool expect_map(const Study *study, const Node *node, const char *example) {
    if (!node || node->kind == NODE_EMPTY || node->kind == NODE_MAP)
        return node && node->kind == NODE_MAP;
    diag_error(study->diagnostics, node->span, "«%.*s» espera pares de clave y valor",
               SV(node->key));
    diag_hint(study->diagnostics, "escriba, por ejemplo, «%s»", example);
    return false;
}

void read_overrides(const Study *study, const Node *root) {
    const Node *adopted = node_get(study->arena, root, "adoptado");
    if (expect_map(study, adopted, "bomba.caudal: {valor: 8 l/s, motivo: equipo cotizado}"))
        VEC_EACH (i, adopted->children)
            read_adoption(study, adopted->children.items[i]);
    VEC_EACH (i, study->request.overrides) {
        Override override = study->request.overrides.items[i];
        override.id = plain_id(study->arena, override.id);
        ledger_override(study->ledger, override);
    }
}

// A scalar of the file, or what overrides it.
static Node scalar(const Study *study, const Node *map, const char *key, Str id) {
    const Override *override = ledger_find_override(study->ledger, id);
    if (override)
        return (Node){NODE_SCALAR, override->text, override->span};
    const Node *node = node_get(study->arena, map, key);
    return node && node->kind == NODE_SCALAR ? *node : (Node){0};
}

static const Currency *read_currency(const Study *study, Str code, Span span) {
    const Currency *currency = currency_find(code);
    if (currency)
        return currency;
    diag_error(study->diagnostics, span, "no se conoce la moneda «%.*s»", SV(code));
    diag_code(study->diagnostics, DIAG_UNKNOWN_CHOICE);
    Str codes = spanish_list(study->arena, currency_codes(study->arena), "o");
    diag_hint(study->diagnostics, "escriba su código: %.*s", SV(codes));
    return NULL;
}

static bool take_suffix(Str *text, Str suffix) {
    bool found = str_ends_with(*text, suffix);
    if (found)
        *text = str_trim(str_slice(*text, 0, text->size - suffix.size));
    return found;
}

// «USD: 3.75», «USD: 3.75 PEN/USD» or, the other way up, «NIO: 36.6 NIO/USD».
static void read_rate(const Study *study, const Node *node, const Currency *other) {
    Arena *arena = study->arena;
    Units *units = study->ledger->units;
    const char *own = project_currency(units)->code;
    Str text = node->text;
    bool assumed = take_suffix(&text, S("(supuesto)"));
    bool inverted = take_suffix(&text, str_format(arena, "%s/%s", other->code, own));
    if (!take_suffix(&text, str_format(arena, "%s/%s", own, other->code)))
        take_suffix(&text, str_from(own));
    Quantity rate = {0};
    QuantityRule rule = {unit_of(units, ""), .name = S("tipo_cambio"), .example = S("3.75")};
    if (!quantity_read(units, text, rule, &rate, study->diagnostics, node->span))
        return;
    Str label = str_format(arena, "Tipo de cambio (%s por %s)", inverted ? other->code : own,
                           inverted ? own : other->code);
    Scope *section = scope_create(study->ledger, S("proyecto"), S("Proyecto"), node->span);
    Ref entry = ledger_add(
        scope_keyed(section, str_from(other->code), str_from(other->code)), S("tipo_cambio"),
        (Entry){.label = label, .value = rate.value, .assumed = assumed, .span = node->span});
    if (!(value_of(entry) > 0) || other == project_currency(units)) {
        diag_error(study->diagnostics, node->span, "este tipo de cambio no tiene sentido");
        diag_hint(study->diagnostics, "escriba cuántos %s vale una unidad de otra moneda", own);
        return;
    }
    VEC_PUSH(arena, units->rates,
             (ExchangeRate){other, inverted ? 1 / entry->value : entry->value, entry, inverted});
}

void read_currencies(const Study *study, const Node *root) {
    const Node *project = node_get(study->arena, root, "proyecto");
    Node code = scalar(study, project, "moneda", S("proyecto.moneda"));
    if (code.kind == NODE_SCALAR)
        study->ledger->units->currency = read_currency(study, code.text, code.span);
    const Node *rates = node_get(study->arena, project, "tipo_cambio");
    if (!expect_map(study, rates, "tipo_cambio: {USD: 3.75}"))
        return;
    VEC_EACH (i, rates->children) {
        const Node *rate = rates->children.items[i];
        const Currency *other = read_currency(study, rate->key, rate->key_span);
        if (other)
            read_rate(study, rate, other);
    }
}

const Norm *read_norm(const Study *study, const Node *root) {
    Node name = scalar(study, root, "norma", S("norma"));
    return norm_load(study->ledger, study->files, name.text, name.span,
                     node_get(study->arena, root, "criterios"));
}
