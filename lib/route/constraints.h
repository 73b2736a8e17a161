/* The clearance and the least radius must hold at every point. A finite set of constraints stands
 * for them, and is renewed at each step: the ends and the middle of each piece, each local minimum,
 * and the places that were active before. This is the exchange method for semi-infinite programmes
 * (Hettich and Kortanek, SIAM Review 35, 1993). */
#pragma once

#include "lib/route/goal.h"
#include "lib/route/spline.h"

typedef enum {
    WITHIN_CURVATURE, /* sign * curvature <= radius */
    CLEAR_OF_LINE,    /* the point is `radius` beyond the line through the anchor */
    CLEAR_OF_CIRCLE,  /* the point is outside it, or inside if the radius is negative */
    PASSES_CIRCLE,    /* the same for the tangent, with the anchor on the left if the sign is 1 */
    WITHIN_SHARPNESS, /* sign * the rise in curvature from t to t + span <= radius * their distance
                       */
    AT_CURVATURE      /* curvature = radius */
} constraint_kind;

typedef struct {
    constraint_kind kind;
    double core; /* the radius of an arc whose side this is, or else 0 */
    size_t piece;
    double t;
    bool slides; /* it is at a local minimum, which moves with the curve */
    ab_point anchor, normal;
    double radius, sign;
    double multiplier;
    bool is_kept; /* from an earlier step, at which it was active */
    double span;
} constraint;

static inline bool is_about_sharpness(const constraint *c) {
    return c->kind == WITHIN_SHARPNESS || c->kind == AT_CURVATURE;
}

/* The direction in which the gap grows. */
static inline ab_point gap_normal(const constraint *c, const piece_point *p) {
    if (c->kind == CLEAR_OF_CIRCLE)
        return times(unit(minus(p->at, c->anchor)), copysign(1, c->radius));
    return c->kind == PASSES_CIRCLE ? times(left_of(p->tangent), -c->sign) : c->normal;
}

/* Not negative where the constraint holds. */
static inline double constraint_value(const constraint *c, const piece_point *p) {
    return c->kind == WITHIN_CURVATURE ? c->radius - c->sign * p->curvature
                                       : dot(gap_normal(c, p), minus(p->at, c->anchor)) - c->radius;
}

/* The same for every kind. */
static inline double value_on_piece(const constraint *c, const spline_piece *piece) {
    const piece_point p = point_of_piece(piece, c->t);
    if (c->kind != WITHIN_SHARPNESS)
        return c->kind == AT_CURVATURE ? p.curvature - c->radius : constraint_value(c, &p);
    const piece_point next = point_of_piece(piece, c->t + c->span);
    return c->radius * distance(p.at, next.at) - c->sign * (next.curvature - p.curvature);
}

/* Replaces the list by the constraints that a move of up to `reach` could break, in the order of
 * their pieces. They inherit the multipliers of the old ones, and their sides of thin obstacles.
 * `keeps_all` keeps the places that were ever active, which rules out cycles. */
void ab_renew_constraints(const route_goal *goal, const spline *curve, double reach, bool keeps_all,
                          list *constraints);
