#include "api/manual/manual.h"

enum { TERMINAL_WIDTH = 80, TERM_WIDTH = 28, LONGEST_UNBROKEN = 40 };

// A short quotation, such as «5 l/s», stays on one line.
static Str take_word(Str *text) {
    size_t closing = str_starts_with(*text, S("«")) ? str_find(*text, S("»")) : STR_NOT_FOUND;
    size_t kept = closing < LONGEST_UNBROKEN ? closing : 0;
    Str whole = *text;
    *text = str_skip(whole, kept);
    return str_slice(whole, 0, kept + str_cut(text, ' ').size);
}

void add_wrapped(Buffer *out, Str text, Str prefix, size_t used, size_t width) {
    size_t column = used > 0 ? used : prefix.size;
    buffer_add(out, used > 0 ? S("") : prefix);
    for (bool first = true; text.size > 0; first = false) {
        Str word = take_word(&text);
        size_t size = str_char_count(word);
        if (!first && column + 1 + size > width) {
            buffer_format(out, "\n%.*s", SV(prefix));
            column = prefix.size;
        } else if (!first) {
            buffer_add_byte(out, ' ');
            column++;
        }
        buffer_add(out, word);
        column += size;
    }
    buffer_add_byte(out, '\n');
}

Str as_code(Arena *arena, Str text) {
    return text.size > 0 ? str_format(arena, "`%.*s`", SV(text)) : text;
}

static Str for_terminal(Arena *arena, Str text, bool quoted) {
    Buffer plain = {arena};
    for (bool code = false; text.size > 0; code = !code) {
        Str part = str_cut(&text, '`');
        buffer_format(&plain, code && quoted ? "«%.*s»" : "%.*s", SV(part));
    }
    return buffer_str(&plain);
}

static void add_markdown(Buffer *out, Str text, bool in_table) {
    bool code = false;
    for (size_t i = 0; i < text.size; i++) {
        char byte = text.data[i];
        code ^= byte == '`';
        if ((byte == '|' && in_table) || (!code && (byte == '*' || byte == '<')))
            buffer_add_byte(out, '\\');
        buffer_add_byte(out, byte == '\n' ? ' ' : byte);
    }
}

static void start_block(const Manual *manual) {
    buffer_add(manual->out, manual->out->size > 0 ? S("\n") : S(""));
}

void manual_heading(Manual *manual, int level, Str text) {
    start_block(manual);
    if (manual->markdown) {
        buffer_format(manual->out, "%.*s %.*s\n", level, "######", SV(text));
        return;
    }
    text = for_terminal(manual->arena, text, false);
    buffer_format(manual->out, "%.*s\n", SV(text));
    for (size_t i = 0; i < str_char_count(text); i++)
        buffer_add_byte(manual->out, level <= 3 ? '=' : '-');
    buffer_add_byte(manual->out, '\n');
}

void manual_paragraph(Manual *manual, Str text) {
    if (text.size == 0)
        return;
    start_block(manual);
    if (manual->markdown) {
        add_markdown(manual->out, text, false);
        buffer_add_byte(manual->out, '\n');
    } else {
        add_wrapped(manual->out, for_terminal(manual->arena, text, true), S(""), 0, TERMINAL_WIDTH);
    }
}

void manual_table(Manual *manual, const char *headers) {
    start_block(manual);
    if (!manual->markdown)
        return;
    Strs cells = str_split(manual->arena, str_from(headers), '|');
    manual_row(manual, cells, false);
    VEC_EACH (i, cells)
        buffer_add(manual->out, S("|---"));
    buffer_add(manual->out, S("|\n"));
}

static void terminal_row(Manual *manual, Strs cells, bool beside) {
    Arena *arena = manual->arena;
    Str term = for_terminal(arena, cells.items[0], false);
    Str indent = str_format(arena, "%*s", beside ? TERM_WIDTH : 6, "");
    size_t used = 2 + str_char_count(term);
    buffer_format(manual->out, "  %.*s", SV(term));
    bool open = true;
    for (size_t i = 1; i < cells.count; i++) {
        if (cells.items[i].size == 0)
            continue;
        bool joined = open && beside && used + 2 <= TERM_WIDTH;
        if (open)
            buffer_add(manual->out, joined ? str_skip(indent, used) : S("\n"));
        add_wrapped(manual->out, for_terminal(arena, cells.items[i], true), indent,
                    joined ? TERM_WIDTH : 0, TERMINAL_WIDTH);
        open = false;
    }
    buffer_add(manual->out, open ? S("\n") : S(""));
}

void manual_row(Manual *manual, Strs cells, bool beside) {
    if (!manual->markdown) {
        terminal_row(manual, cells, beside);
        return;
    }
    VEC_EACH (i, cells) {
        buffer_add(manual->out, S("| "));
        add_markdown(manual->out, cells.items[i], true);
        buffer_add(manual->out, cells.items[i].size > 0 ? S(" ") : S(""));
    }
    buffer_add(manual->out, S("|\n"));
}
