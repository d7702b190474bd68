//! An ideal over the field of fractions of some variables u, and its contraction.

use super::Ideal;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{HilbertSeries, Order, Poly, monomial};

/// A minimal Gröbner basis over k(u), or over Z[u] localized at p: Lemma 2.5 (2) of the paper.
pub(crate) struct GenericFibre {
    pub basis: Vec<Poly>,
    /// The distinct irreducible factors, over the residue field, of the leading coefficients in u.
    pub denominators: Vec<Poly>,
    /// Over a field, the dimension over k(u).
    pub degree: Integer,
}

/// The leading term in the variables outside u: `power · coefficient · monomial`.
struct Head {
    power: Integer,
    coefficient: Poly,
    monomial: Vec<u32>,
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
        let degree = HilbertSeries::of_monomials(leads, &ring.control)?
            .size()
            .map_or(Integer::ZERO, |size| size.degree);
        Ok(GenericFibre { basis, denominators, degree })
    }
}
