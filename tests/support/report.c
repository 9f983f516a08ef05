#include "support/report.h"

static void write_text(Buffer *out, Inlines text) {
    VEC_EACH (i, text) {
        const Inline *item = &text.items[i];
        if (item->kind == INLINE_TEXT) {
            const char *mark = item->marks & MARK_BOLD     ? "**"
                               : item->marks & MARK_ITALIC ? "_"
                                                           : "";
            buffer_format(out, "%s%.*s%s", mark, SV(item->text), mark);
        } else if (item->kind == INLINE_MATH) {
            buffer_add(out, math_plain(out->arena, item->math));
        } else if (item->kind == INLINE_FOOTNOTE) {
            buffer_add(out, S("^("));
            write_text(out, *item->note);
            buffer_add(out, S(")"));
        } else if (item->kind == INLINE_BREAK) {
            buffer_add(out, S(" "));
        } else {
            buffer_format(out, "<%.*s>", SV(item->text));
        }
    }
}

static void write_line(Buffer *out, const char *start, Inlines text) {
    if (text.count == 0)
        return;
    buffer_add(out, str_from(start));
    write_text(out, text);
    buffer_add(out, S("\n"));
}

static void write_table(Buffer *out, const DocTable *table) {
    VEC_EACH (i, table->rows) {
        VEC_EACH (j, table->rows.items[i].cells) {
            buffer_add(out, j ? S(" | ") : S(""));
            write_text(out, table->rows.items[i].cells.items[j].text);
        }
        buffer_add(out, S("\n"));
    }
    VEC_EACH (i, table->notes)
        write_line(out, "Nota: ", table->notes.items[i]);
}

static void write_equation(Buffer *out, const DocEquation *equation) {
    VEC_EACH (i, equation->lines)
        buffer_format(out, "%s%.*s", i ? " " : "",
                      SV(math_plain(out->arena, equation->lines.items[i])));
    buffer_add(out, S("\n"));
    VEC_EACH (i, equation->symbols) {
        SymbolNote note = equation->symbols.items[i];
        buffer_format(out, "donde %.*s: %.*s [%.*s]\n", SV(math_plain(out->arena, note.symbol)),
                      SV(text_flatten(out->arena, note.meaning)), SV(note.unit));
    }
}

static void write_facts(Buffer *out, Facts facts) {
    VEC_EACH (i, facts)
        buffer_format(out, "%.*s: %.*s (%.*s)\n", SV(facts.items[i].label),
                      SV(facts.items[i].value), SV(facts.items[i].detail));
}

static void write_blocks(Buffer *out, Blocks blocks, const char *before_each) {
    VEC_EACH (i, blocks) {
        const Block *block = blocks.items[i];
        BlockKind kind = block->kind;
        buffer_add(out, str_from(before_each));
        if (kind == BLOCK_HEADING || kind == BLOCK_DIVIDER)
            buffer_format(out, "%.*s ", block->level, "########");
        if (kind != BLOCK_EQUATION)
            write_line(out,
                       kind == BLOCK_TABLE    ? "Cuadro: "
                       : kind == BLOCK_FIGURE ? "Figura: "
                                              : "",
                       block->text);
        if (kind == BLOCK_TABLE && block->table)
            write_table(out, block->table);
        else if (kind == BLOCK_EQUATION)
            write_equation(out, &block->equation);
        else if (kind == BLOCK_KEY_FIGURES || kind == BLOCK_SIGNATURES)
            write_facts(out, block->facts);
        else if (kind == BLOCK_COVER)
            buffer_format(out, "Portada: %.*s; %.*s\n", SV(block->cover->kind),
                          SV(block->cover->title));
        write_blocks(out, block->children, kind == BLOCK_LIST ? "- " : "");
    }
}

// No-break spaces become plain ones, so that expectations can be typed.
Str document_text(Arena *arena, const Document *document) {
    Buffer out = {arena}, plain = {arena};
    write_blocks(&out, document->blocks, "");
    Str text = buffer_str(&out);
    for (size_t offset = 0; offset < text.size;) {
        uint32_t character = str_next_char(text, &offset);
        buffer_add_char(&plain, character == 0xA0 ? ' ' : character);
    }
    return str_trim(buffer_str(&plain));
}

Str report_text(const Study *study, const char *name) {
    Draft *draft = template_expand(study->ledger, study->files, str_from(name), (Span){0});
    if (draft)
        return document_text(study->arena, draft->document);
    print_error("%s", str_cstr(study->arena, str_slice(messages(study), 0, 900)));
    fail();
    return S("");
}

Str expand_template(Arena *arena, const char *template, Project project) {
    size_t last = 0;
    while (project.files[last].name)
        last++;
    project.files[last] = (ProjectFile){"prueba.md", template};
    project.yaml = project.yaml ? project.yaml : "";
    const Study *study = run_project(arena, project);
    Draft *draft = template_expand(study->ledger, study->files, S("prueba.md"), (Span){0});
    return draft ? document_text(arena, draft->document) : messages(study);
}
