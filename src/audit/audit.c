#include "audit/audit.h"

#include "audit/lookup.h"
#include "ledger/adoption.h"

#include <math.h>

enum { MOST_SOURCES = 12 };

typedef VEC(const Finding *) Findings;

static bool is_claimed(const Finding *finding) {
    return finding->kind != FINDING_BLANK;
}

static bool is_mismatch(const Finding *finding) {
    return finding->kind == FINDING_ERROR || finding->kind == FINDING_INHERITED;
}

static bool is_root_error(const Finding *finding) {
    return finding->kind == FINDING_ERROR && finding->sources.count == 0;
}

static bool is_unexplained(const Finding *finding) {
    return is_root_error(finding) || (is_mismatch(finding) && !finding->follows);
}

// `shift` moves the claim by that many units of its last digit.
static Override adoption_of(Arena *arena, const Claim *claim, double shift) {
    double value = claim->value + (claim->entry->discrete ? 0 : shift * pow(10, -claim->decimals));
    const Unit *unit = claim->entry->unit;
    Str number = number_exact(arena, in_unit(value * claim->unit->factor, unit));
    Str text = str_format(arena, "%.*s %.*s", SV(number), SV(unit->text));
    return (Override){claim->entry->id, str_trim(text), S("cifra del documento"),
                      .optional = true, .quiet = true,  .claimed = true};
}

// The ledger with those claims adopted, and the first errors shifted; as far as it got, if they
// stop the calculation.
static const Ledger *rerun(const Audit *audit, bool (*adopted)(const Finding *), double shift,
                           bool whole) {
    Arena *arena = audit->study->arena;
    StudyRequest request = audit->study->request;
    request.rerun = !whole;
    request.earlier = audit->study;
    request.overrides.capacity = request.overrides.count;
    VEC_EACH (i, audit->findings) {
        const Finding *finding = &audit->findings.items[i];
        // An input that agrees is the project's own: rounding it would change the project.
        bool own_input =
            finding->kind == FINDING_AGREES && finding->claim.entry->origin < ORIGIN_FORMULA;
        if (adopted(finding) && is_listed(finding->claim.entry) && !own_input)
            VEC_PUSH(arena, request.overrides,
                     adoption_of(arena, &finding->claim, is_root_error(finding) ? shift : 0));
    }
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = arena;
    return study_run(arena, diagnostics, request)->ledger;
}

// What a rerun found for a claim from the operands that it was given; a catalogue's value follows
// the size chosen. NULL for what the project itself states or adopts.
static Ref redone_in(const Ledger *ledger, const Finding *finding) {
    Ref entry = look_up(ledger, finding->claim.entry->id);
    const Override *override = ledger_find_override(ledger, finding->claim.entry->id);
    if (!entry || finding->claim.entry->replaced || (override && override->as_input))
        return NULL;
    return entry->replaced ? entry->replaced : entry;
}

// Clears the errors that agree with one of the reruns, or lie between the two.
static void retry(Audit *audit, const Ledger *first, const Ledger *second) {
    VEC_EACH (i, audit->findings) {
        Finding *finding = &audit->findings.items[i];
        Ref a = redone_in(first, finding), b = redone_in(second, finding);
        if (finding->kind != FINDING_ERROR || !a || !b)
            continue;
        if (claim_agrees(&finding->claim, fmin(a->value, b->value), fmax(a->value, b->value))) {
            finding->kind = FINDING_INHERITED;
            finding->redone = a;
        }
    }
}

static void merge(Arena *arena, Findings *into, Findings from) {
    if (into->count == 0)
        *into = (Findings){from.items, from.count, from.count};
    VEC_EACH (i, from) {
        bool known = into->count >= MOST_SOURCES;
        for (size_t j = 0; j < into->count && !known; j++)
            known = into->items[j] == from.items[i];
        if (!known)
            VEC_PUSH(arena, *into, from.items[i]);
    }
}

// For each entry, by index, the nearest errors upstream of it.
static Findings *errors_upstream(const Audit *audit) {
    const Ledger *ledger = audit->study->ledger;
    Findings *own = NEW_ARRAY(ledger->arena, Findings, ledger->entries.count);
    Findings *upstream = NEW_ARRAY(ledger->arena, Findings, ledger->entries.count);
    VEC_EACH (i, audit->findings) {
        const Finding *finding = &audit->findings.items[i];
        if (finding->kind == FINDING_ERROR && is_listed(finding->claim.entry))
            VEC_PUSH(ledger->arena, own[finding->claim.entry->index], finding);
    }
    VEC_EACH (i, ledger->entries) {
        Ref entry = ledger->entries.items[i], twin = candidate_twin(entry);
        if (twin)
            merge(ledger->arena, &upstream[i], own[twin->index]);
        VEC_EACH (j, entry->operands) {
            size_t operand = entry->operands.items[j]->index;
            merge(ledger->arena, &upstream[i],
                  own[operand].count > 0 ? own[operand] : upstream[operand]);
        }
    }
    return upstream;
}

static void trace_sources(Audit *audit) {
    const Findings *upstream = errors_upstream(audit);
    VEC_EACH (i, audit->findings) {
        Finding *finding = &audit->findings.items[i];
        Ref entry = finding->claim.entry;
        Findings sources = is_listed(entry) ? upstream[entry->index] : (Findings){0};
        sources.capacity = sources.count;
        for (size_t j = 0; !is_listed(entry) && j < entry->operands.count; j++)
            merge(audit->study->arena, &sources, upstream[entry->operands.items[j]->index]);
        finding->sources.items = sources.items;
        finding->sources.count = is_mismatch(finding) ? sources.count : 0;
    }
}

// A rerun that is not `whole` leaves out the sensitivity and the alternatives, which are reruns
// themselves.
static bool lacks_an_error(const Audit *audit, const Ledger *ledger) {
    VEC_EACH (i, audit->findings)
        if (audit->findings.items[i].kind == FINDING_ERROR &&
            !look_up(ledger, audit->findings.items[i].claim.entry->id))
            return true;
    return false;
}

static void warn_if_cut_short(const Audit *audit, const Ledger *ledger) {
    VEC_EACH (i, ledger->diagnostics->list) {
        const Diagnostic *stop = &ledger->diagnostics->list.items[i];
        if (stop->severity != SEVERITY_ERROR || stop->code == DIAG_CANCELLED)
            continue;
        diag_warning(audit->study->diagnostics, (Span){0},
                     "con las cifras del documento el cálculo se detiene: %.*s", SV(stop->message));
        diag_hint(audit->study->diagnostics, "de ahí en adelante, un «error» puede ser heredado");
        return;
    }
}

static void describe_errors(Audit *audit, const Ledger *document) {
    VEC_EACH (i, audit->findings) {
        Finding *finding = &audit->findings.items[i];
        if (finding->kind != FINDING_ERROR)
            continue;
        const Claim *claim = &finding->claim;
        Ref redone = redone_in(document, finding);
        finding->redone = redone ? redone : claim->entry;
        finding->sources.count = 0;
        finding->cause = likely_cause(claim->value * claim->unit->factor, finding->redone);
    }
}

static bool agrees_in(const Ledger *ledger, const Finding *finding) {
    Ref redone = redone_in(ledger, finding);
    return redone && claim_agrees(&finding->claim, redone->value, redone->value);
}

// The document may have carried more digits of its first errors than it printed. What follows from
// those either way is not adopted the second time: adopting a size that the document merely chose
// would keep it from combining two, and so change the design.
static void retry_with_hidden_digits(Audit *audit, const Ledger *document) {
    for (int pass = 0; pass < 2 && count_findings(audit, FINDING_ERROR) > 1; pass++) {
        bool whole = lacks_an_error(audit, document);
        const Ledger *low = rerun(audit, pass ? is_unexplained : is_root_error, -0.5, whole);
        const Ledger *high = rerun(audit, pass ? is_unexplained : is_root_error, 0.5, whole);
        retry(audit, low, high);
        trace_sources(audit);
        VEC_EACH (i, audit->findings) {
            Finding *finding = &audit->findings.items[i];
            finding->follows = agrees_in(low, finding) && agrees_in(high, finding);
        }
    }
}

static void sort_out_mismatches(Audit *audit) {
    const Ledger *document = rerun(audit, is_mismatch, 0, false);
    retry(audit, document, document);
    const Ledger *rounded = rerun(audit, is_claimed, 0, false);
    retry(audit, rounded, rounded);
    trace_sources(audit);
    retry_with_hidden_digits(audit, document);
    describe_errors(audit, document);
    warn_if_cut_short(audit, document);
    audit->effects_known = document->diagnostics->errors == 0;
    if (audit->effects_known)
        audit->effects = compare_ledgers(document, audit->study->ledger, COMPARE_SHARED);
}

Audit *audit_run(const Study *study, Claims claims) {
    Audit *audit = NEW(study->arena, Audit);
    audit->study = study;
    VEC_EACH (i, claims) {
        const Claim *claim = &claims.items[i];
        double value = claim->entry->value;
        FindingKind kind = isnan(claim->value)                 ? FINDING_BLANK
                           : claim_agrees(claim, value, value) ? FINDING_AGREES
                                                               : FINDING_ERROR;
        VEC_PUSH(study->arena, audit->findings, (Finding){*claim, kind});
    }
    if (count_findings(audit, FINDING_ERROR) > 0)
        sort_out_mismatches(audit);
    return audit;
}

size_t count_findings(const Audit *audit, FindingKind kind) {
    size_t count = 0;
    VEC_EACH (i, audit->findings)
        count += audit->findings.items[i].kind == kind;
    return count;
}

const char *finding_id(FindingKind kind) {
    static const char *const IDS[] = {NULL, "coincide", "error", "heredado"};
    return IDS[kind];
}
