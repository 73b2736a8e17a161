#include "paper-repro/inspection/image.h"

#include <stdint.h>
#include <string.h>

/* The thinnest named line, of 0.4 points, leaves a fifth of its best pixel uncovered. */
#define BLEND 0.3

/* The smallest dot of a cloud, in yellow, is farther from white than this. */
#define FAINTEST_INK 50

typedef struct {
    const unsigned char *bytes;
    gsize left;
} byte_reader;

static cairo_status_t read_bytes(void *context, unsigned char *bytes, unsigned count) {
    byte_reader *reader = context;
    if (count > reader->left)
        return CAIRO_STATUS_READ_ERROR;
    memcpy(bytes, reader->bytes, count);
    reader->bytes += count;
    reader->left -= count;
    return CAIRO_STATUS_SUCCESS;
}

page_image decode_image(GBytes *png, double pixels_per_point) {
    byte_reader reader = {NULL, 0};
    reader.bytes = png ? g_bytes_get_data(png, &reader.left) : NULL;
    cairo_surface_t *surface = cairo_image_surface_create_from_png_stream(read_bytes, &reader);
    return (page_image){surface, cairo_image_surface_get_width(surface),
                        cairo_image_surface_get_height(surface), pixels_per_point};
}

static unsigned pixel(const page_image *image, int x, int y) {
    if (x < 0 || y < 0 || x >= image->width || y >= image->height)
        return WHITE;
    const uint32_t *pixels = (const void *)cairo_image_surface_get_data(image->surface);
    return pixels[(ptrdiff_t)y * (cairo_image_surface_get_stride(image->surface) / 4) + x] & WHITE;
}

unsigned colour_at(const page_image *image, ab_point at) {
    return pixel(image, (int)(at.x * image->pixels_per_point),
                 (int)(at.y * image->pixels_per_point));
}

int colour_gap(unsigned a, unsigned b) {
    int gap = 0;
    for (int shift = 0; shift < 24; shift += 8)
        gap = MAX(gap, abs((int)(a >> shift & 0xff) - (int)(b >> shift & 0xff)));
    return gap;
}

static bool has_pixel(const page_image *image, ab_box box, unsigned colour, ab_point gaps) {
    const ab_point low = times(box.low, image->pixels_per_point);
    const ab_point high = times(box.high, image->pixels_per_point);
    for (int y = (int)low.y - 1; y <= (int)high.y + 1; y++) {
        for (int x = (int)low.x - 1; x <= (int)high.x + 1; x++) {
            const int gap = colour_gap(pixel(image, x, y), colour);
            if (gap >= gaps.x && gap <= gaps.y)
                return true;
        }
    }
    return false;
}

bool has_ink(const page_image *image, ab_box box, unsigned colour) {
    return has_pixel(image, box, colour, xy(0, BLEND * colour_gap(colour, WHITE)));
}

bool has_any_ink(const page_image *image, ab_box box) {
    return has_pixel(image, box, WHITE, xy(FAINTEST_INK, 255));
}
