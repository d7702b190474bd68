//! Ideals of k(t)[x], by their contractions to k[x, t].
//!
//! Contraction keeps intersections, quotients, primary ideals and heights, and a contracted ideal has no
//! prime that meets k[t]. So nothing else needs to know of the parameters, nor that k(t) may be imperfect.

use super::Ideal;
use crate::error::Result;
use crate::poly::{Order, Poly, PolyRing, monomial};

/// The variables from `first` on are parameters. They are the last block of the `order`.
pub(crate) struct Parameters<'a> {
    pub ring: &'a PolyRing,
    pub order: &'a Order,
    pub first: usize,
}

impl Ideal {
    /// The contraction of its extension, if the last `count` variables are parameters.
    pub fn contracted_from_parameters(&self, count: usize) -> Result<Self> {
        if count == 0 {
            return Ok(self.clone());
        }
        let _phase = tracing::info_span!("invert parameters").entered();
        let parameters = Vec::from_iter(self.ring.variables - count..self.ring.variables);
        let contracted = self.saturate(&self.generic_fibre(&parameters)?.denominators)?;
        // Few generators tell the decomposition more than a basis does.
        Ok(if contracted.equals(self)? { self.clone() } else { contracted })
    }
}

impl Parameters<'_> {
    /// The leading monomial over k(t).
    fn head<'f>(&self, f: &'f Poly) -> &'f [u32] {
        &f.leading_term_in(self.order).1[..self.first]
    }

    pub fn leading_coefficient(&self, f: &Poly) -> Poly {
        f.coefficient_of(self.head(f), self.first)
    }

    /// The reduced basis over k(t), up to scalars, from an ascending basis over k.
    pub fn reduced_basis(&self, basis: &[Poly]) -> Result<Vec<Poly>> {
        let mut reduced: Vec<Poly> = Vec::new();
        for f in basis {
            if !reduced.iter().any(|g| monomial::divides(self.head(g), self.head(f))) {
                reduced.push(self.normal_form(&reduced, f)?.0);
            }
        }
        Ok(reduced)
    }

    /// The remainder by a basis over k(t), as a numerator and a denominator in k[t].
    pub fn normal_form(&self, basis: &[Poly], f: &Poly) -> Result<(Poly, Poly)> {
        let (ring, heads) = (self.ring, Vec::from_iter(basis.iter().map(|g| self.head(g))));
        let divisor = |m: &[u32]| heads.iter().position(|head| monomial::divides(head, m));
        let (mut f, mut denominator) = (f.clone(), ring.one());
        loop {
            let reducible = f.terms().filter_map(|(_, m)| Some((m, divisor(m)?)));
            let Some((largest, index)) = reducible.max_by(|a, b| self.order.compare(a.0, b.0))
            else {
                return Ok((f, denominator));
            };
            let (own, lead) =
                (f.coefficient_of(largest, self.first), self.leading_coefficient(&basis[index]));
            let common = ring.gcd(&own, &lead)?;
            let (own, lead) =
                (ring.divide_exactly(&own, &common)?, ring.divide_exactly(&lead, &common)?);
            let factor = own.map_monomials(ring.variables, |old, new| {
                new.copy_from_slice(old);
                (0..self.first).for_each(|v| new[v] = largest[v] - heads[index][v]);
            });
            f = ring.sub(&ring.mul(&lead, &f)?, &ring.mul(&factor, &basis[index])?);
            denominator = ring.mul(&denominator, &lead)?;
        }
    }
}
