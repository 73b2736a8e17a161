#include "paper-repro/paper.h"

#include <string.h>

static void replace_setting(settings *given, const char *name, double value) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    if (has_parameter(given, name))
        g_free(change_setting(given, name, g_ascii_formatd(text, sizeof text, "%.0f", value)));
}

settings settings_for(const parameter *list, const repro_options *options) {
    settings given = preset_settings(list, options->is_full);
    replace_setting(&given, "seed", (double)options->seed);
    if (options->is_thinned && has_parameter(&given, "samples"))
        replace_setting(&given, "samples", setting(&given, "samples") / THINNING);
    return given;
}

static void claim_cells(ledger *book, const table *t) {
    for (size_t i = 0; i < t->cells->len; i++)
        if (cell_at(t, 0, i)->claim)
            claim_value(book, cell_at(t, 0, i)->value, "%s", cell_at(t, 0, i)->claim);
}

static void mark_differences(const paper *source, const table *t) {
    ledger book = ledger_new();
    ledger_open_paper(&book, source->name, source->claim_table);
    claim_cells(&book, t);
    for (size_t i = 0; i < t->cells->len; i++) {
        table_cell *cell = cell_at(t, 0, i);
        char *id = g_strconcat(source->name, ".", cell->claim, NULL);
        const claim *c = ledger_find(&book, id);
        if (c && (strcmp(c->verdict, "differs") == 0 || strcmp(c->verdict, "failed") == 0))
            cell->papers = g_strdup(c->fields[CLAIM_PRINTED]);
        g_free(id);
    }
    ledger_free(&book);
}

table build_table(const paper *source, size_t index, const settings *given,
                  const repro_options *options) {
    const table t = source->tables[index].numbers->build(given, options);
    if (!given->is_changed)
        mark_differences(source, &t);
    return t;
}

void judge_paper(ledger *book, const paper *source, const table *tables,
                 const repro_options *options) {
    ledger_open_paper(book, source->name, source->claim_table);
    for (size_t i = 0; i < source->table_count; i++)
        claim_cells(book, &tables[i]);
    source->check_claims(book, tables, options);
}
