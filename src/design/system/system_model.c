#include "design/system/system_model.h"

#include "base/words.h"
#include "design/model/builder.h"
#include "hydraulics/network/solver.h"
#include "ledger/check.h"

#include <math.h>

// With nothing to say otherwise, the law is Darcy-Weisbach.
static void choose_options(ModelBuilder *builder) {
    builder->model.friction.law = NET_SWAMEE_JAIN;
    VEC_EACH (i, builder->design->components) {
        const Component *component = builder->design->components.items[i];
        const ModelOffer *offer = component->type->model;
        if (offer && offer->choose_options(&builder->model, component))
            return;
    }
}

static void put_pair(Table *table, Ref designed, double modelled) {
    put_entry(table, designed);
    put_number(table, designed ? modelled : NAN);
}

static void compare(const ModelBuilder *builder, const Scope *scope, const NetState *state) {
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
        const ModelOffer *offer = component->type->model;
        ModelComparison row = {0};
        if (!offer || !offer->compare(builder, component, state, &row))
            continue;
        table_row(table, NULL);
        put_text(table, component->scope->title);
        put_pair(table, row.flow, row.model_flow);
        put_pair(table, row.head, row.model_head);
        put_pair(table, row.pressure, row.model_pressure);
    }
}

static void describe(const ModelBuilder *builder, const Scope *scope, Strs left_out) {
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
    for (ModelDevice device = 0; device < DEVICE_COUNT; device++)
        if (builder->used[device])
            note_flag(scope, DEVICES[device][0], DEVICES[device][1], true);
    note_count(scope, "modelo_nudos", "Nudos del modelo", builder->model.nodes.count);
    note_count(scope, "modelo_tramos", "Tramos del modelo", builder->model.links.count);
    note_text(scope, "modelo_ley", "Fórmula de pérdidas del modelo",
              str_from(LAWS[builder->model.friction.law]));
    note_trait(scope, "modelo_con_darcy", builder->model.friction.law == NET_SWAMEE_JAIN);
    if (left_out.count > 0)
        note_text(scope, "modelo_omitidos", "Componentes que no están en el modelo",
                  spanish_list(builder->arena, left_out, "y"));
}

static void solve(const ModelBuilder *builder, const Scope *scope) {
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
    ModelBuilder *builder = NEW(design->arena, ModelBuilder);
    *builder = (ModelBuilder){design, design->arena, network_empty(),
                              NEW_ARRAY(design->arena, ModelPlacement, design->components.count)};
    VEC_EACH (i, design->components)
        builder->placements[i] = (ModelPlacement){NET_NONE, NET_NONE, NET_NONE, NET_NONE};
    choose_options(builder);
    Strs left_out = {0};
    VEC_EACH (i, design->components) {
        const Component *component = design->components.items[i];
        if (!component->type->model)
            continue;
        component->type->model->add(builder, component);
        if (!builder->placements[i].modelled)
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
