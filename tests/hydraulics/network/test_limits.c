// The limits on a period, at their value and one past it. Nothing is solved.
#include "support/testing.h"

#include "hydraulics/network/solver.h"

static Str said_of(Arena *arena, long steps, size_t links, long rule_steps) {
    Diagnostics diagnostics = {arena};
    Network network = {.links.count = links, .rules.count = rule_steps > 0};
    network.times.step = rule_steps > 0 ? rule_steps : 1;
    network.times.rule_step = 1;
    network.times.duration = rule_steps > 0 ? rule_steps : steps;
    bool fits = network_period_fits(&network, &diagnostics);
    assert_int_equal(fits, diagnostics.errors == 0);
    return diag_render(&diagnostics);
}

static void time_steps(void **state) {
    assert_str(said_of(*state, NET_MOST_STEPS, 1, 0), "");
    assert_contains(said_of(*state, NET_MOST_STEPS + 1, 1, 0), "1000001 pasos, y el límite");
}

static void rule_steps(void **state) {
    assert_str(said_of(*state, 1, 1, NET_MOST_RULE_CHECKS), "");
    assert_contains(said_of(*state, 1, 1, NET_MOST_RULE_CHECKS + 1), "20000001 pasos de reglas");
}

static void links_times_steps(void **state) {
    enum { LINKS = 10000 };
    assert_str(said_of(*state, NET_MOST_LINK_STEPS / LINKS, LINKS, 0), "");
    assert_contains(said_of(*state, NET_MOST_LINK_STEPS / LINKS + 1, LINKS, 0), "su producto");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(time_steps),
        ARENA_TEST(rule_steps),
        ARENA_TEST(links_times_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
