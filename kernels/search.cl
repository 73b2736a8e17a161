/* Batch tangency solving: a work-item searches one track of one problem's locus. */
#include "real_opencl.h"

#include "locus_search.h"

__kernel void search(uint count, __global const locus_track *tracks,
                     __global track_minima *minima) {
    const size_t i = get_global_id(0);
    if (i >= count)
        return;
    const locus_track track = tracks[i];
    minima[i] = search_track(&track);
}
