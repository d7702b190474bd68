/* One ring type and one polynomial type over FLINT's three families of polynomials. */
#ifndef PZ_MPOLY_H
#define PZ_MPOLY_H

#include "internal.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/mpoly.h>
#include <flint/nmod_mpoly.h>

struct pz_ring {
    enum { INTEGERS, WORD_PRIME, LARGE_PRIME } kind;
    /* FLINT's context has at least one variable, even if this is zero. */
    slong variables;
    union {
        fmpz_mpoly_ctx_t z;
        nmod_mpoly_ctx_t word;
        fmpz_mod_mpoly_ctx_t large;
    };
};

struct pz_mpoly {
    union {
        fmpz_mpoly_t z;
        nmod_mpoly_t word;
        fmpz_mod_mpoly_t large;
    };
};

/* Expands `action(prefix of FLINT's functions, member of the unions)` for the ring's family. */
#define DISPATCH(ring, action)                              \
    switch ((ring)->kind) {                                 \
    case INTEGERS: { action(fmpz_mpoly, z); } break;        \
    case WORD_PRIME: { action(nmod_mpoly, word); } break;   \
    default: { action(fmpz_mod_mpoly, large); } break;      \
    }

#endif
