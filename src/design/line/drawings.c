#include "design/line/drawings.h"

#include "base/words.h"
#include "hydraulics/interpolation.h"
#include "ledger/figure.h"

#include <math.h>

static void trace_heads(const Line *line, ProfileFigure *profile, TraceKind kind) {
    Arena *arena = line->scope->arena;
    Doubles chainages = {0}, levels = {0};
    VEC_EACH (i, line->points) {
        const LinePoint *point = &line->points.items[i];
        VEC_PUSH(arena, chainages, point->chainage);
        VEC_PUSH(arena, levels, kind == TRACE_STATIC ? point->static_head : point->head);
    }
    if (levels.count && !isnan(levels.items[0]))
        profile_trace(profile, kind, chainages.items, levels.items, levels.count);
}

// Neighbours at which the pipe merely joins others.
enum { JOINTS = ROLE_NETWORK | ROLE_PUMPING_MAIN };

static ProfileMarkKind mark_kind(const Component *component) {
    if (component->type->role == ROLE_STATION)
        return PROFILE_STATION;
    if (component->type->role == ROLE_SOURCE)
        return scope_find(component->scope, "profundidad_bomba") ? PROFILE_WELL : PROFILE_INTAKE;
    return component->type->role & JOINTS ? PROFILE_NOTE : PROFILE_TANK;
}

static Str end_title(const Component *end) {
    return end->type->role == ROLE_PUMPING_MAIN ? S("Bifurcación") : end->scope->title;
}

static void mark_ends(const Line *line, ProfileFigure *profile) {
    const Component *first = upstream_of(line->component), *last = downstream_of(line->component);
    if (first)
        profile_mark(profile,
                     (ProfileMark){mark_kind(first), route_start(&line->route), end_title(first),
                                   mark_kind(first) == PROFILE_TANK ? first->high_level : NULL});
    if (last)
        profile_mark(profile,
                     (ProfileMark){mark_kind(last), route_end(&line->route), end_title(last),
                                   mark_kind(last) == PROFILE_TANK ? last->inlet_level : NULL});
}

static void mark_reaches(const Line *line, ProfileFigure *profile) {
    LineReaches reaches = line->designed.reaches;
    size_t chambers = 0;
    VEC_EACH (i, reaches) {
        const LineReach *reach = &reaches.items[i];
        profile_reach(profile,
                      (ProfileReach){reach->from, reach->to, reach->pipe->label,
                                     upper_first(line->scope->arena, reach->pipe->series_name)});
        if (reach->chamber)
            profile_mark(profile,
                         (ProfileMark){PROFILE_CHAMBER, reach->to,
                                       str_format(line->scope->arena, "CRP-%zu", ++chambers)});
        else if (i + 1 < reaches.count && !str_equal(reach->pipe->label, reach[1].pipe->label))
            profile_mark(profile, (ProfileMark){PROFILE_REDUCER, reach->to,
                                                str_format(line->scope->arena, "%.*s a %.*s",
                                                           SV(reach->pipe->label),
                                                           SV(reach[1].pipe->label))});
    }
}

static void mark_soils(const Line *line, ProfileFigure *profile) {
    const Route *route = &line->route;
    size_t first = 0;
    for (size_t i = 1; i < route->count; i++) {
        if (i + 1 < route->count && str_equal(route->soil[i], route->soil[first]))
            continue;
        if (route->soil[first].size)
            profile_reach(profile, (ProfileReach){route->chainage[first], route->chainage[i],
                                                  .soil = upper_first(line->scope->arena,
                                                                      route->soil[first])});
        first = i;
    }
}

static void mark_bends(const Line *line, ProfileFigure *profile) {
    Sections rows = input_rows(line->keys, "codos");
    VEC_EACH (i, rows) {
        double degrees = peek_number(rows.items[i], "angulo") * 180 / PI;
        Str angle = number_fixed(line->scope->arena, degrees, decimals_needed(degrees, 2),
                                 line->scope->ledger->style);
        profile_mark(profile,
                     (ProfileMark){PROFILE_BEND, peek_number(rows.items[i], "progresiva"),
                                   str_format(line->scope->arena, "Codo %.*s°", SV(angle))});
    }
}

static void mark_low_pressure(const Line *line, ProfileFigure *profile) {
    if (!scope_find(line->scope, "longitud_con_presion_baja"))
        return;
    profile_mark(profile,
                 (ProfileMark){PROFILE_NOTE,
                               value_of(scope_find(line->scope, "progresiva_presion_minima")),
                               str_format(line->scope->arena, "Presión: %s",
                                          show(scope_find(line->scope, "presion_minima")))});
}

static void draw_profile(const Line *line, Valves valves) {
    const LinePath *path = &line->designed.path;
    ProfileFigure *profile =
        profile_figure(line->scope, "perfil_hidraulico", line_caption(line, "perfil hidráulico"));
    profile->figure->on_sheet = true;
    profile->figure->source = line->route.source;
    profile_trace(profile, TRACE_GROUND, path->chainage, path->ground, path->count);
    profile_trace(profile, TRACE_PIPE, path->chainage, path->axis, path->count);
    trace_heads(line, profile, TRACE_GRADE);
    trace_heads(line, profile, TRACE_STATIC);
    mark_ends(line, profile);
    mark_reaches(line, profile);
    mark_soils(line, profile);
    VEC_EACH (i, valves)
        profile_mark(profile,
                     (ProfileMark){valves.items[i].air ? PROFILE_AIR_VALVE : PROFILE_WASHOUT,
                                   valves.items[i].chainage, valves.items[i].name});
    mark_bends(line, profile);
    mark_low_pressure(line, profile);
}

static size_t add_node(const Line *line, PlanFigure *plan, Str name, PlanNodeKind kind,
                       double chainage) {
    const Route *route = &line->route;
    return plan_node(
        plan, (PlanNode){name, kind,
                         interpolate_linear(route->chainage, route->east, route->count, chainage),
                         interpolate_linear(route->chainage, route->north, route->count, chainage),
                         show_chainage(line->scope, chainage)});
}

static size_t add_end(const Line *line, PlanFigure *plan, const Component *end, double chainage) {
    if (!end)
        return add_node(line, plan, S(""), PLAN_JUNCTION, chainage);
    Role role = end->type->role;
    PlanNodeKind kind = role == ROLE_STATION  ? PLAN_STATION
                        : role == ROLE_SOURCE ? PLAN_SOURCE
                        : role & JOINTS       ? PLAN_JUNCTION
                                              : PLAN_TANK;
    return add_node(line, plan, end_title(end), kind, chainage);
}

static void draw_plan(const Line *line, Valves valves) {
    const Route *route = &line->route;
    PlanFigure *plan = plan_figure(line->scope, "planta", line_caption(line, "planta"));
    plan->figure->on_sheet = plan->surveyed = true;
    plan->figure->source = route->source;
    plan->zone = route->zone;
    plan->datum = route->datum;
    size_t from = add_end(line, plan, upstream_of(line->component), route_start(route));
    size_t to = add_end(line, plan, downstream_of(line->component), route_end(route));
    plan_link(plan,
              (PlanLink){from, to, .flow = value_of(line->designed.flow),
                         .diameter = value_of(line->designed.pipe->bore), .east = route->east + 1,
                         .north = route->north + 1, .bends = route->count - 2});
    size_t chambers = 0;
    VEC_EACH (i, line->designed.reaches)
        if (line->designed.reaches.items[i].chamber)
            add_node(line, plan, str_format(line->scope->arena, "CRP-%zu", ++chambers),
                     PLAN_CHAMBER, line->designed.reaches.items[i].to);
    VEC_EACH (i, valves)
        add_node(line, plan, valves.items[i].name,
                 valves.items[i].air ? PLAN_AIR_VALVE : PLAN_WASHOUT, valves.items[i].chainage);
}

void line_figures(const Line *line, Valves valves) {
    if (line->route.surveyed)
        draw_profile(line, valves);
    if (line->route.east)
        draw_plan(line, valves);
}
