#include "figures/plan_parts.h"

#include <math.h>

// In ems.
#define LABEL_WIDTH 14.0
#define ARROW_LENGTH 0.8
#define SHORTEST_WITH_ARROW 2.5
#define ROOM_FOR_LABEL 14.0 // square ems; with less for each part, only the main ones are labelled

static const struct {
    const char *label;
    Sign sign;
    double radius; // ems
} NODES[] = {
    [PLAN_JUNCTION] = {"Nudo", SIGN_DOT, 0.27},
    [PLAN_VERTEX] = {"", SIGN_NONE, 0.1},
    [PLAN_SOURCE] = {"Fuente", SIGN_INTAKE, 0.65},
    [PLAN_TANK] = {NULL, SIGN_TANK, 0.7},
    [PLAN_STATION] = {"Bombeo", SIGN_PUMP, 0.62},
    [PLAN_VALVE] = {"Válvula", SIGN_VALVE, 0.5},
    [PLAN_AIR_VALVE] = {"Válvula de aire", SIGN_AIR_VALVE, 0.45},
    [PLAN_WASHOUT] = {"Válvula de purga", SIGN_WASHOUT, 0.45},
    [PLAN_CHAMBER] = {"Cámara rompepresión", SIGN_CHAMBER, 0.5},
};

static Point node_point(const PlanView *view, size_t node) {
    return map_place(&view->frame, view->coordinates[node]);
}

// How many square ems there are for each of `count` labels.
static double room_each(const PlanView *view, size_t count) {
    Rect area = view->frame.area;
    double em = view->canvas->em;
    return (area.right - area.left) * (area.top - area.bottom) / (em * em) / fmax((double)count, 1);
}

static size_t count_parts(const PlanFigure *plan) {
    size_t count = 0;
    VEC_EACH (i, plan->nodes)
        count += plan->nodes.items[i].kind != PLAN_VERTEX;
    VEC_EACH (i, plan->links)
        count += plan->links.items[i].name.size || plan->links.items[i].detail.size;
    return count;
}

static bool is_dense(const PlanView *view) {
    return room_each(view, count_parts(view->plan)) < ROOM_FOR_LABEL;
}

static Points link_path(const PlanView *view, const PlanLink *link) {
    Arena *arena = view->canvas->arena;
    size_t bends = view->laid_out ? 0 : link->bends;
    Points path = {NEW_ARRAY(arena, Point, bends + 2), bends + 2, bends + 2};
    path.items[0] = node_point(view, link->from);
    for (size_t i = 0; i < bends; i++)
        path.items[i + 1] = map_place(&view->frame, (Point){link->east[i], link->north[i]});
    VEC_LAST(path) = node_point(view, link->to);
    return path;
}

typedef struct {
    Point from, to;
} Leg;

static Leg longest_leg(Points path) {
    Leg longest = {path.items[0], path.items[1]};
    for (size_t i = 2; i < path.count; i++)
        if (point_distance(path.items[i - 1], path.items[i]) >
            point_distance(longest.from, longest.to))
            longest = (Leg){path.items[i - 1], path.items[i]};
    return longest;
}

static void add_flag(const PlanView *view, Look look) {
    Str flag = view->plan->flag.size ? view->plan->flag : S("Fuera de los límites");
    legend_add(view->canvas, view->legend, flag, look);
}

static void draw_link_sign(const PlanView *view, const PlanLink *link, Leg leg, Colour colour) {
    Canvas *canvas = view->canvas;
    double length = point_distance(leg.from, leg.to), arrow = ARROW_LENGTH * canvas->em;
    if (link->kind != PLAN_PIPE) {
        PlanNodeKind like = link->kind == PLAN_PUMP_LINK ? PLAN_STATION : PLAN_VALVE;
        Look look = {stroke(0, INK), .sign = NODES[like].sign, .radius = 0.5 * canvas->em};
        sign_draw(canvas, look.sign, point_along(leg.from, leg.to, 0.5), look.radius, INK);
        legend_add(canvas, view->legend, str_from(NODES[like].label), look);
    } else if (fabs(link->flow) > 0 && length > SHORTEST_WITH_ARROW * canvas->em) {
        Point tail = link->flow > 0 ? leg.from : leg.to, head = link->flow > 0 ? leg.to : leg.from;
        canvas_arrowhead(canvas, point_along(tail, head, 0.5 + arrow / length / 2), tail, arrow,
                         colour);
        Look look = {stroke(MEDIUM_LINE, canvas->style.primary), .sign = SIGN_ARROW,
                     .radius = arrow / 2.4};
        legend_add(canvas, view->legend, S("Sentido del flujo"), look);
    }
}

static void draw_links(const PlanView *view, bool dense) {
    Canvas *canvas = view->canvas;
    const PlanFigure *plan = view->plan;
    double widest = 0;
    VEC_EACH (i, plan->links)
        widest = fmax(widest, plan->links.items[i].diameter);
    canvas_layer(canvas, "TUBERIA");
    VEC_EACH (i, plan->links) {
        const PlanLink *link = &plan->links.items[i];
        double share = link->diameter > 0 ? link->diameter / widest : 0.8;
        Paint paint = stroke(dense ? HAIRLINE + share : 0.4 + 1.2 * share, canvas->style.primary);
        if (link->flagged) {
            paint = dashed(paint.width, INK_ALERT, DASH_DASHED);
            legend_add(canvas, view->legend, S("Tramo fuera de los límites"), (Look){paint});
        } else {
            legend_add(canvas, view->legend, S("Tubería"), (Look){paint});
        }
        Points path = link_path(view, link);
        canvas_polyline(canvas, path.items, path.count, paint);
    }
    canvas_layer(canvas, "FLUJO");
    VEC_EACH (i, plan->links) {
        const PlanLink *link = &plan->links.items[i];
        draw_link_sign(view, link, longest_leg(link_path(view, link)),
                       link->flagged ? INK_ALERT : canvas->style.primary);
    }
}

// The order in which nodes are labelled; they are drawn in the reverse one.
typedef enum { NODE_STRUCTURE, NODE_FLAGGED, NODE_PLAIN, NODE_RANKS } NodeRank;

static NodeRank node_rank(const PlanNode *node) {
    if (node->kind == PLAN_SOURCE || node->kind == PLAN_TANK || node->kind == PLAN_STATION)
        return NODE_STRUCTURE;
    return node->flagged ? NODE_FLAGGED : NODE_PLAIN;
}

static void draw_node(const PlanView *view, size_t index, bool dense) {
    Canvas *canvas = view->canvas;
    const PlanNode *node = &view->plan->nodes.items[index];
    Look look = {stroke(0, node->flagged ? INK_ALERT : INK), .sign = NODES[node->kind].sign,
                 .radius = NODES[node->kind].radius * canvas->em};
    if (node_rank(node) == NODE_FLAGGED) {
        look.sign = SIGN_TARGET;
        look.radius = (dense ? 0.3 : 0.5) * canvas->em;
        add_flag(view, look);
    } else if (dense && node->kind == PLAN_JUNCTION) {
        return;
    } else {
        const char *label = node->kind == PLAN_TANK ? canvas->tank_label : NODES[node->kind].label;
        legend_add(canvas, view->legend, str_from(label), look);
    }
    canvas_layer(canvas, node_rank(node) == NODE_STRUCTURE ? "ESTRUCTURAS" : "NUDOS");
    sign_draw(canvas, look.sign, node_point(view, index), look.radius, look.paint.colour);
}

void plan_draw_parts(const PlanView *view) {
    bool dense = is_dense(view);
    draw_links(view, dense);
    for (int rank = NODE_RANKS - 1; rank >= 0; rank--)
        VEC_EACH (i, view->plan->nodes)
            if (node_rank(&view->plan->nodes.items[i]) == (NodeRank)rank)
                draw_node(view, i, dense);
}

static bool label_node(const PlanView *view, size_t index, bool insistent) {
    Canvas *canvas = view->canvas;
    const PlanNode *node = &view->plan->nodes.items[index];
    double em = canvas->em;
    Lettering lettering = lettering_of(canvas, SMALL_TEXT, ANCHOR_MIDDLE);
    lettering.colour = node->flagged ? INK_ALERT : INK;
    TextBlock text = titled_block(canvas, node->name, node->detail, lettering, LABEL_WIDTH * em, 2);
    double radius = node->flagged ? 0.55 : NODES[node->kind].radius;
    Placing placing = {(radius + 0.35) * em, (insistent ? 6 : 3) * em, 45, insistent};
    return !text.lines.count || label_near(canvas, &text, node_point(view, index), placing);
}

static bool label_beside(Canvas *canvas, TextBlock text, Leg leg) {
    static const double ALONG[] = {0.5, 0.38, 0.62};
    double angle = atan2(leg.to.y - leg.from.y, leg.to.x - leg.from.x) * 180 / PI;
    angle += angle > 91 ? -180 : angle <= -89 ? 180 : 0;
    text.lettering.rotation = angle;
    Point centres[2 * COUNT_OF(ALONG)];
    for (size_t i = 0; i < COUNT_OF(centres); i++)
        centres[i] = point_towards(point_along(leg.from, leg.to, ALONG[i / 2]),
                                   angle + (i % 2 ? -90 : 90), 0.52 * canvas->em + text.height / 2);
    return text.width < point_distance(leg.from, leg.to) &&
           label_among(canvas, &text, centres, COUNT_OF(centres), false);
}

// Along the link on one line, or on two, and failing that at the end of a leader.
static bool label_link(const PlanView *view, const PlanLink *link) {
    Canvas *canvas = view->canvas;
    double em = canvas->em;
    if (!link->name.size && !link->detail.size)
        return true;
    Lettering lettering = lettering_of(canvas, 0.82, ANCHOR_MIDDLE);
    lettering.colour = link->flagged ? INK_ALERT : canvas->style.primary;
    lettering.italic = true;
    Str lines = label_lines(canvas, link->name, link->detail), line = lines;
    if (link->name.size && link->detail.size)
        line = str_format(canvas->arena, "%.*s: %.*s", SV(link->name), SV(link->detail));
    Leg leg = longest_leg(link_path(view, link));
    TextBlock stacked = text_block(canvas, lines, lettering, LABEL_WIDTH * em, 3);
    return label_beside(canvas, text_block(canvas, line, lettering, 2 * LABEL_WIDTH * em, 2),
                        leg) ||
           label_beside(canvas, stacked, leg) ||
           label_near(canvas, &stacked, point_along(leg.from, leg.to, 0.5),
                      (Placing){0.7 * em, 3 * em, 90});
}

bool plan_label_parts(const PlanView *view) {
    const PlanFigure *plan = view->plan;
    bool dense = is_dense(view), all = !dense;
    size_t counts[NODE_RANKS] = {0};
    VEC_EACH (i, plan->nodes)
        counts[node_rank(&plan->nodes.items[i])]++;
    canvas_layer(view->canvas, "TEXTOS_NUDOS");
    for (int rank = 0; rank < (dense ? NODE_PLAIN : NODE_RANKS); rank++) {
        double room = room_each(view, counts[rank]);
        if (rank != NODE_PLAIN && room < 3 * ROOM_FOR_LABEL) {
            all = false;
            continue;
        }
        bool insistent = rank != NODE_PLAIN && room > 10 * ROOM_FOR_LABEL;
        VEC_EACH (i, plan->nodes)
            if (node_rank(&plan->nodes.items[i]) == (NodeRank)rank)
                all = label_node(view, i, insistent) && all;
    }
    canvas_layer(view->canvas, "TEXTOS_TRAMOS");
    for (size_t i = 0; !dense && i < plan->links.count; i++)
        all = label_link(view, &plan->links.items[i]) && all;
    return all;
}
