#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "formats/quoting.h"

#define MAX_SAMPLES 100000000

typedef struct {
    ab_segment curve;
    double length;
    char *echo;
} piece;

typedef struct {
    size_t count; /* 0 if the step is given */
    double step;
    GArray *stroke;
    exit_status status;
} sampler;

static ab_segment reversed(ab_segment curve) {
    const size_t count = ab_segment_point_count(curve);
    ab_segment back = curve;
    for (size_t i = 0; i < count; i++)
        back.b[i] = curve.b[count - 1 - i];
    return back;
}

/* Doubles are denser near 0 than near 1, so the second half is found from the far end. */
static void write_sample(const piece *p, double distance, double within) {
    const bool is_backward = within > p->length / 2;
    const ab_segment curve = is_backward ? reversed(p->curve) : p->curve;
    const double way = is_backward ? -1 : 1;
    const double t = ab_segment_parameter_at(curve, is_backward ? p->length - within : within);
    const ab_point at = ab_segment_point(curve, t);
    const ab_point tangent = times(ab_segment_tangent(curve, t), way);
    const double cells[] = {distance,
                            is_backward ? 1 - t : t,
                            at.x,
                            at.y,
                            tangent.x,
                            tangent.y,
                            way * ab_segment_curvature(curve, t)};
    GString *line = g_string_new(p->echo);
    append_csv_numbers(line, cells, COUNT(cells));
    puts(line->str);
    g_string_free(line, TRUE);
}

static void write_samples(const sampler *s, double total, size_t count) {
    const piece *p = &g_array_index(s->stroke, piece, 0);
    const piece *last = p + s->stroke->len - 1;
    long double passed = 0;
    for (size_t i = 0; i < count && !ferror(stdout); i++) {
        const double distance = s->count == 0 ? smaller((double)i * s->step, total)
                                              : total * ((double)i / (double)MAX(count - 1, 1));
        for (; p < last && passed + p->length <= distance; p++)
            passed += p->length;
        write_sample(p, distance,
                     distance == total && p == last ? p->length : (double)(distance - passed));
    }
}

static void finish_stroke(sampler *s) {
    long double total = 0;
    for (guint i = 0; i < s->stroke->len; i++)
        total += g_array_index(s->stroke, piece, i).length;
    /* A step that divides the length reaches the end, whatever rounding says. */
    const double count =
        s->count > 0 ? (double)s->count : floor((double)total / s->step * (1 + 1e-13)) + 1;
    if (!isfinite((double)total))
        s->status = fail(EXIT_BAD_INPUT, "a length overflows");
    else if (count > MAX_SAMPLES)
        s->status = fail(EXIT_BAD_INPUT,
                         "--step %g would put %.3g samples on a length of %g; the limit is %d",
                         s->step, count, (double)total, MAX_SAMPLES);
    else if (s->stroke->len > 0)
        write_samples(s, (double)total, (size_t)count);
    g_array_set_size(s->stroke, 0);
}

static bool take(const curve_row *row, void *context) {
    sampler *s = context;
    if (row->starts)
        finish_stroke(s);
    if (s->status != EXIT_DONE || ferror(stdout))
        return false;
    const piece added = {row->curve, ab_segment_length(row->curve), g_strdup(row->echo)};
    g_array_append_val(s->stroke, added);
    return true;
}

static void free_piece(void *p) {
    g_free(((piece *)p)->echo);
}

static exit_status run(const arguments *given) {
    sampler s = {0};
    if (has_flag(given, "--count") == has_flag(given, "--step"))
        return fail(EXIT_BAD_INPUT, "sample needs one of --count N and --step D");
    if (!flag_whole(given, "--count", 1, MAX_SAMPLES, &s.count) ||
        !flag_numbers(given, "--step", &s.step, 1))
        return EXIT_BAD_INPUT;
    if (s.count == 0 && !(s.step > 0))
        return fail(EXIT_BAD_INPUT, "--step must be positive");
    s.stroke = g_array_new(FALSE, FALSE, sizeof(piece));
    g_array_set_clear_func(s.stroke, free_piece);
    const exit_status status =
        read_curves(given, &(curve_sink){"distance,t,x,y,tx,ty,curvature", print_header, take, &s});
    finish_stroke(&s);
    g_array_free(s.stroke, TRUE);
    return MAX(status, s.status);
}

const command sample_command = {
    .name = "sample",
    .usage = "arcbend sample [FILE] (--count N | --step D)",
    .summary = "Write evenly spaced points, with tangent and curvature.",
    .details = "Reads what measure reads. Each row of a table, subpath of a drawing or contour of "
               "a glyph is\nsampled from its own start. Appends distance,t,x,y,tx,ty,curvature, "
               "where tx,ty is the unit\ntangent, and t belongs to the segment that the row shows.",
    .example = "arcbend sample --cubic 0,0,0,1,1,1,1,0 --count 5",
    .flags = {{"--count", "N", "this many points, both ends included"},
              {"--step", "D", "a point at every multiple of this distance"},
              CURVE_FLAGS},
    .takes_operand = true,
    .run = run,
};
