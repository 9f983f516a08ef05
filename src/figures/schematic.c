// Components stand in columns by their distance from the sources, and in lanes where they run side
// by side. Columns that do not fit across the page go on in a new band below.
#include "figures/schematic.h"

#include "figures/axis.h"
#include "figures/icons.h"

// In ems.
#define NARROWEST_COLUMN 8.2
#define WIDEST_COLUMN 13.0
#define TEXT_GAP 0.5
#define LANE_GAP 1.2
#define CHANNEL 0.45 // between pipes that turn side by side
#define PIPE_WIDTH 1.4

typedef struct Stop Stop;
typedef VEC(Stop *) Stops;

// A component, or with no `part` a place where a pipe crosses a column.
struct Stop {
    const SystemPart *part;
    Stops upstream, downstream;
    size_t column, rank; // the rank is its place in the column, from the top
    double lane;
    TextBlock text;
    Point at;
};

typedef struct {
    Canvas *canvas;

    Stops stops;
    Stops *columns;
    size_t column_count, across;
    double left, pitch;
} Schematic;

static Stop *add_stop(Schematic *schematic, const SystemPart *part, size_t column) {
    Stop *stop = NEW(schematic->canvas->arena, Stop);
    *stop = (Stop){.part = part, .column = column};
    VEC_PUSH(schematic->canvas->arena, schematic->stops, stop);
    return stop;
}

static void link_stops(Arena *arena, Stop *from, Stop *to) {
    VEC_PUSH(arena, from->downstream, to);
    VEC_PUSH(arena, to->upstream, from);
}

// Every part comes after those that feed it.
static void read_graph(Schematic *schematic, SystemParts system) {
    Arena *arena = schematic->canvas->arena;
    Map by_id = {0};
    VEC_EACH (i, system) {
        const SystemPart *part = system.items[i];
        Stop *stop = add_stop(schematic, part, 0);
        VEC_EACH (j, part->upstream) {
            Stop *from = map_get(&by_id, part->upstream.items[j]->scope->prefix);
            link_stops(arena, from, stop);
            if (from->column >= stop->column)
                stop->column = from->column + 1;
        }
        map_put(arena, &by_id, part->scope->prefix, stop);
    }
}

// A short branch moves up to where it joins the rest.
static void close_gaps(Schematic *schematic) {
    for (size_t i = schematic->stops.count; i-- > 0;) {
        Stop *stop = schematic->stops.items[i];
        VEC_EACH (j, stop->downstream)
            if (j == 0 || stop->downstream.items[j]->column <= stop->column)
                stop->column = stop->downstream.items[j]->column - 1;
        if (stop->column >= schematic->column_count)
            schematic->column_count = stop->column + 1;
    }
}

// Afterwards every pipe joins neighbouring columns. Only `upstream` is kept whole.
static void add_crossings(Schematic *schematic) {
    Arena *arena = schematic->canvas->arena;
    size_t components = schematic->stops.count;
    for (size_t i = 0; i < components; i++) {
        Stop *stop = schematic->stops.items[i];
        VEC_EACH (j, stop->upstream)
            while (stop->upstream.items[j]->column + 1 < stop->column) {
                Stop *from = stop->upstream.items[j];
                stop->upstream.items[j] = add_stop(schematic, NULL, from->column + 1);
                VEC_PUSH(arena, stop->upstream.items[j]->upstream, from);
            }
    }
    schematic->columns = NEW_ARRAY(arena, Stops, schematic->column_count);
    VEC_EACH (i, schematic->stops) {
        Stop *stop = schematic->stops.items[i];
        VEC_PUSH(arena, schematic->columns[stop->column], stop);
    }
}

static void sort_by_lane(Stops column) {
    for (size_t i = 1; i < column.count; i++)
        for (size_t j = i; j > 0 && column.items[j]->lane < column.items[j - 1]->lane; j--) {
            Stop *lower = column.items[j - 1];
            column.items[j - 1] = column.items[j];
            column.items[j] = lower;
        }
}

// Each stop wants the mean lane of what feeds it; a new source goes below the others.
static void assign_lanes(Stops column) {
    VEC_EACH (i, column) {
        Stop *stop = column.items[i];
        stop->lane = stop->upstream.count ? 0 : INFINITY;
        VEC_EACH (j, stop->upstream)
            stop->lane += stop->upstream.items[j]->lane / (double)stop->upstream.count;
    }
    sort_by_lane(column);
    double pushed = 0, fed = 0;
    VEC_EACH (i, column) {
        Stop *stop = column.items[i];
        double wanted = stop->lane, first_free = i ? column.items[i - 1]->lane + 1 : -INFINITY;
        stop->rank = i;
        stop->lane = isinf(wanted) ? (i ? first_free : 0) : fmax(wanted, first_free);
        if (isfinite(wanted)) {
            pushed += stop->lane - wanted;
            fed++;
        }
    }
    VEC_EACH (i, column)
        column.items[i]->lane -= pushed / fmax(fed, 1);
}

static size_t most_lanes(const Schematic *schematic) {
    size_t most = 1;
    for (size_t i = 0; i < schematic->column_count; i++)
        most = schematic->columns[i].count > most ? schematic->columns[i].count : most;
    return most;
}

static void choose_columns(Schematic *schematic) {
    double em = schematic->canvas->em, width = schematic->canvas->drawing->width, room = width;
    double count = (double)schematic->column_count;
    if (count * NARROWEST_COLUMN * em > width)
        room -= fmin(2 * CHANNEL * em * (double)most_lanes(schematic), width / 4);
    double bands = ceil(count / fmax(floor(room / (NARROWEST_COLUMN * em)), 1));
    double across = ceil(count / bands);
    schematic->across = (size_t)across;
    schematic->pitch = fmin(room / across, WIDEST_COLUMN * em);
    schematic->left = (width - across * schematic->pitch) / 2;
}

static void write_text(const Schematic *schematic, Stop *stop) {
    const Canvas *canvas = schematic->canvas;
    Str figures = str_join(canvas->arena, stop->part->key_figures, S("\n"));
    stop->text = titled_block(canvas, stop->part->scope->title, figures,
                              lettering_of(canvas, 0.95, ANCHOR_MIDDLE),
                              schematic->pitch - 2 * CHANNEL * canvas->em, 4);
}

// Places the columns from `first` on that fit across, and returns the height where they end.
static double place_band(Schematic *schematic, size_t first, double top) {
    double em = schematic->canvas->em, tallest = 0, bottom = top;
    Stops band = {0};
    Extent lanes = NO_EXTENT;
    for (size_t i = first; i < first + schematic->across && i < schematic->column_count; i++)
        VEC_EACH (j, schematic->columns[i])
            VEC_PUSH(schematic->canvas->arena, band, schematic->columns[i].items[j]);
    VEC_EACH (i, band) {
        if (band.items[i]->part)
            write_text(schematic, band.items[i]);
        tallest = fmax(tallest, band.items[i]->text.height);
        extent_add(&lanes, band.items[i]->lane);
    }
    double lane_height = tallest + (2 * ICON_REACH + TEXT_GAP + LANE_GAP) * em;
    VEC_EACH (i, band) {
        Stop *stop = band.items[i];
        stop->at.x = schematic->left + ((double)(stop->column - first) + 0.5) * schematic->pitch;
        stop->at.y = top - ICON_REACH * em - (stop->lane - lanes.low) * lane_height;
        bottom = fmin(bottom, stop->at.y - (ICON_REACH + TEXT_GAP) * em - stop->text.height);
    }
    return bottom;
}

// A pipe that goes on in the next band runs back along a channel under `gutter`.
static void draw_pipe(const Schematic *schematic, const Stop *from, const Stop *to, double gutter) {
    Canvas *canvas = schematic->canvas;
    double em = canvas->em, reach = ICON_REACH * em, half = schematic->pitch / 2;
    Point start = {from->at.x + (from->part ? reach : 0) - THIN_LINE, from->at.y};
    Point end = {to->at.x - (to->part ? reach : 0), to->at.y};
    Paint paint = stroke(PIPE_WIDTH, canvas->style.primary);
    if (to->column % schematic->across) {
        size_t group = to->upstream.count > 1 ? to->rank : from->rank;
        double x = from->at.x + half + (group % 2 ? 0.5 : -0.5) * CHANNEL * em;
        draw_polyline(canvas->drawing, (Point[]){start, {x, start.y}, {x, end.y}, end}, 4, paint);
    } else {
        double shift =
            CHANNEL * em * (double)(schematic->columns[from->column].count - 1 - from->rank);
        double out = fmin(shift, schematic->left - PIPE_WIDTH);
        double right = from->at.x + half + out, y = gutter - shift;
        double left = fmax(to->at.x - half - CHANNEL * em * (double)from->rank, PIPE_WIDTH);
        Point path[] = {start, {right, start.y}, {right, y}, {left, y}, {left, end.y}, end};
        draw_polyline(canvas->drawing, path, COUNT_OF(path), paint);
    }
    if (to->part)
        canvas_arrowhead(canvas, (Point){end.x + 0.3 * em, end.y}, (Point){end.x - em, end.y},
                         0.95 * em, paint.colour);
}

static void draw_component(const Schematic *schematic, const Stop *stop) {
    Canvas *canvas = schematic->canvas;
    icon_draw(canvas, stop->part->icon, stop->at, stop->downstream.count == 0);
    label_put(canvas, &stop->text,
              point_towards(stop->at, -90, (ICON_REACH + TEXT_GAP) * canvas->em), (Side){0, -1});
}

void schematic_draw(Canvas *canvas, SystemParts system) {
    Schematic schematic = {canvas};
    read_graph(&schematic, system);
    close_gaps(&schematic);
    add_crossings(&schematic);
    for (size_t i = 0; i < schematic.column_count; i++)
        assign_lanes(schematic.columns[i]);
    choose_columns(&schematic);
    double top = canvas->drawing->height, gutter = top, next_gutter = top;
    for (size_t i = 0; i < schematic.column_count; i++) {
        if (i % schematic.across == 0) {
            gutter = next_gutter;
            if (i)
                top =
                    gutter - (CHANNEL * (double)schematic.columns[i - 1].count + 0.6) * canvas->em;
            next_gutter = place_band(&schematic, i, top) - LANE_GAP * canvas->em;
        }
        VEC_EACH (j, schematic.columns[i]) {
            const Stop *stop = schematic.columns[i].items[j];
            if (stop->part)
                draw_component(&schematic, stop);
            VEC_EACH (k, stop->upstream)
                draw_pipe(&schematic, stop->upstream.items[k], stop, gutter);
        }
    }
}
