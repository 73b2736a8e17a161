#include "lib/route/seeds.h"

#include "lib/route/gaps.h"

/* The cosine of the greatest angle between two curves that are alike. */
#define LEAST_AGREEMENT 0.5

bool ab_piece_is_passable(const route_scene *scene, const spline_piece *piece, double slack) {
    ab_point from = piece->start;
    for (int i = 1; i <= 4; i++) {
        const ab_point to = plus(piece->start, blend_of_sides(piece, weights_at(i / 4.0).of[0]));
        if (!ab_edge_is_passable(scene, from, to, slack))
            return false;
        from = to;
    }
    return true;
}

bool ab_cuts_an_obstacle(const route_scene *scene, const spline *curve) {
    for (size_t i = 0; i < piece_count(curve); i++) {
        const spline_piece piece = piece_of(curve, i);
        if (ab_cuts_deep(scene, segment_of_piece(&piece)))
            return true;
    }
    return false;
}

curve_outline ab_outline_of(const spline *curve) {
    curve_outline outline = {.length = 0};
    for (size_t i = 0; i < piece_count(curve); i++)
        outline.length += piece_of(curve, i).chord;
    double behind = 0;
    size_t index = 0;
    for (size_t k = 0; k < OUTLINE_POINTS; k++) {
        const double wanted = outline.length * ((double)k + 0.5) / OUTLINE_POINTS;
        spline_piece piece = piece_of(curve, index);
        for (; behind + piece.chord < wanted && index + 1 < piece_count(curve);
             piece = piece_of(curve, ++index))
            behind += piece.chord;
        const piece_point p = point_of_piece(&piece, (wanted - behind) / piece.chord);
        outline.at[k] = p.at;
        outline.direction[k] = p.tangent;
    }
    return outline;
}

/* The other's point that is across from point k, which may be ahead or behind. */
static size_t partner_of(const curve_outline *a, size_t k, const curve_outline *b, size_t last) {
    size_t partner = last;
    while (partner + 1 < OUTLINE_POINTS &&
           dot(minus(a->at[k], between(b->at[partner], b->at[partner + 1], 0.5)),
               minus(b->at[partner + 1], b->at[partner])) > 0)
        partner++;
    return partner;
}

static bool follows(const route_scene *scene, const curve_outline *a, const curve_outline *b,
                    double share) {
    const double near = share * a->length;
    size_t partners[OUTLINE_POINTS];
    for (size_t k = 0; k < OUTLINE_POINTS; k++) {
        const size_t other = partners[k] = partner_of(a, k, b, k > 0 ? partners[k - 1] : 0);
        const ab_point apart = minus(a->at[k], b->at[other]);
        if (fabs(cross(b->direction[other], apart)) > near ||
            fabs(dot(b->direction[other], apart)) > near + b->length / OUTLINE_POINTS ||
            dot(a->direction[k], b->direction[other]) < LEAST_AGREEMENT)
            return false;
    }
    for (size_t k = 0; k < OUTLINE_POINTS; k++)
        if (!ab_edge_is_passable(scene, a->at[k], b->at[partners[k]], INFINITY))
            return false;
    return true;
}

bool ab_are_alike(const route_scene *scene, const curve_outline *a, const curve_outline *b,
                  double share) {
    return follows(scene, a, b, share) && follows(scene, b, a, share);
}
