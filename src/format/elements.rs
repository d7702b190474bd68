//! Arithmetic in a named ring, before its relations.

use super::{Base, Fraction, NamedRing, RingOrder};
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::groebner::Divider;
use crate::ideal::Ideal;
use crate::poly::{Order, Poly, monomial};

/// A product that may take more is refused, since running out of memory would end the process.
const MAX_PRODUCT_BYTES: u64 = 1 << 29;

impl NamedRing {
    /// The quotient in lowest terms, with the root's powers reduced. The denominator is not zero, and is a
    /// number or a polynomial in the parameters.
    pub fn fraction(&self, numerator: Poly, denominator: &Poly) -> Result<Fraction> {
        let ring = &self.engine;
        let (mut numerator, mut denominator) = (self.residues(numerator), denominator.clone());
        if let Some(minimal) = self.minimal_polynomial()
            && numerator.degree_in(self.variables.len()) >= minimal.degree()
        {
            let scale;
            (numerator, scale) = Divider::new(ring, &[minimal]).fraction(&numerator)?;
            denominator = ring.scale(&denominator, &scale);
        }
        if !denominator.is_constant() {
            let common = ring.gcd(&numerator, &denominator)?;
            numerator = ring.divide_exactly(&numerator, &common)?;
            denominator = ring.divide_exactly(&denominator, &common)?;
        }
        let divisor = Some(ring.normalize(denominator.clone())).filter(|f| !f.is_constant());
        let lead = divisor.as_ref().map_or(Integer::ONE, |f| f.leading_coefficient().clone());
        let scale = denominator.leading_coefficient().div_exact(&lead);
        let fraction = match self.base().modulus().and_then(|modulus| scale.inverse_mod(modulus)) {
            Some(inverse) if inverse.is_one() => numerator.into(),
            Some(inverse) => self.residues(ring.scale(&numerator, &inverse)).into(),
            None => Fraction::new(numerator, scale),
        };
        Ok(Fraction { divisor, ..fraction })
    }

    /// With coefficients in `0..n`, if there is a modulus n.
    pub fn residues(&self, f: Poly) -> Poly {
        match self.hidden_modulus() {
            Some(modulus) => f.map_coefficients(|c| c.modulo(modulus)),
            None => self.engine.image(f),
        }
    }

    pub fn negative(&self, f: &Fraction) -> Fraction {
        Fraction { numerator: self.residues(f.numerator.map_coefficients(|c| -c)), ..f.clone() }
    }

    pub fn sum(&self, f: &Fraction, g: &Fraction) -> Result<Fraction> {
        let (numerators, denominator) = self.over_common_denominator(&[f.clone(), g.clone()])?;
        self.fraction(self.engine.add(&numerators[0], &numerators[1]), &denominator)
    }

    pub fn product(&self, f: &Fraction, g: &Fraction) -> Result<Fraction> {
        let product = |f: &Poly, g: &Poly| {
            let term_bytes =
                8 + 4 * f.variables() as u64 + (f.coefficient_bits() + g.coefficient_bits()) / 8;
            if f.product_terms(g).saturating_mul(term_bytes) > MAX_PRODUCT_BYTES {
                return Err(Error::TooLarge(format!(
                    "a product of over {} MiB",
                    MAX_PRODUCT_BYTES >> 20
                )));
            }
            self.engine.mul(f, g)
        };
        let denominator = product(&f.whole_denominator(), &g.whole_denominator())?;
        self.fraction(product(&f.numerator, &g.numerator)?, &denominator)
    }

    /// The numerators, and the least common denominator.
    pub fn over_common_denominator(&self, list: &[Fraction]) -> Result<(Vec<Poly>, Poly)> {
        let (ring, mut common) = (&self.engine, self.engine.one());
        for divisor in list.iter().filter_map(|f| f.divisor.as_ref()) {
            common =
                ring.mul(&common, &ring.divide_exactly(divisor, &ring.gcd(&common, divisor)?)?)?;
        }
        let integer = list.iter().fold(Integer::ONE, |all, f| all.lcm(&f.denominator));
        let numerator = |f: &Fraction| {
            let missing = f
                .divisor
                .as_ref()
                .map_or(Ok(common.clone()), |own| ring.divide_exactly(&common, own))?;
            ring.mul(&f.numerator, &ring.scale(&missing, &integer.div_exact(&f.denominator)))
        };
        Ok((list.iter().map(numerator).collect::<Result<_>>()?, ring.scale(&common, &integer)))
    }

    /// Whether no variable occurs in it.
    pub fn is_scalar(&self, f: &Fraction) -> bool {
        f.numerator.terms().all(|(_, m)| monomial::degree(&m[..self.variables.len()]) == 0)
    }

    /// The inverse of a coefficient. Over Z, and its extensions, only ±1 has one here.
    pub fn inverse(&self, f: &Fraction) -> Result<Fraction> {
        let (coefficients, ring) = (&self.coefficients, &self.engine);
        if !self.is_scalar(f) {
            return Err(Error::input(
                "this denominator holds a variable; only division by a constant gives a polynomial",
            ));
        }
        if f.numerator.is_zero() {
            return Err(Error::input(format!("division by zero in {coefficients}")));
        }
        let is_unit = |c: Integer| c.gcd(self.base().modulus().unwrap_or(&Integer::ZERO)).is_one();
        if *self.base() != Base::Rationals
            && !ring.ground.is_field()
            && !f.as_constant().is_some_and(is_unit)
        {
            return Err(Error::input(format!("the divisor is no unit in {coefficients}")));
        }
        let Some(root) = coefficients.root().filter(|_| !f.numerator.is_constant()) else {
            return self.fraction(f.whole_denominator(), &f.numerator);
        };
        // The lex basis of the graph of the inverse z ends in c·z - g(a).
        let (plane, last) = (ring.with_variables(2), self.variables.len());
        let times_z = f.numerator.map_monomials(2, |old, new| new.copy_from_slice(&[1, old[last]]));
        let minimal = root.minimal.map_monomials(2, |old, new| new[1] = old[0]);
        let graph = Ideal::new(&plane, vec![minimal, plane.sub(&times_z, &plane.one())]);
        let (value, scale) = plane.root(&graph.basis_in(&Order::lex(2))?[1], 0);
        let back = |f: &Poly| f.map_monomials(last + 1, |old, new| new[last] = old[1]);
        self.fraction(ring.scale(&back(&value), &f.denominator), &back(&scale))
    }

    /// The terms over the coefficient ring, the largest first, in an order or else in degrevlex. Each is a
    /// coefficient and the exponents of the variables.
    pub fn terms<'f>(
        &self,
        f: &'f Fraction,
        order: Option<&RingOrder>,
    ) -> Vec<(Fraction, &'f [u32])> {
        let first = self.variables.len();
        let mut terms = Vec::from_iter(f.numerator.terms());
        terms.sort_by(|a, b| match order {
            Some(order) => order.engine.compare(b.1, a.1),
            None => monomial::degrevlex(&b.1[..first], &a.1[..first]),
        });
        let denominator = f.whole_denominator();
        let coefficient = |like: &[(&Integer, &'f [u32])]| {
            let letters =
                like.iter().flat_map(|(_, m)| std::iter::repeat_n(&0, first).chain(&m[first..]));
            let numbers = like.iter().map(|(c, _)| (*c).clone()).collect();
            let numerator =
                Poly::from_unsorted(self.names.len(), numbers, letters.copied().collect());
            // Lowest terms are only for show, so a failed gcd is no failure.
            let lowest = self.fraction(numerator.clone(), &denominator);
            (lowest.unwrap_or_else(|_| Fraction { numerator, ..f.clone() }), &like[0].1[..first])
        };
        terms.chunk_by(|a, b| a.1[..first] == b.1[..first]).map(coefficient).collect()
    }
}
