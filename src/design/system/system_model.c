#include "design/system/system_model.h"

#include "base/words.h"
#include "design/model/builder.h"
#include "hydraulics/network/solver.h"
#include "ledger/check.h"

#include <math.h>

// A file has one law and one set of options. They are those of the first network; with none, the
// law is Darcy-Weisbach if every line was worked with it.
static void choose_options(Builder *builder) {
    Network *model = &builder->model;
    Components components = builder->design->components;
    bool all_darcy = true;
    VEC_EACH (i, components) {
        const DesignedNetwork *designed = designed_network(components.items[i]);
        const DesignedLine *line = designed_line(components.items[i]);
        Ref viscosity = line ? scope_find(line->component->scope, "friccion.viscosidad") : NULL;
        all_darcy &= !line || viscosity;
        if (viscosity)
            model->friction.viscosity = value_of(viscosity);
        if (!designed)
            continue;
        const Network *first = designed->model;
        model->friction.law =
            first->friction.law == NET_COLEBROOK ? NET_SWAMEE_JAIN : first->friction.law;
        model->friction.viscosity = first->friction.viscosity;
        model->times = first->times;
        model->emitter_exponent = first->emitter_exponent;
        model->emitter_backflow = first->emitter_backflow;
        model->pressure_driven = first->pressure_driven;
        model->least_pressure = first->least_pressure;
        model->full_pressure = first->full_pressure;
        model->pressure_exponent = first->pressure_exponent;
        return;
    }
    model->friction.law = all_darcy ? NET_SWAMEE_JAIN : NET_HAZEN_WILLIAMS;
}

// With the maker's curve, the pumps work at their operating point and not at the design flow.
static void compare_line(Table *table, const DesignedLine *line, const Placement *placement,
                         const NetState *state) {
    const LinePumps *pumps = line->pumps;
    bool on_curve = pumps && pumps->operating_flow && !pumps->held_head;
    put_entry(table, on_curve ? pumps->operating_flow : line->flow);
    put_number(table, state->flow[placement->first_link]);
    if (!pumps)
        return;
    Ref head = on_curve ? pumps->operating_head : pumps->held_head;
    put_entry(table, head ? head : pumps->head);
    put_number(table, state->head[placement->discharge] - state->head[placement->suction]);
}

static void compare_network(Table *table, const Builder *builder, const Component *component,
                            const NetState *state) {
    int node = placement_of(builder, component)->node;
    const DesignedNetwork *designed = designed_network(component);
    double ground = designed->critical == designed->inlet
                        ? designed->inlet_ground
                        : builder->model.nodes.items[node].elevation;
    for (int i = 0; i < 4; i++)
        put_entry(table, NULL);
    put_entry(table, scope_find(component->scope, "presion_minima"));
    put_number(table, state->head[node] - ground);
}

static void compare(const Builder *builder, const Scope *scope, const NetState *state) {
    static const ColumnSpec COLUMNS[] = {
        {"componente", "Componente"},
        {"caudal", "Memoria", "l/s", DECIMALS(2), "Caudal"},
        {"caudal_modelo", "Modelo", "l/s", DECIMALS(2), "Caudal"},
        {"altura", "Memoria", "m", DECIMALS(2), "Altura de bombeo"},
        {"altura_modelo", "Modelo", "m", DECIMALS(2), "Altura de bombeo"},
        {"presion", "Memoria", "mca", DECIMALS(2), "Presión crítica"},
        {"presion_modelo", "Modelo", "mca", DECIMALS(2), "Presión crítica"},
        {0},
    };
    Table *table = table_create(scope, "modelo_comparacion",
                                "Resultados de la memoria y del modelo exportado", COLUMNS);
    table->method = S("método del gradiente, con las fórmulas de EPANET");
    VEC_EACH (i, builder->design->components) {
        const Component *component = builder->design->components.items[i];
        const DesignedLine *line = designed_line(component);
        const Placement *placement = &builder->placements[i];
        if (line ? placement->first_link == NET_NONE
                 : !designed_network(component) || placement->node == NET_NONE)
            continue;
        table_row(table, NULL);
        put_text(table, component->scope->title);
        if (line)
            compare_line(table, line, placement, state);
        else
            compare_network(table, builder, component, state);
    }
}

static void describe(const Builder *builder, const Scope *scope, Strs left_out) {
    static const char *const DEVICES[DEVICE_COUNT][2] = {
        {"modelo_punto_diseno", "Hay bombas dadas por su punto de diseño"},
        {"modelo_curva", "Hay bombas dadas por su curva"},
        {"modelo_curva_recortada", "Se recortó una curva"},
        {"modelo_perdida_estacion", "Hay pérdidas de estación"},
        {"modelo_rugosidad_equivalente", "Hay rugosidades equivalentes"},
        {"modelo_descarga_libre", "Hay descargas libres"},
        {"modelo_limitadora", "Hay válvulas limitadoras"},
        {"modelo_ramales", "Hay ramales de impulsión"},
        {"modelo_camaras", "Hay cámaras rompepresión"},
        {"modelo_tanques", "Hay tanques"},
    };
    static const char *const LAWS[] = {[NET_HAZEN_WILLIAMS] = "Hazen-Williams",
                                       [NET_SWAMEE_JAIN] = "Darcy-Weisbach",
                                       [NET_MANNING] = "Manning"};
    for (Device device = 0; device < DEVICE_COUNT; device++)
        if (builder->used[device])
            note_flag(scope, DEVICES[device][0], DEVICES[device][1], true);
    note_count(scope, "modelo_nudos", "Nudos del modelo", builder->model.nodes.count);
    note_count(scope, "modelo_tramos", "Tramos del modelo", builder->model.links.count);
    note_text(scope, "modelo_ley", "Fórmula de pérdidas del modelo",
              str_from(LAWS[builder->model.friction.law]));
    if (left_out.count > 0)
        note_text(scope, "modelo_omitidos", "Componentes que no están en el modelo",
                  spanish_list(builder->arena, left_out, "y"));
}

static void solve(const Builder *builder, const Scope *scope) {
    NetSolver *solver = network_solver(builder->arena, &builder->model);
    const NetState *state = network_solve(solver);
    NetProblemKind kind = 0;
    while (!state->valid && network_problems(solver)[kind].steps == 0)
        kind++;
    if (state->valid)
        compare(builder, scope, state);
    else
        check(scope, (Check){.name = "modelo_resuelto",
                             .title = S("Solución del modelo exportado"),
                             .verdict = VERDICT_WARNING,
                             .message = str_format(builder->arena, "En red.inp, %.*s.",
                                                   SV(network_problem_text(solver, kind)))});
}

void system_model_design(Design *design) {
    Builder *builder = NEW(design->arena, Builder);
    *builder = (Builder){design, design->arena, network_empty(),
                         NEW_ARRAY(design->arena, Placement, design->components.count)};
    VEC_EACH (i, design->components)
        builder->placements[i] = (Placement){NET_NONE, NET_NONE, NET_NONE, NET_NONE};
    choose_options(builder);
    Strs left_out = {0};
    VEC_EACH (i, design->components) {
        const Component *component = design->components.items[i];
        const DesignedLine *line = designed_line(component);
        if (line)
            add_line(builder, line);
        else if (designed_network(component))
            add_network(builder, component);
        if (line && !builder->placements[i].modelled)
            VEC_PUSH(design->arena, left_out,
                     str_format(design->arena, "«%.*s»", SV(component->scope->title)));
    }
    if (builder->model.links.count == 0)
        return;
    VEC_PUSH(design->arena, builder->model.title, peek_text(design->project, "nombre"));
    place_nodes(builder);
    const Scope *scope =
        scope_create(design->ledger, S("sistema"), S("Modelo hidráulico"), (Span){0});
    ledger_attach(scope, "modelo", NETWORK_ATTACHMENT, &builder->model);
    describe(builder, scope, left_out);
    solve(builder, scope);
}
