#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/plot_layout.h"
#include "cli/shared_flags.h"
#include "figures/drawing/drawing.h"
#include "paper-repro/progress.h"

enum {
    MAX_SEGMENTS = 500000
};

static bool take(const row_batch *batch, void *context) {
    plot_layout *layout = context;
    layout_add(layout, batch);
    return layout->curves->len <= MAX_SEGMENTS;
}

static exit_status plot_curves(const arguments *given) {
    drawing d = {.shows_polygons = has_flag(given, "--polygons"),
                 .shows_combs = has_flag(given, "--combs") || has_flag(given, "--comb-scale"),
                 .shows_energy = has_flag(given, "--energy"),
                 .shows_marks = has_flag(given, "--marks"),
                 .comb_scale = 1,
                 .title = flag_value(given, "--title"),
                 .progress = show_progress};
    if (!flag_within(given, "--comb-scale", 0.01, 100, &d.comb_scale))
        return EXIT_BAD_INPUT;
    plot_layout layout = layout_new();
    exit_status status = read_given(given, curve_request("", KEEP_LABELS),
                                    &(row_sink){layout_start, take, NULL, &layout});
    d.count = layout.curves->len;
    if (status == EXIT_DONE && (d.count == 0 || d.count > MAX_SEGMENTS))
        status = fail(EXIT_BAD_INPUT, "a plot takes from 1 to %d curves, and the input has %s",
                      MAX_SEGMENTS, d.count ? "more" : "none");
    if (status == EXIT_DONE) {
        layout_set_glyphs(&layout);
        d.curves = &g_array_index(layout.curves, ab_segment, 0);
        d.starts_stroke = &g_array_index(layout.starts_stroke, bool, 0);
        d.y_points_down = layout.y_points_down;
        status = save_picture(given, "-o", draw_drawing(&d));
    }
    layout_free(&layout);
    return status;
}

static bool levels_from_flags(const arguments *given, level_plot *plot) {
    const char *text = flag_value(given, "--levels");
    plot->objective = g_str_has_prefix(text, "energy=") ? AB_ENERGY : AB_LENGTH;
    if (plot->objective == AB_ENERGY || g_str_has_prefix(text, "length="))
        plot->count = parse_number_list(strchr(text, '=') + 1, plot->levels, MAX_LEVELS);
    if (plot->count == 0) {
        say("--levels needs length= or energy= and up to %d numbers, such as length=2.5,3; not "
            "'%s'",
            MAX_LEVELS, text);
        return false;
    }
    for (size_t i = 0; i < plot->count; i++) {
        ab_polyline line;
        const ab_status status = ab_level_trace(NULL, plot->objective, plot->from, plot->to,
                                                plot->levels[i], INFINITY, &line);
        const bool is_empty = line.count == 0;
        ab_polyline_free(&line);
        if (status != AB_OK) {
            say("--levels: %s", status == AB_INVALID ? "the two ends are equal"
                                                     : "a level is out of range for this chord");
            return false;
        }
        if (is_empty)
            say("warning: the level %g is empty, because the chord itself has more",
                plot->levels[i]);
    }
    return true;
}

static exit_status plot_levels(const arguments *given) {
    double from[2];
    double to[2];
    if (given->operand_count > 0 || !has_flag(given, "--from") || !has_flag(given, "--to") ||
        !has_flag(given, "--levels"))
        return fail(EXIT_BAD_INPUT, "level sets need --from, --to and --levels, and no FILE");
    if (!flag_numbers(given, "--from", from, 2) || !flag_numbers(given, "--to", to, 2))
        return EXIT_BAD_INPUT;
    level_plot plot = {
        .from = {from[0], from[1]}, .to = {to[0], to[1]}, .title = flag_value(given, "--title")};
    return levels_from_flags(given, &plot) ? save_picture(given, "-o", draw_level_plot(&plot))
                                           : EXIT_BAD_INPUT;
}

static exit_status run(const arguments *given) {
    if (!has_flag(given, "-o"))
        return fail(EXIT_BAD_INPUT, "plot needs -o FILE, ending in .png, .pdf or .svg");
    if (!picture_flags_are_valid(given, "-o"))
        return EXIT_BAD_INPUT;
    return has_flag(given, "--levels") || has_flag(given, "--from") || has_flag(given, "--to")
               ? plot_levels(given)
               : plot_curves(given);
}

const command plot_command = {
    .name = "plot",
    .usage = "arcbend plot [FILE...] -o OUT [--polygons] [--combs] [--energy] [--marks]\n       "
             "arcbend plot "
             "--from X,Y --to X,Y --levels length|energy=V,V,... -o OUT",
    .summary = "Draw curves, or level sets of length or energy.",
    .details = "Reads what measure reads. A level set is the places of a quadratic's middle point "
               "that give it\none length or one energy.",
    .example = "arcbend plot --path 'M0 0 C0 2 3 2 3 0 S5 -1 6 1' --combs --energy -o wave.png",
    .flags = {PICTURE_FLAGS,
              {"--polygons", NULL, "show control polygons"},
              {"--combs", NULL, "show curvature combs"},
              {"--comb-scale", "FACTOR", "show them this many times as long as usual"},
              {"--marks", NULL, "show corners, cusps, and the tightest bend with its circle"},
              {"--energy", NULL, "colour by energy density"},
              {"--title", "TEXT", "a title"},
              {"--from", "X,Y", "the first end, for level sets"},
              {"--to", "X,Y", "the last end"},
              {"--levels", "WHAT=V,...", "length or energy, and its values"},
              JOIN_FLAG,
              CURVE_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};
