//! The primes of top dimension in the support of J/I.

use rayon::prelude::*;

use super::conditions::is_point_at;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{HilbertSeries, Poly, Size, monomial};
use crate::primes::largest_components;
use crate::tuning::{SMALLER_BASIS, SUPPORT_CHALLENGE};

/// The module J/I, for ideals over a field or Z/p^ν, and its size.
#[derive(Clone)]
pub(super) struct Missing {
    pub ideal: Ideal,
    pub known: Ideal,
    pub size: Size,
}

impl Missing {
    /// The primes, over the residue field and sorted. Each contains one of the `loci`, if any are given.
    ///
    /// By Nakayama's lemma J/(I + L·J) has the part of the support that lies on a locus L. That drops the
    /// components elsewhere, which often make up most of the basis of I; but there may be many loci.
    pub fn primes(&self, loci: Vec<Ideal>) -> Result<Vec<Ideal>> {
        let _phase = tracing::info_span!("find embedded primes").entered();
        let field = self.ideal.ring().over(self.ideal.ring().ground.residue_field());
        let used = self.ideal.used_variables()?;
        if is_point_at(&self.ideal, self.size.codimension)?
            && self.ideal.basis()?.iter().all(Poly::is_homogeneous)
        {
            // The associated primes of a homogeneous ideal are homogeneous.
            return Ok(vec![Ideal::from_basis(
                &field,
                used.iter().rev().map(|&v| field.variable(v)).collect(),
            )]);
        }
        let everywhere = vec![Ideal::from_basis(&field, Vec::new())];
        let (likelier, other) = if self.is_far_smaller()? && !loci.is_empty() {
            (loci, everywhere)
        } else {
            (everywhere, loci)
        };
        let own = self.clone();
        let challenger = move |control: &Control| {
            (!other.is_empty()).then(|| own.primes_on(&other, control)).transpose()
        };
        let primes = field.control.challenge(
            SUPPORT_CHALLENGE,
            |control| self.primes_on(&likelier, control),
            challenger,
        )?;
        if primes.is_empty() {
            return Err(Error::Internal("a support disagrees with its Hilbert series".into()));
        }
        Ok(primes)
    }

    #[must_use]
    pub fn with_control(&self, control: &Control) -> Self {
        let [ideal, known] = [&self.ideal, &self.known].map(|ideal| ideal.with_control(control));
        Self { ideal, known, size: self.size.clone() }
    }

    /// Whether J has a far smaller basis than I.
    fn is_far_smaller(&self) -> Result<bool> {
        Ok(SMALLER_BASIS * self.known.terms()? < self.ideal.terms()?)
    }

    fn primes_on(&self, loci: &[Ideal], control: &Control) -> Result<Vec<Ideal>> {
        let on_locus = |locus: &Ideal| self.filter(self.restricted(locus, control)?);
        let mut primes = loci.par_iter().map(on_locus).collect::<Result<Vec<_>>>()?.concat();
        primes.sort_by(|a, b| a.known_basis().cmp(&b.known_basis()));
        primes.dedup_by(|a, b| a.known_basis() == b.known_basis());
        Ok(primes)
    }

    /// I + L·J.
    fn restricted(&self, locus: &Ideal, control: &Control) -> Result<Ideal> {
        let ideal = self.ideal.with_control(control);
        let (ring, mut products) = (ideal.ring(), Vec::new());
        let factors = locus.lifted_to(ring)?;
        for g in self.beyond(&ideal)? {
            for factor in factors.generators() {
                products.push(ring.mul(factor, g)?);
            }
        }
        if locus.generators().is_empty() || !self.is_far_smaller()? {
            return Ok(ideal.extended(products));
        }
        Ok(Ideal::new(ring, [ideal.generators(), &products].concat()))
    }

    /// The elements of J's basis whose leading terms a smaller ideal lacks. With it they generate J.
    pub fn beyond(&self, smaller: &Ideal) -> Result<Vec<&Poly>> {
        let basis = smaller.basis()?;
        let is_new = |g: &&Poly| {
            !self.leads_below(basis, g).any(|lead| monomial::divides(lead, g.leading_monomial()))
        };
        Ok(self.known.basis()?.iter().filter(is_new).collect())
    }

    /// The primes of the wanted height in the support of J modulo a `smaller` ideal, which is filtered by
    /// cyclic modules R/(smaller : g) until what is left is too small.
    fn filter(&self, mut smaller: Ideal) -> Result<Vec<Ideal>> {
        let (field, mut primes) = (smaller.ring().ground.residue_field(), Vec::<Ideal>::new());
        let mut degree = Integer::ZERO;
        while degree < self.size.degree
            && let Some(g) = self.element_of_top_dimension(&smaller)?
        {
            for prime in largest_components(&smaller.quotient_by(g)?.over(field.clone()))? {
                if primes.iter().all(|other| other.known_basis() != prime.known_basis()) {
                    degree += &prime.degree()?;
                    primes.push(prime);
                }
            }
            smaller = smaller.extended([g.clone()]);
        }
        Ok(primes)
    }

    /// The least g of J's basis whose leading term has an annihilator of the wanted height modulo those
    /// of `smaller`. That of g itself lies in it, and so has no greater height.
    fn element_of_top_dimension(&self, smaller: &Ideal) -> Result<Option<&Poly>> {
        for g in self.beyond(smaller)? {
            let quotient = |lead: &[u32]| {
                Vec::from_iter(
                    lead.iter().zip(g.leading_monomial()).map(|(a, b)| a.saturating_sub(*b).min(1)),
                )
            };
            let quotients = Vec::from_iter(self.leads_below(smaller.basis()?, g).map(quotient));
            let series = HilbertSeries::of_monomials(
                quotients.iter().map(Vec::as_slice),
                &smaller.ring().control,
            )?;
            if series.size().is_some_and(|size| size.codimension == self.size.codimension) {
                return Ok(Some(g));
            }
        }
        Ok(None)
    }

    /// The leading monomials of the elements whose leading coefficients divide that of `g`.
    fn leads_below<'b>(&self, basis: &'b [Poly], g: &'b Poly) -> impl Iterator<Item = &'b [u32]> {
        let is_field = self.ideal.ring().ground.is_field();
        let divides =
            move |f: &&Poly| is_field || f.leading_coefficient().divides(g.leading_coefficient());
        basis.iter().filter(divides).map(Poly::leading_monomial)
    }
}
