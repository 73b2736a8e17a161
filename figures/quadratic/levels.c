/* Figures 1 to 3: level sets of length and energy. */
#include "figures/quadratic/figures.h"

#include "figures/shapes.h"

enum {
    MOST_LEVELS = 8
};

/* The estimate is drawn this far round, in radians. It has left any frame by then. */
#define ESTIMATE_REACH 3.0

static void draw_levels(sheet *page, const settings *given, ab_objective objective, double width) {
    const ab_point from = setting_point(given, "from", 0);
    const ab_point to = setting_point(given, "to", 0);
    size_t count = 0;
    const double *levels = setting_list(given, "levels", &count);
    ab_box box = NO_BOUNDS;
    if (!are_apart(page, from, to, "the ends"))
        return;
    for (size_t i = 0; i < count; i++) {
        if (objective == AB_LENGTH && levels[i] <= distance(from, to)) {
            sheet_refuse(page, "the level %g is not above the chord's length, %g", levels[i],
                         distance(from, to));
            return;
        }
        cover_level(&box, objective, from, to, levels[i]);
    }
    const panel p = open_fitted(page, width, plane_around(box, 0.05, NULL));
    for (size_t i = 0; i < count; i++)
        draw_level(&p, objective, from, to, levels[i],
                   numbered_pen(i, worded(page, "$%s = %g$", objective == AB_LENGTH ? "L" : "E",
                                          levels[i])));
    draw_named_point(&p, from, 180, "$b_0$");
    draw_named_point(&p, to, 0, "$b_2$");
}

static void draw_length_orbits(sheet *page, const settings *given) {
    draw_levels(page, given, AB_LENGTH, COLUMN_WIDTH);
}

static void draw_energy_contours(sheet *page, const settings *given) {
    draw_levels(page, given, AB_ENERGY, 250);
}

const figure length_orbits = {draw_length_orbits,
                              {END_PARAMETERS("-1,0", "1,0"),
                               LIST("levels", "2.05,2.5,3,3.5", "lengths, each above the chord's",
                                    1, MOST_LEVELS, 1e-9, 1e9)}};

const figure energy_contours = {
    draw_energy_contours,
    {END_PARAMETERS("-1,0", "1,0"),
     LIST("levels", "0.1,1,2,3", "energies", 1, MOST_LEVELS, 1e-9, 1e9)}};

double near_end_energy(double theta) {
    return (cos(theta) + 2) * pow(tan(theta / 2), 2) / 6;
}

static ab_point estimated_level(double theta, const void *level) {
    return along(LEFT_END, heading(theta), sqrt(near_end_energy(theta) / *(const double *)level));
}

/* By (5), the contours shrink with the root of the energy, and the window with them. */
static panel_spec window_for(const double *levels, size_t count) {
    double highest = 0;
    for (size_t i = 0; i < count; i++)
        highest = larger(levels[i], highest);
    const double reach = smaller(0.8 / sqrt(highest), 1.2);
    return plane(LEFT_END.x - 0.75 * reach, LEFT_END.x + 1.25 * reach, -reach, reach, NULL);
}

static void draw_energy_near_end(sheet *page, const settings *given) {
    size_t count = 0;
    const double *levels = setting_list(given, "levels", &count);
    const panel p = open_fitted(page, COLUMN_WIDTH, window_for(levels, count));
    for (size_t i = 0; i < count; i++)
        plot_curve(&p, estimated_level, &levels[i], -ESTIMATE_REACH, ESTIMATE_REACH,
                   pen(numbered_pen(i, NULL).colour, THIN, DASHED,
                       worded(page, "_(5) for $E = %g$", levels[i])));
    for (size_t i = 0; i < count; i++)
        draw_level(
            &p, AB_ENERGY, LEFT_END, RIGHT_END, levels[i],
            pen(numbered_pen(i, NULL).colour, 0, SOLID, worded(page, "$E = %g$", levels[i])));
    sheet_add_legend(page, pen(BLACK, THIN, DASHED, "estimate (5), in the same colour"));
    draw_named_point(&p, LEFT_END, 180, "$b_0$");
}

const figure energy_near_end = {
    draw_energy_near_end,
    {LIST("levels", "1,2,3,4", "energies, for the ends (-1,0) and (1,0)", 1, MOST_LEVELS, 1e-3,
          1e4)}};
