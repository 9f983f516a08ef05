#include "hydraulics/network/sparse.h"

#include <amd.h>
#include <ldl.h>
#include <string.h>

// A planar network of the largest size allowed stays under both.
#define MOST_FACTOR_ENTRIES 1e8
#define MOST_FACTOR_OPERATIONS 5e10

// The removal of a node with two neighbours at most. One that is missing is the spare node,
// reached by a weight that stays zero.
typedef struct {
    int node, near, far;
    int near_slot, far_slot, bridge_slot;
} Elimination;

// What a node passes on to its neighbours, kept for the way back.
typedef struct {
    double near, far;
} Shares;

struct SparsePlan {
    size_t node_count, weight_count;
    VEC(Elimination) eliminations;
    Shares *shares;
    VEC(int) fixed;
    // The core, in its order of elimination: its upper triangle by columns, diagonal last.
    int size;
    int *nodes, *starts, *rows, *entry_slots;
    double *entries, *solution;
    // LDL's factor and workspace.
    int *factor_starts, *factor_rows, *parents, *counts, *pattern, *flags;
    double *factor, *pivots, *work;
};

typedef struct {
    int ends[2], next[2]; // the next edge at each end
} Edge;

typedef struct {
    Arena *arena;
    int spare; // the node after the last; the slots of the edges start two further on
    VEC(Edge) edges;
    int *first_edge, *degree;
    bool *gone;
    int *table; // edges by their ends, open addressing, as index + 1
    size_t table_mask;
} Graph;

static int zero_slot(const Graph *graph) {
    return graph->spare + 1;
}

static int edge_slot(const Graph *graph, int edge) {
    return graph->spare + 2 + edge;
}

static int edge_between(Graph *graph, int a, int b) {
    int low = a < b ? a : b, high = a < b ? b : a;
    uint64_t hash = ((uint64_t)low << 32 | (uint64_t)high) * 0x9e3779b97f4a7c15U;
    size_t at = (size_t)(hash >> 36) & graph->table_mask;
    for (; graph->table[at] && graph->edges.items; at = (at + 1) & graph->table_mask) {
        const Edge *edge = &graph->edges.items[graph->table[at] - 1];
        if (edge->ends[0] == low && edge->ends[1] == high)
            return graph->table[at] - 1;
    }
    int index = (int)graph->edges.count;
    VEC_PUSH(graph->arena, graph->edges,
             (Edge){{low, high}, {graph->first_edge[low], graph->first_edge[high]}});
    graph->first_edge[low] = graph->first_edge[high] = index;
    graph->degree[low]++;
    graph->degree[high]++;
    graph->table[at] = index + 1;
    return index;
}

// Steps `*cursor` over the edges of `node` to the next neighbour that is still in the graph.
static bool next_neighbour(const Graph *graph, int node, int *cursor, int *neighbour, int *slot) {
    while (*cursor != NET_NONE && graph->edges.items) {
        const Edge *edge = &graph->edges.items[*cursor];
        int side = edge->ends[1] == node, index = *cursor;
        *cursor = edge->next[side];
        if (!graph->gone[edge->ends[!side]]) {
            *neighbour = edge->ends[!side];
            *slot = edge_slot(graph, index);
            return true;
        }
    }
    return false;
}

static Graph graph_create(Arena *arena, const Network *network) {
    size_t nodes = network->nodes.count, size = 16;
    while (size < 2 * (nodes + network->links.count))
        size *= 2;
    Graph graph = {.arena = arena,
                   .spare = (int)nodes,
                   .first_edge = NEW_ARRAY(arena, int, nodes + 1),
                   .degree = NEW_ARRAY(arena, int, nodes + 1),
                   .gone = NEW_ARRAY(arena, bool, nodes + 1),
                   .table = NEW_ARRAY(arena, int, size),
                   .table_mask = size - 1};
    for (size_t i = 0; i < nodes; i++) {
        graph.first_edge[i] = NET_NONE;
        graph.gone[i] = network->nodes.items[i].kind != NET_JUNCTION;
    }
    graph.gone[nodes] = true;
    return graph;
}

static int link_slot(Graph *graph, const NetLink *link) {
    bool from_fixed = graph->gone[link->from], to_fixed = graph->gone[link->to];
    if (link->from == link->to || (from_fixed && to_fixed))
        return graph->spare;
    if (from_fixed || to_fixed)
        return from_fixed ? link->to : link->from;
    return edge_slot(graph, edge_between(graph, link->from, link->to));
}

static Elimination eliminate(Graph *graph, int node) {
    int spare = graph->spare, cursor = graph->first_edge[node];
    Elimination step = {node, spare, spare, zero_slot(graph), zero_slot(graph), spare};
    next_neighbour(graph, node, &cursor, &step.near, &step.near_slot);
    if (next_neighbour(graph, node, &cursor, &step.far, &step.far_slot))
        step.bridge_slot = edge_slot(graph, edge_between(graph, step.near, step.far));
    graph->gone[node] = true;
    graph->degree[step.near]--;
    graph->degree[step.far]--;
    return step;
}

// In rounds that touch no node twice, so that the processor can overlap the divisions.
static void plan_eliminations(Arena *arena, SparsePlan *plan, Graph *graph) {
    int *queue = NEW_ARRAY(graph->arena, int, plan->node_count + 1);
    int *touched = NEW_ARRAY(graph->arena, int, plan->node_count + 1);
    bool *queued = NEW_ARRAY(graph->arena, bool, plan->node_count + 1);
    size_t capacity = plan->node_count + 1, head = 0, tail = 0;
    for (int i = 0; i < graph->spare; i++)
        if ((queued[i] = !graph->gone[i] && graph->degree[i] <= 2))
            queue[tail++] = i;
    for (int round = 1; head < tail; round++)
        for (size_t end = tail; head < end;) {
            int node = queue[head++ % capacity];
            if (touched[node] == round) {
                queue[tail++ % capacity] = node;
                continue;
            }
            Elimination step = eliminate(graph, node);
            VEC_PUSH(arena, plan->eliminations, step);
            for (int side = 0; side < 2; side++) {
                int other = side ? step.far : step.near;
                touched[other] = round;
                if (!graph->gone[other] && !queued[other] && graph->degree[other] <= 2) {
                    queued[other] = true;
                    queue[tail++ % capacity] = other;
                }
            }
        }
    plan->shares = NEW_ARRAY(arena, Shares, plan->eliminations.count);
}

// Lays out the upper triangle of the core, for the order that plan->nodes has.
static void lay_out_core(SparsePlan *plan, const Graph *graph) {
    int *place = NEW_ARRAY(graph->arena, int, plan->node_count);
    for (int j = 0; j < plan->size; j++)
        place[plan->nodes[j]] = j;
    int count = 0;
    for (int j = 0; j < plan->size; j++) {
        int node = plan->nodes[j], cursor = graph->first_edge[node], other = 0, slot = 0;
        while (next_neighbour(graph, node, &cursor, &other, &slot))
            if (place[other] < j) {
                plan->rows[count] = place[other];
                plan->entry_slots[count++] = slot;
            }
        plan->rows[count] = j;
        plan->entry_slots[count++] = node;
        plan->starts[j + 1] = count;
    }
}

static bool order_core(Arena *arena, SparsePlan *plan, const Graph *graph) {
    plan->nodes = NEW_ARRAY(arena, int, plan->node_count);
    for (int i = 0; i < graph->spare; i++)
        if (!graph->gone[i])
            plan->nodes[plan->size++] = i;
    size_t size = (size_t)plan->size, entries = size + graph->edges.count;
    plan->starts = NEW_ARRAY(arena, int, size + 1);
    plan->rows = NEW_ARRAY(arena, int, entries);
    plan->entry_slots = NEW_ARRAY(arena, int, entries);
    plan->entries = NEW_ARRAY(arena, double, entries);
    if (size == 0)
        return true;
    lay_out_core(plan, graph);
    int *order = NEW_ARRAY(graph->arena, int, size);
    double info[AMD_INFO];
    if (amd_order(plan->size, plan->starts, plan->rows, order, NULL, info) < AMD_OK ||
        info[AMD_LNZ] > MOST_FACTOR_ENTRIES || info[AMD_NMULTSUBS_LDL] > MOST_FACTOR_OPERATIONS)
        return false;
    const int *unordered = arena_copy(graph->arena, plan->nodes, size, sizeof(int));
    for (size_t j = 0; j < size; j++)
        plan->nodes[j] = unordered[order[j]];
    lay_out_core(plan, graph);
    return true;
}

static void plan_factor(Arena *arena, SparsePlan *plan) {
    size_t size = (size_t)plan->size;
    plan->factor_starts = NEW_ARRAY(arena, int, size + 1);
    plan->parents = NEW_ARRAY(arena, int, size);
    plan->counts = NEW_ARRAY(arena, int, size);
    plan->pattern = NEW_ARRAY(arena, int, size);
    plan->flags = NEW_ARRAY(arena, int, size);
    plan->pivots = NEW_ARRAY(arena, double, size);
    plan->work = NEW_ARRAY(arena, double, size);
    plan->solution = NEW_ARRAY(arena, double, size);
    ldl_symbolic(plan->size, plan->starts, plan->rows, plan->factor_starts, plan->parents,
                 plan->counts, plan->flags, NULL, NULL);
    plan->factor_rows = NEW_ARRAY(arena, int, (size_t)plan->factor_starts[size]);
    plan->factor = NEW_ARRAY(arena, double, (size_t)plan->factor_starts[size]);
}

SparseSystem sparse_create(Arena *arena, const Network *network) {
    Arena *scratch = arena_create();
    Graph graph = graph_create(scratch, network);
    SparsePlan *plan = NEW(arena, SparsePlan);
    plan->node_count = network->nodes.count;
    for (int i = 0; i <= graph.spare; i++)
        if (graph.gone[i])
            VEC_PUSH(arena, plan->fixed, i);
    int *slots = NEW_ARRAY(arena, int, network->links.count);
    VEC_EACH (k, network->links)
        slots[k] = link_slot(&graph, &network->links.items[k]);
    plan_eliminations(arena, plan, &graph);
    plan->weight_count = (size_t)edge_slot(&graph, (int)graph.edges.count);
    bool fits = order_core(arena, plan, &graph);
    if (fits)
        plan_factor(arena, plan);
    arena_destroy(scratch);
    return (SparseSystem){NEW_ARRAY(arena, double, plan->weight_count), slots,
                          NEW_ARRAY(arena, double, plan->node_count + 1), fits ? plan : NULL};
}

void sparse_clear(SparseSystem *system) {
    memset(system->weights, 0, system->plan->weight_count * sizeof(double));
    memset(system->values, 0, (system->plan->node_count + 1) * sizeof(double));
}

// Weights are only ever added here, so nothing cancels, however far apart their sizes are.
static void reduce(const SparsePlan *plan, double *weights, double *values) {
    VEC_EACH (i, plan->eliminations) {
        const Elimination *step = &plan->eliminations.items[i];
        double ground = weights[step->node], value = values[step->node];
        double near = weights[step->near_slot], far = weights[step->far_slot];
        double inverse = 1 / (ground + near + far);
        Shares shares = {near * inverse, far * inverse};
        weights[step->near] += shares.near * ground;
        values[step->near] += shares.near * value;
        if (far != 0) {
            weights[step->far] += shares.far * ground;
            values[step->far] += shares.far * value;
            weights[step->bridge_slot] += shares.near * far;
        }
        values[step->node] = value * inverse;
        plan->shares[i] = shares;
    }
}

static void expand(const SparsePlan *plan, double *values) {
    VEC_EACH (i, plan->fixed)
        values[plan->fixed.items[i]] = 0;
    for (size_t i = plan->eliminations.count; i-- > 0;) {
        const Elimination *step = &plan->eliminations.items[i];
        values[step->node] +=
            plan->shares[i].near * values[step->near] + plan->shares[i].far * values[step->far];
    }
}

static void fill_core(SparsePlan *plan, const double *weights) {
    for (int j = 0; j < plan->size; j++) {
        int last = plan->starts[j + 1] - 1;
        double diagonal = weights[plan->nodes[j]];
        for (int at = plan->starts[j]; at < last; at++) {
            double weight = weights[plan->entry_slots[at]];
            plan->entries[at] = -weight;
            plan->entries[plan->starts[plan->rows[at] + 1] - 1] += weight;
            diagonal += weight;
        }
        plan->entries[last] = diagonal;
    }
}

bool sparse_solve(SparseSystem *system) {
    SparsePlan *plan = system->plan;
    int size = plan->size;
    reduce(plan, system->weights, system->values);
    fill_core(plan, system->weights);
    if (ldl_numeric(size, plan->starts, plan->rows, plan->entries, plan->factor_starts,
                    plan->parents, plan->counts, plan->factor_rows, plan->factor, plan->pivots,
                    plan->work, plan->pattern, plan->flags, NULL, NULL) != size)
        return false;
    for (int j = 0; j < size; j++)
        plan->solution[j] = system->values[plan->nodes[j]];
    ldl_lsolve(size, plan->solution, plan->factor_starts, plan->factor_rows, plan->factor);
    ldl_dsolve(size, plan->solution, plan->pivots);
    ldl_ltsolve(size, plan->solution, plan->factor_starts, plan->factor_rows, plan->factor);
    for (int j = 0; j < size; j++)
        system->values[plan->nodes[j]] = plan->solution[j];
    expand(plan, system->values);
    return true;
}
