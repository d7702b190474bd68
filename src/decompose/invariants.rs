//! What can be had for less than a whole decomposition.

use super::extract::primary_part;
use super::fibre::{Fibre, candidate_characteristics};
use super::levels::Levels;
use super::presentation::Presentation;
use super::primdec_z::for_each_fibre;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Ground;
use crate::primes;

/// The characteristics of the associated primes, ascending.
pub(crate) fn characteristics(ideal: &Ideal) -> Result<Vec<Integer>> {
    for_each_fibre(ideal, |fibre| {
        Ok(Vec::from_iter((!fibre.ideal.is_unit()?).then(|| fibre.characteristic.clone())))
    })
}

/// In the order of the components.
pub(crate) fn minimal_primes(ideal: &Ideal) -> Result<Vec<Ideal>> {
    for_each_fibre(ideal, |fibre| fibre.sorted_preimages(&isolated_primes(fibre)?))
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
pub(crate) fn associated_primes(ideal: &Ideal) -> Result<Vec<Ideal>> {
    for_each_fibre(ideal, |fibre| {
        let primes: Vec<Ideal> =
            Levels::new(fibre).all()?.into_iter().map(|local| local.prime).collect();
        fibre.sorted_preimages(&primes)
    })
}

pub(crate) fn radical(ideal: &Ideal) -> Result<Ideal> {
    let parts = for_each_fibre(ideal, |fibre| {
        let meet = Ideal::intersection_of(fibre.reduced().ring(), &isolated_primes(fibre)?)?;
        Ok(vec![fibre.preimage(&meet)?])
    })?;
    Ideal::intersection_of(ideal.ring(), &parts)
}

/// The intersection of the components of least height.
pub(crate) fn equidimensional_part(ideal: &Ideal) -> Result<Ideal> {
    let height = ideal.height()?;
    let parts = for_each_fibre(ideal, |fibre| {
        let missing = fibre.ideal.series()?.minus(fibre.test.series()?).size();
        if missing.map(|size| fibre.height(size.codimension)) != height {
            return Ok(Vec::new());
        }
        let primaries: Vec<Ideal> =
            Levels::new(fibre).first()?.into_iter().map(|local| local.primary).collect();
        Ok(vec![fibre.preimage(&Ideal::intersection_of(fibre.ideal.ring(), &primaries)?)?])
    })?;
    Ideal::intersection_of(ideal.ring(), &parts)
}

pub(crate) fn is_prime(ideal: &Ideal) -> Result<bool> {
    let Some((fibre, prime)) = sole_largest_component(ideal)? else { return Ok(false) };
    fibre.ideal.equals(&prime.lifted_to(fibre.ideal.ring())?)
}

pub(crate) fn is_primary(ideal: &Ideal) -> Result<bool> {
    let Some((fibre, prime)) = sole_largest_component(ideal)? else { return Ok(false) };
    primary_part(&fibre.ideal, &prime)?.equals(&fibre.ideal)
}

/// The only fibre and its only prime of least height, if there is just one of each.
fn sole_largest_component(ideal: &Ideal) -> Result<Option<(Fibre, Ideal)>> {
    let Some(fibre) = sole_fibre(ideal)? else { return Ok(None) };
    let primes: Option<[Ideal; 1]> = primes::largest_components(&fibre.reduced())?.try_into().ok();
    Ok(primes.map(|[prime]| (fibre, prime)))
}

/// The fibre of an ideal whose components all have one characteristic. Factors no integer.
pub(super) fn sole_fibre(ideal: &Ideal) -> Result<Option<Fibre>> {
    let whole = Presentation::unchanged(ideal);
    if ideal.ring().ground != Ground::Integers {
        return Fibre::new(&whole, &candidate_characteristics(ideal)?[0]);
    }
    let torsion = ideal.torsion_multiple()?;
    if !ideal.rational_part().is_unit()? {
        return if torsion.is_one() { Fibre::new(&whole, &Integer::ZERO) } else { Ok(None) };
    }
    let mut root = ideal.basis()?[0].content();
    while let Some(smaller) = (!root.is_one()).then(|| root.perfect_power_root()).flatten() {
        root = smaller;
    }
    if root.is_prime() { Fibre::new(&whole, &root) } else { Ok(None) }
}
