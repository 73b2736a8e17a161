/* Where a reader puts a drawing: the page, then each shape, each of its strokes, and their curves.
 */
#pragma once

#include <arcbend/contour.h>

typedef struct {
    double pixels_per_unit; /* on paper, at 96 to the inch; 0 if that is not known */
    bool y_points_down;
    bool has_top; /* it has a right way up, which a writer keeps */
    double y_sum; /* of the page's top and bottom, about which it is turned over; or 0 */
    /* From the file's own coordinates to those that are read: it scales and shifts. All 0 for a
     * table or a font. */
    ab_affine from_own;
    double own_pixels; /* as pixels_per_unit, for the file's own coordinates */
} page_facts;

static inline bool has_own_frame(page_facts page) {
    return page.from_own.x.x != 0;
}

typedef struct {
    const char *const *labels; /* one for each name that the format has; each may be NULL */
    const char *layer;         /* NULL if it is on none */
    const char *description;   /* for messages; NULL for a row of a table */
    size_t line;               /* 0 if the input has no lines */
    ab_point offset;           /* where a glyph goes on the page */
} shape_facts;

typedef struct {
    size_t number;  /* as the format counts them */
    bool is_closed; /* even if its ends are apart */
} stroke_facts;

/* It is the first member of whatever takes the drawing, which copies what it keeps. A shape or a
 * stroke that gets no curve does not count. */
typedef struct drawing_sink drawing_sink;
struct drawing_sink {
    void (*set_page)(drawing_sink *sink, page_facts page);
    void (*begin_shape)(drawing_sink *sink, const shape_facts *shape);
    void (*begin_stroke)(drawing_sink *sink, stroke_facts stroke);
    bool (*add)(drawing_sink *sink, const ab_curve *curve); /* false stops the reading */
};

static inline bool add_segment(drawing_sink *sink, ab_segment segment) {
    return sink->add(sink, &(ab_curve){segment, 0, NULL});
}
