// Runs the stages over the graph.
#include "design/system/system.h"

#include "design/demand/loads.h"
#include "design/pumps/pumps.h"
#include "design/system/publish.h"
#include "design/system/structures.h"

// What follows the same stage of any type.
static void finish_stage(Component *component, Stage stage) {
    if (stage == STAGE_FLOWS && has_pumps(component))
        pumps_hand_flow(component);
    else if (stage == STAGE_DESIGN && has_pumps(component))
        pumps_require_duty(component);
    else if (stage == STAGE_REVIEW)
        structures_calculate(component);
    else if (stage == STAGE_WORKS)
        structures_declare(component);
}

static void advance(Component *component, Stage stage) {
    const Diagnostics *diagnostics = component->design->diagnostics;
    size_t errors = diagnostics->errors;
    if (stage == STAGE_LEVELS) {
        if (has_pumps(component))
            pumps_open(component);
        structures_read(component);
    } else if (stage == STAGE_FLOWS) {
        assign_load(component);
    }
    // The first stage depends on nothing else, so it can still report faults of its own.
    if (component->type->stages[stage] && (stage == STAGE_LEVELS || errors == diagnostics->errors))
        component->type->stages[stage](component);
    if (errors == diagnostics->errors)
        finish_stage(component, stage);
}

static void run_stage(Design *design, Stage stage) {
    Components all = design->components;
    bool upstream = stage == STAGE_FLOWS || stage == STAGE_HEADS;
    // A component that follows a failed one would only repeat its error in other words.
    bool *failed = NEW_ARRAY(design->arena, bool, all.count);
    Map position = {0};
    VEC_EACH (i, all) {
        Component *component = all.items[upstream ? all.count - 1 - i : i];
        Components before = upstream ? component->downstream : component->upstream;
        map_put_index(design->arena, &position, component->name, i);
        VEC_EACH (j, before)
            failed[i] |= failed[map_get_index(&position, before.items[j]->name)];
        failed[i] |= ledger_cancelled(design->ledger);
        size_t errors = design->diagnostics->errors;
        if (!failed[i])
            advance(component, stage);
        failed[i] |= design->diagnostics->errors > errors;
    }
}

// The costs expect items for each new component, and discount the flow that the town has already.
static void note_for_costs(const Component *component) {
    const Design *design = component->design;
    Ref average = component->load.average;
    if (is_in_service(component)) {
        if (average && scope_top(average->scope) == component->scope)
            VEC_PUSH(design->arena, design->works->standing_supplies, average);
    } else if (!input_flag(component->keys, "existente")) {
        VEC_PUSH(design->arena, design->works->expected, component->scope);
    }
}

void system_design(Design *design) {
    if (design->components.count == 0)
        return;
    publish_components(design);
    for (Stage stage = 0; stage < STAGE_COUNT && design->diagnostics->errors == 0; stage++)
        run_stage(design, stage);
    publish_parts(design);
    VEC_EACH (i, design->components)
        note_for_costs(design->components.items[i]);
}
