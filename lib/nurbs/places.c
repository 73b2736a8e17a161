#include "lib/nurbs/places.h"

#include "lib/core/vector.h"
#include "lib/numeric/wide.h"
#include "lib/nurbs/pieces.h"

static void evaluate(const vector4 *c, int degree, double t, vector4 *value) {
    vector4 sum = c[0];
    double power = t;
    for (int i = 1; i <= degree; i++) {
        sum = sum * (1 - t) + c[i] * power;
        power *= t;
    }
    *value = sum;
}

double ab_form_curvature(const span_form *form, double t) {
    vector4 h;
    vector4 turn;
    vector4 place = {0, 0, 0, 1};
    evaluate(form->hodograph, form->hodograph_degree, t, &h);
    evaluate(form->turn, form->turn_degree, t, &turn);
    if (form->is_rational)
        evaluate(form->place, form->degree, t, &place);
    return sqrt(DOT(turn, turn) / DOT(h, h)) * (place[3] * place[3] / DOT(h, h));
}

static bool is_moving(const span_form *form, const vector4 *h, double margin) {
    return SIZE_OF(*h) > margin * form->rounding * (*h)[3] + 0x1p-300;
}

/* Where the speed vanishes, or is lost in its rounding, the nearest t within the piece that has
 * one.
 */
static double step_off_a_stop(const span_form *form, double t, vector4 *h) {
    double at = t;
    for (int power = -44; power < 0 && !is_moving(form, h, 0x1p24); power += 2) {
        at = t + ldexp(t < 1 - ldexp(1, power) ? 1 : -1, power);
        evaluate(form->hodograph, form->hodograph_degree, at, h);
    }
    return at;
}

/* Towards a stop, a curvature has a limit or else at least doubles as the distance halves. */
static bool grows_without_bound(const span_form *form, double stop, double near) {
    return ab_form_curvature(form, near) > 1.5 * ab_form_curvature(form, 2 * near - stop);
}

void ab_piece_place(const ab_nurbs *curve, size_t index, const piece *p, double t,
                    ab_nurbs_place *place) {
    const span_form *form = &p->form;
    vector4 at;
    vector4 h;
    vector4 turn;
    evaluate(form->place, form->degree, t, &at);
    evaluate(form->hodograph, form->hodograph_degree, t, &h);
    const double moving = is_moving(form, &h, 16) ? t : step_off_a_stop(form, t, &h);
    evaluate(form->turn, form->turn_degree, moving, &turn);
    const double inverse = 1 / sqrt(DOT(h, h));
    const vector4 offset = TURNED_BACK(p, at) / at[3];
    const vector4 tangent = TURNED_BACK(p, h) * inverse;
    for (int k = 0; k < 3; k++) {
        place->point[k] = p->origin[k] + times_power(offset[k], p->place_exponent);
        place->tangent[k] = tangent[k] + 0;
    }
    const double bend = curve->dimension == 2 ? turn[2] : sqrt(DOT(turn, turn));
    place->curvature =
        times_power(bend * (at[3] * inverse) * (at[3] * inverse) * inverse, p->curvature_exponent) +
        0;
    if (moving != t && grows_without_bound(form, t, moving))
        place->curvature = copysign(INFINITY, bend);
    const double *knots = curve->knots + index;
    place->span = index;
    place->u =
        clamp((p->rest + p->width * (1 - t)) * knots[0] + (p->from + p->width * t) * knots[1],
              knots[0], knots[1]);
}

ab_nurbs_place ab_span_place(const ab_nurbs *curve, size_t index, double t) {
    const span s = span_of(curve, index);
    span_pieces pieces;
    ab_nurbs_place place = NOWHERE;
    double distance = curve->starts[index];
    const ab_status status = ab_cut_span(&s, FOR_PLACES, curve->kernels, &pieces);
    for (size_t i = 0; i < pieces.count && status == AB_OK; i++) {
        const piece *p = pieces.items + i;
        const bool is_there = i + 1 == pieces.count || t == 0 || (t < 1 && t <= p->from + p->width);
        const double own =
            is_there && t < 1 ? clamp((t - p->from) / larger(p->width, 0x1p-1074), 0, 1) : 1;
        int panel = 0;
        while (p->panels.ends[panel + 1] < own)
            panel++;
        double ending[2];
        const double within =
            curve->kernels->length_within(&p->form, p->panels.ends[panel], own, ending);
        distance += times_power(p->panels.sums[panel] + within, p->length_exponent);
        if (is_there) {
            ab_piece_place(curve, index, p, own, &place);
            place.distance = smaller(distance, curve->starts[index + 1]);
            break;
        }
    }
    ab_free_pieces(&pieces);
    return place;
}
