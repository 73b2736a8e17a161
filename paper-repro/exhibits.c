#include "paper-repro/exhibits.h"

#include "formats/output.h"

enum {
    PICTURES = 2
};
static const char *const endings[PICTURES] = {".png", ".pdf"};

typedef struct {
    GBytes *pictures[PICTURES];
} rendered_exhibit;

static bool write_picture(FILE *file, const void *picture) {
    gsize size = 0;
    const void *bytes = picture ? g_bytes_get_data((GBytes *)picture, &size) : NULL;
    return bytes && fwrite(bytes, 1, size, file) == size;
}

static bool save_files(const exhibit *e, const rendered_exhibit *rendered, const listener *hears) {
    bool is_saved = true;
    for (size_t i = 0; i < PICTURES && is_saved; i++) {
        char *path = g_strconcat(e->stem, endings[i], NULL);
        is_saved = write_file(path, write_picture, rendered->pictures[i], hears);
        g_free(path);
    }
    char *csv = g_strconcat(e->stem, ".csv", NULL);
    is_saved = is_saved && (e->numbers ? write_file(csv, table_write_csv, e->numbers, hears)
                                       : sheet_save_data(e->page, csv, hears));
    g_free(csv);
    return is_saved;
}

/* Compressing the pictures is the slow part, so that is done on all threads. */
bool save_and_free_exhibits(const exhibit *exhibits, size_t count, const listener *hears) {
    rendered_exhibit *rendered = g_new(rendered_exhibit, count);
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < PICTURES; k++)
            rendered[i].pictures[k] = sheet_render(exhibits[i].page, endings[k]);
    bool is_saved = true;
    for (size_t i = 0; i < count; i++) {
        is_saved = is_saved && save_files(&exhibits[i], &rendered[i], hears);
        for (size_t k = 0; k < PICTURES; k++)
            g_bytes_unref(rendered[i].pictures[k]);
        sheet_free(exhibits[i].page);
        g_free(exhibits[i].stem);
    }
    g_free(rendered);
    return is_saved;
}
