#include "cli/measuring/sampler.h"

#include "cli/lines.h"
#include "cli/strokes.h"
#include "lib/core/vector.h"

#include <arcbend/stroke.h>

#define RESULTS "distance,t,x,y,tx,ty,curvature"

enum {
    BLOCK = 4096,
    THREADED_FROM = 128
};

typedef struct {
    size_t count; /* 0 if the step is given */
    double step;
    FILE *out;
    const char *const *cells;
    double distances[BLOCK];
    ab_place places[BLOCK];
    exit_status status;
} sampler;

static void write_place(GString *text, size_t index, const void *context) {
    const sampler *s = context;
    const ab_place at = s->places[index];
    const double cells[] = {at.distance,  at.t,         at.point.x,  at.point.y,
                            at.tangent.x, at.tangent.y, at.curvature};
    append_line(text, s->cells[at.segment], cells, COUNT(cells));
}

static void write_samples(sampler *s, const ab_stroke *stroke, size_t count) {
    const double length = ab_stroke_length(stroke);
    for (size_t first = 0; first < count && !ferror(s->out); first += BLOCK) {
        const size_t size = MIN(count - first, BLOCK);
        for (size_t i = 0; i < size; i++) {
            const double number = (double)(first + i);
            s->distances[i] =
                s->count == 0 ? number * s->step : length * (number / (double)MAX(count - 1, 1));
        }
        ab_stroke_sample(stroke, s->distances, size, s->places);
        write_lines(s->out, size, THREADED_FROM, write_place, s);
    }
}

static bool sample_stroke(const whole_stroke *rows, void *context) {
    sampler *s = context;
    ab_stroke *stroke = NULL;
    const ab_status made = ab_stroke_new(rows->segments, rows->count, &stroke);
    const double length = ab_stroke_length(stroke);
    /* A step that divides the length reaches the end, whatever rounding says. */
    const double count =
        s->count > 0 ? (double)s->count : floor(length / s->step * (1 + 1e-13)) + 1;
    s->cells = rows->cells;
    if (made != AB_OK)
        s->status = fail_in_library(made);
    else if (!isfinite(length))
        s->status = fail(EXIT_BAD_INPUT, "a length overflows");
    else if (count > MAX_SAMPLES)
        s->status = fail(EXIT_BAD_INPUT,
                         "--step %g would put %.3g samples on a length of %g; the limit is %d",
                         s->step, count, length, MAX_SAMPLES);
    else
        write_samples(s, stroke, (size_t)count);
    ab_stroke_free(stroke);
    return s->status == EXIT_DONE && !ferror(s->out);
}

static void print_header(const char *headings, void *context) {
    const sampler *s = ((const stroke_gatherer *)context)->context;
    fprintf(s->out, "%s" RESULTS "\n", headings);
}

read_request sample_request(void) {
    return curve_request(RESULTS, KEEP_ALL);
}

exit_status sample_inputs(const read_request *request, size_t count, double step, FILE *out) {
    sampler s = {.count = count, .step = step, .out = out};
    stroke_gatherer strokes = gatherer_new(sample_stroke, &s);
    const io_status status =
        read_inputs(request, &(row_sink){print_header, gather_strokes, NULL, &strokes});
    gatherer_finish(&strokes);
    return MAX(exit_status_of(status), s.status);
}
