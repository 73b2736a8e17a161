#include "lib/route/barriers.h"

#include "lib/route/jets.h"

enum {
    RADIUS_SAMPLES = 8,
    MAX_REFINEMENTS = 40
};

/* One constraint on one piece: a capsule, or else a fence. */
typedef struct {
    const spline_piece *piece;
    const ab_point *powers;
    const merit_terms *terms;
    band_system *system;
    merit_value *value;
    const capsule *obstacle;
    const fence *line;
} constraint;

typedef struct {
    double t, gap;
    double slope; /* has the sign of the gap's derivative, and is smooth where that is not */
    curve_jet jet;
    ab_point normal;
    double roundness; /* of the obstacle's contour through this point */
} probe;

static probe probe_at(const constraint *c, double t) {
    probe p = {.t = t, .jet = jet_at(c->powers, t)};
    if (c->obstacle) {
        const double share = share_along(c->obstacle, p.jet.at);
        const ab_point away =
            minus(p.jet.at, along(c->obstacle->a, minus(c->obstacle->b, c->obstacle->a), share));
        const double apart = larger(sqrt(dot(away, away)), 1e-100);
        p.gap = apart - c->obstacle->radius;
        p.slope = dot(away, p.jet.velocity);
        p.normal = times(away, 1 / apart);
        p.roundness = share > 0 && share < 1 ? 0 : 1 / apart;
    } else {
        p.gap = gap_from_fence(c->line, p.jet.at);
        p.slope = dot(c->line->normal, p.jet.velocity);
        p.normal = c->line->normal;
    }
    return p;
}

/* The Illinois method, between a falling and a rising slope. */
static probe least_between(const constraint *c, const probe *first, const probe *last) {
    ab_point old = {first->t, first->slope};
    probe p = *last;
    for (int i = 0; i < MAX_REFINEMENTS; i++) {
        const ab_point newer = {p.t, p.slope};
        p = probe_at(c, mix(old.x, newer.x, old.y / (old.y - newer.y)));
        if (!(fabs(p.t - newer.x) > 1e-10) || p.slope == 0)
            break;
        old = (p.slope < 0) != (newer.y < 0) ? newer : xy(old.x, old.y / 2);
    }
    return p;
}

typedef struct {
    double value, slope, curvature;
} barrier_value;

static barrier_value barrier_at(double gap, barrier_shape shape) {
    const double at = larger(gap, shape.knee);
    const double u = at / shape.reach;
    const barrier_value b = {-log(u) - (1 - u) * (3 - u) / 2, -(1 - u) * (1 - u) / at,
                             (1 - u * u) / (at * at)};
    const double beyond = gap - at;
    return (barrier_value){b.value + (b.slope + b.curvature * beyond / 2) * beyond,
                           b.slope + b.curvature * beyond, b.curvature};
}

/* Where the place is that of the least gap, it slides as the curve moves. That adds to the Hessian
 * the term of the envelope theorem. */
static local_derivatives derivatives_of_gap(const probe *p, bool slides, double slope,
                                            double curvature) {
    const ab_point n = p->normal;
    const ab_point across = left_of(n);
    const double speed = dot(across, p->jet.velocity);
    const double normal[] = {n.x, n.y, 0, 0};
    const double tangent[] = {across.x, across.y, 0, 0};
    const double slide[] = {p->roundness * speed * across.x, p->roundness * speed * across.y, n.x,
                            n.y};
    const double sharpness =
        larger(p->roundness * speed * speed + dot(n, p->jet.acceleration), 0.1 * speed * speed);
    local_derivatives d;
    for (size_t i = 0; i < 4; i++) {
        d.gradient[i] = slope * normal[i];
        for (size_t k = 0; k < 4; k++)
            d.hessian[i][k] = curvature * normal[i] * normal[k] +
                              (slides ? slope * (p->roundness * tangent[i] * tangent[k] -
                                                 slide[i] * slide[k] / sharpness)
                                      : 0);
    }
    return d;
}

/* The gap is 1 + k c s^(-3/2). */
static local_derivatives derivatives_of_radius(curve_jet j, double radius, double slope,
                                               double curvature) {
    const double c = cross(j.velocity, j.acceleration);
    const double s = dot(j.velocity, j.velocity);
    const double by_c = -copysign(radius, c) / (s * sqrt(s));
    const double by_s = -1.5 * by_c * c / s;
    return by_chain_rule(
        j, (invariant_partials){.c = slope * by_c,
                                .s = slope * by_s,
                                .cc = curvature * by_c * by_c,
                                .ss = curvature * by_s * by_s - 2.5 * slope * by_s / s,
                                .cs = curvature * by_c * by_s - 1.5 * slope * by_c / s});
}

/* Adds its value, and returns its derivatives for the system. */
static barrier_value weigh_barrier(const constraint *c, double gap, barrier_shape shape) {
    const barrier_value b = barrier_at(gap, shape);
    c->value->merit += c->terms->barrier * b.value;
    c->value->barrier_count += smaller(-b.slope * fabs(gap), 1);
    return (barrier_value){b.value, c->terms->barrier * b.slope,
                           c->terms->barrier_in_hessian * b.curvature};
}

static void add_barrier(const constraint *c, const probe *p, bool slides) {
    barrier_shape shape = c->terms->clearance;
    shape.knee = c->obstacle ? smaller(shape.knee, c->obstacle->radius / 8) : shape.knee;
    if (p->gap >= shape.reach)
        return;
    const barrier_value b = weigh_barrier(c, p->gap, shape);
    if (!c->system)
        return;
    const local_derivatives d = derivatives_of_gap(p, slides, b.slope, b.curvature);
    add_at(c->system->gradient, c->system->hessian, c->piece, p->t, 0, &d);
}

/* Along a bend of the least radius the curvature is nearly flat, and its peaks jump about. So it is
 * held at fixed places, and the caller aims a little higher if it slips between them. */
static void add_radius(const constraint *c) {
    for (int i = 0; i <= RADIUS_SAMPLES; i++) {
        const double t = (double)i / RADIUS_SAMPLES;
        const curve_jet j = jet_at(c->powers, t);
        const double square = dot(j.velocity, j.velocity);
        const double gap = 1 - c->terms->min_radius * fabs(cross(j.velocity, j.acceleration)) /
                                   (square * sqrt(square));
        c->value->radius_gap = smaller(gap, c->value->radius_gap);
        if (gap >= c->terms->radius.reach)
            continue;
        const barrier_value b = weigh_barrier(c, gap, c->terms->radius);
        if (!c->system)
            continue;
        const local_derivatives d =
            derivatives_of_radius(j, c->terms->min_radius, b.slope, b.curvature);
        add_at(c->system->gradient, c->system->hessian, c->piece, t, 1, &d);
    }
}

/* Whether the curve between two probes changes sides, and does so within the stroke's own length.
 */
static bool crosses_wall(const constraint *c, const probe *first, const probe *last) {
    const ab_point core = minus(c->obstacle->b, c->obstacle->a);
    const double side = cross(core, minus(first->jet.at, c->obstacle->a));
    if (side * cross(core, minus(last->jet.at, c->obstacle->a)) >= 0)
        return false;
    double ends[] = {first->t, last->t};
    ab_point at = first->jet.at;
    for (int i = 0; i < MAX_REFINEMENTS; i++) {
        const double middle = (ends[0] + ends[1]) / 2;
        at = jet_at(c->powers, middle).at;
        ends[side * cross(core, minus(at, c->obstacle->a)) < 0] = middle;
    }
    return share_along(c->obstacle, at) > 0 && share_along(c->obstacle, at) < 1;
}

/* Inside a stroke nothing says which way is out, so a curve may never cross one. */
static void note_wall(const constraint *c, const probe *first, const probe *least,
                      const probe *last) {
    const double apart = least->gap + c->obstacle->radius;
    const bool is_near = 4 * apart * apart <
                         dot(first->jet.velocity, first->jet.velocity) * pow(last->t - first->t, 2);
    c->value->nearest_wall = smaller(apart, c->value->nearest_wall);
    if (apart < c->obstacle->radius / 100 ||
        (is_near && (crosses_wall(c, first, least) || crosses_wall(c, least, last))))
        c->value->merit = INFINITY;
}

/* Each part has a barrier at its least gap, and one at its farther end. The sum is continuous as a
 * minimum comes and goes, and its only kinks point the way that cannot trap a descent. */
static void add_constraint(const constraint *c) {
    probe first = probe_at(c, 0);
    for (int part = 1; part <= c->terms->parts; part++) {
        const probe last = probe_at(c, (double)part / c->terms->parts);
        const bool slides = first.slope < 0 && last.slope > 0;
        const probe least = slides                 ? least_between(c, &first, &last)
                            : first.gap < last.gap ? first
                                                   : last;
        add_barrier(c, &least, slides);
        add_barrier(c, first.gap < last.gap ? &last : &first, false);
        if (c->obstacle && is_wall(c->obstacle))
            note_wall(c, &first, &least, &last);
        first = last;
    }
}

static bool add_capsule(const capsule *obstacle, void *context) {
    constraint c = *(const constraint *)context;
    c.obstacle = obstacle;
    c.value->capsules_near++;
    add_constraint(&c);
    return c.value->merit < INFINITY;
}

void ab_add_barriers(const spline_piece *piece, const ab_point powers[4], const merit_terms *terms,
                     band_system *system, merit_value *value) {
    constraint c = {piece, powers, terms, system, value, NULL, NULL};
    const ab_point end = jet_at(powers, 1).at;
    const double bulge =
        (fabs(powers[2].x) + fabs(powers[2].y)) / 4 + 0.4 * (fabs(powers[3].x) + fabs(powers[3].y));
    const double reach = terms->clearance.reach + bulge;
    ab_tree_search(&terms->scene->tree, powers[0], end, reach, add_capsule, &c);
    if (terms->min_radius > 0)
        add_radius(&c);
    for (size_t i = 0; i < terms->scene->fences.count; i++) {
        c.line = &LIST_AT(terms->scene->fences, fence, i);
        if (smaller(gap_from_fence(c.line, powers[0]), gap_from_fence(c.line, end)) < reach)
            add_constraint(&c);
    }
}
