#include "figures/aspline/studies.h"

#include "lib/core/vector.h"

const double semicircle_weights[2][2] = {{1.0 / 12, 1}, {1, 1.0 / 12}};
const ab_point contour_corners[3] = {{0, 0}, {7, 0}, {6, 5}};
const double contour_ratios[5] = {0.1, 1.0 / 3, 1, 3, 10};
const char *const contour_ratio_names[5] = {"1/10", "1/3", "1", "3", "10"};

ab_aspline_cost paper_cost(double beta, double gamma, ab_aspline_model model) {
    return (ab_aspline_cost){beta, 2 * gamma, model};
}

study solve_one_triangle(ab_aspline_model model) {
    study result = {.count = 1, .triangles = {STUDY_TRIANGLE}};
    ab_aspline_minimize(STUDY_TRIANGLE, paper_cost(1, 1, model), result.b, &result.cost);
    return result;
}

static study solve_chain(ab_aspline_chain chain, ab_aspline_cost cost) {
    study result = {.count = chain.piece_count, .slider = 0.5};
    ab_aspline_minimize_chain(chain, cost, &result.slider, result.b, &result.cost);
    for (size_t i = 0; i < result.count; i++)
        result.triangles[i] = chain.triangle(i, &result.slider, chain.context);
    return result;
}

static ab_triangle semicircle_triangle(size_t piece, const double *sliders, const void *context) {
    (void)sliders;
    const double x0 = *(const double *)context;
    const ab_point joint = {x0, sqrt(1 - x0 * x0)};
    const double side = piece == 0 ? 1 : -1;
    return (ab_triangle){joint, {side, (1 - side * x0) / joint.y}, {side, 0}};
}

study solve_semicircle(size_t which, double x0, ab_aspline_model model) {
    return solve_chain(
        (ab_aspline_chain){2, 0, semicircle_triangle, &x0},
        paper_cost(semicircle_weights[which][0], semicircle_weights[which][1], model));
}

study solve_contour(size_t which) {
    const ab_aspline_polygon polygon = {contour_corners, 3, true, true};
    return solve_chain(ab_aspline_polygon_chain(&polygon),
                       paper_cost(contour_ratios[which], 1, AB_ASPLINE_SIMPLIFIED));
}
