//! Complete intersections over Q, whose torsion at a prime often needs no contraction.
//!
//! If r polynomials have codimension r modulo p, they and p are a regular sequence in any order. Then p is no
//! zero divisor, and they generate the contraction at p.

use super::reduction::Reduction;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Ground, Poly, PolyRing, monomial, term_count};
use crate::tuning::{MAX_DIVISIONS, MODEL_BUDGET, reversed_order_challenge};

/// As many generators of the same ideal over Q, which have been divided by a prime so many times in all.
pub(super) struct Model {
    pub generators: Vec<Poly>,
    pub divisions: u32,
}

impl Model {
    /// Divides each generator that the others reduce to zero modulo the prime. `None` if there is none.
    pub fn new(ring: &PolyRing, generators: &[Poly], prime: &Integer) -> Result<Option<Self>> {
        let divide = |control: &Control| {
            let ring = ring.with_control(control);
            let mut model = Self { generators: generators.to_vec(), divisions: 0 };
            while model.divisions < MAX_DIVISIONS && model.divide_one(&ring, prime)? {}
            Ok(model)
        };
        Ok(ring.control.attempt(MODEL_BUDGET, divide)?.filter(|model| model.divisions > 0))
    }

    fn divide_one(&mut self, ring: &PolyRing, prime: &Integer) -> Result<bool> {
        for index in 0..self.generators.len() {
            if let Some(multiple) = self.multiple(ring, prime, index)?.filter(|f| !f.is_zero()) {
                let exponent = multiple.content().remove_factor(prime).1;
                let power = prime.pow(exponent);
                self.generators[index] = multiple.map_coefficients(|c| c.div_exact(&power));
                self.divisions += exponent;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A multiple of the prime that differs from a generator by a combination of the others, if
    /// division by them shows one.
    fn multiple(&self, ring: &PolyRing, prime: &Integer, index: usize) -> Result<Option<Poly>> {
        let lead = |f: &Poly| {
            f.terms().find(|(c, _)| !prime.divides(c)).map(|(c, m)| (c.modulo(prime), m.to_vec()))
        };
        let others = self.generators.iter().enumerate().filter(|&(other, _)| other != index);
        let divisors = Vec::from_iter(others.filter_map(|(_, g)| Some((lead(g)?, g))));
        let mut rest = self.generators[index].clone();
        while let Some((coefficient, top)) = lead(&rest) {
            let Some(((own, below), g)) =
                divisors.iter().find(|((_, m), _)| monomial::divides(m, &top))
            else {
                return Ok(None);
            };
            ring.control.spend(100 * (rest.len() + g.len()))?;
            let factor = (&coefficient * &own.inverse_mod(prime).unwrap_or_default()).modulo(prime);
            let shift = monomial::quotient(&top, below);
            rest = ring.sub(&rest, &ring.mul(&Poly::term(factor, shift), g)?);
        }
        Ok(Some(rest))
    }
}

/// The generators modulo an integer, unless they are a regular sequence with each of its primes. The
/// codimension is the same in every order, and the cost of a basis is not.
pub(super) fn unless_regular(
    ring: &PolyRing,
    ground: &Ground,
    generators: &[Poly],
    rational: &[Poly],
) -> Result<Option<Reduction>> {
    let count = generators.len();
    let own = |control: &Control| {
        let reduction = Reduction::new(&ring.with_control(control), ground.clone(), generators)?;
        Ok((!reduction.has_codimension(count)?).then_some(reduction))
    };
    if ground.prime().is_none() {
        // Large moduli behave like Q, where this order has done well enough.
        return own(&ring.control);
    }
    let (whole, ground, generators) = (ring.clone(), ground.clone(), generators.to_vec());
    let reversed = move |control: &Control| {
        let reversed = Vec::from_iter(generators.iter().map(Poly::reversed));
        let reduction = Reduction::new(&whole.with_control(control), ground.clone(), &reversed)?;
        Ok(reduction.has_codimension(count)?.then_some(None))
    };
    ring.control.challenge(reversed_order_challenge(term_count(rational)), own, reversed)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With x = 1 - 2·y, the quadric x^2 - x + 8·y^2 + 2·y is 12·y^2.
    #[test]
    fn a_generator_is_divided_as_often_as_the_others_allow() {
        let ring = PolyRing::new(Ground::Integers, 2);
        let poly = |terms: &[(i32, [u32; 2])]| {
            let coefficients = terms.iter().map(|term| term.0.into()).collect();
            Poly::from_unsorted(2, coefficients, terms.iter().flat_map(|term| term.1).collect())
        };
        let line = poly(&[(1, [1, 0]), (2, [0, 1]), (-1, [0, 0])]);
        let given = [line, poly(&[(1, [2, 0]), (-1, [1, 0]), (8, [0, 2]), (2, [0, 1])])];
        for (prime, divisions) in [(2, Some(2)), (3, Some(1)), (5, None)] {
            let field = Ground::prime_field(&prime.into());
            let is_regular =
                |list: &[Poly]| unless_regular(&ring, &field, list, &[]).unwrap().is_none();
            let model = Model::new(&ring, &given, &prime.into()).unwrap();
            assert_eq!(model.as_ref().map(|model| model.divisions), divisions);
            assert_eq!(is_regular(&given), model.is_none());
            assert!(model.is_none_or(|model| is_regular(&model.generators)));
        }
    }
}
