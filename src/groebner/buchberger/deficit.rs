//! What a run has yet to find, by a known Hilbert series (Traverso, 1996).

use super::basis::Basis;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::coefficients::Domain;
use crate::groebner::leading::length_series;
use crate::groebner::problem::Problem;
use crate::poly::HilbertSeries;

/// By how much the leading terms so far fall short of a homogeneous ideal or module.
pub(super) struct Deficit<'a> {
    problem: &'a Problem,
    series: HilbertSeries,
    /// The elements that have been taken into account.
    counted: usize,
}

impl<'a> Deficit<'a> {
    pub fn new(problem: &'a Problem) -> Option<Self> {
        let counted = problem.bases.first().map_or(0, Vec::len);
        Some(Self { problem, series: problem.deficit.clone()?, counted })
    }

    /// As of the last update: the least degree in which something is missing, and its length.
    pub fn lowest(&self) -> (u64, usize) {
        let count = |length: &Integer| length.to_u64().map_or(usize::MAX, |length| length as usize);
        self.series.lowest_term().map_or((u64::MAX, 0), |(degree, length)| (degree, count(length)))
    }

    pub fn update<D: Domain>(&mut self, basis: &Basis<D>) -> Result<()> {
        for index in self.counted..basis.elements.len() {
            let layout = &basis.space.layout;
            let components = layout
                .tag(basis.lead(index))
                .map_or(0..self.problem.tags.max(1), |tag| tag..tag + 1);
            for component in components {
                let gained = self.gain(basis, index, component)?;
                self.series =
                    self.series.minus(&gained.shifted(layout.degree(basis.lead(index)) as u32));
            }
        }
        self.counted = basis.elements.len();
        Ok(())
    }

    /// The series of the multiples of a leading term c·m that no earlier one divides, over m. With the
    /// earlier terms divided by m as far as they can be, it is what adding c takes from their quotient.
    fn gain<D: Domain>(
        &self,
        basis: &Basis<D>,
        index: usize,
        component: usize,
    ) -> Result<HilbertSeries> {
        let (layout, Problem { ring, order, tags, .. }) = (&basis.space.layout, self.problem);
        let (lead, weight) = (basis.lead(index), &basis.elements[index].weight);
        let (mut quotient, mut quotients) = (vec![0; layout.words], Vec::new());
        let mut minimal = Vec::<(&Integer, Vec<u64>)>::new();
        for other in (0..index)
            .rev()
            .filter(|&other| layout.tag(basis.lead(other)).is_none_or(|tag| tag == component))
        {
            layout.surplus(basis.lead(other), lead, &mut quotient);
            let own = &basis.elements[other].weight;
            if !minimal
                .iter()
                .any(|(kept, divisor)| layout.divides(divisor, &quotient) && *kept <= own)
            {
                minimal.retain(|(kept, multiple)| {
                    !(layout.divides(&quotient, multiple) && own <= *kept)
                });
                minimal.push((own, quotient.clone()));
            }
        }
        for (_, monomial) in &minimal {
            let mut exponents = layout.weighted_exponents(monomial);
            order.as_blocks()[..*tags].iter().for_each(|tag| exponents[tag[0]] = 0);
            quotients.push(exponents);
        }
        let mut terms = Vec::from_iter(
            minimal
                .iter()
                .zip(&quotients)
                .map(|((weight, _), exponents)| (*weight, &exponents[..])),
        );
        let before = length_series(ring, &terms)?;
        if weight.is_one() {
            return Ok(before);
        }
        let one = vec![0; layout.variables()];
        terms.push((weight, &one));
        Ok(before.minus(&length_series(ring, &terms)?))
    }
}
