/* Traced curves. */
#ifndef ARCBEND_POLYLINE_H
#define ARCBEND_POLYLINE_H

#include "base.h"

AB_BEGIN_DECLS

/* A closed curve repeats its first point. */
typedef struct {
    ab_point *points;
    size_t count;
} ab_polyline;

/* Releases the points and leaves an empty polyline. */
void ab_polyline_free(ab_polyline *line);

AB_END_DECLS
#endif
