/* Primality, and bounded searches for a factor. fmpz_factor is avoided: its quadratic sieve can
   hang, and writes a file that threads race for. */
#include "internal.h"

#include <flint/fmpz_factor.h>

/* The ratio of the bounds of the two stages of the elliptic curve method. */
#define STAGE_RATIO 50

int pz_int_is_probable_prime(const pz_int *n) { return fmpz_is_probabprime(n); }
int pz_int_is_prime(const pz_int *n) { return fmpz_is_prime(n) == 1; }
pz_word pz_word_next_prime(pz_word n) { return n_nextprime(n, 1); }
pz_word pz_word_square_root_mod(pz_word a, pz_word p) { return n_sqrtmod(a, p); }

int pz_int_perfect_power_root(pz_int *root, const pz_int *n) {
    return fmpz_is_perfect_power(root, n) != 0;
}

pz_word pz_word_prime_factor(pz_word n) {
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, n, 1);
    return factors.p[0];
}

/* The searches leave their output as an mpz, even when it is small or they failed. Rust relies on
   small values being stored in place, so it gets a clean copy. */
static int take_factor(pz_int *factor, fmpz_t raw, int found) {
    if (found && COEFF_IS_MPZ(*raw))
        fmpz_set_mpz(factor, COEFF_TO_PTR(*raw));
    else if (found)
        fmpz_set(factor, raw);
    fmpz_clear(raw);
    return found != 0;
}

int pz_int_pollard_brent(pz_int *factor, const pz_int *n, pz_word steps) {
    fmpz raw = 0;
    flint_rand_t state;
    flint_rand_init(state);
    int found = fmpz_factor_pollard_brent(&raw, state, (fmpz *) n, 1, steps);
    flint_rand_clear(state);
    return take_factor(factor, &raw, found);
}

int pz_int_ecm(pz_int *factor, const pz_int *n, pz_word first_curve, pz_word curves, pz_word b1) {
    fmpz raw = 0;
    flint_rand_t state;
    flint_rand_init(state);
    /* In FLINT 2.9 a seed does not reach the generator that draws the curves, so skip ahead. */
    for (pz_word curve = 0; curve < first_curve; curve++)
        fmpz_randm(&raw, state, n);
    fmpz_zero(&raw);
    int found = fmpz_factor_ecm(&raw, curves, b1, STAGE_RATIO * b1, state, n);
    flint_rand_clear(state);
    return take_factor(factor, &raw, found);
}
