/* The roots of H and W, and the panels that keep clear of them, as in grading.h but with a curve in
 * each lane. */
#pragma once

#include "motion_terms.h"

#define FAR_ROOT (-0x1p30)

FORMULA lane_point complex_times(lane_point a, lane_point b) {
    return (lane_point){a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

FORMULA real square_of(lane_point a) {
    return a.x * a.x + a.y * a.y;
}

FORMULA lane_point root_from(lane_point a, lane_point b) {
    const real square = square_of(b);
    const real inverse = 1 / r_max(square, r_of(REAL_SMALLEST));
    const lane_point quotient = point_times(complex_times(a, (lane_point){b.x, -b.y}), inverse);
    return point_select(square > 0x1p-60 * square_of(a), quotient,
                        (lane_point){r_of(FAR_ROOT), r_of(0)});
}

/* Of c0 + c1 t + c2 t^2. The second is the nearer to 0. */
FORMULA void find_roots(const lane_point c[3], lane_point roots[2]) {
    const lane_point d =
        point_minus(complex_times(c[1], c[1]), point_times(complex_times(c[0], c[2]), r_of(4)));
    const real major = r_sqrt((r_max(r_sqrt(square_of(d)), r_abs(d.y)) + r_abs(d.x)) / 2);
    const real minor = d.y / r_max(2 * major, r_of(REAL_SMALLEST));
    const lane_point radical =
        point_select(d.x >= 0, (lane_point){major, minor}, (lane_point){minor, major});
    const real factor =
        r_select(radical.x * c[1].x + radical.y * c[1].y >= 0, r_of(-0.5), r_of(0.5));
    const lane_point q = {factor * radical.x - 0.5 * c[1].x, factor * radical.y - 0.5 * c[1].y};
    roots[0] = root_from(q, c[2]);
    roots[1] = root_from(c[0], q);
}

/* The roots of W = 1 + bulge t (1 - t) are 1/2 plus and minus this. */
FORMULA lane_point pole_of(real bulge) {
    const real square = 0.25 + 1 / r_select(r_abs(bulge) > 0x1p-20, bulge, r_of(0x1p-20));
    const real distance = r_sqrt(r_abs(square));
    return point_select(square > 0, (lane_point){distance, r_of(0)},
                        (lane_point){r_of(0), distance});
}

/* The widest panel whose Bernstein ellipse leaves the root outside, up to a constant factor. */
FORMULA real room_before(real ahead, real aside, scalar clearance) {
    return clearance * r_sqrt(ahead * ahead + aside * aside) - ahead;
}

FORMULA real r_min(real a, real b) {
    return r_select(a < b, a, b);
}
