/* The figures of Kim and Ahn. */
#pragma once

#include "figures/conic/ellipse.h"
#include "figures/plot/sheet.h"

void draw_conic_weights(sheet *page);
void draw_mu_hat(sheet *page);
void draw_conic_estimates(sheet *page);
void draw_gamma(sheet *page);
void draw_mu_star(sheet *page);
void draw_estimate_errors(sheet *page);
