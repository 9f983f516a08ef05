// Builds the Markdown that markdown.c parses.
#include "template/markdown/markdown_text.h"

void markdown_add_source(Markdown *markdown, Str text) {
    size_t start = markdown->text.size;
    buffer_add(&markdown->text, text);
    for (size_t i = start; i < markdown->text.size; i++)
        if (markdown->text.data[i] == INSERT_OPENS || markdown->text.data[i] == INSERT_CLOSES)
            markdown->text.data[i] = ' ';
}

bool markdown_at_line_start(const Markdown *markdown) {
    return markdown->text.size == 0 || markdown->text.data[markdown->text.size - 1] == '\n';
}

void markdown_add_insert(Markdown *markdown, Insert insert) {
    // At the margin, blocks end the list or table before them; indented, they belong to an item.
    bool is_block = insert.kind == INSERT_BLOCKS || insert.kind == INSERT_CAPTION;
    const char *gap = is_block && markdown_at_line_start(markdown) ? "\n\n" : "";
    buffer_format(&markdown->text, "%s%c%zu%c%s", gap, INSERT_OPENS, markdown->inserts.count,
                  INSERT_CLOSES, gap);
    VEC_PUSH(markdown->text.arena, markdown->inserts, insert);
}

bool markdown_drop_blank_line(Markdown *markdown) {
    const char *text = markdown->text.data;
    size_t size = markdown->text.size;
    while (size > 0 && (text[size - 1] == ' ' || text[size - 1] == '\t'))
        size--;
    if (size > 0 && text[size - 1] != '\n')
        return false;
    markdown->text.size = size;
    return true;
}

Str take_until_insert(const Markdown *markdown, Str *rest, const Insert **insert) {
    Str before = str_cut(rest, INSERT_OPENS);
    double number = -1;
    bool numbered = number_parse(str_cut(rest, INSERT_CLOSES), &number);
    bool known = numbered && number >= 0 && number < (double)markdown->inserts.count;
    *insert = known ? &markdown->inserts.items[(size_t)number] : NULL;
    return before;
}

Span span_of_words(const Markdown *markdown, Str words) {
    Str text = markdown->source->text;
    words = str_trim(str_cut(&words, INSERT_OPENS));
    size_t at = words.size ? str_find(text, words) : STR_NOT_FOUND;
    if (at == STR_NOT_FOUND)
        return (Span){markdown->source};
    return span_of(markdown->source, str_slice(text, at, at + words.size));
}

Str decode_entity(Arena *arena, Str entity) {
    static const char *const ENTITIES[][2] = {
        {"&nbsp;", "\u00a0"}, {"&amp;", "&"}, {"&lt;", "<"}, {"&gt;", ">"},   {"&quot;", "\""},
        {"&deg;", "°"},       {"&le;", "≤"},  {"&ge;", "≥"}, {"&times;", "×"}};
    for (size_t i = 0; i < COUNT_OF(ENTITIES); i++)
        if (str_is(entity, ENTITIES[i][0]))
            return str_from(ENTITIES[i][1]);
    const double first_surrogate = 0xD800;
    double code = 0;
    if (!str_starts_with(entity, S("&#")) ||
        !number_parse(str_slice(entity, 2, entity.size - 1), &code) || code < ' ' ||
        code >= first_surrogate)
        return entity;
    Buffer character = {arena};
    buffer_add_char(&character, (uint32_t)code);
    return buffer_str(&character);
}

// «textos/a.md» and «../fotos/b.jpg» give «fotos/b.jpg»; empty if that leaves the folder.
static Str beside(Arena *arena, Str file, Str name) {
    Strs parts = str_split(arena, file, '/'), steps = str_split(arena, name, '/');
    parts.count -= parts.count > 0;
    VEC_EACH (i, steps) {
        if (str_is(steps.items[i], "..") && parts.count-- == 0)
            return S("");
        if (!str_is(steps.items[i], "..") && !str_is(steps.items[i], "."))
            VEC_PUSH(arena, parts, steps.items[i]);
    }
    return str_join(arena, parts, S("/"));
}

const Image *image_read(Files *files, Str name, Span span) {
    Str near = span.source ? beside(files->arena, span.source->name, name) : S("");
    const FileRead *file =
        files_bytes(files, near.size && files_exists(files, near) ? near : name, span);
    if (!file)
        return NULL;
    Image *image = NEW(files->arena, Image);
    *image = (Image){file->name, file->bytes, span};
    return image;
}
