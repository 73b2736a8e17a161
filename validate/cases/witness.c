#include "validate/cases/witness.h"

#define WITNESS_LENGTH 10.0

enum {
    STEPS = 1000,
    TRIES = 60 /* at placing an obstacle */
};

typedef struct {
    witness_shape shape;
    ab_point points[STEPS + 1];
    random_stream random;
    double clearance;
} witness;

witness_shape random_witness(random_stream *r) {
    const double height = decades(r, -1, -0.1);
    witness_shape shape;
    for (size_t k = 0; k < WITNESS_WAVES; k++)
        shape.waves[k] = uniform(r, -height, height);
    shape.tension = decades(r, -1.7, 0.3);
    shape.gap = decades(r, -2, -0.5);
    shape.seed = floor(uniform(r, 0, 1e6));
    return shape;
}

static double angle_at(const witness_shape *shape, double step) {
    double angle = shape->waves[0] * WITNESS_LENGTH * step / STEPS;
    for (int k = 1; k < WITNESS_WAVES; k++)
        angle += shape->waves[k] * WITNESS_LENGTH / (k * M_PI) * sin(k * M_PI * step / STEPS);
    return angle;
}

/* By Simpson's rule. */
static void draw(witness *w) {
    for (int i = 0; i < STEPS; i++) {
        const ab_point ends =
            plus(heading(angle_at(&w->shape, i)), heading(angle_at(&w->shape, i + 1)));
        w->points[i + 1] =
            along(w->points[i], along(ends, heading(angle_at(&w->shape, i + 0.5)), 4),
                  WITNESS_LENGTH / STEPS / 6);
    }
}

/* The waves are orthogonal. */
static double energy_of(const witness_shape *shape) {
    double squares = shape->waves[0] * shape->waves[0];
    for (size_t k = 1; k < WITNESS_WAVES; k++)
        squares += shape->waves[k] * shape->waves[k] / 2;
    return WITNESS_LENGTH * squares / 2;
}

static double greatest_curvature(const witness_shape *shape) {
    double most = 0;
    for (int i = 0; i < STEPS; i++)
        most = larger(most,
                      fabs(angle_at(shape, i + 1) - angle_at(shape, i)) * STEPS / WITNESS_LENGTH);
    return most;
}

static void add_stop(witness *w, int step, double chance_of_angle, route_plan *plan) {
    const bool has_angle = uniform(&w->random, 0, 1) < chance_of_angle;
    route_plan_add_stop(plan, w->points[step],
                        has_angle ? angle_at(&w->shape, step) / DEGREE : NAN);
}

/* A point that is a little more than `away` to one side. */
static ab_point beside(witness *w, double away) {
    const int step = (int)uniform(&w->random, 0, STEPS + 1);
    const double side = random_sign(&w->random);
    const double offset = away + w->clearance + w->shape.gap * uniform(&w->random, 1.5, 4);
    return along(w->points[step], left_of(heading(angle_at(&w->shape, step))), side * offset);
}

/* Between its points, the witness can come half a step nearer. */
static bool keeps_off(const witness *w, ab_point a, ab_point b, double radius) {
    for (int i = 0; i <= STEPS; i++)
        if (distance_to_segment(w->points[i], a, b) <
            radius + w->clearance + w->shape.gap + WITNESS_LENGTH / STEPS / 2)
            return false;
    return true;
}

static void add_obstacles(witness *w, unsigned features, route_plan *plan) {
    const guint wanted = (guint)uniform(&w->random, 2, 25);
    for (int i = 0; i < TRIES && plan->obstacles->len < wanted && (features & WITH_DISCS); i++) {
        const double radius = uniform(&w->random, 0.15, 1);
        const ab_obstacle disc = ab_circle(beside(w, radius), radius);
        if (keeps_off(w, disc.a, disc.a, radius))
            g_array_append_val(plan->obstacles, disc);
    }
    for (int i = 0; i < TRIES && plan->avoided->len < wanted && (features & WITH_WALLS); i++) {
        const ab_point tip = beside(w, 0);
        const ab_point way = random_direction(&w->random);
        const ab_segment wall =
            ab_straight_segment(tip, along(tip, way, uniform(&w->random, 0.5, 4)));
        if (keeps_off(w, wall.b[0], wall.b[1], 0))
            g_array_append_val(plan->avoided, wall);
    }
}

route_plan witness_scene(witness_shape shape, unsigned features, double *cost) {
    witness w = {shape, .random = random_for((uint64_t)shape.seed, "witness", features)};
    route_plan plan = route_plan_new();
    double *settings = plan.settings;
    w.clearance = settings[AB_ROUTE_CLEARANCE] = larger(uniform(&w.random, -0.1, 0.2), 0);
    draw(&w);
    add_stop(&w, 0, 0.85, &plan);
    for (int step = (int)uniform(&w.random, 80, 500); step < STEPS - 50 && (features & WITH_VIAS);
         step += (int)uniform(&w.random, 80, 700))
        add_stop(&w, step, 0.35, &plan);
    add_stop(&w, STEPS, 0.85, &plan);
    add_obstacles(&w, features, &plan);
    if (features & WITH_RADIUS)
        settings[AB_ROUTE_MIN_RADIUS] = uniform(&w.random, 0.6, 0.98) / greatest_curvature(&shape);
    if (features & WITH_LENGTH)
        settings[AB_ROUTE_LENGTH] = WITNESS_LENGTH;
    else
        settings[AB_ROUTE_TENSION] = shape.tension;
    *cost = energy_of(&shape) + settings[AB_ROUTE_TENSION] * WITNESS_LENGTH;
    return plan;
}
