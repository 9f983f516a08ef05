#include "costs/schedule/schedule.h"

#include "costs/library/rules.h"
#include "costs/model/items.h"
#include "costs/schedule/tasks.h"
#include "costs/schedule/valuation.h"
#include "ledger/figure.h"

enum { LONGEST_CHAIN = 5000, MOST_NAMED_PREDECESSORS = 2 };

FORMULA(CREWS_NEEDED) = {
    .title = "Cuadrillas",
    .equation = "n = max(1, techo(7 * Q / (s * R * d_máx)))",
    .symbols = {{"n", "cuadrillas", ""},
                {"Q", "metrado", ""},
                {"R", "rendimiento diario", ""},
                {"s", "días de trabajo por semana", ""},
                {"d_máx", "duración máxima", "d"}},
    .source = "las necesarias para no pasar de la duración máxima",
    .example = "Q = 600, R = 10, s = 6, d_máx = 20 d: 4",
    .exact = true,
    .decimals = DECIMALS(0),
};

FORMULA(DURATION) = {
    .title = "Duración",
    .equation = "d = max(1, techo(7 * Q / (s * R * n)))",
    .symbols = {{"d", "duración en días calendario", "d"},
                {"Q", "metrado", ""},
                {"R", "rendimiento diario", ""},
                {"s", "días de trabajo por semana", ""},
                {"n", "cuadrillas", ""}},
    .source = "metrado entre rendimiento",
    .example = "Q = 600, R = 10, s = 6, n = 4: 18 d",
    .exact = true,
    .decimals = DECIMALS(0),
};

FORMULA(OVERLAP) = {
    .title = "Desfase",
    .equation = "s = min(0, a - min(d_1, d_2))",
    .symbols = {{"s", "desfase", "d"},
                {"a", "ventaja de la cuadrilla anterior", "d"},
                {"d_1", "duración de la predecesora", "d"},
                {"d_2", "duración", "d"}},
    .source = "ni empieza ni termina antes de que la anterior lleve su ventaja",
    .example = "a = 3 d, d_1 = 20 d, d_2 = 17 d: -14 d",
    .exact = true,
    .decimals = DECIMALS(0),
};

FORMULA(LATER) = {
    .title = "Instante posterior",
    .equation = "t_2 = max(0, t_1 + d)",
    .symbols = {{"t_2", "instante posterior", "d"}, {"t_1", "instante", "d"}, {"d", "lapso", "d"}},
    .source = "método de la ruta crítica",
    .example = "t_1 = 12 d, d = 18 d: 30 d",
    .topic = "ruta_critica",
    .exact = true,
};

FORMULA(EARLIER) = {
    .title = "Instante anterior",
    .equation = "t_1 = t_2 - d",
    .symbols = {{"t_1", "instante anterior", "d"}, {"t_2", "instante", "d"}, {"d", "lapso", "d"}},
    .source = "método de la ruta crítica",
    .example = "t_2 = 30 d, d = 18 d: 12 d",
    .exact = true,
};

static Ref crews_of(const Schedule *schedule, const ScheduleTask *task, Ref output, Ref week) {
    const Definition *definition = task->item->definition;
    if (task->row && given(task->row, "cuadrillas"))
        return input(task->row, "cuadrillas");
    if (definition && peek_flag(definition->keys, "una_cuadrilla"))
        return constant(schedule->scope, "una_cuadrilla", (Label){"Cuadrillas", "n", ""}, "1",
                        "la partida no admite dos frentes");
    return apply(task->scope, "cuadrillas", &CREWS_NEEDED, task->item->quantity, output, week,
                 input(schedule->keys, "duracion_maxima"));
}

static Ref duration_of(const Schedule *schedule, ScheduleTask *task) {
    if (task->row && given(task->row, "duracion"))
        return input(task->row, "duracion");
    Ref output = task->item->analysis ? task->item->analysis->output : NULL;
    if (!output)
        return input(schedule->keys, "duracion_sin_rendimiento");
    Ref week = input(schedule->keys, "dias_por_semana");
    task->crews = crews_of(schedule, task, output, week);
    return apply(task->scope, "duracion", &DURATION, task->item->quantity, output, week,
                 task->crews);
}

static bool goes_by_reaches(const ScheduleTask *task) {
    return task->item->definition && peek_flag(task->item->definition->keys, "por_tramos");
}

// The days that others must wait after it, as for concrete to harden; NULL for none.
static Ref wait_after(ScheduleTask *task) {
    const Definition *definition = task->item->definition;
    if (definition && !task->wait)
        task->wait = rule_value(
            (LibraryRule){task->item->work, definition->file, definition->keys, "espera"},
            task->scope, "espera", DAYS("Espera hasta que endurezca", "e"), true);
    return task->wait;
}

// Crews that work along a line follow one another a few days apart, so that no trench stays open.
static Ref library_lag(const Schedule *schedule, const ScheduleTask *task, Ref duration) {
    Arena *arena = schedule->costing->arena;
    Refs waits = {0}, durations = {0};
    VEC_EACH (i, task->before) {
        ScheduleTask *earlier = task->before.items[i];
        if (chapter_of(earlier->item) != chapter_of(task->item))
            continue;
        Ref wait = wait_after(earlier);
        if (wait)
            VEC_PUSH(arena, waits, wait);
        if (goes_by_reaches(earlier))
            VEC_PUSH(arena, durations, earlier->timing.duration);
    }
    if (waits.count > 0)
        return gather(task->scope, "desfase", DAYS("Desfase", "s"), FN_MAX, waits);
    if (!goes_by_reaches(task) || durations.count == 0 || durations.count < task->before.count)
        return NULL;
    Ref longest = gather(task->scope, "duracion_predecesoras",
                         DAYS("Duración de la predecesora más larga", "d"), FN_MAX, durations);
    return apply(task->scope, "desfase", &OVERLAP, input(schedule->keys, "ventaja"), longest,
                 duration);
}

static void report_cycle(const Schedule *schedule, const ScheduleTask *task) {
    Costing *costing = schedule->costing;
    Strs chain = {0};
    Span span = input_span(schedule->keys, "actividades");
    VEC_EACH (i, schedule->path) {
        const ScheduleTask *member = schedule->path.items[i];
        if (chain.count == 0 && member != task)
            continue;
        VEC_PUSH(costing->arena, chain, member->item->key);
        span = member->row ? input_span(member->row, "predecesoras") : span;
    }
    Str cycle = str_join(costing->arena, chain, S(" espera a "));
    if (chain.count > 0)
        diag_error(costing->diagnostics, span,
                   "las actividades forman un ciclo: %.*s espera a %.*s", SV(cycle),
                   SV(task->item->key));
    else
        diag_error(costing->diagnostics, span, "más de %d actividades esperan a otras posteriores",
                   LONGEST_CHAIN);
    diag_hint(costing->diagnostics, "una actividad sin «predecesoras» espera a la que la precede; "
                                    "escriba «ninguna» para soltarla");
}

static Ref finish_of(Schedule *schedule, ScheduleTask *task) {
    Arena *arena = schedule->costing->arena;
    if (task->timing.finish)
        return task->timing.finish;
    if (task->open || schedule->path.count > LONGEST_CHAIN) {
        report_cycle(schedule, task);
        return failed_entry(task->scope);
    }
    task->open = true;
    VEC_PUSH(arena, schedule->path, task);
    Refs finishes = {0};
    VEC_EACH (i, task->before) {
        Ref finish = finish_of(schedule, task->before.items[i]);
        VEC_PUSH(arena, finishes, finish);
    }
    if (finishes.count == 0)
        VEC_PUSH(arena, finishes, schedule->zero);
    schedule->path.count--;
    Ref duration = task->activity ? duration_of(schedule, task) : NULL;
    if (!task->lag && task->by_library && !schedule->costing->diagnostics->errors)
        task->lag = library_lag(schedule, task, duration);
    const char *name = task->activity ? "inicio" : "fin";
    Label label = task->activity ? DAYS("Inicio", "t_i") : DAYS("Fin", "t_f");
    Ref ready = gather(task->scope, task->lag ? "fin_predecesoras" : name,
                       task->lag ? DAYS("Fin de las predecesoras", "t") : label, FN_MAX, finishes);
    if (task->lag)
        ready = apply_as(task->scope, name, label, &LATER, REFS(ready, task->lag));
    task->timing = (Timing){ready, ready, duration};
    if (task->activity)
        task->timing.finish = apply_as(task->scope, "fin", DAYS("Fin", "t_f"), &LATER,
                                       REFS(ready, task->timing.duration));
    VEC_PUSH(arena, schedule->ordered, task);
    return task->timing.finish;
}

static void pass_forward(Schedule *schedule) {
    Refs finishes = {0};
    VEC_EACH (i, schedule->activities)
        if (!schedule->activities.items[i]->continuous) {
            Ref finish = finish_of(schedule, schedule->activities.items[i]);
            VEC_PUSH(schedule->costing->arena, finishes, finish);
        }
    schedule->term = gather(schedule->costing->scope, "plazo", DAYS("Plazo de ejecución", "T"),
                            FN_MAX, finishes);
    VEC_EACH (i, schedule->activities)
        if (schedule->activities.items[i]->continuous)
            schedule->activities.items[i]->timing =
                (Timing){schedule->zero, schedule->term, schedule->term};
}

static void pass_backward(const Schedule *schedule) {
    Arena *arena = schedule->costing->arena;
    for (size_t i = schedule->ordered.count; i-- > 0;) {
        ScheduleTask *task = schedule->ordered.items[i];
        VEC_PUSH(arena, task->limits, schedule->term);
        Ref limit =
            gather(task->scope, "fin_tardio", DAYS("Fin más tardío", "t"), FN_MIN, task->limits);
        if (task->activity) {
            task->slack = apply_as(task->scope, "holgura", DAYS("Holgura", "h"), &EARLIER,
                                   REFS(limit, task->timing.finish));
            limit = apply_as(task->scope, "inicio_tardio", DAYS("Inicio más tardío", "t"), &EARLIER,
                             REFS(limit, task->timing.duration));
        }
        if (task->lag)
            limit = apply_as(task->scope, "limite_predecesoras",
                             DAYS("Fin más tardío de las predecesoras", "t"), &EARLIER,
                             REFS(limit, task->lag));
        VEC_EACH (j, task->before)
            VEC_PUSH(arena, task->before.items[j]->limits, limit);
    }
}

// The span of each heading that is no activity, from those of its items.
static Timing *collect_timings(const Schedule *schedule) {
    const Costing *costing = schedule->costing;
    Timing *timings = NEW_ARRAY(costing->arena, Timing, costing->items.count);
    for (size_t i = costing->items.count; i-- > 0;) {
        const ScheduleTask *task = schedule->tasks[i];
        Items children = costing->items.items[i]->children;
        timings[i] = task->activity ? task->timing : (Timing){schedule->zero, schedule->zero};
        if (task->activity || children.count == 0)
            continue;
        Refs starts = {0}, finishes = {0};
        VEC_EACH (j, children) {
            VEC_PUSH(costing->arena, starts, timings[children.items[j]->number].start);
            VEC_PUSH(costing->arena, finishes, timings[children.items[j]->number].finish);
        }
        timings[i].start =
            gather(task->scope, "primer_inicio", DAYS("Inicio", "t_i"), FN_MIN, starts);
        timings[i].finish = gather(task->scope, "ultimo_fin", DAYS("Fin", "t_f"), FN_MAX, finishes);
    }
    return timings;
}

// Of many, it names the one that finishes last.
static Str predecessors_of(Arena *arena, const ScheduleTask *task) {
    if (task->continuous)
        return S("toda la obra");
    if (!task->by_library || task->named.count <= MOST_NAMED_PREDECESSORS)
        return str_join(arena, task->named, S(", "));
    const ScheduleTask *last = task->before.items[0];
    VEC_EACH (i, task->before)
        if (value_of(task->before.items[i]->timing.finish) > value_of(last->timing.finish))
            last = task->before.items[i];
    return str_format(arena, "%.*s y %zu más", SV(last->item->code), task->named.count - 1);
}

static void tabulate(const Schedule *schedule, const Timing *timings) {
    static const ColumnSpec COLUMNS[] = {{"item", "Ítem"},
                                         {"descripcion", "Actividad"},
                                         {"predecesoras", "Predecesoras"},
                                         {"desfase", "Desfase", "d"},
                                         {"cuadrillas", "Cuadr.", "", DECIMALS(0)},
                                         {"duracion", "Duración", "d"},
                                         {"inicio", "Inicio", "d"},
                                         {"fin", "Fin", "d"},
                                         {"holgura", "Holgura", "d"},
                                         {0}};
    const Costing *costing = schedule->costing;
    Table *table = table_create(costing->scope, "cronograma", "Programación de la obra", COLUMNS);
    GanttFigure *gantt = gantt_figure(costing->scope, "gantt", "Diagrama de Gantt");
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        const ScheduleTask *task = schedule->tasks[i];
        if (task->item != item)
            continue;
        bool critical = value_of(task->slack) <= 0;
        put_item(table, item);
        if (task->activity)
            VEC_LAST(table->rows).style = critical ? ROW_CHOSEN : ROW_PLAIN;
        put_text(table, predecessors_of(costing->arena, task));
        Ref lag =
            schedule->rows[i] && !task->activity ? input(schedule->rows[i], "desfase") : task->lag;
        Ref cells[] = {
            lag,        task->crews, timings[i].duration, timings[i].start, timings[i].finish,
            task->slack};
        for (size_t j = 0; j < COUNT_OF(cells); j++)
            put_entry(table, cells[j]);
        gantt_task(gantt,
                   (GanttTask){item->code, item->description, value_of(timings[i].start),
                               value_of(timings[i].finish), task->slack ? value_of(task->slack) : 0,
                               critical, !task->activity, item->level});
    }
}

void build_schedule(Costing *costing) {
    const Section *keys = subsection(costing->keys, "cronograma");
    size_t errors = costing->diagnostics->errors, count = costing->items.count;
    Schedule schedule = {costing, keys, section_scope(keys),
                         NEW_ARRAY(costing->arena, const Section *, count),
                         NEW_ARRAY(costing->arena, ScheduleTask *, count)};
    schedule.zero = constant(schedule.scope, "origen", DAYS("Inicio de la obra", "t_0"), "0 d",
                             "origen de los plazos");
    plan_tasks(&schedule);
    pass_forward(&schedule);
    if (costing->diagnostics->errors > errors)
        return;
    pass_backward(&schedule);
    const Timing *timings = collect_timings(&schedule);
    tabulate(&schedule, timings);
    value_schedule(costing, timings, schedule.term);
}
