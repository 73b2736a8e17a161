/* The benchmark's row for the whole of measure, from the bytes of a table to those of its result.
 */
#pragma once

#include "validate/bench/races.h"

void race_table(benchmark *b, size_t rows);
