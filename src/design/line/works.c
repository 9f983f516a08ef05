#include "design/line/works.h"

#include "base/words.h"
#include "design/line/division.h"
#include "design/line/drawings.h"
#include "design/line/operation.h"
#include "design/line/pressures.h"
#include "design/line/thrust_blocks.h"
#include "design/line/trench.h"
#include "design/pipes/soil.h"
#include "design/transient/transient.h"
#include "design/unused.h"

#include <math.h>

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

static void tabulate_reaches(const Line *line) {
    static const ColumnSpec COLUMNS[] = {{"desde", "Desde", "progresiva", DECIMALS(2)},
                                         {"hasta", "Hasta", "progresiva", DECIMALS(2)},
                                         {"serie", "Tubería"},
                                         {"diametro_nominal", "Diámetro"},
                                         {"diametro_interior", "Interior", "mm", DECIMALS(1)},
                                         {"longitud", "Longitud", "m", DECIMALS(2)},
                                         {"velocidad", "Velocidad", "m/s", DECIMALS(2)},
                                         {"suma_k", "Σk", "", DECIMALS(2)},
                                         {"perdida", "Pérdida", "m", DECIMALS(2)},
                                         {0}};
    if (!line->reaches.count || !scope_find(line->reaches.items[0].conduit.scope, "perdida"))
        return;
    Table *table =
        table_create(line->scope, "tramos_de_otra_tuberia", "Tramos de otra tubería", COLUMNS);
    VEC_EACH (i, line->reaches)
        table_row_of(table, line->reaches.items[i].conduit.scope);
}

// A short narrow reach is common at a crossing, so it only warns.
static void check_reach_velocities(const Line *line) {
    Refs velocities = {0};
    VEC_EACH (i, line->reaches)
        if (line->reaches.items[i].conduit.own_size)
            VEC_PUSH(line->scope->arena, velocities,
                     scope_find(line->reaches.items[i].conduit.scope, "velocidad"));
    if (!velocities.count || !line->velocity.high)
        return;
    Label label = {"Mayor velocidad en los tramos de otra tubería", "V"};
    check(line->scope,
          (Check){.value = aggregate(line->scope, "velocidad_en_tramos", label, FN_MAX, velocities),
                  .limits.high = line->velocity.high,
                  .soft = true,
                  .advice = "Conviene un diámetro mayor en ese tramo."});
}

// A value enters the ledger when it is first used.
static void warn_of_idle_keys(const Line *line) {
    static const char *const IDLE[][2] = {
        {"rugosidad", "el método de fricción no es «darcy_weisbach»"},
        {"coeficiente_c",
         "el método de fricción es «darcy_weisbach», o cada candidato trae el suyo"},
    };
    const Section *keys = line->hydraulics.pipe_keys;
    for (size_t i = 0; i < COUNT_OF(IDLE); i++)
        if (!scope_find(section_scope(keys), IDLE[i][0]))
            warn_unused(keys, IDLE[i][0], IDLE[i][1]);
}

void line_review(Component *component) {
    const Line *line = component->state;
    tabulate_reaches(line);
    check_reach_velocities(line);
    check_datum(line);
    review_pressures(line);
    review_operation(line);
    trench_design(line);
    Valves valves = place_valves(line);
    design_blocks(line);
    line_figures(line, valves);
    warn_of_idle_keys(line);
    review_transient(component);
}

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

// Below the pipe's scope, so that the take-off finds the pipe's entries.
static Scope *work_scope(const Scope *parent, const char *name, size_t number, Str title) {
    Scope *group = scope_child(parent, str_format(parent->arena, "obra.%s", name), title);
    return scope_keyed(group, str_format(parent->arena, "%zu", number), title);
}

static Scope *part_scope(const Line *line, const char *name, Parts parts, size_t index, Ref whole) {
    const Part *part = &parts.items[index];
    Arena *arena = line->scope->arena;
    Str title = part->broken
                    ? str_format(arena, "Tramos de %.*s", SV(part->pipe->label))
                    : str_format(arena, "%.*s a %.*s", SV(show_chainage(line->scope, part->from)),
                                 SV(show_chainage(line->scope, part->to)));
    Scope *scope = work_scope(part->pipe->scope, name, index + 1, title);
    if (parts.count == 1) {
        same_as(scope, "longitud", (Label){"Longitud", "L"}, whole);
        return scope;
    }
    Ref share = solved(scope, "parte", (Label){"Parte de la línea", "φ", "", DECIMALS(5)},
                       part->length / value_of(line->route.pipe_length), "medida sobre el perfil",
                       (Refs){0}, 0);
    apply(scope, "longitud", &PART_OF_LENGTH, share, whole);
    return scope;
}

static void declare_lengths(const Line *line) {
    Parts trenches = line->buried ? parts_of(line, true) : (Parts){0};
    VEC_EACH (i, trenches) {
        Scope *scope = part_scope(line, "zanja", trenches, i, line->route.length);
        if (trenches.items[i].soil.size)
            note_text(scope, "suelo", "Terreno", trenches.items[i].soil);
        declare_work(line->component, (Work){"zanja", scope});
    }
    Parts pipes = parts_of(line, false);
    VEC_EACH (i, pipes) {
        const Scope *scope = part_scope(line, "tuberia", pipes, i, line->route.pipe_length);
        declare_work(line->component,
                     (Work){"tuberia", scope, .pipe_length = scope_find(scope, "longitud")});
    }
}

static Scope *piece_scope(const Scope *parent, const char *group, size_t number, Str name,
                          Ref count) {
    Scope *scope = work_scope(parent, group, number, name);
    note_text(scope, "nombre_pieza", "Pieza", name);
    same_as(scope, "cantidad", (Label){"Cantidad", "n"}, count);
    return scope;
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

static void declare_valves(const Line *line, const char *group, Str name) {
    Ref count = scope_find(line->scope, group);
    Ref size = scope_find(line->scope, str_format(line->scope->arena, "diametro_%s", group).data);
    if (!size)
        return;
    Scope *scope = piece_scope(line->scope, group, 1, name, count);
    same_as(scope, "diametro_nominal", (Label){0}, size);
    declare_work(line->component, (Work){"valvula", scope});
}

static void declare_one(const Line *line, const char *kind, const char *group, Str name,
                        const Pipe *pipe, size_t count) {
    Scope *scope = work_scope(pipe->scope, group, 1, name);
    note_text(scope, "nombre_pieza", "Pieza", name);
    note_count(scope, "cantidad", "Cantidad", count);
    declare_work(line->component, (Work){kind, scope});
}

// What a main cannot work without, when it divides or tops a hill.
static void declare_controls(const Line *line) {
    const Component *main = line->component;
    const Pipe *first = line->points.items[0].pipe, *last = VEC_LAST(line->points).pipe;
    if (is_branch(main))
        declare_one(line, "valvula", "retencion", S("Válvula de retención"), first, 1);
    if (is_trunk(main))
        declare_one(line, "accesorio", "bifurcacion", S("Te de la bifurcación"), last,
                    main->downstream.count - 1);
    else if (is_branch(main))
        declare_one(line, "valvula_de_control", "limitadora",
                    S("Válvula limitadora de caudal, con cierre por nivel"), last, 1);
    else if (line->designed.sustained)
        declare_one(line, "valvula_de_control", "sostenedora", S("Válvula sostenedora de presión"),
                    last, 1);
}

void line_works(Component *component) {
    const Line *line = component->state;
    declare_lengths(line);
    declare_all_fittings(line);
    declare_controls(line);
    declare_valves(line, "valvulas_aire", S("Válvula de aire"));
    declare_valves(line, "valvulas_purga", S("Válvula de purga"));
    declare_protections(component);
    Ref chambers = scope_find(line->scope, "numero_camaras");
    if (value_of(chambers) > 0)
        declare_work(component, (Work){"camara", piece_scope(line->scope, "camara", 1,
                                                             S("Cámara rompepresión"), chambers)});
    const Table *blocks = ledger_table(line->scope->ledger, scope_id(line->scope, S("bloques")));
    for (size_t i = 0; blocks && i < blocks->rows.count; i++)
        declare_work(component, (Work){"anclaje", blocks->rows.items[i].scope});
}
