/* arcbend-view: the window and its events. */
#include "cli/route_flags.h"
#include "cli/shared_flags.h"
#include "cli/view/viewer.h"
#include "figures/quadratic/figures.h"
#include "validate/bench/timing.h"

#include <SDL.h>

enum {
    FIRST_WIDTH = 1280,
    FIRST_HEIGHT = 800,
    LEAST_WIDTH = 760,
    LEAST_HEIGHT = 400
};

typedef enum {
    UNCHANGED,
    CHANGED,
    CLOSED
} effect;

static effect obey(viewer *v, const SDL_Event *event) {
    switch (event->type) {
    case SDL_QUIT:
        return CLOSED;
    case SDL_KEYDOWN:
        if (event->key.keysym.sym == SDLK_q || event->key.keysym.sym == SDLK_ESCAPE)
            return CLOSED;
        if (!event->key.repeat && event->key.keysym.sym < 128)
            viewer_key(v, (char)event->key.keysym.sym);
        return CHANGED;
    case SDL_MOUSEBUTTONDOWN:
        viewer_press(v, xy(event->button.x, event->button.y),
                     event->button.button != SDL_BUTTON_LEFT);
        return CHANGED;
    case SDL_MOUSEBUTTONUP:
        v->held = GRIP_NONE;
        return UNCHANGED;
    case SDL_MOUSEMOTION:
        viewer_move(v, xy(event->motion.x, event->motion.y));
        return v->held ? CHANGED : UNCHANGED;
    case SDL_MOUSEWHEEL:
        viewer_zoom(v, v->pointer, event->wheel.y);
        return CHANGED;
    default:
        return event->type == SDL_WINDOWEVENT ? CHANGED : UNCHANGED;
    }
}

/* The frame rate is that of solving, drawing and showing, smoothed over a few frames. */
static bool present(viewer *v, SDL_Window *window, SDL_Surface **canvas) {
    const double start = seconds_now();
    SDL_Surface *screen = SDL_GetWindowSurface(window);
    if (!screen)
        return false;
    if (!*canvas || (*canvas)->w != screen->w || (*canvas)->h != screen->h) {
        SDL_FreeSurface(*canvas);
        *canvas =
            SDL_CreateRGBSurfaceWithFormat(0, screen->w, screen->h, 32, SDL_PIXELFORMAT_RGB888);
    }
    if (!*canvas)
        return false;
    v->size = xy(screen->w, screen->h);
    cairo_surface_t *image = cairo_image_surface_create_for_data(
        (*canvas)->pixels, CAIRO_FORMAT_RGB24, screen->w, screen->h, (*canvas)->pitch);
    cairo_t *cr = cairo_create(image);
    viewer_draw(v, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    SDL_BlitSurface(*canvas, NULL, screen, NULL);
    /* This fails harmlessly during a resize, whose event brings another frame. */
    SDL_UpdateWindowSurface(window);
    v->frame_seconds = mix(v->frame_seconds, seconds_now() - start, 0.5);
    return true;
}

/* Sleeps until there is an event, and draws once for all that have gathered. */
static bool watch(viewer *v, SDL_Window *window) {
    SDL_Surface *canvas = NULL;
    SDL_Event event;
    effect last = CHANGED;
    while (last != CLOSED && (last == UNCHANGED || present(v, window, &canvas)) &&
           SDL_WaitEvent(&event)) {
        last = obey(v, &event);
        while (last != CLOSED && SDL_PollEvent(&event)) {
            const effect next = obey(v, &event);
            last = MAX(last, next);
        }
    }
    SDL_FreeSurface(canvas);
    return last == CLOSED;
}

static bool is_on_x11(void) {
    return g_strcmp0(SDL_GetCurrentVideoDriver(), "x11") == 0;
}

/* With no display SDL falls back to a driver that shows nothing. */
static bool has_display(void) {
    static const char *const blind[] = {"offscreen", "dummy", "evdev", NULL};
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        return false;
    /* A plain framebuffer is faster than a texture for a picture that the CPU draws. Other drivers,
     * such as Wayland's, have no surface without a texture. */
    if (is_on_x11())
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    return !g_strv_contains(blind, SDL_GetCurrentVideoDriver());
}

static exit_status show_in_window(viewer *v) {
    SDL_Window *window =
        SDL_CreateWindow("arcbend-view", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                         FIRST_WIDTH, FIRST_HEIGHT, SDL_WINDOW_RESIZABLE);
    if (window)
        SDL_SetWindowMinimumSize(window, LEAST_WIDTH, LEAST_HEIGHT);
    const exit_status status =
        window && watch(v, window)
            ? EXIT_DONE
            : fail(EXIT_DEVICE_OR_FILE, "the window failed: %s", SDL_GetError());
    SDL_DestroyWindow(window);
    return status;
}

static exit_status show(viewer *v) {
    const char *no_display =
        "there is no display to open a window on; 'arcbend solve --plot FILE' needs none";
    const exit_status status =
        has_display() ? show_in_window(v) : fail(EXIT_DEVICE_OR_FILE, "%s", no_display);
    /* On X11, SDL wakes itself with a message to the window, over a second connection. If that
     * arrives after the window is gone, SDL_Quit reads the error and Xlib exits with 1. The server
     * frees all that we hold when the process ends. */
    if (!is_on_x11())
        SDL_Quit();
    return status;
}

static scene first_scene(void) {
    return (scene){.problem = {AB_LENGTH, LEFT_END, RIGHT_END, EXAMPLE_CIRCLE},
                   .shows_locus = true,
                   .shows_level = true};
}

static exit_status run(const arguments *given) {
    scene start = first_scene();
    start.keeps_clear = has_flag(given, "--clear");
    start.shows_minima = has_flag(given, "--all");
    int device = AB_ANY_DEVICE;
    if (has_flag(given, "--version")) {
        printf("arcbend-view %s\n", ab_version());
        return EXIT_DONE;
    }
    exit_status status = problem_from_flags(given, &start.problem)
                             ? engine_from_flags(given, &start.engine)
                             : EXIT_BAD_INPUT;
    if (status != EXIT_DONE)
        return status;
    device_from_flags(given, &device);
    /* The CPU's paths all trace alike, so only a device is worth keeping. */
    if (g_strcmp0(flag_value(given, "--backend"), "scalar") == 0 ||
        g_strcmp0(flag_value(given, "--backend"), "simd") == 0) {
        ab_engine_close(start.engine);
        start.engine = NULL;
    }
    viewer v = viewer_new(start, xy(FIRST_WIDTH, FIRST_HEIGHT), device);
    status = show(&v);
    viewer_free(&v);
    return status;
}

static exit_status run_route(const arguments *given) {
    route_plan plan = route_plan_new();
    exit_status status = plan_from_flags(given, &plan);
    if (status != EXIT_DONE) {
        route_plan_free(&plan);
        return status;
    }
    char *flags = drawing_flags(given);
    viewer v = viewer_new(first_scene(), xy(FIRST_WIDTH, FIRST_HEIGHT), AB_ANY_DEVICE);
    v.drawing_flags = flags;
    viewer_show_route(&v, plan);
    status = show(&v);
    viewer_free(&v);
    g_free(flags);
    return status;
}

static const command route_view_command = {
    .name = "arcbend-view route",
    .usage = "arcbend-view route --from X,Y[,ANGLE] --to X,Y[,ANGLE] [--via X,Y[,ANGLE]]... "
             "[--circle X,Y,R]...",
    .summary = "Edit a route, and watch the curve follow.",
    .details = "The flags of 'arcbend route' set the first scene, and the window lists the keys.",
    .example = "arcbend-view route --from 0,0,0 --to 10,2,0 --circle 5,1,1.5 --clearance 0.2",
    .flags = {ROUTE_FLAGS},
    .repeating = REPEATING_ROUTE_FLAGS,
    .run = run_route,
};

static const command view_command = {
    .name = "arcbend-view",
    .usage = "arcbend-view [--minimize length|energy] [--from X,Y] [--to X,Y] [--circle X,Y,R | "
             "--line X,Y,X,Y]",
    .summary = "Drag a tangency problem about, and watch its best curve.",
    .details = "The flags of 'arcbend solve' set the first scene, and the window lists the keys. S "
               "saves the view\nas arcbend-view-N.pdf, and prints the command that solves it. For "
               "routes, press R,\nor see 'arcbend-view route --help'.",
    .example = "arcbend-view --minimize energy --circle -0.1,0.2,0.9 --clear",
    .flags = {PROBLEM_FLAGS, BACKEND_FLAGS, {"--version", NULL, "print the version"}},
    .run = run,
};

int main(int argc, char **argv) {
    if (argc > 1 && g_str_equal(argv[1], "route"))
        return (int)finish_output(run_command(&route_view_command, argc - 2, argv + 2));
    return (int)finish_output(run_command(&view_command, argc - 1, argv + 1));
}
