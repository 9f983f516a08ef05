#include "audit/claims.h"

#include "audit/lookup.h"
#include "base/decimal.h"
#include "ledger/adoption.h"
#include "ledger/show.h"

#include <math.h>

static const double AGREEING_SHARE = 1e-3, NOISE = 1e-9;

static const Key COLUMNS[] = {
    {"ref", KEY_TEXT, "Referencia", .aliases = "pagina", .example = "M17"},
    {"id", KEY_TEXT, "Identificador", .required = true, .example = "bomba.caudal"},
    {"valor", KEY_QUANTITY, "Valor", .aliases = "declarado", .example = "7.90"},
    {"unidad", KEY_TEXT, "Unidad", .example = "l/s"},
    {0},
};

// In a budget, a quantity is a pure number and its unit a mere label.
static const Unit *claim_unit(const Ledger *ledger, const Section *row, Ref entry, Str spelling) {
    bool pure = entry->unit->text.size == 0;
    if (spelling.size == 0 && !given(row, "valor"))
        return entry->unit;
    Str problem = {0};
    const Unit *written = unit_parse(ledger->units, spelling, &problem);
    const Unit *unit = written ? unit_for_showing(ledger->units, written, entry->unit) : NULL;
    if (unit || pure)
        return unit ? unit : entry->unit;
    Str kind = unit_kind(ledger->units, entry->unit);
    if (written)
        problem = str_format(ledger->arena, "«%.*s» es %.*s, y %s", SV(entry->id), SV(kind),
                             spelling.size > 0 ? "esta unidad no le sirve" : "falta su unidad");
    diag_error(ledger->diagnostics, input_span(row, "unidad"), "%.*s", SV(problem));
    diag_hint(ledger->diagnostics, "escriba la del documento, como «%.*s»", SV(entry->unit->text));
    return NULL;
}

static Ref claimed_entry(const Ledger *ledger, const Section *row) {
    Str id = peek_text(row, "id");
    Ref entry = look_up(ledger, id);
    if (!entry && id.size > 0)
        report_unknown_id(ledger, ledger->diagnostics, id, input_span(row, "id"));
    if (!entry || !entry->is_text)
        return entry;
    diag_error(ledger->diagnostics, input_span(row, "id"), "«%.*s» es un texto, no una cifra",
               SV(id));
    diag_hint(ledger->diagnostics, "quite esta fila");
    return NULL;
}

Claims claims_read(const Reader *reader, Str file) {
    Ledger *ledger = reader->ledger;
    Sections rows = table_read(reader, file, (Span){0}, COLUMNS, NULL);
    Claims claims = {0};
    VEC_EACH (i, rows) {
        const Section *row = rows.items[i];
        Claim claim = {peek_text(row, "ref"), claimed_entry(ledger, row), .value = NAN};
        Str spelling = peek_text(row, "unidad");
        Quantity written = {0};
        if (peek_quantity(row, "valor", &written)) {
            claim.value = in_unit(written.value, written.unit);
            claim.decimals = written.decimals;
            spelling = written.unit->text.size > 0 ? written.unit->text : spelling;
        }
        claim.unit = claim.entry ? claim_unit(ledger, row, claim.entry, spelling) : NULL;
        if (claim.ref.size == 0)
            claim.ref = str_format(ledger->arena, "%zu", i + 1);
        if (claim.unit)
            VEC_PUSH(ledger->arena, claims, claim);
    }
    return claims;
}

// A spreadsheet would run a cell that starts like a formula, so an apostrophe keeps it text.
static void add_cell(Buffer *csv, Str text, char end) {
    bool live = str_find(S("=+-@"), str_slice(text, 0, 1)) != STR_NOT_FOUND && text.size > 0;
    bool quoted =
        str_find(text, S(",")) != STR_NOT_FOUND || str_find(text, S(";")) != STR_NOT_FOUND ||
        str_find(text, S("\"")) != STR_NOT_FOUND || str_find(text, S("\n")) != STR_NOT_FOUND;
    buffer_format(csv, "%s%s", quoted ? "\"" : "", live ? "'" : "");
    for (size_t i = 0; i < text.size; i++)
        buffer_add(csv, text.data[i] == '"' ? S("\"\"") : str_slice(text, i, i + 1));
    buffer_format(csv, "%s%c", quoted ? "\"" : "", end);
}

Str claims_blank(const Ledger *ledger) {
    Buffer csv = {ledger->arena};
    // Excel needs the byte-order mark to read UTF-8.
    buffer_add(&csv, S("\ufeffref,id,valor,unidad,componente,descripción\n"));
    size_t count = 0;
    // The design's own figures first; then those of each year, candidate and budget line.
    for (size_t i = 0; i < 2 * ledger->entries.count; i++) {
        Ref entry = ledger->entries.items[i % ledger->entries.count];
        if (entry->is_text || (entry->scope->key.size > 0) != (i >= ledger->entries.count))
            continue;
        buffer_format(&csv, "%zu,", ++count);
        add_cell(&csv, entry->id, ',');
        add_cell(&csv, S(""), ',');
        add_cell(&csv, entry->unit->text, ',');
        add_cell(&csv, scope_top(entry->scope)->title, ',');
        add_cell(&csv, qualified_label(entry), '\n');
    }
    return buffer_str(&csv);
}

bool claim_agrees(const Claim *claim, double low, double high) {
    double claimed = claim->value * claim->unit->factor;
    double nearest = fmin(fmax(claimed, low), high);
    double gap = fabs(claimed - nearest);
    if (isnan(low) || isnan(high))
        return false;
    if (!claim->entry->discrete)
        return gap <= fmax(pow(10, -claim->decimals) * claim->unit->factor * (1 + NOISE),
                           AGREEING_SHARE * fabs(nearest));
    Entry calculated = *claim->entry;
    calculated.value = nearest;
    double printed =
        round_half_up(nearest / claim->unit->factor, shown_decimals(&calculated, claim->unit));
    double noise = NOISE * fmin(fabs(claim->value), 1e3);
    return gap / claim->unit->factor <= noise || fabs(printed - claim->value) <= noise;
}

Str show_claim(const Claim *claim) {
    if (isnan(claim->value))
        return S("");
    return show_quantity(claim->entry->scope->ledger, claim->value * claim->unit->factor,
                         claim->unit, claim->decimals);
}

Str show_like_claim(const Claim *claim, double value) {
    Entry like = *claim->entry;
    like.value = value;
    int decimals = shown_decimals(&like, claim->unit);
    return show_quantity(like.scope->ledger, value, claim->unit,
                         decimals > claim->decimals ? decimals : claim->decimals);
}
