/* The interface of libarcbend-io. */
#include "tests/dxf_support.h"

#include <errno.h>

#define PLATE                                                                                      \
    "<svg width='20mm' height='10mm' viewBox='0 0 20 10'><g id='cut'><path id='a' d='M0 0h3v4zM9 " \
    "9h1'/></g><line x2='2'/><text/></svg>"
#define OVAL "tests/data/dxf/bulge-closing.dxf"

static ab_diagnostic_code last_code(const ab_drawing *drawing) {
    size_t count = 0;
    const ab_diagnostic *all = ab_drawing_diagnostics(drawing, &count);
    return count > 0 ? all[count - 1].code : AB_NOTE_OTHER;
}

static void a_drawing_has_shapes_labels_and_a_unit(void) {
    ab_drawing *d = NULL;
    size_t count = 0;
    EXPECT(ab_drawing_parse("plate", PLATE, strlen(PLATE), NULL, &d) == AB_OK);
    EXPECT(ab_drawing_shape_count(d) == 2 && ab_drawing_stroke_count(d, 0) == 2 &&
           ab_drawing_length(d) == 15);
    EXPECT(g_strcmp0(ab_drawing_unit(d), "mm") == 0 && ab_drawing_y_points_down(d));
    EXPECT_CLOSE(ab_drawing_millimetres_per_unit(d), 1, 1e-15);
    EXPECT(strcmp(ab_drawing_layers(d, &count)[0], "cut") == 0 && count == 1);
    EXPECT(strcmp(ab_drawing_label(d, 0, "id"), "a") == 0 &&
           strcmp(ab_drawing_label(d, 1, "id"), "") == 0);
    EXPECT(!ab_drawing_layer(d, 1) && !ab_drawing_label(d, 0, "handle") &&
           !ab_drawing_label(d, 2, "id"));
    EXPECT(ab_contour_is_closed(ab_drawing_stroke(d, 0, 0)) &&
           ab_drawing_stroke(d, 0, 2).count == 0);
    EXPECT(last_code(d) == AB_WARNING_SKIPPED && worst_severity(d) == AB_WARNING);
    ab_drawing_free(d);
}

static void expect_refusal(const char *path, ab_read_options options, ab_status status,
                           ab_diagnostic_code code) {
    ab_drawing *d = NULL;
    options.size = sizeof options;
    EXPECT(ab_drawing_read(path, &options, &d) == status &&
           (status != AB_FILE_FAILED || errno == ENOENT));
    EXPECT(last_code(d) == code && ab_drawing_shape_count(d) == 0);
    ab_drawing_free(d);
}

static void each_refusal_has_its_code(void) {
    expect_refusal("missing.dxf", (ab_read_options){0}, AB_FILE_FAILED, AB_ERROR_FILE);
    expect_refusal("Makefile", (ab_read_options){0}, AB_INVALID, AB_ERROR_FORMAT);
    expect_refusal(OVAL, (ab_read_options){.unit = "cubits"}, AB_INVALID, AB_ERROR_OPTION);
    expect_refusal(OVAL, (ab_read_options){.text = "a"}, AB_INVALID, AB_ERROR_OPTION);
    expect_refusal(OVAL, (ab_read_options){.connect = true, .gap = NAN}, AB_INVALID,
                   AB_ERROR_OPTION);
    expect_refusal(OVAL, (ab_read_options){.layers = (const char *[]){"x", NULL}}, AB_INVALID,
                   AB_ERROR_NO_LAYER);
    expect_refusal("tests/data/dxf/entities-only.dxf", (ab_read_options){.unit = "mm"}, AB_INVALID,
                   AB_ERROR_NO_UNIT);
    ab_drawing *d = NULL;
    EXPECT(ab_drawing_read(OVAL, &(ab_read_options){.size = 1}, &d) == AB_INVALID && !d);
    EXPECT(ab_drawing_read(NULL, NULL, &d) == AB_INVALID &&
           ab_drawing_read(OVAL, NULL, NULL) == AB_INVALID);
    EXPECT(ab_drawing_length(NULL) == 0 && !ab_drawing_layers(NULL, NULL) &&
           ab_drawing_write(NULL, "a.svg", NULL) == AB_INVALID);
}

static bool count_three(const ab_drawing *drawing, void *count) {
    EXPECT(ab_drawing_shape_count(drawing) == 1);
    EXPECT_CLOSE(ab_drawing_length(drawing), 4 * M_PI, 1e-14);
    return ++*(int *)count < 3;
}

static void shapes_stream_to_a_visitor(void) {
    int count = 0;
    ab_drawing *d = NULL;
    const ab_read_options options = {sizeof options, .visit = count_three, .context = &count};
    EXPECT(ab_drawing_read("tests/data/dxf/minsert-grid.dxf", &options, &d) == AB_OK);
    EXPECT(count == 3 && ab_drawing_shape_count(d) == 0);
    ab_drawing_free(d);
}

static void *write_and_read_back(void *path) {
    ab_drawing *drawings[2] = {NULL, NULL};
    bool is_right = true;
    for (int i = 0; i < 20; i++) {
        ab_drawing_read(OVAL, NULL, &drawings[0]);
        is_right = ab_drawing_write(drawings[0], path, NULL) == AB_OK && is_right;
        ab_drawing_read(path, NULL, &drawings[1]);
        is_right = is_right && fabs(ab_drawing_length(drawings[1]) - 60 - 10 * M_PI) < 1e-12;
        ab_drawing_free(drawings[0]);
        ab_drawing_free(drawings[1]);
    }
    g_free(path);
    return is_right ? &errno : NULL;
}

static void threads_read_and_write_at_once(void) {
    GThread *threads[2];
    for (int i = 0; i < 2; i++)
        threads[i] = g_thread_new(NULL, write_and_read_back,
                                  g_strdup(scratch_path(i ? "oval.dxf" : "oval.svg")));
    for (int i = 0; i < 2; i++)
        EXPECT(g_thread_join(threads[i]) != NULL);
    ab_drawing *d = NULL;
    ab_drawing_read(OVAL, NULL, &d);
    EXPECT(ab_drawing_write(d, scratch_path("no/such.dxf"), NULL) == AB_FILE_FAILED &&
           errno == ENOENT);
    EXPECT(ab_drawing_write(d, scratch_path("oval.png"), NULL) == AB_INVALID);
    ab_drawing_free(d);
}

CU_TestInfo drawing_library_tests[] = {
    TEST(a_drawing_has_shapes_labels_and_a_unit), TEST(each_refusal_has_its_code),
    TEST(shapes_stream_to_a_visitor), TEST(threads_read_and_write_at_once), CU_TEST_INFO_NULL};
