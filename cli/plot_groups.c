#include "cli/plot_groups.h"

#include "cli/messages.h"
#include "figures/drawing/drawing.h"
#include "formats/columns.h"

plot_groups groups_new(const char *column_name) {
    return (plot_groups){.column_name = column_name,
                         .column = ABSENT_COLUMN,
                         .names = g_ptr_array_new_with_free_func(g_free),
                         .of_curves = g_array_new(FALSE, FALSE, sizeof(unsigned char))};
}

void groups_free(plot_groups *groups) {
    g_free(groups->headings);
    free_cells(&groups->cells);
    g_ptr_array_free(groups->names, TRUE);
    g_array_free(groups->of_curves, TRUE);
}

void groups_start(plot_groups *groups, const char *headings) {
    g_free(groups->headings);
    groups->headings = g_strndup(headings, MAX(strlen(headings), 1) - 1);
    split_record(&groups->cells, headings, ',');
    for (size_t i = groups->cells.count; groups->column_name && i-- > 0;)
        if (g_ascii_strcasecmp(groups->cells.at[i].bytes, groups->column_name) == 0)
            groups->column = (int)i;
}

static const char *label_of(plot_groups *groups, const row_batch *batch, size_t row) {
    if (!groups->column_name)
        return batch->from->name;
    if (batch->rows[row].layer && g_ascii_strcasecmp(groups->column_name, "layer") == 0) {
        groups->has_layers = true;
        return batch->rows[row].layer;
    }
    split_record(&groups->cells, batch->rows[row].cells, ',');
    return groups->column >= 0 && (size_t)groups->column < groups->cells.count
               ? groups->cells.at[groups->column].bytes
               : "";
}

void groups_add(plot_groups *groups, const row_batch *batch) {
    for (size_t i = 0; i < batch->count && groups->names->len <= MAX_GROUPS; i++) {
        const char *label = label_of(groups, batch, i);
        guint index = groups->names->len;
        if (!g_ptr_array_find_with_equal_func(groups->names, label, g_str_equal, &index))
            g_ptr_array_add(groups->names, g_strdup(label));
        g_array_append_vals(groups->of_curves, &(unsigned char){(unsigned char)index}, 1);
    }
}

bool groups_are_valid(const plot_groups *groups) {
    const bool is_absent =
        groups->column_name && groups->column == ABSENT_COLUMN && !groups->has_layers;
    const bool is_crowded = groups->names->len > MAX_GROUPS;
    if (is_absent)
        say("--colour-by: there is no label column '%s'; the input has %s", groups->column_name,
            groups->headings && groups->headings[0] ? groups->headings : "none");
    else if (is_crowded && groups->column_name)
        say("--colour-by: '%s' has over %d labels, which are too many to tell apart",
            groups->column_name, MAX_GROUPS);
    else if (is_crowded)
        say("note: there are over %d files, so all have one colour", MAX_GROUPS);
    return !groups->column_name || !(is_absent || is_crowded);
}

bool groups_are_shown(const plot_groups *groups) {
    return groups->names->len <= MAX_GROUPS && (groups->column_name || groups->names->len > 1);
}
