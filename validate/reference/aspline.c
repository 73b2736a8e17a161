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

ab_point cubic_on_ray(ab_aspline_cubic piece, double u) {
    double a[3];
    meet_ray(&piece, xy(u, 1 - u), a);
    return between(between(piece.triangle.p3, piece.triangle.p1, u), piece.triangle.p2, a[1]);
}

ab_point quadratic_on_ray(ab_triangle triangle, double b, double u) {
    const double odds = b * sqrt(u * (1 - u));
    return between(between(triangle.p3, triangle.p1, u), triangle.p2, odds / (1 + odds));
}

/* To a unit of the variable. */
enum {
    SCAN_STEPS = 4
};

typedef double cost_function(double x, const void *context);

/* The minimum that lies downhill from x. */
static double golden_section(cost_function *f, const void *context, double x, double stride,
                             double tolerance) {
    const double ratio = (sqrt(5) - 1) / 2;
    const double step = f(x + stride, context) < f(x, context) ? stride : -stride;
    while (fabs(x) < 20 && f(x + step, context) < f(x, context))
        x += step;
    ab_point ends = {x - step, x + step};
    double inner = mix(ends.x, ends.y, ratio);
    double least = f(inner, context);
    while (fabs(ends.y - ends.x) > tolerance) {
        const double trial = mix(ends.y, ends.x, ratio);
        const double value = f(trial, context);
        ends = value < least ? xy(ends.x, inner) : xy(ends.y, trial);
        inner = value < least ? trial : inner;
        least = smaller(value, least);
    }
    return inner;
}

/* The best of the dips of a scan, out to `reach` either way. Of tied ones, the first. */
static double least_within(cost_function *f, const void *context, int reach, double tolerance) {
    ab_point best = {0, INFINITY};
    double values[] = {INFINITY, INFINITY, f(-reach, context)};
    for (int i = -SCAN_STEPS * reach; i <= SCAN_STEPS * reach; i++) {
        values[0] = values[1];
        values[1] = values[2];
        values[2] = i < SCAN_STEPS * reach ? f((i + 1.0) / SCAN_STEPS, context) : INFINITY;
        if (!(values[1] <= values[0] && values[1] <= values[2]))
            continue;
        const double x =
            golden_section(f, context, (double)i / SCAN_STEPS, 1.0 / SCAN_STEPS, tolerance);
        const double value = f(x, context);
        best = value < (1 - 1e-9) * best.y ? xy(x, value) : best;
    }
    return best.x;
}

typedef struct {
    ab_triangle triangle;
    aspline_weights weights;
} weighted_triangle;

static double piece_energy(double log_b, const void *context) {
    const weighted_triangle *p = context;
    return p->weights.beta *
               aspline_quadrature(p->triangle, exp(log_b), p->weights.model, AB_LENGTH) +
           2 * p->weights.gamma *
               aspline_quadrature(p->triangle, exp(log_b), p->weights.model, AB_ENERGY);
}

least_piece find_least_piece(ab_triangle triangle, aspline_weights weights, double tolerance) {
    const weighted_triangle piece = {triangle, weights};
    /* The three-point rule can have several minima. */
    const double log_b = weights.model == AB_ASPLINE_TRUE
                             ? golden_section(piece_energy, &piece, 0, 0.25, tolerance)
                             : least_within(piece_energy, &piece, 7, tolerance);
    return (least_piece){exp(log_b), piece_energy(log_b, &piece)};
}

ab_triangle contour_triangle(const ab_point corners[3], size_t piece, double u) {
    const ab_point apex = corners[piece];
    return (ab_triangle){between(corners[(piece + 2) % 3], apex, u), apex,
                         between(apex, corners[(piece + 1) % 3], u)};
}

typedef struct {
    const ab_point *corners;
    aspline_weights weights;
} weighted_contour;

static least_contour contour_at(double log_odds, const weighted_contour *c) {
    least_contour best = {.u = 1 / (1 + exp(-log_odds))};
    for (size_t i = 0; i < 3; i++) {
        const least_piece piece =
            find_least_piece(contour_triangle(c->corners, i, best.u), c->weights, 1e-8);
        best.b[i] = piece.b;
        best.energy += piece.energy;
    }
    return best;
}

static double contour_energy(double log_odds, const void *contour) {
    return contour_at(log_odds, contour).energy;
}

least_contour find_least_contour(const ab_point corners[3], aspline_weights weights, double start) {
    const weighted_contour contour = {corners, weights};
    return contour_at(
        golden_section(contour_energy, &contour, log(start / (1 - start)), 0.01, 1e-8), &contour);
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
