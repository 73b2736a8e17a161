#include "paper-repro/paper.h"

const paper *const papers[PAPER_COUNT] = {&quadratic_paper, &conic_paper, &g1_paper, &aspline_paper,
                                          &elastica_paper};

const paper *find_paper(const char *name) {
    for (size_t i = 0; i < PAPER_COUNT; i++)
        if (strcmp(papers[i]->name, name) == 0)
            return papers[i];
    return NULL;
}

sheet *draw_figure(const figure_entry *figure, const repro_options *options) {
    sheet *page = sheet_new();
    if (figure->draw)
        figure->draw(page);
    else
        figure->draw_sample(page, options);
    return page;
}

sheet *draw_table(const table *numbers) {
    sheet *page = sheet_new();
    table_draw(numbers, page);
    return page;
}
