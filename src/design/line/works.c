#include "design/line/works.h"

#include "base/words.h"
#include "design/line/pieces.h"
#include "design/line/pressures.h"
#include "design/pipes/soil.h"

FORMULA(PART_OF_LENGTH) = {
    .title = "Longitud",
    .equation = "L_i = φ * L",
    .symbols = {{"L_i", "longitud de esta parte", "m"},
                {"φ", "parte de la línea", ""},
                {"L", "longitud de la línea", "m"}},
    .source = "proporción",
    .example = "φ = 0.25, L = 400 m: 100 m",
    .decimals = DECIMALS(2),
};

// All of a line that has one pipe and, for a trench, one soil.
typedef struct {
    const Pipe *pipe;
    Str soil;
    double length, from, to;
    bool broken; // it lies in several places
} Part;

typedef VEC(Part) Parts;

static Parts parts_of(const Line *line, bool by_soil) {
    Arena *arena = line->scope->arena;
    Parts parts = {0};
    for (size_t i = 1; i < line->points.count; i++) {
        const LinePoint *from = &line->points.items[i - 1], *to = &line->points.items[i];
        if (to->chainage <= from->chainage)
            continue;
        Str soil = by_soil ? soil_class(arena, route_soil(&line->route, from->chainage)) : S("");
        size_t index = 0;
        while (index < parts.count &&
               (parts.items[index].pipe != from->pipe || !str_equal(parts.items[index].soil, soil)))
            index++;
        if (index == parts.count)
            VEC_PUSH(arena, parts, (Part){from->pipe, soil, 0, from->chainage, from->chainage});
        Part *part = &parts.items[index];
        part->broken |= part->to != from->chainage;
        part->length += to->along - from->along;
        part->to = to->chainage;
    }
    return parts;
}

// The entry «longitud», in a scope of that part's own.
static Ref part_length(const Line *line, const char *name, Parts parts, size_t index, Ref whole) {
    const Part *part = &parts.items[index];
    Arena *arena = line->scope->arena;
    Str title = part->broken
                    ? str_format(arena, "Tramos de %.*s", SV(part->pipe->label))
                    : str_format(arena, "%.*s a %.*s", SV(show_chainage(line->scope, part->from)),
                                 SV(show_chainage(line->scope, part->to)));
    Scope *scope = work_scope(part->pipe->scope, name, index + 1, title);
    if (parts.count == 1)
        return same_as(scope, "longitud", (Label){"Longitud", "L"}, whole);
    Ref share = solved(scope, "parte", (Label){"Parte de la línea", "φ", "", DECIMALS(5)},
                       part->length / value_of(line->route.pipe_length), "medida sobre el perfil",
                       (Refs){0}, 0);
    return apply(scope, "longitud", &PART_OF_LENGTH, share, whole);
}

static void declare_lengths(const Line *line) {
    Parts trenches = line->buried ? parts_of(line, true) : (Parts){0};
    VEC_EACH (i, trenches) {
        const Scope *scope = part_length(line, "zanja", trenches, i, line->route.length)->scope;
        if (trenches.items[i].soil.size)
            note_text(scope, "suelo", "Terreno", trenches.items[i].soil);
        declare_work(line->component, (Work){"zanja", scope});
    }
    Parts pipes = parts_of(line, false);
    VEC_EACH (i, pipes) {
        Ref length = part_length(line, "tuberia", pipes, i, line->route.pipe_length);
        declare_work(line->component, (Work){"tuberia", length->scope, .pipe_length = length});
    }
}

static void declare_fittings(const Line *line, const Fittings *fittings, const Pipe *pipe,
                             size_t *number) {
    VEC_EACH (i, fittings->rows) {
        const FittingRow *item = &fittings->rows.items[i];
        Ref count = input(item->row, "cantidad");
        if ((item->listed && !item->listed->installed) || !(value_of(count) > 0))
            continue;
        bool valve = str_starts_with(fold(line->scope->arena, item->name), S("valvula"));
        declare_work(line->component,
                     (Work){valve ? "valvula" : "accesorio",
                            piece_scope(pipe->scope, "pieza", ++*number, item->name, count)});
    }
}

static void declare_all_fittings(const Line *line) {
    size_t number = 0;
    declare_fittings(line, &line->main.fittings, line->designed.pipe, &number);
    VEC_EACH (i, line->reaches) {
        const Reach *reach = &line->reaches.items[i];
        declare_fittings(line, &reach->conduit.fittings,
                         point_at(line, (reach->from + reach->to) / 2).pipe, &number);
    }
    if (line->arrival)
        declare_fittings(line, &line->arrival->fittings, line->arrival_pipe, &number);
}

void line_works(const Line *line) {
    declare_lengths(line);
    declare_all_fittings(line);
}
