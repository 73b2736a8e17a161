#include "lib/core/forks.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* In /proc/self/stat, the flags are the seventh field after the program's name. */
enum {
    FLAGS_FIELD = 7,
    PF_FORKNOEXEC = 0x40
};

static unsigned depth;
static bool is_loaded_in_child;

static bool has_forked_without_exec(void) {
    char facts[256] = "";
    FILE *file = fopen("/proc/self/stat", "re");
    if (!file)
        return false;
    const char *field = fread(facts, 1, sizeof facts - 1, file) > 0 ? strrchr(facts, ')') : NULL;
    fclose(file);
    for (int i = 0; field && i < FLAGS_FIELD; i++)
        field = strchr(field + 1, ' ');
    return field && (strtoul(field, NULL, 10) & PF_FORKNOEXEC);
}

static void count_fork(void) {
    depth++;
}

/* On loading, since the host may start OpenMP's threads and fork before it first calls us. */
__attribute__((constructor)) static void watch_forks(void) {
    is_loaded_in_child = has_forked_without_exec();
    pthread_atfork(NULL, NULL, count_fork);
}

bool ab_can_use_threads(void) {
    return depth == 0 && !is_loaded_in_child;
}

unsigned ab_fork_depth(void) {
    return depth;
}
