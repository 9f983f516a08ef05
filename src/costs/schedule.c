#include "costs/schedule.h"

#include "costs/items.h"
#include "costs/library.h"
#include "costs/money.h"
#include "costs/names.h"
#include "costs/sheets.h"
#include "costs/valuation.h"
#include "ledger/figure.h"

#include <math.h>

enum { LONGEST_CHAIN = 5000, MOST_NAMED_PREDECESSORS = 3 };

#define DAYS(text, symbol) ((Label){text, symbol, "d", DECIMALS(0)})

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

// An activity, or a milestone: the opening or the end of a heading.
typedef struct Task Task;
typedef VEC(Task *) Tasks;
struct Task {
    const Item *item;
    const Scope *scope;
    const Section *row;
    bool activity, continuous, open;
    Tasks before;
    Strs named; // its own predecessors, for the table
    Ref lag, crews, slack;
    Timing timing;
    Refs limits; // the latest finishes that its successors allow
};

typedef struct {
    Costing *costing;
    const Section *keys;
    const Scope *scope;
    const Section **rows; // by item
    Task **tasks;         // by item: its activity, that of the heading over it, or a heading's end
    Tasks activities, ordered, path;
    Ref zero, term;
} Schedule;

static void read_rows(Schedule *schedule) {
    Costing *costing = schedule->costing;
    Sections rows = input_rows(schedule->keys, "actividades");
    VEC_EACH (i, rows) {
        Span span = input_span(rows.items[i], "item");
        const Item *item = item_named(costing, peek_text(rows.items[i], "item"), span);
        if (item && schedule->rows[item->number])
            diag_error(costing->diagnostics, span, "«%.*s» ya tiene su fila en el cronograma",
                       SV(item->key));
        if (item)
            schedule->rows[item->number] = rows.items[i];
    }
}

static Task *new_task(const Schedule *schedule, const Item *item, Str suffix) {
    Arena *arena = schedule->costing->arena;
    Task *task = NEW(arena, Task);
    Str key = str_format(arena, "%.*s%.*s", SV(item->key), SV(suffix));
    *task = (Task){item, scope_keyed(schedule->scope, key, item->scope->title)};
    return task;
}

static void create_tasks(Schedule *schedule) {
    Costing *costing = schedule->costing;
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        const Section *row = schedule->rows[i];
        Task *over = item->parent ? schedule->tasks[item->parent->number] : NULL;
        if (over && over->activity) {
            if (row)
                diag_error(costing->diagnostics, input_span(row, "item"),
                           "«%.*s» ya se programa dentro de «%.*s», que tiene su duración",
                           SV(item->key), SV(over->item->key));
            schedule->tasks[i] = over;
            continue;
        }
        Task *task = schedule->tasks[i] = new_task(schedule, item, S(""));
        task->activity = !item->heading || (row && given(row, "duracion"));
        task->row = task->activity ? row : NULL;
        task->continuous =
            !row && item->definition && peek_flag(item->definition->keys, "continua");
        if (task->activity)
            VEC_PUSH(costing->arena, schedule->activities, task);
    }
}

static void follow(const Schedule *schedule, Task *task, Task *earlier) {
    VEC_PUSH(schedule->costing->arena, task->before, earlier);
    VEC_PUSH(schedule->costing->arena, task->named, earlier->item->code);
}

static void link_as_told(Schedule *schedule, Task *task, const Section *row) {
    Costing *costing = schedule->costing;
    Str text = peek_text(row, "predecesoras");
    for (size_t start = 0, end = 0; start < text.size; start = ++end) {
        while (end < text.size && text.data[end] != ' ' && text.data[end] != ',' &&
               text.data[end] != ';')
            end++;
        Str name = str_slice(text, start, end);
        if (name.size == 0 || str_is(slug(costing->arena, name), "ninguna"))
            continue;
        const Item *item = item_named(costing, name, input_span(row, "predecesoras"));
        if (item) {
            schedule->tasks[item->number]->continuous = false;
            follow(schedule, task, schedule->tasks[item->number]);
        }
    }
}

static const Item *chapter_of(const Item *item) {
    while (item->parent)
        item = item->parent;
    return item;
}

// A heading goes by its first item. NULL for a typed one.
static const Section *library_keys(const Item *item) {
    while (item->heading && item->children.count > 0)
        item = item->children.items[0];
    return item->definition ? item->definition->keys : NULL;
}

static double stage_of(const Task *task) {
    const Section *keys = library_keys(task->item);
    return keys && !task->continuous ? peek_number(keys, "etapa") : NAN;
}

// Makes it follow the last stage before `limit` of one chapter, or of all when that is NULL.
static void follow_stage(const Schedule *schedule, Task *task, const Item *chapter, double limit) {
    double last = -1;
    for (int pass = 0; pass < 2; pass++)
        VEC_EACH (i, schedule->activities) {
            Task *other = schedule->activities.items[i];
            if ((chapter && chapter_of(other->item) != chapter) || !(stage_of(other) < limit))
                continue;
            last = fmax(last, stage_of(other));
            if (pass == 1 && stage_of(other) == last)
                follow(schedule, task, other);
        }
}

// After the stage before it in its chapter. A chapter starts once stage 0 is done.
static void link_by_stage(const Schedule *schedule, Task *task) {
    Items chapters = schedule->costing->chapters;
    bool waits_for_all = peek_flag(library_keys(task->item), "espera_a_los_demas");
    VEC_EACH (i, chapters)
        if (waits_for_all || chapters.items[i] == chapter_of(task->item))
            follow_stage(schedule, task, chapters.items[i], stage_of(task));
    if (task->before.count == 0)
        follow_stage(schedule, task, NULL, fmin(1, stage_of(task)));
}

// Typed items follow one another within their chapter, and so do typed chapters with a duration.
static void link_activity(Schedule *schedule, size_t place) {
    Task *task = schedule->activities.items[place];
    Task *last = place > 0 ? schedule->activities.items[place - 1] : NULL;
    task->lag = task->row ? input(task->row, "desfase") : NULL;
    if (task->row && given(task->row, "predecesoras"))
        link_as_told(schedule, task, task->row);
    else if (!isnan(stage_of(task)))
        link_by_stage(schedule, task);
    else if (!task->continuous && last &&
             (!task->item->parent || chapter_of(last->item) == chapter_of(task->item)))
        follow(schedule, task, last);
}

// A heading ends with its last item, and its own predecessors hold back all of them.
static void link_heading(Schedule *schedule, const Item *heading) {
    Arena *arena = schedule->costing->arena;
    Task *end = schedule->tasks[heading->number];
    VEC_EACH (i, heading->children) {
        Task *child = schedule->tasks[heading->children.items[i]->number];
        if (!child->continuous)
            VEC_PUSH(arena, end->before, child);
    }
    const Section *row = schedule->rows[heading->number];
    if (!row)
        return;
    Task *opening = new_task(schedule, heading, S(",apertura"));
    opening->row = row;
    opening->lag = input(row, "desfase");
    link_as_told(schedule, opening, row);
    end->named = opening->named;
    VEC_EACH (i, schedule->activities)
        if (is_under(schedule->activities.items[i]->item, heading))
            VEC_PUSH(arena, schedule->activities.items[i]->before, opening);
}

static Ref crews_of(const Schedule *schedule, const Task *task, Ref output, Ref week) {
    const Definition *definition = task->item->definition;
    if (task->row && given(task->row, "cuadrillas"))
        return input(task->row, "cuadrillas");
    if (definition && peek_flag(definition->keys, "una_cuadrilla"))
        return constant(schedule->scope, "una_cuadrilla", (Label){"Cuadrillas", "n", ""}, "1",
                        "la partida no admite dos frentes");
    return apply(task->scope, "cuadrillas", &CREWS_NEEDED, task->item->quantity, output, week,
                 input(schedule->keys, "duracion_maxima"));
}

static Ref duration_of(const Schedule *schedule, Task *task) {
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

static void report_cycle(const Schedule *schedule, const Task *task) {
    Costing *costing = schedule->costing;
    Strs chain = {0};
    Span span = input_span(schedule->keys, "actividades");
    VEC_EACH (i, schedule->path) {
        const Task *member = schedule->path.items[i];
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

static Ref finish_of(Schedule *schedule, Task *task) {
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
    const char *name = task->activity ? "inicio" : "fin";
    Label label = task->activity ? DAYS("Inicio", "t_i") : DAYS("Fin", "t_f");
    Ref ready = gather(task->scope, task->lag ? "fin_predecesoras" : name,
                       task->lag ? DAYS("Fin de las predecesoras", "t") : label, FN_MAX, finishes);
    if (task->lag)
        ready = apply_as(task->scope, name, label, &LATER, REFS(ready, task->lag));
    task->timing = (Timing){ready, ready, task->activity ? duration_of(schedule, task) : NULL};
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
        Task *task = schedule->ordered.items[i];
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
        const Task *task = schedule->tasks[i];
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

static Str predecessors_of(Arena *arena, const Task *task) {
    if (task->continuous)
        return S("toda la obra");
    if (task->named.count <= MOST_NAMED_PREDECESSORS)
        return str_join(arena, task->named, S(", "));
    return str_format(arena, "%.*s y %zu más", SV(task->named.items[0]), task->named.count - 1);
}

static void tabulate(const Schedule *schedule, const Timing *timings) {
    static const ColumnSpec COLUMNS[] = {{"item", "Ítem"},
                                         {"descripcion", "Actividad"},
                                         {"predecesoras", "Predecesoras"},
                                         {"cuadrillas", "Cuadrillas", "", DECIMALS(0)},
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
        const Task *task = schedule->tasks[i];
        if (task->item != item)
            continue;
        bool critical = value_of(task->slack) <= 0;
        put_item(table, item);
        if (task->activity)
            VEC_LAST(table->rows).style = critical ? ROW_CHOSEN : ROW_PLAIN;
        put_text(table, predecessors_of(costing->arena, task));
        Ref cells[] = {task->crews, timings[i].duration, timings[i].start, timings[i].finish,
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
                         NEW_ARRAY(costing->arena, Task *, count)};
    schedule.zero = constant(schedule.scope, "origen", DAYS("Inicio de la obra", "t_0"), "0 d",
                             "origen de los plazos");
    read_rows(&schedule);
    create_tasks(&schedule);
    VEC_EACH (i, schedule.activities)
        link_activity(&schedule, i);
    VEC_EACH (i, costing->items)
        if (!schedule.tasks[i]->activity)
            link_heading(&schedule, costing->items.items[i]);
    pass_forward(&schedule);
    if (costing->diagnostics->errors > errors)
        return;
    pass_backward(&schedule);
    const Timing *timings = collect_timings(&schedule);
    tabulate(&schedule, timings);
    value_schedule(costing, timings, schedule.term);
}
