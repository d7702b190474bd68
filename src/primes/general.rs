//! The step that always applies: going to dimension zero over k(u), for an independent set u.

use super::branch::Branch;
use super::fibres::proves_prime;
use super::split::{Outcome, reducible_element};
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::ideal::{GenericFibre, Ideal};
use crate::poly::{Ground, Poly, PolyRing};

pub(super) fn step(branch: &mut Branch) -> Result<Outcome> {
    let _phase = tracing::info_span!("general position").entered();
    let ideal = branch.ideal()?;
    let saturated = ideal.saturate(&branch.inverted)?;
    if !saturated.equals(&ideal)? {
        return Ok(Outcome::Pieces(vec![restricted(branch, &saturated)?]));
    }
    let Some(height) = ideal.height()? else { return Ok(Outcome::Pieces(Vec::new())) };
    let used = ideal.used_variables()?;
    if ideal.is_finite()? {
        return Ok(Outcome::Primes(super::zero_dimensional::primes(&ideal)?));
    }
    let mut independent = ideal.independent_set()?.unwrap_or_default();
    independent.retain(|variable| used.contains(variable));
    let fibre = ideal.generic_fibre(&independent)?;
    if let Some(factors) = reducible_element(branch, &fibre.basis, false)? {
        return Ok(Outcome::Pieces(branch.split_off(&factors)));
    }
    let contracted =
        ideal.saturate(fibre.denominators.iter().filter(|f| !branch.inverted.contains(f)))?;
    if !contracted.equals(&ideal)? {
        let rest = ideal.quotient(&contracted)?;
        return Ok(Outcome::Pieces(vec![
            restricted(branch, &contracted)?,
            restricted(branch, &rest)?,
        ]));
    }
    let Some(factors) = zero_divisors(&ideal, used, independent, fibre)? else {
        return Ok(Outcome::Primes(vec![ideal.clone()]));
    };
    // The ideal is unmixed, so smaller components of the pieces are not its own.
    branch.greatest_height = branch.solutions.len() + height;
    Ok(Outcome::Pieces(branch.split_off(&factors)))
}

/// The branch cut down to a larger ideal.
fn restricted(branch: &Branch, ideal: &Ideal) -> Result<Branch> {
    let mut piece = branch.clone();
    piece.restrict_to(ideal)?;
    Ok(piece)
}

/// For an ideal that is its own contraction from k(u): polynomials outside it whose product is
/// nilpotent, or `None` if it is prime.
///
/// They are the factors of a minimal polynomial over k(u). If that of every variable is irreducible
/// and separable, the algebra is reduced (Seidenberg), and random elements soon generate it. If one
/// is inseparable, it is separable in some variable of u, since k is perfect; exchanging the two
/// lowers the inseparable degree.
fn zero_divisors(
    ideal: &Ideal,
    used: &[usize],
    mut independent: Vec<usize>,
    mut fibre: GenericFibre,
) -> Result<Option<Vec<Poly>>> {
    let ring = ideal.ring();
    'exchange: loop {
        let bound: Vec<usize> = used.iter().copied().filter(|v| !independent.contains(v)).collect();
        if fibre.degree.is_one() || proves_prime(ring, &fibre, &independent, &bound)? {
            return Ok(None);
        }
        for attempt in 0.. {
            let variable = bound.iter().rev().nth(attempt).copied();
            let element = match variable {
                Some(variable) => ring.variable(variable),
                None => random_form(ring, &bound, independent[0], attempt - bound.len())?,
            };
            let (relation, factors) = minimal_polynomial(ideal, &bound, &element)?;
            let degree = relation.degree_in(ring.variables);
            if factors.iter().all(|factor| factor.degree_in(ring.variables) < degree) {
                let extended = ring.with_variables(ring.variables + 1);
                let mut pieces = Vec::new();
                for factor in &factors {
                    let value = extended.substitute(
                        factor,
                        ring.variables,
                        &element.resized(extended.variables),
                        &extended.one(),
                    )?;
                    pieces.extend(ring.irreducible_factors(&value.resized(ring.variables))?);
                }
                return Ok(Some(pieces));
            }
            if Integer::from(degree) == fibre.degree {
                return Ok(None);
            }
            if let Some(variable) =
                variable.filter(|_| !is_separable_in(ring, &relation, ring.variables))
            {
                let exchanged =
                    independent.iter_mut().find(|u| is_separable_in(ring, &relation, **u));
                *exchanged.ok_or_else(|| Error::Internal("an irreducible p-th power".into()))? =
                    variable;
                independent.sort_unstable();
                fibre = ideal.generic_fibre(&independent)?;
                continue 'exchange;
            }
        }
    }
}

/// The minimal polynomial of `element` over k(u), in one more variable, and its irreducible factors.
fn minimal_polynomial(ideal: &Ideal, bound: &[usize], element: &Poly) -> Result<(Poly, Vec<Poly>)> {
    let (ring, last) = (ideal.ring(), ideal.ring().variables);
    let extended = ring.with_variables(last + 1);

    let graph = Ideal::from_basis(&extended, ideal.basis_within(&extended)?)
        .extended([extended.sub(&extended.variable(last), &element.resized(extended.variables))]);
    // The elimination ideal is unmixed of height one, hence principal.
    let eliminated = graph.eliminate(bound)?;
    let [relation] = eliminated.basis()? else {
        return Err(Error::Internal("an elimination ideal is not principal".into()));
    };
    Ok((relation.clone(), extended.irreducible_factors(relation)?))
}

/// A linear form in the bound variables. A small field has too few, so its coefficients grow into
/// polynomials in `parameter`.
fn random_form(ring: &PolyRing, bound: &[usize], parameter: usize, attempt: usize) -> Result<Poly> {
    let mut random = fastrand::Rng::with_seed(attempt as u64);
    let degree = if ring.ground == Ground::Rationals { 0 } else { attempt as u32 / 3 };
    let mut form = Poly::zero(ring.variables);
    for &variable in bound {
        for power in 0..=degree {
            let monomial =
                ring.mul(&ring.variable(variable), &ring.pow(&ring.variable(parameter), power)?)?;
            form = ring
                .add(&form, &ring.scale(&monomial, &random.usize(1..8 << attempt.min(20)).into()));
        }
    }
    Ok(form)
}

fn is_separable_in(ring: &PolyRing, f: &Poly, variable: usize) -> bool {
    let is_zero = |exponent: u32| {
        exponent == 0 || ring.ground.modulus().is_some_and(|p| p.divides(&exponent.into()))
    };
    f.terms().any(|(_, monomial)| !is_zero(monomial[variable]))
}
