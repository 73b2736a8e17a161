/* Round numbers for an axis. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double low, high;
    const char *label;
    bool is_log;
} axis;

typedef struct {
    double at;
    char label[40]; /* empty on a minor tick */
} tick;

#define MAX_TICKS 96

/* About `wanted` labelled ticks. Returns how many ticks there are. */
size_t choose_ticks(axis range, double wanted, tick ticks[MAX_TICKS]);

/* 0 at the axis's low end and 1 at its high end. On a logarithmic axis zero lies far below, so
 * that a line to it leaves the panel and is not lost. */
double axis_share(axis range, double value);
