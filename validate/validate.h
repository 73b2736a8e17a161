/* The accuracy report. */
#pragma once

#include "figures/plot/sheet.h"
#include "validate/report.h"

#include <stdint.h>

#define DEFAULT_SAMPLES 200
#define DEFAULT_SEED 1

typedef struct {
    size_t samples; /* curves in a family of quadratics; costlier checks take a share of it */
    uint64_t seed;
    int device;
} validation_options;

report run_validation(validation_options options);

/* Error against nearness to degeneracy, for our forms, the printed ones and GSL. */
void draw_accuracy(sheet *page);
