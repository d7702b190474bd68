/* Arithmetic of dense univariate polynomials over Z and Q. */
#include "internal.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fq.h>

void pz_dense_mul(pz_int *r, const pz_int *f, long f_length, const pz_int *g, long g_length) {
    _fmpz_poly_mul(r, f, f_length, g, g_length);
}

int pz_dense_divides(pz_int *q, const pz_int *f, long f_length, const pz_int *g, long g_length) {
    return _fmpz_poly_divides(q, f, f_length, g, g_length);
}

void pz_dense_cyclotomic(pz_int *r, pz_word n) {
    fmpz_poly_t poly;
    fmpz_poly_init(poly);
    fmpz_poly_cyclotomic(poly, n);
    _fmpz_vec_set(r, poly->coeffs, poly->length);
    fmpz_poly_clear(poly);
}

static void init_rational(fmpq_poly_t poly, const fmpz *f, slong length) {
    fmpq_poly_init2(poly, length);
    _fmpz_vec_set(fmpq_poly_numref(poly), f, length);
    _fmpq_poly_set_length(poly, length);
    _fmpq_poly_normalise(poly);
}

int pz_dense_quotients(pz_int *r, pz_int *d, const pz_int *f, long count, const pz_int *g,
                       const pz_int *m, long degree) {
    fmpq_poly_t modulus, divisor, common, inverse, other;
    init_rational(modulus, m, degree + 1);
    init_rational(divisor, g, degree);
    fmpq_poly_init(common);
    fmpq_poly_init(inverse);
    fmpq_poly_init(other);
    fmpq_poly_xgcd(common, other, inverse, modulus, divisor);
    int coprime = fmpq_poly_is_one(common);
    for (slong i = 0; coprime && i < count; i++) {
        fmpq_poly_t quotient;
        init_rational(quotient, f + i * degree, degree);
        fmpq_poly_mul(other, quotient, inverse);
        fmpq_poly_rem(quotient, other, modulus);
        _fmpz_vec_set(r + i * degree, fmpq_poly_numref(quotient), fmpq_poly_length(quotient));
        fmpz_set(d + i, fmpq_poly_denref(quotient));
        fmpq_poly_clear(quotient);
    }
    fmpq_poly_clear(other);
    fmpq_poly_clear(inverse);
    fmpq_poly_clear(common);
    fmpq_poly_clear(divisor);
    fmpq_poly_clear(modulus);
    return coprime;
}

int pz_dense_conway(pz_int *r, const pz_int *p, long degree) {
    fq_ctx_t field;
    if (!_fq_ctx_init_conway(field, p, degree, "a")) return 0;
    _fmpz_vec_set(r, fq_ctx_modulus(field)->coeffs, degree + 1);
    fq_ctx_clear(field);
    return 1;
}
