//! The choice of engine.

use super::buchberger::Run;
use super::domain::Domain;
use super::layout::with_widening;
use super::normal_form::{Divider, big_domain};
use super::problem::Problem;
use super::rational;
use super::torsion::Integral;
use super::word::{HALF_WORD, Word};
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Ground, Order, Poly, PolyRing, coprime_moduli};

/// A matrix pays for its fixed cost from this many pairs of one degree on,
const MATRIX_PAIRS: usize = 4;
/// and for its dense rows from this many terms in the newest polynomials on.
const MATRIX_TERMS: usize = 8;

/// The reduced Gröbner basis, strong over Z and Z/n, by ascending leading monomial.
pub(crate) fn groebner_basis(problem: &Problem) -> Result<Vec<Poly>> {
    match &problem.ring.ground {
        Ground::Rationals => rational::basis(problem),
        Ground::Integers => over_integers(problem),
        Ground::Residues(modulus) => match modulus.value.to_u64() {
            Some(value) if value < HALF_WORD && modulus.prime.is_some() => {
                pairs_or_matrices(Word::new(value), problem)
            }
            Some(value) => buchberger(&Word::new(value), problem),
            None => buchberger(&big_domain(&problem.ring.ground), problem),
        },
    }
}

/// The reduced basis of a Gröbner basis.
pub(crate) fn interreduce(ring: &PolyRing, order: &Order, basis: Vec<Poly>) -> Result<Vec<Poly>> {
    groebner_basis(&Problem::new(ring, order.clone(), Vec::new()).with_basis(basis))
}

/// The normal forms of many nonzero polynomials, as in [`Divider::fraction`].
pub(super) fn normal_forms(
    ring: &PolyRing,
    basis: &[Poly],
    list: Vec<Poly>,
) -> Result<Vec<(Poly, Integer)>> {
    let word =
        ring.ground.modulus().and_then(Integer::to_u64).filter(|&modulus| modulus < HALF_WORD);
    let Some(word) = word.filter(|_| list.len() >= 4 * MATRIX_PAIRS).map(Word::new) else {
        let mut divider = Divider::new(ring, basis);
        return list.iter().map(|f| divider.fraction(f)).collect();
    };
    let problem = Problem::degrevlex(ring, list).with_basis(basis.to_vec());
    let forms = with_widening(problem.degree(), |bits| {
        Run::new(word, &problem, bits)?.reduce_generators()
    })?;
    Ok(forms.into_iter().map(|f| (f, Integer::ONE)).collect())
}

pub(super) fn buchberger<D: Domain + Clone>(domain: &D, problem: &Problem) -> Result<Vec<Poly>> {
    with_widening(problem.degree(), |bits| {
        let mut run = Run::new(domain.clone(), problem, bits)?;
        run.complete()?;
        run.reduced_basis()
    })
}

/// F4 and Buchberger share their state, so each degree goes to the one that suits it.
fn pairs_or_matrices(word: Word, problem: &Problem) -> Result<Vec<Poly>> {
    let suits_matrix = |run: &Run<'_, Word>, rows: usize| {
        let newest = run.basis.elements.iter().rev().take(16);
        let terms: usize = newest.clone().map(|element| element.poly.len()).sum();
        rows >= MATRIX_PAIRS && terms >= MATRIX_TERMS * newest.len().max(1)
    };
    with_widening(problem.degree(), |bits| {
        let mut run = Run::new(word, problem, bits)?;
        loop {
            let waiting = run.pairs.lowest(&run.basis.space.layout).len();
            if suits_matrix(&run, waiting) {
                run.matrix_step(None)?;
            } else if let Some(pair) = run.next_pair() {
                run.process(&pair)?;
            } else if suits_matrix(&run, run.basis.active().len()) {
                return run.reduced_basis_by_matrix(None);
            } else {
                return run.reduced_basis();
            }
        }
    })
}

fn over_integers(problem: &Problem) -> Result<Vec<Poly>> {
    let ring = &problem.ring;
    let constants = problem.polynomials().filter(|f| f.is_constant());
    let constant = constants.fold(Integer::ZERO, |common, f| common.gcd(&f.content()));
    if constant.is_one() {
        return Ok(vec![ring.one()]);
    }
    if !constant.is_zero() {
        // Known to be a prime power, the modulus can go to F4.
        let moduli = coprime_moduli(&constant);
        let ground = match (moduli[0].prime(), moduli.len()) {
            (Some(prime), 1) => Ground::prime_power(prime, constant.remove_factor(prime).1),
            _ => Ground::residues(&constant),
        };
        let mut modular = Problem { ring: ring.over(ground), ..problem.clone() };
        if modular.bases.iter().any(|basis| basis.first() != Some(&ring.constant(constant.clone())))
        {
            let bases = std::mem::take(&mut modular.bases);
            modular.generators.extend(bases.into_iter().flatten());
        }
        let mut basis = groebner_basis(&modular)?;
        if !basis.first().is_some_and(Poly::is_constant) {
            basis.insert(0, ring.constant(constant));
        }
        return Ok(basis);
    }
    if problem.tags > 0 || problem.generators.is_empty() {
        return buchberger(&big_domain(&Ground::Integers), problem);
    }
    let integral = Integral::new(ring, problem.polynomials().cloned().collect())?;
    integral.strong_basis(ring, &problem.order, problem.eliminated_blocks)
}
