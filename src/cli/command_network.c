// caudal red
#include "cli/deliver.h"

#include "design/inp/inp.h"
#include "hydraulics/network/solver.h"
#include "output/json/network_json.h"
#include "output/text/network_summary.h"

static const Option PERIOD_OPTION = {"--periodo", NULL,
                                     "Simula toda la duración, y no solo el instante inicial."};

static void solve(Invocation *call, const Network *network) {
    bool period = has_option(call, &PERIOD_OPTION);
    if (period && !network_period_fits(network, call->diagnostics))
        return;
    // A long period makes more JSON than should be held in memory.
    NetworkJson *json =
        has_option(call, &JSON_OPTION) ? network_json_begin(call->arena, network, stdout) : NULL;
    NetworkSummary summary = {network};
    NetSolver *solver = network_solver(call->arena, network);
    const NetState *state = network_solve(solver);
    for (; state && state->converged; state = period ? network_solve_next(solver) : NULL)
        if (json)
            network_json_add(json, state);
        else
            network_summary_add(&summary, state);
    bool valid = network_diagnose(solver, S(""), true, call->diagnostics);
    if (json)
        network_json_end(json, call->diagnostics);
    else if (valid)
        network_summary_write(&summary, network_step_count(solver), &call->out);
}

static void add_setting(StudyRequest *request, Arena *arena, const char *id, Str text) {
    VEC_PUSH(arena, request->overrides, (Override){str_from(id), text});
}

// The report is that of a project with the model as its one component. The file's name goes in as
// an override, which needs no quoting.
static void write_report(Invocation *call, const Network *network) {
    static const char PROJECT[] = "formato: 1\n"
                                  "proyecto: {nombre: Red}\n"
                                  "documento: modelo_de_red\n"
                                  "sistema:\n"
                                  "  red: {tipo: red, existente: sí}\n";
    Str name = {0};
    const Files *files = files_around(call, call->operands.items[0], &name);
    StudyRequest request = {
        files->folders, .source = source_create(call->arena, S("caudal red"), str_from(PROJECT))};
    add_setting(&request, call->arena, "proyecto.nombre",
                str_format(call->arena, "Modelo %.*s", SV(name)));
    if (network->title.count > 0)
        add_setting(&request, call->arena, "proyecto.subtitulo", network->title.items[0]);
    add_setting(&request, call->arena, "red.modelo", name);
    if (has_option(call, &PERIOD_OPTION))
        add_setting(&request, call->arena, "red.periodo", S("sí"));
    size_t printed = call->out.size;
    generate_outputs(call, request, option_value(call, &OUTPUT_OPTION), false);
    // Nothing may follow the JSON.
    if (has_option(call, &JSON_OPTION))
        call->out.size = printed;
}

static Status run(Invocation *call) {
    const Source *source = read_argument(call, call->operands.items[0]);
    const Network *network = source ? inp_read(call->arena, call->diagnostics, source) : NULL;
    if (network)
        solve(call, network);
    if (network && call->diagnostics->errors == 0 && has_option(call, &OUTPUT_OPTION))
        write_report(call, network);
    return call->diagnostics->errors > 0 ? STATUS_BAD_INPUT : STATUS_DONE;
}

const Command NETWORK_COMMAND = {
    "red",
    "ARCHIVO.inp",
    1,
    1,
    "Resuelve un modelo de EPANET.",
    "Muestra un resumen, en metros y litros por segundo cualesquiera que sean las unidades del\n"
    "archivo. Con -o escribe además un informe y un libro de cálculo del modelo. Si el cálculo no\n"
    "converge o una demanda queda sin fuente, nombra los elementos y termina con el estado 2.",
    {&PERIOD_OPTION, &JSON_OPTION, &OUTPUT_OPTION, &TEMPLATES_OPTION},
    run};
