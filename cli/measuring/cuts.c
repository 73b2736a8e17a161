#include "cli/measuring/cuts.h"

#include "formats/affine.h"
#include "formats/pool.h"
#include "lib/core/sum.h"

struct cut_tally {
    pool curves;   /* of the closed strokes, and then of the present one */
    pool contours; /* of the closed strokes, without their pointers */
    size_t first;  /* the curve at which the present stroke starts */
    bool is_closed, has_failed;
    size_t strokes, open_strokes;
    running_sum area;
};

cut_tally *cuts_new(void) {
    return g_new0(cut_tally, 1);
}

static void drop_curves_from(cut_tally *cuts, size_t first) {
    for (size_t i = first; i < POOL_COUNT(cuts->curves, ab_curve); i++)
        ab_nurbs_free((ab_nurbs *)POOL_AT(cuts->curves, ab_curve, i).spline);
    cuts->curves.bytes = first * sizeof(ab_curve);
    cuts->first = first;
}

void cuts_free(cut_tally *cuts) {
    if (!cuts)
        return;
    drop_curves_from(cuts, 0);
    pool_free(&cuts->curves);
    pool_free(&cuts->contours);
    g_free(cuts);
}

static bool has_length(ab_contour stroke) {
    for (size_t i = 0; i < stroke.count; i++)
        if (ab_curve_length(stroke.curves[i]) > 0)
            return true;
    return false;
}

static void end_stroke(cut_tally *cuts) {
    const size_t count = POOL_COUNT(cuts->curves, ab_curve) - cuts->first;
    const ab_contour stroke = {count > 0 ? &POOL_AT(cuts->curves, ab_curve, cuts->first) : NULL,
                               count, cuts->is_closed};
    const bool is_closed = ab_contour_is_closed(stroke);
    const bool is_open = !is_closed && has_length(stroke);
    cuts->strokes += is_closed || is_open;
    cuts->open_strokes += is_open;
    if (is_closed)
        pool_append(&cuts->contours, &(ab_contour){NULL, count, true}, sizeof stroke);
    drop_curves_from(cuts, cuts->first + (is_closed ? count : 0));
}

void cuts_add(cut_tally *cuts, const row_batch *batch, size_t index) {
    const row_facts *row = &batch->rows[index];
    ab_curve curve = curve_of_row(batch, index);
    ab_nurbs *copy = NULL;
    if (row->starts != CONTINUES_STROKE)
        end_stroke(cuts);
    cuts->is_closed = row->is_closed;
    if (extent(row->offset) > 0)
        curve.segment = ab_segment_transform(curve.segment, translation(row->offset));
    cuts->has_failed =
        cuts->has_failed || (curve.spline && ab_nurbs_copy(curve.spline, &copy) != AB_OK);
    curve.spline = copy;
    if (!POOL_PUSH(&cuts->curves, curve))
        ab_nurbs_free(copy);
}

static void warn_of_doubt(ab_enclosed found, const char *file_name) {
    if (is_finite_point(found.crossing))
        tell(&standard_error, AB_WARNING_DAMAGED,
             "%s: warning: closed strokes cross near (%.9g, %.9g), so the area may be wrong",
             file_name, found.crossing.x, found.crossing.y);
    else if (!found.is_checked)
        say("%s: the closed strokes are too crowded to be checked for crossings; the area assumes "
            "that there are none",
            file_name);
}

exit_status cuts_settle(cut_tally *cuts, const char *file_name) {
    end_stroke(cuts);
    if (cuts->has_failed || cuts->curves.has_failed || cuts->contours.has_failed)
        return fail_in_library(AB_NO_MEMORY);
    ab_contour *contours = cuts->contours.items;
    const size_t count = POOL_COUNT(cuts->contours, ab_contour);
    for (size_t i = 0; i < count; i++)
        contours[i].curves =
            i > 0 ? contours[i - 1].curves + contours[i - 1].count : cuts->curves.items;
    ab_enclosed found;
    const ab_status status = ab_contours_enclose(contours, count, &found);
    drop_curves_from(cuts, 0);
    cuts->contours.bytes = 0;
    if (status != AB_OK)
        return status == AB_NO_MEMORY ? fail_in_library(status)
                                      : fail(EXIT_BAD_INPUT, "%s: an area overflows", file_name);
    warn_of_doubt(found, file_name);
    cuts->area = sum_plus(cuts->area, found.area);
    return EXIT_DONE;
}

void cuts_take(cut_tally *cuts, double cells[CUT_CELLS]) {
    cells[0] = (double)cuts->strokes;
    cells[1] = (double)cuts->open_strokes;
    cells[2] = sum_value(cuts->area);
    cuts->strokes = 0;
    cuts->open_strokes = 0;
    cuts->area = (running_sum){0, 0};
}
