/* One frame of the viewer. */
#include "cli/view/viewer.h"

#include "figures/plot/screen.h"
#include "figures/plot/text.h"

#define LINE_HEIGHT 20.0
#define LETTER_SIZE 15.0

/* Lines of plain text on a pale band across the window. */
static void draw_band(cairo_t *cr, double top, double width, const char *const *lines,
                      size_t count) {
    set_colour(cr, PALE_GREY);
    cairo_rectangle(cr, 0, top, width, LINE_HEIGHT * (double)count + 8);
    cairo_fill(cr);
    set_colour(cr, BLACK);
    for (size_t i = 0; i < count; i++) {
        char *notation = notation_from_plain(lines[i]);
        show_text(cr, notation, LETTER_SIZE, xy(10, top + 6 + LINE_HEIGHT * (double)i), xy(0, 0));
        g_free(notation);
    }
}

static void draw_read_out(const viewer *v, const solved_scene *solved, cairo_t *cr) {
    static const char *const help[] = {
        "Black: the best curve.   Brown: where its middle point can be.   Red: its level set.   "
        "Blue: other minima.",
        "Drag an end, the centre, the rim or the line. Drag elsewhere to pan, and scroll to zoom.  "
        "F fit   S save   Q quit",
        "E length/energy   O line/circle   C clearance   T tangency locus   L level set   M other "
        "minima   G CPU/OpenCL"};
    char *summary = scene_summary(&v->shown, solved);
    char *state = g_strdup_printf(
        "locus: %s;  %s%s;  %.0f frames/s",
        solved->locus_status == AB_OK ? ab_locus_case_name(solved->locus.kind) : "none",
        v->shown.engine ? "OpenCL on " : "CPU",
        v->shown.engine ? ab_engine_name(v->shown.engine) : "",
        v->frame_seconds > 0 ? 1 / v->frame_seconds : 0);
    draw_band(cr, 0, v->size.x, (const char *[]){summary, state, v->notice}, v->notice[0] ? 3 : 2);
    draw_band(cr, v->size.y - 3 * LINE_HEIGHT - 8, v->size.x, help, COUNT(help));
    g_free(summary);
    g_free(state);
}

void viewer_draw(const viewer *v, cairo_t *cr) {
    const panel p = viewer_panel(v, cr);
    const ab_obstacle o = v->shown.problem.obstacle;
    solved_scene solved = scene_solve(&v->shown, &p);
    screen_clear(&p);
    scene_draw(&v->shown, &solved, &p);
    plot_markers(&p, (ab_point[]){o.a, o.b}, o.kind == AB_LINE ? 2 : 1,
                 (style){GREY, 3, SOLID, NULL, RING});
    draw_read_out(v, &solved, cr);
    scene_release(&solved);
}
