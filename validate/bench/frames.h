/* The paper's frame-rate experiment: a fixed drag of one end, solved afresh in every frame. */
#pragma once

#include "figures/quadratic/scene.h"

#define FRAME_WIDTH 1280
#define FRAME_HEIGHT 800
#define DRAG_FRAMES 60

typedef struct {
    ab_objective objective;
    ab_obstacle_kind obstacle;
    bool has_levels, is_drawn;
    ab_engine *engine;
} drag;

/* Plays the drag once, into an image of the size above. Returns the sum of the best values. */
double play_drag(drag d, cairo_surface_t *image);

/* Frames a second, from the best of a few plays. */
double frame_rate(drag d);
