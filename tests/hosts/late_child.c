/* A host that starts OpenMP's threads and forks. Only then does the child load the library. */
#include <arcbend/quad.h>

#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    BATCH = 100000
};

static int measure_in_child(const char *path) {
    static ab_quad curves[BATCH];
    static double lengths[BATCH];
    void *library = dlopen(path, RTLD_NOW);
    __typeof__(&ab_quad_measure_many) measure = NULL;
    if (!library)
        return 1;
    alarm(20);
    *(void **)&measure = dlsym(library, "ab_quad_measure_many");
    return measure(NULL, curves, BATCH, lengths, NULL) != AB_OK;
}

int main(int argc, char **argv) {
    int threads = 0;
#pragma omp parallel reduction(+ : threads)
    threads++;
    if (argc < 2 || threads < 2)
        return 1;
    if (fork() == 0)
        _exit(measure_in_child(argv[1]));
    int ending = -1;
    wait(&ending);
    return ending != 0;
}
