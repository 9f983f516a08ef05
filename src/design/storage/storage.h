// The steps in the design of a tank or a cistern, and what each leaves for the next.
#pragma once

#include "design/component.h"

// What tells one type of storage from another.
typedef struct {
    bool sunken; // with no floor given it is buried to its rim, and square; else on the ground, and
                 // round
    bool elevated; // on a tower: then its keys include «elevado» and «altura_torre»
} TankBuild;

// In the order of the choices of «metodo».
typedef enum { BY_SHARE, BY_MASS_CURVE, BY_RETENTION, NO_METHOD } VolumeMethod;

// Whatever the project does not allow to be worked out stays NULL.
typedef struct {
    TankBuild build;
    VolumeMethod method;
    Ref regulation, reserve; // volumes
    Ref between_rates;       // what unequal flows in and out leave waiting
    Ref with_existing;       // its volume and that of the tanks already in service
    Ref outflow;             // what is drawn from it while everything downstream works
    Ref volume;              // useful, to be built
    Ref diameter, length, width, area;
    Ref dead_depth, water_depth, height; // from the floor: dead water, useful water, then freeboard
    Ref capacity;                        // useful, as built
    Ref floor, tower;
} Tank;

enum { OF_AVERAGE_DAY, OF_PEAK_DAY }; // the choices of «base»

// A type of storage is these stages and this offer, under STORAGE_KEYS.
extern const SurfaceOffer STORAGE_SURFACE;
void storage_start(Component *component, TankBuild build); // at STAGE_LEVELS
void storage_set_flows(Component *component);
void storage_size(Component *component); // at STAGE_HEADS
void storage_review(Component *component);
void storage_declare(Component *component);

// Of a component that storage_start() has opened.
static inline Tank *tank_of(const Component *component) {
    return component->state;
}

// The rest is for the files of this folder.

extern const Formula SHARE_OF_DAY;

// A key's id in the norm: «tanque.regulacion», «cisterna.retencion».
Str norm_id_of(const Component *tank, const char *key);
bool norm_gives(const Component *tank, const char *key);
void compare_with_norm(const Component *tank);
// What pumps that draw faster than the tank is fed take from it; NULL if its size is fixed.
Ref volume_for_deficit(const Component *tank);
void check_unequal_rates(const Component *tank);

Ref average_to_regulate(const Component *tank);
void size_volume(Component *component);
// The regulating volume that the day's inflow and outflow call for.
Ref mass_curve_volume(const Component *tank);
void size_shape(Component *component);
// The levels that the keys alone fix; and the rest, once the shape and the head downstream are
// known.
void set_given_levels(Component *component);
void set_remaining_levels(Component *component);
void simulate_level_control(const Component *component);

// `length`, rounded up to the tank's «modulo».
Ref built_size(const Component *component, const char *name, Label label, Ref length);
