#include "ledger/figure.h"

#include "ledger/show.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#define SCHEMATIC_ID "sistema.esquema"

static const char *keep_text(Arena *arena, const char *text) {
    return text ? str_cstr(arena, str_from(text)) : NULL;
}

static const double *keep_values(Arena *arena, const double *values, size_t count) {
    return values && count ? arena_copy(arena, values, count, sizeof *values) : NULL;
}

static Arena *arena_of(const Figure *figure) {
    return figure->scope->arena;
}

static Figure *figure_create(const Scope *scope, const char *name, const char *caption,
                             FigureKind kind) {
    Figure *figure = NEW(scope->arena, Figure);
    figure->kind = kind;
    figure->id = scope_id(scope, str_from(name));
    figure->caption = str_copy(scope->arena, str_from(caption));
    figure->scope = scope;
    ledger_attach(scope, name, FIGURE_ATTACHMENT, figure);
    return figure;
}

static bool is_data_row(const Row *row) {
    return row->style != ROW_HEADING && row->style != ROW_TOTAL;
}

static size_t column_index(const Table *table, const char *name) {
    size_t index = table_column_index(table, str_from(name));
    assert(index != MAP_ABSENT && "a figure names a column that its table lacks");
    return index;
}

static Doubles column_numbers(Arena *arena, const Table *table, size_t column) {
    Doubles numbers = {0};
    VEC_EACH (i, table->rows) {
        if (!is_data_row(&table->rows.items[i]))
            continue;
        Cell cell = table->rows.items[i].cells[column];
        double value = cell_value(cell);
        if (isnan(value) && !number_parse(cell_text(cell), &value))
            value = NAN;
        VEC_PUSH(arena, numbers, value);
    }
    return numbers;
}

static Strs column_names(Arena *arena, const Table *table, size_t column) {
    Strs names = {0};
    const Unit *unit = table->columns.items[column].unit;
    int decimals = column_decimals(table, column);
    VEC_EACH (i, table->rows) {
        if (!is_data_row(&table->rows.items[i]))
            continue;
        Cell cell = table->rows.items[i].cells[column];
        Str name = cell_text(cell);
        if (!name.size && unit && isfinite(cell_value(cell)))
            name = show_number(table->scope->ledger, cell_value(cell), unit, decimals);
        VEC_PUSH(arena, names, name);
    }
    return names;
}

static ChartAxis keep_axis(Arena *arena, ChartAxis axis) {
    axis.title = keep_text(arena, axis.title ? axis.title : "");
    axis.unit = keep_text(arena, axis.unit);
    return axis;
}

Chart *chart_create(const Scope *scope, const char *name, const char *caption, ChartAxis x,
                    ChartAxis y) {
    Chart *chart = NEW(scope->arena, Chart);
    chart->figure = figure_create(scope, name, caption, FIGURE_CHART);
    chart->figure->chart = chart;
    chart->x = keep_axis(scope->arena, x);
    chart->y = keep_axis(scope->arena, y);
    return chart;
}

void chart_second_axis(Chart *chart, ChartAxis axis) {
    chart->second = keep_axis(arena_of(chart->figure), axis);
}

void chart_categories(Chart *chart, Strs names) {
    chart->categories = (Strs){0};
    VEC_EACH (i, names)
        VEC_PUSH(arena_of(chart->figure), chart->categories, names.items[i]);
}

void chart_arrays(Chart *chart, const double *x, const double *y, size_t count, Series series) {
    Arena *arena = arena_of(chart->figure);
    double *places = NEW_ARRAY(arena, double, count);
    for (size_t i = 0; i < count; i++)
        places[i] = x && chart->x.kind != AXIS_CATEGORIES ? x[i] : (double)i;
    series.label = keep_text(arena, series.label ? series.label : "");
    series.x = places;
    series.y = keep_values(arena, y, count);
    series.count = count;
    VEC_PUSH(arena, chart->series, series);
}

void chart_columns(Chart *chart, const Table *table, const char *x, const char *y, Series series) {
    Arena *arena = arena_of(chart->figure);
    series.table = table;
    series.x_column = column_index(table, x);
    series.y_column = column_index(table, y);
    if (!series.label)
        series.label = str_cstr(arena, table->columns.items[series.y_column].title);
    if (chart->x.kind == AXIS_CATEGORIES && !chart->categories.count)
        chart->categories = column_names(arena, table, series.x_column);
    Doubles places = column_numbers(arena, table, series.x_column);
    Doubles values = column_numbers(arena, table, series.y_column);
    chart_arrays(chart, places.items, values.items, values.count, series);
}

static ChartNote *add_note(Chart *chart, ChartNoteKind kind, double x, double y, const char *text) {
    Arena *arena = arena_of(chart->figure);
    VEC_PUSH(arena, chart->notes, (ChartNote){kind, x, y, str_copy(arena, str_from(text))});
    return &VEC_LAST(chart->notes);
}

ChartNote *chart_point(Chart *chart, double x, double y, const char *text) {
    return add_note(chart, NOTE_POINT, x, y, text);
}

ChartNote *chart_point_at(Chart *chart, Ref x, Ref y, const char *text) {
    if (is_known(x) && is_known(y))
        text = str_format(arena_of(chart->figure), "%s\n%s; %s", text, show(x), show(y)).data;
    return chart_point(chart, value_of(x), value_of(y), text);
}

ChartNote *chart_level(Chart *chart, double y, const char *text) {
    return add_note(chart, NOTE_LEVEL, NAN, y, text);
}

ProfileFigure *profile_figure(const Scope *scope, const char *name, const char *caption) {
    ProfileFigure *profile = NEW(scope->arena, ProfileFigure);
    profile->figure = figure_create(scope, name, caption, FIGURE_PROFILE);
    profile->figure->profile = profile;
    return profile;
}

Trace *profile_trace(ProfileFigure *profile, TraceKind kind, const double *chainage,
                     const double *level, size_t count) {
    static const char *const LABELS[] = {
        [TRACE_GROUND] = "Terreno",
        [TRACE_PIPE] = "Tubería",
        [TRACE_GRADE] = "Línea piezométrica",
        [TRACE_STATIC] = "Nivel estático",
        [TRACE_SURGE_HIGH] = "Envolvente máxima",
        [TRACE_SURGE_LOW] = "Envolvente mínima",
        [TRACE_PIPE_CLASS] = "Presión admisible de la tubería",
        [TRACE_VAPOUR] = "Presión de vapor",
        [TRACE_OTHER] = "",
    };
    Arena *arena = arena_of(profile->figure);
    Trace trace = {.kind = kind,
                   .label = str_from(LABELS[kind]),
                   .chainage = keep_values(arena, chainage, count),
                   .level = keep_values(arena, level, count),
                   .count = count};
    VEC_PUSH(arena, profile->traces, trace);
    return &VEC_LAST(profile->traces);
}

void profile_mark(ProfileFigure *profile, ProfileMark mark) {
    VEC_PUSH(arena_of(profile->figure), profile->marks, mark);
}

void profile_reach(ProfileFigure *profile, ProfileReach reach) {
    VEC_PUSH(arena_of(profile->figure), profile->reaches, reach);
}

PlanFigure *plan_figure(const Scope *scope, const char *name, const char *caption) {
    PlanFigure *plan = NEW(scope->arena, PlanFigure);
    plan->figure = figure_create(scope, name, caption, FIGURE_PLAN);
    plan->figure->plan = plan;
    return plan;
}

size_t plan_node(PlanFigure *plan, PlanNode node) {
    VEC_PUSH(arena_of(plan->figure), plan->nodes, node);
    return plan->nodes.count - 1;
}

void plan_link(PlanFigure *plan, PlanLink link) {
    assert(link.from < plan->nodes.count && link.to < plan->nodes.count);
    Arena *arena = arena_of(plan->figure);
    link.east = keep_values(arena, link.east, link.bends);
    link.north = keep_values(arena, link.north, link.bends);
    VEC_PUSH(arena, plan->links, link);
}

GanttFigure *gantt_figure(const Scope *scope, const char *name, const char *caption) {
    GanttFigure *gantt = NEW(scope->arena, GanttFigure);
    gantt->figure = figure_create(scope, name, caption, FIGURE_GANTT);
    gantt->figure->gantt = gantt;
    return gantt;
}

void gantt_task(GanttFigure *gantt, GanttTask task) {
    VEC_PUSH(arena_of(gantt->figure), gantt->tasks, task);
}

Figure *detail_figure(const Scope *scope, const char *name, const char *caption,
                      const DetailKind *kind, const void *data, size_t size) {
    DetailFigure *detail = NEW(scope->arena, DetailFigure);
    *detail = (DetailFigure){kind, arena_copy(scope->arena, data, 1, size)};
    Figure *figure = figure_create(scope, name, caption, FIGURE_DETAIL);
    figure->detail = detail;
    figure->on_sheet = true;
    return figure;
}

static const Figure *schematic(const Ledger *ledger) {
    SystemParts system = ledger_system(ledger);
    if (!system.count)
        return NULL;
    Figure *figure = NEW(ledger->arena, Figure);
    *figure =
        (Figure){.kind = FIGURE_SCHEMATIC,
                 .id = S(SCHEMATIC_ID),
                 .caption = S("Esquema del sistema"),
                 .scope = scope_create(system.items[0]->scope->ledger, S(""), S(""), (Span){0}),
                 .system = system};
    return figure;
}

const Figure *ledger_figure(const Ledger *ledger, Str id) {
    if (str_is(id, SCHEMATIC_ID))
        return schematic(ledger);
    return ledger_attachment(ledger, id, FIGURE_ATTACHMENT);
}

Figures ledger_figures(const Ledger *ledger) {
    Figures figures = {0};
    const Figure *system = schematic(ledger);
    if (system)
        VEC_PUSH(ledger->arena, figures, system);
    VEC_EACH (i, ledger->attachments) {
        const Attachment *attachment = ledger->attachments.items[i];
        if (strcmp(attachment->kind, FIGURE_ATTACHMENT) == 0)
            VEC_PUSH(ledger->arena, figures, attachment->data);
    }
    return figures;
}
