/* A polyline under construction. A failed allocation is remembered and reported at the end. */
#pragma once

#include <arcbend/polyline.h>

typedef struct {
    ab_polyline line;
    size_t capacity;
    bool has_failed;
} point_list;

void ab_list_append(point_list *list, ab_point point);

/* Hands the points over, or frees them and returns AB_NO_MEMORY. */
ab_status ab_list_finish(point_list *list, ab_polyline *line);
