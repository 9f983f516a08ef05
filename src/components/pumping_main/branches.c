// The heads of a pumping main that divides. Each branch first says what head it needs; the trunk
// delivers the greatest; and a flow-limiting valve at each branch's end spends what is left over.
#include "components/pumping_main/pumping.h"

#include "components/pumping_main/division.h"
#include "design/line/pieces.h"
#include "design/line/pressures.h"

FORMULA(HEAD_AT_END) = {
    .title = "Cota piezométrica con que llega el agua",
    .equation = "z_b = z_p - h_L",
    .symbols = {{"z_b", "cota piezométrica con que llega el agua", "m"},
                {"z_p", "cota piezométrica al inicio", "m"},
                {"h_L", "pérdida hasta la llegada", "m"}},
    .source = "Bernoulli",
    .example = "z_p = 130 m, h_L = 4.5 m: 125.50 m",
};

FORMULA(VALVE_DROP) = {
    .title = "Carga que disipa la válvula",
    .equation = "h_v = h_0 + z_p - h_L - z_f",
    .symbols = {{"h_v", "carga que disipa la válvula", "m"},
                {"h_0", "pérdida mínima en la válvula", "m"},
                {"z_p", "cota piezométrica al inicio del ramal", "m"},
                {"h_L", "pérdida en el ramal", "m"},
                {"z_f", "cota piezométrica necesaria al final", "m"}},
    .source = "Bernoulli",
    .example = "h_0 = 3 m, z_p = 130 m, h_L = 4.5 m, z_f = 113 m: 15.50 m",
    .safe = SAFE_ABOVE,
};

FORMULA(WASTED_SHARE) = {
    .title = "Parte de la energía de bombeo que se disipa en la válvula",
    .equation = "φ_v = Q_r * h_v / (Q_b * H)",
    .symbols = {{"φ_v", "parte de la energía de bombeo", "%"},
                {"Q_r", "caudal del ramal", "l/s"},
                {"h_v", "carga que disipa la válvula", "m"},
                {"Q_b", "caudal de bombeo", "l/s"},
                {"H", "carga dinámica total", "m"}},
    .source = "la potencia es proporcional al caudal y a la carga",
    .example = "Q_r = 6 l/s, h_v = 15 m, Q_b = 15 l/s, H = 60 m: 10.0 %",
};

static const Label SURGE = {"Sobrepresión", "ΔH", "m", .safe = SAFE_ABOVE};

Ref head_for_branches(const Line *trunk) {
    const Components branches = trunk->component->downstream;
    const Component *governing = branches.items[0];
    Refs heads = {0};
    VEC_EACH (i, branches) {
        VEC_PUSH(trunk->scope->arena, heads, branches.items[i]->required_head);
        if (value_of(VEC_LAST(heads)) > value_of(governing->required_head))
            governing = branches.items[i];
    }
    note_text(trunk->scope, "ramal_determinante", "Ramal que fija la carga",
              governing->scope->title);
    Label label = {"Cota piezométrica necesaria en la bifurcación", "z_d", "m", .safe = SAFE_ABOVE};
    return aggregate(trunk->scope, "cota_llegada", label, FN_MAX, heads);
}

Ref division_ground(const Line *trunk) {
    Ref ground = input(trunk->keys, "cota_bifurcacion");
    if (ground)
        return ground;
    if (trunk->route.surveyed)
        return route_end_level(&trunk->route, trunk->scope, false);
    ground =
        cannot(trunk->scope, "no se sabe a qué cota se divide «%.*s»", SV(trunk->component->name));
    diag_hint(trunk->scope->diagnostics, "dé aquí su «perfil», o la «cota_bifurcacion»");
    return ground;
}

static void gather_surges(const Component *main, Refs *surges) {
    for (size_t i = 0; is_trunk(main) && i < main->downstream.count; i++) {
        const Component *branch = main->downstream.items[i];
        VEC_PUSH(main->design->arena, *surges, branch->run->own_surge);
        gather_surges(branch, surges);
    }
}

// The wave that crosses a junction is the harmonic mean of the surge of the pipe that it comes
// from and a mean of those of the others, so none of them bears more than the greatest.
Ref greatest_surge(const Line *trunk, const Scope *scope, Ref own) {
    Refs surges = {0};
    VEC_PUSH(scope->arena, surges, own);
    gather_surges(trunk->component, &surges);
    return aggregate(scope, "sobrepresion", SURGE, FN_MAX, surges);
}

Ref head_delivered(const Pumping *pumping, const PumpingOption *option) {
    const Scope *scope = pumping->line->scope;
    Ref lost = option->loss.total;
    if (pumping->arrival.total)
        lost = sum_of(scope, "perdida_hasta_llegada",
                      ((Label){"Pérdida de carga hasta la llegada", "h_L", "m"}), lost,
                      pumping->arrival.total);
    return apply(scope, "cota_entregada", &HEAD_AT_END, option->start_head, lost);
}

static void check_valve(const Pumping *pumping, const PumpingOption *option) {
    Line *line = pumping->line;
    Ref drop = apply(line->scope, "carga_valvula", &VALVE_DROP, pumping->valve_loss,
                     option->start_head, option->loss.total, pumping->end_head);
    apply(line->scope, "energia_valvula", &WASTED_SHARE, line->component->flow, drop,
          pumping->station->flow, pumping->pumps->head);
    line->designed.valve_drop = drop;
    Ref most = estimated(constant(line->scope, "carga_valvula_maxima",
                                  (Label){"Carga que una válvula disipa sin cavitar", "h_máx", "m"},
                                  "20 m", "relación de 3 a 1 entre las presiones absolutas"));
    check(line->scope,
          (Check){.value = drop,
                  .limits = {pumping->valve_loss, most},
                  .soft = value_of(drop) > value_of(most),
                  .advice = value_of(drop) > value_of(most)
                                ? "La válvula puede cavitar: hace falta una anticavitación, o "
                                  "bombear a este ramal por separado."
                                : "El ramal no recibe la carga que pide su caudal."});
}

void feed_branch(const Pumping *pumping, PumpingOption *option) {
    const Line *line = pumping->line;
    const Component *trunk = upstream_of(line->component);
    const Component *first = downstream_of(pumping->station);
    Label start = {"Cota piezométrica al inicio del ramal", "z_p", "m", .safe = SAFE_ABOVE};
    Ref head = same_as(line->scope, "cota_piezometrica_inicial", start, trunk->outlet_head);
    VEC_EACH (i, option->reaches) {
        option->reaches.items[i].head_from += value_of(head) - value_of(option->start_head);
        option->reaches.items[i].head_to += value_of(head) - value_of(option->start_head);
    }
    option->start_head = head;
    Ref shared = designed_line(first)->surge;
    if (option->surge.surge)
        option->surge.surge =
            same_as(line->scope, "sobrepresion", SURGE, shared ? shared : option->surge.surge);
    find_peak(pumping, option);
    if (pumping->valve_loss)
        check_valve(pumping, option);
}

void tabulate_branches(const Line *trunk) {
    static const ColumnSpec COLUMNS[] = {
        {"ramal", "Ramal"},
        {"caudal", "Caudal", "l/s", DECIMALS(2)},
        {"diametro", "Diámetro"},
        {"cota_llegada", "De llegada", "m", DECIMALS(2), "Cota"},
        {"cota_requerida", "Necesaria al inicio", "m", DECIMALS(2), "Cota"},
        {"carga_valvula", "Disipa su válvula", "m", DECIMALS(2)},
        {0}};
    Table *table = table_create(trunk->scope, "ramales", "Ramales", COLUMNS);
    VEC_EACH (i, trunk->component->downstream) {
        const Component *branch = trunk->component->downstream.items[i];
        const DesignedLine *line = designed_line(branch);
        table_row(table, branch->scope);
        put_text(table, branch->scope->title);
        put_entry(table, branch->flow);
        put_text(table, line->pipe->label);
        put_entry(table, line->delivery_level);
        put_entry(table, branch->required_head);
        put_entry(table, line->valve_drop);
    }
}

static void declare_one(const Line *line, const char *kind, const char *group, Str name,
                        const Pipe *pipe, size_t count) {
    Scope *scope = work_scope(pipe->scope, group, 1, name);
    note_text(scope, "nombre_pieza", "Pieza", name);
    note_count(scope, "cantidad", "Cantidad", count);
    declare_work(line->component, (Work){kind, scope});
}

void declare_controls(const Line *line) {
    const Component *main = line->component;
    const Pipe *first = line->points.items[0].pipe, *last = VEC_LAST(line->points).pipe;
    if (is_branch(main))
        declare_one(line, "valvula", "retencion", S("Válvula de retención"), first, 1);
    if (is_trunk(main))
        declare_one(line, "accesorio", "bifurcacion", S("Te de la bifurcación"), last,
                    main->downstream.count - 1);
    else if (is_branch(main))
        declare_one(line, "valvula_de_control", "limitadora",
                    S("Válvula limitadora de caudal, con cierre por nivel"), last, 1);
    else if (line->designed.sustained)
        declare_one(line, "valvula_de_control", "sostenedora", S("Válvula sostenedora de presión"),
                    last, 1);
}
