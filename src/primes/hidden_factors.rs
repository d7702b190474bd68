//! Factors that take some work to find: those of long equations, and of combinations of two.
//!
//! The equations f(x) = t and f(y) = t of a fibre product are irreducible, but their difference is
//! not. The same goes for two equations that a symmetry exchanges.

use rustc_hash::FxHashMap;

use super::branch::Branch;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Poly, PolyRing};
use crate::tuning::MAX_FACTORED_TERMS;

/// Branches on such factors, if some are found within `budget` operations.
pub(super) fn split(branch: &mut Branch, budget: u64) -> Result<Option<Vec<Branch>>> {
    let _phase = tracing::debug_span!("hidden factors").entered();
    let mut equations: Vec<Poly> = branch.unsplit_equations().cloned().collect();
    equations.sort_by_key(|f| (f.degree(), f.len()));
    for f in equations.iter().filter(|f| f.len() > MAX_FACTORED_TERMS) {
        if let Some(factors) = branch.attempt(budget, |branch| proper_factors(branch, f))? {
            branch.replace(f, factors);
            return Ok(Some(vec![branch.clone()]));
        }
    }
    let found = branch.attempt(budget, |branch| reducible_combination(branch, &equations))?;
    Ok(found.map(|(f, factors)| {
        // The factors have lower degrees than the equation that they stand for, so this ends.
        branch.equations.retain(|equation| equation[..] != [f.clone()]);
        branch.split_off(&factors)
    }))
}

fn proper_factors(branch: &Branch, f: &Poly) -> Result<Option<Vec<Poly>>> {
    let factors = branch.irreducible_factors(f)?;
    Ok(factors.iter().all(|factor| factor.degree() < f.degree()).then_some(factors))
}

/// An equation, and the factors of its sum with a multiple of an earlier one.
fn reducible_combination(branch: &Branch, equations: &[Poly]) -> Result<Option<(Poly, Vec<Poly>)>> {
    for (index, f) in equations.iter().enumerate() {
        for g in &equations[..index] {
            branch.ring.control.spend(1000 + 200 * (f.len() + g.len()))?;
            if let Some(combination) = shortest_combination(&branch.ring, f, g)
                && let Some(factors) = proper_factors(branch, &combination)?
            {
                return Ok(Some((f.clone(), factors)));
            }
        }
    }
    Ok(None)
}

/// The combination in which most terms cancel, if some but not all do.
fn shortest_combination(ring: &PolyRing, f: &Poly, g: &Poly) -> Option<Poly> {
    let coefficients: FxHashMap<&[u32], &Integer> = g.terms().map(|(c, m)| (m, c)).collect();
    let ratio = |a: &Integer, b: &Integer| match ring.ground.modulus() {
        Some(p) => Some(((a * &b.inverse_mod(p)?).modulo(p), Integer::ONE)),
        None => {
            let common = if b.is_negative() { -a.gcd(b) } else { a.gcd(b) };
            Some((a.div_exact(&common), b.div_exact(&common)))
        }
    };
    let mut ratios = Vec::from_iter(f.terms().filter_map(|(a, m)| ratio(a, coefficients.get(m)?)));
    ratios.sort();
    let (a, b) = &ratios.chunk_by(|x, y| x == y).max_by_key(|same| same.len())?[0];
    Some(ring.sub(&ring.scale(f, b), &ring.scale(g, a))).filter(|f| !f.is_zero())
}
