#include "paper-repro/progress.h"

#include <stdio.h>
#include <unistd.h>

enum {
    BAR_WIDTH = 30
};

void show_progress(const char *label, size_t done, size_t total) {
    if (!isatty(STDERR_FILENO))
        return;
    fputs("\r\033[K", stderr);
    if (done < total)
        fprintf(stderr, "[%-*.*s] %3zu%% %s", BAR_WIDTH, (int)(BAR_WIDTH * done / total),
                "##############################", 100 * done / total, label);
}
