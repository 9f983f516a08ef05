#include "design/catalogue/store.h"

#include "base/words.h"

#include <math.h>

static const char ATTACHMENT_KIND[] = "catalogo";

static Scope *catalogue_scope(const Design *design) {
    return scope_create(design->ledger, S("catalogo"), S("Catálogos"), (Span){0});
}

const void *catalogue_once(const Design *design, const char *name,
                           const void *(*load)(const Design *design)) {
    Str id = str_format(design->arena, "catalogo.%s", name);
    const void *loaded = ledger_attachment(design->ledger, id, ATTACHMENT_KIND);
    if (!loaded) {
        loaded = load(design);
        ledger_attach(catalogue_scope(design), name, ATTACHMENT_KIND, loaded);
    }
    return loaded;
}

Sections catalogue_rows(const Design *design, const char *name, const Key *columns) {
    Scope *scope = scope_child(catalogue_scope(design), str_from(name), S("Catálogo"));
    Str file = str_format(design->arena, "catalogos/%s.csv", name);
    return table_read(design->reader, file, (Span){0}, columns, scope);
}

bool answers_to(Arena *arena, Str typed, Str name, Str aliases) {
    while (!fold_equal(arena, typed, name)) {
        if (!aliases.size)
            return false;
        name = str_cut(&aliases, '|');
    }
    return true;
}

Ref catalogue_entry(const Scope *scope, const char *name, Label label, double value, Str source,
                    Span row, bool verified) {
    if (isnan(value))
        return NULL;
    Entry entry = {.label = str_from(label.label),
                   .symbol = str_from(label.symbol),
                   .value = value,
                   .unit = unit_of(scope->ledger->units, label.unit),
                   .decimals = label.decimals,
                   .discrete = label.discrete,
                   .verified = verified,
                   .origin = ORIGIN_CATALOGUE,
                   .span = row,
                   .source = source};
    return ledger_add(scope, str_from(name), entry);
}
