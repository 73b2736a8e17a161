/* Strokes, which are segments end to end, and SVG path data.
 *
 * A stroke never changes once it is made, so threads may share one. A NULL stroke has no segments,
 * and its measures are NaN. */
#ifndef ARCBEND_STROKE_H
#define ARCBEND_STROKE_H

#include "segment.h"

AB_BEGIN_DECLS

typedef struct ab_stroke ab_stroke;

/* Copies the segments, and tabulates their lengths. AB_INVALID for no segments, for one that is not
 * valid, and for two in a row that fail ab_segment_meets. A failure leaves NULL. */
ab_status ab_stroke_new(const ab_segment *segments, size_t count, ab_stroke **stroke);

void ab_stroke_free(ab_stroke *stroke);

size_t ab_stroke_segment_count(const ab_stroke *stroke);

/* Valid until the stroke is freed. */
const ab_segment *ab_stroke_segments(const ab_stroke *stroke);

/* Whether it ends where it starts, by the rule above. */
bool ab_stroke_is_closed(const ab_stroke *stroke);

/* Sums, as accurate as the least accurate segment however many there are. A corner adds no energy.
 */
double ab_stroke_length(const ab_stroke *stroke);
double ab_stroke_energy(const ab_stroke *stroke);

/* A place on a stroke. The tangent and curvature are as in segment.h. */
typedef struct {
    size_t segment;
    double t;        /* on that segment */
    double distance; /* from the start of the stroke */
    ab_point point, tangent;
    double curvature;
} ab_place;

/* The place at each distance, in any order, to 1e-13 of the stroke's length: its t on the terms of
 * ab_segment_parameter_at, and its point on those of ab_segment_point_at. Each segment before it
 * whose length is subnormal adds the rounding of that. A joint belongs to the segment that leaves
 * it, segments of no length are passed over, and a distance outside the stroke gives the nearer
 * end.
 *
 * AB_INVALID if a distance is NaN, and only its place is then NaN; or if the length overflows. */
ab_status ab_stroke_sample(const ab_stroke *stroke, const double *distances, size_t count,
                           ab_place *places);

/* The least of ab_segment_min_radius. A corner is not counted as a radius of 0.
 * `where` may be NULL. It is NaN if every segment is straight. */
double ab_stroke_min_radius(const ab_stroke *stroke, ab_place *where);

/* The largest turn of the tangent at a joint, from 0 to pi and within 1e-14. The joint that closes
 * a stroke counts. `where` may be NULL. It is the start of the segment that leaves the corner, or
 * NaN if no joint turns. */
double ab_stroke_max_corner(const ab_stroke *stroke, ab_place *where);

/* The strokes of one SVG path: one for each subpath that draws something. */
typedef struct {
    ab_stroke **strokes;
    size_t count;
} ab_shape;

typedef struct {
    const char *cause; /* a sentence that lasts, or NULL */
    size_t offset;     /* in bytes */
} ab_path_error;

/* Reads the whole grammar of path data, whatever the locale. An arc becomes exact conics of at most
 * a quarter turn.
 *
 * Rounding does not undo what the data says. If the steps return to the start, Z adds no segment.
 * A curve that the data gives as straight has energy 0; where rounding would bend it, its handles
 * are put on its ends.
 *
 * AB_INVALID for malformed data, which leaves an empty shape. `error` may be NULL. */
ab_status ab_shape_from_svg(const char *data, ab_shape *shape, ab_path_error *error);

/* Frees the strokes too, and leaves an empty shape. Accepts NULL. */
void ab_shape_free(ab_shape *shape);

/* Path data, whatever the locale, to be released with free(). Joined with others, it makes a shape.
 *
 * Lines, quadratics and cubics read back to the same doubles, unless a curve is straight to within
 * their rounding. An elliptical conic (w < 1) is written as an arc, or two if it is over a quarter
 * turn, and one with w = 1 as a quadratic. Any other, and an ellipse too thin for an arc's digits,
 * is written as cubics. Arcs and cubics stay within 1e-9 of the size of the conic's control
 * polygon, or the rounding of its coordinates if that is more. A failure leaves NULL. */
ab_status ab_stroke_to_svg(const ab_stroke *stroke, char **data);

AB_END_DECLS
#endif
