/* The numbers that a figure or a table is drawn from. */
#pragma once

#include "figures/plot/sheet.h"

#include <arcbend/arcbend.h>

#define MAX_PARAMETERS 5
#define MAX_VALUES 36

/* Its value is from `least` to `most` groups of numbers, each number between `low` and `high`. */
typedef struct {
    const char *name, *preset, *meaning;
    size_t group, least, most;
    double low, high;
    bool is_whole;
    const char *full; /* the preset at the paper's sample size, or NULL */
} parameter;

#define FARTHEST_COORDINATE 1e6

/* clang-format off */
#define NUMBER(name, preset, meaning, low, high) {name, preset, meaning, 1, 1, 1, low, high, false, NULL}
#define NUMBERS(name, preset, meaning, count, low, high) {name, preset, meaning, count, 1, 1, low, high, false, NULL}
#define LIST(name, preset, meaning, group, most, low, high) {name, preset, meaning, group, 1, most, low, high, false, NULL}
#define COORDINATES(name, preset, meaning, count) NUMBERS(name, preset, meaning, count, -FARTHEST_COORDINATE, FARTHEST_COORDINATE)
/* clang-format on */

typedef struct {
    const parameter *list; /* it ends with a parameter that has no name */
    double values[MAX_PARAMETERS][MAX_VALUES];
    size_t counts[MAX_PARAMETERS];
    bool is_changed; /* from the presets */
} settings;

typedef struct {
    void (*draw)(sheet *page, const settings *given);
    parameter parameters[MAX_PARAMETERS + 1];
} figure;

settings preset_settings(const parameter *list, bool is_full);

bool has_parameter(const settings *given, const char *name);

/* Takes numbers or fractions such as 1/3, separated by commas. Returns what is wrong with them, to
 * be freed with g_free, or NULL. */
char *change_setting(settings *given, const char *name, const char *text);

/* The name must be one of the list's. `count` may be NULL, and gets the number of groups. */
const double *setting_list(const settings *given, const char *name, size_t *count);
double setting(const settings *given, const char *name);
ab_point setting_point(const settings *given, const char *name, size_t index);
ab_obstacle setting_circle(const settings *given, const char *name);
ab_cubic setting_cubic(const settings *given, const char *name);
ab_triangle setting_triangle(const settings *given, const char *name);

/* Refuses two points that a picture could not tell apart, and returns whether they are apart. */
bool are_apart(sheet *page, ab_point a, ab_point b, const char *what);
