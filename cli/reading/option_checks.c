#include "cli/reading/option_checks.h"

static const char *font_option(const read_options *options) {
    if (options->text || options->glyphs)
        return options->text ? "--text" : "--glyph";
    return options->axes ? "--axis" : options->face > 0 ? "--face" : NULL;
}

static const char *format_name(const source *s) {
    return s->format ? s->format->name : "a table";
}

static io_status check_unit(const source *s, const read_options *options) {
    const char *own = options->input_unit ? options->input_unit->name
                      : s->unit           ? s->unit->symbol
                                          : NULL;
    if ((s->format && s->format->has_unit) ||
        (!options->unit && (!s->format || !options->input_unit)))
        return IO_DONE;
    if (s->format || !own)
        return tell_error(
            options->hears, AB_ERROR_OPTION,
            "%s goes with SVG files and DXF files, and %s is %s, which has no size on paper",
            options->unit ? "--unit" : "--input-unit", s->path, format_name(s));
    return strcmp(own, options->unit->name) == 0 ||
                   (!options->input_unit && unit_of_pixels(s->unit->pixels) == options->unit)
               ? IO_DONE
               : tell_error(options->hears, AB_ERROR_OPTION,
                            "--unit is %s, but %s is in %s, and tables are not converted",
                            options->unit->name, s->path, own);
}

io_status check_source(const source *s, const read_options *options) {
    if (!s->has_layers && !keeps_unnamed(options->layers))
        return tell_error(options->hears, AB_ERROR_OPTION,
                          "--layer would keep nothing of %s, which is %s without layers", s->path,
                          format_name(s));
    return check_unit(s, options);
}

static io_status compare_units(const source *sources, size_t count, const listener *hears) {
    const source *first = NULL;
    for (size_t i = 0; i < count; i++) {
        const source *s = &sources[i];
        first = first || !s->unit ? first : s;
        if (s->unit && strcmp(first->unit->symbol, s->unit->symbol) != 0)
            return tell_error(hears, AB_ERROR_OPTION,
                              "%s is in %s but %s is in %s, and tables are not converted",
                              first->path, first->unit->symbol, s->path, s->unit->symbol);
    }
    return IO_DONE;
}

io_status check_all_sources(const source *sources, size_t count, const read_options *options) {
    bool has_font = false;
    bool has_points = false;
    bool has_layers = false;
    for (size_t i = 0; i < count; i++) {
        const source *s = &sources[i];
        has_font = has_font || (s->format && s->format->has_glyphs);
        has_points = has_points || s->has_points;
        has_layers = has_layers || s->has_layers;
    }
    if (compare_units(sources, count, options->hears) != IO_DONE)
        return IO_BAD_INPUT;
    if (options->goes_through && !has_points)
        return tell_error(options->hears, AB_ERROR_OPTION,
                          "--through goes with a table of points, with the columns x,y");
    if (font_option(options) && !has_font)
        return tell_error(options->hears, AB_ERROR_OPTION, "%s goes with a font",
                          font_option(options));
    return has_layers ? IO_DONE
                      : check_layers(options->layers, count == 1 ? sources->path : "the inputs",
                                     options->hears);
}
