#include "validate/enclosure/balls.h"

#include <glib.h>

static void free_caches(void *unused) {
    (void)unused;
    flint_cleanup();
}

void free_balls_at_thread_exit(void) {
    static GPrivate owner = G_PRIVATE_INIT(free_caches);
    g_private_set(&owner, &owner);
}
