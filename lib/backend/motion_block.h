#pragma once

/* The most curves that measure_motions takes at once. */
#define MOTION_BLOCK 128
