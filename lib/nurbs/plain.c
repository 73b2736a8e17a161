/* Differences come first, which keeps far origins and tiny spans exact enough. For a curvature they
 * are also turned, in twice the precision, so that the longest lies along x. A flat span then has
 * small y and z with all their digits, and its cross product does not cancel. */
#include "lib/nurbs/plain.h"

#include "kernels/real_scalar.h"

#include "kernels/error_free.h"
#include "lib/core/vector.h"
#include "lib/numeric/exact.h"

#define LEAST_SIZE 0x1p-80
/* A longer leg could bring back into range a ratio of knots that has underflowed. */
#define LONGEST_LEG 0x1p400

static bool is_moderate(double size) {
    return size > LEAST_SIZE && size < 1 / LEAST_SIZE;
}

static int longest_leg(const span *s) {
    int longest = 0;
    double most = 0;
    for (int i = 0; i < s->degree; i++) {
        double size = 0;
        for (int k = i * s->dimension; k < (i + 1) * s->dimension; k++)
            size += fabs(s->points[k + s->dimension] - s->points[k]);
        longest = size > most ? i : longest;
        most = larger(size, most);
    }
    return longest;
}

static ab_point seen_along(const span *s, int axis, int i) {
    const vector4 point = POINT_OF(s, i);
    return xy(point[(axis + 1) % 3], point[(axis + 2) % 3]);
}

span_kind ab_span_straightness(const span *s) {
    const int longest = longest_leg(s);
    const vector4 along = POINT_OF(s, longest + 1) - POINT_OF(s, longest);
    span_kind kind = STRAIGHT;
    for (int i = 0; i < s->degree; i++) {
        const vector4 leg = POINT_OF(s, i + 1) - POINT_OF(s, i);
        for (int axis = 0; axis < 3; axis++) {
            if (i != longest && (s->dimension == 3 || axis == 2) &&
                ab_cross_of_edges(seen_along(s, axis, longest), seen_along(s, axis, longest + 1),
                                  seen_along(s, axis, i), seen_along(s, axis, i + 1))
                        .fraction != 0)
                return CURVED;
            kind = leg[axis] != 0 && (leg[axis] < 0) != (along[axis] < 0) ? COLLINEAR : kind;
        }
    }
    return kind;
}

/* a x b for one axis, where each coordinate is an exact difference. */
static double accurate_cross(const twofold a[3], const twofold b[3], int axis) {
    const int i = (axis + 1) % 3;
    const int j = (axis + 2) % 3;
    const twofold left = exact_product(a[i].high, b[j].high);
    const twofold right = exact_product(a[j].high, b[i].high);
    const double mixed = (a[i].high * b[j].low - a[j].high * b[i].low) +
                         (a[i].low * b[j].high - a[j].low * b[i].high);
    return ((left.high - right.high) + (left.low - right.low)) + mixed;
}

static void exact_leg(const span *s, int i, twofold leg[3]) {
    const vector4 from = POINT_OF(s, i);
    const vector4 to = POINT_OF(s, i + 1);
    for (int axis = 0; axis < 3; axis++)
        leg[axis] = exact_sum(to[axis], -from[axis]);
}

/* In the plane, the third axis stays z, so that the curvature keeps its sign. */
static void set_axes(vector4 axes[3], const vector4 *along) {
    axes[0] = *along / sqrt(DOT(*along, *along));
    const vector4 pole = UNTURNED(fabs(axes[0][2]) < 0.7 ? 2 : 0);
    const vector4 side = CROSS(pole, axes[0]);
    axes[1] = side / sqrt(DOT(side, side));
    axes[2] = CROSS(axes[0], axes[1]);
}

static void turn_legs(const span *s, vector4 axes[3], vector4 *legs) {
    const int longest = longest_leg(s);
    const double inverse = 1 / sqrt(DOT(legs[longest], legs[longest]));
    twofold along[3];
    exact_leg(s, longest, along);
    set_axes(axes, &legs[longest]);
    for (int i = 0; i < s->degree; i++) {
        twofold leg[3];
        exact_leg(s, i, leg);
        vector4 normal = {0};
        for (int axis = s->dimension == 3 ? 0 : 2; axis < 3; axis++)
            normal[axis] = accurate_cross(along, leg, axis) * inverse;
        legs[i] = (vector4){DOT(legs[i], axes[0]), DOT(normal, axes[2]), -DOT(normal, axes[1]), 0};
    }
}

/* The largest coefficients of H before any sum cancels: of all of it, and across the x axis. */
typedef struct {
    double whole, across;
} extents;

static void cover(extents *e, const vector4 *v, double factor) {
    e->whole = larger(factor * SIZE_OF(*v), e->whole);
    e->across = larger(factor * (fabs((*v)[1]) + fabs((*v)[2])), e->across);
}

static extents set_plain_hodograph(int degree, const double *knots, const vector4 *legs,
                                   span_form *form) {
    extents e = {0, 0};
    for (int i = 0; i < degree; i++) {
        vector4 slope = slope_factor(degree, knots, i) * legs[i];
        cover(&e, &slope, 1);
        slope[3] = SIZE_OF(slope);
        form->hodograph[i] = slope;
    }
    insert_knots(degree - 1, knots + 1, form->hodograph);
    multiply_binomials(degree - 1, form->hodograph);
    form->hodograph_degree = degree - 1;
    return e;
}

/* The control points, from the middle one. */
static void sum_legs(int degree, const vector4 *legs, vector4 *points) {
    points[degree / 2] = (vector4){0};
    for (int i = degree / 2; i < degree; i++)
        points[i + 1] = points[i] + legs[i];
    for (int i = degree / 2; i > 0; i--)
        points[i - 1] = points[i] - legs[i - 1];
}

static void to_form(int degree, const double *knots, vector4 *c) {
    insert_knots(degree, knots, c);
    multiply_binomials(degree, c);
}

static void set_place(const span *s, const vector4 *points, const double *weights, vector4 *place) {
    for (int i = 0; i <= s->degree; i++)
        place[i] = (points[i] + (vector4){0, 0, 0, 1}) * (weights ? weights[i] : 1);
    to_form(s->degree, s->knots, place);
}

/* H = A' W - A W'. `sizes` and `size_slopes` bound A and W, and their derivatives, as x and y. */
static extents set_rational_hodograph(const span *s, const vector4 *legs, const vector4 *points,
                                      const double *w, span_form *form) {
    const int degree = s->degree;
    vector4 slopes[PLACE_TERMS];
    vector4 sizes[PLACE_TERMS];
    vector4 size_slopes[PLACE_TERMS];
    extents e = {0, 0};
    for (int i = 0; i <= degree; i++)
        sizes[i] = w[i] * (vector4){SIZE_OF(points[i]), 1, 0, 0};
    for (int i = 0; i < degree; i++) {
        const double factor = slope_factor(degree, s->knots, i);
        const double step = w[i + 1] - w[i];
        const vector4 *nearer = points + (i < degree / 2 ? i + 1 : i);
        const double weight = w[i < degree / 2 ? i : i + 1];
        slopes[i] = factor * (weight * legs[i] + step * (*nearer + (vector4){0, 0, 0, 1}));
        size_slopes[i] =
            factor *
            (vector4){weight * SIZE_OF(legs[i]) + fabs(step) * SIZE_OF(*nearer), fabs(step), 0, 0};
        for (int j = 0; j <= degree; j++)
            cover(&e, points + j, 2 * factor * larger(w[i], w[i + 1]) * w[j]);
    }
    to_form(degree, s->knots, sizes);
    to_form(degree - 1, s->knots + 1, slopes);
    to_form(degree - 1, s->knots + 1, size_slopes);
    form->hodograph_degree = 2 * degree - 1;
    memset(form->hodograph, 0, 2 * (size_t)degree * sizeof(vector4));
    for (int i = 0; i < degree; i++) {
        for (int j = 0; j <= degree; j++) {
            vector4 product = slopes[i] * form->place[j][3] - form->place[j] * slopes[i][3];
            product[3] = size_slopes[i][0] * sizes[j][1] + sizes[j][0] * size_slopes[i][1];
            form->hodograph[i + j] += product;
        }
    }
    return e;
}

/* In this basis, H x H' is the sum of (j - i) h[i] x h[j] over i < j, at the index i + j - 1. */
static void set_turn(span_form *form, bool is_straight) {
    const int n = is_straight ? 0 : form->hodograph_degree;
    form->turn_degree = n > 0 ? 2 * n - 2 : 0;
    memset(form->turn, 0, ((size_t)form->turn_degree + 1) * sizeof(vector4));
    for (int i = 0; i < n; i++)
        for (int j = i + 1; j <= n; j++)
            form->turn[i + j - 1] += (j - i) * CROSS(form->hodograph[i], form->hodograph[j]);
}

static extents set_polynomials(const span *s, purpose need, const vector4 *legs, span_form *form) {
    vector4 points[PLACE_TERMS];
    double weights[PLACE_TERMS];
    if (s->weights && !scale_weights(s, weights))
        return (extents){0, 0};
    if (s->weights || need != FOR_LENGTH) {
        sum_legs(s->degree, legs, points);
        set_place(s, points, s->weights ? weights : NULL, form->place);
    }
    if (s->weights)
        return set_rational_hodograph(s, legs, points, weights, form);
    return set_plain_hodograph(s->degree, s->knots, legs, form);
}

static void start_piece(const span *s, piece *p) {
    p->from = 0;
    p->width = 1;
    p->rest = 0;
    p->length_exponent = 0;
    p->curvature_exponent = 0;
    p->place_exponent = 0;
    p->axes[0] = UNTURNED(0);
    p->axes[1] = UNTURNED(1);
    p->axes[2] = UNTURNED(2);
    p->form.degree = s->degree;
    p->form.turn_degree = 0;
    p->form.is_rational = s->weights;
    p->form.rounding = rounding_of_degree(s->weights ? 2 * s->degree : s->degree);
}

/* The same steps written out, for what is asked most often. It takes a third of the time. */
static span_kind cubic_for_length(const span *s, span_form *form) {
    const double *k = s->knots;
    const double width = k[3] - k[2];
    const double shares[] = {width / (k[3] - k[1]), width / (k[4] - k[2])};
    const double rests[] = {(k[2] - k[1]) / (k[3] - k[1]), (k[4] - k[3]) / (k[4] - k[2])};
    const double factors[] = {3 * (width / (k[3] - k[0])), 3 * (width / (k[4] - k[1])),
                              3 * (width / (k[5] - k[2]))};
    const ptrdiff_t next = s->dimension;
    double size = 0;
    double legs = 0;
    for (int i = 0; i < 3; i++)
        form->hodograph[i] = (vector4){0};
    for (int axis = 0; axis < s->dimension; axis++) {
        const double *c = s->points + axis;
        const double first = shares[0] * factors[0] * (c[next] - c[0]);
        const double middle = factors[1] * (c[2 * next] - c[next]);
        const double last = shares[1] * factors[2] * (c[3 * next] - c[2 * next]);
        form->hodograph[0][axis] = first + rests[0] * middle;
        form->hodograph[1][axis] = 2 * middle;
        form->hodograph[2][axis] = rests[1] * middle + last;
        legs +=
            fabs(c[next] - c[0]) + fabs(c[2 * next] - c[next]) + fabs(c[3 * next] - c[2 * next]);
        size += fabs(first) + fabs(last) + 3 * fabs(middle);
    }
    form->hodograph_degree = 2;
    form->hodograph_error = form->rounding * size / 3;
    return is_moderate(size) && legs < LONGEST_LEG && k[5] - k[0] < INFINITY ? CURVED
                                                                             : OUT_OF_RANGE;
}

span_kind ab_plain_piece(const span *s, purpose need, piece *p) {
    start_piece(s, p);
    if (need == FOR_LENGTH && s->degree == 3 && !s->weights)
        return cubic_for_length(s, &p->form);
    p->origin = POINT_OF(s, s->degree / 2);
    vector4 legs[PLACE_TERMS] = {0};
    for (int i = 0; i < s->degree; i++) {
        legs[i] = POINT_OF(s, i + 1) - POINT_OF(s, i);
        if (!(SIZE_OF(legs[i]) < LONGEST_LEG))
            return OUT_OF_RANGE;
    }
    if (need != FOR_LENGTH)
        turn_legs(s, p->axes, legs);
    const extents e = set_polynomials(s, need, legs, &p->form);
    if (!is_moderate(e.whole) ||
        !isfinite(p->form.hodograph[0][3] + p->form.hodograph[p->form.hodograph_degree][3]))
        return OUT_OF_RANGE;
    p->form.hodograph_error = p->form.rounding * e.whole;
    if (need == FOR_LENGTH)
        return CURVED;
    /* Twice the precision leaves this much across a straight span. */
    const double across = e.across + 0x1p-50 * e.whole;
    const span_kind kind = e.across < 0x1p-50 * e.whole ? ab_span_straightness(s) : CURVED;
    set_turn(&p->form, kind != CURVED);
    p->form.turn_error =
        kind == CURVED ? 2 * p->form.hodograph_degree * p->form.hodograph_error * across : 0;
    return kind;
}
