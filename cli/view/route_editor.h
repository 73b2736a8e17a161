/* The viewer's route: its plan, how input edits it, and the curve that follows. Places are in the
 * scene's units, and the panel says what is within reach of the pointer. */
#pragma once

#include "figures/drawing/route.h"

typedef enum {
    HANDLE_NONE,
    HANDLE_STOP,
    HANDLE_ARROW,
    HANDLE_DISC,
    HANDLE_RIM
} handle_kind;

typedef struct {
    handle_kind kind;
    guint index;     /* of the stop, or of the obstacle */
    ab_point offset; /* from the pointer to a disc's centre */
} route_handle;

typedef struct {
    route_plan plan; /* keeps its angles and settings while the shortest route is shown */
    bool shows_shortest, is_stale;
    route_handle held;
    ab_status status;
    ab_route_result *result;
    ab_route_result *earlier; /* the last success, while the result is a failure */
} route_editor;

/* Takes the plan over. */
route_editor *route_editor_new(route_plan plan);
void route_editor_free(route_editor *e);

/* Whether there is anything to hold there. */
bool route_editor_press(route_editor *e, const panel *p, ab_point at);
void route_editor_drag(route_editor *e, const panel *p, ab_point at);
void route_editor_key(route_editor *e, const panel *p, ab_point at, char key);

/* The plan as it is solved. Free with route_plan_free. */
route_plan route_editor_shown(const route_editor *e);

/* Solves from the last curve, if anything has changed. */
void route_editor_follow(route_editor *e);
