#include "paper-repro/paper.h"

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
