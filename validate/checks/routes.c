/* Routes: closed forms, constraints, and signs that they are optimal. */
#include "validate/cases/routes.h"
#include "validate/cases/problems.h"
#include "validate/checks/checks.h"
#include "validate/checks/witness.h"
#include "validate/reference/dubins.h"
#include "validate/reference/referee.h"
#include "validate/reference/route.h"
#include "validate/route_arguments.h"

#include <gsl/gsl_multifit.h>

#define ROUTE_COST 100
#define WITNESS_COST 200

static void record_cost(finding *f, route_plan plan, long double truth) {
    ab_route_result *result = NULL;
    route_plan_solve(&plan, NULL, &result);
    record_route(f, relative_error(ab_route_cost(result), truth), &plan);
    ab_route_result_free(result);
    route_plan_free(&plan);
}

/* E + T L >= sqrt(2T) * turning, with equality only on an arc of radius 1 / sqrt(2T). */
static void check_arc(finding *f, double radius, double degrees) {
    route_plan plan = route_plan_new();
    route_plan_add_stop(&plan, xy(radius, 0), 90);
    route_plan_add_stop(&plan, times(heading_degrees(degrees), radius), 90 + degrees);
    plan.settings[AB_ROUTE_TENSION] = 1 / (2 * radius * radius);
    record_cost(f, plan, degrees * DEGREE / radius);
}

/* Horn's curve has 4 Gamma(3/4)^4 / pi^2 of the semicircle's energy. */
static void check_horn(finding *f, double half_width) {
    const double gamma = pow(tgamma(0.75), 4);
    route_plan plan = route_plan_new();
    route_plan_add_stop(&plan, xy(-half_width, 0), 90);
    route_plan_add_stop(&plan, xy(half_width, 0), -90);
    plan.settings[AB_ROUTE_LENGTH] = half_width * M_PI * M_PI / gamma;
    record_cost(f, plan, 2 * gamma / (M_PI * half_width));
}

static void check_one_disc(finding *f, ab_point start, double share) {
    const long double a = hypotl(start.x, start.y);
    const double r = (double)(share * a);
    const ab_obstacle disc = ab_circle(xy(0, 0), r);
    route_plan plan = route_plan_new();
    plan.minimize = AB_LENGTH;
    route_plan_add_stop(&plan, start, NAN);
    route_plan_add_stop(&plan, times(start, -1), NAN);
    g_array_append_val(plan.obstacles, disc);
    record_cost(f, plan, 2 * sqrtl((a - r) * (a + r)) + 2 * r * asinl(r / a));
}

static void check_closed_forms(const validation *v) {
    finding *arc = report_add(v->findings, "arc", ROUTE_COST_BOUND, "route cost: vs closed form");
    finding *horn = report_add(v->findings, "horn", ROUTE_COST_BOUND, "route cost: vs closed form");
    finding *disc = report_add(v->findings, "one-disc", 1e-9, "shortest route: vs closed form");
    for (size_t i = 0; i < share_of_samples(v, ROUTE_COST); i++) {
        random_stream r = random_for(v->options.seed, "route", i);
        const double size = decades(&r, -6, 6);
        const ab_point start = times(random_direction(&r), size);
        check_arc(arc, size, uniform(&r, 10, 180));
        check_horn(horn, size);
        check_one_disc(disc, start, uniform(&r, 0.001, 0.999));
    }
}

/* The lambda-residual of the whole route: how far its curvature is from an affine function of
 * position. Only a route without vias, contacts or a least radius is one free stretch. */
static double whole_residual(const ab_stroke *stroke) {
    enum {
        PLACES = 400
    };
    double design[PLACES][3];
    double curvatures[PLACES];
    double squares = 0;
    for (size_t i = 0; i < PLACES; i++) {
        ab_place at;
        const double along_it = ab_stroke_length(stroke) * ((double)i + 0.5) / PLACES;
        if (ab_stroke_sample(stroke, &along_it, 1, &at) != AB_OK)
            return INFINITY;
        design[i][0] = 1;
        design[i][1] = at.point.x;
        design[i][2] = at.point.y;
        curvatures[i] = at.curvature;
        squares += at.curvature * at.curvature;
    }
    double missed = INFINITY;
    gsl_matrix_view x = gsl_matrix_view_array(design[0], PLACES, 3);
    gsl_vector_view y = gsl_vector_view_array(curvatures, PLACES);
    gsl_vector_view fit = gsl_vector_view_array((double[3]){0}, 3);
    gsl_matrix_view covariance = gsl_matrix_view_array((double[9]){0}, 3, 3);
    gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(PLACES, 3);
    gsl_multifit_linear(&x.matrix, &y.vector, &fit.vector, &covariance.matrix, &missed, work);
    gsl_multifit_linear_free(work);
    return sqrt(missed / squares);
}

static void check_family(const validation *v, route_family family, ab_objective minimize) {
    const char *name = route_family_name(family);
    const char *route = minimize == AB_LENGTH ? "shortest route" : "route";
    finding *held =
        report_add(v->findings, name, ROUTE_BREACH_BOUND, "%s constraints: vs referee", route);
    finding *elastic = family <= ROUTE_CABLE
                           ? report_add(v->findings, name, 0.02, "route lambda-residual: vs 0")
                           : NULL;
    for (size_t i = 0; i < share_of_samples(v, ROUTE_COST); i++) {
        route_plan plan = family_route(family, v->options.seed, i);
        ab_route_result *result = NULL;
        if (minimize == AB_LENGTH)
            route_plan_make_shortest(&plan);
        route_plan_solve(&plan, NULL, &result);
        const route_breaches b = referee_route(&plan, ab_route_stroke(result));
        record_route(held, sum_of_breaches(b), &plan);
        if (elastic)
            record_route(elastic, whole_residual(ab_route_stroke(result)), &plan);
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
}

/* The best clear quadratic is a route too, so it bounds the cost from above. */
static void check_against_quadratics(const validation *v, ab_objective minimize) {
    finding *f = report_add(v->findings, minimize == AB_LENGTH ? "length" : "energy",
                            minimize == AB_LENGTH ? 1e-9 : ROUTE_COST_BOUND,
                            "route cost: excess over a clear quadratic");
    for (size_t i = 0; i < share_of_samples(v, ROUTE_COST); i++) {
        ab_tangency problem = family_problem(find_problem_family("chord-cuts"), v->options.seed, i);
        ab_solution clear;
        problem.minimize = minimize;
        if (ab_tangency_clear(problem, &clear) != AB_OK)
            continue;
        route_plan plan = route_plan_new();
        ab_route_result *result = NULL;
        plan.minimize = minimize;
        plan.settings[AB_ROUTE_TENSION] = minimize == AB_ENERGY ? clear.energy / clear.length : 0;
        route_plan_add_stop(&plan, problem.from, NAN);
        route_plan_add_stop(&plan, problem.to, NAN);
        g_array_append_val(plan.obstacles, problem.obstacle);
        route_plan_solve(&plan, NULL, &result);
        const double excess =
            ab_route_cost(result) / (minimize == AB_ENERGY ? 2 * clear.energy : clear.length) - 1;
        record_route(f, excess < 0 ? 0 : excess, &plan);
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
}

static void check_witnesses(const validation *v, const char *name, unsigned features) {
    finding *cost =
        report_add(v->findings, name, ROUTE_COST_BOUND, "route cost: excess over a witness");
    finding *held =
        report_add(v->findings, name, ROUTE_BREACH_BOUND, "route beside a witness: constraints");
    for (size_t i = 0; i < share_of_samples(v, WITNESS_COST); i++) {
        random_stream r = random_for(v->options.seed, name, i);
        double witness_cost = 0;
        route_plan plan = witness_scene(random_witness(&r), features, &witness_cost);
        const witness_errors errors = try_witness_scene(&plan, witness_cost);
        record_route(cost, errors.excess, &plan);
        record_route(held, errors.breach, &plan);
        route_plan_free(&plan);
    }
}

static void check_dubins(const validation *v) {
    finding *length = report_add(v->findings, "dubins", 1e-9, "shortest route: vs closed form");
    finding *held =
        report_add(v->findings, "dubins", 1e-7, "shortest route constraints: vs referee");
    for (size_t i = 0; i < share_of_samples(v, ROUTE_COST / 4); i++) {
        random_stream r = random_for(v->options.seed, "dubins", i);
        const double radius = decades(&r, -3, 3);
        const double degrees[] = {uniform(&r, -180, 180), uniform(&r, -180, 180)};
        const ab_point end = in_square(&r, 5 * radius);
        route_plan plan = route_plan_new();
        ab_route_result *result = NULL;
        plan.minimize = AB_LENGTH;
        plan.settings[AB_ROUTE_MIN_RADIUS] = radius;
        route_plan_add_stop(&plan, xy(0, 0), degrees[0]);
        route_plan_add_stop(&plan, end, degrees[1]);
        route_plan_solve(&plan, NULL, &result);
        const route_breaches b = referee_route(&plan, ab_route_stroke(result));
        record_route(length, relative_error(b.cost, dubins_length(degrees, end, radius)), &plan);
        record_route(held, sum_of_breaches(b), &plan);
        ab_route_result_free(result);
        route_plan_free(&plan);
    }
}

void check_routes(const validation *v) {
    check_closed_forms(v);
    check_dubins(v);
    check_witnesses(v, "discs", WITH_DISCS);
    check_witnesses(v, "walls", WITH_WALLS);
    check_witnesses(v, "vias", WITH_DISCS | WITH_VIAS);
    check_witnesses(v, "radius", WITH_DISCS | WITH_RADIUS);
    check_witnesses(v, "cable", WITH_WALLS | WITH_LENGTH);
    check_witnesses(v, "all", WITH_DISCS | WITH_WALLS | WITH_VIAS | WITH_RADIUS | WITH_LENGTH);
    for (route_family family = 0; family < ROUTE_FAMILIES; family++)
        check_family(v, family, AB_ENERGY);
    check_family(v, ROUTE_DISCS, AB_LENGTH);
    check_family(v, ROUTE_WALLS, AB_LENGTH);
    check_against_quadratics(v, AB_LENGTH);
    check_against_quadratics(v, AB_ENERGY);
}
