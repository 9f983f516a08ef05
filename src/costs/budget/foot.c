#include "costs/budget/foot.h"

#include "costs/budget/spelling.h"
#include "costs/model/money.h"
#include "costs/model/names.h"

static const ColumnSpec FOOT_COLUMNS[] = {
    {"concepto", "Concepto"}, {"tasa", "Tasa", "%", DECIMALS(2)}, {"monto", "Monto", "¤"}, {0}};

static const ColumnSpec OVERHEAD_COLUMNS[] = {{"concepto", "Concepto"},
                                              {"unidad", "Unidad"},
                                              {"cantidad", "Cantidad", ""},
                                              {"tiempo", "Tiempo", ""},
                                              {"precio", "Precio", "¤"},
                                              {"parcial", "Parcial", "¤"},
                                              {0}};

typedef struct {
    Costing *costing;
    Refs terms; // of the next total
} Foot;

// Where a charge stands in the ledger, and what it is called.
typedef struct {
    const Scope *scope;
    const char *name, *label, *symbol;
} Naming;

static Label label_of(Naming naming) {
    return (Label){naming.label, naming.symbol, "¤", DECIMALS(2)};
}

static void add_row(Foot *foot, const char *label, Ref rate, Ref amount, RowStyle style) {
    Costing *costing = foot->costing;
    VEC_PUSH(costing->arena, costing->foot, (FootRow){str_from(label), rate, amount, style});
}

static void add_charge(Foot *foot, Naming naming, Ref rate, Ref amount) {
    Costing *costing = foot->costing;
    Str name = naming.scope->key.size > 0
                   ? str_format(costing->arena, "%s_%.*s", naming.name, SV(naming.scope->key))
                   : str_from(naming.name);
    VEC_PUSH(costing->arena, costing->charges, (Charge){name, str_from(naming.label), amount});
    VEC_PUSH(costing->arena, foot->terms, amount);
    add_row(foot, naming.label, rate, amount, ROW_PLAIN);
}

// A total is printed only where it adds something up and something else follows it.
static Ref add_total(Foot *foot, Naming naming, bool printed) {
    Ref total = aggregate(naming.scope, naming.name, label_of(naming), FN_SUM, foot->terms);
    if (printed)
        add_row(foot, naming.label, NULL, total, ROW_TOTAL);
    foot->terms = (Refs){0};
    VEC_PUSH(foot->costing->arena, foot->terms, total);
    return total;
}

static Ref equivalent_rate(Naming naming, Ref amount, Ref base) {
    const char *name = str_format(naming.scope->arena, "tasa_%s", naming.name).data;
    return apply_as(naming.scope, name, (Label){"Porcentaje equivalente", "t", "%", DECIMALS(2)},
                    &SHARE, REFS(amount, base));
}

static void charge(Foot *foot, Naming naming, const Section *keys, Ref base) {
    if (given(keys, "porcentaje") && given(keys, "monto"))
        diag_error(naming.scope->diagnostics, input_span(keys, "monto"),
                   "«%s» lleva un porcentaje o un monto, no los dos", naming.label);
    if (given(keys, "porcentaje")) {
        Ref rate = input(keys, "porcentaje");
        add_charge(
            foot, naming, rate,
            apply_as(naming.scope, naming.name, label_of(naming), &PERCENTAGE, REFS(rate, base)));
    } else if (given(keys, "monto")) {
        add_charge(foot, naming, NULL,
                   enter_money(naming.scope, naming.name, naming.label, amount_in(keys, "monto")));
    }
}

static void keyed_charge(Foot *foot, const char *key, const char *label, const char *symbol,
                         Ref base) {
    const Costing *costing = foot->costing;
    charge(foot, (Naming){costing->scope, key, label, symbol}, subsection(costing->keys, key),
           base);
}

static Ref add_overhead_row(Table *table, const Section *row) {
    const Scope *scope = section_scope(row);
    const Scope *own = scope_keyed(scope_child(scope_top(scope), S("gasto"), S("Gastos generales")),
                                   scope->key, peek_text(row, "concepto"));
    Ref factors[] = {input(row, "cantidad"), input(row, "tiempo"),
                     enter_money(own, "precio", "Precio", amount_in(row, "precio"))};
    Ref partial = multiply(own, "parcial", MONEY("Parcial"), factors, COUNT_OF(factors));
    table_row(table, own);
    put_text(table, own->title);
    put_text(table, unit_label(scope->arena, peek_text(row, "unidad")));
    for (size_t i = 0; i < COUNT_OF(factors); i++)
        put_entry(table, factors[i]);
    put_entry(table, partial);
    return partial;
}

static void add_overhead(Foot *foot) {
    const Costing *costing = foot->costing;
    const Section *keys = subsection(costing->keys, "gastos_generales");
    Naming naming = {costing->scope, "gastos_generales", "Gastos generales", "GG"};
    Sections rows = input_rows(keys, "detalle");
    if (rows.count == 0) {
        charge(foot, naming, keys, costing->direct_cost);
        return;
    }
    if (given(keys, "porcentaje") || given(keys, "monto"))
        diag_error(costing->diagnostics, input_span(keys, "detalle"),
                   "los gastos generales llevan un porcentaje, un monto o un detalle: uno solo");
    Table *table = table_create(costing->scope, "desagregado_gastos_generales",
                                "Desagregado de gastos generales", OVERHEAD_COLUMNS);
    Refs partials = {0};
    VEC_EACH (i, rows) {
        Ref partial = add_overhead_row(table, rows.items[i]);
        VEC_PUSH(costing->arena, partials, partial);
    }
    Ref amount = add_up(costing->scope, naming.name, label_of(naming), partials);
    put_total_row(table, "Total de gastos generales", 0, amount);
    add_charge(foot, naming, equivalent_rate(naming, amount, costing->direct_cost), amount);
}

// The project says how the works are carried out: «por contrata» or «por administración directa».
static bool is_by_contract(const Costing *costing) {
    Str words = slug(costing->arena, costing->procurement);
    bool direct = str_find(words, S("administracion")) != STR_NOT_FOUND &&
                  str_find(words, S("indirecta")) == STR_NOT_FOUND &&
                  str_find(words, S("contrat")) == STR_NOT_FOUND;
    note_flag(costing->scope, "administracion_directa", "Por administración directa", direct);
    return !direct;
}

static void ignore_without_contract(const Costing *costing, const char *key) {
    if (given(costing->keys, key))
        diag_warning(costing->diagnostics, input_span(costing->keys, key),
                     "«%s» no se aplica por administración directa", key);
}

static Ref tax_rate(const Costing *costing, bool by_contract) {
    if (!by_contract) {
        if (!peek_flag(costing->keys, "impuesto.incluido"))
            ignore_without_contract(costing, "impuesto");
        return NULL;
    }
    return input_flag(costing->keys, "impuesto.incluido")
               ? NULL
               : input(costing->keys, "impuesto.porcentaje");
}

static void add_later_charges(Foot *foot) {
    const Costing *costing = foot->costing;
    keyed_charge(foot, "supervision", "Supervisión", "S", costing->works_total);
    keyed_charge(foot, "estudio", "Elaboración del estudio", "E", costing->works_total);
    Sections rows = input_rows(costing->keys, "otros");
    VEC_EACH (i, rows) {
        Str concept = peek_text(rows.items[i], "concepto");
        if (!given(rows.items[i], "porcentaje") && !given(rows.items[i], "monto"))
            diag_error(costing->diagnostics, input_span(rows.items[i], NULL),
                       "«%.*s» no tiene porcentaje ni monto", SV(concept));
        const Scope *scope =
            scope_keyed(costing->scope, section_scope(rows.items[i])->key, concept);
        charge(foot, (Naming){scope, "otro", str_cstr(costing->arena, concept), "O"}, rows.items[i],
               costing->works_total);
    }
}

static void put_foot_rows(const Costing *costing, Table *table) {
    VEC_EACH (i, costing->foot) {
        FootRow row = costing->foot.items[i];
        table_row(table, NULL)->style = row.style;
        put_text(table, row.label);
        put_entry(table, row.rate);
        put_entry(table, row.amount);
    }
}

static void state_total(Costing *costing) {
    static const ColumnSpec COLUMNS[] = {
        {"moneda", "Moneda"}, {"tipo_cambio", "Tipo de cambio"}, {"total", "Total"}, {0}};
    const Units *units = costing->ledger->units;
    if (!is_known(costing->total))
        return;
    costing->total_in_words =
        note_text(costing->scope, "total_en_letras", "Total en letras",
                  amount_in_words(costing->arena, costing->total->value, project_currency(units)));
    if (units->rates.count == 0)
        return;
    Table *table = table_create(costing->scope, "monedas", "Total en otras monedas", COLUMNS);
    VEC_EACH (i, units->rates) {
        ExchangeRate rate = units->rates.items[i];
        const Scope *scope = scope_keyed(costing->scope, str_from(rate.currency->code),
                                         str_from(rate.currency->plural));
        table_row(table, scope);
        put_text(table, scope->title);
        put_entry(table, rate.entry);
        put_entry(table,
                  exchanged(scope, "total", "Presupuesto total", costing->total, rate.currency));
    }
}

void add_foot(Costing *costing) {
    const Scope *scope = costing->scope;
    const Section *keys = costing->keys;
    Foot foot = {costing};
    Table *table = table_create(scope, "pie", "Pie del presupuesto", FOOT_COLUMNS);
    bool by_contract = is_by_contract(costing);
    bool more = given(keys, "supervision") || given(keys, "estudio") || given(keys, "otros");
    Ref rate = tax_rate(costing, by_contract);
    add_row(&foot, "Costo directo", NULL, costing->direct_cost, ROW_TOTAL);
    VEC_PUSH(costing->arena, foot.terms, costing->direct_cost);

    add_overhead(&foot);
    if (by_contract)
        keyed_charge(&foot, "utilidad", "Utilidad", "U", costing->direct_cost);
    else
        ignore_without_contract(costing, "utilidad");
    keyed_charge(&foot, "imprevistos", "Imprevistos", "I", costing->direct_cost);
    costing->charges_before_tax = costing->charges.count;
    costing->subtotal = add_total(&foot, (Naming){scope, "subtotal", "Subtotal", "ST"},
                                  rate && foot.terms.count > 1);
    if (rate) {
        Naming tax = {scope, "impuesto",
                      str_cstr(costing->arena, input_text(keys, "impuesto.nombre")), "T"};
        add_charge(
            &foot, tax, rate,
            apply_as(scope, tax.name, label_of(tax), &PERCENTAGE, REFS(rate, costing->subtotal)));
    }
    costing->works_total = add_total(&foot, (Naming){scope, "total_obra", "Costo de la obra", "CO"},
                                     more && costing->charges.count > 0);
    add_later_charges(&foot);
    if (costing->charges.count == 0)
        costing->foot.count = 0; // the direct cost is the total
    costing->total = add_total(&foot, (Naming){scope, "total", "Presupuesto total", "PT"}, true);
    put_foot_rows(costing, table);
    state_total(costing);
}
