#include "design/pipes/fittings.h"

#include "base/words.h"

#include <math.h>

static const Key COLUMNS[] = {
    {"accesorio", KEY_TEXT, "Accesorio", .required = true, .example = "codo 45",
     .help = "Un nombre de «catalogos/accesorios.csv», u otro si se da su pérdida."},
    {"cantidad", KEY_WHOLE, "Cantidad", "n", .range = "0 .. 100000", .fallback = "1", .basic = true,
     .help = "Número de piezas iguales."},
    {"k", KEY_QUANTITY, "Coeficiente de pérdida", "k", "", "0 .. 1000", .example = "0.45",
     .applies = "!le_d, !longitud_equivalente",
     .help = "Pérdida de una pieza, en cargas de velocidad."},
    {"le_d", KEY_QUANTITY, "Longitud equivalente en diámetros", "n_D", "", "0 .. 5000",
     .example = "100", .applies = "!k, !longitud_equivalente",
     .help = "Pérdida de una pieza, en diámetros de tubería (Le/D)."},
    {"longitud_equivalente", KEY_QUANTITY, "Longitud equivalente", "l_e", "m", "0 m .. 1000 m",
     .example = "1.68 m", .applies = "!k, !le_d",
     .help = "Pérdida de una pieza, en metros de tubería."},
    {0},
};

const Key FITTING_KEYS[] = {
    {"accesorios", KEY_TABLE, "Accesorios", .keys = COLUMNS, .numbered = true,
     .example = "{codo 45: 4, válvula de compuerta: 1}", .basic = true,
     .help = "Codos, válvulas y demás piezas que causan pérdidas locales."},
    {"suma_k", KEY_QUANTITY, "Suma de coeficientes de pérdida", "K", "", "0 .. 10000",
     .calculable = true, .example = "3.5", .help = "La suma de los k, si no se dan uno por uno."},
    {"longitud_equivalente", KEY_QUANTITY, "Longitud equivalente de los accesorios", "L_e", "m",
     "0 m .. 100 km", .calculable = true, .example = "16.9 m",
     .help = "La suma de las longitudes equivalentes, si no se dan una por una."},
    {0},
};

// The column that gives each method's figure, in the order of FittingMethod.
static const char *const FIGURES[] = {"k", "le_d", "longitud_equivalente"};

FORMULA(ROUGH_FACTOR) = {
    .title = "Factor de fricción en turbulencia completa",
    .equation = "f_T = 0.25 / log(ε / (3.7 * D))^2",
    .symbols = {{"f_T", "factor de fricción en turbulencia completa", ""},
                {"ε", "rugosidad absoluta", "mm"},
                {"D", "diámetro interior", "mm"}},
    .source = "von Kármán",
    .example = "ε = 0.15 mm, D = 52.5 mm: 0.0258",
    .decimals = DECIMALS(4),
};

FORMULA(K_FROM_RATIO) = {
    .title = "Coeficiente de pérdida",
    .equation = "k = n_D * f_T",
    .symbols = {{"k", "coeficiente de pérdida", ""},
                {"n_D", "longitud equivalente en diámetros, Le/D", ""},
                {"f_T", "factor de fricción en turbulencia completa", ""}},
    .source = "método de Crane",
    .example = "n_D = 100, f_T = 0.0258: 2.58",
};

FORMULA(ALL_PIECES) = {
    .title = "Pérdida de las piezas iguales",
    .equation = "x_n = n * x",
    .symbols = {{"x_n", "valor de todas las piezas iguales"},
                {"x", "valor de una pieza"},
                {"n", "número de piezas", ""}},
    .source = "suma de piezas iguales",
    .example = "x = 1.68 m, n = 4: 6.72 m",
};

static bool is_listed_by(const Design *design, const Fitting *fitting, FittingMethod method) {
    switch (method) {
    case FITTINGS_BY_K:
        return !isnan(fitting->k);
    case FITTINGS_BY_RATIO:
        return !isnan(fitting->length_ratio);
    case FITTINGS_BY_LENGTH:
        break;
    }
    return !isnan(catalogue_equivalent_length(design, fitting, 1));
}

static void report_unknown(const Design *design, const Section *row) {
    Str name = peek_text(row, "accesorio");
    Strs names = catalogue_fitting_names(design);
    diag_error(design->diagnostics, input_span(row, "accesorio"),
               "el catálogo no da la pérdida del accesorio «%.*s»", SV(name));
    if (!diag_suggest(design->diagnostics, name, names))
        diag_hint(design->diagnostics, "dé su «k», o use uno de estos: %.*s",
                  SV(spanish_list(design->arena, names, "o")));
}

// A fitting that the catalogue lacks under the line's method is counted by its k.
static bool choose_method(const Design *design, const Friction *friction, FittingRow *item) {
    int typed = 0;
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++)
        if (given(item->row, FIGURES[i])) {
            item->method = (FittingMethod)i;
            typed++;
        }
    if (typed > 1)
        diag_error(design->diagnostics, input_span(item->row, NULL),
                   "dé solo uno de «k», «le_d» y «longitud_equivalente» para cada accesorio");
    if (typed)
        return typed == 1;
    item->method = (FittingMethod)input_choice(friction->keys, "accesorios");
    if (item->listed && !is_listed_by(design, item->listed, item->method))
        item->method = FITTINGS_BY_K;
    if (item->listed && is_listed_by(design, item->listed, item->method))
        return true;
    report_unknown(design, item->row);
    return false;
}

static Ref unit_figure(const Fittings *fittings, const FittingRow *item, const Scope *scope,
                       const Pipe *pipe) {
    const char *name = FIGURES[item->method];
    if (given(item->row, name))
        return input(item->row, name);
    Label label = {COLUMNS[2 + item->method].label, COLUMNS[2 + item->method].symbol,
                   COLUMNS[2 + item->method].unit};
    double value = item->method == FITTINGS_BY_K ? item->listed->k : item->listed->length_ratio;
    if (pipe && item->method == FITTINGS_BY_LENGTH)
        value =
            catalogue_equivalent_length(fittings->design, item->listed, value_of(pipe->nominal));
    return catalogue_entry(scope, name, label, value, S("catálogo de accesorios"),
                           item->listed->span, false);
}

static Ref rough_factor(const Scope *scope, const Pipe *pipe) {
    return apply_once(scope, "factor_turbulento", &ROUGH_FACTOR, pipe_roughness(pipe), pipe->bore);
}

static Table *pieces_table(const Scope *scope) {
    static const ColumnSpec SPECS[] = {{"accesorio", "Accesorio"},
                                       {"cantidad", "Cantidad", "", DECIMALS(0)},
                                       {"le_d", "Le/D", "", DECIMALS(0)},
                                       {"k", "k", "", DECIMALS(2)},
                                       {"k_total", "Cantidad × k", "", DECIMALS(2)},
                                       {"longitud", "Longitud equivalente", "m", DECIMALS(2)},
                                       {"longitud_total", "Longitud total", "m", DECIMALS(2)},
                                       {0}};
    Str title =
        str_format(scope->arena, "Accesorios: %.*s", SV(lower_first(scope->arena, scope->title)));
    return table_create(scope, "piezas", title.data, SPECS);
}

static void put_row(Table *table, Str name, Refs cells) {
    table_row(table, NULL);
    put_text(table, name);
    VEC_EACH (i, cells)
        put_entry(table, cells.items[i]);
}

// What all the pieces of one row add. `table` may be NULL.
static Ref count_row(const Fittings *fittings, size_t index, const Scope *parent, const Pipe *pipe,
                     Table *table) {
    const FittingRow *item = &fittings->rows.items[index];
    const Scope *scope = scope_keyed(scope_child(parent, S("accesorios"), S("Accesorios")),
                                     section_scope(item->row)->key, item->name);
    Ref count = input(item->row, "cantidad"), each = unit_figure(fittings, item, scope, pipe);
    Ref ratio = item->method == FITTINGS_BY_RATIO ? each : NULL;
    if (pipe && ratio)
        each = apply(scope, "k", &K_FROM_RATIO, ratio, rough_factor(parent, pipe));
    bool by_length = item->method == FITTINGS_BY_LENGTH;
    Label label = by_length ? (Label){"Longitud equivalente de las piezas", "l_e"}
                            : (Label){"Coeficiente de pérdida de las piezas", "k"};
    Ref total = apply_as(scope, by_length ? "longitud_total" : "k_total", label, &ALL_PIECES,
                         REFS(each, count));
    if (table)
        put_row(table, item->name,
                by_length ? REFS(count, NULL, NULL, NULL, each, total)
                          : REFS(count, ratio, each, total));
    return total;
}

static Ref add_up(const Fittings *fittings, const Scope *scope, const Key *key, Refs terms) {
    if (!given(fittings->keys, key->name))
        return terms.count ? aggregate(scope, key->name,
                                       (Label){key->label, key->symbol, key->unit, DECIMALS(2),
                                               .safe = SAFE_ABOVE},
                                       FN_SUM, terms)
                           : NULL;
    if (terms.count) {
        diag_error(scope->diagnostics, input_span(fittings->keys, key->name),
                   "«%s» y «accesorios» dan las mismas pérdidas", key->name);
        diag_hint(scope->diagnostics, "deje solo la lista, o solo la suma");
    }
    return input(fittings->keys, key->name);
}

// `pipe` is NULL only when no fitting depends on its size.
static FittingSums count_all(const Fittings *fittings, const Scope *scope, const Pipe *pipe,
                             bool tabulate) {
    Table *table = tabulate && fittings->rows.count ? pieces_table(scope) : NULL;
    Refs coefficients = {0}, lengths = {0};
    VEC_EACH (i, fittings->rows) {
        Ref total = count_row(fittings, i, scope, pipe, table);
        Refs *terms =
            fittings->rows.items[i].method == FITTINGS_BY_LENGTH ? &lengths : &coefficients;
        VEC_PUSH(scope->arena, *terms, total);
    }
    FittingSums sums = {0};
    sums.sum_k = add_up(fittings, scope, &FITTING_KEYS[1], coefficients);
    sums.equivalent_length = add_up(fittings, scope, &FITTING_KEYS[2], lengths);
    if (table) {
        put_row(table, S("Total"),
                REFS(NULL, NULL, NULL, sums.sum_k, NULL, sums.equivalent_length));
        VEC_LAST(table->rows).style = ROW_TOTAL;
    }
    return sums;
}

Fittings fittings_read(const Design *design, const Section *keys, Scope *scope,
                       const Friction *friction) {
    Fittings fittings = {design, keys, scope};
    Sections rows = input_rows(keys, "accesorios");
    VEC_EACH (i, rows) {
        Str typed = peek_text(rows.items[i], "accesorio");
        FittingRow item = {rows.items[i], catalogue_fitting(design, typed)};
        item.name = item.listed ? item.listed->name : upper_first(design->arena, typed);
        if (!choose_method(design, friction, &item))
            continue;
        fittings.by_size |=
            item.method == FITTINGS_BY_RATIO ||
            (item.method == FITTINGS_BY_LENGTH && !given(item.row, FIGURES[item.method]));
        VEC_PUSH(design->arena, fittings.rows, item);
    }
    if (!fittings.by_size)
        fittings.fixed = count_all(&fittings, scope, NULL, true);
    return fittings;
}

FittingSums fittings_sum(const Fittings *fittings, Variant variant, const Pipe *pipe) {
    if (!fittings->by_size)
        return fittings->fixed;
    return count_all(fittings, variant_scope(fittings->scope, variant), pipe, variant.chosen);
}
