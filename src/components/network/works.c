// What is to be built: pipe and trench by size, the fittings at the nodes, and the valves.
#include "components/network/state.h"

#include "design/line/trench.h"

typedef enum { PIECE_CAP, PIECE_TEE, PIECE_CROSS, PIECE_GATE, PIECE_WASHOUT, PIECE_COUNT } Piece;

static const struct {
    const char *id, *name, *work;
} PIECES[PIECE_COUNT] = {
    {"tapon", "Tapón", "accesorio"},
    {"tee", "Tee", "accesorio"},
    {"cruz", "Cruz", "accesorio"},
    {"compuerta", "Válvula de compuerta", "valvula"},
    {"purga", "Válvula de purga", "valvula"},
};

Indexes washout_nodes(const Distribution *net) {
    const NetState *state = peak_of(net)->state;
    Indexes nodes = {0};
    for (int i = 0; !net->imported && i < (int)net->model.nodes.count; i++) {
        bool ends = i != net->inlet, slow = false;
        VEC_EACH (j, net->junctions[i].links) {
            int k = net->junctions[i].links.items[j];
            const NetLink *link = &net->model.links.items[k];
            ends &= (link->to == i ? state->flow[k] : -state->flow[k]) > -NET_FLOW_TOLERANCE;
            slow |= network_velocity(link, state->flow[k]) < value_of(net->velocity.low);
        }
        if (ends && slow)
            VEC_PUSH(net->arena, nodes, i);
    }
    return nodes;
}

// A node's pieces go with the largest of its new pipes. NULL when all of them exist already.
static const PipeGroup *group_at(const Distribution *net, int node) {
    const PipeGroup *largest = NULL;
    VEC_EACH (j, net->junctions[node].links) {
        const Stretch *stretch = &net->stretches[net->junctions[node].links.items[j]];
        if (stretch->group && !stretch->existing &&
            (!largest || value_of(stretch->group->bore) > value_of(largest->bore)))
            largest = stretch->group;
    }
    return largest;
}

static void count_pieces(const Distribution *net, const PipeGroup *group, Indexes washouts,
                         size_t counts[PIECE_COUNT]) {
    VEC_EACH (i, net->model.nodes) {
        if (net->model.nodes.items[i].kind != NET_JUNCTION || group_at(net, (int)i) != group)
            continue;
        size_t branches = net->junctions[i].links.count + ((int)i == net->inlet);
        if (branches != 2)
            counts[branches == 1 ? PIECE_CAP : branches == 3 ? PIECE_TEE : PIECE_CROSS]++;
    }
    VEC_EACH (i, washouts)
        counts[PIECE_WASHOUT] += group_at(net, washouts.items[i]) == group;
    VEC_EACH (i, group->links) {
        const Stretch *stretch = &net->stretches[group->links.items[i]];
        if (stretch->row && !stretch->existing && given(stretch->row, "valvulas"))
            counts[PIECE_GATE] += (size_t)peek_number(stretch->row, "valvulas");
    }
}

static void declare_pieces(const Distribution *net, const PipeGroup *group, Indexes washouts) {
    size_t counts[PIECE_COUNT] = {0};
    count_pieces(net, group, washouts, counts);
    for (Piece piece = 0; piece < PIECE_COUNT; piece++) {
        if (counts[piece] == 0)
            continue;
        const Scope *scope =
            scope_child(group->scope, str_from(PIECES[piece].id),
                        str_format(net->arena, "%s, %.*s", PIECES[piece].name, SV(group->label)));
        note_text(scope, "nombre_pieza", "Pieza", str_from(PIECES[piece].name));
        note_count(scope, "cantidad", "Cantidad", counts[piece]);
        declare_work(net->component, (Work){PIECES[piece].work, scope});
    }
}

// All that is known of a file's pipe that is in no series is its bore.
static Ref describe_plain_pipe(const Distribution *net, const PipeGroup *group) {
    const Section *keys = subsection(net->keys, "tuberia");
    const PipeSeries *series =
        given(keys, "serie") ? series_of_link(net, group->links.items[0]) : NULL;
    Str material = given(keys, "material") ? peek_text(keys, "material")
                   : series                ? series->material->id
                                           : S("pvc");
    chosen(group->scope, "diametro_nominal", (Label){"Diámetro nominal", "DN", "mm"},
           value_of(group->bore), group->label, "el del modelo", REFS(group->bore));
    same_as(group->scope, "diametro_interior", (Label){"Diámetro interior"}, group->bore);
    note_text(group->scope, "serie", "Serie de la tubería", series ? series->name : material);
    ledger_add(group->scope, S("material"),
               (Entry){.label = S("Material de la tubería"),
                       .text = material,
                       .is_text = true,
                       .assumed = !series && !given(keys, "material"),
                       .origin = ORIGIN_DEFAULT});
    return same_as(group->scope, "diametro_exterior", (Label){"Diámetro exterior", "D_e"},
                   group->bore);
}

static Ref cover_of(const Distribution *net, const Section *keys) {
    Ref cover = input(keys, "recubrimiento");
    if (!cover)
        cover = norm_case(net->component->design->norm, "zanja.recubrimiento",
                          peek_flag(keys, "transito") ? S("con_trafico") : S("sin_trafico"));
    return cover ? cover
                 : constant(net->scope, "recubrimiento",
                            (Label){"Recubrimiento sobre la clave", "r", "m", DECIMALS(2)},
                            "1.00 m", "práctica usual");
}

static void declare_trench(const Distribution *net, const PipeGroup *group, Ref outside) {
    const Section *keys = subsection(net->keys, "zanja");
    Ref bedding = input(keys, "cama");
    input(keys, "suelo");
    input(keys, "relleno_sobre_clave");
    if (!input(keys, "ancho"))
        apply(group->scope, "ancho_zanja", &TRENCH_WIDTH, outside);
    if (!input(keys, "profundidad"))
        apply(group->scope, "profundidad_zanja", &TRENCH_DEPTH, cover_of(net, keys), outside,
              bedding);
    declare_work(net->component, (Work){"zanja", group->scope});
}

void declare_network_works(Distribution *net) {
    if (input_flag(net->keys, "existente"))
        return;
    Indexes washouts = washout_nodes(net);
    static const Label LAID = {"Longitud de tubería nueva", "L", "m", DECIMALS(2)};
    Refs lengths = {0};
    note_count(net->scope, "valvulas_purga", "Válvulas de purga", washouts.count);
    VEC_EACH (i, net->groups) {
        const PipeGroup *group = net->groups.items[i];
        Indexes laid = {0};
        VEC_EACH (j, group->links)
            if (!net->stretches[group->links.items[j]].existing)
                VEC_PUSH(net->arena, laid, group->links.items[j]);
        if (laid.count == 0)
            continue;
        Ref length = length_of_links(net, group->scope, "longitud", LAID, laid);
        VEC_PUSH(net->arena, lengths, length);
        declare_trench(net, group,
                       group->pipe ? group->pipe->outside : describe_plain_pipe(net, group));
        declare_work(net->component, (Work){"tuberia", group->scope, .pipe_length = length});
        declare_pieces(net, group, washouts);
    }
    aggregate(net->scope, "longitud_nueva", LAID, FN_SUM, lengths);
}
