#include "cli/commands/commands.h"
#include "formats/drafts.h"

#include <arcbend/base.h>

#include <signal.h>
#include <stdio.h>

static const command *const commands[] = {
    &measure_command, &sample_command,   &plot_command,    &convert_command,
    &solve_command,   &route_command,    &hermite_command, &project_command,
    &fit_command,     &cases_command,    &check_command,   &repro_command,
    &figure_command,  &validate_command, &bench_command,   &devices_command};

static void print_overview(FILE *file) {
    fputs("Arc length and bending energy of Bézier curves.\n\nUsage: arcbend COMMAND "
          "[OPTIONS]\n\nCommands:\n",
          file);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(file, "  %-9s %s\n", commands[i]->name, commands[i]->summary);
    fputs("\n'arcbend COMMAND --help' describes one, and 'arcbend --version' gives the version.\n"
          "Exit status: 0 done; 1 a check failed or a problem has no solution; 2 bad usage or "
          "input;\n"
          "3 a file or device failed.\n\nExample:\n  arcbend measure --quad 0,0,1,2,2,0\n",
          file);
}

static exit_status dispatch(const char *name, int count, char *const *words) {
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (strcmp(commands[i]->name, name) == 0)
            return run_command(commands[i], count, words);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (is_near_miss(name, commands[i]->name))
            return fail(EXIT_BAD_INPUT, "there is no command '%s'. Did you mean '%s'?", name,
                        commands[i]->name);
    return fail(EXIT_BAD_INPUT, "there is no command '%s'; see 'arcbend --help'", name);
}

/* A failed check or a problem without a solution still has its report and its picture. */
static exit_status settle_files(exit_status status) {
    if (status <= EXIT_CHECK_FAILED)
        return publish_drafts(&standard_error) ? status : EXIT_DEVICE_OR_FILE;
    discard_drafts();
    return status;
}

int main(int argc, char **argv) {
    signal(SIGPIPE, SIG_IGN);
    hold_drafts();
    if (argc < 2) {
        print_overview(stderr);
        return EXIT_BAD_INPUT;
    }
    exit_status status = EXIT_DONE;
    if (strcmp(argv[1], "--version") == 0)
        printf("arcbend %s\n", ab_version());
    else if (strcmp(argv[1], "help") == 0 && argc > 2)
        status = dispatch(argv[2], 1, (char *[]){"--help"});
    else if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0 ||
             strcmp(argv[1], "help") == 0)
        print_overview(stdout);
    else
        status = dispatch(argv[1], argc - 2, argv + 2);
    return (int)settle_files(finish_output(status));
}
