//! How the engines see an ideal or a submodule: as an ideal over Z, Q or F_p.
//!
//! Unit vectors and letters are further variables, before and after the ring's own. A modulus, a minimal
//! polynomial and relations are further generators. Parameters are inverted by contracting.

use once_cell::race::OnceBox;

use super::Ideal;
use crate::decompose::{self, Form};
use crate::error::Result;
use crate::format::{Base, Fraction};
use crate::groebner::Divider;
use crate::ideal::{FreeModule, Ideal as Engine, Parameters};
use crate::poly::{Order, Poly, PolyRing, monomial};

/// What has been computed about an ideal or a submodule. Clones share it.
#[derive(Default)]
pub(super) struct Model {
    engine: OnceBox<Engine>,
    annihilator: OnceBox<Engine>,
    idealization: OnceBox<Engine>,
    /// With letters: the degrevlex basis over the coefficient ring.
    basis: OnceBox<Vec<Poly>>,
    /// The minimal primes, with their heights.
    primes: OnceBox<Vec<(Engine, usize)>>,
}

impl Model {
    pub fn of(engine: Engine) -> Self {
        Self { engine: OnceBox::with_value(Box::new(engine)), ..Self::default() }
    }
}

impl Ideal {
    /// A submodule of rank one needs no unit vector: it is an ideal.
    pub(super) fn free(&self) -> FreeModule {
        FreeModule { rank: self.rank.filter(|&rank| rank > 1).unwrap_or(0) }
    }

    /// The entries of each generator.
    pub(super) fn elements(&self) -> std::slice::Chunks<'_, Fraction> {
        self.generators.chunks(self.rank.unwrap_or(1))
    }

    pub(super) fn scalar_ring(&self) -> PolyRing {
        PolyRing { control: self.control.clone(), ..self.ring.0.engine.clone() }
    }

    fn cached(
        &self,
        cell: &OnceBox<Engine>,
        compute: impl FnOnce() -> Result<Engine>,
    ) -> Result<Engine> {
        Ok(cell.get_or_try_init(|| compute().map(Box::new))?.with_control(&self.control))
    }

    pub(super) fn hidden(&self) -> Engine {
        Engine::new(&self.scalar_ring(), self.ring.0.hidden_generators())
    }

    pub(super) fn contracted(&self, engine: &Engine) -> Result<Engine> {
        engine.contracted_from_parameters(self.ring.0.coefficients.parameters())
    }

    /// A polynomial or vector up to a unit, and what it was multiplied by.
    pub(super) fn cleared(&self, entries: &[Fraction]) -> Result<(Poly, Poly)> {
        if let [f] = entries {
            return Ok((
                self.free().vector(std::slice::from_ref(&f.numerator)),
                f.whole_denominator(),
            ));
        }
        let (numerators, denominator) = self.ring.0.over_common_denominator(entries)?;
        Ok((self.free().vector(&numerators), denominator))
    }

    pub(super) fn engine(&self) -> Result<Engine> {
        self.cached(&self.model.engine, || {
            let generators = self.elements().map(|entries| Ok(self.cleared(entries)?.0));
            self.contracted(
                &self.free().zero(&self.hidden()).extended(generators.collect::<Result<Vec<_>>>()?),
            )
        })
    }

    /// That of the zero ideal or submodule.
    pub(super) fn zero_engine(&self) -> Result<Engine> {
        Ok(self.free().zero(&self.ring.zero_ideal().with_control(&self.control).engine()?))
    }

    /// The annihilator of the quotient. That of an ideal is the ideal.
    pub(super) fn support(&self) -> Result<Engine> {
        if self.free().rank == 0 {
            return self.engine();
        }
        self.cached(&self.model.annihilator, || self.free().annihilator(&self.engine()?))
    }

    /// The ideal whose components stand for those of the submodule.
    pub(super) fn idealization(&self) -> Result<Engine> {
        if self.free().rank == 0 {
            return self.engine();
        }
        self.cached(&self.model.idealization, || {
            Ok(self.engine()?.sum(&self.free().extension(&self.support()?)))
        })
    }

    /// The prime that stands for `prime` among those of the idealization.
    pub(super) fn idealized_prime(&self, prime: &Self) -> Result<Engine> {
        let extension = self.free().extension(&prime.engine()?);
        Ok(extension.sum(&self.free().units(extension.ring())))
    }

    /// By how much the engines overstate the height of a prime: the least height of a minimal prime of the
    /// ring that it contains.
    pub(super) fn hidden_height(&self, prime: &Self) -> Result<usize> {
        if self.ring.0.relations.is_empty() {
            return Ok(self.ring.0.hidden_generators().len());
        }
        let zero = self.ring.zero_ideal().with_control(&self.control);
        let compute = || {
            let primes = decompose::minimal_primes(&zero.engine()?, Form::Generators)?.into_iter();
            let measured =
                |prime: Engine| Ok((prime.clone(), decompose::height(&prime)?.unwrap_or(0)));
            primes.map(measured).collect::<Result<Vec<_>>>().map(Box::new)
        };
        let mut heights = Vec::new();
        for (minimal, height) in zero.model.primes.get_or_try_init(compute)? {
            heights.extend(prime.engine()?.contains_ideal(minimal)?.then_some(*height));
        }
        Ok(heights.into_iter().min().unwrap_or(0))
    }

    /// Degrevlex, as the engines need it.
    pub(super) fn full_order(&self) -> Order {
        Order::degrevlex(self.ring.variables().len())
            .extended(self.free().rank, self.ring.0.letters())
    }

    fn parameters<'a>(&self, ring: &'a PolyRing, order: &'a Order) -> Option<Parameters<'a>> {
        let count = self.ring.0.coefficients.parameters();
        (count > 0).then_some(Parameters { ring, order, first: ring.variables - count })
    }

    /// The reduced basis over the coefficient ring, up to units and with the hidden generators.
    fn whole_basis(&self, order: &Order) -> Result<Vec<Poly>> {
        let engine = self.engine()?;
        let compute = || {
            let basis = engine.basis_in(order)?;
            self.parameters(engine.ring(), order)
                .map_or(Ok(basis.clone()), |own| own.reduced_basis(&basis))
        };
        match *order == self.full_order() {
            true if self.ring.0.letters() == 0 => Ok(engine.basis()?.to_vec()),
            true => self.model.basis.get_or_try_init(|| compute().map(Box::new)).cloned(),
            false => compute(),
        }
    }

    /// The reduced basis as users see it: monic over a field, and without what the ring supplies.
    pub(super) fn visible_basis(&self, order: &Order) -> Result<Vec<Fraction>> {
        let (named, mut basis) = (&self.ring.0, self.whole_basis(order)?);
        if self.free().rank == 0 && !named.is_plain() {
            let hidden = self.ring.zero_ideal().with_control(&self.control).whole_basis(order)?;
            let (is_field, end) = (
                named.engine.ground.is_field(),
                named.names.len() - named.coefficients.parameters(),
            );
            let leads = Vec::from_iter(hidden.iter().map(|f| f.leading_term_in(order)));
            basis.retain(|f| {
                let (own, lead) = f.leading_term_in(order);
                !leads.iter().any(|(c, m)| {
                    monomial::divides(&m[..end], lead) && (is_field || c.divides(own))
                })
            });
        }
        self.visible(&basis, order)
    }

    /// The engine's generators as they are, but for those that are zero in the ring.
    pub(super) fn visible_generators(&self) -> Result<Vec<Fraction>> {
        let (mut generators, engine) = (Vec::new(), self.engine()?);
        let zero = self.zero_engine()?;
        for f in engine.generators() {
            generators.extend((self.ring.0.is_plain() || !zero.contains(f)?).then(|| f.clone()));
        }
        self.visible(&generators, &self.full_order())
    }

    fn visible(&self, list: &[Poly], order: &Order) -> Result<Vec<Fraction>> {
        let (named, ring, mut entries) =
            (&self.ring.0, self.free().ring(&self.ring.0.engine), Vec::new());
        let is_seen_as_it_is = named.is_plain()
            && named.hidden_modulus().is_none()
            && *named.base() != Base::Rationals;
        if is_seen_as_it_is && self.free().rank == 0 {
            return Ok(list.iter().cloned().map(Fraction::from).collect());
        }
        for f in list.iter().filter(|f| self.free().is_vector(f)) {
            let lead = match self.parameters(&ring, order) {
                Some(parameters) => self.free().without_units(&parameters.leading_coefficient(f)),
                None if *named.base() == Base::Rationals => {
                    named.engine.constant(f.leading_term_in(order).0.clone())
                }
                None => named.engine.one(),
            };
            let own = self.divided(f, &lead)?;
            if own.iter().any(|entry| !entry.numerator.is_zero()) {
                entries.extend(own);
            }
        }
        Ok(entries)
    }

    fn divided(&self, f: &Poly, denominator: &Poly) -> Result<Vec<Fraction>> {
        self.free()
            .entries(f)
            .into_iter()
            .map(|entry| self.ring.0.fraction(entry, denominator))
            .collect()
    }

    pub(super) fn remainder(&self, entries: &[Fraction]) -> Result<Vec<Fraction>> {
        let (engine, order, scalars) = (self.engine()?, self.full_order(), self.scalar_ring());
        let ((f, denominator), ring) = (self.cleared(entries)?, engine.ring());
        let (remainder, scale) = match self.parameters(ring, &order) {
            _ if self.ring.0.letters() == 0 => {
                engine.normal_form(&f).map(|(f, scale)| (f, scalars.constant(scale)))?
            }
            Some(parameters) => {
                let (remainder, scale) = parameters.normal_form(&self.whole_basis(&order)?, &f)?;
                (remainder, self.free().without_units(&scale))
            }
            None => {
                let (remainder, scale) =
                    Divider::in_order(ring, &self.whole_basis(&order)?, &order).fraction(&f)?;
                (remainder, scalars.constant(scale))
            }
        };
        self.divided(&remainder, &scalars.mul(&scale, &denominator)?)
    }
}
