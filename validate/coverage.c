#include "validate/coverage.h"

#include "validate/cases/curves.h"
#include "validate/cases/nurbs.h"

/* Those of segments come first, and then those of splines. */
static size_t family_count(void) {
    return curve_family_count + spline_family_count;
}

static int kind_of(size_t family) {
    return family < curve_family_count ? (int)curve_families[family].kind : SPLINE_KIND;
}

static const char *name_of(size_t family) {
    return family < curve_family_count ? curve_families[family].name
                                       : spline_families[family - curve_family_count].name;
}

coverage coverage_new(void) {
    return (coverage){.families = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                      .rows_of_ours = g_new0(size_t, family_count())};
}

void coverage_free(coverage *c) {
    g_hash_table_destroy(c->families);
    g_free(c->rows_of_ours);
}

void cover_row(coverage *c, int kind, const char *family, const bool has_quantity[2]) {
    c->rows++;
    for (size_t k = 0; k < 2; k++)
        c->has_quantity[k] = c->has_quantity[k] || has_quantity[k];
    g_hash_table_add(c->families, g_strdup(family));
    for (size_t i = 0; i < family_count(); i++)
        c->rows_of_ours[i] += kind_of(i) == kind && strcmp(name_of(i), family) == 0;
}

static size_t longest_family(const coverage *c, int kind) {
    size_t most = 0;
    for (size_t i = 0; i < family_count(); i++)
        most = kind_of(i) == kind ? MAX(c->rows_of_ours[i], most) : most;
    return most;
}

static void list_gaps(const coverage *c, int kind, GString *text) {
    const size_t most = longest_family(c, kind);
    size_t listed = 0;
    for (size_t i = 0; i < family_count(); i++) {
        if (kind_of(i) != kind || c->rows_of_ours[i] == most)
            continue;
        if (listed++ == 0)
            g_string_append_printf(text, " Absent from the %s families:",
                                   kind == SPLINE_KIND ? "nurbs"
                                                       : kind_name((ab_segment_kind)kind));
        g_string_append(text, listed > 1 ? ", " : " ");
        if (c->rows_of_ours[i] > 0)
            g_string_append_printf(text, "%zu of the %zu rows of ", most - c->rows_of_ours[i],
                                   most);
        g_string_append(text, name_of(i));
    }
    g_string_append(text, listed > 0 ? "." : "");
}

char *describe_coverage(const coverage *c) {
    const guint families = g_hash_table_size(c->families);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "Checked %zu row%s in %u famil%s, for %s.", c->rows,
                    c->rows == 1 ? "" : "s", families, families == 1 ? "y" : "ies",
                    !c->has_quantity[AB_ENERGY]   ? "length. The energy column is absent"
                    : !c->has_quantity[AB_LENGTH] ? "energy. The length column is absent"
                                                  : "length and energy");
    for (int kind = AB_QUAD; kind <= SPLINE_KIND; kind++)
        list_gaps(c, kind, text);
    return g_string_free(text, FALSE);
}

bool is_cut_short(const coverage *c) {
    for (size_t i = 0; i < family_count(); i++)
        if (c->rows_of_ours[i] < longest_family(c, kind_of(i)))
            return true;
    return false;
}
