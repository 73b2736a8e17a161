#include "formats/font/pen.h"

#include "lib/core/vector.h"

#include <float.h>
#include <stdint.h>

#define SHORT_FRACTION 128.0

/* A coordinate with a short fraction is as the designer meant it. Any other has been rounded, to a
 * float by HarfBuzz or to 16 bits of fraction by a charstring. */
static double rounding_of(double coordinate) {
    const double steps = coordinate * SHORT_FRACTION;
    return steps == (double)(int64_t)steps ? 0 : FLT_EPSILON * fabs(coordinate);
}

void pen_move_to(glyph_pen *pen, ab_point to) {
    pen->at = to;
    pen->contour++;
}

void pen_draw_through(glyph_pen *pen, const ab_point *points, size_t count) {
    glyph_segment next = {{.kind = count == 1   ? AB_STRAIGHT
                                   : count == 2 ? AB_QUAD
                                                : AB_CUBIC,
                           .w = 1},
                          pen->contour};
    ab_point errors[4];
    bool is_rounded = false;
    for (size_t i = 0; i <= count; i++) {
        const ab_point at = i == 0 ? pen->at : points[i - 1];
        if (!(extent(at) < INT32_MAX))
            return;
        errors[i] = xy(rounding_of(at.x), rounding_of(at.y));
        is_rounded = is_rounded || extent(errors[i]) > 0;
        next.segment.b[i] = at;
    }
    if (is_rounded)
        next.segment = ab_segment_snap(next.segment, errors);
    if (count > 1 || !same_point(pen->at, points[0]))
        g_array_append_val(pen->outline, next);
    pen->at = points[count - 1];
}

/* Draws the last segment again. A handle on its end moves with that. */
static void move_last_end(glyph_pen *pen, ab_point end) {
    ab_segment last = g_array_index(pen->outline, glyph_segment, pen->outline->len - 1).segment;
    const size_t count = ab_segment_point_count(last) - 1;
    for (size_t i = count; i > 0 && same_point(last.b[i], pen->at); i--)
        last.b[i] = end;
    g_array_set_size(pen->outline, pen->outline->len - 1);
    pen->at = last.b[0];
    pen_draw_through(pen, last.b + 1, count);
}

void pen_close_at(glyph_pen *pen, ab_point start) {
    const ab_point at = pen->at;
    const bool is_near =
        fabs(at.x - start.x) <= rounding_of(at.x) && fabs(at.y - start.y) <= rounding_of(at.y);
    if (is_near && !same_point(at, start) && pen->outline->len > 0)
        move_last_end(pen, start);
    else
        pen_draw_through(pen, &start, 1);
}
