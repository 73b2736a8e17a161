#include "cli/plot_layout.h"

#include "formats/affine.h"
#include "formats/columns.h"
#include "formats/font/font.h"
#include "lib/core/vector.h"

/* More glyphs than this, in the font's own order, are a chart and not a line of text. */
enum {
    LONGEST_ORDERED_TEXT = 64
};

/* The least room after a glyph, as a share of the usual glyph's size. */
#define LEAST_BEARING 0.05

typedef struct {
    size_t first, end; /* of the curves */
    double number;
    ab_box box;
} table_glyph;

plot_layout layout_new(void) {
    return (plot_layout){.curves = g_array_new(FALSE, FALSE, sizeof(ab_segment)),
                         .starts_stroke = g_array_new(FALSE, FALSE, sizeof(bool)),
                         .y_points_down = true,
                         .last_stroke = g_string_new(NULL),
                         .glyphs = g_array_new(FALSE, FALSE, sizeof(table_glyph))};
}

void layout_free(plot_layout *layout) {
    g_array_free(layout->curves, TRUE);
    g_array_free(layout->starts_stroke, TRUE);
    g_array_free(layout->glyphs, TRUE);
    g_string_free(layout->last_stroke, TRUE);
    free_cells(&layout->cells);
}

static int column_named(const cell_list *headings, const char *name) {
    for (size_t i = 0; i < headings->count; i++)
        if (strcmp(headings->at[i].bytes, name) == 0)
            return (int)i;
    return ABSENT_COLUMN;
}

void layout_start(const char *headings, void *layout) {
    plot_layout *l = layout;
    split_record(&l->cells, headings, ',');
    l->subpath_column = column_named(&l->cells, "subpath");
    l->glyph_column = column_named(&l->cells, "glyph");
    l->contour_column = column_named(&l->cells, "contour");
}

static const char *label(const plot_layout *l, int column) {
    return column >= 0 && (size_t)column < l->cells.count ? l->cells.at[column].bytes : "";
}

static ab_segment *curve_at(const plot_layout *l, size_t index) {
    return &g_array_index(l->curves, ab_segment, index);
}

static bool is_same_curve(ab_segment a, ab_segment b) {
    bool is_same = a.kind == b.kind;
    for (size_t i = 0; i < ab_segment_point_count(a); i++)
        is_same = is_same && same_point(a.b[i], b.b[i]);
    return is_same;
}

/* Adds the next curve to its glyph. A doubled letter shows by its first curve coming again. */
static bool starts_glyph(plot_layout *l, ab_segment curve) {
    const double number = g_ascii_strtod(label(l, l->glyph_column), NULL);
    table_glyph *glyph =
        l->glyphs->len > 0 ? &g_array_index(l->glyphs, table_glyph, l->glyphs->len - 1) : NULL;
    const bool starts = !glyph || glyph->end != l->curves->len || glyph->number != number ||
                        is_same_curve(curve, *curve_at(l, glyph->first));
    if (starts)
        g_array_append_vals(l->glyphs,
                            &(table_glyph){l->curves->len, l->curves->len, number, NO_BOUNDS}, 1);
    glyph = &g_array_index(l->glyphs, table_glyph, l->glyphs->len - 1);
    glyph->end++;
    cover_exactly(&glyph->box, curve);
    return starts;
}

/* Returns whether the row starts a stroke. */
static bool read_labels(plot_layout *l, const row_facts *row, ab_segment curve) {
    split_record(&l->cells, row->cells, ',');
    const bool is_from_svg = *label(l, l->subpath_column);
    const bool is_from_font = *label(l, l->glyph_column) && *label(l, l->contour_column);
    l->y_points_down = l->y_points_down && is_from_svg;
    if (!is_from_svg && !is_from_font)
        return row->starts != CONTINUES_STROKE;
    const char *stroke = label(l, is_from_svg ? l->subpath_column : l->contour_column);
    const bool continues = strcmp(stroke, l->last_stroke->str) == 0 &&
                           ab_segment_meets(*curve_at(l, l->curves->len - 1), curve);
    g_string_assign(l->last_stroke, stroke);
    return (is_from_font && starts_glyph(l, curve)) || !continues;
}

void layout_add(plot_layout *layout, const row_batch *batch) {
    for (size_t i = 0; i < batch->count; i++) {
        const row_facts *row = &batch->rows[i];
        const ab_segment curve =
            ab_segment_transform(((const ab_segment *)batch->items)[i], translation(row->offset));
        bool starts = row->starts != CONTINUES_STROKE;
        if (row->shape)
            layout->y_points_down = layout->y_points_down && batch->from->page.y_points_down;
        else
            starts = read_labels(layout, row, curve);
        g_array_append_val(layout->curves, curve);
        g_array_append_val(layout->starts_stroke, starts);
    }
}

static void move_glyph(const plot_layout *l, const table_glyph *glyph, ab_point offset) {
    for (size_t i = glyph->first; i < glyph->end; i++)
        *curve_at(l, i) = ab_segment_transform(*curve_at(l, i), translation(offset));
}

/* A table has no advances, so each glyph gets as much room after it as it has before it. */
static void set_in_line(const plot_layout *l, const table_glyph *glyphs, size_t count,
                        double size) {
    double pen = 0;
    for (const table_glyph *glyph = glyphs; glyph < glyphs + count; glyph++) {
        const double origin = pen - smaller(glyph->box.low.x, 0);
        move_glyph(l, glyph, xy(origin, 0));
        pen = origin + glyph->box.high.x + larger(glyph->box.low.x, LEAST_BEARING * size);
    }
}

void layout_set_glyphs(plot_layout *layout) {
    const table_glyph *glyphs = (const void *)layout->glyphs->data;
    const size_t count = layout->glyphs->len;
    bool is_chart = count > LONGEST_ORDERED_TEXT;
    double size = 0;
    for (size_t i = 0; i < count; i++) {
        is_chart = is_chart && (i == 0 || glyphs[i].number > glyphs[i - 1].number);
        size += extent(minus(glyphs[i].box.high, glyphs[i].box.low)) / (double)count;
    }
    /* The usual glyph is about three quarters of an em. */
    for (size_t i = 0; i < count && is_chart; i++)
        move_glyph(layout, &glyphs[i], place_in_chart(i, count, size / 0.75));
    if (count > 1 && !is_chart)
        set_in_line(layout, glyphs, count, size);
}
