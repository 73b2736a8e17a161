/* The range is halved until the integrand is analytic round each panel, and each panel then gets a
 * Gauss rule with a proved remainder. That is Petras's method, as in acb_calc_integrate, but with
 * real arithmetic and local expansions, so that only the halving needs many bits near a cusp. */
#include "validate/enclosure/integral.h"

#include "validate/enclosure/gauss.h"
#include "validate/enclosure/peak.h"

#include <glib.h>
#include <math.h>

/* A panel round a change of sign is only bounded, once it is this many bits below the whole. */
#define NEGLIGIBLE_BITS 90

typedef struct {
    const algebraic_integrand *f;
    slong bits;
    double effort;
    GQueue open;       /* the widest first, so that `size` grows before anything is neglected */
    GPtrArray *smooth; /* the panels that are ready for a Gauss rule */
    mag_t size;        /* a bound on their integrals */
    mag_t neglected;   /* a bound on the integrals of the other panels */
} subdivision;

static bool is_smooth(const subdivision *s, const integrand_panel *p) {
    return factor_is_steady(p, RADICAND, DISC_OCTAVES) &&
           factor_is_steady(p, DENOMINATOR, DISC_OCTAVES) &&
           (!s->f->changes_sign || factor_is_steady(p, NUMERATOR, 0));
}

static bool is_negligible(const subdivision *s, const mag_t bound) {
    mag_t least;
    mag_init(least);
    mag_mul_2exp_si(least, s->size, -NEGLIGIBLE_BITS);
    const bool is_less = mag_cmp(bound, least) <= 0;
    mag_clear(least);
    return is_less;
}

static void halve(subdivision *s, const integrand_panel *p) {
    for (int side = -1; side <= 1; side += 2)
        g_queue_push_tail(&s->open, panel_half(p, side, s->bits));
    for (const arb_poly_struct *factor = p->factors; factor < p->factors + FACTOR_COUNT; factor++)
        s->effort -= (double)(factor->length * factor->length) * (32 + (double)s->bits / 64);
}

/* Keeps the panel, or frees it. */
static void sort_panel(subdivision *s, integrand_panel *p) {
    mag_t bound;
    mag_init(bound);
    panel_bound(bound, p, 0);
    mag_mul_2exp_si(bound, bound, 1);
    if (is_smooth(s, p)) {
        mag_add(s->size, s->size, bound);
        for (arb_poly_struct *factor = p->factors; factor < p->factors + FACTOR_COUNT; factor++)
            arb_poly_set_round(factor, factor, BALL_BITS);
        g_ptr_array_add(s->smooth, g_steal_pointer(&p));
    } else if (s->effort <= 0 || (p->power > 0 && is_negligible(s, bound))) {
        mag_add(s->neglected, s->neglected, bound);
    } else {
        halve(s, p);
    }
    g_clear_pointer(&p, integrand_panel_free);
    mag_clear(bound);
}

/* False if it needs more bits. */
static bool subdivide(subdivision *s) {
    g_ptr_array_set_size(s->smooth, 0);
    mag_zero(s->size);
    mag_zero(s->neglected);
    integrand_panel *about_zero = integrand_panel_new(s->f->factors, s->f->power, s->bits);
    g_queue_push_tail(&s->open, panel_half(about_zero, 1, s->bits));
    integrand_panel_free(about_zero);
    while (s->open.head && (s->effort <= 0 || panel_is_precise(s->open.head->data)))
        sort_panel(s, g_queue_pop_head(&s->open));
    const bool is_done = !s->open.head;
    g_queue_clear_full(&s->open, integrand_panel_free);
    return is_done;
}

/* With remainders that sum to about 2^-goal of the size. */
static void add_panels(arb_t integral, const subdivision *s, slong goal) {
    mag_t tolerance;
    mag_t bound;
    arb_t part;
    mag_init(tolerance);
    mag_init(bound);
    arb_init(part);
    mag_div_ui(tolerance, s->size, s->smooth->len + 1);
    mag_mul_2exp_si(tolerance, tolerance, -goal);
    arb_zero(integral);
    for (guint i = 0; i < s->smooth->len; i++) {
        panel_bound(bound, s->smooth->pdata[i], DISC_OCTAVES);
        gauss_enclose(part, panel_value, s->smooth->pdata[i], bound, tolerance);
        arb_abs(part, part);
        arb_add(integral, integral, part, BALL_BITS);
    }
    arb_add_error_mag(integral, s->neglected);
    mag_clear(tolerance);
    mag_clear(bound);
    arb_clear(part);
}

static void init_subdivision(subdivision *s, const algebraic_integrand *f, double effort) {
    *s = (subdivision){.f = f,
                       .bits = BALL_BITS,
                       .effort = effort,
                       .smooth = g_ptr_array_new_with_free_func(integrand_panel_free)};
    mag_init(s->size);
    mag_init(s->neglected);
    while (!subdivide(s))
        s->bits *= 2;
}

static void clear_subdivision(subdivision *s) {
    g_ptr_array_free(s->smooth, TRUE);
    mag_clear(s->size);
    mag_clear(s->neglected);
}

long double integrand_peak(const algebraic_integrand *f) {
    subdivision s;
    init_subdivision(&s, f, ENCLOSURE_EFFORT);
    long double peak = 0;
    for (guint i = 0; i < s.smooth->len; i++)
        peak = panel_peak(s.smooth->pdata[i], peak);
    clear_subdivision(&s);
    return s.effort > 0 ? peak : NAN;
}

void enclose_integral(arb_t integral, const algebraic_integrand *f, double effort) {
    subdivision s;
    init_subdivision(&s, f, effort);
    add_panels(integral, &s, TIGHT_BITS + 5);
    /* The size overstates an integral whose numerator is small on most of a panel. */
    if (!is_tight(integral))
        add_panels(integral, &s, BALL_BITS);
    clear_subdivision(&s);
}
