/* Rows of the benchmark for whole commands on drawings. */
#pragma once

#include "validate/bench/races.h"

void race_drawings(benchmark *b);
