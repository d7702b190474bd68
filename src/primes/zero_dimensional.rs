//! The maximal ideals of a finite algebra, from minimal polynomials. No lex basis is computed.

use rayon::prelude::*;

use crate::error::Result;
use crate::flint::{Integer, factor_univariate};
use crate::groebner::{Algebra, Powers, is_plainly_field};
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly, PolyRing};

/// The primes over an ideal that is zero-dimensional in the variables that occur in it.
pub(super) fn primes(ideal: &Ideal) -> Result<Vec<Ideal>> {
    let _phase = tracing::info_span!("split finite algebras").entered();
    split(ideal, 0)
}

/// An irreducible minimal polynomial of full degree proves the algebra a field. A reducible one
/// splits it or removes a nilpotent. Random elements soon give one or the other, over any field.
fn split(ideal: &Ideal, first_attempt: u64) -> Result<Vec<Ideal>> {
    let ring = ideal.ring();
    let algebra = Algebra::new(ring, ideal.basis()?)?;
    for attempt in first_attempt.. {
        if algebra.dimension() == 1 {
            break;
        }
        let element = trial_element(ring, &algebra, attempt);
        if ring.ground == Ground::Rationals && is_plainly_field(&algebra, &element)? {
            break;
        }
        let powers = Powers::new(&algebra, &element)?;
        let factors = tracing::debug_span!("factor polynomials")
            .in_scope(|| factor_univariate(&powers.minimal_polynomial, ring.ground.modulus()))?;
        let generates = powers.minimal_polynomial.len() == algebra.dimension() + 1;
        if let [(_, 1)] = factors[..] {
            if generates {
                break;
            }
            continue;
        }
        let splitting = Splitting { algebra: &algebra, powers: &powers, factors: &factors };
        let pieces = if ring.ground == Ground::Rationals {
            splitting.by_quotients(ideal)?
        } else {
            splitting.by_sums(ideal, &factors)?
        };
        let finish = |(piece, (factor, _)): (Ideal, &(Vec<Integer>, u32))| {
            if piece.degree()? == (factor.len() - 1).into() {
                Ok(vec![piece])
            } else {
                split(&piece, attempt + 1)
            }
        };
        let primes: Vec<Vec<Ideal>> =
            pieces.into_par_iter().zip(&factors).map(finish).collect::<Result<_>>()?;
        return Ok(primes.concat());
    }
    Ok(vec![ideal.clone()])
}

/// The last variable, whose matrix is nearly free; then linear forms; then, as a small field may have
/// no separating linear form, more and more general elements.
fn trial_element(ring: &PolyRing, algebra: &Algebra<'_>, attempt: u64) -> Poly {
    if attempt == 0 {
        return algebra.element(vec![Integer::ZERO, Integer::ONE]);
    }
    let mut random = fastrand::Rng::with_seed(attempt);
    let is_rational = ring.ground == Ground::Rationals;
    let terms = algebra.generators() + 1;
    let terms = if is_rational { terms } else { terms << (attempt / 3).min(20) };
    let range = if is_rational { 8 * attempt * attempt } else { 1 << 30 };
    algebra
        .element((0..terms.min(algebra.dimension())).map(|_| random.u64(..range).into()).collect())
}

/// The factors of the minimal polynomial of an element t. Both methods return I + f(t) for each f.
struct Splitting<'a> {
    algebra: &'a Algebra<'a>,
    powers: &'a Powers,
    factors: &'a [(Vec<Integer>, u32)],
}

impl Splitting<'_> {
    /// Halves the list, so that most bases are computed in algebras that are already small.
    fn by_sums(&self, ideal: &Ideal, factors: &[(Vec<Integer>, u32)]) -> Result<Vec<Ideal>> {
        let piece = if factors.len() == self.factors.len()
            && factors.iter().all(|(_, power)| *power == 1)
        {
            ideal.clone()
        } else {
            let piece =
                ideal.extended([self.value(ideal.ring(), factors.iter().map(|(f, _)| (f, 1)))?]);
            Ideal::from_basis(ideal.ring(), piece.basis()?.to_vec())
        };
        if factors.len() == 1 {
            return Ok(vec![piece]);
        }
        let (left, right) = factors.split_at(factors.len() / 2);
        let (left, right) =
            rayon::join(|| self.by_sums(&piece, left), || self.by_sums(&piece, right));
        Ok([left?, right?].concat())
    }

    /// Divides by the other factors. Over Q a quotient is lifted from primes, where a sum would swell.
    fn by_quotients(&self, ideal: &Ideal) -> Result<Vec<Ideal>> {
        let piece = |(index, (factor, power)): (usize, &(Vec<Integer>, u32))| {
            let others = self.factors.iter().enumerate().filter(|&(other, _)| other != index);
            let cofactor = self.value(ideal.ring(), others.map(|(_, (f, power))| (f, *power)))?;
            let piece = if cofactor.is_constant() {
                ideal.clone()
            } else {
                ideal.quotient_by(&cofactor)?
            };
            Ok(if *power == 1 {
                piece
            } else {
                piece.extended([self.powers.evaluate(self.algebra, factor)])
            })
        };
        self.factors.par_iter().enumerate().map(piece).collect()
    }

    /// A product of powers of factors, at t.
    fn value<'a>(
        &self,
        ring: &PolyRing,
        factors: impl Iterator<Item = (&'a Vec<Integer>, u32)>,
    ) -> Result<Poly> {
        let line = ring.with_variables(1);
        let mut product = line.one();
        for (factor, power) in factors {
            let factor = Poly::from_unsorted(1, factor.clone(), (0..factor.len() as u32).collect());
            product = line.mul(&product, &line.pow(&factor, power)?)?;
        }
        Ok(self.powers.evaluate(self.algebra, &product.dense_coefficients()))
    }
}
