#include "hydraulics/network/hardy_cross.h"

#include "hydraulics/network/laws.h"

#include <math.h>

enum { MOST_ITERATIONS = 200 };

// A breadth-first search. These networks are small, so it scans the links for each node.
typedef struct {
    int *order, *rank, *arrival; // the nodes as reached; each one's place, and its link
    int count;
} Search;

static int other_end(const NetLink *link, int node) {
    return link->from == node ? link->to : link->to == node ? link->from : NET_NONE;
}

// `usable` is by link; NULL allows all.
static Search search_from(Arena *arena, const Network *network, int start, const bool *usable) {
    size_t nodes = network->nodes.count;
    Search search = {NEW_ARRAY(arena, int, nodes), NEW_ARRAY(arena, int, nodes),
                     NEW_ARRAY(arena, int, nodes), 1};
    for (size_t i = 0; i < nodes; i++)
        search.rank[i] = search.arrival[i] = NET_NONE;
    search.order[0] = start;
    search.rank[start] = 0;
    for (int next = 0; next < search.count; next++)
        VEC_EACH (k, network->links) {
            int node = other_end(&network->links.items[k], search.order[next]);
            if (node == NET_NONE || search.rank[node] != NET_NONE || (usable && !usable[k]))
                continue;
            search.arrival[node] = (int)k;
            search.rank[node] = search.count;
            search.order[search.count++] = node;
        }
    return search;
}

// Goes round the way that its first link in the table points, starting from that link.
static Loop tidy_loop(Arena *arena, Loop loop) {
    size_t first = 0;
    VEC_EACH (i, loop)
        first = loop.items[i].link < loop.items[first].link ? i : first;
    Loop tidy = {0};
    VEC_EACH (i, loop) {
        int way = loop.items[first].sign;
        LoopMember member = loop.items[(way > 0 ? first + i : first + loop.count - i) % loop.count];
        VEC_PUSH(arena, tidy, (LoopMember){member.link, member.sign * way});
    }
    return tidy;
}

// Each link outside the tree closes the shortest loop that the links before it allow. That gives
// independent loops, and nearly always the blocks of the street plan.
static void find_loops(Arena *arena, const Network *network, Search tree, HardyCross *cross) {
    bool *used = NEW_ARRAY(arena, bool, network->links.count);
    for (int i = 1; i < tree.count; i++)
        used[tree.arrival[tree.order[i]]] = true;
    for (int i = 1; i < tree.count; i++)
        VEC_EACH (k, network->links) {
            const NetLink *chord = &network->links.items[k];
            int other = other_end(chord, tree.order[i]);
            if (used[k] || other == NET_NONE || tree.rank[other] > i)
                continue;
            Search back = search_from(arena, network, chord->from, used);
            Loop loop = {0};
            VEC_PUSH(arena, loop, (LoopMember){(int)k, 1});
            for (int node = chord->to; node != chord->from;) {
                const NetLink *link = &network->links.items[back.arrival[node]];
                VEC_PUSH(arena, loop,
                         (LoopMember){back.arrival[node], link->from == node ? 1 : -1});
                node = other_end(link, node);
            }
            VEC_PUSH(arena, cross->loops, tidy_loop(arena, loop));
            used[k] = true;
        }
}

static bool feeds(const NetLink *link, int node, Search tree) {
    int other = other_end(link, node);
    return other != NET_NONE && tree.rank[other] < tree.rank[node];
}

// Each node draws equally from its neighbours nearer the source, which satisfies continuity.
static double *first_guess(Arena *arena, const Network *network, Search tree,
                           const double *demand) {
    double *flow = NEW_ARRAY(arena, double, network->links.count);
    double *need = arena_copy(arena, demand, network->nodes.count, sizeof *demand);
    for (int i = tree.count; i-- > 1;) {
        int node = tree.order[i], feeders = 0;
        VEC_EACH (k, network->links)
            feeders += feeds(&network->links.items[k], node, tree);
        VEC_EACH (k, network->links) {
            const NetLink *link = &network->links.items[k];
            if (!feeds(link, node, tree))
                continue;
            flow[k] = (link->to == node ? 1 : -1) * need[node] / feeders;
            need[other_end(link, node)] += need[node] / feeders;
        }
    }
    return flow;
}

static void iterate(Arena *arena, const Network *network, HardyCross *cross, double tolerance) {
    const double *flow = cross->flow;
    double *loss = NEW_ARRAY(arena, double, network->links.count);
    double *correction = NEW_ARRAY(arena, double, cross->loops.count);
    double *next = arena_copy(arena, flow, network->links.count, sizeof *flow);
    VEC_EACH (k, network->links)
        loss[k] = pipe_loss(&network->friction, &network->links.items[k], flow[k]).loss;
    cross->converged = true;
    VEC_EACH (i, cross->loops) {
        Loop loop = cross->loops.items[i];
        double closure = 0, weight = 0;
        VEC_EACH (j, loop) {
            int k = loop.items[j].link;
            closure += loop.items[j].sign * loss[k];
            weight += flow[k] == 0 ? 0 : loss[k] / flow[k];
        }
        correction[i] = weight == 0 ? 0 : -closure / (cross->exponent * weight);
        VEC_EACH (j, loop)
            next[loop.items[j].link] += loop.items[j].sign * correction[i];
        cross->converged &= fabs(correction[i]) < tolerance;
    }
    VEC_PUSH(arena, cross->iterations, (CrossIteration){flow, loss, correction});
    cross->flow = next;
}

HardyCross hardy_cross(Arena *arena, const Network *network, int source, const double *demand,
                       double tolerance) {
    Search tree = search_from(arena, network, source, NULL);
    const NetFriction *friction = &network->friction;
    HardyCross cross = {.flow = first_guess(arena, network, tree, demand),
                        .exponent =
                            friction->law == NET_HAZEN_WILLIAMS ? friction->flow_exponent : 2};
    find_loops(arena, network, tree, &cross);
    while (!cross.converged && cross.iterations.count < MOST_ITERATIONS)
        iterate(arena, network, &cross, tolerance);
    return cross;
}
