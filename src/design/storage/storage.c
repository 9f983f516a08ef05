#include "design/storage/storage.h"

#include "design/demand/loads.h"
#include "design/storage/tank_drawing.h"

#include <math.h>

void storage_start(Component *component, TankBuild build) {
    component->state = NEW(component->design->arena, Tank);
    tank_of(component)->build = build;
    set_given_levels(component);
}

void storage_set_flows(Component *component) {
    Tank *tank = tank_of(component);
    tank->outflow = flow_drawn(component);
    component->flow = tank->outflow ? tank->outflow : component->load.peak_hour;
    component->draw = component->load.peak_day ? component->load.peak_day : tank->outflow;
}

// The pumps upstream lift to the overflow, so the whole tank is sized before any of them is.
void storage_size(Component *component) {
    size_volume(component);
    size_shape(component);
    set_remaining_levels(component);
}

static void draw_section(const Component *component) {
    const Tank *tank = tank_of(component);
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
                                    : tank->build.sunken,
        .ground_level = component->ground,
        .floor_level = tank->floor,
        .water_level = component->high_level,
        .inlet_level = given(component->keys, "cota_llegada") ? component->inlet_level : NULL,
        .volume = tank->capacity};
    Figure *figure =
        detail_figure(component->scope, "seccion", component_caption(component, "sección"),
                      &TANK_DETAIL, &detail, sizeof detail);
    figure->on_sheet = !input_flag(component->keys, "existente");
}

// With no line between them, nothing else would notice that the water has to run uphill.
static void check_direct_feeds(const Component *component) {
    VEC_EACH (i, component->upstream) {
        const Component *feeder = component->upstream.items[i];
        if (!has_free_surface(feeder) || !feeder->low_level || !component->inlet_level ||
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

void storage_review(Component *component) {
    const Tank *tank = tank_of(component);
    check_direct_feeds(component);
    check_unequal_rates(component);
    if (given(component->keys, "control"))
        simulate_level_control(component);
    if (!is_known(tank->capacity))
        return;
    input(component->keys, "material");
    draw_section(component);
}

void storage_declare(Component *component) {
    if (is_known(tank_of(component)->capacity))
        declare_work(component, (Work){"tanque", component->scope});
}

static Ref area_of(const Component *component) {
    return tank_of(component)->area;
}

const SurfaceOffer STORAGE_SURFACE = {.stores = true, .area = area_of};
