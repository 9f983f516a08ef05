// An EPANET model on its own: solved, or made into a project.
#include "api/project.h"

#include "design/inp/inp.h"
#include "hydraulics/network/solver.h"
#include "output/json/network_json.h"
#include "output/text/network_summary.h"

struct CaudalNetwork {
    CaudalSession *session;
    Folders folders;
    Str file;
    const Network *model;
    bool period;
};

CaudalNetwork *caudal_network_open(CaudalSession *session, CaudalFile model, bool period) {
    if (!session_sound(session))
        return NULL;
    CaudalNetwork *network = NEW(session->arena, CaudalNetwork);
    Files *files = files_around(session, model, &network->file);
    const Source *source = files_text(files, network->file, (Span){0});
    network->session = session;
    network->folders = files->folders;
    network->model = source ? inp_read(session->arena, session->diagnostics, source) : NULL;
    network->period = period;
    if (!network->model || (period && !network_period_fits(network->model, session->diagnostics)))
        return NULL;
    return network;
}

// Hands each time that converges to `json`, or if that is NULL, to `summary`. NULL unless all of
// the solution is valid.
static const NetSolver *solve(const CaudalNetwork *network, NetworkJson *json,
                              NetworkSummary *summary) {
    CaudalSession *session = network->session;
    NetSolver *solver = network_solver(session->arena, network->model);
    const NetState *state = network_solve(solver);
    while (state && state->converged) {
        if (session_cancelled(session))
            return NULL;
        if (json)
            network_json_add(json, state);
        else
            network_summary_add(summary, state);
        state = network->period ? network_solve_next(solver) : NULL;
    }
    DiagnosticCode stage = diag_stage(session->diagnostics, DIAG_MODEL);
    bool valid = network_diagnose(solver, S(""), true, session->diagnostics);
    diag_stage(session->diagnostics, stage);
    return valid ? solver : NULL;
}

const char *caudal_network_summary(CaudalNetwork *network) {
    NetworkSummary summary = {network->model};
    const NetSolver *solver = solve(network, NULL, &summary);
    if (!solver)
        return NULL;
    Buffer text = {network->session->arena};
    network_summary_write(&summary, network_step_count(solver), &text);
    return str_cstr(text.arena, buffer_str(&text));
}

void caudal_network_json(CaudalNetwork *network, CaudalWriter writer) {
    NetworkJson *json = network_json_begin(network->session->arena, network->model,
                                           (JsonSink){writer.write, writer.context});
    solve(network, json, NULL);
    network_json_end(json, network->session->diagnostics);
}

static void add_setting(CaudalProject *project, const char *id, Str text) {
    VEC_PUSH(project->session->arena, project->request.overrides, (Override){str_from(id), text});
}

// The file's name goes in as an override, which needs no quoting.
CaudalProject *caudal_network_project(CaudalNetwork *network) {
    static const char PROJECT[] = "formato: 1\n"
                                  "proyecto: {nombre: Red}\n"
                                  "documento: modelo_de_red\n"
                                  "sistema:\n"
                                  "  red: {tipo: red, existente: sí}\n";
    Arena *arena = network->session->arena;
    CaudalProject *project = project_create(network->session, network->folders, S(""));
    project->request.source = source_create(arena, S("caudal red"), str_from(PROJECT));
    add_setting(project, "proyecto.nombre", str_format(arena, "Modelo %.*s", SV(network->file)));
    if (network->model->title.count > 0)
        add_setting(project, "proyecto.subtitulo", network->model->title.items[0]);
    add_setting(project, "red.modelo", network->file);
    if (network->period)
        add_setting(project, "red.periodo", S("sí"));
    return project;
}
