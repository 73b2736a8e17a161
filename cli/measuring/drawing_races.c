/* The baselines are what a user of the library would write: a call and a printf for each row. */
#include "cli/measuring/drawing_races.h"

#include "cli/measuring/measurer.h"
#include "cli/measuring/sampler.h"
#include "cli/reading/typed.h"

#include <arcbend/stroke.h>

#define BASELINE "a call and a printf a row"
#define SAMPLE_NAME "sample, a drawing to CSV, 1 thread"
#define FONT_NAME "measure, a CJK font to CSV, 2 threads"
#define CJK_FONT "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
#define MOTIF "c20 -9 45 22 70 5q20 17 40 5a30 20 0 0 1 25 6l10 3"

enum {
    MOTIFS = 100,
    SAMPLES = 50000,
    FIRST_IDEOGRAPH = 0x4e00,
    IDEOGRAPHS = 2000
};

typedef struct {
    read_request request;
    FILE *out;
    size_t rows;
} command_work;

static void ignore(ab_diagnostic_code code, const char *text, void *context) {
    (void)code, (void)text, (void)context;
}

static const listener deaf = {ignore, NULL};

static void print_row(FILE *out, ab_segment curve, const double *results, size_t count) {
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        fprintf(out, "%.17g,%.17g,", curve.b[i].x, curve.b[i].y);
    for (size_t i = 0; i < count; i++)
        fprintf(out, i + 1 < count ? "%.17g," : "%.17g\n", results[i]);
}

static void our_samples(const void *work, double *out) {
    const command_work *w = work;
    out[0] = sample_inputs(&w->request, SAMPLES, 0, w->out);
}

static void plain_samples(const void *work, double *out) {
    const command_work *w = work;
    ab_shape shape;
    out[0] = ab_shape_from_svg(w->request.options.path_data, &shape, NULL);
    for (size_t i = 0; i < SAMPLES && shape.count > 0; i++) {
        const double distance = ab_stroke_length(shape.strokes[0]) * (double)i / (SAMPLES - 1);
        ab_place at;
        ab_stroke_sample(shape.strokes[0], &distance, 1, &at);
        const double results[] = {distance,     at.t,         at.point.x,  at.point.y,
                                  at.tangent.x, at.tangent.y, at.curvature};
        print_row(w->out, ab_stroke_segments(shape.strokes[0])[at.segment], results,
                  G_N_ELEMENTS(results));
    }
    ab_shape_free(&shape);
}

static void race_samples(benchmark *b, FILE *out) {
    GString *data = g_string_new("M0 0");
    for (size_t i = 0; i < MOTIFS; i++)
        g_string_append(data, MOTIF);
    command_work w = {sample_request(), out, SAMPLES};
    w.request.paths = (const char *[]){"--path"};
    w.request.count = 1;
    w.request.format = &typed_path_format;
    w.request.options = (read_options){.hears = &deaf, .path_data = data->str};
    run_race(b->laps,
             (race){SAMPLE_NAME, BASELINE, our_samples, plain_samples, &w, w.rows, 0, 1, 1});
    g_string_free(data, TRUE);
}

static void our_font(const void *work, double *out) {
    const command_work *w = work;
    out[0] = measure_inputs(&w->request, (measure_options){.by = BY_SEGMENT, .out = w->out});
}

static bool print_batch(const row_batch *batch, void *work) {
    command_work *w = work;
    const ab_segment *curves = batch->items;
    for (size_t i = 0; i < batch->count; i++)
        print_row(w->out, curves[i],
                  (double[]){ab_segment_length(curves[i]), ab_segment_energy(curves[i])}, 2);
    w->rows += batch->count;
    return true;
}

static io_status print_font(command_work *w) {
    read_request request = w->request;
    request.keeps = KEEP_NOTHING;
    return read_inputs(&request, &(row_sink){NULL, print_batch, NULL, w});
}

static void plain_font(const void *work, double *out) {
    command_work copy = *(const command_work *)work;
    out[0] = print_font(&copy);
}

static void race_font(benchmark *b, FILE *out) {
    GString *text = g_string_new(NULL);
    for (gunichar i = 0; i < IDEOGRAPHS; i++)
        g_string_append_unichar(text, FIRST_IDEOGRAPH + i);
    command_work w = {measure_request((measure_options){.by = BY_SEGMENT}), out, 0};
    w.request.paths = (const char *[]){CJK_FONT};
    w.request.count = 1;
    w.request.options = (read_options){.hears = &deaf, .text = text->str};
    if (print_font(&w) == IO_DONE)
        run_race(b->laps, (race){FONT_NAME, BASELINE, our_font, plain_font, &w, w.rows, 0, 2, 1});
    else
        skip_race(b->laps, FONT_NAME, "it needs the Debian package fonts-noto-cjk");
    g_string_free(text, TRUE);
}

void race_drawings(benchmark *b) {
    FILE *out = fopen("/dev/null", "w");
    if (!out) {
        skip_race(b->laps, "commands on drawings", "/dev/null cannot be opened");
        return;
    }
    race_samples(b, out);
    race_font(b, out);
    fclose(out);
}
