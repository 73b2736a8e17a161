/* The signed area of one contour, by Green's theorem. */
#include "lib/contour/curve.h"
#include "lib/core/sum.h"
#include "lib/nurbs/bezier.h"
#include "lib/nurbs/curve.h"

#include <gsl/gsl_integration.h>

/* The rule is exact without weights, up to the highest degree. Weights within this ratio keep the
 * poles so far off that its error is under the rounding. */
#define GAUSS_NODES 32
#define EVEN_WEIGHTS 1.1

typedef struct {
    const gsl_integration_glfixed_table *rule;
    bool has_started;
    ab_point start, pen; /* the pen is relative to the start */
    running_sum twice_area;
} area_sum;

/* P x P' is N x N' / w^2 for P = N / w. */
static double twice_sweep_rate(const bezier *b, double t) {
    vector4 c[PLACE_TERMS];
    for (int i = 0; i <= b->degree; i++)
        c[i] = b->c[i];
    for (int last = b->degree; last > 1; last--)
        for (int i = 0; i < last; i++)
            c[i] = (1 - t) * c[i] + t * c[i + 1];
    const double weight = (1 - t) * c[0][3] + t * c[1][3];
    return b->degree *
           cross(xy(c[0][0] / weight, c[0][1] / weight), xy(c[1][0] / weight, c[1][1] / weight));
}

static double twice_sweep(const gsl_integration_glfixed_table *rule, const bezier *b, int depth) {
    double least = INFINITY;
    double most = 0;
    for (int i = 0; i <= b->degree; i++) {
        least = smaller(b->c[i][3], least);
        most = larger(b->c[i][3], most);
    }
    if (most > EVEN_WEIGHTS * least && depth < MOST_HALVINGS) {
        bezier halves[2];
        halve_bezier(b, halves);
        return twice_sweep(rule, &halves[0], depth + 1) + twice_sweep(rule, &halves[1], depth + 1);
    }
    double sum = 0;
    for (size_t i = 0; i < GAUSS_NODES / 2; i++)
        sum += rule->w[i] * (twice_sweep_rate(b, (1 - rule->x[i]) / 2) +
                             twice_sweep_rate(b, (1 + rule->x[i]) / 2));
    return sum / 2;
}

static void draw_line_to(area_sum *sum, ab_point to) {
    sum->twice_area = sum_plus(sum->twice_area, cross(sum->pen, minus(to, sum->pen)));
    sum->pen = to;
}

/* The curve's points are relative to `origin`. A gap before it is bridged. */
static void add_bezier(area_sum *sum, const bezier *b, ab_point origin) {
    sum->start = sum->has_started ? sum->start : plus(origin, point_at(b, 0));
    sum->has_started = true;
    const ab_point from = point_at(b, 0);
    const ab_point to = point_at(b, b->degree);
    const ab_point shift = minus(origin, sum->start);
    draw_line_to(sum, plus(shift, from));
    draw_line_to(sum, plus(shift, to));
    if (b->degree > 1)
        sum->twice_area = sum_plus(sum->twice_area, twice_sweep(sum->rule, b, 0) - cross(from, to));
}

static void add_segment(area_sum *sum, ab_segment s) {
    bezier b = {.degree = (int)ab_segment_point_count(s) - 1};
    for (int i = 0; i <= b.degree; i++)
        b.c[i] = (s.kind == AB_CONIC && i == 1 ? s.w : 1) *
                 (vector4){s.b[i].x - s.b[0].x, s.b[i].y - s.b[0].y, 0, 1};
    add_bezier(sum, &b, s.b[0]);
}

static void add_spline(area_sum *sum, const ab_nurbs *spline) {
    for (size_t i = (size_t)spline->degree; i < spline->count; i++) {
        if (!has_span(spline, i))
            continue;
        const span s = span_of(spline, i);
        const bezier b = bezier_of(&s, xy(s.points[0], s.points[1]));
        add_bezier(sum, &b, xy(s.points[0], s.points[1]));
    }
}

double ab_contour_area(ab_contour contour) {
    if (!ab_contours_are_valid(&contour, 1))
        return NAN;
    /* GSL has this rule in a static table, so it cannot fail. */
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(GAUSS_NODES);
    area_sum sum = {.rule = rule};
    for (size_t i = 0; i < contour.count; i++) {
        if (contour.curves[i].spline)
            add_spline(&sum, contour.curves[i].spline);
        else
            add_segment(&sum, contour.curves[i].segment);
    }
    gsl_integration_glfixed_table_free(rule);
    return sum_value(sum.twice_area) / 2;
}
