//! Decomposing in parts that can be stored, and taken up by a later run.

use std::collections::BTreeMap;

use super::{Component, Decomposition, Ideal};
use crate::control::Control;
use crate::decompose::{self, Form};
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::ideal::Ideal as Engine;
use crate::tuning::STORED_PART_BUDGET;

impl Ideal {
    /// The [`primary_decomposition`](Self::primary_decomposition), without computing the `known` parts.
    ///
    /// Parts are what [`components_above`](Self::components_above) returns. `finished` is given each
    /// new one as soon as it is found, from whichever thread finds it.
    ///
    /// A part of another input is an error. One is computed again if it differs in having short
    /// generators, or if the ideal is not in each of its
    /// primary ideals, or those are not in their primes. That catches most damage to a stored part, but
    /// only [`Decomposition::verify`] proves the result.
    ///
    /// ```
    /// let ideal = primdecz::Ring::integers(["x"])?.ideal(["15", "x^2 + 1"])?;
    /// let known = [ideal.components_above(3)?];
    /// let whole = ideal.resume_decomposition(known, |part| assert_eq!(part.above().unwrap(), "5"))?;
    /// assert_eq!(whole.to_string(), ideal.primary_decomposition()?.to_string());
    /// # Ok::<(), primdecz::Error>(())
    /// ```
    pub fn resume_decomposition(
        &self,
        known: impl IntoIterator<Item = Decomposition>,
        finished: impl Fn(&Decomposition) + Sync,
    ) -> Result<Decomposition> {
        let mut parts = BTreeMap::new();
        for part in known {
            if !part.belongs_to(self) {
                return Err(Error::input("a known part has another ring or other generators"));
            }
            let part = part.with_control(&self.control);
            let whole = || Error::input("a known part is a whole decomposition");
            let characteristic = part.above.ok_or_else(whole)?;
            if part.ideal.form == self.form
                && self.are_plausible(&part.components, &characteristic)?
            {
                parts.insert(characteristic, part.components);
            }
        }
        // The primes of the parts need not be found by factoring again.
        let control = self.control.clone().with_hints(parts.keys().cloned());
        let finish = |characteristic: &Integer, found| {
            let part = self.decomposition(Some(characteristic.clone()), found)?;
            finished(&part);
            Ok(part.components)
        };
        let engine = self.with_control(&control).idealization()?;
        let all = decompose::decomposition_in_parts(
            &engine,
            self.free(),
            self.form,
            |p| parts.get(p).cloned(),
            finish,
        )?;
        Ok(Decomposition { ideal: self.clone(), above: None, components: all.concat() })
    }

    /// Containment in a stored ideal. If that has short generators, its basis may be out of reach.
    fn may_lie_in(&self, stored: &Self) -> Result<bool> {
        if stored.form == Form::Basis && self.rank.is_none() && self.ring.0.is_plain() {
            return reduces_to_zero(&self.engine()?, &stored.engine()?);
        }
        let contains = |control: &Control| {
            let own = self.with_control(control);
            stored.with_control(control).engine()?.contains_ideal(&if stored.rank == own.rank {
                own.engine()?
            } else {
                own.support()?
            })
        };
        Ok(self.control.attempt(STORED_PART_BUDGET, contains)?.unwrap_or(true))
    }

    fn are_plausible(&self, components: &[Component], characteristic: &Integer) -> Result<bool> {
        let _phase = tracing::info_span!("check stored parts").entered();
        for Component(record) in components {
            if record.characteristic != *characteristic
                || !self.may_lie_in(&record.primary)?
                || !record.primary.may_lie_in(&record.prime)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// Containment, in an ideal whose generators should be a Gröbner basis. None is computed.
fn reduces_to_zero(ideal: &Engine, basis: &Engine) -> Result<bool> {
    let (ring, generators) = (basis.ring(), basis.generators());
    let normalized = generators.iter().map(|f| ring.normalize(f.clone())).collect();
    Engine::from_basis(ring, normalized).contains_ideal(ideal)
}
