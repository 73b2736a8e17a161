#include "validate/cases/problems.h"

#include <string.h>

static const ab_point first_end = {-1, 0};
static const ab_point last_end = {1, 0};

static double to_chord(ab_point centre) {
    return distance_to_segment(centre, first_end, last_end);
}
static double to_nearer_end(ab_point centre) {
    return hypot(fabs(centre.x) - 1, centre.y);
}
static double to_farther_end(ab_point centre) {
    return hypot(fabs(centre.x) + 1, centre.y);
}

static ab_point some_centre(random_stream *r) {
    const double reach = decades(r, -0.5, 1);
    return times(in_disc(r), reach);
}

static ab_point beside_chord(random_stream *r) {
    const double x = uniform(r, -0.95, 0.95);
    const double side = random_sign(r);
    return xy(x, side * decades(r, -2, 0.5));
}

static ab_obstacle apart(random_stream *r) {
    const ab_point centre = some_centre(r);
    return ab_circle(centre, to_chord(centre) * uniform(r, 0.02, 0.98));
}

static ab_obstacle chord_cuts(random_stream *r) {
    const ab_point centre = beside_chord(r);
    return ab_circle(centre, mix(to_chord(centre), to_nearer_end(centre), uniform(r, 0.01, 0.99)));
}

static ab_obstacle one_inside(random_stream *r) {
    const ab_point centre = some_centre(r);
    return ab_circle(centre,
                     mix(to_nearer_end(centre), to_farther_end(centre), uniform(r, 0.01, 0.99)));
}

static ab_obstacle both_inside(random_stream *r) {
    const ab_point centre = some_centre(r);
    return ab_circle(centre, to_farther_end(centre) * (1 + decades(r, -2, 1)));
}

static double near_one(random_stream *r) {
    const double side = random_sign(r);
    return 1 + side * decades(r, -9, -2);
}

static ab_obstacle grazing(random_stream *r) {
    const ab_point centre = beside_chord(r);
    return ab_circle(centre, to_chord(centre) * near_one(r));
}

static ab_obstacle end_close(random_stream *r) {
    const ab_point centre = some_centre(r);
    return ab_circle(centre, distance(centre, first_end) * near_one(r));
}

static ab_obstacle small_circle(random_stream *r) {
    const ab_point centre = some_centre(r);
    return ab_circle(centre, decades(r, -6, -2));
}

static ab_obstacle large_circle(random_stream *r) {
    const double radius = decades(r, 1, 4);
    const double gap = uniform(r, -4, 4);
    return ab_circle(times(random_direction(r), radius + gap), radius);
}

static ab_obstacle behind_an_end(random_stream *r) {
    const double radius = decades(r, -2, 0);
    const double x = 1 + radius + decades(r, -1.5, 0.7);
    return ab_circle(xy(x, radius * uniform(r, -1.5, 1.5)), radius);
}

/* Where minima tie, merge and split. */
static ab_obstacle nearly_symmetric(random_stream *r) {
    const double off = decades(r, -6, -1);
    ab_point centre = in_square(r, 2);
    *(random_sign(r) > 0 ? &centre.x : &centre.y) *= off;
    return ab_circle(centre, decades(r, -1, 0.7));
}

/* The line at these distances from the ends. They differ by 2 at most. */
static ab_obstacle line_at(double first, double last) {
    const double rise = (last - first) / 2;
    const ab_point normal = {rise, sqrt(1 - rise * rise)};
    const ab_point foot = along(first_end, normal, -first);
    return ab_line(along(foot, left_of(normal), 2), along(foot, left_of(normal), -3));
}

static ab_obstacle line_beyond(random_stream *r, double nearer) {
    return line_at(nearer, nearer + uniform(r, 0, 2));
}
static ab_obstacle line(random_stream *r) {
    return line_beyond(r, decades(r, -1.5, 1));
}
static ab_obstacle line_one_close(random_stream *r) {
    return line_beyond(r, decades(r, -9, -2));
}
static ab_obstacle line_far(random_stream *r) {
    return line_beyond(r, decades(r, 1, 4));
}

static ab_obstacle line_close(random_stream *r) {
    const double first = decades(r, -8, -2);
    return line_at(first, first * decades(r, -1, 1));
}

const problem_family problem_families[] = {
    {"apart", apart, false},
    {"chord-cuts", chord_cuts, false},
    {"one-inside", one_inside, false},
    {"both-inside", both_inside, false},
    {"grazing", grazing, true},
    {"end-close", end_close, true},
    {"small-circle", small_circle, false},
    {"large-circle", large_circle, false},
    {"behind-an-end", behind_an_end, false},
    {"nearly-symmetric", nearly_symmetric, false},
    {"end-on-circle", NULL, false},
    {"line", line, false},
    {"line-close", line_close, true},
    {"line-one-close", line_one_close, true},
    {"line-far", line_far, false},
};
const size_t problem_family_count = COUNT(problem_families);

const problem_family *find_problem_family(const char *name) {
    for (size_t i = 0; i < problem_family_count; i++)
        if (strcmp(problem_families[i].name, name) == 0)
            return &problem_families[i];
    return NULL;
}

/* 65^2 is a sum of two squares in many ways. */
static ab_point on_circle_of_65(random_stream *r) {
    static const ab_point octant[] = {{65, 0}, {63, 16}, {60, 25}, {56, 33}, {52, 39}};
    const ab_point point = octant[random_bits(r) % COUNT(octant)];
    const double side = random_sign(r);
    return turned(xy(point.x, side * point.y), heading_degrees(90 * whole_number(r, 2)));
}

static ab_tangency problem_on_circle(random_stream *r, ab_objective objective) {
    const ab_point from = on_circle_of_65(r);
    ab_point to = from;
    while (dot(from, minus(to, from)) == 0) {
        to = in_square(r, 120);
        to = random_bits(r) % 3 == 0 ? on_circle_of_65(r) : xy(round(to.x), round(to.y));
    }
    const bool is_reversed = random_sign(r) < 0;
    return (ab_tangency){objective, is_reversed ? to : from, is_reversed ? from : to,
                         ab_circle(xy(0, 0), 65)};
}

ab_tangency family_problem(const problem_family *family, uint64_t seed, size_t index) {
    random_stream r = random_for(seed, family->name, index);
    const ab_objective objective = index % 2 ? AB_ENERGY : AB_LENGTH;
    if (!family->place)
        return problem_on_circle(&r, objective);
    ab_obstacle obstacle = family->place(&r);
    const double size = decades(&r, -1, 2);
    const ab_point half_chord = times(random_direction(&r), size);
    const ab_point middle = in_square(&r, 3 * size);
    obstacle.a = plus(middle, turned(obstacle.a, half_chord));
    obstacle.b = plus(middle, turned(obstacle.b, half_chord));
    obstacle.radius *= size;
    const double way = random_sign(&r);
    return (ab_tangency){objective, along(middle, half_chord, -way), along(middle, half_chord, way),
                         obstacle};
}
