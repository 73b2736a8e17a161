#include "lib/route/dubins.h"

/* Circles that miss touching, or being one, by this share of the path's size do so. A caller's
 * decimals are no more exact, and the other reading would add a whole loop. */
#define TOUCHING 1e-13

#define STRAIGHT_TURN 1e-3

typedef struct {
    route_stop from, to;
    double grain;
    dubins_word *words;
    size_t count;
} word_list;

/* Each pivot's sweep leads to the next one's direction, and the last one's to the stop's. */
static void add_word(word_list *all, dubins_word word, double straight) {
    word.length = straight;
    for (size_t i = 0; i < word.count; i++) {
        pivot *p = &word.pivots[i];
        const bool is_last = i + 1 == word.count;
        const ab_point outward = times(minus(all->to.at, p->circle.centre), 1 / p->circle.radius);
        p->sweep = sweep_between(p->circle, p->arriving,
                                 !is_last                             ? p[1].arriving
                                 : is_finite_point(all->to.direction) ? all->to.direction
                                                                      : left_of(outward));
        word.length += p->sweep * fabs(p->circle.radius);
    }
    if (!isfinite(word.length))
        return;
    size_t place = all->count++;
    for (; place > 0 && all->words[place - 1].length > word.length + all->grain; place--)
        all->words[place] = all->words[place - 1];
    all->words[place] = word;
}

static ab_point direction_where_touching(turning_circle from, ab_point next_centre) {
    return times(left_of(unit(minus(next_centre, from.centre))), copysign(1, from.radius));
}

static void add_tangent(word_list *all, turning_circle first, turning_circle last) {
    const double spare = distance(first.centre, last.centre) - fabs(last.radius - first.radius);
    const ab_point start = first.radius == 0 ? xy(1, 0) : all->from.direction;
    ab_point direction = start;
    double straight = 0;
    if (fabs(spare) > all->grain || (first.radius == 0 && last.radius == 0))
        straight = common_tangent(first, last, 0, &direction);
    else if (first.radius == 0)
        direction = direction_where_touching(last, first.centre);
    else if (first.radius != last.radius)
        direction = direction_where_touching(first, last.centre);
    add_word(all, (dubins_word){{{first, start, 0}, {last, direction, 0}}, 2, 0}, straight);
}

/* A circle of this radius that touches both, on one side or the other. */
static void add_middle(word_list *all, turning_circle first, turning_circle last, double radius,
                       double side) {
    const ab_point way = minus(last.centre, first.centre);
    const double near = fabs(radius - first.radius);
    const double far = fabs(radius - last.radius);
    const double forward = (dot(way, way) + (near - far) * (near + far)) / (2 * norm(way));
    const ab_point offset = xy(forward, side * sqrt((near - forward) * (near + forward)));
    const turning_circle middle = {plus(first.centre, turned(offset, unit(way))), radius};
    const pivot pivots[] = {{first, all->from.direction, 0},
                            {middle, direction_where_touching(middle, first.centre), 0},
                            {last, direction_where_touching(middle, last.centre), 0}};
    const size_t skipped = first.radius == 0;
    dubins_word word = {.count = 3 - skipped};
    for (size_t i = 0; i < word.count; i++)
        word.pivots[i] = pivots[i + skipped];
    if (is_finite_point(middle.centre))
        add_word(all, word, 0);
}

size_t ab_dubins_words(route_stop from, route_stop to, double radius,
                       dubins_word words[MAX_WORDS]) {
    const double first_radius = is_finite_point(from.direction) ? radius : 0;
    const double last_radius = is_finite_point(to.direction) ? radius : 0;
    word_list all = {from, to, TOUCHING * (radius + norm(from.at) + norm(to.at)), words, 0};
    for (int i = -1; i <= (first_radius > 0 ? 1 : -1); i += 2) {
        for (int k = -1; k <= (last_radius > 0 ? 1 : -1); k += 2) {
            const turning_circle first = circle_beside(from, i * first_radius);
            const turning_circle last = circle_beside(to, k * last_radius);
            const double outer = first.radius != 0 ? first.radius : last.radius;
            add_tangent(&all, first, last);
            for (int side = -1; side <= 1 && outer != 0 && first.radius * last.radius >= 0;
                 side += 2)
                add_middle(&all, first, last, -outer, side);
        }
    }
    return all.count;
}

dubins_word ab_biarc(route_stop from, route_stop to) {
    const ab_point chord = minus(to.at, from.at);
    const double first = angle_between(chord, from.direction);
    const double last = angle_between(chord, to.direction);
    const double turns[] = {-(3 * first + last) / 2, (first + 3 * last) / 2};
    const double side = norm(chord) / (2 * cos((first - last) / 4));
    const route_stop ends[] = {from, to};
    dubins_word word = {.count = 2};
    for (size_t i = 0; i < 2; i++) {
        const double radius = side / (2 * sin(turns[i] / 2));
        word.pivots[i] = (pivot){circle_beside(ends[i], radius),
                                 turned(from.direction, heading(i ? turns[0] : 0)), fabs(turns[i])};
        word.length += fabs(turns[i]) > STRAIGHT_TURN ? radius * turns[i] : INFINITY;
    }
    return word;
}
