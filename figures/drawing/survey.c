#include "figures/drawing/survey.h"

#include "lib/core/vector.h"

enum {
    PROBES = 8,
    MAX_PROBED = 20000
};

typedef struct {
    double value, weight;
} weighted;

static int by_value(const void *a, const void *b) {
    const double first = ((const weighted *)a)->value;
    const double second = ((const weighted *)b)->value;
    return (first > second) - (first < second);
}

/* Values whose squares would not be normal numbers are left out. */
static void note(GArray *samples, double value, double weight) {
    if (value > 1e-150 && value < 1e150 && isnormal(weight))
        g_array_append_vals(samples, &(weighted){value, weight}, 1);
}

static double quantile(GArray *samples, double share, double fallback) {
    g_array_sort(samples, by_value);
    double rest = 0;
    for (guint i = 0; i < samples->len; i++)
        rest += share * g_array_index(samples, weighted, i).weight;
    for (guint i = 0; i < samples->len; i++) {
        rest -= g_array_index(samples, weighted, i).weight;
        if (rest <= 0)
            return g_array_index(samples, weighted, i).value;
    }
    return fallback;
}

/* A cubic has at most two inflections. */
bool is_flat(ab_segment curve) {
    return ab_segment_curvature(curve, 0.3) == 0 && ab_segment_curvature(curve, 0.5) == 0 &&
           ab_segment_curvature(curve, 0.8) == 0;
}

/* Specks count for less than whole letters, but one frame does not outweigh all that is in it. */
static void survey_parts(const ab_segment *curves, size_t count, drawing_survey *s) {
    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(weighted));
    for (size_t i = 0; i < count;) {
        ab_box part = NO_BOUNDS;
        bool is_curved = false;
        do {
            cover_segment(&part, curves[i], false);
            is_curved = is_curved || curves[i].kind != AB_STRAIGHT;
            i++;
        } while (i < count && ab_segment_meets(curves[i - 1], curves[i]));
        const double size = extent(minus(part.high, part.low));
        note(sizes, size, is_curved ? size : 0);
        cover_point(&s->box, part.low);
        cover_point(&s->box, part.high);
    }
    s->part_size = quantile(sizes, 0.5, extent(minus(s->box.high, s->box.low)));
    g_array_free(sizes, TRUE);
}

static void survey_curvature(const ab_segment *curves, size_t count, drawing_survey *s) {
    GArray *bends = g_array_new(FALSE, FALSE, sizeof(weighted));
    size_t curved = 0;
    const size_t stride = count / MAX_PROBED + 1;
    for (size_t i = 0; i < count; i++) {
        const ab_segment *curve = &curves[i];
        if (curve->kind == AB_STRAIGHT || curved++ % stride != 0)
            continue;
        for (int k = 0; k < PROBES; k++) {
            const double length = distance(ab_segment_point(*curve, (double)k / PROBES),
                                           ab_segment_point(*curve, (k + 1.0) / PROBES));
            note(bends, fabs(ab_segment_curvature(*curve, (k + 0.5) / PROBES)), length);
            s->curved_length += length * (double)stride;
        }
    }
    s->low = quantile(bends, 0.1, 1);
    s->typical = quantile(bends, 0.85, 1);
    s->high = quantile(bends, 0.99, 1);
    g_array_free(bends, TRUE);
}

drawing_survey survey_drawing(const ab_segment *curves, size_t count) {
    drawing_survey s = {.box = NO_BOUNDS};
    survey_parts(curves, count, &s);
    survey_curvature(curves, count, &s);
    return s;
}
