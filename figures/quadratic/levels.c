/* Figures 1 to 3: level sets of length and energy. */
#include "figures/quadratic/figures.h"

#include "figures/shapes.h"

static const struct {
    unsigned colour;
    dash_kind dash;
} looks[] = {{RED, SOLID}, {MAGENTA, DASHED}, {GREEN, DASH_DOT}, {BLUE, LONG_DASH}};

static void draw_levels(const panel *p, ab_objective objective, const double levels[4]) {
    for (size_t i = 0; i < 4; i++) {
        char label[32];
        g_snprintf(label, sizeof label, "$%s = %g$", objective == AB_LENGTH ? "L" : "E", levels[i]);
        draw_level(p, objective, LEFT_END, RIGHT_END, levels[i],
                   pen(looks[i].colour, 0, looks[i].dash, label));
    }
}

void draw_length_orbits(sheet *page) {
    sheet_layout(page, COLUMN_WIDTH, 280, 1, 1);
    const panel p = panel_open(page, plane(-3.4, 3.4, -2.9, 2.9, NULL));
    draw_levels(&p, AB_LENGTH, (double[]){2.05, 2.5, 3, 3.5});
    draw_named_point(&p, LEFT_END, 0, "$b_0$");
    draw_named_point(&p, RIGHT_END, 180, "$b_2$");
}

void draw_energy_contours(sheet *page) {
    sheet_layout(page, 250, 340, 1, 1);
    const panel p = panel_open(page, plane(-3, 3, -4.8, 4.8, NULL));
    draw_levels(&p, AB_ENERGY, (double[]){0.1, 1, 2, 3});
    draw_named_point(&p, LEFT_END, 180, "$b_0$");
    draw_named_point(&p, RIGHT_END, 0, "$b_2$");
}

double near_end_energy(double theta) {
    return (cos(theta) + 2) * pow(tan(theta / 2), 2) / 6;
}

static ab_point estimated_level(double theta, const void *level) {
    return along(LEFT_END, heading(theta), sqrt(near_end_energy(theta) / *(const double *)level));
}

void draw_energy_near_end(sheet *page) {
    sheet_layout(page, COLUMN_WIDTH, 326, 1, 1);
    const panel p = panel_open(page, plane(-1.3, -0.5, -0.4, 0.4, ""));
    for (int i = 0; i < 4; i++) {
        const double level = i + 1;
        char label[32];
        ab_polyline line;
        g_snprintf(label, sizeof label, i == 3 ? "$E = %g$" : "%g", level);
        plot_curve(&p, estimated_level, &level, -2.8, 2.8,
                   pen(looks[i].colour, THIN, DASHED, NULL));
        draw_level(&p, AB_ENERGY, LEFT_END, RIGHT_END, level, pen(looks[i].colour, 0, SOLID, NULL));
        ab_level_trace(NULL, AB_ENERGY, LEFT_END, RIGHT_END, level, 1e-6, &line);
        size_t at = line.count / 2;
        while (at > 0 && line.points[at].y < 0.4)
            at--;
        plot_label(&p, line.points[at], 90, label, looks[i].colour);
        ab_polyline_free(&line);
    }
    sheet_add_legend(page, pen(BLACK, 0, SOLID, "level set"));
    sheet_add_legend(page, pen(BLACK, THIN, DASHED, "estimate (5), in the same colour"));
    draw_named_point(&p, LEFT_END, 180, "$b_0$");
}
