// The demand set against the system that was designed for it.
#include "design/demand/demand.h"

#include "design/demand/loads.h"
#include "ledger/figure.h"

FORMULA(SUPPLY_BALANCE) = {
    .title = "Balance",
    .equation = "B = Q_o - Q_md",
    .symbols = {{"B", "superávit, o déficit si es negativo", "l/s"},
                {"Q_o", "oferta de las fuentes", "l/s"},
                {"Q_md", "caudal máximo diario", "l/s"}},
    .source = "balance de oferta y demanda",
    .example = "Q_o = 12 l/s, Q_md = 29.19 l/s: -17.19 l/s",
    .decimals = DECIMALS(2),
};

// A deficit under this, in m³/s, would print as 0.00 l/s.
#define LEAST_DEFICIT 5e-6

// An existing source offers its flow. A new one offers what its works are sized for, if it has it.
static Ref offer_of(Component *source) {
    Ref yield = source_yield(source);
    if (is_in_service(source))
        return yield;
    if (!yield)
        return source->load.peak_day;
    return aggregate(source->scope, "oferta", (Label){"Caudal que ofrece", "Q_o", "l/s"}, FN_MIN,
                     REFS(source->load.peak_day, yield));
}

static void note_first_deficit(const Demand *demand, Refs balances, const char *name,
                               const char *label) {
    VEC_EACH (i, balances) {
        if (!(value_of(balances.items[i]) < -LEAST_DEFICIT))
            continue;
        Ref year = demand->years.items[i].calendar;
        chosen(demand->scope, name, (Label){label, .unit = "", DECIMALS(0)}, value_of(year), S(""),
               "primer año en que el máximo diario supera la oferta",
               REFS(year, balances.items[i]));
        return;
    }
}

static void chart_balance(const Demand *demand, const Table *table, bool has_existing) {
    Chart *chart = chart_create(demand->scope, "grafico_balance", "Oferta y demanda de agua",
                                (ChartAxis){"Año", .kind = AXIS_YEARS},
                                (ChartAxis){"Caudal", "l/s", .from_zero = true});
    chart_columns(chart, table, "anio", "caudal_maximo_diario",
                  (Series){"Demanda máxima diaria", .strong = true});
    chart_columns(chart, table, "anio", "caudal_medio", (Series){"Demanda media"});
    chart_columns(chart, table, "anio", "oferta_con", (Series){"Oferta con proyecto"});
    if (has_existing)
        chart_columns(chart, table, "anio", "oferta_sin", (Series){"Oferta sin proyecto"});
}

static Ref balance_of(DemandYear year, const char *name, const char *label, Ref offer) {
    if (!offer)
        return NULL;
    return apply_as(year.scope, name, (Label){label}, &SUPPLY_BALANCE,
                    REFS(offer, year.load.peak_day));
}

static void balance_years(const Demand *demand, Ref without, Ref with) {
    static const ColumnSpec COLUMNS[] = {
        {"anio", "Año", "", DECIMALS(0)},
        {"caudal_medio", "Media", "l/s", .group = "Demanda"},
        {"caudal_maximo_diario", "Máxima diaria", "l/s", .group = "Demanda"},
        {"oferta_sin", "Oferta", "l/s", DECIMALS(2), "Sin proyecto"},
        {"balance_sin", "Balance", "l/s", .group = "Sin proyecto"},
        {"oferta_con", "Oferta", "l/s", DECIMALS(2), "Con proyecto"},
        {"balance_con", "Balance", "l/s", .group = "Con proyecto"},
        {0}};
    Table *table = table_create(demand->scope, "balance", "Balance de oferta y demanda", COLUMNS);
    table->note = S("El balance es la oferta menos la demanda máxima diaria.");
    Refs before = {0}, after = {0};
    VEC_EACH (i, demand->years) {
        DemandYear year = demand->years.items[i];
        VEC_PUSH(year.scope->arena, before,
                 balance_of(year, "balance_sin", "Balance sin proyecto", without));
        VEC_PUSH(year.scope->arena, after,
                 balance_of(year, "balance_con", "Balance con proyecto", with));
        Refs cells = REFS(year.calendar, year.load.average, year.load.peak_day, without,
                          VEC_LAST(before), with, VEC_LAST(after));
        table_row(table, year.scope);
        VEC_EACH (j, cells)
            put_entry(table, cells.items[j]);
    }
    note_first_deficit(demand, before, "anio_deficit_sin", "Primer año con déficit, sin proyecto");
    note_first_deficit(demand, after, "anio_deficit_con", "Primer año con déficit, con proyecto");
    chart_balance(demand, table, without);
}

static void balance_supply(const Design *design) {
    const Scope *scope = design->demand->scope;
    Refs existing = {0}, all = {0};
    VEC_EACH (i, design->components) {
        Component *source = design->components.items[i];
        if (!is_source(source))
            continue;
        VEC_PUSH(design->arena, all, offer_of(source));
        if (is_in_service(source))
            VEC_PUSH(design->arena, existing, VEC_LAST(all));
    }
    if (!all.count || !design->demand->years.count)
        return;
    Ref without = existing.count
                      ? aggregate(scope, "oferta_sin", (Label){"Oferta sin proyecto", "Q_o", "l/s"},
                                  FN_SUM, existing)
                      : NULL;
    Ref with =
        aggregate(scope, "oferta_con", (Label){"Oferta con proyecto", "Q_o", "l/s"}, FN_SUM, all);
    balance_years(design->demand, without, with);
}

// Whether some water goes from it to the taps with no storage on the way.
static bool meets_peak_hour(const Component *component) {
    Arena *arena = component->design->arena;
    VEC(const Component *) pending = {0};
    Map seen = {0};
    VEC_PUSH(arena, pending, component);
    VEC_EACH (i, pending) {
        const Component *at = pending.items[i];
        if (!at->downstream.count || peak_day_served_directly(at))
            return true;
        VEC_EACH (j, at->downstream) {
            Component *next = at->downstream.items[j];
            if (stores_water(next) || map_get(&seen, next->name))
                continue;
            map_put(arena, &seen, next->name, next);
            VEC_PUSH(arena, pending, next);
        }
    }
    return false;
}

static void tabulate_loads(const Design *design) {
    static const ColumnSpec COLUMNS[] = {
        {"componente", "Componente"},
        {"medio", "Medio", "l/s", .group = "Caudal"},
        {"maximo_diario", "Máximo diario", "l/s", .group = "Caudal"},
        {"maximo_horario", "Máximo horario", "l/s", .group = "Caudal"},
        {0}};
    bool divided = false;
    VEC_EACH (i, design->components)
        divided |= design->components.items[i]->load.average != design->demand->load.average;
    if (!divided)
        return;
    Table *table = table_create(design->demand->scope, "reparto",
                                "Demanda de diseño que pasa por cada componente", COLUMNS);
    VEC_EACH (i, design->components) {
        const Component *component = design->components.items[i];
        table_row(table, component->scope);
        put_text(table, component->scope->title);
        put_entry(table, component->load.average);
        put_entry(table, component->load.peak_day);
        put_entry(table, meets_peak_hour(component) ? component->load.peak_hour : NULL);
    }
}

// With losses that fall over the years, the horizon need not be the year that asks for most.
static void check_busiest_year(const Demand *demand) {
    if (!demand->years.count)
        return;
    DemandYear busiest = VEC_LAST(demand->years);
    VEC_EACH (i, demand->years)
        if (value_of(demand->years.items[i].load.average) >
            value_of(busiest.load.average) * (1 + LIMIT_TOLERANCE))
            busiest = demand->years.items[i];
    if (busiest.scope == VEC_LAST(demand->years).scope ||
        is_within(busiest.load.average, (Limits){NULL, demand->load.average}))
        return;
    Arena *arena = demand->scope->arena;
    check(
        demand->scope,
        (Check){.name = "anio_critico",
                .title = str_format(arena, "Caudal medio del año %s", show(busiest.calendar)),
                .value = busiest.load.average,
                .limits = {NULL, demand->load.average},
                .source = S("Caudal medio de diseño"),
                .soft = true,
                .advice = "Ese año pide más agua que el horizonte, y las obras le quedan cortas."});
}

static void declare_outlets(const Design *design, const char *key, const char *kind,
                            const char *title) {
    Ref count = input(design->demand->keys, key);
    if (!(value_of(count) > 0))
        return;
    Scope *scope = scope_child(design->demand->scope, str_format(design->arena, "obra_%s", kind),
                               str_from(title));
    same_as(scope, "cantidad", (Label){title, "N"}, count);
    works_add(design->works, (Work){kind, scope});
}

void supply_design(Design *design) {
    check_busiest_year(design->demand);
    tabulate_loads(design);
    balance_supply(design);
    declare_outlets(design, "conexiones_nuevas", "conexiones", "Conexiones domiciliarias");
    declare_outlets(design, "piletas", "piletas", "Piletas públicas");
}
