#include "lib/route/descent.h"

#include "lib/route/mesh.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_ITERATIONS = 50,
    MAX_HALVINGS = 40,
    USUAL_PARTS = 2
};

#define DAMPING_FACTOR 3
#define LEAST_DAMPING 1e-6
#define MOST_DAMPING 1e12

/* As a share of a leg's length. */
#define LONGEST_STEP 0.15

descent ab_descent_new(const route_goal *goal, size_t *effort) {
    const merit_terms terms = {.scene = goal->scene,
                               .tension = goal->tension,
                               .length = goal->length,
                               .min_radius = goal->min_radius,
                               .evenness = 1,
                               .parts = USUAL_PARTS};
    return (descent){
        .goal = goal, .terms = terms, .level = FIRST_LEVEL, .squeeze = 1, .effort = effort};
}

static double slack_of(const route_goal *goal) {
    return larger(goal->length - goal->shortest, 1e-9);
}

static double leg_size(const descent *d) {
    return larger(d->goal->shortest, d->goal->length) / (double)d->goal->scene->leg_count;
}

/* A straight cable has no energy, so the scale has a floor. */
static double cost_scale(const descent *d) {
    const double slack = larger(d->goal->length / d->goal->shortest - 1, 1e-12);
    return d->value.energy + d->goal->tension * d->value.length +
           smaller(slack, 1) / leg_size(d) * (d->goal->length > 0);
}

double ab_descent_cost(const descent *d) {
    return d->value.energy + d->terms.tension * (d->value.length - d->terms.length);
}

/* The knees fall faster than the barriers, so the force that a barrier can hold keeps growing. */
static void set_shapes(descent *d) {
    const double fall = d->level / FIRST_LEVEL;
    const double knee = pow(fall, 1.3) * d->squeeze;
    d->terms.clearance =
        (barrier_shape){0.04 * leg_size(d) * pow(fall, 0.25), 2e-3 * leg_size(d) * knee};
    d->terms.radius = (barrier_shape){0.3, 0.02 * knee};
}

ab_status ab_descent_adopt(descent *d, list *trace, size_t pieces) {
    spline fitted;
    ab_status status = ab_spline_fit(&fitted, d->goal->scene, trace, pieces);
    set_shapes(d);
    const merit_value value = status == AB_OK ? ab_merit(&fitted, &d->terms, NULL) : d->value;
    status = status == AB_OK && !isfinite(value.merit) ? AB_NOT_CONVERGED : status;
    ab_spline_free(status == AB_OK ? &d->curve : &fitted);
    if (status != AB_OK)
        return status;
    d->curve = fitted;
    d->value = value;
    d->terms.length = d->goal->length;
    d->terms.length_stiffness = 0;
    d->terms.barrier = 0;
    /* A pin that gave way would take up a taut cable's slack. */
    const double taut = d->goal->length > 0 ? 300 / slack_of(d->goal) : 0;
    for (spline_pin *pin = fitted.pins; pin < fitted.pins + fitted.pin_count; pin++)
        pin->stiffness = larger(larger(pin->stiffness, taut),
                                1e4 * cbrt(pin->stiffness / 1e4) * fabs(d->terms.tension));
    return AB_OK;
}

static bool find_step(descent *d, band_system *system) {
    d->damping = d->damping > LEAST_DAMPING ? d->damping / DAMPING_FACTOR : 0;
    while (!ab_band_solve(system, d->damping, d->terms.length_stiffness)) {
        d->damping = larger(DAMPING_FACTOR * d->damping, 1e-3 * d->terms.evenness + LEAST_DAMPING);
        if (d->damping > MOST_DAMPING)
            return false;
    }
    return true;
}

static merit_value evaluate(descent *d, band_system *system) {
    const merit_value value = ab_merit(&d->curve, &d->terms, system);
    const size_t cost = (system ? 3 : 1) * (d->curve.piece_count + value.capsules_near / 2);
    *d->effort -= *d->effort < cost ? *d->effort : cost;
    return value;
}

/* Halves the step until the merit falls, or all but. A step that all but reaches a stroke would jam
 * there. Returns the share taken, which may be 0. */
static double search_line(descent *d, const band_system *system, double gain) {
    ab_point *controls = d->curve.controls;
    ab_point *start = (ab_point *)system->scratch;
    double longest = 0;
    memcpy(start, controls, d->curve.control_count * sizeof *start);
    for (size_t i = 0; i < d->curve.control_count; i++)
        longest = larger(hypot(system->step[2 * i], system->step[2 * i + 1]), longest);
    double share = smaller(
        LONGEST_STEP * larger(leg_size(d), d->value.length / (double)d->goal->scene->leg_count) /
            longest,
        1);
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
        for (size_t i = 0; i < d->curve.control_count; i++)
            controls[i] = along(start[i], xy(system->step[2 * i], system->step[2 * i + 1]), share);
        const merit_value value = evaluate(d, NULL);
        if (value.merit <= d->value.merit - 1e-3 * share * gain + 1e-12 * cost_scale(d) &&
            value.nearest_wall > d->value.nearest_wall / 20) {
            d->value = value;
            return share;
        }
        share /= 2;
    }
    memcpy(controls, start, d->curve.control_count * sizeof *start);
    return 0;
}

static ab_status iterate(descent *d, band_system *system) {
    for (int i = 0; i < MAX_ITERATIONS && *d->effort != 0; i++) {
        ab_band_clear(system);
        d->value = evaluate(d, system);
        if (!isfinite(d->value.merit) || !find_step(d, system))
            return AB_NOT_CONVERGED;
        double gain = 0;
        for (size_t k = 0; k < system->size; k++)
            gain -= system->gradient[k] * system->step[k];
        const bool was_exact =
            d->terms.barrier_in_hessian == d->terms.barrier || d->value.barrier_count == 0;
        const double share = search_line(d, system, gain);
        d->terms.barrier_in_hessian = d->terms.barrier;
        if (was_exact && gain * (1 + 10 * d->damping) < 0.02 * d->level * cost_scale(d))
            return AB_OK;
        if (share == 0 && d->damping > 1e3)
            return AB_NOT_CONVERGED;
        /* The loosest modes would take long steps, which a curved constraint cuts short. */
        if (share < 0.1 && d->value.barrier_count > 0 && i > 0)
            d->damping = larger(4 * DAMPING_FACTOR * d->damping, 1e-3);
    }
    return AB_NOT_CONVERGED;
}

/* The first step of a stage takes the last one's barrier in its Hessian. It then follows the path
 * of the minima, where the new barrier's own step would overshoot. */
static void set_level(descent *d, double level) {
    const route_goal *goal = d->goal;
    const double slack = slack_of(goal);
    const double before = d->terms.barrier;
    d->level = level;
    d->terms.barrier = level * cost_scale(d) / larger((double)d->curve.piece_count, 16);
    d->terms.barrier_in_hessian = before > 2 * d->terms.barrier ? before : d->terms.barrier;
    set_shapes(d);
    if (goal->length > 0)
        d->terms.length_stiffness = 20 * (cost_scale(d) / slack + fabs(d->terms.tension)) / slack *
                                    sqrt(FIRST_LEVEL / level / d->squeeze);
}

ab_status ab_descend(descent *d, double level) {
    band_system system;
    if (!ab_band_open(&system, 2 * d->curve.control_count))
        return AB_NO_MEMORY;
    d->damping = smaller(d->damping, 1);
    set_level(d, level);
    ab_set_metric(&d->curve, fabs(d->terms.tension) + 1 / pow(leg_size(d), 2), &system);
    const ab_status status = iterate(d, &system);
    ab_band_close(&system);
    if (status != AB_OK)
        return status;
    d->terms.tension += d->terms.length_stiffness * (d->value.length - d->terms.length);
    for (spline_pin *pin = d->curve.pins; pin < d->curve.pins + d->curve.pin_count; pin++)
        pin->force += pin->stiffness * ab_pin_miss(&d->curve, pin);
    return AB_OK;
}
