#include "costs/schedule/tasks.h"

#include "costs/library/library.h"
#include "costs/model/items.h"
#include "costs/model/names.h"

#include <math.h>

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

static ScheduleTask *new_task(const Schedule *schedule, const Item *item, Str suffix) {
    Arena *arena = schedule->costing->arena;
    ScheduleTask *task = NEW(arena, ScheduleTask);
    Str key = str_format(arena, "%.*s%.*s", SV(item->key), SV(suffix));
    *task = (ScheduleTask){item, scope_keyed(schedule->scope, key, item->scope->title)};
    return task;
}

static void create_tasks(Schedule *schedule) {
    Costing *costing = schedule->costing;
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        const Section *row = schedule->rows[i];
        ScheduleTask *over = item->parent ? schedule->tasks[item->parent->number] : NULL;
        if (over && over->activity) {
            if (row)
                diag_error(costing->diagnostics, input_span(row, "item"),
                           "«%.*s» ya se programa dentro de «%.*s», que tiene su duración",
                           SV(item->key), SV(over->item->key));
            schedule->tasks[i] = over;
            continue;
        }
        ScheduleTask *task = schedule->tasks[i] = new_task(schedule, item, S(""));
        task->activity = !item->heading || (row && given(row, "duracion"));
        task->row = task->activity ? row : NULL;
        task->continuous =
            !row && item->definition && peek_flag(item->definition->keys, "continua");
        if (task->activity)
            VEC_PUSH(costing->arena, schedule->activities, task);
    }
}

static void follow(const Schedule *schedule, ScheduleTask *task, ScheduleTask *earlier) {
    VEC_PUSH(schedule->costing->arena, task->before, earlier);
    VEC_PUSH(schedule->costing->arena, task->named, earlier->item->code);
}

static void link_as_told(Schedule *schedule, ScheduleTask *task, const Section *row) {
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

const Item *chapter_of(const Item *item) {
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

static double stage_of(const ScheduleTask *task) {
    const Section *keys = library_keys(task->item);
    return keys && !task->continuous ? peek_number(keys, "etapa") : NAN;
}

// Makes it follow the last stage before `limit` of one chapter, or of all when that is NULL.
static void follow_stage(const Schedule *schedule, ScheduleTask *task, const Item *chapter,
                         double limit) {
    double last = -1;
    for (int pass = 0; pass < 2; pass++)
        VEC_EACH (i, schedule->activities) {
            ScheduleTask *other = schedule->activities.items[i];
            if ((chapter && chapter_of(other->item) != chapter) || !(stage_of(other) < limit))
                continue;
            last = fmax(last, stage_of(other));
            if (pass == 1 && stage_of(other) == last)
                follow(schedule, task, other);
        }
}

// Only earlier stages count, so that no library can make a cycle.
static void follow_named_items(const Schedule *schedule, ScheduleTask *task) {
    Costing *costing = schedule->costing;
    const Section *keys = library_keys(task->item);
    Strs names = peek_texts(keys, "despues_de");
    VEC_EACH (i, names) {
        const Definition *named =
            needed_item(costing, names.items[i], input_span(keys, "despues_de"));
        for (size_t j = 0; named && j < schedule->activities.count; j++) {
            ScheduleTask *other = schedule->activities.items[j];
            if (other->item->definition == named && stage_of(other) < stage_of(task) &&
                chapter_of(other->item) == chapter_of(task->item))
                follow(schedule, task, other);
        }
    }
}

// After the items that it names, or else the stage before it in its chapter. A chapter starts once
// stage 0 is done.
static void link_by_library(const Schedule *schedule, ScheduleTask *task) {
    task->by_library = true;
    follow_named_items(schedule, task);
    if (task->before.count > 0)
        return;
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
    ScheduleTask *task = schedule->activities.items[place];
    ScheduleTask *last = place > 0 ? schedule->activities.items[place - 1] : NULL;
    task->lag = task->row ? input(task->row, "desfase") : NULL;
    if (task->row && given(task->row, "predecesoras"))
        link_as_told(schedule, task, task->row);
    else if (!isnan(stage_of(task)))
        link_by_library(schedule, task);
    else if (!task->continuous && last &&
             (!task->item->parent || chapter_of(last->item) == chapter_of(task->item)))
        follow(schedule, task, last);
}

// A heading ends with its last item, and its own predecessors hold back all of them.
static void link_heading(Schedule *schedule, const Item *heading) {
    Arena *arena = schedule->costing->arena;
    ScheduleTask *end = schedule->tasks[heading->number];
    VEC_EACH (i, heading->children) {
        ScheduleTask *child = schedule->tasks[heading->children.items[i]->number];
        if (!child->continuous)
            VEC_PUSH(arena, end->before, child);
    }
    const Section *row = schedule->rows[heading->number];
    if (!row)
        return;
    ScheduleTask *opening = new_task(schedule, heading, S(",apertura"));
    opening->row = row;
    opening->lag = input(row, "desfase");
    link_as_told(schedule, opening, row);
    end->named = opening->named;
    VEC_EACH (i, schedule->activities)
        if (is_under(schedule->activities.items[i]->item, heading))
            VEC_PUSH(arena, schedule->activities.items[i]->before, opening);
}

void plan_tasks(Schedule *schedule) {
    read_rows(schedule);
    create_tasks(schedule);
    VEC_EACH (i, schedule->activities)
        link_activity(schedule, i);
    VEC_EACH (i, schedule->costing->items)
        if (!schedule->tasks[i]->activity)
            link_heading(schedule, schedule->costing->items.items[i]);
}
