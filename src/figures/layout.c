// Distances to a few pivot nodes give a first drawing (Brandes and Pich's pivot MDS), which stress
// majorization then refines against the same pivots and the links. Both are linear in the nodes.
#include "figures/layout.h"

#include <math.h>

#define GOLDEN_ANGLE 2.399963229728653

enum {
    MOST_PIVOTS = 24,
    ALL_PIVOTS_UP_TO = 160, // nodes
    POWER_STEPS = 80,
    MOST_SWEEPS = 250,
    SWEEP_BUDGET = 6000000, // node and pivot pairs, over all the sweeps
};

typedef VEC(size_t) Indexes;

typedef struct {
    Arena *arena;
    size_t count, pivot_count;
    Indexes *neighbours;
    size_t *pivots;
    double *hops; // [node * pivot_count + pivot]
    Point *points;
} Graph;

static void join(Graph *graph, size_t a, size_t b) {
    if (a == b)
        return;
    VEC_PUSH(graph->arena, graph->neighbours[a], b);
    VEC_PUSH(graph->arena, graph->neighbours[b], a);
}

// Breadth first. `hops` is 0 for a node not yet reached, and 1 at `start`.
static void spread(const Graph *graph, size_t start, size_t *hops, size_t *queue) {
    size_t end = 0;
    hops[start] = 1;
    queue[end++] = start;
    for (size_t next = 0; next < end; next++) {
        Indexes around = graph->neighbours[queue[next]];
        VEC_EACH (i, around)
            if (!hops[around.items[i]]) {
                hops[around.items[i]] = hops[queue[next]] + 1;
                queue[end++] = around.items[i];
            }
    }
}

// Separate parts are tied to one another, so that they are drawn side by side.
static void tie_parts(Graph *graph, size_t *queue) {
    size_t *reached = NEW_ARRAY(graph->arena, size_t, graph->count);
    for (size_t i = 0; i < graph->count; i++)
        if (!reached[i]) {
            spread(graph, i, reached, queue);
            join(graph, i, i ? i - 1 : 0);
        }
}

// Each pivot is the node farthest from those before it.
static void measure_from_pivots(Graph *graph, size_t *queue) {
    size_t count = graph->count, next = 0;
    size_t *hops = NEW_ARRAY(graph->arena, size_t, count);
    size_t *nearest = NEW_ARRAY(graph->arena, size_t, count);
    for (size_t pivot = 0; pivot < graph->pivot_count; pivot++) {
        graph->pivots[pivot] = next;
        spread(graph, next, hops, queue);
        next = 0;
        for (size_t i = 0; i < count; i++) {
            graph->hops[i * graph->pivot_count + pivot] = (double)(hops[i] - 1);
            nearest[i] = pivot == 0 || hops[i] < nearest[i] ? hops[i] : nearest[i];
            next = nearest[i] > nearest[next] ? i : next;
            hops[i] = 0;
        }
    }
}

// The squared distances, less the means of their rows and columns.
static double *centred_squares(const Graph *graph) {
    size_t count = graph->count, width = graph->pivot_count;
    double *squares = NEW_ARRAY(graph->arena, double, count *width);
    double *means = NEW_ARRAY(graph->arena, double, width);
    for (size_t i = 0; i < count; i++) {
        double *row = &squares[i * width], mean = 0;
        for (size_t j = 0; j < width; j++) {
            row[j] = graph->hops[i * width + j] * graph->hops[i * width + j];
            mean += row[j] / (double)width;
        }
        for (size_t j = 0; j < width; j++) {
            row[j] -= mean;
            means[j] += row[j] / (double)count;
        }
    }
    for (size_t i = 0; i < count * width; i++)
        squares[i] -= means[i % width];
    return squares;
}

static double dot(const double *a, const double *b, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

// The leading eigenvector of a symmetric matrix, at right angles to `other` if that is given.
static double *leading_vector(Arena *arena, const double *matrix, size_t size,
                              const double *other) {
    double *vector = NEW_ARRAY(arena, double, size), *next = NEW_ARRAY(arena, double, size);
    for (size_t i = 0; i < size; i++)
        vector[i] = sin(GOLDEN_ANGLE * (double)((i + 1) * (i + (other ? 2 : 1))));
    for (int step = 0; step < POWER_STEPS; step++) {
        for (size_t i = 0; i < size; i++)
            next[i] = dot(&matrix[i * size], vector, size);
        double shared = other ? dot(next, other, size) : 0;
        for (size_t i = 0; other && i < size; i++)
            next[i] -= shared * other[i];
        double length = sqrt(dot(next, next, size));
        for (size_t i = 0; i < size; i++)
            vector[i] = length > 0 ? next[i] / length : 0;
    }
    return vector;
}

static void project(Graph *graph) {
    size_t count = graph->count, width = graph->pivot_count;
    const double *squares = centred_squares(graph);
    double *product = NEW_ARRAY(graph->arena, double, width *width);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < width; j++)
            for (size_t k = 0; k < width; k++)
                product[j * width + k] += squares[i * width + j] * squares[i * width + k];
    const double *first = leading_vector(graph->arena, product, width, NULL);
    const double *second = leading_vector(graph->arena, product, width, first);
    for (size_t i = 0; i < count; i++)
        graph->points[i] = (Point){dot(&squares[i * width], first, width),
                                   dot(&squares[i * width], second, width)};
}

// Scales the projection to the distances from the first pivot, and parts nodes that coincide.
static void rescale(Graph *graph) {
    const double nudge = 0.1;
    double drawn = 0, wanted = 0;
    Point pivot = graph->points[graph->pivots[0]];
    for (size_t i = 0; i < graph->count; i++) {
        drawn += hypot(graph->points[i].x - pivot.x, graph->points[i].y - pivot.y);
        wanted += graph->hops[i * graph->pivot_count];
    }
    double factor = drawn > 0 ? wanted / drawn : 0;
    for (size_t i = 0; i < graph->count; i++)
        graph->points[i] =
            (Point){graph->points[i].x * factor + nudge * cos(GOLDEN_ANGLE * (double)i),
                    graph->points[i].y * factor + nudge * sin(GOLDEN_ANGLE * (double)i)};
}

typedef struct {
    Point sum;
    double weight;
} Pull;

static void pull_to(Pull *pull, Point own, Point other, double wanted, double weight) {
    double x = own.x - other.x, y = own.y - other.y, apart = sqrt(x * x + y * y);
    double stretch = apart > 0 ? wanted / apart : 0;
    pull->sum.x += weight * (other.x + x * stretch);
    pull->sum.y += weight * (other.y + y * stretch);
    pull->weight += weight;
}

static void relax(Graph *graph, size_t node) {
    Pull pull = {0};
    Point own = graph->points[node];
    // A pivot speaks for the nodes around it, though less loudly when it is close.
    double crowd = (double)graph->count / (double)graph->pivot_count;
    for (size_t i = 0; i < graph->pivot_count; i++) {
        double hops = graph->hops[node * graph->pivot_count + i];
        if (hops > 0)
            pull_to(&pull, own, graph->points[graph->pivots[i]], hops,
                    fmin(crowd, hops) / (hops * hops));
    }
    VEC_EACH (i, graph->neighbours[node])
        pull_to(&pull, own, graph->points[graph->neighbours[node].items[i]], 1, 1);
    if (pull.weight > 0)
        graph->points[node] = (Point){pull.sum.x / pull.weight, pull.sum.y / pull.weight};
}

// Turns it by at most 45°, so that as many links as can be run level or upright.
static void square_up(Graph *graph) {
    Point sum = {0};
    for (size_t i = 0; i < graph->count; i++)
        VEC_EACH (j, graph->neighbours[i]) {
            Point a = graph->points[i], b = graph->points[graph->neighbours[i].items[j]];
            double angle = 4 * atan2(b.y - a.y, b.x - a.x);
            sum = (Point){sum.x + cos(angle), sum.y + sin(angle)};
        }
    double turn = atan2(sum.y, sum.x) / 4, cosine = cos(turn), sine = sin(turn);
    for (size_t i = 0; i < graph->count; i++) {
        Point point = graph->points[i];
        graph->points[i] =
            (Point){point.x * cosine + point.y * sine, point.y * cosine - point.x * sine};
    }
}

static void put_source_left(Graph *graph, const PlanFigure *plan) {
    size_t source = 0;
    double mean = 0;
    for (size_t i = graph->count; i-- > 0;) {
        PlanNodeKind kind = plan->nodes.items[i].kind;
        source = kind == PLAN_SOURCE || kind == PLAN_TANK ? i : source;
        mean += graph->points[i].x / (double)graph->count;
    }
    if (graph->points[source].x > mean)
        for (size_t i = 0; i < graph->count; i++)
            graph->points[i].x = -graph->points[i].x;
}

Point *network_layout(Arena *arena, const PlanFigure *plan) {
    size_t count = plan->nodes.count, pivots = count <= ALL_PIVOTS_UP_TO ? count : MOST_PIVOTS;
    Graph graph = {arena,
                   count,
                   pivots,
                   NEW_ARRAY(arena, Indexes, count),
                   NEW_ARRAY(arena, size_t, pivots),
                   NEW_ARRAY(arena, double, count *pivots),
                   NEW_ARRAY(arena, Point, count)};
    if (count < 2)
        return graph.points;
    VEC_EACH (i, plan->links)
        join(&graph, plan->links.items[i].from, plan->links.items[i].to);
    size_t *queue = NEW_ARRAY(arena, size_t, count);
    tie_parts(&graph, queue);
    measure_from_pivots(&graph, queue);
    project(&graph);
    rescale(&graph);
    for (size_t sweep = 0; sweep < MOST_SWEEPS && sweep * count * pivots < SWEEP_BUDGET; sweep++)
        for (size_t i = 0; i < count; i++)
            relax(&graph, i);
    square_up(&graph);
    put_source_left(&graph, plan);
    return graph.points;
}
