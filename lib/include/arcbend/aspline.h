/* A-splines, after Bajaj, Chen, Holt and Netravali: zero sets of Bernstein polynomials inside a
 * triangle. A piece joins p3 to p1, and there touches the sides through the apex p2. A point is
 * a1 p1 + a2 p2 + a3 p3. A flat or non-finite triangle is AB_INVALID. */
#ifndef ARCBEND_ASPLINE_H
#define ARCBEND_ASPLINE_H

#include "conic.h"

AB_BEGIN_DECLS

typedef struct {
    ab_point p3, p2, p1;
} ab_triangle;

typedef enum {
    AB_ASPLINE_TRUE,
    AB_ASPLINE_SIMPLIFIED /* their (4.17), a three-point Simpson rule; quadratic pieces only */
} ab_aspline_model;

/* stretching * length + bending * energy, with weights >= 0. The paper leaves the half out of the
 * energy, so its beta and gamma are stretching = beta and bending = 2 gamma. */
typedef struct {
    double stretching, bending;
    ab_aspline_model model;
} ab_aspline_cost;

/* The quadratic piece b^2 a1 a3 = a2^2, which is the conic of weight b / 2. */
ab_conic ab_aspline_conic(ab_triangle triangle, double b);

ab_status ab_aspline_measure(ab_triangle triangle, double b, ab_aspline_model model, double *length,
                             double *energy);

/* The b of least cost, to 1e-9 of that cost. AB_NOT_CONVERGED if it runs off towards 0 or infinity,
 * past 6e-6 or 1.6e5.
 */
ab_status ab_aspline_minimize(ab_triangle triangle, ab_aspline_cost cost, double *b, double *least);

/* An open or closed chain of quadratic pieces whose triangles move with sliders in (0, 1). */
typedef struct {
    size_t piece_count, slider_count;
    ab_triangle (*triangle)(size_t piece, const double *sliders, const void *context);
    const void *context;
} ab_aspline_chain;

/* Descends from the given sliders to a local minimum, with the best b for every piece.
 * AB_NOT_CONVERGED if a slider runs to an end of its range. */
ab_status ab_aspline_minimize_chain(ab_aspline_chain chain, ab_aspline_cost cost, double *sliders,
                                    double *b, double *least);

/* A chain whose apexes are the vertices of a polygon, and whose joints slide along its edges.
 *
 * A closed polygon has a piece for each vertex, and slider i on the edge after vertex i. An open
 * one ends on its first and last vertices, so it has count - 2 pieces and count - 3 sliders. */
typedef struct {
    const ab_point *vertices;
    size_t count; /* at least 3 */
    bool is_closed;
    bool shares_slider; /* one slider moves all the joints */
} ab_aspline_polygon;

/* The chain refers to the polygon, which must outlive it. */
ab_aspline_chain ab_aspline_polygon_chain(const ab_aspline_polygon *polygon);

/* The zero set of
 *   3 b201 a1^2 a3 + 3 b102 a1 a3^2 + 6 b111 a1 a2 a3 + 3 b120 a1 a2^2 + 3 b021 a2^2 a3 - a2^3,
 * valid for b201 > 0, b102 > 0, b120 <= 0 and b021 <= 0. */
typedef struct {
    ab_triangle triangle;
    double b201, b102, b111, b120, b021;
} ab_aspline_cubic;

/* The point on the ray from p2 to u p1 + (1 - u) p3, for u in [0, 1]. */
ab_point ab_aspline_cubic_point(ab_aspline_cubic piece, double u);

/* Both within 1e-10 relative. */
ab_status ab_aspline_cubic_measure(ab_aspline_cubic piece, double *length, double *energy);

/* Seen travelling from an end into the triangle: the curvature, positive towards the other end,
 * and its derivative by arc length. */
typedef struct {
    double curvature, rate;
} ab_aspline_end;

/* The piece with these ends. `shape` is b111. The data of a conic fix b111 and leave their end's
 * b102 or b201 free, and `shape` is then that. AB_INFEASIBLE if a sign condition fails. */
ab_status ab_aspline_cubic_from_ends(ab_triangle triangle, ab_aspline_end at_p3,
                                     ab_aspline_end at_p1, double shape, ab_aspline_cubic *piece);

/* The piece of least true cost with these ends. */
ab_status ab_aspline_cubic_minimize(ab_triangle triangle, ab_aspline_end at_p3,
                                    ab_aspline_end at_p1, ab_aspline_cost cost,
                                    ab_aspline_cubic *piece, double *least);

AB_END_DECLS
#endif
