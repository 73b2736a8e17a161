#include "lib/route/distances.h"

#include "lib/route/heap.h"

#include <stdlib.h>

/* A grid with these moves overstates a distance by up to 2.7%. */
static const int moves[16][2] = {{1, 0},  {2, 1},  {1, 1},  {1, 2},   {0, 1},   {-1, 2},
                                 {-1, 1}, {-2, 1}, {-1, 0}, {-2, -1}, {-1, -1}, {-1, -2},
                                 {0, -1}, {1, -2}, {1, -1}, {2, -1}};
#define OVERSTATEMENT 1.027

/* Cells round the edge, so that no move leaves the grid. */
#define BORDER 5

static ab_point point_of_cell(const distance_field *f, size_t cell) {
    const size_t row = cell / f->side;
    return along(f->corner, xy((double)(cell % f->side), (double)row), f->spacing);
}

static double plain_distance(ab_point a, ab_point b) {
    return sqrt(dot(minus(a, b), minus(a, b)));
}

static void relax(const distance_field *f, const route_scene *scene, queued from, list *queue) {
    const ab_point here = point_of_cell(f, from.index);
    for (size_t k = 0; k < COUNT(moves); k++) {
        const size_t cell = from.index + (size_t)moves[k][0] + f->side * (size_t)moves[k][1];
        const ab_point there = along(here, xy(moves[k][0], moves[k][1]), f->spacing);
        const float reached = (float)(from.priority + plain_distance(here, there));
        if (reached < f->distances[cell] && ab_edge_is_passable(scene, here, there, f->spacing)) {
            f->distances[cell] = reached;
            enqueue(queue, (queued){reached, cell});
        }
    }
}

bool ab_field_build(distance_field *f, const route_scene *scene, ab_point start, ab_point target,
                    double longest, double spacing) {
    const double half = OVERSTATEMENT * longest / 2 + BORDER * spacing;
    const ab_point offset = times(plus(half_way(start, target), xy(half, half)), 1 / spacing);
    const ab_point cell = {round(offset.x), round(offset.y)};
    *f = (distance_field){target, along(target, cell, -spacing), spacing,
                          (size_t)(2 * half / spacing) + 2, NULL};
    f->distances = malloc(f->side * f->side * sizeof *f->distances);
    if (!f->distances)
        return false;
    for (size_t i = 0; i < f->side * f->side; i++)
        f->distances[i] = INFINITY;
    list queue = {0};
    const size_t first = (size_t)cell.x + f->side * (size_t)cell.y;
    f->distances[first] = 0;
    enqueue(&queue, (queued){0, first});
    while (queue.count > 0 && !ab_search_must_stop(scene->clock)) {
        const queued next = dequeue(&queue);
        if (next.priority == f->distances[next.index] &&
            next.priority / OVERSTATEMENT + plain_distance(point_of_cell(f, next.index), start) <
                longest + spacing)
            relax(f, scene, next, &queue);
    }
    const bool is_whole = !queue.has_failed;
    ab_list_free(&queue);
    return is_whole;
}

void ab_field_free(distance_field *field) {
    free(field->distances);
}

double ab_field_distance(const distance_field *f, ab_point at) {
    if (!f->distances)
        return 0;
    const ab_point place = times(minus(at, f->corner), 1 / f->spacing);
    if (!(smaller(place.x, place.y) >= 0 && extent(place) < (double)f->side - 1))
        return INFINITY;
    const size_t column = (size_t)place.x;
    const size_t row = (size_t)place.y;
    double least = INFINITY;
    for (size_t k = 0; k < 4; k++) {
        const size_t x = column + k % 2;
        const size_t y = row + k / 2;
        least = smaller(least, f->distances[x + f->side * y] +
                                   f->spacing * plain_distance(place, xy((double)x, (double)y)));
    }
    return least / OVERSTATEMENT - f->spacing / 2;
}
