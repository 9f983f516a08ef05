// [OPTIONS] and [TIMES].
#include "base/constants.h"
#include "design/inp/reader.h"

#include <stddef.h>

// EPANET's own factors, rounded as it has them.
#define PSI_PER_FOOT 0.4333
#define KPA_PER_PSI 6.895
#define BAR_PER_PSI 0.068948
// A viscosity under this is not relative to water's, but in ft²/s or m²/s.
#define LEAST_RELATIVE_VISCOSITY 1e-3
#define LEAST_PRESSURE_RANGE 0.1

enum { FLOW_GPM = 1, FIRST_METRIC_FLOW = 5 };
static const char *const FLOW_UNITS[] = {"CFS", "GPM", "MGD", "IMGD", "AFD", "LPS|SI",
                                         "LPM", "MLD", "CMH", "CMD",  "CMS", NULL};
static const double FLOW_UNITS_PER_CFS[] = {1,      448.831, 0.64632, 0.5382, 1.9837,  28.317,
                                            1699.0, 2.4466,  101.94,  2446.6, 0.028317};

enum { PRESSURE_PSI, PRESSURE_KPA, PRESSURE_BAR, PRESSURE_METRES, PRESSURE_FEET };
static const char *const PRESSURE_UNITS[] = {"PSI", "KPA", "BAR", "METERS|METROS", "FEET", NULL};

static void read_flow_unit(InpReader *reader) {
    int unit = inp_choice(reader, 1, FLOW_UNITS, "la unidad de caudal");
    reader->options.flow_unit = unit == NET_NONE ? FLOW_GPM : unit;
}

static void read_pressure_option(InpReader *reader) {
    if (inp_is(reader, 1, "EXP"))
        reader->network->pressure_exponent = inp_number(reader, 2, "el exponente", POSITIVE);
    else
        reader->options.pressure_unit =
            inp_choice(reader, 1, PRESSURE_UNITS, "la unidad de presión");
}

static void read_law(InpReader *reader) {
    static const char *const NAMES[] = {"H-W", "D-W", "C-M", NULL};
    static const NetLaw LAWS[] = {NET_HAZEN_WILLIAMS, NET_SWAMEE_JAIN, NET_MANNING};
    int law = inp_choice(reader, 1, NAMES, "la fórmula de pérdidas");
    reader->network->friction.law = LAWS[law == NET_NONE ? 0 : law];
}

static void read_demand_option(InpReader *reader) {
    static const char *const MODELS[] = {"DDA", "PDA", NULL};
    if (inp_is(reader, 1, "MODEL"))
        reader->network->pressure_driven =
            inp_choice(reader, 2, MODELS, "el modelo de demanda") > 0;
    else
        reader->network->demand_factor =
            inp_number(reader, 2, "el factor de demanda", NOT_NEGATIVE);
}

static void read_backflow(InpReader *reader) {
    static const char *const ANSWERS[] = {"NO|Não", INP_YES, NULL};
    reader->network->emitter_backflow =
        inp_choice(reader, 2, ANSWERS, "si los emisores admiten flujo inverso") != 0;
}

static void read_emitter_option(InpReader *reader) {
    if (inp_is(reader, 1, "BACK"))
        read_backflow(reader);
    else
        reader->network->emitter_exponent = inp_number(reader, 2, "el exponente", POSITIVE);
}

static void read_least_pressure(InpReader *reader) {
    reader->options.least_pressure = inp_number(reader, 2, "la presión mínima", NOT_NEGATIVE);
}

static void read_full_pressure(InpReader *reader) {
    reader->options.full_pressure = inp_number(reader, 2, "la presión requerida", NOT_NEGATIVE);
    reader->options.pressure_span = inp_span(reader, 2);
}

static void read_viscosity(InpReader *reader) {
    reader->options.viscosity = inp_number(reader, 1, "la viscosidad", POSITIVE);
}

static void read_specific_gravity(InpReader *reader) {
    reader->options.specific_gravity = inp_number(reader, 2, "el peso específico", POSITIVE);
}

static void read_default_pattern(InpReader *reader) {
    reader->options.default_pattern = inp_word(reader, 1);
}

void inp_option(InpReader *reader) {
    // Water quality, files, and EPANET's own iteration: we judge convergence by residuals.
    static const char IGNORED[] = "QUAL|DIFF|TOLER|SEGM|MAP|VERI|HYDR|UNBA|TRIAL|ACCU|HEADERROR|"
                                  "FLOWCHANGE|CHECKFREQ|MAXCHECK|DAMPLIMIT|HTOL|QTOL|RQTOL";
    static const struct {
        const char *keyword;
        void (*read)(InpReader *);
    } OPTIONS[] = {
        {"UNIT", read_flow_unit},
        {"PRESSURE", read_pressure_option},
        {"HEADL", read_law},
        {"DEMAND", read_demand_option},
        {"EMIT", read_emitter_option},
        {"BACK", read_backflow},
        {"MINI", read_least_pressure},
        {"REQ", read_full_pressure},
        {"VISC", read_viscosity},
        {"SPEC", read_specific_gravity},
        {"PATT", read_default_pattern},
    };
    if (reader->words.count == 1 || inp_is(reader, 0, IGNORED))
        return;
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++)
        if (inp_is(reader, 0, OPTIONS[i].keyword)) {
            OPTIONS[i].read(reader);
            return;
        }
    diag_error(reader->diagnostics, inp_span(reader, 0), "«%.*s» no es una opción de EPANET",
               SV(inp_word(reader, 0)));
    diag_hint(reader->diagnostics, "las opciones se escriben en inglés, como «Units LPS»");
}

static InpUnits units_of(const InpOptions *options, NetLaw law) {
    bool metric = options->flow_unit >= FIRST_METRIC_FLOW;
    double psi = METRES_PER_FOOT / (PSI_PER_FOOT * options->specific_gravity);
    const double pressures[] = {[PRESSURE_PSI] = psi,
                                [PRESSURE_KPA] = psi / KPA_PER_PSI,
                                [PRESSURE_BAR] = psi / BAR_PER_PSI,
                                [PRESSURE_METRES] = 1,
                                [PRESSURE_FEET] = METRES_PER_FOOT};
    double length = metric ? 1 : METRES_PER_FOOT, usual = metric ? 1 : psi;
    return (InpUnits){
        .flow = NET_CFS / FLOW_UNITS_PER_CFS[options->flow_unit],
        .length = length,
        .diameter = metric ? 1e-3 : METRES_PER_FOOT / 12,
        .roughness = law == NET_SWAMEE_JAIN ? length / 1000 : 1,
        .pressure = options->pressure_unit == NET_NONE ? usual : pressures[options->pressure_unit],
        .power = metric ? 1000 : WATTS_PER_HORSEPOWER,
        .emitter_pressure = usual,
    };
}

void inp_settle_options(InpReader *reader) {
    InpOptions *options = &reader->options;
    Network *network = reader->network;
    InpUnits units = reader->units = units_of(options, network->friction.law);
    if (options->viscosity > LEAST_RELATIVE_VISCOSITY)
        network->friction.viscosity *= options->viscosity;
    else
        network->friction.viscosity = options->viscosity * units.length * units.length;
    if (!options->pressure_span.source)
        options->full_pressure = options->least_pressure + LEAST_PRESSURE_RANGE;
    if (network->pressure_driven && options->full_pressure <= options->least_pressure)
        diag_error(reader->diagnostics, options->pressure_span,
                   "la presión requerida debe ser mayor que la presión mínima");
    network->least_pressure = options->least_pressure * units.pressure;
    network->full_pressure = options->full_pressure * units.pressure;
}

void inp_times(InpReader *reader) {
    static const struct {
        const char *first, *second;
        size_t offset;
    } FIELDS[] = {
        {"DURA", NULL, offsetof(NetTimes, duration)},
        {"HYDR", NULL, offsetof(NetTimes, step)},
        {"RULE", NULL, offsetof(NetTimes, rule_step)},
        {"PATT", "TIME", offsetof(NetTimes, pattern_step)},
        {"PATT", "STAR", offsetof(NetTimes, pattern_start)},
        {"REPO", "TIME", offsetof(NetTimes, report_step)},
        {"REPO", "STAR", offsetof(NetTimes, report_start)},
        {"STAR", NULL, offsetof(NetTimes, clock_start)},
    };
    if (inp_is(reader, 0, "STAT|QUAL|MINI"))
        return;
    for (size_t i = 0; i < COUNT_OF(FIELDS); i++) {
        if (!inp_is(reader, 0, FIELDS[i].first) ||
            (FIELDS[i].second && !inp_is(reader, 1, FIELDS[i].second)))
            continue;
        size_t at = inp_is(reader, 1, "TIME|STAR|CLOCK") ? 2 : 1;
        *(long *)((char *)&reader->network->times + FIELDS[i].offset) = inp_time(reader, at);
        if (i == 0)
            reader->network->times.span = inp_span(reader, at);
        return;
    }
    diag_error(reader->diagnostics, inp_span(reader, 0), "«%.*s» no es un tiempo de EPANET",
               SV(str_trim(reader->line)));
    diag_hint(reader->diagnostics, "escriba, por ejemplo, «Duration 24:00»");
}

static long least_of(long a, long b) {
    return a < b ? a : b;
}

void inp_settle_times(InpReader *reader) {
    enum { RULE_STEPS_IN_A_STEP = 10 };
    NetTimes *times = &reader->network->times;
    if (times->pattern_step == 0)
        times->pattern_step = NET_HOUR;
    if (times->report_step == 0)
        times->report_step = times->pattern_step;
    times->step = least_of(times->step == 0 ? NET_HOUR : times->step,
                           least_of(times->pattern_step, times->report_step));
    if (times->rule_step == 0)
        times->rule_step =
            times->step < RULE_STEPS_IN_A_STEP ? 1 : times->step / RULE_STEPS_IN_A_STEP;
    times->rule_step = least_of(times->rule_step, times->step);
    if (times->report_start > times->duration)
        times->report_start = 0;
    times->clock_start %= NET_DAY;
}
