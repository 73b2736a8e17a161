#include "validate/reference/brute.h"

#include "lib/core/vector.h"

#include <complex.h>
#include <stdlib.h>

typedef long double wider;
typedef long double complex spot;

#define PI 3.14159265358979323846264338L

/* Samples crowd towards both ends of an interval as the logistic function does. */
enum {
    CROWDING = 36,
    SAMPLES = 900,
    GOLDEN_STEPS = 70
};

static spot spot_of(ab_point p) {
    return p.x + I * (wider)p.y;
}
static wider inner(spot a, spot b) {
    return creall(a) * creall(b) + cimagl(a) * cimagl(b);
}
static wider size(spot a) {
    return sqrtl(inner(a, a));
}

/* The ends are -1 and 1. Half the velocity has a constant part `across` the parabola's axis, and a
 * part along it that runs from `first` to `last`. Both integrals are elementary in that part. */
static wider cost_at(spot b1, ab_objective objective) {
    const wider bend = 2 * size(b1);
    if (objective == AB_ENERGY && (b1 == -1 || b1 == 1))
        return NAN; /* the chord, but it has no tangent there */
    if (bend == 0)
        return objective == AB_LENGTH ? 2 : 0;
    const wider across = 2 * fabsl(cimagl(b1)) / bend;
    const wider first = -2 * inner(b1 + 1, b1) / bend;
    const wider last = first + bend;
    const wider p = size(b1 + 1);
    const wider q = size(b1 - 1);
    const bool passes_vertex = first * last < 0;
    const wider spread = passes_vertex ? (last * p - first * q) / (across * across)
                                       : bend * (last + first) / (last * p + first * q);
    if (objective == AB_LENGTH) {
        const wider straight =
            passes_vertex ? (last * q - first * p) / bend
                          : (last + first) * (q * q + first * first) / (last * q + first * p);
        return straight + (across > 0 ? across * across * asinhl(spread) / bend : 0);
    }
    /* The difference of sin - sin^3 / 3 at the two ends, with the difference of sines factored out.
     */
    const wider sines = spread * across * across / (p * q);
    const wider cosines = across * across * (1 / (p * p) + 1 / (q * q));
    return across > 0      ? bend * spread / (p * q) * (cosines / 2 + sines * sines / 6) / 4
           : passes_vertex ? INFINITY
                           : 0;
}

/* The problem in the chord's frame. For a line, `centre` is a point of it. */
typedef struct {
    ab_objective objective;
    spot centre, normal;
    wider radius, unit;
    wider low, high; /* the interval being searched */
    spot direction;  /* of b1, in the clearance search */
} frame;

static frame frame_of(ab_tangency problem) {
    const spot half = (spot_of(problem.to) - spot_of(problem.from)) / 2;
    const ab_obstacle o = problem.obstacle;
    const spot way = (spot_of(o.b) - spot_of(o.a)) / half;
    return (frame){.objective = problem.minimize,
                   .centre = (spot_of(o.a) - spot_of(problem.from)) / half - 1,
                   .normal = o.kind == AB_LINE ? I * way / size(way) : 0,
                   .radius = o.radius / size(half),
                   .unit = problem.minimize == AB_LENGTH ? size(half) : 1 / size(half)};
}

typedef wider sweep(const frame *f, wider x);

static wider crowded(const frame *f, wider x) {
    return f->low + (f->high - f->low) / (1 + expl(-x));
}

static wider golden_minimum(sweep *cost, const frame *f, wider low, wider best_at, wider high) {
    wider least = cost(f, best_at);
    for (int step = 0; step < GOLDEN_STEPS; step++) {
        const bool goes_up = high - best_at > best_at - low;
        const wider at = best_at + 0.381966011250105L * ((goes_up ? high : low) - best_at);
        const wider value = cost(f, at);
        if (value < least) {
            *(goes_up ? &low : &high) = best_at;
            best_at = at;
            least = value;
        } else {
            *(goes_up ? &high : &low) = at;
        }
    }
    return least;
}

/* Refines each dip. One that rounding could have made still counts towards the least value. */
static wider scan(sweep *cost, const frame *f, int samples, brute_result *found) {
    const wider step = 2.0L * CROWDING / samples;
    wider values[3] = {NAN, NAN, NAN};
    wider least = INFINITY;
    for (int i = 0; i <= samples; i++) {
        const wider x = -CROWDING + step * i;
        values[0] = values[1];
        values[1] = values[2];
        values[2] = cost(f, x);
        least = values[2] < least ? values[2] : least;
        const wider depth = (values[0] + values[2]) / values[1] - 2;
        if (!(values[1] <= values[0] && values[1] < values[2] && fabsl(depth) > 1e-15L))
            continue;
        const wider minimum = golden_minimum(cost, f, x - 2 * step, x - step, x);
        least = fminl(least, minimum);
        if (found && depth > 1e-9L && fabsl(x) < 12 && found->count < MAX_BRUTE_MINIMA)
            found->minima[found->count++] = (double)(minimum * f->unit);
    }
    return least;
}

static wider along_line(const frame *f, wider x) {
    const wider first = inner(f->centre + 1, f->normal);
    const wider last = inner(f->centre - 1, f->normal);
    const wider beyond = copysignl(sqrtl(fabsl(first * last)), first + last);
    return cost_at(f->normal * (inner(f->centre, f->normal) + beyond + I * sinhl(x * 0.6L)),
                   f->objective);
}

static bool is_on_circle(const frame *f, int end) {
    return fabsl(size(end - f->centre) / f->radius - 1) < 1e-17L;
}

/* From an end to the contact. For an end on the circle a difference would be noise as they meet. */
static spot gap_to_contact(const frame *f, int end, spot normal) {
    const spot offset = end - f->centre;
    if (!is_on_circle(f, end))
        return f->radius * normal - offset;
    const wider half_turn = cargl(normal * conjl(offset)) / 2;
    return 2 * I * offset * sinl(half_turn) * cexpl(I * half_turn);
}

static wider depth_below_tangent(const frame *f, int end, spot gap, spot normal) {
    return is_on_circle(f, end) ? inner(gap, gap) / (2 * f->radius) : inner(gap, normal);
}

static wider round_circle(const frame *f, wider x) {
    const spot normal = cexpl(I * crowded(f, x));
    const spot from_first = gap_to_contact(f, -1, normal);
    const spot from_last = gap_to_contact(f, 1, normal);
    const wider first = depth_below_tangent(f, -1, from_first, normal);
    const wider last = depth_below_tangent(f, 1, from_last, normal);
    if (!(first * last > 0))
        return NAN;
    const wider ratio = sqrtl(last / first);
    return cost_at(from_first - 1 + (ratio * from_first + from_last / ratio) / 2, f->objective);
}

static int by_value(const void *a, const void *b) {
    return (*(const wider *)a > *(const wider *)b) - (*(const wider *)a < *(const wider *)b);
}

static wider scan_circle(frame f, brute_result *found) {
    wider cuts[9] = {PI / 2, -PI / 2};
    size_t count = 2;
    wider least = INFINITY;
    for (int end = -1; end <= 1; end += 2) {
        const spot offset = end - f.centre;
        for (int side = -1; side <= 1; side++)
            cuts[count++] =
                remainderl(cargl(offset) + side * acosl(fminl(f.radius / size(offset), 1)), 2 * PI);
        if (is_on_circle(&f, end)) {
            const frame tangent = {
                .objective = f.objective, .centre = end, .normal = offset / size(offset)};
            least =
                fminl(least,
                      f.objective == AB_LENGTH ? 2 : scan(along_line, &tangent, 4 * SAMPLES, NULL));
            found = NULL;
        }
    }
    qsort(cuts, count, sizeof *cuts, by_value);
    cuts[count] = cuts[0] + 2 * PI;
    for (size_t i = 0; i < count; i++) {
        f.low = cuts[i];
        f.high = cuts[i + 1];
        if (f.high > f.low && !isnan(round_circle(&f, 0)))
            least = fminl(least, scan(round_circle, &f, SAMPLES, found));
    }
    return least;
}

brute_result brute_tangency(ab_tangency problem) {
    const frame f = frame_of(problem);
    brute_result found = {.count = 0};
    const wider least = problem.obstacle.kind == AB_LINE ? scan(along_line, &f, 4 * SAMPLES, &found)
                                                         : scan_circle(f, &found);
    found.least = (double)(least * f.unit);
    return found;
}

/* The point at t is 2t - 1 + 2t(1 - t) b1. Minus the |b1| at which it leaves the disc for good. */
static wider exit_distance(const frame *f, wider x) {
    /* Two touches can be close together, so the middle is sampled finely too. */
    const wider t = crowded(f, x / 16 + x * x * x / 3000);
    const spot offset = (f->centre - (2 * t - 1)) * conjl(f->direction);
    const wider inside = (f->radius - cimagl(offset)) * (f->radius + cimagl(offset));
    return -(creall(offset) + sqrtl(fmaxl(inside, 0))) / (2 * t * (1 - t));
}

/* The search over t is confined to the points whose rays meet the disc, however few they are. */
static wider clear_cost(const frame *outer, wider x) {
    frame f = *outer;
    f.direction = cexpl(I * crowded(outer, x / 3));
    const wider shadow =
        creall(f.centre) - cimagl(f.centre) * creall(f.direction) / cimagl(f.direction);
    const wider half_width = f.radius / fabsl(cimagl(f.direction));
    f.low = fmaxl((shadow - half_width + 1) / 2, 0);
    f.high = fminl((shadow + half_width + 1) / 2, 1);
    return cost_at(-scan(exit_distance, &f, SAMPLES / 10, NULL) * f.direction, f.objective);
}

double brute_clearance(ab_tangency problem) {
    frame f = frame_of(problem);
    wider least = INFINITY;
    for (int side = 0; side < 2; side++) {
        f.low = side * PI;
        f.high = f.low + PI;
        least = fminl(least, scan(clear_cost, &f, SAMPLES / 3, NULL));
    }
    return (double)(least * f.unit);
}

static spot point_at(ab_quad c, wider t) {
    return (1 - t) * (1 - t) * spot_of(c.b0) + 2 * t * (1 - t) * spot_of(c.b1) +
           t * t * spot_of(c.b2);
}

double tangency_defect(ab_tangency problem, const ab_solution *solution) {
    const ab_quad c = solution->curve;
    const ab_obstacle o = problem.obstacle;
    const wider t = solution->t;
    const spot offset = point_at(c, t) - spot_of(o.a);
    const spot normal = o.kind == AB_LINE ? I * (spot_of(o.b) - spot_of(o.a)) : offset;
    const spot velocity =
        (1 - t) * (spot_of(c.b1) - spot_of(c.b0)) + t * (spot_of(c.b2) - spot_of(c.b1));
    const wider gap = inner(offset, normal) / size(normal) - (o.kind == AB_LINE ? 0 : o.radius);
    /* On a small circle, a rounded contact has a rather different normal. */
    const wider lever = o.kind == AB_LINE ? 1 : 1 + size(velocity) / o.radius;
    const wider defect = fabsl(gap) + fabsl(inner(velocity, normal)) / size(normal) / lever +
                         size(point_at(c, t) - spot_of(solution->contact));
    const bool is_whole =
        t >= 0 && t <= 1 && same_point(c.b0, problem.from) && same_point(c.b2, problem.to);
    return is_whole ? (double)defect / (extent(c.b0) + extent(c.b1) + extent(c.b2) + extent(o.a))
                    : INFINITY;
}

static wider clearance_at(const frame *f, wider x) {
    const wider t = crowded(f, x / 2);
    return size(2 * t - 1 + 2 * t * (1 - t) * f->direction - f->centre) / f->radius;
}

double least_clearance(ab_quad curve, ab_obstacle circle) {
    frame f = frame_of((ab_tangency){AB_LENGTH, curve.b0, curve.b2, circle});
    f.direction =
        frame_of((ab_tangency){AB_LENGTH, curve.b0, curve.b2, ab_circle(curve.b1, 1)}).centre;
    f.high = 1;
    return (double)(scan(clearance_at, &f, SAMPLES, NULL) - 1);
}
