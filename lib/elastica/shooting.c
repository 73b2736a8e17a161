#include "lib/elastica/shooting.h"

#include "lib/core/vector.h"

#define INLINED static inline __attribute__((always_inline))

/* The curvature is middle + gradient . point. */
typedef struct {
    double middle[SHOTS], by_x[SHOTS], by_y[SHOTS];
} curvature_laws;

typedef struct {
    ab_point point, tangent;
    double angle;
} curve_state;

static inline curve_state rate_of(curve_state s, double middle, ab_point gradient) {
    const double curvature = middle + dot(gradient, s.point);
    return (curve_state){s.tangent, times(left_of(s.tangent), curvature), curvature};
}

static inline curve_state stepped(curve_state s, curve_state rate, double h) {
    return (curve_state){along(s.point, rate.point, h), along(s.tangent, rate.tangent, h),
                         s.angle + h * rate.angle};
}

typedef struct {
    shot_node at;
    double tangent_x[SHOTS], tangent_y[SHOTS];
} shot_states;

/* The loop becomes vector code, with a shot in each lane. */
INLINED void runge_kutta(const curvature_laws *restrict laws, shot_states *restrict all, double h) {
    for (int i = 0; i < SHOTS; i++) {
        const ab_point gradient = {laws->by_x[i], laws->by_y[i]};
        const curve_state s = {
            {all->at.x[i], all->at.y[i]}, {all->tangent_x[i], all->tangent_y[i]}, all->at.angle[i]};
        const curve_state k1 = rate_of(s, laws->middle[i], gradient);
        const curve_state k2 = rate_of(stepped(s, k1, h / 2), laws->middle[i], gradient);
        const curve_state k3 = rate_of(stepped(s, k2, h / 2), laws->middle[i], gradient);
        const curve_state k4 = rate_of(stepped(s, k3, h), laws->middle[i], gradient);
        const curve_state next =
            stepped(s, stepped(stepped(k1, k4, 1), stepped(k2, k3, 1), 2), h / 6);
        all->at.x[i] = next.point.x;
        all->at.y[i] = next.point.y;
        all->at.angle[i] = next.angle;
        all->tangent_x[i] = next.tangent.x;
        all->tangent_y[i] = next.tangent.y;
    }
}

INLINED void shoot_half(shooting *range, const curvature_laws *laws, bool is_forward) {
    const fit_target *target = range->target;
    shot_states states = {.tangent_x = {1, 1, 1, 1}};
    double reached = 0.5;
    for (size_t k = 0; k < target->count; k++) {
        const size_t i = is_forward ? k : target->count - 1 - k;
        const double tau = target->nodes[i].tau;
        if ((tau > 0.5) != is_forward)
            continue;
        const int steps = (int)(fabs(tau - reached) * range->steps) + 1;
        for (int step = 0; step < steps; step++)
            runge_kutta(laws, &states, (tau - reached) / steps);
        reached = tau;
        range->nodes[i] = states.at;
    }
}

/* The means of q, of |q|^2, and of conj(q) times the centred target. */
typedef struct {
    double x[SHOTS], y[SHOTS], square[SHOTS], along[SHOTS], across[SHOTS];
} moments;

INLINED moments moments_of(const shooting *range) {
    const fit_target *target = range->target;
    moments sums = {.x = {0}};
    for (size_t n = 0; n < target->count; n++) {
        const double weight = target->nodes[n].weight;
        const ab_point z = times(minus(target->nodes[n].point, target->mean), weight);
        for (int i = 0; i < SHOTS; i++) {
            const ab_point q = {range->nodes[n].x[i], range->nodes[n].y[i]};
            sums.x[i] += weight * q.x;
            sums.y[i] += weight * q.y;
            sums.square[i] += weight * dot(q, q);
            sums.along[i] += dot(q, z);
            sums.across[i] += cross(q, z);
        }
    }
    return sums;
}

INLINED void place_shots(const shooting *range, const double *x, size_t unknowns,
                         similarity places[SHOTS]) {
    const moments m = moments_of(range);
    for (int i = 0; i < SHOTS; i++) {
        const ab_point mean = {m.x[i], m.y[i]};
        const ab_point factor = unknowns == L2_UNKNOWNS ? times(xy(m.along[i], m.across[i]),
                                                                1 / (m.square[i] - dot(mean, mean)))
                                                        : times(heading(x[4]), exp(x[3]));
        places[i] = (similarity){factor, minus(range->target->mean, turned(mean, factor))};
    }
}

/* One node's miss in x, y and angle, or its derivative by one unknown. */
typedef struct {
    ab_point point;
    double angle;
} miss;

static inline double product(miss a, miss b, size_t unknowns) {
    return dot(a.point, b.point) + (unknowns == H1_UNKNOWNS ? a.angle * b.angle : 0);
}

/* Inlined for each count of unknowns, so that its loops unroll. The first three derivatives are
 * left as differences. */
INLINED misfit sum_misses(const shooting *range, const similarity places[SHOTS], double turn,
                          size_t unknowns) {
    misfit sums = {0};
    for (size_t n = 0; n < range->target->count; n++) {
        const target_node *wanted = &range->target->nodes[n];
        const shot_node *at = &range->nodes[n];
        const ab_point placed =
            plus(turned(xy(at->x[0], at->y[0]), places[0].factor), places[0].shift);
        const ab_point arm = minus(placed, range->target->mean);
        const miss own = {minus(placed, wanted->point), at->angle[0] + turn - wanted->angle};
        miss slopes[H1_UNKNOWNS] = {[3] = {arm, 0}, [4] = {left_of(arm), 1}};
#pragma GCC unroll 3
        for (int i = 1; i < SHOTS; i++)
            slopes[i - 1] = (miss){
                minus(plus(turned(xy(at->x[i], at->y[i]), places[i].factor), places[i].shift),
                      placed),
                at->angle[i] - at->angle[0]};
        sums.cost += wanted->weight * product(own, own, unknowns);
#pragma GCC unroll 5
        for (size_t i = 0; i < unknowns; i++) {
            sums.gradient[i] += wanted->weight * product(slopes[i], own, unknowns);
#pragma GCC unroll 5
            for (size_t j = 0; j <= i; j++)
                sums.normal[i][j] += wanted->weight * product(slopes[i], slopes[j], unknowns);
        }
    }
    return sums;
}

INLINED misfit shoot(shooting *range, const double *x, size_t unknowns) {
    double moves[H1_UNKNOWNS] = {1, 1, 1, 1, 1};
    curvature_laws laws;
    for (int i = 0; i < L2_UNKNOWNS; i++)
        moves[i] = 1e-7 * (1 + fabs(x[i]));
    for (int i = 0; i < SHOTS; i++) {
        laws.middle[i] = x[0] + (i == 1 ? moves[0] : 0);
        laws.by_y[i] = -(x[1] + (i == 2 ? moves[1] : 0));
        laws.by_x[i] = x[2] + (i == 3 ? moves[2] : 0);
    }
    shoot_half(range, &laws, true);
    shoot_half(range, &laws, false);
    similarity places[SHOTS];
    place_shots(range, x, unknowns, places);
    range->place = places[0];
    misfit sums = unknowns == L2_UNKNOWNS ? sum_misses(range, places, 0, L2_UNKNOWNS)
                                          : sum_misses(range, places, x[4], H1_UNKNOWNS);
    for (size_t i = 0; i < unknowns; i++) {
        sums.gradient[i] /= moves[i];
        for (size_t j = 0; j <= i; j++)
            sums.normal[i][j] /= moves[i] * moves[j];
    }
    return sums;
}

#ifdef __x86_64__
/* The same operations, and so the same bits, with all the shots in one vector. */
__attribute__((target("avx2"))) static misfit shoot_with_avx2(shooting *range, const double *x,
                                                              size_t unknowns) {
    return shoot(range, x, unknowns);
}
#endif

misfit ab_shoot(shooting *range, const double *x, size_t unknowns) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return shoot_with_avx2(range, x, unknowns);
#endif
    return shoot(range, x, unknowns);
}
