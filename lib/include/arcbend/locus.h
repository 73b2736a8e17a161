/* Tangency loci: the places of b1 that make a quadratic with fixed ends touch an obstacle. */
#ifndef ARCBEND_LOCUS_H
#define ARCBEND_LOCUS_H

#include "polyline.h"
#include "tangency.h"

AB_BEGIN_DECLS

/* The letters are those of figure 6 of Ahn, Hoffmann and Rosen. */
typedef enum {
    AB_LOCUS_LINE,           /* the obstacle is a line */
    AB_LOCUS_GENERAL,        /* the chord misses the disc */
    AB_LOCUS_BOTH_OUTSIDE,   /* (a) and the chord meets the circle */
    AB_LOCUS_OUTSIDE_INSIDE, /* (b) */
    AB_LOCUS_OUTSIDE_ON,     /* (c) */
    AB_LOCUS_BOTH_INSIDE,    /* (d) */
    AB_LOCUS_ON_INSIDE,      /* (e) */
    AB_LOCUS_BOTH_ON         /* (f) */
} ab_locus_case;

const char *ab_locus_case_name(ab_locus_case kind);

/* A line through `point`, along a unit vector. */
typedef struct {
    ab_point point, direction;
} ab_axis;

/* The contacts from one angle counter-clockwise to a greater one, about the circle's centre. */
typedef struct {
    double start, end;
    bool is_closer; /* the tangent there separates the chord from the centre */
} ab_contact_arc;

typedef struct {
    ab_locus_case kind;
    size_t arc_count, line_count, asymptote_count, cusp_count;
    ab_contact_arc arcs[3]; /* each has one branch of the locus */
    ab_axis lines[2];       /* the parallel of a line, or the tangent at an end on the circle */
    ab_axis asymptotes[4];  /* from an end, heading the way that its branch goes to infinity */
    ab_point cusps[8];
} ab_locus;

/* AB_INVALID and AB_INFEASIBLE as for ab_tangency_solve. */
ab_status ab_locus_describe(ab_point from, ab_point to, ab_obstacle obstacle, ab_locus *locus);

/* The curve that touches a circle at this angle, by equation (6). AB_INFEASIBLE off the arcs. */
ab_status ab_locus_curve(ab_point from, ab_point to, ab_obstacle circle, double angle,
                         ab_quad *curve);

/* The branch of one arc, cusps included. It keeps to `tolerance` within `reach` of the chord's
 * midpoint, and ends beyond that. AB_INVALID if there is no such arc. */
ab_status ab_locus_trace(ab_point from, ab_point to, ab_obstacle circle, size_t arc, double reach,
                         double tolerance, ab_polyline *line);

AB_END_DECLS
#endif
