#include "validate/bench/bench.h"

#include "formats/quoting.h"

#include <math.h>
#include <omp.h>

void describe_cpu(char *name, size_t size) {
    char *text = NULL;
    g_file_get_contents("/proc/cpuinfo", &text, NULL, NULL);
    const char *line = text ? strstr(text, "model name") : NULL;
    const char *model = line && strstr(line, ": ") ? strstr(line, ": ") + 2 : "unknown processor";
    g_snprintf(name, size, "%.*s, %d threads, %s", (int)strcspn(model, "\n"), model,
               omp_get_max_threads(), ab_engine_name(NULL));
    g_free(text);
}

benchmark run_benchmark(int device, size_t largest) {
    benchmark b = {.laps = g_array_new(FALSE, FALSE, sizeof(lap)),
                   .device = "skipped",
                   .start_up_seconds = NAN};
    describe_cpu(b.cpu, sizeof b.cpu);
    race_quadratics(&b, device, largest);
    race_segments(&b);
    race_splines(&b);
    race_solvers(&b);
    race_routes(&b);
    race_frames(&b);
    return b;
}

static double ratio_of(const lap *l) {
    return l->baseline_seconds / l->seconds;
}

static const char *outcome_of(const lap *l) {
    return l->skipped                 ? "skipped"
           : l->target == 0           ? ""
           : ratio_of(l) >= l->target ? "met"
                                      : "missed";
}

static double nanoseconds(double seconds, const lap *l) {
    return 1e9 * seconds / (double)l->items;
}

bool benchmark_write_text(FILE *file, const void *content) {
    const benchmark *b = content;
    fprintf(file, "CPU: %s\nOpenCL: %s", b->cpu, b->device);
    if (!isnan(b->start_up_seconds))
        fprintf(file, ", start-up %.2f s", b->start_up_seconds);
    fprintf(file, "\n\n%-46s %9s  %-28s %9s %7s %6s %-7s %s\n", "work", "ns/item", "baseline",
            "ns/item", "ratio", "target", "", "difference");
    for (guint i = 0; i < b->laps->len; i++) {
        const lap *l = &g_array_index(b->laps, lap, i);
        if (l->skipped) {
            fprintf(file, "%-46s skipped: %s\n", l->name, l->skipped);
            continue;
        }
        fprintf(file, "%-46s %9.1f  %-28s %9.1f %7.2f ", l->name, nanoseconds(l->seconds, l),
                l->baseline_name, nanoseconds(l->baseline_seconds, l), ratio_of(l));
        fprintf(file, l->target > 0 ? "%6.3g" : "      ", l->target);
        fprintf(file, isnan(l->difference) ? " %-7s\n" : " %-7s %.0e\n", outcome_of(l),
                l->difference);
    }
    return true;
}

static void write_json_lap(FILE *file, const lap *l) {
    const struct {
        const char *key;
        double value;
    } numbers[] = {{"items", (double)l->items},
                   {"ns_per_item", nanoseconds(l->seconds, l)},
                   {"baseline_ns_per_item", nanoseconds(l->baseline_seconds, l)},
                   {"ratio", ratio_of(l)},
                   {"target", l->target},
                   {"difference", l->difference}};
    fprintf(file,
            "    {\"work\": \"%s\", \"baseline\": \"%s\", \"outcome\": \"%s\", \"note\": ", l->name,
            l->baseline_name, outcome_of(l));
    write_json_text(file, l->skipped ? l->skipped : "");
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        fprintf(file, ", \"%s\": ", numbers[i].key);
        write_json_number(file, numbers[i].value);
    }
    fputc('}', file);
}

bool benchmark_write_json(FILE *file, const void *content) {
    const benchmark *b = content;
    fprintf(file, "{\n  \"version\": \"%s\",\n  \"cpu\": ", ab_version());
    write_json_text(file, b->cpu);
    fputs(",\n  \"device\": ", file);
    write_json_text(file, b->device);
    fputs(",\n  \"device_start_up_seconds\": ", file);
    write_json_number(file, b->start_up_seconds);
    fputs(",\n  \"rows\": [\n", file);
    for (guint i = 0; i < b->laps->len; i++) {
        write_json_lap(file, &g_array_index(b->laps, lap, i));
        fputs(i + 1 < b->laps->len ? ",\n" : "\n", file);
    }
    fputs("  ]\n}\n", file);
    return true;
}
