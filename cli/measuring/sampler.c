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

typedef struct {
    size_t count; /* 0 if the step is given */
    double step;
    bool is_in_space;
    FILE *out;
    stroke_gatherer strokes;
    GPtrArray *splines, *spline_cells; /* of the stroke so far, where its rows are splines */
    const char *const *cells;
    double distances[BLOCK];
    ab_place places[BLOCK];
    ab_nurbs_place spline_places[BLOCK];
    exit_status status;
} sampler;

static void write_place(GString *text, size_t index, const void *context) {
    const sampler *s = context;
    const ab_place at = s->places[index];
    const double cells[] = {at.distance,  at.t,         at.point.x, at.point.y, at.tangent.x,
                            at.tangent.y, at.curvature, 0,          0};
    append_line(text, s->cells[at.segment], cells, s->is_in_space ? COUNT(cells) : PLANE_CELLS);
}

static void write_spline_place(GString *text, size_t index, const void *context) {
    const sampler *s = context;
    const ab_nurbs_place at = s->spline_places[index];
    const double cells[] = {at.distance,   at.u,         at.point[0], at.point[1],  at.tangent[0],
                            at.tangent[1], at.curvature, at.point[2], at.tangent[2]};
    append_line(text, s->cells[0], cells, s->is_in_space ? COUNT(cells) : PLANE_CELLS);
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
    return s->count == 0 ? (double)index * s->step
                         : length * ((double)index / (double)MAX(s->count - 1, 1));
}

static bool sample_stroke(const whole_stroke *rows, void *context) {
    sampler *s = context;
    ab_stroke *stroke = NULL;
    const ab_status made = ab_stroke_new(rows->segments, rows->count, &stroke);
    if (made != AB_OK)
        s->status = fail_in_library(made);
    const size_t count = made == AB_OK ? sample_count(s, ab_stroke_length(stroke)) : 0;
    s->cells = rows->cells;
    for (size_t first = 0; first < count && !ferror(s->out); first += BLOCK) {
        const size_t size = MIN(count - first, BLOCK);
        for (size_t i = 0; i < size; i++)
            s->distances[i] = distance_of(s, first + i, ab_stroke_length(stroke));
        ab_stroke_sample(stroke, s->distances, size, s->places);
        write_lines(s->out, size, THREADED_FROM, write_place, s);
    }
    ab_stroke_free(stroke);
    return s->status == EXIT_DONE && !ferror(s->out);
}

/* The samples from `first` to `end` lie on a spline that starts this far along its stroke. */
static void write_spline_samples(sampler *s, const ab_nurbs *curve, double start, double length,
                                 size_t first, size_t end) {
    for (; first < end && s->status == EXIT_DONE && !ferror(s->out); first += BLOCK) {
        const size_t size = MIN(end - first, BLOCK);
        for (size_t i = 0; i < size; i++)
            s->distances[i] = distance_of(s, first + i, length) >= length
                                  ? INFINITY
                                  : distance_of(s, first + i, length) - start;
        const ab_status status = ab_nurbs_sample(curve, s->distances, size, s->spline_places);
        for (size_t i = 0; i < size; i++)
            s->spline_places[i].distance = smaller(distance_of(s, first + i, length), length);
        if (status == AB_OK)
            write_lines(s->out, size, THREADED_FROM, write_spline_place, s);
        else
            s->status = fail_in_library(status);
    }
}

static void sample_splines(sampler *s, ab_nurbs *const *curves, const char *const *cells,
                           size_t rows) {
    running_sum whole = {0, 0};
    for (size_t i = 0; i < rows; i++)
        whole = sum_plus(whole, ab_nurbs_length(curves[i]));
    const double length = sum_value(whole);
    const size_t count = rows > 0 && s->status == EXIT_DONE ? sample_count(s, length) : 0;
    running_sum passed = {0, 0};
    for (size_t i = 0, next = 0; i < rows && next < count; i++) {
        const double start = sum_value(passed);
        const size_t first = next;
        passed = sum_plus(passed, ab_nurbs_length(curves[i]));
        while (next < count &&
               (sum_value(passed) >= length || distance_of(s, next, length) < sum_value(passed)))
            next++;
        s->cells = cells + i;
        write_spline_samples(s, curves[i], start, length, first, next);
    }
}

static void end_splines(sampler *s) {
    sample_splines(s, (ab_nurbs *const *)s->splines->pdata,
                   (const char *const *)s->spline_cells->pdata, s->splines->len);
    g_ptr_array_set_size(s->splines, 0);
    g_ptr_array_set_size(s->spline_cells, 0);
}

/* A stroke of several rows can outlast its batch, so those are copied. */
static void keep_spline(sampler *s, const ab_nurbs *c, const char *cells) {
    ab_nurbs *copy = NULL;
    const ab_status status =
        ab_nurbs_new(ab_nurbs_dimension(c), ab_nurbs_degree(c), ab_nurbs_count(c),
                     ab_nurbs_points(c), ab_nurbs_weights(c), ab_nurbs_knots(c), &copy);
    if (status != AB_OK)
        s->status = fail_in_library(status);
    g_ptr_array_add(s->splines, copy);
    g_ptr_array_add(s->spline_cells, g_strdup(cells));
}

static bool take_batch(const row_batch *batch, void *context) {
    sampler *s = context;
    if (!batch->splines)
        return gather_strokes(batch, &s->strokes);
    for (size_t i = 0; i < batch->count && s->status == EXIT_DONE; i++) {
        if (batch->rows[i].starts != CONTINUES_STROKE)
            end_splines(s);
        keep_spline(s, batch->splines[i], batch->rows[i].cells);
    }
    return s->status == EXIT_DONE && !ferror(s->out);
}

/* The next input's rows may be of the other kind. */
static void end_input(const input_facts *from, void *context) {
    (void)from;
    sampler *s = context;
    end_splines(s);
    gatherer_flush(&s->strokes);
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

static void free_spline(void *curve) {
    ab_nurbs_free(curve);
}

exit_status sample_inputs(const read_request *request, size_t count, double step, FILE *out) {
    sampler *s = g_new0(sampler, 1);
    s->count = count;
    s->step = step;
    s->out = out;
    s->strokes = gatherer_new(sample_stroke, s);
    s->splines = g_ptr_array_new_with_free_func(free_spline);
    s->spline_cells = g_ptr_array_new_with_free_func(g_free);
    read_request asking = *request;
    asking.is_in_space = &s->is_in_space;
    const io_status read =
        read_inputs(&asking, &(row_sink){print_header, take_batch, end_input, s});
    end_splines(s);
    gatherer_finish(&s->strokes);
    const exit_status status = MAX(exit_status_of(read), s->status);
    g_ptr_array_free(s->splines, TRUE);
    g_ptr_array_free(s->spline_cells, TRUE);
    g_free(s);
    return status;
}
