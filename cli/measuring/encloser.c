#include "cli/measuring/encloser.h"

#include "cli/messages.h"
#include "validate/enclosure/spline.h"

#include <glib.h>

encloser *encloser_new(void) {
    encloser *e = g_new0(encloser, 1);
    e->rows = g_new(enclosure, BATCH_ROWS);

    return e;
}

void encloser_free(encloser *e) {
    if (!e)
        return;
    for (size_t i = 0; i < e->count; i++)
        enclosure_clear(&e->rows[i]);

    g_free(e->rows);
    g_free(e);
}

static void warn_if_wide(const enclosure *found, const row_batch *batch, size_t index) {
    double cells[ENCLOSURE_CELLS];
    if (enclosure_cells(found, cells))
        return;
    char *row = describe_row(batch, index);
    say("%s: warning: the enclosure is right but over 2 ulps wide, since narrowing it takes too "
        "long",
        row);
    g_free(row);
}

void enclose_batch(encloser *e, const row_batch *batch) {
    const ab_segment *curves = batch->items;
    while (e->count < batch->count)
        enclosure_init(&e->rows[e->count++]);
        /* A spline that is alone has the threads for its spans. */
#pragma omp parallel for schedule(dynamic) if (batch->count > 1)
    for (size_t i = 0; i < batch->count; i++) {
        if (batch->rows[i].spline)
            enclose_spline(&e->rows[i], batch->rows[i].spline);
        else
            enclose_segment(&e->rows[i], curves[i]);
    }
    for (size_t i = 0; i < batch->count; i++)
        warn_if_wide(&e->rows[i], batch, i);
}
