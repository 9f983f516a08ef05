#include "base/diag.h"

#include "base/words.h"

#include <stdlib.h>

enum { MOST_SHOWN = 100, MOST_LISTED = 14, EXCERPT_CHARS = 140, CHARS_BEFORE_CARET = 60 };
enum { MOST_NAMINGS = 16 }; // files that name files may do so in a circle

const Source *source_create(Arena *arena, Str name, Str text) {
    Source *source = NEW(arena, Source);
    *source = (Source){.name = name, .text = text};
    VEC_PUSH(arena, source->starts, 0);
    for (size_t i = 0; i < text.size; i++)
        if (text.data[i] == '\n')
            VEC_PUSH(arena, source->starts, i + 1);
    return source;
}

Span span_of(const Source *source, Str part) {
    return (Span){source, (uint32_t)(part.data - source->text.data), (uint32_t)part.size};
}

Span span_within(Span span, size_t offset, size_t size) {
    if (offset > span.size || size > span.size - offset)
        return span;
    return (Span){span.source, span.offset + (uint32_t)offset, (uint32_t)size};
}

bool span_holds(Span whole, Span part) {
    return whole.source && whole.source == part.source && whole.offset <= part.offset &&
           part.offset + part.size <= whole.offset + whole.size;
}

Str span_text(Span span) {
    if (!span.source)
        return S("");
    return str_slice(span.source->text, span.offset, (size_t)span.offset + span.size);
}

Position span_position(Span span) {
    if (!span.source)
        return (Position){0};
    const size_t *starts = span.source->starts.items;
    size_t low = 0, high = span.source->starts.count;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(starts[middle] <= span.offset ? &low : &high) = middle;
    }
    Str before = str_slice(span.source->text, starts[low], span.offset);
    return (Position){low + 1, str_char_count(before) + 1};
}

Str span_place(Arena *arena, Span span) {
    if (!span.source)
        return S("");
    if (str_starts_with(span.source->name, S("--")))
        return span.source->name;
    return str_format(arena, "%.*s:%zu", SV(span.source->name), span_position(span).line);
}

const char *diag_code_name(DiagnosticCode code) {
    static const char *const NAMES[DIAG_CODE_COUNT] = {
        [DIAG_GENERAL] = "general",
        [DIAG_UNKNOWN_KEY] = "clave_desconocida",
        [DIAG_MISSING_KEY] = "clave_faltante",
        [DIAG_UNUSED_KEY] = "clave_sin_uso",
        [DIAG_CONFLICTING_KEYS] = "claves_incompatibles",
        [DIAG_BAD_NUMBER] = "numero_invalido",
        [DIAG_WRONG_UNIT] = "unidad_incorrecta",
        [DIAG_OUT_OF_RANGE] = "fuera_de_rango",
        [DIAG_UNKNOWN_CHOICE] = "opcion_desconocida",
        [DIAG_BAD_VALUE] = "valor_invalido",
        [DIAG_UNKNOWN_ID] = "identificador_desconocido",
        [DIAG_YAML_SYNTAX] = "sintaxis_yaml",
        [DIAG_UNREADABLE_FILE] = "archivo_inaccesible",
        [DIAG_INCALCULABLE] = "no_calculable",
        [DIAG_WRITE_FAILURE] = "escritura_fallida",
        [DIAG_CANCELLED] = "cancelado",
        [DIAG_INTERNAL] = "fallo_interno",
        [DIAG_DATA] = "datos",
        [DIAG_TABLE] = "tabla",
        [DIAG_NORM] = "norma",
        [DIAG_MODEL] = "modelo",
        [DIAG_FORMULA] = "formula",
        [DIAG_TEMPLATE] = "plantilla",
        [DIAG_USAGE] = "uso",
    };
    return NAMES[code];
}

void diag_guide(Diagnostics *diagnostics, SourceGuide guide) {
    VEC_PUSH(diagnostics->arena, diagnostics->guides, guide);
}

static bool covers(const SourceGuide *guide, Span span) {
    if (!guide->region.source)
        return guide->file.size > 0 && str_equal(guide->file, span.source->name);
    if (guide->region.size == 0)
        return guide->region.source == span.source;
    return span_holds(guide->region, span);
}

// A part of a source is more telling than the whole. Where two keys name one file, it is the one
// that was read last, of the first `known` guides. NULL when none covers the span.
static const SourceGuide *guide_of(const Diagnostics *diagnostics, Span span, size_t known) {
    const SourceGuide *whole = NULL;
    for (size_t i = 0; span.source && i < diagnostics->guides.count; i++) {
        const SourceGuide *guide = &diagnostics->guides.items[i];
        if (!covers(guide, span))
            continue;
        if (guide->region.size > 0)
            return guide;
        if (!whole || i < known)
            whole = guide;
    }
    return whole;
}

static Str join_path(Arena *arena, Str outer, Str inner) {
    bool dotted = outer.size > 0 && inner.size > 0 && inner.data[0] != '[';
    return str_format(arena, "%.*s%s%.*s", SV(outer), dotted ? "." : "", SV(inner));
}

static KeyPlace place_of(const Diagnostics *diagnostics, Span span, size_t known, size_t depth) {
    const SourceGuide *guide = guide_of(diagnostics, span, known);
    if (!guide || depth > MOST_NAMINGS)
        return (KeyPlace){0};
    KeyPlace place = {0};
    if (guide->locate)
        place = guide->locate(diagnostics->arena, guide->data, span);
    Str outer = guide->path;
    if (guide->named_at.source)
        outer = place_of(diagnostics, guide->named_at, known, depth + 1).path;
    place.path = join_path(diagnostics->arena, outer, place.path);
    return place;
}

KeyPlace diag_place(const Diagnostics *diagnostics, const Diagnostic *diagnostic) {
    KeyPlace place = place_of(diagnostics, diagnostic->span, diagnostic->guides, 0);
    const SourceGuide *guide = guide_of(diagnostics, diagnostic->span, diagnostic->guides);
    if (diagnostic->absent.size == 0 || !guide)
        return place;
    if (place.row > 0)
        place.column = diagnostic->absent;
    else if (guide->locate || guide->path.size > 0) // and not a file that the project only names
        place.path = join_path(diagnostics->arena, place.path, diagnostic->absent);
    return place;
}

static DiagnosticCode general_code(const Diagnostics *diagnostics, Span span) {
    static const struct {
        const char *extension;
        DiagnosticCode code;
    } KINDS[] = {{".md", DIAG_TEMPLATE}, {".inp", DIAG_MODEL}};
    if (diagnostics->stage != DIAG_GENERAL || !span.source)
        return diagnostics->stage;
    const SourceGuide *guide = guide_of(diagnostics, span, diagnostics->guides.count);
    if (guide && guide->code != DIAG_GENERAL)
        return guide->code;
    Str name = lower_case(diagnostics->arena, span.source->name);
    for (size_t i = 0; i < COUNT_OF(KINDS); i++)
        if (str_ends_with(name, str_from(KINDS[i].extension)))
            return KINDS[i].code;
    return DIAG_DATA;
}

DiagnosticCode diag_stage(Diagnostics *diagnostics, DiagnosticCode code) {
    DiagnosticCode before = diagnostics->stage;
    diagnostics->stage = code;
    return before;
}

static void add(Diagnostics *diagnostics, Severity severity, Span span, Str message) {
    Str file = span.source ? span.source->name : S("");
    Str key = str_format(diagnostics->arena, "%.*s:%u:%.*s", SV(file), span.offset, SV(message));
    diagnostics->errors += severity == SEVERITY_ERROR;
    diagnostics->dropped = map_get(&diagnostics->seen, key) != NULL;
    if (diagnostics->dropped)
        return;
    map_put(diagnostics->arena, &diagnostics->seen, key, key.data);
    Diagnostic diagnostic = {.severity = severity,
                             .span = span,
                             .message = message,
                             .code = general_code(diagnostics, span),
                             .guides = diagnostics->guides.count};
    VEC_PUSH(diagnostics->arena, diagnostics->list, diagnostic);
}

static bool has_last(const Diagnostics *diagnostics) {
    return !diagnostics->dropped && diagnostics->list.count > 0;
}

void diag_code(Diagnostics *diagnostics, DiagnosticCode code) {
    if (has_last(diagnostics))
        VEC_LAST(diagnostics->list).code = code;
}

void diag_missing(Diagnostics *diagnostics, Str path) {
    diag_code(diagnostics, DIAG_MISSING_KEY);
    if (has_last(diagnostics))
        VEC_LAST(diagnostics->list).absent = str_copy(diagnostics->arena, path);
}

void diag_error(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_ERROR, span, str_vformat(diagnostics->arena, format, arguments));
    va_end(arguments);
}

void diag_warning(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_WARNING, span, str_vformat(diagnostics->arena, format, arguments));
    va_end(arguments);
}

void diag_note(Diagnostics *diagnostics, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(diagnostics, SEVERITY_NOTE, span, str_vformat(diagnostics->arena, format, arguments));
    va_end(arguments);
}

void diag_hint(Diagnostics *diagnostics, const char *format, ...) {
    if (!has_last(diagnostics))
        return;
    va_list arguments;
    va_start(arguments, format);
    VEC_LAST(diagnostics->list).hint = str_vformat(diagnostics->arena, format, arguments);
    va_end(arguments);
}

bool diag_suggest(Diagnostics *diagnostics, Str typed, Strs options) {
    Arena *arena = diagnostics->arena;
    Str closest = closest_word(arena, typed, options);
    if (closest.size > 0) {
        diag_hint(diagnostics, "¿quiso decir «%.*s»?", SV(closest));
        return true;
    }
    if (options.count == 0 || options.count > MOST_LISTED)
        return false;
    Strs quoted = {0};
    VEC_EACH (i, options)
        VEC_PUSH(arena, quoted, str_format(arena, "«%.*s»", SV(options.items[i])));
    Str list = spanish_list(arena, quoted, "o");
    diag_hint(diagnostics, "escriba %.*s", SV(list));
    return true;
}

// Control characters in a stranger's file must not reach the terminal.
static void add_printable(Buffer *out, Str text, size_t first, size_t count) {
    for (size_t offset = 0, index = 0; offset < text.size && index < first + count; index++) {
        uint32_t character = str_next_char(text, &offset);
        bool control = character < ' ' || (character >= 0x7F && character < 0xA0);
        if (index >= first)
            buffer_add_char(out, control ? ' ' : character);
    }
}

static void render_excerpt(Buffer *out, Span span, Position at) {
    Str rest = str_skip(span.source->text, span.source->starts.items[at.line - 1]);
    Str line = str_cut(&rest, '\n');
    size_t before = at.column - 1;
    size_t first = before > EXCERPT_CHARS - 20 ? before - CHARS_BEFORE_CARET : 0;
    buffer_format(out, "%5zu | ", at.line);
    add_printable(out, line, first, EXCERPT_CHARS);
    int margin = at.line > 99999 ? snprintf(NULL, 0, "%zu", at.line) : 5;
    buffer_format(out, "\n%*s | %*s^", margin, "", (int)(before - first), "");
    Str marked = span_text(span);
    size_t width = str_char_count(str_cut(&marked, '\n'));
    for (size_t i = 1; i < width && before - first + i < EXCERPT_CHARS; i++)
        buffer_add_byte(out, '^');
    buffer_add_byte(out, '\n');
}

static void render(Buffer *out, const Diagnostic *diagnostic) {
    static const char *const NAMES[] = {"error", "advertencia", "nota"};
    const Source *source = diagnostic->span.source;
    Position at = span_position(diagnostic->span);
    add_printable(out, source ? source->name : S("caudal"), 0, SIZE_MAX);
    bool has_text = source && source->text.size > 0;
    if (has_text)
        buffer_format(out, ":%zu:%zu", at.line, at.column);
    buffer_format(out, ": %s: ", NAMES[diagnostic->severity]);
    add_printable(out, diagnostic->message, 0, SIZE_MAX);
    buffer_add_byte(out, '\n');
    if (has_text)
        render_excerpt(out, diagnostic->span, at);
    if (diagnostic->hint.size > 0) {
        buffer_add(out, S("   ayuda: "));
        add_printable(out, diagnostic->hint, 0, SIZE_MAX);
        buffer_add_byte(out, '\n');
    }
}

typedef struct {
    size_t file, offset, index;
} Rank;

static int by_place(const void *left, const void *right) {
    const Rank *a = left, *b = right;
    if (a->file != b->file)
        return a->file < b->file ? -1 : 1;
    if (a->offset != b->offset)
        return a->offset < b->offset ? -1 : 1;
    return a->index < b->index ? -1 : 1;
}

static const Rank *rank(const Diagnostics *diagnostics) {
    Rank *ranks = NEW_ARRAY(diagnostics->arena, Rank, diagnostics->list.count);
    Map files = {0};
    VEC_EACH (i, diagnostics->list) {
        Span span = diagnostics->list.items[i].span;
        Str name = span.source ? span.source->name : S("");
        if (map_get_index(&files, name) == MAP_ABSENT)
            map_put_index(diagnostics->arena, &files, name, i);
        ranks[i] = (Rank){map_get_index(&files, name), span.offset, i};
    }
    qsort(ranks, diagnostics->list.count, sizeof *ranks, by_place);
    return ranks;
}

Str diag_render(const Diagnostics *diagnostics) {
    Buffer out = {diagnostics->arena};
    const Rank *ranks = rank(diagnostics);
    size_t shown[SEVERITY_NOTE + 1] = {0}, hidden = 0;
    VEC_EACH (i, diagnostics->list) {
        const Diagnostic *diagnostic = &diagnostics->list.items[ranks[i].index];
        if (shown[diagnostic->severity]++ < MOST_SHOWN)
            render(&out, diagnostic);
        else
            hidden++;
    }
    if (hidden > 0)
        buffer_format(&out, "caudal: nota: mensajes que no se muestran: %zu\n", hidden);
    return buffer_str(&out);
}
