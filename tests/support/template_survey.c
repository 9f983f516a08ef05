// Walks the trees of the built-in templates.
#include "support/template_survey.h"

#include "template/expansion/lexicon.h"
#include "template/syntax/syntax.h"
#include "template/template.h"

// Paths that stand for what the language itself makes.
#define CHECK "#verificacion"
#define LOOP "#ciclo"
#define STRUCTURE "#estructura"
#define WORDING "#texto"

typedef struct {
    Strs paths; // none after a name that was not found
    size_t rank;
    bool without_columns; // after «| ambito»
} Reach;

typedef struct {
    Str name;
    Reach reach;
} BoundName;

typedef struct {
    Arena *arena;
    const KnownNames *known;
    const Map *sources;
    Strs names;
    Scanner *scanner;
    Map parsed, use_by_place;
    VEC(BoundName) bound;
    Str folder, file;
    const char *tag;
    TemplateSurvey survey;
} Surveyor;

static bool is_among(Str word, const char *words) {
    for (Str rest = str_from(words); rest.size > 0;)
        if (str_equal(str_cut(&rest, '|'), word))
            return true;
    return false;
}

static Reach only(const Surveyor *surveyor, Str path, size_t rank) {
    Reach reach = {.rank = rank};
    VEC_PUSH(surveyor->arena, reach.paths, path);
    return reach;
}

static void add_member(const Surveyor *surveyor, Strs *found, Str owner, Str name) {
    static const struct {
        const char *owner, *plain, *wording;
    } MADE[] = {
        {CHECK, "valor|veredicto|ambito",
         "titulo|limites|estado|mensaje|consejo|fuente|componente"},
        {LOOP, "numero|primero|ultimo", "separador"},
        {STRUCTURE, "tipo|progresiva|nudo", "nombre"},
    };
    Str path =
        str_format(surveyor->arena, "%.*s%s%.*s", SV(owner), owner.size ? "." : "", SV(name));
    bool exists = known_find(surveyor->known, path);
    for (size_t i = 0; i < COUNT_OF(MADE); i++) {
        if (!str_is(owner, MADE[i].owner))
            continue;
        exists = is_among(name, MADE[i].plain) || is_among(name, MADE[i].wording);
        path = is_among(name, MADE[i].wording) ? S(WORDING) : path;
    }
    if (exists)
        VEC_PUSH(surveyor->arena, *found, path);
}

static void note_use(Surveyor *surveyor, Span span, Reach owner, bool found) {
    Str place = str_format(surveyor->arena, "%.*s:%u", SV(span.source->name), span.offset);
    NameUse *use = map_get(&surveyor->use_by_place, place);
    if (!use) {
        use = NEW(surveyor->arena, NameUse);
        *use = (NameUse){span, owner.paths, surveyor->tag, owner.rank};
        map_put(surveyor->arena, &surveyor->use_by_place, place, use);
        VEC_PUSH(surveyor->arena, surveyor->survey.uses, use);
    }
    use->found |= found;
}

// `name` is a slice of `source`.
static Reach member(Surveyor *surveyor, Reach owner, const Source *source, Str name) {
    Reach reach = {.rank = owner.rank + 1};
    VEC_EACH (i, owner.paths) {
        add_member(surveyor, &reach.paths, owner.paths.items[i], name);
        const KnownName *known = known_find(surveyor->known, owner.paths.items[i]);
        for (size_t j = 0; known && !owner.without_columns && j < known->reaches.count; j++)
            add_member(surveyor, &reach.paths, known->reaches.items[j], name);
    }
    if (owner.paths.count > 0)
        note_use(surveyor, span_of(source, name), owner, reach.paths.count > 0);
    return reach;
}

static Reach named(Surveyor *surveyor, const Term *term) {
    Reach root = only(surveyor, S(""), 0);
    for (size_t i = surveyor->bound.count; i-- > 0;) {
        Reach reach = surveyor->bound.items[i].reach;
        if (!str_equal(surveyor->bound.items[i].name, term->text))
            continue;
        note_use(surveyor, term->span, root, true);
        return (Reach){reach.paths, 1};
    }
    return member(surveyor, root, term->span.source, term->text);
}

static void complain(Surveyor *surveyor, const Term *term, const char *fault) {
    VEC_PUSH(surveyor->arena, surveyor->survey.comparisons,
             str_format(surveyor->arena, "%.*s: %.*s %s",
                        SV(span_place(surveyor->arena, term->span)), SV(span_text(term->span)),
                        fault));
}

// Tanks and cisterns share one calculation, so that file is the own template of both.
static bool is_own_template(const Surveyor *surveyor, Str type) {
    return str_ends_with(surveyor->file, str_format(surveyor->arena, "/%.*s.md", SV(type))) ||
           (str_is(surveyor->file, "comun/deposito.md") && is_among(type, "tanque|cisterna"));
}

// What the engineer typed under «proyecto», or named a file, has no id that could stand for it.
static void check_comparison(Surveyor *surveyor, Reach side, const Term *other) {
    bool literal = other->kind == TERM_TEXT;
    bool with_choices = false, is_choice = false;
    VEC_EACH (i, side.paths) {
        Str path = side.paths.items[i];
        const KnownName *known = known_find(surveyor->known, path);
        if (str_starts_with(path, S("proyecto.")))
            return;
        if (literal && str_is(path, "sistema#.tipo") && !is_own_template(surveyor, other->text))
            complain(surveyor, other, "is the name of a type");
        if (str_is(path, WORDING) || (literal && known && known->is_wording))
            complain(surveyor, other, "is compared with wording");
        with_choices |= known && known->choices;
        is_choice |= known && known->choices && is_among(other->text, known->choices);
    }
    if (literal && !is_identifier(other->text))
        complain(surveyor, other, "is wording");
    else if (literal && (with_choices ? !is_choice : !lexicon_has(other->text)))
        complain(surveyor, other, "is no choice");
}

static Reach reach_of(Surveyor *surveyor, const Term *term);

static Reach column_of(Surveyor *surveyor, Reach rows, const Term *name) {
    for (Str path = name->text; path.size > 0;)
        rows = member(surveyor, rows, name->span.source, str_cut(&path, '.'));
    return rows;
}

static Reach filtered(Surveyor *surveyor, const Term *term) {
    Str filter = term->text;
    Reach subject = reach_of(surveyor, term->args.items[0]), tested = subject;
    bool by_column =
        term->args.count > 1 && is_among(filter, "columna|donde|salvo|unicos|mayor|menor");
    if (by_column)
        tested = column_of(surveyor, subject, term->args.items[1]);
    for (size_t i = 1 + by_column; i < term->args.count; i++) {
        Reach argument = reach_of(surveyor, term->args.items[i]);
        if (is_among(filter, "donde|salvo|contiene|empieza"))
            check_comparison(surveyor, tested, term->args.items[i]);
        if (str_is(filter, "si_falta") && term->args.items[i]->kind != TERM_TEXT)
            return argument.paths.count > subject.paths.count ? argument : subject;
    }
    if (str_is(filter, "verificaciones") ||
        (str_is(filter, "contenido") && str_is(term->args.items[1]->text, "verificaciones")))
        return only(surveyor, S(CHECK), subject.rank);
    if (is_among(filter, "componente|anterior|siguiente"))
        return only(surveyor, S("sistema"), subject.rank);
    if (str_is(filter, "archivos"))
        return only(surveyor, S("proyecto.archivos"), subject.rank);
    if (str_is(filter, "estructuras"))
        return only(surveyor, S(STRUCTURE), subject.rank);
    if (is_among(filter, "etiqueta|titulo|origen|fuente|estado|mensaje|limites|sustantivo"))
        return only(surveyor, S(WORDING), subject.rank);
    subject.without_columns = str_is(filter, "ambito");
    return str_is(filter, "columna") ? tested : subject;
}

static Reach reach_of(Surveyor *surveyor, const Term *term) {
    if (term->kind == TERM_NAME)
        return named(surveyor, term);
    if (term->kind == TERM_MEMBER)
        return member(surveyor, reach_of(surveyor, term->args.items[0]), term->span.source,
                      term->text);
    if (term->kind == TERM_FILTER)
        return filtered(surveyor, term);
    Reach first = only(surveyor, S("#"), 0);
    if (term->kind == TERM_KEY && term->args.items[0]->kind == TERM_NAME)
        return first; // a plain word, as in «calidad.resultado[ph]»
    VEC_EACH (i, term->args) {
        Reach reach = reach_of(surveyor, term->args.items[i]);
        if (term->kind == TERM_COMPARE)
            check_comparison(surveyor, reach, term->args.items[1 - i]);
        if (i == 0 &&
            (term->kind == TERM_INDEX || term->kind == TERM_UNIT || term->kind == TERM_DECIMALS))
            first = reach;
    }
    return first;
}

static void bind(Surveyor *surveyor, Str name, Reach reach) {
    VEC_PUSH(surveyor->arena, surveyor->bound, (BoundName){name, reach});
}

static void walk(Surveyor *surveyor, Pieces pieces);

static void walk_file(Surveyor *surveyor, Str name) {
    const Source *source = map_get(surveyor->sources, name);
    Pieces *pieces = map_get(&surveyor->parsed, name);
    if (!pieces) {
        pieces = NEW(surveyor->arena, Pieces);
        *pieces = syntax_parse(surveyor->scanner, source, INT32_MAX);
        map_put(surveyor->arena, &surveyor->parsed, name, pieces);
        map_put(surveyor->arena, &surveyor->survey.visited, name, pieces);
    }
    Str outer = surveyor->file;
    size_t bound = surveyor->bound.count;
    surveyor->file = name;
    walk(surveyor, *pieces);
    surveyor->file = outer;
    surveyor->bound.count = bound;
}

// «"componentes/{c.tipo}.md"» is each file of that folder, with `c` of the file's type.
static void walk_folder(Surveyor *surveyor, const Term *name) {
    Str folder = name->args.items[0]->text;
    const Term *hole = name->args.items[1];
    bool by_type = str_is(span_text(hole->span), "c.tipo");
    VEC_EACH (i, surveyor->names) {
        Str file = surveyor->names.items[i], stem = str_skip(file, folder.size);
        if (!str_starts_with(file, folder))
            continue;
        stem = str_cut(&stem, '.');
        Str type = str_format(surveyor->arena, "@%.*s", SV(stem));
        size_t bound = surveyor->bound.count;
        if (by_type && known_find(surveyor->known, type))
            bind(surveyor, S("c"), only(surveyor, type, 0));
        walk_file(surveyor, file);
        surveyor->bound.count = bound;
    }
}

static void walk_inclusion(Surveyor *surveyor, const Piece *piece) {
    const Term *name = piece->args.items[0];
    Str own = str_format(surveyor->arena, "%.*s%.*s", SV(surveyor->folder), SV(name->text));
    if (name->kind == TERM_JOIN)
        walk_folder(surveyor, name);
    else if (map_get(surveyor->sources, own))
        walk_file(surveyor, own);
    else if (map_get(surveyor->sources, name->text))
        walk_file(surveyor, name->text);
    else
        note_use(surveyor, name->span, only(surveyor, S("documentos/"), 0), false);
}

// Some tags take a bare word, which names nothing in the ledger.
static size_t bare_words(const Piece *piece) {
    Str tag = str_from(piece->tag ? piece->tag->name : "");
    return is_among(tag, "cita|indice") ? piece->args.count : str_is(tag, "ver");
}

static void walk_columns(Surveyor *surveyor, Reach table, const Term *list) {
    for (Str rest = list->text; rest.size > 0;) {
        Str name = str_trim(str_cut(&rest, ','));
        member(surveyor, table, list->span.source, str_cut(&name, '?'));
    }
}

static void walk_piece(Surveyor *surveyor, const Piece *piece) {
    surveyor->tag = piece->tag ? piece->tag->name : "";
    Str tag = str_from(surveyor->tag);
    Reach last = {0};
    for (size_t i = bare_words(piece); i < piece->args.count; i++)
        last = reach_of(surveyor, piece->args.items[i]);
    size_t bound = surveyor->bound.count;
    VEC_EACH (i, piece->options) {
        TagOption option = piece->options.items[i];
        if (!option.value)
            continue;
        Reach reach = reach_of(surveyor, option.value);
        if (str_is(tag, "incluir"))
            bind(surveyor, option.name, reach);
        else if (str_is(tag, "cuadro") && is_among(option.name, "columnas|sin|agrupar"))
            walk_columns(surveyor, last, option.value);
    }
    if (is_among(tag, "sea|para"))
        bind(surveyor, piece->text, last);
    if (str_is(tag, "para"))
        bind(surveyor, S("ciclo"), only(surveyor, S(LOOP), 0));
    if (str_is(tag, "incluir"))
        walk_inclusion(surveyor, piece);
    walk(surveyor, piece->body);
    if (is_among(tag, "para|incluir"))
        surveyor->bound.count = bound;
    walk(surveyor, piece->otherwise);
}

static void walk(Surveyor *surveyor, Pieces pieces) {
    VEC_EACH (i, pieces)
        walk_piece(surveyor, pieces.items[i]);
}

TemplateSurvey survey_templates(const KnownNames *known, Units *units, const Map *sources,
                                Strs names) {
    Diagnostics *diagnostics = NEW(known->arena, Diagnostics);
    diagnostics->arena = known->arena;
    Surveyor surveyor = {known->arena, known, sources, names,
                         scanner_create(diagnostics, units, &TEMPLATE_LANGUAGE)};
    bind(&surveyor, S("documento"), only(&surveyor, S("#"), 0));
    bind(&surveyor, S("breve"), only(&surveyor, S("#"), 0));
    bind(&surveyor, S("temas"), only(&surveyor, S("#"), 0));
    bind(&surveyor, S("estudio"), only(&surveyor, S(""), 0));
    VEC_EACH (i, names) {
        Str name = names.items[i];
        surveyor.folder = str_slice(name, 0, str_find_last(name, '/') + 1);
        if (str_ends_with(name, S("/documento.md")) || str_is(name, "auditoria/informe.md"))
            walk_file(&surveyor, name);
    }
    return surveyor.survey;
}
