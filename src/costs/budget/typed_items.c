#include "costs/budget/typed_items.h"

#include "costs/budget/analysis.h"
#include "costs/model/items.h"
#include "costs/model/names.h"

enum { MOST_LEVELS = 6 };

static Str code_of(const Section *row) {
    Str code = peek_text(row, "item");
    return str_ends_with(code, S(".")) ? str_slice(code, 0, code.size - 1) : code;
}

static Str parent_code(Str code) {
    size_t dot = str_find_last(code, '.');
    return str_slice(code, 0, dot == STR_NOT_FOUND ? 0 : dot);
}

static bool is_heading(const Costing *costing, const Section *row) {
    return !given(row, "unidad") && !given(row, "cantidad") && !given(row, "precio_unitario") &&
           !given(row, "analisis") && !has_typed_analysis(costing, code_of(row));
}

// The typed rows while their tree is built.
typedef struct {
    Costing *costing;
    Map row_by_code;
    bool has_headings;
    Str stem; // what all codes start with, up to a dot: «OE.»
} Outline;

static Item *typed_item(Outline *outline, const Section *row);

// With no heading rows, items are grouped by the first part of their code that tells them apart.
static Item *implied_heading(Outline *outline, Str code) {
    Str rest = str_skip(code, outline->stem.size);
    Str prefix = str_slice(code, 0, outline->stem.size + str_cut(&rest, '.').size);
    if (rest.size == 0 || map_get(&outline->row_by_code, prefix))
        return NULL;
    Costing *costing = outline->costing;
    Item *heading = map_get(&costing->item_by_key, prefix);
    Str title = heading ? S("") : str_format(costing->arena, "Partidas %.*s", SV(prefix));
    return heading ? heading
                   : item_add(costing, NULL, (Item){prefix, prefix, title, .heading = true});
}

static Str without_final_zeros(Str code) {
    while (str_ends_with(code, S(".0")) || str_ends_with(code, S(".00")))
        code = parent_code(code);
    return code;
}

// In «1.00 Preliminares, 1.01 Trazo» or «02.00.00», a heading's code is filled out with zeros.
static Item *heading_over(Outline *outline, Str code) {
    static const char *const FILLS[] = {"", ".0", ".00", ".0.0", ".00.00", ".00.00.00"};
    if (!outline->has_headings)
        return implied_heading(outline, code);
    for (Str prefix = parent_code(code); prefix.size > 0; prefix = parent_code(prefix)) {
        size_t fills = prefix.size < without_final_zeros(code).size ? COUNT_OF(FILLS) : 1;
        for (size_t i = 0; i < fills; i++) {
            Str filled = str_format(outline->costing->arena, "%.*s%s", SV(prefix), FILLS[i]);
            const Section *row = map_get(&outline->row_by_code, filled);
            if (row && is_heading(outline->costing, row))
                return typed_item(outline, row);
        }
    }
    return NULL;
}

static Item *typed_item(Outline *outline, const Section *row) {
    Costing *costing = outline->costing;
    Str code = code_of(row);
    Item *item = map_get(&costing->item_by_key, code);
    if (item)
        return item;
    item =
        item_add(costing, heading_over(outline, code),
                 (Item){code, code, peek_text(row, "descripcion"),
                        unit_label(costing->arena, peek_text(row, "unidad")),
                        input_span(row, "item"), .heading = is_heading(costing, row), .row = row});
    if (item->level == MOST_LEVELS) {
        diag_error(costing->diagnostics, item->span, "«%.*s» queda en un séptimo nivel", SV(code));
        diag_hint(costing->diagnostics, "un presupuesto admite seis: quite uno de sus títulos");
    }
    return item;
}

static Str common_stem(Str stem, Str code) {
    while (!str_starts_with(code, stem)) {
        Str shorter = parent_code(str_slice(stem, 0, stem.size - 1));
        stem = str_slice(stem, 0, shorter.size > 0 ? shorter.size + 1 : 0);
    }
    return stem;
}

static bool index_row(Outline *outline, const Section *row) {
    enum { LONGEST_CODE = 60 };
    Costing *costing = outline->costing;
    Str code = code_of(row), parent = parent_code(code);
    const Section *earlier = map_get(&outline->row_by_code, code);
    if (earlier || code.size == 0 || code.size > LONGEST_CODE) {
        Str place = span_place(costing->arena, input_span(earlier ? earlier : row, "item"));
        if (earlier)
            diag_error(costing->diagnostics, input_span(row, "item"),
                       "el ítem «%.*s» ya está en %.*s", SV(code), SV(place));
        else
            diag_error(costing->diagnostics, input_span(row, "item"), "este ítem no es un código");
        diag_hint(costing->diagnostics, "dé a cada fila un código propio, como «02.01.03»");
        return false;
    }
    if (outline->row_by_code.count == 0)
        outline->stem = str_slice(code, 0, parent.size > 0 ? parent.size + 1 : 0);
    outline->stem = common_stem(outline->stem, code);
    outline->has_headings |= is_heading(costing, row);
    map_put(costing->arena, &outline->row_by_code, code, row);
    return true;
}

static void warn_of_priced_parent(Outline *outline, const Section *row, Map *warned) {
    Costing *costing = outline->costing;
    Str code = parent_code(code_of(row));
    const Section *parent = map_get(&outline->row_by_code, code);
    if (!parent || is_heading(costing, parent) || map_get(warned, code))
        return;
    map_put(costing->arena, warned, code, parent);
    diag_warning(costing->diagnostics, input_span(parent, "item"),
                 "«%.*s» se suma como una partida más, además de las que tiene debajo", SV(code));
    diag_hint(costing->diagnostics,
              "si es un título, deje en blanco su unidad, su cantidad y su precio");
}

void read_typed_items(Costing *costing) {
    Sections rows = input_rows(costing->keys, "presupuesto"), kept = {0};
    Outline outline = {costing};
    VEC_EACH (i, rows)
        if (index_row(&outline, rows.items[i]))
            VEC_PUSH(costing->arena, kept, rows.items[i]);
    Map warned = {0};
    VEC_EACH (i, kept) {
        typed_item(&outline, kept.items[i]);
        warn_of_priced_parent(&outline, kept.items[i], &warned);
    }
}
