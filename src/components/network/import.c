// A network from an EPANET file.
#include "components/network/state.h"

#include "design/inp/inp.h"
#include "design/unused.h"

#include <math.h>

static double first_factor(const Network *model, int pattern) {
    if (pattern == NET_NONE || model->patterns.items[pattern].factors.count == 0)
        return 1;
    Doubles factors = model->patterns.items[pattern].factors;
    return factors
        .items[(size_t)(model->times.pattern_start / model->times.pattern_step) % factors.count];
}

// Junctions with no demand are often pump suctions and tank outlets, where no pressure is owed.
static void index_nodes(Distribution *net) {
    Network *model = &net->model;
    VEC_EACH (i, model->nodes) {
        NetNode *node = &model->nodes.items[i];
        map_put_index(net->arena, &net->node_by_id, node->id, i);
        net->junctions[i] = (Junction){.ground = node->elevation, .served = node->emitter > 0};
        if (net->live && node->kind != NET_RESERVOIR)
            node->elevation = net->junctions[i].ground = value_of(node_level(net, (int)i));
        if (node->kind == NET_RESERVOIR)
            net->junctions[i].ground = NAN;
    }
    VEC_EACH (i, model->demands) {
        const NetDemand *demand = &model->demands.items[i];
        net->junctions[demand->node].demand +=
            demand->flow * first_factor(model, demand->pattern) * model->demand_factor;
        net->junctions[demand->node].served |= demand->flow > 0;
    }
}

static void index_links(Distribution *net) {
    VEC_EACH (k, net->model.links) {
        NetLink *link = &net->model.links.items[k];
        VEC_PUSH(net->arena, net->junctions[link->from].links, (int)k);
        VEC_PUSH(net->arena, net->junctions[link->to].links, (int)k);
        if (net->live && link->kind == NET_PIPE)
            enter_imported_pipe(net, (int)k);
    }
}

static void find_inlet(Distribution *net) {
    Strs sources = {0};
    VEC_EACH (i, net->model.nodes)
        if (net->model.nodes.items[i].kind != NET_JUNCTION) {
            VEC_PUSH(net->arena, sources, net->model.nodes.items[i].id);
            net->inlet = sources.count == 1 ? (int)i : NET_NONE;
        }
    bool named = given(net->keys, "entrada");
    Span span = input_span(net->keys, "entrada");
    if (named)
        net->inlet = node_named(net, input_text(net->keys, "entrada"), span);
    bool fed = upstream_of(net->component) || given(net->keys, "carga_entrada");
    if (named ? net->inlet == NET_NONE || net->model.nodes.items[net->inlet].kind != NET_JUNCTION
              : net->inlet != NET_NONE || !fed)
        return;
    diag_error(net->diagnostics, span,
               "«entrada» debe nombrar el embalse o el tanque del modelo por el que llega el agua");
    diag_suggest(net->diagnostics, S(""), sources);
}

void import_model(Distribution *net) {
    if (refuse_both(net->keys, "modelo", "nudos") || refuse_both(net->keys, "modelo", "tramos"))
        return;
    warn_unused(net->keys, "puntos|friccion|perdida_unitaria_maxima",
                "la red viene de un «modelo»");
    const Source *source =
        files_text(net->component->design->reader->files, input_text(net->keys, "modelo"),
                   input_span(net->keys, "modelo"));
    const Network *model = source ? inp_read(net->arena, net->diagnostics, source) : NULL;
    if (!model)
        return;
    net->model = *model;
    net->imported = true;
    net->live = model->links.count <= MOST_LIVE_LINKS;
    net->junctions = NEW_ARRAY(net->arena, Junction, model->nodes.count);
    net->stretches = NEW_ARRAY(net->arena, Stretch, model->links.count);
    index_nodes(net);
    index_links(net);
    find_inlet(net);
    group_imported_pipes(net);
}
