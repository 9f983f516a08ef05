#include "figures/gantt.h"

#include "figures/axis.h"
#include "figures/legend.h"

#define MOST_FOR_NAMES 0.6 // of the width
// In ems.
#define LEAST_PITCH 1.22
#define MOST_PITCH 1.7
#define HEAD_AND_FOOT 7.5
#define LEAST_FOR_NAMES 6.0
#define DAYS_COLUMN 2.8

typedef VEC(GanttTask) Tasks;

typedef struct {
    Canvas *canvas;
    Axis time;
    double pitch, code_width;
    Legend legend;
    bool summed_up; // some bars stand for several tasks
} Gantt;

// The tasks down to `level`. A heading whose tasks are left out is drawn as one, critical if any
// of them is.
static Tasks tasks_down_to(Arena *arena, const GanttFigure *gantt, int level) {
    Tasks shown = {0};
    VEC_EACH (i, gantt->tasks) {
        GanttTask task = gantt->tasks.items[i];
        if (task.level <= level) {
            VEC_PUSH(arena, shown, task);
        } else if (shown.count) {
            VEC_LAST(shown).heading = false;
            VEC_LAST(shown).critical |= task.critical;
        }
    }
    return shown;
}

static Tasks tasks_that_fit(Arena *arena, const GanttFigure *gantt, size_t most) {
    int deepest = 0, shallowest = gantt->tasks.count ? gantt->tasks.items[0].level : 0;
    VEC_EACH (i, gantt->tasks)
        deepest = gantt->tasks.items[i].level > deepest ? gantt->tasks.items[i].level : deepest;
    Tasks shown = tasks_down_to(arena, gantt, deepest);
    while (shown.count > most && deepest > shallowest)
        shown = tasks_down_to(arena, gantt, --deepest);
    if (shown.count <= most)
        return shown;
    GanttTask *rest = &shown.items[most - 1];
    for (size_t i = most; i < shown.count; i++) {
        rest->start = fmin(rest->start, shown.items[i].start);
        rest->finish = fmax(rest->finish, shown.items[i].finish);
        rest->critical |= shown.items[i].critical;
    }
    *rest = (GanttTask){.name = str_format(arena, "Otras %zu actividades", shown.count - most + 1),
                        .start = rest->start,
                        .finish = rest->finish,
                        .critical = rest->critical};
    shown.count = most;
    return shown;
}

static void draw_names(Gantt *gantt, const GanttTask *task, double y) {
    Canvas *canvas = gantt->canvas;
    double em = canvas->em, days_right = gantt->time.start - 0.6 * em;
    Lettering lettering = lettering_of(canvas, SMALL_TEXT, ANCHOR_START);
    lettering.bold = task->heading;
    TextBlock code = text_block(canvas, task->code, lettering, gantt->code_width, 1);
    label_put(canvas, &code, (Point){0, y}, (Side){1, 0});
    double left = gantt->code_width + 0.5 * em * (1 + fmin(task->level, 5));
    TextBlock name =
        text_block(canvas, task->name, lettering, days_right - DAYS_COLUMN * em - left, 1);
    label_put(canvas, &name, (Point){left, y}, (Side){1, 0});
    double days = (task->finish - task->start) / SECONDS_PER_DAY;
    if (!isfinite(days))
        return;
    TextBlock duration = text_block(canvas, label_number(canvas, days, decimals_needed(days, 1)),
                                    lettering, DAYS_COLUMN * em, 1);
    label_put(canvas, &duration, (Point){days_right, y}, (Side){-1, 0});
}

static void draw_bracket(Canvas *canvas, Rect bar) {
    double y = rect_centre(bar).y, tooth = fmin(0.4 * canvas->em, (bar.right - bar.left) / 2);
    Point outline[] = {{bar.left, bar.bottom},      {bar.left + tooth, y},
                       {bar.right - tooth, y},      {bar.right, bar.bottom},
                       {bar.right, y + THICK_LINE}, {bar.left, y + THICK_LINE}};
    draw_polygon(canvas->drawing, outline, COUNT_OF(outline), solid(INK));
}

static void draw_bar(Gantt *gantt, const GanttTask *task, double y) {
    Canvas *canvas = gantt->canvas;
    double half = 0.29 * gantt->pitch, left = axis_place(&gantt->time, task->start);
    Rect bar = {left, y - half, fmax(axis_place(&gantt->time, task->finish), left + 1), y + half};
    if (task->heading) {
        draw_bracket(canvas, bar);
        return;
    }
    Colour primary = canvas->style.primary, accent = canvas->style.accent;
    Look look = {task->critical ? outlined(THIN_LINE, INK, accent)
                                : outlined(THIN_LINE, primary, tint(primary, 0.18))};
    look_fill(canvas, bar, look);
    Str critical = gantt->summed_up ? S("Con actividades en la ruta crítica") : S("Ruta crítica");
    legend_add(canvas, &gantt->legend, task->critical ? critical : S("Fuera de la ruta crítica"),
               look);
    if (task->slack > 0) {
        Look slack = {dashed(0.8, INK_SOFT, DASH_DOTTED)};
        double end = axis_place(&gantt->time, task->finish + task->slack);
        draw_line(canvas->drawing, (Point){bar.right, y}, (Point){end, y}, slack.paint);
        draw_line(canvas->drawing, (Point){end, y - half / 2}, (Point){end, y + half / 2},
                  stroke(THIN_LINE, INK_SOFT));
        legend_add(canvas, &gantt->legend, S("Holgura"), slack);
    }
}

static void draw_head(Gantt *gantt, double y) {
    Canvas *canvas = gantt->canvas;
    double em = canvas->em;
    Lettering lettering = lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE), bold = lettering;
    bold.bold = true;
    TextBlock task = text_line(canvas, S("Actividad"), bold);
    TextBlock days = text_line(canvas, S("Días"), bold);
    y += 0.4 * em;
    label_put(canvas, &task, (Point){0, y}, (Side){1, 1});
    label_put(canvas, &days, (Point){gantt->time.start - 0.6 * em, y}, (Side){-1, 1});
    VEC_EACH (i, gantt->time.ticks) {
        Tick tick = gantt->time.ticks.items[i];
        TextBlock text = text_line(canvas, tick.text, lettering);
        if (tick.value > 0)
            label_try(canvas, &text, (Point){axis_place(&gantt->time, tick.value), y},
                      (Side){0, 1});
    }
}

void gantt_draw(Canvas *canvas, const GanttFigure *figure) {
    double em = canvas->em, width = canvas->drawing->width;
    double room = canvas->drawing->height - HEAD_AND_FOOT * em;
    Tasks tasks = tasks_that_fit(canvas->arena, figure, (size_t)fmax(room / (LEAST_PITCH * em), 2));
    Gantt gantt = {canvas, .pitch = fmin(MOST_PITCH * em, room / fmax((double)tasks.count, 1))};
    gantt.summed_up = tasks.count < figure->tasks.count;
    Extent span = {0, SECONDS_PER_DAY};
    double names = 0;
    Lettering codes = {.size = SMALL_TEXT * em, .bold = true};
    VEC_EACH (i, tasks) {
        extent_add(&span, tasks.items[i].finish + fmax(tasks.items[i].slack, 0));
        names = fmax(names, label_width(canvas, tasks.items[i].name, codes));
        gantt.code_width = fmax(gantt.code_width, label_width(canvas, tasks.items[i].code, codes));
    }
    gantt.code_width = fmin(gantt.code_width + THIN_LINE, width / 7);
    names = fmax(names, LEAST_FOR_NAMES * em) + gantt.code_width + (DAYS_COLUMN + 2) * em;
    Rect area = {fmin(names, MOST_FOR_NAMES * width), 0, width - 1.2 * em,
                 canvas->drawing->height - 1.6 * em};
    area.bottom = area.top - gantt.pitch * (double)tasks.count - 0.3 * em;
    ChartAxis days = {"Días desde el inicio de la obra", "d", AXIS_YEARS};
    gantt.time = axis_level(canvas, days, span, area.left, area.right);
    axis_draw_grid(canvas, &gantt.time, area, false);
    draw_head(&gantt, area.top);
    Paint rule = stroke(THIN_LINE, INK_SOFT);
    draw_line(canvas->drawing, (Point){0, area.top}, (Point){area.right, area.top}, rule);
    draw_line(canvas->drawing, (Point){0, area.bottom}, (Point){area.left, area.bottom}, rule);
    VEC_EACH (i, tasks) {
        double y = area.top - 0.15 * em - gantt.pitch * ((double)i + 0.5);
        Point edge = {0, y + gantt.pitch / 2};
        if (i)
            draw_line(canvas->drawing, edge, (Point){area.right, edge.y},
                      stroke(HAIRLINE, INK_GRID));
        draw_names(&gantt, &tasks.items[i], y);
        draw_bar(&gantt, &tasks.items[i], y);
    }
    double y = axis_draw_level(canvas, &gantt.time, area.bottom);
    gantt.time.unit = unit_of(canvas->units, NULL); // the title names it already
    y = axis_draw_title(canvas, &gantt.time, y);
    legend_draw(canvas, &gantt.legend, (Rect){0, 0, width, y - 0.4 * em});
}
