//! From an ideal of Q[x] to its contraction, the polynomials in it with integer coefficients.
//!
//! Runs over Z that start from the rational basis do not swell: every monomial that can be reduced
//! has a reducer from the start, and a normal form over Q fixes the other coefficients.

use super::domain::Big;
use super::leading::{hilbert_series, leading_monomials};
use super::problem::Problem;
use super::select::{buchberger, groebner_basis};
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{
    Ground, HilbertSeries, Order, Poly, PolyRing, coprime_parts, small_prime_factors,
};

/// The strong degrevlex basis of the contraction of the ideal with this reduced, primitive basis.
/// `members` are further elements of the contraction; they often leave nothing to saturate.
/// Only at the primes of `doubtful`, which may be zero, can they fail to generate it with the basis.
pub(crate) fn contract(
    ring: &PolyRing,
    rational: &[Poly],
    members: &[Poly],
    doubtful: &Integer,
) -> Result<Vec<Poly>> {
    let _phase = tracing::info_span!("contract to Z").entered();
    let denominator = rational.iter().fold(Integer::ONE, |all, f| all.lcm(f.leading_coefficient()));
    if denominator.is_one() {
        return Ok(rational.to_vec());
    }
    let generators: Vec<Poly> = rational.iter().chain(members).cloned().collect();
    let series = hilbert_series(&ring.over(Ground::Rationals), rational)?;
    let (primes, rest) = small_prime_factors(&denominator.gcd(doubtful));
    let mut pending: Vec<Ground> = primes.iter().map(Ground::prime_field).collect();
    pending.extend((!rest.is_one()).then(|| Ground::residues(&rest)));
    let homogeneous: Vec<Poly> = generators.iter().map(Poly::homogenized).collect();
    // Lemma 2.2: only the leading coefficients can be zero divisors.
    let mut divisor = Integer::ONE;
    while let Some(ground) = pending.pop() {
        let modulus = ground.modulus().cloned().unwrap_or(Integer::ONE);
        let residues = ring.over(ground).with_variables(ring.variables + 1);
        let basis = groebner_basis(&Problem::degrevlex(&residues, homogeneous.clone()))?;
        let weights = basis.iter().map(|f| f.leading_coefficient().clone());
        let parts = coprime_parts(weights.chain([modulus.clone()]).collect());
        if parts != [modulus.clone()] {
            pending.extend(parts.iter().map(Ground::residues));
        } else if HilbertSeries::of_monomials(leading_monomials(&basis), &ring.control)? != series {
            // Equal ranks modulo p and over Q, in every degree, would have ruled out p-torsion.
            divisor *= &modulus;
        }
    }
    let _phase = tracing::debug_span!("strong basis over Z").entered();
    if divisor.is_one() {
        return buchberger(&Big::Integers, &Problem::degrevlex(ring, generators));
    }
    let basis = saturate(&ring.with_variables(ring.variables + 1), &homogeneous, &divisor)?;
    Ok(basis.iter().map(|f| f.resized(ring.variables)).collect())
}

/// A homogeneous ideal saturated by an integer: the part without `t` of the module with
/// `divisor·t - 1`. Were it not homogeneous, that part would climb to ever higher degrees.
fn saturate(ring: &PolyRing, generators: &[Poly], divisor: &Integer) -> Result<Vec<Poly>> {
    let (tag, tagged) = (ring.variables, ring.with_variables(ring.variables + 1));
    let mut generators: Vec<Poly> =
        generators.iter().map(|f| f.resized(tagged.variables)).collect();
    generators.push(tagged.sub(&tagged.scale(&tagged.variable(tag), divisor), &tagged.one()));
    let problem = Problem::new(&tagged, Order::eliminating(&[tag], tagged.variables), generators);
    let basis = buchberger(&Big::Integers, &Problem { tags: 1, eliminated_blocks: 1, ..problem })?;
    Ok(basis.iter().map(|f| f.resized(ring.variables)).collect())
}
