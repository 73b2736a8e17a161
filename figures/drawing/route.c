#include "figures/drawing/route.h"

#include "figures/drawing/reach.h"

#define CLEARANCE_COLOUR 0xfbe6c2
#define DISC_COLOUR 0xd6d6d6
#define ARROW_POINTS 22.0
#define CURVATURE_HEIGHT 125.0

enum {
    RIM_CORNERS = 96,
    STEPS_PER_SEGMENT = 16
};

static bool is_blocked(const ab_route_result *result) {
    size_t count = 0;
    ab_route_blockers(result, &count);
    return count > 0;
}

/* The box grows no farther than `near`. */
static ab_box cover_obstacles(ab_box box, const route_plan *plan, ab_box near) {
    for (guint i = 0; i < plan->obstacles->len; i++) {
        const ab_obstacle o = g_array_index(plan->obstacles, ab_obstacle, i);
        const double reach = o.radius + plan->settings[AB_ROUTE_CLEARANCE];
        const ab_point way = unit(minus(o.b, o.a));
        const ab_point foot =
            along(o.a, way, dot(minus(g_array_index(plan->stops, given_stop, 0).at, o.a), way));
        cover_point(&box, o.kind == AB_CIRCLE ? minus(o.a, xy(reach, reach)) : foot);
        cover_point(&box, o.kind == AB_CIRCLE ? plus(o.a, xy(reach, reach)) : foot);
    }
    for (guint i = 0; i < plan->avoided->len; i++)
        cover_exactly(&box, g_array_index(plan->avoided, ab_segment, i));
    return (ab_box){{larger(box.low.x, near.low.x), larger(box.low.y, near.low.y)},
                    {smaller(box.high.x, near.high.x), smaller(box.high.y, near.high.y)}};
}

ab_box route_bounds(const route_plan *plan, const ab_route_result *result) {
    const ab_stroke *stroke = ab_route_stroke(result);
    ab_box box = NO_BOUNDS;
    for (guint i = 0; i < plan->stops->len; i++)
        cover_point(&box, g_array_index(plan->stops, given_stop, i).at);
    for (size_t i = 0; i < ab_stroke_segment_count(stroke); i++)
        cover_exactly(&box, ab_stroke_segments(stroke)[i]);
    /* An obstacle that dwarfs the route is shown only in part. */
    const double size = (is_blocked(result) ? 3 : 1) * extent(minus(box.high, box.low));
    return cover_obstacles(
        box, plan, (ab_box){minus(box.low, xy(size, size)), plus(box.high, xy(size, size))});
}

/* Cairo's coordinates would wrap on one that is far larger than the panel. */
static void fill_disc(const panel *p, ab_point centre, double radius, unsigned colour) {
    ab_point rim[RIM_CORNERS];
    for (size_t i = 0; i < RIM_CORNERS; i++)
        rim[i] = along(centre, heading(2 * M_PI * (double)i / RIM_CORNERS), radius);
    if (reach_from(p, centre) + radius < 30 * (p->x.high - p->x.low) &&
        radius < 3 * (p->x.high - p->x.low))
        plot_fill(p, rim, RIM_CORNERS, pen(colour, 0, SOLID, NULL));
}

/* A wide pen along a line or a segment, with a disc on each end of the segment. */
static void draw_clearance(const panel *p, const route_plan *plan) {
    const double clearance = plan->settings[AB_ROUTE_CLEARANCE];
    const style band =
        pen(CLEARANCE_COLOUR, smaller(2 * clearance / data_per_point(p), 4 * p->width) / p->zoom,
            SOLID, NULL);
    if (p->page)
        sheet_add_legend(p->page, pen(CLEARANCE_COLOUR, 6, SOLID, "clearance"));
    for (guint i = 0; i < plan->obstacles->len; i++) {
        const ab_obstacle o = g_array_index(plan->obstacles, ab_obstacle, i);
        if (o.kind == AB_CIRCLE)
            fill_disc(p, o.a, o.radius + clearance, CLEARANCE_COLOUR);
        else
            draw_axis(p, (ab_axis){o.a, unit(minus(o.b, o.a))}, band);
    }
    for (guint i = 0; i < plan->avoided->len; i++) {
        const ab_segment curve = g_array_index(plan->avoided, ab_segment, i);
        draw_segment(p, curve, band);
        fill_disc(p, curve.b[0], clearance, CLEARANCE_COLOUR);
        fill_disc(p, ab_segment_point(curve, 1), clearance, CLEARANCE_COLOUR);
    }
}

static void draw_outline(const panel *p, ab_obstacle o, style look) {
    if (o.kind == AB_CIRCLE)
        draw_circle(p, o.a, o.radius, look);
    else
        draw_axis(p, (ab_axis){o.a, unit(minus(o.b, o.a))}, look);
}

static void draw_obstacles(const panel *p, const route_plan *plan) {
    const style outline = pen(0x505050, 0.8, SOLID, "obstacle");
    const ab_obstacle *obstacles = (const void *)plan->obstacles->data;
    for (guint i = 0; i < plan->obstacles->len; i++)
        if (obstacles[i].kind == AB_CIRCLE)
            fill_disc(p, obstacles[i].a, obstacles[i].radius, DISC_COLOUR);
    for (guint i = 0; i < plan->obstacles->len; i++)
        draw_outline(p, obstacles[i], outline);
    for (guint i = 0; i < plan->avoided->len; i++)
        draw_segment(p, g_array_index(plan->avoided, ab_segment, i), outline);
}

static void draw_blockers(const panel *p, const route_plan *plan, const ab_route_result *result) {
    const style look = pen(RED, BOLD, SOLID, "blocks the route");
    size_t count = 0;
    const ab_route_blocker *blockers = ab_route_blockers(result, &count);
    for (size_t i = 0; i < count; i++) {
        if (blockers[i].is_segment)
            draw_segment(p, g_array_index(plan->avoided, ab_segment, blockers[i].index), look);
        else
            draw_outline(p, g_array_index(plan->obstacles, ab_obstacle, blockers[i].index), look);
    }
}

/* A way round may lie outside the panel, though not far outside, or the raster would be coarse. */
static ab_box box_for_reach(const panel *p, const route_plan *plan) {
    const ab_box shown = {{p->x.low, p->y.low}, {p->x.high, p->y.high}};
    const ab_point margin = times(xy(1, 1), size_of_box(shown));
    return cover_obstacles(shown, plan,
                           (ab_box){minus(shown.low, margin), plus(shown.high, margin)});
}

ab_point arrow_tip(const panel *p, given_stop stop) {
    return isnan(stop.degrees) ? NO_POINT
                               : along(stop.at, heading_degrees(stop.degrees),
                                       ARROW_POINTS * p->zoom * p->zoom * data_per_point(p));
}

void draw_route(const panel *p, const route_plan *plan, const ab_route_result *result) {
    const ab_stroke *stroke = ab_route_stroke(result);
    size_t count = 0;
    const ab_point *contacts = ab_route_contacts(result, &count);
    if (plan->settings[AB_ROUTE_CLEARANCE] > 0)
        draw_clearance(p, plan);
    draw_obstacles(p, plan);
    draw_blockers(p, plan, result);
    for (size_t i = 0; i < ab_stroke_segment_count(stroke); i++)
        draw_segment(p, ab_stroke_segments(stroke)[i], pen(BLUE, BOLD, SOLID, "route"));
    if (count > 0)
        plot_markers(p, contacts, count, dots(RED, DISC, "contact"));
    for (guint i = 0; i < plan->stops->len; i++) {
        const given_stop stop = g_array_index(plan->stops, given_stop, i);
        const bool is_via = i > 0 && i + 1 < plan->stops->len;
        if (!isnan(stop.degrees))
            plot_arrow(p, stop.at, arrow_tip(p, stop), pen(BLACK, THIN, SOLID, NULL));
        plot_marker(
            p, stop.at,
            (style){BLACK, 2.4, SOLID, is_via ? "via" : "start and end", is_via ? RING : DISC});
    }
}

/* Free with g_array_free. */
static GArray *curvature_profile(const ab_stroke *stroke) {
    GArray *points = g_array_new(FALSE, FALSE, sizeof(ab_point));
    double passed = 0;
    for (size_t i = 0; i < ab_stroke_segment_count(stroke); i++) {
        const ab_segment curve = ab_stroke_segments(stroke)[i];
        /* The corner of a stroke that is touched is an arc of next to no radius. */
        for (int k = 0;
             k <= STEPS_PER_SEGMENT && ab_segment_length(curve) > 1e-7 * ab_stroke_length(stroke);
             k++) {
            const double t = (double)k / STEPS_PER_SEGMENT;
            const ab_point point = {passed + ab_segment_length_between(curve, 0, t),
                                    ab_segment_curvature(curve, t)};
            g_array_append_val(points, point);
        }
        passed += ab_segment_length(curve);
    }
    return points;
}

static void draw_profile(sheet *page, const route_plan *plan, const ab_stroke *stroke) {
    GArray *profile = curvature_profile(stroke);
    const double radius = plan->settings[AB_ROUTE_MIN_RADIUS];
    const double length = ab_stroke_length(stroke);
    double most = radius > 0 ? 1 / radius : 0.1 / length;
    for (guint i = 0; i < profile->len; i++)
        most = larger(fabs(g_array_index(profile, ab_point, i).y), most);
    const panel p =
        panel_open(page, (panel_spec){.x = {0, length, "distance", false},
                                      .y = {-1.15 * most, 1.15 * most, "curvature", false}});
    plot_level(&p, 0, pen(LIGHT_GREY, THIN, SOLID, NULL));
    for (int side = -1; side <= 1 && radius > 0; side += 2)
        plot_level(&p, side / radius, pen(GREEN, THIN, DASHED, "least radius"));
    plot_line(&p, &g_array_index(profile, ab_point, 0), profile->len, pen(BLUE, 0, SOLID, NULL));
    g_array_free(profile, TRUE);
}

void paint_route(sheet *page, const void *planned) {
    const route_plan *plan = ((const planned_route *)planned)->plan;
    const ab_route_result *result = ((const planned_route *)planned)->result;
    const ab_stroke *stroke = ab_route_stroke(result);
    panel_spec spec = plane_around(route_bounds(plan, result), 0.07,
                                   is_blocked(result) ? "there is no route" : "no route was found");
    char title[128];
    g_snprintf(title, sizeof title,
               plan->minimize == AB_LENGTH ? "length %.6g" : "length %.6g, energy %.6g",
               ab_stroke_length(stroke), ab_stroke_energy(stroke));
    spec.title = stroke ? title : spec.title;
    spec.y_points_down = plan->y_points_down;
    page->is_recorded = page->format.is_for_data;
    page->foot_height = stroke ? CURVATURE_HEIGHT : 0;
    const panel p = open_fitted(page, PAGE_WIDTH, spec);
    if (is_blocked(result))
        draw_reach(&p, plan, box_for_reach(&p, plan));
    draw_route(&p, plan, result);
    if (stroke)
        draw_profile(page, plan, stroke);
}
