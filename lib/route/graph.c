#include "lib/route/graph.h"

#include <stdlib.h>

enum {
    SECTORS = 64
};

static int by_place(const void *first, const void *second) {
    const turning_circle a = ((const graph_circle *)first)->circle;
    const turning_circle b = ((const graph_circle *)second)->circle;
    const double gap = a.centre.x != b.centre.x   ? a.centre.x - b.centre.x
                       : a.centre.y != b.centre.y ? a.centre.y - b.centre.y
                                                  : b.radius - a.radius;
    return (gap > 0) - (gap < 0);
}

/* A whole circle hides the smaller ones about its centre. */
static bool hides(const graph_circle *outer, const graph_circle *inner) {
    return same_point(outer->circle.centre, inner->circle.centre) &&
           (!outer->is_partial || outer->circle.radius == inner->circle.radius);
}

tangent_graph ab_graph_new(const route_scene *scene) {
    tangent_graph graph = {.scene = scene};
    for (size_t i = 0; i < scene->tree.count; i++) {
        const capsule *c = &scene->tree.capsules[i];
        for (int end = 0; end <= is_wall(c); end++) {
            const graph_circle added = {.circle = {end ? c->b : c->a, c->radius}, .owners = {c, c}};
            LIST_PUSH(&graph.circles, added);
        }
        const graph_circle outside = {
            {c->arc.centre, c->arc.radius + c->radius}, {c, c}, .is_partial = true};
        if (is_arc(c))
            LIST_PUSH(&graph.circles, outside);
    }
    graph_circle *all = graph.circles.items;
    size_t kept = 0;
    if (all)
        qsort(all, graph.circles.count, sizeof *all, by_place);
    for (size_t i = 0; all && i < graph.circles.count; i++) {
        if (kept > 0 && hides(&all[kept - 1], &all[i]))
            all[kept - 1].owners[1] = all[i].owners[0];
        else
            all[kept++] = all[i];
    }
    graph.circles.count = kept;
    graph.has_failed = graph.circles.has_failed;
    return graph;
}

void ab_circle_free(graph_circle *c) {
    ab_list_free(&c->edges[0]);
    ab_list_free(&c->edges[1]);
    ab_list_free(&c->blocked);
}

void ab_graph_free(tangent_graph *graph) {
    for (size_t i = 0; i < graph->circles.count; i++)
        ab_circle_free(&LIST_AT(graph->circles, graph_circle, i));
    ab_list_free(&graph->circles);
}

/* This turns away most tangents to the corners of a stroke, before any search of the tree. */
static bool is_under_owner(const graph_circle *c, ab_point point, double grain) {
    return c && is_wall(c->owners[0]) &&
           (gap_from(c->owners[0], point) < -grain || gap_from(c->owners[1], point) < -grain);
}

/* Any map would do that keeps close directions together. */
static size_t sector_of(ab_point direction) {
    const double across = direction.x / (fabs(direction.x) + fabs(direction.y));
    return (size_t)((direction.y < 0 ? 3 + across : 1 - across) * (SECTORS / 4.001));
}

/* What hid the last circle in a direction is likely to hide the next. */
enum {
    RIMS_BETWEEN_CLOCKS = 256
};

void ab_find_edges(tangent_graph *graph, turning_circle from, const graph_circle *own,
                   list *edges) {
    const double grain = graph->scene->grain;
    const capsule *suspects[SECTORS] = {NULL};
    for (size_t rim = 0; rim < 2 * graph->circles.count; rim++) {
        if (rim % RIMS_BETWEEN_CLOCKS == 0 && ab_must_stop(graph->scene->clock))
            return;
        const turning_circle to = circle_of_rim(graph, rim);
        tangent_edge edge = {.rim = rim};
        edge.length = common_tangent(from, to, grain, &edge.direction);
        const ab_point start = point_heading(from, edge.direction);
        const ab_point end = point_heading(to, edge.direction);
        if (edge.length >= 0 && !is_under_owner(own, start, grain) &&
            !is_under_owner(&LIST_AT(graph->circles, graph_circle, rim / 2), end, grain) &&
            ab_edge_is_clear(graph->scene, start, end, 0, &suspects[sector_of(edge.direction)]))
            LIST_PUSH(edges, edge);
    }
    graph->has_failed = graph->has_failed || edges->has_failed;
}

typedef struct {
    graph_circle *circle;
    double grain;
} rim_survey;

/* A part of the rim that a capsule covers holds a point that is locally deepest. That faces an end
 * of the core or its side, or lies on it. */
static bool note_cover(const capsule *c, void *context) {
    const rim_survey *survey = context;
    const turning_circle own = survey->circle->circle;
    const ab_point to_centre = minus(c->arc.centre, own.centre);
    const ab_point way = is_arc(c) ? times(left_of(unit(to_centre)), -1) : unit(minus(c->b, c->a));
    const double sine = is_arc(c) ? (dot(to_centre, to_centre) +
                                     (own.radius - c->arc.radius) * (own.radius + c->arc.radius)) /
                                        (2 * norm(to_centre) * own.radius)
                                  : cross(way, minus(c->a, own.centre)) / own.radius;
    const double cosine = sqrt(1 - sine * sine);
    const ab_point outwards[] = {unit(minus(c->a, own.centre)),
                                 unit(minus(c->b, own.centre)),
                                 left_of(way),
                                 times(left_of(way), -1),
                                 turned(way, xy(cosine, sine)),
                                 turned(way, xy(-cosine, sine)),
                                 way,
                                 times(way, -1)};
    for (size_t i = 0; i < (is_wall(c) ? COUNT(outwards) : 1); i++)
        if (gap_from(c, along(own.centre, outwards[i], own.radius)) < -survey->grain)
            LIST_PUSH(&survey->circle->blocked, outwards[i]);
    return true;
}

void ab_survey_rim(tangent_graph *graph, graph_circle *c) {
    const route_scene *scene = graph->scene;
    const turning_circle own = c->circle;
    ab_tree_search(&scene->tree, own.centre, own.centre, own.radius, note_cover,
                   &(rim_survey){c, scene->grain});
    for (size_t i = 0; i < scene->fences.count; i++) {
        const fence *f = &LIST_AT(scene->fences, fence, i);
        const ab_point outward = times(f->normal, -1);
        if (gap_from_fence(f, own.centre) - own.radius < -scene->grain)
            LIST_PUSH(&c->blocked, outward);
    }
    graph->has_failed = graph->has_failed || c->blocked.has_failed;
}

static void explore(tangent_graph *graph, graph_circle *c) {
    ab_survey_rim(graph, c);
    ab_find_edges(graph, c->circle, c, &c->edges[0]);
    ab_find_edges(graph, (turning_circle){c->circle.centre, -c->circle.radius}, c, &c->edges[1]);
    c->is_explored = true;
}

list *ab_edges_of_rim(tangent_graph *graph, size_t rim) {
    graph_circle *c = &LIST_AT(graph->circles, graph_circle, rim / 2);
    if (!c->is_explored)
        explore(graph, c);
    return &c->edges[rim % 2];
}

double ab_free_sweep(const graph_circle *c, turning_circle rim, ab_point arriving) {
    const ab_point outward = times(left_of(arriving), rim.radius < 0 ? 1 : -1);
    double sweep = 2 * M_PI;
    for (size_t i = 0; i < c->blocked.count; i++)
        sweep = smaller(sweep_between(rim, outward, LIST_AT(c->blocked, ab_point, i)), sweep);
    return sweep;
}
