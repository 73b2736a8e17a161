/* The graph of common tangents, found a circle at a time as a search reaches it. */
#pragma once

#include "lib/route/pivots.h"
#include "lib/route/scene.h"

/* A rim is a circle with a way round it: 2 i is circle i anticlockwise, and 2 i + 1 clockwise. */
typedef struct {
    size_t rim; /* that it reaches */
    ab_point direction;
    double length;
    /* For the search. */
    unsigned search, visits;
    double least_cost;
} tangent_edge;

typedef struct {
    turning_circle circle;
    const capsule *owners[2]; /* that end here; the second may be the first again */
    bool is_partial;          /* the outside of an arc */
    bool is_explored;
    list edges[2];
    list blocked; /* the outward direction of a point in each part of the rim that is covered */
} graph_circle;

typedef struct {
    const route_scene *scene;
    list circles;
    unsigned searches;
    bool has_failed; /* memory ran out */
} tangent_graph;

tangent_graph ab_graph_new(const route_scene *scene);
void ab_graph_free(tangent_graph *graph);

static inline turning_circle circle_of_rim(const tangent_graph *graph, size_t rim) {
    const turning_circle c = LIST_AT(graph->circles, graph_circle, rim / 2).circle;
    return (turning_circle){c.centre, rim % 2 ? -c.radius : c.radius};
}

/* Appends the clear tangents from any circle to the graph's. `own` may be NULL, or that circle. */
void ab_find_edges(tangent_graph *graph, turning_circle from, const graph_circle *own, list *edges);

list *ab_edges_of_rim(tangent_graph *graph, size_t rim);

/* Finds the parts of a circle that are covered. It need not be one of the graph's. */
void ab_survey_rim(tangent_graph *graph, graph_circle *c);
void ab_circle_free(graph_circle *c);

/* How far a path that arrives in this direction can go round a circle that has been surveyed. */
double ab_free_sweep(const graph_circle *c, turning_circle rim, ab_point arriving);
