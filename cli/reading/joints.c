#include "cli/reading/joints.h"

#include "formats/csv/cells.h"
#include "formats/csv/segments.h"
#include "formats/quoting.h"
#include "lib/core/vector.h"

#include <float.h>

#define FIT_TOLERANCE 1e-9

spline_ends ends_of_spline(const ab_nurbs *curve) {
    ab_nurbs_place places[2];
    ab_nurbs_sample(curve, (const double[]){0, INFINITY}, 2, places);
    spline_ends ends = {places[0], places[1], 0};
    for (size_t i = 0; i < ab_nurbs_count(curve) * (size_t)ab_nurbs_dimension(curve); i++)
        ends.size = larger(fabs(ab_nurbs_points(curve)[i]), ends.size);
    return ends;
}

bool splines_meet(const spline_ends *before, const spline_ends *after) {
    for (int k = 0; k < 3; k++)
        if (!(fabs(after->first.point[k] - before->last.point[k]) <=
              MEETING_GAP * larger(before->size, after->size)))
            return false;
    return true;
}

double corner_of_splines(const spline_ends *before, const spline_ends *after) {
    double apart = 0;
    double together = 0;
    for (int k = 0; k < 3; k++) {
        apart = hypot(apart, after->first.tangent[k] - before->last.tangent[k]);
        together = hypot(together, after->first.tangent[k] + before->last.tangent[k]);
    }
    return 2 * atan2(apart, together);
}

static double tolerance_for(const ab_nurbs *curve) {
    const size_t dimension = (size_t)ab_nurbs_dimension(curve);
    const double *points = ab_nurbs_points(curve);
    ab_box box = {xy(points[0], points[1]), xy(points[0], points[1])};
    for (size_t i = 1; i < ab_nurbs_count(curve); i++)
        cover_point(&box, xy(points[i * dimension], points[i * dimension + 1]));
    return larger(extent(minus(times(box.high, FIT_TOLERANCE), times(box.low, FIT_TOLERANCE))),
                  DBL_TRUE_MIN);
}

/* The spline's row has an empty cell in the place of each of the segment's own. */
static char *cells_of(const flattening *f, const row_batch *batch, const cell_list *labels,
                      ab_segment curve) {
    GString *text = g_string_new(batch->from->file_cell);
    double numbers[CURVE_CELLS];
    curve_numbers(curve, numbers);
    for (size_t i = 0; i < f->map->len; i++) {
        const int own = g_array_index(f->map, int, i) - (int)f->label_count;
        if (own == 0)
            append_text(text, kind_name(curve.kind));
        else if (own > 0)
            append_csv_numbers(text, numbers + own - 1, 1);
        else if (i < labels->count)
            append_csv_text(text, labels->at[i].bytes);
        g_string_append_c(text, ',');
    }
    return g_string_free(text, FALSE);
}

static bool pass_stroke(const flattening *f, const row_batch *batch, size_t index,
                        const ab_stroke *stroke, boundary starts) {
    const ab_segment *segments = ab_stroke_segments(stroke);
    const size_t count = ab_stroke_segment_count(stroke);
    row_facts *rows = g_new(row_facts, MIN(count, BATCH_ROWS));
    cell_list labels = {0};
    split_record(&labels, batch->rows[index].cells + strlen(batch->from->file_cell), ',');
    bool goes_on = true;
    for (size_t first = 0; first < count && goes_on; first += BATCH_ROWS) {
        const size_t size = MIN(count - first, BATCH_ROWS);
        for (size_t i = 0; i < size; i++)
            rows[i] = (row_facts){cells_of(f, batch, &labels, segments[first + i]),
                                  first + i == 0 ? starts : CONTINUES_STROKE,
                                  .line = batch->rows[index].line};
        goes_on =
            f->take(&(row_batch){batch->from, segments + first, rows, size, NULL}, f->context);
        for (size_t i = 0; i < size; i++)
            g_free((char *)rows[i].cells);
    }
    free_cells(&labels);
    g_free(rows);
    return goes_on;
}

static void note_once(flattening *f, const row_batch *batch, const ab_nurbs *curve) {
    const bool is_exact = ab_nurbs_dimension(curve) == 2 &&
                          ab_nurbs_degree(curve) <= (ab_nurbs_weights(curve) ? 2 : 3);
    if (f->has_noted || is_exact)
        return;
    tell(f->hears, AB_NOTE_OTHER,
         "%s: this command needs planar segments, so the curves are seen from above, and fitted to "
         "1e-9 of their size",
         batch->from->name);
    f->has_noted = true;
}

bool flatten_splines(const row_batch *batch, void *context) {
    flattening *f = context;
    bool goes_on = batch->count > 0 || f->take(&(row_batch){.from = batch->from}, f->context);
    for (size_t i = 0; i < batch->count && goes_on; i++) {
        ab_shape shape;
        note_once(f, batch, batch->splines[i]);
        const ab_status status =
            ab_nurbs_to_shape(batch->splines[i], tolerance_for(batch->splines[i]), &shape);
        if (status != AB_OK) {
            f->status = tell_error(f->hears, AB_ERROR_MALFORMED,
                                   "%s:%zu: this curve cannot be made into segments: %s",
                                   batch->from->name, batch->rows[i].line, ab_status_text(status));
            return false;
        }
        for (size_t k = 0; k < shape.count && goes_on; k++)
            goes_on =
                pass_stroke(f, batch, i, shape.strokes[k], k == 0 ? STARTS_SHAPE : STARTS_STROKE);
        ab_shape_free(&shape);
    }
    return goes_on;
}
