#include "figures/aspline/studies.h"

#include "lib/core/vector.h"

#include <stdlib.h>

enum {
    SLIDER_STEPS = 400
};

ab_aspline_cost paper_cost(double beta, double gamma, ab_aspline_model model) {
    return (ab_aspline_cost){beta, 2 * gamma, model};
}

study solve_one_triangle(ab_triangle triangle, ab_aspline_cost cost) {
    study result = {.count = 1, .triangles = {triangle}};
    result.status = ab_aspline_minimize(triangle, cost, result.b, &result.cost);
    return result;
}

static study solve_chain(ab_aspline_chain chain, ab_aspline_cost cost, double slider) {
    study result = {.count = chain.piece_count, .slider = slider};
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
    return solve_chain((ab_aspline_chain){2, 0, semicircle_triangle, &x0}, cost, NAN);
}

static double cost_at(ab_aspline_chain chain, ab_aspline_cost cost, double slider) {
    double sum = 0;
    for (size_t i = 0; i < chain.piece_count; i++)
        sum += solve_one_triangle(chain.triangle(i, &slider, chain.context), cost).cost;
    return isnan(sum) ? INFINITY : sum;
}

static double slider_at(int step) {
    return 1 / (1 + exp(-0.02 * step));
}

/* The three-point rule misses sharp bends, so on a slender triangle it has spurious minima near the
 * corners. The one wanted lies downhill from the middle, which may itself be a maximum. */
study solve_contour(const ab_point corners[3], double ratio) {
    const ab_aspline_polygon polygon = {corners, 3, true, true};
    const ab_aspline_chain chain = ab_aspline_polygon_chain(&polygon);
    const ab_aspline_cost cost = paper_cost(ratio, 1, AB_ASPLINE_SIMPLIFIED);
    const int way =
        cost_at(chain, cost, slider_at(1)) < (1 - 1e-9) * cost_at(chain, cost, slider_at(-1)) ? 1
                                                                                              : -1;
    int step = 0;
    while (abs(step) < SLIDER_STEPS &&
           cost_at(chain, cost, slider_at(step + way)) < cost_at(chain, cost, slider_at(step)))
        step += way;
    return solve_chain(chain, cost, slider_at(step));
}
