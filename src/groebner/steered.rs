//! An exact run over Q that does only what was useful modulo a prime.
//!
//! The input is homogeneous, so that every polynomial kept belongs to the reduced basis: their
//! coefficients are as small as they can be.

use rustc_hash::FxHashMap;

use super::buchberger::Run;
use super::domain::Big;
use super::layout::with_widening;
use super::lift::lifting_primes;
use super::packed::Packed;
use super::pairs::Source;
use super::problem::Problem;
use super::rational::Certified;
use super::word::Word;
use crate::error::Result;
use crate::flint::{Integer, determinant, solve};

/// From this many new elements in one degree on, they are found together.
const BLOCK: usize = 6;

/// Elements of the ideal. They form its Gröbner basis unless the prime was unlucky.
/// The contents are complete only if `certifies` is set.
pub(super) fn steered_basis(problem: &Problem, certifies: bool) -> Result<Certified> {
    let is_lucky = |&prime: &u64| !problem.has_coefficient_divisible_by(prime);
    let word = Word::new(lifting_primes().find(is_lucky).unwrap_or(2));
    with_widening(problem.degree(), |bits| {
        let mut modular = Run::new(word, problem, bits)?;
        let mut exact = Run::new(Big::Rationals, problem, bits)?.without_pairs();
        // The exact twin of each modular element is the one with its leading monomial.
        let mut twins: Vec<Option<usize>> = (0..exact.basis.elements.len()).map(Some).collect();
        while !modular.pairs.lowest(&modular.basis.space.layout).is_empty() {
            let first = exact.basis.elements.len();
            let twin = |source: Source| match source {
                Source::Syzygy(i, j) => twins[i].zip(twins[j]).map(|(i, j)| Source::Syzygy(i, j)),
                other => Some(other),
            };
            let sources: Vec<Source> =
                modular.matrix_step(None)?.into_iter().filter_map(twin).collect();
            let leads: Vec<&[u64]> = (twins.len()..modular.basis.elements.len())
                .map(|index| modular.basis.lead(index))
                .collect();
            if sources.len() < BLOCK || !add_block(&mut exact, &sources, &leads, certifies)? {
                for source in sources {
                    let remainder = exact.remainder(source)?;
                    exact.insert(remainder, 0, None)?;
                }
                exact.tidy(first)?;
            }
            // The next degree has other monomials.
            exact.forget_multiples();
            let new =
                (first..exact.basis.elements.len()).map(|index| (exact.basis.lead(index), index));
            let new: FxHashMap<&[u64], usize> = new.collect();
            let unmatched = twins.len()..modular.basis.elements.len();
            twins.extend(unmatched.map(|index| new.get(modular.basis.lead(index)).copied()));
        }
        drop(modular);
        let (indices, contents) = (exact.minimal_elements(), std::mem::take(&mut exact.contents));
        let mut basis = exact.into_basis();
        let unpack =
            |index: usize| basis.space.unpack(&std::mem::take(&mut basis.elements[index].poly));
        Ok(Certified { basis: indices.into_iter().map(unpack).collect::<Result<_>>()?, contents })
    })
}

/// Adds the reduced echelon form of the remainders, if the `leads` can serve as its pivots.
///
/// It is solved for from primes and then checked. Eliminating one row at a time would pass through
/// minors that are often a hundred times as long as the result.
fn add_block(
    run: &mut Run<'_, Big>,
    sources: &[Source],
    leads: &[&[u64]],
    certifies: bool,
) -> Result<bool> {
    let rows: Vec<Packed<Integer>> =
        sources.iter().map(|&source| run.remainder(source)).collect::<Result<_>>()?;
    let layout = &run.basis.space.layout;
    let mut columns: Vec<&[u64]> =
        rows.iter().flat_map(|row| row.monomials.chunks_exact(layout.words)).collect();
    columns.sort_by(|a, b| layout.compare(b, a));
    columns.dedup();
    let is_pivot: Vec<bool> = columns.iter().map(|column| leads.contains(column)).collect();
    let (mut left, mut right) = (Vec::new(), Vec::new());
    for row in &rows {
        let mut terms = row.monomials.chunks_exact(layout.words).zip(&row.coefficients).peekable();
        let mut parts = [Vec::new(), Vec::new()];
        for (column, &is_pivot) in columns.iter().zip(&is_pivot) {
            let entry = terms.next_if(|(monomial, _)| monomial == column);
            parts[usize::from(is_pivot)].push(entry.map_or(Integer::ZERO, |(_, c)| c.clone()));
        }
        let [others, pivots] = parts;
        left.push(pivots);
        right.push(others);
    }
    let Some((tails, denominator)) =
        (left[0].len() == rows.len()).then(|| solve(&left, &right)).flatten()
    else {
        return Ok(false);
    };
    if certifies {
        run.contents.push(determinant(&left).abs());
    }
    for (own, tail) in (0..columns.len()).filter(|&column| is_pivot[column]).zip(tails) {
        let (mut f, mut tail) = (Packed::default(), tail.into_iter());
        for (column, monomial) in columns.iter().enumerate() {
            if column == own {
                f.push(denominator.clone(), monomial);
            } else if !is_pivot[column] {
                f.push(tail.next().unwrap_or_default(), monomial);
            }
        }
        run.insert(f, 0, None)?;
    }
    Ok(true)
}
