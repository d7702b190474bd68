//! Algorithm 1, primdecZ.

use rayon::prelude::*;

use super::Component;
use super::fibre::{Fibre, candidate_characteristics};
use super::levels::{Levels, Local};
use crate::control::Progress;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;

/// An irredundant primary decomposition, by characteristic, then height, then the prime's basis.
///
/// With S = IQ[x] ∩ Z[x], facts (1) and (3) of the paper give I = S ∩ ⋂ (I + p^ν) over finitely many
/// primes. S is decomposed over Q by fact (2), and each I + p^ν relative to S. Over a field there is
/// only one characteristic.
pub(crate) fn primary_decomposition(ideal: &Ideal) -> Result<Vec<Component>> {
    Ok(for_each_characteristic(ideal, |characteristic| components_above(ideal, characteristic))?
        .concat())
}

/// The components of one characteristic.
pub(crate) fn components_above(ideal: &Ideal, characteristic: &Integer) -> Result<Vec<Component>> {
    let Some(fibre) = Fibre::new(ideal, characteristic)? else { return Ok(Vec::new()) };
    let component = |local: &Local| {
        let prime = fibre.preimage(&local.prime)?;
        let primary =
            if local.is_prime()? { prime.clone() } else { fibre.preimage(&local.primary)? };
        let (height, embedded) = (fibre.height(local.height), local.embedded);
        Ok(Component { primary, prime, characteristic: characteristic.clone(), height, embedded })
    };
    Levels::new(&fibre).all()?.par_iter().map(component).collect()
}

/// Runs `work` at every characteristic that may have components, side by side.
pub(super) fn for_each_characteristic<T: Send>(
    ideal: &Ideal,
    work: impl Fn(&Integer) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let control = &ideal.ring().control;
    let characteristics = candidate_characteristics(ideal)?;
    control.report(|| Progress::Planned(characteristics.iter().map(Integer::to_string).collect()));
    let run = |characteristic: &Integer| {
        let result = work(characteristic)?;
        control.report(|| Progress::Finished(characteristic.to_string()));
        Ok(result)
    };
    characteristics.par_iter().with_max_len(1).map(run).collect()
}
