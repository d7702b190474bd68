//! From an ideal of a fibre back to the input's ring, by its reduced basis or by short generators.

use super::fibre::Fibre;
use super::presentation::Presentation;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly};
use crate::tuning::PRUNING_BUDGET;

/// How the ideals of a result are given.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Form {
    /// By their reduced degrevlex bases.
    #[default]
    Basis,
    /// By short generators, which depend only on the input.
    Generators,
}

impl Fibre {
    /// The ideal over the input that corresponds to one over this ring or its residue field.
    pub fn preimage(&self, ideal: &Ideal, form: Form) -> Result<Ideal> {
        let _phase = tracing::info_span!("restore variables").entered();
        let ring = self.outer.source.ring();
        ideal.basis()?;
        if ring.ground == Ground::Integers && self.characteristic.is_zero() {
            return self.contraction(&self.inner.restore(ideal), form);
        }
        let widened = self.outer.narrowing.widen(&self.inner.narrowing.widen(ideal));
        let definitions = self.definitions();
        if form == Form::Basis {
            let whole = widened.with_definitions(&definitions)?;
            return Ok(Ideal::from_basis(ring, whole.basis_in_ring(ring)?));
        }
        let generators = short_generators(ideal, &self.ideal)?;
        let generators = generators.iter().map(|f| {
            self.outer.narrowing.widen_polynomial(&self.inner.narrowing.widen_polynomial(f))
        });
        let mut divider = widened.divider()?;
        let mut shorter = |f: Poly| {
            let rest = divider.remainder(&f)?;
            Ok(widened.ring().normalize(if rest.len() <= f.len() {
                rest
            } else {
                widened.ring().image(f)
            }))
        };
        let relations = definitions.into_iter().map(|(_, relation)| shorter(relation));
        let mut generators: Vec<Poly> =
            relations.chain(generators.map(Ok)).collect::<Result<_>>()?;
        generators
            .extend(ideal.ring().ground.modulus().map(|modulus| ring.constant(modulus.clone())));
        Ok(tidied(&self.outer, generators))
    }

    /// The variables that were substituted away, the last first, with their relations in the input's ring.
    fn definitions(&self) -> Vec<(usize, Poly)> {
        let narrowing = &self.outer.narrowing;
        let widen = |(variable, relation): &(usize, Poly)| {
            (narrowing.widen_variable(*variable), narrowing.widen_polynomial(relation))
        };
        let inner = self.inner.substitutions.definitions().map(widen);
        inner.chain(self.outer.substitutions.definitions().cloned()).collect()
    }

    /// The preimage of the fibre's own ideal by generators: the input's, if they suffice.
    pub fn whole(&self) -> Result<Ideal> {
        let source = &self.outer.source;
        let is_local = source.ring().ground.is_field() || !self.characteristic.is_zero();
        if !is_local && !self.outer.ideal.torsion_multiple()?.is_one() {
            return self.preimage(&self.ideal, Form::Generators);
        }
        let local = self.ideal.ring().with_variables(source.ring().variables);
        let modulus = local.ground.modulus().map(|modulus| source.ring().constant(modulus.clone()));
        let generators = source
            .generators()
            .iter()
            .map(|f| if is_local { local.normalize(local.image(f.clone())) } else { f.clone() });
        Ok(tidied(&self.outer, generators.chain(modulus).collect()))
    }

    /// Contracts in the outer presentation, whose relations are monic and so add no torsion.
    fn contraction(&self, rational: &Ideal, form: Form) -> Result<Ideal> {
        let contracted = self.outer.ideal.contraction(rational)?;
        if form == Form::Generators {
            return restore_short(&self.outer, &contracted);
        }
        let generators = self.outer.restore(&contracted).generators().to_vec();
        let rational = self.outer.restore(rational);
        let whole = Ideal::contracted(self.outer.source.ring(), rational.basis()?, generators);
        whole.by_basis()
    }
}

/// An ideal over that of a presentation, back in the source's variables and by short generators.
pub(super) fn restore_short(presentation: &Presentation, ideal: &Ideal) -> Result<Ideal> {
    let generators = short_generators(ideal, &presentation.ideal)?;
    let generators = generators.iter().map(|f| presentation.narrowing.widen_polynomial(f));
    Ok(tidied(presentation, generators.chain(presentation.relations().cloned()).collect()))
}

fn tidied(presentation: &Presentation, generators: Vec<Poly>) -> Ideal {
    let ring = presentation.source.ring();
    let (constants, mut generators): (Vec<Poly>, Vec<Poly>) =
        generators.into_iter().partition(Poly::is_constant);
    let constant = constants.iter().fold(Integer::ZERO, |common, f| common.gcd(&f.content()));
    generators.push(ring.constant(constant));
    generators = generators.into_iter().map(|f| ring.normalize(f)).collect();
    generators.sort();
    generators.dedup();
    Ideal::new(ring, generators)
}

/// Few elements of the ideal's basis, or those of the `smaller` ideal and a few more; whichever are
/// shorter. If choosing them is dear, all that the ideal has.
///
/// The attempts start from nothing that was cached, so their work is the same on every run.
fn short_generators(ideal: &Ideal, smaller: &Ideal) -> Result<Vec<Poly>> {
    let size = |list: &[Poly]| -> u64 {
        list.iter().flat_map(Poly::coefficients).map(|c| 16 + c.bits()).sum()
    };
    let is_local = ideal.ring().ground != Ground::Integers;
    let mut best = if is_local { ideal.basis()? } else { ideal.generators() }.to_vec();
    for base in [&[], smaller.generators()] {
        let pruned = ideal.ring().control.attempt(PRUNING_BUDGET, |control| {
            let ideal = ideal.afresh(control)?;
            let base = Ideal::new(ideal.ring(), base.to_vec());
            Ok([base.generators(), &ideal.generators_over(&base)?].concat())
        })?;
        if let Some(pruned) = pruned.filter(|pruned| size(pruned) < size(&best)) {
            best = pruned;
        }
        if size(&best) <= size(smaller.generators()) {
            break;
        }
    }
    Ok(best)
}
