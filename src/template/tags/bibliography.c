// Reads the works that may be cited, and words their references.
#include "template/tags/bibliography.h"

#include "template/expansion/expansion.h"

const Key WORK_KEYS[] = {
    {"cita", KEY_TEXT, "Nombre en el texto", .example = "Colebrook",
     .help = "Cómo se nombra al autor dentro de una frase. Si falta, se usa «autor»."},
    {"autor", KEY_TEXT, "Autor", .required = true, .example = "Colebrook, C. F.",
     .help = "Las personas o la institución autoras."},
    {"anio", KEY_TEXT, "Año", .basic = true, .example = "1939", .help = "El año de publicación."},
    {"titulo", KEY_TEXT, "Título", .required = true, .example = "Turbulent flow in pipes",
     .help = "El título del libro, de la norma o del artículo."},
    {"revista", KEY_TEXT, "Revista", .example = "Journal of the Institution of Civil Engineers",
     .help = "La revista, si es un artículo."},
    {"datos", KEY_TEXT, "Datos de la edición", .basic = true, .example = "11(4), 133–156",
     .help = "El volumen y las páginas de un artículo, o la edición y la editorial de un libro."},
    {0},
};

typedef struct Bibliography {
    Strs keys;
    Map nodes;   // by key
    Map authors; // of the works already cited
} Bibliography;

// Of two works with one key, the project's wins over the agency's, and that over the built-in one.
static void add_works(Expansion *expansion, Bibliography *bibliography, const Source *source) {
    const Node *file = source ? yaml_read(expansion->arena, expansion->diagnostics, source) : NULL;
    if (!file || file->kind == NODE_EMPTY)
        return;
    if (file->kind != NODE_MAP) {
        diag_error(expansion->diagnostics, file->span, "se esperaba una clave por cada obra");
        diag_hint(expansion->diagnostics, "escriba «clave:» y, debajo y con sangría, sus datos");
        return;
    }
    VEC_EACH (i, file->children) {
        const Node *work = file->children.items[i];
        if (map_get(&bibliography->nodes, work->key))
            continue;
        VEC_PUSH(expansion->arena, bibliography->keys, work->key);
        map_put(expansion->arena, &bibliography->nodes, work->key, work);
    }
}

static Bibliography *read_bibliography(Expansion *expansion) {
    static const FileRoot ROOTS[] = {ROOT_PROJECT, ROOT_OVERRIDES, ROOT_BUILT_IN};
    Bibliography *bibliography = NEW(expansion->arena, Bibliography);
    Strs names = files_list(expansion->files, S("documentos/bibliografia"), ".yaml");
    for (size_t root = 0; root < COUNT_OF(ROOTS); root++)
        VEC_EACH (i, names) {
            Str name = str_format(expansion->arena, "documentos/bibliografia/%.*s.yaml",
                                  SV(names.items[i]));
            add_works(expansion, bibliography, files_text_in(expansion->files, ROOTS[root], name));
        }
    return bibliography;
}

static void add_part(Arena *arena, Inlines *text, Str part, unsigned marks, const char *after) {
    if (part.size == 0)
        return;
    text_add(arena, text, part, marks);
    text_add(arena, text, str_skip(str_from(after), str_ends_with(part, S(".")) && after[0] == '.'),
             0);
}

static Inlines reference_of(Arena *arena, const Section *work) {
    Str year = peek_text(work, "anio"), journal = peek_text(work, "revista");
    Str details = peek_text(work, "datos");
    Inlines text = {0};
    add_part(arena, &text, peek_text(work, "autor"), 0, year.size ? " " : ". ");
    add_part(arena, &text, year.size ? str_format(arena, "(%.*s)", SV(year)) : year, 0, ". ");
    add_part(arena, &text, peek_text(work, "titulo"), journal.size ? 0 : MARK_ITALIC, ". ");
    add_part(arena, &text, journal, MARK_ITALIC, details.size ? ", " : ".");
    add_part(arena, &text, details, 0, ".");
    return text;
}

bool cite_work(Expansion *expansion, Str key, Span span, Str *author) {
    Arena *arena = expansion->arena;
    if (!expansion->bibliography)
        expansion->bibliography = read_bibliography(expansion);
    Bibliography *bibliography = expansion->bibliography;
    const Node *node = map_get(&bibliography->nodes, key);
    if (!node) {
        diag_error(expansion->diagnostics, span, "la bibliografía no tiene la obra «%.*s»",
                   SV(key));
        if (!diag_suggest(expansion->diagnostics, key, bibliography->keys))
            diag_hint(
                expansion->diagnostics,
                "descríbala en un archivo «documentos/bibliografia/NOMBRE.yaml» del proyecto");
        return false;
    }
    Str *known = map_get(&bibliography->authors, key);
    if (!known) {
        const Section *work = section_apart(expansion->files, node, WORK_KEYS);
        known = NEW(arena, Str);
        *known = peek_text(work, given(work, "cita") ? "cita" : "autor");
        map_put(arena, &bibliography->authors, key, known);
        VEC_PUSH(arena, expansion->draft->document->works,
                 (CitedWork){key, reference_of(arena, work)});
    }
    *author = *known;
    return true;
}
