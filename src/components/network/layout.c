// A network from its tables of nodes, pipes and survey points.
#include "components/network/state.h"

#include "design/unused.h"

#include <math.h>

// A pipe may wind, but one this much shorter than the line between its ends has a wrong figure.
#define LEAST_SHARE_OF_DISTANCE 0.9

FORMULA(DISTANCE) = {
    .title = "Longitud",
    .equation = "L = raiz((E_2 - E_1)^2 + (N_2 - N_1)^2 + (z_2 - z_1)^2)",
    .symbols = {{"L", "longitud del tramo", "m"},
                {"E_1", "coordenada este del nudo inicial", "m"},
                {"N_1", "coordenada norte del nudo inicial", "m"},
                {"z_1", "cota del nudo inicial", "m"},
                {"E_2", "coordenada este del nudo final", "m"},
                {"N_2", "coordenada norte del nudo final", "m"},
                {"z_2", "cota del nudo final", "m"}},
    .source = "geometría",
    .example = "E_1 = 0 m, N_1 = 0 m, z_1 = 5 m, E_2 = 30 m, N_2 = 40 m, z_2 = 125 m: 130.00 m",
};

static bool is_located(const Section *row) {
    return row && given(row, "este") && given(row, "norte");
}

static const Section *place_of(const Junction *junction) {
    return is_located(junction->row)     ? junction->row
           : is_located(junction->point) ? junction->point
                                         : NULL;
}

static void find_point(Distribution *net, Junction *junction, const Map *points) {
    const Section *row = junction->row;
    const char *column = given(row, "punto") ? "punto" : "nudo";
    Str name = peek_text(row, column);
    junction->point = map_get(points, name);
    if (!junction->point && given(row, "punto") && (points->count > 0 || !given(row, "cota"))) {
        diag_error(net->diagnostics, input_span(row, column), "no hay un punto «%.*s» en «puntos»",
                   SV(name));
    } else if (!junction->point && !given(row, "cota")) {
        diag_error(net->diagnostics, input_span(row, column), "falta la cota del nudo «%.*s»",
                   SV(name));
        diag_hint(net->diagnostics,
                  "escriba su «cota», o el «punto» del levantamiento en que está");
    }
}

static void read_node(Distribution *net, const Section *row, const Map *points) {
    int index = (int)net->model.nodes.count;
    Junction *junction = &net->junctions[index];
    *junction = (Junction){.row = row, .served = true};
    find_point(net, junction, points);
    const Section *levelled = given(row, "cota") ? row : junction->point;
    junction->ground = levelled ? peek_number(levelled, "cota") : 0;
    NetNode node = network_node(peek_text(row, "nudo"), NET_JUNCTION, junction->ground);
    node.span = input_span(row, "nudo");
    const Section *place = place_of(junction);
    if ((node.placed = place != NULL))
        node.place = (NetPoint){peek_number(place, "este"), peek_number(place, "norte")};
    map_put_index(net->arena, &net->node_by_id, node.id, (size_t)index);
    VEC_PUSH(net->arena, net->model.nodes, node);
}

static Ref measured_length(Distribution *net, int k) {
    const NetLink *link = &net->model.links.items[k];
    const Section *from = place_of(&net->junctions[link->from]);
    const Section *to = place_of(&net->junctions[link->to]);
    return apply(link_scope(net, k), "longitud", &DISTANCE, input(from, "este"),
                 input(from, "norte"), node_level(net, link->from), input(to, "este"),
                 input(to, "norte"), node_level(net, link->to));
}

static void read_length(Distribution *net, int k) {
    NetLink *link = &net->model.links.items[k];
    Stretch *stretch = &net->stretches[k];
    const NetNode *from = &net->model.nodes.items[link->from];
    const NetNode *to = &net->model.nodes.items[link->to];
    double plan = hypot(to->place.x - from->place.x, to->place.y - from->place.y);
    double distance = from->placed && to->placed ? hypot(plan, to->elevation - from->elevation) : 0;
    bool typed = given(stretch->row, "longitud");
    if (!typed && distance == 0) {
        diag_error(net->diagnostics, link->span, "falta la longitud del tramo «%.*s»",
                   SV(link->id));
        diag_hint(net->diagnostics, "escríbala, o dé las coordenadas de sus dos nudos");
        return;
    }
    link->length = typed ? peek_number(stretch->row, "longitud") : distance;
    if (net->live) {
        stretch->length = typed ? input(stretch->row, "longitud") : measured_length(net, k);
        link->length = value_of(stretch->length);
    }
    if (distance > 0 && link->length < LEAST_SHARE_OF_DISTANCE * plan)
        diag_warning(net->diagnostics, input_span(stretch->row, "longitud"),
                     "el tramo «%.*s» mide %.2f m, menos que los %.2f m que separan sus nudos",
                     SV(link->id), link->length, plan);
}

static void read_link(Distribution *net, const Section *row) {
    int index = (int)net->model.links.count;
    size_t errors = net->diagnostics->errors;
    int from = node_named(net, peek_text(row, "desde"), input_span(row, "desde"));
    int to = node_named(net, peek_text(row, "hasta"), input_span(row, "hasta"));
    NetLink link = network_link(peek_text(row, "tramo"), NET_PIPE, from, to);
    link.span = input_span(row, "tramo");
    link.minor_loss = given(row, "k") ? peek_number(row, "k") : 0;
    VEC_PUSH(net->arena, net->model.links, link);
    net->stretches[index] = (Stretch){.row = row, .existing = peek_flag(row, "existente")};
    if (from == to && from != NET_NONE)
        diag_error(net->diagnostics, input_span(row, "hasta"),
                   "el tramo «%.*s» empieza y termina en el mismo nudo", SV(link.id));
    if (net->diagnostics->errors > errors)
        return;
    VEC_PUSH(net->arena, net->junctions[from].links, index);
    VEC_PUSH(net->arena, net->junctions[to].links, index);
    read_length(net, index);
    read_pipe_size(net, index);
}

static void check_connected(Distribution *net) {
    bool *reached = NEW_ARRAY(net->arena, bool, net->model.nodes.count);
    Indexes queue = {0};
    VEC_PUSH(net->arena, queue, net->inlet);
    reached[net->inlet] = true;
    VEC_EACH (next, queue) {
        int node = queue.items[next];
        VEC_EACH (i, net->junctions[node].links) {
            const NetLink *link = &net->model.links.items[net->junctions[node].links.items[i]];
            int other = link->from + link->to - node;
            if (!reached[other])
                VEC_PUSH(net->arena, queue, other);
            reached[other] = true;
        }
    }
    VEC_EACH (i, net->model.nodes) {
        if (reached[i])
            continue;
        diag_error(net->diagnostics, net->model.nodes.items[i].span,
                   "ningún camino une el nudo «%.*s» con la entrada, «%.*s»",
                   SV(net->model.nodes.items[i].id), SV(net->model.nodes.items[net->inlet].id));
        diag_hint(net->diagnostics, "añada el tramo que falta, o quite el nudo");
    }
}

static Map read_points(Distribution *net) {
    Sections rows = input_rows(net->keys, "puntos");
    Map points = {0};
    VEC_EACH (i, rows)
        map_put(net->arena, &points, peek_text(rows.items[i], "punto"), rows.items[i]);
    return points;
}

void read_layout(Distribution *net) {
    Sections nodes = input_rows(net->keys, "nudos"), links = input_rows(net->keys, "tramos");
    if (nodes.count == 0 || links.count == 0) {
        cannot(net->scope, "a la red «%.*s» le faltan sus «%s»", SV(net->component->name),
               nodes.count == 0 ? "nudos" : "tramos");
        diag_hint(net->diagnostics, "dé las tablas «nudos» y «tramos», o un «modelo» de EPANET");
        return;
    }
    warn_unused(net->keys, "periodo", "la red no viene de un «modelo»");
    size_t errors = net->diagnostics->errors;
    net->model = network_empty();
    net->live = links.count <= MOST_LIVE_LINKS;
    net->junctions = NEW_ARRAY(net->arena, Junction, nodes.count);
    net->stretches = NEW_ARRAY(net->arena, Stretch, links.count);
    read_friction(net);
    Map points = read_points(net);
    VEC_EACH (i, nodes)
        read_node(net, nodes.items[i], &points);
    if (net->diagnostics->errors > errors)
        return;
    VEC_EACH (k, links)
        read_link(net, links.items[k]);
    if (given(net->keys, "entrada"))
        net->inlet =
            node_named(net, input_text(net->keys, "entrada"), input_span(net->keys, "entrada"));
    if (net->diagnostics->errors == errors)
        check_connected(net);
}
