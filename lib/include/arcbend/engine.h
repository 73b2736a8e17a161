/* Engines: where batch work runs. Wherever an engine is taken, NULL is the CPU's fastest path.
 *
 * No result depends on the number of threads or on its place in a batch, and lengths and energies
 * are the same to the bit on every CPU path and in a single call. Large batches use OpenMP threads
 * and honour OMP_NUM_THREADS. OpenMP ends the process if it cannot make a thread.
 *
 * In a child of fork(), batches run on one thread. A child that loads the library only after the
 * fork learns of that from Linux's /proc. If the parent had used a device, the child gets
 * AB_DEVICE_FAILED from one. */
#ifndef ARCBEND_ENGINE_H
#define ARCBEND_ENGINE_H

#include "base.h"

AB_BEGIN_DECLS

typedef struct ab_engine ab_engine;

typedef enum {
    AB_BACKEND_SIMD, /* the widest of the next three that this CPU runs */
    AB_BACKEND_AVX512,
    AB_BACKEND_AVX2,
    AB_BACKEND_PORTABLE,
    AB_BACKEND_SCALAR
} ab_backend;

typedef enum {
    AB_PRECISION_BEST, /* double if the device has it, else single */
    AB_PRECISION_DOUBLE,
    AB_PRECISION_SINGLE /* docs/accuracy.md states its bounds */
} ab_precision;

/* False in a child of fork(), where a parallel region of the caller's own could hang too. */
bool ab_can_use_threads(void);

/* AB_UNSUPPORTED if this CPU cannot run the path. */
ab_status ab_engine_open_cpu(ab_backend backend, ab_engine **engine);

/* Picks the first GPU with double precision, else the first device that has it, else the first. If
 * that one cannot be opened or cannot run a kernel, the next in that order is tried. */
#define AB_ANY_DEVICE (-1)

/* Opens an OpenCL device by its number. Programs are built on first use, and they and the buffers
 * are kept until the engine is closed. Threads may share an engine: its calls take turns. */
ab_status ab_engine_open_device(int device, ab_precision precision, ab_engine **engine);

/* Accepts NULL. */
void ab_engine_close(ab_engine *engine);

/* Such as "avx2", or a device's name and precision. Valid until the engine is closed. */
const char *ab_engine_name(const ab_engine *engine);

/* Whether it computes in float, and so gives about seven digits. */
bool ab_engine_is_single(const ab_engine *engine);

/* Why a function last returned AB_DEVICE_FAILED on this thread: the OpenCL call, its error code and
 * any build log. Empty if none has. Valid until the thread next uses a device. */
const char *ab_device_failure(void);

/* Batches go to a device in chunks that fit its memory. This lowers the size of a chunk. */
void ab_engine_limit_memory(ab_engine *engine, size_t bytes);

/* How many items so far were beyond the range of the device's kernel, and were done by the host. */
size_t ab_engine_handed_back(const ab_engine *engine);

typedef struct {
    char name[128], platform[128], version[128];
    bool is_gpu, is_cpu, has_double;
    size_t memory; /* bytes */
} ab_device_info;

/* Devices are numbered from 0 across all platforms. AB_NO_DEVICE marks the end of the list. */
ab_status ab_device_describe(int device, ab_device_info *info);

AB_END_DECLS
#endif
