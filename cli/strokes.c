#include "cli/strokes.h"

stroke_gatherer gatherer_new(stroke_taker *take, void *context) {
    return (stroke_gatherer){.take = take,
                             .context = context,
                             .curves = g_array_new(FALSE, FALSE, sizeof(ab_curve)),
                             .cells = g_ptr_array_new_with_free_func(g_free)};
}

bool gatherer_flush(stroke_gatherer *g) {
    if (g->curves->len == 0)
        return true;
    whole_stroke *stroke = &g->present;
    stroke->contour.curves = &g_array_index(g->curves, ab_curve, 0);
    stroke->contour.count = g->curves->len;
    stroke->cells = (const char *const *)g->cells->pdata;
    const bool goes_on = g->take(stroke, g->context);
    for (size_t i = 0; i < stroke->contour.count; i++)
        ab_nurbs_free((ab_nurbs *)stroke->contour.curves[i].spline);
    g_free((char *)stroke->layer);
    g_array_set_size(g->curves, 0);
    g_ptr_array_set_size(g->cells, 0);
    return goes_on;
}

bool gather_strokes(const row_batch *batch, void *gatherer) {
    stroke_gatherer *g = gatherer;
    for (size_t i = 0; i < batch->count; i++) {
        row_facts *row = &batch->rows[i];
        if (row->starts != CONTINUES_STROKE) {
            if (!gatherer_flush(g))
                return false;
            g->present = (whole_stroke){.contour.is_closed = row->is_closed,
                                        .starts = row->starts,
                                        .layer = g_strdup(row->layer),
                                        .offset = row->offset,
                                        .page = batch->from->page};
        }
        const ab_curve curve = curve_of_row(batch, i);
        row->spline = NULL;
        g_array_append_val(g->curves, curve);
        g_ptr_array_add(g->cells, g_strdup(row->cells));
    }
    return true;
}

void gatherer_finish(stroke_gatherer *gatherer) {
    gatherer_flush(gatherer);
    g_array_free(gatherer->curves, TRUE);
    g_ptr_array_free(gatherer->cells, TRUE);
}
