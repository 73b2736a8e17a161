#include "figures/drawing/landmarks.h"

#include "lib/core/vector.h"

/* Rounding to a font's grid leaves smaller kinks than this at joints that are meant to be smooth.
 */
#define LEAST_CORNER (1 * DEGREE)

typedef struct {
    GArray *corners, *cusps, *retracted;
    const ab_segment *tightest;
    double radius, t;
} landmarks;

static bool has_direction(ab_segment curve) {
    return is_finite_point(ab_segment_tangent(curve, 0));
}

static void note_joint(landmarks *found, const ab_segment *before, const ab_segment *after) {
    if (fabs(angle_between(ab_segment_tangent(*before, 1), ab_segment_tangent(*after, 0))) >
        LEAST_CORNER)
        g_array_append_val(found->corners, after->b[0]);
}

static void find_corners(landmarks *found, const ab_segment *stroke, size_t count) {
    const ab_segment *first = NULL;
    const ab_segment *last = NULL;
    for (const ab_segment *curve = stroke; curve < stroke + count; curve++) {
        if (!has_direction(*curve))
            continue;
        if (last)
            note_joint(found, last, curve);
        first = first ? first : curve;
        last = curve;
    }
    if (first && ab_segment_meets(stroke[count - 1], stroke[0]))
        note_joint(found, last, first);
}

static void find_bend(landmarks *found, const ab_segment *curve) {
    double t = NAN;
    const double radius = ab_segment_min_radius(*curve, &t);
    if (radius > 0 && radius < found->radius)
        *found = (landmarks){found->corners, found->cusps, found->retracted, curve, radius, t};
    if (radius > 0)
        return;
    const ab_point at = ab_segment_point(*curve, t);
    if (t > 0 && t < 1)
        g_array_append_val(found->cusps, at);
    for (int end = 0; end < 2; end++)
        if (isinf(ab_segment_curvature(*curve, end)))
            g_array_append_vals(found->retracted, (ab_point[]){ab_segment_point(*curve, end)}, 1);
}

static void draw_tightest(const panel *p, const landmarks *found, double zoom) {
    const ab_point at = ab_segment_point(*found->tightest, found->t);
    const ab_point inward = left_of(ab_segment_tangent(*found->tightest, found->t));
    const double side = ab_segment_curvature(*found->tightest, found->t);
    char label[80];
    g_snprintf(label, sizeof label, "tightest %sbend, radius %.4g",
               found->cusps->len + found->retracted->len > 0 ? "smooth " : "", found->radius);
    /* Dashed, or it would pass for a hole in the drawing. */
    draw_circle(p, along(at, inward, copysign(found->radius, side)), found->radius,
                pen(RED, larger(0.8 * zoom, 0.4), DASHED, NULL));
    plot_marker(p, at, (style){RED, larger(USUAL_RADIUS * zoom, 1.2), SOLID, label, DISC});
}

static void draw_and_free(const panel *p, GArray *points, style look) {
    if (points->len > 0)
        plot_markers(p, &g_array_index(points, ab_point, 0), points->len, look);
    g_array_free(points, TRUE);
}

void draw_landmarks(const panel *p, const ab_segment *curves, const bool *starts_stroke,
                    size_t count, double zoom) {
    landmarks found = {.corners = g_array_new(FALSE, FALSE, sizeof(ab_point)),
                       .cusps = g_array_new(FALSE, FALSE, sizeof(ab_point)),
                       .retracted = g_array_new(FALSE, FALSE, sizeof(ab_point)),
                       .radius = INFINITY};
    for (size_t first = 0, i = 0; i < count; i++) {
        find_bend(&found, &curves[i]);
        if (i + 1 < count && !starts_stroke[i + 1])
            continue;
        find_corners(&found, curves + first, i + 1 - first);
        first = i + 1;
    }
    const double size = USUAL_RADIUS * zoom;
    if (found.tightest)
        draw_tightest(p, &found, zoom);
    draw_and_free(p, found.corners, (style){ORANGE, 0.8 * size, SOLID, "corner", SQUARE});
    draw_and_free(p, found.cusps, (style){MAGENTA, 1.3 * size, SOLID, "cusp", TRIANGLE});
    draw_and_free(p, found.retracted, (style){MAGENTA, size, SOLID, "infinite curvature", RING});
}
