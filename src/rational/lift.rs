//! Multi-modular bases over Q: learn a trace, replay it, reconstruct, and let the caller prove.

use super::fraction_free::{fraction_free, longest_coefficient, swell_limit};
use super::primes::lifting_primes;
use super::remainders::Remainders;
use super::sampling::{Lifted, Sample, Sampling};
use crate::error::{Error, Result};
use crate::groebner::{Domain, Problem, Row, Trace, Word};
use crate::poly::{Poly, PolyRing, Terms};
use crate::tuning::LONG_INPUT_BITS;

/// Lifts `finish` of the modular bases until `prove` accepts a candidate. The candidate has the
/// monomials of a true basis modulo a prime that divides no coefficient of the problem.
pub(crate) fn lift(
    problem: &Problem,
    finish: impl Fn(&PolyRing, Vec<Poly>) -> Result<Vec<Poly>> + Sync,
    prove: impl Fn(&[Poly]) -> Result<bool>,
) -> Result<Vec<Poly>> {
    let ring = &problem.ring;
    if longest_coefficient(problem) > LONG_INPUT_BITS
        && let Some(found) = fraction_free(problem, swell_limit(problem), usize::MAX)?
    {
        return finish(ring, found.basis);
    }
    let mut primes =
        lifting_primes().filter(|word| !problem.has_coefficient_divisible_by(word.modulus));
    while let Some(first) = primes.next() {
        let (image, trace) = Trace::learn(problem, first)?;
        let image = finish(&first.field(ring), image)?;
        let replay = |word: Word| {
            trace.replay(problem, word)?.map(|image| finish(&word.field(ring), image)).transpose()
        };
        if let Some(candidate) = lift_polynomials(ring, (first, &image), &mut primes, replay)?
            && tracing::debug_span!("prove a lift").in_scope(|| prove(&candidate))?
        {
            return Ok(candidate);
        }
    }
    Err(Error::Internal("the supply of primes ran out".into()))
}

/// Primitive polynomials from their images, up to units, on the monomials of the `first` image.
/// `None` if most primes give other monomials.
pub(crate) fn lift_polynomials(
    ring: &PolyRing,
    (word, first): (Word, &[Poly]),
    primes: &mut impl Iterator<Item = Word>,
    image: impl Fn(Word) -> Result<Option<Vec<Poly>>> + Sync,
) -> Result<Option<Vec<Poly>>> {
    let rows: Vec<_> = first.iter().filter_map(|f| monic_row(f, f, word)).collect();
    let sample = |word: Word, pending: &[usize]| {
        let Some(image) = image(word)?.filter(|image| image.len() == first.len()) else {
            return Ok(Sample::Misfit);
        };
        let rows = pending.iter().map(|&index| monic_row(&image[index], &first[index], word));
        Ok(rows.collect::<Option<_>>().map_or(Sample::Misfit, Sample::Rows))
    };
    let accept = |lifted: Lifted<'_>| {
        let support = &first[lifted.index];
        let mut terms = Terms::with_capacity(support.variables(), support.len());
        for (coefficient, &column) in lifted.fractions.numerators.into_iter().zip(lifted.columns) {
            terms.push(coefficient, support.monomial(column as usize));
        }
        Some(terms.finish())
    };
    Sampling::starting_from(word, &rows).run(primes, &ring.control, sample, accept)
}

/// The primitive polynomial with this monic image, if one prime is enough to suggest it. For a caller to whom
/// another image costs more than a wrong guess.
pub(crate) fn short_preimage(f: &Poly, word: Word) -> Option<Poly> {
    let residues = Vec::from_iter(word.residues(f.coefficients()).into_iter().map(|c| c as u32));
    let fractions = Remainders::new(&[word]).fractions(&[residues])?;
    Some(Poly::from_sorted(f.variables(), fractions.numerators, f.exponents().to_vec()))
}

/// `f` made monic, on the monomials of `support`, if it has the same lead and no others.
fn monic_row(f: &Poly, support: &Poly, word: Word) -> Option<Row<'static, u64>> {
    let mut residues = word.residues(f.coefficients());
    word.normalize(&mut residues);
    let (mut terms, mut row) = (f.terms().zip(residues).peekable(), Row::default());
    for (column, (_, monomial)) in support.terms().enumerate() {
        if let Some((_, residue)) = terms.next_if(|((_, own), _)| *own == monomial) {
            row.push(column, residue);
        }
    }
    (row.columns.first() == Some(&0) && terms.next().is_none()).then_some(row)
}
