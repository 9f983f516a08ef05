#include "design/line/pressures.h"

#include <math.h>

// Classes are not changed for less than this share of the line.
static const double SHORTEST_CLASS_SHARE = 1.0 / 40;
static const double SAME_HEAD = 1e-9;

double highest_head(const Line *line, const LinePoint *point) {
    if (!is_pumped_run(line->component))
        return point->static_head;
    return point->head + (line->designed.surge ? value_of(line->designed.surge) : 0);
}

const LinePoint *critical_point(LinePoints points, double surge) {
    bool rated = false;
    VEC_EACH (i, points)
        rated |= points.items[i].pipe->rating != NULL;
    const LinePoint *worst = points.items;
    double most = -INFINITY;
    VEC_EACH (i, points) {
        const LinePoint *point = &points.items[i];
        double pressure = (isnan(surge) ? point->static_head : point->head + surge) - point->axis;
        double strain = rated ? pressure / value_of(point->pipe->rating) : pressure;
        if (strain > most) {
            most = strain;
            worst = point;
        }
    }
    return worst;
}

LinePoint point_at(const Line *line, double chainage) {
    size_t next = 1;
    while (next + 1 < line->points.count && line->points.items[next].chainage < chainage)
        next++;
    LinePoint from = line->points.items[next - 1], to = line->points.items[next];
    double share = (chainage - from.chainage) / (to.chainage - from.chainage);
    return (LinePoint){chainage,
                       from.along + share * (to.along - from.along),
                       from.ground + share * (to.ground - from.ground),
                       from.axis + share * (to.axis - from.axis),
                       from.head + share * (to.head - from.head),
                       from.static_head,
                       from.pipe};
}

static void report_unrated(const Line *line) {
    VEC_EACH (i, line->designed.reaches) {
        const Pipe *pipe = line->designed.reaches.items[i].pipe;
        if (pipe->rating)
            continue;
        check(line->scope,
              (Check){.name = "resistencia_de_tramos",
                      .title = S("Clase de los tramos sin presión nominal"),
                      .verdict = VERDICT_NOT_MADE,
                      .message = str_format(
                          line->scope->arena,
                          "No se verifica la tubería de %.*s, porque falta su presión nominal.",
                          SV(pipe->series_name))});
        return;
    }
}

void check_rating(const Line *line, const Pipe *pipe, const char *converted, Check draft) {
    Arena *arena = line->scope->arena;
    Ref rating = draft.limits.high = pipe->rating;
    if (rating && is_known(draft.value) && rating->unit->factor != draft.value->unit->factor)
        draft.value = same_as(line->scope, converted,
                              (Label){.unit = str_cstr(arena, rating->unit->text)}, draft.value);
    if (rating)
        draft.source = str_format(arena, "Presión nominal: %.*s", SV(pipe_title(pipe)));
    check(line->scope, draft);
}

void check_class(const Line *line, Ref pressure, const Pipe *pipe) {
    if (pipe->rating)
        report_unrated(line);
    check_rating(line, pipe, "presion_maxima_convertida",
                 (Check){.name = "resistencia",
                         .value = pressure,
                         .advice = is_pumped_run(line->component)
                                       ? "Hace falta una clase mayor, o proteger la línea."
                                       : "Hace falta una clase mayor, u otra cámara."});
}

// The length of pipe whose pressure is under `limit`.
static double length_under(LinePoints points, double limit) {
    double length = 0;
    for (size_t i = 1; i < points.count; i++) {
        const LinePoint *a = &points.items[i - 1], *b = &points.items[i];
        double low = fmin(a->head - a->axis, b->head - b->axis);
        double high = fmax(a->head - a->axis, b->head - b->axis);
        if (low < limit)
            length += (b->along - a->along) * (high <= limit ? 1 : (limit - low) / (high - low));
    }
    return length;
}

// An open end is at atmospheric pressure whatever the design, so it is left out.
static bool is_open_end(const Line *line, size_t index) {
    const LinePoint *point = &line->points.items[index];
    if (index == 0)
        return is_gravity_run(line->component) && !is_pipe_run(upstream_of(line->component));
    return point->chainage == point[-1].chainage && point->static_head != point[-1].static_head;
}

static const LinePoint *check_lowest(Line *line) {
    const Scope *scope = line->scope;
    const LinePoint *worst = &VEC_LAST(line->points);
    VEC_EACH (i, line->points) {
        const LinePoint *point = &line->points.items[i];
        if (!is_open_end(line, i) && point->head - point->axis < worst->head - worst->axis)
            worst = point;
    }
    Ref limit = input(line->keys, "presion_minima_admisible"), flow = line->designed.flow;

    Ref lowest =
        solved(scope, "presion_minima", (Label){"Presión mínima en la línea", "p_mín", "mca"},
               round((worst->head - worst->axis) / SAME_HEAD) * SAME_HEAD,
               "línea piezométrica menos el eje, punto por punto", REFS(flow, line->lost), 0);
    Ref place = solved(scope, "progresiva_presion_minima",
                       (Label){"Progresiva de la presión mínima", "x", "progresiva"},
                       worst->chainage, "punto del perfil", REFS(lowest), 0);
    const char *advice = NULL;
    if (!is_within(lowest, (Limits){.low = limit})) {
        Ref length =
            solved(scope, "longitud_con_presion_baja",
                   (Label){"Longitud con menos de la presión admisible", "L", "m", DECIMALS(0)},
                   length_under(line->points, value_of(limit)), "medida sobre el perfil",
                   REFS(lowest, limit), 0);
        line->low_pressure = lowest;
        line->low_pressure_place = place;
        const char *remedy =
            worst->axis < worst->static_head
                ? "Hace falta otro trazo, una zanja más honda o un diámetro mayor antes de ese "
                  "punto."
                : "Allí la tubería queda por encima del nivel estático: hace falta otro trazo.";
        advice =
            str_format(scope->arena, "Falta presión en %s de tubería, y lo peor está en %s. %s",
                       show(length), show(place), remedy)
                .data;
    }
    check(scope, (Check){.value = lowest, .limits.low = limit, .advice = advice});
    return worst;
}

static void tabulate(const Line *line, const LinePoint *lowest) {
    static const ColumnSpec COLUMNS[] = {{"progresiva", "Progresiva", "progresiva", DECIMALS(2)},
                                         {"terreno", "Terreno", "m", DECIMALS(2), "Cota"},
                                         {"eje", "Eje", "m", DECIMALS(2), "Cota"},
                                         {"piezometrica", "Piezométrica", "m", DECIMALS(2), "Cota"},
                                         {"presion", "Dinámica", "mca", DECIMALS(2), "Presión"},
                                         {0}};
    Ref surge = line->designed.surge;
    bool pumped = is_pumped_run(line->component);
    Table *table =
        table_create(line->scope, "presiones", "Presiones a lo largo de la línea", COLUMNS);
    table_add_column(table, (ColumnSpec){"maxima", pumped ? "Con el golpe" : "Estática", "mca",
                                         DECIMALS(2), "Presión"});
    table->method = S("línea piezométrica sobre el perfil");
    table->source = line->route.source;
    VEC_PUSH(line->scope->arena, table->operands, line->designed.flow);
    const LinePoint *highest = critical_point(line->points, !pumped ? NAN
                                                            : surge ? value_of(surge)
                                                                    : 0);
    VEC_EACH (i, line->points) {
        const LinePoint *point = &line->points.items[i];
        bool marked = point == lowest || point == highest;
        if (!marked && i > 0 && point->chainage == point[-1].chainage && !is_open_end(line, i))
            continue;
        table_row(table, NULL)->style = marked ? ROW_CHOSEN : ROW_PLAIN;
        put_number(table, point->chainage);
        put_number(table, point->ground);
        put_number(table, point->axis);
        put_number(table, point->head);
        put_number(table, point->head - point->axis);
        put_number(table, pumped && !surge ? NAN : highest_head(line, point) - point->axis);
    }
}

typedef struct {
    double from, to, pressure;
    const Pipe *pipe;
    const PipeSeries *lightest; // NULL when no class of the family bears it
} ClassRun;

typedef VEC(ClassRun) ClassRuns;

static const PipeSeries *lightest_class(const Line *line, const Pipe *pipe, double pressure) {
    SeriesList family = catalogue_family(line->hydraulics.design, pipe->series);
    VEC_EACH (i, family)
        if (family.items[i]->rating >= pressure &&
            series_size(family.items[i], value_of(pipe->nominal)))
            return family.items[i];
    return NULL;
}

static void close_run(const Line *line, ClassRuns *runs, ClassRun run) {
    run.lightest = lightest_class(line, run.pipe, run.pressure);
    ClassRun *last = runs->count ? &VEC_LAST(*runs) : NULL;
    if (last && last->pipe == run.pipe && last->lightest == run.lightest) {
        last->to = run.to;
        last->pressure = fmax(last->pressure, run.pressure);
    } else if (run.to > run.from) {
        VEC_PUSH(line->scope->arena, *runs, run);
    }
}

static ClassRuns class_runs(const Line *line) {
    double shortest = SHORTEST_CLASS_SHARE * (route_end(&line->route) - route_start(&line->route));
    ClassRuns runs = {0};
    ClassRun run = {0};
    VEC_EACH (i, line->points) {
        const LinePoint *point = &line->points.items[i];
        double pressure = highest_head(line, point) - point->axis;
        if (point->pipe == run.pipe) {
            run.to = point->chainage;
            run.pressure = fmax(run.pressure, pressure);
        }
        if (point->pipe == run.pipe && run.to - run.from < shortest)
            continue;
        if (run.pipe)
            close_run(line, &runs, run);
        run = (ClassRun){point->chainage, point->chainage, pressure, point->pipe};
    }
    if (run.pipe)
        close_run(line, &runs, run);
    return runs;
}

// Only where the catalogue has a choice of classes, and the project leaves the rating to it.
static bool has_classes(const Line *line) {
    VEC_EACH (i, line->designed.reaches) {
        const Pipe *pipe = line->designed.reaches.items[i].pipe;
        if (!pipe->series || value_of(pipe->rating) != pipe->series->rating)
            return false;
    }
    return catalogue_family(line->hydraulics.design, line->designed.pipe->series).count > 1;
}

static void tabulate_classes(const Line *line) {
    static const ColumnSpec COLUMNS[] = {{"desde", "Desde", "progresiva", DECIMALS(2)},
                                         {"hasta", "Hasta", "progresiva", DECIMALS(2)},
                                         {"diametro", "Diámetro"},
                                         {"presion", "Presión máxima", "mca", DECIMALS(2)},
                                         {"adoptada", "Adoptada", "mca", DECIMALS(0)},
                                         {"suficiente", "Menor clase que la resiste"},
                                         {0}};
    Table *table =
        table_create(line->scope, "clases", "Clase de tubería que pide cada tramo", COLUMNS);
    table->method = S("mayor presión de cada tramo frente a las clases del catálogo");
    ClassRuns runs = class_runs(line);
    VEC_EACH (i, runs) {
        const ClassRun *run = &runs.items[i];
        table_row(table, NULL)->style =
            run->pressure > value_of(run->pipe->rating) ? ROW_FLAGGED : ROW_PLAIN;
        put_number(table, run->from);
        put_number(table, run->to);
        put_text(table, run->pipe->label);
        put_number(table, run->pressure);
        put_number(table, value_of(run->pipe->rating));
        put_text(table, run->lightest ? run->lightest->name : S("Ninguna de este material"));
    }
}

void review_pressures(Line *line) {
    if (!line->route.surveyed || isnan(line->points.items[0].head))
        return;
    tabulate(line, check_lowest(line));
    if (has_classes(line) && (line->designed.surge || !is_pumped_run(line->component)))
        tabulate_classes(line);
}
