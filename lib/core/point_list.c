#include "lib/core/point_list.h"

#include "lib/core/vector.h"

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
    ab_status status = list->has_failed ? AB_NO_MEMORY : AB_OK;
    for (size_t i = 0; i < list->line.count && status == AB_OK; i++)
        status = is_finite_point(list->line.points[i]) ? AB_OK : AB_NOT_CONVERGED;
    if (status != AB_OK)
        ab_polyline_free(&list->line);
    *line = list->line;
    return status;
}

void ab_polyline_free(ab_polyline *line) {
    if (!line)
        return;
    free(line->points);
    *line = (ab_polyline){0};
}
