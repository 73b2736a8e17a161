/* The places at given distances. Those on one span share its pieces. */
#include "lib/core/vector.h"
#include "lib/numeric/wide.h"
#include "lib/nurbs/pieces.h"
#include "lib/nurbs/places.h"

#include <stdlib.h>

enum {
    MOST_STEPS = 100
};

/* Of a piece's length. */
#define DISTANCE_TOLERANCE 2e-14

/* By Halley's method in a bracket. A step leaves about the square of its share of the speed's
 * change unaccounted for, since the derivative of the speed is only estimated. */
static double parameter_in_panel(const ab_nurbs *curve, const piece *p, int panel, double wanted) {
    const double *ends = p->panels.ends + panel;
    const double *sums = p->panels.sums + panel;
    const double tolerance = DISTANCE_TOLERANCE * p->panels.sums[p->panels.count];
    double low = ends[0];
    double high = ends[1];
    double t = mix(low, high, (wanted - sums[0]) / (sums[1] - sums[0]));
    for (int i = 0; i < MOST_STEPS && t > low && t < high; i++) {
        double speed[2];
        const double miss =
            sums[0] - wanted + curve->kernels->length_within(&p->form, ends[0], t, speed);
        *(miss > 0 ? &high : &low) = t;
        const double newton = miss / speed[0];
        const double change = newton * speed[1] / speed[0];
        const double next = t - newton / (1 - clamp(change, -1, 1) / 2);
        const double share = fabs(newton) / (ends[1] - ends[0]);
        if (!(next > low && next < high))
            t = fabs(miss) <= tolerance ? t : (low + high) / 2;
        else if (fabs(miss) * (fabs(change) * (0.01 + fabs(change)) + share * (0.01 + share)) <=
                 tolerance)
            return next;
        else
            t = next;
    }
    return t;
}

/* For a distance from the start of the span. */
static void place_on_span(const ab_nurbs *curve, size_t index, const span_pieces *pieces,
                          double distance, ab_nurbs_place *place) {
    const piece *p = pieces->items;
    for (; p + 1 < pieces->items + pieces->count; p++) {
        const double length = times_power(p->panels.sums[p->panels.count], p->length_exponent);
        if (distance < length || distance <= 0)
            break;
        distance -= length;
    }
    const double wanted = times_power(distance, -p->length_exponent);
    int panel = 0;
    while (panel < p->panels.count && p->panels.sums[panel + 1] <= wanted)
        panel++;
    const double t = wanted <= 0                ? 0
                     : panel == p->panels.count ? 1
                                                : parameter_in_panel(curve, p, panel, wanted);
    ab_piece_place(curve, index, p, t, place);
}

/* The span that has this distance, and has a length. */
static size_t span_at(const ab_nurbs *curve, double distance) {
    size_t low = (size_t)curve->degree;
    size_t high = curve->count - 1;
    const bool is_end = distance >= curve->starts[curve->count];
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (is_end ? curve->starts[middle + 1] >= distance : curve->starts[middle + 1] > distance)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

static ab_nurbs_place only_place(const ab_nurbs *curve) {
    size_t index = (size_t)curve->degree;
    while (!has_span(curve, index))
        index++;
    const span s = span_of(curve, index);
    const vector4 at = POINT_OF(&s, 0);
    return (ab_nurbs_place){index, curve->knots[index], 0, {at[0], at[1], at[2]}, {NAN, NAN, NAN},
                            0};
}

/* A clamped curve starts and ends on a control point, to the last digit. */
static void snap_to_end(const ab_nurbs *curve, size_t index, int side, ab_nurbs_place *place) {
    const span s = span_of(curve, index);
    const vector4 end = POINT_OF(&s, side * s.degree);
    const double *knots = s.knots + (side ? s.degree : 0);
    for (int k = 0; k < 3 && knots[0] == knots[s.degree - 1]; k++)
        place->point[k] = end[k];
}

typedef struct {
    size_t span, index;
} request;

/* Returns how many of the requests are for the first one's span. */
static size_t sample_span(const ab_nurbs *curve, const request *requests, size_t count,
                          ab_nurbs_place *places, ab_status *status) {
    const size_t index = requests->span;
    const span s = span_of(curve, index);
    span_pieces pieces;
    const ab_status cut = ab_cut_span(&s, FOR_PLACES, curve->kernels, &pieces);
    *status = cut == AB_OK ? *status : cut;
    size_t done = 0;
    for (; done < count && requests[done].span == index; done++) {
        ab_nurbs_place *place = places + requests[done].index;
        const bool is_end = place->distance >= curve->starts[index + 1];
        const double distance = is_end ? INFINITY : place->distance - curve->starts[index];
        if (cut != AB_OK)
            *place = NOWHERE;
        else
            place_on_span(curve, index, &pieces, distance, place);
        if (cut == AB_OK && (is_end || distance == 0))
            snap_to_end(curve, index, is_end, place);
    }
    ab_free_pieces(&pieces);
    return done;
}

static int by_span(const void *a, const void *b) {
    const size_t first = ((const request *)a)->span;
    const size_t second = ((const request *)b)->span;
    return (first > second) - (first < second);
}

/* Returns how many there are, in the order of their spans. */
static size_t gather_requests(const ab_nurbs *curve, const double *distances, size_t count,
                              ab_nurbs_place *places, request *requests) {
    size_t found = 0;
    bool is_sorted = true;
    for (size_t i = 0; i < count; i++) {
        if (isnan(distances[i]))
            continue;
        const double distance = clamp(distances[i], 0, ab_nurbs_length(curve));
        const size_t last = found > 0 ? requests[found - 1].span : 0;
        const bool stays = distance >= curve->starts[last] && distance < curve->starts[last + 1];
        requests[found++] = (request){stays ? last : span_at(curve, distance), i};
        is_sorted = is_sorted && requests[found - 1].span >= last;
        places[i].distance = distance;
    }
    if (!is_sorted)
        qsort(requests, found, sizeof *requests, by_span);
    return found;
}

ab_status ab_nurbs_sample(const ab_nurbs *curve, const double *distances, size_t count,
                          ab_nurbs_place *places) {
    for (size_t i = 0; places && i < count; i++)
        places[i] = NOWHERE;
    if (!isfinite(ab_nurbs_length(curve)) || (count > 0 && (!distances || !places)))
        return AB_INVALID;
    request *requests = calloc(count + 1, sizeof *requests);
    if (!requests)
        return AB_NO_MEMORY;
    const size_t found = gather_requests(curve, distances, count, places, requests);
    ab_status status = found == count ? AB_OK : AB_INVALID;
    for (size_t i = 0; i < found;) {
        if (ab_nurbs_length(curve) > 0)
            i += sample_span(curve, requests + i, found - i, places, &status);
        else
            places[requests[i++].index] = only_place(curve);
    }
    free(requests);
    return status;
}
