/* The scene of figure 7: a tangency problem, its best curve, its locus and the level set that
 * touches it. The figure, the frame-rate table, `solve --plot` and the viewer all draw this. */
#pragma once

#include "figures/shapes.h"

typedef struct {
    ab_tangency problem;
    bool keeps_clear, shows_locus, shows_level, shows_minima;
    ab_engine *engine; /* traces the level set */
    const double
        *level; /* if not NULL, every curve of this length or energy is shown, not the best */
} scene;

typedef struct {
    ab_solution solutions[AB_MAX_MINIMA]; /* the first is always set, if only with its status */
    size_t count;
    ab_status locus_status, level_status;
    ab_locus locus;
    ab_polyline branches[3], level;
} solved_scene;

/* Traces what the panel can show, as finely as it needs. */
solved_scene scene_solve(const scene *s, const panel *p);
void scene_release(solved_scene *solved);
void scene_draw(const scene *s, const solved_scene *solved, const panel *p);

/* All three. */
void scene_show(const scene *s, const panel *p);

/* The ends, the nearby obstacle, the best curve's polygon and its level set. */
ab_box scene_bounds(const scene *s);

/* The goal, the status and the measures in one line. Free with g_free. */
char *scene_summary(const scene *s, const solved_scene *solved);

typedef struct {
    const scene *shown;
    ab_box box;
    double spare; /* as for plane_around */
} framed_scene;

/* A sheet_painter for a framed_scene. */
void paint_scene(sheet *page, const void *framed);
