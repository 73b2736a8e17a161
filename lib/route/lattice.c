#include "lib/route/lattice.h"

#include "lib/route/estimates.h"
#include "lib/route/seeds.h"

#include <gsl/gsl_statistics_float.h>
#include <stdlib.h>

/* In steps: the side of a cell, how far a join reaches, and how deep a seed may cut into an
 * obstacle, so that it finds a gap that is narrower than a cell. */
#define CELL_SIDE 0.7
#define JOIN_REACH 2.5
#define CUTTING_SLACK 0.15

/* No arc strays farther, in steps, from the middle of the straight one. */
#define REACH_OF_ARCS 0.7

/* Of an arc, or of a join at either end, in radians. */
#define SHARPEST_TURN 0.8

enum {

    LAYERS_AHEAD = (1 << (LATTICE_LEVELS - 1)) + 1, /* an arc or a join lands within so many */
    ANGLE_BINS = 1024
};

/* The arcs from the origin with the heading 0. Those beyond the count are all zeros. */
typedef struct {
    size_t count;
    pose_batch ends;
    float turns[BATCH], costs[BATCH];
} move_set;

typedef struct {
    lattice *l;
    leg_estimator *legs;
    move_set levels[LATTICE_LEVELS];
    double bins_per_radian, cells_per_unit;
    uint32_t bins;
    cell_table cells;
    list next;                  /* the states of the layer that is being made */
    list waiting[LAYERS_AHEAD]; /* for a later layer */
    list near;                  /* the capsules about the state that is being expanded */
    bool has_failed;
} beam_search;

static void add_move(move_set *set, const route_goal *goal, double step, double turn) {
    const double chord = turn == 0 ? step : 2 * step * sin(turn / 2) / turn;
    const size_t k = set->count++;
    set_pose(&set->ends, k, times(heading(turn / 2), chord), heading(turn));
    set->turns[k] = (float)turn;
    set->costs[k] = (float)(turn * turn / (2 * step) + goal->tension * step);
}

static double least_turn(const lattice *l) {
    return smaller(l->plan.turn, l->plan.step / l->goal->min_radius / 2);
}

static move_set moves_at_level(const lattice *l, unsigned level) {
    static const double multiples[] = {1, 2, 3, 5, 8, 13, 21};
    const double step = step_at_level(l, level);
    const double sharpest = smaller(SHARPEST_TURN, step / l->goal->min_radius);
    move_set set = {.count = 0};
    double turn = 0;
    add_move(&set, l->goal, step, 0);
    for (size_t i = 0; i < COUNT(multiples) && turn < sharpest; i++) {
        turn = least_turn(l) * multiples[i];
        turn = 1.2 * turn < sharpest ? turn : sharpest;
        add_move(&set, l->goal, step, turn);
        add_move(&set, l->goal, step, -turn);
    }
    return set;
}

static uint64_t key_of_state(const beam_search *b, const lattice_state *s) {
    const uint32_t bin =
        (uint32_t)(s->angle * b->bins_per_radian + 1024.0 * b->bins + 0.5) % b->bins;
    return key_of_place(times(s->at, b->cells_per_unit), s->level, s->leg) | (uint64_t)bin << 50;
}

static bool note_near(const capsule *c, void *near) {
    return ab_list_push(near, &c, sizeof(const capsule *));
}

/* The arc is on one side of its chord, at most `sag` away. Where that is too near a core to tell,
 * the halves decide. */
static bool passes(const capsule *c, ab_point from, ab_point to, double turn, double slack,
                   int halvings) {
    const ab_point bulge = times(left_of(minus(from, to)), turn / 8);
    const double sag = sqrt(dot(bulge, bulge));
    const double gap = ab_gap_of_edge(c, from, to);
    const double least = -smaller(slack, c->radius / 2);
    if (gap >= larger(least, sag - c->radius))
        return true;
    const ab_point middle = plus(between(from, to, 0.5), bulge);
    return halvings > 0 && sag > 0 && gap + sag > least &&
           passes(c, from, middle, turn / 2, slack, halvings - 1) &&
           passes(c, middle, to, turn / 2, slack, halvings - 1);
}

static bool is_free(const beam_search *b, ab_point from, ab_point to, double turn) {
    const double slack = CUTTING_SLACK * b->l->plan.step;
    for (size_t i = 0; i < b->near.count; i++)
        if (!passes(LIST_AT(b->near, const capsule *, i), from, to, turn, slack, 2))
            return false;
    return is_within_fences(b->l->goal->scene, from, to, -slack);
}

static bool is_promising(const beam_search *b, lattice_state *s) {
    pose_batch one = {{0}, {0}, {0}, {0}};
    float rest[BATCH];
    set_pose(&one, 0, s->at, s->direction);
    ab_estimate_rest(&b->legs[s->leg], &one, 1, b->l->plan.longest - s->length, rest);
    s->estimate = s->cost + rest[0];
    return s->estimate < b->l->plan.bound;
}

/* `turn` is that of its arc, or NaN if the way to it is known to be free. */
static void offer(beam_search *b, lattice_state s, double turn) {
    const uint64_t key = key_of_state(b, &s);
    cell_entry *entry = find_cell(&b->cells, key);
    if ((entry->key != 0 && entry->estimate <= s.estimate) ||
        (!isnan(turn) &&
         !is_free(b, LIST_AT(b->l->states, lattice_state, s.parent).at, s.at, turn)))
        return;
    const bool is_rival = entry->key != 0 && entry->state < b->next.count &&
                          key_of_state(b, &LIST_AT(b->next, lattice_state, entry->state)) == key;
    const uint32_t place = is_rival ? entry->state : (uint32_t)b->next.count;
    if (is_rival || LIST_PUSH(&b->next, s))
        LIST_AT(b->next, lattice_state, place) = s;
    fill_cell(&b->cells, entry, (cell_entry){key, s.estimate, place});
}

static bool is_passable(const lattice *l, const lattice_state *from, const lattice_state *to) {
    const spline_piece piece =
        ab_ruled_piece((spline_node){.at = from->at, .direction = from->direction},
                       (spline_node){.at = to->at, .direction = to->direction});
    return ab_piece_is_passable(l->goal->scene, &piece, CUTTING_SLACK * l->plan.step);
}

/* A clothoid at the angles a and b to its chord c has the energy 2 (a^2 + a b + b^2) / c. */
bool ab_join_state(const lattice *l, uint32_t from, lattice_state *to) {
    const lattice_state *s = &LIST_AT(l->states, lattice_state, from);
    const ab_point chord = minus(to->at, s->at);
    const double c = sqrt(dot(chord, chord));
    if (!(dot(chord, s->direction) > cos(SHARPEST_TURN) * c))
        return false;
    const double a = angle_between(chord, s->direction);
    const bool is_free_end = isnan(to->direction.x);
    const double b = is_free_end ? -a : angle_between(chord, to->direction);
    const double bending = larger(fabs(4 * a + 2 * b), fabs(2 * a + 4 * b));
    const double length = c * (1 + (2 * a * a - a * b + 2 * b * b) / 30);
    to->direction = is_free_end ? turned(s->direction, heading(b - a)) : to->direction;
    to->angle = (float)(s->angle + b - a);
    to->length = (float)(s->length + length);
    to->cost = (float)(s->cost + 2 * (a * a + a * b + b * b) / c + l->goal->tension * length);
    to->parent = from;
    return fabs(b) < SHARPEST_TURN && bending * l->goal->min_radius < 1.5 * length &&
           to->cost < l->plan.bound && is_passable(l, s, to);
}

static void try_stop(beam_search *b, uint32_t from, size_t layer) {
    lattice *l = b->l;
    const lattice_state *here = &LIST_AT(l->states, lattice_state, from);
    const route_stop *stop = &l->goal->stops[here->leg + 1];
    const ab_point chord = times(minus(stop->at, here->at), 1 / l->plan.step);
    const bool is_end = here->leg + 1U == l->goal->leg_count;
    lattice_state s = {stop->at, stop->direction, .leg = (uint16_t)(here->leg + 1)};
    if (dot(chord, chord) > JOIN_REACH * JOIN_REACH ||
        (is_end && l->goal->length - here->length > (JOIN_REACH + 1) * l->plan.step) ||
        !ab_join_state(l, from, &s))
        return;
    if (!is_end) {
        const double ahead =
            clamp(round(s.length / l->plan.step) - (double)layer, 1, LAYERS_AHEAD - 1);
        if (is_promising(b, &s))
            LIST_PUSH(&b->waiting[(layer + (size_t)ahead) % LAYERS_AHEAD], s);
    } else if (l->goal->length == 0 || fabs(s.length - l->goal->length) < l->plan.step / 2) {
        LIST_PUSH(&l->arrivals, s);
        l->plan.bound = smaller(l->plan.bound, seed_bound(l->goal, s.cost));
    }
}

/* The coarsest whose arcs are all free, and far from the leg's stops. */
static uint16_t level_for(const beam_search *b, const lattice_state *s) {
    const route_stop *stops = b->l->goal->stops + s->leg;
    const ab_point ends[] = {minus(stops[0].at, s->at), minus(stops[1].at, s->at)};
    const double from_stops = sqrt(smaller(dot(ends[0], ends[0]), dot(ends[1], ends[1])));
    uint16_t level = 0;
    for (; level + 1 < LATTICE_LEVELS; level++) {
        const double step = step_at_level(b->l, level + 1U);
        const ab_point middle = along(s->at, s->direction, step / 2);
        if (step > b->l->plan.longest_step || JOIN_REACH * step > from_stops ||
            !ab_edge_is_clear(b->l->goal->scene, middle, middle, REACH_OF_ARCS * step, NULL))
            break;
    }
    return level;
}

static void expand(beam_search *b, uint32_t index, size_t layer) {
    const lattice_state from = LIST_AT(b->l->states, lattice_state, index);
    const uint16_t level = level_for(b, &from);
    const move_set *set = &b->levels[level];
    const double step = step_at_level(b->l, level);
    const ab_point middle = along(from.at, from.direction, step / 2);
    const pose_batch ends = placed_poses(&set->ends, from.at, from.direction);
    float rest[BATCH];
    ab_estimate_rest(&b->legs[from.leg], &ends, set->count, b->l->plan.longest - from.length - step,
                     rest);
    b->near.count = 0;
    if (level == 0) {
        try_stop(b, index, layer);
        ab_tree_search(&b->l->goal->scene->tree, middle, middle, REACH_OF_ARCS * step, note_near,
                       &b->near);
    }
    for (size_t k = 0; k < set->count; k++) {
        const float cost = from.cost + set->costs[k];
        if (!(cost + rest[k] < b->l->plan.bound))
            continue;
        const lattice_state to = {xy(ends.x[k], ends.y[k]),
                                  xy(ends.dx[k], ends.dy[k]),
                                  from.angle + set->turns[k],
                                  from.length + (float)step,
                                  cost,
                                  cost + rest[k],
                                  index,
                                  from.leg,
                                  level};
        if (level == 0)
            offer(b, to, set->turns[k]);
        else
            LIST_PUSH(&b->waiting[(layer + (1U << level)) % LAYERS_AHEAD], to);
    }
}

/* `estimates` has room for every new state. */
static void keep_best_of_leg(beam_search *b, unsigned leg, size_t width, float *estimates) {
    const lattice_state *next = b->next.items;
    size_t count = 0;
    for (size_t i = 0; i < b->next.count; i++)
        if (next[i].leg == leg)
            estimates[count++] = next[i].estimate;
    const float worst =
        count > width ? gsl_stats_float_select(estimates, 1, count, width) : INFINITY;
    for (size_t i = 0; i < b->next.count; i++)
        if (next[i].leg == leg && next[i].estimate <= worst)
            LIST_PUSH(&b->l->states, next[i]);
}

/* Moves the most promising of the new states into the lattice. The legs share the beam equally,
 * since the estimates favour the states that have the most still ahead. */
static void keep_beam(beam_search *b, size_t width) {
    float *estimates = malloc((b->next.count + 1) * sizeof *estimates);
    unsigned first = UINT16_MAX;
    unsigned last = 0;
    for (size_t i = 0; i < b->next.count; i++) {
        const unsigned leg = LIST_AT(b->next, lattice_state, i).leg;
        first = leg < first ? leg : first;
        last = leg > last ? leg : last;
    }
    for (unsigned leg = first; estimates && leg <= last; leg++)
        keep_best_of_leg(b, leg, width / (last - first + 1), estimates);
    b->has_failed = b->has_failed || !estimates || b->next.has_failed || b->near.has_failed ||
                    b->l->states.has_failed;
    b->next.count = 0;
    free(estimates);
}

static void start_beam(beam_search *b) {
    const route_stop start = b->l->goal->stops[0];
    const bool is_given = is_finite_point(start.direction);
    for (uint64_t i = 0; i < (is_given ? 1 : b->bins); i++) {
        const double angle = is_given ? angle_of(start.direction) : (double)i / b->bins_per_radian;
        lattice_state s = {start.at, heading(angle), (float)angle, .parent = NO_STATE};
        if (is_promising(b, &s))
            LIST_PUSH(&b->waiting[0], s);
    }
}

static void run_beam(beam_search *b) {
    lattice *l = b->l;
    const size_t layers = (size_t)(l->plan.longest / l->plan.step) + l->goal->leg_count + 1;
    size_t first = 0;
    start_beam(b);
    for (size_t layer = 0;
         layer < layers && !b->has_failed && !ab_search_must_stop(l->goal->scene->clock); layer++) {
        list *due = &b->waiting[layer % LAYERS_AHEAD];
        const size_t end = l->states.count;
        if (l->goal->length > 0)
            ab_cells_clear(&b->cells);
        for (size_t i = first; i < end && !b->has_failed; i++) {
            b->has_failed = !ab_cells_reserve(&b->cells, BATCH);
            if (!b->has_failed && LIST_AT(l->states, lattice_state, i).estimate < l->plan.bound)
                expand(b, (uint32_t)i, layer - 1);
        }
        b->has_failed =
            b->has_failed || due->has_failed || !ab_cells_reserve(&b->cells, due->count + 1);
        for (size_t i = 0; i < due->count && !b->has_failed; i++)
            offer(b, LIST_AT(*due, lattice_state, i), NAN);
        due->count = 0;
        keep_beam(b, 2 * l->plan.most_states / layers + 1);
        first = end;
    }
}

bool ab_search_lattice(lattice *l) {
    beam_search b = {l, calloc(l->goal->leg_count, sizeof *b.legs),
                     .cells_per_unit = 1 / (CELL_SIDE * l->plan.step)};
    b.bins = (uint32_t)smaller(round(2 * M_PI / least_turn(l)), ANGLE_BINS);
    b.bins_per_radian = (double)b.bins / (2 * M_PI);
    for (unsigned level = 0; level < LATTICE_LEVELS; level++)
        b.levels[level] = moves_at_level(l, level);
    b.has_failed = !b.legs;
    for (size_t i = 0; i < l->goal->leg_count && !b.has_failed; i++)
        b.has_failed = !ab_estimator_open(&b.legs[i], l->goal, i, l->plan.longest, l->plan.step);
    if (!b.has_failed)
        run_beam(&b);
    for (size_t i = 0; b.legs && i < l->goal->leg_count; i++)
        ab_field_free(&b.legs[i].field);
    for (size_t i = 0; i < LAYERS_AHEAD; i++)
        ab_list_free(&b.waiting[i]);
    ab_list_free(&b.next);
    ab_list_free(&b.near);
    ab_cells_free(&b.cells);
    free(b.legs);
    return !b.has_failed && !l->arrivals.has_failed;
}
