// Materials, series of pipe and their sizes.
#include "base/words.h"
#include "design/catalogue/store.h"

#include <math.h>

static const double NOMINAL_TOLERANCE = 0.002;

static const Key MATERIAL_COLUMNS[] = {
    {"material", KEY_TEXT, "Material", .required = true},
    {"nombre", KEY_TEXT, "Nombre", .required = true},
    {"alias", KEY_TEXT, "Otros nombres"},
    {"coeficiente_c", KEY_QUANTITY, "Coeficiente de Hazen-Williams", .unit = "",
     .range = "40 .. 170"},
    {"rugosidad", KEY_QUANTITY, "Rugosidad absoluta", .unit = "mm", .range = "0 mm .. 20 mm"},
    {"modulo_elasticidad", KEY_QUANTITY, "Módulo de elasticidad", .unit = "kgf/cm²",
     .range = "> 0 Pa .."},
    {"fuente", KEY_TEXT, "Fuente"},
    {0},
};

static const Key SERIES_COLUMNS[] = {
    {"serie", KEY_TEXT, "Serie", .required = true},
    {"alias", KEY_TEXT, "Otros nombres"},
    {"familia", KEY_TEXT, "Familia"},
    {"material", KEY_TEXT, "Material", .required = true},
    {"presion", KEY_TEXT, "Presión nominal"},
    {"fuente", KEY_TEXT, "Fuente"},
    {"verificado", KEY_TEXT, "Verificado"},
    {0},
};

static const Key SIZE_COLUMNS[] = {
    {"serie", KEY_TEXT, "Serie", .required = true},
    {"nominal", KEY_TEXT, "Diámetro nominal", .required = true},
    {"exterior", KEY_QUANTITY, "Diámetro exterior", .unit = "mm", .range = "> 0 mm .."},
    {"espesor", KEY_QUANTITY, "Espesor", .unit = "mm", .range = "> 0 mm .."},
    {"interior", KEY_QUANTITY, "Diámetro interior", .unit = "mm", .range = "> 0 mm ..",
     .required = true},
    {0},
};

typedef VEC(const Material *) Materials;
typedef VEC(PipeSeries *) AllSeries;

static const void *load_materials(const Design *design) {
    Materials *all = NEW(design->arena, Materials);
    Sections rows = catalogue_rows(design, "materiales", MATERIAL_COLUMNS);
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        Material *material = NEW(design->arena, Material);
        *material = (Material){.id = peek_text(row, "material"),
                               .name = peek_text(row, "nombre"),
                               .aliases = peek_text(row, "alias"),
                               .source = peek_text(row, "fuente"),
                               .hazen_williams = peek_number(row, "coeficiente_c"),
                               .roughness = peek_number(row, "rugosidad"),
                               .modulus = peek_number(row, "modulo_elasticidad"),
                               .span = input_span(row, "material")};
        VEC_PUSH(design->arena, *all, material);
    }
    return all;
}

const Material *catalogue_material(const Design *design, Str name, Span span) {
    const Materials *all = catalogue_once(design, "materiales", load_materials);
    Strs ids = {0};
    VEC_EACH (i, *all) {
        const Material *material = all->items[i];
        if (answers_to(design->arena, name, material->id, material->aliases) ||
            fold_equal(design->arena, name, material->name))
            return material;
        VEC_PUSH(design->arena, ids, material->id);
    }
    diag_error(design->diagnostics, span, "el material «%.*s» no está en el catálogo", SV(name));
    diag_suggest(design->diagnostics, name, ids);
    return NULL;
}

// These columns are text, so that the unit in which they are written can be kept.
static bool read_cell(const Design *design, const Section *row, const char *column,
                      const char *unit, Quantity *quantity) {
    Units *units = design->ledger->units;
    QuantityRule rule = {.wanted = unit_of(units, unit), .name = str_from(column)};
    Str text = peek_text(row, column);
    return text.size &&
           quantity_read(units, text, rule, quantity, design->diagnostics, input_span(row, column));
}

static PipeSeries *read_series(const Design *design, const Section *row) {
    PipeSeries *series = NEW(design->arena, PipeSeries);
    Quantity rating = {0};
    bool rated = read_cell(design, row, "presion", "mca", &rating);
    *series =
        (PipeSeries){.name = peek_text(row, "serie"),
                     .family = peek_text(row, "familia"),
                     .aliases = peek_text(row, "alias"),
                     .source = peek_text(row, "fuente"),
                     .material = catalogue_material(design, peek_text(row, "material"),
                                                    input_span(row, "material")),
                     .rating = rated ? rating.value : NAN,
                     .rating_unit = rated ? rating.unit : NULL,
                     .verified = fold_equal(design->arena, peek_text(row, "verificado"), S("si")),
                     .span = input_span(row, "serie")};
    return series;
}

static void insert_size(Arena *arena, PipeSeries *series, const PipeSize *size) {
    VEC_PUSH(arena, series->sizes, size);
    size_t place = series->sizes.count - 1;
    for (; place && series->sizes.items[place - 1]->nominal > size->nominal; place--)
        series->sizes.items[place] = series->sizes.items[place - 1];
    series->sizes.items[place] = size;
}

static void read_size(const Design *design, const Section *row, const Map *series_by_name) {
    Str name = peek_text(row, "serie");
    PipeSeries *series = map_get(series_by_name, name);
    Quantity nominal;
    if (!series) {
        diag_error(design->diagnostics, input_span(row, "serie"),
                   "la serie «%.*s» no está en «catalogos/series.csv»", SV(name));
        return;
    }
    if (!read_cell(design, row, "nominal", "mm", &nominal))
        return;
    PipeSize *size = NEW(design->arena, PipeSize);
    *size = (PipeSize){.series = series,
                       .label = nominal_label(design->arena, nominal.value, nominal.unit),
                       .key = nominal_key(design->arena, nominal.value, nominal.unit),
                       .unit = nominal.unit,
                       .nominal = nominal.value,
                       .outside = peek_number(row, "exterior"),
                       .wall = peek_number(row, "espesor"),
                       .bore = peek_number(row, "interior"),
                       .span = input_span(row, "nominal")};
    insert_size(design->arena, series, size);
}

static const void *load_series(const Design *design) {
    AllSeries *all = NEW(design->arena, AllSeries);
    Map by_name = {0};
    Sections rows = catalogue_rows(design, "series", SERIES_COLUMNS);
    VEC_EACH (i, rows) {
        PipeSeries *series = read_series(design, rows.items[i]);
        VEC_PUSH(design->arena, *all, series);
        map_put(design->arena, &by_name, series->name, series);
    }
    Sections sizes = catalogue_rows(design, "tuberias", SIZE_COLUMNS);
    VEC_EACH (i, sizes)
        read_size(design, sizes.items[i], &by_name);
    return all;
}

const PipeSeries *catalogue_series(const Design *design, Str name, Span span) {
    const AllSeries *all = catalogue_once(design, "series", load_series);
    Strs names = {0};
    VEC_EACH (i, *all) {
        const PipeSeries *series = all->items[i];
        if (!series->sizes.count || !series->material)
            continue;
        if (answers_to(design->arena, name, series->name, series->aliases))
            return series;
        VEC_PUSH(design->arena, names, series->name);
    }
    diag_error(design->diagnostics, span, "la serie de tubería «%.*s» no está en el catálogo",
               SV(name));
    if (!diag_suggest(design->diagnostics, name, names))
        diag_hint(design->diagnostics, "las series son %.*s",
                  SV(spanish_list(design->arena, names, "y")));
    return NULL;
}

SeriesList catalogue_family(const Design *design, const PipeSeries *series) {
    const AllSeries *all = catalogue_once(design, "series", load_series);
    SeriesList family = {0};
    VEC_EACH (i, *all) {
        const PipeSeries *other = all->items[i];
        if (other != series && !(other->family.size && str_equal(other->family, series->family)))
            continue;
        VEC_PUSH(design->arena, family, other);
        size_t place = family.count - 1;
        for (; place && family.items[place - 1]->rating > other->rating; place--)
            family.items[place] = family.items[place - 1];
        family.items[place] = other;
    }
    return family;
}

bool same_nominal(double a, double b) {
    return fabs(a - b) <= NOMINAL_TOLERANCE * b;
}

const PipeSize *series_size(const PipeSeries *series, double nominal) {
    VEC_EACH (i, series->sizes)
        if (same_nominal(series->sizes.items[i]->nominal, nominal))
            return series->sizes.items[i];
    return NULL;
}

Str series_sizes_text(Arena *arena, const PipeSeries *series) {
    Strs labels = {0};
    VEC_EACH (i, series->sizes)
        VEC_PUSH(arena, labels, series->sizes.items[i]->label);
    return spanish_list(arena, labels, "y");
}

static bool is_inches(const Unit *unit) {
    return same_nominal(unit->factor, METRES_PER_INCH);
}

Str nominal_key(Arena *arena, double nominal, const Unit *unit) {
    double size = is_inches(unit) ? nominal / METRES_PER_INCH : nominal * 1000;
    return number_fixed(arena, size, decimals_needed(size, 3), (NumberStyle){.ungrouped = true});
}

Str nominal_label(Arena *arena, double nominal, const Unit *unit) {
    if (!is_inches(unit))
        return str_format(arena, "DN %.*s", SV(nominal_key(arena, nominal, unit)));
    long parts = lround(nominal / METRES_PER_INCH * 8), per_inch = 8;
    if (fabs((double)parts - nominal / METRES_PER_INCH * 8) > 1e-6)
        return str_format(arena, "%.*s\"", SV(nominal_key(arena, nominal, unit)));
    for (; parts % 2 == 0 && per_inch > 1; per_inch /= 2)
        parts /= 2;
    if (per_inch == 1)
        return str_format(arena, "%ld\"", parts);
    if (parts < per_inch)
        return str_format(arena, "%ld/%ld\"", parts, per_inch);
    return str_format(arena, "%ld %ld/%ld\"", parts / per_inch, parts % per_inch, per_inch);
}
