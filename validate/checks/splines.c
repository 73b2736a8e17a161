/* A-spline pieces and G1 pairs. */
#include "validate/cases/curves.h"
#include "validate/checks/checks.h"
#include "validate/reference/aspline.h"
#include "validate/reference/quadrature.h"
#include "validate/reference/referee.h"

static ab_triangle random_triangle(random_stream *r) {
    const double x = uniform(r, -0.3, 1.3);
    return (ab_triangle){{0, 0}, {x, uniform(r, 0.3, 1.5)}, {1, 0}};
}

static void check_quadratic_pieces(const validation *v, ab_aspline_model model) {
    const char *family = model == AB_ASPLINE_TRUE ? "true" : "simplified";
    const char *judge = model == AB_ASPLINE_TRUE ? "GSL" : "Simpson";
    finding *findings[] = {
        report_add(v->findings, family, 1e-12, "quadratic A-spline length: library vs %s", judge),
        report_add(v->findings, family, 1e-11, "quadratic A-spline energy: library vs %s", judge)};
    for (size_t i = 0; i < share_of_samples(v, 2); i++) {
        random_stream r = random_for(v->options.seed, "quadratic piece", i);
        const ab_triangle triangle = random_triangle(&r);
        const double b = decades(&r, -1, 1);
        double values[2];
        ab_aspline_measure(triangle, b, model, &values[AB_LENGTH], &values[AB_ENERGY]);
        for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++)
            record_curve(findings[k],
                         relative_error(values[k], aspline_quadrature(triangle, b, model, k)),
                         ab_conic_segment(ab_aspline_conic(triangle, b)));
    }
}

static void check_cubic_pieces(const validation *v) {
    finding *findings[] = {
        report_add(v->findings, "ordinary", 1e-10, "cubic A-spline length: library vs GSL"),
        report_add(v->findings, "ordinary", 1e-10, "cubic A-spline energy: library vs GSL")};
    for (size_t i = 0; i < share_of_samples(v, 5); i++) {
        random_stream r = random_for(v->options.seed, "cubic piece", i);
        ab_aspline_cubic p = {.triangle = random_triangle(&r)};
        p.b201 = decades(&r, -1, 1);
        p.b102 = decades(&r, -1, 1);
        p.b111 = uniform(&r, -1, 1);
        p.b120 = -decades(&r, -1, 0.5);
        p.b021 = -decades(&r, -1, 0.5);
        double values[2];
        ab_aspline_cubic_measure(p, &values[AB_LENGTH], &values[AB_ENERGY]);
        for (ab_objective k = AB_LENGTH; k <= AB_ENERGY; k++)
            if (record_error(findings[k], relative_error(values[k], implicit_quadrature(p, k))))
                g_snprintf(findings[k]->input, sizeof findings[k]->input,
                           "validate --replay "
                           "aspline_cubic_measure=%.17g,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g",
                           p.triangle.p2.x, p.triangle.p2.y, p.b201, p.b102, p.b111, p.b120,
                           p.b021);
    }
}

static double pair_energy(ab_hermite data, double r) {
    ab_quad pieces[2];
    if (ab_hermite_pair(data, r, pieces) != AB_OK)
        return INFINITY;
    return split_quadrature(ab_quad_segment(pieces[0]), AB_ENERGY) +
           split_quadrature(ab_quad_segment(pieces[1]), AB_ENERGY);
}

/* No r on an even grid, nor just beside the one found, may give less energy by quadrature. */
static void check_least_energy_pairs(const validation *v) {
    finding *f =
        report_add(v->findings, "any-angles", 1e-10, "G1 pair of least energy: library vs GSL");
    for (size_t i = 0; i < share_of_samples(v, 10); i++) {
        random_stream r = random_for(v->options.seed, "pair", i);
        const ab_point degrees = in_square(&r, 180);
        const ab_hermite data = {
            {0, 0}, {1, 0}, heading_degrees(degrees.x), heading_degrees(degrees.y)};
        double best = NAN;
        ab_hermite_least_energy_r(data, 1, &best);
        double rival =
            smaller(pair_energy(data, best * 0.999), pair_energy(data, smaller(best * 1.001, 1)));
        for (int step = 1; step <= 20; step++)
            rival = smaller(rival, pair_energy(data, step / 20.0));
        if (record_error(f, larger(0, pair_energy(data, best) / rival - 1)))
            g_snprintf(f->input, sizeof f->input, "hermite --r energy --data 0,0,%.17g,1,0,%.17g",
                       degrees.x, degrees.y);
    }
}

void check_splines(const validation *v) {
    check_quadratic_pieces(v, AB_ASPLINE_TRUE);
    check_quadratic_pieces(v, AB_ASPLINE_SIMPLIFIED);
    check_cubic_pieces(v);
    check_least_energy_pairs(v);
}
