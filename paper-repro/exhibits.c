#include "paper-repro/exhibits.h"

#include "figures/plot/render.h"
#include "figures/plot/table_picture.h"
#include "figures/plot/table_text.h"
#include "formats/output.h"
#include "paper-repro/inspection/data.h"
#include "paper-repro/inspection/picture.h"

exhibit exhibit_at(const paper *source, size_t index, const repro_options *options) {
    const bool is_figure = index < source->figure_count;
    const size_t own_index = is_figure ? index : index - source->figure_count;
    exhibit e = {.source = source,
                 .figure = is_figure ? &source->figures[own_index] : NULL,
                 .tabled = is_figure ? NULL : &source->tables[own_index]};
    g_snprintf(e.name, sizeof e.name, "%s/%s%zu", source->name, is_figure ? "fig" : "table",
               own_index + 1);
    e.given = settings_for(
        is_figure ? e.figure->drawing->parameters : e.tabled->numbers->parameters, options);
    return e;
}

static void paint_figure(sheet *page, const void *subject) {
    const exhibit *e = subject;
    e->figure->drawing->draw(page, &e->given);
}

void draw_exhibit(exhibit *e, sheet_format format, const repro_options *options) {
    if (e->figure) {
        e->page = sheet_compose(format, paint_figure, e);
        return;
    }
    e->numbers =
        build_table(e->source, (size_t)(e->tabled - e->source->tables), &e->given, options);
    e->page = sheet_compose(format, table_draw, &e->numbers);
    if (e->numbers.refusal)
        sheet_refuse(e->page, "%s", e->numbers.refusal);
}

static char *fault_of_figure(const exhibit *e) {
    char *fault = inspect_figure(&e->page->record, e->figure->check, &e->given, NULL);
    return fault ? fault : inspect_figure_csv(&e->page->record);
}

static char *fault_of_table(const exhibit *e) {
    char *fault = inspect_table(&e->numbers, e->tabled->check, &e->given);
    fault = fault ? fault : inspect_typesetting(&e->numbers, &e->page->record);
    return fault ? fault : inspect_table_csv(&e->numbers);
}

void check_numbers(exhibit *e) {
    if (e->page->refusal)
        e->fault = g_strdup_printf("It was not drawn: %s.", e->page->refusal);
    else if (e->source)
        e->fault = e->figure ? fault_of_figure(e) : fault_of_table(e);
}

void check_picture(exhibit *e, GBytes *png, double dpi) {
    if (!e->fault)
        e->fault = inspect_picture(e->page, png, dpi);
}

void exhibit_free(exhibit *e) {
    if (e->page)
        sheet_free(e->page);
    if (e->numbers.cells)
        table_free(&e->numbers);
    g_free(e->fault);
}

typedef struct {
    GBytes *png, *pdf;
} pictures;

static bool write_picture(FILE *file, const void *picture) {
    gsize size = 0;
    const void *bytes = picture ? g_bytes_get_data((GBytes *)picture, &size) : NULL;
    return bytes && fwrite(bytes, 1, size, file) == size;
}

static bool save_files(const exhibit *e, pictures rendered, const char *folder,
                       const listener *hears) {
    const struct {
        const char *ending;
        content_writer *write;
        const void *content;
    } files[] = {{"png", write_picture, rendered.png},
                 {"pdf", write_picture, rendered.pdf},
                 {"csv", e->tabled ? table_write_csv : record_write_csv,
                  e->tabled ? (const void *)&e->numbers : &e->page->record}};
    bool is_saved = true;
    for (size_t i = 0; i < COUNT(files) && is_saved; i++) {
        char *path = g_strdup_printf("%s/%s.%s", folder, e->name, files[i].ending);
        is_saved = write_file(path, files[i].write, files[i].content, hears);
        g_free(path);
    }
    return is_saved;
}

/* The pictures and the references are the slow part, so they are done on all threads. */
bool check_and_save(exhibit *exhibits, size_t count, const char *folder, const listener *hears) {
    pictures *rendered = g_new(pictures, count);
#pragma omp parallel for schedule(dynamic)
    for (size_t i = 0; i < count; i++) {
        rendered[i].png = sheet_render(exhibits[i].page, FORMAT_PNG, DEFAULT_DPI);
        rendered[i].pdf = sheet_render(exhibits[i].page, FORMAT_PDF, DEFAULT_DPI);
        check_numbers(&exhibits[i]);
        check_picture(&exhibits[i], rendered[i].png, DEFAULT_DPI);
    }
    bool is_saved = true;
    for (size_t i = 0; i < count; i++) {
        is_saved = is_saved && save_files(&exhibits[i], rendered[i], folder, hears);
        g_bytes_unref(rendered[i].png);
        g_bytes_unref(rendered[i].pdf);
        sheet_free(exhibits[i].page);
        exhibits[i].page = NULL;
    }
    g_free(rendered);
    return is_saved;
}
