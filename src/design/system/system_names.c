#include "design/system/system_names.h"

#include "base/words.h"

// What «formato: 1» reserved from the start: its sections, and the ids and templates' names that a
// component's name would hide. Nothing may be added here.
static const char RESERVED[] =
    "formato proyecto norma criterios documento presentacion poblacion demanda sistema calidad "
    "ambiente costos evaluacion calculos adoptado programa archivos obras verificaciones "
    "verificaciones_pendientes datos supuestos por_verificar adoptados auditoria ciclo breve c";

Strs reserved_names(Arena *arena, const Node *project) {
    Strs names = str_split(arena, str_from(RESERVED), ' ');
    VEC_EACH (i, project->children)
        VEC_PUSH(arena, names, fold(arena, project->children.items[i]->key));
    return names;
}

// The member of `list` that `word` is, as the list spells it; empty if none.
static Str spelled_in(Arena *arena, Str word, const char *list, char separator) {
    for (Str rest = str_from(list); rest.size > 0;) {
        Str member = str_cut(&rest, separator);
        if (fold_equal(arena, word, member))
            return member;
    }
    return S("");
}

static Str synonym_of(Arena *arena, const ComponentType *type, Str word) {
    return spelled_in(arena, word, type->synonyms, '|');
}

const ComponentType *component_type_meant(Arena *arena, const Registry *registry, Str word) {
    ComponentTypes types = registry_types(arena, registry);
    VEC_EACH (i, types)
        if (synonym_of(arena, types.items[i], word).size > 0)
            return types.items[i];
    return NULL;
}

// Takes the letters before the first «_» or digit, and that «_».
static Str take_word(Str *id) {
    size_t size = 0;
    for (; size < id->size; size++)
        if (id->data[size] == '_' || (id->data[size] >= '0' && id->data[size] <= '9'))
            break;
    Str word = str_slice(*id, 0, size);
    *id = str_skip(*id, size + (size < id->size && id->data[size] == '_'));
    return word;
}

// «de» repeats the label in «linea_de_impulsion», but not in «linea_de_arriba».
static Str after_label(Arena *arena, const ComponentType *type, Str id) {
    for (Str rest = id;; id = rest) {
        Str word = take_word(&rest);
        if (fold_equal(arena, word, S("de")))
            word = take_word(&rest);
        if (spelled_in(arena, word, type->label, ' ').size == 0)
            return id;
    }
}

Str title_from_id(Arena *arena, const ComponentType *type, const char *label, Str id) {
    Str noun = str_from(label), rest = after_label(arena, type, id), tail = id;
    Str synonym = synonym_of(arena, type, take_word(&tail));
    if (rest.size == id.size && synonym.size > 0) {
        noun = upper_first(arena, synonym);
        rest = tail;
    }
    Str words = str_trim(str_join(arena, str_split(arena, rest, '_'), S(" ")));
    if (words.size == 0)
        return noun;
    return str_format(arena, rest.size == id.size ? "%.*s (%.*s)" : "%.*s %.*s", SV(noun),
                      SV(words));
}
