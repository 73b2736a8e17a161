/* The local solver's derivatives, against differences. */

#include "lib/route/expansion.h"

#include "tests/support.h"

typedef struct {
    spline curve;
    const constraint *c; /* or NULL, for energy + 3 * length */
} piece_function;

/* A constraint that slides is taken at its local minimum, by ternary search. */
static double value_after(const piece_function *f, differential move) {
    const bool is_free = f->curve.has_free_handles;
    const double *by = move.by;
    const double step[] = {by[0], by[1], by[is_free ? 2 : 4], by[is_free ? 3 : 5], by[4], by[5]};
    spline moved = {.has_free_handles = false};
    ab_move_spline(&f->curve, step, 1, &moved);
    const spline_measures measures = ab_measure_spline(&moved);
    const spline_piece piece = piece_of(&moved, 0);
    ab_list_free(&moved.nodes);
    if (!f->c)
        return measures.energy + 3 * measures.length;
    constraint c = *f->c;
    double ends[] = {c.t - 0.05 * c.slides, c.t + 0.05 * c.slides};
    double values[2] = {0};
    c.kind = c.kind == PASSES_CIRCLE ? CLEAR_OF_CIRCLE : c.kind;
    for (int i = 0; i < 60; i++) {
        const double thirds[] = {mix(ends[0], ends[1], 1.0 / 3), mix(ends[0], ends[1], 2.0 / 3)};
        for (size_t k = 0; k < 2; k++) {
            const piece_point p = point_of_piece(&piece, thirds[k]);
            values[k] = constraint_value(&c, &p);
        }
        ends[values[0] < values[1]] = thirds[values[0] < values[1]];
    }
    return values[0];
}

static double value_at(const piece_function *f, size_t i, double by_i, size_t k, double by_k) {
    differential move = {{0}};
    move.by[i] += by_i;
    move.by[k] += by_k;
    return value_after(f, move);
}

static void expect_derivatives(const piece_function *f) {
    const double h = 1e-4;
    piece_expansion e;
    differential gradient;
    differential length = {{0}};
    ab_open_expansion(&e, &f->curve, 0);
    if (f->c)
        gradient = ab_expand_constraint(&e, f->c, 1);
    else
        ab_expand_measures(&e, 3, &gradient, &length);
    ab_close_expansion(&e);
    for (size_t i = 0; i < PIECE_UNKNOWNS; i++) {
        const double slope = (value_at(f, i, h, i, 0) - value_at(f, i, -h, i, 0)) / (2 * h);
        EXPECT(fabs(gradient.by[i] + 3 * length.by[i] - slope) < 1e-6);
        for (size_t k = 0; k < PIECE_UNKNOWNS; k++) {
            const double second = (value_at(f, i, h, k, h) - value_at(f, i, h, k, -h) -
                                   value_at(f, i, -h, k, h) + value_at(f, i, -h, k, -h)) /
                                  (4 * h * h);
            EXPECT(fabs((e.hessian[i].by[k] + e.hessian[k].by[i]) / 2 - second) < 1e-4);
        }
    }
}

static void derivatives_match_differences(void) {
    piece_function f = {{.has_free_handles = false}, NULL};
    append_node(&f.curve, xy(0.2, 0.1), heading(-0.3), 0);
    append_node(&f.curve, xy(1.3, 0.4), heading(1.1), 1);
    ab_set_handles(&f.curve);
    const spline_piece piece = piece_of(&f.curve, 0);
    const piece_point p = point_of_piece(&piece, 0.4);
    const ab_point left = left_of(p.tangent);
    const constraint all[] = {{WITHIN_CURVATURE, .t = 0.3, .radius = 2, .sign = -1},
                              {CLEAR_OF_LINE, .t = 0.7, .normal = heading(2)},
                              {CLEAR_OF_LINE, .t = 0.4, .slides = true, .normal = left},
                              {CLEAR_OF_CIRCLE, .t = 0.6, .anchor = {1, 1}, .radius = 0.3},
                              {CLEAR_OF_CIRCLE, .t = 0.6, .anchor = {1, 1}, .radius = -3},
                              {PASSES_CIRCLE, .t = 0.4, .slides = true,
                               .anchor = along(p.at, left, 0.3), .radius = 0.2, .sign = 1},
                              {PASSES_CIRCLE, .t = 0.4, .slides = true,
                               .anchor = along(p.at, left, -2), .radius = 1, .sign = -1},
                              {PASSES_CIRCLE, .t = 0.4, .slides = true,
                               .anchor = along(p.at, left, 3), .radius = -4, .sign = -1}};
    for (int is_free = 0; is_free <= 1; is_free++) {
        f.curve.has_free_handles = is_free;
        for (size_t i = 0; i <= COUNT(all); i++) {
            f.c = i < COUNT(all) ? &all[i] : NULL;
            expect_derivatives(&f);
        }
    }
    ab_list_free(&f.curve.nodes);
}

CU_TestInfo route_solver_tests[] = {
    TEST(derivatives_match_differences),
    CU_TEST_INFO_NULL,
};
