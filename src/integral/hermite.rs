//! The strong basis of a contraction by linear algebra, with no pair reduced.
//!
//! A polynomial lies in the contraction S exactly if its normal form over Q is zero. So, modulo vectors of
//! integers, the least leading coefficient of a monomial is the order of its normal form modulo those of the
//! smaller monomials. That finite group is handled prime by prime, where its numbers are short or its rank low.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::forms::{NormalForms, lowered};
use super::gluing::{Gluing, Lead};
use super::subgroup::Subgroup;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Big, Problem, Run};
use crate::poly::{
    Poly, PolyRing, Staircase, coprime_parts, monomial, occurring, small_prime_factors,
};

/// The reduced strong basis of the contraction of a proper ideal of a ring over Q, given the ideal's reduced
/// basis and a degree in which the contraction is generated.
///
/// It ends once no pair of the elements so far lies in a higher degree, or no monomial is left.
pub(super) fn hermite_basis(ring: &PolyRing, rational: &[Poly], degree: u64) -> Result<Vec<Poly>> {
    let (mut hermite, problem) =
        (Hermite::new(ring, rational), Problem::degrevlex(ring, Vec::new()));
    let (mut run, mut basis) = (Run::new(Big::Integers, &problem, 32)?, Vec::new());
    let (mut goal, mut inserted) = (degree, 0);
    for degree in 1.. {
        let Some(elements) = hermite.elements(degree)? else { break };
        basis.extend(elements);
        if degree < goal {
            continue;
        }
        // Only the leading terms matter, but monomials alone would have no pairs.
        for f in &basis[std::mem::replace(&mut inserted, basis.len())..] {
            let lead = Poly::term(f.leading_coefficient().clone(), f.leading_monomial().to_vec());
            run.insert(run.basis.space.pack(&ring.add(&lead, &ring.one()))?, 0, None)?;
        }
        run.pairs.drop_below(degree + 1);
        let Some(pair) = run.next_pair() else { break };
        goal = pair.sugar;
    }
    Ok(basis)
}

struct Hermite<'a> {
    forms: NormalForms<'a>,
    /// The monomials that are no multiples of one that leads a monic element.
    staircase: Staircase,
    /// Ascending, and with their positions by monomial.
    leads: Vec<Lead>,
    positions: FxHashMap<Vec<u32>, usize>,
    groups: Vec<Subgroup>,
}

impl<'a> Hermite<'a> {
    fn new(ring: &'a PolyRing, rational: &'a [Poly]) -> Self {
        let mut weights = vec![0; ring.variables];
        occurring(rational).into_iter().for_each(|variable| weights[variable] = 1);
        let leading = || rational.iter().map(Poly::leading_coefficient);
        let (small, rest) = small_prime_factors(&leading().fold(Integer::ONE, |all, c| all.lcm(c)));
        let large = coprime_parts(leading().map(|c| c.gcd(&rest)).collect());
        Self {
            forms: NormalForms::new(ring, rational),
            staircase: Staircase::new(weights),
            leads: Vec::new(),
            positions: FxHashMap::default(),
            groups: small.into_iter().chain(large).map(Subgroup::new).collect(),
        }
    }

    /// The elements of the next degree; `None` if it has no monomial left.
    fn elements(&mut self, degree: u64) -> Result<Option<Vec<Poly>>> {
        let (control, start) = (&self.forms.ring.control, self.leads.len());
        let (layer, mut forms) = (self.staircase.layer(degree as usize, control)?, Vec::new());
        for monomial in layer.iter().rev() {
            forms.extend(self.forms.of(monomial)?);
        }
        self.groups.par_iter_mut().try_for_each(|group| {
            forms.iter().try_for_each(|form| group.add(&form.value, control).map(drop))
        })?;
        for (index, form) in (start..).zip(forms) {
            let order: Integer =
                self.groups.iter().map(|own| &own.relations[index].order).product();
            if order.is_one() {
                self.staircase.remove(&form.monomial);
            }
            self.positions.insert(form.monomial.clone(), index);
            self.leads.push(Lead { form, order });
        }
        let minimal = Vec::from_iter((start..self.leads.len()).filter(|&i| self.is_minimal(i)));
        if minimal.is_empty() {
            return Ok((!layer.is_empty()).then(Vec::new));
        }
        let gluing = Gluing::new(&self.forms, &self.leads, &self.groups);
        minimal.into_par_iter().map(|index| gluing.element(index)).collect::<Result<_>>().map(Some)
    }

    /// Whether a lead has a smaller order than each of its divisors.
    fn is_minimal(&self, index: usize) -> bool {
        let Lead { form, order } = &self.leads[index];
        let position = |variable| self.positions.get(&lowered(&form.monomial, variable));
        let mut divisors = monomial::support(&form.monomial).filter_map(position);
        divisors.all(|&divisor| self.leads[divisor].order != *order)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::groebner::buchberger;
    use crate::integral::contraction_generators;
    use crate::poly::Ground;
    use crate::rational::rational_basis;

    #[test]
    fn the_basis_is_the_one_that_pairs_give() {
        let (ring, mut random) = (PolyRing::new(Ground::Integers, 3), fastrand::Rng::with_seed(5));
        let rationals = ring.over(Ground::Rationals);
        for equations in [2, 3].repeat(20) {
            let mut equation = |_| {
                let exponents = Vec::from_iter((0..12).map(|_| random.u32(..2)));
                Poly::from_unsorted(
                    3,
                    (0..4).map(|_| random.i32(-12..=12).into()).collect(),
                    exponents,
                )
            };
            let system =
                Problem::degrevlex(&rationals, (0..equations).map(&mut equation).collect());
            let rational = rational_basis(&system).unwrap();
            if rational.first().is_none_or(Poly::is_one) {
                continue;
            }
            let generators = contraction_generators(&ring, &rational, &[], &Integer::ZERO).unwrap();
            let problem = Problem::degrevlex(&ring, generators);
            let found = hermite_basis(&rationals, &rational, problem.degree().into()).unwrap();
            assert_eq!(found, buchberger(&Big::Integers, &problem).unwrap());
        }
    }
}
