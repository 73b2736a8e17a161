#include "validate/report_text.h"

enum {
    COLUMNS = 100
};

enum {
    CHECK,
    FAMILY,
    CASES,
    OVER,
    NOT_NUMBERS,
    WORST,
    BOUND,
    VERDICT,
    CELL_COUNT
};

typedef struct {
    char cells[CELL_COUNT][FAMILY_BYTES];
} table_line;

static const table_line heading = {
    {"check", "family", "cases", "over", "NaN", "worst", "bound", "verdict"}};

/* Users name their families, and a name may hold anything. Free with g_free. */
static char *printable(const char *text) {
    char *valid = g_utf8_make_valid(text, -1);
    for (char *c = valid; *c; c++)
        *c = (char)((unsigned char)*c < ' ' || *c == 0x7f ? ' ' : *c);
    return valid;
}

static table_line line_of(const finding *f) {
    table_line line = {{"", "", "", "", "", "-"}};
    g_strlcpy(line.cells[CHECK], f->check, FAMILY_BYTES);
    g_strlcpy(line.cells[FAMILY], f->family, FAMILY_BYTES);
    g_snprintf(line.cells[CASES], FAMILY_BYTES, "%zu", f->samples);
    g_snprintf(line.cells[OVER], FAMILY_BYTES, "%zu", f->over);
    g_snprintf(line.cells[NOT_NUMBERS], FAMILY_BYTES, "%zu", f->not_numbers);
    if (f->samples > f->infinite)
        g_snprintf(line.cells[WORST], FAMILY_BYTES, "%.1e", f->worst_finite);
    g_snprintf(line.cells[BOUND], FAMILY_BYTES, "%.0e", f->bound);
    g_strlcpy(line.cells[VERDICT], verdict_name(verdict_of(f)), FAMILY_BYTES);
    return line;
}

static bool share_a_line(const report *r, const finding *a, const finding *b) {
    return a == b || (r->layout == LINE_PER_CHECK && a->bound == b->bound &&
                      (a->samples == 0) == (b->samples == 0) && strcmp(a->check, b->check) == 0);
}

/* False if the finding is on the line of an earlier one. */
static bool gather_line(const report *r, size_t index, table_line *line) {
    const finding *first = report_at(r, index);
    finding sum = *first;
    size_t families = 1;
    for (size_t i = 0; i < r->findings->len && r->layout == LINE_PER_CHECK; i++) {
        const finding *f = report_at(r, i);
        if (i == index || !share_a_line(r, first, f))
            continue;
        if (i < index)
            return false;
        sum.samples += f->samples;
        sum.over += f->over;
        sum.infinite += f->infinite;
        sum.not_numbers += f->not_numbers;
        sum.worst = MAX(sum.worst, f->worst);
        sum.worst_finite = MAX(sum.worst_finite, f->worst_finite);
        g_snprintf(sum.family, sizeof sum.family, "%zu families", ++families);
    }
    *line = line_of(&sum);
    return true;
}

/* The families give way if the table is too wide. */
static void measure_columns(const report *r, int widths[CELL_COUNT]) {
    int total = CELL_COUNT - 1;
    for (int k = 0; k < CELL_COUNT; k++)
        widths[k] = (int)strlen(heading.cells[k]);
    table_line line;
    for (size_t i = 0; i < r->findings->len; i++)
        if (gather_line(r, i, &line))
            for (int k = 0; k < CELL_COUNT; k++)
                widths[k] = MAX(widths[k], (int)g_utf8_strlen(line.cells[k], -1));
    for (int k = 0; k < CELL_COUNT; k++)
        total += widths[k];
    widths[FAMILY] -= MAX(total - COLUMNS, 0);
}

static void write_name(FILE *file, const char *name, int width) {
    char *text = printable(name);
    const long length = g_utf8_strlen(text, -1);
    if (length > width)
        fprintf(file, "%.*s… ", (int)(g_utf8_offset_to_pointer(text, width - 1) - text), text);
    else
        fprintf(file, "%s%*s ", text, width - (int)length, "");
    g_free(text);
}

static void write_line(FILE *file, const table_line *line, const int widths[CELL_COUNT]) {
    write_name(file, line->cells[CHECK], widths[CHECK]);
    write_name(file, line->cells[FAMILY], widths[FAMILY]);
    for (int k = CASES; k < VERDICT; k++)
        fprintf(file, "%*s ", widths[k], line->cells[k]);
    fprintf(file, "%s\n", line->cells[VERDICT]);
}

static void write_prose(FILE *file, const char *indent, const char *prose) {
    char *text = printable(prose);
    const long room = COLUMNS - (long)strlen(indent);
    for (const char *rest = text; *rest; rest += *rest == ' ') {
        const char *end = g_utf8_offset_to_pointer(rest, MIN(g_utf8_strlen(rest, -1), room));
        const char *blank = *end ? g_utf8_strrchr(rest, end - rest + 1, ' ') : NULL;
        end = blank && blank > rest ? blank : end;
        fprintf(file, "%s%.*s\n", indent, (int)(end - rest), rest);
        rest = end;
    }
    g_free(text);
}

/* Broken after a comma or a blank with a backslash, so that a shell reads it as one line. */
static void write_replay(FILE *file, const char *arguments) {
    int room = COLUMNS - 1 - fprintf(file, "    arcbend ");
    while ((int)strlen(arguments) > room) {
        int length = room;
        while (length > 1 && !strchr(", ", arguments[length - 1]))
            length--;
        fprintf(file, "%.*s\\\n", length, arguments);
        arguments += length;
        room = COLUMNS - 1;
    }
    fprintf(file, "%s\n", arguments);
}

static void write_details(FILE *file, const report *r, const finding *f) {
    if (verdict_of(f) != FAILED && (r->layout != LINES_WITH_INPUTS || f->samples == 0))
        return;
    char *text = g_strdup_printf("%s: the worst error is %.1e%s%s", f->family, f->worst,
                                 f->note[0] ? "; " : "", f->note);
    if (r->layout != LINES_WITH_INPUTS)
        write_prose(file, "    ", text);
    if (f->input[0])
        write_replay(file, f->input);
    g_free(text);
}

/* Each reason once. */
static void explain_skips(FILE *file, const report *r) {
    GHashTable *said = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < r->findings->len; i++) {
        const finding *f = report_at(r, i);
        if (verdict_of(f) == SKIPPED && g_hash_table_add(said, (char *)f->note))
            write_prose(file, "", f->note);
    }
    g_hash_table_destroy(said);
}

bool report_write_text(FILE *file, const void *content) {
    const report *r = content;
    int widths[CELL_COUNT];
    measure_columns(r, widths);
    write_line(file, &heading, widths);
    for (size_t i = 0; i < r->findings->len; i++) {
        table_line line;
        if (!gather_line(r, i, &line))
            continue;
        write_line(file, &line, widths);
        for (size_t k = i; k < r->findings->len; k++)
            if (share_a_line(r, report_at(r, i), report_at(r, k)))
                write_details(file, r, report_at(r, k));
    }
    explain_skips(file, r);
    write_prose(file, "", r->coverage);
    fprintf(file, "%s: %zu passed, %zu failed, %zu skipped\n", r->title, report_count(r, PASSED),
            report_count(r, FAILED), report_count(r, SKIPPED));
    return true;
}
