/* The sizes and curvatures that are usual in a drawing, which set the scales of its picture. */
#pragma once

#include "figures/shapes.h"

typedef struct {
    ab_box box;
    double part_size; /* the usual size of a run of segments whose ends meet, such as a contour */
    double curved_length;
    double low, typical, high; /* quantiles of the curvature's size along the curved segments */
} drawing_survey;

drawing_survey survey_drawing(const ab_segment *curves, size_t count);

/* Whether its curvature is 0 throughout. */
bool is_flat(ab_segment curve);
