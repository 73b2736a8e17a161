#include "lib/route/expansion.h"

/* Where a curve follows an obstacle, the nearest point slides without resistance. Its second
 * derivative is then held to this share of that at a clean contact. */
#define LEAST_RESISTANCE 0.1

static inline differential sum_of(double a, differential u, double b, differential v) {
#pragma GCC unroll 6
    for (size_t k = 0; k < PIECE_UNKNOWNS; k++)
        u.by[k] = a * u.by[k] + b * v.by[k];
    return u;
}

static inline differential scaled(double a, differential u) {
#pragma GCC unroll 6
    for (size_t k = 0; k < PIECE_UNKNOWNS; k++)
        u.by[k] *= a;
    return u;
}

static differential unknown(size_t which) {
    differential d = {{0}};
    d.by[which] = 1;
    return d;
}

static inline differential component(const vector_differential *v, ab_point direction) {
    return sum_of(direction.x, v->x, direction.y, v->y);
}

static inline vector_differential moving_along(ab_point direction, differential amount) {
    return (vector_differential){scaled(direction.x, amount), scaled(direction.y, amount)};
}

static inline vector_differential vector_sum(double a, vector_differential u, double b,
                                             vector_differential v) {
    return (vector_differential){sum_of(a, u.x, b, v.x), sum_of(a, u.y, b, v.y)};
}

static inline void add_product(piece_expansion *e, double weight, differential u, differential v) {
    for (size_t k = 0; k < PIECE_UNKNOWNS; k++)
        e->hessian[k] = sum_of(1, e->hessian[k], weight * u.by[k], v);
}

static inline void add_force(piece_expansion *e, const double weights[3], ab_point force) {
    for (size_t k = 0; k < 3; k++)
        e->forces[k] = along(e->forces[k], force, weights[k]);
}

static inline vector_differential blend(const piece_expansion *e, const double weights[3]) {
    return vector_sum(1, vector_sum(weights[0], e->sides[0], weights[1], e->sides[1]), weights[2],
                      e->sides[2]);
}

/* A handle, and what the rule for its length needs. */
typedef struct {
    ab_point direction;
    double length;
    double half_tangent;      /* tan(a / 2), for its angle a to the chord */
    differential turn, angle; /* of its direction, and of a */
} handle_view;

static handle_view view_of_handle(const piece_expansion *e, size_t end) {
    const ab_point chord = minus(e->ends[1].at, e->ends[0].at);
    const ab_point direction = e->ends[end].direction;
    const differential turn = unknown(end ? LAST_HEADING : FIRST_HEADING);
    return (handle_view){direction, end ? e->ends[1].before : e->ends[0].after,
                         cross(chord, direction) / (e->piece.chord + dot(chord, direction)), turn,
                         sum_of(1, turn, -1, e->chord_angle)};
}

void ab_open_expansion(piece_expansion *e, const spline *curve, size_t index) {
    const spline_node *ends = node_of(curve, index);
    *e = (piece_expansion){.curve = curve, .ends = ends, .piece = piece_of(curve, index)};
    const double length = e->piece.chord;
    const ab_point way = times(minus(ends[1].at, ends[0].at), 1 / length);
    e->start = moving_along(left_of(ends[0].direction), unknown(FIRST_OFFSET));
    const vector_differential chord =
        vector_sum(1, moving_along(left_of(ends[1].direction), unknown(LAST_OFFSET)), -1, e->start);
    e->chord_length = component(&chord, times(way, 1 / length));
    e->chord_angle = component(&chord, times(left_of(way), 1 / length));
    for (size_t end = 0; end < 2; end++) {
        const handle_view h = view_of_handle(e, end);
        e->handles[end] = curve->has_free_handles
                              ? unknown(FIRST_HANDLE + end)
                              : sum_of(1, e->chord_length, h.half_tangent, h.angle);
        e->sides[2 * end] = vector_sum(h.length, moving_along(h.direction, e->handles[end]),
                                       h.length, moving_along(left_of(h.direction), h.turn));
    }
    e->sides[1] = vector_sum(1, chord, -1, vector_sum(1, e->sides[0], 1, e->sides[2]));
}

void ab_close_expansion(piece_expansion *e) {
    for (size_t end = 0; end < 2; end++) {
        const handle_view h = view_of_handle(e, end);
        const ab_point force = times(minus(e->forces[2 * end], e->forces[1]), h.length);
        const double pull = dot(force, h.direction);
        add_product(e, 1, h.turn,
                    sum_of(2 * cross(h.direction, force), e->handles[end], -pull, h.turn));
        if (e->curve->has_free_handles) {
            add_product(e, pull, e->handles[end], e->handles[end]);
            continue;
        }
        add_product(e, pull, e->chord_angle, e->chord_angle);
        add_product(e, 2 * pull * h.half_tangent, e->chord_length, h.turn);
        add_product(e, pull * (1 + 3 * h.half_tangent * h.half_tangent) / 2, h.angle, h.angle);
    }
}

/* The velocity v changes by v (stretch + i turn), as complex numbers, and the acceleration by
 * v |v| (forward + i sideways). */
typedef struct {
    side_weights weights;
    piece_point p;
    differential stretch, turn, forward, sideways, curvature;
} point_variation;

static point_variation variation_at(const piece_expansion *e, double t) {
    point_variation v = {.weights = weights_at(t), .p = point_of_piece(&e->piece, t)};
    const vector_differential velocity = blend(e, v.weights.of[1]);
    const vector_differential acceleration = blend(e, v.weights.of[2]);
    const ab_point once = times(v.p.tangent, 1 / v.p.speed);
    const ab_point twice = times(once, 1 / v.p.speed);
    v.stretch = component(&velocity, once);
    v.turn = component(&velocity, left_of(once));
    v.forward = component(&acceleration, twice);
    v.sideways = component(&acceleration, left_of(twice));
    v.curvature =
        sum_of(1, v.sideways, -1, sum_of(2 * v.p.curvature, v.stretch, v.p.stretching, v.turn));
    return v;
}

/* Adds the second derivatives of of_curvature * curvature + of_speed * speed / |v|. */
static void add_point_terms(piece_expansion *e, const point_variation *v, double of_curvature,
                            double of_speed) {
    const double k = of_curvature * v->p.curvature;
    const double m = of_curvature * v->p.stretching;
    const ab_point once = times(v->p.tangent, 1 / v->p.speed);
    add_product(e, 1, v->stretch,
                sum_of(6, sum_of(k, v->stretch, m, v->turn), -4 * of_curvature, v->sideways));
    add_product(e, 1, v->turn, sum_of(of_speed - 3 * k, v->turn, -2 * of_curvature, v->forward));
    add_force(e, v->weights.of[1], turned(once, xy(of_speed - 2 * k, -m)));
    add_force(e, v->weights.of[2], times(left_of(once), of_curvature / v->p.speed));
}

void ab_expand_measures(piece_expansion *e, double tension, differential *energy,
                        differential *length) {
    *energy = *length = (differential){{0}};
    for (size_t i = 0; i < ab_quadrature_size(e->curve); i++) {
        const quadrature_node node = ab_quadrature_node(e->curve, i);
        const point_variation v = variation_at(e, node.t);
        const double ds = node.weight * v.p.speed;
        const double k = v.p.curvature;
        *energy = sum_of(1, *energy, ds * k, sum_of(1, v.curvature, k / 2, v.stretch));
        *length = sum_of(1, *length, ds, v.stretch);
        add_product(e, ds, v.curvature, sum_of(1, v.curvature, 2 * k, v.stretch));
        add_point_terms(e, &v, ds * k, ds * (k * k / 2 + tension));
    }
}

differential ab_expand_curvature(piece_expansion *e, double t, double weight) {
    const point_variation v = variation_at(e, t);
    add_point_terms(e, &v, weight, 0);
    return v.curvature;
}

/* The gap is normal . point to first order. The rest depends on the kind. */
static void add_gap_terms(piece_expansion *e, const constraint *c, const vector_differential *point,
                          double weight) {
    const point_variation v = variation_at(e, c->t);
    const ab_point offset = minus(v.p.at, c->anchor);
    const ab_point normal = gap_normal(c, &v.p);
    const differential slip = component(point, left_of(normal));
    add_force(e, v.weights.of[0], times(normal, weight));
    if (c->kind == CLEAR_OF_CIRCLE) {
        add_product(e, weight / dot(normal, offset), slip, slip);
    } else if (c->kind == CLEAR_OF_LINE && c->slides) {
        const double bend =
            larger(fabs(v.p.curvature), LEAST_RESISTANCE * LEAST_RESISTANCE / e->piece.chord);
        add_product(e, -weight / bend, v.turn, v.turn);
    } else if (c->kind == PASSES_CIRCLE) {
        const double height = cross(offset, v.p.tangent);
        const differential forward = component(point, v.p.tangent);
        const differential shift = sum_of(height, v.turn, -1, forward);
        const double resistance =
            copysign(larger(fabs(1 - v.p.curvature * height), LEAST_RESISTANCE), c->radius);
        add_product(e, weight * c->sign, v.turn, sum_of(2, forward, -height, v.turn));
        add_product(e, -weight * c->sign * v.p.curvature / resistance, shift, shift);
    }
}

static differential expand_sharpness(piece_expansion *e, const constraint *c, double weight) {
    const side_weights ends[] = {weights_at(c->t), weights_at(c->t + c->span)};
    double weights[3];
    for (size_t k = 0; k < 3; k++)
        weights[k] = ends[1].of[0][k] - ends[0].of[0][k];
    const ab_point chord = blend_of_sides(&e->piece, weights);
    const vector_differential change = blend(e, weights);
    const differential slip = component(&change, left_of(unit(chord)));
    add_force(e, weights, times(unit(chord), weight * c->radius));
    add_product(e, weight * c->radius / norm(chord), slip, slip);
    const differential first = ab_expand_curvature(e, c->t, c->sign * weight);
    const differential last = ab_expand_curvature(e, c->t + c->span, -c->sign * weight);
    return sum_of(c->radius, component(&change, unit(chord)), c->sign, sum_of(1, first, -1, last));
}

differential ab_expand_constraint(piece_expansion *e, const constraint *c, double weight) {
    if (is_about_sharpness(c))
        return c->kind == AT_CURVATURE ? ab_expand_curvature(e, c->t, weight)
                                       : expand_sharpness(e, c, weight);
    if (c->kind == WITHIN_CURVATURE)
        return scaled(-c->sign, ab_expand_curvature(e, c->t, -c->sign * weight));
    const piece_point p = point_of_piece(&e->piece, c->t);
    const side_weights weights = weights_at(c->t);
    const vector_differential point = vector_sum(1, e->start, 1, blend(e, weights.of[0]));
    if (weight != 0)
        add_gap_terms(e, c, &point, weight);
    return component(&point, gap_normal(c, &p));
}
