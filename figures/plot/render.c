#include "figures/plot/render.h"

#include "figures/plot/png.h"
#include "formats/output.h"

#include <cairo-pdf.h>
#include <cairo-ps.h>
#include <cairo-svg.h>
#include <string.h>

file_format format_of_name(const char *path) {
    static const char *const endings[] = {".png", ".pdf", ".svg", ".eps", ".csv", ".tex"};
    const char *ending = strrchr(path, '.');
    for (file_format format = FORMAT_PNG; ending && format < FORMAT_UNKNOWN; format++)
        if (g_ascii_strcasecmp(ending, endings[format]) == 0)
            return format;
    return FORMAT_UNKNOWN;
}

bool sheet_fits(const sheet *page, double dpi) {
    return extent(sheet_size(page)) * dpi / 72 <= MAX_IMAGE_SIDE;
}

static cairo_status_t write_bytes(void *file, const unsigned char *bytes, unsigned count) {
    return fwrite(bytes, 1, count, file) == count ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

typedef struct {
    const sheet *page;
    file_format format;
    double dpi;
} rendering;

static cairo_surface_t *open_surface(file_format format, ab_point size, FILE *file) {
    if (format == FORMAT_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)ceil(size.x - 1e-6),
                                          (int)ceil(size.y - 1e-6));
    cairo_surface_t *surface = NULL;
    if (format == FORMAT_SVG) {
        surface = cairo_svg_surface_create_for_stream(write_bytes, file, size.x, size.y);
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    } else if (format == FORMAT_EPS) {
        surface = cairo_ps_surface_create_for_stream(write_bytes, file, size.x, size.y);
        cairo_ps_surface_set_eps(surface, true);
    } else {
        surface = cairo_pdf_surface_create_for_stream(write_bytes, file, size.x, size.y);
        /* Left alone, cairo stamps the clock and no two runs give the same bytes. */
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                       "2000-01-01T00:00:00Z");
    }
    return surface;
}

static bool paint(FILE *file, const rendering *job) {
    const double zoom = job->format == FORMAT_PNG ? job->dpi / 72 : 1;
    cairo_surface_t *surface = open_surface(job->format, times(sheet_size(job->page), zoom), file);
    cairo_t *cr = cairo_create(surface);
    set_colour(cr, WHITE);
    cairo_paint(cr);
    cairo_scale(cr, zoom * job->page->scale, zoom * job->page->scale);
    cairo_set_source_surface(cr, cairo_get_target(job->page->cr), 0, 0);
    cairo_paint(cr);
    bool is_sound = !cairo_status(cr) && !cairo_status(job->page->cr);
    cairo_destroy(cr);
    if (job->format == FORMAT_PNG)
        is_sound = is_sound && write_png(file, surface, job->dpi);
    cairo_surface_finish(surface);
    is_sound = is_sound && !cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return is_sound;
}

static GBytes *paint_in_memory(const rendering *job) {
    char *bytes = NULL;
    size_t size = 0;
    FILE *file = open_memstream(&bytes, &size);
    if (!file)
        return NULL;
    const bool is_drawn = paint(file, job);
    if (fclose(file) == 0 && is_drawn)
        return g_bytes_new_with_free_func(bytes, size, free, bytes);
    free(bytes);
    return NULL;
}

/* PostScript's stamp of the clock cannot be set, so its line is left out. */
static bool write_undated_eps(FILE *file, const rendering *job) {
    GBytes *bytes = paint_in_memory(job);
    if (!bytes)
        return false;
    const char *text = g_bytes_get_data(bytes, NULL);
    const char *stamp = strstr(text, "%%CreationDate:");
    const size_t before = stamp ? (size_t)(stamp - text) : 0;
    const bool is_written = fwrite(text, 1, before, file) == before &&
                            fputs(stamp ? strchr(stamp, '\n') + 1 : text, file) >= 0;
    g_bytes_unref(bytes);
    return is_written;
}

static bool render(FILE *file, const void *content) {
    const rendering *job = content;
    if (job->format == FORMAT_CSV)
        return record_write_csv(file, &job->page->record);
    return job->format == FORMAT_EPS ? write_undated_eps(file, job) : paint(file, job);
}

bool sheet_save(const sheet *page, const char *path, double dpi, const listener *hears) {
    return write_file(path, render, &(rendering){page, format_of_name(path), dpi}, hears);
}

GBytes *sheet_render(const sheet *page, file_format format, double dpi) {
    return paint_in_memory(&(rendering){page, format, dpi});
}
