/* Points, statuses and the conventions of the whole library.
 *
 * Energy always means half the integral of squared curvature over arc length. Angles are radians.
 * A function that can fail returns an ab_status and leaves NaN in its outputs. With AB_OK they are
 * finite, unless its header says otherwise; a result that would overflow is AB_NOT_CONVERGED. Every
 * function is thread-safe, and none prints, exits or aborts. Each measure of one segment takes
 * under 10 ms.
 *
 * NULL is never followed. A length, an energy or a part of a split curve that is not wanted may be
 * NULL, and so may an empty array and whatever is freed. Any other NULL is AB_INVALID, unless the
 * header gives it a meaning.
 *
 * The bounds assume IEEE 754 doubles, rounding to nearest, with subnormal numbers and no traps. A
 * host that is linked with -ffast-math flushes subnormal numbers to zero, and voids them. */
#ifndef ARCBEND_BASE_H
#define ARCBEND_BASE_H

#include <stdbool.h>
#include <stddef.h>

/* clang-format off */
#ifdef __cplusplus
#define AB_BEGIN_DECLS extern "C" { _Pragma("GCC visibility push(default)")
#define AB_END_DECLS _Pragma("GCC visibility pop") }
#else
#define AB_BEGIN_DECLS _Pragma("GCC visibility push(default)")
#define AB_END_DECLS _Pragma("GCC visibility pop")
#endif
/* clang-format on */

#define AB_VERSION "0.5.0"

AB_BEGIN_DECLS

typedef struct {
    double x, y;
} ab_point;

/* The least and the greatest x and y. */
typedef struct {
    ab_point low, high;
} ab_box;

/* The map p -> p.x * x + p.y * y + shift. Its six numbers are in the order of SVG's matrix(). */
typedef struct {
    ab_point x, y, shift;
} ab_affine;

typedef enum {
    AB_OK = 0,
    AB_DEGENERATE,    /* there is an answer, but it is straight or folds back */
    AB_INFEASIBLE,    /* the input is valid, and no curve satisfies it */
    AB_INVALID,       /* an argument is outside its stated range */
    AB_NOT_CONVERGED, /* an iteration stopped short of its goal */
    AB_NO_MEMORY,
    AB_UNSUPPORTED, /* this CPU or device lacks what was asked for */
    AB_NO_PLATFORM, /* no OpenCL platform is installed */
    AB_NO_DEVICE,   /* no OpenCL device has that number */
    AB_DEVICE_FAILED,
    AB_FILE_FAILED, /* only from drawing.h */
    AB_CANCELLED    /* only from route.h */
} ab_status;

typedef enum {
    AB_LENGTH,
    AB_ENERGY
} ab_objective;

/* One lower-case word, as the command line prints it: "ok", "degenerate", "not_converged". */
const char *ab_status_name(ab_status status);

/* A sentence that gives the cause. */
const char *ab_status_text(ab_status status);

/* The version of the library that is running, which may be newer than AB_VERSION. */
const char *ab_version(void);

AB_END_DECLS
#endif
