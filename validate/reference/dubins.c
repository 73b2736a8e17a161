#include "validate/reference/dubins.h"

#include <math.h>

#define TURN (2 * acosl(-1))

static long double wrapped(long double angle) {
    return angle - TURN * floorl(angle / TURN);
}

/* Of the three words that begin to the left. The chord d is in radii, and a and b are the angles to
 * it. A word that does not exist is NaN, which fminl passes over. */
static long double least_to_the_left(long double d, long double a, long double b) {
    const long double same = 2 + d * d - 2 * cosl(a - b) + 2 * d * (sinl(a) - sinl(b));
    const long double way = atan2l(cosl(b) - cosl(a), d + sinl(a) - sinl(b));
    const long double lsl = wrapped(way - a) + sqrtl(same) + wrapped(b - way);
    const long double across = sqrtl(d * d - 2 + 2 * cosl(a - b) + 2 * d * (sinl(a) + sinl(b)));
    const long double slant =
        atan2l(-cosl(a) - cosl(b), d + sinl(a) + sinl(b)) - atan2l(-2, across);
    const long double lsr = wrapped(slant - a) + across + wrapped(slant - b);
    const long double middle = TURN - acosl(1 - same / 8);
    const long double first = wrapped(way - a + middle / 2);
    const long double lrl = first + middle + wrapped(b - a - first + middle);
    return fminl(lsl, fminl(lsr, lrl));
}

long double dubins_length(const double degrees[2], ab_point end, double radius) {
    const long double d = hypotl(end.x, end.y) / radius;
    const long double a = degrees[0] * TURN / 360 - atan2l(end.y, end.x);
    const long double b = degrees[1] * TURN / 360 - atan2l(end.y, end.x);
    return radius * fminl(least_to_the_left(d, a, b), least_to_the_left(d, -a, -b));
}
