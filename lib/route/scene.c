#include "lib/route/scene.h"

#include "lib/core/vector.h"

#include <stdlib.h>

#define QUOTED(number) #number
#define TEXT_OF(number) QUOTED(number)

/* Beyond this many times the route's own size, rounding would break the promises. */
#define LARGEST_SCENE 1e9

/* The share of the tolerance by which a chord may stray from its curve. */
#define SAG_SHARE 0.25

/* The tangent graph grows as the square of the chords. */
#define FINEST_ENCLOSURE 1e-6

/* A conic this near to a circular arc is taken for one. It is below the thickness of a stroke. */
#define ARC_DEVIATION 2e-11

typedef struct {
    route_scene *scene;
    list capsules;
    double clearance, sag;
    double curve_radius;
    turning_circle last_arc;
    size_t source; /* of what is being added */
} scene_builder;

static bool set_frame(route_scene *s, const ab_route *route) {
    const route_stop *stops = route->stops.items;
    s->leg_count = route->stops.count - 1;
    s->origin = stops[0].at;
    s->axis = unit(half_way(stops[0].at, stops[1].at));
    for (size_t i = 0; i < s->leg_count; i++)
        s->unit += distance(stops[i].at, stops[i + 1].at);
    s->stops = calloc(route->stops.count, sizeof *s->stops);
    for (size_t i = 0; s->stops && i <= s->leg_count; i++)
        s->stops[i] = (route_stop){into_scene(s, stops[i].at),
                                   turned(stops[i].direction, xy(s->axis.x, -s->axis.y))};
    s->curvatures = calloc(route->stops.count, sizeof *s->curvatures);
    for (size_t i = 0; s->curvatures && i <= s->leg_count; i++)
        s->curvatures[i] = LIST_AT(route->curvatures, double, i) * s->unit;
    return s->stops && s->curvatures;
}

static void add_capsule(scene_builder *b, ab_point from, ab_point to, double radius) {
    const capsule added = {.a = from, .b = to, .radius = radius, .source = b->source};
    if (b->capsules.count <= AB_MAX_OBSTACLES)
        LIST_PUSH(&b->capsules, added);
}

/* A start on the line takes the side of the next stop that is off it. */
static void add_fence(scene_builder *b, ab_obstacle line) {
    route_scene *s = b->scene;
    const ab_point way = turned(unit(half_way(line.a, line.b)), xy(s->axis.x, -s->axis.y));
    const ab_point point = into_scene(s, line.a);
    double side = 0;
    for (size_t i = 0; i <= s->leg_count && fabs(side) <= 1e-14 * (1 + extent(point)); i++)
        side = cross(way, minus(s->stops[i].at, point));
    const ab_point normal = times(left_of(way), side < 0 ? -1 : 1);
    const fence added = {normal, dot(normal, point) + b->clearance, b->source};
    LIST_PUSH(&s->fences, added);
}

/* How far the curve can be from its chord. */
static double sag_of(ab_segment curve) {
    const double first = distance_to_segment(curve.b[1], curve.b[0], end_of(curve));
    if (curve.kind == AB_CUBIC)
        return 0.75 * larger(first, distance_to_segment(curve.b[2], curve.b[0], curve.b[3]));
    return first * conic_of(curve).w / (1 + conic_of(curve).w);
}

static void add_chords(scene_builder *b, ab_segment curve) {
    if (!(sag_of(curve) > b->sag) || b->capsules.count > AB_MAX_OBSTACLES ||
        b->capsules.has_failed) {
        add_capsule(b, curve.b[0], end_of(curve), b->curve_radius);
    } else if (curve.kind == AB_CUBIC) {
        ab_cubic halves[2];
        ab_cubic_split(cubic_of(curve), 0.5, &halves[0], &halves[1]);
        add_chords(b, ab_cubic_segment(halves[0]));
        add_chords(b, ab_cubic_segment(halves[1]));
    } else {
        ab_conic halves[2];
        ab_conic_split(conic_of(curve), 0.5, &halves[0], &halves[1]);
        add_chords(b, ab_conic_segment(halves[0]));
        add_chords(b, ab_conic_segment(halves[1]));
    }
}

static bool lies_on(ab_segment curve, turning_circle circle) {
    bool does = true;
    for (int i = 0; i <= 4; i++)
        does = does && fabs(distance(ab_segment_point(curve, i / 4.0), circle.centre) -
                            circle.radius) < ARC_DEVIATION;
    return does;
}

/* Five points fix a conic. Arcs in a row share their circle exactly, so a path follows it as one.
 */
static bool add_if_circular(scene_builder *b, ab_segment curve) {
    const ab_point first = minus(curve.b[1], curve.b[0]);
    const ab_point chord = minus(curve.b[2], curve.b[0]);
    const ab_point inward = times(left_of(first), dot(chord, chord) / (2 * cross(first, chord)));
    const turning_circle own = {plus(curve.b[0], inward), norm(inward)};
    if (curve.kind != AB_CONIC ||
        !(own.radius < 10 * (1 + norm(curve.b[0]) + norm(curve.b[2])) && lies_on(curve, own)))
        return false;
    b->last_arc = lies_on(curve, b->last_arc) ? b->last_arc : own;
    const size_t start = cross(first, chord) > 0 ? 0 : 2;
    const capsule added = {curve.b[start], curve.b[2 - start], b->clearance, b->last_arc,
                           b->source};
    LIST_PUSH(&b->capsules, added);
    return true;
}

static void add_segment(scene_builder *b, ab_segment curve) {
    double size = 0;
    for (size_t i = 0; i < ab_segment_point_count(curve); i++) {
        curve.b[i] = into_scene(b->scene, curve.b[i]);
        size += fabs(curve.b[i].x) + fabs(curve.b[i].y);
    }
    const bool is_curved =
        curve.kind != AB_STRAIGHT && size < LARGEST_SCENE && sag_of(curve) > 1e-15 * size;
    if (is_curved && add_if_circular(b, curve))
        return;
    b->scene->has_curves = b->scene->has_curves || is_curved;
    if (is_curved)
        add_chords(b, curve);
    else
        add_capsule(b, curve.b[0], size < LARGEST_SCENE ? end_of(curve) : NO_POINT, b->clearance);
}

/* NaN if a number has overflowed. */
static double size_of_scene(const scene_builder *b) {
    double size = isnormal(b->scene->unit) ? 1 : NAN;
    for (size_t i = 0; i < b->capsules.count; i++) {
        const capsule c = LIST_AT(b->capsules, capsule, i);
        const double own = norm(c.a) + norm(c.b) + fabs(c.radius);
        size = own <= size || isnan(size) ? size : own;
    }
    for (size_t i = 0; i < b->scene->fences.count; i++)
        size = isfinite(LIST_AT(b->scene->fences, fence, i).offset) ? size : NAN;
    return size;
}

static void add_obstacles(scene_builder *b, const ab_route *route) {
    for (size_t i = 0; i < route->obstacles.count; i++, b->source++) {
        const ab_obstacle o = LIST_AT(route->obstacles, ab_obstacle, i);
        const ab_point centre = into_scene(b->scene, o.a);
        if (o.kind == AB_LINE)
            add_fence(b, o);
        else
            add_capsule(b, centre, centre, o.radius / b->scene->unit + b->clearance);
    }
    for (size_t i = 0; i < route->segments.count; i++, b->source++)
        add_segment(b, LIST_AT(route->segments, ab_segment, i));
}

ab_status ab_scene_build(route_scene *scene, const ab_route *route, curve_fit fit,
                         route_clock *clock, const char **cause) {
    *scene = (route_scene){.clock = clock};
    if (!set_frame(scene, route))
        return AB_NO_MEMORY;
    scene_builder b = {.scene = scene,
                       .clearance = route->settings[AB_ROUTE_CLEARANCE] / scene->unit,
                       .sag = SAG_SHARE * larger(tolerance_of(route), FINEST_ENCLOSURE)};
    b.curve_radius = b.clearance + (fit == ENCLOSE_CURVES ? b.sag : -b.sag);
    add_obstacles(&b, route);
    const double size = size_of_scene(&b);
    scene->tree.capsules = b.capsules.items;
    *cause = b.capsules.count + scene->fences.count > AB_MAX_OBSTACLES
                 ? "there are more obstacles than the limit of " TEXT_OF(
                       AB_MAX_OBSTACLES) ", counting each chord of a curve; a larger tolerance "
                                         "needs fewer chords"
             : !(size < LARGEST_SCENE) ? "the scene is over 1e9 times as large as the way between "
                                         "its stops, or beyond the range of numbers"
                                       : NULL;
    if (*cause)
        return AB_INVALID;
    /* A stroke needs some thickness, or a route could pass through it at a distance of 0. */
    scene->grain = 2e-15 * (size + 50);
    for (size_t i = 0; i < b.capsules.count; i++)
        scene->tree.capsules[i].radius = larger(scene->tree.capsules[i].radius, 500 * scene->grain);
    const bool is_whole = !b.capsules.has_failed && !scene->fences.has_failed;
    return is_whole && ab_tree_build(&scene->tree, b.capsules.items, b.capsules.count)
               ? AB_OK
               : AB_NO_MEMORY;
}

void ab_scene_free(route_scene *scene) {
    free(scene->stops);
    free(scene->curvatures);
    ab_tree_free(&scene->tree);
    ab_list_free(&scene->fences);
}

typedef struct {
    ab_point from, to;
    double gap;
    const capsule **suspect;
} edge_test;

static bool keeps_gap(const capsule *c, void *context) {
    const edge_test *test = context;
    const bool keeps = ab_gap_of_edge(c, test->from, test->to) >= test->gap;
    if (!keeps && test->suspect)
        *test->suspect = c;
    return keeps;
}

bool ab_edge_is_clear(const route_scene *scene, ab_point from, ab_point to, double gap,
                      const capsule **suspect) {
    edge_test test = {from, to, gap - scene->grain, suspect};
    if (suspect && *suspect && !keeps_gap(*suspect, &test))
        return false;
    return is_within_fences(scene, from, to, test.gap) &&
           ab_tree_search(&scene->tree, from, to, gap, keeps_gap, &test);
}

static bool is_passable(const capsule *c, void *context) {
    const edge_test *test = context;
    return may_pass(c, test->from, test->to, test->gap);
}

bool ab_edge_is_passable(const route_scene *scene, ab_point from, ab_point to, double slack) {
    edge_test test = {from, to, slack, NULL};
    return is_within_fences(scene, from, to, -slack) &&
           ab_tree_search(&scene->tree, from, to, 0, is_passable, &test);
}
