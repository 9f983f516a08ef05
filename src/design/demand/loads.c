#include "design/demand/loads.h"

#include "base/words.h"
#include "design/demand/junctions.h"
#include "design/demand/shares.h"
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

const Key PLACEMENT_KEYS[] = {
    {"tipo", KEY_TEXT, "Tipo", .required = true, .example = "tanque",
     .help = "Clase de componente."},
    {"nombre", KEY_TEXT, "Nombre", .example = "Tanque El Mirador", .basic = true,
     .help = "Cómo se le llama en el informe."},
    {"desde", KEY_TEXT, "Recibe el agua de", .many = true, .example = "pozo", .basic = true,
     .help = "Componente, o lista de componentes, de donde le llega el agua."},
    {"hasta", KEY_TEXT, "Entrega el agua a", .many = true, .example = "tanque",
     .help = "Componente, o lista de componentes, a donde va el agua."},
    {"sectores", KEY_TEXT, "Sector que abastece", .many = true, .example = "alto",
     .applies = "/demanda.sectores, !fraccion_demanda",
     .help = "Sectores de «demanda» que se sirven directamente de este componente."},
    {"fraccion_demanda", KEY_QUANTITY, "Fracción de la demanda que sirve directamente",
     .symbol = "φ", .unit = "%", .range = "> 0 % .. 100 %", .example = "40 %",
     .applies = "!sectores",
     .help = "Parte de la demanda total que se sirve directamente de este componente."},
    {"fraccion_aporte", KEY_QUANTITY, "Fracción que aporta", .symbol = "φ", .unit = "%",
     .range = "> 0 % .. 100 %", .example = "60 %", .applies = "!caudal_aporte",
     .help = "Donde se juntan varios ramales, la parte que trae el de este componente."},
    {"caudal_aporte", KEY_QUANTITY, "Caudal que aporta", .symbol = "Q_a", .unit = "l/s",
     .range = "> 0 l/s .. 100 m³/s", .example = "5 l/s", .applies = "!fraccion_aporte",
     .help = "Donde se juntan varios ramales, el caudal continuo que trae el de este componente, "
             "todos los días; los demás traen lo que falte."},
    {"base_aporte", KEY_CHOICE, "Caudal del que se descuenta el aporte",
     .choices = "maximo_diario|medio", .fallback = "maximo_diario",
     .labels = "Caudal máximo diario|Caudal medio", .applies = "!fraccion_aporte",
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

static const Label SHARE = {"Fracción que le corresponde", "φ", "%", .safe = SAFE_ABOVE};
static const Label OTHERS = {"Fracción que cubren los demás", "φ_o", "%"};

static bool states_own_demand(const Component *component) {
    return given(component->keys, "sectores") || given(component->keys, "fraccion_demanda");
}

static bool serves_directly(const Component *component) {
    return states_own_demand(component) || component->downstream.count == 0;
}

const Scope *load_scope(const Component *component) {
    return scope_child(component->scope, S("demanda"), component->scope->title);
}

const Scope *part_scope(const Component *component, const Component *target) {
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

double total_share(Refs shares) {
    double total = 0;
    VEC_EACH (i, shares)
        total += stated_value(shares.items[i]);
    return total;
}

Ref remainder_after(const Scope *scope, Refs others) {
    if (total_share(others) > 1 - SHARE_TOLERANCE) {
        Ref none = cannot(scope, "a «%.*s» no le queda caudal: los demás ya cubren el %.0f %%",
                          SV(scope_top(scope)->prefix), 100 * total_share(others));
        diag_hint(scope->diagnostics, "reduzca la parte de los demás, o quite este componente");
        return none;
    }
    Ref taken = others.count == 1 ? others.items[0]
                                  : aggregate(scope, "fraccion_ajena", OTHERS, FN_SUM, others);
    return apply(scope, "fraccion", &REMAINING_SHARE, taken);
}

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

    Refs names = input_list(component->keys, "sectores"), shares = {0};
    VEC_EACH (i, names)
        VEC_PUSH(scope->arena, shares, sector_share(component, names.items[i]));
    return sum_once(scope, "fraccion", SHARE, shares);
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
    double total = total_share(stated);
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

static Load load_served(const Component *component) {
    Load whole = component->design->demand->load;
    Ref share = direct_share(component);
    return share ? load_share(part_scope(component, NULL), whole, share) : whole;
}

void assign_load(Component *component) {
    const Demand *demand = component->design->demand;
    Arena *arena = component->design->arena;
    component->parts = NEW(arena, LoadParts);
    component->parts->brought = NEW_ARRAY(arena, Load, component->downstream.count);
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
        if (i < component->downstream.count)
            component->load = component->parts->brought[i] =
                load_brought(component, component->downstream.items[i]);
        else
            component->load = component->parts->served = load_served(component);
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
    VEC_EACH (i, feeder->downstream)
        if (feeder->downstream.items[i] == target)
            return feeder->parts->brought[i].peak_day;
    return NULL;
}

Ref flow_drawn(const Component *component) {
    Refs draws = {0};
    VEC_EACH (i, component->downstream) {
        const Component *next = component->downstream.items[i];
        bool passive = next->type->surface != NULL;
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
    return component->parts->served.peak_day;
}
