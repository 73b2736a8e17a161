
#include "lib/core/vector.h"
#include "lib/segment/reshape.h"
#include "lib/stroke/arc.h"

#include <arcbend/path.h>

/* Half of the promise, as a share of a conic's size. */
#define CUBIC_TOLERANCE 5e-10

typedef struct {
    ab_command_visitor *take;
    void *context;
    bool has_arcs;
} path_writer;

static void write_points(const path_writer *out, char letter, const ab_point *points,
                         size_t count) {
    double numbers[6] = {0};
    for (size_t i = 0; i < count; i++) {
        numbers[2 * i] = points[i].x;
        numbers[2 * i + 1] = points[i].y;
    }
    out->take(letter, numbers, 2 * count, out->context);
}

/* A quarter of b0 - 2 b1 + b2, which cannot overflow. */
static double bulge_of(ab_conic curve) {
    return extent(half_way(curve.b1, between(curve.b0, curve.b2, 0.5)));
}

/* The cubic with a conic's ends, end tangents and middle point. For w near 1 it strays by about
 * (w - 1)^2 |b0 - 2 b1 + b2| / 432, which each halving divides by 64. */
static void write_cubics(const path_writer *out, ab_conic curve, double tolerance) {
    const double excess = fabs(curve.w - 1);
    if (excess < 0.3 && excess * excess * bulge_of(curve) / 32 <= tolerance) {
        const double reach = 4 * curve.w / (3 * (1 + curve.w));
        const ab_point points[] = {between(curve.b0, curve.b1, reach),
                                   between(curve.b2, curve.b1, reach), curve.b2};
        write_points(out, 'C', points, 3);
        return;
    }
    ab_conic halves[2];
    ab_conic_split(curve, 0.5, &halves[0], &halves[1]);
    write_cubics(out, halves[0], tolerance);
    write_cubics(out, halves[1], tolerance);
}

static void write_conic(const path_writer *out, ab_conic curve) {
    svg_arc arc;
    if (out->has_arcs && curve.w < 1 && ab_arc_of_conic(curve, &arc)) {
        const double numbers[] = {arc.radii.x,    arc.radii.y, arc.degrees, arc.is_large,
                                  arc.turns_left, arc.to.x,    arc.to.y};
        out->take('A', numbers, COUNT(numbers), out->context);
    } else {
        const double size =
            larger(extent(half_way(curve.b0, curve.b1)), extent(half_way(curve.b1, curve.b2)));
        write_cubics(out, curve, CUBIC_TOLERANCE * size);
    }
}

static void write_segment(const path_writer *out, ab_segment curve) {
    const size_t count = ab_segment_point_count(curve);
    if (curve.kind != AB_CONIC || curve.w == 1) {
        write_points(out, "LQC"[count - 2], curve.b + 1, count - 1);
    } else if (ab_segment_is_straight(curve)) {
        write_points(out, 'L', curve.b + 2, 1);
    } else if (curve.w < QUARTER_TURN_WEIGHT) {
        ab_conic halves[2];
        ab_conic_split(conic_of(curve), 0.5, &halves[0], &halves[1]);
        write_conic(out, halves[0]);
        write_conic(out, halves[1]);
    } else {
        write_conic(out, conic_of(curve));
    }
}

/* Path data cannot hold a gap, however small, so each segment ends on the start of the next. */
static void write_stroke(const ab_segment *segments, size_t count, path_writer out) {
    const bool is_closed = ab_segment_meets(segments[count - 1], segments[0]);
    write_points(&out, 'M', segments[0].b, 1);
    for (size_t i = 0; i < count; i++) {
        const bool is_free = i + 1 == count && (!is_closed || count == 1);
        write_segment(&out,
                      is_free ? segments[i]
                              : ab_segment_ending_at(segments[i], segments[(i + 1) % count].b[0]));
    }
    if (is_closed && (count > 1 || same_point(segments[0].b[0], end_of(segments[0]))))
        write_points(&out, 'Z', NULL, 0);
}

ab_status ab_path_write(const ab_segment *segments, size_t count, bool uses_arcs,
                        ab_command_visitor *visit, void *context) {
    if (!segments || count == 0 || !visit)
        return AB_INVALID;
    for (size_t i = 0; i < count; i++)
        if (!ab_segment_is_valid(segments[i]))
            return AB_INVALID;
    write_stroke(segments, count, (path_writer){visit, context, uses_arcs});
    return AB_OK;
}
