#include "lib/route/guide.h"

#include "lib/route/trace.h"

enum {
    SAMPLES_PER_PIECE = 5,
    MAX_SHRINKINGS = 40
};

static pivot outer_pivot(const leg_choice *leg, int end) {
    return LIST_AT(leg->path->pivots, pivot, end ? leg->path->pivots.count - 1 : 0);
}

/* A via without an angle splits the turn. Where the route doubles back, it turns left. */
ab_point ab_guide_direction(const route_goal *goal, const leg_choice *legs, size_t stop) {
    const ab_point given = goal->scene->stops[stop].direction;
    if (is_finite_point(given) || stop == 0 || stop == goal->scene->leg_count)
        return given;
    const ab_point arriving = outer_pivot(&legs[stop - 1], 1).arriving;
    const ab_point sum = plus(arriving, outer_pivot(&legs[stop], 0).arriving);
    return extent(sum) > 1e-9 ? unit(sum) : left_of(arriving);
}

/* A half turn goes left, whatever rounding says. */
double ab_turn_at_end(const route_goal *goal, const leg_choice *legs, size_t leg, int end) {
    const double angle = angle_between(ab_guide_direction(goal, legs, leg + (size_t)end),
                                       outer_pivot(&legs[leg], end).arriving);
    const double turn = end ? -angle : angle;
    return fabs(turn) > M_PI - 1e-9 ? M_PI : fabs(turn) < 1e-9 ? 0 : turn;
}

typedef struct {
    const route_goal *goal;
    list *trace;
    size_t leg;
    double bend;            /* the radius of the turns */
    double least, greatest; /* sizes of pieces */
} guide_pen;

static pivot end_turn(const guide_pen *g, const leg_choice *legs, int end) {
    const ab_point at = g->goal->scene->stops[g->leg + (size_t)end].at;
    const ab_point direction = ab_guide_direction(g->goal, legs, g->leg + (size_t)end);
    const double turn = ab_turn_at_end(g->goal, legs, g->leg, end);
    const bool is_long = legs[g->leg].turns_long_way[end];
    if (!is_finite_point(direction))
        return (pivot){{at, 0}, direction, 0};
    const int bulb = legs[g->leg].bulb;
    const double radius = (bulb != 0 ? bulb > 0 : (turn >= 0) != is_long) ? g->bend : -g->bend;
    return (pivot){{along(at, left_of(direction), radius), radius},
                   direction,
                   is_long ? 2 * M_PI - fabs(turn) : fabs(turn)};
}

/* Through the same middle point, but no tighter than the least radius. */
static pivot widened(const guide_pen *g, pivot p) {
    const ab_point middle = direction_after(p.circle, p.arriving, p.sweep / 2);
    const double radius =
        copysign(larger(fabs(p.circle.radius), g->goal->min_radius), p.circle.radius);
    p.circle =
        (turning_circle){along(point_heading(p.circle, middle), left_of(middle), radius), radius};
    return p;
}

/* A spline cuts corners, so the guide passes a stroke's as far out as there is room. */
static pivot eased(const guide_pen *g, pivot p) {
    const ab_point middle = direction_after(p.circle, p.arriving, p.sweep / 2);
    double margin = g->goal->scene->has_walls ? g->bend / 4 : 0;
    for (int i = 0; i < MAX_SHRINKINGS && margin > 0; i++) {
        const turning_circle wider = {p.circle.centre,
                                      p.circle.radius + copysign(margin, p.circle.radius)};
        const ab_point outside = point_heading(wider, middle);
        if (ab_edge_is_clear(g->goal->scene, outside, outside, 0.9 * margin, NULL))
            return (pivot){wider, p.arriving, p.sweep};
        margin /= 2;
    }
    return p;
}

static double size_round(const guide_pen *g, turning_circle c) {
    return c.radius == 0 ? g->greatest : clamp(0.9 * fabs(c.radius), g->least, g->greatest);
}

static void draw_line(const guide_pen *g, turning_circle from, turning_circle to,
                      ab_point direction, double length) {
    for (double s = 0; s < length;) {
        const double size =
            smaller(smaller(size_round(g, from) + s / 2, size_round(g, to) + (length - s) / 2),
                    g->greatest);
        trace_append(g->trace, along(point_heading(from, direction), direction, s), g->leg, size);
        s += size / SAMPLES_PER_PIECE;
    }
}

/* Of the sweeps that end in this direction, the one nearest to what the pivot had. One that would
 * go backwards is none, unless that leaves a kink that the least radius could not open. */
static void draw_turn(const guide_pen *g, pivot p, ab_point arriving, ab_point leaving) {
    if (p.circle.radius == 0)
        return;
    double sweep =
        p.sweep + remainder(sweep_between(p.circle, arriving, leaving) - p.sweep - 1, 2 * M_PI) + 1;
    sweep += sweep < -M_PI / 4 && g->goal->min_radius > 0 ? 2 * M_PI : 0;
    const double size = size_round(g, p.circle);
    const double steps = ceil(sweep * fabs(p.circle.radius) / size * SAMPLES_PER_PIECE - 1e-6);
    for (int i = 0; i < steps; i++)
        trace_append(
            g->trace,
            point_heading(p.circle, direction_after(p.circle, arriving, sweep * i / steps)), g->leg,
            size);
}

static turning_circle shrunk_towards(turning_circle c, ab_point point) {
    return (turning_circle){between(point, c.centre, 0.8), 0.8 * c.radius};
}

/* Three arcs, as in the paths of Dubins. There is none if the end circles are too far apart. */
static bool draw_bulb(const guide_pen *g, const leg_choice *legs) {
    const pivot ends[] = {end_turn(g, legs, 0), end_turn(g, legs, 1)};
    const ab_point half = half_way(ends[0].circle.centre, ends[1].circle.centre);
    const double height = legs[g->leg].bulb * sqrt(4.004 * g->bend * g->bend - dot(half, half));
    const turning_circle circles[] = {
        ends[0].circle,
        {along(plus(ends[0].circle.centre, half), left_of(unit(half)), height),
         -ends[0].circle.radius},
        ends[1].circle};
    ab_point arriving = ends[0].arriving;
    for (size_t i = 0; i < COUNT(circles) && isfinite(height); i++) {
        ab_point leaving = ends[1].arriving;
        if (i + 1 < COUNT(circles))
            common_tangent(circles[i], circles[i + 1], 0, &leaving);
        draw_turn(g, (pivot){circles[i], arriving, sweep_between(circles[i], arriving, leaving)},
                  arriving, leaving);
        arriving = leaving;
    }
    return isfinite(height);
}

static void draw_tangents(const guide_pen *g, const leg_choice *legs) {
    const route_stop *stops = g->goal->scene->stops + g->leg;
    const list *pivots = &legs[g->leg].path->pivots;
    pivot here = end_turn(g, legs, 0);
    ab_point arriving = here.arriving;
    for (size_t i = 0; i < pivots->count; i++) {
        const bool is_last = i + 1 == pivots->count;
        pivot next =
            is_last ? end_turn(g, legs, 1) : widened(g, eased(g, LIST_AT(*pivots, pivot, i)));
        ab_point direction = arriving;
        double length = common_tangent(here.circle, next.circle, 0, &direction);
        for (int k = 0; k < MAX_SHRINKINGS && isnan(length) && (i == 0 || is_last); k++) {
            here.circle = i == 0 ? shrunk_towards(here.circle, stops[0].at) : here.circle;
            next.circle = is_last ? shrunk_towards(next.circle, stops[1].at) : next.circle;
            length = common_tangent(here.circle, next.circle, 0, &direction);
        }
        if (isnan(length))
            continue;
        draw_turn(g, here, arriving, direction);
        draw_line(g, here.circle, next.circle, direction, length);
        if (is_last)
            draw_turn(g, next, direction, next.arriving);
        here = next;
        arriving = direction;
    }
}

static bool draw_leg(const guide_pen *g, const leg_choice *legs) {
    const route_stop *stops = g->goal->scene->stops + g->leg;
    trace_append(g->trace, stops[0].at, g->leg, g->greatest);
    if (legs[g->leg].bulb == 0)
        draw_tangents(g, legs);
    else if (!draw_bulb(g, legs))
        return false;
    trace_append(g->trace, stops[1].at, g->leg, g->greatest);
    return true;
}

bool ab_trace_guide(const route_goal *goal, const leg_choice *legs, double ease, list *trace) {
    for (size_t leg = 0; leg < goal->scene->leg_count; leg++) {
        const double length = legs[leg].path->length;
        const double natural = goal->tension > 0 ? 1 / sqrt(2 * goal->tension) : INFINITY;
        const double bend = ease * larger(smaller(natural, length / 5), 1.05 * goal->min_radius);
        const double greatest = larger(length * larger(goal->length / goal->shortest, 1) /
                                           (goal->scene->leg_count > 1 ? 4 : 7),
                                       bend / 2);
        const double least =
            goal->scene->has_walls ? 1e-3 * ease * bend : smaller(bend, greatest) / 4;
        if (!draw_leg(&(guide_pen){goal, trace, leg, bend, smaller(least, greatest), greatest},
                      legs))
            return false;
    }
    return true;
}

/* The bow has no slope at a stop. */
static void bow_by(const route_scene *scene, const double *shares, double height, list *trace) {
    for (size_t i = 0; i < trace->count; i++) {
        trace_sample *s = &LIST_AT(*trace, trace_sample, i);
        const ab_point chord = minus(scene->stops[s->leg + 1].at, scene->stops[s->leg].at);
        s->at = along(s->at, left_of(chord), height * shares[i]);
    }
}

void ab_bow_trace(const route_scene *scene, double length, double side, list *trace) {
    const trace_sample *samples = trace->items;
    list shares = {0};
    for (size_t first = 0, end = 0; first < trace->count; first = end) {
        while (end < trace->count && samples[end].leg == samples[first].leg)
            end++;
        for (size_t i = first; i < end; i++) {
            const double share = pow(sin(M_PI * (samples[i].distance - samples[first].distance) /
                                         (samples[end - 1].distance - samples[first].distance)),
                                     2);
            LIST_PUSH(&shares, share);
        }
    }
    double step = 1e-4 * side;
    for (; !shares.has_failed && trace_remeasure(trace) < length && fabs(step) < length;
         step *= 1.15)
        bow_by(scene, shares.items, step, trace);
    trace->has_failed = trace->has_failed || shares.has_failed;
    ab_list_free(&shares);
}
