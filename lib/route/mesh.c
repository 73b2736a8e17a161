#include "lib/route/mesh.h"

#include "lib/core/vector.h"

#include <stdlib.h>

enum {
    SAMPLES_PER_CUBIC = 12
};

/* How fast the size of the pieces may grow, from one to the next. */
#define GRADING 0.6

/* Of a pin, beside the bending of its piece. */
#define PIN_STIFFNESS 1e4

/* The pieces that the sizes ask for between a sample and the next. */
static double demand_after(const trace_sample *sample) {
    return 2 * (sample[1].distance - sample->distance) / (sample->size + sample[1].size);
}

static double whole_demand(const list *trace) {
    double demand = 0;
    for (size_t i = 0; i + 1 < trace->count; i++)
        demand += demand_after(&LIST_AT(*trace, trace_sample, i));
    return demand;
}

static void grade_sizes(list *trace, size_t pieces) {
    trace_sample *s = trace->items;
    const double slope = GRADING * (pieces > 0 ? (double)pieces / whole_demand(trace) : 1);
    for (size_t i = 1; i < trace->count; i++)
        s[i].size = smaller(s[i].size, s[i - 1].size + slope * (s[i].distance - s[i - 1].distance));
    for (size_t i = trace->count - 1; i-- > 0;)
        s[i].size = smaller(s[i].size, s[i + 1].size + slope * (s[i + 1].distance - s[i].distance));
}

/* Divides one leg's demand evenly. */
static void place_pieces(spline *s, const trace_sample *sample, const trace_sample *last,
                         double demand, size_t count) {
    double passed = 0;
    for (size_t k = 0; k < count; k++) {
        const double wanted = demand * (double)k / (double)count;
        for (; sample + 1 < last && passed + demand_after(sample) <= wanted; sample++)
            passed += demand_after(sample);
        const double start = mix(sample->distance, sample[1].distance,
                                 k > 0 ? (wanted - passed) / demand_after(sample) : 0);
        s->pieces[s->piece_count++] = (spline_piece){
            .leg = sample->leg, .start = start, .has_stop = {k == 0, k + 1 == count}};
    }
}

/* Each leg gets its share, and at least one piece. */
static void divide_legs(spline *s, const route_scene *scene, const list *trace, size_t pieces) {
    const trace_sample *samples = trace->items;
    double demand_left = whole_demand(trace);
    for (size_t first = 0, last = 0; first < trace->count; first = ++last) {
        double demand = 0;
        for (; last + 1 < trace->count && samples[last + 1].leg == samples[first].leg; last++)
            demand += demand_after(&samples[last]);
        const double left = (double)(pieces - s->piece_count);
        const double later_legs = (double)(scene->leg_count - 1 - samples[first].leg);
        const double count =
            later_legs > 0 ? clamp(round(left * demand / demand_left + 1e-6), 1, left - later_legs)
                           : left;
        place_pieces(s, samples + first, samples + last, demand, (size_t)count);
        demand_left -= demand;
    }
    for (size_t i = 0; i < s->piece_count; i++)
        s->pieces[i].width =
            (i + 1 < s->piece_count ? s->pieces[i + 1].start : samples[trace->count - 1].distance) -
            s->pieces[i].start;
}

/* De Boor's recursion on polynomials in t, for the piece from knots[2] to knots[3]. */
static void set_basis(spline_piece *piece, const double knots[6]) {
    double points[4][4][4] = {{{1}}, {{0, 1}}, {{0, 0, 1}}, {{0, 0, 0, 1}}};
    for (size_t level = 1; level < 4; level++) {
        for (size_t i = 3; i >= level; i--) {
            const double span = knots[i + 3 - level] - knots[i - 1];
            const double at_start = (knots[2] - knots[i - 1]) / span;
            for (size_t power = 4; power-- > 0;)
                for (size_t k = 0; k < 4; k++)
                    points[i][power][k] =
                        mix(points[i - 1][power][k], points[i][power][k], at_start) +
                        (power > 0 ? (points[i][power - 1][k] - points[i - 1][power - 1][k]) *
                                         piece->width / span
                                   : 0);
        }
    }
    for (size_t k = 0; k < 16; k++)
        piece->basis[k / 4][k % 4] = points[3][k / 4][k % 4];
}

/* `knots` has room for two for each piece, and four more. */
static void set_knots(spline *s, const route_scene *scene, double *knots) {
    size_t count = 0;
    for (size_t i = 0; i < s->piece_count; i++) {
        const bool has_angle =
            s->pieces[i].has_stop[0] && is_finite_point(scene->stops[s->pieces[i].leg].direction);
        for (int k = i == 0 ? 3 : 1 + has_angle; k > 0; k--)
            knots[count++] = s->pieces[i].start;
        s->pieces[i].first = count - 3;
    }
    s->control_count = count + 1;
    for (int k = 0; k < 3; k++)
        knots[count++] = s->pieces[s->piece_count - 1].start + s->pieces[s->piece_count - 1].width;
    for (size_t i = 0; i < s->piece_count; i++)
        set_basis(&s->pieces[i], knots + s->pieces[i].first);
}

static void pin_stop(spline *s, const spline_piece *piece, double t, route_stop stop) {
    const ab_point normals[] = {{1, 0}, {0, 1}, left_of(stop.direction)};
    for (int k = 0; k < 3 && is_finite_point(normals[k]); k++) {
        spline_pin *pin = &s->pins[s->pin_count++];
        *pin = (spline_pin){.first = piece->first,
                            .normal = normals[k],
                            .target = k < 2 ? dot(normals[k], stop.at) : 0,
                            .stiffness = PIN_STIFFNESS / pow(piece->width, 3)};
        ab_piece_weights(piece, t, k == 2, pin->weights);
    }
}

/* Least squares, in the units of the pins. The little damping settles a piece that has few samples.
 */
static bool fit_controls(spline *s, const list *trace, band_system *system) {
    const trace_sample *samples = trace->items;
    const spline_piece *piece = s->pieces;
    for (size_t i = 0; i < trace->count; i++) {
        while (piece + 1 < s->pieces + s->piece_count && piece[1].start < samples[i].distance)
            piece++;
        const double stretch =
            samples[i + (i + 1 < trace->count)].distance - samples[i - (i > 0)].distance;
        const double k = stretch / pow(piece->width, 4);
        const local_derivatives d = {{-k * samples[i].at.x, -k * samples[i].at.y}, {{k}, {0, k}}};
        double weights[4];
        ab_piece_weights(piece, (samples[i].distance - piece->start) / piece->width, 0, weights);
        ab_band_add(system->gradient, system->hessian, piece->first,
                    (const double *const[]){weights, weights}, &d);
    }
    for (size_t i = 0; i < s->pin_count; i++)
        ab_add_pin(s, &s->pins[i], system);
    ab_set_metric(s, 0, system);
    if (!ab_band_solve(system, 1e-6, 0))
        return false;
    for (size_t i = 0; i < s->control_count; i++)
        s->controls[i] = xy(system->step[2 * i], system->step[2 * i + 1]);
    return true;
}

ab_status ab_spline_fit(spline *s, const route_scene *scene, list *trace, size_t pieces) {
    *s = (spline){0};
    if (trace->has_failed)
        return AB_NO_MEMORY;
    grade_sizes(trace, pieces);
    const double demand = whole_demand(trace);
    if (!(demand > 0 && demand < (pieces > 0 ? INFINITY : AB_MAX_ROUTE_PIECES / 2.0)))
        return AB_NOT_CONVERGED;
    pieces = pieces > 0 ? pieces : (size_t)ceil(demand - 1e-6) + scene->leg_count;
    s->pieces = calloc(pieces, sizeof *s->pieces);
    s->controls = calloc(2 * pieces + 4, sizeof *s->controls);
    s->pins = calloc(3 * (scene->leg_count + 1), sizeof *s->pins);
    double *knots = calloc(2 * pieces + 4, sizeof *knots);
    band_system system = {0};
    ab_status status = AB_NO_MEMORY;
    if (s->pieces && s->controls && s->pins && knots) {
        divide_legs(s, scene, trace, pieces);
        set_knots(s, scene, knots);
        for (size_t i = 0; i < pieces; i++)
            if (s->pieces[i].has_stop[0])
                pin_stop(s, &s->pieces[i], 0, scene->stops[s->pieces[i].leg]);
        pin_stop(s, &s->pieces[pieces - 1], 1, scene->stops[scene->leg_count]);
        if (ab_band_open(&system, 2 * s->control_count))
            status = fit_controls(s, trace, &system) ? AB_OK : AB_NOT_CONVERGED;
    }
    ab_band_close(&system);
    free(knots);
    return status;
}

static double span_of(const ab_segment *cubic) {
    const ab_point *b = cubic->b;
    return distance(b[0], b[1]) + distance(b[1], b[2]) + distance(b[2], b[3]);
}

static ab_point third_derivative(const ab_segment *cubic) {
    const ab_point *b = cubic->b;
    return times(along(minus(b[3], b[0]), minus(b[1], b[2]), 3), 6 / pow(span_of(cubic), 3));
}

/* A piece's share of the error in the energy goes as h^5 times the squared fourth derivative, which
 * the jumps of the third estimate. The jump at a via is true, and needs no pieces. */
static double density_of(const segment_chain *cubics, size_t index) {
    const ab_segment *cubic = &LIST_AT(cubics->segments, ab_segment, index);
    const size_t *leg = &LIST_AT(cubics->legs, size_t, index);
    double sum = 0;
    double count = 0;
    for (int side = index > 0 ? -1 : 1; side <= (index + 1 < cubics->segments.count ? 1 : -1);
         side += 2) {
        const double rate = 2 * distance(third_derivative(cubic + side), third_derivative(cubic)) /
                            (span_of(cubic + side) + span_of(cubic));
        sum += leg[side] == *leg ? rate : 0;
        count += leg[side] == *leg;
    }
    const double bend = fabs(ab_segment_curvature(*cubic, 0.5));
    return pow(larger(count > 0 ? sum / count : 0, bend * bend * bend), 0.4);
}

void ab_trace_cubics(const segment_chain *cubics, list *trace) {
    const ab_segment *segments = cubics->segments.items;
    const size_t *legs = cubics->legs.items;
    double demand = 0;
    double length = 0;
    for (size_t i = 0; i < cubics->segments.count; i++) {
        demand += density_of(cubics, i) * span_of(&segments[i]);
        length += span_of(&segments[i]);
    }
    const double least_density = 0.15 * demand / length + 0.01;
    for (size_t i = 0; i < cubics->segments.count; i++) {
        const double size = 1 / (density_of(cubics, i) + least_density);
        for (int k = i > 0 && legs[i] == legs[i - 1]; k <= SAMPLES_PER_CUBIC; k++)
            trace_append(trace,
                         ab_cubic_point(cubic_of(segments[i]), (double)k / SAMPLES_PER_CUBIC),
                         legs[i], size);
    }
    trace->has_failed = trace->has_failed || chain_has_failed(cubics);
}
