#include "formats/dxf/outlines.h"

#include "lib/core/vector.h"

/* How far a sweep may be from a whole turn and still be one, in degrees. An ellipse's 2 pi comes as
 * 6.2832, 6.283185 or 6.2831855, while 360 is only off by the rounding of a sum. */
typedef struct {
    double under, over;
} turn_slack;

static const turn_slack arc_slack = {1e-9, 1e-4};
static const turn_slack ellipse_slack = {1e-6 / DEGREE, 1e-4 / DEGREE};

/* From 0 to 360. Angles that differ only in their last digits are equal. */
static double sweep_between(double start, double end, turn_slack slack) {
    const double sweep = end - start;
    const double excess = remainder(fabs(sweep), 360);
    if (!(fabs(sweep) > 1e-13 * fabs(start)) || isinf(sweep))
        return 0;
    if (fabs(sweep) > 180 && excess >= -slack.under && excess <= slack.over)
        return 360;
    return sweep > 0 ? fmod(sweep, 360) : 360 + fmod(sweep, 360);
}

static triple on_plane(const space_map *plane, ab_point at) {
    return map_point(plane, (triple){at.x, at.y, 0});
}

/* The unit circle's arc under a map, as conics of at most a quarter turn. */
static void trace_sweep(tracer *t, const space_map *circle, double start, double sweep) {
    const int count = sweep > 0 ? (int)larger(ceil(sweep / 90 - 1e-9), 1) : 0;
    const double step = sweep / MAX(count, 1);
    const ab_point turn = heading_degrees(step);
    const double weight = cos(step / 2 * DEGREE);
    start = remainder(start, 360);
    ab_point from = heading_degrees(start);
    for (int i = 0; i < count; i++) {
        const ab_point to = heading_degrees(i + 1 < count ? start + (i + 1) * step
                                            : sweep < 360 ? start + sweep
                                                          : start);
        const triple points[] = {
            on_plane(circle, from),
            on_plane(circle, along(from, left_of(from), turn.y / (1 + turn.x))),
            on_plane(circle, to)};
        trace_bezier(t, points, 3, weight);
        from = to;
    }
}

void trace_line(tracer *t, const dxf_line *line, const space_map *map) {
    trace_bezier(t, (triple[]){map_point(map, line->from), map_point(map, line->to)}, 2, NAN);
}

void trace_arc(tracer *t, const dxf_arc *arc, const space_map *map) {
    const space_map axes = through_own_axes(map, arc->normal);
    const double radius = fabs(arc->radius);
    const space_map circle = {triple_times(axes.x, radius),
                              triple_times(axes.y, radius),
                              {0, 0, 0},
                              map_point(&axes, arc->centre)};
    if (arc->radius < 0)
        tell_of_entity(t->file, t->entity, AB_WARNING_DAMAGED,
                       "a negative radius is taken without its sign");
    trace_sweep(t, &circle, arc->start, sweep_between(arc->start, arc->end, arc_slack));
}

void trace_ellipse(tracer *t, const dxf_ellipse *ellipse, const space_map *map) {
    const triple across = triple_cross(triple_unit(ellipse->normal), ellipse->major);
    const double stretch = triple_norm(ellipse->major) / triple_norm(across);
    if (!isfinite(stretch)) {
        tell_of_entity(t->file, t->entity, AB_WARNING_DAMAGED,
                       "an ellipse that has no major axis in its plane is skipped");
        return;
    }
    const triple minor = triple_times(across, ellipse->ratio * stretch);
    const space_map circle = {map_vector(map, ellipse->major),
                              map_vector(map, minor),
                              {0, 0, 0},
                              map_point(map, ellipse->centre)};
    const double start = ellipse->start / DEGREE;
    trace_sweep(t, &circle, start, sweep_between(start, ellipse->end / DEGREE, ellipse_slack));
}

static void trace_edge(tracer *t, const dxf_vertex *from, triple to, const space_map *axes) {
    ab_segment pieces[AB_MAX_BULGE_SEGMENTS];
    const size_t count = from->bulge == 0 ? 0
                                          : ab_bulge_segments(xy(from->at.x, from->at.y),
                                                              xy(to.x, to.y), from->bulge, pieces);
    if (count == 0 || pieces[0].kind == AB_STRAIGHT) {
        trace_line(t, &(dxf_line){from->at, to}, axes);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        triple points[3];
        for (size_t k = 0; k < 3; k++)
            points[k] = map_point(axes, (triple){pieces[i].b[k].x, pieces[i].b[k].y, to.z});
        trace_bezier(t, points, 3, pieces[i].w);
    }
}

void trace_polyline(tracer *t, const dxf_polyline *polyline, const space_map *map) {
    const space_map axes = through_own_axes(map, polyline->normal);
    const dxf_vertex *vertices = polyline->vertices;
    if (polyline->has_width)
        tell_of_entity(t->file, t->entity, AB_NOTE_NOT_APPLIED,
                       "a wide polyline counts as its centre line");
    if (polyline->has_lost_heights)
        tell_of_entity(t->file, t->entity, AB_WARNING_DAMAGED,
                       "a polyline that says it is planar has vertices at several heights, and is "
                       "read as level");
    for (size_t i = 0; i + !polyline->is_closed < polyline->count && !t->is_stopped; i++)
        trace_edge(t, &vertices[i], vertices[(i + 1) % polyline->count].at, &axes);
}
