#include "figures/plot/png.h"

#include <glib.h>
#include <math.h>
#include <png.h>
#include <stdint.h>

#define INCHES_PER_METRE (1 / 0.0254)
enum {
    COMPRESSION = 4
};

/* libpng's own handler would print. */
static void give_up(png_structp png, png_const_charp message) {
    (void)message;
    png_longjmp(png, 1);
}

static void write_rows(png_structp png, cairo_surface_t *image, png_bytep row) {
    const size_t width = (size_t)cairo_image_surface_get_width(image);
    const unsigned char *line = cairo_image_surface_get_data(image);
    for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
        const uint32_t *pixels = (const void *)line;
        for (size_t x = 0; x < width; x++) {
            row[3 * x] = (png_byte)(pixels[x] >> 16);
            row[3 * x + 1] = (png_byte)(pixels[x] >> 8);
            row[3 * x + 2] = (png_byte)pixels[x];
        }
        png_write_row(png, row);
        line += cairo_image_surface_get_stride(image);
    }
}

static bool encode(png_structp png, png_infop info, cairo_surface_t *image, double dpi,
                   png_bytep row) {
    if (setjmp(png_jmpbuf(png)))
        return false;
    const png_uint_32 density = (png_uint_32)lround(dpi * INCHES_PER_METRE);
    png_set_IHDR(png, info, (png_uint_32)cairo_image_surface_get_width(image),
                 (png_uint_32)cairo_image_surface_get_height(image), 8, PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(png, info, density, density, PNG_RESOLUTION_METER);
    png_set_filter(png, 0, PNG_FILTER_NONE);
    png_set_compression_level(png, COMPRESSION);
    png_write_info(png, info);
    write_rows(png, image, row);
    png_write_end(png, info);
    return true;
}

bool write_png(FILE *file, cairo_surface_t *image, double dpi) {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
    png_infop info = png_create_info_struct(png);
    if (!info) {
        png_destroy_write_struct(&png, NULL);
        return false;
    }
    png_bytep row = g_malloc_n((gsize)cairo_image_surface_get_width(image), 3);
    cairo_surface_flush(image);
    png_init_io(png, file);
    const bool is_written = encode(png, info, image, dpi, row);
    png_destroy_write_struct(&png, &info);
    g_free(row);
    return is_written;
}
