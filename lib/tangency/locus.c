/* Describing and tracing a locus. A branch is a run of arc tracks between two open anchors. */
#include "lib/tangency/layout.h"

#include "lib/core/point_list.h"
#include "lib/core/vector.h"

enum {
    MAX_STOPS = 512,
    MAX_DEPTH = 24
};

typedef struct {
    size_t first, count; /* tracks, modulo the plan's arc_count */
} branch;

const char *ab_locus_case_name(ab_locus_case kind) {
    static const char *const names[] = {"line",
                                        "general",
                                        "(a) both ends outside",
                                        "(b) one end outside, one inside",
                                        "(c) one end outside, one on the circle",
                                        "(d) both ends inside",
                                        "(e) one end on the circle, one inside",
                                        "(f) both ends on the circle"};
    return (size_t)kind < COUNT(names) ? names[kind] : "unknown";
}

static ab_locus_case classify(const layout *plan) {
    if (plan->problem.obstacle.kind == AB_LINE)
        return AB_LOCUS_LINE;
    const circle_view *view = &plan->circle;
    const double outer = larger(view->power[0], view->power[1]);
    const double inner = smaller(view->power[0], view->power[1]);
    if (outer < 0)
        return AB_LOCUS_BOTH_INSIDE;
    if (outer == 0)
        return inner == 0 ? AB_LOCUS_BOTH_ON : AB_LOCUS_ON_INSIDE;
    if (inner <= 0)
        return inner == 0 ? AB_LOCUS_OUTSIDE_ON : AB_LOCUS_OUTSIDE_INSIDE;
    const bool meets = view->cut >= 0 && view->offset_x[0] < 0 && view->offset_x[1] > 0;
    return meets ? AB_LOCUS_BOTH_OUTSIDE : AB_LOCUS_GENERAL;
}

static const locus_track *track_of(const layout *plan, branch b, size_t index) {
    return &plan->tracks[(b.first + index) % plan->arc_count];
}

static size_t find_branches(const layout *plan, branch branches[3]) {
    size_t count = 0;
    for (size_t first = 0; first < plan->arc_count && count < 3; first += 2) {
        if (plan->tracks[first].floor == 0)
            continue;
        branch found = {first, 2};
        while (found.count < plan->arc_count && track_of(plan, found, found.count - 1)->floor == 0)
            found.count += 2;
        branches[count++] = found;
    }
    if (count == 0 && plan->arc_count > 0)
        branches[count++] = (branch){0, plan->arc_count};
    return count;
}

/* Parameters from 1 down to the anchor, or to where b1 passes `reach` for good. */
static size_t list_stops(const locus_track *track, double ratio, double reach, double *stops) {
    const double floor = track->floor > 0 ? track->floor : track->settled / 4;
    size_t count = 0;
    stops[count++] = 1;
    while (count < MAX_STOPS - 1 && stops[count - 1] > floor) {
        const double at = stops[count - 1] * ratio;
        stops[count++] = at;
        if (track->floor > 0 && at < track->settled &&
            extent(ab_first_leg(arc_place(track, at))) > 2 * (reach + 1))
            break;
    }
    if (track->floor == 0)
        stops[count++] = 0;
    return count;
}

/* NaN unless the speed of b1 changes sign between the two. */
static double cusp_between(const locus_track *track, double a, double b) {
    const bool is_backward = arc_place(track, a).speed < 0;
    if (is_backward == (arc_place(track, b).speed < 0))
        return NAN;
    for (int step = 0; step < 50; step++) {
        const double middle = (a + b) / 2;
        *((arc_place(track, middle).speed < 0) == is_backward ? &a : &b) = middle;
    }
    return a;
}

static void add_cusps(const layout *plan, const locus_track *track, ab_locus *locus) {
    double stops[MAX_STOPS];
    const size_t count = list_stops(track, 0.84, 1e9, stops);
    for (size_t i = 1; i < count && locus->cusp_count < COUNT(locus->cusps); i++) {
        const double at = cusp_between(track, stops[i - 1], stops[i]);
        if (!isnan(at))
            locus->cusps[locus->cusp_count++] = ab_middle_point(plan, arc_place(track, at));
    }
}

static ab_point world_tangent(const layout *plan, const locus_track *track) {
    return turned(xy(-track->ny[0], track->nx[0]), unit(plan->half_chord));
}

static void add_asymptote(const layout *plan, const locus_track *track, ab_locus *locus) {
    const double t = track->s0[0] == 0 ? track->t0[0] : track->t2[0];
    if ((track->s0[0] == 0) == (track->s2[0] == 0) || t == 0 ||
        locus->asymptote_count == COUNT(locus->asymptotes))
        return;
    locus->asymptotes[locus->asymptote_count++] =
        (ab_axis){track->s0[0] == 0 ? plan->problem.from : plan->problem.to,
                  times(world_tangent(plan, track), t > 0 ? 1 : -1)};
}

static ab_contact_arc arc_of(const layout *plan, branch b) {
    const locus_track *first = track_of(plan, b, 0);
    const double start = angle_of(turned(xy(first->nx[0], first->ny[0]), unit(plan->half_chord)));
    double end = start;
    for (size_t i = 0; i < b.count; i += 2)
        end += 2 * atan2(track_of(plan, b, i)->turn / 2, track_of(plan, b, i)->weight);
    return (ab_contact_arc){start, end, polar_blend(first->s0, 1) < 0};
}

static bool is_finite_locus(const ab_locus *locus) {
    bool is_finite = true;
    for (size_t i = 0; i < locus->cusp_count; i++)
        is_finite = is_finite && is_finite_point(locus->cusps[i]);
    for (size_t i = 0; i < locus->line_count; i++)
        is_finite = is_finite && is_finite_point(locus->lines[i].point) &&
                    is_finite_point(locus->lines[i].direction);
    for (size_t i = 0; i < locus->asymptote_count; i++)
        is_finite = is_finite && is_finite_point(locus->asymptotes[i].direction);
    return is_finite;
}

ab_status ab_locus_describe(ab_point from, ab_point to, ab_obstacle obstacle, ab_locus *locus) {
    if (!locus)
        return AB_INVALID;
    layout plan;
    *locus = (ab_locus){0};
    const ab_status status = ab_lay_out((ab_tangency){AB_LENGTH, from, to, obstacle}, false, &plan);
    if (status != AB_OK)
        return status;
    branch branches[3];
    locus->kind = classify(&plan);
    locus->arc_count = find_branches(&plan, branches);
    for (size_t i = 0; i < locus->arc_count; i++)
        locus->arcs[i] = arc_of(&plan, branches[i]);
    for (size_t i = 0; i < plan.arc_count; i++) {
        add_asymptote(&plan, &plan.tracks[i], locus);
        if (polar_blend(plan.tracks[i].s0, 1) > 0)
            add_cusps(&plan, &plan.tracks[i], locus);
    }
    for (size_t i = plan.arc_count; i < plan.track_count; i++)
        locus->lines[locus->line_count++] =
            (ab_axis){ab_middle_point(&plan, line_place(&plan.tracks[i], 0)),
                      world_tangent(&plan, &plan.tracks[i])};
    if (plan.chord_is_tangent)
        locus->lines[locus->line_count++] = (ab_axis){from, unit(plan.half_chord)};
    if (is_finite_locus(locus))
        return AB_OK;
    *locus = (ab_locus){0};
    return AB_NOT_CONVERGED;
}

/* A track with its anchor at the contact, so that the one formula serves. */
ab_status ab_locus_curve(ab_point from, ab_point to, ab_obstacle circle, double angle,
                         ab_quad *curve) {
    if (!curve)
        return AB_INVALID;
    layout plan;
    *curve = (ab_quad){NO_POINT, NO_POINT, NO_POINT};
    const ab_status status = ab_lay_out((ab_tangency){AB_LENGTH, from, to, circle}, false, &plan);
    if (status != AB_OK || circle.kind != AB_CIRCLE || !isfinite(angle))
        return AB_INVALID;
    const circle_view *view = &plan.circle;
    const ab_point n = heading(angle - angle_of(plan.half_chord));
    const ab_point first = {view->offset_x[0], view->offset_y};
    const ab_point last = {view->offset_x[1], view->offset_y};
    const locus_track track = {.s0 = {view->radius - dot(first, n)},
                               .s2 = {view->radius - dot(last, n)},
                               .t0 = {cross(first, n)},
                               .t2 = {cross(last, n)},
                               .nx = {n.x},
                               .ny = {n.y},
                               .radius = view->radius,
                               .centre_y = -view->offset_y};
    if (!(track.s0[0] * track.s2[0] > 0))
        return AB_INFEASIBLE;
    const ab_point middle = ab_middle_point(&plan, arc_place(&track, 0));
    if (!is_finite_point(middle))
        return AB_NOT_CONVERGED;
    *curve = (ab_quad){from, middle, to};
    return AB_OK;
}

/* Distances are in half chords. */
typedef struct {
    const layout *plan;
    const locus_track *track;
    double reach, tolerance;
    point_list list;
} tracer;

typedef struct {
    double at;
    ab_point leg;
} station;

static station station_at(const tracer *t, double at) {
    return (station){at, ab_first_leg(arc_place(t->track, at))};
}

static void emit(tracer *t, station s) {
    if (is_finite_point(s.leg))
        ab_list_append(&t->list, plus(t->plan->problem.from, turned(s.leg, t->plan->half_chord)));
}

/* Emits what follows `a`, up to and including `b`. Out of reach the tolerance grows. */
static void flatten(tracer *t, station a, station b, int depth) {
    const station middle = station_at(t, (a.at + b.at) / 2);
    const double outside = larger(distance_to_segment(xy(1, 0), a.leg, b.leg) - t->reach, 0);
    const double sag = distance_to_segment(middle.leg, a.leg, b.leg);
    if (depth < MAX_DEPTH && sag > t->tolerance + outside / 8) {
        flatten(t, a, middle, depth + 1);
        flatten(t, middle, b, depth + 1);
    } else {
        emit(t, b);
    }
}

static void trace_track(tracer *t, bool is_first) {
    double stops[MAX_STOPS];
    const size_t count = list_stops(t->track, 0.5, t->reach, stops);
    const bool is_outward = t->track->turn > 0;
    station here = station_at(t, stops[is_outward ? count - 1 : 0]);
    if (is_first)
        emit(t, here);
    for (size_t i = 1; i < count; i++) {
        const station next = station_at(t, stops[is_outward ? count - 1 - i : i]);
        const double cusp = cusp_between(t->track, here.at, next.at);
        const station turn = isnan(cusp) ? here : station_at(t, cusp);
        if (!isnan(cusp))
            flatten(t, here, turn, 0);
        flatten(t, turn, next, 0);
        here = next;
    }
}

ab_status ab_locus_trace(ab_point from, ab_point to, ab_obstacle circle, size_t arc, double reach,
                         double tolerance, ab_polyline *line) {
    if (!line)
        return AB_INVALID;
    layout plan;
    branch branches[3];
    *line = (ab_polyline){0};
    const ab_status status = ab_lay_out((ab_tangency){AB_LENGTH, from, to, circle}, false, &plan);
    if (status != AB_OK || arc >= find_branches(&plan, branches) || !(tolerance > 0) ||
        !(reach > 0 && isfinite(reach)))
        return AB_INVALID;
    const double half_chord = norm(plan.half_chord);
    tracer t = {.plan = &plan,
                .reach = reach / half_chord,
                .tolerance = larger(tolerance, 1e-9 * reach) / half_chord};
    for (size_t i = 0; i < branches[arc].count; i++) {
        t.track = track_of(&plan, branches[arc], i);
        trace_track(&t, i == 0);
    }
    return ab_list_finish(&t.list, line);
}
