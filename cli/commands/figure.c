#include "cli/commands/commands.h"
#include "cli/shared_flags.h"
#include "figures/plot/text.h"
#include "paper-repro/papers.h"

/* A paper's figures come first, and then its tables. */
static char *exhibit_name(const paper *p, size_t index) {
    return index < p->figure_count
               ? g_strdup_printf("%s/fig%zu", p->name, index + 1)
               : g_strdup_printf("%s/table%zu", p->name, index - p->figure_count + 1);
}

static void list_figures(const paper *p) {
    for (size_t i = 0; i < p->figure_count; i++) {
        char *name = exhibit_name(p, i);
        char *caption = notation_to_plain(p->figures[i].caption);
        const char *end = strstr(caption, ". ");
        printf("%-15s %.*s\n", name, (int)(end ? (size_t)(end + 1 - caption) : strlen(caption)),
               caption);
        g_free(caption);
        g_free(name);
    }
}

static sheet *draw_exhibit(const paper *p, size_t index, const repro_options *options) {
    if (index < p->figure_count)
        return draw_figure(&p->figures[index], options);
    table numbers = p->tables[index - p->figure_count].build(options);
    sheet *page = draw_table(&numbers);
    table_free(&numbers);
    return page;
}

/* NULL if there is none of that name. */
static sheet *draw_named(const char *wanted, const repro_options *options) {
    for (size_t p = 0; p < PAPER_COUNT; p++) {
        for (size_t i = 0; i < papers[p]->figure_count + papers[p]->table_count; i++) {
            char *name = exhibit_name(papers[p], i);
            const bool is_wanted = strcmp(name, wanted) == 0;
            g_free(name);
            if (is_wanted)
                return draw_exhibit(papers[p], i, options);
        }
    }
    return NULL;
}

static exit_status run(const arguments *given) {
    if (has_flag(given, "--list")) {
        for (size_t p = 0; p < PAPER_COUNT; p++)
            list_figures(papers[p]);
        return EXIT_DONE;
    }
    if (given->operand_count == 0 || !has_flag(given, "-o"))
        return fail(EXIT_BAD_INPUT,
                    "figure needs a name such as quadratic/fig1, and -o FILE; or --list");
    if (!picture_flags_are_valid(given, "-o"))
        return EXIT_BAD_INPUT;
    sheet *page =
        draw_named(given->operands[0], &(repro_options){.is_full = has_flag(given, "--full"),
                                                        .device = AB_ANY_DEVICE,
                                                        .hears = &standard_error});
    if (!page)
        return fail(EXIT_BAD_INPUT, "there is no figure '%s'; see 'arcbend figure --list'",
                    given->operands[0]);
    return save_picture(given, "-o", page);
}

const command figure_command = {
    .name = "figure",
    .usage = "arcbend figure PAPER/figN -o FILE [--dpi N]\n       arcbend figure --list",
    .summary = "Draw one figure of a paper.",
    .details = "PAPER/tableN draws a table.",
    .example = "arcbend figure quadratic/fig7 -o best-curves.pdf",
    .flags = {{"--list", NULL, "name the figures"},
              PICTURE_FLAGS,
              {"--full", NULL, "use the paper's sample size"}},
    .most_operands = 1,
    .run = run,
};
