#include "validate/reference/route.h"

#include "lib/core/vector.h"
#include "validate/reference/radius.h"
#include "validate/reference/referee.h"

#include <complex.h>

enum {
    SAMPLES = 16,
    NARROWINGS = 40,
    CURVATURE_SAMPLES = 200
};

typedef long double complex spot;

static spot spot_of(ab_point p) {
    return p.x + I * p.y;
}

static size_t degree_of(ab_segment curve) {
    return curve.kind == AB_STRAIGHT ? 1 : curve.kind == AB_CUBIC ? 3 : 2;
}

/* De Casteljau's steps, in homogeneous coordinates. */
static spot spot_at(ab_segment curve, long double t) {
    spot points[4] = {0};
    long double weights[4] = {1, curve.kind == AB_CONIC ? curve.w : 1, 1, 1};
    for (size_t i = 0; i <= degree_of(curve); i++)
        points[i] = weights[i] * spot_of(curve.b[i]);
    for (size_t n = degree_of(curve); n > 0; n--) {
        for (size_t i = 0; i < n; i++) {
            points[i] += t * (points[i + 1] - points[i]);
            weights[i] += t * (weights[i + 1] - weights[i]);
        }
    }
    return points[0] / weights[0];
}

/* The obstacles come first, and then the walls. Negative inside a disc or beyond a line. */
static long double gap_from(const route_plan *plan, size_t index, spot at) {
    if (index >= plan->obstacles->len) {
        const ab_segment wall =
            g_array_index(plan->avoided, ab_segment, index - plan->obstacles->len);
        const spot core = spot_of(wall.b[1]) - spot_of(wall.b[0]);
        const spot local = (at - spot_of(wall.b[0])) / core;
        return cabsl(core * (local - fminl(fmaxl(creall(local), 0), 1)));
    }
    const ab_obstacle o = g_array_index(plan->obstacles, ab_obstacle, index);
    if (o.kind == AB_CIRCLE)
        return cabsl(at - spot_of(o.a)) - o.radius;
    const spot way = spot_of(o.b) - spot_of(o.a);
    const spot start = spot_of(g_array_index(plan->stops, given_stop, 0).at);
    return copysignl(cabsl(way), cimagl((start - spot_of(o.a)) / way)) *
           cimagl((at - spot_of(o.a)) / way);
}

/* Ternary search about the least sample. */
static long double least_gap(const route_plan *plan, size_t index, ab_segment curve) {
    long double best = 0;
    for (int i = 1; i <= SAMPLES; i++) {
        const long double t = (long double)i / SAMPLES;
        if (gap_from(plan, index, spot_at(curve, t)) < gap_from(plan, index, spot_at(curve, best)))
            best = t;
    }
    long double low = fmaxl(best - 1.0L / SAMPLES, 0);
    long double high = fminl(best + 1.0L / SAMPLES, 1);
    for (int i = 0; i < NARROWINGS; i++) {
        const long double third = (high - low) / 3;
        if (gap_from(plan, index, spot_at(curve, low + third)) <
            gap_from(plan, index, spot_at(curve, high - third)))
            high -= third;
        else
            low += third;
    }
    return gap_from(plan, index, spot_at(curve, low));
}

static spot first_leg(ab_segment curve) {
    return spot_of(curve.b[1]) - spot_of(curve.b[0]);
}

static spot last_leg(ab_segment curve) {
    return spot_of(curve.b[degree_of(curve)]) - spot_of(curve.b[degree_of(curve) - 1]);
}

static long double angle_miss(given_stop stop, spot leg) {
    return isnan(stop.degrees) ? 0 : fabsl(cargl(leg / cexpl(I * stop.degrees * DEGREE)));
}

/* Every via is a joint, and they come in order. */
static double stops_miss(const route_plan *plan, const ab_segment *curves, size_t count,
                         long double length) {
    const given_stop *stops = (const void *)plan->stops->data;
    const size_t last = plan->stops->len - 1;
    size_t met = 0;
    for (size_t i = 0; i < count && met < last; i++)
        met += cabsl(spot_at(curves[i], 0) - spot_of(stops[met].at)) <= 1e-9L * length;
    if (met < last)
        return INFINITY;
    const long double away = cabsl(spot_at(curves[0], 0) - spot_of(stops[0].at)) +
                             cabsl(spot_at(curves[count - 1], 1) - spot_of(stops[last].at));
    return (double)(away / length + fmaxl(angle_miss(stops[0], first_leg(curves[0])),
                                          angle_miss(stops[last], last_leg(curves[count - 1]))));
}

static bool is_lead(const route_plan *plan, size_t index, size_t count) {
    const given_stop stop =
        g_array_index(plan->stops, given_stop, index == 0 ? 0 : plan->stops->len - 1);
    return plan->settings[AB_ROUTE_LEAD] > 0 && (index == 0 || index + 1 == count) &&
           !isnan(stop.degrees);
}

static double leads_miss(const route_plan *plan, const ab_segment *curves, size_t count) {
    long double miss = 0;
    for (size_t i = 0; i < count; i++)
        if (is_lead(plan, i, count))
            miss += curves[i].kind == AB_STRAIGHT
                        ? fabsl(cabsl(first_leg(curves[i])) / plan->settings[AB_ROUTE_LEAD] - 1)
                        : INFINITY;
    return (double)miss;
}

route_breaches referee_route(const route_plan *plan, const ab_stroke *stroke) {
    const ab_segment *curves = ab_stroke_segments(stroke);
    const size_t count = ab_stroke_segment_count(stroke);
    const double *settings = plan->settings;
    if (count == 0)
        return (route_breaches){INFINITY, INFINITY, INFINITY, INFINITY, INFINITY, INFINITY};
    long double length = 0;
    long double energy = 0;
    long double gap = INFINITY;
    long double radius = INFINITY;
    long double joints = 0;
    for (size_t i = 0; i < count; i++) {
        const true_measures own = referee(curves[i]);
        length += own.length;
        energy += own.energy;
        if (settings[AB_ROUTE_MIN_RADIUS] > 0)
            radius = fminl(radius, referee_min_radius(curves[i], 0, 1));
        for (size_t k = 0;
             k < plan->obstacles->len + plan->avoided->len && !is_lead(plan, i, count); k++)
            gap = fminl(gap, least_gap(plan, k, curves[i]));
    }
    for (size_t i = 1; i < count; i++) {
        joints = fmaxl(joints, cabsl(spot_at(curves[i], 0) - spot_at(curves[i - 1], 1)) / length);
        if (plan->minimize == AB_ENERGY || settings[AB_ROUTE_MIN_RADIUS] > 0)
            joints = fmaxl(joints, fabsl(cargl(first_leg(curves[i]) / last_leg(curves[i - 1]))));
    }
    return (route_breaches){
        stops_miss(plan, curves, count, length) + leads_miss(plan, curves, count),
        (double)(fmaxl(settings[AB_ROUTE_CLEARANCE] - gap, 0) / length),
        settings[AB_ROUTE_LENGTH] > 0 ? relative_error(settings[AB_ROUTE_LENGTH], length) : 0,
        (double)fmaxl(settings[AB_ROUTE_MIN_RADIUS] / radius - 1, 0),
        (double)joints,
        (double)(plan->minimize == AB_LENGTH ? length
                                             : energy + settings[AB_ROUTE_TENSION] * length)};
}

static long double curvature_at(ab_segment curve, long double t) {
    if (curve.kind == AB_STRAIGHT)
        return 0;
    const spot middle = spot_of(curve.b[2]) - spot_of(curve.b[1]);
    const spot early = first_leg(curve) + t * (middle - first_leg(curve));
    const spot late = middle + t * (last_leg(curve) - middle);
    const spot velocity = 3 * (early + t * (late - early));
    return cimagl(6 * (late - early) / velocity) / cabsl(velocity);
}

double referee_sharpness(const ab_stroke *stroke) {
    const ab_segment *curves = ab_stroke_segments(stroke);
    long double greatest = stroke ? 0 : INFINITY;
    long double curvature = NAN;
    spot place = 0;
    for (size_t i = 0; i < ab_stroke_segment_count(stroke); i++) {
        for (int k = 0; k < CURVATURE_SAMPLES; k++) {
            const long double t = (k + 0.5L) / CURVATURE_SAMPLES;
            const spot next = spot_at(curves[i], t);
            greatest = fmaxl(greatest,
                             fabsl(curvature_at(curves[i], t) - curvature) / cabsl(next - place));
            curvature = curvature_at(curves[i], t);
            place = next;
        }
    }
    return (double)greatest;
}
