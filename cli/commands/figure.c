#include "cli/commands/commands.h"
#include "cli/pictures.h"
#include "figures/plot/table_text.h"
#include "figures/plot/text.h"
#include "formats/output.h"
#include "formats/quoting.h"
#include "paper-repro/exhibits.h"
#include "paper-repro/papers.h"
#include "validate/reference/referee.h"
#include "validate/validate.h"

/* The ink is checked on an image of four bytes a pixel. */
#define MOST_CHECKED_PIXELS 6e7

static void list_figures(const paper *p, const repro_options *options) {
    for (size_t i = 0; i < p->figure_count; i++) {
        const exhibit e = exhibit_at(p, i, options);
        char *caption = notation_to_plain(caption_of(&e));
        const char *end = strstr(caption, ". ");
        printf("%-15s %.*s\n", e.name, (int)(end ? (size_t)(end + 1 - caption) : strlen(caption)),
               caption);
        g_free(caption);
    }
}

static bool find_exhibit(const char *name, const repro_options *options, exhibit *found) {
    for (size_t p = 0; p < PAPER_COUNT; p++) {
        for (size_t i = 0; i < exhibit_count(papers[p]); i++) {
            *found = exhibit_at(papers[p], i, options);
            if (strcmp(found->name, name) == 0)
                return true;
        }
    }
    return false;
}

/* The defaults are our own text, and -1,0 must stay as --set takes it. */
static void list_parameters(const parameter *list, bool is_full) {
    GString *text = g_string_new("name,default,meaning\n");
    for (const parameter *p = list; p->name; p++) {
        const char *preset = is_full && p->full ? p->full : p->preset;
        g_string_append_printf(text, strchr(preset, ',') ? "%s,\"%s\"," : "%s,%s,", p->name,
                               preset);
        append_csv_text(text, p->meaning);
        g_string_append_c(text, '\n');
    }
    fputs(text->str, stdout);
    g_string_free(text, TRUE);
}

static void name_parameters(const exhibit *e, const char *unknown) {
    GString *names = g_string_new(NULL);
    for (const parameter *p = e->given.list; p->name; p++)
        g_string_append_printf(names, "%s%s", names->len ? ", " : "", p->name);
    say("%s has no parameter '%s'; it has %s", e->name, unknown, names->len ? names->str : "none");
    g_string_free(names, TRUE);
}

static bool apply_setting(exhibit *e, const char *text) {
    char **parts = g_strsplit(text, "=", 2);
    const bool is_pair = g_strv_length(parts) == 2;
    const bool is_known = is_pair && has_parameter(&e->given, parts[0]);
    char *fault = is_known ? change_setting(&e->given, parts[0], parts[1]) : NULL;
    const bool is_applied = is_known && !fault;
    if (!is_pair)
        say("--set needs NAME=VALUE, not '%s'", text);
    else if (!is_known)
        name_parameters(e, parts[0]);
    else if (fault)
        say("--set %s: %s", parts[0], fault);
    g_free(fault);
    g_strfreev(parts);
    return is_applied;
}

static exit_status save_exhibit(const arguments *given, const exhibit *e) {
    const char *path = flag_value(given, "-o");
    const file_format format = format_of_name(path);
    if (e->figure || format < FORMAT_CSV || e->page->refusal)
        return save_sheet(given, "-o", e->page);
    return write_file(path, format == FORMAT_CSV ? table_write_csv : table_write_latex, &e->numbers,
                      &standard_error)
               ? EXIT_DONE
               : EXIT_DEVICE_OR_FILE;
}

/* At the resolution that gives the lines their usual width in pixels. */
static void check_ink(exhibit *e) {
    const double dpi = DEFAULT_DPI / e->page->scale;
    const ab_point pixels = times(sheet_size(e->page), dpi / 72);
    if (pixels.x * pixels.y > MOST_CHECKED_PIXELS || !sheet_fits(e->page, dpi)) {
        say("note: the check of the picture's ink is skipped at this size");
        return;
    }
    GBytes *png = sheet_render(e->page, FORMAT_PNG, dpi);
    check_picture(e, png, dpi);
    g_bytes_unref(png);
}

static exit_status check_exhibit(exhibit *e, bool is_picture) {
    if (referee_fault()) {
        say("warning: the checks are skipped: %s", referee_fault());
        return EXIT_DONE;
    }
    check_numbers(e);
    if (is_picture)
        check_ink(e);
    if (!e->fault)
        return EXIT_DONE;
    char *fault = notation_to_plain(e->fault);
    say("%s is written, but it fails its check. %s", e->name, fault);
    g_free(fault);
    return EXIT_CHECK_FAILED;
}

static exit_status draw(const arguments *given, exhibit *e, const repro_options *options) {
    if (!(e->figure ? picture_flags_are_valid : table_flags_are_valid)(given, "-o"))
        return EXIT_BAD_INPUT;
    for (size_t i = 0; flag_value_at(given, "--set", i); i++)
        if (!apply_setting(e, flag_value_at(given, "--set", i)))
            return EXIT_BAD_INPUT;
    draw_exhibit(e, format_from_flags(given, "-o"), options);
    exit_status status = save_exhibit(given, e);
    if (status == EXIT_DONE)
        status = check_exhibit(e, format_of_name(flag_value(given, "-o")) < FORMAT_CSV);
    exhibit_free(e);
    return status;
}

static exit_status run(const arguments *given) {
    const repro_options options = {has_flag(given, "--full"), AB_ANY_DEVICE, DEFAULT_SEED,
                                   &standard_error, false};
    exhibit e;
    if (has_flag(given, "--list")) {
        for (size_t p = 0; p < PAPER_COUNT; p++)
            list_figures(papers[p], &options);
        return EXIT_DONE;
    }
    if (given->operand_count == 0 || has_flag(given, "-o") == has_flag(given, "--parameters"))
        return fail(
            EXIT_BAD_INPUT,
            "figure needs a name such as quadratic/fig1, and -o FILE or --parameters; or --list");
    if (!find_exhibit(given->operands[0], &options, &e))
        return fail(EXIT_BAD_INPUT, "there is no figure '%s'; see 'arcbend figure --list'",
                    given->operands[0]);
    if (has_flag(given, "-o"))
        return draw(given, &e, &options);
    list_parameters(e.given.list, options.is_full);
    return EXIT_DONE;
}

const command figure_command = {
    .name = "figure",
    .usage = "arcbend figure PAPER/figN [--set NAME=VALUE]... -o FILE\n"
             "       arcbend figure PAPER/figN --parameters\n       arcbend figure --list",
    .summary = "Draw one figure of a paper, with its numbers or your own.",
    .details = "What is drawn is checked against independent references, and the exit status is 1 "
               "if that fails.\nThe tables can also be written as .tex. They are quadratic/table1, "
               "conic/table1 and 2,\naspline/table1 to 3, and elastica/table1.",
    .example =
        "arcbend figure quadratic/fig7 --set circle=-0.6,1.4,0.6 --width 84mm -o best-curves.pdf",
    .flags = {{"--list", NULL, "name the figures"},
              {"--parameters", NULL, "list the figure's parameters as CSV"},
              {"--set", "NAME=VALUE", "change one of them; may be repeated"},
              PICTURE_FLAGS,
              {"--full", NULL, "use the paper's sample size"}},
    .repeating = "--set ",
    .most_operands = 1,
    .run = run,
};
