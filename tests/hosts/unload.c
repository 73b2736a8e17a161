/* A host that loads the library, runs a threaded batch and unloads it, again and again. */
#include <arcbend/quad.h>

#include <dlfcn.h>
#include <time.h>

enum {
    BATCH = 100000
};

typedef ab_status batch_function(ab_engine *, const ab_quad *, size_t, double *, double *);

int main(int argc, char **argv) {
    static ab_quad curves[BATCH];
    static double lengths[BATCH];
    for (int round = 0; round < 5; round++) {
        void *library = argc > 1 ? dlopen(argv[1], RTLD_NOW) : NULL;
        batch_function *measure = NULL;
        if (!library)
            return 1;
        *(void **)&measure = dlsym(library, "ab_quad_measure_many");
        const ab_status status = measure(NULL, curves, BATCH, lengths, NULL);
        if (dlclose(library) != 0 || status != AB_OK)
            return 1;
        nanosleep(&(struct timespec){0, 20000000}, NULL);
    }
    return 0;
}
