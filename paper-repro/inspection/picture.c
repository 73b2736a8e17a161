#include "paper-repro/inspection/picture.h"

#include "paper-repro/inspection/geometry.h"
#include "paper-repro/inspection/ink.h"

#include <string.h>

/* Half the length of a line in the legend, in points. */
#define SAMPLE_REACH 5.0

/* The farthest that a label steps back from its point to avoid a line. */
#define LABEL_REACH 13.0

double read_notation(const char *text, double *last_place) {
    const char *start = text + (text[0] == '$');
    const char *power = strstr(start, "10^");
    char *end = NULL;
    const double digits = power == start ? 1 : g_ascii_strtod(start, &end);
    const char *point = end ? memchr(start, '.', (size_t)(end - start)) : NULL;
    const double scale = power ? pow(10, g_ascii_strtod(power + 3 + (power[3] == '{'), NULL)) : 1;
    *last_place = scale * pow(10, point ? (double)(point + 1 - end) : 0);
    return end == start ? NAN : digits * scale;
}

static bool is_tick_in_place(const panel_record *frame, const words *tick_label) {
    double last_place = 0;
    const double value = read_notation(tick_label->text, &last_place);
    const ab_point at = place_on_page(frame, xy(value, value));
    const double on_bar =
        mix(frame->box.high.y, frame->box.low.y, share_of_axis(frame->colours, value));
    const ab_point middle = between(tick_label->box.low, tick_label->box.high, 0.5);
    const double miss =
        tick_label->role == WORDS_X_TICK   ? extent(xy(at.x - tick_label->at.x, at.x - middle.x))
        : tick_label->role == WORDS_Y_TICK ? extent(xy(at.y - tick_label->at.y, at.y - middle.y))
                                           : on_bar - tick_label->at.y;
    return fabs(miss) <= DRAWING_TOLERANCE;
}

static const char *fault_of_words(const sheet *page, const page_image *image, const words *w) {
    const ab_box paper = {{0, 0}, times(sheet_size(page), 1 / page->scale)};
    const bool is_tick =
        w->role == WORDS_X_TICK || w->role == WORDS_Y_TICK || w->role == WORDS_COLOUR_TICK;
    if (!is_in_box(paper, w->box.low, 1) || !is_in_box(paper, w->box.high, 1))
        return "runs off the page";
    if (!has_any_ink(image, w->box))
        return "has no ink";
    if (is_tick && !is_tick_in_place(panel_at(&page->record, w->panel), w))
        return "is a tick at another value";
    if (w->role == WORDS_LABEL &&
        !is_in_box(w->box, place_on_page(panel_at(&page->record, w->panel), w->at), LABEL_REACH))
        return "is far from the point that it names";
    if (w->role == WORDS_LEGEND && !has_ink(image, box_about(w->at, SAMPLE_REACH), w->colour))
        return "has no sample of its colour in the legend";
    return NULL;
}

static bool has_words(const sheet_record *record, bool (*fits)(const words *, const void *),
                      const void *context) {
    for (size_t i = 0; i < record->words->len; i++)
        if (fits(words_at(record, i), context))
            return true;
    return false;
}

static bool lists_series(const words *w, const void *context) {
    const series *s = context;
    return w->role == WORDS_LEGEND && w->colour == s->look.colour && strcmp(s->name, w->text) == 0;
}

/* The panel and the role of another. */
static bool is_of_kind(const words *w, const void *other) {
    return w->panel == ((const words *)other)->panel && w->role == ((const words *)other)->role;
}

static bool starts_text(const words *w, const void *text) {
    return w->text[0] && g_str_has_prefix(text, w->text);
}

static bool has_title(const sheet_record *record, size_t panel) {
    const char *title = panel_at(record, panel)->title;
    char *lettered = g_strdup_printf("(%c)  %s", (char)('a' + panel), title ? title : "");
    const bool is_written =
        !title || has_words(record, starts_text, record->panels->len > 1 ? lettered : title);
    g_free(lettered);
    return is_written;
}

static bool has_axis(const sheet_record *record, size_t panel, words_role role, axis range) {
    return has_words(record, is_of_kind, &(words){.panel = panel, .role = role}) &&
           has_words(record, starts_text, range.label);
}

static char *fault_of_frames(const sheet_record *record) {
    for (size_t i = 0; i < record->panels->len; i++) {
        const panel_record *f = panel_at(record, i);
        if (!has_title(record, i))
            return g_strdup_printf("Panel (%c) lacks its title.", (char)('a' + i));
        if (!f->is_bare &&
            !(has_axis(record, i, WORDS_X_TICK, f->x) && has_axis(record, i, WORDS_Y_TICK, f->y)))
            return g_strdup_printf("An axis of panel (%c) lacks its ticks or its label.",
                                   (char)('a' + i));
    }
    for (size_t i = 0; i < record->series->len; i++)
        if (is_listed(series_at(record, i)->look) &&
            !has_words(record, lists_series, series_at(record, i)))
            return g_strdup_printf("The legend lacks “%s” in its colour.",
                                   series_at(record, i)->name);
    return NULL;
}

static char *fault_of_image(const sheet *page, const page_image *image) {
    for (size_t i = 0; i < page->record.words->len; i++) {
        const char *fault = fault_of_words(page, image, words_at(&page->record, i));
        if (fault)
            return g_strdup_printf("The text “%s” %s.", words_at(&page->record, i)->text, fault);
    }
    const ink_findings found = search_ink(&page->record, image);
    const series *lacking = found.lacking;
    if (!lacking && found.lacks_gaps)
        return g_strdup("Its dashed lines have no gaps.");
    return lacking ? g_strdup_printf("In panel (%c), the picture lacks the ink of “%s”.",
                                     (char)('a' + lacking->panel), lacking->name)
                   : fault_of_frames(&page->record);
}

char *inspect_picture(const sheet *page, GBytes *png, double dpi) {
    const page_image image = decode_image(png, page->scale * dpi / 72);
    char *fault = fault_of_image(page, &image);
    cairo_surface_destroy(image.surface);
    return fault;
}
