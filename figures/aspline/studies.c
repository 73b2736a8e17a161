#include "figures/aspline/studies.h"

#include "lib/core/vector.h"

ab_aspline_cost paper_cost(double beta, double gamma, ab_aspline_model model) {
    return (ab_aspline_cost){beta, 2 * gamma, model};
}

study solve_one_triangle(ab_triangle triangle, ab_aspline_cost cost) {
    study result = {.count = 1, .triangles = {triangle}};
    result.status = ab_aspline_minimize(triangle, cost, result.b, &result.cost);
    return result;
}

static study solve_chain(ab_aspline_chain chain, ab_aspline_cost cost) {
    study result = {.count = chain.piece_count, .slider = 0.5};
    result.status = ab_aspline_minimize_chain(chain, cost, &result.slider, result.b, &result.cost);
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

study solve_semicircle(double x0, ab_aspline_cost cost) {
    return solve_chain((ab_aspline_chain){2, 0, semicircle_triangle, &x0}, cost);
}

study solve_contour(const ab_point corners[3], double ratio) {
    const ab_aspline_polygon polygon = {corners, 3, true, true};
    return solve_chain(ab_aspline_polygon_chain(&polygon),
                       paper_cost(ratio, 1, AB_ASPLINE_SIMPLIFIED));
}
