#include "validate/reference/zone.h"

#include "validate/reference/constructions.h"
#include "validate/reference/referee.h"

#include <glib.h>

#define TURN (2 * M_PI)
#define LEAST_LEG 0.27
#define LEG_RATIO 1.3
#define SLACK 1e-12

enum {
    KNOTS = 16,
    RAYS = 4096,
    GEOMETRIC_STEPS = 100,
    FEEDBACK_STEPS = 10
};

ab_cubic cubic_on_legs(leg_form form) {
    return (ab_cubic){{0, 0},
                      times(heading(form.angles.x), form.legs.x),
                      along(xy(1, 0), heading(-form.angles.y), -form.legs.y),
                      {1, 0}};
}

leg_form legs_of_cubic(ab_cubic curve) {
    const ab_point last = minus(curve.b3, curve.b2);
    return (leg_form){{angle_of(curve.b1), -angle_of(last)}, {norm(curve.b1), norm(last)}};
}

ab_point corner_angles(leg_form form) {
    const ab_cubic c = cubic_on_legs(form);
    const ab_point middle = minus(c.b2, c.b1);
    return xy(M_PI + angle_between(c.b1, middle), M_PI + angle_between(middle, minus(c.b3, c.b2)));
}

ab_point leg_bounds(leg_form form) {
    const double delta = (form.angles.y >= 0 ? 1 : -1) * (form.angles.x + form.angles.y) / M_PI - 1;
    return xy(larger(0.4 * (1 + 6 * delta), LEAST_LEG), larger(1.2 * (1 + 5 * delta), 0.58));
}

int broken_angle_constraint(leg_form form) {
    return extent(form.angles) >= TURN / 3                     ? 1
           : fabs(form.angles.x - form.angles.y) >= 0.4 * M_PI ? 2
                                                               : 0;
}

/* How far each leg is from the point where their lines meet. */
static ab_point legs_to_meeting(leg_form form) {
    return times(xy(sin(form.angles.y), sin(form.angles.x)),
                 1 / sin(form.angles.x + form.angles.y));
}

bool polygon_crosses(leg_form form) {
    return form.angles.x * form.angles.y > 0 && fabs(form.angles.x + form.angles.y) < M_PI &&
           form.legs.x >= legs_to_meeting(form).x && form.legs.y >= legs_to_meeting(form).y;
}

bool polygon_inflects(leg_form form) {
    const ab_point corners = corner_angles(form);
    return (corners.x - M_PI) * (corners.y - M_PI) <= 0;
}

bool legs_are_within_bounds(leg_form form) {
    return (!polygon_inflects(form) ||
            extent(form.legs) <= LEG_RATIO * smaller(form.legs.x, form.legs.y) + SLACK) &&
           smaller(form.legs.x, form.legs.y) >= leg_bounds(form).x - SLACK &&
           extent(form.legs) <= leg_bounds(form).y + SLACK;
}

/* The second half is the first, turned about (pi, pi). */
static ab_point knot_at(int index) {
    static const ab_point half[] = {{1.05, 1.05},        {1.9, 1.3},
                                    {M_PI, 1.35},        {4.3, 1.3},
                                    {5.2, TURN - 5.2},   {TURN - 1.3, TURN - 4.3},
                                    {TURN - 1.35, M_PI}, {TURN - 1.3, TURN - 1.9}};
    const int i = (index % KNOTS + KNOTS) % KNOTS;
    return i < KNOTS / 2 ? half[i] : minus(xy(TURN, TURN), half[i - KNOTS / 2]);
}

/* On even steps, a cubic spline's slope is a sum over its knots with weights that fall
 * geometrically. */
static ab_point slope_at(int index) {
    ab_point slope = {0, 0};
    double weight = -3;
    for (int k = 1; k < 2 * KNOTS; k++) {
        weight *= sqrt(3) - 2;
        slope = along(slope, minus(knot_at(index + k), knot_at(index - k)), weight);
    }
    return slope;
}

ab_point zone_edge(double s) {
    const int i = (int)floor(s);
    const ab_segment piece = {.kind = AB_CUBIC,
                              .b = {knot_at(i), along(knot_at(i), slope_at(i), 1.0 / 3),
                                    along(knot_at(i + 1), slope_at(i + 1), -1.0 / 3),
                                    knot_at(i + 1)}};
    return bernstein_point(piece, s - i);
}

/* The zone is star-shaped about (pi, pi), and its boundary starts on the ray towards the origin. */
static double ray_of(ab_point corners) {
    return (angle_between(xy(1, 1), minus(corners, xy(M_PI, M_PI))) / TURN + 0.5) * RAYS;
}

static void *measure_rays(void *unused) {
    static double radii[RAYS + 2];
    (void)unused;
    for (int ray = 0; ray < RAYS + 2; ray++) {
        ab_point range = {1e-9, KNOTS - 1e-9};
        for (int step = 0; step < 32; step++) {
            const double s = (range.x + range.y) / 2;
            *(ray_of(zone_edge(s)) < ray % RAYS ? &range.x : &range.y) = s;
        }
        radii[ray] = distance(zone_edge(range.x), xy(M_PI, M_PI));
    }
    return radii;
}

bool corners_are_in_zone(ab_point corners) {
    static GOnce once = G_ONCE_INIT;
    const double *radii = g_once(&once, measure_rays, NULL);
    const double ray = clamp(ray_of(corners), 0, RAYS);
    return isfinite(ray) && distance(corners, xy(M_PI, M_PI)) <
                                mix(radii[(int)ray], radii[(int)ray + 1], ray - floor(ray));
}

bool form_is_in_zone(leg_form form) {
    return !broken_angle_constraint(form) && !polygon_crosses(form) &&
           legs_are_within_bounds(form) && corners_are_in_zone(corner_angles(form));
}

static leg_form uncrossed(leg_form form) {
    return polygon_crosses(form) ? (leg_form){form.angles, times(legs_to_meeting(form), 0.9)}
                                 : form;
}

static leg_form clamped(leg_form form, double low, double high) {
    return (leg_form){form.angles, {clamp(form.legs.x, low, high), clamp(form.legs.y, low, high)}};
}

static leg_form towards(leg_form start, ab_point legs, double share) {
    return (leg_form){start.angles, between(start.legs, legs, share)};
}

leg_form projected_by_geometry(leg_form form) {
    const ab_point bounds = leg_bounds(form);
    form = clamped(uncrossed(form), bounds.x, bounds.y);
    if (polygon_inflects(form))
        form = clamped(form, 0, LEG_RATIO * smaller(form.legs.x, form.legs.y));
    leg_form start = form;
    for (int i = 1; i <= GEOMETRIC_STEPS && polygon_inflects(form) && !form_is_in_zone(form); i++)
        form = towards(start, xy(bounds.x, bounds.x), (double)i / GEOMETRIC_STEPS);
    const ab_point turns = minus(corner_angles(form), xy(M_PI, M_PI));
    start = form;
    for (int i = 1; i <= GEOMETRIC_STEPS && !form_is_in_zone(form); i++)
        form = towards(start, fabs(turns.x) > fabs(turns.y) ? bounds : xy(bounds.y, bounds.x),
                       (double)i / GEOMETRIC_STEPS);
    return form;
}

static double target_leg(double a, double b) {
    const double u = fabs(a);
    const double v = M_PI - (a >= 0 ? b : -b);
    return larger(
        0.00001475 * exp(10.39 * u - 10.48 * v) + 0.4574 * u * exp(1.711 * u - 2.535 * v) +
            2.772 * v * exp(-0.08504 * u - 0.9109 * v) - 0.2957 * u * v * exp(-0.6606 * u),
        0.12);
}

static leg_form feedback_pass(leg_form form, double threshold) {
    const leg_form bounded = clamped(uncrossed(form), LEAST_LEG, leg_bounds(form).y);
    const bool inflects = polygon_inflects(bounded);
    const leg_form start = inflects ? bounded : uncrossed(form);
    const ab_point target = inflects ? xy(LEAST_LEG, LEAST_LEG)
                                     : xy(target_leg(form.angles.x, form.angles.y),
                                          target_leg(form.angles.y, form.angles.x));
    double least = INFINITY;
    for (int i = 0; i <= FEEDBACK_STEPS && least > threshold; i++) {
        const leg_form trial = towards(start, target, (double)i / FEEDBACK_STEPS);
        const double residual = referee_residual(cubic_on_legs(trial));
        form = residual < least ? trial : form;
        least = smaller(residual, least);
        if (inflects && !polygon_inflects(trial))
            break;
    }
    return form;
}

leg_form projected_by_feedback(leg_form form, double threshold) {
    return feedback_pass(feedback_pass(form, threshold), threshold);
}
