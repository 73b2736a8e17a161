/* Hill-climbing on a subject's inputs. */
#pragma once

#include "validate/search/subject.h"

typedef struct {
    input_list at;
    double height;
} foothold;

typedef enum {
    ON_ERROR,
    ON_TIME
} climb_goal;

/* The error, or the seconds of this thread's time. NaN counts as infinite. */
double height_at(const search_subject *s, climb_goal goal, const double *n);

typedef struct {
    const search_subject *subject;
    climb_goal goal;
    random_stream random;
    foothold best; /* of all its climbs; the height starts at -1 */
    size_t steps;
} climber;

/* From a new start, or sometimes from the best so far. It takes about a tenth of a second. */
void climb(climber *c);
