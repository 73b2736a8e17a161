#include "lib/tangency/tracks.h"

void ab_add_line_track(layout *plan, ab_point normal, double s0, double s2) {
    const double side = s0 + s2 < 0 ? -1 : 1;
    plan->faces_inward[plan->track_count] = side < 0;
    plan->tracks[plan->track_count++] = (locus_track){
        .s0 = {fabs(s0)}, .s2 = {fabs(s2)}, .nx = {side * normal.x}, .ny = {side * normal.y}};
}
