#include "lib/elastica/projection.h"

#include "lib/core/vector.h"

enum {
    GEOMETRIC_STEPS = 100,
    PUBLISHED_STEPS = 10,
    DEMONSTRATION_STEPS = 20,
    GRID = 24,
    SEEDS = 3,
    PATTERN_STEPS = 60
};
#define SHORTEST_SEARCHED 0.05
#define LONGEST_SEARCHED 5.0

static polygon with_legs(polygon form, double l1, double l2) {
    return (polygon){form.a, form.b, l1, l2};
}

static polygon moved(polygon form, ab_point target, double t) {
    return with_legs(form, mix(form.l1, target.x, t), mix(form.l2, target.y, t));
}

static polygon clamped(polygon form, double shortest, double longest) {
    return with_legs(form, larger(smaller(form.l1, longest), shortest),
                     larger(smaller(form.l2, longest), shortest));
}

/* Stops in the zone, or where an inflectional polygon ceases to be one. */
static polygon walk(polygon start, ab_point target) {
    const bool was_inflectional = ab_polygon_is_inflectional(start);
    polygon form = start;
    for (int step = 1; step <= GEOMETRIC_STEPS && !ab_polygon_in_zone(form); step++) {
        form = moved(start, target, (double)step / GEOMETRIC_STEPS);
        if (was_inflectional && !ab_polygon_is_inflectional(form))
            break;
    }
    return form;
}

ab_status ab_project_by_geometry(polygon form, polygon *projected) {
    *projected = form;
    if (!ab_polygon_meets_angles(form, ANGLE_LIMIT, ASYMMETRY_LIMIT))
        return AB_INFEASIBLE;
    if (ab_polygon_in_zone(form))
        return AB_OK;
    const leg_range range = ab_leg_range(ab_polygon_delta(form));
    form = clamped(ab_polygon_uncrossed(form), range.shortest, range.longest);
    if (ab_polygon_is_inflectional(form))
        form = clamped(form, 0, LEG_RATIO_LIMIT * smaller(form.l1, form.l2));
    if (ab_polygon_is_inflectional(form))
        form = walk(form, xy(range.shortest, range.shortest));
    if (!ab_polygon_is_inflectional(form)) {
        const ab_point corners = ab_polygon_corners(form);
        const bool first_is_sharper = fabs(corners.x - M_PI) > fabs(corners.y - M_PI);
        form = walk(form, first_is_sharper ? xy(range.shortest, range.longest)
                                           : xy(range.longest, range.shortest));
    }
    *projected = form;
    return ab_polygon_in_zone(form) ? AB_OK : AB_NOT_CONVERGED;
}

feedback_rule ab_published_rule(double threshold) {
    return (feedback_rule){.threshold = threshold,
                           .inflectional_leg = INFLECTIONAL_LEG,
                           .limit_target = fmax,
                           .longest_target = INFINITY,
                           .steps = PUBLISHED_STEPS};
}

static feedback_rule demonstration_rule(double threshold) {
    feedback_rule rule = ab_published_rule(threshold);
    rule.steps = DEMONSTRATION_STEPS;
    rule.is_demonstration = true;
    return rule;
}

/* The paper's fitted f, for the leg at the angle `own`. */
static double target_leg(double own, double other, feedback_rule rule) {
    const double u = fabs(own);
    const double v = own >= 0 ? M_PI - other : M_PI + other;
    const double f = 0.00001475 * exp(10.39 * u - 10.48 * v) +
                     0.4574 * u * exp(1.711 * u - 2.535 * v) +
                     2.772 * v * exp(-0.08504 * u - 0.9109 * v) - 0.2957 * u * v * exp(-0.6606 * u);
    return smaller(rule.limit_target(0.12, f), rule.longest_target);
}

static scored_polygon score(polygon form) {
    return (scored_polygon){form, ab_polygon_residual(form)};
}

static scored_polygon better(scored_polygon kept, scored_polygon tried) {
    return tried.residual < kept.residual ? tried : kept;
}

/* The line along which one pass moves the legs. */
typedef struct {
    polygon start;
    ab_point target;
    bool is_inflectional;
} feedback_line;

static feedback_line line_to_fitted_legs(polygon form, feedback_rule rule) {
    return (feedback_line){
        form, {target_leg(form.a, form.b, rule), target_leg(form.b, form.a, rule)}, false};
}

static feedback_line line_from(polygon form, feedback_rule rule) {
    form = ab_polygon_uncrossed(form);
    const leg_range range = ab_leg_range(ab_polygon_delta(form));
    const polygon limited = clamped(form, rule.inflectional_leg, range.longest);
    const double leg = rule.is_demonstration ? range.shortest : rule.inflectional_leg;
    return ab_polygon_is_inflectional(limited) ? (feedback_line){limited, {leg, leg}, true}
                                               : line_to_fitted_legs(form, rule);
}

typedef struct {
    scored_polygon best;
    feedback_line line; /* on which it lies */
} pass_result;

/* A pass ends where the inflection is lost. The demonstration goes on from there on a new line. */
static pass_result feedback_pass(feedback_line line, feedback_rule rule, double start_residual) {
    pass_result found = {{line.start, start_residual}, line};
    if (same_point(xy(line.start.l1, line.start.l2), line.target))
        return found;
    for (int step = 1; step <= rule.steps && found.best.residual > rule.threshold; step++) {
        const scored_polygon next =
            score(moved(line.start, line.target, (double)step / rule.steps));
        found.best = better(found.best, next);
        if (!line.is_inflectional || ab_polygon_is_inflectional(next.form))
            continue;
        if (!rule.is_demonstration || found.best.residual <= rule.threshold)
            break;
        const pass_result rest =
            feedback_pass(line_to_fitted_legs(next.form, rule), rule, next.residual);
        return rest.best.residual < found.best.residual ? rest : found;
    }
    return found;
}

scored_polygon ab_project_by_feedback(polygon form, feedback_rule rule) {
    feedback_line line = line_from(form, rule);
    const pass_result pass = feedback_pass(line, rule, ab_polygon_residual(line.start));
    const scored_polygon first = pass.best;
    if (rule.may_stop_early && first.residual <= rule.threshold)
        return first;
    line = rule.is_demonstration
               ? (feedback_line){first.form, pass.line.target, pass.line.is_inflectional}
               : line_from(first.form, rule);
    const bool has_moved = line.start.l1 != first.form.l1 || line.start.l2 != first.form.l2;
    const scored_polygon second =
        feedback_pass(line, rule, has_moved ? ab_polygon_residual(line.start) : first.residual)
            .best;
    return rule.may_stop_early ? better(first, second) : second;
}

static scored_polygon score_searched(polygon form) {
    const bool is_allowed = smaller(form.l1, form.l2) >= SHORTEST_SEARCHED * (1 - 1e-9) &&
                            larger(form.l1, form.l2) <= LONGEST_SEARCHED * (1 + 1e-9) &&
                            !ab_polygon_is_crossing(form);
    return is_allowed ? score(form) : (scored_polygon){form, INFINITY};
}

polygon ab_descend_residual(polygon form, double step, double threshold) {
    static const ab_point moves[] = {{1, 0}, {-1, 0},  {0, 1},  {0, -1},
                                     {1, 1}, {-1, -1}, {1, -1}, {-1, 1}};
    scored_polygon best = score(form);
    for (int i = 0; i < PATTERN_STEPS && best.residual > threshold && step > 1e-6; i++) {
        const scored_polygon centre = best;
        for (size_t m = 0; m < COUNT(moves); m++)
            best =
                better(best, score_searched(with_legs(form, centre.form.l1 * exp(step * moves[m].x),
                                                      centre.form.l2 * exp(step * moves[m].y))));
        step = best.residual < centre.residual ? step : step / 2;
    }
    return best.form;
}

static bool is_grid_minimum(const scored_polygon *grid, int row, int column) {
    for (int i = row > 0 ? row - 1 : 0; i <= row + 1 && i < GRID; i++)
        for (int j = column > 0 ? column - 1 : 0; j <= column + 1 && j < GRID; j++)
            if (grid[i * GRID + j].residual < grid[row * GRID + column].residual)
                return false;
    return true;
}

/* Refines the lowest minima of a logarithmic grid, and the feedback result. */
static polygon project_directly(polygon fed_back, double threshold) {
    const double step = log(LONGEST_SEARCHED / SHORTEST_SEARCHED) / (GRID - 1);
    scored_polygon best = score(ab_descend_residual(fed_back, step / 2, threshold));
    if (best.residual <= threshold)
        return best.form;
    scored_polygon grid[GRID * GRID];
    for (int i = 0; i < GRID; i++)
        for (int j = 0; j < GRID; j++)
            grid[i * GRID + j] = score_searched(with_legs(
                fed_back, SHORTEST_SEARCHED * exp(step * i), SHORTEST_SEARCHED * exp(step * j)));
    double passed = -1;
    for (int seed = 0; seed < SEEDS; seed++) {
        scored_polygon lowest = {fed_back, INFINITY};
        for (int cell = 0; cell < GRID * GRID; cell++)
            if (grid[cell].residual > passed && is_grid_minimum(grid, cell / GRID, cell % GRID))
                lowest = better(lowest, grid[cell]);
        passed = lowest.residual;
        best = better(best, score(ab_descend_residual(lowest.form, step / 2, threshold)));
    }
    return best.form;
}

/* A handle that kept its length keeps its bits. */
static ab_cubic with_handles(ab_cubic curve, polygon before, polygon after) {
    const double chord = distance(curve.b0, curve.b3);
    const ab_point b1 = along(curve.b0, ab_cubic_tangent(curve, 0), after.l1 * chord);
    const ab_point b2 = along(curve.b3, ab_cubic_tangent(curve, 1), -after.l2 * chord);
    return (ab_cubic){curve.b0, after.l1 == before.l1 ? curve.b1 : b1,
                      after.l2 == before.l2 ? curve.b2 : b2, curve.b3};
}

/* Rounding can put a very short handle on its end, where it no longer holds the tangent. */
static bool loses_handle(ab_cubic before, ab_cubic after) {
    return (same_point(after.b1, after.b0) && !same_point(before.b1, before.b0)) ||
           (same_point(after.b2, after.b3) && !same_point(before.b2, before.b3));
}

static ab_cubic improve(ab_cubic curve, polygon form, bool searches, double threshold) {
    const double before = ab_cubic_residual(curve);
    if (before <= threshold)
        return curve;
    feedback_rule rule = ab_published_rule(threshold);
    rule.may_stop_early = true;
    rule.longest_target = LONGEST_SEARCHED;
    const polygon fed_back = ab_project_by_feedback(form, rule).form;
    const ab_cubic after =
        with_handles(curve, form, searches ? project_directly(fed_back, threshold) : fed_back);
    return ab_cubic_residual(after) < before && !loses_handle(curve, after) ? after : curve;
}

static ab_status deliver(ab_cubic before, ab_cubic after, ab_cubic *projected) {
    if (!is_finite_point(after.b1) || !is_finite_point(after.b2) || loses_handle(before, after))
        return AB_NOT_CONVERGED;
    *projected = after;
    return AB_OK;
}

ab_status ab_cubic_project(ab_cubic curve, ab_projection method, double threshold,
                           ab_cubic *projected) {
    if (!projected)
        return AB_INVALID;
    polygon form;
    *projected = (ab_cubic){NO_POINT, NO_POINT, NO_POINT, NO_POINT};
    if (!ab_polygon_of(curve, &form) || !(threshold >= 0 && threshold <= 1))
        return AB_INVALID;
    polygon after = form;
    ab_status status = AB_OK;
    switch (method) {
    case AB_PROJECT_FEEDBACK:
    case AB_PROJECT_DIRECT:
        return deliver(curve, improve(curve, form, method == AB_PROJECT_DIRECT, threshold),
                       projected);
    case AB_PROJECT_GEOMETRIC:
        status = ab_project_by_geometry(form, &after);
        break;
    case AB_PROJECT_PUBLISHED:
        after = ab_project_by_feedback(form, ab_published_rule(threshold)).form;
        break;
    case AB_PROJECT_DEMO:
        after = ab_project_by_feedback(form, demonstration_rule(threshold)).form;
        break;
    default:
        return AB_INVALID;
    }
    return status == AB_OK ? deliver(curve, with_handles(curve, form, after), projected) : status;
}
