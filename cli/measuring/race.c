#include "cli/measuring/race.h"

#include "cli/lines.h"
#include "cli/measuring/measurer.h"
#include "formats/decimal.h"
#include "validate/cases/random.h"

#include <stdlib.h>
#include <unistd.h>

#define NAME "measure, CSV to CSV, 2 threads"

typedef struct {
    char *path;
    FILE *ours, *theirs;
} table_files;

static void write_random_row(GString *text, size_t index, const void *context) {
    (void)context;
    random_stream r = random_for(1, "table", index);
    double numbers[6];
    for (size_t i = 0; i < COUNT(numbers); i++)
        numbers[i] = uniform(&r, -100, 100);
    append_line(text, "", numbers, COUNT(numbers));
}

/* The results of both sides are files, which are compared afterwards. */
static void our_table(const void *work, double *out) {
    const table_files *files = work;
    const measure_options options = {.by = BY_SEGMENT, .out = files->ours};
    read_request request = measure_request(options);
    request.paths = (const char *[]){files->path};
    request.count = 1;
    request.options.hears = &standard_error;
    rewind(files->ours);
    out[0] = measure_inputs(&request, options);
}

/* The first of 15, 16 and 17 digits that reads back. */
static void print_shortest(double value, char text[MAX_DECIMAL_BYTES]) {
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, MAX_DECIMAL_BYTES, "%.*g", digits, value);
        if (strtod(text, NULL) == value)
            return;
    }
}

static void print_measured(char *line, FILE *out) {
    double n[6];
    char *next = line;
    for (size_t i = 0; i < COUNT(n); i++)
        n[i] = strtod(next + (i > 0), &next);
    const ab_quad curve = {{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}};
    char length[MAX_DECIMAL_BYTES];
    char energy[MAX_DECIMAL_BYTES];
    print_shortest(ab_quad_length(curve), length);
    print_shortest(ab_quad_energy(curve), energy);
    fprintf(out, "%.*s,%s,%s\n", (int)(next - line), line, length, energy);
}

/* The same bytes by the C library, with no check of the input. */
static void plain_table(const void *work, double *out) {
    const table_files *files = work;
    FILE *in = fopen(files->path, "r");
    char line[256];
    rewind(files->theirs);
    out[0] = !in;
    if (in && fgets(line, sizeof line, in))
        fputs("x0,y0,x1,y1,x2,y2,length,energy\n", files->theirs);
    while (in && fgets(line, sizeof line, in))
        print_measured(line, files->theirs);
    if (in)
        fclose(in);
}

static bool have_same_bytes(FILE *first, FILE *second) {
    int byte = 0;
    rewind(first);
    rewind(second);
    while (byte != EOF)
        if ((byte = getc_unlocked(first)) != getc_unlocked(second))
            return false;
    return true;
}

static bool write_table(char **path, size_t rows) {
    const int descriptor = g_file_open_tmp("arcbend-XXXXXX.csv", path, NULL);
    FILE *file = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
    if (!file)
        return false;
    fputs("x0,y0,x1,y1,x2,y2\n", file);
    const bool is_written = write_lines(file, rows, 2, write_random_row, NULL);
    return fclose(file) == 0 && is_written;
}

void race_table(benchmark *b, size_t rows) {
    table_files files = {NULL, tmpfile(), tmpfile()};
    if (files.ours && files.theirs && write_table(&files.path, rows)) {
        run_race(b->laps, (race){NAME, "strtod and printf, 1 thread", our_table, plain_table,
                                 &files, rows, 0, 2, 1});
        g_array_index(b->laps, lap, b->laps->len - 1).difference =
            have_same_bytes(files.ours, files.theirs) ? 0 : INFINITY;
    } else {
        skip_race(b->laps, NAME, "no temporary file could be written");
    }
    if (files.path)
        unlink(files.path);
    g_free(files.path);
    if (files.ours)
        fclose(files.ours);
    if (files.theirs)
        fclose(files.theirs);
}
