#include "cli/pictures.h"

#include "figures/plot/text.h"

#include <string.h>

#define POINTS_PER_MM (72 / 25.4)
#define LEAST_SHEET_SIDE (20 * POINTS_PER_MM)

/* In points, or NaN. */
static double read_size(const char *text) {
    static const struct {
        const char *name;
        double points;
    } units[] = {{"mm", POINTS_PER_MM}, {"cm", 10 * POINTS_PER_MM}, {"in", 72}, {"pt", 1}};
    char *end = NULL;
    const double number = g_ascii_strtod(text, &end);
    for (size_t i = 0; i < COUNT(units); i++)
        if (strcmp(end + strspn(end, " "), units[i].name) == 0)
            return number * units[i].points;
    return NAN;
}

static bool size_from_flag(const arguments *given, const char *name, double *size) {
    const char *text = flag_value(given, name);
    if (!text)
        return true;
    *size = read_size(text);
    const bool is_valid = *size >= LEAST_SHEET_SIDE - 1e-9 && *size <= MAX_SHEET_SIDE;
    if (!is_valid)
        say("%s needs a size from 20mm to 600mm, in mm, cm, in or pt; not '%s'", name, text);
    return is_valid;
}

static bool read_flags(const arguments *given, sheet_format *format, double *dpi) {
    *format = (sheet_format){0};
    *dpi = DEFAULT_DPI;
    return size_from_flag(given, "--width", &format->width) &&
           size_from_flag(given, "--height", &format->height) &&
           flag_within(given, "--text-size", 4, 36, &format->text_size) &&
           flag_within(given, "--dpi", 10, 2400, dpi);
}

static bool flags_are_valid(const arguments *given, const char *name, file_format last,
                            const char *endings) {
    const char *path = flag_value(given, name);
    const char *typeface = flag_value(given, "--typeface");
    sheet_format format;
    double dpi = 0;
    if (path && format_of_name(path) > last) {
        say("%s %s: the name must end in %s", name, path, endings);
        return false;
    }
    if (typeface && !use_typeface(typeface)) {
        say("--typeface: '%s' is not installed; 'fc-list : family' names those that are", typeface);
        return false;
    }
    return read_flags(given, &format, &dpi);
}

bool picture_flags_are_valid(const arguments *given, const char *name) {
    return flags_are_valid(given, name, FORMAT_CSV, SHEET_ENDINGS);
}

bool table_flags_are_valid(const arguments *given, const char *name) {
    return flags_are_valid(given, name, FORMAT_TEX, ".tex, " SHEET_ENDINGS);
}

sheet_format format_from_flags(const arguments *given, const char *name) {
    sheet_format format;
    double dpi = 0;
    read_flags(given, &format, &dpi);
    format.is_for_data = format_of_name(flag_value(given, name)) == FORMAT_CSV;
    return format;
}

exit_status save_sheet(const arguments *given, const char *name, const sheet *page) {
    const char *path = flag_value(given, name);
    sheet_format format;
    double dpi = 0;
    read_flags(given, &format, &dpi);
    if (page->refusal)
        return fail(EXIT_BAD_INPUT, "this cannot be drawn: %s", page->refusal);
    if (page->is_cramped)
        return fail(EXIT_BAD_INPUT, "the picture does not fit: give a larger --width or --height, "
                                    "or a smaller --text-size");
    if (format_of_name(path) == FORMAT_PNG && !sheet_fits(page, dpi))
        return fail(EXIT_BAD_INPUT, "at %g dpi the image would be over %d pixels across", dpi,
                    MAX_IMAGE_SIDE);
    return sheet_save(page, path, dpi, &standard_error) ? EXIT_DONE : EXIT_DEVICE_OR_FILE;
}

exit_status save_picture(const arguments *given, const char *name, sheet_painter *paint,
                         const void *subject) {
    sheet *page = sheet_compose(format_from_flags(given, name), paint, subject);
    const exit_status status = save_sheet(given, name, page);
    sheet_free(page);
    return status;
}
