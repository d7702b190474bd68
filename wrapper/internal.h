/* What the C files share: FLINT's basic headers, and the names that changed between versions. */
#ifndef PZ_INTERNAL_H
#define PZ_INTERNAL_H

/* FLINT 3 declares its GMP interface only if GMP comes first. */
#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include "wrapper.h"

_Static_assert(sizeof(pz_int) == 8 && sizeof(fmpz) == 8, "a 64-bit long is required");
_Static_assert(COEFF_MAX == (1L << 62) - 1, "Rust reads small integers directly");

#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

#endif
