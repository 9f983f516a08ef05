// Filters on tables and lists.
#include "base/words.h"
#include "template/expansion/spelling.h"
#include "template/filters/filters.h"

enum { ORDINARY_ROWS = ROW_TOTAL + 1 };

static const Datum MISSING = {DATUM_MISSING};

static Datum some_of(const FilterCall *call, Data items) {
    if (call->subject.kind == DATUM_MISSING)
        return call->subject;
    const Table *table = call->subject.table;
    if (call->subject.entry)
        table = ledger_table(call->names->ledger, call->subject.id);
    return datum_list(call->names, items, table);
}

// «tuberia.serie» goes through members, as it would in a tag.
static Datum field_of(const FilterCall *call, Datum item, Str path) {
    while (path.size > 0)
        item = member_of(call->expansion, item, str_cut(&path, '.'), argument(call, 0)->span);
    return item;
}

static Datum in_words(const FilterCall *call) {
    Strs words = {0};
    VEC_EACH (i, call->items) {
        Str word;
        if (datum_print(call->names, call->items.items[i], &word) && word.size > 0)
            VEC_PUSH(call->arena, words, word);
    }
    Str conjunction = argument_count(call) ? argument_text(call, 0) : S("y");
    Str list = spanish_list(call->arena, words, str_cstr(call->arena, conjunction));
    return call->subject.kind == DATUM_MISSING ? call->subject : datum_text(list);
}

static Datum column(const FilterCall *call) {
    Str name = argument_text(call, 0);
    Data cells = {0};
    VEC_EACH (i, call->items) {
        Datum cell = field_of(call, call->items.items[i], name);
        if (datum_exists(cell) && (cell.kind != DATUM_TEXT || cell.text.size > 0))
            VEC_PUSH(call->arena, cells, cell);
    }
    return call->subject.kind == DATUM_MISSING ? call->subject
                                               : datum_list(call->names, cells, NULL);
}

static bool is_among(Names *names, Datum datum, Data options) {
    VEC_EACH (i, options)
        if (datum_compare(names, datum, options.items[i]) == ORDER_EQUAL)
            return true;
    return false;
}

static Datum where(const FilterCall *call) {
    Str name = argument_text(call, 0);
    Data wanted = {0}, kept = {0};
    for (size_t i = 1; i < argument_count(call); i++) {
        Datum value = require(call->expansion, argument(call, i));
        VEC_PUSH(call->arena, wanted, value);
    }
    VEC_EACH (i, call->items) {
        Datum cell = field_of(call, call->items.items[i], name);
        bool matches = wanted.count ? is_among(call->names, cell, wanted) : datum_holds(cell);
        if (matches == (bool)call->variant)
            VEC_PUSH(call->arena, kept, call->items.items[i]);
    }
    return some_of(call, kept);
}

static Datum of_style(const FilterCall *call) {
    Data kept = {0};
    VEC_EACH (i, call->items) {
        Datum item = call->items.items[i];
        RowStyle style = item.kind == DATUM_ROW ? item.row->style : ROW_PLAIN;
        bool ordinary = style != ROW_HEADING && style != ROW_TOTAL;
        if (call->variant == ORDINARY_ROWS ? ordinary : style == (RowStyle)call->variant)
            VEC_PUSH(call->arena, kept, item);
    }
    return some_of(call, kept);
}

static Datum count(const FilterCall *call) {
    return datum_count(call->names, call->items.count);
}

static Datum first(const FilterCall *call) {
    return call->items.count ? call->items.items[0] : MISSING;
}

static Datum last(const FilterCall *call) {
    return call->items.count ? VEC_LAST(call->items) : MISSING;
}

static Datum first_few(const FilterCall *call) {
    Datum most = require(call->expansion, argument(call, 0));
    if (most.kind != DATUM_NUMBER || most.value < 0) {
        report_unusable(call->expansion, argument(call, 0), most, "un número positivo");
        return (Datum){DATUM_FAULT};
    }
    Data kept = call->items;
    if (most.value < (double)kept.count)
        kept.count = (size_t)most.value;
    return some_of(call, kept);
}

static Datum distinct(const FilterCall *call) {
    Str name = argument_count(call) ? argument_text(call, 0) : S("");
    Map seen = {0};
    Data kept = {0};
    VEC_EACH (i, call->items) {
        Str text;
        datum_print(call->names, field_of(call, call->items.items[i], name), &text);
        if (map_get(&seen, text))
            continue;
        map_put(call->arena, &seen, text, call);
        VEC_PUSH(call->arena, kept, call->items.items[i]);
    }
    return some_of(call, kept);
}

static Datum extreme(const FilterCall *call) {
    Str name = argument_text(call, 0);
    Datum best = MISSING, best_value = MISSING;
    VEC_EACH (i, call->items) {
        Datum value = field_of(call, call->items.items[i], name);
        if (value.kind != DATUM_NUMBER)
            continue;
        if (!datum_exists(best) ||
            datum_compare(call->names, value, best_value) == (DatumOrder)call->variant) {
            best = call->items.items[i];
            best_value = value;
        }
    }
    return best;
}

static Datum files_in(const FilterCall *call) {
    return datum_texts(call->names, files_list(call->expansion->files, call->text, ".md"));
}

const Filter LIST_FILTERS[] = {
    {"lista", in_words, TAKES_LIST, .most = 1, .usage = "sistema | columna: \"nombre\" | lista",
     .help = "Los elementos en una frase: «a, b y c». Con «lista: \"o\"», «a, b o c»."},
    {"columna", column, TAKES_LIST, .least = 1, .most = 1, .usage = "sistema | columna: \"nombre\"",
     .help = "Las celdas de una columna, o el valor de ese nombre de cada fila."},
    {"donde", where, TAKES_LIST, true, 1, SIZE_MAX, .usage = "sistema | donde: \"tipo\", \"pozo\"",
     .help = "Las filas que tienen alguno de esos valores; sin valores, las que tienen algo."},
    {"salvo", where, TAKES_LIST, false, 1, SIZE_MAX, .usage = "sistema | salvo: \"tipo\", \"pozo\"",
     .help = "Las filas que «donde» dejaría fuera."},
    {"elegidas", of_style, TAKES_LIST, ROW_CHOSEN, .usage = "c.alternativas | elegidas",
     .help = "Las filas de la alternativa elegida."},
    {"marcadas", of_style, TAKES_LIST, ROW_FLAGGED, .usage = "c.nudos | marcadas",
     .help = "Las filas señaladas por estar fuera de un límite."},
    {"totales", of_style, TAKES_LIST, ROW_TOTAL, .usage = "cuadro | totales",
     .help = "Las filas de totales."},
    {"encabezados", of_style, TAKES_LIST, ROW_HEADING, .usage = "cuadro | encabezados",
     .help = "Las filas que encabezan un grupo."},
    {"corrientes", of_style, TAKES_LIST, ORDINARY_ROWS, .usage = "cuadro | corrientes",
     .help = "Las filas que no son encabezados ni totales."},
    {"cantidad", count, TAKES_LIST, .usage = "sistema | cantidad",
     .help = "Cuántos elementos hay; cero si el cuadro no existe."},
    {"primero", first, TAKES_LIST, .usage = "sistema | primero", .help = "El primer elemento."},
    {"ultimo", last, TAKES_LIST, .usage = "sistema | ultimo", .help = "El último elemento."},
    {"primeros", first_few, TAKES_LIST, .least = 1, .most = 1, .usage = "supuestos | primeros: 5",
     .help = "A lo sumo esa cantidad de elementos, desde el principio."},
    {"unicos", distinct, TAKES_LIST, .most = 1, .usage = "sistema | unicos: \"tipo\"",
     .help = "Sin elementos repetidos; con una columna, la primera fila de cada valor."},
    {"mayor", extreme, TAKES_LIST, ORDER_MORE, 1, 1, .usage = "c.nudos | mayor: \"presion\"",
     .help = "La fila con el mayor valor en esa columna."},
    {"menor", extreme, TAKES_LIST, ORDER_LESS, 1, 1, .usage = "c.nudos | menor: \"presion\"",
     .help = "La fila con el menor valor en esa columna."},
    {"archivos", files_in, TAKES_TEXT, .usage = "\"capitulos\" | archivos",
     .help = "Los nombres, sin «.md» y en orden, de los archivos Markdown de una carpeta."},
    {0},
};
