// A tank's floor, water levels and inlet, and the tower that the head downstream calls for.
#include "design/storage/storage.h"

#include "design/unused.h"

FORMULA(LEVEL_UNDER) = {
    .title = "Cota",
    .equation = "z = z_r - h",
    .symbols = {{"z", "cota", "m"},
                {"z_r", "cota de referencia", "m"},
                {"h", "altura hasta ella", "m"}},
    .source = "geometría",
    .example = "z_r = 12.20 m, h = 5.60 m: 6.60 m",
    .decimals = DECIMALS(2),
};

FORMULA(TOWER_NEEDED) = {
    .title = "Altura de torre necesaria",
    .equation = "H_n = max(z_n - z_t, 0)",
    .symbols = {{"H_n", "altura de torre necesaria", "m"},
                {"z_n", "cota de fondo necesaria", "m"},
                {"z_t", "cota del terreno", "m"}},
    .source = "presión mínima con el tanque vacío",
    .example = "z_n = 52.01 m, z_t = 44.40 m: 7.61 m",
    .empirical = true,
    .safe = SAFE_ABOVE,
};

FORMULA(BURIED_DEPTH) = {
    .title = "Profundidad del fondo bajo el terreno",
    .equation = "p = z_t - z_f",
    .symbols = {{"p", "profundidad del fondo", "m"},
                {"z_t", "cota del terreno", "m"},
                {"z_f", "cota del fondo", "m"}},
    .source = "geometría",
    .example = "z_t = 12.20 m, z_f = 3.90 m: 8.30 m",
};

static const Label FLOOR = {"Cota del fondo", "z_f", "m", DECIMALS(2)};
static const Label LOWEST = {"Nivel mínimo", "z_mín", "m", DECIMALS(2)};
static const Label HIGHEST = {"Nivel máximo", "z_máx", "m", DECIMALS(2)};

static void set_floor(Component *component, Ref floor) {
    Tank *tank = tank_of(component);
    tank->floor = floor;
    component->low_level =
        given(component->keys, "nivel_minimo")
            ? input(component->keys, "nivel_minimo")
            : sum_of(component->scope, "nivel_minimo", LOWEST, floor, tank->dead_depth);
}

static void stand_on_tower(Component *component, Ref tower) {
    tank_of(component)->tower = tower;
    set_floor(component, sum_of(component->scope, "cota_fondo", FLOOR, component->ground, tower));
}

static Ref floor_under(const Component *component, Ref level, Ref height) {
    return height
               ? apply_as(component->scope, "cota_fondo", FLOOR, &LEVEL_UNDER, REFS(level, height))
               : same_as(component->scope, "cota_fondo", FLOOR, level);
}

void set_given_levels(Component *component) {
    const Section *keys = component->keys;
    Tank *tank = tank_of(component);
    bool elevated = tank->build.elevated;
    component->ground = elevated ? need(keys, "cota") : input(keys, "cota");
    component->inlet_level = input(keys, "cota_llegada");
    tank->dead_depth = input(keys, "altura_muerta");
    if (refuse_both(keys, "cota_fondo", "nivel_minimo"))
        return;
    const char *stated = given(keys, "cota_fondo") ? "cota_fondo" : "nivel_minimo";
    if (elevated &&
        refuse_both(keys, given(keys, "altura_torre") ? "altura_torre" : "elevado", stated))
        return;
    if (given(keys, "cota_fondo"))
        set_floor(component, input(keys, "cota_fondo"));
    else if (given(keys, "nivel_minimo"))
        set_floor(component, floor_under(component, input(keys, "nivel_minimo"), tank->dead_depth));
    else if (elevated && given(keys, "altura_torre"))
        stand_on_tower(component, input(keys, "altura_torre"));
    else if (!elevated && component->ground && !tank->build.sunken)
        set_floor(component, floor_under(component, component->ground, NULL));
}

// The floor that gives everything downstream its head with the tank all but empty, or NULL.
static Ref floor_needed(const Component *component) {
    Refs heads = {0};
    VEC_EACH (i, component->downstream) {
        const Component *next = component->downstream.items[i];
        if (next->required_head && !has_pumps(next))
            VEC_PUSH(component->design->arena, heads, next->required_head);
    }
    if (!heads.count)
        return NULL;
    Label label = {"Cota de fondo necesaria", "z_n", "m", DECIMALS(2), .safe = SAFE_ABOVE};
    return aggregate(component->scope, "cota_fondo_necesaria", label, FN_MAX, heads);
}

static void raise_tower(Component *component) {
    const Tank *tank = tank_of(component);
    Ref needed = floor_needed(component);
    if (!tank->floor && !needed) {
        cannot(component->scope, "nada aguas abajo de «%.*s» fija la altura de su torre",
               SV(component->name));
        diag_hint(component->scope->diagnostics,
                  "escriba «altura_torre», o añada la red que abastece");
        return;
    }
    if (!tank->floor) {
        Ref height =
            apply(component->scope, "torre_necesaria", &TOWER_NEEDED, needed, component->ground);
        stand_on_tower(component, built_size(component, "altura_torre",
                                             (Label){"Altura de la torre", "H_t"}, height));
    }
    if (needed)
        check(component->scope,
              (Check){
                  .value = tank->floor,
                  .limits = {needed},
                  .advice = tank_phrase(
                      component->design,
                      "Con {el} casi {vacío|vacía} faltará presión: la torre debe ser más alta.")});
}

// A cistern is buried to its rim; with no ground known, the inlet is at the water's surface.
static void hang_floor(Component *component) {
    const Tank *tank = tank_of(component);
    if (component->ground) {
        set_floor(component, floor_under(component, component->ground, tank->height));
    } else if (component->inlet_level) {
        Ref water = sum_of(component->scope, "altura_agua", ((Label){"Altura del agua", "h", "m"}),
                           tank->water_depth, tank->dead_depth);
        set_floor(component, floor_under(component, component->inlet_level, water));
    }
}

static void set_inlet(Component *component) {
    Ref inlet = component->inlet_level, full = component->high_level;
    if (!inlet && full)
        component->inlet_level =
            same_as(component->scope, "cota_llegada",
                    (Label){"Cota de llegada", "z_ll", "m", DECIMALS(2), .safe = SAFE_ABOVE}, full);
    Ref least = full ? full : component->low_level;
    if (inlet && least && !is_within(inlet, (Limits){least}))
        check(component->scope, (Check){.value = inlet,
                                        .limits = {least},
                                        .source = S("Nivel del agua en el depósito"),
                                        .soft = true,
                                        .advice = "La llegada queda sumergida, y la carga que debe "
                                                  "vencerse es mayor que la calculada."});
    component->required_head = component->inlet_level;
    if (!full)
        component->high_level = inlet ? inlet : component->low_level;
}

void set_remaining_levels(Component *component) {
    const Tank *tank = tank_of(component);
    if (tank->build.elevated)
        raise_tower(component);
    else if (!tank->floor && tank->height)
        hang_floor(component);
    if (component->low_level && tank->water_depth)
        component->high_level = sum_of(component->scope, "nivel_maximo", HIGHEST,
                                       component->low_level, tank->water_depth);
    if (value_of(tank->floor) < value_of(component->ground))
        apply(component->scope, "profundidad_enterrada", &BURIED_DEPTH, component->ground,
              tank->floor);
    set_inlet(component);
}
