/* Arb's ball arithmetic and FLINT's exact polynomials. From FLINT 3 on they are one library. */
#pragma once

/* FLINT declares its conversions only if MPFR comes first. */
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

#if __FLINT_RELEASE >= 30000
#include <flint/arb.h>
#include <flint/arb_hypgeom.h>
#include <flint/arb_poly.h>
#define BALL_LIBRARY "FLINT " FLINT_VERSION
#else
#include <arb.h>
#include <arb_hypgeom.h>
#include <arb_poly.h>
#define BALL_LIBRARY "Arb " ARB_VERSION
#endif

#include <stdbool.h>

/* GCC 12 takes a pointer to one of Arb's numbers for a pointer to its first field. */
#if defined(__GNUC__) && !defined(__clang__) && __GNUC__ >= 11
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif

/* The most bits that Arb holds without allocating. */
#define BALL_BITS 128

/* A tight ball is right to this many bits: enough for a long double, and for doubles 2 ulps apart.
 */
#define TIGHT_BITS 64

/* FLINT keeps caches for each thread. Whatever starts a computation calls this. */
void free_balls_at_thread_exit(void);

/* An exact zero or infinity is tight too. */
static inline bool is_tight(const arb_t ball) {
    return !arf_is_nan(arb_midref(ball)) &&
           (arb_is_exact(ball) || arb_rel_accuracy_bits(ball) >= TIGHT_BITS);
}
