//! Bases that serve many primes at once.
//!
//! Generators with small coefficients are often the same integers at one prime after another. A run modulo the
//! product of those primes costs no more than that modulo one, and ends at the first step in which they differ.

use super::coefficients::HALF_WORD;
use super::problem::Problem;
use super::residues::monic_basis;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Ground, Poly, Question};

/// The reduced basis over F_p, if it can be shared with the siblings of that field.
pub(crate) fn shared_basis(problem: &Problem) -> Result<Option<Vec<Poly>>> {
    let ring = &problem.ring;
    let Some(siblings) = &ring.siblings else { return Ok(None) };
    let Some(prime) = ring.ground.modulus().and_then(|p| u32::try_from(p.to_u64()?).ok()) else {
        return Ok(None);
    };
    let Some(product) = siblings.product_from(prime, HALF_WORD) else { return Ok(None) };
    let Some(question) = question(problem, prime.into()) else { return Ok(None) };
    if let Some(basis) = siblings.answer(&question, prime) {
        return Ok(Some(ring.images(&basis)));
    }
    if product == prime {
        return Ok(None);
    }
    // What is known of the problem holds at each prime that asks the same, and the others do not matter.
    let mut bases = question.lists.clone();
    let generators = bases.pop().unwrap_or_default();
    let wider = ring.over(Ground::residues(&u64::from(product).into()));
    let wider = Problem { ring: wider, bases, generators, ..problem.clone() };
    let Some(basis) = monic_basis(&wider)? else { return Ok(None) };
    siblings.record(question, product, &basis);
    Ok(Some(ring.images(&basis)))
}

/// The problem with the residues of least absolute value, if none exceeds the square root of the prime.
fn question(problem: &Problem, prime: u64) -> Option<Question> {
    let lift = |c: &Integer| {
        let residue = c.rem_u64(prime);
        residue.cast_signed() - if 2 * residue > prime { prime.cast_signed() } else { 0 }
    };
    let is_small = |c: &Integer| lift(c).unsigned_abs().pow(2) <= prime;
    if !problem.polynomials().flat_map(Poly::coefficients).all(is_small) {
        return None;
    }
    let lifted = |f: &Poly| match f.coefficients().iter().all(Integer::is_one) {
        true => f.clone(),
        false => f.map_coefficients(|c| lift(c).into()),
    };
    let lists = problem.bases.iter().chain([&problem.generators]);
    Some(Question {
        lists: lists.map(|list| list.iter().map(lifted).collect()).collect(),
        order: problem.order.clone(),
        tags: problem.tags,
        eliminated_blocks: problem.eliminated_blocks,
        deficit: problem.deficit.clone(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::groebner::residue_basis;
    use crate::poly::PolyRing;

    /// The curve x^2 = y^2 - 2 with z = x·y + 1 has one basis for all primes. With x = 2·y and
    /// z = 2·x^2 - y^2 + y, the leading coefficient 7 comes up.
    #[test]
    fn a_basis_is_shared_unless_a_prime_differs() {
        let poly = |terms: &[(i32, [u32; 3])]| {
            let coefficients = terms.iter().map(|term| term.0.into()).collect();
            Poly::from_unsorted(3, coefficients, terms.iter().flat_map(|term| term.1).collect())
        };
        let alike = [
            poly(&[(1, [2, 0, 0]), (-1, [0, 2, 0]), (2, [0, 0, 0])]),
            poly(&[(1, [1, 1, 0]), (-1, [0, 0, 1]), (1, [0, 0, 0])]),
        ];
        let unlike = [
            poly(&[(1, [1, 0, 0]), (-2, [0, 1, 0])]),
            poly(&[(2, [2, 0, 0]), (-1, [0, 2, 0]), (1, [0, 1, 0]), (-1, [0, 0, 1])]),
        ];
        let primes = [3, 5, 7, 11, 13].map(Integer::from);
        for (generators, least) in [(alike, 5), (unlike, 11)] {
            let whole = PolyRing::new(Ground::Integers, 3).sharing(&primes);
            for prime in &primes {
                let ring = whole.over(Ground::prime_field(prime));
                let problem = Problem::degrevlex(&ring, ring.images(&generators));
                let own = residue_basis(&problem).unwrap();
                assert_eq!(
                    shared_basis(&problem).unwrap(),
                    (*prime >= least.into()).then_some(own)
                );
            }
        }
    }
}
