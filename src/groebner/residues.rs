//! The choice of engine over Z/n.

use super::buchberger::{Divider, Run};
use super::coefficients::{Big, Domain, HALF_WORD, Wide, Word};
use super::f4::{Dense, Digits, HalfWords, Integers};
use super::gluing::{glued, restricted};
use super::problem::Problem;
use super::terms::with_widening;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Ground, Poly, PolyRing, coprime_moduli, coprime_parts};
use crate::tuning::{MATRIX_NORMAL_FORMS, MATRIX_PAIRS, MATRIX_TERMS};

/// Work that can be done with the arithmetic that suits a modulus.
pub(super) trait Job {
    type Output;

    fn run<D: Domain + Clone, K: Dense<D>>(&self, domain: D, bits: u32) -> Result<Self::Output>;
}

pub(super) fn run_job<J: Job>(job: &J, problem: &Problem) -> Result<J::Output> {
    let modulus = problem.ring.ground.modulus().cloned().unwrap_or_default();
    with_widening(problem.degree(), |bits| match modulus.to_u64().map(Word::new) {
        Some(word) if word.modulus < HALF_WORD => job.run::<_, HalfWords>(word, bits),
        Some(word) => job.run::<_, Digits<_>>(word, bits),
        None => match Wide::new(&modulus) {
            Some(wide) => job.run::<_, Digits<_>>(wide, bits),
            None => job.run::<_, Integers>(Big::Residues(modulus.clone()), bits),
        },
    })
}

/// The reduced strong basis over Z/n, by ascending leading monomial.
///
/// A modulus is split at its small primes. What is left is treated as a prime power until a leading
/// coefficient shows that it is none, so nothing needs factoring.
pub(crate) fn residue_basis(problem: &Problem) -> Result<Vec<Poly>> {
    let (ground, Some(modulus)) = (&problem.ring.ground, problem.ring.ground.modulus()) else {
        return Err(crate::Error::Internal("a ring of residues has no modulus".into()));
    };
    let mut roots: Vec<Ground> = match ground.prime() {
        Some(prime) => vec![Ground::prime_field(prime)],
        None => coprime_moduli(modulus),
    };
    let mut parts = Vec::new();
    while let Some(root) = roots.pop() {
        let local = restricted(problem, root.highest_power_in(modulus));
        let root = root.modulus().unwrap_or(modulus);
        match run_job(&Completion { problem: &local, root }, &local)? {
            Ok(basis) if local.ring.ground.modulus() == Some(modulus) => return Ok(basis),
            Ok(basis) => parts.push((local.ring, basis)),
            Err(divisor) => {
                roots.extend(
                    coprime_parts(vec![root.clone(), divisor]).iter().map(Ground::residues),
                );
            }
        }
    }
    let whole = glued(problem, parts)?;
    run_job(&Interreduction(&whole), &whole)
}

/// The reduced basis over Z/n for a squarefree n, or else the divisor of n in a leading coefficient on the way.
pub(super) fn monic_basis(problem: &Problem) -> Result<Result<Vec<Poly>, Integer>> {
    let root = &problem.ring.ground.modulus().cloned().unwrap_or_default();
    run_job(&Completion { problem, root }, problem)
}

/// The normal forms of many nonzero polynomials, as in [`Divider::fraction`].
pub(crate) fn normal_forms(
    ring: &PolyRing,
    basis: &[Poly],
    list: Vec<Poly>,
) -> Result<Vec<(Poly, Integer)>> {
    if ring.ground.modulus().is_none() || list.len() < MATRIX_NORMAL_FORMS {
        let mut divider = Divider::new(ring, basis);
        return list.iter().map(|f| divider.fraction(f)).collect();
    }
    let problem = Problem::degrevlex(ring, list).with_basis(basis.to_vec());
    let forms = run_job(&NormalForms(&problem), &problem)?;
    Ok(forms.into_iter().map(|f| (f, Integer::ONE)).collect())
}

/// The basis modulo a power of `root`, or else a leading coefficient that is no power of it.
struct Completion<'a> {
    problem: &'a Problem,
    root: &'a Integer,
}

impl Job for Completion<'_> {
    type Output = Result<Vec<Poly>, Integer>;

    /// F4 and Buchberger share their state, so each degree goes to the one that suits it.
    fn run<D: Domain + Clone, K: Dense<D>>(&self, domain: D, bits: u32) -> Result<Self::Output> {
        let (mut run, mut seen) = (Run::new(domain, self.problem, bits)?, 0);
        loop {
            let mut weights = run.basis.elements[seen..].iter().map(|element| &element.weight);
            let splits =
                |weight: &&Integer| !weight.is_one() && !weight.remove_factor(self.root).0.is_one();
            if let Some(weight) = weights.find(splits) {
                return Ok(Err(weight.clone()));
            }
            seen = run.basis.elements.len();
            let waiting = run.waiting_pairs()?;
            if let Some(limit) = self.problem.degree_limit
                && run
                    .pairs
                    .lowest(&run.basis.space.layout)
                    .first()
                    .is_some_and(|p| p.sugar > limit)
            {
                return reduced_basis::<D, K>(run).map(Ok);
            } else if suits_matrix(&run, waiting) {
                run.matrix_step::<K>()?;
            } else if let Some(pair) = run.next_pair() {
                run.process(&pair)?;
            } else {
                return reduced_basis::<D, K>(run).map(Ok);
            }
        }
    }
}

struct Interreduction<'a>(&'a Problem);

impl Job for Interreduction<'_> {
    type Output = Vec<Poly>;

    fn run<D: Domain + Clone, K: Dense<D>>(&self, domain: D, bits: u32) -> Result<Vec<Poly>> {
        reduced_basis::<D, K>(Run::new(domain, self.0, bits)?)
    }
}

struct NormalForms<'a>(&'a Problem);

impl Job for NormalForms<'_> {
    type Output = Vec<Poly>;

    fn run<D: Domain + Clone, K: Dense<D>>(&self, domain: D, bits: u32) -> Result<Vec<Poly>> {
        Run::new(domain, self.0, bits)?.reduce_generators::<K>()
    }
}

fn reduced_basis<D: Domain, K: Dense<D>>(mut run: Run<'_, D>) -> Result<Vec<Poly>> {
    if suits_matrix(&run, run.basis.active().len()) {
        run.reduced_basis_by_matrix::<K>(|_| {})
    } else {
        run.reduced_basis()
    }
}

fn suits_matrix<D: Domain>(run: &Run<'_, D>, rows: usize) -> bool {
    rows >= MATRIX_PAIRS && run.basis.recent_terms() >= MATRIX_TERMS
}
