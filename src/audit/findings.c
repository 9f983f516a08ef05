#include "audit/findings.h"

#include "base/words.h"
#include "ledger/show.h"
#include "ledger/spell.h"
#include "ledger/table.h"

#include <math.h>

enum { MOST_BLANKS_SHOWN = 50, MOST_BUDGET_EFFECTS = 10 };

static Str title_of(const Finding *finding) {
    Ref entry = finding->claim.entry;
    Str label = qualified_label(entry);
    return str_format(entry->scope->arena, "%.*s: %.*s", SV(scope_top(entry->scope)->title),
                      SV(label));
}

// «−302.21 psi (−50.6 %)», from the value that the document's own operands give.
static Str difference_of(const Finding *finding) {
    const Claim *claim = &finding->claim;
    const Ledger *ledger = claim->entry->scope->ledger;
    double gap = claim->value * claim->unit->factor - finding->redone->value;
    double share = 100 * gap / fabs(finding->redone->value);
    Str amount = show_like_claim(claim, gap);
    const char *plus = gap > 0 ? "+" : "";
    if (!isfinite(share) || fabs(share) < 0.05)
        return str_format(ledger->arena, "%s%.*s", plus, SV(amount));
    Str percent = number_fixed(ledger->arena, share, 1, ledger->style);
    return str_format(ledger->arena, "%s%.*s (%s%.*s\u00a0%%)", plus, SV(amount), plus,
                      SV(percent));
}

static Str sources_of(Arena *arena, const Finding *finding) {
    Strs refs = {0};
    VEC_EACH (i, finding->sources)
        VEC_PUSH(arena, refs, finding->sources.items[i]->claim.ref);
    return spanish_list(arena, refs, "y");
}

static Str heirs_of(const Audit *audit, const Finding *error) {
    Strs refs = {0};
    VEC_EACH (i, audit->findings)
        VEC_EACH (j, audit->findings.items[i].sources)
            if (audit->findings.items[i].sources.items[j] == error)
                VEC_PUSH(audit->study->arena, refs, audit->findings.items[i].claim.ref);
    return spanish_list(audit->study->arena, refs, "y");
}

static Str remark_on(Arena *arena, const Finding *finding) {
    if (finding->kind != FINDING_INHERITED)
        return finding->cause;
    Str sources = sources_of(arena, finding);
    return sources.size > 0 ? str_format(arena, "viene de %.*s", SV(sources))
                            : S("viene de cifras anteriores, tal como se imprimieron");
}

static void write_error(Buffer *out, const Finding *finding) {
    Ref redone = finding->redone;
    Str result = show_like_claim(&finding->claim, redone->value);
    if (redone->equation && redone->equation->tree->kind == EXPR_SYMBOL) {
        Str numbers = spell_numbers(redone);
        buffer_format(out, "    con las cifras del documento: %.*s = %.*s\n", SV(numbers),
                      SV(result));
    } else if (redone->equation) {
        Str symbols = spell_symbols(redone), numbers = spell_numbers(redone);
        buffer_format(out, "    %.*s\n    con las cifras del documento: %.*s = %.*s\n", SV(symbols),
                      SV(numbers), SV(result));
    } else {
        Str origin = show_origin(redone);
        buffer_format(out, "    %s: %.*s (%.*s)\n",
                      redone == finding->claim.entry ? "en el proyecto"
                                                     : "con las cifras del documento",
                      SV(result), SV(origin));
    }
    Str difference = difference_of(finding);
    buffer_format(out, "    diferencia: %.*s\n", SV(difference));
    if (finding->cause.size > 0)
        buffer_format(out, "    causa probable: %.*s\n", SV(finding->cause));
}

static void write_finding(Buffer *out, const Finding *finding) {
    const Claim *claim = &finding->claim;
    Str title = title_of(finding), claimed = show_claim(claim);
    Str right = show_like_claim(claim, claim->entry->value);
    buffer_format(out, "%-5.*s %-9s %.*s: ", SV(claim->ref),
                  finding->kind == FINDING_BLANK ? "sin cifra" : finding_id(finding->kind),
                  SV(title));
    if (claimed.size > 0)
        buffer_format(out, "declarado %.*s, ", SV(claimed));
    buffer_format(out, "calculado %.*s\n", SV(right));
    Str remark = remark_on(out->arena, finding);
    if (finding->kind == FINDING_ERROR)
        write_error(out, finding);
    else if (remark.size > 0)
        buffer_format(out, "    %.*s\n", SV(remark));
}

// Checks, choices and totals, and the budget lines that move most.
static Changes decisive_effects(const Audit *audit) {
    Changes kept = {0};
    size_t lines = 0;
    VEC_EACH (i, audit->effects) {
        Change change = audit->effects.items[i];
        if (str_equal(change.before, change.after))
            continue;
        if (change.kind < CHANGE_BUDGET_LINE ||
            (change.kind == CHANGE_BUDGET_LINE && lines++ < MOST_BUDGET_EFFECTS))
            VEC_PUSH(audit->study->arena, kept, change);
    }
    return kept;
}

Str findings_text(const Audit *audit) {
    Buffer out = {audit->study->arena};
    size_t blanks = count_findings(audit, FINDING_BLANK);
    VEC_EACH (i, audit->findings)
        if (audit->findings.items[i].kind != FINDING_BLANK || blanks <= MOST_BLANKS_SHOWN)
            write_finding(&out, &audit->findings.items[i]);
    if (blanks > MOST_BLANKS_SHOWN)
        buffer_format(&out, "Se omiten %zu filas sin cifra; --json da su valor calculado.\n",
                      blanks);
    size_t errors = count_findings(audit, FINDING_ERROR);
    buffer_format(&out, "\nCoinciden: %zu. Errores: %zu. Heredadas: %zu.\n",
                  count_findings(audit, FINDING_AGREES), errors,
                  count_findings(audit, FINDING_INHERITED));
    Changes effects = decisive_effects(audit);
    if (errors > 0 && audit->effects_known)
        buffer_add(&out, effects.count > 0
                             ? S("\nAl corregir los errores cambia lo siguiente:\n")
                             : S("\nAl corregir los errores no cambia ninguna verificación, "
                                 "elección ni total.\n"));
    VEC_EACH (i, effects) {
        Str change = show_change(out.arena, &effects.items[i]);
        buffer_format(&out, "  %.*s: %.*s\n", SV(effects.items[i].label), SV(change));
    }
    return buffer_str(&out);
}

FORMULA(DIFFERENCE) = {
    .title = "Diferencia de una cifra declarada",
    .equation = "Δ = x_d - x_c",
    .symbols = {{"Δ", "diferencia"}, {"x_d", "cifra declarada"}, {"x_c", "cifra calculada"}},
    .source = "definición",
    .example = "x_d = 100.04 m, x_c = 100.46 m: -0.42 m",
};

// Both figures go in as bare numbers in the claim's unit, so that one column holds them all.
static void put_figures(Table *table, const Scope *scope, const Claim *claim) {
    Entry figure = {.label = S("Calculado"),
                    .value = claim->entry->value / claim->unit->factor,
                    .decimals = DECIMALS(claim->decimals + !claim->entry->discrete),
                    .origin = ORIGIN_SOLVER};
    Ref right = ledger_add(scope, S("calculado"), figure), claimed = NULL;
    if (!isnan(claim->value))
        claimed = ledger_add(scope, S("declarado"),
                             (Entry){.label = S("Declarado"),
                                     .value = claim->value,
                                     .decimals = DECIMALS(claim->decimals)});
    put_entry(table, claimed);
    put_entry(table, right);
    put_entry(table, claimed ? apply_as(scope, "diferencia", (Label){.decimals = figure.decimals},
                                        &DIFFERENCE, REFS(claimed, right))
                             : NULL);
}

static void publish_claims(const Audit *audit, const Scope *scope) {
    static const ColumnSpec COLUMNS[] = {{"ref", "Ref."},
                                         {"id", "Identificador"},
                                         {"descripcion", "Cifra"},
                                         {"unidad", "Unidad"},
                                         {"declarado", "Declarado"},
                                         {"calculado", "Calculado"},
                                         {"diferencia", "Diferencia"},
                                         {"veredicto", "Veredicto"},
                                         {"comentario", "Comentario"},
                                         {0}};
    Table *table = table_create(scope, "cifras", "Cifras revisadas", COLUMNS);
    VEC_EACH (i, table->columns)
        table->columns.items[i].own_decimals = true;
    VEC_EACH (i, audit->findings) {
        const Finding *finding = &audit->findings.items[i];
        const Claim *claim = &finding->claim;
        const Scope *about = scope_keyed(scope, str_format(scope->arena, "%zu", i + 1), claim->ref);
        table_row(table, about)->style = finding->kind == FINDING_ERROR ? ROW_FLAGGED : ROW_PLAIN;
        put_text(table, claim->ref);
        put_text(table, claim->entry->id);
        put_text(table, title_of(finding));
        put_text(table, claim->unit->text);
        put_figures(table, about, claim);
        put_text(table, str_from(finding_id(finding->kind)));
        put_text(table, remark_on(scope->arena, finding));
    }
}

static void publish_observations(const Audit *audit, const Scope *scope) {
    static const ColumnSpec COLUMNS[] = {{"ref", "Ref."},
                                         {"descripcion", "Cifra"},
                                         {"declarado", "Declarado"},
                                         {"rehecho", "Con las cifras del documento"},
                                         {"correcto", "Correcto"},
                                         {"diferencia", "Diferencia"},
                                         {"causa", "Causa probable"},
                                         {"arrastra", "Pasa a"},
                                         {"calculo", "Cálculo"},
                                         {0}};
    Table *table = table_create(scope, "observaciones", "Observaciones", COLUMNS);
    VEC_EACH (i, audit->findings) {
        const Finding *finding = &audit->findings.items[i];
        if (finding->kind != FINDING_ERROR)
            continue;
        table_row(table, NULL);
        put_text(table, finding->claim.ref);
        put_text(table, title_of(finding));
        put_text(table, show_claim(&finding->claim));
        put_text(table, show_like_claim(&finding->claim, finding->redone->value));
        put_text(table, show_like_claim(&finding->claim, finding->claim.entry->value));
        put_text(table, difference_of(finding));
        put_text(table, finding->cause);
        put_text(table, heirs_of(audit, finding));
        put_entry(table, finding->redone);
    }
}

static void publish_effects(const Audit *audit, const Scope *scope) {
    static const ColumnSpec COLUMNS[] = {{"clase", "Clase"},
                                         {"descripcion", "Qué cambia"},
                                         {"antes", "Con las cifras del documento"},
                                         {"despues", "Una vez corregidas"},
                                         {0}};
    Table *table = table_create(scope, "efectos", "Lo que cambia al corregir los errores", COLUMNS);
    Changes effects = decisive_effects(audit);
    VEC_EACH (i, effects) {
        table_row(table, NULL);
        put_text(table, str_from(change_kind_title(effects.items[i].kind)));
        put_text(table, effects.items[i].label);
        put_text(table, effects.items[i].before);
        put_text(table, effects.items[i].after);
    }
}

void publish_findings(const Audit *audit) {
    const Scope *scope =
        scope_create(audit->study->ledger, S("auditoria"), S("Auditoría"), (Span){0});
    note_count(scope, "revisadas", "Cifras revisadas",
               audit->findings.count - count_findings(audit, FINDING_BLANK));
    note_count(scope, "coinciden", "Cifras que coinciden", count_findings(audit, FINDING_AGREES));
    note_count(scope, "errores", "Errores", count_findings(audit, FINDING_ERROR));
    note_count(scope, "heredadas", "Cifras heredadas", count_findings(audit, FINDING_INHERITED));
    note_flag(scope, "efectos_conocidos", "El cálculo se pudo rehacer", audit->effects_known);
    publish_claims(audit, scope);
    publish_observations(audit, scope);
    publish_effects(audit, scope);
}
