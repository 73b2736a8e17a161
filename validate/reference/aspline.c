#include "validate/reference/aspline.h"

#include "lib/core/vector.h"
#include "validate/reference/quadrature.h"

typedef struct {
    ab_aspline_cubic piece;
    double b;
    ab_objective objective;
} piece_integral;

static double twice_area(ab_triangle t) {
    return cross(minus(t.p1, t.p3), minus(t.p2, t.p3));
}

/* G(v): both halves of the piece at u = v^2. */
static double quadratic_density(double v, void *context) {
    const piece_integral *integral = context;
    const ab_triangle t = integral->piece.triangle;
    const double sides[] = {pow(distance(t.p1, t.p2), 2), pow(distance(t.p2, t.p3), 2)};
    const double base = pow(distance(t.p1, t.p3), 2);
    const double b = integral->b;
    const double u = v * v;
    const double s = sqrt(u * (1 - u));
    const double m = 1 + b * s;
    double sum = 0;
    for (int i = 0; i < 2; i++) {
        const double q =
            4 * s * s * base + 2 * b * s * ((1 - 2 * u) * (sides[1 - i] - sides[i]) + base) +
            b * b * ((1 - 2 * u) * ((1 - u) * sides[1 - i] - u * sides[i]) + s * s * base);
        sum += integral->objective == AB_LENGTH
                   ? sqrt(q) / (m * m)
                   : 2 * pow(twice_area(t) * b * m * m, 2) / pow(q, 2.5);
    }
    return sum / sqrt(1 - u);
}

double aspline_quadrature(ab_triangle triangle, double b, ab_aspline_model model,
                          ab_objective objective) {
    piece_integral integral = {{.triangle = triangle}, b, objective};
    if (model == AB_ASPLINE_TRUE)
        return smooth_integral(quadratic_density, &integral, 0, M_SQRT1_2);
    return (quadratic_density(0, &integral) + 4 * quadratic_density(M_SQRT1_2 / 2, &integral) +
            quadratic_density(M_SQRT1_2, &integral)) *
           M_SQRT1_2 / 6;
}

static double polynomial(const ab_aspline_cubic *p, const double a[3]) {
    return 3 * a[0] * a[2] * (p->b201 * a[0] + p->b102 * a[2] + 2 * p->b111 * a[1]) +
           a[1] * a[1] * (3 * p->b120 * a[0] + 3 * p->b021 * a[2] - a[1]);
}

/* The barycentric point where the ray meets the curve, by bisection. */
static void meet_ray(const ab_aspline_cubic *p, ab_point shares, double a[3]) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 80; step++) {
        a[1] = (low + high) / 2;
        a[0] = shares.x * (1 - a[1]);
        a[2] = shares.y * (1 - a[1]);
        *(polynomial(p, a) > 0 ? &low : &high) = a[1];
    }
}

/* With u = sin^2(phi). Derivatives are by a1, a2, a3, whose gradients in the plane are `slopes`. */
static double implicit_density(double phi, void *context) {
    const piece_integral *integral = context;
    const ab_aspline_cubic *p = &integral->piece;
    const ab_triangle t = p->triangle;
    const ab_point slopes[] = {times(left_of(minus(t.p3, t.p2)), 1 / twice_area(t)),
                               times(left_of(minus(t.p1, t.p3)), 1 / twice_area(t)),
                               times(left_of(minus(t.p2, t.p1)), 1 / twice_area(t))};
    double a[3];
    meet_ray(p, xy(pow(sin(phi), 2), pow(cos(phi), 2)), a);
    const double h01 = p->b111 * a[2] + p->b120 * a[1];
    const double h02 = p->b201 * a[0] + p->b102 * a[2] + p->b111 * a[1];
    const double h12 = p->b111 * a[0] + p->b021 * a[1];
    const double hessian[3][3] = {{p->b201 * a[2], h01, h02},
                                  {h01, p->b120 * a[0] + p->b021 * a[2] - a[1], h12},
                                  {h02, h12, p->b102 * a[0]}};
    ab_point gradient = {0, 0};
    for (int k = 0; k < 9; k++)
        gradient = along(gradient, slopes[k / 3], hessian[k / 3][k % 3] * a[k % 3] / 2);
    double bend = 0;
    for (int k = 0; k < 9; k++)
        bend +=
            hessian[k / 3][k % 3] * cross(gradient, slopes[k / 3]) * cross(gradient, slopes[k % 3]);
    const ab_point ray = minus(between(t.p3, t.p1, pow(sin(phi), 2)), t.p2);
    const double speed =
        sin(2 * phi) * (1 - a[1]) * norm(gradient) * fabs(twice_area(t) / dot(gradient, ray));
    return integral->objective == AB_LENGTH ? speed
                                            : speed * pow(bend / pow(norm(gradient), 3), 2) / 2;
}

double implicit_quadrature(ab_aspline_cubic piece, ab_objective objective) {
    return smooth_integral(implicit_density, &(piece_integral){piece, 0, objective}, 0, M_PI / 2);
}
