/* Factors of univariate polynomials. */
#include "internal.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

static void init_monic_word(nmod_poly_t poly, const fmpz *f, slong length, ulong p) {
    nmod_poly_init2(poly, p, length);
    for (slong i = 0; i < length; i++)
        nmod_poly_set_coeff_ui(poly, i, fmpz_fdiv_ui(f + i, p));
    nmod_poly_make_monic(poly, poly);
}

static void init_monic_large(fmpz_mod_poly_t poly, const fmpz *f, slong length,
                             const fmpz_mod_ctx_t field) {
    fmpz_mod_poly_init2(poly, length, field);
    for (slong i = 0; i < length; i++)
        fmpz_mod_poly_set_coeff_fmpz(poly, i, f + i, field);
    fmpz_mod_poly_make_monic(poly, poly, field);
}

static int factor_integers(pz_poly_sink sink, void *list, const fmpz *f, slong length) {
    fmpz_poly_t poly, product, power;
    fmpz_poly_factor_t factors;
    fmpz_poly_init2(poly, length);
    for (slong i = 0; i < length; i++)
        fmpz_poly_set_coeff_fmpz(poly, i, f + i);
    fmpz_poly_factor_init(factors);
    fmpz_poly_factor(factors, poly);
    fmpz_poly_init(product);
    fmpz_poly_init(power);
    fmpz_poly_set_fmpz(product, &factors->c);
    for (slong i = 0; i < factors->num; i++) {
        sink(list, factors->p[i].coeffs, factors->p[i].length, factors->exp[i]);
        fmpz_poly_pow(power, factors->p + i, factors->exp[i]);
        fmpz_poly_mul(product, product, power);
    }
    int multiplies_back = fmpz_poly_equal(product, poly);
    fmpz_poly_clear(power);
    fmpz_poly_clear(product);
    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(poly);
    return multiplies_back;
}

static int factor_word(pz_poly_sink sink, void *list, const fmpz *f, slong length, ulong p) {
    nmod_poly_t poly, product, power;
    nmod_poly_factor_t factors;
    fmpz_poly_t lifted;
    init_monic_word(poly, f, length, p);
    nmod_poly_factor_init(factors);
    fmpz_poly_init(lifted);
    nmod_poly_factor(factors, poly);
    nmod_poly_init(product, p);
    nmod_poly_init(power, p);
    nmod_poly_one(product);
    for (slong i = 0; i < factors->num; i++) {
        fmpz_poly_set_nmod_poly_unsigned(lifted, factors->p + i);
        sink(list, lifted->coeffs, lifted->length, factors->exp[i]);
        nmod_poly_pow(power, factors->p + i, factors->exp[i]);
        nmod_poly_mul(product, product, power);
    }
    int multiplies_back = nmod_poly_equal(product, poly);
    nmod_poly_clear(power);
    nmod_poly_clear(product);
    fmpz_poly_clear(lifted);
    nmod_poly_factor_clear(factors);
    nmod_poly_clear(poly);
    return multiplies_back;
}

static int factor_large(pz_poly_sink sink, void *list, const fmpz *f, slong length,
                        const fmpz_t p) {
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t poly, product, power;
    fmpz_mod_poly_factor_t factors;
    fmpz_mod_ctx_init(field, p);
    init_monic_large(poly, f, length, field);
    fmpz_mod_poly_factor_init(factors, field);
    fmpz_mod_poly_factor(factors, poly, field);
    fmpz_mod_poly_init(product, field);
    fmpz_mod_poly_init(power, field);
    fmpz_mod_poly_one(product, field);
    for (slong i = 0; i < factors->num; i++) {
        sink(list, factors->poly[i].coeffs, factors->poly[i].length, factors->exp[i]);
        fmpz_mod_poly_pow(power, factors->poly + i, factors->exp[i], field);
        fmpz_mod_poly_mul(product, product, power, field);
    }
    int multiplies_back = fmpz_mod_poly_equal(product, poly, field);
    fmpz_mod_poly_clear(power, field);
    fmpz_mod_poly_clear(product, field);
    fmpz_mod_poly_factor_clear(factors, field);
    fmpz_mod_poly_clear(poly, field);
    fmpz_mod_ctx_clear(field);
    return multiplies_back;
}

int pz_poly_factor(pz_poly_sink sink, void *list, const pz_int *f, long length, const pz_int *p) {
    if (fmpz_is_zero(p))
        return factor_integers(sink, list, f, length);
    return fmpz_abs_fits_ui(p) ? factor_word(sink, list, f, length, fmpz_get_ui(p))
                               : factor_large(sink, list, f, length, p);
}

static int count_word(ulong *counts, slong *degrees, const fmpz *f, slong length, ulong p) {
    nmod_poly_t poly;
    nmod_poly_factor_t parts;
    init_monic_word(poly, f, length, p);
    nmod_poly_factor_init(parts);
    int squarefree = nmod_poly_is_squarefree(poly);
    if (squarefree)
        nmod_poly_factor_distinct_deg(parts, poly, &degrees);
    for (slong i = 0; i < parts->num; i++)
        counts[degrees[i]] += (parts->p[i].length - 1) / degrees[i];
    nmod_poly_factor_clear(parts);
    nmod_poly_clear(poly);
    return squarefree;
}

static int count_large(ulong *counts, slong *degrees, const fmpz *f, slong length,
                       const fmpz_t p) {
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t poly;
    fmpz_mod_poly_factor_t parts;
    fmpz_mod_ctx_init(field, p);
    init_monic_large(poly, f, length, field);
    fmpz_mod_poly_factor_init(parts, field);
    int squarefree = fmpz_mod_poly_is_squarefree(poly, field);
    if (squarefree)
        fmpz_mod_poly_factor_distinct_deg(parts, poly, &degrees, field);
    for (slong i = 0; i < parts->num; i++)
        counts[degrees[i]] += (parts->poly[i].length - 1) / degrees[i];
    fmpz_mod_poly_factor_clear(parts, field);
    fmpz_mod_poly_clear(poly, field);
    fmpz_mod_ctx_clear(field);
    return squarefree;
}

int pz_poly_count_factors(pz_word *counts, const pz_int *f, long length, const pz_int *p) {
    slong *degrees = flint_malloc(length * sizeof(slong));
    int squarefree = fmpz_abs_fits_ui(p) ? count_word(counts, degrees, f, length, fmpz_get_ui(p))
                                         : count_large(counts, degrees, f, length, p);
    flint_free(degrees);
    return squarefree;
}

int pz_poly_divides_terms(const pz_int *g, long length, const pz_int *coefficients,
                          const unsigned *exponents, long terms, const pz_int *p) {
    fmpz_mod_ctx_t field;
    fmpz_mod_poly_t divisor, x, term, remainder;
    fmpz_mod_ctx_init(field, p);
    init_monic_large(divisor, g, length, field);
    fmpz_mod_poly_init(x, field);
    fmpz_mod_poly_init(term, field);
    fmpz_mod_poly_init(remainder, field);
    fmpz_mod_poly_set_coeff_ui(term, 1, 1, field);
    fmpz_mod_poly_rem(x, term, divisor, field);
    for (slong i = 0; i < terms; i++) {
        fmpz_mod_poly_powmod_ui_binexp(term, x, exponents[i], divisor, field);
        fmpz_mod_poly_scalar_mul_fmpz(term, term, coefficients + i, field);
        fmpz_mod_poly_add(remainder, remainder, term, field);
    }
    int divides = fmpz_mod_poly_is_zero(remainder, field);
    fmpz_mod_poly_clear(remainder, field);
    fmpz_mod_poly_clear(term, field);
    fmpz_mod_poly_clear(x, field);
    fmpz_mod_poly_clear(divisor, field);
    fmpz_mod_ctx_clear(field);
    return divides;
}
