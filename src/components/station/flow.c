// A station's flow and its hours of pumping: one is given, and the other follows from the demand.
#include "components/station/station.h"

#include "design/unused.h"

enum { DRIVE_ELECTRIC, DRIVE_DIESEL };

FORMULA(PUMPING_FLOW) = {
    .title = "Caudal de bombeo",
    .equation = "Q_b = Q_md * (24 h) / N",
    .symbols = {{"Q_b", "caudal de bombeo", "l/s"},
                {"Q_md", "caudal máximo diario", "l/s"},
                {"N", "horas de bombeo al día", "h"}},
    .source = "continuidad",
    .example = "Q_md = 13.585 l/s, N = 18 h: 18.113 l/s",
    .safe = SAFE_ABOVE,
};

FORMULA(PUMPING_HOURS) = {
    .title = "Horas de bombeo al día",
    .equation = "N = (24 h) * Q_md / Q_b",
    .symbols = {{"N", "horas de bombeo al día", "h"},
                {"Q_md", "caudal máximo diario", "l/s"},
                {"Q_b", "caudal de bombeo", "l/s"}},
    .source = "continuidad",
    .example = "Q_md = 13.585 l/s, Q_b = 18.113 l/s: 18.0 h",
};

static Limits hour_limits(const Station *station) {
    bool diesel = input_choice(station->keys, "motor.accionamiento") == DRIVE_DIESEL;
    const Norm *norm = station->component->design->norm;
    Limits limits = diesel ? norm_range(norm, "bombeo.horas_diesel") : (Limits){0};
    return limits.high ? limits : norm_range(norm, "bombeo.horas");
}

static Ref usual_hours(const Station *station, Limits limits) {
    static const double USUAL_HOURS = 16;
    if (value_in(limits.high, "h") < USUAL_HOURS)
        return same_as(station->scope, "horas_bombeo", (Label){PUMPING_HOURS.title, "N"},
                       limits.high);
    return ledger_add(station->scope, S("horas_bombeo"),
                      (Entry){.label = str_from(PUMPING_HOURS.title),
                              .symbol = S("N"),
                              .value = USUAL_HOURS * SECONDS_PER_DAY / 24,
                              .unit = unit_of(station->scope->ledger->units, "h"),
                              .assumed = true,
                              .origin = ORIGIN_DEFAULT});
}

// With no tank after the line, the pumps must give at each moment what is drawn at its end.
static Ref direct_draw(const Component *component) {
    const Component *end = downstream_of(downstream_of(component));
    return has_pumps(end) || has_taps(end) ? end->draw : NULL;
}

static bool sets_its_flow(const Component *station) {
    return given(station->keys, "caudal") || given(station->keys, "horas_bombeo");
}

// A booster that says nothing of its flow works with the station that feeds it, if that is
// of its own type.
static const Section *flow_keys(const Component *station) {
    for (const Component *at = station; at && at->type == &STATION_TYPE;
         at = upstream_of(upstream_of(at))) {
        if (sets_its_flow(at))
            return at->keys;
        if (!is_pumped_run(upstream_of(at)))
            break;
    }
    return station->keys;
}

static Ref typed_value(const Station *station, const Section *keys, const char *key) {
    Ref typed = input(keys, key);
    return typed && keys != station->keys ? same_as(station->scope, key, (Label){0}, typed) : typed;
}

static Ref choose_flow(Station *station, Ref direct, Limits limits) {
    const Component *component = station->component;
    const Section *keys = direct ? station->keys : flow_keys(component);
    Ref typed = typed_value(station, keys, "caudal"), peak_day = component->load.peak_day;
    if (pumps_into_taps(component))
        warn_unused(station->keys, "horas_bombeo",
                    tank_phrase(component->design, "sin {un}, la red se bombea todo el día"));
    else
        station->pumps->hours = typed_value(station, keys, "horas_bombeo");
    if (typed)
        return typed;
    if (direct && !(station->pumps->hours && peak_day))
        return same_as(station->scope, "caudal", (Label){PUMPING_FLOW.title, "Q_b", "l/s"}, direct);
    if (!peak_day) {
        Ref failed = cannot(station->scope, "no se conoce el caudal de «%.*s»",
                            SV(station->component->name));
        diag_hint(station->scope->diagnostics,
                  "añada al proyecto «poblacion» y «demanda», o dé aquí su «caudal»");
        return failed;
    }
    station->pumps->hours =
        station->pumps->hours ? station->pumps->hours : usual_hours(station, limits);
    return apply(station->scope, "caudal", &PUMPING_FLOW, peak_day, station->pumps->hours);
}

// A flow that was given or adopted may not cover the peak day in the hours of pumping.
static void check_coverage(const Station *station, Ref flow) {
    Ref needed =
        apply_as(station->scope, "caudal_necesario", (Label){"Caudal que cubre el día máximo"},
                 &PUMPING_FLOW, REFS(station->component->load.peak_day, station->pumps->hours));
    check(station->scope, (Check){.value = flow,
                                  .limits.low = needed,
                                  .advice = "Hay que bombear más horas o más caudal."});
}

static void check_hours(const Station *station, Limits limits) {
    if (value_of(station->pumps->hours) > SECONDS_PER_DAY * (1 + 1e-9))
        limits.high = constant(station->scope, "horas_del_dia",
                               (Label){"Horas del día", .unit = "h"}, "24 h", "duración del día");
    if (limits.low || limits.high)
        check(station->scope,
              (Check){.value = station->pumps->hours,
                      .limits = limits,
                      .soft = is_within(station->pumps->hours, (Limits){.high = limits.high})});
}

static void check_direct(const Station *station, Ref flow, Ref direct) {
    const Component *end = downstream_of(downstream_of(station->component));
    bool booster = has_pumps(end);
    check(station->scope,
          (Check){.name = "caudal_directo",
                  .title = S("Caudal frente al que se toma al final de la línea"),
                  .value = flow,
                  .limits = {direct, booster ? direct : NULL},
                  .advice = tank_phrase(station->component->design,
                                        "Sin {un} de por medio, nada compensa la diferencia.")});
}

static void warn_of_no_storage(const Station *station) {
    const char *message =
        tank_phrase(station->component->design,
                    "Sin {un} entre las bombas y la red, el servicio se corta en cuanto falta la "
                    "energía. Conviene un generador de emergencia, que este estudio no incluye.");
    check(station->scope, (Check){.name = "bombeo_directo",
                                  .title = S("Bombeo directo a la red"),
                                  .verdict = VERDICT_WARNING,
                                  .message = str_from(message),
                                  .source = S("Disposición del sistema")});
}

void station_set_flow(Component *component) {
    Station *station = component->state;
    Limits limits = hour_limits(station);
    Ref direct = direct_draw(component), peak_day = component->load.peak_day;
    Ref flow = choose_flow(station, direct, limits);
    station->imposed = direct != NULL;
    if (!is_known(flow))
        return;
    bool hours_follow = !station->pumps->hours && peak_day;
    if (hours_follow)
        station->pumps->hours =
            apply_as(station->scope, "horas_bombeo",
                     (Label){pumps_into_taps(component)
                                 ? "Horas equivalentes al día, con el caudal de diseño"
                                 : NULL},
                     &PUMPING_HOURS, REFS(peak_day, flow));
    else if (!station->pumps->hours)
        station->pumps->hours = usual_hours(station, limits);
    if (direct && (flow->origin != ORIGIN_FORMULA || !hours_follow))
        check_direct(station, flow, direct);
    if (!hours_follow && peak_day && !(flow->equation && flow->equation->formula == &PUMPING_FLOW))
        check_coverage(station, flow);
    note_flag(station->scope, "caudal_impuesto", "El caudal es el que se toma al final",
              direct && hours_follow && flow->equation);
    note_flag(station->scope, "a_la_red", "Bombea directamente a una red",
              pumps_into_taps(component));
    if (!pumps_into_taps(component))
        check_hours(station, limits);
    else if (has_taps(downstream_of(downstream_of(component))))
        warn_of_no_storage(station);
    component->flow = flow;
}
