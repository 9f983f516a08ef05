#include "costs/evaluation.h"

#include "costs/evaluation/years.h"
#include "ledger/check.h"

static Ref investment_of(const Appraisal *appraisal) {
    if (given(appraisal->keys, "inversion") || !appraisal->costing)
        return need(appraisal->keys, "inversion");
    return same_as(appraisal->scope, "inversion", money_label(appraisal, "Inversión", "I"),
                   appraisal->costing->total);
}

// Neither a failed check, of any component, nor a work left out of the investment lets a project be
// plainly «viable».
static const char *conclusion(const Appraisal *appraisal, bool incomplete) {
    if (value_of(appraisal->net_value) < 0)
        return "no_viable";
    if (incomplete || count_checks(appraisal->ledger, VERDICT_FAIL) > 0)
        return "condicionado";
    return appraisal->net_value ? "viable" : "sin_determinar";
}

static void conclude(const Appraisal *appraisal) {
    bool incomplete = !given(appraisal->keys, "inversion") && appraisal->costing &&
                      appraisal->costing->incomplete;
    note_flag(appraisal->scope, "inversion_incompleta", "Faltan obras en la inversión", incomplete);
    note_text(appraisal->scope, "conclusion", "Conclusión sobre la viabilidad",
              str_from(conclusion(appraisal, incomplete)));
}

void evaluation_calculate(EvaluationBasis basis, const Section *keys) {
    Ledger *ledger = basis.works->ledger;
    const char *money = project_currency(ledger->units)->code;
    Appraisal appraisal = {
        .arena = ledger->arena,
        .ledger = ledger,
        .keys = keys,
        .scope = section_scope(keys),
        .works = basis.works,
        .costing = basis.costing,
        .money = money,
        .monthly = str_format(ledger->arena, "%s/mes", money).data,
        .rate = need(keys, "tasa_descuento"),
    };
    if (given(keys, "flujo")) {
        add_typed_flow(&appraisal);
    } else {
        appraisal.investment = investment_of(&appraisal);
        if (!describe_years(&appraisal, basis.population, basis.demand))
            return;
        add_operation(&appraisal);
        if (ledger->diagnostics->errors)
            return;
        add_cash_flow(&appraisal);
        add_tariff(&appraisal);
    }
    conclude(&appraisal);
}
