#include "design/loads.h"

#include "base/words.h"
#include "design/demand/shares.h"
#include "design/source.h"
#include "design/unused.h"

#include <math.h>

FORMULA(REMAINING_SHARE) = {
    .title = "Fracción que le corresponde",
    .equation = "φ = 1 - φ_o",
    .symbols = {{"φ", "fracción que le corresponde", "%"},
                {"φ_o", "fracción que cubren los demás", "%"}},
    .source = "continuidad",
    .example = "φ_o = 35 %: 65.0 %",
    .safe = SAFE_ABOVE,
};

FORMULA(FIXED_FLOW_SHARE) = {
    .title = "Fracción que cubre el aporte fijo",
    .equation = "φ = Q_a / Q_t",
    .symbols = {{"φ", "fracción que cubre", "%"},
                {"Q_a", "caudal del aporte", "l/s"},
                {"Q_t", "caudal que se reparte", "l/s"}},
    .source = "continuidad",
    .example = "Q_a = 12 l/s, Q_t = 22.45 l/s: 53.45 %",
};

const Key PLACEMENT_KEYS[] = {
    {"tipo", KEY_TEXT, "Tipo", .required = true, .example = "tanque",
     .help = "Clase de componente."},
    {"nombre", KEY_TEXT, "Nombre", .example = "Tanque El Mirador",
     .help = "Cómo se le llama en el informe."},
    {"desde", KEY_TEXT, "Recibe el agua de", .many = true, .example = "pozo",
     .help = "Componente, o lista de componentes, de donde le llega el agua."},
    {"hasta", KEY_TEXT, "Entrega el agua a", .many = true, .example = "tanque",
     .help = "Componente, o lista de componentes, a donde va el agua."},
    {"sectores", KEY_TEXT, "Sector que abastece", .many = true, .example = "alto",
     .help = "Sectores de «demanda» que se sirven directamente de este componente."},
    {"fraccion_demanda", KEY_QUANTITY, "Fracción de la demanda que sirve directamente",
     .symbol = "φ", .unit = "%", .range = "> 0 % .. 100 %", .example = "40 %",
     .help = "Parte de la demanda total que se sirve directamente de este componente."},
    {"fraccion_aporte", KEY_QUANTITY, "Fracción que aporta", .symbol = "φ", .unit = "%",
     .range = "> 0 % .. 100 %", .example = "60 %",
     .help = "Donde se juntan varios ramales, la parte que trae el de este componente."},
    {"caudal_aporte", KEY_QUANTITY, "Caudal que aporta", .symbol = "Q_a", .unit = "l/s",
     .range = "> 0 l/s .. 100 m³/s", .example = "5 l/s",
     .help = "Donde se juntan varios ramales, el caudal continuo que trae el de este componente."},
    {"base_aporte", KEY_CHOICE, "Caudal del que se descuenta el aporte",
     .choices = "maximo_diario|medio", .fallback = "maximo_diario",
     .help = "Un aporte fijo se resta del máximo diario, o del caudal medio si puede crecer con la "
             "demanda del día."},
    {0},
};

const Key COMPONENT_KEYS[] = {
    {"", KEY_INCLUDE, .keys = PLACEMENT_KEYS},
    {"existente", KEY_FLAG, "Obra existente", .fallback = "no",
     .help = "Con «sí» se verifica, pero no entra en los metrados."},
    {0},
};

enum { OFF_PEAK_DAY, OFF_AVERAGE };

static const Label SHARE = {"Fracción que le corresponde", "φ", "%", .safe = SAFE_ABOVE};
static const Label OTHERS = {"Fracción que cubren los demás", "φ_o", "%"};

static bool states_own_demand(const Component *component) {
    return given(component->keys, "sectores") || given(component->keys, "fraccion_demanda");
}

static bool serves_directly(const Component *component) {
    return states_own_demand(component) || component->downstream.count == 0;
}

static const Scope *load_scope(const Component *component) {
    return scope_child(component->scope, S("demanda"), component->scope->title);
}

// Where the part that goes to `target` is worked out; with no target, the part served directly.
static const Scope *part_scope(const Component *component, const Component *target) {
    const Scope *scope = load_scope(component);
    if (component->downstream.count + serves_directly(component) == 1)
        return scope;
    return target ? scope_keyed(scope, target->name, target->scope->title)
                  : scope_child(scope, S("directa"), S("Demanda servida directamente"));
}

// The share that a sum is checked with: an adoption is the engineer's to answer for.
static double stated_value(Ref share) {
    return value_of(share && share->calculated ? share->calculated : share);
}

static double total_of(Refs shares) {
    double total = 0;
    VEC_EACH (i, shares)
        total += stated_value(shares.items[i]);
    return total;
}

static Ref remainder_after(const Scope *scope, Refs others) {
    if (total_of(others) > 1 - SHARE_TOLERANCE)
        return cannot(scope, "a «%.*s» no le queda caudal: los demás ya cubren el %.0f %%",
                      SV(scope_top(scope)->prefix), 100 * total_of(others));
    Ref taken = others.count == 1 ? others.items[0]
                                  : aggregate(scope, "fraccion_ajena", OTHERS, FN_SUM, others);
    return apply(scope, "fraccion", &REMAINING_SHARE, taken);
}

// What each end of the system serves

static Ref sector_share(const Component *component, Ref name) {
    const Design *design = component->design;
    Strs names = {0};
    VEC_EACH (i, design->demand->sectors) {
        Sector sector = design->demand->sectors.items[i];
        if (fold_equal(design->arena, sector.name, name->text))
            return sector.share;
        VEC_PUSH(design->arena, names, sector.name);
    }
    diag_error(design->diagnostics, name->span, "«%s» no es uno de los «sectores» de «demanda»",
               show(name));
    diag_suggest(design->diagnostics, name->text, names);
    return failed_entry(component->scope);
}

static Ref own_share(const Component *component) {
    const Scope *scope = part_scope(component, NULL);
    if (refuse_both(component->keys, "sectores", "fraccion_demanda"))
        return failed_entry(scope);
    if (given(component->keys, "fraccion_demanda"))
        return input(component->keys, "fraccion_demanda");
    if (scope_find(scope, "fraccion"))
        return scope_find(scope, "fraccion");
    Refs names = input_list(component->keys, "sectores"), shares = {0};
    VEC_EACH (i, names)
        VEC_PUSH(scope->arena, shares, sector_share(component, names.items[i]));
    return aggregate(scope, "fraccion", SHARE, FN_SUM, shares);
}

static void refuse_repeated_sectors(const Design *design) {
    Map owners = {0};
    VEC_EACH (i, design->components) {
        const Component *component = design->components.items[i];
        Refs names = input_list(component->keys, "sectores");
        VEC_EACH (j, names) {
            Str name = fold(design->arena, names.items[j]->text);
            const Component *owner = map_get(&owners, name);
            if (owner)
                diag_error(design->diagnostics, names.items[j]->span,
                           "el sector «%s» ya lo abastece «%.*s»", show(names.items[j]),
                           SV(owner->name));
            map_put(design->arena, &owners, name, component);
        }
    }
}

// Every end of the system states its share, so the message points at the first of them.
static void report_unserved(const Design *design, double total) {
    const Component *first = design->components.items[0];
    for (size_t i = 1; !states_own_demand(first); i++)
        first = design->components.items[i];
    const char *key = given(first->keys, "sectores") ? "sectores" : "fraccion_demanda";
    diag_error(design->diagnostics, input_span(first->keys, key),
               "los componentes sirven el %g %% de la demanda, y deben servir el 100 %%",
               100 * total);
    diag_hint(design->diagnostics,
              total < 1 ? "escriba «%s» también en el componente que sirve el resto, aunque además "
                          "alimente a otro"
                        : "en «%s» va solo lo que cada componente sirve directamente, sin lo que "
                          "pasa a otros",
              key);
}

// The share of the whole demand that `component` serves directly; NULL when it is all of it.
static Ref direct_share(const Component *component) {
    const Design *design = component->design;
    Refs stated = {0};
    Strs silent = {0};
    VEC_EACH (i, design->components) {
        const Component *other = design->components.items[i];
        if (states_own_demand(other))
            VEC_PUSH(design->arena, stated, own_share(other));
        else if (serves_directly(other))
            VEC_PUSH(design->arena, silent, other->name);
    }
    refuse_repeated_sectors(design);
    double total = total_of(stated);
    if (!silent.count && fabs(total - 1) > SHARE_TOLERANCE)
        report_unserved(design, total);
    if (states_own_demand(component))
        return own_share(component);
    if (silent.count == 1)
        return stated.count ? remainder_after(part_scope(component, NULL), stated) : NULL;
    Ref unknown = cannot(component->scope,
                         "el sistema termina en varios componentes (%.*s), y no consta "
                         "qué parte de la demanda sirve este",
                         SV(spanish_list(design->arena, silent, "y")));
    diag_hint(design->diagnostics,
              component->upstream.count == 0
                  ? "no está unido a ningún otro: escriba «desde» o «hasta»; o, si sirve por su "
                    "cuenta a una parte de la población, «fraccion_demanda» o «sectores»"
                  : "escriba «fraccion_demanda» o «sectores» en todos menos uno, o únalo a otro "
                    "con «hasta»");
    return unknown;
}

// What each branch brings to a junction

static Ref fixed_flow(const Component *component) {
    return given(component->keys, "caudal_aporte")    ? input(component->keys, "caudal_aporte")
           : component->type == &EXISTING_SOURCE_TYPE ? source_yield((Component *)component)
                                                      : NULL;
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

static void warn_of_idle_share(const Component *component) {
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
    if (scope_find(scope, "fraccion"))
        return scope_find(scope, "fraccion");
    Ref whole = fixed_total                                                 ? fixed_total
                : input_choice(speaker->keys, "base_aporte") == OFF_AVERAGE ? target->load.average
                                                                            : target->load.peak_day;
    return apply(scope, "fraccion", &FIXED_FLOW_SHARE, fixed_flow(speaker), whole);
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
    Ref total = scope_find(scope, "aportes");
    if (total)
        return total;
    total = aggregate(scope, "aportes", (Label){"Suma de los aportes", "Q_t"}, FN_SUM, flows);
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
    if (!silent.count && fabs(total_of(stated) - 1) > SHARE_TOLERANCE) {
        cannot(target->scope,
               "los aportes a «%.*s» suman el %g %% de su demanda, y deben sumar el 100 %%",
               SV(target->name), 100 * total_of(stated));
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

static Load part_of(const Scope *scope, Load whole, Ref share) {
    return share ? load_share(scope, whole, share) : whole;
}

void assign_load(Component *component) {
    const Demand *demand = component->design->demand;
    Arena *arena = component->design->arena;
    if (!demand) {
        warn_unused(component->keys,
                    "sectores|fraccion_demanda|fraccion_aporte|caudal_aporte|base_aporte",
                    "el proyecto no tiene «demanda»");
        return;
    }
    warn_of_idle_share(component);
    Refs average = {0}, peak_day = {0}, peak_hour = {0};
    size_t parts = component->downstream.count + serves_directly(component);
    for (size_t i = 0; i < parts; i++) {
        const Component *target =
            i < component->downstream.count ? component->downstream.items[i] : NULL;
        const Scope *scope = part_scope(component, target);
        component->load = target ? part_of(scope, target->load, feeding_share(component, target))
                                 : part_of(scope, demand->load, direct_share(component));
        VEC_PUSH(arena, average, component->load.average);
        VEC_PUSH(arena, peak_day, component->load.peak_day);
        VEC_PUSH(arena, peak_hour, component->load.peak_hour);
    }
    if (parts == 1)
        return;
    const Scope *scope = load_scope(component);
    Load *load = &component->load;
    load->average =
        aggregate(scope, "caudal_medio", (Label){"Caudal medio", "Q_m"}, FN_SUM, average);
    load->peak_day = aggregate(scope, "caudal_maximo_diario",
                               (Label){"Caudal máximo diario", "Q_md"}, FN_SUM, peak_day);
    load->peak_hour = aggregate(scope, "caudal_maximo_horario",
                                (Label){"Caudal máximo horario", "Q_mh"}, FN_SUM, peak_hour);
}

Ref peak_day_between(const Component *feeder, const Component *target) {
    return target->upstream.count == 1
               ? target->load.peak_day
               : scope_find(part_scope(feeder, target), "caudal_maximo_diario");
}

Ref flow_drawn(const Component *component) {
    Refs draws = {0};
    VEC_EACH (i, component->downstream) {
        const Component *next = component->downstream.items[i];
        bool passive = next->type->role & (ROLE_STORAGE | ROLE_TREATMENT);
        Ref share = passive ? peak_day_between(component, next) : NULL;
        if (share || next->draw)
            VEC_PUSH(component->design->arena, draws, share ? share : next->draw);
    }
    if (draws.count < 2)
        return draws.count ? draws.items[0] : NULL;
    return aggregate(component->scope, "caudal_salida", (Label){"Caudal de salida", "Q_s", "l/s"},
                     FN_SUM, draws);
}

Ref peak_day_served_directly(const Component *component) {
    return serves_directly(component)
               ? scope_find(part_scope(component, NULL), "caudal_maximo_diario")
               : NULL;
}
