#include "cli/measuring/sampler.h"

#include "cli/lines.h"
#include "cli/strokes.h"
#include "lib/core/sum.h"
#include "lib/core/vector.h"

#define RESULTS "distance,t,x,y,tx,ty,curvature"
#define SPACE_RESULTS ",z,tz"

enum {
    BLOCK = 4096,
    THREADED_FROM = 128,
    PLANE_CELLS = 7
};

/* Of a stroke: one spline, or segments without a gap between them. */
typedef struct {
    const ab_curve *curves;
    const char *const *cells;
    ab_stroke *segments; /* NULL for a spline */
    double length;
} part;

typedef struct {
    size_t count; /* 0 if the step is given */
    double step;
    bool is_in_space;
    FILE *out;
    stroke_gatherer strokes;
    GArray *parts, *segments;
    const part *sampled;
    double distances[BLOCK];
    ab_place places[BLOCK];
    ab_nurbs_place spline_places[BLOCK];
    exit_status status;
} sampler;

static void write_place(GString *text, size_t index, const void *context) {
    const sampler *s = context;
    const ab_place at = s->places[index];
    const double cells[] = {at.distance,
                            at.t,
                            at.point.x,
                            at.point.y,
                            at.tangent.x,
                            at.tangent.y,
                            at.curvature,
                            s->sampled->curves[at.segment].z,
                            0};
    append_line(text, s->sampled->cells[at.segment], cells,
                s->is_in_space ? COUNT(cells) : PLANE_CELLS);
}

static void write_spline_place(GString *text, size_t index, const void *context) {
    const sampler *s = context;
    const ab_nurbs_place at = s->spline_places[index];
    const double cells[] = {at.distance,   at.u,         at.point[0], at.point[1],  at.tangent[0],
                            at.tangent[1], at.curvature, at.point[2], at.tangent[2]};
    append_line(text, s->sampled->cells[0], cells, s->is_in_space ? COUNT(cells) : PLANE_CELLS);
}

/* 0 after a message. */
static size_t sample_count(sampler *s, double length) {
    /* A step that divides the length reaches the end, whatever rounding says. */
    const double count =
        s->count > 0 ? (double)s->count : floor(length / s->step * (1 + 1e-13)) + 1;
    if (!isfinite(length))
        s->status = fail(EXIT_BAD_INPUT, "a length overflows");
    else if (count > MAX_SAMPLES)
        s->status = fail(EXIT_BAD_INPUT,
                         "--step %g would put %.3g samples on a length of %g; the limit is %d",
                         s->step, count, length, MAX_SAMPLES);
    return s->status == EXIT_DONE ? (size_t)count : 0;
}

static double distance_of(const sampler *s, size_t index, double length) {
    const double distance = s->count == 0 ? (double)index * s->step
                                          : length * ((double)index / (double)MAX(s->count - 1, 1));
    return smaller(distance, length);
}

/* The samples from `first` to `end` lie on a part that starts this far along its stroke. */
static void sample_part(sampler *s, const part *p, double start, double length, size_t first,
                        size_t end) {
    s->sampled = p;
    for (; first < end && s->status == EXIT_DONE && !ferror(s->out); first += BLOCK) {
        const size_t size = MIN(end - first, BLOCK);
        for (size_t i = 0; i < size; i++) {
            const double distance = distance_of(s, first + i, length);
            s->distances[i] = distance < length ? distance - start : INFINITY;
        }
        const ab_status status =
            p->segments ? ab_stroke_sample(p->segments, s->distances, size, s->places)
                        : ab_nurbs_sample(p->curves->spline, s->distances, size, s->spline_places);
        for (size_t i = 0; i < size; i++)
            *(p->segments ? &s->places[i].distance : &s->spline_places[i].distance) =
                distance_of(s, first + i, length);
        if (status == AB_OK)
            write_lines(s->out, size, THREADED_FROM, p->segments ? write_place : write_spline_place,
                        s);
        else
            s->status = fail_in_library(status);
    }
}

static void sample_parts(sampler *s, const part *parts, size_t part_count) {
    running_sum whole = {0, 0};
    for (size_t i = 0; i < part_count; i++)
        whole = sum_plus(whole, parts[i].length);
    const double length = sum_value(whole);
    const size_t count = sample_count(s, length);
    running_sum passed = {0, 0};
    for (size_t i = 0, next = 0; i < part_count && next < count; i++) {
        const double start = sum_value(passed);
        const size_t first = next;
        passed = sum_plus(passed, parts[i].length);
        next = sum_value(passed) >= length ? count : next;
        while (next < count && distance_of(s, next, length) < sum_value(passed))
            next++;
        sample_part(s, &parts[i], start, length, first, next);
    }
}

/* Returns how many of the curves it took. */
static size_t add_part(sampler *s, const ab_curve *curves, const char *const *cells, size_t most) {
    part made = {curves, cells, NULL, ab_nurbs_length(curves->spline)};
    GArray *run = g_array_set_size(s->segments, 0);
    for (size_t i = 0; i < most && !curves[i].spline &&
                       (i == 0 || ab_segment_meets(curves[i - 1].segment, curves[i].segment));
         i++)
        g_array_append_val(run, curves[i].segment);
    if (run->len > 0) {
        const ab_status status =
            ab_stroke_new(&g_array_index(run, ab_segment, 0), run->len, &made.segments);
        s->status = status == AB_OK ? s->status : fail_in_library(status);
        made.length = ab_stroke_length(made.segments);
    }
    g_array_append_val(s->parts, made);
    return MAX(run->len, 1);
}

static bool sample_stroke(const whole_stroke *stroke, void *context) {
    sampler *s = context;
    const ab_contour whole = stroke->contour;
    for (size_t i = 0; i < whole.count && s->status == EXIT_DONE;)
        i += add_part(s, whole.curves + i, stroke->cells + i, whole.count - i);
    if (s->status == EXIT_DONE)
        sample_parts(s, &g_array_index(s->parts, part, 0), s->parts->len);
    for (guint i = 0; i < s->parts->len; i++)
        ab_stroke_free(g_array_index(s->parts, part, i).segments);
    g_array_set_size(s->parts, 0);
    return s->status == EXIT_DONE && !ferror(s->out);
}

static bool take_batch(const row_batch *batch, void *context) {
    return gather_strokes(batch, &((sampler *)context)->strokes);
}

static void print_header(const char *headings, void *context) {
    const sampler *s = context;
    fprintf(s->out, "%s" RESULTS "%s\n", headings, s->is_in_space ? SPACE_RESULTS : "");
}

read_request sample_request(void) {
    read_request request = curve_request(RESULTS, KEEP_ALL);
    request.takes_splines = true;
    request.repeats_rows = true;
    return request;
}

exit_status sample_inputs(const read_request *request, size_t count, double step, FILE *out) {
    sampler *s = g_new0(sampler, 1);
    s->count = count;
    s->step = step;
    s->out = out;
    s->strokes = gatherer_new(sample_stroke, s);
    s->parts = g_array_new(FALSE, FALSE, sizeof(part));
    s->segments = g_array_new(FALSE, FALSE, sizeof(ab_segment));
    read_request asking = *request;
    asking.is_in_space = &s->is_in_space;
    const io_status read = read_inputs(&asking, &(row_sink){print_header, take_batch, NULL, s});
    gatherer_finish(&s->strokes);
    const exit_status status = MAX(exit_status_of(read), s->status);
    g_array_free(s->parts, TRUE);
    g_array_free(s->segments, TRUE);
    g_free(s);
    return status;
}
