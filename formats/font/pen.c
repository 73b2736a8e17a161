#include "formats/font/pen.h"

#include "lib/core/vector.h"
#include "lib/segment/reshape.h"
#include "lib/stroke/doubt.h"

#include <float.h>
#include <stdint.h>

#define SHORT_FRACTION 128.0

/* A coordinate with a short fraction is as the designer meant it. Any other has been rounded, to a
 * float by HarfBuzz or to 16 bits of fraction by a charstring. */
static double doubt_of(double coordinate) {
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
    doubtful_point given[4];
    bool is_rounded = false;
    for (size_t i = 0; i <= count; i++) {
        const ab_point at = i == 0 ? pen->at : points[i - 1];
        if (!(extent(at) < INT32_MAX))
            return;
        given[i] = (doubtful_point){at, {doubt_of(at.x), doubt_of(at.y)}};
        is_rounded = is_rounded || extent(given[i].doubt) > 0;
        next.segment.b[i] = at;
    }
    if (is_rounded)
        next.segment = ab_segment_as_meant(given, count + 1);
    if (count > 1 || !same_point(pen->at, points[0]))
        g_array_append_val(pen->outline, next);
    pen->at = points[count - 1];
}

void pen_close_at(glyph_pen *pen, ab_point start) {
    const bool is_there = (float)pen->at.x == (float)start.x && (float)pen->at.y == (float)start.y;
    if (!is_there) {
        pen_draw_through(pen, &start, 1);
    } else if (!same_point(pen->at, start) && pen->outline->len > 0) {
        glyph_segment *last = &g_array_index(pen->outline, glyph_segment, pen->outline->len - 1);
        if (last->contour == pen->contour)
            last->segment = ab_segment_ending_at(last->segment, start);
    }
}
