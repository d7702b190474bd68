/* Factoring multivariate polynomials. */
#include "mpoly.h"

#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/nmod_mpoly_factor.h>
#include <flint/nmod_poly.h>

/* Before 3.2 the default method can abort while it distributes the leading coefficient. */
#if __FLINT_RELEASE < 30200
#define fmpz_mpoly_factor fmpz_mpoly_factor_zassenhaus
#endif

int pz_mpoly_factor(pz_mpoly_sink sink, void *list, const pz_mpoly *f, const pz_ring *ring) {
#define FACTOR(T, m)                                       \
    T##_factor_t factors;                                  \
    T##_factor_init(factors, ring->m);                     \
    int success = T##_factor(factors, f->m, ring->m);      \
    for (slong i = 0; success && i < factors->num; i++) {  \
        pz_mpoly *factor = pz_mpoly_new(ring);             \
        T##_swap(factor->m, factors->poly + i, ring->m);   \
        sink(list, factor, fmpz_get_si(factors->exp + i)); \
    }                                                      \
    T##_factor_clear(factors, ring->m);                    \
    return success
    DISPATCH(ring, FACTOR)
}

/* Both rings pack exponents alike, and a coefficient in GF(p^d) is d consecutive words. */
static void embed(fq_nmod_mpoly_t r, const nmod_mpoly_t f, const fq_nmod_mpoly_ctx_t extension) {
    slong d = fq_nmod_ctx_degree(extension->fqctx);
    slong words = mpoly_words_per_exp(f->bits, extension->minfo);
    fq_nmod_mpoly_fit_length_reset_bits(r, f->length, f->bits, extension);
    mpoly_copy_monomials(r->exps, f->exps, f->length, words);
    for (slong i = 0; i < d * f->length; i++)
        r->coeffs[i] = i % d == 0 ? f->coeffs[i / d] : 0;
    r->length = f->length;
}

/* The inverse of embed, for coefficients in the prime field. */
static void descend(nmod_mpoly_t r, const fq_nmod_mpoly_t f, slong d, const nmod_mpoly_ctx_t base) {
    nmod_mpoly_fit_length_reset_bits(r, f->length, f->bits, base);
    mpoly_copy_monomials(r->exps, f->exps, f->length, mpoly_words_per_exp(f->bits, base->minfo));
    for (slong i = 0; i < f->length; i++)
        r->coeffs[i] = f->coeffs[d * i];
    r->length = f->length;
}

static void apply_frobenius(fq_nmod_mpoly_t f, const fq_nmod_mpoly_ctx_t extension) {
    fq_nmod_t c;
    fq_nmod_init(c, extension->fqctx);
    for (slong i = 0; i < f->length; i++) {
        fq_nmod_mpoly_get_term_coeff_fq_nmod(c, f, i, extension);
        fq_nmod_frobenius(c, c, 1, extension->fqctx);
        fq_nmod_mpoly_set_term_coeff_fq_nmod(f, i, c, extension);
    }
    fq_nmod_clear(c, extension->fqctx);
}

/* Multiplies the distinct conjugates of the monic factor i, and sets their exponents to zero.
   The product is irreducible over the prime field. */
static void take_orbit(fq_nmod_mpoly_t product, fq_nmod_mpoly_factor_t factors, slong i,
                       const fq_nmod_mpoly_ctx_t extension) {
    fq_nmod_mpoly_t conjugate;
    fq_nmod_mpoly_init(conjugate, extension);
    fq_nmod_mpoly_set(conjugate, factors->poly + i, extension);
    fq_nmod_mpoly_one(product, extension);
    do {
        fq_nmod_mpoly_mul(product, product, conjugate, extension);
        for (slong j = i; j < factors->num; j++)
            if (fq_nmod_mpoly_equal(conjugate, factors->poly + j, extension))
                fmpz_zero(factors->exp + j);
        apply_frobenius(conjugate, extension);
    } while (!fq_nmod_mpoly_equal(conjugate, factors->poly + i, extension));
    fq_nmod_mpoly_clear(conjugate, extension);
}

int pz_mpoly_factor_in_extension(pz_mpoly_sink sink, void *list, const pz_mpoly *f, long degree,
                                 const pz_ring *ring) {
    fq_nmod_mpoly_ctx_t extension;
    fq_nmod_mpoly_t poly;
    fq_nmod_mpoly_factor_t factors;
    fq_nmod_mpoly_ctx_init_deg(extension, ring->word->minfo->nvars, ORD_DEGREVLEX,
                               ring->word->mod.n, degree);
    fq_nmod_mpoly_init(poly, extension);
    fq_nmod_mpoly_factor_init(factors, extension);
    embed(poly, f->word, extension);
    int success = fq_nmod_mpoly_factor(factors, poly, extension);
    for (slong i = 0; success && i < factors->num; i++)
        fq_nmod_mpoly_make_monic(factors->poly + i, factors->poly + i, extension);
    for (slong i = 0; success && i < factors->num; i++) {
        slong power = fmpz_get_si(factors->exp + i);
        if (power == 0)
            continue;
        pz_mpoly *factor = pz_mpoly_new(ring);
        take_orbit(poly, factors, i, extension);
        descend(factor->word, poly, degree, ring->word);
        sink(list, factor, power);
    }
    fq_nmod_mpoly_factor_clear(factors, extension);
    fq_nmod_mpoly_clear(poly, extension);
    fq_nmod_mpoly_ctx_clear(extension);
    return success;
}
