#include "validate/enclosure/roots.h"

static void drop_root_at_zero(fmpz_poly_t p) {
    while (fmpz_is_zero(p->coeffs))
        fmpz_poly_shift_right(p, p, 1);
}

/* With t = 1 / (1 + y^2), its roots between 0 and 1 become the real roots in y. */
static bool has_inner_root(const fmpz_poly_t squarefree) {
    fmpz_poly_t p;
    fmpz_t one;
    fmpz_poly_init(p);
    fmpz_init_set_ui(one, 1);
    fmpz_poly_reverse(p, squarefree, squarefree->length);
    fmpz_poly_taylor_shift(p, p, one);
    drop_root_at_zero(p);
    fmpz_poly_inflate(p, p, 2);
    const bool has_root = p->length > 1 && fmpz_poly_num_real_roots(p) > 0;
    fmpz_poly_clear(p);
    fmpz_clear(one);
    return has_root;
}

static bool has_inner_root_of(const fmpq_poly_t p, bool must_be_odd) {
    if (p->length < 2)
        return false;
    fmpz_poly_t whole;
    fmpz_poly_factor_t parts;
    fmpz_poly_init(whole);
    fmpz_poly_factor_init(parts);
    fmpq_poly_get_numerator(whole, p);
    fmpz_poly_factor_squarefree(parts, whole);
    bool has_root = false;
    for (slong i = 0; i < parts->num && !has_root; i++)
        has_root = (!must_be_odd || parts->exp[i] % 2) && has_inner_root(parts->p + i);
    fmpz_poly_clear(whole);
    fmpz_poly_factor_clear(parts);
    return has_root;
}

bool vanishes_somewhere(const fmpq_poly_t p) {
    fmpz_t at_one;
    fmpz_init(at_one);
    for (slong k = 0; k < p->length; k++)
        fmpz_add(at_one, at_one, p->coeffs + k);
    const bool at_an_end = fmpz_is_zero(p->coeffs) || fmpz_is_zero(at_one);
    fmpz_clear(at_one);
    return at_an_end || has_inner_root_of(p, false);
}

bool changes_sign(const fmpq_poly_t p) {
    return has_inner_root_of(p, true);
}
