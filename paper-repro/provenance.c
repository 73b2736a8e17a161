#include "paper-repro/provenance.h"

#include "validate/enclosure/balls.h"

#include "formats/quoting.h"
#include "validate/bench/bench.h"

#include <gsl/gsl_version.h>
#include <hb.h>
#include <inttypes.h>
#include <mpfr.h>
#include <pango/pango.h>
#include <png.h>
#include <zlib.h>

/* The Makefile writes these. */
extern const char build_commit[], build_compiler[];

static void write_fact(FILE *file, const char *name, const char *text) {
    char *line = g_strstrip(g_strdup(text));
    fprintf(file, "%s: ", name);
    write_xml_text(file, line);
    fputs(".<br>\n", file);
    g_free(line);
}

static void write_hardware(FILE *file, int device) {
    char cpu[128];
    ab_engine *engine = NULL;
    const ab_status status = ab_engine_open_device(device, AB_PRECISION_BEST, &engine);
    describe_cpu(cpu, sizeof cpu);
    write_fact(file, "CPU", cpu);
    write_fact(file, engine ? "OpenCL" : "OpenCL was skipped",
               engine ? ab_engine_name(engine) : ab_status_text(status));
    ab_engine_close(engine);
}

void write_provenance(FILE *file, const repro_options *options) {
    fprintf(file, "<h2 id=\"versions\">Versions and hardware</h2>\n<p>arcbend %s. ", ab_version());
    write_fact(file, "Commit", build_commit);
    write_fact(file, "Compiler and flags", build_compiler);
    fprintf(file,
            "Libraries: GSL %s, " BALL_LIBRARY
            ", MPFR %s, cairo %s, Pango %s, HarfBuzz %s, GLib %u.%u.%u, libpng "
            "%s, zlib %s.<br>\n",
            gsl_version, mpfr_get_version(), cairo_version_string(), pango_version_string(),
            hb_version_string(), glib_major_version, glib_minor_version, glib_micro_version,
            png_get_libpng_ver(NULL), zlibVersion());
    write_hardware(file, options->device);
    fprintf(file, "Seed: %" PRIu64 ".<br>\nSamples: %s.</p>\n", options->seed,
            options->is_full ? "the paper’s sizes"
                             : "smaller than the paper’s, as each claim states; "
                               "<code>--full</code> uses the paper’s");
}
