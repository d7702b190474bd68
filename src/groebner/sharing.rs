//! Bases that serve many primes at once.
//!
//! Generators with small coefficients are often the same integers at one prime after another. A run modulo the
//! product of those primes costs no more than that modulo one, and ends at the first step in which they differ.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHasher;

use super::coefficients::HALF_WORD;
use super::problem::Problem;
use super::residues::monic_basis;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Ground, Poly, Solved};

/// The reduced basis over F_p, if it can be shared with the siblings of that field.
pub(crate) fn shared_basis(problem: &Problem) -> Result<Option<Vec<Poly>>> {
    let ring = &problem.ring;
    let prime = ring.ground.modulus().and_then(Integer::to_u64);
    let Some((siblings, prime)) = ring.siblings.as_ref().zip(prime) else { return Ok(None) };
    let Some(mut product) = siblings.product_from(prime, HALF_WORD) else { return Ok(None) };
    let mut hasher = FxHasher::default();
    problem
        .polynomials()
        .for_each(|f| (f.len(), f.terms().next().map(|term| term.1)).hash(&mut hasher));
    if let Some(solved) = siblings.find(hasher.finish(), |solved| fits(solved, problem, prime)) {
        return Ok(Some(ring.images(&solved.basis)));
    }
    let Some(lists) = small_lifts(problem, prime) else { return Ok(None) };
    // What is known of the problem holds at each prime that asks the same, and the others do not matter.
    let mut wider = Problem { bases: lists.clone(), ..problem.clone() };
    wider.generators = wider.bases.pop().unwrap_or_default();
    while product != prime && product.is_multiple_of(prime) {
        wider.ring = ring.over(Ground::residues(&product.into()));
        match monic_basis(&wider)? {
            Ok(basis) => {
                let (own, Problem { order, tags, eliminated_blocks, deficit, .. }) =
                    (ring.images(&basis), wider);
                let solved =
                    Solved { lists, order, tags, eliminated_blocks, deficit, product, basis };
                siblings.record(hasher.finish(), solved);
                return Ok(Some(own));
            }
            Err(divisor) => product /= divisor.to_u64().unwrap_or(product),
        }
    }
    Ok(None)
}

fn lists(problem: &Problem) -> impl Iterator<Item = &Vec<Poly>> {
    problem.bases.iter().chain([&problem.generators])
}

/// Whether the problem is a solved one modulo a prime of its product.
fn fits(solved: &Solved, problem: &Problem, prime: u64) -> bool {
    let are_congruent = |(f, g): (&Poly, &Poly)| {
        let mut pairs = f.coefficients().iter().zip(g.coefficients());
        f.exponents() == g.exponents()
            && pairs.all(|(a, b)| a == b || a.rem_u64(prime) == b.rem_u64(prime))
    };
    solved.product.is_multiple_of(prime)
        && (solved.tags, solved.eliminated_blocks) == (problem.tags, problem.eliminated_blocks)
        && (&solved.order, &solved.deficit) == (&problem.order, &problem.deficit)
        && solved.lists.iter().map(Vec::len).eq(lists(problem).map(Vec::len))
        && solved.lists.iter().flatten().zip(problem.polynomials()).all(are_congruent)
}

/// The lists with the residues of least absolute value, if none exceeds the square root of the prime.
fn small_lifts(problem: &Problem, prime: u64) -> Option<Vec<Vec<Poly>>> {
    let lift = |c: &Integer| {
        let residue = c.rem_u64(prime);
        residue.cast_signed() - if 2 * residue > prime { prime.cast_signed() } else { 0 }
    };
    let is_small = |c: &Integer| lift(c).unsigned_abs().pow(2) <= prime;
    let lifted =
        |list: &Vec<Poly>| list.iter().map(|f| f.map_coefficients(|c| lift(c).into())).collect();
    let are_small = problem.polynomials().flat_map(Poly::coefficients).all(is_small);
    are_small.then(|| lists(problem).map(lifted).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::groebner::residue_basis;
    use crate::poly::PolyRing;

    /// With x = 2·y, the quadric 2·x^2 - y^2 + y - z has the leading coefficient 7.
    #[test]
    fn a_basis_is_shared_by_the_primes_that_do_not_differ() {
        let poly = |terms: &[(i32, [u32; 3])]| {
            let coefficients = terms.iter().map(|term| term.0.into()).collect();
            Poly::from_unsorted(3, coefficients, terms.iter().flat_map(|term| term.1).collect())
        };
        let generators = [
            poly(&[(1, [1, 0, 0]), (-2, [0, 1, 0])]),
            poly(&[(2, [2, 0, 0]), (-1, [0, 2, 0]), (1, [0, 1, 0]), (-1, [0, 0, 1])]),
        ];
        let primes = [2, 3, 5, 7, 11, 13];
        let whole = PolyRing::new(Ground::Integers, 3).sharing(&primes.map(Integer::from));
        for prime in primes.into_iter().rev() {
            let ring = whole.over(Ground::prime_field(&prime.into()));
            let problem = Problem::degrevlex(&ring, ring.images(&generators));
            let own = residue_basis(&problem).unwrap();
            assert_eq!(shared_basis(&problem).unwrap(), (prime != 2 && prime != 7).then_some(own));
        }
    }
}
