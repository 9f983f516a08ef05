// Gives the terms of tags their values.
#include "base/words.h"
#include "template/expansion/filter_call.h"
#include "template/expansion/spelling.h"

enum { MOST_KEY_DECIMALS = 6 };

static const Datum FAULT = {DATUM_FAULT};

static Datum named(Expansion *expansion, Str name) {
    for (size_t i = expansion->bindings.count; i-- > 0;)
        if (str_equal(expansion->bindings.items[i].name, name))
            return expansion->bindings.items[i].datum;
    return datum_named(&expansion->names, name);
}

static Str key_text(Expansion *expansion, const Term *key) {
    Datum datum = evaluate(expansion, key->kind == TERM_KEY ? key->args.items[0] : key);
    if (datum.kind == DATUM_ROW && datum.row->scope)
        return datum.row->scope->key;
    if (datum.text.size > 0 || datum.kind == DATUM_TEXT)
        return datum.text;
    if (datum.kind != DATUM_NUMBER)
        return key->text;
    double number = datum.value / datum.unit->factor;
    return number_fixed(expansion->arena, number, decimals_needed(number, MOST_KEY_DECIMALS),
                        (NumberStyle){.ungrouped = true});
}

static Datum indexed(Expansion *expansion, const Term *term) {
    Strs keys = {0};
    for (size_t i = 1; i < term->args.count; i++) {
        Str key = key_text(expansion, term->args.items[i]);
        VEC_PUSH(expansion->arena, keys, key);
    }
    return datum_keyed(&expansion->names, evaluate(expansion, term->args.items[0]),
                       str_join(expansion->arena, keys, S(",")));
}

static Datum joined(Expansion *expansion, const Term *term) {
    Buffer text = {expansion->arena};
    VEC_EACH (i, term->args) {
        Str part = require_text(expansion, term->args.items[i]);
        if (!spend(expansion, part.size / BYTES_PER_WORK, term->span))
            return FAULT;
        buffer_add(&text, part);
    }
    return datum_text(buffer_str(&text));
}

// An empty cell is an empty text, and no value to compare with.
static bool has_value(Datum datum) {
    return datum_exists(datum) && (datum.kind != DATUM_TEXT || datum.text.size > 0);
}

static Datum compared(Expansion *expansion, const Term *term) {
    Datum a = evaluate(expansion, term->args.items[0]);
    Datum b = evaluate(expansion, term->args.items[1]);
    DatumOrder order = datum_compare(&expansion->names, a, b);
    if (order == ORDER_CLASH) {
        Units *units = expansion->ledger->units;
        diag_error(expansion->diagnostics, term->span, "no se puede comparar %.*s con %.*s",
                   SV(unit_kind(units, a.unit)), SV(unit_kind(units, b.unit)));
        diag_hint(expansion->diagnostics, "escriba el número con su unidad y entre paréntesis, "
                                          "como «(2 m/s)»");
        return FAULT;
    }
    if (order == ORDER_NONE)
        return datum_flag(str_is(term->text, "<>") && has_value(a) && has_value(b));
    static const char *const SIGNS[] = {
        [ORDER_LESS] = "<", [ORDER_EQUAL] = "=", [ORDER_MORE] = ">"};
    return datum_flag(str_find(term->text, str_from(SIGNS[order])) != STR_NOT_FOUND);
}

static bool change_unit(Expansion *expansion, const Term *term, Datum *number) {
    Units *units = expansion->ledger->units;
    Str problem = {0};
    const Unit *asked = unit_parse(units, term->text, &problem);
    const Unit *unit = asked ? unit_for_showing(units, asked, number->unit) : NULL;
    Span span = span_of(term->span.source, term->text);
    if (!asked) {
        diag_error(expansion->diagnostics, span, "%.*s", SV(problem));
    } else if (!unit) {
        diag_error(expansion->diagnostics, span, "«%.*s» es %.*s, y no puede darse en «%.*s»",
                   SV(span_text(term->args.items[0]->span)), SV(unit_kind(units, number->unit)),
                   SV(term->text));
        diag_hint(expansion->diagnostics, "use una unidad como «%.*s»", SV(number->unit->text));
    } else {
        // A cell's own decimals were chosen for its column's unit.
        if (!number->restyled && unit->factor != number->unit->factor)
            number->decimals = 0;
        number->unit = unit;
    }
    return unit != NULL;
}

static Datum restyled(Expansion *expansion, const Term *term) {
    Datum number = evaluate(expansion, term->args.items[0]);
    if (!has_value(number))
        return number;
    if (number.kind != DATUM_NUMBER) {
        report_unusable(expansion, term->args.items[0], number, "un número");
        return FAULT;
    }
    if (term->kind == TERM_DECIMALS)
        number.decimals = DECIMALS(term->quantity.decimals);
    else if (!change_unit(expansion, term, &number))
        return FAULT;
    number.restyled = true;
    return number;
}

static bool holds(Expansion *expansion, const Term *term, size_t index) {
    return datum_holds(evaluate(expansion, term->args.items[index]));
}

Datum evaluate(Expansion *expansion, const Term *term) {
    if (!spend(expansion, 1, term->span))
        return FAULT;
    switch (term->kind) {
    case TERM_NAME:
        return named(expansion, term->text);
    case TERM_MEMBER:
        return member_of(expansion, evaluate(expansion, term->args.items[0]), term->text,
                         span_of(term->span.source, term->text));
    case TERM_INDEX:
        return indexed(expansion, term);
    case TERM_KEY:
    case TERM_TEXT:
        return datum_text(term->text);
    case TERM_JOIN:
        return joined(expansion, term);
    case TERM_NUMBER:
        return (Datum){.kind = DATUM_NUMBER,
                       .value = term->quantity.value,
                       .unit = term->quantity.unit,
                       .decimals = DECIMALS(term->quantity.decimals)};
    case TERM_NOT:
        return datum_flag(!holds(expansion, term, 0));
    case TERM_AND:
        return datum_flag(holds(expansion, term, 0) && holds(expansion, term, 1));
    case TERM_OR:
        return datum_flag(holds(expansion, term, 0) || holds(expansion, term, 1));
    case TERM_COMPARE:
        return compared(expansion, term);
    case TERM_FILTER:
        return filter_apply(expansion, term);
    case TERM_UNIT:
    case TERM_DECIMALS:
        return restyled(expansion, term);
    }
    return FAULT;
}

static const Term *subject_of(const Term *term) {
    while (term->kind == TERM_FILTER || term->kind == TERM_UNIT || term->kind == TERM_DECIMALS)
        term = term->args.items[0];
    return term;
}

static bool suggest_column(Expansion *expansion, const Table *table, Str typed) {
    Strs columns = {0};
    VEC_EACH (i, table->columns)
        VEC_PUSH(expansion->arena, columns, table->columns.items[i].name);
    return closest_word(expansion->arena, typed, columns).size > 0 &&
           diag_suggest(expansion->diagnostics, typed, columns);
}

static void report_missing(Expansion *expansion, const Term *term, Datum datum) {
    const Term *subject = subject_of(term);
    Str typed = span_text(subject->span), id = datum.id.size ? datum.id : typed;
    if (subject != term && datum_exists(evaluate(expansion, subject))) {
        diag_error(expansion->diagnostics, term->span, "«%.*s» no da ningún resultado",
                   SV(span_text(term->span)));
        diag_hint(expansion->diagnostics, "póngalo dentro de un «{%% si … %%}»");
        return;
    }
    diag_error(expansion->diagnostics, subject->span, "«%.*s» no existe en este proyecto", SV(id));
    if (expansion->diagnostics->dropped)
        return;
    if (datum.table && suggest_column(expansion, datum.table, subject->text))
        return;
    Strs options = names_all(&expansion->names);
    VEC_EACH (i, expansion->bindings)
        VEC_PUSH(expansion->arena, options, expansion->bindings.items[i].name);
    if (closest_word(expansion->arena, id, options).size > 0)
        diag_suggest(expansion->diagnostics, id, options);
    else if (subject->kind == TERM_NAME)
        diag_hint(expansion->diagnostics, "si es un texto, escríbalo entre comillas");
    else
        diag_hint(expansion->diagnostics,
                  "si no todos los proyectos lo tienen, póngalo dentro de «{%% si %.*s %%}»",
                  SV(typed));
}

void report_unusable(Expansion *expansion, const Term *term, Datum datum, const char *wanted) {
    if (datum.kind == DATUM_FAULT)
        return;
    if (datum.kind == DATUM_MISSING) {
        report_missing(expansion, term, datum);
        return;
    }
    Str typed = span_text(term->span);
    diag_error(expansion->diagnostics, term->span, "«%.*s» es %s, y aquí se espera %s", SV(typed),
               datum_kind_name(datum), wanted);
    if (datum.kind == DATUM_LIST)
        diag_hint(expansion->diagnostics, "muéstrelo con «{%% cuadro … %%}» o con «| lista»");
    else if (datum.kind == DATUM_FIGURE)
        diag_hint(expansion->diagnostics, "muéstrela con «{%% figura %.*s %%}»", SV(typed));
    else if (datum.kind == DATUM_SECTION)
        diag_suggest(expansion->diagnostics, datum.id, names_all(&expansion->names));
}

Datum require(Expansion *expansion, const Term *term) {
    Datum datum = evaluate(expansion, term);
    if (datum.kind != DATUM_MISSING)
        return datum;
    report_missing(expansion, term, datum);
    return FAULT;
}

Str require_text(Expansion *expansion, const Term *term) {
    Datum datum = evaluate(expansion, term);
    Str text;
    if (!datum_print(&expansion->names, datum, &text))
        report_unusable(expansion, term, datum, "un número o un texto");
    return text;
}

Str require_word(Expansion *expansion, const Term *term) {
    return term->kind == TERM_NAME ? term->text : require_text(expansion, term);
}

int require_choice(Expansion *expansion, const Term *term, const char *choices) {
    Str word = require_word(expansion, term);
    Strs options = str_split(expansion->arena, str_from(choices), '|');
    VEC_EACH (i, options)
        if (fold_equal(expansion->arena, word, options.items[i]))
            return (int)i;
    diag_error(expansion->diagnostics, term->span, "«%.*s» no es una opción válida aquí", SV(word));
    diag_suggest(expansion->diagnostics, word, options);
    return -1;
}
