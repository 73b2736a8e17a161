/* A spline as planar segments. */
#include "lib/core/list.h"
#include "lib/core/vector.h"
#include "lib/nurbs/bezier.h"
#include "lib/nurbs/curve.h"

#include <float.h>
#include <stdlib.h>

typedef struct {
    double tolerance;
    ab_point origin;
    list segments, strokes;
    ab_status status;
} flattener;

/* It starts where the last one ends. */
static void add_segment(flattener *f, ab_segment curve) {
    for (size_t i = 0; i < 4; i++)
        curve.b[i] = plus(f->origin, curve.b[i]);
    if (f->segments.count > 0) {
        const ab_point start = end_of(LIST_AT(f->segments, ab_segment, f->segments.count - 1));
        curve.b[1] = same_point(curve.b[1], curve.b[0]) ? start : curve.b[1];
        curve.b[0] = start;
    }
    LIST_PUSH(&f->segments, curve);
}

static ab_cubic hermite_cubic(const bezier *b) {
    const int n = b->degree;
    const ab_point from = point_at(b, 0);
    const ab_point to = point_at(b, n);
    return (ab_cubic){from, between(from, point_at(b, 1), n * b->c[1][3] / b->c[0][3] / 3),
                      between(to, point_at(b, n - 1), n * b->c[n - 1][3] / b->c[n][3] / 3), to};
}

/* The difference is a rational curve too, and lies in the hull of its control points. */
static bool stays_near(const bezier *b, ab_cubic cubic, double tolerance) {
    const ab_point controls[] = {cubic.b0, cubic.b1, cubic.b2, cubic.b3};
    vector4 differences[PLACE_TERMS + 3] = {0};
    double binomial = 1;
    for (int i = 0; i <= b->degree; i++) {
        binomial = next_binomial(binomial, b->degree, i);
        for (int j = 0; j < 4; j++)
            differences[i + j] +=
                binomial * (j % 3 ? 3 : 1) *
                (b->c[i] - b->c[i][3] * (vector4){controls[j].x, controls[j].y, 0, 0});
    }
    for (int i = 0; i <= b->degree + 3; i++)
        if (!(hypot(differences[i][0], differences[i][1]) <= tolerance * differences[i][3]))
            return false;
    return true;
}

static void fit_cubics(flattener *f, const bezier *b, double tolerance, int depth) {
    const ab_cubic cubic = hermite_cubic(b);
    if (stays_near(b, cubic, tolerance)) {
        add_segment(f, ab_cubic_segment(cubic));
        return;
    }
    if (depth == MOST_HALVINGS)
        f->status = AB_NOT_CONVERGED;
    bezier halves[2];
    halve_bezier(b, halves);
    for (int side = 0; side < 2 && f->status == AB_OK && !f->segments.has_failed; side++)
        fit_cubics(f, &halves[side], tolerance, depth + 1);
}

static void add_span(flattener *f, const span *s) {
    const int n = s->degree;
    const bool is_bezier = s->knots[0] == s->knots[n - 1] && s->knots[n] == s->knots[2 * n - 1];
    f->origin = is_bezier && n <= 3 ? xy(0, 0) : xy(s->points[0], s->points[1]);
    const bezier b = bezier_of(s, f->origin);
    if (n == 1 || is_single_point(s) || ab_span_straightness(s) == STRAIGHT) {
        add_segment(f, ab_straight_segment(point_at(&b, 0), point_at(&b, n)));
    } else if (n == 2 || (n == 3 && !s->weights)) {
        const double w = n == 2 ? b.c[1][3] / sqrt(b.c[0][3]) / sqrt(b.c[2][3]) : 1;
        add_segment(
            f, (ab_segment){n == 3       ? AB_CUBIC
                            : s->weights ? AB_CONIC
                                         : AB_QUAD,
                            {point_at(&b, 0), point_at(&b, 1), point_at(&b, 2), point_at(&b, n)},
                            w});
    } else {
        double size = 0;
        for (int i = 0; i <= n; i++)
            size = larger(extent(point_at(&b, i)), size);
        fit_cubics(f, &b, larger(f->tolerance / 2, 32 * DBL_EPSILON * size + 64 * DBL_TRUE_MIN), 0);
    }
}

static void end_stroke(flattener *f) {
    ab_stroke *stroke = NULL;
    if (f->status == AB_OK)
        f->status = f->segments.has_failed
                        ? AB_NO_MEMORY
                        : ab_stroke_new(f->segments.items, f->segments.count, &stroke);
    /* A segment is not valid only if a coordinate or a ratio of weights has overflowed. */
    f->status = f->status == AB_INVALID ? AB_NOT_CONVERGED : f->status;
    if (stroke && !ab_list_push(&f->strokes, &stroke, sizeof(ab_stroke *))) {
        ab_stroke_free(stroke);
        f->status = AB_NO_MEMORY;
    }
    f->segments.count = 0;
}

ab_status ab_nurbs_to_shape(const ab_nurbs *curve, double tolerance, ab_shape *shape) {
    if (shape)
        *shape = (ab_shape){NULL, 0};
    if (!curve || !shape || !(tolerance > 0))
        return AB_INVALID;
    flattener f = {.tolerance = tolerance};
    size_t last = 0;
    for (size_t i = (size_t)curve->degree; i < curve->count && f.status == AB_OK; i++) {
        if (!has_span(curve, i))
            continue;
        if (last > 0 && has_gap(curve, last, i))
            end_stroke(&f);
        const span s = span_of(curve, i);
        add_span(&f, &s);
        last = i;
    }
    end_stroke(&f);
    ab_list_free(&f.segments);
    *shape = (ab_shape){f.strokes.items, f.strokes.count};
    if (f.status != AB_OK)
        ab_shape_free(shape);
    return f.status;
}
