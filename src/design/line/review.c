#include "design/line/review.h"

#include "design/line/drawings.h"
#include "design/line/pressures.h"
#include "design/line/thrust_blocks.h"
#include "design/line/trench.h"
#include "design/line/valves.h"
#include "design/transient/transient.h"
#include "design/unused.h"

#include <math.h>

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
    if (!line->reaches.count)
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
            VEC_PUSH(line->scope->arena, velocities, line->loss.reaches[i].state.velocity);
    if (!velocities.count || !line->velocity.high)
        return;
    Label label = {"Mayor velocidad en los tramos de otra tubería", "V"};
    check(line->scope,
          (Check){.value = aggregate(line->scope, "velocidad_en_tramos", label, FN_MAX, velocities),
                  .limits.high = line->velocity.high,
                  .soft = true,
                  .advice = "Conviene un diámetro mayor en ese tramo."});
}

static void warn_of_idle_keys(const Line *line) {
    static const char *const IDLE[][2] = {
        {"rugosidad", "el método de fricción no es «darcy_weisbach»"},
        {"coeficiente_c",
         "el método de fricción es «darcy_weisbach», o cada candidato trae el suyo"},
    };
    const Section *keys = line->hydraulics.pipe_keys;
    for (size_t i = 0; i < COUNT_OF(IDLE); i++)
        if (!input_if_used(keys, IDLE[i][0]))
            warn_unused(keys, IDLE[i][0], IDLE[i][1]);
}

void line_review_hydraulics(Line *line) {
    tabulate_reaches(line);
    check_reach_velocities(line);
    check_datum(line);
    review_pressures(line);
}

void line_review_works(Line *line) {
    trench_design(line);
    place_valves(line);
    design_blocks(line);
    line_figures(line);
    warn_of_idle_keys(line);
    review_transient(line->component);
}

bool line_locate(const Line *line, const Structure *structure, StructureSite *site) {
    if (!route_holds(&line->route, structure->keys, "progresiva"))
        return false;
    LinePoint point = point_at(line, structure->chainage);
    bool surge_unknown = is_pumped_run(line->component) && !line->designed.surge;
    *site = (StructureSite){.ground = point.ground,
                            .pressure = point.head - point.axis,
                            .highest_pressure =
                                surge_unknown ? NAN : highest_head(line, &point) - point.axis,
                            .flow = line->designed.flow,
                            .pipe = point.pipe};
    return true;
}
