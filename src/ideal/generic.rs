//! An ideal over the field of fractions of some variables u, and its contraction.

use super::Ideal;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::monomial_series;
use crate::poly::{Order, Poly, PolyRing, monomial};

/// A minimal Gröbner basis over k(u), or over Z[u] localized at p: Lemma 2.5 (2) of the paper.
pub(crate) struct GenericFibre {
    pub basis: Vec<Poly>,
    /// The distinct irreducible factors, over the residue field, of the leading coefficients in u.
    pub denominators: Vec<Poly>,
    /// For each bound variable, the leading coefficient of an equation for it over k[u].
    pub leading_coefficients: Vec<Poly>,
    /// Over a field, the dimension over k(u).
    pub degree: Integer,
}

/// The leading term in the variables outside u: `power · coefficient · monomial`.
struct Head {
    power: Integer,
    coefficient: Poly,
    monomial: Vec<u32>,
}

impl GenericFibre {
    /// Over a field, the denominators outside whose zeros the quotient is finite over k[u].
    pub fn poles(&self, ring: &PolyRing) -> Result<Vec<&Poly>> {
        let mut poles = Vec::new();
        for f in &self.denominators {
            for coefficient in &self.leading_coefficients {
                if poles.last() != Some(&f) && ring.divide(coefficient, f)?.is_some() {
                    poles.push(f);
                }
            }
        }
        Ok(poles)
    }

    /// Over a field, the elements that a denominator divides, without it. They lie in the contraction.
    pub fn primitive_parts(&self, ring: &PolyRing, independent: &[usize]) -> Result<Vec<Poly>> {
        let mut parts = Vec::new();
        for f in &self.basis {
            // The last term has the shortest coefficient, more often than not.
            let last = f.monomial(f.len() - 1);
            let is_alike =
                |m: &[u32]| (0..m.len()).all(|v| m[v] == last[v] || independent.contains(&v));
            let (mut sample, mut part) = (f.filter_terms(is_alike), f.clone());
            for denominator in &self.denominators {
                while let Some(rest) = ring.divide(&sample, denominator)?
                    && let Some(quotient) = ring.divide(&part, denominator)?
                {
                    (sample, part) = (rest, quotient);
                }
            }
            parts.extend((part != *f).then_some(part));
        }
        Ok(parts)
    }
}

impl Ideal {
    pub fn generic_fibre(&self, independent: &[usize]) -> Result<GenericFibre> {
        let ring = &self.ring;
        let field = ring.over(ring.ground.residue_field());
        let bound: Vec<usize> = (0..ring.variables).filter(|v| !independent.contains(v)).collect();
        let order = self.graded(Order::product(&bound, ring.variables));
        let head_of = |f: &Poly| {
            let mut monomial = f.leading_term_in(&order).1.to_vec();
            independent.iter().for_each(|&v| monomial[v] = 0);
            let terms = f.filter_terms(|m| bound.iter().all(|&v| m[v] == monomial[v]));
            let coefficient = terms.map_monomials(ring.variables, |old, new| {
                independent.iter().for_each(|&v| new[v] = old[v])
            });
            let power = ring
                .ground
                .modulus()
                .map_or(Integer::ONE, |modulus| modulus.gcd(&coefficient.content()));
            Head {
                coefficient: field.image(coefficient.map_coefficients(|c| c.div_exact(&power))),
                power,
                monomial,
            }
        };
        let mut elements: Vec<(Head, Poly)> =
            self.basis_in(&order)?.into_iter().map(|f| (head_of(&f), f)).collect();
        elements.sort_by_key(|(head, _)| {
            (
                monomial::degree(&head.monomial),
                head.power.clone(),
                head.coefficient.degree(),
                head.coefficient.len(),
            )
        });
        let is_power_of =
            |head: &Head, v: usize| head.monomial[v] == monomial::degree(&head.monomial);
        let integral_equation = |&variable: &usize| {
            let powers = elements.iter().filter(|(head, _)| is_power_of(head, variable));
            // Only the first is a product of denominators. The other factors of a later one can be
            // ignored over a line, where they have no zero in common with a denominator.
            let usable = powers.take(if independent.len() == 1 { usize::MAX } else { 1 });
            usable.map(|(head, _)| &head.coefficient).min_by_key(|c| (c.degree(), c.len())).cloned()
        };
        let leading_coefficients = Vec::from_iter(bound.iter().filter_map(integral_equation));
        let (mut heads, mut basis, mut denominators) = (Vec::<Head>::new(), Vec::new(), Vec::new());
        for (head, f) in elements {
            if !heads.iter().any(|kept| {
                kept.power <= head.power && monomial::divides(&kept.monomial, &head.monomial)
            }) {
                denominators.extend(field.irreducible_factors(&head.coefficient)?);
                heads.push(head);
                basis.push(f);
            }
        }
        denominators.sort();
        denominators.dedup();
        let leads = heads.iter().map(|head| &head.monomial[..]);
        let degree = monomial_series(ring, leads)?.size().map_or(Integer::ZERO, |size| size.degree);
        Ok(GenericFibre { basis, denominators, leading_coefficients, degree })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::Ground;

    /// Modulo u²·x and v·x², the quotient is not finite over k[u, v] at u = v = 0.
    #[test]
    fn a_shorter_coefficient_that_is_no_denominator_hides_no_pole() {
        let ring = PolyRing::new(Ground::Rationals, 3);
        let terms = [[1, 2, 0], [2, 0, 1]].map(|m| Poly::term(Integer::ONE, m.to_vec()));
        let fibre = Ideal::new(&ring, terms.to_vec()).generic_fibre(&[1, 2]).unwrap();
        assert_eq!(fibre.poles(&ring).unwrap(), [&ring.variable(1)]);
    }
}
