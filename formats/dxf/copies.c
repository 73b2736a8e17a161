#include "formats/dxf/copies.h"

#include <glib.h>

enum {
    FIRST_SLOTS = 1024
};

/* The factors are those of SplitMix64. Adding 0 turns -0 into 0. */
static uint64_t mixed(uint64_t hash, double value) {
    uint64_t bits = 0;
    memcpy(&bits, &(double){value + 0.0}, sizeof bits);
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    hash = (hash + 1 + (bits ^ (bits >> 27))) * 0x94d049bb133111eb;
    return hash ^ (hash >> 31);
}

static uint64_t hash_of_segment(uint64_t hash, const ab_curve *curve, bool is_reversed) {
    const ab_segment *s = &curve->segment;
    const size_t count = ab_segment_point_count(*s);
    hash = mixed(mixed(hash, curve->z), s->kind == AB_CONIC ? s->w : 1);
    for (size_t i = 0; i < count; i++) {
        const ab_point point = s->b[is_reversed ? count - 1 - i : i];
        hash = mixed(mixed(hash, point.x), point.y);
    }
    return hash;
}

static uint64_t hash_of_spline(uint64_t hash, const ab_nurbs *spline, bool is_reversed) {
    const size_t count = ab_nurbs_count(spline);
    const size_t dimension = (size_t)ab_nurbs_dimension(spline);
    const size_t steps = count + (size_t)ab_nurbs_degree(spline);
    const double *weights = ab_nurbs_weights(spline);
    for (size_t i = 0; i < count; i++) {
        const size_t at = is_reversed ? count - 1 - i : i;
        for (size_t k = 0; k < dimension; k++)
            hash = mixed(hash, ab_nurbs_points(spline)[at * dimension + k]);
        hash = mixed(hash, weights ? weights[at] : 1);
    }
    /* Reversing the knots rounds them, which single precision mostly hides. */
    for (size_t i = 0; i < steps; i++) {
        const double *knot = ab_nurbs_knots(spline) + (is_reversed ? steps - 1 - i : i);
        hash = mixed(hash, (float)MIN(knot[1] - knot[0], G_MAXFLOAT));
    }
    return hash;
}

static uint64_t hash_of(size_t layer, const ab_curve *curve) {
    const uint64_t seed = mixed(0, (double)layer);
    const uint64_t both_ways =
        curve->spline
            ? hash_of_spline(seed, curve->spline, false) + hash_of_spline(seed, curve->spline, true)
            : hash_of_segment(seed, curve, false) + hash_of_segment(seed, curve, true);
    return MAX(both_ways, 1);
}

static uint64_t *slot_for(const copy_finder *f, uint64_t hash) {
    size_t index = hash & (f->slots - 1);
    while (f->hashes[index] != 0 && f->hashes[index] != hash)
        index = (index + 1) & (f->slots - 1);
    return &f->hashes[index];
}

static bool make_room(copy_finder *f) {
    if (2 * f->remembered < f->slots)
        return true;
    const copy_finder old = *f;
    const size_t slots = MAX(2 * f->slots, FIRST_SLOTS);
    uint64_t *hashes = g_try_new0(uint64_t, slots);
    if (!hashes)
        return false;
    f->hashes = hashes;
    f->slots = slots;
    for (size_t i = 0; i < old.slots; i++)
        if (old.hashes[i] != 0)
            *slot_for(f, old.hashes[i]) = old.hashes[i];
    g_free(old.hashes);
    return true;
}

static void look_up(copy_finder *f, const waiting_curve *curve) {
    if (f->slots > 0 && *slot_for(f, curve->hash) == curve->hash) {
        f->first_line = f->count++ == 0 ? curve->line : f->first_line;
        f->length = sum_plus(f->length, curve->spline_length + ab_segment_length(curve->segment));
    } else if (f->remembered < MAX_REMEMBERED_CURVES && make_room(f)) {
        *slot_for(f, curve->hash) = curve->hash;
        f->remembered++;
    }
}

static void look_up_waiting(copy_finder *f) {
    for (size_t i = 0; i < f->waiting_count; i++)
        look_up(f, &f->waiting[i]);
    f->waiting_count = 0;
}

void meet_curve(copy_finder *finder, size_t layer, size_t line, const ab_curve *curve) {
    const uint64_t hash = hash_of(layer, curve);
    if (finder->waiting_count == G_N_ELEMENTS(finder->waiting))
        look_up_waiting(finder);
    if (finder->slots > 0)
        __builtin_prefetch(&finder->hashes[hash & (finder->slots - 1)]);
    finder->waiting[finder->waiting_count++] = (waiting_curve){
        hash, line, curve->segment, curve->spline ? ab_nurbs_length(curve->spline) : 0};
}

void finish_copies(copy_finder *finder) {
    look_up_waiting(finder);
    g_free(finder->hashes);
}
