#include "design/demand/junctions.h"

#include "base/words.h"
#include "design/demand/shares.h"
#include "design/unused.h"

#include <math.h>

FORMULA(FIXED_FLOW_SHARE) = {
    .title = "Fracción que cubre el aporte fijo",
    .equation = "φ = Q_a / Q_t",
    .symbols = {{"φ", "fracción que cubre", "%"},
                {"Q_a", "caudal del aporte", "l/s"},
                {"Q_t", "caudal que se reparte", "l/s"}},
    .source = "continuidad",
    .example = "Q_a = 12 l/s, Q_t = 22.45 l/s: 53.45 %",
};

FORMULA(AVERAGE_OF_FIXED) = {
    .title = "Caudal medio",
    .equation = "Q_m = Q_a * min(1, Q_t / Q_f)",
    .symbols = {{"Q_m", "caudal medio del ramal", "l/s"},
                {"Q_a", "caudal de su aporte", "l/s"},
                {"Q_t", "caudal medio que se reparte", "l/s"},
                {"Q_f", "suma de los aportes fijos", "l/s"}},
    .source = "un aporte fijo se usa entero, mientras haya demanda para él",
    .example = "Q_a = 4 l/s, Q_t = 10 l/s, Q_f = 4 l/s: 4.00 l/s",
};

FORMULA(AVERAGE_LEFT) = {
    .title = "Caudal medio",
    .equation = "Q_m = (Q_t - min(Q_t, Q_f)) * φ / (1 - φ_f)",
    .symbols = {{"Q_m", "caudal medio del ramal", "l/s"},
                {"Q_t", "caudal medio que se reparte", "l/s"},
                {"Q_f", "suma de los aportes fijos", "l/s"},
                {"φ", "fracción del máximo diario que trae el ramal", "%"},
                {"φ_f", "fracción que traen los aportes fijos", "%"}},
    .source = "los demás ramales traen lo que falta",
    .example = "Q_t = 10 l/s, Q_f = 4 l/s, φ = 30 %, φ_f = 40 %: 3.00 l/s",
};

enum { OFF_PEAK_DAY, OFF_AVERAGE };

static Ref fixed_flow(const Component *component) {
    if (given(component->keys, "caudal_aporte"))
        return input(component->keys, "caudal_aporte");
    return is_in_service(component) ? source_yield((Component *)component) : NULL;
}

// The component that states the share of the unbranched run that ends in `feeder`, or NULL.
static const Component *branch_speaker(const Component *feeder) {
    for (; feeder && feeder->downstream.count == 1; feeder = upstream_of(feeder)) {
        if (given(feeder->keys, "fraccion_aporte") || fixed_flow(feeder))
            return feeder;
        if (feeder->upstream.count > 1)
            break;
    }
    return NULL;
}

void warn_of_idle_share(const Component *component) {
    const Component *last = component;
    while (last->downstream.count == 1 && downstream_of(last)->upstream.count == 1)
        last = downstream_of(last);
    if (last->downstream.count != 1)
        warn_unused(component->keys, "fraccion_aporte|caudal_aporte|base_aporte",
                    "su ramal no se junta con otro");
    else if (branch_speaker(last) != component)
        warn_unused(component->keys, "fraccion_aporte|caudal_aporte|base_aporte",
                    "el aporte de un ramal se indica en uno solo de sus componentes");
    else if (given(component->keys, "fraccion_aporte"))
        warn_unused(component->keys, "base_aporte", "el aporte es una fracción");
}

// `fixed_total` is what fixed flows are shares of when no branch is left to take the rest.
static Ref branch_share(const Component *feeder, const Component *target, Ref fixed_total) {
    const Component *speaker = branch_speaker(feeder);
    const Scope *scope = part_scope(feeder, target);
    if (refuse_both(speaker->keys, "fraccion_aporte", "caudal_aporte"))
        return failed_entry(scope);
    if (given(speaker->keys, "fraccion_aporte"))
        return input(speaker->keys, "fraccion_aporte");

    Ref whole = fixed_total                                                 ? fixed_total
                : input_choice(speaker->keys, "base_aporte") == OFF_AVERAGE ? target->load.average
                                                                            : target->load.peak_day;
    return apply_once(scope, "fraccion", &FIXED_FLOW_SHARE, fixed_flow(speaker), whole);
}

// The sum of the flows into `target`, if every branch brings a fixed one; else NULL.
static Ref all_fixed_flows(const Component *target) {
    const Scope *scope = load_scope(target);
    Refs flows = {0};
    VEC_EACH (i, target->upstream) {
        const Component *speaker = branch_speaker(target->upstream.items[i]);
        if (!speaker || given(speaker->keys, "fraccion_aporte"))
            return NULL;
        VEC_PUSH(scope->arena, flows, fixed_flow(speaker));
    }
    if (target->parts->fixed_supply)
        return target->parts->fixed_supply;
    Ref total = target->parts->fixed_supply =
        aggregate(scope, "aportes", (Label){"Suma de los aportes", "Q_t"}, FN_SUM, flows);
    check(target->scope,
          (Check){.value = total,
                  .limits = {target->load.peak_day},
                  .advice = "Los aportes fijos no cubren el día de máximo consumo."});
    return total;
}

// The share of the load of `target` that comes through `feeder`; NULL when it is all of it.
static Ref feeding_share(const Component *feeder, const Component *target) {
    const Design *design = feeder->design;
    if (target->upstream.count == 1)
        return NULL;
    Ref fixed_total = all_fixed_flows(target);
    Refs stated = {0};
    Strs silent = {0};
    VEC_EACH (i, target->upstream) {
        const Component *other = target->upstream.items[i];
        if (branch_speaker(other))
            VEC_PUSH(design->arena, stated, branch_share(other, target, fixed_total));
        else
            VEC_PUSH(design->arena, silent, other->name);
    }
    if (!silent.count && fabs(total_share(stated) - 1) > SHARE_TOLERANCE) {
        cannot(target->scope,
               "los aportes a «%.*s» suman el %g %% de su demanda, y deben sumar el 100 %%",
               SV(target->name), 100 * total_share(stated));
        diag_hint(design->diagnostics, "deje un ramal sin aporte, y tomará el resto");
    }
    if (branch_speaker(feeder))
        return branch_share(feeder, target, fixed_total);
    if (silent.count == 1)
        return remainder_after(part_scope(feeder, target), stated);
    Ref unknown = cannot(target->scope,
                         "a «%.*s» llegan varios ramales (%.*s), y no consta cuánto trae cada uno",
                         SV(target->name), SV(spanish_list(design->arena, silent, "y")));
    diag_hint(design->diagnostics,
              "escriba «fraccion_aporte: 60 %%» o «caudal_aporte: 5 l/s» en la fuente de cada "
              "ramal, menos en uno, que traerá el resto");
    return unknown;
}

// A fixed flow is the same on an average day as on the peak day, so the other branches bring less
// than their share of that day. NULL where the shares hold for every day.
static Ref average_beside_fixed(const Component *feeder, const Component *target, Ref share) {
    Arena *arena = feeder->design->arena;
    Refs flows = {0}, shares = {0};
    Ref own = NULL;
    bool off_peak_day = false;
    if (all_fixed_flows(target))
        return NULL;
    VEC_EACH (i, target->upstream) {
        const Component *other = target->upstream.items[i], *speaker = branch_speaker(other);
        if (!speaker || given(speaker->keys, "fraccion_aporte"))
            continue;
        VEC_PUSH(arena, flows, fixed_flow(speaker));
        VEC_PUSH(arena, shares, branch_share(other, target, NULL));
        off_peak_day |= input_choice(speaker->keys, "base_aporte") == OFF_PEAK_DAY;
        own = other == feeder ? VEC_LAST(flows) : own;
    }
    if (!off_peak_day)
        return NULL;
    const Scope *scope = part_scope(feeder, target), *junction = load_scope(target);
    Ref fixed =
        sum_once(junction, "aportes_fijos", (Label){"Suma de los aportes fijos", "Q_f"}, flows);
    if (own)
        return apply(scope, "caudal_medio", &AVERAGE_OF_FIXED, own, target->load.average, fixed);
    Label label = {"Fracción que traen los aportes fijos", "φ_f", "%"};
    return apply(scope, "caudal_medio", &AVERAGE_LEFT, target->load.average, fixed, share,
                 sum_once(junction, "fraccion_fija", label, shares));
}

Load load_brought(const Component *feeder, const Component *target) {
    const Scope *scope = part_scope(feeder, target);
    Ref share = feeding_share(feeder, target);
    if (!share)
        return target->load;
    Ref average = is_known(share) ? average_beside_fixed(feeder, target, share) : NULL;
    if (!average)
        return load_share(scope, target->load, share);
    note_flag(scope, "con_aporte_fijo", "El caudal medio cuenta con los aportes fijos", true);
    return load_share_with(scope, target->load, share, average);
}
