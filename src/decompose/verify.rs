//! Checks a claimed decomposition against the definition.

use rayon::prelude::*;

use super::Component;
use super::extract::primary_part;
use super::invariants::{is_prime, sole_fibre};
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Ground;

/// The condition that a claimed decomposition fails. Components count from 1.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Fault {
    #[error("component {0} does not contain the ideal, so the components do not meet in the ideal")]
    MissesIdeal(usize),
    #[error("the prime of component {0} is not prime")]
    NotPrime(usize),
    #[error("component {0} is not primary to its prime")]
    NotPrimary(usize),
    #[error("components {0} and {1} have the same prime: the primes are not distinct")]
    RepeatedPrime(usize, usize),
    #[error("the components do not meet in the ideal: their intersection is larger")]
    LargerIntersection,
    #[error("component {0} is redundant")]
    Redundant(usize),
    #[error("the field \"{1}\" of component {0} is wrong")]
    WrongLabel(usize, &'static str),
}

/// The first failed condition, or `None` for an irredundant primary decomposition of the ideal.
pub(crate) fn verify(ideal: &Ideal, components: &[Component]) -> Result<Option<Fault>> {
    let _phase = tracing::info_span!("verify").entered();
    let check =
        |(index, component): (usize, &Component)| check_component(ideal, component, index + 1);
    let faults: Vec<Option<Fault>> =
        components.par_iter().enumerate().map(check).collect::<Result<_>>()?;
    if let Some(fault) = faults.into_iter().flatten().next() {
        return Ok(Some(fault));
    }
    let below: Vec<Vec<usize>> = (0..components.len())
        .into_par_iter()
        .map(|index| primes_inside(components, index))
        .collect::<Result<_>>()?;
    for (index, inside) in below.iter().enumerate() {
        if let Some(twin) = inside.iter().find(|&&other| below[other].contains(&index)) {
            return Ok(Some(Fault::RepeatedPrime(index + 1, twin + 1)));
        }
    }
    let Some(fibres) = fibres(ideal, components)? else {
        return Ok(Some(Fault::LargerIntersection));
    };
    for (characteristic, local, test) in fibres {
        let own = (1..)
            .zip(components)
            .filter(|(_, component)| component.characteristic == characteristic);
        if let Some(fault) = check_intersection(&local, test, own.collect())? {
            return Ok(Some(fault));
        }
    }
    let mislabelled = components
        .iter()
        .zip(&below)
        .position(|(component, inside)| component.embedded == inside.is_empty());
    Ok(mislabelled.map(|index| Fault::WrongLabel(index + 1, "embedded")))
}

/// Intersects the numbered components of one characteristic with `meet`, height by height.
///
/// Only the components whose primes lie inside its own can make a primary ideal redundant, and those
/// have smaller heights.
fn check_intersection(
    ideal: &Ideal,
    mut meet: Ideal,
    mut components: Vec<(usize, &Component)>,
) -> Result<Option<Fault>> {
    let (ring, mut redundant) = (ideal.ring(), None);
    components.sort_by_key(|(_, component)| component.height);
    for level in components.chunk_by(|a, b| a.1.height == b.1.height) {
        let primaries: Vec<Ideal> =
            level.iter().map(|(_, c)| c.primary.over(ring.ground.clone())).collect();
        for (&(number, _), primary) in level.iter().zip(&primaries) {
            if redundant.is_none() && primary.contains_ideal(&meet)? {
                redundant = Some(Fault::Redundant(number));
            }
        }
        meet = meet.intersection(&Ideal::intersection_of(ring, &primaries)?)?;
    }
    Ok(if ideal.contains_ideal(&meet)? { redundant } else { Some(Fault::LargerIntersection) })
}

fn check_component(ideal: &Ideal, component: &Component, number: usize) -> Result<Option<Fault>> {
    let Component { primary, prime, .. } = component;
    if !primary.contains_ideal(ideal)? {
        return Ok(Some(Fault::MissesIdeal(number)));
    }
    let (Some(base), true) = (sole_fibre(prime)?, is_prime(prime)?) else {
        return Ok(Some(Fault::NotPrime(number)));
    };
    if !primary.equals(prime)? {
        let fibre =
            sole_fibre(primary)?.filter(|fibre| fibre.characteristic == base.characteristic);
        let is_primary = match fibre {
            Some(fibre) => {
                prime.contains_ideal(primary)?
                    && is_nilpotent_modulo(&base.ideal, &fibre.reduced())?
                    && primary_part(&fibre.ideal, &base.ideal)?.equals(&fibre.ideal)?
            }
            None => false,
        };
        if !is_primary {
            return Ok(Some(Fault::NotPrimary(number)));
        }
    }
    if base.characteristic != component.characteristic {
        return Ok(Some(Fault::WrongLabel(number, "characteristic")));
    }
    let height = base.ideal.height()?.map(|height| base.height(height));
    Ok((height != Some(component.height)).then_some(Fault::WrongLabel(number, "height")))
}

fn is_nilpotent_modulo(prime: &Ideal, ideal: &Ideal) -> Result<bool> {
    let mut divider = ideal.divider()?;
    for f in prime.basis()? {
        let rest = divider.remainder(f)?;
        if !divider.product(&rest, &rest)?.is_zero() && !ideal.saturate([f])?.is_unit()? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The other components whose primes lie inside that of component `index`.
fn primes_inside(components: &[Component], index: usize) -> Result<Vec<usize>> {
    let own = &components[index];
    let mut divider = own.prime.divider()?;
    let mut inside = Vec::new();
    for (position, other) in components.iter().enumerate() {
        let is_comparable =
            other.characteristic.is_zero() || other.characteristic == own.characteristic;
        if position != index
            && is_comparable
            && other.height <= own.height
            && divider.contains_all(other.prime.generators())?
        {
            inside.push(position);
        }
    }
    Ok(inside)
}

/// For each characteristic: the ideal over a ring that loses nothing of it or of the components there,
/// and the image of the rational part S. Once the rational components meet in S, the whole meets in
/// I = S ∩ ⋂ (I + p^ν) exactly if it does so in each of these rings.
/// `None` if the ideal has torsion at a prime with no component.
fn fibres(ideal: &Ideal, components: &[Component]) -> Result<Option<Vec<(Integer, Ideal, Ideal)>>> {
    let whole = |characteristic: Integer, ideal: Ideal| {
        (characteristic, ideal.clone(), Ideal::unit(ideal.ring()))
    };
    let ground = &ideal.ring().ground;
    if *ground != Ground::Integers {
        return Ok(Some(vec![whole(ground.modulus().cloned().unwrap_or_default(), ideal.clone())]));
    }
    let mut unexplained = ideal.torsion_multiple()?;
    let mut fibres = vec![whole(Integer::ZERO, ideal.rational_part())];
    for prime in components.iter().map(|component| &component.characteristic) {
        if fibres.iter().any(|(seen, ..)| seen == prime) {
            continue;
        }
        let (rest, mut exponent) = unexplained.remove_factor(prime);
        unexplained = rest;
        for component in components.iter().filter(|component| component.characteristic == *prime) {
            exponent = exponent.max(component.primary.basis()?[0].content().remove_factor(prime).1);
        }
        let ground = Ground::prime_power(prime, exponent);
        fibres.push((
            prime.clone(),
            ideal.over(ground.clone()),
            ideal.torsion_free_part()?.over(ground),
        ));
    }
    if unexplained.is_one() {
        return Ok(Some(fibres));
    }
    let ground = Ground::residues(&unexplained);
    let is_harmless =
        ideal.over(ground.clone()).contains_ideal(&ideal.torsion_free_part()?.over(ground))?;
    Ok(is_harmless.then_some(fibres))
}
