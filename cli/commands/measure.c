#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/rows.h"
#include "cli/shared_flags.h"
#include "formats/quoting.h"
#include "lib/segment/segment.h"

enum {
    THREADED_FROM = 256
};

typedef struct {
    ab_engine *engine;
    bool wants_total;
    long double length, energy;
} measurer;

static exit_status answer(const void *items, size_t count, GString *const *lines, void *context) {
    const ab_segment *curves = items;
    measurer *m = context;
    ab_quad *quads = g_new0(ab_quad, count);
    double *lengths = g_new(double, 2 * count);
    double *energies = lengths + count;
    for (size_t i = 0; i < count; i++)
        if (curves[i].kind == AB_QUAD)
            quads[i] = quad_of(curves[i]);
    const ab_status status = ab_quad_measure_many(m->engine, quads, count, lengths, energies);
#pragma omp parallel for schedule(dynamic, 64) if (count >= THREADED_FROM)
    for (size_t i = 0; i < count; i++) {
        if (curves[i].kind != AB_QUAD) {
            lengths[i] = ab_segment_length(curves[i]);
            energies[i] = ab_segment_energy(curves[i]);
        }
        if (!m->wants_total) {
            append_csv_numbers(lines[i], (double[]){lengths[i], energies[i]}, 2);
            g_string_append_c(lines[i], '\n');
        }
    }
    for (size_t i = 0; i < count && m->wants_total; i++) {
        m->length += lengths[i];
        m->energy += energies[i];
    }
    g_free(quads);
    g_free(lengths);
    return status == AB_OK ? EXIT_DONE : fail(EXIT_DEVICE_OR_FILE, "%s", ab_status_text(status));
}

static bool take(const curve_row *row, void *queue) {
    return queue_row(queue, &row->curve, row->echo);
}

static exit_status run(const arguments *given) {
    measurer m = {.wants_total = has_flag(given, "--total")};
    exit_status status = engine_from_flags(given, &m.engine);
    if (status != EXIT_DONE)
        return status;
    row_queue queue = queue_new(sizeof(ab_segment), answer, &m);
    status = read_curves(
        given, &(curve_sink){"length,energy", m.wants_total ? NULL : print_header, take, &queue});
    status = queue_finish(&queue, status);
    if (status == EXIT_DONE && m.wants_total)
        printf("length,energy\n%s,%s\n", format_number((double)m.length).text,
               format_number((double)m.energy).text);
    ab_engine_close(m.engine);
    return status;
}

const command measure_command = {
    .name = "measure",
    .usage = "arcbend measure [FILE] [--total] [--backend auto|scalar|simd|opencl]",
    .summary = "Give the length and energy of each curve.",
    .details = "FILE is an .svg drawing, or CSV with the columns x0,y0,x1,y1,x2,y2; with w a row "
               "is a conic,\nand with x3,y3 a cubic. With no FILE it reads CSV from standard "
               "input. Appends length,energy.\nEnergy is half the integral of squared curvature; "
               "corners between segments do not count.",
    .example = "arcbend measure --path 'M0 0 Q1 2 2 0 T4 0' --total",
    .flags = {{"--total", NULL, "one row for the whole input"}, CURVE_FLAGS, BACKEND_FLAGS},
    .takes_operand = true,
    .run = run,
};
