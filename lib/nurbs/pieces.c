/* Most spans are one piece in plain doubles. Where the kernels refuse that, the span is halved in
 * multiple precision until they accept each part. Only an exact stop would keep that going for
 * ever.
 */
#include "lib/nurbs/pieces.h"

#include "lib/core/vector.h"
#include "lib/nurbs/plain.h"
#include "lib/nurbs/precise.h"
#include "lib/nurbs/stops.h"

#include <stdlib.h>

enum {
    FIRST_LIMBS = 8,
    MOST_LIMBS = EXACT_LIMBS / 2,
    /* Where H has a common factor, a part that still fails after this many halvings holds its root.
     */
    STOP_DEPTH = 100
};

/* In products of limbs: some 20 seconds. Only numbers that are hundreds of decades apart come near.
 */
#define MOST_EFFORT 3e10
/* In lengths of the piece. */
#define MOST_SPEED 100

typedef enum {
    GOING,
    DIVERGED,
    NEEDS_LIMBS,
    NEEDS_MEMORY,
    TOO_SLOW
} progress;

static ab_status status_of(progress state) {
    return state == NEEDS_MEMORY ? AB_NO_MEMORY : state <= DIVERGED ? AB_OK : AB_NOT_CONVERGED;
}

typedef struct {
    purpose need;
    const cpu_kernels *kernels;
    span_stops stops;
    span_pieces *found;
    wide passed;     /* the length of the pieces so far */
    vector4 heading; /* H at the end of the last piece */
    double effort;
} cutter;

/* Whether the last digit of t is a small enough step along the piece. Weights can make it large. */
static bool has_fine_parameter(const panel_table *table, double least) {
    for (int i = 0; i < table->count; i++) {
        const double speed =
            (table->sums[i + 1] - table->sums[i]) / (table->ends[i + 1] - table->ends[i]);
        if (speed * table->ends[i + 1] > MOST_SPEED * (table->sums[table->count] + least))
            return false;
    }
    return true;
}

static bool has_panels(piece *p, purpose need, const cpu_kernels *kernels, double least) {
    if (need == FOR_ENERGY)
        return kernels->energy_panels(&p->form, &p->panels);
    return kernels->length_panels(&p->form, least, &p->panels) &&
           (need == FOR_LENGTH || has_fine_parameter(&p->panels, least));
}

/* Whether H is t^order times a constant to 48 bits. What lies nearer that end then adds nothing. */
static bool is_at_end_stop(const precise_part *part, const span_form *form) {
    if (part->orders[0] + part->orders[1] == 0)
        return false;
    const vector4 first = form->hodograph[part->orders[0]];
    const vector4 change = form->hodograph[form->hodograph_degree - part->orders[1]] - first;
    return part->width < 0x1p-48 && SIZE_OF(change) <= 0x1p-48 * SIZE_OF(first);
}

static progress diverge_at(cutter *c, double t) {
    c->found->diverges = true;
    c->found->sharp_at = t;
    return DIVERGED;
}

static progress keep_piece(cutter *c, const piece *p) {
    if (c->need == FOR_ENERGY && DOT(c->heading, p->form.hodograph[0]) < 0)
        return diverge_at(c, p->from);
    c->heading = p->form.hodograph[p->form.hodograph_degree];
    c->passed = wide_plus(c->passed, (wide){p->panels.sums[p->panels.count], p->length_exponent});
    return LIST_PUSH(&c->found->parts, *p) ? GOING : NEEDS_MEMORY;
}

static progress pass_inner_stop(cutter *c, double t) {
    if (c->stops.inside_diverges)
        return diverge_at(c, t);
    c->found->has_stop = true;
    if (c->stops.inside_is_sharp)
        c->found->sharp_at = t;
    return GOING;
}

static progress cut_part(cutter *c, const precise_part *part, int depth) {
    piece *p = &c->found->whole;
    const part_rounding rounded = ab_round_part(part, c->need, p);
    if (rounded >= PART_NEEDS_LIMBS)
        return rounded == PART_NEEDS_LIMBS ? NEEDS_LIMBS : NEEDS_MEMORY;
    const double terms = 1 + (c->need == FOR_LENGTH ? part->degree : p->form.hodograph_degree);
    c->effort += 4 * terms * terms * (part->limbs * part->limbs + 200);
    if (c->effort > MOST_EFFORT)
        return TOO_SLOW;
    if (rounded == PART_IS_ROUNDED) {
        const double least =
            times_power(c->passed.fraction, c->passed.exponent - p->length_exponent - 8);
        if (has_panels(p, c->need, c->kernels, least))
            return keep_piece(c, p);
        if (is_at_end_stop(part, &p->form)) {
            c->found->has_stop = true;
            return GOING;
        }
        if (c->stops.may_stop_inside && depth >= STOP_DEPTH &&
            smaller(part->from, part->rest) > 0x1p60 * part->width)
            return pass_inner_stop(c, part->from);
    }
    progress state = GOING;
    for (int side = 0; side < 2 && state == GOING; side++) {
        precise_part *half = ab_precise_half(part, side);
        state = half ? cut_part(c, half, depth + 1) : NEEDS_MEMORY;
        free(half);
    }
    return state;
}

static ab_status cut_precisely(const span *s, cutter *c, bool is_straight) {
    progress state = NEEDS_LIMBS;
    for (int limbs = FIRST_LIMBS; state == NEEDS_LIMBS && limbs <= MOST_LIMBS; limbs *= 2) {
        c->found->parts.count = 0;
        c->passed = wide_of(0);
        c->heading = (vector4){0};
        precise_part *whole = ab_precise_span(s, limbs, is_straight, c->stops.orders);
        state = whole ? cut_part(c, whole, 0) : NEEDS_MEMORY;
        free(whole);
    }
    c->found->items = c->found->parts.items;
    c->found->count = c->found->parts.count;
    c->found->has_stop = c->found->has_stop && !is_straight;
    return status_of(state);
}

static ab_status cut_hard_span(const span *s, cutter *c, span_kind kind) {
    if (c->need == FOR_LENGTH)
        return cut_precisely(s, c, false);
    kind = kind == OUT_OF_RANGE ? ab_span_straightness(s) : kind;
    if (c->need == FOR_ENERGY && kind == STRAIGHT)
        return AB_OK;
    c->stops = ab_span_stops(s);
    for (int end = 0; end < 2 && c->need == FOR_ENERGY; end++) {
        if (c->stops.end_diverges[end]) {
            diverge_at(c, end);
            return AB_OK;
        }
        c->found->sharp_at = c->stops.end_is_sharp[end] ? end : c->found->sharp_at;
    }
    return cut_precisely(s, c, kind != CURVED);
}

ab_status ab_cut_span(const span *s, purpose need, const cpu_kernels *kernels,
                      span_pieces *pieces) {
    pieces->items = &pieces->whole;
    pieces->count = 0;
    pieces->diverges = false;
    pieces->has_stop = false;
    pieces->sharp_at = NAN;
    pieces->parts = (list){0};
    if (is_single_point(s))
        return AB_OK;
    const span_kind kind = ab_plain_piece(s, need, &pieces->whole);
    if (need == FOR_ENERGY && kind == STRAIGHT)
        return AB_OK;
    if (kind != OUT_OF_RANGE && has_panels(&pieces->whole, need, kernels, 0)) {
        pieces->count = 1;
        return AB_OK;
    }
    return cut_hard_span(s, &(cutter){.need = need, .kernels = kernels, .found = pieces}, kind);
}

void ab_free_pieces(span_pieces *pieces) {
    if (pieces->parts.items)
        ab_list_free(&pieces->parts);
}

static void set_unit(vector4 *direction, const vector4 *v) {
    const vector4 scaled = *v / SIZE_OF(*v);
    *direction = scaled / sqrt(DOT(scaled, scaled));
    (*direction)[3] = 0;
}

/* Halving towards the end makes that end's first coefficient as large as any. */
static progress precise_direction(const precise_part *part, int side, vector4 *direction,
                                  piece *p) {
    const part_rounding rounded = part ? ab_round_part(part, FOR_LENGTH, p) : PART_NEEDS_MEMORY;
    if (rounded >= PART_NEEDS_LIMBS)
        return rounded == PART_NEEDS_LIMBS ? NEEDS_LIMBS : NEEDS_MEMORY;
    const vector4 *first =
        p->form.hodograph + (side ? p->form.hodograph_degree - part->orders[1] : part->orders[0]);
    if (SIZE_OF(*first) > 0x1p-20) {
        set_unit(direction, first);
        return GOING;
    }
    precise_part *half = ab_precise_half(part, side);
    const progress state = precise_direction(half, side, direction, p);
    free(half);
    return state;
}

ab_status ab_span_direction(const span *s, int side, vector4 *direction) {
    piece p;
    if (ab_plain_piece(s, FOR_PLACES, &p) != OUT_OF_RANGE) {
        const vector4 *end = p.form.hodograph + (side ? p.form.hodograph_degree : 0);
        if (p.form.rounding * (*end)[3] < 1e-13 * SIZE_OF(*end) && SIZE_OF(*end) > 0x1p-900) {
            const vector4 turned_back = TURNED_BACK(&p, *end);
            set_unit(direction, &turned_back);
            return AB_OK;
        }
    }
    const span_stops stops = ab_span_stops(s);
    progress state = NEEDS_LIMBS;
    for (int limbs = FIRST_LIMBS; state == NEEDS_LIMBS && limbs <= MOST_LIMBS; limbs *= 2) {
        precise_part *whole = ab_precise_span(s, limbs, true, stops.orders);
        state = precise_direction(whole, side, direction, &p);
        free(whole);
    }
    return status_of(state);
}
