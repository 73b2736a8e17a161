#include "lib/tangency/ranking.h"

#include "lib/core/vector.h"

#define TIE 1e-12
#define SAME_PLACE 1e-7
#define SAME_NORMAL 1e-11

/* A b1 this small an angle from the chord's line is the rounding of a fold. */
#define FOLD_ANGLE 1e-14

static bool is_chord(locus_place place) {
    return place.cross == 0 && place.legs.ux * place.legs.vx + place.legs.uy * place.legs.vy >= 0;
}

static double measure(locus_place place, ab_objective objective) {
    if (is_chord(place))
        return objective == AB_ENERGY ? 0 : 2;
    const quad_shape shape = quad_shape_of(place.legs, place.cross);
    return objective == AB_ENERGY ? placed_energy(shape, quad_turn_of(shape))
                                  : quad_length(shape, quad_tail(reduce_atanh(shape)));
}

candidate ab_candidate_at(const layout *plan, size_t track, double parameter) {
    locus_place place = track_place(&plan->tracks[track], parameter);
    const double inner = place.legs.ux * place.legs.vx + place.legs.uy * place.legs.vy;
    if (plan->problem.minimize == AB_LENGTH && inner < 0 &&
        place.cross * place.cross < -FOLD_ANGLE * FOLD_ANGLE * inner)
        place.cross = 0;
    return (candidate){place, plan->faces_inward[track], measure(place, plan->problem.minimize)};
}

candidate ab_chord_candidate(const layout *plan) {
    const locus_place place = {.legs = {1, 0, 1, 0}, .ny = -1};
    return (candidate){place, false, measure(place, plan->problem.minimize)};
}

static bool is_tied(double a, double b) {
    return fabs(a - b) <= TIE * smaller(a, b);
}

static bool is_better(const candidate *a, const candidate *b) {
    if (is_chord(a->place) != is_chord(b->place))
        return is_chord(a->place);
    if (!is_tied(a->value, b->value))
        return a->value < b->value;
    const ab_point first = ab_first_leg(a->place);
    const ab_point second = ab_first_leg(b->place);
    const bool is_level = fabs(first.y - second.y) <= SAME_PLACE * fabs(first.y);
    return is_level ? first.x < second.x : first.y > second.y;
}

static bool is_repeat(const candidate *a, const candidate *b) {
    const ab_point first = ab_first_leg(a->place);
    const ab_point second = ab_first_leg(b->place);
    return is_tied(a->value, b->value) && (first.y < 0) == (second.y < 0) &&
           extent(minus(first, second)) <= SAME_PLACE * larger(extent(first), 1);
}

static void insert(ranking *ranks, candidate added) {
    size_t place = 0;
    while (place < ranks->count && !is_better(&added, &ranks->items[place]))
        place++;
    if (place == AB_MAX_MINIMA)
        return;
    ranks->count += ranks->count < AB_MAX_MINIMA;
    memmove(ranks->items + place + 1, ranks->items + place,
            (ranks->count - place - 1) * sizeof added);
    ranks->items[place] = added;
}

void ab_rank(ranking *ranks, candidate added) {
    if (!(added.value >= 0))
        return;
    for (size_t i = 0; i < ranks->count; i++)
        if (is_repeat(&added, &ranks->items[i]))
            return;
    insert(ranks, added);
}

void ab_rank_contact(ranking *ranks, candidate added) {
    for (size_t i = 0; i < ranks->count; i++) {
        const locus_place other = ranks->items[i].place;
        if (is_repeat(&added, &ranks->items[i]) &&
            extent(xy(added.place.nx - other.nx, added.place.ny - other.ny)) <= SAME_NORMAL)
            return;
    }
    insert(ranks, added);
}

/* With h the parameter from the contact, |q - O|^2 - r^2 = h^2 Q(h), and Q is a convex quadratic:
 * Q(h) = 2 r bend.y + (h bend.y)^2 + (speed + h bend.x)^2. */
typedef struct {
    double t, speed;
    ab_point bend; /* v - u, along the tangent and the outward normal */
} contact_expansion;

static contact_expansion expand_at_contact(const candidate *curve) {
    const quad_legs legs = curve->place.legs;
    const double t = fabs(legs.uy) / (fabs(legs.uy) + fabs(legs.vy));
    const double outward = curve->faces_inward ? -1 : 1;
    return (contact_expansion){
        t, 2 * mix(legs.ux, legs.vx, t), {legs.vx - legs.ux, outward * (legs.vy - legs.uy)}};
}

/* Q(0) over its own size, if the contact is an end of the curve, and otherwise 0. */
static double margin_at_end(const layout *plan, contact_expansion c) {
    const double pull = 2 * plan->circle.radius * c.bend.y;
    return c.t == 0 || c.t == 1 ? (c.speed * c.speed + pull) / fabs(pull) : 0;
}

bool ab_enters_disc(const layout *plan, const candidate *curve, double slack) {
    const double *power = plan->circle.power;
    const contact_expansion c = expand_at_contact(curve);
    if (power[0] < 0 || power[1] < 0 || margin_at_end(plan, c) < -slack)
        return true;
    const double square = dot(c.bend, c.bend);
    const double lowest = c.t - c.speed * c.bend.x / square;
    if (!(c.bend.y < 0 && lowest > slack && lowest < 1 - slack))
        return false;
    /* Q vanishes at an end on the circle, so it is negative at its vertex. */
    if ((power[0] == 0 && c.t > 0) || (power[1] == 0 && c.t < 1))
        return true;
    return c.speed * c.speed * -c.bend.y < 2 * plan->circle.radius * square * (1 - slack);
}

static bool crosses_circle(const layout *plan, const candidate *curve) {
    const double *power = plan->circle.power;
    const bool leaves =
        power[0] > 0 || power[1] > 0 || margin_at_end(plan, expand_at_contact(curve)) > TIE;
    return leaves && ab_enters_disc(plan, curve, TIE);
}

ab_solution ab_ranked_solution(const layout *plan, const ranking *ranks, size_t index) {
    const candidate *curve = &ranks->items[index];
    const bool is_circle = plan->problem.obstacle.kind == AB_CIRCLE;
    const bool is_flat = curve->place.legs.uy == 0 && curve->place.legs.vy == 0;
    const double half_chord = norm(plan->half_chord);
    ab_solution solution = {
        .status = curve->place.cross == 0 ? AB_DEGENERATE : AB_OK,
        .curve = {plan->problem.from, ab_middle_point(plan, curve->place), plan->problem.to},
        .t = !is_flat    ? expand_at_contact(curve).t
             : is_circle ? clamp(-plan->circle.offset_x[0] / 2, 0, 1)
                         : 0.5,
        .length = measure(curve->place, AB_LENGTH) * half_chord,
        .energy = measure(curve->place, AB_ENERGY) / half_chord,
        .crosses = is_circle && !is_flat && crosses_circle(plan, curve),
        .is_global = is_tied(curve->value, ranks->items[0].value),
    };
    solution.contact = ab_quad_point(solution.curve, solution.t);
    return is_finite_point(solution.contact) && solution.length >= 0 && solution.energy >= 0
               ? solution
               : ab_no_solution(AB_NOT_CONVERGED);
}

ab_solution ab_no_solution(ab_status status) {
    return (ab_solution){status, {NO_POINT, NO_POINT, NO_POINT}, NAN, NO_POINT, NAN, NAN, false,
                         false};
}
