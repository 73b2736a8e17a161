/* The accuracy report. */
#pragma once

#include "figures/plot/sheet.h"
#include "validate/checks/context.h"

#define DEFAULT_SAMPLES 200
#define DEFAULT_SEED 1

report run_validation(validation_options options);

/* Error against nearness to degeneracy, for our forms, the printed ones and GSL. */
void paint_accuracy(sheet *page, const void *unused);
