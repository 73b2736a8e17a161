#include "lib/elastica/polygon.h"

#include "lib/core/vector.h"

#include <pthread.h>

#define SLACK 1e-12
#define UNCROSSED_SHARE 0.9
enum {
    ZONE_EDGES = 512 /* a power of two */
};

bool ab_polygon_of(ab_cubic curve, polygon *form) {
    const ab_point way = unit(half_way(curve.b0, curve.b3));
    const double chord = distance(curve.b0, curve.b3);
    *form = (polygon){angle_between(way, ab_cubic_tangent(curve, 0)),
                      angle_between(ab_cubic_tangent(curve, 1), way),
                      distance(curve.b0, curve.b1) / chord, distance(curve.b2, curve.b3) / chord};
    return isfinite(form->a + form->b + form->l1 + form->l2);
}

ab_cubic ab_polygon_cubic(polygon form) {
    return (ab_cubic){{0, 0},
                      times(heading(form.a), form.l1),
                      along(xy(1, 0), heading(-form.b), -form.l2),
                      {1, 0}};
}

double ab_polygon_residual(polygon form) {
    return ab_cubic_residual(ab_polygon_cubic(form));
}

typedef struct {
    ab_point first, middle, last;
} polygon_edges;

static polygon_edges edges_of(polygon form) {
    const ab_point first = heading(form.a);
    const ab_point last = heading(-form.b);
    return (polygon_edges){first, along(along(xy(1, 0), first, -form.l1), last, -form.l2), last};
}

ab_point ab_polygon_corners(polygon form) {
    const polygon_edges e = edges_of(form);
    return xy(M_PI + angle_between(e.first, e.middle), M_PI + angle_between(e.middle, e.last));
}

bool ab_polygon_is_inflectional(polygon form) {
    const polygon_edges e = edges_of(form);
    return cross(e.first, e.middle) * cross(e.middle, e.last) <= 0;
}

bool ab_polygon_is_crossing(polygon form) {
    if (!(form.a * form.b > 0 && fabs(form.a + form.b) < M_PI))
        return false;
    const double meeting = sin(form.a + form.b);
    return form.l1 >= sin(form.b) / meeting && form.l2 >= sin(form.a) / meeting;
}

polygon ab_polygon_uncrossed(polygon form) {
    if (ab_polygon_is_crossing(form)) {
        form.l1 = UNCROSSED_SHARE * sin(form.b) / sin(form.a + form.b);
        form.l2 = UNCROSSED_SHARE * sin(form.a) / sin(form.a + form.b);
    }
    return form;
}

bool ab_polygon_meets_angles(polygon form, double angle_limit, double asymmetry_limit) {
    return fabs(form.a) < angle_limit && fabs(form.b) < angle_limit &&
           fabs(form.a - form.b) < asymmetry_limit;
}

double ab_polygon_delta(polygon form) {
    return (form.b >= 0 ? 1 : -1) * (form.a + form.b) / M_PI - 1;
}

leg_range ab_leg_range(double delta) {
    return (leg_range){larger(0.4 * (1 + 6 * delta), INFLECTIONAL_LEG),
                       larger(1.2 * (1 + 5 * delta), 0.58)};
}

bool ab_polygon_meets_lengths(polygon form, leg_range range) {
    const double shorter = smaller(form.l1, form.l2);
    const double longer = larger(form.l1, form.l2);
    return shorter >= range.shortest - SLACK && longer <= range.longest + SLACK &&
           (longer / shorter <= LEG_RATIO_LIMIT + SLACK || !ab_polygon_is_inflectional(form));
}

static ab_point spline_controls[ZONE_KNOTS];
static ab_point outline[ZONE_EDGES / 2 + 1]; /* half of it, about (pi, pi) */

/* The paper gives five knots, and reflects them in both diagonals. */
static ab_point zone_knot(int index) {
    static const ab_point quarter[] = {
        {1.05, 1.05}, {1.9, 1.3}, {M_PI, 1.35}, {4.3, 1.3}, {5.2, 2 * M_PI - 5.2}};
    const int half = index % 8;
    const ab_point own = quarter[half <= 4 ? half : 8 - half];
    const ab_point knot = half <= 4 ? own : xy(2 * M_PI - own.y, 2 * M_PI - own.x);
    return index < 8 ? knot : xy(2 * M_PI - knot.x, 2 * M_PI - knot.y);
}

static ab_point spline_at(double s) {
    const int span = (int)floor(s);
    const double t = s - span;
    const double weights[] = {pow(1 - t, 3), 4 + t * t * (3 * t - 6), 1 + 3 * t * (1 + t - t * t),
                              pow(t, 3)};
    ab_point sum = {0, 0};
    for (int i = 0; i < 4; i++)
        sum = along(sum, spline_controls[(span + i + ZONE_KNOTS - 1) % ZONE_KNOTS], weights[i] / 6);
    return sum;
}

/* The B-spline's controls solve a diagonally dominant cyclic system, so relaxation finds them. */
static void build_zone(void) {
    for (int step = 0; step < 60 * ZONE_KNOTS; step++) {
        const int i = step % ZONE_KNOTS;
        const ab_point neighbours = plus(spline_controls[(i + ZONE_KNOTS - 1) % ZONE_KNOTS],
                                         spline_controls[(i + 1) % ZONE_KNOTS]);
        spline_controls[i] = along(times(zone_knot(i), 1.5), neighbours, -0.25);
    }
    for (int i = 0; i <= ZONE_EDGES / 2; i++)
        outline[i] = minus(spline_at((double)ZONE_KNOTS * i / ZONE_EDGES), xy(M_PI, M_PI));
}

static void prepare_zone(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, build_zone);
}

ab_point ab_zone_boundary(double s) {
    prepare_zone();
    return spline_at(s);
}

/* The outline winds once round (pi, pi) and never turns back, so bisection finds the edge that
 * faces the point. Its second half is the first, turned about that centre. */
bool ab_zone_holds_corners(ab_point corners) {
    prepare_zone();
    const ab_point offset = minus(corners, xy(M_PI, M_PI));
    const ab_point point = cross(outline[0], offset) < 0 ? times(offset, -1) : offset;
    int low = 0;
    for (int step = ZONE_EDGES / 4; step > 0; step /= 2)
        low += step * (cross(outline[low + step], point) >= 0);
    return cross(minus(outline[low + 1], outline[low]), minus(point, outline[low])) > 0;
}

bool ab_polygon_in_zone(polygon form) {
    return ab_polygon_meets_angles(form, ANGLE_LIMIT, ASYMMETRY_LIMIT) &&
           ab_polygon_meets_lengths(form, ab_leg_range(ab_polygon_delta(form))) &&
           !ab_polygon_is_crossing(form) && ab_zone_holds_corners(ab_polygon_corners(form));
}

bool ab_cubic_in_zone(ab_cubic curve) {
    polygon form;
    return ab_polygon_of(curve, &form) && ab_polygon_in_zone(form);
}

ab_grade ab_residual_grade(double residual) {
    if (residual <= 0.22)
        return AB_GRADE_BEST;
    if (residual <= 0.4)
        return AB_GRADE_GOOD;
    return residual <= 0.5 ? AB_GRADE_BORDERLINE : AB_GRADE_POOR;
}
