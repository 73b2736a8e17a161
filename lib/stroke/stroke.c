#include <arcbend/stroke.h>

#include "lib/core/forks.h"
#include "lib/core/sum.h"
#include "lib/core/vector.h"
#include "lib/segment/walker.h"

#include <stdlib.h>
#include <string.h>

enum {
    RUN = 128,
    THREADED_FROM = 2 * RUN
};

#define NOWHERE ((ab_place){0, NAN, NAN, NO_POINT, NO_POINT, NAN})

typedef struct {
    running_sum start; /* the distance at which the segment starts */
    double length;
} span;

struct ab_stroke {
    ab_segment *segments;
    span *spans;
    size_t count;
    size_t last_long; /* the last segment that has a length, or 0 */
    double length;
};

static bool is_stroke(const ab_segment *segments, size_t count) {
    for (size_t i = 0; segments && i < count; i++)
        if (!ab_segment_is_valid(segments[i]) ||
            (i > 0 && !ab_segment_meets(segments[i - 1], segments[i])))
            return false;
    return segments && count > 0;
}

static void tabulate(ab_stroke *stroke) {
    running_sum passed = {0, 0};
    for (size_t i = 0; i < stroke->count; i++) {
        stroke->spans[i] = (span){passed, ab_segment_length(stroke->segments[i])};
        passed = sum_plus(passed, stroke->spans[i].length);
        if (stroke->spans[i].length > 0)
            stroke->last_long = i;
    }
    stroke->length = sum_value(passed);
}

ab_status ab_stroke_new(const ab_segment *segments, size_t count, ab_stroke **stroke) {
    if (!stroke)
        return AB_INVALID;
    *stroke = NULL;
    if (!is_stroke(segments, count))
        return AB_INVALID;
    ab_stroke *made = malloc(sizeof *made);
    if (made)
        *made =
            (ab_stroke){calloc(count, sizeof *segments), calloc(count, sizeof(span)), count, 0, 0};
    if (!made || !made->segments || !made->spans) {
        ab_stroke_free(made);
        return AB_NO_MEMORY;
    }
    memcpy(made->segments, segments, count * sizeof *segments);
    tabulate(made);
    *stroke = made;
    return AB_OK;
}

void ab_stroke_free(ab_stroke *stroke) {
    if (!stroke)
        return;
    free(stroke->segments);
    free(stroke->spans);
    free(stroke);
}

size_t ab_stroke_segment_count(const ab_stroke *stroke) {
    return stroke ? stroke->count : 0;
}

const ab_segment *ab_stroke_segments(const ab_stroke *stroke) {
    return stroke ? stroke->segments : NULL;
}

bool ab_stroke_is_closed(const ab_stroke *stroke) {
    return stroke && ab_segment_meets(stroke->segments[stroke->count - 1], stroke->segments[0]);
}

double ab_stroke_length(const ab_stroke *stroke) {
    return stroke ? stroke->length : NAN;
}

double ab_stroke_energy(const ab_stroke *stroke) {
    running_sum energy = {0, 0};
    for (size_t i = 0; i < ab_stroke_segment_count(stroke); i++)
        energy = sum_plus(energy, ab_segment_energy(stroke->segments[i]));
    return stroke ? sum_value(energy) : NAN;
}

static double distance_into(const span *s, double distance) {
    return (distance - s->start.rounded) - s->start.lost;
}

/* The last segment that starts at or before the distance. */
static size_t segment_at(const ab_stroke *stroke, double distance) {
    size_t low = 0;
    size_t high = stroke->last_long;
    while (low < high) {
        const size_t middle = high - (high - low) / 2;
        if (distance_into(&stroke->spans[middle], distance) >= 0)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

static ab_place place_at(const ab_stroke *stroke, double distance, segment_walker *walker) {
    const bool is_at_end = distance >= stroke->length;
    const double inside = clamp(distance, 0, stroke->length);
    const size_t index = is_at_end ? stroke->last_long : segment_at(stroke, inside);
    const span *s = &stroke->spans[index];
    if (walker->source != &stroke->segments[index])
        ab_walker_start(walker, &stroke->segments[index], s->length);
    ab_place place =
        ab_walker_place(walker, is_at_end && inside > 0 ? INFINITY : distance_into(s, inside));
    place.segment = index;
    place.distance = inside;
    return place;
}

/* Returns how many it refused, which is all of them for a NULL stroke. */
static size_t sample_run(const ab_stroke *stroke, const double *distances, ab_place *places,
                         size_t first, size_t end) {
    segment_walker walker;
    size_t refused = 0;
    walker.source = NULL;
    for (size_t i = first; i < end; i++) {
        const bool is_valid = stroke && !isnan(distances[i]);
        places[i] = is_valid ? place_at(stroke, distances[i], &walker) : NOWHERE;
        refused += !is_valid;
    }
    return refused;
}

ab_status ab_stroke_sample(const ab_stroke *stroke, const double *distances, size_t count,
                           ab_place *places) {
    if (count > 0 && !places)
        return AB_INVALID;
    const bool can_sample = distances && isfinite(ab_stroke_length(stroke));
    size_t refused = 0;
    if (!may_use_threads(count, THREADED_FROM))
        return sample_run(can_sample ? stroke : NULL, distances, places, 0, count) > 0 ? AB_INVALID
                                                                                       : AB_OK;
#pragma omp parallel for schedule(dynamic) reduction(+ : refused)
    for (size_t first = 0; first < count; first += RUN)
        refused += sample_run(can_sample ? stroke : NULL, distances, places, first,
                              count - first < RUN ? count : first + RUN);
    return refused > 0 ? AB_INVALID : AB_OK;
}

/* NaN for t means that there is no such place. */
static void describe(const ab_stroke *stroke, size_t index, double t, ab_place *where) {
    if (!where)
        return;
    *where = NOWHERE;
    if (!stroke || isnan(t))
        return;
    const ab_segment curve = stroke->segments[index];
    *where = ab_place_on(curve, t);
    where->segment = index;
    where->distance =
        sum_value(sum_plus(stroke->spans[index].start, ab_segment_length_between(curve, 0, t)));
}

double ab_stroke_min_radius(const ab_stroke *stroke, ab_place *where) {
    double least = stroke ? INFINITY : NAN;
    double least_t = NAN;
    size_t tightest = 0;
    for (size_t i = 0; i < ab_stroke_segment_count(stroke); i++) {
        double t = NAN;
        const double radius = ab_segment_min_radius(stroke->segments[i], &t);
        if (radius < least || isnan(least_t)) {
            least = radius;
            least_t = t;
            tightest = i;
        }
    }
    describe(stroke, tightest, least_t, where);
    return least;
}

double ab_stroke_max_corner(const ab_stroke *stroke, ab_place *where) {
    const size_t count = ab_stroke_segment_count(stroke);
    double largest = 0;
    size_t sharpest = 0;
    size_t last = 0;
    while (last < count && isnan(ab_segment_corner(stroke->segments[last], stroke->segments[last])))
        last++;
    /* Round a closed stroke, as far as the first segment that has a direction. */
    const size_t end = ab_stroke_is_closed(stroke) ? count + last + 1 : count;
    for (size_t i = last + 1; i < end && last < count; i++) {
        const double angle = ab_segment_corner(stroke->segments[last], stroke->segments[i % count]);
        last = isnan(angle) ? last : i % count;
        sharpest = angle > largest ? last : sharpest;
        largest = larger(angle, largest);
    }
    describe(stroke, sharpest, largest > 0 ? 0 : NAN, where);
    return stroke ? largest : NAN;
}
