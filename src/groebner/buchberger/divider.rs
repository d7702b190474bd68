//! Normal forms modulo a finished basis.

use super::basis::Basis;
use super::reducer::Reducer;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::groebner::coefficients::{Big, Domain, Remainder, Word};
use crate::groebner::terms::{Packed, Space};
use crate::poly::{Ground, Order, Poly, PolyRing, monomial};
use crate::tuning::glances;

/// Divides by one Gröbner basis, remembering the multiples that it has used.
pub(crate) struct Divider<'a> {
    ring: &'a PolyRing,
    basis: &'a [Poly],
    /// `None` for degrevlex.
    order: Option<&'a Order>,
    /// Built at the first use, and again when a degree outgrows it.
    engine: Option<Engine>,
    /// How many more terms are looked up without it.
    glances: usize,
}

enum Engine {
    Word(Prepared<Word>),
    Big(Prepared<Big>),
}

struct Prepared<D: Domain> {
    basis: Basis<D>,
    reducer: Reducer<D::Coefficient>,
}

impl<'a> Divider<'a> {
    pub fn new(ring: &'a PolyRing, basis: &'a [Poly]) -> Self {
        Self { ring, basis, order: None, engine: None, glances: glances(basis.len()) }
    }

    /// For a basis in another order than degrevlex.
    pub fn in_order(ring: &'a PolyRing, basis: &'a [Poly], order: &'a Order) -> Self {
        Self { order: Some(order), ..Self::new(ring, basis) }
    }

    /// The normal form as a numerator and a positive denominator, which is 1 except over Q.
    pub fn fraction(&mut self, f: &Poly) -> Result<(Poly, Integer)> {
        let attempt = match &mut self.engine {
            _ if f.is_zero() || self.basis.is_empty() => {
                Ok((self.ring.image(f.clone()), Integer::ONE))
            }
            Some(Engine::Word(engine)) => engine.normal_form(f, self.ring),
            Some(Engine::Big(engine)) => engine.normal_form(f, self.ring),
            None => Err(Error::ExponentOverflow),
        };
        if !matches!(attempt, Err(Error::ExponentOverflow)) {
            return attempt;
        }
        if self.order.is_some() && self.engine.is_some() {
            return attempt;
        }
        // Reduction in a graded order never raises the degree, so this width is enough.
        let degree = self.basis.iter().chain([f]).map(Poly::degree).max().unwrap_or(0);
        let bits = [8, 16, 32].into_iter().find(|bits| degree >> (bits - 1) == 0);
        let bits = if self.order.is_some() { 32 } else { bits.ok_or(Error::ExponentOverflow)? };
        self.engine = Some(match self.ring.ground.modulus().and_then(Integer::to_u64) {
            Some(modulus) => Engine::Word(self.prepare(Word::new(modulus), bits)?),
            None => Engine::Big(self.prepare(Big::of(&self.ring.ground), bits)?),
        });
        self.fraction(f)
    }

    /// The normal form, up to a scale over Q.
    pub fn remainder(&mut self, f: &Poly) -> Result<Poly> {
        Ok(self.fraction(f)?.0)
    }

    pub fn contains(&mut self, f: &Poly) -> Result<bool> {
        self.at_a_glance(f).map_or_else(|| Ok(self.remainder(f)?.is_zero()), Ok)
    }

    /// Membership, where the leading terms tell it. Over a few tests, that beats building the engine.
    fn at_a_glance(&mut self, f: &Poly) -> Option<bool> {
        if self.engine.is_some() || self.order.is_some() {
            return None;
        }
        let modulus = self.ring.ground.modulus();
        for (c, term) in f.terms().filter(|(c, _)| !modulus.is_some_and(|n| n.divides(c))) {
            self.glances = self.glances.checked_sub(1)?;
            let mut divisors =
                self.basis.iter().filter(|g| monomial::divides(g.leading_monomial(), term));
            let Some(first) = divisors.next() else { return Some(false) };
            let erases = |g: &Poly| g.len() == 1 && g.leading_coefficient().divides(c);
            if !erases(first) && !divisors.any(erases) {
                return None;
            }
        }
        Some(true)
    }

    /// Those of a list that lie outside the ideal.
    pub fn outside(&mut self, list: &[Poly]) -> Result<Vec<Poly>> {
        let mut outside = Vec::new();
        for f in list {
            if !self.contains(f)? {
                outside.push(f.clone());
            }
        }
        Ok(outside)
    }

    pub fn contains_all<'b>(&mut self, list: impl IntoIterator<Item = &'b Poly>) -> Result<bool> {
        let mut undecided = Vec::new();
        for f in list {
            match self.at_a_glance(f) {
                Some(false) => return Ok(false),
                Some(true) => {}
                None => undecided.push(f),
            }
        }
        Ok(self.first_outside(undecided)?.is_none())
    }

    pub fn first_outside<'b>(
        &mut self,
        list: impl IntoIterator<Item = &'b Poly>,
    ) -> Result<Option<&'b Poly>> {
        for f in list {
            if !self.contains(f)? {
                return Ok(Some(f));
            }
        }
        Ok(None)
    }

    /// The remainder of `f · g`.
    pub fn product(&mut self, f: &Poly, g: &Poly) -> Result<Poly> {
        let remainder = self.remainder(&self.ring.mul(f, g)?)?;
        Ok(if self.ring.ground == Ground::Rationals {
            self.ring.normalize(remainder)
        } else {
            remainder
        })
    }

    /// The remainder of a positive power.
    pub fn power(&mut self, f: &Poly, exponent: u32) -> Result<Poly> {
        if exponent == 1 {
            return Ok(f.clone());
        }
        let root = self.power(f, exponent / 2)?;
        let square = self.product(&root, &root)?;
        if exponent % 2 == 1 { self.product(&square, f) } else { Ok(square) }
    }

    fn prepare<D: Domain>(&self, domain: D, bits: u32) -> Result<Prepared<D>> {
        let degrevlex = Order::degrevlex(self.ring.variables);
        let space = Space::new(domain, self.order.unwrap_or(&degrevlex), 0, bits);
        let reducer = Reducer::new(&space.layout);
        let mut basis = Basis::new(space, self.basis.len());
        for f in self.basis {
            basis.push(basis.space.pack(f)?, 0, None);
        }
        basis.activate_all();
        Ok(Prepared { basis, reducer })
    }
}

impl<D: Domain> Prepared<D> {
    fn normal_form(&mut self, f: &Poly, ring: &PolyRing) -> Result<(Poly, Integer)> {
        let space = &self.basis.space;
        let f = space.pack(f)?;
        if !f.is_zero() {
            let (one, lead) = (space.domain.one(), &f.monomials[..space.layout.words]);
            self.reducer.add(&self.basis, &one, &f, lead, 0)?;
        }
        let head = Packed::default();
        let reduced =
            self.reducer.finish(&self.basis, head, Remainder::Canonical, &ring.control)?;
        let numerator = space.unpack(&reduced.poly)?;
        let Some(scale) = reduced.scale else { return Ok((numerator, Integer::ONE)) };
        let scale = space.domain.export(&scale);
        let common = numerator.coefficients().iter().fold(scale.clone(), |common, c| common.gcd(c));
        Ok((numerator.map_coefficients(|c| c.div_exact(&common)), scale.div_exact(&common)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::groebner::{Problem, residue_basis};

    /// Short polynomials, with coefficients that may vanish or be no units.
    #[test]
    fn a_glance_agrees_with_the_remainder() {
        let (mut random, mut verdicts) = (fastrand::Rng::with_seed(2), [0, 0]);
        let mut poly = || {
            let coefficients =
                Vec::from_iter((0..random.u8(1..3)).map(|_| random.u32(1..14).into()));
            let exponents = (0..3 * coefficients.len()).map(|_| random.u32(..3)).collect();
            Poly::from_unsorted(3, coefficients, exponents)
        };
        for modulus in [2, 4, 5, 12].repeat(20) {
            let ring = PolyRing::new(Ground::residues(&modulus.into()), 3);
            let generators = ring.images(&[poly(), poly(), poly()]);
            let basis = residue_basis(&Problem::degrevlex(&ring, generators)).unwrap();
            for f in (0..10).map(|_| poly()) {
                let mut divider = Divider::new(&ring, &basis);
                if let Some(is_member) = divider.at_a_glance(&f) {
                    assert_eq!(is_member, divider.remainder(&f).unwrap().is_zero());
                    verdicts[usize::from(is_member)] += 1;
                }
            }
        }
        assert!(verdicts.iter().all(|&count| count > 50));
    }
}
