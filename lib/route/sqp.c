#include "lib/route/sqp.h"

#include "lib/route/mesh.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_CORRECTIONS = 2,
    MAX_HALVINGS = 12,
    MAX_DAMPINGS = 40
};

/* No step turns or stretches a piece by more. */
#define LARGEST_CHANGE 0.5

/* Armijo's condition. */
#define SUFFICIENT_FALL 0.1

/* A descent seldom gains more than so many times its residual. */
#define RESIDUALS_LEFT 30

/* Of the merit: a predicted rise beyond it is more than the error of a solved programme. */
#define FALSE_RISE 0.01

/* Of the penalties, at first and each time that they prove too small. */
#define FIRST_STRICTNESS 2.0
#define STRICTNESS_FACTOR 8.0

/* One iteration. The three arrays have an entry for each row. */
typedef struct {
    route_solver *solver;
    route_model *model;
    mesh_use use;
    double accuracy, cost;
    double weights[ROW_FAMILIES]; /* on the penalties, in the merit */
    double *values, *predicted, *reached;
    bool is_saturated; /* a multiplier has reached its penalty */
    spline trial;
    spline_measures trial_measures;
} sqp_step;

route_solver ab_solver_new(const route_goal *goal, spline curve) {
    ab_set_handles(&curve);
    return (route_solver){.model = {.goal = goal,
                                    .curve = curve,
                                    .has_joints = goal->sharpness > 0,
                                    .qp.is_stiff = goal->sharpness > 0,
                                    .strictness = FIRST_STRICTNESS,
                                    .tension = goal->tension},
                          .reach = goal->shortest / 20,
                          .merit = INFINITY,
                          .residual = INFINITY};
}

static qp_row *row_of(const sqp_step *s, size_t j) {
    return &LIST_AT(s->model->qp.rows, qp_row, j);
}

static const row_origin *origin_of(const sqp_step *s, size_t j) {
    return &LIST_AT(s->model->origins, row_origin, j);
}

static double violation(const sqp_step *s, const double *values, size_t j) {
    return row_of(s, j)->is_equality ? fabs(values[j]) : larger(-values[j], 0);
}

static double penalties(const sqp_step *s, const double *values) {
    double sum = 0;
    for (size_t j = 0; j < s->model->origins.count; j++)
        sum += s->weights[origin_of(s, j)->family] * violation(s, values, j);
    return sum;
}

static bool holds(const sqp_step *s, const double *values) {
    if (s->use == MOVING_MESH)
        return penalties(s, values) <= s->accuracy * s->cost;
    for (size_t j = 0; j < s->model->origins.count; j++)
        if (!(violation(s, values, j) <= origin_of(s, j)->slack))
            return false;
    return true;
}

/* A tension that would change the curve noticeably. */
static double unit_damping(const route_model *m) {
    const double length = m->measures.length;
    return (cost_of_measures(m->goal, m->measures) + 1 / length) / length;
}

static void raise_damping(route_solver *solver) {
    solver->damping = larger(4 * solver->damping, 0.01 * unit_damping(&solver->model));
}

static qp_outcome solve_programme(const sqp_step *s) {
    const double gap = s->cost * (s->use == FIXED_MESH ? 1e-12 : s->accuracy / 100);
    const double scale =
        clamp(s->solver->residual, 1e-4 * s->cost, 0.1 * s->cost) + penalties(s, s->values);
    return ab_qp_solve(&s->model->qp, s->solver->damping, scale, gap);
}

/* Levenberg and Marquardt's damping makes the programme convex. */
static qp_outcome solve_with_damping(const sqp_step *s) {
    qp_outcome outcome = solve_programme(s);
    for (int i = 0; outcome == QP_NOT_CONVEX && i < MAX_DAMPINGS; i++) {
        raise_damping(s->solver);
        outcome = solve_programme(s);
    }
    return outcome;
}

/* The least penalties for which the step descends make for the longest steps. */
static void predict(sqp_step *s) {
    const quadratic_programme *qp = &s->model->qp;
    double most[ROW_FAMILIES] = {0};
    double slope = 0;
    for (size_t j = 0; j < qp->rows.count; j++) {
        const row_family family = origin_of(s, j)->family;
        s->predicted[j] = s->values[j] + change_of_row(qp, row_of(s, j), qp->step);
        most[family] = larger(most[family], fabs(row_of(s, j)->multiplier));
    }
    for (size_t k = 0; k < ROW_FAMILIES; k++) {
        s->weights[k] = smaller(2 * most[k], 1);
        s->is_saturated = s->is_saturated || most[k] > 0.9;
    }
    for (size_t i = 0; i < qp->size; i++)
        slope += qp->gradient[i] * qp->step[i];
    s->solver->merit = s->cost + penalties(s, s->values);
    s->solver->residual = penalties(s, s->values) - penalties(s, s->predicted) - slope;
}

typedef struct {
    double offset; /* of any point of the curve, roughly */
    double change; /* of a piece, in angle or in relative length */
} step_size;

static step_size size_of_step(const route_model *m) {
    const size_t stride = unknowns_per_node(&m->curve);
    step_size size = {0, 0};
    for (size_t i = 0; i < piece_count(&m->curve); i++) {
        const spline_node *ends = node_of(&m->curve, i);
        const double *step = m->qp.step + stride * i;
        const ab_point chord = minus(ends[1].at, ends[0].at);
        const ab_point shear =
            along(times(ends[1].direction, step[stride]), ends[0].direction, -step[0]);
        const double swing = sqrt(dot(chord, chord)) * (fabs(step[1]) + fabs(step[stride + 1])) / 6;
        size.offset = larger(size.offset, fabs(step[0]) + swing);
        size.change = larger(size.change, sqrt(dot(shear, shear) / dot(chord, chord)));
        for (size_t k = 1; k <= stride + 1; k++)
            size.change = larger(size.change, k == stride ? 0 : fabs(step[k]));
    }
    return size;
}

static double longest_share(const sqp_step *s) {
    const step_size size = size_of_step(s->model);
    const route_scene *scene = s->model->goal->scene;
    const double reach = scene->tree.count > 0 ? s->solver->reach : INFINITY;
    return 1 / larger(1, larger(size.offset / reach, size.change / LARGEST_CHANGE));
}

static bool try_share(sqp_step *s, double share) {
    const route_model *m = s->model;
    ab_move_spline(&m->curve, m->qp.step, share, &s->trial);
    if (s->trial.nodes.has_failed)
        return false;
    s->trial_measures = ab_measure_spline(&s->trial);
    ab_model_evaluate(m, &s->trial, s->trial_measures.length, s->reached);
    const double merit = cost_of_measures(m->goal, s->trial_measures) + penalties(s, s->reached);
    const double noise = (s->use == FIXED_MESH ? s->accuracy / 10 : 0) * s->cost;
    return merit <= s->solver->merit - SUFFICIENT_FALL * share * s->solver->residual + noise;
}

/* Solves again with the rows' values corrected by what the trial showed of their curvature. If that
 * fails too, the first step is restored. */
static bool try_correction(sqp_step *s, double share) {
    quadratic_programme *qp = &s->model->qp;
    const size_t bytes = qp->size * sizeof *qp->step;
    double *first = qp->rows.count > 0 ? malloc(bytes) : NULL;
    if (!first)
        return false;
    memcpy(first, qp->step, bytes);
    bool is_taken = false;
    for (int i = 0; i < MAX_CORRECTIONS && !is_taken; i++) {
        for (size_t j = 0; j < qp->rows.count; j++)
            row_of(s, j)->value = s->values[j] + (s->reached[j] - s->values[j]) / share -
                                  change_of_row(qp, row_of(s, j), qp->step);
        if (solve_programme(s) != QP_SOLVED)
            break;
        share = smaller(share, longest_share(s));
        is_taken = try_share(s, share);
    }
    if (!is_taken)
        memcpy(qp->step, first, bytes);
    free(first);
    return is_taken;
}

/* Returns the share of the step that was taken, or 0. */
static double search_line(sqp_step *s) {
    double share = longest_share(s);
    if (try_share(s, share) || try_correction(s, share))
        return share;
    for (int i = 0; i < MAX_HALVINGS; i++) {
        share /= 2;
        if (try_share(s, share))
            return share;
    }
    return 0;
}

static void take_step(sqp_step *s) {
    route_solver *solver = s->solver;
    route_model *m = s->model;
    const double share = search_line(s);
    const step_size size = size_of_step(m);
    const double length = m->measures.length;
    if (share > 0)
        ab_copy_spline(&s->trial, &m->curve);
    m->curve.nodes.has_failed = m->curve.nodes.has_failed || s->trial.nodes.has_failed;
    if (share == 1)
        solver->damping = solver->damping > 1e-3 * unit_damping(m) ? solver->damping / 4 : 0;
    else if (share < 0.5)
        raise_damping(solver);
    solver->reach =
        clamp(3 * share * size.offset, larger(solver->reach / 8, 1e-3 * length), length / 8);
    if (s->use == MOVING_MESH && share * size.change > 0.02)
        ab_adapt_mesh(m->goal, &m->curve, &m->constraints, true);
    if (m->joint_multipliers.count != m->curve.nodes.count)
        m->joint_multipliers.count = 0;
}

typedef enum {
    GOING_ON,
    CONVERGED,
    STUCK,
    OUT_OF_MEMORY
} sqp_progress;

/* Damping hides a part of the residual. At a minimum of the merit where a constraint still fails,
 * the penalties were too small. */
static sqp_progress judge_progress(const sqp_step *s) {
    route_solver *solver = s->solver;
    const double hidden =
        1 + 10 * solver->damping / (unit_damping(s->model) + fabs(s->model->tension));
    if (holds(s, s->values) && hidden * fabs(solver->residual) <= s->accuracy * s->cost)
        return CONVERGED;
    if (!s->is_saturated || holds(s, s->predicted) ||
        solver->residual > 0.1 * penalties(s, s->predicted))
        return GOING_ON;
    if (s->model->strictness >= s->model->goal->tuning->greatest_penalty)
        return STUCK;
    s->model->strictness *= STRICTNESS_FACTOR;
    return GOING_ON;
}

/* A stiff programme can end far from its minimum, and then its multipliers would mislead. */
static bool has_missed_its_minimum(const sqp_step *s) {
    return s->model->qp.is_stiff && s->solver->residual < -FALSE_RISE * s->solver->merit;
}

static sqp_progress iterate(sqp_step *s) {
    route_model *m = s->model;
    ab_model_evaluate(m, &m->curve, m->measures.length, s->values);
    for (size_t j = 0; j < m->qp.rows.count; j++)
        row_of(s, j)->value = s->values[j];
    const qp_outcome outcome = solve_with_damping(s);
    if (outcome != QP_SOLVED)
        return outcome == QP_NO_MEMORY ? OUT_OF_MEMORY : STUCK;
    predict(s);
    if (!isfinite(s->solver->residual))
        return STUCK;
    if (has_missed_its_minimum(s)) {
        raise_damping(s->solver);
        s->solver->residual = INFINITY;
        return GOING_ON;
    }
    ab_model_adopt_multipliers(m);
    const sqp_progress progress = judge_progress(s);
    if (progress == GOING_ON)
        take_step(s);
    return progress;
}

static sqp_progress expand_and_iterate(route_solver *solver, mesh_use use, double accuracy) {
    route_model *m = &solver->model;
    m->measures = ab_measure_spline(&m->curve);

    ab_renew_constraints(m->goal, &m->curve, solver->reach, use == FIXED_MESH, &m->constraints);
    double *room = ab_model_expand(m) ? calloc(3 * m->origins.count + 1, sizeof *room) : NULL;
    if (!room)
        return OUT_OF_MEMORY;
    sqp_step s = {solver,
                  m,
                  use,
                  accuracy,
                  cost_of_measures(m->goal, m->measures),
                  {1, 1, 1, 1, 1},
                  room,
                  room + m->origins.count,
                  .reached = room + 2 * m->origins.count};
    const sqp_progress progress = iterate(&s);
    ab_list_free(&s.trial.nodes);
    free(room);
    return progress;
}

/* The first residuals, and those under heavy damping, say little about what is left to gain. */
static bool cannot_reach(const route_solver *solver, int iteration, double bound) {
    return iteration > 2 && solver->damping < 10 * unit_damping(&solver->model) &&
           solver->merit - RESIDUALS_LEFT * fabs(solver->residual) > bound;
}

ab_status ab_solver_run(route_solver *solver, mesh_use use, double accuracy, double bound) {
    route_model *m = &solver->model;
    sqp_progress progress = GOING_ON;
    m->joint_multipliers.count = 0;
    m->is_rough = use == MOVING_MESH;
    for (int i = 0; progress == GOING_ON && i < m->goal->tuning->most_iterations; i++) {
        progress = expand_and_iterate(solver, use, accuracy);
        solver->work += m->qp.size + m->qp.rows.count;
        if (!has_work_left(solver) || cannot_reach(solver, i, bound) ||
            (use == MOVING_MESH && ab_search_must_stop(m->goal->scene->clock)))
            break;
    }
    return progress == CONVERGED  ? AB_OK
           : progress == STUCK    ? AB_INFEASIBLE
           : progress == GOING_ON ? AB_NOT_CONVERGED
                                  : AB_NO_MEMORY;
}
