#include "costs/evaluation.h"

#include "costs/evaluation/appraisal.h"
#include "ledger/check.h"

#include <math.h>

FORMULA(NEW_SHARE) = {
    .title = "Parte de la demanda que atiende el proyecto",
    .equation = "f = max(0, 1 - Q_e / Q_m)",
    .symbols = {{"f", "parte que atiende el proyecto", "%"},
                {"Q_e", "aporte de las fuentes existentes", "l/s"},
                {"Q_m", "caudal medio del año", "l/s"}},
    .source = "demanda incremental",
    .example = "Q_e = 12 l/s, Q_m = 22.45 l/s: 46.55 %",
    .decimals = DECIMALS(1),
};

Label money_label(const Appraisal *appraisal, const char *label, const char *symbol) {
    return (Label){label, symbol, appraisal->money, DECIMALS(2)};
}

static Ref design_entry(const Appraisal *appraisal, const char *id) {
    return ledger_find(appraisal->ledger, str_from(id));
}

// Past the design's horizon the works serve no more than they do at it.
static Ref demand_in(const Appraisal *appraisal, const char *name, int year) {
    Ref entry =
        ledger_find(appraisal->ledger, str_format(appraisal->arena, "demanda.%s[%d]", name, year));
    return entry ? entry
                 : ledger_find(appraisal->ledger, str_format(appraisal->arena, "demanda.%s", name));
}

static Ref existing_supply(const Appraisal *appraisal) {
    const Table *system = ledger_table(appraisal->ledger, S("sistema"));
    Refs flows = {0};
    for (size_t i = 0; system && i < system->rows.count; i++) {
        const Row *row = &system->rows.items[i];
        Ref flow = scope_find(row->scope, "demanda.caudal_medio");
        if (flow && str_is(cell_text(row->cells[table_column_index(system, S("tipo"))]),
                           "fuente_existente"))
            VEC_PUSH(appraisal->arena, flows, flow);
    }
    if (flows.count == 0)
        return NULL;
    return aggregate(appraisal->scope, "aporte_existente",
                     (Label){"Aporte medio de las fuentes existentes", "Q_e", "l/s"}, FN_SUM,
                     flows);
}

static AppraisalYear describe_year(const Appraisal *appraisal, const Scope *scope, int year,
                                   Ref existing) {
    AppraisalYear described = {scope,
                               demand_in(appraisal, "poblacion_servida", year),
                               demand_in(appraisal, "viviendas_servidas", year),
                               input(appraisal->keys, "fraccion_atendida"),
                               demand_in(appraisal, "consumo", year),
                               demand_in(appraisal, "caudal_medio", year)};
    if (!described.people)
        described.people = input(appraisal->keys, "habitantes");
    if (!described.households)
        described.households = input(appraisal->keys, "viviendas");
    if (!described.share && existing && value_of(described.production) > 0)
        described.share =
            apply(scope, "fraccion_nueva", &NEW_SHARE, existing, described.production);
    return described;
}

static Ref evaluation_period(const Appraisal *appraisal) {
    Ref design = design_entry(appraisal, "poblacion.periodo");
    if (input(appraisal->keys, "periodo") || !design)
        return need(appraisal->keys, "periodo");
    return same_as(appraisal->scope, "periodo", (Label){"Periodo de evaluación", "n"}, design);
}

static bool describe_years(Appraisal *appraisal) {
    enum { LONGEST_PERIOD = 100, AT_THE_HORIZON = -1 };
    Ref period = evaluation_period(appraisal);
    double years = value_in(period, "años");
    if (is_known(period) &&
        !(fabs(years - round(years)) < 1e-9 && years >= 1 && years <= LONGEST_PERIOD))
        diag_error(appraisal->ledger->diagnostics, input_span(appraisal->keys, "periodo"),
                   "el periodo de evaluación, %s, debe ser un número entero de años, hasta %d",
                   show(period), LONGEST_PERIOD);
    if (appraisal->ledger->diagnostics->errors)
        return false;
    Ref existing = existing_supply(appraisal),
        start = design_entry(appraisal, "poblacion.anio_inicial");
    // Where the existing sources cover it all, the works are there to deliver their water.
    if (!(value_of(existing) < 0.999 * value_of(design_entry(appraisal, "demanda.caudal_medio"))))
        existing = NULL;
    appraisal->horizon = describe_year(appraisal, appraisal->scope, AT_THE_HORIZON, existing);
    appraisal->last = (size_t)lround(years);
    appraisal->years = NEW_ARRAY(appraisal->arena, AppraisalYear, appraisal->last + 1);
    int first = start ? (int)start->value : 0;
    for (int i = 0; i <= (int)appraisal->last; i++) {
        const Scope *scope = scope_year(appraisal->scope, first + i);
        appraisal->years[i] =
            i > 0 ? describe_year(appraisal, scope, first + i, existing) : (AppraisalYear){scope};
    }
    return true;
}

static Ref investment_of(const Appraisal *appraisal) {
    Ref budget = design_entry(appraisal, "costos.total");
    if (given(appraisal->keys, "inversion") || !budget)
        return need(appraisal->keys, "inversion");
    return same_as(appraisal->scope, "inversion", money_label(appraisal, "Inversión", "I"), budget);
}

// Neither a failed check, of any component, nor a work left out of the investment lets a project be
// plainly «viable».
static void conclude(const Appraisal *appraisal) {
    Ref net_value = scope_find(appraisal->scope, "van");
    size_t failures = count_checks(appraisal->ledger, VERDICT_FAIL);
    bool incomplete = !given(appraisal->keys, "inversion") &&
                      ledger_check(appraisal->ledger, S("costos.obras_sin_metrar"));
    note_flag(appraisal->scope, "inversion_incompleta", "Faltan obras en la inversión", incomplete);
    const char *verdict = value_of(net_value) < 0      ? "no_viable"
                          : failures > 0 || incomplete ? "condicionado"
                          : net_value                  ? "viable"
                                                       : "sin_determinar";
    note_text(appraisal->scope, "conclusion", "Conclusión sobre la viabilidad", str_from(verdict));
}

void evaluation_calculate(const Design *design, const Costing *costing, const Section *keys) {
    (void)costing;
    Ledger *ledger = design->ledger;
    const char *money = project_currency(ledger->units)->code;
    Appraisal appraisal = {ledger->arena,
                           ledger,
                           keys,
                           section_scope(keys),
                           money,
                           str_format(ledger->arena, "%s/mes", money).data,
                           need(keys, "tasa_descuento")};
    if (given(keys, "flujo")) {
        add_typed_flow(&appraisal);
    } else {
        appraisal.investment = investment_of(&appraisal);
        if (!describe_years(&appraisal))
            return;
        add_operation(&appraisal);
        if (ledger->diagnostics->errors)
            return;
        add_cash_flow(&appraisal);
        add_tariff(&appraisal);
    }
    conclude(&appraisal);
}
