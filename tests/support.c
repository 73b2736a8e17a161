#include "tests/support.h"

#include <stdlib.h>
#include <sys/wait.h>

static char *scratch;
static run_result last;

void expect_error(double error, double tolerance, double value, const char *text, const char *file,
                  unsigned line) {
    char message[512] = "";
    if (!(error <= tolerance))
        g_snprintf(message, sizeof message, "%s is %.17g, which is off by %.3g", text, value,
                   error);
    CU_assertImplementation(error <= tolerance, line, message, file, "", CU_FALSE);
}

GArray *load_rows(const char *name) {
    char *path = g_build_filename("tests", "data", name, NULL);
    char *text = NULL;
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(data_row));
    EXPECT(g_file_get_contents(path, &text, NULL, NULL));
    char **lines = g_strsplit(text ? text : "\n", "\n", -1);
    for (char **line = lines + 1; *line && **line; line++) {
        char **cells = g_strsplit(g_strstrip(*line), ",", 16);
        data_row row = {0};
        g_strlcpy(row.family, cells[0], sizeof row.family);
        g_strlcpy(row.word, cells[1], sizeof row.word);
        for (size_t i = 0; cells[i]; i++)
            row.n[i] = cells[i][0] ? strtod(cells[i], NULL) : NAN;
        g_array_append_val(rows, row);
        g_strfreev(cells);
    }
    EXPECT(rows->len > 0);
    g_strfreev(lines);
    g_free(text);
    g_free(path);
    return rows;
}

ab_segment segment_from(ab_segment_kind kind, const double *numbers) {
    ab_segment curve = {.kind = kind, .w = kind == AB_CONIC ? numbers[6] : 1};
    for (size_t i = 0; i < ab_segment_point_count(curve); i++)
        curve.b[i] = xy(numbers[2 * i], numbers[2 * i + 1]);
    return curve;
}

static char heard[1024];

static void remember(ab_diagnostic_code code, const char *text, void *context) {
    (void)code;
    (void)context;
    g_strlcpy(heard, text, sizeof heard);
}

const listener attentive = {remember, NULL};

const char *last_heard(void) {
    return heard;
}

void open_scratch(const char *test_program) {
    char *program = g_canonicalize_filename(test_program, NULL);
    char *build = g_path_get_dirname(program);
    char *path = g_strconcat(build, ":", g_getenv("PATH"), NULL);
    char *top = g_get_current_dir();
    g_setenv("PATH", path, TRUE);
    g_setenv("TOP", top, TRUE);
    scratch = g_dir_make_tmp("arcbend-tests-XXXXXX", NULL);
    g_free(program);
    g_free(build);
    g_free(path);
    g_free(top);
}

void close_scratch(void) {
    if (scratch)
        g_spawn_sync(NULL, (char *[]){"rm", "-rf", scratch, NULL}, NULL, G_SPAWN_SEARCH_PATH, NULL,
                     NULL, NULL, NULL, NULL, NULL);
}

const char *scratch_path(const char *name) {
    static char path[4096];
    g_snprintf(path, sizeof path, "%s/%s", scratch, name);
    return path;
}

const run_result *shell(const char *command) {
    int waited = -1;
    g_free(last.out);
    g_free(last.err);
    g_spawn_sync(scratch, (char *[]){"bash", "-o", "pipefail", "-c", (char *)command, NULL}, NULL,
                 G_SPAWN_SEARCH_PATH, NULL, NULL, &last.out, &last.err, &waited, NULL);
    last.status = WIFEXITED(waited) ? WEXITSTATUS(waited) : -1;
    return &last;
}

void expect_run(const char *command, int status, const char *text, const char *file,
                unsigned line) {
    const run_result *result = shell(command);
    const bool holds =
        result->status == status && (strstr(result->out, text) || strstr(result->err, text));
    char *message = g_strdup_printf("'%s' exited %d with: %.400s%.1000s", command, result->status,
                                    result->out, result->err);
    CU_assertImplementation(holds, line, message, file, "", CU_FALSE);
    g_free(message);
}

double output_cell(size_t row, const char *heading) {
    char **lines = g_strsplit(last.out, "\n", -1);
    double value = NAN;
    if (g_strv_length(lines) > row + 1) {
        char **headings = g_strsplit(lines[0], ",", -1);
        char **cells = g_strsplit(lines[row + 1], ",", -1);
        for (size_t i = 0; headings[i] && cells[i]; i++)
            value =
                strcmp(headings[i], heading) == 0 && cells[i][0] ? strtod(cells[i], NULL) : value;
        g_strfreev(headings);
        g_strfreev(cells);
    }
    g_strfreev(lines);
    return value;
}
