/* Multivariate polynomials: conversion and arithmetic. */
#include "mpoly.h"

#include <limits.h>

pz_ring *pz_ring_new(long variables, const pz_int *p) {
    pz_ring *ring = flint_malloc(sizeof(pz_ring));
    slong padded = FLINT_MAX(variables, 1);
    ring->variables = variables;
    if (fmpz_is_zero(p)) {
        ring->kind = INTEGERS;
        fmpz_mpoly_ctx_init(ring->z, padded, ORD_DEGREVLEX);
    } else if (fmpz_abs_fits_ui(p)) {
        ring->kind = WORD_PRIME;
        nmod_mpoly_ctx_init(ring->word, padded, ORD_DEGREVLEX, fmpz_get_ui(p));
    } else {
        ring->kind = LARGE_PRIME;
        fmpz_mod_mpoly_ctx_init(ring->large, padded, ORD_DEGREVLEX, p);
    }
    return ring;
}

void pz_ring_free(pz_ring *ring) {
#define CLEAR_RING(T, m) T##_ctx_clear(ring->m)
    DISPATCH(ring, CLEAR_RING)
    flint_free(ring);
}

pz_mpoly *pz_mpoly_new(const pz_ring *ring) {
    pz_mpoly *f = flint_malloc(sizeof(pz_mpoly));
#define INIT(T, m) T##_init(f->m, ring->m)
    DISPATCH(ring, INIT)
    return f;
}

void pz_mpoly_free(pz_mpoly *f, const pz_ring *ring) {
#define CLEAR(T, m) T##_clear(f->m, ring->m)
    DISPATCH(ring, CLEAR)
    flint_free(f);
}

static void push_term(pz_mpoly *f, const fmpz_t c, const ulong *monomial, const pz_ring *ring) {
    if (ring->kind == INTEGERS) {
        fmpz_mpoly_push_term_fmpz_ui(f->z, c, monomial, ring->z);
    } else if (ring->kind == WORD_PRIME) {
        ulong residue = fmpz_fdiv_ui(c, ring->word->mod.n);
        nmod_mpoly_push_term_ui_ui(f->word, residue, monomial, ring->word);
    } else {
        fmpz_mod_mpoly_push_term_fmpz_ui(f->large, c, monomial, ring->large);
    }
}

void pz_mpoly_set_terms(pz_mpoly *f, const pz_int *coefficients, const unsigned *exponents,
                        long length, const pz_ring *ring) {
    ulong *monomial = flint_calloc(ring->variables + 1, sizeof(ulong));
    for (slong i = 0; i < length; i++) {
        for (slong v = 0; v < ring->variables; v++)
            monomial[v] = *exponents++;
        push_term(f, coefficients + i, monomial, ring);
    }
    flint_free(monomial);
#define CANONICALISE(T, m)                \
    if (!T##_is_canonical(f->m, ring->m)) \
        T##_sort_terms(f->m, ring->m), T##_combine_like_terms(f->m, ring->m)
    DISPATCH(ring, CANONICALISE)
}

long pz_mpoly_length(const pz_mpoly *f, const pz_ring *ring) {
#define LENGTH(T, m) return f->m->length
    DISPATCH(ring, LENGTH)
}

long pz_mpoly_degree(const pz_mpoly *f, const pz_ring *ring) {
#define DEGREE(T, m) return T##_total_degree_si(f->m, ring->m)
    DISPATCH(ring, DEGREE)
}

static int get_monomial(ulong *monomial, const pz_mpoly *f, slong i, const pz_ring *ring) {
#define GET_MONOMIAL(T, m)                                                  \
    if (f->m->bits > FLINT_BITS && !T##_term_exp_fits_ui(f->m, i, ring->m)) \
        return 0;                                                           \
    T##_get_term_exp_ui(monomial, f->m, i, ring->m)
    DISPATCH(ring, GET_MONOMIAL)
    return 1;
}

int pz_mpoly_get_terms(pz_int *coefficients, unsigned *exponents, const pz_mpoly *f,
                       const pz_ring *ring) {
    ulong *monomial = flint_calloc(ring->variables + 1, sizeof(ulong));
    slong length = pz_mpoly_length(f, ring);
    int fits = 1;
    for (slong i = 0; fits && i < length; i++) {
        if (ring->kind == WORD_PRIME)
            fmpz_set_ui(coefficients + i, f->word->coeffs[i]);
        else
            fmpz_set(coefficients + i, ring->kind == INTEGERS ? f->z->coeffs + i
                                                              : f->large->coeffs + i);
        fits = get_monomial(monomial, f, i, ring);
        for (slong v = 0; v < ring->variables; v++) {
            fits &= monomial[v] <= UINT_MAX;
            *exponents++ = monomial[v];
        }
    }
    flint_free(monomial);
    return fits;
}

int pz_mpoly_equal(const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring) {
#define EQUAL(T, m) return T##_equal(f->m, g->m, ring->m)
    DISPATCH(ring, EQUAL)
}

void pz_mpoly_neg(pz_mpoly *r, const pz_mpoly *f, const pz_ring *ring) {
#define NEG(T, m) T##_neg(r->m, f->m, ring->m)
    DISPATCH(ring, NEG)
}

void pz_mpoly_normalise(pz_mpoly *r, const pz_mpoly *f, const pz_ring *ring) {
    if (pz_mpoly_length(f, ring) == 0) {
        pz_mpoly_neg(r, f, ring);
    } else if (ring->kind == WORD_PRIME) {
        nmod_mpoly_make_monic(r->word, f->word, ring->word);
    } else if (ring->kind == LARGE_PRIME) {
        fmpz_mod_mpoly_make_monic(r->large, f->large, ring->large);
    } else {
        fmpz content = 0;
        _fmpz_vec_content(&content, f->z->coeffs, f->z->length);
        if (fmpz_sgn(f->z->coeffs) < 0)
            fmpz_neg(&content, &content);
        fmpz_mpoly_scalar_divexact_fmpz(r->z, f->z, &content, ring->z);
        fmpz_clear(&content);
    }
}

void pz_mpoly_add(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring) {
#define ADD(T, m) T##_add(r->m, f->m, g->m, ring->m)
    DISPATCH(ring, ADD)
}

void pz_mpoly_sub(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring) {
#define SUB(T, m) T##_sub(r->m, f->m, g->m, ring->m)
    DISPATCH(ring, SUB)
}

void pz_mpoly_mul(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring) {
#define MUL(T, m) T##_mul(r->m, f->m, g->m, ring->m)
    DISPATCH(ring, MUL)
}

int pz_mpoly_divides(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring) {
#define DIVIDES(T, m) return T##_divides(r->m, f->m, g->m, ring->m)
    DISPATCH(ring, DIVIDES)
}

int pz_mpoly_square_root(pz_mpoly *r, const pz_mpoly *f, const pz_ring *ring) {
#define SQUARE_ROOT(T, m) return T##_sqrt(r->m, f->m, ring->m)
    DISPATCH(ring, SQUARE_ROOT)
}

int pz_mpoly_gcd(pz_mpoly *r, const pz_mpoly *f, const pz_mpoly *g, const pz_ring *ring) {
#define GCD(T, m) return T##_gcd(r->m, f->m, g->m, ring->m)
    DISPATCH(ring, GCD)
}
