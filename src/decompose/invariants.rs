//! What can be had for less than a whole decomposition.

use rayon::prelude::*;

use super::extract::primary_part;
use super::fibre::{Fibre, candidate_characteristics};
use super::levels::Levels;
use super::preimage::{Form, Preimages, restore_short};
use super::presentation::Presentation;
use super::primdec_z::for_each_fibre;
use super::pruning::Pruner;
use super::unmixed::local_primes;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::{FreeModule, Ideal};
use crate::poly::Ground;
use crate::primes;

/// `None` for the unit ideal. Factors no integer.
pub(crate) fn height(ideal: &Ideal) -> Result<Option<usize>> {
    let presentation = Presentation::narrowed(ideal, &[])?;
    Ok(presentation.ideal.height_alone()?.map(|height| height + presentation.relations().count()))
}

/// The Krull dimension of the quotient; `None` for the unit ideal.
pub(crate) fn dimension(ideal: &Ideal) -> Result<Option<usize>> {
    let whole = ideal.ring().variables + usize::from(ideal.ring().ground == Ground::Integers);
    Ok(height(ideal)?.map(|height| whole - height))
}

/// The characteristics of the associated primes, ascending.
pub(crate) fn characteristics(ideal: &Ideal) -> Result<Vec<Integer>> {
    for_each_fibre(ideal, |fibre| {
        Ok(Vec::from_iter((!fibre.ideal.is_unit()?).then(|| fibre.characteristic.clone())))
    })
}

/// In the order of the components.
pub(crate) fn minimal_primes(ideal: &Ideal, form: Form) -> Result<Vec<Ideal>> {
    for_each_fibre(ideal, |fibre| sorted_preimages(&fibre, &isolated_primes(&fibre)?, form))
}

/// Those minimal primes of a fibre that contain no rational prime, and so not the test ideal.
fn isolated_primes(fibre: &Fibre) -> Result<Vec<Ideal>> {
    let mut reduced = fibre.reduced();
    if !fibre.test.is_unit()? {
        reduced = reduced.saturation(&fibre.test.over(reduced.ring().ground.clone()))?.0;
    }
    primes::minimal_primes(&reduced)
}

/// In the order of the components.
pub(crate) fn associated_primes(ideal: &Ideal, free: FreeModule, form: Form) -> Result<Vec<Ideal>> {
    for_each_fibre(ideal, |fibre| {
        let fibre = fibre.within(free)?;
        sorted_preimages(&fibre, &local_primes(&fibre)?, form)
    })
}

fn sorted_preimages(fibre: &Fibre, primes: &[Ideal], form: Form) -> Result<Vec<Ideal>> {
    let preimages = Preimages::new(fibre, form, primes.len());
    let image = |prime: &Ideal| Ok((prime.height()?, preimages.of(prime)?));
    let mut images: Vec<(Option<usize>, Ideal)> =
        primes.par_iter().map(image).collect::<Result<_>>()?;
    images.sort_by(|a, b| (a.0, a.1.generators()).cmp(&(b.0, b.1.generators())));
    Ok(images.into_iter().map(|(_, prime)| prime).collect())
}

pub(crate) fn radical(ideal: &Ideal, form: Form) -> Result<Ideal> {
    meet_over_fibres(ideal, form, isolated_primes)
}

/// The intersection of the components of least height.
pub(crate) fn equidimensional_part(ideal: &Ideal, form: Form) -> Result<Ideal> {
    let height = height(ideal)?;
    meet_over_fibres(ideal, form, |fibre| {
        let missing = fibre.ideal.series()?.minus(fibre.test.series()?).size();
        if missing.map(|size| fibre.height(size.codimension)) != height {
            return Ok(Vec::new());
        }
        Ok(Levels::new(fibre).first()?.into_iter().map(|local| local.primary).collect())
    })
}

/// The intersection of some ideals from each fibre.
fn meet_over_fibres(
    ideal: &Ideal,
    form: Form,
    ideals: impl Fn(&Fibre) -> Result<Vec<Ideal>> + Sync,
) -> Result<Ideal> {
    let parts = for_each_fibre(ideal, |fibre| {
        let ideals = ideals(&fibre)?;
        let meet = ideals.first().map(|first| {
            Preimages::new(&fibre, form, 1).of(&Ideal::intersection_of(first.ring(), &ideals)?)
        });
        Ok(Vec::from_iter(meet.transpose()?))
    })?;
    if form == Form::Basis || parts.len() < 2 {
        let meet = Ideal::intersection_of(ideal.ring(), &parts)?;
        return if form == Form::Basis { meet.by_basis() } else { Ok(meet) };
    }
    let presentation = Presentation::substituted(ideal)?;
    let parts: Vec<Ideal> =
        parts.iter().map(|part| presentation.image(part)).collect::<Result<_>>()?;
    let meet = Ideal::intersection_of(ideal.ring(), &parts)?;
    Ok(restore_short(&presentation, &Pruner::new(&presentation.ideal, 1).generators(&meet)?))
}

pub(crate) fn is_prime(ideal: &Ideal) -> Result<bool> {
    let fibre = sole_fibre(&Presentation::narrowed(ideal, &[])?)?;
    fibre.map_or(Ok(false), |fibre| is_prime_fibre(&fibre.ideal))
}

/// For an ideal over a field or Z/p^ν.
pub(super) fn is_prime_fibre(ideal: &Ideal) -> Result<bool> {
    let Some(prime) = sole_largest_component(ideal)? else { return Ok(false) };
    ideal.equals(&prime.lifted_to(ideal.ring())?)
}

pub(crate) fn is_primary(ideal: &Ideal) -> Result<bool> {
    let Some(fibre) = sole_fibre(&Presentation::narrowed(ideal, &[])?)? else { return Ok(false) };
    let Some(prime) = sole_largest_component(&fibre.ideal)? else { return Ok(false) };
    primary_part(&fibre.ideal, &prime)?.equals(&fibre.ideal)
}

/// The only prime of least height, if there is just one.
fn sole_largest_component(ideal: &Ideal) -> Result<Option<Ideal>> {
    let reduced = ideal.over(ideal.ring().ground.residue_field());
    let primes: Option<[Ideal; 1]> = primes::largest_components(&reduced)?.try_into().ok();
    Ok(primes.map(|[prime]| prime))
}

/// The fibre of an ideal whose components all have one characteristic, in the variables of its
/// presentation. Factors no integer.
pub(super) fn sole_fibre(presentation: &Presentation) -> Result<Option<Fibre>> {
    let ideal = &presentation.ideal;
    let at = |characteristic: &Integer| {
        Fibre::new(presentation, characteristic, |ideal, _| Presentation::substituted(ideal))
    };
    if ideal.ring().ground != Ground::Integers {
        return at(&candidate_characteristics(ideal)?[0]);
    }
    let torsion = ideal.torsion_multiple()?;
    if !ideal.rational_part().is_unit()? {
        return if torsion.is_one() { at(&Integer::ZERO) } else { Ok(None) };
    }
    let mut root = if torsion.is_probable_prime() { torsion } else { ideal.basis()?[0].content() };
    while let Some(smaller) = (!root.is_one()).then(|| root.perfect_power_root()).flatten() {
        root = smaller;
    }
    if root.is_prime() { at(&root) } else { Ok(None) }
}
