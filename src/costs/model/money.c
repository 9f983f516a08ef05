#include "costs/model/money.h"

#include <math.h>

// Excel takes 255 arguments and 8192 characters in a formula.
enum { MOST_TERMS = 200, MOST_PRODUCTS = 100 };

// Cents would lose too much of a converted price under this.
static const double SMALL_PRICE = 0.1;

SHARED_FORMULA(PARTIAL) = {
    .title = "Parcial",
    .equation = "P = redondear(Q * p, 2)",
    .symbols = {{"P", "parcial", "¤"}, {"Q", "cantidad", ""}, {"p", "precio", "¤"}},
    .source = "cantidad por precio, al céntimo",
    .example = "Q = 980.5, p = 5.23 USD: 5128.02 USD",
    .exact = true,
    .decimals = DECIMALS(2),
};

SHARED_FORMULA(PERCENTAGE) = {
    .title = "Porcentaje de un monto",
    .equation = "M = redondear(t * B, 2)",
    .symbols = {{"M", "monto", "¤"}, {"t", "tasa", ""}, {"B", "base", "¤"}},
    .source = "tasa por base, al céntimo",
    .example = "t = 0.12, B = 60703.91 USD: 7284.47 USD",
    .exact = true,
    .decimals = DECIMALS(2),
};

SHARED_FORMULA(REMAINDER) = {
    .title = "Diferencia",
    .equation = "R = T - P",
    .symbols = {{"R", "diferencia", NULL}, {"T", "total", NULL}, {"P", "parte", NULL}},
    .source = "resta",
    .example = "T = 100.10 USD, P = 99.95 USD: 0.15 USD",
    .exact = true,
};

SHARED_FORMULA(SHARE) = {
    .title = "Incidencia",
    .equation = "i = si(T = 0, 0, P / T)",
    .symbols = {{"i", "incidencia", ""}, {"P", "parte", "¤"}, {"T", "total", "¤"}},
    .source = "proporción",
    .example = "P = 25 USD, T = 200 USD: 0.125",
    .empirical = true,
};

FORMULA(EXCHANGE) = {
    .title = "Conversión de moneda",
    .equation = "p = redondear(p_o * T, n)",
    .symbols = {{"p", "monto convertido", NULL},
                {"p_o", "monto en su moneda", NULL},
                {"T", "tipo de cambio", ""},
                {"n", "decimales", ""}},
    .source = "tipo de cambio del proyecto",
    .example = "p_o = 8.30, T = 3.75, n = 2: 31.13",
    .exact = true,
};

FORMULA(INVERSE_EXCHANGE) = {
    .title = "Conversión de moneda",
    .equation = "p = redondear(p_o / T, n)",
    .symbols = {{"p", "monto convertido", NULL},
                {"p_o", "monto en su moneda", NULL},
                {"T", "tipo de cambio", ""},
                {"n", "decimales", ""}},
    .source = "tipo de cambio del proyecto",
    .example = "p_o = 1000, T = 3.75, n = 2: 266.67",
    .exact = true,
};

static const Formula SUM_OF_PRODUCTS = {
    .title = "Suma de productos",
    .equation = "S = suma(a * b)",
    .source = "suma de productos",
    .exact = true,
};

static const Formula PRODUCT = {
    .title = "Producto",
    .equation = "P = a * b",
    .source = "producto de las dimensiones",
    .exact = true,
};

static const Scope *part_scope(const Scope *scope, size_t number) {
    Str key = str_format(scope->arena, "%zu", number);
    return scope_keyed(scope, key, str_format(scope->arena, "parte %zu", number));
}

static const char *part_name(const Scope *scope, const char *name) {
    return str_format(scope->arena, "%s_parte", name).data;
}

Ref gather(const Scope *scope, const char *name, Label label, Function function, Refs terms) {
    for (const char *level = name; terms.count > MOST_TERMS;) {
        Refs parts = {0};
        level = part_name(scope, level);
        for (size_t start = 0; start < terms.count; start += MOST_TERMS) {
            size_t count = terms.count - start < MOST_TERMS ? terms.count - start : MOST_TERMS;
            Ref part = aggregate(part_scope(scope, parts.count + 1), level, label, function,
                                 (Refs){terms.items + start, count, count});
            VEC_PUSH(scope->arena, parts, part);
        }
        terms = parts;
    }
    return aggregate(scope, name, label, function, terms);
}

static Expr *node(Arena *arena, Expr shape, Expr *const *args, size_t count) {
    shape.args = arena_copy(arena, args, count, sizeof *args);
    shape.count = count;
    return arena_copy(arena, &shape, 1, sizeof shape);
}

Expr *rounded_tree(Units *units, Expr *tree, int decimals) {
    Expr *places = NEW(units->arena, Expr);
    *places =
        (Expr){EXPR_NUMBER, str_format(units->arena, "%d", decimals), decimals, unit_of(units, "")};
    Expr call = {EXPR_CALL, S("redondear"), .function = FN_ROUND};
    return node(units->arena, call, (Expr *[]){tree, places}, 2);
}

// An equation in the making, whose operands are taken as they are shown.
typedef struct {
    const Scope *scope;
    VEC(Symbol) symbols;
    Refs operands;
} EquationDraft;

static Expr *operand(EquationDraft *draft, Ref entry, size_t subscript) {
    Arena *arena = draft->scope->arena;
    Str name = entry->symbol.size ? entry->symbol : S("x");
    if (subscript)
        name = str_format(arena, "%.*s_%zu", SV(str_cut(&(Str){name.data, name.size}, '_')),
                          subscript);
    Expr *symbol = NEW(arena, Expr);
    *symbol = (Expr){EXPR_SYMBOL, name, .operand = draft->operands.count};
    const char *unit = entry->unit->currency ? NULL : entry->unit->dim.power[DIM_LENGTH] ? "m" : "";
    VEC_PUSH(arena, draft->symbols,
             (Symbol){str_cstr(arena, name), str_cstr(arena, entry->label), unit});
    VEC_PUSH(arena, draft->operands, entry);
    return symbol;
}

static Expr *times(EquationDraft *draft, Expr *left, Expr *right) {
    return node(draft->scope->arena, (Expr){EXPR_MULTIPLY}, (Expr *[]){left, right}, 2);
}

static Ref finish(EquationDraft *draft, const char *name, Label label, const Formula *formula,
                  Expr *tree) {
    const Scope *scope = draft->scope;
    Equation *equation = NEW(scope->arena, Equation);
    *equation = (Equation){formula, rounded_tree(scope->ledger->units, tree, label.decimals - 1),
                           (Symbol){label.symbol, label.label, label.unit}, draft->symbols.items,
                           draft->symbols.count};
    return apply_equation(scope, name, label, equation, draft->operands);
}

static Ref add_few_products(const Scope *scope, const char *name, Label label, const Product *terms,
                            size_t count) {
    EquationDraft draft = {scope};
    Expr **args = NEW_ARRAY(scope->arena, Expr *, count);
    for (size_t i = 0; i < count; i++) {
        args[i] = operand(&draft, terms[i].first, i + 1);
        if (terms[i].second)
            args[i] = times(&draft, args[i], operand(&draft, terms[i].second, i + 1));
    }
    Expr sum = {EXPR_CALL, S("suma"), .function = FN_SUM};
    return finish(&draft, name, label, &SUM_OF_PRODUCTS,
                  count == 1 ? args[0] : node(scope->arena, sum, args, count));
}

Ref add_products(const Scope *scope, const char *name, Label label, Products terms) {
    if (terms.count > 0 && terms.count <= MOST_PRODUCTS)
        return add_few_products(scope, name, label, terms.items, terms.count);
    Refs parts = {0};
    for (size_t start = 0; start < terms.count; start += MOST_PRODUCTS) {
        size_t count = terms.count - start < MOST_PRODUCTS ? terms.count - start : MOST_PRODUCTS;
        Ref part = add_few_products(part_scope(scope, parts.count + 1),
                                    str_format(scope->arena, "%s_grupo", name).data, label,
                                    terms.items + start, count);
        VEC_PUSH(scope->arena, parts, part);
    }
    return add_up(scope, name, label, parts);
}

Ref multiply(const Scope *scope, const char *name, Label label, const Ref *factors, size_t count) {
    EquationDraft draft = {scope};
    Expr *tree = NULL;
    for (size_t i = 0; i < count; i++) {
        if (!factors[i])
            continue;
        Expr *factor = operand(&draft, factors[i], 0);
        tree = tree ? times(&draft, tree, factor) : factor;
    }
    return finish(&draft, name, label, &PRODUCT, tree);
}

GivenAmount amount_in(const Section *row, const char *column) {
    Quantity quantity;
    if (!peek_quantity(row, column, &quantity))
        return (GivenAmount){0};
    const Currency *currency = quantity.unit->currency;
    return (GivenAmount){.given = true,
                         .assumed = input_assumed(row, column),
                         .number =
                             currency ? quantity.value / quantity.unit->factor : quantity.value,
                         .currency = currency,
                         .decimals = quantity.decimals,
                         .origin = ORIGIN_INPUT,
                         .span = input_span(row, column)};
}

Ref enter_number(const Scope *scope, const char *name, Label label, GivenAmount amount) {
    if (!amount.given)
        return NULL;
    const Unit *unit = unit_of(scope->ledger->units, label.unit);
    int decimals = DECIMALS(amount.decimals);
    return ledger_add(scope, str_from(name),
                      (Entry){.label = str_from(label.label),
                              .symbol = str_from(label.symbol),
                              .value = amount.number * unit->factor,
                              .unit = unit,
                              .assumed = amount.assumed,
                              .decimals = decimals > label.decimals ? decimals : label.decimals,
                              .origin = amount.origin,
                              .span = amount.span,
                              .source = amount.source});
}

bool has_rate(const Scope *scope, const Currency *currency) {
    const Units *units = scope->ledger->units;
    const char *own = project_currency(units)->code;
    if (currency == project_currency(units) || exchange_rate(units, currency))
        return true;
    diag_error(scope->diagnostics, scope_top(scope)->span,
               "la biblioteca de partidas tiene precios en %s, y falta su tipo de cambio a %s",
               currency->code, own);
    diag_hint(scope->diagnostics,
              "escriba en «proyecto» cuántos %s vale 1 %s: «tipo_cambio: {%s: …}»", own,
              currency->code, currency->code);
    return false;
}

Ref exchanged(const Scope *scope, const char *name, const char *label, Ref amount,
              const Currency *currency) {
    if (!is_known(amount))
        return amount;
    const Units *units = scope->ledger->units;
    bool inwards = currency == project_currency(units);
    const ExchangeRate *rate = exchange_rate(units, inwards ? amount->unit->currency : currency);
    bool small = inwards && amount->value != 0 && fabs(amount->value) < SMALL_PRICE;
    Ref decimals =
        constant(scope_top(scope), small ? "decimales_cambio_menudo" : "decimales_cambio",
                 (Label){"Decimales de un monto convertido", "n", ""}, small ? "4" : "2",
                 "redondeo del presupuesto");
    return apply_as(scope, name, (Label){label, "p", currency->code, DECIMALS(small ? 4 : 2)},
                    inwards == rate->inverted ? &INVERSE_EXCHANGE : &EXCHANGE,
                    REFS(amount, rate->entry, decimals));
}

Ref enter_money(const Scope *scope, const char *name, const char *label, GivenAmount amount) {
    if (!amount.given)
        return NULL;
    if (!has_rate(scope, amount.currency))
        return failed_entry(scope);
    Label shown = {label, "p", amount.currency->code, DECIMALS(2)};
    if (amount.currency == project_currency(scope->ledger->units))
        return enter_number(scope, name, shown, amount);
    shown.label = str_format(scope->arena, "%s en %s", label, amount.currency->code).data;
    Ref original =
        enter_number(scope, str_format(scope->arena, "%s_original", name).data, shown, amount);
    return exchanged(scope, name, label, original, project_currency(scope->ledger->units));
}

bool is_overridden(Ref entry) {
    const Override *override =
        is_known(entry) ? ledger_find_override(entry->scope->ledger, entry->id) : NULL;
    return override && !override->claimed;
}

void put_blanks(Table *table, size_t count) {
    for (size_t i = 0; i < count; i++)
        put_entry(table, NULL);
}

void put_total_row(Table *table, const char *label, size_t column, Ref amount) {
    table_row(table, NULL)->style = ROW_TOTAL;
    put_blanks(table, column);
    put_text(table, str_from(label));
    put_blanks(table, table->columns.count - column - 2);
    put_entry(table, amount);
}
