// What is wrong with a solution, or worth a warning, and the words for it.
#include "hydraulics/network/internal.h"

#include "base/words.h"

enum { MOST_NAMED = 8 };
#define NEGATIVE_PRESSURE (-0.005) // what shows as negative with two decimals

typedef struct {
    bool voids, of_nodes;
    const char *one, *several; // before the list of elements
    const char *hint;
} Wording;

static const Wording WORDINGS[NET_PROBLEM_KINDS] = {
    [NET_DIVERGED] = {true, false, "el cálculo no converge; el mayor desajuste está en el tramo",
                      "el cálculo no converge; los mayores desajustes están en los tramos",
                      "revise sus diámetros, curvas y consignas, y las válvulas cercanas"},
    [NET_UNSETTLED] = {true, false, "el cálculo no converge: cambia de estado sin cesar el tramo",
                       "el cálculo no converge: cambian de estado sin cesar los tramos",
                       "busque controles o consignas que se contradigan, o una bomba que trabaje "
                       "antes del primer punto de su curva"},
    [NET_UNSUPPLIED] = {true, true, "ninguna fuente puede atender la demanda del nudo",
                        "ninguna fuente puede atender la demanda de los nudos",
                        "busque tramos que falten o estén cerrados, un tanque vacío, o una válvula "
                        "que no deje pasar ese caudal"},
    [NET_TOO_LONG] = {true, false, "", "la simulación supera el límite de un millón de pasos",
                      "acorte la duración, o revise los controles que actúan a cada instante"},
    [NET_TOO_DENSE] = {true, false, "",
                       "la red supera el límite de interconexión que se puede resolver",
                       "compruebe que los tramos unen nudos vecinos, o divida el modelo"},
    [NET_NEGATIVE_PRESSURE] = {false, true, "hay presión negativa en el nudo",
                               "hay presión negativa en los nudos",
                               "con esa presión la demanda no se entrega en la realidad"},
    [NET_SHORT_OF_PRESSURE] = {false, true,
                               "por falta de presión no recibe toda su demanda el nudo",
                               "por falta de presión no reciben toda su demanda los nudos"},
    [NET_PUMP_STALLED] = {false, false, "no puede vencer la carga, y se detiene, la bomba",
                          "no pueden vencer la carga, y se detienen, las bombas"},
    [NET_PUMP_RUNAWAY] = {false, false, "trabaja más allá del final de su curva la bomba",
                          "trabajan más allá del final de su curva las bombas"},
    [NET_VALVE_SHORT] = {false, false, "no alcanza su caudal de consigna la válvula",
                         "no alcanzan su caudal de consigna las válvulas"},
};

void problems_reset(NetSolver *solver) {
    for (int kind = 0; kind < NET_PROBLEM_KINDS; kind++) {
        NetProblem *problem = &solver->problems[kind];
        VEC_EACH (i, problem->elements)
            solver->listed[kind][problem->elements.items[i]] = false;
        problem->steps = problem->elements.count = solver->last_step[kind] = 0;
    }
}

void note_problem(NetSolver *solver, NetProblemKind kind, int element) {
    NetProblem *problem = &solver->problems[kind];
    if (problem->steps == 0)
        problem->first_time = solver->state.time;
    problem->steps += solver->last_step[kind] != solver->steps;
    solver->last_step[kind] = solver->steps;
    solver->state.valid &= !WORDINGS[kind].voids;
    if (element != NET_NONE && !solver->listed[kind][element]) {
        solver->listed[kind][element] = true;
        VEC_PUSH(solver->arena, problem->elements, element);
    }
}

static void find_node_problems(NetSolver *solver) {
    for (int i = 0; i < (int)solver->node_count; i++) {
        if (solver->supply[i] == NET_STARVED && solver->demand[i] != 0)
            note_problem(solver, NET_UNSUPPLIED, i);
        else if (solver->head[i] < solver->elevation[i] + NEGATIVE_PRESSURE &&
                 solver->demand[i] > 0)
            note_problem(solver, NET_NEGATIVE_PRESSURE, i);
    }
    VEC_EACH (i, solver->outlets) {
        const Outlet *outlet = &solver->outlets.items[i];
        if (outlet->is_demand && outlet->flow < outlet->most - NET_FLOW_TOLERANCE)
            note_problem(solver, NET_SHORT_OF_PRESSURE, outlet->node);
    }
}

void find_problems(NetSolver *solver) {
    find_node_problems(solver);
    VEC_EACH (i, solver->switches) {
        int k = solver->switches.items[i];
        const Operation *operation = &solver->operations[k];
        if (operation->hold == HOLD_PUMP_HEAD)
            note_problem(solver, NET_PUMP_STALLED, k);
        else if (is_closed(operation))
            continue;
        else if (operation->pump &&
                 solver->flow[k] > operation->setting * operation->pump->largest_flow)
            note_problem(solver, NET_PUMP_RUNAWAY, k);
        else if (link_at(solver, k)->kind == NET_FCV && operation->status != operation->order)
            note_problem(solver, NET_VALVE_SHORT, k);
    }
}

const NetProblem *network_problems(const NetSolver *solver) {
    return solver->problems;
}

static Str name_elements(const NetSolver *solver, const NetProblem *problem, bool of_nodes) {
    Strs names = {0};
    size_t count = problem->elements.count;
    for (size_t i = 0; i < count && i < MOST_NAMED; i++) {
        int at = problem->elements.items[i];
        Str id = of_nodes ? node_at(solver, at)->id : link_at(solver, at)->id;
        VEC_PUSH(solver->arena, names, str_format(solver->arena, "«%.*s»", SV(id)));
    }
    if (count > MOST_NAMED)
        VEC_PUSH(solver->arena, names, str_format(solver->arena, "%zu más", count - MOST_NAMED));
    return spanish_list(solver->arena, names, "y");
}

Str network_problem_text(const NetSolver *solver, NetProblemKind kind) {
    const NetProblem *problem = &solver->problems[kind];
    const Wording *wording = &WORDINGS[kind];
    Buffer text = {solver->arena};
    buffer_add(&text, str_from(problem->elements.count == 1 ? wording->one : wording->several));
    if (problem->elements.count > 0)
        buffer_format(&text, " %.*s", SV(name_elements(solver, problem, wording->of_nodes)));
    if (solver->steps > 1)
        buffer_format(&text, " (%sa las %.*s de la simulación)",
                      problem->steps > 1 ? "por primera vez " : "",
                      SV(network_time_text(solver->arena, problem->first_time)));
    return buffer_str(&text);
}

static Span first_span(const NetSolver *solver, NetProblemKind kind) {
    if (solver->problems[kind].elements.count == 0)
        return (Span){0};
    int first = solver->problems[kind].elements.items[0];
    return WORDINGS[kind].of_nodes ? node_at(solver, first)->span : link_at(solver, first)->span;
}

bool network_diagnose(const NetSolver *solver, Str context, bool with_warnings,
                      Diagnostics *diagnostics) {
    bool valid = true;
    for (NetProblemKind kind = 0; kind < NET_PROBLEM_KINDS; kind++) {
        const Wording *wording = &WORDINGS[kind];
        if (solver->problems[kind].steps == 0 || !(wording->voids || with_warnings))
            continue;
        (wording->voids ? diag_error : diag_warning)(diagnostics, first_span(solver, kind),
                                                     "%.*s%.*s", SV(context),
                                                     SV(network_problem_text(solver, kind)));
        if (wording->hint)
            diag_hint(diagnostics, "%s", wording->hint);
        valid &= !wording->voids;
    }
    return valid;
}
