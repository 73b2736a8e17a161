#include "formats/font/glyph.h"

#include "formats/affine.h"
#include "formats/font/charstring.h"

#include FT_OUTLINE_H

#if !HB_VERSION_ATLEAST(7, 0, 0)
#define hb_font_draw_glyph hb_font_get_glyph_shape
#endif

/* At one pixel to the font unit, FreeType's coordinates come in 64ths. It halves integers to find
 * the points that TrueType implies, so they are doubled once more to keep those exact. */
#define EXTRA_BITS 1
#define STEPS_PER_UNIT (64.0 * (1 << EXTRA_BITS))

static void exact_move(hb_draw_funcs_t *steps, void *pen, hb_draw_state_t *state, float x, float y,
                       void *unused) {
    (void)steps, (void)state, (void)unused;
    pen_move_to(pen, xy(x, y));
}

static void exact_line(hb_draw_funcs_t *steps, void *pen, hb_draw_state_t *state, float x, float y,
                       void *unused) {
    (void)steps, (void)state, (void)unused;
    pen_draw_through(pen, (ab_point[]){{x, y}}, 1);
}

static void exact_quad(hb_draw_funcs_t *steps, void *pen, hb_draw_state_t *state, float x1,
                       float y1, float x2, float y2, void *unused) {
    (void)steps, (void)state, (void)unused;
    pen_draw_through(pen, (ab_point[]){{x1, y1}, {x2, y2}}, 2);
}

static void exact_cubic(hb_draw_funcs_t *steps, void *pen, hb_draw_state_t *state, float x1,
                        float y1, float x2, float y2, float x3, float y3, void *unused) {
    (void)steps, (void)state, (void)unused;
    pen_draw_through(pen, (ab_point[]){{x1, y1}, {x2, y2}, {x3, y3}}, 3);
}

static void trace_exactly(const font_face *face, unsigned glyph, GArray *outline) {
    hb_draw_funcs_t *steps = hb_draw_funcs_create();
    hb_draw_funcs_set_move_to_func(steps, exact_move, NULL, NULL);
    hb_draw_funcs_set_line_to_func(steps, exact_line, NULL, NULL);
    hb_draw_funcs_set_quadratic_to_func(steps, exact_quad, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(steps, exact_cubic, NULL, NULL);
    hb_font_draw_glyph(face->exact, glyph, steps, &(glyph_pen){.outline = outline});
    hb_draw_funcs_destroy(steps);
}

static ab_point in_units(const FT_Vector *v) {
    return xy((double)v->x / STEPS_PER_UNIT, (double)v->y / STEPS_PER_UNIT);
}

static int rounded_move(const FT_Vector *to, void *pen) {
    pen_move_to(pen, in_units(to));
    return 0;
}

static int rounded_line(const FT_Vector *to, void *pen) {
    pen_draw_through(pen, (ab_point[]){in_units(to)}, 1);
    return 0;
}

static int rounded_quad(const FT_Vector *control, const FT_Vector *to, void *pen) {
    pen_draw_through(pen, (ab_point[]){in_units(control), in_units(to)}, 2);
    return 0;
}

static int rounded_cubic(const FT_Vector *first, const FT_Vector *second, const FT_Vector *to,
                         void *pen) {
    pen_draw_through(pen, (ab_point[]){in_units(first), in_units(second), in_units(to)}, 3);
    return 0;
}

/* NULL if FreeType cannot read it. */
static FT_Outline *load_outline(const font_face *face, unsigned glyph) {
    const bool is_loaded =
        !FT_Load_Glyph(face->file, glyph, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) &&
        face->file->glyph->format == FT_GLYPH_FORMAT_OUTLINE;
    return is_loaded ? &face->file->glyph->outline : NULL;
}

/* FreeType rounds variations too coarsely to stand in at an instance that was asked for. */
static glyph_quality trace_rounded(const font_face *face, unsigned glyph, GArray *outline) {
    static const FT_Outline_Funcs steps = {rounded_move,  rounded_line, rounded_quad,
                                           rounded_cubic, EXTRA_BITS,   0};
    FT_Outline *points = load_outline(face, glyph);
    g_array_set_size(outline, 0);
    if (!points || FT_Outline_Decompose(points, &steps, &(glyph_pen){.outline = outline}))
        return GLYPH_UNREADABLE;
    return outline->len == 0 ? GLYPH_EXACT : face->is_varied ? GLYPH_UNREADABLE : GLYPH_ROUNDED;
}

static bool has_nearer_handle(ab_segment curve, ab_segment rival, ab_point point) {
    return curve.kind == AB_QUAD &&
           (rival.kind != AB_QUAD || distance(curve.b[1], point) < distance(rival.b[1], point));
}

/* Where a TrueType contour's first point is a handle, some versions of HarfBuzz draw that curve
 * last. The rows keep the font's own order, which has it first. */
static void start_at_first_points(GArray *outline, const FT_Outline *points) {
    glyph_segment *all = (void *)outline->data;
    for (size_t first = 0, end = 0; first < outline->len; first = end) {
        const size_t contour = all[first].contour;
        while (end < outline->len && all[end].contour == contour)
            end++;
        if (contour > (size_t)points->n_contours)
            continue;
        const int start = contour > 1 ? points->contours[contour - 2] + 1 : 0;
        const ab_point handle = times(in_units(&points->points[start]), 1 << EXTRA_BITS);
        const glyph_segment last = all[end - 1];
        if (FT_CURVE_TAG(points->tags[start]) == FT_CURVE_TAG_ON ||
            !has_nearer_handle(last.segment, all[first].segment, handle))
            continue;
        memmove(all + first + 1, all + first, (end - first - 1) * sizeof *all);
        all[first] = last;
    }
}

static bool is_whole(const font_face *face, unsigned glyph, GArray *outline) {
    if (!face->is_truetype)
        return true;
    const FT_Outline *points = load_outline(face, glyph);
    if (points)
        start_at_first_points(outline, points);
    return points != NULL;
}

static void apply_font_matrix(const cff_font *font, unsigned glyph, GArray *outline) {
    const ab_affine map = cff_group_of(font, glyph)->to_font_units;
    for (guint i = 0; i < outline->len; i++) {
        ab_segment *segment = &g_array_index(outline, glyph_segment, i).segment;
        *segment = ab_segment_transform(*segment, map);
    }
}

/* HarfBuzz draws what it can of a damaged glyph, and reports nothing. So FreeType checks a TrueType
 * glyph, and the extents, which do report failure, check one of CFF2. */
void draft_glyph(const font_face *face, unsigned glyph, GArray *outline) {
    g_array_set_size(outline, 0);
    if (face->cff.charstrings.count > 0) {
        if (!draw_charstring(&face->cff, glyph, &(glyph_pen){.outline = outline}))
            g_array_set_size(outline, 0);
    } else if (face->exact &&
               (face->is_truetype ||
                hb_font_get_glyph_extents(face->exact, glyph, &(hb_glyph_extents_t){0}))) {
        trace_exactly(face, glyph, outline);
    }
    if (face->cff.has_matrix)
        apply_font_matrix(&face->cff, glyph, outline);
}

glyph_quality finish_glyph(const font_face *face, unsigned glyph, GArray *outline) {
    return outline->len > 0 && is_whole(face, glyph, outline) ? GLYPH_EXACT
                                                              : trace_rounded(face, glyph, outline);
}
