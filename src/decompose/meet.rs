//! Checks that components which contain an ideal meet in it, and that none is redundant.

use rayon::prelude::*;

use super::Component;
use super::conditions::is_complete_intersection_at;
use super::fault::Fault;
use super::presentation::Presentation;
use crate::budget::Rival;
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Ground;
use crate::tuning::VERIFICATION_BUDGET;

type Simplify = fn(&Ideal) -> Result<Presentation>;

/// For primary ideals with distinct primes. Each holds its characteristic to its `exponent`.
///
/// Substituting variables away spares the ideal's basis in all of them, but may blow up components that
/// are given by such bases.
pub(super) fn check_meet(
    input: &Presentation,
    components: &[Component],
    exponents: &[u32],
) -> Result<Option<Fault>> {
    let ideal = &input.source;
    let with = |simplify: Simplify| {
        move |control: &Control| {
            check_fibres(&ideal.with_control(control), components, exponents, simplify).map(Some)
        }
    };
    let (fewer, all) =
        (with(Presentation::substituted), with(|ideal| Ok(Presentation::unchanged(ideal))));
    let is_changed = input.relations().next().is_some();
    let rivals: &[(u64, Rival<'_, _>)] = &[(2, &fewer), (1, &all)];
    Ok(ideal
        .ring()
        .control
        .race(VERIFICATION_BUDGET, &rivals[..1 + usize::from(is_changed)])?
        .flatten())
}

/// Once the rational components meet in the rational part S, the whole meets in I = S ∩ ⋂ (I + p^ν)
/// exactly if it does so modulo each p^ν, for exponents that lose nothing of I or of the components.
fn check_fibres(
    ideal: &Ideal,
    components: &[Component],
    exponents: &[u32],
    simplify: Simplify,
) -> Result<Option<Fault>> {
    let outer = simplify(ideal)?;
    let (ideal, ring) = (&outer.ideal, outer.ideal.ring());
    let check = |characteristic: &Integer, local: Ideal, test: Ideal| {
        let inner = simplify(&local)?;
        let own = (1..)
            .zip(components)
            .filter(|(_, component)| component.characteristic == *characteristic);
        let image = |(number, component): (usize, &Component)| {
            let primary =
                component.primary.with_control(&ring.control).over(local.ring().ground.clone());
            let (height, embedded) = (component.height, component.embedded);
            Ok(Part { number, height, embedded, primary: inner.image(&outer.image(&primary)?)? })
        };
        check_levels(&inner.ideal, inner.image(&test)?, own.map(image).collect::<Result<_>>()?)
    };
    if ring.ground != Ground::Integers {
        return check(
            ring.ground.modulus().unwrap_or(&Integer::ZERO),
            ideal.clone(),
            Ideal::unit(ring),
        );
    }
    let (mut unexplained, flat) = (ideal.torsion_multiple()?, ideal.torsion_free_part()?);
    let mut fibres =
        vec![(Integer::ZERO, ideal.rational_part(), Ideal::unit(&ring.over(Ground::Rationals)))];
    for prime in components.iter().map(|component| &component.characteristic) {
        if fibres.iter().all(|(seen, ..)| seen != prime) {
            let (rest, exponent) = unexplained.remove_factor(prime);
            let own = components
                .iter()
                .zip(exponents)
                .filter(|(component, _)| component.characteristic == *prime);
            let ground =
                Ground::prime_power(prime, own.map(|(_, own)| *own).fold(exponent, u32::max));
            fibres.push((prime.clone(), ideal.over(ground.clone()), flat.over(ground)));
            unexplained = rest;
        }
    }
    if !unexplained.is_one() {
        let ground = Ground::residues(&unexplained);
        if !ideal.over(ground.clone()).contains_ideal(&flat.over(ground))? {
            return Ok(Some(Fault::LargerIntersection));
        }
    }
    let faults = fibres.into_par_iter().map(|(prime, local, test)| check(&prime, local, test));
    Ok(faults.collect::<Result<Vec<_>>>()?.into_iter().flatten().next())
}

/// A component in a fibre. Whether it claims to be embedded only decides the order of the work.
struct Part {
    number: usize,
    height: usize,
    embedded: bool,
    primary: Ideal,
}

/// Intersects primary ideals with `meet`, height by height.
///
/// Only the components whose primes lie inside its own can make a primary ideal redundant, and those
/// have smaller heights.
fn check_levels(
    ideal: &Ideal,
    mut meet: Ideal,
    mut components: Vec<Part>,
) -> Result<Option<Fault>> {
    let mut redundant = None;
    components.sort_by_key(|part| (part.height, part.number));
    if meet.is_unit()? && fill_unmixed_ideal(ideal, &components)? {
        return Ok(None);
    }
    for level in components.chunk_by(|a, b| a.height == b.height) {
        for Part { number, primary, .. } in level {
            if redundant.is_none() && primary.contains_ideal(&meet)? {
                redundant = Some(Fault::Redundant(*number));
            }
        }
        meet =
            meet.meet_with_level(level.iter().map(|part| (part.embedded, part.primary.clone())))?;
    }
    Ok(if ideal.contains_ideal(&meet)? { redundant } else { Some(Fault::LargerIntersection) })
}

/// Whether the ideal is unmixed, as a complete intersection or a finite set is, and the components have
/// its height and make up its degree. Then they are its own, with no intersection to compute.
fn fill_unmixed_ideal(ideal: &Ideal, components: &[Part]) -> Result<bool> {
    let Some(size) = ideal.size()? else { return Ok(false) };
    let mut degree = Integer::ZERO;
    for Part { primary, .. } in components {
        if primary.height()? != Some(size.codimension) {
            return Ok(false);
        }
        degree += &primary.degree()?;
    }
    Ok(degree == size.degree
        && (is_complete_intersection_at(ideal, size.codimension) || ideal.is_finite()?))
}
