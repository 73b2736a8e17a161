#include "validate/reference/constructions.h"

#include <stdlib.h>

/* Of the radius. A point this near the circle is on it. */
#define ON_CIRCLE 1e-9

ab_point bernstein_point(ab_segment curve, double t) {
    const double s = 1 - t;
    const double quadratic[] = {s * s, 2 * s * t * (curve.kind == AB_CONIC ? curve.w : 1), t * t,
                                0};
    const double cubic[] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
    const double *weights = curve.kind == AB_CUBIC ? cubic : quadratic;
    ab_point sum = {0, 0};
    for (int i = 0; i < (curve.kind == AB_CUBIC ? 4 : 3); i++)
        sum = along(sum, curve.b[i], weights[i]);
    return times(sum, 1 / (weights[0] + weights[1] + weights[2] + weights[3]));
}

/* Positive on the side of the tangent that is away from the centre. */
static double height_over_tangent(ab_point point, ab_obstacle circle, double angle) {
    const double reach = distance(point, circle.a);
    const double outside = fabs(reach / circle.radius - 1) < ON_CIRCLE ? 0 : reach - circle.radius;
    return outside - 2 * reach * pow(sin((angle - angle_of(minus(point, circle.a))) / 2), 2);
}

ab_point touching_middle(ab_point from, ab_point to, ab_obstacle circle, double angle) {
    const ab_point c = along(circle.a, heading(angle), circle.radius);
    const double ratio =
        sqrt(height_over_tangent(to, circle, angle) / height_over_tangent(from, circle, angle));
    return along(along(c, minus(c, from), ratio / 2), minus(c, to), 1 / (2 * ratio));
}

size_t tangent_angles(ab_point point, ab_obstacle circle, double angles[2]) {
    const double cosine = circle.radius / distance(point, circle.a);
    const double spread = cosine < 1 - ON_CIRCLE ? acos(cosine) : 0;
    angles[0] = angle_of(minus(point, circle.a)) - spread;
    angles[1] = angles[0] + 2 * spread;
    return spread > 0 ? 2 : cosine < 1 + ON_CIRCLE ? 1 : 0;
}

static int compare_angles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

size_t contact_arcs(ab_point from, ab_point to, ab_obstacle circle, ab_contact_arc arcs[4]) {
    double angles[5] = {0};
    size_t cuts = tangent_angles(from, circle, angles);
    cuts += tangent_angles(to, circle, angles + cuts);
    for (size_t i = 0; i < cuts; i++)
        angles[i] = remainder(angles[i], 2 * M_PI);
    cuts = cuts > 0 ? cuts : 1;
    qsort(angles, cuts, sizeof *angles, compare_angles);
    angles[cuts] = angles[0] + 2 * M_PI;
    size_t count = 0;
    for (size_t i = 0; i < cuts; i++) {
        const double middle = (angles[i] + angles[i + 1]) / 2;
        const double first = height_over_tangent(from, circle, middle);
        if (angles[i + 1] - angles[i] > ON_CIRCLE &&
            first * height_over_tangent(to, circle, middle) > 0)
            arcs[count++] = (ab_contact_arc){angles[i], angles[i + 1], first > 0};
    }
    return count;
}

void pair_on_legs(ab_point leaving, ab_point arriving, double r, ab_segment pieces[2]) {
    const ab_point first = times(leaving, r);
    const ab_point last = along(xy(1, 0), arriving, -r);
    const ab_point joint = times(plus(first, last), 0.5);
    pieces[0] = (ab_segment){.kind = AB_QUAD, .b = {{0, 0}, first, joint}};
    pieces[1] = (ab_segment){.kind = AB_QUAD, .b = {joint, last, {1, 0}}};
}

double equal_leg(ab_point leaving, ab_point arriving) {
    double low = 0.1;
    double high = 1e9;
    for (int step = 0; step < 100; step++) {
        const double r = sqrt(low * high);
        *(distance(times(plus(leaving, arriving), r), xy(1, 0)) > 2 * r ? &low : &high) = r;
    }
    return low;
}

void biarc_on_equal_legs(ab_point leaving, ab_point arriving, ab_segment arcs[2]) {
    const double r = equal_leg(leaving, arriving);
    pair_on_legs(leaving, arriving, r, arcs);
    for (int i = 0; i < 2; i++) {
        arcs[i].kind = AB_CONIC;
        arcs[i].w = distance(arcs[i].b[0], arcs[i].b[2]) / (2 * r);
    }
}

/* The cubic of least integrated squared acceleration, for unit directions. */
static ab_segment optimised_cubic(ab_point from, ab_point to, ab_point leaving, ab_point arriving) {
    const double k = dot(leaving, arriving);
    const double first = dot(minus(to, from), leaving);
    const double last = dot(minus(to, from), arriving);
    return (ab_segment){.kind = AB_CUBIC,
                        .b = {from, along(from, leaving, (2 * first - k * last) / (4 - k * k)),
                              along(to, arriving, (k * first - 2 * last) / (4 - k * k)), to}};
}

void three_optimised_cubics(double alpha, double beta, ab_segment pieces[3]) {
    const ab_point joints[] = {{0, 0},
                               times(heading(alpha / 2), 1.0 / 3),
                               along(xy(1, 0), heading(beta / 2), -1.0 / 6),
                               {1, 0}};
    ab_point ways[] = {heading(alpha), {0, 0}, {0, 0}, heading(beta)};
    for (int i = 1; i < 3; i++)
        ways[i] = unit(
            plus(unit(minus(joints[i], joints[i - 1])), unit(minus(joints[i + 1], joints[i]))));
    for (int i = 0; i < 3; i++)
        pieces[i] = optimised_cubic(joints[i], joints[i + 1], ways[i], ways[i + 1]);
}
