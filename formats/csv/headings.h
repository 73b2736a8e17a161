/* What the heading of one column says: a name, and perhaps a unit. */
#pragma once

#include <stdbool.h>

typedef struct {
    const char *symbol, *spellings;
    bool is_angle;
    double pixels; /* on paper, at 96 to the inch; 0 for an angle */
} heading_unit;

/* The heading without what does not count: letter case, spacing, underscores and a leading '#'.
 * Free with g_free. */
char *heading_key(const char *heading);

/* The index of the name that a heading spells, or -1. */
int find_heading(const char *heading, char *const *names);

/* The same for a name with a unit after it, as in "x0 (mm)", "x0 [mm]", "x0/mm" or "x0_mm". The
 * unit must be a length for a length, and an angle for an angle. */
int find_heading_with_unit(const char *heading, char *const *names, const heading_unit **unit);
