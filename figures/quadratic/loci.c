#include "figures/quadratic/loci.h"

enum {
    TRIED_CONTACTS = 64
};

ab_status place_locus(ab_point from, ab_point to, ab_obstacle obstacle, placed_locus *placed) {
    *placed = (placed_locus){.from = from, .to = to, .obstacle = obstacle};
    return ab_locus_describe(from, to, obstacle, &placed->locus);
}

void draw_obstacle(const panel *p, ab_obstacle obstacle) {
    if (obstacle.kind == AB_CIRCLE)
        draw_circle(p, obstacle.a, obstacle.radius, pen(GREY, 0, SOLID, "circle"));
    else
        draw_axis(p, (ab_axis){obstacle.a, unit(minus(obstacle.b, obstacle.a))},
                  pen(GREY, 0, SOLID, "line"));
}

void draw_branch(const panel *p, const placed_locus *l, size_t arc, style look) {
    ab_polyline line;
    ab_locus_trace(l->from, l->to, l->obstacle, arc, reach_from(p, between(l->from, l->to, 0.5)),
                   panel_flatness(p) * data_per_point(p), &line);
    plot_line(p, line.points, line.count, look);
    ab_polyline_free(&line);
}

void draw_asymptotes(const panel *p, const placed_locus *l) {
    for (size_t i = 0; i < l->locus.asymptote_count; i++) {
        const bool is_first = same_point(l->locus.asymptotes[i].point, l->from);
        draw_axis(p, l->locus.asymptotes[i],
                  is_first ? pen(SKY_BLUE, THIN, DASHED, "tangents from $b_0$")
                           : pen(ORANGE, 0.8, DOTTED, "tangents from $b_2$"));
    }
}

static ab_point nearest_of_branch(const placed_locus *l, ab_contact_arc arc, ab_point middle) {
    ab_point nearest = {INFINITY, INFINITY};
    for (int i = 0; i < TRIED_CONTACTS; i++) {
        ab_quad curve;
        ab_locus_curve(l->from, l->to, l->obstacle,
                       mix(arc.start, arc.end, (i + 0.5) / TRIED_CONTACTS), &curve);
        nearest = distance(curve.b1, middle) < distance(nearest, middle) ? curve.b1 : nearest;
    }
    return nearest;
}

void cover_locus(ab_box *box, const placed_locus *l) {
    const ab_point middle = between(l->from, l->to, 0.5);
    cover_point(box, l->from);
    cover_point(box, l->to);
    if (l->obstacle.kind == AB_CIRCLE)
        cover_circle(box, l->obstacle);
    for (size_t i = 0; i < l->locus.arc_count; i++)
        cover_point(box, nearest_of_branch(l, l->locus.arcs[i], middle));
    for (size_t i = 0; i < l->locus.line_count; i++) {
        const ab_axis line = l->locus.lines[i];
        cover_point(
            box, along(line.point, line.direction, dot(minus(middle, line.point), line.direction)));
    }
    const double reach = 1.5 * size_of_box(*box);
    for (size_t i = 0; i < l->locus.cusp_count; i++)
        if (distance(l->locus.cusps[i], middle) < reach)
            cover_point(box, l->locus.cusps[i]);
}
