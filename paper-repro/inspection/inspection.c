#include "paper-repro/inspection/inspection.h"

#include <string.h>

void require(inspection *in, bool holds, const char *fault_format, ...) {
    if (holds || in->fault)
        return;
    va_list arguments;
    va_start(arguments, fault_format);
    char *cause = g_strdup_vprintf(fault_format, arguments);
    va_end(arguments);
    in->fault =
        g_strdup_printf("In panel (%c), %s.", (char)('a' + MAX(in->panels_opened, 1) - 1), cause);
    g_free(cause);
}

const char *named(inspection *in, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    const char *kept = g_string_chunk_insert(in->texts, text);
    g_free(text);
    return kept;
}

static bool is_open(const inspection *in) {
    return in->frame && !in->fault && (!in->only || in->only->panel + 1 == in->panels_opened);
}

static bool is_here(const inspection *in, size_t index, const char *name) {
    const series *s = series_at(in->record, index);
    return s->panel + 1 == in->panels_opened && s->name && (!name || strcmp(s->name, name) == 0);
}

static bool shows_any(const inspection *in, const char *name) {
    for (size_t i = 0; i < in->record->series->len; i++)
        if (is_here(in, i, name) && is_visible(in->frame, points_of(series_at(in->record, i))))
            return true;
    return false;
}

static void close_panel(inspection *in) {
    for (size_t i = 0; i < in->record->series->len && is_open(in); i++) {
        const char *name = series_at(in->record, i)->name;
        if (is_here(in, i, NULL) && is_in_doubt(in, name)) {
            require(in, in->is_taken[i], "“%s” should not be there", name);
            require(in, shows_any(in, name), "“%s” lies outside the frame", name);
        }
    }
}

bool next_panel(inspection *in) {
    close_panel(in);
    const size_t index = in->panels_opened++;
    in->frame = index < in->record->panels->len ? panel_at(in->record, index) : NULL;
    require(in, in->frame, "nothing is drawn");
    return is_open(in);
}

char *inspect_figure(const sheet_record *record, figure_check *check, const settings *given,
                     const suspects *only) {
    inspection in = {record, only, .is_taken = g_new0(bool, record->series->len + 1),
                     .texts = g_string_chunk_new(256)};
    check(&in, given);
    close_panel(&in);
    require(&in, in.panels_opened >= record->panels->len,
            "the figure should end, but more panels follow");
    g_free(in.is_taken);
    g_string_chunk_free(in.texts);
    return in.fault;
}

bool is_in_doubt(const inspection *in, const char *name) {
    return is_open(in) && (!in->only || g_strcmp0(name, in->only->names[0]) == 0 ||
                           g_strcmp0(name, in->only->names[1]) == 0);
}

const series *expect_series(inspection *in, const char *name, series_test *test,
                            const void *expected) {
    bool is_there = false;
    for (size_t i = 0; i < in->record->series->len && is_open(in); i++) {
        if (in->is_taken[i] || !is_here(in, i, name))
            continue;
        is_there = true;
        in->is_taken[i] =
            !is_in_doubt(in, name) || test(in->frame, series_at(in->record, i), expected);
        if (in->is_taken[i])
            return series_at(in->record, i);
    }
    require(in, !is_open(in), is_there ? "“%s” is not where it should be" : "“%s” is missing",
            name);
    return NULL;
}

ab_point drawn_point(inspection *in, const char *name) {
    for (size_t i = 0; i < in->record->series->len && is_open(in); i++)
        if (!in->is_taken[i] && is_here(in, i, name))
            return series_at(in->record, i)->points[0];
    require(in, !is_open(in), "“%s” is missing", name);
    return NO_POINT;
}

void expect_title(inspection *in, const char *title) {
    if (is_open(in))
        require(in, g_strcmp0(in->frame->title, title) == 0, "the title should be “%s”",
                title ? title : "");
}

void expect_axes(inspection *in, const char *x, const char *y) {
    if (is_open(in))
        require(in,
                !in->frame->is_bare && g_strcmp0(in->frame->x.label, x) == 0 &&
                    g_strcmp0(in->frame->y.label, y) == 0,
                "the axes should be “%s” and “%s”", x, y);
}

void expect_plane(inspection *in) {
    if (!is_open(in))
        return;
    const panel_record *f = in->frame;
    const ab_point size = minus(f->box.high, f->box.low);
    require(in,
            fabs((f->y.high - f->y.low) / (f->x.high - f->x.low) * size.x - size.y) <
                DRAWING_TOLERANCE,
            "the axes differ in scale");
    if (!f->is_bare)
        expect_axes(in, "$x$", "$y$");
}

static bool is_label(const inspection *in, const words *w, const char *text) {
    return w->role == WORDS_LABEL && w->panel + 1 == in->panels_opened &&
           strcmp(w->text, text) == 0;
}

ab_point label_place(inspection *in, const char *text) {
    for (size_t i = 0; i < in->record->words->len; i++)
        if (is_label(in, words_at(in->record, i), text))
            return words_at(in->record, i)->at;
    require(in, !is_open(in), "the label “%s” is missing", text);
    return NO_POINT;
}

void expect_label(inspection *in, const char *text, ab_point at) {
    bool is_found = !is_open(in);
    for (size_t i = 0; i < in->record->words->len && !is_found; i++) {
        const words *w = words_at(in->record, i);
        is_found = is_label(in, w, text) &&
                   distance(place_on_page(in->frame, w->at), place_on_page(in->frame, at)) <=
                       DRAWING_TOLERANCE;
    }
    require(in, is_found, "the label “%s” is not at its point", text);
}
