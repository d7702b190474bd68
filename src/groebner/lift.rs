//! Multi-modular bases over Q: learn a trace, replay it, reconstruct, and prove.

use rayon::prelude::*;

use super::buchberger::Run;
use super::f4::Trace;
use super::layout::with_widening;
use super::problem::Problem;
use super::reconstruction::Reconstruction;
use super::select::groebner_basis;
use super::word::{HALF_WORD, Word};
use crate::error::Result;
use crate::flint::next_prime;
use crate::poly::{Ground, Poly, PolyRing};

/// The primes that images are taken at, in order: some 3 million, just below 2^31.
pub(super) fn lifting_primes() -> impl Iterator<Item = u64> {
    let first = next_prime(HALF_WORD - (1 << 26));
    std::iter::successors(Some(first), |&prime| Some(next_prime(prime)))
        .take_while(|&p| p < HALF_WORD)
}

/// The lifting primes modulo which a basis over Q stays one: they divide no leading coefficient.
pub(crate) fn good_primes(basis: &[Poly]) -> impl Iterator<Item = u64> {
    lifting_primes()
        .filter(|&prime| basis.iter().all(|f| f.leading_coefficient().rem_u64(prime) != 0))
}

/// An ideal given as the kernel of a map between quotients whose bases are known: an intersection,
/// a quotient, a saturation, an elimination ideal.
///
/// Over Q such a basis needs no S-pair checked. Modulo a prime that divides no input coefficient, a
/// primitive element of the kernel stays in the kernel. If G lies in the kernel and has the leading
/// monomials found modulo that prime, a nonzero normal form modulo G would therefore give a
/// polynomial of the modular kernel that no leading monomial divides.
pub(crate) trait Kernel: Sync {
    /// Completes the reduced basis of the kernel, once the extra variables are set to 1.
    fn finish(&self, _ring: &PolyRing, basis: Vec<Poly>) -> Result<Vec<Poly>> {
        Ok(basis)
    }

    /// Whether the rational polynomials are shown to lie in the kernel, as they do over `field`.
    fn contains(&self, candidate: &[Poly], field: &PolyRing) -> Result<bool>;
}

/// The reduced basis of a kernel in the first `variables` variables, over any ring.
pub(crate) fn kernel_basis(
    problem: &Problem,
    variables: usize,
    kernel: &impl Kernel,
) -> Result<Vec<Poly>> {
    let finish = |ring: &PolyRing, basis: Vec<Poly>| {
        let basis = basis.iter().map(|f| f.resized(variables)).collect();
        kernel.finish(&ring.with_variables(variables), basis)
    };
    if problem.ring.ground == Ground::Rationals {
        return lift(problem, finish, |basis, field| {
            kernel.contains(basis, &field.with_variables(variables))
        });
    }
    finish(&problem.ring, groebner_basis(problem)?)
}

/// Lifts `finish` of the modular bases until `prove` accepts a candidate. The candidate has the
/// monomials of a true basis modulo a prime that divides no coefficient of the problem.
pub(super) fn lift(
    problem: &Problem,
    finish: impl Fn(&PolyRing, Vec<Poly>) -> Result<Vec<Poly>> + Sync,
    prove: impl Fn(&[Poly], &PolyRing) -> Result<bool>,
) -> Result<Vec<Poly>> {
    let mut words = lifting_primes()
        .filter(|&prime| !problem.has_coefficient_divisible_by(prime))
        .map(Word::new);
    let field = |word: Word| problem.ring.over(Ground::prime_field(&word.modulus.into()));
    let finish = |field: &PolyRing, basis: Vec<Poly>| -> Result<Vec<Poly>> {
        Ok(finish(field, basis)?.into_iter().map(|f| field.normalize(f)).collect())
    };
    // Each pass trusts its first prime; it ends when that one shows itself unlucky.
    while let Some(first) = words.next() {
        let (image, trace) = learn(problem, first)?;
        let mut images = Reconstruction::new(first, finish(&field(first), image)?);
        let (mut refuted, mut misfits) = (None, 0);
        while misfits <= images.primes() {
            if let Some(candidate) = images.candidate() {
                if refuted.as_ref() == Some(&candidate) {
                    break;
                }
                if tracing::debug_span!("prove a lift")
                    .in_scope(|| prove(&candidate, &field(first)))?
                {
                    return Ok(candidate.into_iter().map(|f| problem.ring.normalize(f)).collect());
                }
                refuted = Some(candidate);
            }
            let batch: Vec<Word> = words.by_ref().take(1 + images.primes() / 8).collect();
            misfits += usize::from(batch.is_empty());
            let replay = |&word: &Word| {
                trace.replay(problem, word)?.map(|image| finish(&field(word), image)).transpose()
            };
            let replays: Vec<Option<Vec<Poly>>> =
                batch.par_iter().map(replay).collect::<Result<_>>()?;
            for (word, image) in batch.into_iter().zip(replays) {
                misfits += usize::from(!image.is_some_and(|image| images.add(word, &image)));
            }
        }
    }
    Err(crate::Error::Internal("the supply of primes ran out".into()))
}

/// F4 alone, keeping its trace.
pub(super) fn learn(problem: &Problem, word: Word) -> Result<(Vec<Poly>, Trace)> {
    with_widening(problem.degree(), |bits| {
        let (mut run, mut trace) = (Run::new(word, problem, bits)?, Trace::new(bits));
        while !run.pairs.lowest(&run.basis.space.layout).is_empty() {
            run.matrix_step(Some(&mut trace))?;
        }
        Ok((run.reduced_basis_by_matrix(Some(&mut trace))?, trace))
    })
}
