#include "validate/checks/context.h"

size_t share_of_samples(const validation *v, size_t cost) {
    return MAX(v->options.samples / cost, 2);
}

bool can_run(const backend_under_test *backend, finding *f) {
    if (!backend->engine)
        g_snprintf(f->note, sizeof f->note, "%s was skipped: %s",
                   backend->is_device ? "OpenCL" : backend->name, ab_status_text(backend->status));
    return backend->engine != NULL;
}

void note_device(const backend_under_test *backend, size_t before, finding *f) {
    if (backend->is_device && verdict_of(f) == FAILED && ab_device_failure()[0])
        g_strlcpy(f->note, ab_device_failure(), sizeof f->note);
    else if (backend->is_device)
        g_snprintf(f->note, sizeof f->note, "on %s; %zu finished by the host",
                   ab_engine_name(backend->engine),
                   ab_engine_handed_back(backend->engine) - before);
}
