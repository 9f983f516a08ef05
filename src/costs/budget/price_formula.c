#include "costs/budget/price_formula.h"

#include "costs/budget/monomials.h"
#include "costs/library/library.h"
#include "costs/model/money.h"
#include "costs/model/names.h"

#include <stdlib.h>

FORMULA(COEFFICIENT) = {
    .title = "Coeficiente del monomio",
    .equation = "a = redondear(M / B, 3)",
    .symbols = {{"a", "coeficiente", ""}, {"M", "monto del monomio", "¤"}, {"B", "base", "¤"}},
    .source = "incidencia en el costo directo, los gastos generales y la utilidad",
    .example = "M = 24503.19 USD, B = 71023.58 USD: 0.345",
    .exact = true,
    .decimals = DECIMALS(3),
};

FORMULA(CLOSING_COEFFICIENT) = {
    .title = "Coeficiente del monomio mayor",
    .equation = "a = 1 - S",
    .symbols = {{"a", "coeficiente", ""}, {"S", "suma de los demás coeficientes", ""}},
    .source = "los coeficientes suman 1",
    .example = "S = 0.655: 0.345",
    .exact = true,
    .decimals = DECIMALS(3),
};

FORMULA(INDEX_RATIO) = {
    .title = "Variación del índice",
    .equation = "r = I_r / I_o",
    .symbols = {{"r", "variación", ""},
                {"I_r", "índice a la fecha del reajuste", ""},
                {"I_o", "índice a la fecha del presupuesto", ""}},
    .source = "cociente de índices",
    .example = "I_r = 105, I_o = 100: 1.05",
    .decimals = DECIMALS(4),
};

typedef struct {
    Str code, name;
    const Scope *scope;
    const Section *row; // in the project's «indices», if it is there
    ResourceGroup group;
    Refs terms;
    Ref amount, pooled, weight;
} Index;

typedef struct {
    Costing *costing;
    const Section *keys;
    const Scope *scope;
    VEC(Index *) indices;
    Map index_by_code, row_by_code;
    Str labour, overhead;
    IndexShare *shares; // parallel to `indices`
    Ref base;
} PriceFormula;

// A spreadsheet drops the zero of «03».
static Str normal_code(Arena *arena, Str code) {
    return code.size == 1 && number_length(code) == 1 ? str_format(arena, "0%.*s", SV(code)) : code;
}

static Index *index_of(PriceFormula *formula, Str code, ResourceGroup group) {
    Costing *costing = formula->costing;
    code = normal_code(costing->arena, code);
    Index *index = map_get(&formula->index_by_code, code);
    if (index)
        return index;
    index = NEW(costing->arena, Index);
    *index = (Index){code, .row = map_get(&formula->row_by_code, code), .group = group};
    index->name = index->row ? peek_text(index->row, "nombre") : S("");
    index->name = index->name.size > 0 ? index->name : library_index_text(costing, code, "nombre");
    if (index->name.size == 0)
        index->name = str_format(costing->arena, "Índice %.*s", SV(code));
    index->scope = scope_keyed(formula->scope, code, index->name);
    map_put(costing->arena, &formula->index_by_code, code, index);
    VEC_PUSH(costing->arena, formula->indices, index);
    return index;
}

static void assign(PriceFormula *formula, Str code, ResourceGroup group, Ref amount, Str name,
                   Span span) {
    if (!(value_of(amount) > 0))
        return;
    if (code.size > 0) {
        Index *index = index_of(formula, code, group);
        VEC_PUSH(formula->costing->arena, index->terms, amount);
        return;
    }
    diag_error(formula->costing->diagnostics, span,
               "«%.*s» no tiene índice de precios, y la fórmula polinómica lo necesita", SV(name));
    diag_hint(formula->costing->diagnostics, "escriba su código en una columna «índice»");
}

static Str resource_index(const PriceFormula *formula, const Resource *resource) {
    if (resource->index.size > 0)
        return resource->index;
    if (resource->group == GROUP_LABOUR)
        return formula->labour;
    return resource->price ? S("") : peek_text(formula->keys, "indice_herramientas");
}

// A generated item at a plain price has no row in which to state an index.
static Str item_index(const PriceFormula *formula, const Item *item) {
    if (item->row)
        return peek_text(item->row, "indice");
    Str own = peek_text(item->definition->keys, "indice");
    return own.size > 0 ? own : formula->overhead;
}

static void collect_amounts(PriceFormula *formula) {
    const Costing *costing = formula->costing;
    VEC_EACH (i, costing->resources) {
        const Resource *resource = costing->resources.items[i];
        assign(formula, resource_index(formula, resource), resource->group, resource->amount,
               resource->name, resource->span);
    }
    VEC_EACH (i, costing->items) {
        const Item *item = costing->items.items[i];
        if (!item->heading && !item->analysis)
            assign(formula, item_index(formula, item), GROUP_SUBCONTRACT, item->partial,
                   item->description, item->span);
    }
    for (size_t i = 0; i < costing->charges_before_tax; i++)
        assign(formula, formula->overhead, GROUP_SUBCONTRACT, costing->charges.items[i].amount,
               S(""), (Span){0});
}

static int by_code(const void *first, const void *second) {
    const Index *a = *(Index *const *)first, *b = *(Index *const *)second;
    return a->code.size != b->code.size ? (a->code.size < b->code.size ? -1 : 1)
                                        : str_compare(a->code, b->code);
}

// The cents by which the resources miss the direct cost go to the largest index.
static void add_rounding(const PriceFormula *formula) {
    Index *largest = formula->indices.items[0];
    double most = 0;
    VEC_EACH (i, formula->indices) {
        Index *index = formula->indices.items[i];
        double amount = 0;
        VEC_EACH (j, index->terms)
            amount += index->terms.items[j]->value;
        largest = amount > most ? index : largest;
        most = amount > most ? amount : most;
    }
    if (formula->costing->rounding)
        VEC_PUSH(formula->costing->arena, largest->terms, formula->costing->rounding);
}

static size_t place_of(const PriceFormula *formula, const Index *index) {
    size_t place = 0;
    while (formula->indices.items[place] != index)
        place++;
    return place;
}

static void absorb_as_told(PriceFormula *formula, size_t place) {
    const Section *row = formula->indices.items[place]->row;
    if (!row || !given(row, "agrupar_con"))
        return;
    Str code = normal_code(formula->costing->arena, peek_text(row, "agrupar_con"));
    const Index *target = map_get(&formula->index_by_code, code);
    IndexShare *into = target ? &formula->shares[place_of(formula, target)] : NULL;
    if (into && surviving_index(into) != &formula->shares[place])
        formula->shares[place].into = into;
    else
        diag_error(formula->costing->diagnostics, input_span(row, "agrupar_con"),
                   into ? "el índice «%.*s» termina agrupado consigo mismo"
                        : "ningún recurso del presupuesto tiene el índice «%.*s»",
                   SV(code));
}

static void work_out_shares(PriceFormula *formula) {
    Arena *arena = formula->costing->arena;
    qsort(formula->indices.items, formula->indices.count, sizeof(Index *), by_code);
    add_rounding(formula);
    Refs amounts = {0};
    VEC_EACH (i, formula->indices) {
        Index *index = formula->indices.items[i];
        index->amount = add_up(index->scope, "monto", MONEY("Monto del índice"), index->terms);
        VEC_PUSH(arena, amounts, index->amount);
    }
    formula->base = add_up(formula->scope, "base", MONEY("Base de la fórmula"), amounts);
    formula->shares = NEW_ARRAY(arena, IndexShare, formula->indices.count);
    VEC_EACH (i, formula->indices) {
        const Index *index = formula->indices.items[i];
        formula->shares[i] = (IndexShare){
            value_of(index->amount) / value_of(formula->base), (int)index->group,
            str_equal(index->code, formula->labour) || str_equal(index->code, formula->overhead),
            library_index_text(formula->costing, index->code, "familia")};
    }
    VEC_EACH (i, formula->indices)
        absorb_as_told(formula, i);
}

static Index *index_behind(const PriceFormula *formula, const IndexShare *share) {
    return formula->indices.items[share - formula->shares];
}

static Ref percent_of(const Scope *scope, const char *name, const char *label, Ref part,
                      Ref whole) {
    return apply_as(scope, name, (Label){label, "i", "%", DECIMALS(3)}, &SHARE, REFS(part, whole));
}

static void pool(const PriceFormula *formula, size_t place) {
    Index *index = formula->indices.items[place];
    Refs amounts = {0};
    VEC_EACH (i, formula->indices)
        if (surviving_index(&formula->shares[i]) == &formula->shares[place])
            VEC_PUSH(formula->costing->arena, amounts, formula->indices.items[i]->amount);
    index->pooled = add_up(index->scope, "monto_agrupado", MONEY("Monto agrupado"), amounts);
}

static void tabulate_grouping(const PriceFormula *formula) {
    static const ColumnSpec COLUMNS[] = {
        {"indice", "Índice"},
        {"nombre", "Descripción"},
        {"agrupado_en", "Se suma al"},
        {"incidencia", "Inicial", "%", .group = "Incidencia"},
        {"incidencia_agrupada", "Agrupada", "%", .group = "Incidencia"},
        {"monto", "Monto", "¤"},
        {0}};
    Table *table =
        table_create(formula->costing->scope, "agrupamiento", "Agrupamiento preliminar", COLUMNS);
    VEC_EACH (i, formula->indices) {
        Index *index = formula->indices.items[i];
        const Index *survivor = index_behind(formula, surviving_index(&formula->shares[i]));
        if (survivor == index)
            pool(formula, i);
        table_row(table, index->scope);
        put_text(table, index->code);
        put_text(table, index->name);
        put_text(table, survivor == index ? S("") : survivor->code);
        put_entry(table, percent_of(index->scope, "incidencia", "Incidencia", index->amount,
                                    formula->base));
        put_entry(table, index->pooled
                             ? percent_of(index->scope, "incidencia_agrupada",
                                          "Incidencia agrupada", index->pooled, formula->base)
                             : NULL);
        put_entry(table, index->amount);
    }
    table_row(table, NULL)->style = ROW_TOTAL;
    put_blanks(table, 1);
    put_text(table, S("Total"));
    put_blanks(table, 1);
    put_number(table, 1);
    put_number(table, 1);
    put_entry(table, formula->base);
}

// A monomial with its entries.
typedef struct {
    Index *members[MOST_MONOMIAL_INDICES];
    size_t count;
    const Scope *scope;
    Str symbol;
    Ref amount, coefficient;
} FormulaTerm;

// J is for wages (jornal) and GGU for overhead and profit; the rest take their initials.
static Str symbol_for(const PriceFormula *formula, const FormulaTerm *terms, size_t place) {
    Arena *arena = formula->costing->arena;
    const FormulaTerm *term = &terms[place];
    Buffer symbol = {arena};
    for (size_t i = 0; i < term->count; i++) {
        const Index *index = term->members[i];
        char initial = slug(arena, index->name).data[0];
        if (str_equal(index->code, formula->labour))
            buffer_add(&symbol, S("J"));
        else if (str_equal(index->code, formula->overhead))
            buffer_add(&symbol, S("GGU"));
        else
            buffer_add_byte(&symbol, initial >= 'a' ? (char)(initial - 'a' + 'A') : 'X');
    }
    for (size_t i = 0; i < place; i++)
        if (str_equal(terms[i].symbol, buffer_str(&symbol)))
            buffer_add_byte(&symbol, (char)('a' + place));
    return buffer_str(&symbol);
}

static void describe_term(const PriceFormula *formula, FormulaTerm *terms, size_t place,
                          Monomial group) {
    Arena *arena = formula->costing->arena;
    FormulaTerm *term = &terms[place];
    Refs amounts = {0};
    for (; term->count < group.count; term->count++) {
        term->members[term->count] = index_behind(formula, group.members[term->count]);
        VEC_PUSH(arena, amounts, term->members[term->count]->pooled);
    }
    term->symbol = symbol_for(formula, terms, place);
    term->scope = scope_keyed(formula->scope, str_format(arena, "%zu", place + 1),
                              str_format(arena, "monomio %zu", place + 1));
    term->amount = add_up(term->scope, "monto_monomio", MONEY("Monto del monomio"), amounts);
    for (size_t i = 0; i < term->count; i++)
        term->members[i]->weight = percent_of(term->members[i]->scope, "peso", "Peso en su monomio",
                                              term->members[i]->pooled, term->amount);
}

// The largest closes the sum, which moves it by a few thousandths at most.
static Ref set_coefficients(const PriceFormula *formula, FormulaTerm *terms, size_t count) {
    size_t largest = 0;
    for (size_t i = 1; i < count; i++)
        largest = value_of(terms[i].amount) > value_of(terms[largest].amount) ? i : largest;
    Ref coefficients[MOST_MONOMIALS] = {0};
    Refs all = {coefficients, count, count};
    for (size_t i = 0; i < count; i++)
        if (i != largest)
            coefficients[i] =
                apply(terms[i].scope, "coeficiente", &COEFFICIENT, terms[i].amount, formula->base);
    Ref others = aggregate(formula->scope, "coeficientes_menores",
                           QUANTITY("Suma de los demás coeficientes", 3), FN_SUM, all);
    coefficients[largest] =
        apply(terms[largest].scope, "coeficiente", &CLOSING_COEFFICIENT, others);
    for (size_t i = 0; i < count; i++)
        terms[i].coefficient = coefficients[i];
    return aggregate(formula->scope, "suma_coeficientes", QUANTITY("Suma de los coeficientes", 3),
                     FN_SUM, all);
}

static void tabulate_terms(const PriceFormula *formula, const FormulaTerm *terms, size_t count,
                           Ref sum) {
    static const ColumnSpec COLUMNS[] = {{"monomio", "Monomio"},
                                         {"simbolo", "Símbolo"},
                                         {"indice", "Índice"},
                                         {"nombre", "Descripción"},
                                         {"peso", "Peso", "%"},
                                         {"coeficiente", "Coeficiente", "", DECIMALS(3)},
                                         {0}};
    Arena *arena = formula->costing->arena;
    Table *table =
        table_create(formula->costing->scope, "formula_polinomica", "Fórmula polinómica", COLUMNS);
    Buffer equation = {arena}, plain = {arena};
    for (const FormulaTerm *term = terms; term < terms + count; term++) {
        Str number = number_fixed(arena, value_of(term->coefficient), 3, (NumberStyle){0});
        buffer_format(&equation, "%s %.*s * (%.*s_r / %.*s_o)", term == terms ? "K =" : " +",
                      SV(number), SV(term->symbol), SV(term->symbol));
        buffer_format(&plain, "%s %s (%.*sr / %.*so)", term == terms ? "K =" : " +",
                      show(term->coefficient), SV(term->symbol), SV(term->symbol));
        for (size_t i = 0; i < term->count; i++) {
            table_row(table, term->scope);
            put_text(table, i == 0 ? term->scope->key : S(""));
            put_text(table, i == 0 ? term->symbol : S(""));
            put_text(table, term->members[i]->code);
            put_text(table, term->members[i]->name);
            put_entry(table, term->members[i]->weight);
            put_entry(table, i == 0 ? term->coefficient : NULL);
        }
    }
    put_total_row(table, "Suma de los coeficientes", 3, sum);
    table->note = buffer_str(&plain);
    note_text(formula->scope, "expresion", "Fórmula polinómica", buffer_str(&equation));
    note_count(formula->scope, "monomios", "Monomios", count);
}

static Ref index_ratio(const PriceFormula *formula, const Index *index) {
    if (index->row && given(index->row, "base") && given(index->row, "actual"))
        return apply(index->scope, "variacion", &INDEX_RATIO, input(index->row, "actual"),
                     input(index->row, "base"));
    diag_error(formula->costing->diagnostics, input_span(formula->keys, "indices"),
               "para calcular K faltan los valores del índice %.*s (%.*s)", SV(index->code),
               SV(index->name));
    diag_hint(formula->costing->diagnostics, "agregue «\"%.*s\": {base: …, actual: …}»",
              SV(index->code));
    return failed_entry(index->scope);
}

static Ref adjust_term(const PriceFormula *formula, Table *table, const FormulaTerm *term) {
    Products ratios = {0};
    for (size_t i = 0; i < term->count; i++) {
        Product product = {term->members[i]->weight, index_ratio(formula, term->members[i])};
        VEC_PUSH(formula->costing->arena, ratios, product);
    }
    Ref ratio = add_products(term->scope, "variacion_monomio", QUANTITY("Variación del monomio", 6),
                             ratios);
    Ref value = multiply(term->scope, "valor", QUANTITY("Valor del monomio", 3),
                         (Ref[]){term->coefficient, ratio}, 2);
    for (size_t i = 0; i < term->count; i++) {
        const Index *index = term->members[i];
        table_row(table, term->scope);
        put_text(table, i == 0 ? term->symbol : S(""));
        put_text(table, index->code);
        put_entry(table, index->row ? input(index->row, "base") : NULL);
        put_entry(table, index->row ? input(index->row, "actual") : NULL);
        put_entry(table, index->weight);
        put_entry(table, i == 0 ? ratio : NULL);
        put_entry(table, i == 0 ? term->coefficient : NULL);
        put_entry(table, i == 0 ? value : NULL);
    }
    return value;
}

static void adjust(const PriceFormula *formula, const FormulaTerm *terms, size_t count) {
    static const ColumnSpec COLUMNS[] = {{"simbolo", "Símbolo"},
                                         {"indice", "Índice"},
                                         {"base", "Base", "", .group = "Valor del índice"},
                                         {"actual", "Actual", "", .group = "Valor del índice"},
                                         {"peso", "Peso", "%"},
                                         {"variacion", "Variación", "", DECIMALS(4)},
                                         {"coeficiente", "Coeficiente", ""},
                                         {"valor", "Monomio", ""},
                                         {0}};
    Sections rows = input_rows(formula->keys, "indices");
    bool asked = false;
    VEC_EACH (i, rows)
        asked |= given(rows.items[i], "actual");
    if (!asked)
        return;
    Table *table =
        table_create(formula->costing->scope, "reajuste", "Coeficiente de reajuste", COLUMNS);
    Ref values[MOST_MONOMIALS] = {0};
    for (size_t i = 0; i < count; i++)
        values[i] = adjust_term(formula, table, &terms[i]);
    put_total_row(table, "K", 0,
                  aggregate(formula->scope, "reajuste",
                            (Label){"Coeficiente de reajuste", "K", "", DECIMALS(3)}, FN_SUM,
                            (Refs){values, count, count}));
}

void build_price_formula(Costing *costing) {
    Arena *arena = costing->arena;
    const Section *keys = subsection(costing->keys, "formula_polinomica");
    PriceFormula formula = {costing, keys, section_scope(keys)};
    formula.labour = normal_code(arena, input_text(keys, "indice_mano_de_obra"));
    formula.overhead = normal_code(arena, input_text(keys, "indice_gastos_generales"));
    Sections rows = input_rows(keys, "indices");
    VEC_EACH (i, rows)
        map_put(arena, &formula.row_by_code, normal_code(arena, peek_text(rows.items[i], "indice")),
                rows.items[i]);
    size_t errors = costing->diagnostics->errors;
    collect_amounts(&formula);
    if (costing->diagnostics->errors > errors || formula.indices.count == 0)
        return;
    work_out_shares(&formula);
    if (costing->diagnostics->errors > errors)
        return;
    Monomials groups = group_indices(arena, formula.shares, formula.indices.count);
    if (groups.count == 0)
        return;
    tabulate_grouping(&formula);
    FormulaTerm terms[MOST_MONOMIALS] = {0};
    for (size_t i = 0; i < groups.count; i++)
        describe_term(&formula, terms, i, groups.items[i]);
    tabulate_terms(&formula, terms, groups.count, set_coefficients(&formula, terms, groups.count));
    adjust(&formula, terms, groups.count);
    use_topic(costing->scope, "formula_polinomica");
}
