//! Substituting away the variables that generators define.

use super::{Ground, Poly, PolyRing, monomial};
use crate::error::Result;
use crate::flint::Integer;
use crate::tuning::URGENT_GROWTH;

/// Relations c·x - g, with c a unit and x in neither g nor any later relation.
#[derive(Debug, Clone, Default)]
pub(crate) struct Substitutions(Vec<(usize, Poly)>);

impl Substitutions {
    /// Takes the relations out of `generators`, and makes their substitutions in the others, as long
    /// as that does not lengthen them much.
    pub fn extract(ring: &PolyRing, generators: &mut Vec<Poly>) -> Result<Self> {
        let (mut rest, mut solved) = (generators.clone(), Vec::new());
        while let Some((index, variable)) = best_relation(ring, &rest) {
            let step = Self(vec![(variable, rest.remove(index))]);
            rest = step.apply(ring, &rest)?;
            solved.extend(step.0);
        }
        // A basis sees to these by itself, and without spreading their terms.
        if solved
            .iter()
            .all(|(_, f)| f.degree() == 1 && is_unit(&ring.ground, f.leading_coefficient()))
        {
            return Ok(Self::default());
        }
        *generators = rest;
        Ok(Self(solved))
    }

    /// Each variable with its relation, the last substituted first.
    pub fn definitions(&self) -> impl Iterator<Item = &(usize, Poly)> {
        self.0.iter().rev()
    }

    pub fn relations(&self) -> impl Iterator<Item = &Poly> {
        self.0.iter().map(|(_, relation)| relation)
    }

    /// The images of some polynomials, up to units.
    pub fn apply(&self, ring: &PolyRing, polynomials: &[Poly]) -> Result<Vec<Poly>> {
        let mut images = ring.images(polynomials);
        for (variable, relation) in &self.0 {
            let (numerator, denominator) = ring.root(relation, *variable);
            for f in &mut images {
                ring.control.check()?;
                *f = ring.substitute(f, *variable, &numerator, &denominator)?;
            }
        }
        Ok(images)
    }
}

fn is_unit(ground: &Ground, c: &Integer) -> bool {
    *ground == Ground::Rationals || c.gcd(ground.modulus().unwrap_or(&Integer::ZERO)).is_one()
}

/// The generator and variable whose substitution adds the fewest terms, if they are few enough.
fn best_relation(ring: &PolyRing, generators: &[Poly]) -> Option<(usize, usize)> {
    let mut best = None;
    for (index, f) in generators.iter().enumerate() {
        let linear =
            f.terms().filter(|(c, m)| monomial::degree(m) == 1 && is_unit(&ring.ground, c));
        for variable in linear.flat_map(|(_, m)| monomial::support(m)) {
            if f.terms().filter(|(_, monomial)| monomial[variable] > 0).count() > 1 {
                continue;
            }
            let others = generators.iter().enumerate().filter(|&(other, _)| other != index);
            let exponents =
                others.flat_map(|(_, g)| g.terms().map(|(_, monomial)| monomial[variable]));
            let added = |exponent: u32| {
                (f.len() - 1).saturating_pow(exponent).max(1).saturating_add(exponent as usize) - 2
            };
            let growth = exponents
                .filter(|&exponent| exponent > 0)
                .map(added)
                .fold(0, usize::saturating_add);
            let is_urgent = f.degree() == 1
                && ring.ground.modulus().is_some()
                && !is_unit(&ring.ground, f.leading_coefficient());
            let allowed = f.len() * if is_urgent { URGENT_GROWTH } else { 1 };
            if growth <= allowed && best.is_none_or(|(least, _, _)| growth < least) {
                best = Some((growth, index, variable));
            }
        }
    }
    best.map(|(_, index, variable)| (index, variable))
}
