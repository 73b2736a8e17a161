/* Every named series and every column is removed, swapped with another and scaled by 1.01, and the
 * check of its figure or table must fail each time. A series without a name is decoration. */
#include "figures/plot/render.h"
#include "figures/plot/text.h"
#include "paper-repro/exhibits.h"
#include "paper-repro/inspection/picture.h"
#include "paper-repro/papers.h"
#include "tests/support.h"

static const repro_options options = {.device = AB_ANY_DEVICE, .seed = 1, .is_thinned = true};

static exhibit drawn(const paper *source, size_t index) {
    exhibit e = exhibit_at(source, index, &options);
    draw_exhibit(&e, (sheet_format){0}, &options);
    return e;
}

static void expect_caught(const exhibit *e, char *fault, const char *mutation, const char *what) {
    if (!fault)
        printf("\n%s passes with '%s' %s\n", e->name, what, mutation);
    EXPECT(fault != NULL);
    g_free(fault);
}

static void expect_series_caught(const exhibit *e, const series *s, const char *other,
                                 const char *mutation) {
    const suspects only = {s->panel, {s->name, other}};
    expect_caught(e, inspect_figure(&e->page->record, e->figure->check, &e->given, &only), mutation,
                  s->name);
}

static void try_removal(const exhibit *e, guint index) {
    const series removed = *series_at(&e->page->record, index);
    g_array_remove_index(e->page->record.series, index);
    expect_series_caught(e, &removed, NULL, "removed");
    g_array_insert_val(e->page->record.series, index, removed);
}

static bool look_alike(const exhibit *e, const series *s, point_run other) {
    return are_same_line(panel_at(&e->page->record, s->panel), points_of(s), other);
}

static void swap_points(series *a, series *b) {
    const series first = *a;
    a->points = b->points;
    a->count = b->count;
    a->values = b->values;
    b->points = first.points;
    b->count = first.count;
    b->values = first.values;
}

/* With the next one that would make another picture. */
static void try_swap(const exhibit *e, guint index) {
    const sheet_record *record = &e->page->record;
    series *s = series_at(record, index);
    for (guint step = 1; step < record->series->len; step++) {
        series *other = series_at(record, (index + step) % record->series->len);
        if (!other->name || (other->panel == s->panel && strcmp(other->name, s->name) == 0) ||
            look_alike(e, s, points_of(other)))
            continue;
        swap_points(s, other);
        expect_series_caught(e, s, other->name, "swapped");
        swap_points(s, other);
        return;
    }
    CU_FAIL("there is nothing to swap with");
}

/* Scaling leaves a line through the origin as it is, or a point near it. That is moved aside. */
static void try_scaling(const exhibit *e, guint index) {
    series *s = series_at(&e->page->record, index);
    const panel_record *frame = panel_at(&e->page->record, s->panel);
    ab_point *original = s->points;
    ab_point *moved = g_new(ab_point, s->count);
    ab_point *halfway = g_new(ab_point, s->count);
    for (size_t i = 0; i < s->count; i++)
        halfway[i] = times(original[i], 1.005);
    const bool stays = s->kind != SERIES_CLOUD &&
                       (look_alike(e, s, (point_run){halfway, s->count}) ||
                        (s->count == 2 && fabs(cross(original[0], original[1])) < 1e-12));
    const ab_point shift = {0.007 * (frame->x.high - frame->x.low),
                            -0.011 * (frame->y.high - frame->y.low)};
    for (size_t i = 0; i < s->count; i++)
        moved[i] = stays ? plus(original[i], shift) : times(original[i], 1.01);
    s->points = moved;
    expect_series_caught(e, s, NULL, stays ? "moved" : "scaled");
    s->points = original;
    g_free(moved);
    g_free(halfway);
}

static void every_series_is_checked(void) {
    size_t named_series = 0;
    for (size_t p = 0; p < PAPER_COUNT; p++) {
        for (size_t f = 0; f < papers[p]->figure_count; f++) {
            exhibit e = drawn(papers[p], f);
            for (guint i = 0; i < e.page->record.series->len; i++) {
                const series *s = series_at(&e.page->record, i);
                if (!s->name)
                    continue;
                named_series++;
                EXPECT(inspect_figure(&e.page->record, e.figure->check, &e.given,
                                      &(suspects){s->panel, {s->name}}) == NULL);
                try_removal(&e, i);
                try_swap(&e, i);
                /* A branch of a locus may lie wholly outside the frame. */
                if (is_visible(panel_at(&e.page->record, s->panel), points_of(s)))
                    try_scaling(&e, i);
            }
            exhibit_free(&e);
        }
    }
    EXPECT(named_series > 700);
}

typedef enum {
    REMOVED,
    SWAPPED,
    SCALED
} mutation_kind;

/* Scaled numbers are printed to match, so that only the reference can tell. */
static table mutated(const table *t, size_t column, mutation_kind kind) {
    table copy = {.columns = t->columns - (kind == REMOVED),
                  .cells = g_array_new(FALSE, FALSE, sizeof(table_cell))};
    const size_t other = column > 0 ? column - 1 : 1;
    for (size_t i = 0; i < t->cells->len; i++) {
        const size_t row = i / t->columns;
        const size_t own = i % t->columns;
        const bool is_swapped = kind == SWAPPED && row > 0 && (own == column || own == other);
        table_cell cell = *cell_at(t, row, is_swapped ? column + other - own : own);
        const bool is_scaled = kind == SCALED && own == column && !isnan(cell.value);
        cell =
            (table_cell){is_scaled ? notation_of_power(1.01 * cell.value, 6) : g_strdup(cell.shown),
                         is_scaled ? 1.01 * cell.value : cell.value, NULL, NULL};
        if (kind == REMOVED && own == column)
            g_free(cell.shown);
        else
            g_array_append_val(copy.cells, cell);
    }
    return copy;
}

/* A column of text, an empty one or one of rounding errors has nothing to scale. */
static bool has_numbers(const table *t, size_t column) {
    return fabs(cell_at(t, table_rows(t) - 1, column)->value) > 1e-14 ||
           fabs(cell_at(t, 1, column)->value) > 1e-14;
}

static void try_column(const exhibit *e, size_t column) {
    static const char *const names[] = {"removed", "swapped", "scaled"};
    for (mutation_kind kind = REMOVED; kind <= SCALED; kind++) {
        if (kind == SCALED ? !has_numbers(&e->numbers, column)
                           : kind == SWAPPED && !is_column_shown(&e->numbers, column))
            continue;
        table t = mutated(&e->numbers, column, kind);
        expect_caught(e, inspect_table(&t, e->tabled->check, &e->given), names[kind],
                      cell_at(&e->numbers, 0, column)->shown);
        table_free(&t);
    }
}

static void every_column_is_checked(void) {
    for (size_t p = 0; p < PAPER_COUNT; p++) {
        for (size_t i = papers[p]->figure_count; i < exhibit_count(papers[p]); i++) {
            exhibit e = exhibit_at(papers[p], i, &options);
            /* Enough for every grade to have a median. */
            if (has_parameter(&e.given, "samples"))
                g_free(change_setting(&e.given, "samples", "400"));
            draw_exhibit(&e, (sheet_format){0}, &options);
            check_numbers(&e);
            EXPECT(e.fault == NULL);
            for (size_t column = 0; column < e.numbers.columns; column++)
                try_column(&e, column);
            exhibit_free(&e);
        }
    }
}

static void expect_picture_caught(const exhibit *e, GBytes *png, const char *mutation,
                                  const char *what) {
    expect_caught(e, inspect_picture(e->page, png, DEFAULT_DPI), mutation, what);
}

/* The record is changed after the PNG is made, which is the same as a fault in what draws it. */
static void the_picture_must_show_the_record(void) {
    exhibit e = drawn(&quadratic_paper, 1);
    const sheet_record *record = &e.page->record;
    GBytes *png = sheet_render(e.page, FORMAT_PNG, DEFAULT_DPI);
    EXPECT(inspect_picture(e.page, png, DEFAULT_DPI) == NULL);
    for (guint i = 0; i < record->series->len; i++) {
        series *s = series_at(record, i);
        const series original = *s;
        s->look = (style){ORANGE, s->look.width, s->look.dash, "_", s->look.marker};
        expect_picture_caught(&e, png, "in another colour", s->name);
        *s = original;
    }
    panel_record *frame = &g_array_index(record->panels, panel_record, 0);
    frame->y.high *= 1.01;
    expect_picture_caught(&e, png, "stretched", "the y axis");
    frame->y.high /= 1.01;
    for (guint i = 0; i < record->words->len; i++) {
        words *w = &g_array_index(record->words, words, i);
        const char *text = w->text;
        w->text = "$7$";
        if (w->role != WORDS_LABEL)
            expect_picture_caught(&e, png, "miswritten", text);
        w->text = text;
    }
    g_bytes_unref(png);
    exhibit_free(&e);
}

/* Poppler renders it, so this shares nothing with the PNG but the record. */
static void a_pdf_shows_the_record_too(void) {
    for (size_t p = 0; p < PAPER_COUNT; p++) {
        exhibit e = drawn(papers[p], 0);
        char *png = NULL;
        gsize size = 0;
        EXPECT(sheet_save(e.page, scratch_path("read.pdf"), DEFAULT_DPI, &attentive));
        EXPECT_RUN("pdftoppm -r 300 -png -singlefile read.pdf read", 0, "");
        EXPECT(g_file_get_contents(scratch_path("read.png"), &png, &size, NULL));
        GBytes *bytes = g_bytes_new_take(png, size);
        check_picture(&e, bytes, DEFAULT_DPI);
        EXPECT(e.fault == NULL);
        g_bytes_unref(bytes);
        exhibit_free(&e);
    }
}

CU_TestInfo mutation_tests[] = {
    TEST(a_pdf_shows_the_record_too),
    TEST(every_series_is_checked),
    TEST(every_column_is_checked),
    TEST(the_picture_must_show_the_record),
    CU_TEST_INFO_NULL,
};
