#include "support/testing.h"

#include "design/inp/inp.h"
#include "hydraulics/network/solver.h"
#include "output/inp/inp.h"

#define BASE                                                                                       \
    "[OPTIONS]\nUnits LPS\n[JUNCTIONS]\nA 10 1\n[RESERVOIRS]\nR 50\n[PIPES]\nP R A 100 100 130\n"

static const Network *read_text(Diagnostics *diagnostics, Str text) {
    return inp_read(diagnostics->arena, diagnostics,
                    source_create(diagnostics->arena, S("red.inp"), text));
}

static const Network *read_sound(Arena *arena, const char *text) {
    Diagnostics diagnostics = {arena};
    const Network *network = read_text(&diagnostics, str_from(text));
    if (!network)
        fail_msg("%.*s", SV(diag_render(&diagnostics)));
    return network;
}

static Str said_of(Arena *arena, const char *text) {
    Diagnostics diagnostics = {arena};
    read_text(&diagnostics, str_from(text));
    return diag_render(&diagnostics);
}

static void sections_come_in_any_order_and_case(void **state) {
    const Network *network = read_sound(
        *state, "[pipes]\n\"Calle 1\" R A 100 6 130 ; a note\n[Junctions]\nA 10 448.831\n"
                "[RESERVOIRS]\nR 50\n[END]\n[PIPES]\nrubbish");
    assert_str(network->links.items[0].id, "Calle 1");
    assert_near(network->links.items[0].diameter, 0.1524, 1e-12);
    assert_near(network->demands.items[0].flow, 0.028317, 1e-12);
}

static void translated_editions_are_read(void **state) {
    const Network *network = read_sound(
        *state, BASE "Año R A 100,5 100 130 0 Cerrada\nS R A 90 100 130 0 Aberto\n[OPTIONS]\n"
                     "Quality Ninguno mg/l\nUnbalanced Continuar 10\n[TIMES]\nStatistic Nenhum\n"
                     "Duration 2 horas\nStart ClockTime 12 pm\n[REPORT]\nStatus Sí\n");
    assert_int_equal(network->links.items[1].status, NET_CLOSED);
    assert_int_equal(network->links.items[2].status, NET_OPEN);
    assert_near(network->links.items[1].length, 100.5, 0);
    assert_int_equal(network->times.duration, 7200);
    assert_int_equal(network->times.clock_start, 43200);
}

static void other_sections_are_skipped_with_a_notice(void **state) {
    Str said = said_of(*state, BASE "[QUALITY]\nA 1\n[ENERGY]\n[MIS_DATOS]\nx");
    assert_contains(said, "se omite [QUALITY], que no influye en la hidráulica");
    assert_contains(said, "advertencia: «[MIS_DATOS]» no es una sección de EPANET");
}

static void each_fault_is_named_at_its_line(void **state) {
    static const char *const CASES[][2] = {
        {"Q R Z 1 1 1", "red.inp:9:5: error: no existe el nudo «Z»"},
        {"Q R A 0 100 130", "la longitud, «0», debe ser mayor que cero"},
        {"Q R A 10 1e99 130", "el diámetro, «1e99», es un valor desmesurado"},
        {"Q R A 1,250 100 130", "red.inp:9:7: error: no se sabe si la coma de «1,250»"},
        {"Q R A 1,250 99,5 130", "advertencia: las comas de los números"},
        {"Q R A 10 nan 130", "no es un número"},
        {"P R A 10 100 130", "ya hay un tramo «P», en la línea 8"},
        {"Q A A 10 100 130", "empieza y termina en el mismo nudo"},
        {"[DEMAND]\nA 3", "¿quiso decir «[DEMANDS]»?"},
        {"[DEMANDS]\nA 3 X", "no existe el patrón «X»"},
        {"[OPTIONS]\nUnits LITROS", "«LITROS» no sirve para indicar la unidad de caudal"},
        {"[OPTIONS]\nUnidades LPS", "no es una opción de EPANET"},
        {"[TIMES]\nDuration 14 PM", "no es un tiempo válido"},
        {"[TANKS]\nT 10 9 1 5 10", "debe estar entre el mínimo y el máximo"},
        {"[PUMPS]\nU R A SPEED 1", "no tiene curva ni potencia"},
        {"[CURVES]\nK 1 10\nK 2 12\n[PUMPS]\nU R A HEAD K", "la altura debe bajar"},
        {"[CURVES]\nK 2 10\nK 1 9\n[PUMPS]\nU R A HEAD K", "en orden creciente"},
        {"[VALVES]\nV A R 100 PRV 10", "no puede regular la presión del embalse «R»"},
        {"[VALVES]\nV R A 100 PRV 10\nW R A 100 PRV 9", "regulan la presión del mismo nudo"},
        {"Q R A 1 99 99 CV\n[STATUS]\nQ Closed", "no admite órdenes"},
        {"[RULES]\nRULE 1\nIF NODE A HEAD > 1", "le falta su acción"},
        {"[RULES]\nTHEN LINK P STATUS IS OPEN", "no puede ir aquí"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        assert_contains(said_of(*state, str_format(*state, BASE "%s", CASES[i][0]).data),
                        CASES[i][1]);
    assert_contains(said_of(*state, "hola"), "no describe ninguna red");
}

static void too_many_nodes_are_refused_before_they_are_read(void **state) {
    Buffer text = {*state};
    buffer_add(&text, S(BASE "[JUNCTIONS]\n"));
    for (int i = 0; i < NET_MOST_NODES - 1; i++)
        buffer_add(&text, S("A\n"));
    assert_contains(said_of(*state, str_cstr(*state, buffer_str(&text))),
                    "el límite es de 1000000");
    text.size -= 2;
    assert_contains(said_of(*state, str_cstr(*state, buffer_str(&text))), "ya hay un nudo «A»");
}

static void a_period_has_a_limit_of_steps(void **state) {
    Diagnostics diagnostics = {*state};
    assert_true(network_period_fits(read_sound(*state, BASE "[TIMES]\nHydraulic Timestep 1 SEC\n"
                                                            "Duration 1000000 SEC"),
                                    &diagnostics));
    assert_false(network_period_fits(read_sound(*state, BASE "[TIMES]\nHydraulic Timestep 1 SEC\n"
                                                             "Duration 1000001 SEC"),
                                     &diagnostics));
    assert_contains(diag_render(&diagnostics), "el periodo tiene 1000001 pasos");
}

static void any_name_is_written_as_an_id_that_epanet_takes(void **state) {
    Network network = *read_sound(*state, BASE "[JUNCTIONS]\nB 1\n[PIPES]\nQ A B 1 99 99");
    network.nodes.items[0].id = S("[END]; \"ñandú\"\ncon un nombre demasiado largo");
    network.nodes.items[1].id = S("[END]; \"ñandú\"\ncon un nombre demasiado ancho");
    VEC_PUSH(*state, network.title, S("[END]\n[PIPES]"));
    const Network *again = read_sound(*state, str_cstr(*state, inp_write(*state, &network)));
    assert_int_equal(again->nodes.count, 3);
    assert_int_equal(again->links.count, 2);
    VEC_EACH (i, again->nodes)
        assert_true(again->nodes.items[i].id.size <= 31);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(sections_come_in_any_order_and_case),
        ARENA_TEST(translated_editions_are_read),
        ARENA_TEST(other_sections_are_skipped_with_a_notice),
        ARENA_TEST(each_fault_is_named_at_its_line),
        ARENA_TEST(too_many_nodes_are_refused_before_they_are_read),
        ARENA_TEST(a_period_has_a_limit_of_steps),
        ARENA_TEST(any_name_is_written_as_an_id_that_epanet_takes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
