// Entries that follow from others: formulas, sums, solvers' results and choices.
#include "ledger/ledger.h"

#include "base/words.h"
#include "ledger/show.h"

#include <math.h>
#include <string.h>

enum { MOST_SPELLED_TERMS = 7 };
static const double SUBSTITUTION_TOLERANCE = 1e-7;

static const Currency *currency_of(Refs operands) {
    VEC_EACH (i, operands)
        if (operands.items[i] && operands.items[i]->unit->currency)
            return operands.items[i]->unit->currency;
    return NULL;
}

static const Unit *declared_unit(Units *units, const char *text, Refs operands) {
    return unit_in_currency(units, text, strstr(text, "¤") ? currency_of(operands) : NULL);
}

const Unit *operand_unit(Ref entry, size_t index) {
    const Equation *equation = entry->equation;
    if (index == equation->count)
        return result_unit(entry);
    const char *declared = equation->operands[index].unit;
    Ref operand = entry->operands.items[index];
    if (!declared)
        return operand->unit;
    Units *units = entry->scope->ledger->units;
    const Unit *unit = declared_unit(units, declared, entry->operands);
    const Unit *shown = unit_for_showing(units, unit, operand->unit);
    return shown ? shown : unit;
}

static EvalMode mode_of(const Formula *formula) {
    return formula->exact ? EVAL_DECIMAL : formula->empirical ? EVAL_PLAIN : EVAL_DIMENSIONED;
}

const Unit *result_unit(Ref entry) {
    const Equation *equation = entry->equation;
    if (!equation || !equation->result.unit || mode_of(equation->formula) == EVAL_DIMENSIONED)
        return entry->unit;
    return declared_unit(entry->scope->ledger->units, equation->result.unit, entry->operands);
}

static Ref fault(Ref draft, Str problem) {
    const Scope *scope = draft->scope;
    Span span = draft->equation->tree->span.source ? draft->equation->tree->span : scope->span;
    Str label = lower_first(scope->arena, draft->label);
    diag_error(scope->diagnostics, span, "no se puede calcular «%.*s» (%.*s): %.*s", SV(draft->id),
               SV(label), SV(problem));
    diag_code(scope->diagnostics, DIAG_INCALCULABLE);
    Strs values = {0};
    for (size_t i = 0; i < draft->operands.count && i < MOST_SYMBOLS; i++) {
        Ref operand = draft->operands.items[i];
        if (operand)
            VEC_PUSH(scope->arena, values,
                     str_format(scope->arena, "%.*s = %s", SV(operand->id), show(operand)));
    }
    Str list = str_join(scope->arena, values, S(", "));
    if (values.count > 0)
        diag_hint(scope->diagnostics, "revise los valores de que depende: %.*s", SV(list));
    return failed_entry(scope);
}

// The operands as the formula takes them. Returns what is wrong with one, or nothing.
static Str gather(Ref draft, Value *values) {
    const Equation *equation = draft->equation;
    Units *units = draft->scope->ledger->units;
    VEC_EACH (i, draft->operands) {
        Ref operand = draft->operands.items[i];
        if (!operand || operand->is_text)
            return str_format(units->arena, "falta el valor de %s (%s)", equation->operands[i].name,
                              equation->operands[i].meaning ? equation->operands[i].meaning : "");
    }
    VEC_EACH (i, draft->operands) {
        Ref operand = draft->operands.items[i];
        const Unit *unit = operand_unit(draft, i);
        if (!dim_equal(unit->dim, operand->unit->dim)) {
            Str is = unit_kind(units, operand->unit), wants = unit_kind(units, unit);
            return str_format(units->arena, "«%.*s» es %.*s, y la fórmula espera %.*s",
                              SV(operand->id), SV(is), SV(wants));
        }
        values[i] = mode_of(equation->formula) == EVAL_DIMENSIONED
                        ? (Value){operand->value, unit->dim}
                        : (Value){operand->value / unit->factor};
    }
    return S("");
}

static Str compute(Ref draft, Value *result) {
    const Equation *equation = draft->equation;
    Units *units = draft->scope->ledger->units;
    Value few[MOST_SYMBOLS + 1] = {{0}};
    Value *values =
        equation->count < MOST_SYMBOLS ? few : NEW_ARRAY(units->arena, Value, equation->count + 1);
    Str problem = gather(draft, values);
    Value *guess = &values[equation->count];
    if (equation->implicit)
        *result = values[equation->count - 1];
    for (int i = 0; problem.size == 0 && i < (equation->implicit ? SUBSTITUTION_STEPS : 1); i++) {
        *guess = *result;
        expr_evaluate(units, equation->tree, values, mode_of(equation->formula), result, &problem);
    }
    if (problem.size == 0 && equation->implicit &&
        fabs(result->value - guess->value) > SUBSTITUTION_TOLERANCE * fabs(result->value))
        return S("la iteración no converge");
    return problem;
}

// The unit of a result that declares none: that of the first operand of its dimension.
static const Unit *inherited_unit(Ref draft, Dim dim) {
    bool bare = mode_of(draft->equation->formula) != EVAL_DIMENSIONED;
    VEC_EACH (i, draft->operands)
        if (bare || dim_equal(draft->operands.items[i]->unit->dim, dim))
            return operand_unit(draft, i);
    return unit_for_dim(draft->scope->ledger->units, dim);
}

// Gives `draft` its value in SI and the unit that it is shown in. Returns what is wrong.
static Str settle(Entry *draft, Value result, const char *shown) {
    Units *units = draft->scope->ledger->units;
    const char *declared = draft->equation->result.unit;
    const Unit *label = shown ? declared_unit(units, shown, draft->operands) : NULL;
    const Unit *own = declared ? declared_unit(units, declared, draft->operands)
                      : label  ? label
                               : inherited_unit(draft, result.dim);
    if (mode_of(draft->equation->formula) != EVAL_DIMENSIONED)
        result = (Value){result.value * own->factor, own->dim};
    const Unit *found = dim_equal(own->dim, result.dim) ? own : unit_for_dim(units, result.dim);
    const Unit *wanted = label ? label : own;
    draft->value = result.value;
    draft->unit = unit_for_showing(units, wanted, found);
    if (draft->unit)
        return S("");
    Str is = unit_kind(units, found), wants = unit_kind(units, wanted);
    return str_format(units->arena, "el resultado es %.*s, y se esperaba %.*s", SV(is), SV(wants));
}

static bool any_failed(Refs operands) {
    VEC_EACH (i, operands)
        if (operands.items[i] && operands.items[i]->failed)
            return true;
    return false;
}

Ref apply_equation(const Scope *scope, const char *name, Label label, const Equation *equation,
                   Refs operands) {
    if (!equation || any_failed(operands))
        return failed_entry(scope);
    const Formula *formula = equation->formula;
    if (operands.count != equation->count)
        return cannot(scope, "error interno: «%s» recibe %zu operandos en vez de %zu", name,
                      operands.count, equation->count);
    operands.items = arena_copy(scope->arena, operands.items, operands.count, sizeof(Ref));
    operands.capacity = operands.count;
    Entry draft = {.scope = scope,
                   .label = str_from(label.label ? label.label : formula->title),
                   .symbol = str_from(label.symbol ? label.symbol : equation->result.name),
                   .discrete = label.discrete || formula->discrete || formula->exact,
                   .decimals = label.decimals ? label.decimals : formula->decimals,
                   .safe = label.safe ? label.safe : formula->safe,
                   .origin = ORIGIN_FORMULA,
                   .source = str_from(formula->source),
                   .equation = equation,
                   .operands = operands};
    Value result = {0};
    Str problem = compute(&draft, &result);
    problem = problem.size > 0 ? problem : settle(&draft, result, label.unit);
    if (problem.size > 0) {
        draft.id = scope_id(scope, str_from(name));
        return fault(&draft, problem);
    }
    if (formula->topic)
        use_topic(scope, formula->topic);
    return ledger_add(scope, str_from(name), draft);
}

static const Equation *parsed(Ledger *ledger, const Formula *formula) {
    Str key = {(const char *)&formula, sizeof(const Formula *)};
    const Equation *equation = map_get(&ledger->equations, key);
    if (equation)
        return equation;
    equation = equation_parse(ledger->units, formula, ledger->diagnostics);
    if (equation)
        map_put(ledger->arena, &ledger->equations, str_copy(ledger->arena, key), equation);
    return equation;
}

Ref apply_as(const Scope *scope, const char *name, Label label, const Formula *formula,
             Refs operands) {
    return apply_equation(scope, name, label, parsed(scope->ledger, formula), operands);
}

Ref apply_to(const Scope *scope, const char *name, const Formula *formula, Refs operands) {
    return apply_as(scope, name, (Label){0}, formula, operands);
}

static Refs present(Arena *arena, Refs entries) {
    Refs kept = {NEW_ARRAY(arena, Ref, entries.count), 0, entries.count};
    VEC_EACH (i, entries)
        if (entries.items[i])
            kept.items[kept.count++] = entries.items[i];
    return kept;
}

// Whether the terms are few, and each has a symbol of its own, so that they can be spelled out.
static bool can_spell(Refs terms) {
    if (terms.count > MOST_SPELLED_TERMS)
        return false;
    VEC_EACH (i, terms)
        for (size_t j = 0; j <= i; j++)
            if (str_equal(terms.items[i]->symbol, j < i ? terms.items[j]->symbol : S("")))
                return false;
    return true;
}

static const char *series_symbol(Arena *arena, Refs terms) {
    VEC_EACH (i, terms)
        if (terms.items[i]->symbol.size == 0 ||
            !str_equal(terms.items[i]->symbol, terms.items[0]->symbol))
            return "x_i";
    return str_cstr(arena, terms.items[0]->symbol);
}

static Expr *aggregate_tree(Arena *arena, const Equation *equation, Function function) {
    static const char *const NAMES[FN_OR + 1] = {
        [FN_MIN] = "min", [FN_MAX] = "max", [FN_SUM] = "suma", [FN_MEAN] = "promedio"};
    Expr **leaves = NEW_ARRAY(arena, Expr *, equation->count);
    for (size_t i = 0; i < equation->count; i++) {
        leaves[i] = NEW(arena, Expr);
        *leaves[i] = (Expr){EXPR_SYMBOL, str_from(equation->operands[i].name), .operand = i};
    }
    if (equation->count > 1 && (equation->series || function != FN_SUM)) {
        Expr call = {EXPR_CALL, str_from(NAMES[function]), .function = function, .args = leaves,
                     .count = equation->count};
        return arena_copy(arena, &call, 1, sizeof call);
    }
    Expr *tree = leaves[0];
    for (size_t i = 1; i < equation->count; i++) {
        Expr **args = arena_copy(arena, (Expr *[]){tree, leaves[i]}, 2, sizeof(Expr *));
        tree = arena_copy(arena, &(Expr){EXPR_ADD, .args = args, .count = 2}, 1, sizeof(Expr));
    }
    return tree;
}

static bool is_exact(Ref entry) {
    Ref calculated = entry->calculated ? entry->calculated : entry;
    return calculated->equation && calculated->equation->formula->exact;
}

// A sum is exact when one of its terms is, provided that they all share a unit.
static bool sums_exactly(Refs terms, const Unit *result) {
    bool exact = false;
    VEC_EACH (i, terms) {
        const Unit *unit = terms.items[i]->unit;
        if (unit->factor != result->factor || !dim_equal(unit->dim, result->dim))
            return false;
        exact |= is_exact(terms.items[i]);
    }
    return exact;
}

Ref aggregate(const Scope *scope, const char *name, Label label, Function function, Refs terms) {
    Arena *arena = scope->arena;
    terms = present(arena, terms);
    if (any_failed(terms))
        return failed_entry(scope);
    if (terms.count == 0 && function == FN_SUM)
        return solved(scope, name, label, 0, "suma sin sumandos", terms, 0);
    if (terms.count == 0)
        return cannot(scope, "no hay valores con que calcular «%s»", name);
    const Unit *unit =
        label.unit ? declared_unit(scope->ledger->units, label.unit, terms) : terms.items[0]->unit;
    Formula *formula = NEW(arena, Formula);
    *formula = (Formula){label.label ? label.label : str_cstr(arena, terms.items[0]->label), "",
                         .exact = function != FN_MEAN && sums_exactly(terms, unit)};
    Symbol *symbols = NEW_ARRAY(arena, Symbol, terms.count);
    const char *shared = can_spell(terms) ? NULL : series_symbol(arena, terms);
    VEC_EACH (i, terms)
        symbols[i] = (Symbol){shared ? shared : str_cstr(arena, terms.items[i]->symbol),
                              str_cstr(arena, lower_first(arena, terms.items[i]->label))};
    Equation *equation = NEW(arena, Equation);
    *equation = (Equation){formula, NULL,        {label.symbol ? label.symbol : "", ""},
                           symbols, terms.count, .series = shared && terms.count > 1};
    equation->result.meaning = str_cstr(arena, lower_first(arena, str_from(formula->title)));
    equation->tree = aggregate_tree(arena, equation, function);
    if (formula->exact && !label.decimals)
        label.decimals = terms.items[0]->decimals;
    return apply_equation(scope, name, label, equation, terms);
}

Ref same_as(const Scope *scope, const char *name, Label label, Ref original) {
    if (!original)
        return cannot(scope, "falta el valor de «%s»", name);
    label.symbol = label.symbol ? label.symbol : str_cstr(scope->arena, original->symbol);
    label.decimals = label.decimals || label.unit ? label.decimals : original->decimals;
    label.discrete |= original->discrete;
    Entry *copy = (Entry *)aggregate(scope, name, label, FN_SUM, REFS(original));
    if (!copy->failed && copy->value == original->value)
        copy->text = original->text;
    return copy;
}

static Ref add_found(const Scope *scope, const char *name, Label label, Entry entry) {
    entry.operands = present(scope->arena, entry.operands);
    if (any_failed(entry.operands))
        return failed_entry(scope);
    entry.label = str_from(label.label);
    entry.symbol = str_from(label.symbol);
    entry.decimals = label.decimals;
    entry.discrete |= label.discrete;
    entry.safe = label.safe;
    if (label.unit)
        entry.unit = declared_unit(scope->ledger->units, label.unit, entry.operands);
    else if (entry.operands.count > 0)
        entry.unit = entry.operands.items[0]->unit;
    return ledger_add(scope, str_from(name), entry);
}

Ref solved(const Scope *scope, const char *name, Label label, double value, const char *method,
           Refs operands, double residual) {
    return add_found(scope, name, label,
                     (Entry){.value = value,
                             .origin = ORIGIN_SOLVER,
                             .source = str_from(method),
                             .operands = operands,
                             .residual = residual});
}

Ref chosen(const Scope *scope, const char *name, Label label, double value, Str text,
           const char *rule, Refs operands) {
    return add_found(scope, name, label,
                     (Entry){.value = value,
                             .text = text,
                             .discrete = true,
                             .origin = ORIGIN_CHOICE,
                             .source = str_from(rule),
                             .operands = operands});
}

Ref apply_once_to(const Scope *scope, const char *name, const Formula *formula, Refs operands) {
    Ref known = scope_find(scope, name);
    return known ? known : apply_to(scope, name, formula, operands);
}

Ref sum_once(const Scope *scope, const char *name, Label label, Refs terms) {
    Ref known = scope_find(scope, name);
    return known ? known : aggregate(scope, name, label, FN_SUM, terms);
}

Ref constant(const Scope *scope, const char *name, Label label, const char *quantity,
             const char *source) {
    Ref known = scope_find(scope, name);
    if (known)
        return known;
    Units *units = scope->ledger->units;
    QuantityRule rule = {.wanted = label.unit ? unit_of(units, label.unit) : NULL};
    Quantity read = {0};
    if (!quantity_read(units, str_from(quantity), rule, &read, scope->diagnostics, scope->span))
        return failed_entry(scope);
    return add_found(scope, name, label,
                     (Entry){.value = read.value,
                             .unit = read.unit,
                             .origin = ORIGIN_DEFAULT,
                             .source = str_from(source)});
}

// The proof is kept on its subject and is not listed: it is no result of the study.
void prove_with(Ref subject, const Formula *formula, Refs operands) {
    if (!is_known(subject) || subject->origin == ORIGIN_ADOPTED || any_failed(operands))
        return;
    const Scope *scope = subject->scope;
    const Equation *equation = parsed(scope->ledger, formula);
    if (!equation || operands.count != equation->count) {
        cannot(scope, "error interno: la comprobación de «%.*s» está mal escrita", SV(subject->id));
        return;
    }
    Entry *proof = NEW(scope->arena, Entry);
    *proof = (Entry){subject->id,
                     scope,
                     subject->index,
                     str_from(formula->title),
                     str_from(equation->result.name),
                     .origin = ORIGIN_FORMULA,
                     .equation = equation,
                     .operands = operands};
    proof->operands.items = arena_copy(scope->arena, operands.items, operands.count, sizeof(Ref));
    Value result = {0};
    Str problem = compute(proof, &result);
    problem = problem.size > 0 ? problem : settle(proof, result, NULL);
    if (problem.size > 0)
        fault(proof, problem);
    else
        ((Entry *)subject)->proof = proof;
}
