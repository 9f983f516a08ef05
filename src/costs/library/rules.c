#include "costs/library/rules.h"

#include "base/words.h"
#include "costs/model/names.h"

enum { MOST_INCLUSIONS = 8, MOST_SHOWN_DECIMALS = 6 };

// One way to get a datum. The first of its name that applies and gives a value is taken.
typedef struct {
    Str name;
    const Section *row;
    const Definition *owner;
    size_t ordinal; // among those of its name
} Recipe;
typedef VEC(Recipe) Recipes;

typedef struct {
    Ref entry; // NULL when the work has no such datum
    const char *unit;
    bool open;
} WorkDatum;

static void collect_recipes(Costing *costing, const Definition *kind, Recipes *recipes, int depth) {
    Sections rows = input_rows(kind->keys, "datos");
    VEC_EACH (i, rows) {
        Recipe recipe = {peek_text(rows.items[i], "dato"), rows.items[i], kind, 1};
        for (size_t j = 0; j < i; j++)
            recipe.ordinal += str_equal(peek_text(rows.items[j], "dato"), recipe.name);
        VEC_PUSH(costing->arena, *recipes, recipe);
    }
    Strs included = peek_texts(kind->keys, "incluye");
    VEC_EACH (i, included) {
        const Definition *other = library_kind(costing, included.items[i]);
        if (other && depth < MOST_INCLUSIONS && !costing->diagnostics->errors)
            collect_recipes(costing, other, recipes, depth + 1);
        else if (!other || depth == MOST_INCLUSIONS)
            diag_error(costing->diagnostics, input_span(kind->keys, "incluye"),
                       other ? "la obra «%.*s» termina incluyéndose a sí misma"
                             : "no hay ninguna obra «%.*s» que incluir",
                       SV(included.items[i]));
    }
}

static Recipes recipes_of(const MeasuredWork *work) {
    if (!work->kind)
        return (Recipes){0};
    Costing *costing = work->costing;
    Recipes *recipes = map_get(&costing->library->rules, work->kind->name);
    if (!recipes) {
        recipes = NEW(costing->arena, Recipes);
        collect_recipes(costing, work->kind, recipes, 0);
        map_put(costing->arena, &costing->library->rules, work->kind->name, recipes);
    }
    return *recipes;
}

MeasuredWork *work_create(Costing *costing, const Definition *kind, const Scope *about, Str key) {
    MeasuredWork *work = NEW(costing->arena, MeasuredWork);
    const Scope *works = scope_child(costing->scope, S("obra"), S("Datos de las obras"));
    *work = (MeasuredWork){costing, kind, about, scope_keyed(works, key, about->title)};
    return work;
}

// The one place where costs read the ledger by name, and the names are the rule's own.
static Ref from_design(const MeasuredWork *work, const Section *row) {
    Strs names = peek_texts(row, "de");
    for (const Scope *scope = work->about; scope; scope = scope->parent)
        VEC_EACH (i, names) {
            Ref entry = ledger_find(scope->ledger, scope_id(scope, names.items[i]));
            if (entry)
                return entry;
        }
    return NULL;
}

static Ref from_parameters(Costing *costing, Str name) {
    Sections rows = input_rows(costing->keys, "parametros");
    VEC_EACH (i, rows)
        if (fold_equal(costing->arena, peek_text(rows.items[i], "dato"), name)) {
            map_put(costing->arena, &costing->library->parameters_used,
                    peek_text(rows.items[i], "dato"), rows.items[i]);
            return input(rows.items[i], "valor");
        }
    return NULL;
}

static void note_parameter(Costing *costing, const Recipe *recipe, Ref entry) {
    Library *library = costing->library;
    RuleParameter parameter = {recipe->name, peek_text(recipe->row, "nombre"), entry};
    if (parameter.title.size == 0 || !is_known(entry) || entry->origin >= ORIGIN_FORMULA)
        return;
    VEC_EACH (i, library->parameters)
        if (library->parameters.items[i].value == entry)
            return;
    VEC_PUSH(costing->arena, library->parameters, parameter);
}

static bool is_plain_number(Str text, double *number) {
    return number_parse(str_trim(text), number);
}

// A plain number is one entry for all works; a formula is worked out for each.
static Ref from_library(MeasuredWork *work, const Recipe *recipe, const char *unit) {
    Costing *costing = work->costing;
    Arena *arena = costing->arena;
    const char *name = str_cstr(arena, recipe->name);
    Str title = peek_text(recipe->row, "nombre");
    Label label = {title.size > 0 ? str_cstr(arena, title) : name, name, unit};
    LibraryRule rule = {work, recipe->owner->file, recipe->row, "valor"};
    double number = 0;
    if (!is_plain_number(peek_text(rule.row, "valor"), &number))
        return rule_value(rule, work->scope, name, label, false);
    const Scope *shared = scope_child(scope_child(costing->scope, S("regla"), S("Reglas")),
                                      recipe->owner->name, recipe->owner->name);
    if (recipe->ordinal > 1)
        shared = scope_keyed(shared, str_format(arena, "%zu", recipe->ordinal), title);
    Str id = scope_id(shared, recipe->name);
    Ref entry = map_get(&costing->library->shared_values, id);
    if (!entry) {
        entry = rule_value(rule, shared, name, label, title.size > 0);
        map_put(arena, &costing->library->shared_values, id, entry);
    }
    return entry;
}

static const char *recipe_unit(const MeasuredWork *work, const Section *row) {
    const Costing *costing = work->costing;
    Str text = peek_text(row, "unidad"), problem = {0};
    if (text.size == 0 || unit_parse(costing->ledger->units, text, &problem))
        return str_cstr(costing->arena, text);
    diag_error(costing->diagnostics, input_span(row, "unidad"), "%.*s", SV(problem));
    return "";
}

static Ref follow(MeasuredWork *work, const Recipe *recipe, const char *unit) {
    Ref entry = from_design(work, recipe->row);
    if (entry)
        return entry;
    if (given(recipe->row, "texto")) {
        Entry *text = NEW(work->costing->arena, Entry);
        *text = (Entry){.scope = work->scope, .is_text = true};
        text->text = rule_text((LibraryRule){work, recipe->owner->file, recipe->row, "texto"});
        return text;
    }
    if (!given(recipe->row, "valor"))
        return NULL;
    entry = from_parameters(work->costing, recipe->name);
    if (is_known(entry) && given(recipe->row, "nombre"))
        relabelled(entry, peek_text(recipe->row, "nombre"));
    entry = entry ? entry : from_library(work, recipe, unit);
    note_parameter(work->costing, recipe, entry);
    return entry;
}

static void report_unknown_datum(const MeasuredWork *work, Str name, Span span) {
    Diagnostics *diagnostics = work->costing->diagnostics;
    if (!work->kind) {
        diag_error(diagnostics, span, "«%.*s» viene del diseño, y esta partida se usa sin él",
                   SV(name));
        diag_hint(diagnostics, "dé a la partida su propio análisis o un precio unitario");
        return;
    }
    Recipes recipes = recipes_of(work);
    Strs names = {0};
    VEC_EACH (i, recipes)
        if (recipes.items[i].ordinal == 1)
            VEC_PUSH(work->costing->arena, names, recipes.items[i].name);
    diag_error(diagnostics, span, "«%.*s» no es un dato de la obra «%.*s»", SV(name),
               SV(work->kind->name));
    diag_suggest(diagnostics, name, names);
}

static WorkDatum datum_of(MeasuredWork *work, Str name, Span span) {
    WorkDatum *datum = map_get(&work->data, name);
    if (datum && datum->open) {
        diag_error(work->costing->diagnostics, span, "el dato «%.*s» depende de sí mismo",
                   SV(name));
        return (WorkDatum){failed_entry(work->scope), ""};
    }
    if (datum)
        return *datum;
    datum = NEW(work->costing->arena, WorkDatum);
    *datum = (WorkDatum){.open = true};
    map_put(work->costing->arena, &work->data, name, datum);
    Recipes recipes = recipes_of(work);
    for (size_t i = 0; i < recipes.count && !datum->entry; i++) {
        const Recipe *recipe = &recipes.items[i];
        if (!str_equal(recipe->name, name))
            continue;
        datum->unit = recipe_unit(work, recipe->row);
        if (rule_applies(work, recipe->row))
            datum->entry = follow(work, recipe, datum->unit);
    }
    if (!datum->unit) {
        report_unknown_datum(work, name, span);
        *datum = (WorkDatum){failed_entry(work->scope), ""};
    }
    datum->open = false;
    return *datum;
}

static WorkDatum needed_datum(MeasuredWork *work, Str name, Span span) {
    WorkDatum datum = datum_of(work, name, span);
    if (datum.entry)
        return datum;
    diag_error(work->costing->diagnostics, span,
               "la regla necesita «%.*s», y el diseño de «%.*s» no lo da", SV(name),
               SV(scope_top(work->about)->prefix));
    diag_hint(work->costing->diagnostics, "dé un «valor» a ese dato, o una condición a la regla");
    return (WorkDatum){failed_entry(work->scope), ""};
}

static bool text_matches(Arena *arena, Str text, Str options) {
    while (options.size > 0)
        if (str_equal(slug(arena, str_cut(&options, '|')), slug(arena, text)))
            return true;
    return false;
}

static bool comparison_holds(MeasuredWork *work, const Expr *tree, Strs names, Span span) {
    Costing *costing = work->costing;
    Value *values = NEW_ARRAY(costing->arena, Value, names.count);
    VEC_EACH (i, names) {
        WorkDatum datum = datum_of(work, names.items[i], span);
        if (!is_known(datum.entry))
            return false;
        values[i].value = datum.entry->is_text ? 1 : value_in(datum.entry, datum.unit);
        work->tested_zero |= values[i].value == 0;
    }
    Value result = {0};
    Str problem = {0};
    if (expr_evaluate(costing->ledger->units, tree, values, EVAL_PLAIN, &result, &problem))
        return result.value != 0;
    diag_error(costing->diagnostics, span, "no se puede evaluar la condición: %.*s", SV(problem));
    return false;
}

// «suelo = rocoso|semirrocoso», or an expression that is not 0. A missing datum makes it false.
static bool holds(MeasuredWork *work, Str condition, Span span) {
    Costing *costing = work->costing;
    Str options = condition, name = str_trim(str_cut(&options, '='));
    if (options.size > 0 && str_equal(name, slug(costing->arena, name))) {
        Ref entry = datum_of(work, name, span).entry;
        if (!entry || entry->is_text)
            return entry && text_matches(costing->arena, entry->text, options);
    }
    Strs names = {0};
    const Expr *tree =
        expr_parse(costing->ledger->units, condition, span, &names, costing->diagnostics);
    return tree && comparison_holds(work, tree, names, span);
}

bool rule_applies(MeasuredWork *work, const Section *row) {
    Strs wanted = peek_texts(row, "si"), barred = peek_texts(row, "salvo");
    VEC_EACH (i, wanted)
        if (!holds(work, wanted.items[i], input_span(row, "si")))
            return false;
    VEC_EACH (i, barred)
        if (holds(work, barred.items[i], input_span(row, "salvo")))
            return false;
    return true;
}

// A datum that a rule works out needs no trailing zeros: two pumps of 20 HP are «40 HP».
static Str shown_datum(const MeasuredWork *work, Ref entry) {
    if (!is_known(entry) || entry->is_text || entry->scope != work->scope)
        return str_from(show(entry));
    int decimals =
        decimals_needed(entry->value / entry->unit->factor, shown_decimals(entry, entry->unit));
    return show_quantity(work->costing->ledger, entry->value, entry->unit, decimals);
}

Str rule_text(LibraryRule rule) {
    Str rest = peek_text(rule.row, rule.column);
    Buffer text = {rule.work->costing->arena};
    while (rest.size > 0) {
        buffer_add(&text, str_cut(&rest, '{'));
        Str name = str_trim(str_cut(&rest, '}'));
        if (name.size > 0) {
            WorkDatum datum = needed_datum(rule.work, name, input_span(rule.row, rule.column));
            buffer_add(&text, shown_datum(rule.work, datum.entry));
        }
    }
    return buffer_str(&text);
}

static Ref formula_value(LibraryRule rule, const Scope *scope, const char *name, Label label) {
    Costing *costing = rule.work->costing;
    Arena *arena = costing->arena;
    Str text = peek_text(rule.row, rule.column);
    Span span = input_span(rule.row, rule.column);
    Strs names = {0};
    Expr *tree = expr_parse(costing->ledger->units, text, span, &names, costing->diagnostics);
    if (!tree)
        return failed_entry(scope);
    Symbol *symbols = NEW_ARRAY(arena, Symbol, names.count);
    Refs operands = {0};
    VEC_EACH (i, names) {
        WorkDatum datum = needed_datum(rule.work, names.items[i], span);
        symbols[i] = (Symbol){str_cstr(arena, names.items[i]),
                              str_cstr(arena, lower_first(arena, datum.entry->label)), datum.unit};
        VEC_PUSH(arena, operands, datum.entry);
    }
    Formula *formula = NEW(arena, Formula);
    *formula =
        (Formula){label.label, str_cstr(arena, text), .empirical = !label.decimals,
                  .exact = label.decimals != 0, .source = str_cstr(arena, span_place(arena, span))};
    if (label.decimals)
        tree = rounded_tree(costing->ledger->units, tree, label.decimals - 1);
    tree->span = span;
    Equation *equation = NEW(arena, Equation);
    *equation =
        (Equation){formula, tree, {label.symbol, label.label, label.unit}, symbols, names.count};
    return apply_equation(scope, name, label, equation, operands);
}

static GivenAmount plain_amount(LibraryRule rule) {
    GivenAmount amount = {.assumed = rule.file->assumed,
                          .currency = rule.file->currency,
                          .origin = ORIGIN_CATALOGUE,
                          .span = input_span(rule.row, rule.column),
                          .source = rule.file->source};
    amount.given = is_plain_number(peek_text(rule.row, rule.column), &amount.number);
    amount.decimals = decimals_needed(amount.number, MOST_SHOWN_DECIMALS);
    return amount;
}

Ref rule_value(LibraryRule rule, const Scope *scope, const char *name, Label label,
               bool assumable) {
    if (peek_text(rule.row, rule.column).size == 0)
        return NULL;
    GivenAmount amount = plain_amount(rule);
    amount.assumed &= assumable;
    return amount.given ? enter_number(scope, name, label, amount)
                        : formula_value(rule, scope, name, label);
}

Ref rule_stated_value(LibraryRule rule, const char *unit) {
    Arena *arena = rule.work->costing->arena;
    Str name = str_trim(peek_text(rule.row, rule.column));
    if (name.size == 0 || number_length(name) > 0 || !str_equal(name, slug(arena, name)))
        return NULL;
    WorkDatum datum = datum_of(rule.work, name, input_span(rule.row, rule.column));
    Units *units = rule.work->costing->ledger->units;
    bool stated = is_known(datum.entry) && !datum.entry->is_text &&
                  datum.entry->origin < ORIGIN_FORMULA && datum.entry->text.size == 0;
    return stated && unit_of(units, datum.unit) == unit_of(units, unit) &&
                   datum.entry->unit == unit_of(units, unit)
               ? datum.entry
               : NULL;
}

Ref rule_price(LibraryRule rule, const Scope *scope, const char *name, const char *label) {
    GivenAmount amount = plain_amount(rule);
    if (amount.given)
        return enter_money(scope, name, label, amount);
    const Currency *currency = rule.file->currency;
    if (!has_rate(scope, currency))
        return failed_entry(scope);
    Label shown = {label, "p", currency->code, DECIMALS(2)};
    if (currency == project_currency(scope->ledger->units))
        return formula_value(rule, scope, name, shown);
    shown.label = str_format(scope->arena, "%s en %s", label, currency->code).data;
    const char *original = str_format(scope->arena, "%s_original", name).data;
    return exchanged(scope, name, label, formula_value(rule, scope, original, shown),
                     project_currency(scope->ledger->units));
}

void report_unused_parameters(Costing *costing) {
    Sections rows = input_rows(costing->keys, "parametros");
    VEC_EACH (i, rows) {
        Str name = peek_text(rows.items[i], "dato");
        if (costing->library && map_get(&costing->library->parameters_used, name))
            continue;
        diag_warning(costing->diagnostics, input_span(rows.items[i], "dato"),
                     "ninguna regla de metrado de este proyecto usa el parámetro «%.*s»", SV(name));
        Strs names = {0};
        for (size_t j = 0; costing->library && j < costing->library->parameters.count; j++)
            VEC_PUSH(costing->arena, names, costing->library->parameters.items[j].name);
        diag_suggest(costing->diagnostics, name, names);
    }
}
