/* Inline arithmetic on the public value types, for every layer of the tree. */
#pragma once

#include <arcbend/segment.h>

#include <math.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define NO_POINT ((ab_point){NAN, NAN})
#define NO_BOUNDS ((ab_box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}})
#define DEGREE (M_PI / 180)

/* Two ends meet if they are no farther apart than this share of their largest coordinate. */
#define MEETING_GAP 4e-15

static inline ab_point xy(double x, double y) {
    return (ab_point){x, y};
}
static inline ab_point plus(ab_point a, ab_point b) {
    return xy(a.x + b.x, a.y + b.y);
}
static inline ab_point minus(ab_point a, ab_point b) {
    return xy(a.x - b.x, a.y - b.y);
}
static inline ab_point times(ab_point a, double factor) {
    return xy(a.x * factor, a.y * factor);
}
static inline ab_point along(ab_point a, ab_point direction, double amount) {
    return plus(a, times(direction, amount));
}
static inline double dot(ab_point a, ab_point b) {
    return a.x * b.x + a.y * b.y;
}
static inline double cross(ab_point a, ab_point b) {
    return a.x * b.y - a.y * b.x;
}
static inline double norm(ab_point a) {
    return hypot(a.x, a.y);
}
static inline double distance(ab_point a, ab_point b) {
    return norm(minus(a, b));
}
static inline ab_point left_of(ab_point a) {
    return xy(-a.y, a.x);
}
static inline ab_point heading(double angle) {
    return xy(cos(angle), sin(angle));
}
static inline double angle_of(ab_point a) {
    return atan2(a.y, a.x);
}
static inline double angle_between(ab_point a, ab_point b) {
    return atan2(cross(a, b), dot(a, b));
}
static inline bool is_finite_point(ab_point a) {
    return isfinite(a.x) && isfinite(a.y);
}
static inline bool same_point(ab_point a, ab_point b) {
    return a.x == b.x && a.y == b.y;
}
static inline double larger(double a, double b) {
    return a > b ? a : b;
}
static inline double smaller(double a, double b) {
    return a < b ? a : b;
}
static inline double clamp(double x, double low, double high) {
    return x < low ? low : x > high ? high : x;
}
static inline double extent(ab_point a) {
    return larger(fabs(a.x), fabs(a.y));
}

static inline ab_point unit(ab_point a) {
    const double size = extent(a);
    const ab_point scaled = {a.x / size, a.y / size};
    const double length = sqrt(dot(scaled, scaled));
    return xy(scaled.x / length, scaled.y / length);
}

/* Exact at right angles, and symmetric about the axes. */
static inline ab_point heading_degrees(double degrees) {
    const double rest = remainder(degrees, 90);
    ab_point direction = heading(rest * DEGREE);
    for (int quarter = 0; quarter < (remainder(degrees, 360) - rest + 315) / 90; quarter++)
        direction = left_of(direction);
    return direction;
}

/* The product of two complex numbers: a, turned and scaled by b. */
static inline ab_point turned(ab_point a, ab_point b) {
    return xy(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

/* Exact at both ends, and constant if a = b. */
static inline double mix(double a, double b, double t) {
    return a == b ? a : (1 - t) * a + t * b;
}
static inline ab_point between(ab_point a, ab_point b, double t) {
    return xy(mix(a.x, b.x, t), mix(a.y, b.y, t));
}

/* (to - from) / 2, without overflow. */
static inline ab_point half_way(ab_point from, ab_point to) {
    const ab_point whole = minus(to, from);
    return is_finite_point(whole) ? times(whole, 0.5) : minus(times(to, 0.5), times(from, 0.5));
}

/* The distance of a point from the segment between a and b. */
static inline double distance_to_segment(ab_point point, ab_point a, ab_point b) {
    const ab_point edge = minus(b, a);
    const ab_point offset = minus(point, a);
    const double square = dot(edge, edge);
    const double t = square > 0 ? clamp(dot(offset, edge) / square, 0, 1) : 0;
    const ab_point gap = along(offset, edge, -t);
    return sqrt(dot(gap, gap));
}

static inline ab_point apply_linear(ab_affine map, ab_point v) {
    return plus(times(map.x, v.x), times(map.y, v.y));
}
static inline ab_point apply_affine(ab_affine map, ab_point point) {
    return plus(apply_linear(map, point), map.shift);
}

static inline void cover_point(ab_box *box, ab_point point) {
    if (!is_finite_point(point))
        return;
    box->low = xy(smaller(box->low.x, point.x), smaller(box->low.y, point.y));
    box->high = xy(larger(box->high.x, point.x), larger(box->high.y, point.y));
}
static inline void cover_exactly(ab_box *box, ab_segment curve) {
    const ab_box own = ab_segment_bounds(curve);
    cover_point(box, own.low);
    cover_point(box, own.high);
}

static inline ab_quad quad_of(ab_segment s) {
    return (ab_quad){s.b[0], s.b[1], s.b[2]};
}
static inline ab_conic conic_of(ab_segment s) {
    return (ab_conic){s.b[0], s.b[1], s.b[2], s.kind == AB_CONIC ? s.w : 1};
}
static inline ab_cubic cubic_of(ab_segment s) {
    return (ab_cubic){s.b[0], s.b[1], s.b[2], s.b[3]};
}
static inline ab_point end_of(ab_segment s) {
    return s.b[ab_segment_point_count(s) - 1];
}
