/* Cubic pieces: equations (4.9) to (4.14), and their coefficients from end curvatures. */
#include "lib/aspline/triangle.h"
#include "lib/core/gsl_guard.h"
#include "lib/numeric/minimize.h"

#include <gsl/gsl_integration.h>

#define NO_PIECE ((ab_aspline_cubic){{NO_POINT, NO_POINT, NO_POINT}, NAN, NAN, NAN, NAN, NAN})
#define CONIC_TOLERANCE 1e-10
enum {
    INTERVALS = 200
};

static bool has_valid_signs(const ab_aspline_cubic *p) {
    return p->b201 > 0 && p->b102 > 0 && p->b120 <= 0 && p->b021 <= 0 &&
           isfinite(p->b201 + p->b102 + p->b111 + p->b120 + p->b021);
}

/* s = a2 / (1 - a2) is the positive root of s^3 - C s^2 - B s - A. That is convex, so Newton's
 * method falls to it from any bound, and keeps the digits that Cardano's formula loses. */
static double ray_root(const ab_aspline_cubic *p, double u) {
    const double a = 3 * u * (1 - u) * (p->b201 * u + p->b102 * (1 - u));
    const double b = 6 * u * (1 - u) * p->b111;
    const double c = 3 * (p->b120 * u + p->b021 * (1 - u));
    double s = larger(cbrt(2 * a), sqrt(2 * larger(b, 0)));
    if (c < 0)
        s = smaller(s, larger(sqrt(2 * a / -c), 2 * b / -c));
    for (int step = 0; step < 200; step++) {
        const double next = s - (((s - c) * s - b) * s - a) / ((3 * s - 2 * c) * s - b);
        if (!(next < s))
            break;
        s = next;
    }
    return s;
}

ab_point ab_aspline_cubic_point(ab_aspline_cubic piece, double u) {
    if (!is_triangle(piece.triangle) || !has_valid_signs(&piece) || !(u >= 0 && u <= 1))
        return NO_POINT;
    const double s = ray_root(&piece, u);
    return between(between(piece.triangle.p3, piece.triangle.p1, u), piece.triangle.p2,
                   s / (1 + s));
}

typedef struct {
    ab_aspline_cubic piece;
    bool of_energy;
} half_integral;

/* Implicit differentiation of the cubic in s gives the first two derivatives by u. */
static void root_derivatives(const ab_aspline_cubic *p, double u, double s[3]) {
    const double hump = u * (1 - u);
    const double lean = p->b201 * u + p->b102 * (1 - u);
    const double c = 3 * (p->b120 * u + p->b021 * (1 - u));
    const double da = 3 * ((1 - 2 * u) * lean + hump * (p->b201 - p->b102));
    const double dda = 6 * ((1 - 2 * u) * (p->b201 - p->b102) - lean);
    const double db = 6 * (1 - 2 * u) * p->b111;
    const double dc = 3 * (p->b120 - p->b021);
    s[0] = ray_root(p, u);
    const double slope = (3 * s[0] - 2 * c) * s[0] - 6 * hump * p->b111;
    s[1] = ((dc * s[0] + db) * s[0] + da) / slope;
    s[2] = (dda - 12 * p->b111 * s[0] + 2 * (2 * dc * s[0] + db) * s[1] -
            (6 * s[0] - 2 * c) * s[1] * s[1]) /
           slope;
}

/* The point is p2 + (P(u) - p2) / (1 + s). It leaves an end as the square or cube root of u, and
 * u = v^6 / 2 smooths both. */
static double half_density(double v, void *data) {
    const half_integral *half = data;
    const ab_triangle t = half->piece.triangle;
    const double u = pow(v, 6) / 2;
    double s[3];
    root_derivatives(&half->piece, u, s);
    const double m = 1 + s[0];
    const ab_point ray = minus(between(t.p3, t.p1, u), t.p2);
    const double speed = norm(along(minus(t.p1, t.p3), ray, -s[1] / m)) / m;
    const double curvature = triangle_delta(t) * s[2] / pow(m * speed, 3);
    return 3 * pow(v, 5) * speed * (half->of_energy ? curvature * curvature / 2 : 1);
}

/* Coefficients of very different sizes put a turn so near an end that one rule over the whole range
 * of v can miss it, and report success. Its u is no less than about the cube of their ratio. */
static int halvings_for(const ab_aspline_cubic *p) {
    const double sizes[] = {p->b201, p->b102, fabs(p->b111), -p->b120, -p->b021};
    double least = 1;
    double most = 1;
    for (size_t i = 0; i < COUNT(sizes); i++) {
        least = sizes[i] > 0 ? smaller(sizes[i], least) : least;
        most = larger(sizes[i], most);
    }
    return (int)clamp((log2(most) - log2(least)) / 2 - 2, 0, 40);
}

static ab_status integrate(const ab_aspline_cubic *p, bool of_energy,
                           gsl_integration_workspace *workspace, double *total) {
    const ab_aspline_cubic reversed = {{p->triangle.p1, p->triangle.p2, p->triangle.p3},
                                       p->b102,
                                       p->b201,
                                       p->b111,
                                       p->b021,
                                       p->b120};
    const int halvings = halvings_for(p);
    *total = 0;
    for (int side = 0; side < 2; side++) {
        half_integral half = {side ? reversed : *p, of_energy};
        const gsl_function density = {half_density, &half};
        for (int i = 0; i <= halvings; i++) {
            const double high = ldexp(1, -i);
            double part = NAN;
            double error = NAN;
            if (gsl_integration_qag(&density, i < halvings ? high / 2 : 0, high, 1e-13 * *total,
                                    1e-11, INTERVALS, GSL_INTEG_GAUSS31, workspace, &part,
                                    &error) != 0)
                return AB_NOT_CONVERGED;
            *total += part;
        }
    }
    return isfinite(*total) ? AB_OK : AB_NOT_CONVERGED;
}

ab_status ab_aspline_cubic_measure(ab_aspline_cubic piece, double *length, double *energy) {
    ab_guard_gsl();
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(INTERVALS);
    double values[2] = {NAN, NAN};
    ab_status status = workspace ? AB_OK : AB_NO_MEMORY;
    if (!is_triangle(piece.triangle) || !has_valid_signs(&piece))
        status = AB_INVALID;
    if (status == AB_OK)
        status = integrate(&piece, false, workspace, &values[AB_LENGTH]);
    if (status == AB_OK)
        status = integrate(&piece, true, workspace, &values[AB_ENERGY]);
    gsl_integration_workspace_free(workspace);
    return deliver_measures(status, values, length, energy);
}

/* Near p3 the curve is a1/a3 = M (a2/a3)^2 + N (a2/a3)^3 + ..., and likewise near p1. */
typedef struct {
    double m, n;
} end_jet;

static end_jet jet_of(ab_triangle t, ab_point end, ab_point other, ab_aspline_end data) {
    const double d = distance(t.p2, end);
    const double height = fabs(triangle_delta(t)) / d;
    const double m = data.curvature * d * d / (2 * height);
    const double lean = 2 * m * dot(minus(other, end), minus(t.p2, end)) / (d * d);
    const double n = m * (lean - 1) + data.rate * d * d * d / (6 * height);
    return (end_jet){m, fabs(n) <= CONIC_TOLERANCE * fabs(m) * (1 + fabs(lean)) ? 0 : n};
}

typedef struct {
    ab_triangle triangle;
    end_jet first, last;
    ab_aspline_cost cost;
} end_problem;

static bool set_ends(end_problem *problem, ab_triangle t, ab_aspline_end at_p3,
                     ab_aspline_end at_p1) {
    problem->triangle = t;
    problem->first = jet_of(t, t.p3, t.p1, at_p3);
    problem->last = jet_of(t, t.p1, t.p3, at_p1);
    return is_triangle(t) && isfinite(problem->first.n + problem->last.n);
}

static ab_status build(const end_problem *problem, double shape, ab_aspline_cubic *piece) {
    const end_jet first = problem->first;
    const end_jet last = problem->last;
    const double b111 = first.n == 0 ? 1 / (6 * first.m) : last.n == 0 ? 1 / (6 * last.m) : shape;
    const double b102 = first.n == 0 ? shape : (1 - 6 * first.m * b111) / (3 * first.n);
    const double b201 = last.n == 0 ? shape : (1 - 6 * last.m * b111) / (3 * last.n);
    *piece =
        (ab_aspline_cubic){problem->triangle, b201, b102, b111, -last.m * b201, -first.m * b102};
    if (has_valid_signs(piece) && (last.n != 0 || fabs(1 - 6 * last.m * b111) <= CONIC_TOLERANCE))
        return AB_OK;
    *piece = NO_PIECE;
    return AB_INFEASIBLE;
}

ab_status ab_aspline_cubic_from_ends(ab_triangle triangle, ab_aspline_end at_p3,
                                     ab_aspline_end at_p1, double shape, ab_aspline_cubic *piece) {
    if (!piece)
        return AB_INVALID;
    end_problem problem;
    *piece = NO_PIECE;
    if (!set_ends(&problem, triangle, at_p3, at_p1) || !isfinite(shape))
        return AB_INVALID;
    return build(&problem, shape, piece);
}

/* Maps the real line onto the admissible shapes. Each end bounds b111 by 1 / 6M on one side. */
static double shape_at(const end_problem *problem, double x) {
    const end_jet jets[] = {problem->first, problem->last};
    double low = -INFINITY;
    double high = INFINITY;
    for (int i = 0; i < 2; i++) {
        if (jets[i].n == 0)
            return exp(x);
        low = jets[i].n < 0 ? larger(low, 1 / (6 * jets[i].m)) : low;
        high = jets[i].n > 0 ? smaller(high, 1 / (6 * jets[i].m)) : high;
    }
    if (isfinite(low) && isfinite(high))
        return mix(low, high, 1 / (1 + exp(-x)));
    return isfinite(low) ? low + exp(x) : isfinite(high) ? high - exp(x) : sinh(x);
}

static double shape_cost(double x, const void *context) {
    const end_problem *problem = context;
    ab_aspline_cubic piece;
    double length = NAN;
    double energy = NAN;
    if (build(problem, shape_at(problem, x), &piece) == AB_OK)
        ab_aspline_cubic_measure(piece, &length, &energy);
    return cost_of_measures(problem->cost, length, energy);
}

ab_status ab_aspline_cubic_minimize(ab_triangle triangle, ab_aspline_end at_p3,
                                    ab_aspline_end at_p1, ab_aspline_cost cost,
                                    ab_aspline_cubic *piece, double *least) {
    if (!piece || !least)
        return AB_INVALID;
    end_problem problem = {.cost = cost};
    *piece = NO_PIECE;
    *least = NAN;
    if (!set_ends(&problem, triangle, at_p3, at_p1) || !is_cost(cost) ||
        cost.model != AB_ASPLINE_TRUE)
        return AB_INVALID;
    double x = NAN;
    ab_status status = ab_minimize_on(shape_cost, &problem, -10, 10, 40, &x);
    /* The data of one conic give that conic for every shape. */
    if (status == AB_DEGENERATE && problem.first.n == 0 && problem.last.n == 0)
        status = AB_OK;
    if (status != AB_OK)
        return status == AB_DEGENERATE ? AB_NOT_CONVERGED : status;
    *least = shape_cost(x, &problem);
    return build(&problem, shape_at(&problem, x), piece);
}
