//! Algorithm 1, primdecZ.

use rayon::prelude::*;

use super::Component;
use super::fibre::{Fibre, candidate_characteristics};
use super::levels::{Levels, Local};
use super::presentation::Presentation;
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
    for_each_fibre(ideal, components)
}

/// The components of one characteristic.
pub(crate) fn components_above(ideal: &Ideal, characteristic: &Integer) -> Result<Vec<Component>> {
    Fibre::new(&Presentation::simplified(ideal)?, characteristic)?
        .as_ref()
        .map_or(Ok(Vec::new()), components)
}

fn components(fibre: &Fibre) -> Result<Vec<Component>> {
    let lift = |local: &Local| {
        let prime = fibre.preimage(&local.prime)?;
        let primary =
            if local.is_prime()? { prime.clone() } else { fibre.preimage(&local.primary)? };
        let (height, embedded) = (fibre.height(local.height), local.embedded);
        Ok(Component {
            primary,
            prime,
            characteristic: fibre.characteristic.clone(),
            height,
            embedded,
        })
    };
    let mut components: Vec<Component> =
        Levels::new(fibre).all()?.par_iter().map(lift).collect::<Result<_>>()?;
    components
        .sort_by(|a, b| (a.height, a.prime.known_basis()).cmp(&(b.height, b.prime.known_basis())));
    Ok(components)
}

/// Collects `work` over the characteristics that may have components, which run side by side.
pub(super) fn for_each_fibre<T: Send>(
    ideal: &Ideal,
    work: impl Fn(&Fibre) -> Result<Vec<T>> + Sync,
) -> Result<Vec<T>> {
    let (presentation, control) = (Presentation::simplified(ideal)?, &ideal.ring().control);
    let characteristics = candidate_characteristics(&presentation.ideal)?;
    control.report(|| Progress::Planned(characteristics.iter().map(Integer::to_string).collect()));
    let run = |characteristic: &Integer| {
        let results =
            Fibre::new(&presentation, characteristic)?.as_ref().map_or(Ok(Vec::new()), &work)?;
        control.report(|| Progress::Finished(characteristic.to_string()));
        Ok(results)
    };
    let results: Vec<Vec<T>> =
        characteristics.par_iter().with_max_len(1).map(run).collect::<Result<_>>()?;
    Ok(results.into_iter().flatten().collect())
}
