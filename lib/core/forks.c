#include "lib/core/forks.h"

#include <pthread.h>

static unsigned depth;

static void count_fork(void) {
    depth++;
}

/* On loading, since the host may start OpenMP's threads and fork before it first calls us. */
__attribute__((constructor)) static void watch_forks(void) {
    pthread_atfork(NULL, NULL, count_fork);
}

unsigned ab_fork_depth(void) {
    return depth;
}
