#include "support/testing.h"

#include "base/number.h"
#include "design/inp/inp.h"
#include "hydraulics/network/laws.h"
#include "hydraulics/network/power.h"
#include "hydraulics/network/solver.h"

#define BASE                                                                                       \
    "[OPTIONS]\nUnits LPS\n[JUNCTIONS]\nA 10 1\nB 10 2\n[RESERVOIRS]\nR 50\n[PIPES]\n"             \
    "P R A 100 100 130\n"

typedef struct {
    const NetState *first, *last;
    Str said;
    bool valid;
} Run;

static Run run_model(Arena *arena, const char *text) {
    Diagnostics diagnostics = {arena};
    const Network *network =
        inp_read(arena, &diagnostics, source_create(arena, S("red.inp"), str_from(text)));
    assert_non_null(network);
    NetSolver *solver = network_solver(arena, network);
    Run run = {network_state_copy(arena, network, network_solve(solver))};
    for (const NetState *state = NULL; (state = network_solve_next(solver));)
        run.last = network_state_copy(arena, network, state);
    run.valid = network_diagnose(solver, S(""), true, &diagnostics);
    run.said = diag_render(&diagnostics);
    return run;
}

static void a_demand_with_no_source_voids_the_result_and_is_named(void **state) {
    static const char *const CASES[] = {
        BASE,
        BASE "Q A B 100 100 130 0 Closed",
        BASE "Q B A 100 100 130 0 CV",
        BASE "[VALVES]\nV A B 100 FCV 1",
        BASE "[VALVES]\nV A B 100 PSV 39.94",
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Run run = run_model(*state, CASES[i]);
        assert_false(run.valid || run.first->valid);
        assert_int_equal(run.first->supply[1], NET_STARVED);
        assert_contains(run.said, "ninguna fuente puede atender la demanda del nudo «B»");
    }
}

static void a_dead_zone_with_no_demand_is_harmless(void **state) {
    Run run = run_model(*state, BASE "Q A B 9 99 99\nX B C 9 99 99 0 Closed\nY C D 1 900 140\n"
                                     "Z D C 1 900 140\n[JUNCTIONS]\nC 0\nD 0\nE 5");
    assert_true(run.valid);
    assert_int_equal(run.first->supply[3], NET_CUT_OFF);
    assert_near(run.first->flow[0], 0.003, 1e-8);
    assert_near(run.first->flow[3], 0, 1e-8);
}

static void controls_that_undo_each_other_are_named(void **state) {
    Run run =
        run_model(*state, BASE "Q A B 900 40 130\nX A B 100 100 130\n[CONTROLS]\n"
                               "LINK X CLOSED IF NODE B ABOVE 30\nLINK X OPEN IF NODE B BELOW 30");
    assert_false(run.valid || run.first->converged);
    assert_contains(run.said, "cambia de estado sin cesar el tramo «X»");
}

static void a_tank_that_empties_gives_no_more_water(void **state) {
    // 1.5 m of a 2 m tank are 4712.4 l: 2356 s at 2 l/s.
    Run run =
        run_model(*state, BASE "Q T B 10 100 130\n[TANKS]\nT 30 2 0.5 3 2\n[TIMES]\nDuration 1");
    assert_true(run.first->valid);
    assert_false(run.valid);
    assert_contains(run.said, "del nudo «B» (por primera vez a las 0:39:16 de la simulación)");
}

static void a_pump_of_constant_power_gives_that_power(void **state) {
    Run run = run_model(*state, BASE "[PUMPS]\nU A B POWER 1");
    // 1 kW = 9.80 kN/m³ × 2 l/s × 51.0 m.
    assert_near(run.first->head[1] - run.first->head[0], 51.0, 0.05);
}

static void a_loose_accuracy_changes_nothing(void **state) {
    Run run = run_model(*state, BASE "Q A B 100 100 130\nX A B 800 100 130\n[OPTIONS]\n"
                                     "Accuracy 0.5\nTrials 1");
    // Parallel pipes share a flow as their lengths to the power −1/1.852.
    assert_near(run.first->flow[1] / run.first->flow[2], pow(8, 1 / 1.852), 0.005);
}

static void add_random_pipe(Arena *arena, Network *network, uint64_t *seed, int from, int to) {
    NetLink pipe = network_link(S("P"), NET_PIPE, from, to);
    pipe.length = pow(10, random_between(seed, -1, 3.3));
    pipe.diameter = pow(10, random_between(seed, -1.4, 0));
    pipe.roughness = network->friction.law == NET_HAZEN_WILLIAMS ? 130
                     : network->friction.law == NET_MANNING      ? 0.011
                                                                 : 1e-4;
    VEC_PUSH(arena, network->links, pipe);
}

static Network random_network(Arena *arena, uint64_t *seed, NetLaw law) {
    Network network = network_empty();
    network.friction.law = law;
    int count = (int)random_between(seed, 3, 80);
    VEC_PUSH(arena, network.nodes, network_node(S("R"), NET_RESERVOIR, 4000));
    for (int i = 1; i < count; i++) {
        VEC_PUSH(arena, network.nodes, network_node(S("N"), NET_JUNCTION, 3900));
        VEC_PUSH(arena, network.demands,
                 (NetDemand){i, NET_NONE, fmax(random_between(seed, -1e-3, 1e-3), 0)});
        for (int j = 0; j < 1 + i % 2; j++)
            add_random_pipe(arena, &network, seed, (int)random_between(seed, 0, i), i);
    }
    return network;
}

static void random_networks_balance_under_every_law(void **state) {
    uint64_t seed = 4;
    for (int trial = 0; trial < 200; trial++) {
        Network network = random_network(*state, &seed, (NetLaw)(trial % 4));
        const NetState *solution = network_solve(network_solver(*state, &network));
        assert_true(solution->valid);
        double *inflow = NEW_ARRAY(*state, double, network.nodes.count);
        VEC_EACH (k, network.links) {
            const NetLink *pipe = &network.links.items[k];
            inflow[pipe->to] += solution->flow[k];
            inflow[pipe->from] -= solution->flow[k];
            assert_near(solution->head[pipe->from] - solution->head[pipe->to],
                        pipe_loss(&network.friction, pipe, solution->flow[k]).loss, 1.01e-4);
        }
        VEC_EACH (i, network.demands)
            assert_near(inflow[network.demands.items[i].node], network.demands.items[i].flow, 1e-6);
    }
}

static void the_quick_power_is_pow(void **state) {
    PowerTable *table = NEW(*state, PowerTable);
    power_table_fill(table, 0.852);
    uint64_t seed = 1;
    for (int i = 0; i < 10000; i++) {
        double x = pow(10, random_between(&seed, -15, 10));
        assert_near(power_of(table, x) / pow(x, 0.852), 1, 1e-13);
    }
}

// On the way the check valve shuts, and leaves C with the 42 m of the reducing valve. It opens
// again, and EPANET 2.3.5 too ends with the pump stopped and C at 71.48 m.
static void a_pressure_control_waits_for_the_valves_to_settle(void **state) {
    Run run = run_model(
        *state,
        "[OPTIONS]\nUnits LPS\n[JUNCTIONS]\nA 6 1\nB 4 2.6\nC 4 -0.7\nD 5 5.7\nE 1\nF 1\n"
        "[RESERVOIRS]\nR 78\nW 12\n[PIPES]\nP0 R A 425 250 130\nP1 A B 720 100 150\n"
        "P2 B C 550 200 120 0 CV\nP3 C D 300 100 150\nP4 A E 190 150 140\nP5 F C 670 100 120\n"
        "[VALVES]\nV E F 80 PRV 42\n[PUMPS]\nU W F HEAD c\n[CURVES]\nc 7.6 64\n"
        "[STATUS]\nU Closed\n[CONTROLS]\nLINK U OPEN IF NODE C BELOW 46\n");
    assert_true(run.valid);
    assert_near(run.first->head[2], 71.483, 0.002);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_demand_with_no_source_voids_the_result_and_is_named),
        ARENA_TEST(a_dead_zone_with_no_demand_is_harmless),
        ARENA_TEST(controls_that_undo_each_other_are_named),
        ARENA_TEST(a_tank_that_empties_gives_no_more_water),
        ARENA_TEST(a_pump_of_constant_power_gives_that_power),
        ARENA_TEST(a_loose_accuracy_changes_nothing),
        ARENA_TEST(random_networks_balance_under_every_law),
        ARENA_TEST(the_quick_power_is_pow),
        ARENA_TEST(a_pressure_control_waits_for_the_valves_to_settle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
