#include "lib/tangency/solve.h"

#include "kernels/locus_search.h"
#include "lib/backend/engine.h"
#include "lib/core/forks.h"

#include <stdlib.h>

enum {
    THREADED_FROM = 32,
    DEVICE_BLOCK = 2048
};

static void rank_track(const layout *plan, size_t track, const track_minima *found,
                       candidate_filter *keeps, ranking *ranks) {
    for (int i = 0; i < (int)found->count; i++) {
        const candidate minimum = ab_candidate_at(plan, track, found->at[i]);
        if (!keeps || keeps(plan, &minimum))
            ab_rank(ranks, minimum);
    }
}

void ab_rank_minima(const layout *plan, candidate_filter *keeps, ranking *ranks) {
    for (size_t track = 0; track < plan->track_count; track++) {
        const track_minima found = search_track(&plan->tracks[track]);
        rank_track(plan, track, &found, keeps, ranks);
    }
}

static ab_status rank_problem(ab_tangency problem, bool wants_all, layout *plan, ranking *ranks) {
    ranks->count = 0;
    const ab_status status = ab_lay_out(problem, wants_all, plan);
    if (status != AB_OK)
        return status;
    if (plan->chord_is_tangent)
        ab_rank(ranks, ab_chord_candidate(plan));
    ab_rank_minima(plan, NULL, ranks);
    return ranks->count > 0 ? AB_OK : AB_NOT_CONVERGED;
}

ab_status ab_tangency_solve(ab_tangency problem, ab_solution *solution) {
    if (!solution)
        return AB_INVALID;
    layout plan;
    ranking ranks;
    const ab_status status = rank_problem(problem, false, &plan, &ranks);
    *solution = status == AB_OK ? ab_ranked_solution(&plan, &ranks, 0) : ab_no_solution(status);
    return solution->status;
}

ab_status ab_tangency_minima(ab_tangency problem, ab_solution *solutions, size_t capacity,
                             size_t *count) {
    if (!count || (capacity > 0 && !solutions))
        return AB_INVALID;
    layout plan;
    ranking ranks;
    const ab_status status = rank_problem(problem, true, &plan, &ranks);
    *count = ranks.count < capacity ? ranks.count : capacity;
    for (size_t i = 0; i < capacity; i++)
        solutions[i] = i < *count ? ab_ranked_solution(&plan, &ranks, i)
                                  : ab_no_solution(status == AB_OK ? AB_INFEASIBLE : status);
    return status == AB_OK ? ab_ranked_solution(&plan, &ranks, 0).status : status;
}

/* The host lays the tracks out and ranks the minima, and the device searches. */
typedef struct {
    layout plans[DEVICE_BLOCK];
    locus_track tracks[DEVICE_BLOCK * MAX_TRACKS];
    track_minima minima[DEVICE_BLOCK * MAX_TRACKS];
} device_block;

/* Floats resolve a track while its features are no finer, and no farther, than this. */
static bool suits_floats(const layout *plan) {
    for (size_t i = 0; i < plan->track_count; i++) {
        const locus_track *track = &plan->tracks[i];
        const double gap = fabs(polar_blend(track->s0, 1)) + fabs(polar_blend(track->s2, 1));
        const bool is_fine = track->radius > 0 && track->settled < 1e-5;
        if (is_fine || gap < 1e-5 || gap > 1e3 || track->radius > 1e3)
            return false;
    }
    return true;
}

static void finish_from_device(ab_engine *engine, const layout *plan, const track_minima *minima,
                               ab_tangency problem, ab_solution *solution) {
    ranking ranks;
    ranks.count = 0;
    for (size_t track = 0; track < plan->track_count; track++)
        rank_track(plan, track, &minima[track], NULL, &ranks);
    if (ranks.count > 0 && !plan->chord_is_tangent) {
        *solution = ab_ranked_solution(plan, &ranks, 0);
        return;
    }
    ab_tangency_solve(problem, solution);
    engine->handed_back++;
}

static ab_status solve_block(ab_engine *engine, device_block *block, const ab_tangency *problems,
                             size_t count, ab_solution *solutions) {
    size_t tracks = 0;
    for (size_t i = 0; i < count; i++) {
        layout *plan = &block->plans[i];
        ab_lay_out(problems[i], false, plan);
        if (ab_device_is_single(engine->device) && !suits_floats(plan))
            plan->track_count = 0;
        memcpy(block->tracks + tracks, plan->tracks, plan->track_count * sizeof *plan->tracks);
        tracks += plan->track_count;
    }
    const device_job job = {PROGRAM_SEARCH,      tracks,          block->tracks,
                            sizeof(locus_track), {block->minima}, sizeof(track_minima)};
    const ab_status status = ab_device_run(engine->device, job);
    const track_minima *minima = block->minima;
    for (size_t i = 0; i < count && status == AB_OK; i++) {
        finish_from_device(engine, &block->plans[i], minima, problems[i], &solutions[i]);
        minima += block->plans[i].track_count;
    }
    return status;
}

static ab_status solve_on_device(ab_engine *engine, const ab_tangency *problems, size_t count,
                                 ab_solution *solutions) {
    device_block *block = malloc(sizeof *block);
    ab_status status = block ? AB_OK : AB_NO_MEMORY;
    for (size_t first = 0; first < count && status == AB_OK; first += DEVICE_BLOCK) {
        const size_t size = count - first < DEVICE_BLOCK ? count - first : DEVICE_BLOCK;
        status = solve_block(engine, block, problems + first, size, solutions + first);
    }
    free(block);
    for (size_t i = 0; i < count && status != AB_OK; i++)
        solutions[i] = ab_no_solution(status);
    return status;
}

ab_status ab_tangency_solve_many(ab_engine *engine, const ab_tangency *problems, size_t count,
                                 ab_solution *solutions) {
    for (size_t i = 0; i < count && !problems && solutions; i++)
        solutions[i] = ab_no_solution(AB_INVALID);
    if (count > 0 && (!problems || !solutions))
        return AB_INVALID;
    if (ab_engine_has_device(engine))
        return solve_on_device(engine, problems, count, solutions);
#pragma omp parallel for schedule(dynamic, 8) if (may_use_threads(count, THREADED_FROM))
    for (size_t i = 0; i < count; i++)
        ab_tangency_solve(problems[i], &solutions[i]);
    return AB_OK;
}
