#include "lib/core/point_list.h"

#include <stdlib.h>

void ab_list_append(point_list *list, ab_point point) {
    if (list->line.count == list->capacity) {
        const size_t capacity = 2 * list->capacity + 128;
        ab_point *points = realloc(list->line.points, capacity * sizeof *points);
        if (!points) {
            list->has_failed = true;
            return;
        }
        list->line.points = points;
        list->capacity = capacity;
    }
    list->line.points[list->line.count++] = point;
}

ab_status ab_list_finish(point_list *list, ab_polyline *line) {
    if (list->has_failed)
        ab_polyline_free(&list->line);
    *line = list->line;
    return list->has_failed ? AB_NO_MEMORY : AB_OK;
}

void ab_polyline_free(ab_polyline *line) {
    free(line->points);
    *line = (ab_polyline){0};
}
