/* Exact linear systems. */
#include "internal.h"

#include <flint/fmpq_mat.h>
#include <flint/fmpz_mat.h>

static void init_matrix(fmpz_mat_t matrix, const fmpz *entries, slong rows, slong columns) {
    fmpz_mat_init(matrix, rows, columns);
    for (slong i = 0; i < rows; i++)
        _fmpz_vec_set(fmpz_mat_entry(matrix, i, 0), entries + i * columns, columns);
}

int pz_solve(pz_int *x, pz_int *d, const pz_int *a, const pz_int *b, long n, long k) {
    fmpz_mat_t left, right;
    fmpq_mat_t solution;
    init_matrix(left, a, n, n);
    init_matrix(right, b, n, k);
    fmpq_mat_init(solution, n, k);
    /* Past small sizes this lifts or uses many primes, and stops once the solution checks. */
    int regular = fmpq_mat_solve_fmpz_mat(solution, left, right);
    if (regular) {
        fmpq_mat_get_fmpz_mat_matwise(right, d, solution);
        for (slong i = 0; i < n; i++)
            _fmpz_vec_swap(x + i * k, fmpz_mat_entry(right, i, 0), k);
    }
    fmpq_mat_clear(solution);
    fmpz_mat_clear(right);
    fmpz_mat_clear(left);
    return regular;
}

void pz_determinant(pz_int *d, const pz_int *a, long n) {
    fmpz_mat_t matrix;
    init_matrix(matrix, a, n, n);
    fmpz_mat_det(d, matrix);
    fmpz_mat_clear(matrix);
}
