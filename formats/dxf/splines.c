#include "formats/dxf/splines.h"

#include "lib/core/vector.h"

/* As a share of the length. Knots with six decimals leave a periodic spline open by about this. */
#define CLOSING_GAP 1e-6

/* As a share of their range, by which rounding may put two knots out of order. */
#define KNOT_ROUNDING 1e-9

typedef struct {
    int degree;
    size_t count;
    const triple *points;
    const double *weights, *knots; /* either may be NULL */
    bool says_closed;
} spline_parts;

static void warn_of_damage(const tracer *t, const char *text) {
    tell_of_entity(t->file, t->entity, AB_WARNING_DAMAGED, text);
}

static bool are_equal(const double *values, size_t count) {
    for (size_t i = 1; i < count; i++)
        if (values[i] != values[0])
            return false;
    return true;
}

/* Whether it is one Bezier curve, of a kind that a segment can be. */
static bool fits_segment(const spline_parts *s) {
    const size_t order = (size_t)s->degree + 1;
    return s->count == order && s->degree <= (s->weights ? 2 : 3) &&
           (!s->knots ||
            (are_equal(s->knots + 1, order - 1) && are_equal(s->knots + order, order - 1)));
}

/* The flag that says it is closed never adds to the curve. */
static void check_closure(tracer *t, const spline_parts *s, triple first, triple last,
                          double length) {
    const double gap = triple_norm(triple_along(last, first, -1));
    if (s->says_closed && gap > CLOSING_GAP * length)
        warn_of_damage(
            t, "a spline says that it is closed, but its ends are apart; it is read as open");
    else if (s->says_closed)
        t->sink->begin_stroke(t->sink, (stroke_facts){1, true});
}

static void trace_as_segment(tracer *t, const spline_parts *s, const triple *points) {
    const double *w = s->weights;
    const double weight = w && s->degree == 2 ? w[1] / sqrt(w[0]) / sqrt(w[2]) : NAN;
    check_closure(t, s, points[0], points[s->degree], 0);
    if (weight == 0 || isinf(weight))
        is_made(t, AB_NOT_CONVERGED);
    else
        trace_bezier(t, points, s->count, weight);
}

static triple place_of(ab_curve_end end) {
    return (triple){end.point[0], end.point[1], end.point[2]};
}

/* A level spline gets one height, and at the height 0 it loses its z. */
static void trace_as_nurbs(tracer *t, const spline_parts *s, triple *points) {
    double z = 0;
    const bool is_level = are_level(points, s->count, &z);
    const size_t dimension = is_level && z == 0 ? 2 : 3;
    double *packed = (double *)points;
    for (size_t i = 0; i < s->count && is_level; i++)
        memcpy(packed + i * dimension, (const double[]){points[i].x, points[i].y, z},
               dimension * sizeof *packed);
    ab_nurbs *spline = NULL;
    if (is_made(t, ab_nurbs_new((int)dimension, s->degree, s->count, packed, s->weights, s->knots,
                                &spline)) &&
        ab_nurbs_length(spline) > 0) {
        const ab_curve curve = {.spline = spline};
        if (s->says_closed)
            check_closure(t, s, place_of(ab_curve_first(curve)), place_of(ab_curve_last(curve)),
                          ab_nurbs_length(spline));
        trace_curve(t, &curve);
    }
    ab_nurbs_free(spline);
}

static void trace_parts(tracer *t, spline_parts s, const space_map *map) {
    ab_nurbs_error error;
    s.weights = s.weights && !are_equal(s.weights, s.count) ? s.weights : NULL;
    if (ab_nurbs_check(3, s.degree, s.count, (const double *)s.points, s.weights, s.knots,
                       &error) != AB_OK) {
        char text[160];
        g_snprintf(text, sizeof text, "a spline is skipped, because %s", error.cause);
        warn_of_damage(t, text);
        return;
    }
    triple *points = g_try_new(triple, s.count);
    for (size_t i = 0; points && i < s.count; i++)
        points[i] = map_point(map, s.points[i]);
    if (!points)
        is_made(t, AB_NO_MEMORY);
    else if (fits_segment(&s))
        trace_as_segment(t, &s, points);
    else if (are_finite(t, points, s.count))
        trace_as_nurbs(t, &s, points);
    g_free(points);
}

/* The first and the last knot have no effect, and some programs leave them out. */
static void copy_knots(double *knots, size_t count, const double *given, size_t given_count) {
    const size_t skipped = (count - given_count) / 2;
    const double slack = KNOT_ROUNDING * (given[given_count - 1] - given[0]);
    for (size_t i = 0; i < count; i++) {
        knots[i] = given[MIN(MAX(i, skipped) - skipped, given_count - 1)];
        if (i > 0 && knots[i] < knots[i - 1] && knots[i] >= knots[i - 1] - slack)
            knots[i] = knots[i - 1];
    }
}

static void trace_control_points(tracer *t, const dxf_spline *given, const space_map *map) {
    const double *knots = given->numbers + 3 * (given->point_count + given->fit_count);
    spline_parts s = {given->degree, given->point_count, (const triple *)given->numbers,
                      .says_closed = given->is_closed};
    const size_t count = s.count + (size_t)CLAMP(s.degree, 1, AB_NURBS_MAX_DEGREE) + 1;
    const bool has_knots =
        given->knot_count > 0 && (given->knot_count == count || given->knot_count == count - 2);
    if (given->weight_count == s.count)
        s.weights = knots + given->knot_count;
    else if (given->weight_count > 0 &&
             (knots[given->knot_count] != 1 ||
              !are_equal(knots + given->knot_count, given->weight_count)))
        warn_of_damage(t, "a spline has the wrong number of weights, and is read without them");
    if (!has_knots) {
        warn_of_damage(t, "a spline has the wrong number of knots, and is read with even ones");
        s.degree = (int)MIN((size_t)MAX(s.degree, 0), s.count - 1);
    }
    double *own_knots = has_knots ? g_try_new(double, count) : NULL;
    if (own_knots)
        copy_knots(own_knots, count, knots, given->knot_count);
    s.knots = own_knots;
    if (is_made(t, has_knots && !own_knots ? AB_NO_MEMORY : AB_OK))
        trace_parts(t, s, map);
    g_free(own_knots);
}

static const double *unless_null(const triple *tangent) {
    return same_triple(*tangent, (triple){0, 0, 0}) ? NULL : (const double *)tangent;
}

/* The curve is fitted in its block, since an unequal scale would change the knots. */
static void trace_fit_points(tracer *t, const dxf_spline *given, const space_map *map) {
    const triple *points = (const triple *)given->numbers;
    const double *start = unless_null(&given->tangents[0]);
    const double *end = unless_null(&given->tangents[1]);
    size_t same = 1;
    while (same < given->fit_count && same_triple(points[same], points[0]))
        same++;
    ab_nurbs *fitted = NULL;
    if (same == given->fit_count ||
        !is_made(t, ab_nurbs_through(3, given->fit_count, given->numbers, start, end, &fitted)))
        return;
    if (given->is_closed && !start && !end && same_triple(points[0], points[given->fit_count - 1]))
        warn_of_damage(t, "a closed spline has only fit points and no tangents, so it gets a "
                          "corner where it starts");
    trace_parts(t,
                (spline_parts){3, ab_nurbs_count(fitted), (const triple *)ab_nurbs_points(fitted),
                               NULL, ab_nurbs_knots(fitted), given->is_closed},
                map);
    ab_nurbs_free(fitted);
}

void trace_spline(tracer *t, const dxf_spline *spline, const space_map *map) {
    if (spline->point_count > 0)
        trace_control_points(t, spline, map);
    else if (spline->fit_count > 0)
        trace_fit_points(t, spline, map);
    else
        warn_of_damage(t, "a spline that has no points is skipped");
}
