#include "cli/measuring/group.h"

#include "cli/lines.h"

measured_group *group_new(bool wants_enclosure, bool wants_cuts) {
    measured_group *group = g_new(measured_group, 1);
    *group = (measured_group){NULL, EMPTY_TALLY, wants_enclosure ? g_new(enclosure, 1) : NULL,
                              wants_cuts ? cuts_new() : NULL};
    if (group->enclosed)
        enclosure_init(group->enclosed);
    return group;
}

void group_free(void *group) {
    measured_group *g = group;
    if (!g)
        return;
    if (g->enclosed)
        enclosure_clear(g->enclosed);
    g_free(g->enclosed);
    cuts_free(g->cuts);
    g_free(g->labels);
    g_free(g);
}

void group_add(measured_group *group, const row_batch *batch, size_t index,
               const enclosure *row_enclosure) {
    if (group->enclosed)
        enclosure_add(group->enclosed, row_enclosure);
    if (group->cuts)
        cuts_add(group->cuts, batch, index);
}

void group_write(GString *text, measured_group *group, const double *cells, size_t count) {
    double all[TALLY_CELLS + ENCLOSURE_CELLS + CUT_CELLS];
    memcpy(all, cells, count * sizeof *cells);
    if (group->enclosed) {
        enclosure_cells(group->enclosed, all + count);
        arb_zero(group->enclosed->length);
        arb_zero(group->enclosed->energy);
        count += ENCLOSURE_CELLS;
    }
    if (group->cuts) {
        cuts_take(group->cuts, all + count);
        count += CUT_CELLS;
    }
    append_line(text, group->labels ? group->labels : "", all, count);
    g_clear_pointer(&group->labels, g_free);
    group->sums = EMPTY_TALLY;
}
