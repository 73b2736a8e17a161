#include "lib/route/leads.h"

/* A stop sits on the obstacles within the clearance of it, or within this share of its lead. */
#define SEAT_SHARE 0.1

/* The same for a stroke other than a circular arc, which may be the far face of a thick wall. */
#define WALL_SHARE 0.4

ab_point ab_tip_of_lead(const ab_route *route, size_t end) {
    const route_stop stop = stop_at_end(route, end);
    const double lead = lead_at(route, end);
    return lead > 0 ? along(stop.at, stop.direction, end ? -lead : lead) : stop.at;
}

ab_route ab_route_between_leads(const ab_route *route, ab_objective minimize) {
    ab_route inner = *route;
    inner.stops = inner.curvatures = (list){0};
    for (size_t i = 0; i < route->stops.count; i++) {
        route_stop stop = LIST_AT(route->stops, route_stop, i);
        double curvature = LIST_AT(route->curvatures, double, i);
        if (i == 0 || i + 1 == route->stops.count) {
            const size_t end = i > 0;
            stop.at = ab_tip_of_lead(route, end);
            stop.direction = may_have_corners(route, minimize) ? NO_POINT : stop.direction;
            if (lead_at(route, end) > 0 && route->settings[AB_ROUTE_SHARPNESS] > 0)
                curvature = 0;
        }
        LIST_PUSH(&inner.stops, stop);
        LIST_PUSH(&inner.curvatures, curvature);
    }
    inner.stops.has_failed = inner.stops.has_failed || inner.curvatures.has_failed;
    inner.settings[AB_ROUTE_LEAD] = 0;
    if (inner.settings[AB_ROUTE_LENGTH] > 0)
        inner.settings[AB_ROUTE_LENGTH] -= length_of_leads(route);
    return inner;
}

/* The gaps are from the obstacles with their clearance. */
typedef struct {
    ab_point stop, tip;
    double seat_gap, wall_gap, crossing_gap, grain;
    list *sources;
} lead_survey;

static bool note_if_crossed(const capsule *c, void *context) {
    const lead_survey *s = context;
    /* A curve's chords may be thinner than the clearance. */
    const double crossing_gap = larger(s->crossing_gap, s->grain - c->radius);
    const double seat_gap = is_wall(c) && !is_arc(c) ? s->wall_gap : s->seat_gap;
    if (gap_from(c, s->stop) > seat_gap && ab_gap_of_edge(c, s->stop, s->tip) < crossing_gap)
        LIST_PUSH(s->sources, c->source);
    return true;
}

void ab_find_crossed_by_lead(const ab_route *route, const route_scene *scene, size_t end,
                             list *sources) {
    const double clearance = route->settings[AB_ROUTE_CLEARANCE] / scene->unit;
    const double lead = lead_at(route, end) / scene->unit;
    const double seat = larger(clearance, SEAT_SHARE * lead);
    const double wall = larger(clearance, WALL_SHARE * lead);
    lead_survey s = {into_scene(scene, stop_at_end(route, end).at),
                     scene->stops[end ? scene->leg_count : 0].at,
                     seat - clearance + scene->grain,
                     wall - clearance + scene->grain,
                     -clearance - scene->grain,
                     scene->grain,
                     sources};
    if (lead == 0)
        return;
    ab_tree_search(&scene->tree, s.stop, s.tip, 0, note_if_crossed, &s);
    for (size_t i = 0; i < scene->fences.count; i++) {
        const fence *f = &LIST_AT(scene->fences, fence, i);
        if (gap_from_fence(f, s.stop) + clearance < -seat)
            LIST_PUSH(sources, f->source);
    }
}

static ab_segment lead_segment(const ab_route *route, size_t end) {
    ab_segment lead = {.kind = AB_STRAIGHT};
    lead.b[end] = stop_at_end(route, end).at;
    lead.b[1 - end] = ab_tip_of_lead(route, end);
    return lead;
}

void ab_attach_leads(const ab_route *route, segment_chain *chain) {
    segment_chain whole = {{0}, {0}};
    if (length_of_leads(route) == 0 || chain_has_failed(chain))
        return;
    if (lead_at(route, 0) > 0)
        chain_append(&whole, lead_segment(route, 0), 0);
    for (size_t i = 0; i < chain->segments.count; i++)
        chain_append(&whole, LIST_AT(chain->segments, ab_segment, i),
                     LIST_AT(chain->legs, size_t, i));
    if (lead_at(route, 1) > 0)
        chain_append(&whole, lead_segment(route, 1), route->stops.count - 2);
    chain_free(chain);
    *chain = whole;
}
