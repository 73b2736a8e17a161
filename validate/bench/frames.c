#include "validate/bench/frames.h"

#include "figures/plot/screen.h"
#include "figures/quadratic/figures.h"
#include "validate/bench/timing.h"

double play_drag(drag d, cairo_surface_t *image) {
    const ab_obstacle obstacle =
        d.obstacle == AB_CIRCLE ? EXAMPLE_CIRCLE : ab_line(xy(-1, 1.5), xy(1, 1.2));
    scene s = {.problem = {d.objective, LEFT_END, RIGHT_END, obstacle},
               .shows_locus = true,
               .shows_level = d.has_levels,
               .engine = d.engine};
    cairo_t *cr = cairo_create(image);
    const panel p = screen_panel(cr, xy(FRAME_WIDTH, FRAME_HEIGHT), xy(0, 1), 0.01);
    double sum = 0;
    for (int frame = 0; frame < DRAG_FRAMES; frame++) {
        s.problem.to = along(xy(1.3, 0), heading(2 * M_PI * frame / DRAG_FRAMES), 0.6);
        solved_scene solved = scene_solve(&s, &p);
        if (d.is_drawn) {
            screen_clear(&p);
            scene_draw(&s, &solved, &p);
        }
        sum += solved.level_status == AB_OK
                   ? solved.solutions[0].length + solved.solutions[0].energy
                   : NAN;
        scene_release(&solved);
    }
    cairo_destroy(cr);
    return sum;
}

double frame_rate(drag d) {
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, FRAME_WIDTH, FRAME_HEIGHT);
    double least = INFINITY;
    for (int play = 0; play < 3 && !isnan(least); play++) {
        const double start = seconds_now();
        const double sum = play_drag(d, image);
        least = isfinite(sum) ? smaller(least, seconds_now() - start) : NAN;
    }
    cairo_surface_destroy(image);
    return DRAG_FRAMES / least;
}
