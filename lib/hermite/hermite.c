#include "lib/core/vector.h"
#include "lib/numeric/minimize.h"

#include <arcbend/hermite.h>

#define PARALLEL 1e-12
#define DEFAULT_SHARE 0.3
#define NO_QUAD ((ab_quad){NO_POINT, NO_POINT, NO_POINT})
#define NO_CUBIC ((ab_cubic){NO_POINT, NO_POINT, NO_POINT, NO_POINT})

/* The unit directions, with the chord as (1, 0). */
typedef struct {
    ab_point v0, v1;
    double chord;
} standard_data;

static bool standardise(ab_hermite data, standard_data *s) {
    const ab_point way = unit(minus(data.to, data.from));
    const ab_point back = {way.x, -way.y};
    *s = (standard_data){turned(unit(data.leaving), back), turned(unit(data.arriving), back),
                         distance(data.from, data.to)};
    return is_finite_point(s->v0) && is_finite_point(s->v1) && isfinite(s->chord);
}

ab_status ab_hermite_single(ab_hermite data, ab_quad *curve) {
    if (!curve)
        return AB_INVALID;
    standard_data s;
    *curve = NO_QUAD;
    if (!standardise(data, &s))
        return AB_INVALID;
    const double turn = cross(s.v0, s.v1);
    const bool is_collinear = fabs(s.v0.y) <= PARALLEL && fabs(s.v1.y) <= PARALLEL;
    if (is_collinear
            ? s.v0.x < 0 && s.v1.x < 0
            : !(fabs(turn) > PARALLEL && s.v1.y / turn > PARALLEL && -s.v0.y / turn > PARALLEL))
        return AB_INFEASIBLE;
    const bool folds = is_collinear && s.v0.x * s.v1.x < 0;
    const double reach = !is_collinear ? s.v1.y / turn : s.v1.x < 0 ? 1.5 : 0.5;
    const ab_point middle = along(data.from, unit(data.leaving), reach * s.chord);
    if (!is_finite_point(middle))
        return AB_NOT_CONVERGED;
    *curve = (ab_quad){data.from, middle, data.to};
    return folds ? AB_DEGENERATE : AB_OK;
}

/* B - A, for r in chords. */
static ab_point middle_edge(const standard_data *s, double r) {
    return along(xy(1, 0), plus(s->v0, s->v1), -r);
}

static bool is_regular(const standard_data *s, double r) {
    const ab_point edge = middle_edge(s, r);
    const double grain = PARALLEL * (1 + r);
    return !(fabs(cross(s->v0, edge)) <= grain && dot(s->v0, edge) <= grain) &&
           !(fabs(cross(s->v1, edge)) <= grain && dot(s->v1, edge) <= grain);
}

ab_status ab_hermite_pair(ab_hermite data, double r, ab_quad pieces[2]) {
    if (!pieces)
        return AB_INVALID;
    standard_data s;
    pieces[0] = NO_QUAD;
    pieces[1] = NO_QUAD;
    if (!standardise(data, &s) || !(r > 0 && isfinite(r)))
        return AB_INVALID;
    const ab_point first = along(data.from, unit(data.leaving), r);
    const ab_point second = along(data.to, unit(data.arriving), -r);
    const ab_point joint = between(first, second, 0.5);
    if (!is_finite_point(joint))
        return AB_NOT_CONVERGED;
    pieces[0] = (ab_quad){data.from, first, joint};
    pieces[1] = (ab_quad){joint, second, data.to};
    return is_regular(&s, r / s.chord) ? AB_OK : AB_DEGENERATE;
}

double ab_hermite_default_r(ab_hermite data) {
    return DEFAULT_SHARE * distance(data.from, data.to);
}

static ab_status deliver_r(double value, double *r) {
    *r = value > 0 && isfinite(value) ? value : NAN;
    return isnan(*r) ? AB_NOT_CONVERGED : AB_OK;
}

/* The positive root of gap^2 r^2 + 2 c r = 1, in the form that adds. */
ab_status ab_hermite_equal_r(ab_hermite data, double *r) {
    if (!r)
        return AB_INVALID;
    standard_data s;
    *r = NAN;
    if (!standardise(data, &s))
        return AB_INVALID;
    const double gap = distance(s.v0, s.v1);
    const double c = s.v0.x + s.v1.x;
    if (gap <= PARALLEL && c <= PARALLEL)
        return AB_INFEASIBLE;
    return deliver_r(
        s.chord * (c > 0 ? 1 / (c + hypot(c, gap)) : (hypot(c, gap) - c) / (gap * gap)), r);
}

static double pair_energy(double log_r, const void *context) {
    const standard_data *s = context;
    const double r = exp(log_r);
    const ab_point half_edge = times(middle_edge(s, r), 0.5);
    if (!is_regular(s, r))
        return INFINITY;
    return ab_quad_energy((ab_quad){times(s->v0, -r), {0, 0}, half_edge}) +
           ab_quad_energy((ab_quad){times(s->v1, -r), {0, 0}, half_edge});
}

ab_status ab_hermite_least_energy_r(ab_hermite data, double limit, double *r) {
    if (!r)
        return AB_INVALID;
    standard_data s;
    *r = NAN;
    if (!standardise(data, &s) || !(limit > 0 && isfinite(limit)))
        return AB_INVALID;
    /* Every short enough r is straight here, and rounding should not pick among them. */
    if (fabs(s.v0.y) + fabs(s.v1.y) <= PARALLEL && s.v0.x > 0 && s.v1.x > 0) {
        *r = smaller(ab_hermite_default_r(data), limit);
        return AB_OK;
    }
    const double top = log(limit / s.chord);
    double at = NAN;
    const ab_status status = ab_minimize_on(pair_energy, &s, smaller(top, 0) - 10, top, 1000, &at);
    return status == AB_OK || status == AB_DEGENERATE
               ? deliver_r(at == top ? limit : exp(at) * s.chord, r)
               : status;
}

ab_status ab_hermite_biarc(ab_hermite data, ab_conic arcs[2]) {
    if (!arcs)
        return AB_INVALID;
    double r = NAN;
    ab_quad pieces[2] = {NO_QUAD, NO_QUAD};
    ab_status status = ab_hermite_equal_r(data, &r);
    if (status == AB_OK && ab_hermite_pair(data, r, pieces) != AB_OK)
        status = AB_INFEASIBLE;
    for (int i = 0; i < 2; i++) {
        const ab_quad q = status == AB_OK ? pieces[i] : NO_QUAD;
        arcs[i] = (ab_conic){q.b0, q.b1, q.b2, norm(half_way(q.b0, q.b2)) / r};
    }
    return status;
}

ab_status ab_hermite_optimized_cubic(ab_hermite data, ab_cubic *curve) {
    if (!curve)
        return AB_INVALID;
    standard_data s;
    *curve = NO_CUBIC;
    if (!standardise(data, &s))
        return AB_INVALID;
    const double k = dot(s.v0, s.v1);
    const double first = s.chord * (2 * s.v0.x - k * s.v1.x) / (4 - k * k);
    const double second = s.chord * (2 * s.v1.x - k * s.v0.x) / (4 - k * k);
    if (!(first > 0 && second > 0))
        return AB_INFEASIBLE;
    const ab_point handles[] = {along(data.from, unit(data.leaving), first),
                                along(data.to, unit(data.arriving), -second)};
    if (!is_finite_point(handles[0]) || !is_finite_point(handles[1]))
        return AB_NOT_CONVERGED;
    *curve = (ab_cubic){data.from, handles[0], handles[1], data.to};
    return AB_OK;
}

ab_status ab_hermite_three_cubics(ab_hermite data, ab_cubic pieces[3]) {
    if (!pieces)
        return AB_INVALID;
    standard_data s;
    ab_status status = standardise(data, &s) ? AB_OK : AB_INVALID;
    const ab_point chord = minus(data.to, data.from);
    const ab_point knots[] = {
        data.from, along(data.from, turned(heading(angle_of(s.v0) / 2), chord), 1.0 / 3),
        along(data.to, turned(heading(angle_of(s.v1) / 2), chord), -1.0 / 6), data.to};
    ab_point directions[] = {data.leaving, {0, 0}, {0, 0}, data.arriving};
    for (int i = 1; i < 3; i++)
        directions[i] =
            plus(unit(minus(knots[i], knots[i - 1])), unit(minus(knots[i + 1], knots[i])));
    for (int i = 0; i < 3 && status == AB_OK; i++)
        status = ab_hermite_optimized_cubic(
            (ab_hermite){knots[i], knots[i + 1], directions[i], directions[i + 1]}, &pieces[i]);
    for (int i = 0; i < 3 && status != AB_OK; i++)
        pieces[i] = NO_CUBIC;
    return status;
}
