/* Cuts the circle of contacts at the directions where the locus changes fast: the tangents from an
 * outside end, the direction of any other end, and the chord's normals. */
#include "lib/tangency/anchors.h"

#include "lib/core/vector.h"

enum {
    MAX_ANCHORS = 6
};

typedef struct {
    ab_point normal;
    double s[2], t[2]; /* as in locus_track.h */
} anchor;

typedef struct {
    anchor items[MAX_ANCHORS];
    size_t count;
} anchor_ring;

/* Counter-clockwise from the normal (0, -1). Comparing only within a half plane keeps anchors
 * that crowd round a chord normal in order. */
static int sector_of(ab_point normal) {
    return normal.x > 0 ? 1 : normal.x < 0 ? 3 : normal.y < 0 ? 0 : 2;
}

static bool comes_before(ab_point a, ab_point b) {
    return sector_of(a) != sector_of(b) ? sector_of(a) < sector_of(b) : cross(a, b) > 0;
}

static void insert(anchor_ring *ring, anchor added) {
    size_t place = ring->count++;
    for (; place > 0 && comes_before(added.normal, ring->items[place - 1].normal); place--)
        ring->items[place] = ring->items[place - 1];
    ring->items[place] = added;
}

/* The chord gives the other end's s and t. A chord normal is on the ring already. */
static void insert_for_end(anchor_ring *ring, int end, ab_point normal, double s, double t) {
    const double way = end == 0 ? -2 : 2;
    anchor added = {.normal = normal};
    added.s[end] = s;
    added.t[end] = t;
    added.s[1 - end] = s + way * normal.x;
    added.t[1 - end] = t - way * normal.y;
    if (normal.x != 0)
        insert(ring, added);
}

static void insert_chord_normal(anchor_ring *ring, const circle_view *view, double side) {
    const double towards = side * view->offset_y;
    const double s = towards > 0 ? view->cut / (view->radius + towards) : view->radius - towards;
    insert(ring, (anchor){{0, side}, {s, s}, {side * view->offset_x[0], side * view->offset_x[1]}});
}

static void insert_tangent(anchor_ring *ring, const circle_view *view, int end, double t) {
    const double r = view->radius;
    const ab_point offset = {view->offset_x[end], view->offset_y};
    const double square = dot(offset, offset);
    const bool cancels = r * offset.x * t * offset.y > 0;
    const double nx = cancels ? view->cut / (r * offset.x + t * offset.y)
                              : (r * offset.x - t * offset.y) / square;
    insert_for_end(ring, end, xy(nx, (r * offset.y + t * offset.x) / square), 0, t);
}

static void insert_end(anchor_ring *ring, const circle_view *view, int end) {
    const ab_point offset = {view->offset_x[end], view->offset_y};
    const double power = view->power[end];
    if (power > 0) {
        insert_tangent(ring, view, end, sqrt(power));
        insert_tangent(ring, view, end, -sqrt(power));
    } else if (extent(offset) > 0) {
        const ab_point normal = unit(offset);
        insert_for_end(ring, end, normal, fabs(power) / (view->radius + dot(offset, normal)), 0);
    }
}

/* The polar value follows from the value and rate at either anchor; the smaller cancels less. */
static void set_blend(double blend[3], ab_point half_angle, double first, double first_rate,
                      double last, double last_rate) {
    blend[0] = first;
    blend[1] = fabs(first) <= fabs(last) ? first * half_angle.x + first_rate * half_angle.y
                                         : last * half_angle.x - last_rate * half_angle.y;
    blend[2] = last;
}

static locus_track track_between(const anchor *a, const anchor *b, const circle_view *view) {
    const double r = view->radius;
    const ab_point sum = plus(a->normal, b->normal);
    const double cosine = sqrt(dot(sum, sum)) / 2;
    const double sine =
        cosine > 0.5 ? cross(a->normal, b->normal) / (2 * cosine) : sqrt(1 - cosine * cosine);
    const ab_point half = {cosine, larger(sine, 0x1p-300)};
    locus_track track = {
        .weight = cosine, .turn = 2 * half.y, .radius = r, .centre_y = -view->offset_y};
    set_blend(track.s0, half, a->s[0], a->t[0], b->s[0], b->t[0]);
    set_blend(track.s2, half, a->s[1], a->t[1], b->s[1], b->t[1]);
    set_blend(track.t0, half, a->t[0], r - a->s[0], b->t[0], r - b->s[0]);
    set_blend(track.t2, half, a->t[1], r - a->s[1], b->t[1], r - b->s[1]);
    set_blend(track.nx, half, a->normal.x, -a->normal.y, b->normal.x, -b->normal.y);
    set_blend(track.ny, half, a->normal.y, a->normal.x, b->normal.y, b->normal.x);
    /* A large radius magnifies the angle's rounding, which must not pull the ends apart. */
    if (fabs(track.t0[1]) < fabs(track.t2[1]))
        track.t2[1] = track.t0[1] + 2 * track.ny[1];
    else
        track.t0[1] = track.t2[1] - 2 * track.ny[1];
    return track;
}

static locus_track reversed(locus_track track) {
    double *blends[] = {track.s0, track.s2, track.t0, track.t2, track.nx, track.ny};
    for (size_t i = 0; i < COUNT(blends); i++) {
        const double first = blends[i][0];
        blends[i][0] = blends[i][2];
        blends[i][2] = first;
    }
    track.turn = -track.turn;
    return track;
}

/* About the size of the least root of s that is not at the anchor, and at most 1. */
static double nearest_root(const double s[3]) {
    if (s[0] == 0)
        return s[1] == 0 ? 1 : smaller(fabs(2 * s[1] / s[2]), 1);
    return smaller(smaller(fabs(s[0] / (2 * s[1])), sqrt(fabs(s[0] / s[2]))), 1);
}

/* At an end on the circle the locus has a finite limit, where its speed loses digits. */
static void add_arc_track(layout *plan, locus_track track) {
    const bool is_open = track.s0[0] == 0 || track.s2[0] == 0;
    const bool is_asymptote = (track.s0[0] == 0 && track.s0[1] != 0 && track.s2[0] != 0) ||
                              (track.s2[0] == 0 && track.s2[1] != 0 && track.s0[0] != 0);
    track.settled = smaller(nearest_root(track.s0), nearest_root(track.s2)) / 4;
    track.floor = is_asymptote ? 1e-30 * track.settled : is_open ? 1e-6 * track.settled : 0;
    plan->faces_inward[plan->track_count] = false;
    plan->tracks[plan->track_count++] = track;
}

static void add_tangent_at_end(layout *plan, int end) {
    const ab_point normal = unit(xy(plan->circle.offset_x[end], plan->circle.offset_y));
    if (!plan->chord_is_tangent && normal.x != 0)
        ab_add_line_track(plan, normal, end ? 2 * normal.x : 0, end ? 0 : -2 * normal.x);
}

void ab_lay_out_circle(layout *plan) {
    const circle_view *view = &plan->circle;
    anchor_ring ring = {.count = 0};
    insert_chord_normal(&ring, view, -1);
    insert_chord_normal(&ring, view, 1);
    insert_end(&ring, view, 0);
    insert_end(&ring, view, 1);
    for (size_t i = 0; i < ring.count; i++) {
        const anchor *next = &ring.items[(i + 1) % ring.count];
        const locus_track track = track_between(&ring.items[i], next, view);
        if (polar_blend(track.s0, 1) * polar_blend(track.s2, 1) > 0) {
            add_arc_track(plan, track);
            add_arc_track(plan, reversed(track));
        }
    }
    plan->arc_count = plan->track_count;
    for (int end = 0; end < 2; end++)
        if (view->power[end] == 0)
            add_tangent_at_end(plan, end);
}
