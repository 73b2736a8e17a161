/* The local minima of length or energy along one track. No recursion, so it runs on a device. */
#pragma once

#include "locus_track.h"

#define TRACK_MINIMA 4
#define SEARCH_DEPTH 48
#define SEARCH_STEPS 120
#define THOROUGH_RATIO 1.1

typedef struct {
    scalar count;
    scalar at[TRACK_MINIMA];
} track_minima;

typedef struct {
    real at, value;
    real slope; /* of the value's logarithm, counter-clockwise or along T */
    real cross, radians;
    int departing;  /* b1 leaves the chord's line as the parameter falls */
    int stationary; /* a minimum that is already recorded */
} probe;

static probe probe_at(const locus_track *track, real at) {
    const locus_place place = track_place(track, at);
    const placed_quad quad = {place.legs, -2 * place.ny, 2 * place.nx, place.cross};
    const quad_cost cost = cost_of(track->of_energy != 0, quad);
    const int departing = place.cross * place.nx * place.speed * track->turn <= 0;
    return (probe){at,        cost.value, cost.slope * place.speed, place.cross, place.radians,
                   departing, 0};
}

FORMULA int rising(probe p) {
    return p.slope >= 0;
}

FORMULA void record_minimum(track_minima *found, real at) {
    if (found->count < TRACK_MINIMA) {
        found->at[(int)found->count] = at;
        found->count += 1;
    }
}

/* Where to try next between a and b, as a share of the way; c is the point last dropped. Inverse
 * quadratic interpolation where Chandrupatla's test allows it, and otherwise bisection. */
FORMULA real interpolated_share(probe a, probe b, probe c) {
    const real xi = (a.at - b.at) / (c.at - b.at);
    const real phi = (a.slope - b.slope) / (c.slope - b.slope);
    if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi))
        return 0.5;
    const real reach = (c.at - a.at) / (b.at - a.at);
    return a.slope / (c.slope - b.slope) *
           (reach * b.slope / (c.slope - a.slope) - c.slope / (b.slope - a.slope));
}

/* The zero of the slope between two probes on which it differs in sign. */
static probe refine_minimum(const locus_track *track, probe a, probe b) {
    const real grain = REAL_EPSILON / 64 * fabs(b.at - a.at);
    probe best = fabs(a.slope) < fabs(b.slope) ? a : b;
    real share = fmin(fmax(a.slope / (a.slope - b.slope), (real)0.1), (real)0.9);
    for (int step = 0; step < SEARCH_STEPS && best.slope != 0; step++) {
        const real margin = (16 * REAL_EPSILON * fabs(best.at) + grain) / fabs(b.at - a.at);
        if (!(margin < 0.5))
            break;
        share = share < margin ? margin : share > 1 - margin ? 1 - margin : share;
        const probe next = probe_at(track, a.at + share * (b.at - a.at));
        const probe dropped = rising(next) == rising(a) ? a : b;
        b = rising(next) == rising(a) ? b : a;
        a = next;
        best = fabs(a.slope) < fabs(b.slope) ? a : b;
        share = interpolated_share(a, b, dropped);
    }
    best.stationary = 1;
    return best;
}

/* Whether the values and slopes at two probes leave room for a dip between them: a cubic through
 * them is monotone while the end slopes add up to under three times the mean slope. */
FORMULA int may_hide_dip(probe inner, probe outer) {
    const real growth = log(outer.value / inner.value);
    const real span = inner.at > 0 ? log(outer.at / inner.at) : 1;
    const real first = inner.slope * inner.radians * span * (inner.at > 0 ? inner.at : outer.at);
    const real last = outer.slope * outer.radians * span * outer.at;
    const real steepness = fabs(first) + fabs(last);
    /* Length has a crease along the folded curves, too narrow for a cubic. It holds a minimum where
     * the slope is otherwise small. */
    const int is_creased = inner.cross * outer.cross <= 0 && !inner.stationary &&
                           !outer.stationary && 4 * fmin(fabs(first), fabs(last)) < steepness;
    return steepness > 256 * REAL_EPSILON &&
           (is_creased || steepness > 2.6 * (first + last < 0 ? -growth : growth));
}

enum {
    GAP_CLEAR,
    GAP_SPLIT,
    GAP_MINIMUM
};

FORMULA int judge_gap(const locus_track *track, probe inner, probe outer) {
    const int first_rises = rising(track->turn > 0 ? inner : outer);
    const int last_rises = rising(track->turn > 0 ? outer : inner);
    if (!(inner.value > 0 && outer.value > 0))
        return GAP_CLEAR;
    /* A shallow dip shows only where the cubic is a close fit. */
    if (track->is_thorough != 0 && outer.at > THOROUGH_RATIO * inner.at &&
        outer.at > track->settled / 64)
        return GAP_SPLIT;
    /* The energy has a pole where b1 crosses the chord's line. Both sides must climb to it. */
    if (track->of_energy != 0 && (inner.cross < 0) != (outer.cross < 0))
        return first_rises && !last_rises && !inner.stationary && !outer.stationary ? GAP_CLEAR
                                                                                    : GAP_SPLIT;
    if (inner.stationary || outer.stationary)
        return may_hide_dip(inner, outer) ? GAP_SPLIT : GAP_CLEAR;
    if (!first_rises && last_rises)
        return GAP_MINIMUM;
    if (first_rises != last_rises)
        return outer.at > 1.5 * inner.at && inner.at > 0 ? GAP_SPLIT : GAP_CLEAR;
    return may_hide_dip(inner, outer) ? GAP_SPLIT : GAP_CLEAR;
}

static void search_gap(const locus_track *track, probe inner, probe outer, track_minima *found) {
    probe pending[SEARCH_DEPTH];
    int count = 0;
    pending[count++] = inner;
    for (int work = 0; count > 0; work++) {
        inner = pending[count - 1];
        const int verdict = judge_gap(track, inner, outer);
        const int has_room = count < SEARCH_DEPTH && work < 4 * SEARCH_STEPS &&
                             outer.at - inner.at > 64 * REAL_EPSILON * outer.at;
        if (verdict == GAP_MINIMUM) {
            const probe minimum = refine_minimum(track, inner, outer);
            record_minimum(found, minimum.at);
            if (has_room) {
                pending[count++] = minimum;
                continue;
            }
        } else if (verdict == GAP_SPLIT && has_room) {
            const real middle = inner.at > 0 ? sqrt(inner.at) * sqrt(outer.at) : outer.at / 4;
            pending[count++] = probe_at(track, middle);
            continue;
        }
        outer = pending[--count];
    }
}

/* A probe exactly on the energy's pole has no slope, so it steps aside. */
FORMULA probe regular_probe(const locus_track *track, real at, real aside) {
    const probe exact = probe_at(track, at);
    return exact.value < INFINITY && exact.slope == exact.slope ? exact : probe_at(track, aside);
}

/* Steps shrink towards the anchor. Along an asymptote they stop once nothing can come back. */
static void search_arc(const locus_track *track, track_minima *found) {
    probe outer = regular_probe(track, 1, 1 - 1024 * REAL_EPSILON);
    for (int step = 0; step < SEARCH_STEPS && outer.at > track->floor; step++) {
        const int is_settled = outer.at <= track->settled;
        if (is_settled && track->floor > 0 && outer.departing && outer.slope * track->turn < 0)
            break;
        const real at = is_settled && track->floor == 0 ? 0 : outer.at / (step == 0 ? 2 : 4);
        const probe inner = regular_probe(track, at, at + 1024 * REAL_EPSILON * outer.at);
        search_gap(track, inner, outer, found);
        outer = inner;
    }
}

/* Walks downhill from `start` until the slope turns, never passing `pole`. */
static void search_line_from(const locus_track *track, real start, real stride, real pole,
                             track_minima *found) {
    probe here = probe_at(track, start);
    for (int step = 0; step < SEARCH_STEPS; step++) {
        real to = rising(here) ? here.at - stride : here.at + stride;
        if (fabs(to - pole) < fabs(here.at - pole) / 2 || (to < pole) != (here.at < pole))
            to = (here.at + pole) / 2;
        const probe next = probe_at(track, to);
        if (rising(next) != rising(here)) {
            record_minimum(found, refine_minimum(track, here, next).at);
            return;
        }
        here = next;
        stride *= 2;
    }
}

/* Length has one minimum on a line. Energy has one on each side of its pole, and the one on the
 * chord's side is the lower. */
static void search_line(const locus_track *track, track_minima *found) {
    const locus_place foot = line_place(track, 0);
    const real middle = (foot.legs.vx - foot.legs.ux) / 2;
    if (track->of_energy == 0) {
        const real nearer = fmin(track->s0[0], track->s2[0]);
        const real start = 2 * middle * nearer / (track->s0[0] + track->s2[0]);
        if (start == 0)
            record_minimum(found, 0);
        else
            search_line_from(track, start, fabs(start) / 4, INFINITY, found);
        return;
    }
    const real size = (1 + foot.legs.uy - foot.legs.vy) / 4;
    const int has_pole = fabs(foot.nx) > 4 * REAL_EPSILON * fmin(size, (real)1);
    const real pole = has_pole ? -foot.cross / (2 * foot.nx) : INFINITY;
    const real side = middle < pole ? -1 : 1;
    const real start = fabs(middle - pole) < size ? pole + side * size : middle;
    search_line_from(track, start, fmin(size, (real)0.25) + fabs(start - middle) / 2, pole, found);
    if (has_pole && track->is_thorough != 0) {
        const real beyond = size + fabs(pole) / 2;
        search_line_from(track, pole - side * beyond, beyond / 2, pole, found);
    }
}

FORMULA track_minima search_track(const locus_track *track) {
    track_minima found = {0, {0}};
    if (track->radius > 0)
        search_arc(track, &found);
    else
        search_line(track, &found);
    return found;
}
