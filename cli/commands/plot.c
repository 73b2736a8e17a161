#include "cli/commands/commands.h"
#include "cli/inputs.h"
#include "cli/pictures.h"
#include "cli/plot_groups.h"
#include "cli/plot_layout.h"
#include "cli/plot_overlay.h"
#include "figures/drawing/drawing.h"
#include "paper-repro/progress.h"

enum {
    MAX_SEGMENTS = 500000
};

typedef struct {
    plot_layout layout;
    plot_groups groups;
} plot_input;

static void start(const char *headings, void *context) {
    plot_input *kept = context;
    layout_start(headings, &kept->layout);
    groups_start(&kept->groups, headings);
}

static bool take(const row_batch *batch, void *context) {
    plot_input *kept = context;
    layout_add(&kept->layout, batch);
    groups_add(&kept->groups, batch);
    return kept->layout.curves->len <= MAX_SEGMENTS;
}

static exit_status read_curves(const arguments *given, plot_input *kept, drawing *d) {
    const exit_status status =
        read_given(given, curve_request("", KEEP_LABELS), &(row_sink){start, take, NULL, kept});
    d->count = kept->layout.curves->len;
    if (status != EXIT_DONE)
        return status;
    if (d->count == 0 || d->count > MAX_SEGMENTS)
        return fail(EXIT_BAD_INPUT, "a plot takes from 1 to %d curves, and the input has %s",
                    MAX_SEGMENTS, d->count ? "more" : "none");
    layout_set_glyphs(&kept->layout);
    d->curves = &g_array_index(kept->layout.curves, ab_segment, 0);
    d->starts_stroke = &g_array_index(kept->layout.starts_stroke, bool, 0);
    d->y_points_down = kept->layout.y_points_down;
    if (groups_are_shown(&kept->groups) && !d->shows_energy) {
        d->groups = &g_array_index(kept->groups.of_curves, unsigned char, 0);
        d->group_names = (const char *const *)kept->groups.names->pdata;
    }
    return groups_are_valid(&kept->groups) ? EXIT_DONE : EXIT_BAD_INPUT;
}

/* With level sets or a locus, standard input is read only if it is named. */
static bool has_curves(const arguments *given) {
    static const char *const sources[] = {"--quad", "--conic", "--cubic",
                                          "--path", "--font",  "--colour-by"};
    bool has_any = given->operand_count > 0 || !has_overlay_flags(given);
    for (size_t i = 0; i < COUNT(sources); i++)
        has_any = has_any || has_flag(given, sources[i]);
    return has_any;
}

static bool range_from_flag(const arguments *given, const char *name, ab_point *range) {
    double ends[] = {0, 0};
    if (!flag_numbers(given, name, ends, 2))
        return false;
    *range = xy(ends[0], ends[1]);
    const bool is_valid = !has_flag(given, name) ||
                          (ends[1] - ends[0] > 1e-12 * extent(*range) && extent(*range) < 1e300);
    if (!is_valid)
        say("%s needs two numbers that rise, and that doubles can tell well apart; not '%s'", name,
            flag_value(given, name));
    return is_valid;
}

static bool misses(ab_point range, double low, double high) {
    return range.x < range.y && (high < range.x || low > range.y);
}

static void warn_of_empty_frame(const drawing *d) {
    ab_box box = NO_BOUNDS;
    for (size_t i = 0; i < d->count && (d->x_range.x < d->x_range.y || d->y_range.x < d->y_range.y);
         i++)
        cover_exactly(&box, d->curves[i]);
    if (d->count > 0 &&
        (misses(d->x_range, box.low.x, box.high.x) || misses(d->y_range, box.low.y, box.high.y)))
        say("warning: the frame misses the curves, which span --x %g,%g --y %g,%g", box.low.x,
            box.high.x, box.low.y, box.high.y);
}

static bool drawing_from_flags(const arguments *given, drawing *d) {
    *d = (drawing){.shows_polygons = has_flag(given, "--polygons"),
                   .shows_combs = has_flag(given, "--combs") || has_flag(given, "--comb-scale"),
                   .shows_energy = has_flag(given, "--energy"),
                   .shows_marks = has_flag(given, "--marks"),
                   .comb_scale = 1,
                   .title = flag_value(given, "--title"),
                   .progress = show_progress};
    if (d->shows_energy && has_flag(given, "--colour-by")) {
        say("give --energy or --colour-by, since both colour the curves");
        return false;
    }
    return flag_within(given, "--comb-scale", 0.01, 100, &d->comb_scale) &&
           range_from_flag(given, "--x", &d->x_range) && range_from_flag(given, "--y", &d->y_range);
}

static exit_status run(const arguments *given) {
    drawing d;
    overlay over;
    if (!has_flag(given, "-o"))
        return fail(EXIT_BAD_INPUT, "plot needs -o FILE, ending in " SHEET_ENDINGS);
    if (!picture_flags_are_valid(given, "-o") || !drawing_from_flags(given, &d) ||
        (has_overlay_flags(given) && !overlay_from_flags(given, &over)))
        return EXIT_BAD_INPUT;
    d.over = has_overlay_flags(given) ? &over : NULL;
    plot_input kept = {layout_new(), groups_new(flag_value(given, "--colour-by"))};
    exit_status status = has_curves(given) ? read_curves(given, &kept, &d) : EXIT_DONE;
    if (status == EXIT_DONE) {
        warn_of_empty_frame(&d);
        status = save_picture(given, "-o", paint_drawing, &d);
    }
    layout_free(&kept.layout);
    groups_free(&kept.groups);
    return status;
}

const command plot_command = {
    .name = "plot",
    .usage = "arcbend plot [FILE...] -o OUT [--polygons] [--combs] [--energy] [--marks]\n"
             "                    [--from X,Y --to X,Y [--levels WHAT=V,...]... [--circle X,Y,R]]",
    .summary = "Draw curves, level sets of length or energy, and a tangency locus.",
    .details = "Reads what measure reads, and gives each file a colour. A level set is the places "
               "of a quadratic's\n"
               "middle point that give it one length or one energy. The locus is those that make "
               "it touch.",
    .example = "arcbend plot --path 'M0 0 C0 2 3 2 3 0 S5 -1 6 1' --combs --energy -o wave.png",
    .flags = {PICTURE_FLAGS,
              {"--polygons", NULL, "show control polygons"},
              {"--combs", NULL, "show curvature combs"},
              {"--comb-scale", "FACTOR", "show them this many times as long as usual"},
              {"--marks", NULL, "show corners, cusps, and the tightest bend with its circle"},
              {"--energy", NULL, "colour by energy density"},
              {"--title", "TEXT", "a title"},
              {"--colour-by", "COLUMN",
               "a colour and a legend entry for each label in this column"},
              {"--x", "A,B", "the frame's range in x"},
              {"--y", "A,B", "and in y"},
              OVERLAY_FLAGS,
              JOIN_FLAG,
              CURVE_FLAGS},
    .repeating = "--levels ",
    .most_operands = ANY_NUMBER,
    .run = run,
};
