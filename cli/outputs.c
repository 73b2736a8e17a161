#include "cli/outputs.h"

#include "formats/file_names.h"

#include <unistd.h>

static const char *const output_flags[] = {"-o", "--json", "--junit", "--plot"};

bool outputs_spare(const arguments *given, const char *input) {
    const char *name = strcmp(input, "-") == 0 ? "on standard input" : input;
    for (size_t i = 0; i < G_N_ELEMENTS(output_flags); i++) {
        const char *output = flag_value(given, output_flags[i]);
        if (output && would_overwrite(output, input)) {
            say("%s %s would overwrite the input %s; give the output another name", output_flags[i],
                output, name);
            return false;
        }
    }
    if (!would_overwrite("-", input))
        return true;
    say("standard output goes to the input %s; send it to another file", name);
    return false;
}

bool outputs_differ(const arguments *given) {
    for (size_t i = 0; i < G_N_ELEMENTS(output_flags); i++) {
        const char *first = flag_value(given, output_flags[i]);
        for (size_t j = i + 1; first && j < G_N_ELEMENTS(output_flags); j++) {
            const char *second = flag_value(given, output_flags[j]);
            if (second && outputs_collide(first, second)) {
                say("%s and %s would both write to %s", output_flags[i], output_flags[j], second);
                return false;
            }
        }
    }
    return true;
}

FILE *stream_for_text(const arguments *given) {
    for (size_t i = 0; i < G_N_ELEMENTS(output_flags); i++) {
        const char *output = flag_value(given, output_flags[i]);
        if (output && descriptor_of_output(output) == STDOUT_FILENO)
            return stderr;
    }
    return stdout;
}
