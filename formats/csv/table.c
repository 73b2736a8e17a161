#include "formats/csv/table.h"

#include "formats/quoting.h"

#include <errno.h>

io_status csv_open_stream(csv_table *t, FILE *file, const char *name, csv_schema schema,
                          const read_options *options) {
    *t = (csv_table){.records = records_open(file, name, options),
                     .echoed = g_array_new(FALSE, FALSE, sizeof(guint)),
                     .echo = g_string_new(NULL)};
    t->status = csv_read_header(&t->header, &t->records, schema);
    t->row = csv_row_new(&t->header, options->decimal_mark, options->hears);
    t->holds_row = t->header.is_implied;
    char **results = g_strsplit(schema.results, ",", -1);
    for (guint i = 0; i < t->header.headings->len; i++)
        if (find_heading(t->header.headings->pdata[i], results) < 0)
            g_array_append_val(t->echoed, i);
    g_strfreev(results);
    return t->status;
}

io_status csv_open(csv_table *t, const char *path, csv_schema schema, const read_options *options) {
    if (strcmp(path, "-") == 0)
        return csv_open_stream(t, stdin, "<stdin>", schema, options);
    FILE *file = fopen(path, "rb");
    if (!file) {
        *t = (csv_table){.status = tell_error(options->hears, IO_FAILED, "cannot read %s: %s", path,
                                              g_strerror(errno))};
        return t->status;
    }
    csv_open_stream(t, file, path, schema, options);
    t->owns_file = true;
    return t->status;
}

io_status csv_close(csv_table *t) {
    if (!t->echo)
        return t->status;
    if (t->owns_file)
        fclose(t->records.file);
    records_close(&t->records);
    csv_row_free(&t->row);
    csv_free_header(&t->header);
    g_array_free(t->echoed, TRUE);
    g_string_free(t->echo, TRUE);
    return MAX(t->status, MAX(t->records.status, t->row.status));
}

bool csv_next_row(csv_table *t) {
    while (t->status == IO_DONE && t->row.status == IO_DONE &&
           (t->holds_row || next_record(&t->records, t->header.delimiter))) {
        t->holds_row = false;
        if (csv_row_take(&t->row, t->records.text->str, t->records.line))
            return true;
    }
    return false;
}

const char *csv_echo_header(csv_table *t) {
    g_string_truncate(t->echo, 0);
    for (guint i = 0; i < t->echoed->len; i++) {
        append_csv_text(t->echo, t->header.headings->pdata[g_array_index(t->echoed, guint, i)]);
        g_string_append_c(t->echo, ',');
    }
    return t->echo->str;
}

const char *csv_echo_row(csv_table *t) {
    g_string_truncate(t->echo, 0);
    for (guint i = 0; i < t->echoed->len; i++) {
        csv_append_cell(t->echo, &t->row, g_array_index(t->echoed, guint, i));
        g_string_append_c(t->echo, ',');
    }
    return t->echo->str;
}
