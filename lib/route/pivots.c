#include "lib/route/pivots.h"

/* In radians, and in the units of a scene. */
#define SLIGHT_TURN 1e-3
#define SHORTEST_ARC 2e-6

void ab_paths_free(list *paths) {
    for (size_t i = 0; i < paths->count; i++)
        ab_list_free(&LIST_AT(*paths, taut_path, i).pivots);
    ab_list_free(paths);
}

static void append_arc(pivot p, ab_point *pen, size_t leg, segment_chain *chain) {
    const int count = (int)larger(ceil(p.sweep / (M_PI / 2) - 1e-9), 1);
    const double half = p.sweep / (2 * count);
    for (int i = 0; i < count; i++) {
        const turning_circle outer = {p.circle.centre, p.circle.radius / cos(half)};
        const ab_point middle =
            point_heading(outer, direction_after(p.circle, p.arriving, (2 * i + 1) * half));
        const ab_point end =
            point_heading(p.circle, direction_after(p.circle, p.arriving, (2 * i + 2) * half));
        const ab_segment arc = ab_conic_segment((ab_conic){*pen, middle, end, cos(half)});
        chain_append(chain, arc, leg);
        *pen = end;
    }
}

/* Rounded control points would give a very short arc the wrong radius and directions. Beside a line
 * it takes a little of the line's length, which moves the path by less than rounding does. */
static ab_conic lengthened(pivot p, bool is_before_line, double grain) {
    const double radius = fabs(p.circle.radius);
    const double leg =
        sqrt(radius * (radius * p.sweep * p.sweep + grain) + SHORTEST_ARC * SHORTEST_ARC) / 2;
    const ab_point leaving = direction_after(p.circle, p.arriving, p.sweep);
    const ab_point corner = is_before_line
                                ? along(point_heading(p.circle, p.arriving), p.arriving, leg)
                                : along(point_heading(p.circle, leaving), leaving, -leg);
    return (ab_conic){along(corner, p.arriving, -leg), corner, along(corner, leaving, leg),
                      cos(p.sweep / 2)};
}

static ab_point end_of_pivot(pivot p) {
    return point_heading(p.circle, direction_after(p.circle, p.arriving, p.sweep));
}

static void append_line(ab_point *pen, ab_point to, double grain, size_t leg,
                        segment_chain *chain) {
    if (distance(*pen, to) > grain) {
        chain_append(chain, ab_straight_segment(*pen, to), leg);
        *pen = to;
    }
}

void ab_append_pivots(const pivot *pivots, size_t count, double grain, size_t leg,
                      segment_chain *chain) {
    const size_t before = chain->segments.count;
    ab_point pen = point_heading(pivots[0].circle, pivots[0].arriving);
    for (size_t i = 0; i < count; i++) {
        const pivot p = pivots[i];
        const ab_point reached = point_heading(p.circle, p.arriving);
        const ab_point next = i + 1 < count
                                  ? point_heading(pivots[i + 1].circle, pivots[i + 1].arriving)
                                  : end_of_pivot(p);
        const bool is_before_line = distance(end_of_pivot(p), next) > 100 * SHORTEST_ARC;
        const bool has_arc = p.sweep * fabs(p.circle.radius) > grain;
        if (has_arc && p.sweep < SLIGHT_TURN &&
            (is_before_line || distance(pen, reached) > 100 * SHORTEST_ARC)) {
            const ab_conic arc = lengthened(p, is_before_line, grain);
            append_line(&pen, arc.b0, grain, leg, chain);
            chain_append(chain, ab_conic_segment((ab_conic){pen, arc.b1, arc.b2, arc.w}), leg);
            pen = arc.b2;
            continue;
        }
        append_line(&pen, reached,
                    i + 1 == count && !has_arc && chain->segments.count == before ? -1 : grain, leg,
                    chain);
        if (has_arc)
            append_arc(p, &pen, leg, chain);
    }
}
