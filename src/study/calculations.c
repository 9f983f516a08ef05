#include "study/calculations.h"

#include "base/words.h"
#include "ledger/adoption.h"
#include "ledger/table.h"

const Key CALCULATION_KEYS[] = {
    {"nombre", KEY_TEXT, "Nombre", .required = true, .example = "volumen_diario",
     .help = "El resultado se llama «calculos.NOMBRE»."},
    {"formula", KEY_TEXT, "Fórmula", .required = true,
     .example = "bomba.caudal * bomba.horas_bombeo",
     .help = "Una expresión con identificadores del proyecto u otros cálculos, o una cantidad."},
    {"titulo", KEY_TEXT, "Título", .example = "Volumen bombeado al día",
     .help = "Cómo se llama en el informe."},
    {"simbolo", KEY_TEXT, "Símbolo", .example = "V_d", .help = "Su símbolo en las ecuaciones."},
    {"unidad", KEY_TEXT, "Unidad", .example = "m³", .help = "Unidad en que se muestra."},
    {"fuente", KEY_TEXT, "Fuente", .help = "De dónde sale la fórmula."},
    {"minimo", KEY_QUANTITY, "Mínimo", .help = "Límite inferior que se verifica."},
    {"maximo", KEY_QUANTITY, "Máximo", .help = "Límite superior que se verifica."},
    {0},
};

typedef struct {
    const Section *row;
    Str name;
    Expr *tree; // NULL for a plain quantity
    Quantity quantity;
    Strs operands;
    Ref result;
} Calculation;

struct Calculations {
    const Scope *scope;
    VEC(Calculation) all;
};

static bool check_unit(Ledger *ledger, const Section *row) {
    Str problem = {0};
    if (unit_parse(ledger->units, peek_text(row, "unidad"), &problem))
        return true;
    diag_error(ledger->diagnostics, input_span(row, "unidad"), "%.*s", SV(problem));
    diag_hint(ledger->diagnostics, "«caudal ayuda unidades» da la lista");
    return false;
}

Calculations *calculations_read(Ledger *ledger, Sections rows) {
    Calculations *calculations = NEW(ledger->arena, Calculations);
    calculations->scope = scope_create(ledger, S("calculos"), S("Cálculos propios"), (Span){0});
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        Calculation one = {row, fold(ledger->arena, peek_text(row, "nombre"))};
        Str text = peek_text(row, "formula");
        bool plain =
            quantity_read(ledger->units, text, (QuantityRule){0}, &one.quantity, NULL, (Span){0});
        if (!plain && text.size > 0)
            one.tree = expr_parse(ledger->units, text, input_span(row, "formula"), &one.operands,
                                  ledger->diagnostics);
        if (check_unit(ledger, row) && (plain || one.tree))
            VEC_PUSH(ledger->arena, calculations->all, one);
    }
    return calculations;
}

static Ref find_operand(const Scope *scope, Str name) {
    Ref own = ledger_find(scope->ledger, scope_id(scope, fold(scope->arena, name)));
    return own ? own : ledger_find(scope->ledger, name);
}

static const char *text_or(const Calculation *one, const char *key, Str fallback) {
    Str text = peek_text(one->row, key);
    return str_cstr(section_scope(one->row)->arena, text.size > 0 ? text : fallback);
}

// Each operand under its own symbol, numbered where two share one.
static Symbol *operand_symbols(Arena *arena, Refs operands) {
    Symbol *symbols = NEW_ARRAY(arena, Symbol, operands.count);
    VEC_EACH (i, operands) {
        Str name = operands.items[i]->symbol;
        bool shared = name.size == 0;
        VEC_EACH (j, operands)
            shared |= j != i && str_equal(name, operands.items[j]->symbol);
        if (shared)
            name = str_format(arena, "%.*s%s%zu", SV(name.size > 0 ? name : S("x")),
                              str_find(name, S("_")) == STR_NOT_FOUND ? "_" : "", i + 1);
        symbols[i] = (Symbol){str_cstr(arena, name),
                              str_cstr(arena, lower_first(arena, operands.items[i]->label))};
    }
    return symbols;
}

static void rename_symbols(Expr *expr, const Symbol *symbols) {
    if (expr->kind == EXPR_SYMBOL)
        expr->text = str_from(symbols[expr->operand].name);
    for (size_t i = 0; i < expr->count; i++)
        rename_symbols(expr->args[i], symbols);
}

static Ref evaluate(const Scope *scope, const Calculation *one, Refs operands) {
    Arena *arena = scope->arena;
    Buffer spaced = {arena};
    for (size_t i = 0; i < one->name.size; i++)
        buffer_add_byte(&spaced, one->name.data[i] == '_' ? ' ' : one->name.data[i]);
    const char *title = text_or(one, "titulo", upper_first(arena, buffer_str(&spaced)));
    const char *symbol = text_or(one, "simbolo", upper_first(arena, str_slice(one->name, 0, 1)));
    if (!one->tree)
        return ledger_add(scope, one->name,
                          (Entry){.label = str_from(title),
                                  .symbol = str_from(symbol),
                                  .value = one->quantity.value,
                                  .unit = one->quantity.unit,
                                  .span = input_span(one->row, "formula"),
                                  .source = peek_text(one->row, "fuente")});
    Formula *formula = NEW(arena, Formula);
    *formula = (Formula){title, text_or(one, "formula", S("")),
                         .source = text_or(one, "fuente", S("fórmula del proyectista"))};
    Equation *equation = NEW(arena, Equation);
    *equation = (Equation){formula,
                           one->tree,
                           {symbol, str_cstr(arena, lower_first(arena, str_from(title)))},
                           operand_symbols(arena, operands),
                           operands.count};
    rename_symbols(one->tree, equation->operands);
    Label label = {.unit = given(one->row, "unidad") ? text_or(one, "unidad", S("")) : NULL};
    return apply_equation(scope, str_cstr(arena, one->name), label, equation, operands);
}

static bool try_one(const Scope *scope, Calculation *one) {
    Refs operands = {0};
    VEC_EACH (i, one->operands) {
        Ref operand = find_operand(scope, one->operands.items[i]);
        if (!operand)
            return false;
        VEC_PUSH(scope->arena, operands, operand);
    }
    Scope *here = arena_copy(scope->arena, scope, 1, sizeof *scope);
    here->span = input_span(one->row, "formula");
    one->result = evaluate(here, one, operands);
    Limits limits = {input(one->row, "minimo"), input(one->row, "maximo")};
    if (limits.low || limits.high)
        check_within(here, one->result, limits);
    return true;
}

void calculations_advance(Calculations *calculations) {
    for (bool progress = true; progress;) {
        progress = false;
        VEC_EACH (i, calculations->all)
            if (!calculations->all.items[i].result)
                progress |= try_one(calculations->scope, &calculations->all.items[i]);
    }
}

static bool is_own_name(const Calculations *calculations, Str name) {
    const Scope *scope = calculations->scope;
    name = fold(scope->arena, name);
    VEC_EACH (i, calculations->all) {
        Str own = calculations->all.items[i].name;
        if (str_equal(name, own) || str_equal(name, scope_id(scope, own)))
            return true;
    }
    return false;
}

static Span span_of_name(const Calculation *one, Str name) {
    Span span = input_span(one->row, "formula");
    return span_within(span, str_find(span_text(span), name), name.size);
}

static void report_unresolved(const Calculations *calculations) {
    const Scope *scope = calculations->scope;
    Strs waiting = {0};
    Span first = {0};
    VEC_EACH (i, calculations->all) {
        const Calculation *one = &calculations->all.items[i];
        if (one->result)
            continue;
        first = first.source ? first : input_span(one->row, "formula");
        VEC_PUSH(scope->arena, waiting, str_format(scope->arena, "«%.*s»", SV(one->name)));
        VEC_EACH (j, one->operands) {
            Str name = one->operands.items[j];
            if (!find_operand(scope, name) && !is_own_name(calculations, name))
                report_unknown_id(scope->ledger, scope->diagnostics, name, span_of_name(one, name));
        }
    }
    if (waiting.count == 0 || scope->diagnostics->errors > 0)
        return;
    Str names = spanish_list(scope->arena, waiting, "y");
    diag_error(scope->diagnostics, first, "hay un círculo en los cálculos propios: %.*s",
               SV(names));
    diag_hint(scope->diagnostics, "ninguna fórmula puede depender de su propio resultado");
}

void calculations_finish(Calculations *calculations) {
    static const ColumnSpec COLUMNS[] = {{"descripcion", "Descripción"}, {"valor", "Valor"}, {0}};
    calculations_advance(calculations);
    report_unresolved(calculations);
    const Scope *scope = calculations->scope;
    if (calculations->all.count == 0 || scope->diagnostics->errors > 0)
        return;
    const Scope *root = scope_create(scope->ledger, S(""), S(""), (Span){0});
    Table *table = table_create(root, "calculos", "Cálculos propios", COLUMNS);
    VEC_EACH (i, calculations->all) {
        table_row(table, NULL);
        put_text(table, calculations->all.items[i].result->label);
        put_entry(table, calculations->all.items[i].result);
    }
}
