/* The length or the energy of a cubic or a conic in plain floating point, a Gauss panel at a time,
 * with a curve in each lane. A lane that cannot be vouched for comes out as NaN, and the host
 * measures that curve exactly. No lane's result depends on another's. */
#pragma once

#include "motion_roots.h"
#include "tables.h"

/* Flags, which must be constants for the branches on them to vanish. */
enum {
    OF_CONIC = 1,
    OF_ENERGY = 2
};

/* A cusp inside a panel this narrow costs the length less than its last digit. The energy's bound
 * on its own rounding may reach this many epsilons. */
#ifdef REAL_SINGLE
#define NARROWEST_PANEL 0x1p-12
#define TOLERATED_DOUBT 128
#else
#define NARROWEST_PANEL 0x1p-24
#define TOLERATED_DOUBT 3000
#endif
#define NARROWEST_ENERGY_PANEL 0x1p-11

/* Every member is a `real`, so that a host can move a curve from one lane to another. */
typedef struct {
    real at, end; /* of the next panel; `at` is 1 when it is done */
    real sum, unit;
    lane_point c[3], roots[2]; /* H in powers of t, or for the energy of t - 1/2 */
    real bulge;
    lane_point pole;
    real turn[3];                    /* H x dH/dt in powers of t */
    real doubt, h_doubt, turn_doubt; /* bounds on rounding, in epsilons */
} motion_walk;

/* A pole needs more room than a branch point, and the energy's can be of order ten. */
FORMULA scalar clearance_for(int mode) {
    return mode & OF_ENERGY ? 2.6 : mode & OF_CONIC ? 2.125 : 1.45;
}

FORMULA void give_up(motion_walk *walk, mask is_lost, real result) {
    walk->at = r_select(is_lost, r_of(1), walk->at);
    walk->sum = r_select(is_lost, result, walk->sum);
}

/* H is expanded afresh about t = 1/2, where its terms are smallest. */
FORMULA void start_energy(motion_walk *walk, const motion_terms *terms) {
    const real *k = terms->crosses;
    const real largest = r_abs(k[0]) + r_abs(k[1]) + r_abs(k[2]);
    const real noise = 64 * REAL_EPSILON * (1 + terms->w * terms->w);
    walk->turn[0] = 2 * k[0];
    walk->turn[1] = 2 * (k[1] - 2 * k[0]);
    walk->turn[2] = 2 * (k[0] - k[1] + k[2]);
    walk->turn_doubt = 12 * largest + noise;
    const lane_point *h = terms->h;
    walk->c[0] =
        (lane_point){(h[0].x + h[2].x + 2 * h[1].x) / 4, (h[0].y + h[2].y + 2 * h[1].y) / 4};
    walk->c[1] = point_minus(h[2], h[0]);
    walk->h_doubt = 2 * size_of(walk->c[0]) + size_of(walk->c[1]) + size_of(walk->c[2]) / 2;
    give_up(walk, terms->stops != 0, r_of(INFINITY));
    give_up(walk, largest <= REAL_EPSILON * noise, r_of(NAN));
}

/* With a handle on its end the speed is t times a smooth function, so that root does no harm.
 * Straight and folded curves have exact lengths, which the host finds. */
FORMULA void start_length(motion_walk *walk, const lane_point h[3]) {
    walk->roots[1].x = r_select(size_of(h[0]) == 0, r_of(FAR_ROOT), walk->roots[1].x);
    give_up(walk,
            (cross_of(h[0], h[1]) == 0) & (cross_of(h[0], h[2]) == 0) & (cross_of(h[1], h[2]) == 0),
            r_of(NAN));
}

FORMULA void start_walk(motion_walk *walk, const motion_terms *terms, int mode) {
    const lane_point *h = terms->h;
    const lane_point rise = point_minus(h[1], h[0]);
    walk->at = r_of(0);
    walk->sum = r_of(0);
    walk->doubt = r_of(0);
    walk->unit = terms->unit;
    walk->c[0] = h[0];
    walk->c[1] = point_times(rise, r_of(2));
    walk->c[2] = point_minus(point_minus(h[2], h[1]), rise);
    find_roots(walk->c, walk->roots);
    if (mode & OF_CONIC) {
        walk->bulge = 2 * (terms->w - 1);
        walk->pole = pole_of(walk->bulge);
    }
    if (mode & OF_ENERGY)
        start_energy(walk, terms);
    else
        start_length(walk, h);
    give_up(walk, (terms->unit > 0) == 0, r_of(NAN));
}

/* For a length, which is the same both ways: a handle on the last end comes first instead. */
FORMULA void turn_stop_first(motion_terms *terms) {
    const lane_point first = terms->h[0];
    const mask stops_last = size_of(terms->h[2]) == 0;
    terms->h[0] = point_select(stops_last, terms->h[2], first);
    terms->h[2] = point_select(stops_last, first, terms->h[2]);
}

FORMULA lane_point h_at(const motion_walk *walk, real t) {
    const lane_point *c = walk->c;
    return (lane_point){c[0].x + t * (c[1].x + t * c[2].x), c[0].y + t * (c[1].y + t * c[2].y)};
}

FORMULA real w_at(const motion_walk *walk, real t) {
    return 1 + walk->bulge * (t * (1 - t));
}

FORMULA real speed_at(const motion_walk *walk, real t, int mode) {
    const real size = r_sqrt(square_of(h_at(walk, t)));
    return mode & OF_CONIC ? size / (w_at(walk, t) * w_at(walk, t)) : size;
}

/* The terms are all made before they are added, which lets a single lane use vectors too. */
FORMULA real sum_of_nodes(const real terms[GAUSS_NODES]) {
    real sums[2] = {terms[0], terms[1]};
#pragma GCC unroll 8
    for (int node = 2; node < GAUSS_NODES; node += 2) {
        sums[0] += terms[node];
        sums[1] += terms[node + 1];
    }
    return sums[0] + sums[1];
}

FORMULA real length_over(const motion_walk *walk, real start, real width, int mode) {
    real terms[GAUSS_NODES];
    for (int node = 0; node < GAUSS_NODES; node++)
        terms[node] = gauss_weights[node] * speed_at(walk, start + width * gauss_nodes[node], mode);
    return width * sum_of_nodes(terms);
}

/* The integrand is (W T)^2 / |H|^5, so it takes twice the relative error of T and five times that
 * of H. */
FORMULA void add_energy(motion_walk *walk, real width, int mode) {
    real terms[GAUSS_NODES];
    real doubts[GAUSS_NODES];
    for (int node = 0; node < GAUSS_NODES; node++) {
        const real t = walk->at + width * gauss_nodes[node];
        const real centred = (walk->at - 0.5) + width * gauss_nodes[node];
        const real inverse = 1 / r_sqrt(square_of(h_at(walk, centred)));
        const real lever = mode & OF_CONIC ? inverse * inverse * w_at(walk, t) : inverse * inverse;
        const real rate = lever * r_abs(walk->turn[0] + t * (walk->turn[1] + t * walk->turn[2]));
        const real share = gauss_weights[node] * inverse * rate;
        terms[node] = share * rate;
        doubts[node] =
            share * (2 * walk->turn_doubt * lever + 5 * walk->h_doubt * (rate * inverse));
    }
    const mask is_live = width > 0;
    walk->sum += r_select(is_live, width * sum_of_nodes(terms), r_of(0));
    walk->doubt += r_select(is_live, width * sum_of_nodes(doubts), r_of(0));
}

FORMULA real next_width(const motion_walk *walk, int mode) {
    const scalar clearance = clearance_for(mode);
    const real t = walk->at;
    real room = r_min(room_before(walk->roots[0].x - t, walk->roots[0].y, clearance),
                      room_before(walk->roots[1].x - t, walk->roots[1].y, clearance));
    if (mode & OF_CONIC)
        room = r_min(room, r_min(room_before(0.5 + walk->pole.x - t, walk->pole.y, clearance),
                                 room_before(0.5 - walk->pole.x - t, walk->pole.y, clearance)));
    return room * (2 / (clearance * clearance - 1));
}

/* Beside a root whose square underflows, the room can come out a little below 0. */
FORMULA void plan_panel(motion_walk *walk, int mode) {
    const real room = next_width(walk, mode);
    const scalar least = mode & OF_ENERGY ? NARROWEST_ENERGY_PANEL : -1;
    give_up(walk, ((room >= least) == 0) & (walk->at < 1), r_of(NAN));
    walk->end = r_min(walk->at + r_max(room, r_of(NARROWEST_PANEL)), r_of(1));
}

FORMULA void add_panel(motion_walk *walk, int mode) {
    if (mode & OF_ENERGY)
        add_energy(walk, walk->end - walk->at, mode);
    else
        walk->sum += length_over(walk, walk->at, walk->end - walk->at, mode);
    walk->at = walk->end;
}

/* Adds one panel to each lane that is not done. */
FORMULA void step_walk(motion_walk *walk, int mode) {
    plan_panel(walk, mode);
    add_panel(walk, mode);
}

FORMULA real walk_result(const motion_walk *walk, int mode) {
    if (!(mode & OF_ENERGY))
        return walk->sum * walk->unit;
    const mask is_sure =
        (walk->doubt <= TOLERATED_DOUBT * walk->sum) & (walk->sum > REAL_SAFE_FLOOR);
    return r_select(is_sure, walk->sum / (2 * walk->unit), r_of(NAN));
}

FORMULA real measure_motion(motion_terms terms, int mode) {
    motion_walk walk;
    if (!(mode & OF_ENERGY))
        turn_stop_first(&terms);
    start_walk(&walk, &terms, mode);
    while (!r_all(walk.at == 1))
        step_walk(&walk, mode);
    return walk_result(&walk, mode);
}
