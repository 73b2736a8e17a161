#include "lib/route/merit.h"

#include "kernels/real_scalar.h"

#include "kernels/tables.h"
#include "lib/route/barriers.h"
#include "lib/route/jets.h"

/* Fewer pieces than this on a leg are too long for the short Gauss rule. */
enum {
    FEW_PIECES = 5
};

typedef struct {
    const double *nodes, *weights;
    int count;
} gauss_rule;

static gauss_rule rule_for(const spline *s, const merit_terms *terms) {
    return s->piece_count < FEW_PIECES * terms->scene->leg_count
               ? (gauss_rule){gauss_nodes, gauss_weights, GAUSS_NODES}
               : (gauss_rule){short_nodes, short_weights, SHORT_NODES};
}

/* The integrand is (c^2 + evenness d^2) / 2 s^(5/2) + tension s^(1/2). */
static void add_node(const spline_piece *piece, curve_jet j, double t, double weight,
                     const merit_terms *terms, double tension, band_system *system) {
    const double c = cross(j.velocity, j.acceleration);
    const double d = dot(j.velocity, j.acceleration);
    const double s = dot(j.velocity, j.velocity);
    const double inverse = 1 / s;
    const double slowness = weight / sqrt(s);
    const double k = slowness * inverse * inverse;
    const double e = terms->evenness * k;
    const double bending = (k * c * c + e * d * d) / 2;
    const invariant_partials f = {.c = k * c,
                                  .d = e * d,
                                  .s = -2.5 * bending * inverse + tension * slowness / 2,
                                  .cc = k,
                                  .dd = e,
                                  .ss =
                                      (8.75 * bending * inverse - tension * slowness / 4) * inverse,
                                  .cs = -2.5 * k * c * inverse,
                                  .ds = -2.5 * e * d * inverse};
    const local_derivatives local = by_chain_rule(j, f);
    add_at(system->gradient, system->hessian, piece, t, 1, &local);
    if (terms->length_stiffness > 0)
        add_at(
            system->length_gradient, NULL, piece, t, 1,
            &(local_derivatives){.gradient = {slowness * j.velocity.x, slowness * j.velocity.y}});
}

static void add_cost(const ab_point powers[4], gauss_rule rule, double evenness,
                     merit_value *value) {
    for (int node = 0; node < rule.count; node++) {
        const curve_jet j = jet_at(powers, rule.nodes[node]);
        const double c = cross(j.velocity, j.acceleration);
        const double d = dot(j.velocity, j.acceleration);
        const double s = dot(j.velocity, j.velocity);
        const double k = rule.weights[node] / (2 * s * s * sqrt(s));
        value->energy += k * c * c;
        value->merit += k * (c * c + evenness * d * d);
        value->length += rule.weights[node] * sqrt(s);
    }
}

merit_value ab_merit(const spline *s, const merit_terms *terms, band_system *system) {
    const gauss_rule rule = rule_for(s, terms);
    merit_value value = {.nearest_wall = terms->clearance.reach, .radius_gap = 1};
    ab_point powers[4];
    for (size_t i = 0; i < s->piece_count && value.merit < INFINITY; i++) {
        ab_piece_powers(s, i, powers);
        add_cost(powers, rule, terms->evenness, &value);
        ab_add_barriers(&s->pieces[i], powers, terms, system, &value);
    }
    const double excess = value.length - terms->length;
    value.merit += (terms->tension + terms->length_stiffness * excess / 2) * excess;
    for (size_t i = 0; i < s->pin_count; i++)
        value.merit += ab_add_pin(s, &s->pins[i], system);
    for (size_t i = 0; i < s->piece_count && system; i++) {
        ab_piece_powers(s, i, powers);
        for (int node = 0; node < rule.count; node++)
            add_node(&s->pieces[i], jet_at(powers, rule.nodes[node]), rule.nodes[node],
                     rule.weights[node], terms, terms->tension + terms->length_stiffness * excess,
                     system);
    }
    return value;
}
