// Plants a wrong value in a sample, lets it flow downstream, and audits the figures that result.
#include "support/project.h"

#include "audit/audit.h"
#include "base/decimal.h"

#include <glob.h>
#include <stdlib.h>

// For each sample. Every trial is a dozen whole studies.
enum { USUAL_TRIALS = 10, SANITIZED_TRIALS = 2 };

// Every figure that both ledgers have, as `document` would print it.
static Claims printed_figures(const Ledger *project, const Ledger *document) {
    Claims claims = {0};
    VEC_EACH (i, document->entries) {
        Ref printed = document->entries.items[i], own = ledger_find(project, printed->id);
        if (!own || own->is_text || !dim_equal(own->unit->dim, printed->unit->dim))
            continue;
        Entry plain = *printed;
        plain.origin = own->origin;
        plain.decimals = own->decimals;
        int decimals = shown_decimals(&plain, own->unit);
        VEC_PUSH(project->arena, claims,
                 (Claim){own->id, own, own->unit,
                         round_half_up(printed->value / own->unit->factor, decimals), decimals});
    }
    return claims;
}

static Strs samples(Arena *arena) {
    glob_t found;
    assert_int_equal(glob("samples/*/proyecto.yaml", 0, NULL, &found), 0);
    Strs folders = {0};
    for (size_t i = 0; i < found.gl_pathc; i++) {
        Str path = str_from(found.gl_pathv[i]);
        VEC_PUSH(arena, folders, str_copy(arena, str_slice(path, 0, str_find_last(path, '/'))));
    }
    globfree(&found);
    return folders;
}

static void a_project_agrees_with_its_own_printed_figures(void **state) {
    Strs folders = samples(*state);
    VEC_EACH (i, folders) {
        const Study *study = RUN(*state, .folder = folders.items[i].data);
        Claims claims = printed_figures(study->ledger, study->ledger);
        assert_true(claims.count > 100);
        assert_int_equal(count_findings(audit_run(study, claims), FINDING_AGREES), claims.count);
    }
}

static Ref draw_formula(const Ledger *ledger, uint64_t *seed) {
    // Keyed entries are drawn less often, or years and budget lines would crowd out the design.
    for (;;) {
        Ref entry =
            ledger->entries.items[(size_t)random_between(seed, 0, (double)ledger->entries.count)];
        bool rare = entry->scope->key.size > 0 && random_between(seed, 0, 1) > 0.05;
        if (entry->origin == ORIGIN_FORMULA && entry->value != 0 && !rare)
            return entry;
    }
}

// False when the wrong value is no test: it stops the calculation, or prints as the right one.
static bool plant_and_audit(Arena *arena, const char *folder, uint64_t *seed, size_t *faults) {
    const Study *study = RUN(arena, .folder = folder);
    Ref victim = draw_formula(study->ledger, seed);
    double factor = random_between(seed, 1.03, 1.3);
    double wrong = in_unit(victim->value, victim->unit) *
                   (random_between(seed, 0, 1) < 0.5 ? factor : 1 / factor);
    if (victim->discrete)
        wrong = round_half_up(wrong, shown_decimals(victim, victim->unit));
    Str fixed = str_format(arena, "%.*s=%.12g %.*s", SV(victim->id), wrong, SV(victim->unit->text));
    const Study *document = TRY(arena, .folder = folder, .fixed = {fixed.data});
    if (document->diagnostics->errors > 0)
        return false;
    const Audit *audit = audit_run(study, printed_figures(study->ledger, document->ledger));
    VEC_EACH (i, audit->findings)
        if (audit->findings.items[i].claim.entry == victim &&
            audit->findings.items[i].kind == FINDING_AGREES)
            return false;
    VEC_EACH (i, audit->findings) {
        const Finding *finding = &audit->findings.items[i];
        if ((finding->kind == FINDING_ERROR) == (finding->claim.entry == victim))
            continue;
        print_error("%s with %s: %.*s is %s\n", folder, fixed.data, SV(finding->claim.entry->id),
                    finding_id(finding->kind));
        ++*faults;
        break;
    }
    return true;
}

// CAUDAL_TRIALS asks for a longer search.
static void the_planted_value_is_the_only_error(void **state) {
    Strs folders = samples(*state);
    const char *asked = getenv("CAUDAL_TRIALS"), *sanitizers = getenv("CAUDAL_SANITIZE");
    long trials = asked                       ? strtol(asked, NULL, 10)
                  : sanitizers && *sanitizers ? SANITIZED_TRIALS
                                              : USUAL_TRIALS;
    size_t faults = 0, tested = 0;
    VEC_EACH (i, folders) {
        uint64_t seed = 2026 + i;
        for (long trial = 0; trial < trials; trial++) {
            Arena *arena = arena_create();
            tested += plant_and_audit(arena, folders.items[i].data, &seed, &faults);
            arena_destroy(arena);
        }
    }
    assert_true(2 * tested > (size_t)trials * folders.count);
    assert_int_equal(faults, 0);
}

static void a_telling_ratio_names_its_cause(void **state) {
    const Study *study = RUN(*state, .folder = "samples/vegueta");
    Ref speed = entry_of(study, "impulsion.velocidad"),
        head = entry_of(study, "impulsion.carga_total");
    Ref sum = entry_of(study, "bomba.multiple.suma_k");
    assert_contains(likely_cause(speed->value * PI / 4, speed), "4/π");
    assert_contains(likely_cause(head->value * 295.15 / 597.15, head), "invertida");
    assert_contains(likely_cause(head->value / 2, head), "factor 2");
    assert_contains(likely_cause(14.8 - 2.4, sum), "falta un sumando de 2.4");
    // By chance this is π/4 of the sum, in which no circle takes part.
    assert_str(likely_cause(11.65, sum), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_project_agrees_with_its_own_printed_figures),
        ARENA_TEST(the_planted_value_is_the_only_error),
        ARENA_TEST(a_telling_ratio_names_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
