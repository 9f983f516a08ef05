#include "design/line/candidates.h"

#include "design/unused.h"

#include <math.h>

static const Key CANDIDATE_KEYS[] = {
    {"diametro", KEY_QUANTITY, "Diámetro nominal", "DN", "mm", "5 mm .. 5 m", .required = true,
     .example = "160 mm", .help = "Diámetro nominal del candidato."},
    {"serie", KEY_TEXT, "Serie de la tubería", .example = "PVC SDR 17",
     .help = "Si no es la de la línea."},
    {"", KEY_INCLUDE, .keys = PIPE_PROPERTY_KEYS},
    {"suma_k", KEY_QUANTITY, "Suma de coeficientes de pérdida", "K", "", "0 .. 10000",
     .example = "3.5", .help = "La de la línea con este diámetro, en lugar de sus accesorios."},
    {0},
};

static const Key PRICED_CANDIDATE_KEYS[] = {
    {"", KEY_INCLUDE, .keys = CANDIDATE_KEYS},
    {"precio", KEY_QUANTITY, "Precio de la tubería instalada", "c", "¤/m", .example = "25.62 USD/m",
     .applies = "!precio_tubo, !costo_tuberia", .basic = true,
     .help = "Precio de un metro de tubería instalada."},
    {"precio_tubo", KEY_QUANTITY, "Precio de un tubo", "c_t", "¤", .example = "45 USD",
     .applies = "!precio, !costo_tuberia",
     .help = "Precio de un tubo entero, si se compra por tubos."},
    {"costo_tuberia", KEY_QUANTITY, "Costo de la tubería", "C_t", "¤", .example = "43530 USD",
     .applies = "!precio, !precio_tubo",
     .help = "Costo de toda la tubería, si se cotizó en conjunto."},
    {"costo_instalacion", KEY_QUANTITY, "Costo de la instalación", "C_i", "¤",
     .example = "20316 USD", .applies = "precio or precio_tubo or costo_tuberia",
     .help = "Mano de obra y demás costos que no van en la tubería."},
    {"costo_bombas", KEY_QUANTITY, "Costo de los equipos de bombeo", "C_b", "¤",
     .example = "25389 USD", .applies = "precio or precio_tubo or costo_tuberia",
     .help = "Costo de todos los equipos cotizados para este diámetro."},
    {"motor", KEY_QUANTITY, "Motor cotizado", "P_m", "HP", "> 0 HP .. 20000 HP",
     .example = "7.5 HP", .help = "Potencia de placa de cada motor cotizado para este diámetro."},
    {0},
};

const Key PRICED_PIPE_KEYS[] = {
    {"", KEY_INCLUDE, .keys = PIPE_KEYS},
    {"candidatos", KEY_TABLE, "Diámetros candidatos", .keys = PRICED_CANDIDATE_KEYS,
     .example = "[{diametro: 3\", precio: 12 USD/m}, {diametro: 4\", precio: 18 USD/m}]",
     .help = "Diámetros que se comparan; con precios, se elige el más barato que cumple."},
    {"largo_tubo", KEY_QUANTITY, "Largo de un tubo", "l", "m", "1 m .. 500 m", .fallback = "6 m",
     .applies = "candidatos", .help = "Para contar los tubos cuando se da «precio_tubo»."},
    {0},
};

const Key GRAVITY_PIPE_KEYS[] = {
    {"", KEY_INCLUDE, .keys = PIPE_KEYS},
    {"candidatos", KEY_TABLE, "Diámetros candidatos", .keys = CANDIDATE_KEYS,
     .example = "[{diametro: 1\"}, {diametro: 2\"}]",
     .help = "Diámetros entre los que se elige; por omisión, todos los de la serie."},
    {"diametro_minimo", KEY_QUANTITY, "Diámetro mínimo", "DN_mín", "mm", "5 mm .. 5 m",
     .fallback = "3/4\"", .applies = "!candidatos, !diametro, !interior",
     .help = "El menor diámetro nominal que se toma de la serie."},
    {0},
};

Ref fixed_size(const Line *line) {
    const Section *keys = line->hydraulics.pipe_keys;
    if (has_own_size(keys))
        return input(keys, given(keys, "diametro") ? "diametro" : "interior");
    warn_unused(keys, "espesor|exterior", "no se dice a qué «diametro» corresponde");
    return NULL;
}

static Candidate candidate_of(const Line *line, const Section *row, double nominal,
                              const Unit *unit, Span span) {
    Arena *arena = line->scope->arena;
    const Hydraulics *hydraulics = &line->hydraulics;
    PipeSpec spec = {hydraulics->design,
                     row,
                     hydraulics->pipe_keys,
                     hydraulics->friction.surface,
                     nominal,
                     unit,
                     span};
    const PipeSeries *series = pipe_series(spec);
    const PipeSize *size = series ? series_size(series, nominal) : NULL;
    if (size) {
        spec.nominal = size->nominal;
        spec.unit = size->unit;
    }
    return (Candidate){spec,
                       {nominal_key(arena, spec.nominal, spec.unit),
                        nominal_label(arena, spec.nominal, spec.unit)}};
}

Candidates listed_candidates(const Line *line) {
    Sections rows = input_rows(line->hydraulics.pipe_keys, "candidatos");
    Candidates all = {0};
    VEC_EACH (i, rows) {
        Quantity size;
        if (!peek_quantity(rows.items[i], "diametro", &size))
            continue;
        Candidate candidate = candidate_of(line, rows.items[i], size.value, size.unit,
                                           input_span(rows.items[i], "diametro"));
        VEC_PUSH(line->scope->arena, all, candidate);
        size_t place = all.count - 1;
        for (; place && all.items[place - 1].spec.nominal > size.value; place--)
            all.items[place] = all.items[place - 1];
        all.items[place] = candidate;
    }
    return all;
}

Candidates series_candidates(const Line *line) {
    const Section *keys = line->hydraulics.pipe_keys;
    Span span = input_span(line->keys, "tuberia");
    const PipeSeries *series =
        pipe_series((PipeSpec){line->hydraulics.design, .shared = keys, .span = span});
    Candidates all = {0};
    if (!series && !given(keys, "serie")) {
        diag_error(line->scope->diagnostics, span,
                   "no hay tamaños entre los que elegir la tubería");
        diag_hint(line->scope->diagnostics, "indique su «serie», su «diametro» o sus «candidatos»");
    }
    for (size_t i = 0; series && i < series->sizes.count; i++)
        VEC_PUSH(line->scope->arena, all,
                 candidate_of(line, NULL, series->sizes.items[i]->nominal,
                              series->sizes.items[i]->unit, span));
    return all;
}

Ref choose_size(const Scope *scope, const Candidate *candidate, const char *rule, Refs operands) {
    Label label = {"Diámetro nominal", "DN", str_cstr(scope->arena, candidate->spec.unit->text)};
    Entry *size = (Entry *)chosen(scope, "diametro", label, candidate->spec.nominal,
                                  candidate->variant.title, rule, operands);
    if (is_known(size) && !size->text.size)
        size->text = nominal_label(scope->arena, size->value, size->unit);
    return size;
}

Candidate candidate_for(const Line *line, Candidates candidates, Ref size) {
    VEC_EACH (i, candidates)
        if (same_nominal(candidates.items[i].spec.nominal, value_of(size)))
            return candidates.items[i];
    Span span = size->span.source ? size->span : input_span(line->keys, "tuberia");
    return candidate_of(line, NULL, value_of(size), size->unit, span);
}

const Pipe *candidate_pipe(const Line *line, const Candidate *candidate) {
    return pipe_create(variant_scope(line->scope, candidate->variant), candidate->spec);
}

double catalogue_velocity(const Line *line, const Candidate *candidate) {
    double bore = series_size(pipe_series(candidate->spec), candidate->spec.nominal)->bore;
    return value_of(line->hydraulics.flow) / (PI * bore * bore / 4);
}
