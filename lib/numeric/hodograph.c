#include "lib/numeric/hodograph.h"

static void from_bernstein(exact_quadratic *result, const exact *a, const exact *b,
                           const exact *c) {
    ab_exact_copy(&result->c[0], a);
    ab_exact_subtract(&result->c[1], b, a);
    ab_exact_subtract(&result->c[2], c, b);
    ab_exact_subtract(&result->c[2], &result->c[2], &result->c[1]);
    ab_exact_scale(&result->c[1], &result->c[1], 2);
}

void ab_hodograph_set(hodograph *velocity, const exact_point legs[3], double weight) {
    exact one;
    exact middle;
    ab_exact_set(&one, 1, 0);
    ab_exact_set(&middle, weight, 0);
    from_bernstein(&velocity->x, &legs[0].x, &legs[1].x, &legs[2].x);
    from_bernstein(&velocity->y, &legs[0].y, &legs[1].y, &legs[2].y);
    from_bernstein(&velocity->w, &one, &middle, &one);
}

void ab_hodograph_turn(exact_quadratic *turn, const hodograph *velocity) {
    for (int k = 0; k < 3; k++) {
        const int low = k / 2;
        const int high = k == 0 ? 1 : 2;
        exact right;
        ab_exact_multiply(&turn->c[k], &velocity->x.c[low], &velocity->y.c[high]);
        ab_exact_multiply(&right, &velocity->y.c[low], &velocity->x.c[high]);
        ab_exact_subtract(&turn->c[k], &turn->c[k], &right);
    }
    ab_exact_scale(&turn->c[1], &turn->c[1], 2);
}
