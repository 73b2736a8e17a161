#include "lib/numeric/frames.h"

#include "lib/numeric/anchors.h"

/* A double root of H is a pole of order ten in the energy's integrand, which needs more room. */
#define CLEARANCE 2.125
#define CLEARANCE_WITH_TURN 2.9

enum {
    OCTAVES_PER_FRAME = 20
};

typedef struct {
    double origin;
    wide x[3], y[3], w[3], turn[3];
} expansion;

static const wide zeros[3];

static int greater(int a, int b) {
    return a > b ? a : b;
}

static int term_size(const wide x[3], const wide y[3], int k) {
    return greater(wide_magnitude(x[k]), wide_magnitude(y[k]));
}

/* About how many octaves below 1 the nearest root is. */
static int depth_of_root(const wide x[3], const wide y[3]) {
    return greater(term_size(x, y, 1) - term_size(x, y, 0),
                   (term_size(x, y, 2) - term_size(x, y, 0)) / 2);
}

static complex_quadratic localised(const wide x[3], const wide y[3], int unit, int *scale) {
    complex_scalar c[3];
    *scale = greater(term_size(x, y, 0),
                     greater(term_size(x, y, 1) + unit, term_size(x, y, 2) + 2 * unit));
    for (int k = 0; k < 3; k++)
        c[k] = (complex_scalar){wide_in_units(x[k], *scale - k * unit),
                                wide_in_units(y[k], *scale - k * unit)};
    return (complex_quadratic){c[0], c[1], c[2]};
}

static frame frame_of(const expansion *e, int unit, double from, double to) {
    frame f = {.origin = e->origin, .unit = unit, .from = from, .to = to};
    f.h = localised(e->x, e->y, unit, &f.h_scale);
    f.w = localised(e->w, zeros, unit, &f.w_scale);
    f.turn = localised(e->turn, zeros, unit, &f.turn_scale);
    return f;
}

static void cross_frame(const frame *f, const frame_visitor *visitor) {
    const double clearance = visitor->wants_turn ? CLEARANCE_WITH_TURN : CLEARANCE;
    const root_pair h_roots = roots_of(f->h);
    const root_pair w_roots = roots_of(f->w);
    for (double x = f->from; x < f->to && visitor->take_panel;) {
        const double width =
            smaller(panel_width(h_roots, x, clearance), panel_width(w_roots, x, clearance));
        const double next = smaller(x + larger(width, 0x1p-40), f->to);
        visitor->take_panel(f, x, next - x, visitor->context);
        x = next;
    }
    visitor->leave_frame(f, visitor->context);
}

/* From the anchor on by `reach`, or from that far before it up to the anchor. */
static void cross_side(const expansion *e, wide reach, bool is_before,
                       const frame_visitor *visitor) {
    const int depth = greater(depth_of_root(e->x, e->y), depth_of_root(e->w, zeros));
    const int innermost = greater(reach.exponent + depth - 1, 0) / OCTAVES_PER_FRAME;
    for (int i = 0; i <= innermost && reach.fraction != 0; i++) {
        const int level = is_before ? i : innermost - i;
        const double near =
            level == innermost ? 0 : times_power(reach.fraction, -OCTAVES_PER_FRAME);
        const frame f =
            frame_of(e, reach.exponent - level * OCTAVES_PER_FRAME,
                     is_before ? -reach.fraction : near, is_before ? -near : reach.fraction);
        cross_frame(&f, visitor);
    }
}

static expansion expand(const hodograph *v, const exact_quadratic *turn, const exact *anchor) {
    expansion e = {.origin = wide_value(ab_exact_round(anchor))};
    ab_taylor(&v->x, anchor, e.x);
    ab_taylor(&v->y, anchor, e.y);
    ab_taylor(&v->w, anchor, e.w);
    if (turn)
        ab_taylor(turn, anchor, e.turn);
    return e;
}

void ab_march(const hodograph *velocity, double t0, double t1, frame_visitor visitor) {
    exact_quadratic turn;
    exact anchors[MAX_MOTION_ANCHORS];
    exact gap;
    if (visitor.wants_turn)
        ab_hodograph_turn(&turn, velocity);
    const size_t count = ab_motion_anchors(velocity, t0, t1, anchors);
    wide reach = {0, 0};
    for (size_t i = 0; i < count; i++) {
        const expansion e = expand(velocity, visitor.wants_turn ? &turn : NULL, &anchors[i]);
        cross_side(&e, reach, true, &visitor);
        if (i + 1 == count)
            return;
        ab_exact_subtract(&gap, &anchors[i + 1], &anchors[i]);
        reach = ab_exact_round(&gap);
        reach.exponent--;
        cross_side(&e, reach, false, &visitor);
    }
}
