/* The viewer's state, and how input changes it. It knows nothing of the window system. */
#pragma once

#include "cli/view/route_editor.h"
#include "figures/quadratic/scene.h"

typedef enum {
    GRIP_NONE,
    GRIP_FROM,
    GRIP_TO,
    GRIP_FIRST,
    GRIP_SECOND,
    GRIP_RADIUS,
    GRIP_LINE,
    GRIP_ROUTE,
    GRIP_VIEW
} grip;

typedef struct {
    scene shown;
    ab_obstacle spare;   /* the line while the circle is shown, and the other way round */
    route_editor *route; /* NULL until a route has been shown */
    bool shows_route;
    const char *drawing_flags; /* that name what the route avoids; or NULL */
    ab_point size, centre;
    double scale; /* data per pixel */
    grip held;
    ab_point pointer; /* in pixels */
    ab_engine *device;
    int device_number;
    double frame_seconds;
    char notice[256];
} viewer;

viewer viewer_new(scene start, ab_point size, int device_number);
void viewer_free(viewer *v);

/* Takes the plan over. */
void viewer_show_route(viewer *v, route_plan plan);

panel viewer_panel(const viewer *v, cairo_t *cr);

/* Places are in pixels. */
void viewer_press(viewer *v, ab_point at, bool pans);
void viewer_move(viewer *v, ab_point at);
void viewer_zoom(viewer *v, ab_point at, double notches);
void viewer_key(viewer *v, char key);

/* Solves the scene, and draws it with the read-out and the help. */
void viewer_draw(const viewer *v, cairo_t *cr);
