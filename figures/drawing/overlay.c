#include "figures/drawing/overlay.h"

#include "figures/quadratic/loci.h"

void cover_overlay(ab_box *box, const overlay *o) {
    placed_locus l;
    cover_point(box, o->from);
    cover_point(box, o->to);
    for (size_t i = 0; i < o->level_count; i++)
        cover_level(box, o->levels[i].objective, o->from, o->to, o->levels[i].value);
    if (o->has_obstacle && place_locus(o->from, o->to, o->obstacle, &l) == AB_OK)
        cover_locus(box, &l);
}

static const char *case_in_words(ab_locus_case kind) {
    return kind == AB_LOCUS_LINE      ? "a parallel of the line"
           : kind == AB_LOCUS_GENERAL ? "general, as the chord misses the disc"
                                      : ab_locus_case_name(kind);
}

static void draw_locus(const panel *p, const overlay *o) {
    placed_locus l;
    style look = LOCUS_PEN;
    draw_obstacle(p, o->obstacle);
    if (place_locus(o->from, o->to, o->obstacle, &l) != AB_OK)
        return;
    look.label = worded(p->page, "%s: %s", look.label, case_in_words(l.locus.kind));
    draw_asymptotes(p, &l);
    for (size_t i = 0; i < l.locus.arc_count; i++)
        draw_branch(p, &l, i, look);
    for (size_t i = 0; i < l.locus.line_count; i++)
        draw_axis(p, l.locus.lines[i], look);
}

void draw_overlay(const panel *p, const overlay *o, bool is_beside_colours) {
    static const dash_kind broken[] = {DASHED, DASH_DOT, DOTTED};
    if (o->has_obstacle)
        draw_locus(p, o);
    for (size_t i = 0; i < o->level_count; i++) {
        const ab_objective objective = o->levels[i].objective;
        style look =
            numbered_pen(i, worded(p->page, "%s %g", objective == AB_LENGTH ? "length" : "energy",
                                   o->levels[i].value));
        if (is_beside_colours)
            look = pen(look.colour, 0.7, broken[i % COUNT(broken)], look.label);
        draw_level(p, objective, o->from, o->to, o->levels[i].value, look);
    }
    plot_markers(p, (ab_point[]){o->from, o->to}, 2, dots(BLACK, DISC, "ends"));
}
