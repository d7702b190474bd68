//! From an ideal of a fibre back to the input's ring, by its reduced basis or by short generators.

use super::fibre::Fibre;
use super::presentation::Presentation;
use super::pruning::Pruner;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly};

/// How the ideals of a result are given.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Form {
    /// By their reduced degrevlex bases.
    #[default]
    Basis,
    /// By short generators, which depend only on the input.
    Generators,
}

/// The way back for the ideals of one fibre.
pub(super) struct Preimages<'a> {
    fibre: &'a Fibre,
    definitions: Vec<(usize, Poly)>,
    /// For short generators.
    pruner: Option<Pruner<'a>>,
}

impl<'a> Preimages<'a> {
    /// For about `count` ideals.
    pub fn new(fibre: &'a Fibre, form: Form, count: usize) -> Self {
        let smaller = if fibre.is_contracted() { &fibre.outer.ideal } else { &fibre.ideal };
        Self {
            fibre,
            definitions: fibre.definitions(),
            pruner: (form == Form::Generators).then(|| Pruner::new(smaller, count)),
        }
    }

    /// The ideal over the input that corresponds to one over the fibre's ring or its residue field.
    pub fn of(&self, ideal: &Ideal) -> Result<Ideal> {
        let _phase = tracing::info_span!("restore variables").entered();
        ideal.basis()?;
        let (fibre, outer) = (self.fibre, &self.fibre.outer);
        if !fibre.is_contracted() {
            return match &self.pruner {
                Some(pruner) => self.by_generators(ideal, &pruner.generators(ideal)?),
                None => self.by_basis(ideal),
            };
        }
        // The relations of the outer presentation are monic, and so add no torsion.
        let rational = fibre.inner.restore(ideal);
        let contracted = outer.ideal.contraction(&rational)?;
        if let Some(pruner) = &self.pruner {
            return Ok(restore_short(outer, &pruner.generators(&contracted)?));
        }
        let generators = outer.restore(&contracted).generators().to_vec();
        Ideal::contracted(outer.source.ring(), outer.restore(&rational).basis()?, generators)
            .by_basis()
    }

    /// The preimage of the fibre's own ideal. As short generators the input's will do, if they suffice.
    pub fn of_whole(&self, ideal: &Ideal) -> Result<Ideal> {
        let (fibre, source) = (self.fibre, &self.fibre.outer.source);
        let is_local = !fibre.is_contracted();
        if self.pruner.is_none() || !is_local && !fibre.outer.ideal.torsion_multiple()?.is_one() {
            return self.of(ideal);
        }
        let local = ideal.ring().with_variables(source.ring().variables);
        let modulus = local.ground.modulus().map(|modulus| source.ring().constant(modulus.clone()));
        let generators = source
            .generators()
            .iter()
            .map(|f| if is_local { local.normalize(local.image(f.clone())) } else { f.clone() });
        Ok(tidied(&fibre.outer, generators.chain(modulus).collect()))
    }

    fn by_basis(&self, ideal: &Ideal) -> Result<Ideal> {
        let (ring, whole) = (
            self.fibre.outer.source.ring(),
            self.fibre.widen(ideal).with_definitions(&self.definitions)?,
        );
        Ok(Ideal::from_basis(ring, whole.basis_in_ring(ring)?))
    }

    fn by_generators(&self, ideal: &Ideal, generators: &[Poly]) -> Result<Ideal> {
        let (ring, widened) = (self.fibre.outer.source.ring(), self.fibre.widen(ideal));
        let generators = generators.iter().map(|f| {
            self.fibre
                .outer
                .narrowing
                .widen_polynomial(&self.fibre.inner.narrowing.widen_polynomial(f))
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
        let relations = self.definitions.iter().map(|(_, relation)| shorter(relation.clone()));
        let mut generators: Vec<Poly> =
            relations.chain(generators.map(Ok)).collect::<Result<_>>()?;
        generators
            .extend(ideal.ring().ground.modulus().map(|modulus| ring.constant(modulus.clone())));
        Ok(tidied(&self.fibre.outer, generators))
    }
}

impl Fibre {
    /// Whether it is the fibre over Q of an ideal over Z.
    fn is_contracted(&self) -> bool {
        self.outer.source.ring().ground == Ground::Integers && self.characteristic.is_zero()
    }

    fn widen(&self, ideal: &Ideal) -> Ideal {
        self.outer.narrowing.widen(&self.inner.narrowing.widen(ideal))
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
}

/// The ideal over the source of a presentation that has these generators in the remaining variables.
pub(super) fn restore_short(presentation: &Presentation, generators: &[Poly]) -> Ideal {
    let generators = generators.iter().map(|f| presentation.narrowing.widen_polynomial(f));
    tidied(presentation, generators.chain(presentation.relations().cloned()).collect())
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
