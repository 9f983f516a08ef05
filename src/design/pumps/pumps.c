#include "design/pumps/pumps.h"

bool is_booster(const Component *station) {
    return is_pipe_run(upstream_of(station));
}

Ref level_offered_to(const Component *station) {
    const Component *before = upstream_of(station);
    if (!before)
        return NULL;
    return is_booster(station) ? before->outlet_head : before->low_level;
}

bool exceeds_design(const Pumps *pumps) {
    return !pumps->held && value_of(pumps->operating_flow) >
                               (1 + PUMP_FLOW_TOLERANCE) * value_of(pumps->station->flow);
}

void pumps_open(Component *station) {
    station->pumps = NEW(station->design->arena, Pumps);
    station->pumps->station = station;
    const Component *after = downstream_of(station);
    if (is_pumped_run(after))
        return;
    cannot(station->scope, "entre «%.*s» y «%.*s» falta la línea de impulsión", SV(station->name),
           SV(after->name));
    diag_hint(station->design->diagnostics,
              "añada un componente de tipo «linea_impulsion», aunque sea de pocos metros");
}

static bool require(const Component *station, Ref entry, const char *what) {
    if (entry)
        return true;
    cannot(station->scope, "fallo interno: el tipo «%s» no da %s", station->type->name, what);
    diag_code(station->design->diagnostics, DIAG_INTERNAL);
    return false;
}

void pumps_hand_flow(Component *station) {
    if (!require(station, station->flow, "su caudal") ||
        !require(station, station->pumps->hours, "sus horas de bombeo"))
        return;
    Component *line = downstream_of(station);
    station->draw = station->flow;
    station->pumps->held = pumps_into_taps(station) || is_trunk(line);
    line->type->run->take_flow(line, station->flow);
}

void pumps_require_duty(const Component *station) {
    require(station, station->pumps->duty, "cuántas bombas trabajan");
}
