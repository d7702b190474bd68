//! Algorithm 1, primdecZ.

use rayon::prelude::*;

use super::Component;
use super::fibre::{Fibre, candidate_characteristics};
use super::levels::Local;
use super::preimage::{Form, Preimages};
use super::presentation::Presentation;
use super::unmixed::local_components;
use crate::control::Progress;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::{FreeModule, Ideal};

/// An irredundant primary decomposition, by characteristic, then height, then the prime's generators.
///
/// With S = IQ[x] ∩ Z[x], facts (1) and (3) of the paper give I = S ∩ ⋂ (I + p^ν) over finitely many
/// primes. S is decomposed over Q by fact (2), and each I + p^ν relative to S. Over a field there is
/// only one characteristic.
///
/// If `free` has unit vectors, the ideal is the idealization of a submodule, and the components are those of
/// the submodule.
pub(crate) fn primary_decomposition(
    ideal: &Ideal,
    free: FreeModule,
    form: Form,
) -> Result<Vec<Component>> {
    for_each_fibre(ideal, |fibre| components(&fibre.within(free)?, form))
}

/// The components of one characteristic.
pub(crate) fn components_above(
    ideal: &Ideal,
    free: FreeModule,
    characteristic: &Integer,
    form: Form,
) -> Result<Vec<Component>> {
    on_fibre(&Presentation::narrowed(ideal, &[])?, characteristic, |fibre| {
        components(&fibre.within(free)?, form)
    })
}

/// One part for each characteristic, ascending: the `known` one, or else what `finish` makes of the
/// components as soon as they are found.
pub(crate) fn decomposition_in_parts<T: Send>(
    ideal: &Ideal,
    free: FreeModule,
    form: Form,
    known: impl Fn(&Integer) -> Option<T> + Sync,
    finish: impl Fn(&Integer, Vec<Component>) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    for_each_characteristic(ideal, |presentation, p| {
        known(p).map_or_else(
            || {
                finish(
                    p,
                    on_fibre(presentation, p, |fibre| components(&fibre.within(free)?, form))?,
                )
            },
            Ok,
        )
    })
}

fn components(fibre: &Fibre, form: Form) -> Result<Vec<Component>> {
    let locals = local_components(fibre)?;
    let is_primary = locals.len() == 1 && fibre.test.is_unit()?;
    let preimages = Preimages::new(fibre, form, locals.len());
    let lift = |local: &Local| {
        let primary = if is_primary {
            preimages.of_whole(&local.primary)
        } else {
            preimages.of(&local.primary)
        }?;
        let prime = if local.is_prime()? { primary.clone() } else { preimages.of(&local.prime)? };
        let (height, embedded) = (fibre.height(local.height), local.embedded);
        Ok(Component {
            primary,
            prime,
            characteristic: fibre.characteristic.clone(),
            height,
            embedded,
        })
    };
    let mut components: Vec<Component> = locals.par_iter().map(lift).collect::<Result<_>>()?;
    components
        .sort_by(|a, b| (a.height, a.prime.generators()).cmp(&(b.height, b.prime.generators())));
    Ok(components)
}

/// Collects `work` over the fibres.
pub(super) fn for_each_fibre<T: Send>(
    ideal: &Ideal,
    work: impl Fn(Fibre) -> Result<Vec<T>> + Sync,
) -> Result<Vec<T>> {
    let results =
        for_each_characteristic(ideal, |presentation, p| on_fibre(presentation, p, &work));
    Ok(results?.into_iter().flatten().collect())
}

fn on_fibre<T>(
    presentation: &Presentation,
    characteristic: &Integer,
    work: impl Fn(Fibre) -> Result<Vec<T>>,
) -> Result<Vec<T>> {
    Fibre::new(presentation, characteristic, Presentation::narrowed)?.map_or(Ok(Vec::new()), work)
}

/// Does `work` at the characteristics that may have components, side by side.
fn for_each_characteristic<T: Send>(
    ideal: &Ideal,
    work: impl Fn(&Presentation, &Integer) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let (mut presentation, control) = (Presentation::narrowed(ideal, &[])?, &ideal.ring().control);
    let characteristics = candidate_characteristics(&presentation.ideal)?;
    presentation.ideal = presentation.ideal.sharing(&characteristics);
    control.report(|| Progress::Planned(characteristics.iter().map(Integer::to_string).collect()));
    let run = |characteristic: &Integer| {
        let result = work(&presentation, characteristic)?;
        control.report(|| Progress::Finished(characteristic.to_string()));
        Ok(result)
    };
    // Large primes show the coefficients that small ones can then share, but 0 and 2 often take longest.
    let (mut schedule, odd) =
        (characteristics.clone(), characteristics.partition_point(|p| *p <= 2.into()));
    schedule[odd..].reverse();
    let mut results: Vec<T> =
        schedule.par_iter().with_max_len(1).map(run).collect::<Result<_>>()?;
    results[odd..].reverse();
    Ok(results)
}
