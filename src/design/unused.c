#include "design/unused.h"

void warn_unused(const Section *section, const char *paths, const char *reason) {
    const Scope *scope = section_scope(section);
    Strs names = str_split(scope->arena, str_from(paths), '|');
    VEC_EACH (i, names) {
        const char *path = str_cstr(scope->arena, names.items[i]);
        if (!given(section, path))
            continue;
        diag_warning(scope->diagnostics, input_span(section, path), "«%s» no se usa, porque %s",
                     path, reason);
        diag_code(scope->diagnostics, DIAG_UNUSED_KEY);
    }
}

bool refuse_both(const Section *section, const char *first, const char *second) {
    if (!given(section, first) || !given(section, second))
        return false;
    Diagnostics *diagnostics = section_scope(section)->diagnostics;
    diag_error(diagnostics, input_span(section, second), "«%s» y «%s» fijan lo mismo", first,
               second);
    diag_code(diagnostics, DIAG_CONFLICTING_KEYS);
    diag_hint(diagnostics, "deje solo una de las dos claves");
    return true;
}

void refuse_key(const Component *component, const char *key, const char *reason, const char *hint) {
    if (!given(component->keys, key))
        return;
    diag_error(component->design->diagnostics, input_span(component->keys, key),
               "«%.*s» no admite «%s», porque %s", SV(component->name), key, reason);
    diag_hint(component->design->diagnostics, "%s", hint);
}
