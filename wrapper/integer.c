/* Integer arithmetic. Many of these are inline functions or macros in FLINT. */
#include "internal.h"

#include <flint/fmpq.h>

void pz_int_clear(pz_int *a) { fmpz_clear(a); }
void pz_int_set(pz_int *r, const pz_int *a) { fmpz_set(r, a); }
void pz_int_set_decimal(pz_int *r, const char *digits) { fmpz_set_str(r, digits, 10); }

void pz_int_set_two_words(pz_int *r, pz_word high, pz_word low) {
    fmpz_set_signed_uiui(r, high, low);
}

pz_word pz_int_decimal_size(const pz_int *a) { return fmpz_sizeinbase(a, 10) + 2; }
void pz_int_get_decimal(char *buffer, const pz_int *a) { fmpz_get_str(buffer, 10, a); }
pz_word pz_int_bits(const pz_int *a) { return fmpz_bits(a); }
int pz_int_compare(const pz_int *a, const pz_int *b) { return fmpz_cmp(a, b); }

/* fmpz_get_ui is undefined for negative values. */
pz_word pz_int_low_word(const pz_int *a) {
    return COEFF_IS_MPZ(*a) ? mpz_getlimbn(COEFF_TO_PTR(*a), 0) : (pz_word) FLINT_ABS(*a);
}

void pz_int_neg(pz_int *r, const pz_int *a) { fmpz_neg(r, a); }
void pz_int_add(pz_int *r, const pz_int *a, const pz_int *b) { fmpz_add(r, a, b); }
void pz_int_sub(pz_int *r, const pz_int *a, const pz_int *b) { fmpz_sub(r, a, b); }
void pz_int_mul(pz_int *r, const pz_int *a, const pz_int *b) { fmpz_mul(r, a, b); }
void pz_int_add_mul(pz_int *r, const pz_int *a, const pz_int *b) { fmpz_addmul(r, a, b); }
void pz_int_pow(pz_int *r, const pz_int *a, pz_word exponent) { fmpz_pow_ui(r, a, exponent); }

void pz_int_div_exact(pz_int *r, const pz_int *a, const pz_int *b) { fmpz_divexact(r, a, b); }
void pz_int_mod(pz_int *r, const pz_int *a, const pz_int *m) { fmpz_mod(r, a, m); }
pz_word pz_int_mod_word(const pz_int *a, pz_word m) { return fmpz_fdiv_ui(a, m); }
int pz_int_divisible(const pz_int *a, const pz_int *divisor) { return fmpz_divisible(a, divisor); }
long pz_int_remove(pz_int *r, const pz_int *a, const pz_int *p) { return fmpz_remove(r, a, p); }

void pz_int_div_rem(pz_int *q, pz_int *r, const pz_int *a, const pz_int *b) {
    fmpz_fdiv_qr(q, r, a, b);
}

void pz_int_gcd(pz_int *r, const pz_int *a, const pz_int *b) { fmpz_gcd(r, a, b); }
int pz_int_inverse_mod(pz_int *r, const pz_int *a, const pz_int *m) { return fmpz_invmod(r, a, m); }

void pz_int_extended_gcd(pz_int *g, pz_int *s, pz_int *t, const pz_int *a, const pz_int *b) {
    fmpz_xgcd_canonical_bezout(g, s, t, a, b);
}

int pz_int_reconstruct(pz_int *n, pz_int *d, const pz_int *a, const pz_int *m) {
    return _fmpq_reconstruct_fmpz(n, d, a, m);
}
