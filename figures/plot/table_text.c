#include "figures/plot/table_text.h"

#include "figures/plot/text.h"
#include "formats/quoting.h"

static char *plain_line(const char *notation) {
    return g_strdelimit(notation_to_plain(notation), "\n", ' ');
}

static void append_papers(GString *text, const table *t, size_t row) {
    GString *cell = g_string_new(row == 0 ? "the paper prints" : "");
    for (size_t column = 0; column < t->columns; column++) {
        char *heading = plain_line(cell_at(t, 0, column)->shown);
        if (cell_at(t, row, column)->papers)
            g_string_append_printf(cell, "%s%s: %s", cell->len > 0 ? "; " : "", heading,
                                   cell_at(t, row, column)->papers);
        g_free(heading);
    }
    append_csv_text(g_string_append_c(text, ','), cell->str);
    g_string_free(cell, TRUE);
}

bool table_write_csv(FILE *file, const void *content) {
    const table *t = content;
    GString *text = g_string_new(NULL);
    char **names = t->csv_names ? g_strsplit(t->csv_names, "|", -1) : NULL;
    for (size_t row = 0; row < table_rows(t); row++) {
        for (size_t column = 0; column < t->columns; column++) {
            const table_cell *cell = cell_at(t, row, column);
            char *plain = plain_line(row == 0 && names ? names[column] : cell->shown);
            g_string_append(text, column > 0 ? "," : "");
            if (isnan(cell->value))
                append_csv_text(text, plain);
            else
                append_csv_numbers(text, &cell->value, 1);
            g_free(plain);
        }
        if (table_has_marks(t))
            append_papers(text, t, row);
        g_string_append_c(text, '\n');
    }
    fputs(text->str, file);
    g_strfreev(names);
    g_string_free(text, TRUE);
    return true;
}

static bool has_groups(const table *t) {
    for (size_t column = 0; column < t->columns; column++)
        if (strstr(cell_at(t, 0, column)->shown, ",\n"))
            return true;
    return false;
}

/* Frees the text. */
static void write_html(FILE *file, char *notation) {
    char *tags = notation_to_tags(notation);
    fputs(tags, file);
    g_free(tags);
    g_free(notation);
}

static void write_html_groups(FILE *file, const table *t) {
    fputs("<tr>", file);
    for (size_t first = 0; first < t->columns; first = group_end(t, first)) {
        const size_t span = count_shown(t, first, group_end(t, first));
        char *group = group_name(t, first);
        const char *ending = span == 0 ? "" : group[0] ? "</th>" : "<td></td>";
        if (span > 0 && group[0])
            fprintf(file, "<th class=\"group\" colspan=\"%zu\">", span);
        group[0] = (char)(span > 0 ? group[0] : '\0');
        write_html(file, group);
        fputs(ending, file);
    }
    fputs("</tr>\n", file);
}

void table_write_html(FILE *file, const table *t) {
    fputs("<table class=\"numbers\">\n", file);
    if (t->unit)
        fprintf(file, "<tr><td></td><th class=\"group\" colspan=\"%zu\">%s</th></tr>\n",
                count_shown(t, 1, t->columns), t->unit);
    if (has_groups(t))
        write_html_groups(file, t);
    for (size_t row = 0; row < table_rows(t); row++) {
        fputs("<tr>", file);
        for (size_t column = 0; column < t->columns; column++) {
            if (!is_column_shown(t, column))
                continue;
            fputs(row == 0                          ? "<th>"
                  : cell_at(t, row, column)->papers ? "<td class=\"differs\">"
                                                    : "<td>",
                  file);
            write_html(file, cell_text(t, row, column));
            fputs(row == 0 ? "</th>" : "</td>", file);
        }
        fputs("</tr>\n", file);
    }
    fputs("</table>\n", file);
    if (table_has_marks(t)) {
        fputs("<p class=\"quiet\">", file);
        write_html(file, g_strdup(TABLE_MARK_NOTE));
        fputs("</p>\n", file);
    }
}

/* Frees the text. */
static void write_latex(FILE *file, char *notation) {
    char *latex = notation_to_latex(notation);
    char **lines = g_strsplit(latex, "\n", -1);
    char *stacked = g_strjoinv("\\\\", lines);
    fprintf(file, g_strv_length(lines) > 1 ? "\\shortstack[r]{%s}" : "%s", stacked);
    g_free(stacked);
    g_strfreev(lines);
    g_free(latex);
    g_free(notation);
}

static void write_latex_groups(FILE *file, const table *t) {
    GString *rules = g_string_new(NULL);
    for (size_t first = 1; first < t->columns; first = group_end(t, first)) {
        const size_t span = count_shown(t, first, group_end(t, first));
        const size_t before = count_shown(t, 0, first);
        if (span == 0)
            continue;
        char *group = group_name(t, first);
        if (group[0])
            g_string_append_printf(rules, "\\cmidrule(lr){%zu-%zu}", before + 1, before + span);
        fprintf(file, " & \\multicolumn{%zu}{c}{", span);
        write_latex(file, group);
        fputs("}", file);
    }
    fprintf(file, " \\\\\n%s\n", rules->str);
    g_string_free(rules, TRUE);
}

bool table_write_latex(FILE *file, const void *content) {
    const table *t = content;
    const size_t shown = count_shown(t, 0, t->columns);
    char *others = g_strnfill(shown - 1, 'r');
    fprintf(file, "%% Needs \\usepackage{booktabs}.\n\\begin{tabular}{%c%s}\n\\toprule\n",
            is_column_of_text(t, 0) ? 'l' : 'r', others);
    g_free(others);
    if (t->unit)
        fprintf(file, " & \\multicolumn{%zu}{c}{%s} \\\\\n\\cmidrule(lr){2-%zu}\n", shown - 1,
                t->unit, shown);
    if (has_groups(t))
        write_latex_groups(file, t);
    for (size_t row = 0; row < table_rows(t); row++) {
        for (size_t column = 0; column < t->columns; column++) {
            if (!is_column_shown(t, column))
                continue;
            fputs(column > 0 ? " & " : "", file);
            write_latex(file, cell_text(t, row, column));
        }
        fputs(row == 0 ? " \\\\\n\\midrule\n" : " \\\\\n", file);
    }
    fputs("\\bottomrule\n", file);
    if (table_has_marks(t)) {
        fprintf(file, "\\multicolumn{%zu}{l}{\\footnotesize ", shown);
        write_latex(file, g_strdup(TABLE_MARK_NOTE));
        fputs("} \\\\\n", file);
    }
    fputs("\\end{tabular}\n", file);
    return true;
}
