#include "formats/csv/table.h"

enum {
    SLICES = 32,
    THREADED_FROM = 512
};

io_status csv_open(csv_table *table, input *in, const table_kind *kind,
                   const read_options *options) {
    *table = (csv_table){.kind = kind, .records = records_open(in, options)};
    const io_status found = csv_read_header(&table->header, &table->records, kind->schema);
    const io_status judged =
        kind->inspect && table->header.headings->len > 0 && !table->header.has_unit_clash
            ? kind->inspect(&table->header, in->hears)
            : IO_DONE;
    return MAX(found, judged);
}

void csv_close(csv_table *table) {
    if (!table->kind)
        return;
    records_close(&table->records);
    csv_free_header(&table->header);
    table->kind = NULL;
}

GPtrArray *csv_headings(const csv_table *table, kept_columns keeps) {
    const csv_header *header = &table->header;
    GPtrArray *headings = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < header->headings->len && keeps >= KEEP_SHAPE_LABELS; i++) {
        const bool is_label = g_array_index(header->known_at, int, i) < 0;
        const bool is_kept = (is_label || keeps == KEEP_ALL) && !csv_is_result(header, i);
        g_ptr_array_add(headings, is_kept ? g_strdup(header->headings->pdata[i]) : NULL);
    }
    return headings;
}

typedef struct {
    size_t offset, line;
    bool lacks_ending;
} record_place;

/* One thread's share of a batch. Its rows and items start at the index of its first record. */
typedef struct {
    size_t first, end, row_count;
    number_style first_style; /* what it took the rows before it to have shown */
    size_t assumed_at;        /* the line that had a point taken for the decimal mark, or 0 */
    csv_row row;
    GString *cells;
    message_log messages;
} slice;

typedef struct {
    GString *text; /* each record has a zero after it */
    record_place *places;
    size_t count;
    bool is_last;
    message_log messages; /* about the record that follows, or about the end of the file */
} record_block;

typedef struct {
    csv_table *table;
    const input_facts *from;
    const GArray *map;
    record_block blocks[2]; /* one is gathered while the other is taken apart */
    bool holds_record;      /* the reader's record belongs to the next block */
    number_style style;
    size_t assumed_at;
    slice slices[SLICES];
    char *items;
    row_facts *rows;
    size_t *cell_offsets;
} batch_reader;

/* A message ends the block, so that it comes after those about earlier rows. */
static void gather_records(batch_reader *b, record_block *block) {
    record_reader *r = &b->table->records;
    r->in->hears = &block->messages.hears;
    g_string_truncate(block->text, 0);
    block->count = 0;
    do {
        if (b->holds_record) {
            block->places[block->count++] =
                (record_place){block->text->len, r->line, r->lacks_ending && !r->ahead};
            append_bytes(block->text, r->text->str, r->text->len + 1);
        }
        block->is_last = !next_record(r, b->table->header.delimiter);
        b->holds_record = true;
    } while (!block->is_last && block->count < BATCH_ROWS && block->text->len < BATCH_BYTES &&
             log_is_empty(&block->messages));
}

static void read_slice(const batch_reader *b, const record_block *block, slice *s) {
    const table_kind *kind = b->table->kind;
    s->first_style = b->style;
    s->assumed_at = 0;
    s->row.style = b->style;
    s->row.status = IO_DONE;
    s->row_count = 0;
    g_string_truncate(s->cells, 0);
    log_clear(&s->messages);
    for (size_t i = s->first; i < s->end && s->row.status == IO_DONE; i++) {
        const record_place place = block->places[i];
        const size_t index = s->first + s->row_count;
        s->row.lacks_ending = place.lacks_ending;
        if (!csv_row_take(&s->row, block->text->str + place.offset, place.line) ||
            !kind->read_item(&s->row, b->items + index * kind->item_size))
            continue;
        if (s->row.style.evidence == MARK_ASSUMED && s->assumed_at == 0)
            s->assumed_at = place.line;
        b->rows[index] = (row_facts){.starts = STARTS_SHAPE, .line = place.line};
        b->cell_offsets[index] = s->cells->len;
        if (b->from->file_cell[0])
            append_text(s->cells, b->from->file_cell);
        csv_append_cells(s->cells, &s->row, b->map);
        g_string_append_c(s->cells, '\0');
        s->row_count++;
    }
    for (size_t i = s->first; i < s->first + s->row_count; i++)
        b->rows[i].cells = s->cells->str + b->cell_offsets[i];
}

/* The slices are read at once, each as if the ones before it had shown nothing new about the
 * decimal mark. Where that proves wrong, which is in two batches of a file at most, a slice is read
 * again. Returns how many slices come before an error, with the one that has it. */
static size_t read_slices(batch_reader *b, const record_block *block, record_block *next) {
#pragma omp parallel if (block->count >= THREADED_FROM)
    {
#pragma omp single nowait
        if (!block->is_last)
            gather_records(b, next);
#pragma omp for schedule(dynamic) nowait
        for (size_t i = 0; i < SLICES; i++) {
            b->slices[i].first = i * block->count / SLICES;
            b->slices[i].end = (i + 1) * block->count / SLICES;
            read_slice(b, block, &b->slices[i]);
        }
    }
    for (size_t i = 0; i < SLICES; i++) {
        const number_style taken = b->slices[i].first_style;
        if (taken.mark != b->style.mark || taken.evidence != b->style.evidence)
            read_slice(b, block, &b->slices[i]);
        b->style = b->slices[i].row.style;
        b->assumed_at = b->assumed_at > 0 ? b->assumed_at : b->slices[i].assumed_at;
        if (b->slices[i].row.status != IO_DONE)
            return i + 1;
    }
    return SLICES;
}

/* Closes the gaps that records without data have left. */
static row_batch join_slices(const batch_reader *b, size_t slice_count) {
    const size_t size = b->table->kind->item_size;
    size_t count = 0;
    for (const slice *s = b->slices; s < b->slices + slice_count; s++) {
        memmove(b->items + count * size, b->items + s->first * size, s->row_count * size);
        memmove(b->rows + count, b->rows + s->first, s->row_count * sizeof *b->rows);
        count += s->row_count;
    }
    return (row_batch){b->from, b->items, b->rows, count};
}

void csv_warn_of_assumed_mark(const csv_table *table, number_style style, size_t line,
                              const listener *hears) {
    if (style.evidence == MARK_ASSUMED)
        tell(hears, WARNING_ASSUMED_MARK,
             "%s:%zu: warning: points are read as decimal marks, but each could separate "
             "thousands, as in 1.200",
             table->header.file_name, line);
}

static io_status finish_table(const batch_reader *b, const listener *hears) {
    csv_warn_of_assumed_mark(b->table, b->style, b->assumed_at, hears);
    return b->table->records.in->status;
}

static io_status stream_batches(batch_reader *b, const listener *hears, batch_taker *take,
                                void *context) {
    gather_records(b, &b->blocks[0]);
    for (size_t turn = 0;; turn ^= 1) {
        record_block *block = &b->blocks[turn];
        const size_t slice_count = read_slices(b, block, &b->blocks[turn ^ 1]);
        const row_batch batch = join_slices(b, slice_count);
        if (!take(&batch, context))
            return IO_DONE;
        for (size_t i = 0; i < slice_count; i++)
            log_replay(&b->slices[i].messages, hears);
        if (b->slices[slice_count - 1].row.status != IO_DONE)
            return b->slices[slice_count - 1].row.status;
        log_replay(&block->messages, hears);
        if (block->is_last)
            return finish_table(b, hears);
    }
}

number_style csv_first_style(const csv_table *table, const read_options *options) {
    return (number_style){options->decimal_mark, options->decimal_mark ? MARK_GIVEN : MARK_SHOWN,
                          table->header.delimiter[0]};
}

io_status csv_read_rows(csv_table *table, const read_options *options, const input_facts *from,
                        const GArray *map, batch_taker *take, void *context) {
    batch_reader b = {.table = table,
                      .from = from,
                      .map = map,
                      .holds_record = table->header.is_implied,
                      .style = csv_first_style(table, options),
                      .items = g_malloc_n(BATCH_ROWS, table->kind->item_size),
                      .rows = g_new(row_facts, BATCH_ROWS),
                      .cell_offsets = g_new(size_t, BATCH_ROWS)};
    for (record_block *block = b.blocks; block < b.blocks + 2; block++) {
        *block =
            (record_block){.text = g_string_new(NULL), .places = g_new(record_place, BATCH_ROWS)};
        log_open(&block->messages);
    }
    for (slice *s = b.slices; s < b.slices + SLICES; s++) {
        log_open(&s->messages);
        s->row = csv_row_new(&table->header, &s->messages.hears);
        s->cells = g_string_new(NULL);
    }
    const io_status status = stream_batches(&b, options->hears, take, context);
    table->records.in->hears = options->hears;
    for (slice *s = b.slices; s < b.slices + SLICES; s++) {
        log_close(&s->messages);
        csv_row_free(&s->row);
        g_string_free(s->cells, TRUE);
    }
    for (record_block *block = b.blocks; block < b.blocks + 2; block++) {
        log_close(&block->messages);
        g_string_free(block->text, TRUE);
        g_free(block->places);
    }
    g_free(b.items);
    g_free(b.rows);
    g_free(b.cell_offsets);
    return status;
}
