#include "lib/contour/pairing.h"

#include "lib/contour/curve.h"
#include "lib/core/vector.h"

static void make_node(const keyed_item *items, size_t count, void *ends) {
    for (size_t i = 0; i < count; i++)
        ((contour_end *)ends)[items[i].index].node = items[0].index;
}

static bool find_coinciding(contour_end *ends, size_t count, double tolerance) {
    key_table table = {0};
    for (size_t i = 0; i < count; i++) {
        ends[i].node = i;
        if (!ends[i].takes_part)
            continue;
        ab_add_item(&table, i);
        for (int axis = 0; axis < 3; axis++)
            ab_add_key(&table, ends[i].point[axis] / tolerance);
    }
    return ab_visit_clusters(&table, make_node, ends);
}

/* Only the ends of chains that have not closed go on taking part. Each joint is then a node. */
static void keep_open_chains(contour_end *ends, size_t count) {
    for (size_t i = 0; i < count; i++) {
        ends[i].node = ends[i].partner < i ? ends[i].partner : i;
        ends[i].takes_part = ends[i].takes_part && ends[i].partner == NO_END;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t end = i; ends[i].takes_part && ends[i].partner == NO_END && end != NO_END;
             end = ends[end ^ 1].partner) {
            ends[end].takes_part = true;
            ends[end ^ 1].takes_part = true;
        }
}

/* The next joint of its own chain is near too, if the contours are short. That is no junction. */
static void attach(contour_end *ends, size_t free_end, size_t joined_end, double distance) {
    if (distance < ends[free_end].length / 2)
        ends[free_end].node = ends[joined_end].node;
}

/* Where three ends are within the gap, the nearest two may be those of a loop and of its lead-in.
 */
static bool close_at_junctions(contour_end *ends, size_t count, double gap) {
    keep_open_chains(ends, count);
    if (!ab_visit_near_joints(ends, count, gap, attach))
        return false;
    bool has_junction = false;
    for (size_t i = 0; i < count; i++)
        has_junction = has_junction || (ends[i].partner == NO_END && ends[i].node != i);
    for (size_t i = 0; i < count && has_junction; i++)
        ends[i].partner = ends[i].takes_part ? NO_END : ends[i].partner;
    return !has_junction || (ab_join_loops(ends, count) && ab_join_nearest(ends, count, gap));
}

static double apart(const contour_end *ends, size_t first, size_t second) {
    return distance_in_space(ends[first].point, ends[second].point);
}

/* `node` holds the other end of its chain. */
static void splice(contour_end *ends, size_t free_end, size_t joined_end, double distance) {
    (void)distance;
    const size_t own[] = {free_end, ends[free_end].node};
    const size_t joint[] = {joined_end, ends[joined_end].partner};
    const size_t way = apart(ends, own[0], joint[0]) + apart(ends, own[1], joint[1]) >
                       apart(ends, own[1], joint[0]) + apart(ends, own[0], joint[1]);
    join_ends(ends, own[way], joint[0]);
    join_ends(ends, own[1 - way], joint[1]);
}

/* Two neighbours of a piece that is shorter than the gap may be nearer to each other than to it. */
static bool splice_slivers(contour_end *ends, size_t count, double gap) {
    for (size_t i = 0; i < count; i++)
        ends[i].takes_part = ends[i].partner != NO_END;
    for (size_t i = 0; i < count; i++) {
        double length = 0;
        size_t last = i;
        for (size_t end = i; ends[i].partner == NO_END && end != NO_END; end = ends[last].partner) {
            length += ends[end].length;
            last = end ^ 1;
        }
        if (!(length > 0 && length <= gap))
            continue;
        for (size_t end = i; end != NO_END; end = ends[end ^ 1].partner) {
            ends[end].takes_part = ends[end].partner == NO_END;
            ends[end ^ 1].takes_part = ends[end ^ 1].partner == NO_END;
        }
        ends[i].node = last;
    }
    return ab_visit_near_joints(ends, count, gap, splice);
}

bool ab_pair_ends(contour_end *ends, size_t count, double gap, drawing_scale scale) {
    const double reach = gap + scale.rounding;
    return find_coinciding(ends, count, smaller(reach, scale.tolerance) / 2) &&
           ab_join_loops(ends, count) && ab_join_nearest(ends, count, reach) &&
           close_at_junctions(ends, count, reach) && splice_slivers(ends, count, reach);
}
