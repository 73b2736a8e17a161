/* A level set is symmetric about the chord and about its bisector, so one quarter is traced. Each
 * round bisects the edges that are not yet flat, and solves all the new rays as one batch. */
#include "kernels/real_scalar.h"

#include "kernels/level_ray.h"
#include "lib/backend/engine.h"
#include "lib/core/point_list.h"
#include "lib/core/vector.h"

#include <arcbend/level.h>

#include <stdlib.h>

enum {
    MAX_ROUNDS = 64
};

/* Nearer the chord's own length of 2, the last digit of a level moves its set a long way. */
#define LEAST_LENGTH_IN_FLOATS 2.1

typedef struct {
    ab_point at;
    double sag;   /* of the edge that the one to the next node is half of */
    bool is_flat; /* the edge to the next node */
} node;

/* In half chords, from the chord's line (first node) to its bisector (last node). */
typedef struct {
    ab_engine *engine;
    ab_objective objective;
    double level, tolerance;
    double squash; /* the set's height, if that is under 1 */
    node *nodes;
    size_t count;
} quarter;

static level_ray ray_through(const quarter *q, ab_point guess) {
    const ab_point direction = unit(guess);
    return (level_ray){direction.x, direction.y, dot(guess, direction), q->level,
                       q->objective == AB_ENERGY};
}

/* Halves the angle, as seen with a thin set stretched to be round. Aiming at the edge's midpoint
 * would not do: an edge of a tall lobe can point almost at the origin. */
static level_ray ray_between(const quarter *q, ab_point a, ab_point b) {
    const ab_point first = {a.x, a.y / q->squash};
    const ab_point last = {b.x, b.y / q->squash};
    const double sizes[] = {sqrt(dot(first, first)), sqrt(dot(last, last))};
    return ray_through(q, between(a, b, sizes[0] / (sizes[0] + sizes[1])));
}

static bool is_vertex(level_vertex vertex) {
    return isfinite(vertex.x) && vertex.y > 0;
}

static ab_status solve_rays(ab_engine *engine, const level_ray *rays, size_t count,
                            level_vertex *vertices) {
    const bool has_device = ab_engine_has_device(engine);
    const device_job job = {PROGRAM_LEVEL, count, rays, sizeof *rays, {vertices}, sizeof *vertices};
    ab_status status = has_device ? ab_device_run(engine->device, job) : AB_OK;
    for (size_t i = 0; i < count && status == AB_OK; i++) {
        const bool fits_float = fabs(log2(rays[i].level)) < 16 && rays[i].sine > 0x1p-24 &&
                                (rays[i].of_energy != 0 || rays[i].level > LEAST_LENGTH_IN_FLOATS);
        if (has_device && is_vertex(vertices[i]) &&
            (fits_float || !ab_device_is_single(engine->device)))
            continue;
        vertices[i] = ray_vertex(rays[i]);
        status = is_vertex(vertices[i]) ? AB_OK : AB_NOT_CONVERGED;
        if (has_device)
            engine->handed_back++;
    }
    return status;
}

/* 1 for a vertex halfway along its edge. One near an end shows less of the edge's sag. */
static double balance(ab_point first, ab_point middle, ab_point last) {
    const double share =
        distance(first, middle) / (distance(first, middle) + distance(middle, last));
    return 4 * share * (1 - share);
}

/* Halving an edge quarters its sag. An edge round an inflection has its middle on it, so the edge
 * that it came from must have been nearly flat too. */
static size_t merge_round(const quarter *q, const level_vertex *vertices, node *merged) {
    size_t count = 0;
    for (size_t i = 0; i < q->count; i++) {
        const node first = q->nodes[i];
        if (first.is_flat) {
            merged[count++] = first;
            continue;
        }
        const ab_point middle = {vertices->x, vertices->y};
        const double sag = distance_to_segment(middle, first.at, q->nodes[i + 1].at);
        const bool is_flat =
            !(sag > 1.5 * q->tolerance * balance(first.at, middle, q->nodes[i + 1].at) ||
              first.sag > 6 * q->tolerance);
        merged[count++] = (node){first.at, sag, is_flat};
        merged[count++] = (node){middle, sag, is_flat};
        vertices++;
    }
    return count;
}

static ab_status refine(quarter *q, bool *is_done) {
    level_ray *rays = malloc(q->count * sizeof *rays);
    level_vertex *vertices = calloc(q->count, sizeof *vertices);
    node *merged = malloc(2 * q->count * sizeof *merged);
    ab_status status = rays && vertices && merged ? AB_OK : AB_NO_MEMORY;
    size_t count = 0;
    for (size_t i = 0; status == AB_OK && i + 1 < q->count; i++)
        if (!q->nodes[i].is_flat)
            rays[count++] = ray_between(q, q->nodes[i].at, q->nodes[i + 1].at);
    *is_done = count == 0;
    if (count > 0)
        status = solve_rays(q->engine, rays, count, vertices);
    if (status == AB_OK && count > 0) {
        node *replaced = q->nodes;
        q->count = merge_round(q, vertices, merged);
        q->nodes = merged;
        merged = replaced;
    }
    free(rays);
    free(vertices);
    free(merged);
    return status;
}

/* An oval of length L meets the chord's line where x + 1/x = L. */
static ab_status trace_quarter(quarter *q) {
    const double half = q->level / 2;
    const bool of_energy = q->objective == AB_ENERGY;
    const double tip = of_energy ? 1 : half + sqrt(half - 1) * sqrt(half + 1);
    const double guess = of_energy ? sqrt(q->level) + q->level : tip - 1;
    const level_vertex top = ray_vertex(ray_through(q, xy(0, guess)));
    if (!is_vertex(top))
        return AB_NOT_CONVERGED;
    q->squash = smaller(top.y, 1);
    q->tolerance = larger(q->tolerance, 1e-9 * larger(tip, top.y));
    q->nodes = malloc(2 * sizeof *q->nodes);
    if (!q->nodes)
        return AB_NO_MEMORY;
    q->nodes[0] = (node){{tip, 0}, INFINITY, false};
    q->nodes[1] = (node){{top.x, top.y}, 0, true};
    q->count = 2;
    ab_status status = AB_OK;
    bool is_done = false;
    for (int round = 0; round < MAX_ROUNDS && status == AB_OK && !is_done; round++)
        status = refine(q, &is_done);
    return status == AB_OK && !is_done ? AB_NOT_CONVERGED : status;
}

static ab_point place(ab_point from, ab_point to, ab_point at) {
    if (at.y == 0 && fabs(at.x) == 1)
        return at.x < 0 ? from : to;
    return plus(between(from, to, 0.5), turned(at, half_way(from, to)));
}

static ab_status unfold(const quarter *q, ab_point from, ab_point to, ab_polyline *line) {
    static const ab_point mirrors[] = {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
    point_list list = {0};
    for (size_t side = 0; side < 4; side++) {
        for (size_t i = side == 0 ? 0 : 1; i < q->count; i++) {
            const ab_point at = q->nodes[side % 2 ? q->count - 1 - i : i].at;
            const ab_point mirrored = {at.x * mirrors[side].x, at.y * mirrors[side].y};
            ab_list_append(&list, place(from, to, mirrored));
        }
    }
    return ab_list_finish(&list, line);
}

ab_status ab_level_trace(ab_engine *engine, ab_objective objective, ab_point from, ab_point to,
                         double level, double tolerance, ab_polyline *line) {
    if (!line)
        return AB_INVALID;
    *line = (ab_polyline){0};
    if (!is_finite_point(from) || !is_finite_point(to) || same_point(from, to) || isnan(level) ||
        !(tolerance > 0))
        return AB_INVALID;
    const double half_chord = norm(half_way(from, to));
    const double least = objective == AB_ENERGY ? 0 : 2;
    quarter q = {engine,
                 objective,
                 objective == AB_ENERGY ? level * half_chord : level / half_chord,
                 tolerance / half_chord,
                 1,
                 NULL,
                 0};
    if (q.level < least || isinf(level))
        return AB_OK;
    if (q.level == least) {
        node chord[] = {{.at = {1, 0}}, {.at = {0, 0}}};
        return unfold(&(quarter){.nodes = chord, .count = 2}, from, to, line);
    }
    if (q.level > 1e60 || q.level < 1e-60)
        return AB_NOT_CONVERGED;
    ab_status status = trace_quarter(&q);
    if (status == AB_OK)
        status = unfold(&q, from, to, line);
    free(q.nodes);
    return status;
}
