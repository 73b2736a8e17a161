/* A child of fork() has none of its parent's threads, and would wait for them for ever. */
#pragma once

#include <arcbend/engine.h>

/* How many forks lie between this process and the one that loaded the library. */
unsigned ab_fork_depth(void);

/* The condition of every parallel region. */
static inline bool may_use_threads(size_t count, size_t threaded_from) {
    return count >= threaded_from && ab_can_use_threads();
}
