/* The shortest or least bent quadratic between two ends that touches a line or a circle. */
#ifndef ARCBEND_TANGENCY_H
#define ARCBEND_TANGENCY_H

#include "quad.h"

AB_BEGIN_DECLS

typedef enum {
    AB_LINE,
    AB_CIRCLE
} ab_obstacle_kind;

typedef struct {
    ab_obstacle_kind kind;
    ab_point a;    /* a point of the line, or the circle's centre */
    ab_point b;    /* a second point of the line */
    double radius; /* of the circle */
} ab_obstacle;

ab_obstacle ab_line(ab_point a, ab_point b);
ab_obstacle ab_circle(ab_point centre, double radius);

/* An end or a chord within a few ulps of touching the obstacle counts as touching it. */
typedef struct {
    ab_objective minimize;
    ab_point from, to;
    ab_obstacle obstacle;
} ab_tangency;

/* The status is one of
 *   AB_OK             a regular curve;
 *   AB_DEGENERATE     the chord, because it is tangent or, for length, because an end lies on the
 *                     obstacle (b1 is then that end); or a curve that folds back, with energy inf;
 *   AB_INFEASIBLE     the ends are on opposite sides of the line;
 *   AB_INVALID        equal ends, a radius <= 0, a line through one point, a non-finite number;
 *   AB_NOT_CONVERGED  the obstacle is over 1e60 chords away or across, or b1 overflows.
 * Only the first two come with a curve. */
typedef struct {
    ab_status status;
    ab_quad curve;
    double t; /* the contact's parameter */
    ab_point contact;
    double length, energy; /* of the optimum, before b1 is rounded; +inf if they overflow */
    bool crosses;          /* the curve has points on both sides of the obstacle */
    bool is_global;        /* the least value, or tied with it to 1e-12 */
} ab_solution;

/* The global minimum, within 1e-9 relative. Of tied minima it gives the one farthest to the left
 * of the chord, and then the one nearest `from`. Returns the solution's status. */
ab_status ab_tangency_solve(ab_tangency problem, ab_solution *solution);

/* Enough for every problem. */
#define AB_MAX_MINIMA 16

/* Every local minimum, best first and ties in the order above. Writes up to `capacity` of them, and
 * their number to `count`. Returns the status of the best. A dip of under 1e-12 of its value may be
 * passed over. */
ab_status ab_tangency_minima(ab_tangency problem, ab_solution *solutions, size_t capacity,
                             size_t *count);

/* Every quadratic that touches the obstacle and has this length or energy, as `minimize` says: the
 * intersection of the tangency locus with a level set. They are ordered as tied minima are, and
 * AB_MAX_MINIMA is room enough. Each is within 1e-9 relative of the level, and `is_global` is
 * false. A level within 1e-12 of a local extremum gives that one curve. A folded curve that lies
 * along the obstacle's tangent may be left out.
 *
 * AB_OK if there is one, and AB_INFEASIBLE if there is none. AB_INVALID also for a level that is
 * negative or not finite. AB_NOT_CONVERGED also for a length of over 1e9 chords, and for an energy
 * so great that doubles cannot place one of the curves. That is always so above 1e24 over the
 * chord, and often from 1e13. */
ab_status ab_tangency_at_level(ab_tangency problem, double level, ab_solution *solutions,
                               size_t capacity, size_t *count);

/* The global minimum of each problem. Each solution has its own status; the one returned reports a
 * failure of the engine. */
ab_status ab_tangency_solve_many(ab_engine *engine, const ab_tangency *problems, size_t count,
                                 ab_solution *solutions);

/* The best curve that never enters the open disc, or that stays on its ends' side of the line.
 * It may touch twice, and one contact is reported. Within 1e-8 relative.
 *
 * A chord that is already clear is the answer: AB_DEGENERATE, with a NaN contact unless it touches.
 * AB_INFEASIBLE if an end is inside the disc, or the ends are those of a diameter. */
ab_status ab_tangency_clear(ab_tangency problem, ab_solution *solution);

AB_END_DECLS
#endif
