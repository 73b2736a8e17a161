#include "figures/plot/legend.h"

#include "figures/plot/text.h"

#define LEGEND_LINE 12.0
#define LEGEND_SAMPLE 21.0
#define LEGEND_GAP 11.0

static double sample_width(style look) {
    return look.marker ? 6 : LEGEND_SAMPLE;
}

static double entry_width(style look) {
    return sample_width(look) + 4 + text_size(look.label, SMALL_TEXT_SIZE).x + LEGEND_GAP;
}

static void draw_sample(cairo_t *cr, style look, ab_point middle) {
    if (look.marker) {
        look.width = larger(look.width, 2);
        draw_marker(cr, middle, look);
        return;
    }
    set_pen(cr, look);
    cairo_move_to(cr, middle.x - LEGEND_SAMPLE / 2, middle.y);
    cairo_rel_line_to(cr, LEGEND_SAMPLE, 0);
    cairo_stroke(cr);
}

/* Returns how many lines its label takes within the width. */
static guint draw_entry(cairo_t *cr, style look, ab_point at, double width, sheet_record *record) {
    const ab_point middle = {at.x + sample_width(look) / 2, at.y};
    const double left = at.x + sample_width(look) + 4;
    char **lines = wrap_text(look.label, SMALL_TEXT_SIZE, width - left);
    const guint count = g_strv_length(lines);
    ab_box box = NO_BOUNDS;
    draw_sample(cr, look, middle);
    set_colour(cr, BLACK);
    for (guint i = 0; i < count; i++) {
        const ab_box line =
            show_text(cr, lines[i], SMALL_TEXT_SIZE, xy(left, at.y + LEGEND_LINE * i), xy(0, 0.5));
        cover_point(&box, line.low);
        cover_point(&box, line.high);
    }
    record_words(record, (words){0, WORDS_LEGEND, look.label, look.colour, middle, box});
    g_strfreev(lines);
    return MAX(count, 1);
}

/* The lines are of even length. */
double draw_legend(cairo_t *cr, const GArray *looks, double width, double top,
                   sheet_record *record) {
    const style *entries = (const void *)looks->data;
    double total = 0;
    for (guint i = 0; i < looks->len; i++)
        total += entry_width(entries[i]);
    const double even = total / ceil(total / width);
    double y = top;
    for (guint next = 0; next < looks->len;) {
        guint end = next + 1;
        guint lines = 1;
        double used = entry_width(entries[next]);
        while (end < looks->len && used < even - 20 && used + entry_width(entries[end]) <= width)
            used += entry_width(entries[end++]);
        for (double x = larger((width - used + LEGEND_GAP) / 2, 2); next < end; next++) {
            lines = draw_entry(cr, entries[next], xy(x, y + LEGEND_LINE / 2 + 1), width, record);
            x += entry_width(entries[next]);
        }
        y += LEGEND_LINE * lines;
    }
    return looks->len > 0 ? y - top + 4 : 0;
}
