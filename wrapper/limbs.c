/* Integers as arrays of words. */
#include "internal.h"

long pz_int_limbs(const pz_word **limbs, const pz_int *a) {
    mpz_srcptr large = COEFF_TO_PTR(*a);
    *limbs = large->_mp_d;
    return large->_mp_size;
}

void pz_int_set_limbs(pz_int *r, const pz_word *limbs, long length) {
    fmpz_set_ui_array(r, limbs, length);
}
