#include "design/storage/tank.h"

#include "design/demand/loads.h"
#include "ledger/figure.h"

#include <math.h>

#define ANY_FEEDER                                                                                 \
    (ROLE_SOURCE | ROLE_STATION | ROLE_PUMPING_MAIN | ROLE_GRAVITY_LINE | ROLE_STORAGE |           \
     ROLE_TREATMENT)

static void start(Component *component) {
    component->state = NEW(component->design->arena, Tank);
    set_given_levels(component);
}

static void set_flows(Component *component) {
    Tank *tank = component->state;
    tank->outflow = flow_drawn(component);
    component->flow = tank->outflow ? tank->outflow : component->load.peak_hour;
    component->draw = component->load.peak_day ? component->load.peak_day : tank->outflow;
}

// The pumps upstream lift to the overflow, so the whole tank is sized before any of them is.
static void size(Component *component) {
    size_volume(component);
    size_shape(component);
    set_remaining_levels(component);
}

static void draw_section(const Component *component) {
    const Tank *tank = component->state;
    double dead = tank->dead_depth ? value_of(tank->dead_depth) : 0;
    double water = dead + value_of(tank->water_depth);
    // The walls of a deep cistern rise to the ground, as the take-off measures them.
    double walls =
        fmax(value_of(tank->height), value_of(component->ground) - value_of(tank->floor));
    TankDetail detail = {
        .cylinder = tank->diameter,
        .width = value_of(tank->diameter ? tank->diameter : tank->width),
        .length = value_of(tank->length),
        .water_depth = water,
        .freeboard = walls - water,
        .tower = value_of(tank->tower),
        .buried = component->ground ? value_of(tank->floor) < value_of(component->ground)
                                    : component->type == &CISTERN_TYPE,
        .ground_level = component->ground,
        .floor_level = tank->floor,
        .water_level = component->high_level,
        .inlet_level = given(component->keys, "cota_llegada") ? component->inlet_level : NULL,
        .volume = tank->capacity};
    Str caption =
        str_format(component->design->arena, "%.*s: sección", SV(component->scope->title));
    tank_figure(component->scope, "seccion", caption.data, detail)->on_sheet =
        !input_flag(component->keys, "existente");
}

// With no line between them, nothing else would notice that the water has to run uphill.
static void check_direct_feeds(const Component *component) {
    VEC_EACH (i, component->upstream) {
        const Component *feeder = component->upstream.items[i];
        bool direct = feeder->type->role & (ROLE_SOURCE | ROLE_STORAGE | ROLE_TREATMENT);
        if (!direct || !feeder->low_level || !component->inlet_level ||
            is_within(component->inlet_level, (Limits){NULL, feeder->low_level}))
            continue;
        check(scope_keyed(component->scope, feeder->name, feeder->scope->title),
              (Check){
                  .name = "llegada_por_gravedad",
                  .value = component->inlet_level,
                  .limits = {NULL, feeder->low_level},
                  .advice =
                      "El agua no llega por gravedad: hace falta un bombeo, o bajar el depósito."});
    }
}

static void review(Component *component) {
    const Tank *tank = component->state;
    check_direct_feeds(component);
    check_unequal_rates(component);
    if (given(component->keys, "control"))
        simulate_level_control(component);
    if (!is_known(tank->capacity))
        return;
    input(component->keys, "material");
    draw_section(component);
}

static void declare(Component *component) {
    if (is_known(((const Tank *)component->state)->capacity))
        declare_work(component, (Work){"tanque", component->scope});
}

#define STORAGE_STAGES                                                                             \
    {                                                                                              \
        [STAGE_LEVELS] = start, [STAGE_FLOWS] = set_flows, [STAGE_HEADS] = size,                   \
        [STAGE_REVIEW] = review, [STAGE_WORKS] = declare                                           \
    }

const ComponentType TANK_TYPE = {
    "tanque",
    "Tanque",
    .noun = {"tanque", "tanques"},
    .help = "Tanque o reservorio, apoyado o elevado: volumen, medidas, niveles y torre.",
    .keys = TANK_KEYS,
    .role = ROLE_STORAGE,
    .fed_by = ANY_FEEDER,
    .stages = STORAGE_STAGES,
};

const ComponentType CISTERN_TYPE = {
    "cisterna",
    "Cisterna",
    .noun = {"cisterna", "cisternas", .feminine = true},
    .help = "Cisterna o cárcamo del que toma una estación de bombeo: volumen, medidas y niveles.",
    .keys = CISTERN_KEYS,
    .role = ROLE_STORAGE,
    .fed_by = ANY_FEEDER,
    .stages = STORAGE_STAGES,
};
