#include "cli/strokes.h"

stroke_gatherer gatherer_new(stroke_taker *take, void *context) {
    return (stroke_gatherer){.take = take,
                             .context = context,
                             .segments = g_array_new(FALSE, FALSE, sizeof(ab_segment)),
                             .cells = g_ptr_array_new_with_free_func(g_free)};
}

bool gatherer_flush(stroke_gatherer *g) {
    if (g->segments->len == 0)
        return true;
    const whole_stroke stroke = {&g_array_index(g->segments, ab_segment, 0),
                                 (const char *const *)g->cells->pdata, g->segments->len,
                                 g->first.starts, g->first.offset};
    const bool goes_on = g->take(&stroke, g->context);
    g_array_set_size(g->segments, 0);
    g_ptr_array_set_size(g->cells, 0);
    return goes_on;
}

bool gather_strokes(const row_batch *batch, void *gatherer) {
    stroke_gatherer *g = gatherer;
    for (size_t i = 0; i < batch->count; i++) {
        if (batch->rows[i].starts != CONTINUES_STROKE) {
            if (!gatherer_flush(g))
                return false;
            g->first = batch->rows[i];
        }
        g_array_append_vals(g->segments, (const ab_segment *)batch->items + i, 1);
        g_ptr_array_add(g->cells, g_strdup(batch->rows[i].cells));
    }
    return true;
}

void gatherer_finish(stroke_gatherer *gatherer) {
    gatherer_flush(gatherer);
    g_array_free(gatherer->segments, TRUE);
    g_ptr_array_free(gatherer->cells, TRUE);
}
