//! Coordinates in which a prime is cheap to thicken.

use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Poly, PolyRing, monomial, term_count};
use crate::tuning::MIN_CHART_TERMS;

/// An affine chart that meets the prime, with some generators of the prime among its coordinates.
/// Primary ideals and lengths correspond.
pub(super) struct Chart {
    /// Each variable becomes its relation c·x + g, where g involves none of these variables.
    graphs: Vec<(usize, Poly)>,
    /// Of a homogeneous ideal, the variable that is set to 1. That lowers every dimension.
    unit: Option<usize>,
}

impl Chart {
    pub fn new(ideal: &Ideal, prime: &Ideal) -> Result<Self> {
        let (ring, mut chart) = (ideal.ring(), Self { graphs: Vec::new(), unit: None });
        let mut generators = ideal.generators().to_vec();
        for relation in prime.basis()?.iter().filter(|f| f.len() > 1) {
            let is_free = |&v: &usize| {
                chart.graphs.iter().all(|(w, f)| f.degree_in(v) == 0 && relation.degree_in(*w) == 0)
            };
            let variable = solvable_variables(relation).find(is_free);
            let Some(variable) = variable.filter(|_| term_count(&generators) >= MIN_CHART_TERMS)
            else {
                continue;
            };
            let change = |f: &Poly| straighten(ring, f, variable, relation);
            let changed: Vec<Poly> = generators.iter().map(change).collect::<Result<_>>()?;
            if term_count(&changed) < term_count(&generators) {
                generators = changed;
                chart.graphs.push((variable, relation.clone()));
            }
        }
        if ideal.generators().iter().all(Poly::is_homogeneous) {
            let (used, independent) =
                (ideal.evident_variables()?, prime.independent_set()?.unwrap_or_default());
            let is_kept = |v: &usize| used.contains(v) && chart.graphs.iter().all(|(w, _)| w != v);
            chart.unit = independent.into_iter().rfind(is_kept);
        }
        Ok(chart)
    }

    pub fn lost_dimensions(&self) -> usize {
        usize::from(self.unit.is_some())
    }

    fn is_trivial(&self) -> bool {
        self.graphs.is_empty() && self.unit.is_none()
    }

    pub fn polynomial(&self, ring: &PolyRing, f: &Poly) -> Result<Poly> {
        let straight = |f: Poly, (variable, relation): &(usize, Poly)| {
            straighten(ring, &f, *variable, relation)
        };
        let f = self.graphs.iter().try_fold(f.clone(), straight)?;
        self.unit.map_or_else(
            || Ok(f.clone()),
            |unit| ring.substitute(&f, unit, &ring.one(), &ring.one()),
        )
    }

    pub fn image(&self, ideal: &Ideal) -> Result<Ideal> {
        if self.is_trivial() {
            return Ok(ideal.clone());
        }
        let images = ideal.generators().iter().map(|f| self.polynomial(ideal.ring(), f));
        Ok(Ideal::new(ideal.ring(), images.collect::<Result<_>>()?))
    }

    /// A basis in a graded order homogenizes to generators of the closure.
    pub fn preimage(&self, ideal: &Ideal) -> Result<Ideal> {
        if self.is_trivial() {
            return Ok(ideal.clone());
        }
        let ring = ideal.ring();
        let preimage = |f: &Poly| {
            let homogenized = f.map_monomials(ring.variables, |old, new| {
                new.copy_from_slice(old);
                self.unit.iter().for_each(|&unit| new[unit] = f.degree() - monomial::degree(old));
            });
            let bend = |f: Poly, (variable, relation): &(usize, Poly)| {
                ring.substitute(&f, *variable, relation, &ring.one())
            };
            self.graphs.iter().try_fold(homogenized, bend)
        };
        Ideal::new(ring, ideal.basis()?.iter().map(preimage).collect::<Result<_>>()?).by_basis()
    }
}

/// The variables that occur in `f` only in a term of degree one.
fn solvable_variables(f: &Poly) -> impl Iterator<Item = usize> + '_ {
    let linear =
        f.terms().filter(|(_, m)| monomial::degree(m) == 1).flat_map(|(_, m)| monomial::support(m));
    linear.filter(|&variable| f.terms().filter(|(_, m)| m[variable] > 0).count() == 1)
}

/// `f`, up to a unit, in the coordinates where `relation` takes the place of `variable`.
fn straighten(ring: &PolyRing, f: &Poly, variable: usize, relation: &Poly) -> Result<Poly> {
    let (rest, coefficient) = ring.root(relation, variable);
    ring.substitute(f, variable, &ring.add(&ring.variable(variable), &rest), &coefficient)
}
