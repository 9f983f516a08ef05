#include "design/offers.h"

#include "design/component.h"

bool may_feed(const ComponentType *from, const ComponentType *to) {
    bool from_surface = from->yield || from->surface;
    bool from_pumps = from->pumps || (from->run && from->run->pumped);
    if (to->yield)
        return false;
    if (to->run)
        return to->run->pumped ? from_pumps : !from_pumps && (from_surface || from->run);
    // Pumps that lack their line are told so later, which helps more than a list of types.
    if (to->surface)
        return from_surface || from->run || from->pumps;
    return (to->pumps || to->taps) && (from_surface || from->run);
}

bool is_source(const Component *component) {
    return component && component->type->yield;
}

bool is_in_service(const Component *component) {
    return is_source(component) && component->type->yield->in_service;
}

bool has_free_surface(const Component *component) {
    return component && (component->type->yield || component->type->surface);
}

bool stores_water(const Component *component) {
    return component && component->type->surface && component->type->surface->stores;
}

bool has_pumps(const Component *component) {
    return component && component->type->pumps;
}

bool is_pipe_run(const Component *component) {
    return component && component->type->run;
}

bool is_pumped_run(const Component *component) {
    return is_pipe_run(component) && component->type->run->pumped;
}

bool is_gravity_run(const Component *component) {
    return is_pipe_run(component) && !component->type->run->pumped;
}

bool has_taps(const Component *component) {
    return component && component->type->taps;
}

bool is_pumped(const Component *component) {
    return has_pumps(component) || is_pumped_run(component);
}

bool is_trunk(const Component *component) {
    return is_pumped_run(component) && is_pumped_run(downstream_of(component));
}

bool is_branch(const Component *component) {
    return is_pumped_run(component) && is_pumped_run(upstream_of(component));
}

bool takes_pressure(const Component *component) {
    return component && !has_free_surface(component);
}

bool pumps_into_taps(const Component *component) {
    while (is_pumped(component))
        component = downstream_of(component);
    return has_taps(component);
}

Ref source_yield(Component *component) {
    return is_source(component) ? component->type->yield->flow(component) : NULL;
}

Ref source_storage(const Component *component) {
    const YieldOffer *offer = component ? component->type->yield : NULL;
    return offer && offer->storage ? offer->storage(component) : NULL;
}

Ref source_pump_depth(const Component *component) {
    const YieldOffer *offer = component ? component->type->yield : NULL;
    return offer && offer->pump_depth ? offer->pump_depth(component) : NULL;
}

Ref surface_area(const Component *component) {
    const SurfaceOffer *offer = component ? component->type->surface : NULL;
    return offer && offer->area ? offer->area(component) : NULL;
}
