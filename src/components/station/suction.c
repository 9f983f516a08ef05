// A station's suction: its velocity, and its margin against cavitation.
#include "components/station/station.h"

#include "design/pipes/atmosphere.h"
#include "design/unused.h"

const Key NPSH_KEYS[] = {
    {"requerido", KEY_QUANTITY, "NPSH requerido", "NPSH_r", "m", "0 m .. 50 m", .example = "4.42 m",
     .basic = true,
     .help = "El del fabricante; por omisión, el de «curva» en el punto de operación."},
    {"cota_eje", KEY_QUANTITY, "Cota del eje de la bomba", "z_b", "m", "-2000 m .. 7000 m",
     .example = "31.50 m", .applies = "!carga_succion", .basic = true,
     .help = "Cota de la entrada del impulsor."},
    {"carga_succion", KEY_QUANTITY, "Altura del agua sobre el eje de la bomba", "h_z", "m",
     "-10 m .. 500 m", .calculable = true, .example = "2.12 m", .applies = "!cota_eje",
     .help = "En lugar de «cota_eje»; negativa si el agua queda por debajo."},
    {"presion_vapor", KEY_QUANTITY, "Presión de vapor", "h_v", "mca", "0 mca .. 11 mca",
     .calculable = true, .example = "0.24 mca",
     .help = "Por omisión, la del agua a la temperatura del proyecto."},
    {"factor", KEY_QUANTITY, "Factor de seguridad del NPSH", "f_s", "", "1 .. 3",
     .fallback = "1.10", .applies = "requerido or ../curva",
     .help = "El disponible debe llegar al requerido por este factor."},
    {0},
};

FORMULA(SUBMERGENCE) = {
    .title = "Altura del agua sobre el eje de la bomba",
    .equation = "h_z = z_s - z_b",
    .symbols = {{"h_z", "altura del agua sobre el eje", "m"},
                {"z_s", "nivel del agua en la succión", "m"},
                {"z_b", "cota del eje de la bomba", "m"}},
    .source = "diferencia de cotas",
    .example = "z_s = 33.62 m, z_b = 31.50 m: 2.12 m",
    .safe = SAFE_BELOW,
};

FORMULA(WELL_SUBMERGENCE) = {
    .title = "Altura del agua sobre la bomba",
    .equation = "h_z = z_s - (z_t - L_c)",
    .symbols = {{"h_z", "altura del agua sobre la bomba", "m"},
                {"z_s", "nivel del agua en la succión", "m"},
                {"z_t", "cota del terreno", "m"},
                {"L_c", "longitud de la columna", "m"}},
    .source = "diferencia de cotas",
    .example = "z_s = 41 m, z_t = 44.15 m, L_c = 9.15 m: 6 m",
    .safe = SAFE_BELOW,
};

FORMULA(AVAILABLE_NPSH) = {
    .title = "NPSH disponible",
    .equation = "NPSH_d = h_a + h_z - h_v - h_su",
    .symbols = {{"NPSH_d", "carga neta positiva de succión disponible", "m"},
                {"h_a", "presión atmosférica", "m"},
                {"h_z", "altura del agua sobre el eje", "m"},
                {"h_v", "presión de vapor", "m"},
                {"h_su", "pérdida en la succión", "m"}},
    .source = "balance de energía en la succión",
    .example = "h_a = 10.297 m, h_z = 2.12 m, h_v = 0.2388 m, h_su = 0.2203 m: 11.958 m",
    .topic = "cavitacion",
    .safe = SAFE_BELOW,
};

FORMULA(SUCTION_AT_DUTY) = {
    .title = "Pérdida en la succión con el caudal de operación",
    .equation = "h_so = h_su * (Q_o / Q_b)^2",
    .symbols = {{"h_so", "pérdida con el caudal de operación", "m"},
                {"h_su", "pérdida con el caudal de diseño", "m"},
                {"Q_o", "caudal de operación", "l/s"},
                {"Q_b", "caudal de diseño", "l/s"}},
    .source = "la pérdida crece con el cuadrado del caudal",
    .example = "h_su = 0.4 m, Q_o = 15 l/s, Q_b = 10 l/s: 0.9 m",
    .safe = SAFE_ABOVE,
};

FORMULA(NPSH_WITH_MARGIN) = {
    .title = "NPSH requerido, con su margen",
    .equation = "NPSH_m = f_s * NPSH_r",
    .symbols = {{"NPSH_m", "NPSH requerido con su margen", "m"},
                {"f_s", "factor de seguridad", ""},
                {"NPSH_r", "NPSH requerido", "m"}},
    .source = "margen contra la cavitación",
    .example = "f_s = 1.10, NPSH_r = 4.42 m: 4.862 m",
};

static Ref submergence(const Station *station, const Section *keys, bool wanted) {
    const Scope *scope = section_scope(keys);
    const Component *component = station->component;
    Ref level = station->pumps->suction_level;
    if (refuse_both(keys, "cota_eje", "carga_succion") || given(keys, "carga_succion"))
        return input(keys, "carga_succion");
    Ref axis = given(keys, "cota_eje") ? input(keys, "cota_eje")
               : wanted                ? component->inlet_level
                                       : NULL;
    if (axis)
        return apply(scope, "carga_succion", &SUBMERGENCE,
                     level ? level : need(station->keys, "cota_succion"), axis);
    if (wanted && level && station->column_length && component->ground)
        return apply(scope, "carga_succion", &WELL_SUBMERGENCE, level, component->ground,
                     station->column_length);
    return NULL;
}

// A suction of the line's size is counted among the line's losses, so its own is found apart.
static Ref suction_loss(const Station *station, const Scope *scope) {
    if (station->pumps->piping.suction_loss.total)
        return station->pumps->piping.suction_loss.total;
    if (!station->pumps->piping.suction)
        return constant(scope, "perdida_succion", (Label){"Pérdida en la succión", "h_su", "m"},
                        "0 m", "el proyecto no describe una tubería de succión");
    Conduit alone = *station->pumps->piping.suction;
    alone.scope = scope_child(scope, S("succion"), alone.scope->title);
    alone.fittings.scope = alone.scope;
    const Hydraulics *hydraulics = &station->hydraulics;
    const Pipe *pipe =
        pipe_resurfaced(alone.scope, station->pumps->line_pipe,
                        (PipeSpec){hydraulics->design, alone.keys, hydraulics->pipe_keys,
                                   hydraulics->friction.surface});
    return pipe ? conduit_loss(hydraulics, &alone, (Variant){.chosen = true}, pipe).total
                : failed_entry(scope);
}

static Ref altitude(const Station *station) {
    const Section *project = station->component->design->project;
    Ref ground = station->component->ground;
    return given(project, "altitud") || !ground ? need(project, "altitud") : ground;
}

static Ref available_npsh(const Station *station, const Section *keys, Ref height) {
    const Scope *scope = section_scope(keys);
    Ref atmosphere = apply(scope, "presion_atmosferica", &ATMOSPHERE, altitude(station));
    Ref vapour = input(keys, "presion_vapor");
    if (!vapour)
        vapour = apply(scope, "presion_vapor", &VAPOUR_HEAD,
                       input(station->component->design->project, "temperatura"));
    Ref lost = suction_loss(station, scope);
    if (station->pumps->piping.suction && exceeds_design(station->pumps))
        lost = apply(scope, "perdida_en_operacion", &SUCTION_AT_DUTY, lost,
                     station->pumps->operating_flow, station->component->flow);
    return apply(scope, "disponible", &AVAILABLE_NPSH, atmosphere, height, vapour, lost);
}

static void report_unchecked(const Scope *scope, Verdict verdict, Str message) {
    check(scope, (Check){.name = "disponible",
                         .title = S("NPSH disponible"),
                         .verdict = verdict,
                         .message = message});
}

// A pump by itself draws less than all of them, so it has at least the same head available.
static void check_one_pump(const Station *station, const Section *keys, Ref available) {
    const Scope *scope = section_scope(keys);
    Ref least = apply_as(scope, "minimo_una_bomba",
                         (Label){"NPSH requerido con una sola bomba, con su margen"},
                         &NPSH_WITH_MARGIN, REFS(input(keys, "factor"), station->npsh_alone));
    check(scope, (Check){.name = "con_una_bomba",
                         .title = S("NPSH disponible con una sola bomba"),
                         .value = available,
                         .limits.low = least,
                         .soft = true,
                         .advice = "Si una bomba trabaja sola, hay que estrangular su descarga."});
}

static void check_cavitation(const Station *station) {
    const Section *keys = subsection(station->keys, "npsh");
    const Scope *scope = section_scope(keys);
    Ref required = given(keys, "requerido") ? input(keys, "requerido") : station->npsh_at_duty;
    Ref height = submergence(station, keys, required != NULL);
    if (!height) {
        if (required || given(station->keys, "npsh"))
            report_unchecked(scope, VERDICT_NOT_MADE,
                             S("No se verifica la cavitación, porque el proyecto no da la altura "
                               "del agua sobre el eje de la bomba."));
        return;
    }
    Ref available = available_npsh(station, keys, height);
    if (station->npsh_alone)
        check_one_pump(station, keys, available);
    if (required)
        check(scope, (Check){.value = available,
                             .limits.low = apply(scope, "minimo", &NPSH_WITH_MARGIN,
                                                 input(keys, "factor"), required),
                             .advice = "La bomba cavitará: hay que bajarla o acortar la succión."});
    else if (value_of(available) > 0)
        report_unchecked(scope, VERDICT_NOT_MADE,
                         str_format(scope->arena,
                                    "NPSH disponible: %s. Falta compararlo con el que requiera la "
                                    "bomba que se compre.",
                                    show(available)));
    else if (is_known(available))
        report_unchecked(scope, VERDICT_FAIL,
                         str_format(scope->arena,
                                    "NPSH disponible: %s. Ninguna bomba puede aspirar desde esa "
                                    "altura.",
                                    show(available)));
}

void check_suction(const Station *station) {
    Ref velocity = station->pumps->piping.suction_loss.state.velocity;
    Limits limits =
        velocity ? norm_range(station->component->design->norm, "succion.velocidad") : (Limits){0};
    if (limits.low || limits.high)
        check(velocity->scope,
              (Check){.value = velocity, .limits = limits, .title = S("Velocidad en la succión")});
    check_cavitation(station);
}
