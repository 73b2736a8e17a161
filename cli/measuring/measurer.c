#include "cli/measuring/measurer.h"

#include "cli/lines.h"
#include "cli/measuring/encloser.h"
#include "cli/measuring/group.h"
#include "formats/quoting.h"
#include "lib/core/vector.h"

#include <float.h>

/* A radius is known to 1e-9, so a circle of radius R must pass the rule R. */
#define RULE_SLACK 1e-9
#define MOST_ROUNDING 1e-4

enum {
    THREADED_FROM = 256
};

typedef struct {
    measure_options options;
    const row_batch *batch;
    segment_measures *measures;
    encloser *enclosed; /* NULL unless it is wanted */
    measured_group *whole;
    GPtrArray *groups;  /* those that are open */
    GHashTable *layers; /* from labels to one of those */
    GString *group_line;
    char *first_singular;
    size_t too_tight;
    char *tightest;
    bool has_hinted;
    exit_status status;
} measurer;

static bool is_grouped(grouping by) {
    return by <= BY_LAYER;
}

#define WITH_CUTS(options, columns) ((options).wants_cuts ? columns "," CUT_COLUMNS : (columns))
#define WITH_EXTRAS(options, columns)                                                              \
    ((options).wants_enclosures ? WITH_CUTS(options, columns "," ENCLOSURE_COLUMNS)                \
                                : WITH_CUTS(options, columns))

static const char *results_of(measure_options options) {
    if (is_grouped(options.by))
        return WITH_EXTRAS(options, TALLY_COLUMNS);
    if (!options.wants_radius)
        return WITH_EXTRAS(options, "length,energy");
    return options.by == IN_TOTAL ? WITH_EXTRAS(options, "length,energy,min_radius")
                                  : WITH_EXTRAS(options, "length,energy,min_radius,t_tightest");
}

read_request measure_request(measure_options options) {
    static const kept_columns keeps[] = {
        [BY_STROKE] = KEEP_LABELS, [BY_SHAPE] = KEEP_SHAPE_LABELS, [BY_FILE] = KEEP_FILE,
        [BY_LAYER] = KEEP_LAYER,   [BY_SEGMENT] = KEEP_ALL,        [IN_TOTAL] = KEEP_NOTHING};
    read_request request = curve_request(
        is_grouped(options.by) ? WITH_EXTRAS(options, TALLY_COLUMNS "," SEGMENT_RESULTS)
                               : results_of(options),
        keeps[options.by]);
    request.takes_splines = true;
    request.wants_layers = options.by == BY_LAYER;
    return request;
}

static void print_header(const char *headings, void *context) {
    const measurer *m = context;
    if (m->options.by != IN_TOTAL)
        fprintf(m->options.out, "%s%s\n", headings, results_of(m->options));
}

static void write_segment(GString *text, size_t index, const void *context) {
    const measurer *m = context;
    const segment_measures *found = &m->measures[index];
    double cells[4 + ENCLOSURE_CELLS] = {found->length, found->energy, found->radius,
                                         found->t_tightest};
    const size_t count = m->options.wants_radius ? 4 : 2;
    if (m->enclosed)
        enclosure_cells(&m->enclosed->rows[index], cells + count);
    append_line(text, m->batch->rows[index].cells, cells,
                count + (m->enclosed ? ENCLOSURE_CELLS : 0));
}

static const enclosure *enclosure_of(const measurer *m, size_t index) {
    return m->enclosed ? &m->enclosed->rows[index] : NULL;
}

static void settle_cuts(measurer *m, const measured_group *group, const input_facts *from) {
    if (group->cuts && m->status == EXIT_DONE)
        m->status = cuts_settle(group->cuts, from->name);
}

static void end_group(measurer *m, measured_group *group, const input_facts *from) {
    double cells[TALLY_CELLS];
    tally_cells(group->sums, cells);
    settle_cuts(m, group, from);
    group_write(g_string_truncate(m->group_line, 0), group, cells, TALLY_CELLS);
    if (m->status == EXIT_DONE)
        fputs(m->group_line->str, m->options.out);
}

static measured_group *add_group(const measurer *m) {
    measured_group *group = group_new(m->options.wants_enclosures, m->options.wants_cuts);
    g_ptr_array_add(m->groups, group);
    return group;
}

/* A layer's shapes may be anywhere in the file, so all the layers are open at once. */
static measured_group *group_for(measurer *m, const row_facts *row) {
    const grouping by = m->options.by;
    measured_group *group = by == BY_LAYER       ? g_hash_table_lookup(m->layers, row->cells)
                            : m->groups->len > 0 ? m->groups->pdata[0]
                                                 : NULL;
    const bool starts = by == BY_STROKE ? row->starts != CONTINUES_STROKE
                                        : by == BY_SHAPE && row->starts == STARTS_SHAPE;
    if (!group)
        group = add_group(m);
    else if (starts)
        end_group(m, group, m->batch->from);
    if (!group->labels) {
        group->labels = g_strdup(row->cells);
        if (by == BY_LAYER)
            g_hash_table_insert(m->layers, group->labels, group);
    }
    return group;
}

static void end_input(const input_facts *from, void *context) {
    measurer *m = context;
    if (m->options.by == BY_FILE && m->groups->len == 0)
        add_group(m)->labels = g_strdup(from->file_cell);
    g_hash_table_remove_all(m->layers);
    for (guint i = 0; i < m->groups->len; i++)
        end_group(m, m->groups->pdata[i], from);
    g_ptr_array_set_size(m->groups, 0);
    settle_cuts(m, m->whole, from);
}

static void add_to_group(measurer *m, size_t index) {
    measured_group *group = group_for(m, &m->batch->rows[index]);
    tally_measures(&group->sums, m->measures[index]);
    tally_joints(&group->sums, m->batch, index);
    group_add(group, m->batch, index, enclosure_of(m, index));
}

static void hint_at_join(measurer *m, size_t index) {
    const ab_segment *curves = m->batch->items;
    const row_facts *row = &m->batch->rows[index];
    if (m->has_hinted || row->spline || row->shape || row->starts == CONTINUES_STROKE ||
        index == 0 || row[-1].spline || !ab_segment_meets(curves[index - 1], curves[index]))
        return;
    say("%s:%zu: this row starts where the last one ends, but is a stroke of its own without "
        "--join",
        m->batch->from->name, row->line);
    m->has_hinted = true;
}

static char *describe_spline_bend(const row_batch *batch, size_t index) {
    ab_nurbs_place at;
    ab_nurbs_min_radius(batch->rows[index].spline, &at);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s:%zu, at t = %.6g, the point (%.9g, %.9g", batch->from->name,
                    batch->rows[index].line, at.u, at.point[0], at.point[1]);
    if (ab_nurbs_dimension(batch->rows[index].spline) == 3)
        g_string_append_printf(text, ", %.9g", at.point[2]);
    return g_string_free(g_string_append_c(text, ')'), FALSE);
}

/* The row, and the point of its tightest bend. Free with g_free. */
static char *describe_bend(const row_batch *batch, size_t index) {
    if (batch->rows[index].spline)
        return describe_spline_bend(batch, index);
    const ab_segment curve = ((const ab_segment *)batch->items)[index];
    double t = NAN;
    ab_segment_min_radius(curve, &t);
    const ab_point at = ab_segment_point(curve, t);
    char *row = describe_row(batch, index);
    char *text = g_strdup_printf("%s, at t = %.6g, the point (%.9g, %.9g)", row, t, at.x, at.y);
    g_free(row);
    return text;
}

/* The middle point of a short arc is so near its chord that rounding changes the radius. */
static bool breaks_rule(const row_batch *batch, size_t index, segment_measures found,
                        double least) {
    const ab_segment *curve =
        batch->rows[index].spline ? NULL : (const ab_segment *)batch->items + index;
    const double height = found.length * (found.length / least) / 4;
    const double rounding =
        curve && curve->kind == AB_CONIC ? 2 * DBL_EPSILON * extent(curve->b[1]) / height : 0;
    return found.radius < least * (1 - RULE_SLACK - smaller(rounding, MOST_ROUNDING));
}

static void add_to_whole(measurer *m, size_t index) {
    const segment_measures found = m->measures[index];
    if (m->options.by == IN_TOTAL && isinf(found.energy) && !m->first_singular)
        m->first_singular = describe_bend(m->batch, index);
    if (breaks_rule(m->batch, index, found, m->options.least_radius)) {
        m->too_tight++;
        if (found.radius < m->whole->sums.min_radius) {
            g_free(m->tightest);
            m->tightest = describe_bend(m->batch, index);
        }
    }
    tally_measures(&m->whole->sums, found);
    if (m->options.by == IN_TOTAL)
        group_add(m->whole, m->batch, index, enclosure_of(m, index));
}

static bool measure_batch(const row_batch *batch, void *context) {
    measurer *m = context;
    const measure_options *options = &m->options;
    m->batch = batch;
    const bool wants_radii = options->wants_radius || is_grouped(options->by);
    const ab_status status = measure_rows(options->engine, batch, wants_radii, m->measures);
    if (status != AB_OK) {
        m->status = fail_in_library(status);
        return false;
    }
    if (m->enclosed)
        enclose_batch(m->enclosed, batch);
    for (size_t i = 0; i < batch->count && (options->by == IN_TOTAL || options->least_radius > 0);
         i++)
        add_to_whole(m, i);
    for (size_t i = 0; i < batch->count && is_grouped(options->by); i++)
        add_to_group(m, i);
    for (size_t i = 0; i < batch->count && (is_grouped(options->by) || options->wants_cuts); i++)
        hint_at_join(m, i);
    if (options->by == BY_SEGMENT && !ferror(options->out))
        write_lines(options->out, batch->count, THREADED_FROM, write_segment, m);
    /* A design rule is judged on the whole input, even if nobody reads the rows. */
    return m->status == EXIT_DONE && (!ferror(options->out) || options->least_radius > 0);
}

static void print_total(const measurer *m) {
    const tally whole = m->whole->sums;
    const double cells[] = {sum_value(whole.length), tally_energy(&whole), whole.min_radius};
    GString *text = g_string_new(results_of(m->options));
    group_write(g_string_append_c(text, '\n'), m->whole, cells, m->options.wants_radius ? 3 : 2);
    fputs(text->str, m->options.out);
    g_string_free(text, TRUE);
    if (whole.singular == 0)
        return;
    say("the energy is inf because of %zu of the %zu segments: a cusp, a fold or a handle on its "
        "end has infinite energy, and a tight enough bend overflows",
        whole.singular, whole.segments);
    say("the first is %s", m->first_singular);
    if (whole.singular < whole.segments)
        say("the energy of the other %zu sums to %s", whole.segments - whole.singular,
            format_number(sum_value(whole.finite_energy)).text);
}

static exit_status judge_rule(const measurer *m, tally whole) {
    if (m->too_tight == 0)
        return EXIT_DONE;
    return fail(
        EXIT_CHECK_FAILED,
        "%zu of %zu segments %s tighter than the radius %s; the worst has radius %.9g, and is %s",
        m->too_tight, whole.segments, m->too_tight == 1 ? "is" : "are",
        format_number(m->options.least_radius).text, whole.min_radius, m->tightest);
}

exit_status measure_inputs(const read_request *request, measure_options options) {
    measurer m = {.options = options,
                  .measures = g_new(segment_measures, BATCH_ROWS),
                  .enclosed = options.wants_enclosures ? encloser_new() : NULL,
                  .whole = group_new(options.wants_enclosures && options.by == IN_TOTAL,
                                     options.wants_cuts && options.by == IN_TOTAL),
                  .groups = g_ptr_array_new_with_free_func(group_free),
                  .layers = g_hash_table_new(g_str_hash, g_str_equal),
                  .has_hinted = request->options.connects,
                  .group_line = g_string_new(NULL)};
    exit_status status = exit_status_of(
        read_inputs(request, &(row_sink){print_header, measure_batch, end_input, &m}));
    status = MAX(status, m.status);
    const tally whole = m.whole->sums;
    if (status == EXIT_DONE && options.by == IN_TOTAL)
        print_total(&m);
    if (status == EXIT_DONE)
        status = judge_rule(&m, whole);
    g_free(m.measures);
    encloser_free(m.enclosed);
    group_free(m.whole);
    g_hash_table_destroy(m.layers);
    g_ptr_array_free(m.groups, TRUE);
    g_string_free(m.group_line, TRUE);
    g_free(m.first_singular);
    g_free(m.tightest);
    return status;
}
