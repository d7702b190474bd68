//! Proofs that polynomials reduce to zero over Q, with word arithmetic alone.
//!
//! The cofactors of a division are lifted from primes. That gives an identity between integer
//! polynomials which holds modulo the product of the primes. Once that product exceeds a bound on
//! their coefficients, it holds over Z.

use super::image::Exact;
use super::primes::lifting_primes;
use super::remainders::Fractions;
use super::sampling::{Lifted, Sample, Sampling};
use crate::error::Result;
use crate::groebner::terms::with_widening;
use crate::groebner::{Big, Matrix, Origin, Problem, Run, Source, Word};
use crate::tuning::{BLOCK_ROWS, MAX_COFACTORS};

/// Divides the rows of a matrix by its reducers, and returns what `keep` makes of the cofactors of
/// each, given with their columns. `None` if a remainder is not zero.
pub(super) fn divide<T: Send>(
    run: &Run<'_, Big>,
    matrix: &Matrix,
    keep: impl Fn(&[u32], Fractions) -> T + Sync,
) -> Result<Option<Vec<T>>> {
    let (exact, mut kept) = (Exact::new(run, matrix), Vec::new());
    let mut reducer_heights = vec![0; matrix.width];
    for reducer in &matrix.reducers {
        reducer_heights[matrix.leading_column(reducer)] = exact.height(reducer);
    }
    for rows in matrix.rows.chunks(64.max(MAX_COFACTORS / (1 + matrix.reducers.len()))) {
        let row_heights: Vec<u64> = rows.iter().map(|row| exact.height(row)).collect();
        let accept = |Lifted { index, columns, fractions, modulus_bits }: Lifted<'_>| {
            let products = fractions.numerators.iter().zip(columns);
            let products = products.map(|(c, &column)| c.bits() + reducer_heights[column as usize]);
            let longest =
                products.fold(fractions.denominator.bits() + row_heights[index], u64::max);
            let sum = longest + u64::from((columns.len() + 1).next_power_of_two().ilog2());
            (sum < modulus_bits).then(|| keep(columns, fractions))
        };
        let sample = |word: Word, pending: &[usize]| match exact
            .modulo(word, pending.iter().map(|&index| &rows[index]))?
        {
            Some(image) => Ok(image.cofactors()?.map_or(Sample::Refutation, Sample::Rows)),
            None => Ok(Sample::Unusable),
        };
        let sampling = Sampling::new(rows.len(), row_heights.iter().copied().max().unwrap_or(0));
        match sampling.run(&mut lifting_primes(), run.control, sample, accept)? {
            Some(results) => kept.extend(results),
            None => return Ok(None),
        }
    }
    Ok(Some(kept))
}

/// Whether the rows of a matrix, which stand for `sources`, reduce to zero.
pub(super) fn reduces_to_zero(
    run: &mut Run<'_, Big>,
    matrix: &Matrix,
    sources: &[Source],
) -> Result<bool> {
    if sources.len() >= BLOCK_ROWS {
        return Ok(divide(run, matrix, |_, _| ())?.is_some());
    }
    have_no_remainder(run, sources)
}

fn have_no_remainder(run: &mut Run<'_, Big>, sources: &[Source]) -> Result<bool> {
    for &source in sources {
        if !run.remainder(source)?.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether the generators of a problem over Q lie in the ideal of its one known basis.
pub(crate) fn are_members(problem: &Problem) -> Result<bool> {
    with_widening(problem.degree(), |bits| {
        let mut run = Run::new(Big::Rationals, problem, bits)?;
        let indices = 0..run.generators.len();
        if indices.len() < BLOCK_ROWS {
            return have_no_remainder(&mut run, &Vec::from_iter(indices.map(Source::Generator)));
        }
        let matrix = run.matrix_of(indices.map(Origin::Generator))?;
        Ok(divide(&run, &matrix, |_, _| ())?.is_some())
    })
}
