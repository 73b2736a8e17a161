/* The curve that the local solver moves, which is also the one that it returns: a cubic from each
 * node to the next. A node has two unknowns, its offset along the normal and its heading.
 *
 * A handle at the angle a to a chord c is 2 c / (3 (1 + cos a)) long, after Levien ("Cleaner
 * parallel curves with Euler spirals", 2021). A piece is then close to a clothoid at even speed:
 * its heading is nearly quadratic in the arc length, and it cannot fold into a cusp. */
#pragma once

#include "lib/core/list.h"
#include "lib/core/vector.h"

typedef struct {
    ab_point at, direction;
    size_t leg;           /* that goes on from here; at the end, the number of legs */
    double before, after; /* the lengths of the handles */
} spline_node;

/* The first node of each leg is its stop. */
typedef struct {
    list nodes;
    bool has_free_handles; /* their lengths are unknowns too, for a curve of few pieces */
    bool has_long_pieces;  /* that may turn by more than one panel of quadrature can measure */
} spline;

static inline size_t piece_count(const spline *s) {
    return s->nodes.count - 1;
}

static inline spline_node *node_of(const spline *s, size_t index) {
    return &LIST_AT(s->nodes, spline_node, index);
}

static inline bool is_stop(const spline *s, size_t index) {
    return index == 0 || node_of(s, index)->leg != node_of(s, index - 1)->leg;
}

static inline void append_node(spline *s, ab_point at, ab_point direction, size_t leg) {
    const spline_node added = {at, direction, leg, 0, 0};
    LIST_PUSH(&s->nodes, added);
}

/* In this order for each node: offset, heading, and if the handles are free, the one after it and
 * the one before the next node. */
static inline size_t unknowns_per_node(const spline *s) {
    return s->has_free_handles ? 4 : 2;
}

/* A cubic as its start and the sides of its control polygon. */
typedef struct {
    ab_point start, sides[3];
    double chord;
} spline_piece;

spline_piece ab_piece_between(const spline_node *from, const spline_node *to);

/* With the handles of the rule, whatever the nodes hold. */
spline_piece ab_ruled_piece(spline_node from, spline_node to);

static inline spline_piece piece_of(const spline *s, size_t index) {
    return ab_piece_between(node_of(s, index), node_of(s, index + 1));
}

static inline ab_segment segment_of_piece(const spline_piece *p) {
    const ab_point first = plus(p->start, p->sides[0]);
    const ab_point second = plus(first, p->sides[1]);
    return ab_cubic_segment((ab_cubic){p->start, first, second, plus(second, p->sides[2])});
}

/* The weights of the three sides in the point, the velocity and the acceleration. */
typedef struct {
    double of[3][3];
} side_weights;

static inline side_weights weights_at(double t) {
    const double s = 1 - t;
    return (side_weights){{{1 - s * s * s, t * t * (3 - 2 * t), t * t * t},
                           {3 * s * s, 6 * s * t, 3 * t * t},
                           {-6 * s, 6 * (s - t), 6 * t}}};
}

static inline ab_point blend_of_sides(const spline_piece *p, const double weights[3]) {
    return along(along(times(p->sides[0], weights[0]), p->sides[1], weights[1]), p->sides[2],
                 weights[2]);
}

typedef struct {
    ab_point at, tangent;
    double speed, curvature;
    double stretching; /* the derivative of the speed's logarithm by arc length */
} piece_point;

static inline piece_point point_of_piece(const spline_piece *p, double t) {
    const side_weights w = weights_at(t);
    const ab_point velocity = blend_of_sides(p, w.of[1]);
    const double speed = sqrt(dot(velocity, velocity));
    const double slowness = 1 / speed;
    const ab_point tangent = times(velocity, slowness);
    const ab_point bend = times(blend_of_sides(p, w.of[2]), slowness * slowness);
    return (piece_point){plus(p->start, blend_of_sides(p, w.of[0])), tangent, speed,
                         cross(tangent, bend), dot(tangent, bend)};
}

typedef struct {
    double t, weight;
} quadrature_node;

/* The Gauss rule for the spline's pieces: `index` is below ab_quadrature_size. */
size_t ab_quadrature_size(const spline *s);
quadrature_node ab_quadrature_node(const spline *s, size_t index);

typedef struct {
    double length, energy;
} spline_measures;

spline_measures ab_measure_spline(const spline *s);

/* Sets the handles by the rule, unless they are free. */
void ab_set_handles(spline *s);

/* These replace what `to` held. */
void ab_copy_spline(const spline *from, spline *to);
void ab_move_spline(const spline *from, const double *step, double share, spline *to);
