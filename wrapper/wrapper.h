/* All that Rust sees of FLINT. It includes nothing, so the bindings are the same for every
   version of FLINT. Outputs come first, and must be initialised. An `int` result is a truth
   value unless said otherwise. */
#ifndef PZ_WRAPPER_H
#define PZ_WRAPPER_H

/* An fmpz: a value below 2^62 in magnitude, or a tagged pointer. Zero is initialised. */
typedef long pz_int;
typedef unsigned long pz_word;

/* Memory. */

void pz_release_thread_caches(void);

/* Functions in the manner of C's, except that they never return null. */
typedef struct {
    void *(*allocate)(unsigned long size);
    void *(*allocate_zeroed)(unsigned long count, unsigned long size);
    void *(*reallocate)(void *block, unsigned long size);
    void (*release)(void *block);
} pz_allocator;

/* For GMP and FLINT, before either has allocated. */
void pz_set_allocator(pz_allocator allocator);
/* FLINT calls the handler in place of abort. It must not return. */
void pz_set_abort_handler(void (*handler)(void));

/* Integers. Outputs may alias inputs. Divisors and moduli are not zero. */

void pz_int_clear(pz_int *a);
void pz_int_set(pz_int *r, const pz_int *a);
void pz_int_set_two_words(pz_int *r, pz_word high, pz_word low); /* two's complement */
void pz_int_set_decimal(pz_int *r, const char *digits);
pz_word pz_int_decimal_size(const pz_int *a); /* a bound, with the sign and the terminator */
void pz_int_get_decimal(char *buffer, const pz_int *a);
pz_word pz_int_low_word(const pz_int *a); /* of the magnitude, which must fit a word */
pz_word pz_int_bits(const pz_int *a);
int pz_int_compare(const pz_int *a, const pz_int *b); /* the sign of a - b */
void pz_int_neg(pz_int *r, const pz_int *a);
void pz_int_add(pz_int *r, const pz_int *a, const pz_int *b);
void pz_int_sub(pz_int *r, const pz_int *a, const pz_int *b);
void pz_int_mul(pz_int *r, const pz_int *a, const pz_int *b);
void pz_int_add_mul(pz_int *r, const pz_int *a, const pz_int *b);
void pz_int_pow(pz_int *r, const pz_int *a, pz_word exponent);
void pz_int_div_exact(pz_int *r, const pz_int *a, const pz_int *b);
void pz_int_div_rem(pz_int *q, pz_int *r, const pz_int *a, const pz_int *b);
void pz_int_mod(pz_int *r, const pz_int *a, const pz_int *m);
pz_word pz_int_mod_word(const pz_int *a, pz_word m);
int pz_int_divisible(const pz_int *a, const pz_int *divisor);
void pz_int_gcd(pz_int *r, const pz_int *a, const pz_int *b);
void pz_int_extended_gcd(pz_int *g, pz_int *s, pz_int *t, const pz_int *a, const pz_int *b);
int pz_int_inverse_mod(pz_int *r, const pz_int *a, const pz_int *m);
long pz_int_remove(pz_int *r, const pz_int *a, const pz_int *p); /* a != 0, p > 1; a count */
int pz_int_reconstruct(pz_int *n, pz_int *d, const pz_int *a, const pz_int *m); /* 0<=a<m, 2<m */

/* Primes and factors of n > 1. A factor that is found may be trivial. */

int pz_int_is_probable_prime(const pz_int *n);
int pz_int_is_prime(const pz_int *n);
int pz_int_perfect_power_root(pz_int *root, const pz_int *n);
pz_word pz_word_next_prime(pz_word n); /* the result must fit a word */
pz_word pz_word_prime_factor(pz_word n);
pz_word pz_word_square_root_mod(pz_word a, pz_word p); /* a < p, a prime; 0 if there is none */
/* These two need an odd n of more than one word. */
int pz_int_pollard_brent(pz_int *factor, const pz_int *n, pz_word steps);
int pz_int_ecm(pz_int *factor, const pz_int *n, pz_word first_curve, pz_word curves, pz_word b1);

/* The words of the magnitude, for a of 2^62 or more in magnitude; their count has a's sign. */
long pz_int_limbs(const pz_word **limbs, const pz_int *a);
void pz_int_set_limbs(pz_int *r, const pz_word *limbs, long length); /* length > 0 */

/* Dense polynomials over Z, lowest degree first; f_length >= g_length > 0, and g has a lead. */
void pz_dense_mul(pz_int *r, const pz_int *f, long f_length, const pz_int *g, long g_length);
int pz_dense_divides(pz_int *q, const pz_int *f, long f_length, const pz_int *g, long g_length);
/* The n-th cyclotomic polynomial, for n > 0; r has room for n + 1 coefficients. */
void pz_dense_cyclotomic(pz_int *r, pz_word n);
/* The Conway polynomial of a positive degree modulo a prime. False if the table lacks it. */
int pz_dense_conway(pz_int *r, const pz_int *p, long degree);
/* r_i / d_i = f_i / g in Q[t] / m, for `count` polynomials f_i end to end. Those, g and the zeroed
   r_i have `degree` coefficients each. False if g is no unit. */
int pz_dense_quotients(pz_int *r, pz_int *d, const pz_int *f, long count, const pz_int *g,
                       const pz_int *m, long degree);

/* Of a row-major matrix with n > 0 rows and columns. */
void pz_determinant(pz_int *d, const pz_int *a, long n);

/* Dense univariate polynomials, lowest degree first, of positive degree. The modulus p is a
   prime that does not divide the leading coefficient; pz_poly_factor also takes 0, for Z. */

/* Receives a borrowed factor. */
typedef void (*pz_poly_sink)(void *list, const pz_int *coefficients, long length, long power);
/* False if the factors do not multiply back. */
int pz_poly_factor(pz_poly_sink sink, void *list, const pz_int *f, long length, const pz_int *p);
/* Adds the number of factors of degree d to counts[d]. False if f is not squarefree. */
int pz_poly_count_factors(pz_word *counts, const pz_int *f, long length, const pz_int *p);
/* Whether g divides the sum of the given terms modulo p. The cost is logarithmic in their degree. */
int pz_poly_divides_terms(const pz_int *g, long length, const pz_int *coefficients,
                          const unsigned *exponents, long terms, const pz_int *p);

/* Sparse multivariate polynomials in degrevlex, over Z (p = 0) or modulo a prime. */

typedef struct pz_ring pz_ring;
typedef struct pz_mpoly pz_mpoly;

pz_ring *pz_ring_new(long variables, const pz_int *p);
void pz_ring_free(pz_ring *ring);

pz_mpoly *pz_mpoly_new(const pz_ring *ring);
void pz_mpoly_free(pz_mpoly *f, const pz_ring *ring);
/* f must be zero. The terms may repeat, and come in any order. */
void pz_mpoly_set_terms(pz_mpoly *f, const pz_int *coefficients, const unsigned *exponents,
                        long length, const pz_ring *ring);
long pz_mpoly_length(const pz_mpoly *f, const pz_ring *ring);
long pz_mpoly_degree(const pz_mpoly *f, const pz_ring *ring); /* total; it must fit a word */
/* False if an exponent does not fit. */
int pz_mpoly_get_terms(pz_int *coefficients, unsigned *exponents, const pz_mpoly *f,
                       const pz_ring *ring);
int pz_mpoly_equal(const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring);
void pz_mpoly_neg(pz_mpoly *r, const pz_mpoly *f, const pz_ring *ring);
/* The monic associate, or over Z the primitive part with a positive leading coefficient. */
void pz_mpoly_normalise(pz_mpoly *r, const pz_mpoly *f, const pz_ring *ring);
void pz_mpoly_add(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring);
void pz_mpoly_sub(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring);
void pz_mpoly_mul(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring);
/* g must not be zero. */
int pz_mpoly_divides(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring);
/* This finds the root of every square, but FLINT 2.9 also accepts some that are none. */
int pz_mpoly_square_root(pz_mpoly *r, const pz_mpoly *f, const pz_ring *ring);
int pz_mpoly_gcd(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring);

/* Receives a factor, and owns it from then on. */
typedef void (*pz_mpoly_sink)(void *list, pz_mpoly *factor, long power);
/* Irreducible factors. Modulo p, this can abort or hang if p is small beside the degree. */
int pz_mpoly_factor(pz_mpoly_sink sink, void *list, const pz_mpoly *f, const pz_ring *ring);
/* Irreducible factors modulo a word prime p, found by way of GF(p^degree). */
int pz_mpoly_factor_in_extension(pz_mpoly_sink sink, void *list, const pz_mpoly *f, long degree,
                                 const pz_ring *ring);

#endif
