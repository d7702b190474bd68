/* Determinants. */
#include "internal.h"

#include <flint/fmpz_mat.h>

static void init_matrix(fmpz_mat_t matrix, const fmpz *entries, slong rows, slong columns) {
    fmpz_mat_init(matrix, rows, columns);
    for (slong i = 0; i < rows; i++)
        _fmpz_vec_set(fmpz_mat_entry(matrix, i, 0), entries + i * columns, columns);
}

void pz_determinant(pz_int *d, const pz_int *a, long n) {
    fmpz_mat_t matrix;
    init_matrix(matrix, a, n, n);
    fmpz_mat_det(d, matrix);
    fmpz_mat_clear(matrix);
}
