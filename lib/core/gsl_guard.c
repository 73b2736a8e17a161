#include "lib/core/gsl_guard.h"

#include <gsl/gsl_errno.h>
#include <pthread.h>

static void replace_default_handler(void) {
    gsl_error_handler_t *chosen = gsl_set_error_handler_off();
    if (chosen)
        gsl_set_error_handler(chosen);
}

void ab_guard_gsl(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, replace_default_handler);
}
