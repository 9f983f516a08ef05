// The solver, the reader and the writer against what EPANET gave for the same small models.
#include "support/testing.h"

#include "base/number.h"
#include "design/inp/inp.h"
#include "hydraulics/network/solver.h"
#include "output/inp/inp.h"

#define CASES "tests/hydraulics/network/epanet_cases.txt"
#define HEAD_TOLERANCE 0.005
#define FLOW_TOLERANCE 0.005 // l/s, and a ten-thousandth of the flow

static Str read_cases(Arena *arena) {
    FILE *file = fopen(CASES, "rb");
    assert_non_null(file);
    Buffer text = {arena};
    for (int byte = 0; (byte = fgetc(file)) != EOF;)
        buffer_add_byte(&text, (char)byte);
    fclose(file);
    return buffer_str(&text);
}

static Str with_roughness(Arena *arena, Str model) {
    Str roughness = str_find(model, S("D-W")) != STR_NOT_FOUND   ? S("0.1")
                    : str_find(model, S("C-M")) != STR_NOT_FOUND ? S("0.011")
                                                                 : S("120");
    Buffer text = {arena};
    for (size_t at = 0; (at = str_find(model, S("{r}"))) != STR_NOT_FOUND;) {
        buffer_format(&text, "%.*s%.*s", SV(str_slice(model, 0, at)), SV(roughness));
        model = str_skip(model, at + 3);
    }
    buffer_add(&text, model);
    return buffer_str(&text);
}

static const Network *read_model(Arena *arena, Str name, Str text) {
    Diagnostics diagnostics = {arena};
    const Network *network = inp_read(arena, &diagnostics, source_create(arena, name, text));
    assert_str(diag_render(&diagnostics), "");
    return network;
}

static double result_of(const Network *network, const NetState *state, bool head, Str id) {
    for (size_t i = 0; i < (head ? network->nodes.count : network->links.count); i++)
        if (str_equal(head ? network->nodes.items[i].id : network->links.items[i].id, id))
            return head ? state->head[i] : state->flow[i] * 1000;
    return NAN;
}

// `words` are «;=», the time, «heads» or «flows», and then ids with their values.
static void compare(const Network *network, const NetState *state, Str name, Strs words) {
    bool head = str_is(words.items[2], "heads");
    for (size_t i = 3; i + 1 < words.count; i += 2) {
        double expected = 0, actual = result_of(network, state, head, words.items[i]);
        assert_true(number_parse(words.items[i + 1], &expected));
        if (!(fabs(actual - expected) <=
              (head ? HEAD_TOLERANCE : FLOW_TOLERANCE + 1e-4 * fabs(expected))))
            fail_msg("%.*s: at %ld s, %.*s has %.4f, and in EPANET %.3f", SV(name), state->time,
                     SV(words.items[i]), actual, expected);
    }
}

static void check_case(Arena *arena, const Network *network, Str name, Str text) {
    NetSolver *solver = network_solver(arena, network);
    const NetState *state = network_solve(solver);
    size_t compared = 0;
    while (text.size > 0) {
        Strs words = str_split(arena, str_cut(&text, '\n'), ' ');
        double time = 0;
        if (words.count < 3 || !str_is(words.items[0], ";=") ||
            !number_parse(words.items[1], &time))
            continue;
        while (state && (double)state->time < time)
            state = network_solve_next(solver);
        if (!state || !state->valid)
            fail_msg("%.*s: no solution at %.0f s", SV(name), time);
        else
            compare(network, state, name, words);
        compared++;
    }
    assert_true(compared >= 2);
}

static void check_cases(Arena *arena, bool rewritten) {
    Str rest = read_cases(arena), base = str_slice(rest, 0, str_find(rest, S("\n=== ")));
    size_t count = 0;
    for (size_t at = 0; (at = str_find(rest, S("\n=== "))) != STR_NOT_FOUND; count++) {
        rest = str_skip(rest, at + 5);
        Str name = str_cut(&rest, '\n'), text = str_slice(rest, 0, str_find(rest, S("\n=== ")));
        const Network *network =
            read_model(arena, name,
                       with_roughness(arena, str_format(arena, "%.*s\n%.*s", SV(base), SV(text))));
        if (rewritten)
            network = read_model(arena, name, inp_write(arena, network));
        check_case(arena, network, name, text);
    }
    assert_true(count > 50);
}

static void every_case_agrees_with_epanet(void **state) {
    check_cases(*state, false);
}

static void every_case_still_agrees_once_written_and_read_again(void **state) {
    check_cases(*state, true);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_case_agrees_with_epanet),
        ARENA_TEST(every_case_still_agrees_once_written_and_read_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
