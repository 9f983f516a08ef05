#include "design/pipes/pipe.h"

#include "base/words.h"

#include <math.h>

// No series has a bore outside these shares of its nominal size.
static const double LEAST_BORE_SHARE = 0.7, MOST_BORE_SHARE = 1.5;
static const double CATALOGUE_BORE_TOLERANCE = 0.1;
static const char DEFAULT_SERIES[] = "PVC SDR 26";

const Key PIPE_PROPERTY_KEYS[] = {
    {"material", KEY_TEXT, "Material", .example = "acero",
     .help = "Material de «catalogos/materiales.csv», si no se da la serie."},
    {"interior", KEY_QUANTITY, "Diámetro interior", "D", "mm", "5 mm .. 5 m", .example = "137.6 mm",
     .help = "Diámetro interior, si no es el del catálogo."},
    {"espesor", KEY_QUANTITY, "Espesor de la pared", "e", "mm", "0.5 mm .. 300 mm",
     .example = "11.2 mm", .help = "Espesor de la pared, si no es el del catálogo."},
    {"exterior", KEY_QUANTITY, "Diámetro exterior", "D_e", "mm", "5 mm .. 6 m", .example = "160 mm",
     .help = "Diámetro exterior, si no es el del catálogo."},
    {"presion_nominal", KEY_QUANTITY, "Presión nominal de la tubería", "PN", "mca",
     "5 mca .. 5000 mca", .example = "250 psi",
     .help = "Presión de trabajo que admite la tubería, si no es la del catálogo."},
    {"coeficiente_c", KEY_QUANTITY, "Coeficiente de Hazen-Williams", "C", "", "40 .. 170",
     .example = "150", .help = "Por omisión, el que la norma o el catálogo dan al material."},
    {"rugosidad", KEY_QUANTITY, "Rugosidad absoluta", "ε", "mm", "> 0 mm .. 20 mm",
     .example = "0.0015 mm", .help = "Para Darcy-Weisbach; por omisión, la del material."},
    {"modulo_elasticidad", KEY_QUANTITY, "Módulo de elasticidad de la tubería", "E", "kgf/cm²",
     "100 MPa .. 300 GPa", .example = "2.75 GPa",
     .help = "Para el golpe de ariete; por omisión, el del material."},
    {0},
};

const Key PIPE_KEYS[] = {
    {"serie", KEY_TEXT, "Serie de la tubería", .example = "PVC SDR 26", .basic = true,
     .help = "Serie de «catalogos/series.csv», que da las medidas y la presión nominal."},
    {"diametro", KEY_QUANTITY, "Diámetro nominal", "DN", "mm", "5 mm .. 5 m", .example = "4\"",
     .basic = true, .help = "Diámetro nominal, como lo designa la serie: «4\"» o «110 mm»."},
    {"", KEY_INCLUDE, .keys = PIPE_PROPERTY_KEYS},
    {0},
};

FORMULA(OUTSIDE_DIAMETER) = {
    .title = "Diámetro exterior",
    .equation = "D_e = D + 2 * e",
    .symbols = {{"D_e", "diámetro exterior", "mm"},
                {"D", "diámetro interior", "mm"},
                {"e", "espesor de la pared", "mm"}},
    .source = "geometría",
    .example = "D = 137.6 mm, e = 11.2 mm: 160.0 mm",
};

FORMULA(INSIDE_DIAMETER) = {
    .title = "Diámetro interior",
    .equation = "D = D_e - 2 * e",
    .symbols = {{"D", "diámetro interior", "mm"},
                {"D_e", "diámetro exterior", "mm"},
                {"e", "espesor de la pared", "mm"}},
    .source = "geometría",
    .example = "D_e = 160 mm, e = 11.2 mm: 137.6 mm",
};

const Scope *variant_scope(Scope *base, Variant variant) {
    if (!variant.chosen)
        return scope_keyed(base, variant.key, variant.title);
    if (variant.key.size)
        base->chosen_key = scope_keyed(base, variant.key, variant.title)->key;
    return base;
}

static bool says(const Section *section, const char *key) {
    return section && given(section, key);
}

// A part that names its own series or material takes nothing from the line's pipe.
static bool stands_alone(const Section *own) {
    return says(own, "serie") || says(own, "material");
}

const PipeSeries *pipe_series(PipeSpec spec) {
    const Section *from = stands_alone(spec.own) ? spec.own : spec.shared;
    if (says(from, "serie"))
        return catalogue_series(spec.design, peek_text(from, "serie"), input_span(from, "serie"));
    if (says(from, "material") || says(from, "interior") || says(from, "exterior"))
        return NULL;
    return catalogue_series(spec.design, str_from(DEFAULT_SERIES), spec.span);
}

static const Material *material_of(PipeSpec spec, const PipeSeries *series) {
    const Section *from = stands_alone(spec.own) ? spec.own : spec.shared;
    if (says(from, "material"))
        return catalogue_material(spec.design, peek_text(from, "material"),
                                  input_span(from, "material"));
    return series ? series->material : catalogue_material(spec.design, S("pvc"), spec.span);
}

// A copy of `original` as `name`, unless that is its id already.
static Ref enter(const Scope *scope, const char *name, Label label, Ref original) {
    if (!original || str_equal(original->id, scope_id(scope, str_from(name))))
        return original;
    return same_as(scope, name, label, original);
}

static Ref typed_property(const Pipe *pipe, const char *key) {
    if (says(pipe->own, key))
        return input(pipe->own, key);
    return !stands_alone(pipe->own) && says(pipe->shared, key) ? input(pipe->shared, key) : NULL;
}

// The line's own measures hold only for the size that they were typed beside.
static Ref typed_measure(const Pipe *pipe, const char *key, double nominal) {
    if (says(pipe->own, key))
        return input(pipe->own, key);
    const char *size = says(pipe->shared, "diametro") ? "diametro" : "interior";
    bool same = says(pipe->shared, size) && same_nominal(peek_number(pipe->shared, size), nominal);
    return same ? typed_property(pipe, key) : NULL;
}

static Ref material_property(const Pipe *pipe, const char *name, Label label, double value) {
    Ref known = scope_find(pipe->scope, name), typed = typed_property(pipe, name);
    if (known)
        return known;
    if (typed)
        return enter(pipe->scope, name, (Label){label.label, label.symbol}, typed);
    return catalogue_entry(pipe->scope, name, label, value, pipe->material->source,
                           pipe->material->span, false);
}

Ref pipe_modulus(const Pipe *pipe) {
    return material_property(pipe, "modulo_elasticidad",
                             (Label){"Módulo de elasticidad de la tubería", "E", "kgf/cm²"},
                             pipe->material->modulus);
}

static double modulus_value(const Pipe *pipe) {
    const Section *from =
        says(pipe->own, "modulo_elasticidad") || stands_alone(pipe->own) ? pipe->own : pipe->shared;
    return says(from, "modulo_elasticidad") ? peek_number(from, "modulo_elasticidad")
                                            : pipe->material->modulus;
}

Ref pipe_roughness(const Pipe *pipe) {
    return material_property(pipe, "rugosidad", (Label){"Rugosidad absoluta", "ε", "mm"},
                             pipe->material->roughness);
}

static Ref hazen_williams(const Pipe *pipe, const Norm *norm) {
    static const Label LABEL = {"Coeficiente de Hazen-Williams", "C", ""};
    Ref by_norm = typed_property(pipe, "coeficiente_c")
                      ? NULL
                      : norm_case(norm, "tuberia.coeficiente_c", pipe->material->id);
    if (by_norm)
        return same_as(pipe->scope, "coeficiente_c", LABEL, by_norm);
    return material_property(pipe, "coeficiente_c", LABEL, pipe->material->hazen_williams);
}

static bool give_surface(Pipe *pipe, PipeSpec spec) {
    bool rough = spec.surface == SURFACE_ROUGHNESS;
    pipe->roughness = rough ? pipe_roughness(pipe) : NULL;
    pipe->hazen_williams = rough ? NULL : hazen_williams(pipe, spec.design->norm);
    if (!pipe->roughness && !pipe->hazen_williams)
        diag_error(spec.design->diagnostics, spec.span,
                   "falta «%s»: el catálogo no lo da para el material «%.*s»",
                   rough ? "rugosidad" : "coeficiente_c", SV(pipe->material->id));
    return pipe->roughness || pipe->hazen_williams;
}

static Ref measure(const Pipe *pipe, const char *name, Label label, Ref typed, double listed,
                   const PipeSize *size) {
    if (typed || !size)
        return enter(pipe->scope, name, label, typed);
    Str source = str_format(pipe->scope->arena, "catálogo: %.*s", SV(size->series->name));
    if (decimals_needed(listed * MILLIMETRES_PER_METRE, 4) > 2) // a size in inches
        label.decimals = DECIMALS(2);
    return catalogue_entry(pipe->scope, name, label, listed, source, size->span,
                           size->series->verified);
}

static void give_measures(Pipe *pipe, double nominal, const PipeSize *size) {
    static const Label BORE = {"Diámetro interior", "D", "mm"},
                       WALL = {"Espesor de la pared", "e", "mm"},
                       OUTSIDE = {"Diámetro exterior", "D_e", "mm"};
    const Scope *scope = pipe->scope;
    Ref bore = typed_measure(pipe, "interior", nominal);
    Ref wall = typed_measure(pipe, "espesor", nominal);
    Ref outside = typed_measure(pipe, "exterior", nominal);
    pipe->wall = measure(pipe, "espesor", WALL, wall, size ? size->wall : NAN, size);
    pipe->outside =
        measure(pipe, "diametro_exterior", OUTSIDE, outside, size ? size->outside : NAN, size);
    if (!bore && (wall || outside) && pipe->wall && pipe->outside)
        pipe->bore = apply(scope, "diametro_interior", &INSIDE_DIAMETER, pipe->outside, pipe->wall);
    else
        pipe->bore = measure(pipe, "diametro_interior", BORE, bore, size ? size->bore : NAN, size);
    if (!pipe->outside && pipe->bore)
        pipe->outside = pipe->wall ? apply(scope, "diametro_exterior", &OUTSIDE_DIAMETER,
                                           pipe->bore, pipe->wall)
                                   : same_as(scope, "diametro_exterior", OUTSIDE, pipe->bore);
}

static Ref rating_of(const Pipe *pipe) {
    Label label = {"Presión nominal de la tubería", "PN"};
    Ref typed = typed_property(pipe, "presion_nominal");
    if (typed || !pipe->series || !pipe->series->rating_unit)
        return enter(pipe->scope, "presion_nominal", label, typed);
    Entry entry = {.label = str_from(label.label),
                   .symbol = str_from(label.symbol),
                   .value = pipe->series->rating,
                   .unit = pipe->series->rating_unit,
                   .verified = pipe->series->verified,
                   .origin = ORIGIN_CATALOGUE,
                   .span = pipe->series->span,
                   .source =
                       str_format(pipe->scope->arena, "catálogo: %.*s", SV(pipe->series_name))};
    return ledger_add(pipe->scope, S("presion_nominal"), entry);
}

static void report_no_bore(const Pipe *pipe, PipeSpec spec) {
    Diagnostics *diagnostics = spec.design->diagnostics;
    if (pipe->series) {
        diag_error(diagnostics, spec.span, "la serie «%.*s» no tiene el diámetro %.*s",
                   SV(pipe->series->name), SV(pipe->label));
        diag_hint(diagnostics, "tiene %.*s; para otro tamaño, dé su «interior» y su «espesor»",
                  SV(series_sizes_text(spec.design->arena, pipe->series)));
    } else {
        diag_error(diagnostics, spec.span,
                   "no se conoce el diámetro interior de la tubería de %.*s", SV(pipe->label));
        diag_hint(diagnostics, "indique su «serie», o su «interior» junto a ese diámetro");
    }
}

// A bore left over from another size would otherwise go through unnoticed.
static bool bore_is_plausible(const Pipe *pipe, PipeSpec spec, const PipeSize *size) {
    double bore = value_of(pipe->bore);
    if (bore < LEAST_BORE_SHARE * spec.nominal || bore > MOST_BORE_SHARE * spec.nominal) {
        diag_error(spec.design->diagnostics, spec.span,
                   "un diámetro interior de %s no corresponde a una tubería de %.*s",
                   show(pipe->bore), SV(pipe->label));
        diag_hint(spec.design->diagnostics, "corrija «interior», o quítelo y use el de la serie");
        return false;
    }
    if (size && fabs(bore / size->bore - 1) > CATALOGUE_BORE_TOLERANCE)
        diag_warning(spec.design->diagnostics, spec.span,
                     "el diámetro interior, %s, se aparta más del 10 %% del que la serie «%.*s» "
                     "tiene en %.*s",
                     show(pipe->bore), SV(pipe->series_name), SV(pipe->label));
    return true;
}

static Ref note_once(const Scope *scope, const char *name, const char *label, Str text,
                     bool assumed) {
    Ref known = scope_find(scope, name);
    if (known)
        return known;
    return ledger_add(scope, str_from(name),
                      (Entry){.label = str_from(label),
                              .text = text,
                              .is_text = true,
                              .assumed = assumed,
                              .origin = assumed ? ORIGIN_DEFAULT : ORIGIN_CHOICE});
}

static void name_pipe(Pipe *pipe, PipeSpec spec, const PipeSize *size) {
    Arena *arena = spec.design->arena;
    const Unit *unit = size ? size->unit : spec.unit;
    pipe->label = nominal_label(arena, size ? size->nominal : spec.nominal, unit);
    pipe->key = nominal_key(arena, size ? size->nominal : spec.nominal, unit);
    pipe->series_name = pipe->series ? pipe->series->name : pipe->material->name;
    pipe->nominal = ledger_add(pipe->scope, S("diametro_nominal"),
                               (Entry){.label = S("Diámetro nominal"),
                                       .symbol = S("DN"),
                                       .value = spec.nominal,
                                       .unit = unit,
                                       .text = pipe->label,
                                       .discrete = true,
                                       .origin = ORIGIN_CHOICE,
                                       .source = S("designación comercial")});
    bool assumed = !stands_alone(spec.own) && !stands_alone(spec.shared);
    pipe->series_entry = note_once(pipe->scope, "serie", "Serie de la tubería", pipe->series_name,
                                   assumed && !pipe->scope->key.size);
    note_once(pipe->scope, "material", "Material de la tubería", pipe->material->id, false);
}

static bool keeps_its_size(const Pipe *pipe, PipeSpec spec) {
    if (!is_known(pipe->nominal) || same_nominal(value_of(pipe->nominal), spec.nominal))
        return true;
    diag_error(spec.design->diagnostics, pipe->nominal->span,
               "«%.*s» solo nombra a la tubería, y fijarlo no la cambia", SV(pipe->nominal->id));
    diag_hint(spec.design->diagnostics, "fije «%.*s.diametro»", SV(pipe->scope->prefix));
    return false;
}

const Pipe *pipe_create(const Scope *scope, PipeSpec spec) {
    Pipe *pipe = NEW(scope->arena, Pipe);
    *pipe = (Pipe){.series = pipe_series(spec), .own = spec.own, .shared = spec.shared};
    pipe->scope = scope;
    if (!pipe->series && says(stands_alone(spec.own) ? spec.own : spec.shared, "serie"))
        return NULL;
    pipe->material = material_of(spec, pipe->series);
    if (!pipe->material)
        return NULL;
    const PipeSize *size = pipe->series ? series_size(pipe->series, spec.nominal) : NULL;
    name_pipe(pipe, spec, size);
    give_measures(pipe, spec.nominal, size);
    if (!pipe->bore) {
        report_no_bore(pipe, spec);
        return NULL;
    }
    pipe->rating = rating_of(pipe);
    bool sound = keeps_its_size(pipe, spec) && bore_is_plausible(pipe, spec, size);
    return sound && give_surface(pipe, spec) && is_known(pipe->bore) ? pipe : NULL;
}

const Pipe *pipe_resurfaced(const Scope *scope, const Pipe *pipe, PipeSpec spec) {
    if (!stands_alone(spec.own) && !says(spec.own, "coeficiente_c") && !says(spec.own, "rugosidad"))
        return pipe;
    Pipe *other = arena_copy(scope->arena, pipe, 1, sizeof *pipe);
    other->scope = scope;
    other->own = spec.own;
    if (stands_alone(spec.own))
        other->material = material_of(spec, pipe_series(spec));
    return other->material && give_surface(other, spec) ? other : NULL;
}

Str pipe_title(const Pipe *pipe) {
    Arena *arena = pipe->scope->arena;
    return str_format(arena, "%.*s, %.*s", SV(upper_first(arena, pipe->series_name)),
                      SV(pipe->label));
}

double usual_wave_speed(const Pipe *pipe) {
    static const double WATER_MODULUS = 22000 * 98066.5; // 22,000 kgf/cm²
    return 1 / sqrt(WATER_DENSITY *
                    (1 / WATER_MODULUS +
                     value_of(pipe->bore) / (value_of(pipe->wall) * modulus_value(pipe))));
}
