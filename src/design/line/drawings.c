#include "design/line/drawings.h"

#include "base/words.h"
#include "design/structure.h"
#include "hydraulics/interpolation.h"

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

static ProfileMarkKind mark_kind(const Component *component) {
    if (has_pumps(component))
        return PROFILE_STATION;
    if (is_source(component))
        return source_pump_depth(component) ? PROFILE_WELL : PROFILE_INTAKE;
    return has_free_surface(component) ? PROFILE_TANK : PROFILE_NOTE;
}

static PlanNodeKind node_kind(const Component *component) {
    if (has_pumps(component))
        return PLAN_STATION;
    if (is_source(component))
        return PLAN_SOURCE;
    return has_free_surface(component) ? PLAN_TANK : PLAN_JUNCTION;
}

static Str end_title(const Component *end) {
    return is_pumped_run(end) ? S("Bifurcación") : end->scope->title;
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
    VEC_EACH (i, reaches) {
        const LineReach *reach = &reaches.items[i];
        profile_reach(profile,
                      (ProfileReach){reach->from, reach->to, reach->pipe->label,
                                     upper_first(line->scope->arena, reach->pipe->series_name)});
        if (!reach->chamber && i + 1 < reaches.count &&
            !str_equal(reach->pipe->label, reach[1].pipe->label))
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

static void mark_structures(const Line *line, ProfileFigure *profile) {
    Structures structures = structures_along(line->component);
    VEC_EACH (i, structures) {
        const Structure *structure = structures.items[i];
        if (structure->kind->on_profile)
            profile_mark(profile, (ProfileMark){structure->kind->profile_mark, structure->chainage,
                                                structure->name});
    }
}

static void mark_low_pressure(const Line *line, ProfileFigure *profile) {
    if (!line->low_pressure)
        return;
    profile_mark(profile, (ProfileMark){PROFILE_NOTE, value_of(line->low_pressure_place),
                                        str_format(line->scope->arena, "Presión: %s",
                                                   show(line->low_pressure))});
}

static void draw_profile(const Line *line) {
    const LinePath *path = &line->designed.path;
    ProfileFigure *profile = profile_figure(
        line->scope, "perfil_hidraulico", component_caption(line->component, "perfil hidráulico"));
    profile->figure->on_sheet = true;
    profile->figure->source = line->route.source;
    profile_trace(profile, TRACE_GROUND, path->chainage, path->ground, path->count);
    profile_trace(profile, TRACE_PIPE, path->chainage, path->axis, path->count);
    trace_heads(line, profile, TRACE_GRADE);
    trace_heads(line, profile, TRACE_STATIC);
    mark_ends(line, profile);
    mark_reaches(line, profile);
    mark_soils(line, profile);
    mark_structures(line, profile);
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
    return add_node(line, plan, end_title(end), node_kind(end), chainage);
}

static void draw_plan(const Line *line) {
    const Route *route = &line->route;
    PlanFigure *plan =
        plan_figure(line->scope, "planta", component_caption(line->component, "planta"));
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
    Structures structures = structures_along(line->component);
    for (int pass = 0; pass < 2; pass++)
        VEC_EACH (i, structures) {
            // Labels are placed in this order, and a chamber's matters most.
            const StructureKind *kind = structures.items[i]->kind;
            if (kind->on_plan && (kind->plan_mark == PLAN_CHAMBER) == (pass == 0))
                add_node(line, plan, structures.items[i]->name, kind->plan_mark,
                         structures.items[i]->chainage);
        }
}

void line_figures(const Line *line) {
    if (line->route.surveyed)
        draw_profile(line);
    if (line->route.east)
        draw_plan(line);
}
