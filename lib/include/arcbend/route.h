/* Routes: the shortest or least bent curve through points and round obstacles.
 *
 * A route passes its stops in order, and may cross itself. It stays out of each disc, on its first
 * stop's side of each line, and the clearance away from those and from every segment that it is to
 * avoid. It may touch a disc or a line, but not a segment. If the first stop is on a line, the next
 * one that is not picks the side, and failing that it is the line's left.
 *
 * Without a time limit, results repeat exactly, and move, turn and scale with the scene. */
#ifndef ARCBEND_ROUTE_H
#define ARCBEND_ROUTE_H

#include "stroke.h"
#include "tangency.h"

AB_BEGIN_DECLS

#define AB_MAX_STOPS 1000
#define AB_MAX_ROUTE_PIECES 20000
#define AB_MAX_START_SEGMENTS (AB_MAX_ROUTE_PIECES + 2)

/* Discs, lines, straight segments, circular arcs, and the chords that stand for other curves. */
#define AB_MAX_OBSTACLES 50000

/* A problem, which is built up by the calls below. Each refuses a bad argument with AB_INVALID, and
 * then changes nothing. Threads may solve one problem at once, but not change it. */
typedef struct ab_route ab_route;

ab_status ab_route_new(ab_route **route);
void ab_route_free(ab_route *route);

/* The first stop is the start, the last the end, and the others are vias. The angle is the
 * direction of travel there, or NaN to leave it free. */
ab_status ab_route_add_stop(ab_route *route, ab_point at, double angle);

/* Gives the stop that was added last, which must have an angle, its curvature: positive to the
 * left. It needs AB_ROUTE_SHARPNESS, and holds to 1e-6 of that sharpness's square root. */
ab_status ab_route_set_curvature(ab_route *route, double curvature);

ab_status ab_route_add_obstacle(ab_route *route, ab_obstacle obstacle);

/* Lines and circular arcs are exact obstacles. Other curves are enclosed to the tolerance, but no
 * finer than 1e-6, so the route may keep that much farther away. */
ab_status ab_route_avoid(ab_route *route, const ab_segment *segments, size_t count);

/* Gives the search the shape of an earlier route, or of a sketch, to start from. It descends from
 * there alone, so it stays on that branch: on the same sides of the obstacles, and buckled the same
 * way. Only if that fails does it search afresh. The segments are copied, and 0 of them remove it.
 */
ab_status ab_route_start_from(ab_route *route, const ab_segment *segments, size_t count);

/* Each is finite and not negative. 0 is the default, and stands for what is in brackets. */
typedef enum {
    AB_ROUTE_CLEARANCE, /* (the route may touch) */
    AB_ROUTE_TENSION, /* the cost is energy + tension * length (2 / d^2, for the least length d) */
    AB_ROUTE_LENGTH,  /* the cost is the energy, at this length (the length is free) */
    AB_ROUTE_MIN_RADIUS, /* (any radius) */
    AB_ROUTE_PIECES,     /* a whole number of cubics (as many as the tolerance needs) */
    AB_ROUTE_TOLERANCE,  /* of the cost, relative, from 1e-8 to 0.1 (1e-4) */
    AB_ROUTE_TIME_LIMIT, /* in seconds, after which the best route so far is returned (none) */
    /* The start and the end, if they have angles, get straight pieces of this length, which count
     * towards AB_ROUTE_LENGTH. A lead may cross any clearance. It may also cross the obstacles that
     * its stop sits on: those within the clearance of it, or within a tenth of the lead. For a
     * thick wall, that is 0.4 of the lead for segments other than circular arcs. (none) */
    AB_ROUTE_LEAD,
    /* The curvature is continuous, and changes by at most this much in a unit of length, to 1%. It
     * is 0 where the route meets a lead. AB_LENGTH then gives cubics too, and takes angles. (any)
     */
    AB_ROUTE_SHARPNESS,
    AB_ROUTE_LOADS /* if it is not 0, ab_route_loads will have values, which takes a few times as
                      long */
} ab_route_setting;

ab_status ab_route_set(ab_route *route, ab_route_setting setting, double value);

/* The thread that solves calls it between steps, about every 10 ms. With a thousand stops, a step
 * can take tenths of a second. True ends the solve with AB_CANCELLED. */
typedef bool ab_route_canceller(void *context);

/* NULL removes it. */
ab_status ab_route_set_canceller(ab_route *route, ab_route_canceller *canceller, void *context);

typedef struct ab_route_result ab_route_result;

/* AB_LENGTH gives lines and circular arcs. Of the settings it takes the clearance, the tolerance
 * and the least radius, and it takes angles only with that radius. Without one it is the global
 * minimum. With one it is Dubins' path if that is clear, and otherwise the best that was found.
 *
 * AB_ENERGY gives cubics that are continuous in tangent, and in curvature except at a via with an
 * angle. It gives lines and circular arcs instead where no cubics do as well: at the least radius,
 * in a cable without slack, or through a gap of no width. It is the best local minimum that was
 * found, and not a proved global one. Ask ab_route_is_within_tolerance how near its cost came.
 *
 * With AB_OK the constraints hold on the exact curve: the clearance to 1e-9 of the scene's size,
 * the length and the angles to 1e-9, and the radius to 1e-6. Rounding a stop's coordinates can turn
 * a lead further, if that is shorter than 1e-6 of them. AB_INFEASIBLE is certain, and
 * AB_NOT_CONVERGED means that the search found nothing; the cause then names the constraint that
 * its nearest attempt missed. AB_INVALID is for a problem that contradicts itself or passes a
 * limit.
 *
 * `nearby` may be NULL, or the result of a similar problem with as many stops. It takes the place
 * of ab_route_start_from, and is ignored where that would be refused: for the least length without
 * a sharpness.
 *
 * There is a result to free, and to ask for the cause, unless memory ran out. */
ab_status ab_route_solve(const ab_route *route, ab_objective minimize,
                         const ab_route_result *nearby, ab_route_result **result);

void ab_route_result_free(ab_route_result *result);

/* What these return lasts until the result is freed. After a failure the cause is a sentence, the
 * stroke is NULL and the numbers are NaN. After a success the cause is empty. */
const char *ab_route_cause(const ab_route_result *result);
const ab_stroke *ab_route_stroke(const ab_route_result *result);
double ab_route_cost(const ab_route_result *result);

/* An estimate of how far the cost is above its local minimum, as a share of the cost. It is +inf if
 * the solver could make none, or the time limit cut it short. With a given number of pieces, the
 * minimum is that of so many. */
double ab_route_cost_error(const ab_route_result *result);

/* Whether there is a route, and that estimate is within AB_ROUTE_TOLERANCE. */
bool ab_route_is_within_tolerance(const ab_route_result *result);

/* Whether there is a route, and it came from the shape that the search was given to start from. */
bool ab_route_follows_start(const ab_route_result *result);

/* The tension in the cost, or 0 for a route of fixed or least length. */
double ab_route_tension(const ab_route_result *result);

/* The least distance from any obstacle, without the leads, or +inf if there is none. */
double ab_route_clearance(const ab_route_result *result);

/* Where the route is at the clearance, to the tolerance: a place for each segment that is. */
const ab_point *ab_route_contacts(const ab_route_result *result, size_t *count);

/* The derivatives of the least cost by an end's position and by its angle in radians, at a fixed
 * tension. For a strip with a bending stiffness of 1, they are what its clamp exerts on it. They
 * are usually within 1e-3 of their size, or 1e-2 under a sharpness, but have no estimate of their
 * error. */
typedef struct {
    ab_point force;
    double moment; /* anticlockwise; 0 at an end without an angle */
} ab_route_load;

/* Sets those of the start and of the end. They are NaN without AB_ROUTE_LOADS, and for a least bent
 * route of lines and arcs. Of a shortest route with a least radius, an end has them only if a line
 * leads to its last arc, and no obstacle holds that arc. */
void ab_route_loads(const ab_route_result *result, ab_route_load *start, ab_route_load *end);

/* How often the route crosses itself, counted on chords that turn by about a degree. Parts that
 * only touch or run along each other may count or not. AB_INVALID if there is no route. */
ab_status ab_route_crossings(const ab_route_result *result, size_t *count);

typedef struct {
    bool is_segment; /* given to ab_route_avoid; otherwise to ab_route_add_obstacle */
    size_t index;    /* among all of that kind, in the order in which they were given */
} ab_route_blocker;

/* After AB_INFEASIBLE, the obstacles that are its cause: those on a stop or across a lead, or a
 * ring of them that closes the way. There may be other such rings. It has none if a length is the
 * cause. */
const ab_route_blocker *ab_route_blockers(const ab_route_result *result, size_t *count);

AB_END_DECLS
#endif
