#include "lib/route/constraints.h"

/* Local minima are bracketed between probes. Every second probe is a constraint itself. */
enum {
    INTERVALS = 4,
    FREE_INTERVALS = 24,
    FINAL_SPANS = 24,
    SECANT_STEPS = 8,
    STRETCHES = 12
};

/* Places nearer than this, in pieces, count as one. */
#define SAME_PLACE 0.02

/* A piece cannot follow a circle that is smaller than this share of it. */
#define THIN_SHARE 0.25

typedef struct {
    const route_goal *goal;
    const spline *curve;
    const list *old;
    list *found;
    double reach;
    size_t index, intervals;
    spline_piece piece;
    piece_point probes[FREE_INTERVALS + 1];
} survey;

static double place_of(const constraint *c) {
    return (double)c->piece + c->t;
}

/* A positive multiple of the derivative of the constraint's value along the curve. */
static double slope_at(const survey *s, const constraint *c, const piece_point *p) {
    if (c->kind == CLEAR_OF_LINE)
        return dot(c->normal, p->tangent);
    if (c->kind != WITHIN_CURVATURE)
        return dot(minus(p->at, c->anchor), p->tangent) * c->radius;
    const ab_point *sides = s->piece.sides;
    const ab_point jerk = times(along(plus(sides[0], sides[2]), sides[1], -2), 6);
    return -c->sign * (cross(p->tangent, jerk) / (p->speed * p->speed * p->speed) -
                       3 * p->curvature * p->stretching);
}

/* The Illinois method. */
static double minimum_between(const survey *s, const constraint *c, double low, double falling,
                              double high, double rising) {
    double t = low;
    for (int i = 0, last_side = 0; i < SECANT_STEPS; i++) {
        const double before = t;
        t = mix(low, high, falling / (falling - rising));
        if (fabs(t - before) < 1e-7)
            break;
        const piece_point p = point_of_piece(&s->piece, t);
        const double slope = slope_at(s, c, &p);
        const int side = slope < 0 ? -1 : 1;
        const double other = side == last_side ? 0.5 : 1;
        low = side < 0 ? t : low;
        high = side < 0 ? high : t;
        falling = side < 0 ? slope : falling * other;
        rising = side < 0 ? rising * other : slope;
        last_side = side;
    }
    return t;
}

/* Strokes that share an end, and arcs that share a circle, share their constraints too. */
static bool is_same_feature(const constraint *a, const constraint *b) {
    if (a->kind == WITHIN_CURVATURE || b->kind == WITHIN_CURVATURE || is_about_sharpness(a) ||
        is_about_sharpness(b))
        return a->kind == b->kind && a->sign == b->sign;
    return (a->kind == CLEAR_OF_LINE) == (b->kind == CLEAR_OF_LINE) && a->core == b->core &&
           same_point(a->anchor, b->anchor) && cross(a->normal, b->normal) == 0;
}

/* Of the same obstacle, and within a piece of it. The list is in the order of pieces. */
static constraint *nearest_like(const list *all, const constraint *c, bool must_slide) {
    constraint *items = all->items;
    size_t first = 0;
    for (size_t end = all->count; first < end;) {
        const size_t middle = (first + end) / 2;
        first = items[middle].piece + 1 < c->piece ? middle + 1 : first;
        end = items[middle].piece + 1 < c->piece ? end : middle;
    }
    constraint *nearest = NULL;
    double least = 1;
    for (size_t i = first; i < all->count && items[i].piece <= c->piece + 1; i++) {
        const double apart = fabs(place_of(&items[i]) - place_of(c));
        if (apart < least && (items[i].slides || !must_slide) && is_same_feature(&items[i], c)) {
            nearest = &items[i];
            least = apart;
        }
    }
    return nearest;
}

/* A step can carry the curve just through a thin obstacle, and it must then come back. So beside
 * one, the side is that of the old constraint, which this returns. */
static const constraint *remembered(const survey *s, const constraint *c, const piece_point *p,
                                    double height) {
    const bool is_beside =
        fabs(height) < THIN_SHARE * s->piece.chord && fabs(dot(gap_normal(c, p), p->tangent)) < 0.5;
    return is_beside ? nearest_like(s->old, c, c->kind == PASSES_CIRCLE) : NULL;
}

static bool is_on_its_side(const survey *s, const constraint *c, const piece_point *p,
                           const capsule *wall) {
    const double height = constraint_value(c, p) + wall->radius;
    const constraint *old = remembered(s, c, p, height);
    return old ? old->radius == c->radius && same_point(old->normal, c->normal) : height >= 0;
}

static double side_of_centre(const survey *s, constraint c, const piece_point *p,
                             const capsule *wall) {
    c.sign = copysign(1, cross(p->tangent, minus(c.anchor, p->at)) * c.radius);
    const constraint *old = wall ? NULL : remembered(s, &c, p, constraint_value(&c, p) + c.radius);
    return old ? old->sign : c.sign;
}

/* `wall` is NULL, or a capsule for one of whose sides the constraint stands. */
static void offer(const survey *s, constraint c, const piece_point *p, const capsule *wall) {
    if (c.kind == PASSES_CIRCLE)
        c.sign = side_of_centre(s, c, p, wall);
    if ((c.kind == WITHIN_CURVATURE || constraint_value(&c, p) <= s->reach) &&
        (!wall || (faces_side(wall, p->at) && is_on_its_side(s, &c, p, wall))))
        LIST_PUSH(s->found, c);
}

static double probe_place(const survey *s, size_t probe) {
    return (double)probe / (double)s->intervals;
}

/* A stop cannot move, but its curvature can. */
static void offer_samples(const survey *s, constraint c, const capsule *wall) {
    const bool is_curvature = c.kind == WITHIN_CURVATURE;
    const size_t first = is_stop(s->curve, s->index) && !is_curvature ? 2 : 0;
    for (size_t i = first; i < s->intervals + is_curvature; i += 2) {
        c.t = probe_place(s, i);
        offer(s, c, &s->probes[i], wall);
    }
}

static void offer_minima(const survey *s, constraint c, const capsule *wall) {
    double before = slope_at(s, &c, s->probes);
    c.slides = true;
    for (size_t i = 1; i <= s->intervals; i++) {
        const double after = slope_at(s, &c, &s->probes[i]);
        if (before < 0 && after >= 0) {
            c.t = minimum_between(s, &c, probe_place(s, i - 1), before, probe_place(s, i), after);
            const piece_point p = point_of_piece(&s->piece, c.t);
            offer(s, c, &p, wall);
        }
        before = after;
    }
}

static void survey_line(const survey *s, ab_point anchor, ab_point normal, const capsule *wall) {
    const constraint c = {CLEAR_OF_LINE, .piece = s->index, .anchor = anchor, .normal = normal,
                          .radius = wall ? wall->radius : 0};
    offer_samples(s, c, wall);
    offer_minima(s, c, wall);
}

static void survey_circle(const survey *s, ab_point centre, double radius, const capsule *wall) {
    constraint c = {CLEAR_OF_CIRCLE, wall ? wall->arc.radius : 0, s->index, .anchor = centre,
                    .radius = radius};
    if (fabs(radius) > THIN_SHARE * s->piece.chord)
        offer_samples(s, c, wall);
    c.kind = PASSES_CIRCLE;
    offer_minima(s, c, wall);
}

static bool survey_capsule(const capsule *c, void *context) {
    const survey *s = context;
    survey_circle(s, c->a, c->radius, NULL);
    if (is_arc(c)) {
        survey_circle(s, c->arc.centre, c->arc.radius + c->radius, c);
        if (c->arc.radius > c->radius)
            survey_circle(s, c->arc.centre, c->radius - c->arc.radius, c);
    } else if (is_wall(c)) {
        const ab_point normal = left_of(unit(minus(c->b, c->a)));
        survey_line(s, c->a, normal, c);
        survey_line(s, c->a, times(normal, -1), c);
    }
    if (is_wall(c))
        survey_circle(s, c->b, c->radius, NULL);
    return true;
}

static void survey_curvature(const survey *s, double sign) {
    const double limit = 1 / s->goal->min_radius;
    const constraint c = {WITHIN_CURVATURE, 0, s->index, .radius = limit, .sign = sign};
    double most = -INFINITY;
    for (size_t i = 0; i <= s->intervals; i++)
        most = larger(most, sign * s->probes[i].curvature);
    if ((limit - most) * s->piece.chord * s->piece.chord < 6 * s->reach && most > -limit / 2)
        offer_samples(s, c, NULL);
    if (most > limit / 2)
        offer_minima(s, c, NULL);
}

/* A ruled piece is nearly a clothoid, so its mean sharpness stands for all of it, and refinement
 * mends the rest. Pieces that cannot be refined have many spans, which crowd towards the ends,
 * where the sharpness is most often greatest. */
static void survey_sharpness(const survey *s) {
    const size_t spans = piece_count(s->curve) == s->goal->pieces ? FINAL_SPANS : 1;
    for (size_t i = 0; i < 2 * spans; i++) {
        const size_t span = i / 2;
        const double from = (1 - cos(M_PI * (double)span / (double)spans)) / 2;
        const double to = (1 - cos(M_PI * (double)(span + 1) / (double)spans)) / 2;
        const constraint c = {WITHIN_SHARPNESS,
                              0,
                              s->index,
                              from,
                              .radius = s->goal->sharpness,
                              .sign = i % 2 ? -1 : 1,
                              .span = to - from};
        LIST_PUSH(s->found, c);
    }
    for (size_t end = 0; end < 2; end++) {
        const double given = curvature_at_stop(s->goal, node_of(s->curve, s->index + end)->leg);
        const constraint c = {AT_CURVATURE,       0, s->index, (double)end, .radius = given,
                              .sign = (double)end};
        if (is_stop(s->curve, s->index + end) && !isnan(given))
            LIST_PUSH(s->found, c);
    }
}

static size_t slot_of(const constraint *c, const piece_point *p) {
    const size_t stretch = (size_t)smaller(c->t * STRETCHES, STRETCHES - 1);
    return 4 * stretch + (c->slides ? 2U : 0U) + (cross(p->tangent, gap_normal(c, p)) > 0);
}

/* The many chords of a curved obstacle say much the same. Only the nearest stays, for each stretch
 * of the piece and each side. */
static void thin_out(const survey *s, size_t first) {
    constraint nearest[4 * STRETCHES];
    double least[4 * STRETCHES];
    for (size_t k = 0; k < COUNT(least); k++)
        least[k] = INFINITY;
    for (size_t j = first; j < s->found->count; j++) {
        const constraint *c = &LIST_AT(*s->found, constraint, j);
        const piece_point p = point_of_piece(&s->piece, c->t);
        const size_t slot = slot_of(c, &p);
        if (constraint_value(c, &p) < least[slot]) {
            least[slot] = constraint_value(c, &p);
            nearest[slot] = *c;
        }
    }
    s->found->count = first;
    for (size_t k = 0; k < COUNT(least); k++)
        if (least[k] < INFINITY)
            LIST_PUSH(s->found, nearest[k]);
}

static void survey_piece(survey *s) {
    const route_scene *scene = s->goal->scene;
    const ab_point end = node_of(s->curve, s->index + 1)->at;
    double bulge = 0;
    s->piece = piece_of(s->curve, s->index);
    for (size_t i = 0; i <= s->intervals; i++) {
        s->probes[i] = point_of_piece(&s->piece, probe_place(s, i));
        bulge = larger(bulge, distance_to_segment(s->probes[i].at, s->piece.start, end));
    }
    /* Two pieces must agree on their node, or a minimum there could fall between them. */
    s->probes[0].tangent = node_of(s->curve, s->index)->direction;
    s->probes[s->intervals].tangent = node_of(s->curve, s->index + 1)->direction;
    s->probes[s->intervals].at = end;
    for (int sign = -1; sign <= 1 && s->goal->min_radius > 0; sign += 2)
        survey_curvature(s, sign);
    if (s->goal->sharpness > 0)
        survey_sharpness(s);
    for (size_t i = 0; i < scene->fences.count; i++) {
        const fence *f = &LIST_AT(scene->fences, fence, i);
        survey_line(s, times(f->normal, f->offset), f->normal, NULL);
    }
    const size_t first = s->found->count;
    ab_tree_search(&scene->tree, s->piece.start, end, 1.25 * bulge + s->reach, survey_capsule, s);
    if (s->found->count - first > 4 * (size_t)STRETCHES)
        thin_out(s, first);
}

/* A minimum that has moved may come back, so the place where it was active stays as a sample. */
static void keep_place(const survey *s, const constraint *old, bool keeps_all) {
    if (is_about_sharpness(old) || !(old->multiplier > 0 || (old->is_kept && keeps_all)) ||
        (old->kind == PASSES_CIRCLE && fabs(old->radius) <= THIN_SHARE * s->piece.chord))
        return;
    const constraint *heir = nearest_like(s->found, old, false);
    constraint kept = *old;
    kept.kind = old->kind == PASSES_CIRCLE ? CLEAR_OF_CIRCLE : old->kind;
    kept.slides = false;
    kept.is_kept = true;
    kept.multiplier = 0;
    if (heir && fabs(place_of(heir) - place_of(old)) > (!keeps_all     ? SAME_PLACE
                                                        : old->is_kept ? 0
                                                                       : SAME_PLACE * SAME_PLACE))
        LIST_PUSH(s->found, kept);
}

static void hand_down_multiplier(const constraint *old, const list *found) {
    constraint *heir = old->slides ? nearest_like(found, old, true) : NULL;
    heir = heir ? heir : nearest_like(found, old, false);
    if (heir)
        heir->multiplier += old->multiplier;
}

void ab_renew_constraints(const route_goal *goal, const spline *curve, double reach, bool keeps_all,
                          list *constraints) {
    list found = {.has_failed = constraints->has_failed};
    const constraint *old = constraints->items;
    const bool has_any = goal->min_radius > 0 || goal->sharpness > 0 || has_obstacles(goal->scene);
    survey s = {goal,   curve, constraints,
                &found, reach, .intervals = curve->has_free_handles ? FREE_INTERVALS : INTERVALS};
    for (size_t j = 0; has_any && s.index < piece_count(curve); s.index++) {
        survey_piece(&s);
        for (; j < constraints->count && old[j].piece <= s.index; j++)
            keep_place(&s, &old[j], keeps_all);
    }
    for (size_t j = 0; j < constraints->count; j++)
        if (old[j].multiplier != 0)
            hand_down_multiplier(&old[j], &found);
    ab_list_free(constraints);
    *constraints = found;
}
