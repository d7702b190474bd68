//! The same quotient ring in fewer variables.

use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Poly, PolyRing};

/// A generator x - g with x not in g lets x be substituted away. Ideals over the original then
/// correspond to ideals over `ideal`, by adding the relations.
#[derive(Clone)]
pub(super) struct Presentation {
    pub original: Ideal,
    pub ideal: Ideal,
    pub relations: Vec<Poly>,
}

impl Presentation {
    pub fn unchanged(ideal: &Ideal) -> Self {
        Self { original: ideal.clone(), ideal: ideal.clone(), relations: Vec::new() }
    }

    /// Makes every substitution that does not lengthen the generators.
    pub fn simplified(ideal: &Ideal) -> Result<Self> {
        let ring = ideal.ring();
        let (mut generators, mut relations) = (ideal.generators().to_vec(), Vec::new());
        while let Some((index, variable)) = shortening_substitution(ring, &generators) {
            ring.control.check()?;
            let relation = generators.remove(index);
            let (numerator, denominator) = ring.root(&relation, variable);
            for f in &mut generators {
                *f = ring.substitute(f, variable, &numerator, &denominator)?;
            }
            relations.push(relation);
        }
        if relations.iter().all(|f| f.degree() == 1) {
            // A basis sees to linear relations by itself.
            return Ok(Self::unchanged(ideal));
        }
        Ok(Self { original: ideal.clone(), ideal: Ideal::new(ring, generators), relations })
    }

    /// The ideal in all variables that corresponds to one in the remaining variables.
    pub fn restore(&self, ideal: &Ideal) -> Result<Ideal> {
        let _phase = tracing::info_span!("restore variables").entered();
        let whole = ideal.extended(self.relations.iter().cloned());
        Ok(Ideal::from_basis(ideal.ring(), whole.basis()?.to_vec()))
    }
}

/// The generator and variable whose substitution removes the most terms, if it adds none.
fn shortening_substitution(ring: &PolyRing, generators: &[Poly]) -> Option<(usize, usize)> {
    let mut best = None;
    for (index, f) in generators.iter().enumerate() {
        let linear = f.terms().filter(|(c, _)| ring.ground.is_field() || c.is_unit());
        for (_, monomial) in linear.filter(|(_, monomial)| monomial.iter().sum::<u32>() == 1) {
            let variable = monomial.iter().position(|&exponent| exponent == 1)?;
            if f.terms().filter(|(_, monomial)| monomial[variable] > 0).count() > 1 {
                continue;
            }
            let others = generators.iter().enumerate().filter(|&(other, _)| other != index);
            let exponents =
                others.flat_map(|(_, g)| g.terms().map(|(_, monomial)| monomial[variable]));
            let added = |exponent: u32| {
                (f.len() - 1)
                    .saturating_pow(exponent)
                    .saturating_sub(1)
                    .saturating_add(exponent as usize - 1)
            };
            let growth = exponents
                .filter(|&exponent| exponent > 0)
                .map(added)
                .fold(0, usize::saturating_add);
            if growth <= f.len() * 1 && best.is_none_or(|(least, _, _)| growth < least) {
                best = Some((growth, index, variable));
            }
        }
    }
    best.map(|(_, index, variable)| (index, variable))
}
