#include "figures/plot/sheet.h"

#include "figures/plot/png.h"
#include "figures/plot/text.h"
#include "formats/output.h"
#include "formats/quoting.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#define LEGEND_LINE 12.0
#define LEGEND_SAMPLE 21.0
#define LEGEND_GAP 11.0

typedef enum {
    FORMAT_PNG,
    FORMAT_PDF,
    FORMAT_SVG,
    FORMAT_UNKNOWN
} picture_format;

sheet *sheet_new(void) {
    sheet *page = g_new0(sheet, 1);
    /* Room for any sheet. cairo 1.16 leaks an unbounded recording that is replayed into a PDF. */
    const cairo_rectangle_t room = {0, 0, 1500, 1500};
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &room);
    page->cr = cairo_create(recording);
    cairo_surface_destroy(recording);
    cairo_set_tolerance(page->cr, 0.01);
    page->logs_data = true;
    page->legend = g_array_new(FALSE, FALSE, sizeof(style));
    page->data = g_string_new("panel,series,label,x,y,value\n");
    return page;
}

void sheet_free(sheet *page) {
    for (guint i = 0; i < page->legend->len; i++)
        g_free((char *)g_array_index(page->legend, style, i).label);
    g_array_free(page->legend, TRUE);
    g_string_free(page->data, TRUE);
    cairo_destroy(page->cr);
    g_free(page);
}

void sheet_layout(sheet *page, double width, double height, int rows, int columns) {
    page->width = width;
    page->height = height;
    page->rows = rows;
    page->columns = columns;
}

void sheet_add_legend(sheet *page, style look) {
    if (!look.label)
        return;
    for (guint i = 0; i < page->legend->len; i++)
        if (strcmp(g_array_index(page->legend, style, i).label, look.label) == 0)
            return;
    look.label = g_strdup(look.label);
    g_array_append_val(page->legend, look);
}

void sheet_log(sheet *page, const char *label, const ab_point *points, const double *values,
               size_t count) {
    if (!page->logs_data)
        return;
    char *name = g_strdelimit(notation_to_plain(label ? label : ""), ",\"", ';');
    page->series_count++;
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(page->data, "%c,%d,%s,%s,%s,%s\n", 'a' + page->panel_count - 1,
                               page->series_count, name, format_number(points[i].x).text,
                               format_number(points[i].y).text,
                               values ? format_number(values[i]).text : "");
    g_free(name);
}

static double sample_width(style look) {
    return look.marker ? 6 : LEGEND_SAMPLE;
}

static double entry_width(style look) {
    return sample_width(look) + 4 + text_size(look.label, SMALL_TEXT_SIZE).x + LEGEND_GAP;
}

static void draw_entry(cairo_t *cr, style look, ab_point at) {
    if (look.marker) {
        look.width = larger(look.width, 2);
        draw_marker(cr, xy(at.x + 3, at.y), look);
    } else {
        set_pen(cr, look);
        cairo_move_to(cr, at.x, at.y);
        cairo_rel_line_to(cr, LEGEND_SAMPLE, 0);
        cairo_stroke(cr);
    }
    set_colour(cr, BLACK);
    show_text(cr, look.label, SMALL_TEXT_SIZE, xy(at.x + sample_width(look) + 4, at.y), xy(0, 0.5));
}

/* Sets the entries in centred lines of even length, and returns the height of the whole figure.
 * With no `cr` it only measures. */
static double flow_legend(const sheet *page, cairo_t *cr) {
    const style *entries = &g_array_index(page->legend, style, 0);
    double total = 0;
    for (guint i = 0; i < page->legend->len; i++)
        total += entry_width(entries[i]);
    const double even = total / ceil(total / page->width);
    double y = page->height;
    for (guint next = 0; next < page->legend->len;) {
        guint end = next + 1;
        double width = entry_width(entries[next]);
        while (end < page->legend->len && width < even - 20 &&
               width + entry_width(entries[end]) <= page->width)
            width += entry_width(entries[end++]);
        double x = (page->width - width + LEGEND_GAP) / 2;
        for (; next < end; next++) {
            if (cr)
                draw_entry(cr, entries[next], xy(x, y + LEGEND_LINE / 2 + 1));
            x += entry_width(entries[next]);
        }
        y += LEGEND_LINE;
    }
    return ceil(y + (page->legend->len > 0 ? 4 : 0));
}

static picture_format format_of(const char *path) {
    static const char *const endings[] = {".png", ".pdf", ".svg"};
    const char *ending = strrchr(path, '.');
    for (picture_format format = FORMAT_PNG; ending && format < FORMAT_UNKNOWN; format++)
        if (g_ascii_strcasecmp(ending, endings[format]) == 0)
            return format;
    return FORMAT_UNKNOWN;
}

bool is_picture_name(const char *path) {
    return format_of(path) != FORMAT_UNKNOWN;
}

bool sheet_fits(const sheet *page, double dpi) {
    return larger(page->width, flow_legend(page, NULL)) * dpi / 72 <= MAX_IMAGE_SIDE;
}

static cairo_status_t write_bytes(void *file, const unsigned char *bytes, unsigned count) {
    return fwrite(bytes, 1, count, file) == count ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

typedef struct {
    const sheet *page;
    picture_format format;
    double scale;
} rendering;

static cairo_surface_t *open_surface(const rendering *job, FILE *file) {
    const double width = job->page->width * job->scale;
    const double height = flow_legend(job->page, NULL) * job->scale;
    if (job->format == FORMAT_PNG)
        return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)ceil(width), (int)ceil(height));
    if (job->format == FORMAT_SVG)
        return cairo_svg_surface_create_for_stream(write_bytes, file, width, height);
    cairo_surface_t *surface =
        cairo_pdf_surface_create_for_stream(write_bytes, file, width, height);
    /* Left alone, cairo stamps the clock and no two runs give the same bytes. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
    return surface;
}

static bool render(FILE *file, const void *content) {
    const rendering *job = content;
    cairo_surface_t *surface = open_surface(job, file);
    cairo_t *cr = cairo_create(surface);
    set_colour(cr, WHITE);
    cairo_paint(cr);
    cairo_scale(cr, job->scale, job->scale);
    cairo_set_source_surface(cr, cairo_get_target(job->page->cr), 0, 0);
    cairo_paint(cr);
    flow_legend(job->page, cr);
    bool is_sound = !cairo_status(cr) && !cairo_status(job->page->cr);
    cairo_destroy(cr);
    if (job->format == FORMAT_PNG)
        is_sound = is_sound && write_png(file, surface, 72 * job->scale);
    cairo_surface_finish(surface);
    is_sound = is_sound && !cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return is_sound;
}

bool sheet_save(const sheet *page, const char *path, double dpi, const listener *hears) {
    const picture_format format = format_of(path);
    return write_file(path, render, &(rendering){page, format, format == FORMAT_PNG ? dpi / 72 : 1},
                      hears);
}

GBytes *sheet_render(const sheet *page, const char *ending) {
    const picture_format format = format_of(ending);
    char *bytes = NULL;
    size_t size = 0;
    FILE *file = open_memstream(&bytes, &size);
    if (!file)
        return NULL;
    const bool is_drawn =
        render(file, &(rendering){page, format, format == FORMAT_PNG ? DEFAULT_DPI / 72 : 1});
    if (fclose(file) == 0 && is_drawn)
        return g_bytes_new_with_free_func(bytes, size, free, bytes);
    free(bytes);
    return NULL;
}

static bool write_data(FILE *file, const void *text) {
    return fputs(text, file) >= 0;
}

bool sheet_save_data(const sheet *page, const char *path, const listener *hears) {
    return write_file(path, write_data, page->data->str, hears);
}
