#include "lib/tangency/layout.h"

#include "lib/core/vector.h"
#include "lib/numeric/exact.h"
#include "lib/tangency/anchors.h"

#include <float.h>

/* "A few ulps": what the rounding of a constructed point or line can amount to. */
#define TOUCHING (4 * DBL_EPSILON)

/* The kernels take fourth powers of distances in half chords. */
#define FARTHEST 1e61

ab_obstacle ab_line(ab_point a, ab_point b) {
    return (ab_obstacle){AB_LINE, a, b, 0};
}

ab_obstacle ab_circle(ab_point centre, double radius) {
    return (ab_obstacle){AB_CIRCLE, centre, {0, 0}, radius};
}

static bool is_valid(ab_tangency problem) {
    const ab_obstacle o = problem.obstacle;
    const bool is_line = o.kind == AB_LINE && is_finite_point(o.b) && !same_point(o.a, o.b);
    const bool is_circle = o.kind == AB_CIRCLE && isfinite(o.radius) && o.radius > 0;
    return (is_line || is_circle) && is_finite_point(o.a) && is_finite_point(problem.from) &&
           is_finite_point(problem.to) && !same_point(problem.from, problem.to) &&
           (problem.minimize == AB_LENGTH || problem.minimize == AB_ENERGY);
}

/* How far the line lies to the left of an end, in half chords. Only the coordinates that move the
 * end across the line count towards its rounding. */
static double gap_to_line(ab_obstacle line, ab_point end, wide scale, double half_chord) {
    const double gap = wide_ratio(ab_cross_of_edges(line.a, line.b, end, line.a), scale);
    const ab_point direction = unit(half_way(line.a, line.b));
    const double grain = TOUCHING * fabs(direction.y) * larger(fabs(end.x), fabs(line.a.x)) +
                         TOUCHING * fabs(direction.x) * larger(fabs(end.y), fabs(line.a.y));
    return fabs(gap) <= grain / half_chord ? 0 : gap;
}

static ab_status lay_out_line(layout *plan) {
    const ab_tangency *p = &plan->problem;
    const ab_obstacle line = p->obstacle;
    const wide chord = ab_edge_length(p->from, p->to);
    const wide half_chord = {chord.fraction / 2, chord.exponent};
    const wide scale = wide_times(ab_edge_length(line.a, line.b), half_chord);
    const double s0 = gap_to_line(line, p->from, scale, wide_value(half_chord));
    const double s2 = gap_to_line(line, p->to, scale, wide_value(half_chord));
    if ((s0 < 0 && s2 > 0) || (s0 > 0 && s2 < 0))
        return AB_INFEASIBLE;
    const ab_point normal = {wide_ratio(ab_cross_of_edges(line.a, line.b, p->from, p->to), scale) /
                                 2,
                             dot(unit(half_way(line.a, line.b)), unit(plan->half_chord))};
    plan->chord_is_tangent = s0 == 0 && s2 == 0;
    if (!plan->chord_is_tangent)
        ab_add_line_track(plan, normal, s0, s2);
    return fabs(s0) < FARTHEST ? AB_OK : AB_NOT_CONVERGED;
}

static circle_view view_circle(const ab_tangency *p) {
    exact_point chord;
    exact_point offset;
    exact chord_square;
    exact radius_square;
    exact term;
    ab_exact_difference(&chord, p->from, p->to);
    ab_exact_dot(&chord_square, &chord, &chord);
    ab_exact_set(&term, p->obstacle.radius, 0);
    ab_exact_multiply(&radius_square, &term, &term);
    const wide square = ab_exact_round(&chord_square);
    circle_view view = {.radius = 2 * wide_ratio(wide_of(p->obstacle.radius), wide_sqrt(square))};
    for (int end = 0; end < 2; end++) {
        ab_exact_difference(&offset, p->obstacle.a, end ? p->to : p->from);
        view.offset_x[end] = 2 * wide_ratio(ab_exact_rounded_dot(&chord, &offset), square);
        ab_exact_dot(&term, &offset, &offset);
        ab_exact_subtract(&term, &term, &radius_square);
        view.power[end] = 4 * wide_ratio(ab_exact_round(&term), square);
    }
    ab_exact_cross(&term, &chord, &offset);
    view.offset_y = 2 * wide_ratio(ab_exact_round(&term), square);
    ab_exact_multiply(&term, &term, &term);
    ab_exact_multiply(&radius_square, &radius_square, &chord_square);
    ab_exact_subtract(&term, &radius_square, &term);
    view.cut = 4 * wide_ratio(ab_exact_round(&term), wide_times(square, square));
    return view;
}

static ab_status lay_out_circle(layout *plan) {
    const ab_tangency *p = &plan->problem;
    circle_view *view = &plan->circle;
    *view = view_circle(p);
    if (!(view->radius + fabs(view->offset_x[0]) + fabs(view->offset_y) < FARTHEST))
        return AB_NOT_CONVERGED;
    /* A circle far smaller than the rounding of its place is still a circle. */
    const double size = larger(extent(p->obstacle.a), p->obstacle.radius);
    const double grain = smaller(TOUCHING * size / norm(plan->half_chord), view->radius / 4);
    for (int end = 0; end < 2; end++) {
        if (fabs(view->power[end]) <= 2 * view->radius * grain) {
            view->power[end] = 0;
            view->cut = view->offset_x[end] * view->offset_x[end];
        }
    }
    plan->chord_is_tangent = fabs(view->cut) <= 2 * view->radius * grain &&
                             view->offset_x[0] <= grain && view->offset_x[1] >= -grain;
    if (plan->chord_is_tangent)
        view->cut = 0;
    ab_lay_out_circle(plan);
    return AB_OK;
}

ab_status ab_lay_out(ab_tangency problem, bool wants_all, layout *plan) {
    plan->arc_count = 0;
    plan->track_count = 0;
    if (!is_valid(problem))
        return AB_INVALID;
    plan->problem = problem;
    plan->half_chord = half_way(problem.from, problem.to);
    const ab_status status =
        problem.obstacle.kind == AB_LINE ? lay_out_line(plan) : lay_out_circle(plan);
    if (status != AB_OK)
        plan->track_count = 0;
    for (size_t i = 0; i < plan->track_count; i++) {
        plan->tracks[i].of_energy = problem.minimize == AB_ENERGY;
        /* The far side can tie only if the line is perpendicular to the chord. */
        plan->tracks[i].is_thorough =
            wants_all || (i >= plan->arc_count && fabs(plan->tracks[i].ny[0]) < 1e-6);
    }
    return status;
}

ab_point ab_first_leg(locus_place place) {
    return xy(place.legs.uy * place.nx - place.legs.ux * place.ny, place.cross / 2);
}

/* Measured from the nearer end, so that a short leg keeps its direction. */
ab_point ab_middle_point(const layout *plan, locus_place place) {
    const ab_point first = ab_first_leg(place);
    if (first.x <= 1)
        return plus(plan->problem.from, turned(first, plan->half_chord));
    const ab_point back = {place.legs.vx * place.ny - place.legs.vy * place.nx, first.y};
    return plus(plan->problem.to, turned(back, plan->half_chord));
}
