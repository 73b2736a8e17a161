#include "lib/route/spline.h"

/* Free handles let the speed vary, which takes more panels. */
enum {
    GAUSS_POINTS = 5,
    FREE_PANELS = 12
};

static double chord_between(const spline_node *from, const spline_node *to) {
    const ab_point chord = minus(to->at, from->at);
    return sqrt(dot(chord, chord));
}

spline_piece ab_piece_between(const spline_node *from, const spline_node *to) {
    const ab_point first = times(from->direction, from->after);
    const ab_point last = times(to->direction, to->before);
    const ab_point middle = minus(minus(to->at, from->at), plus(first, last));
    return (spline_piece){from->at, {first, middle, last}, chord_between(from, to)};
}

static void rule_handles(spline_node *from, spline_node *to) {
    const ab_point chord = minus(to->at, from->at);
    const double length = chord_between(from, to);
    from->after = 2 * length * length / (3 * (length + dot(chord, from->direction)));
    to->before = 2 * length * length / (3 * (length + dot(chord, to->direction)));
}

spline_piece ab_ruled_piece(spline_node from, spline_node to) {
    rule_handles(&from, &to);
    return ab_piece_between(&from, &to);
}

void ab_set_handles(spline *s) {
    for (size_t i = 1; i < s->nodes.count && !s->has_free_handles; i++)
        rule_handles(node_of(s, i - 1), node_of(s, i));
}

static bool needs_panels(const spline *s) {
    return s->has_free_handles || s->has_long_pieces;
}

size_t ab_quadrature_size(const spline *s) {
    return needs_panels(s) ? FREE_PANELS * GAUSS_POINTS : GAUSS_POINTS;
}

quadrature_node ab_quadrature_node(const spline *s, size_t index) {
    static const quadrature_node rule[GAUSS_POINTS] = {{0.046910077030668004, 0.11846344252809454},
                                                       {0.23076534494715845, 0.23931433524968323},
                                                       {0.5, 0.28444444444444444},
                                                       {0.76923465505284155, 0.23931433524968323},
                                                       {0.95308992296933200, 0.11846344252809454}};
    if (!needs_panels(s))
        return rule[index];
    const size_t panel = index / GAUSS_POINTS;
    const quadrature_node node = rule[index % GAUSS_POINTS];
    return (quadrature_node){((double)panel + node.t) / FREE_PANELS, node.weight / FREE_PANELS};
}

spline_measures ab_measure_spline(const spline *s) {
    spline_measures sum = {0, 0};
    for (size_t i = 0; i < piece_count(s); i++) {
        const spline_piece piece = piece_of(s, i);
        for (size_t k = 0; k < ab_quadrature_size(s); k++) {
            const quadrature_node node = ab_quadrature_node(s, k);
            const piece_point p = point_of_piece(&piece, node.t);
            sum.length += node.weight * p.speed;
            sum.energy += node.weight * p.speed * p.curvature * p.curvature / 2;
        }
    }
    return sum;
}

void ab_copy_spline(const spline *from, spline *to) {
    to->nodes.count = 0;
    to->has_free_handles = from->has_free_handles;
    to->has_long_pieces = from->has_long_pieces;
    for (size_t i = 0; i < from->nodes.count; i++)
        LIST_PUSH(&to->nodes, *node_of(from, i));
}

/* A free handle's unknown is the logarithm of its length, so it cannot vanish. */
void ab_move_spline(const spline *from, const double *step, double share, spline *to) {
    ab_copy_spline(from, to);
    for (size_t i = 0; i < to->nodes.count; i++) {
        spline_node *node = node_of(to, i);
        const double *own = step + unknowns_per_node(to) * i;
        node->at = along(node->at, left_of(node->direction), share * own[0]);
        node->direction = turned(node->direction, heading(share * own[1]));
        if (to->has_free_handles && i + 1 < to->nodes.count) {
            node->after *= exp(share * own[2]);
            node[1].before *= exp(share * own[3]);
        }
    }
    ab_set_handles(to);
}
